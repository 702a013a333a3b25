<nodes>
    <node id="west" x="0" y="0"/>
    <node id="middle" x="3000" y="0"/>
    <node id="east" x="6000" y="0"/>
</nodes>
