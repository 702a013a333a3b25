<?xml version="1.0" encoding="UTF-8"?>

<!-- generated on 2026-12-21T05:18:08.909993+00:00 by Eclipse SUMO netconvert 1.28.0
<netconvertConfiguration xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/netconvertConfiguration.xsd">

    <input>
        <node-files value="highway.nod.xml"/>
        <edge-files value="highway.edg.xml"/>
    </input>

    <output>
        <output-file value="highway.net.xml"/>
    </output>

    <building_defaults>
        <default.lanenumber value="2"/>
        <default.speed value="33.33"/>
    </building_defaults>

    <junctions>
        <no-turnarounds value="true"/>
    </junctions>

</netconvertConfiguration>
-->

<net version="1.20" junctionCornerDetail="5" limitTurnSpeed="5.50" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">

    <location netOffset="0.00,0.00" convBoundary="0.00,0.00,6000.00,0.00" origBoundary="0.00,0.00,6000.00,0.00" projParameter="!"/>

    <edge id=":middle_0" function="internal">
        <lane id=":middle_0_0" index="0" speed="33.33" length="0.10" shape="3000.00,4.80 3000.00,4.80"/>
        <lane id=":middle_0_1" index="1" speed="33.33" length="0.10" shape="3000.00,1.60 3000.00,1.60"/>
    </edge>
    <edge id=":middle_2" function="internal">
        <lane id=":middle_2_0" index="0" speed="33.33" length="0.10" shape="3000.00,-4.80 3000.00,-4.80"/>
        <lane id=":middle_2_1" index="1" speed="33.33" length="0.10" shape="3000.00,-1.60 3000.00,-1.60"/>
    </edge>

    <edge id="east1" from="west" to="middle" priority="-1">
        <lane id="east1_0" index="0" speed="33.33" length="3000.00" shape="0.00,-4.80 3000.00,-4.80"/>
        <lane id="east1_1" index="1" speed="33.33" length="3000.00" shape="0.00,-1.60 3000.00,-1.60"/>
    </edge>
    <edge id="east2" from="middle" to="east" priority="-1">
        <lane id="east2_0" index="0" speed="33.33" length="3000.00" shape="3000.00,-4.80 6000.00,-4.80"/>
        <lane id="east2_1" index="1" speed="33.33" length="3000.00" shape="3000.00,-1.60 6000.00,-1.60"/>
    </edge>
    <edge id="west1" from="east" to="middle" priority="-1">
        <lane id="west1_0" index="0" speed="33.33" length="3000.00" shape="6000.00,4.80 3000.00,4.80"/>
        <lane id="west1_1" index="1" speed="33.33" length="3000.00" shape="6000.00,1.60 3000.00,1.60"/>
    </edge>
    <edge id="west2" from="middle" to="west" priority="-1">
        <lane id="west2_0" index="0" speed="33.33" length="3000.00" shape="3000.00,4.80 0.00,4.80"/>
        <lane id="west2_1" index="1" speed="33.33" length="3000.00" shape="3000.00,1.60 0.00,1.60"/>
    </edge>

    <junction id="east" type="dead_end" x="6000.00" y="0.00" incLanes="east2_0 east2_1" intLanes="" shape="6000.00,0.00 6000.00,-6.40 6000.00,0.00"/>
    <junction id="middle" type="priority" x="3000.00" y="0.00" incLanes="west1_0 west1_1 east1_0 east1_1" intLanes=":middle_0_0 :middle_0_1 :middle_2_0 :middle_2_1" shape="3000.00,6.40 3000.00,-6.40 3000.00,6.40">
        <request index="0" response="0000" foes="0000" cont="0"/>
        <request index="1" response="0000" foes="0000" cont="0"/>
        <request index="2" response="0000" foes="0000" cont="0"/>
        <request index="3" response="0000" foes="0000" cont="0"/>
    </junction>
    <junction id="west" type="dead_end" x="0.00" y="0.00" incLanes="west2_0 west2_1" intLanes="" shape="0.00,0.00 0.00,6.40 0.00,0.00"/>

    <connection from="east1" to="east2" fromLane="0" toLane="0" via=":middle_2_0" dir="s" state="M"/>
    <connection from="east1" to="east2" fromLane="1" toLane="1" via=":middle_2_1" dir="s" state="M"/>
    <connection from="west1" to="west2" fromLane="0" toLane="0" via=":middle_0_0" dir="s" state="M"/>
    <connection from="west1" to="west2" fromLane="1" toLane="1" via=":middle_0_1" dir="s" state="M"/>

    <connection from=":middle_0" to="west2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":middle_0" to="west2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":middle_2" to="east2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":middle_2" to="east2" fromLane="1" toLane="1" dir="s" state="M"/>

</net>
