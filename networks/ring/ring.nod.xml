<nodes>
    <node id="n0" x="3183.10" y="1591.55" radius="0"/>
    <node id="n1" x="3105.20" y="2083.37" radius="0"/>
    <node id="n2" x="2879.14" y="2527.04" radius="0"/>
    <node id="n3" x="2527.04" y="2879.14" radius="0"/>
    <node id="n4" x="2083.37" y="3105.20" radius="0"/>
    <node id="n5" x="1591.55" y="3183.10" radius="0"/>
    <node id="n6" x="1099.73" y="3105.20" radius="0"/>
    <node id="n7" x="656.06" y="2879.14" radius="0"/>
    <node id="n8" x="303.96" y="2527.04" radius="0"/>
    <node id="n9" x="77.90" y="2083.37" radius="0"/>
    <node id="n10" x="0.00" y="1591.55" radius="0"/>
    <node id="n11" x="77.90" y="1099.73" radius="0"/>
    <node id="n12" x="303.96" y="656.06" radius="0"/>
    <node id="n13" x="656.06" y="303.96" radius="0"/>
    <node id="n14" x="1099.73" y="77.90" radius="0"/>
    <node id="n15" x="1591.55" y="0.00" radius="0"/>
    <node id="n16" x="2083.37" y="77.90" radius="0"/>
    <node id="n17" x="2527.04" y="303.96" radius="0"/>
    <node id="n18" x="2879.14" y="656.06" radius="0"/>
    <node id="n19" x="3105.20" y="1099.73" radius="0"/>
</nodes>
