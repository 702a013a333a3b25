<edges>
    <edge id="east1" from="west" to="middle"/>
    <edge id="east2" from="middle" to="east"/>
    <edge id="west1" from="east" to="middle"/>
    <edge id="west2" from="middle" to="west"/>
</edges>
