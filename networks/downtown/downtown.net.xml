<?xml version="1.0" encoding="UTF-8"?>

<!-- generated on 2026-12-21T10:41:32.608312+00:00 by Eclipse SUMO netgenerate 1.28.0
<netgenerateConfiguration xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/netgenerateConfiguration.xsd">

    <grid_network>
        <grid value="true"/>
        <grid.number value="7"/>
        <grid.length value="160"/>
    </grid_network>

    <output>
        <output-file value="downtown.net.xml"/>
    </output>

    <building_defaults>
        <default.lanenumber value="2"/>
        <default.speed value="13.89"/>
        <default.junctions.type value="traffic_light"/>
    </building_defaults>

    <tls_building>
        <tls.cycle.time value="60"/>
        <tls.discard-simple value="true"/>
    </tls_building>

    <junctions>
        <no-turnarounds value="true"/>
    </junctions>

</netgenerateConfiguration>
-->

<net version="1.20" junctionCornerDetail="5" limitTurnSpeed="5.50" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">

    <location netOffset="0.00,0.00" convBoundary="0.00,0.00,960.00,960.00" origBoundary="0.00,0.00,960.00,960.00" projParameter="!"/>

    <edge id=":A0_0" function="internal">
        <lane id=":A0_0_0" index="0" speed="8.96" length="18.06" shape="-4.80,6.40 -4.10,1.50 -2.00,-2.00 1.50,-4.10 6.40,-4.80"/>
        <lane id=":A0_0_1" index="1" speed="7.66" length="12.90" shape="-1.60,6.40 -1.10,2.90 0.40,0.40 2.90,-1.10 6.40,-1.60"/>
    </edge>
    <edge id=":A0_2" function="internal">
        <lane id=":A0_2_0" index="0" speed="3.90" length="2.58" shape="6.40,4.80 5.70,4.90 5.20,5.20 4.90,5.70 4.80,6.40"/>
        <lane id=":A0_2_1" index="1" speed="6.08" length="7.74" shape="6.40,1.60 4.30,1.90 2.80,2.80 1.90,4.30 1.60,6.40"/>
    </edge>
    <edge id=":A1_0" function="internal">
        <lane id=":A1_0_0" index="0" speed="13.89" length="20.80" shape="-4.80,170.40 -4.80,149.60"/>
        <lane id=":A1_0_1" index="1" speed="13.89" length="20.80" shape="-1.60,170.40 -1.60,149.60"/>
    </edge>
    <edge id=":A1_2" function="internal">
        <lane id=":A1_2_0" index="0" speed="9.26" length="5.01" shape="-1.60,170.40 -0.89,165.44"/>
    </edge>
    <edge id=":A1_9" function="internal">
        <lane id=":A1_9_0" index="0" speed="9.26" length="14.34" shape="-0.89,165.44 -0.85,165.15 1.40,161.40 5.15,159.15 10.40,158.40"/>
    </edge>
    <edge id=":A1_3" function="internal">
        <lane id=":A1_3_0" index="0" speed="6.51" length="9.03" shape="10.40,164.80 7.95,165.15 6.20,166.20 5.15,167.95 4.80,170.40"/>
        <lane id=":A1_3_1" index="1" speed="8.00" length="14.19" shape="10.40,161.60 6.55,162.15 3.80,163.80 2.15,166.55 1.60,170.40"/>
    </edge>
    <edge id=":A1_5" function="internal">
        <lane id=":A1_5_0" index="0" speed="9.26" length="19.35" shape="10.40,161.60 5.15,160.85 1.40,158.60 -0.85,154.85 -1.60,149.60"/>
    </edge>
    <edge id=":A1_6" function="internal">
        <lane id=":A1_6_0" index="0" speed="6.51" length="9.03" shape="4.80,149.60 5.15,152.05 6.20,153.80 7.95,154.85 10.40,155.20"/>
    </edge>
    <edge id=":A1_7" function="internal">
        <lane id=":A1_7_0" index="0" speed="13.89" length="20.80" shape="4.80,149.60 4.80,170.40"/>
        <lane id=":A1_7_1" index="1" speed="13.89" length="20.80" shape="1.60,149.60 1.60,170.40"/>
    </edge>
    <edge id=":A2_0" function="internal">
        <lane id=":A2_0_0" index="0" speed="13.89" length="20.80" shape="-4.80,330.40 -4.80,309.60"/>
        <lane id=":A2_0_1" index="1" speed="13.89" length="20.80" shape="-1.60,330.40 -1.60,309.60"/>
    </edge>
    <edge id=":A2_2" function="internal">
        <lane id=":A2_2_0" index="0" speed="9.26" length="5.01" shape="-1.60,330.40 -0.89,325.44"/>
    </edge>
    <edge id=":A2_9" function="internal">
        <lane id=":A2_9_0" index="0" speed="9.26" length="14.34" shape="-0.89,325.44 -0.85,325.15 1.40,321.40 5.15,319.15 10.40,318.40"/>
    </edge>
    <edge id=":A2_3" function="internal">
        <lane id=":A2_3_0" index="0" speed="6.51" length="9.03" shape="10.40,324.80 7.95,325.15 6.20,326.20 5.15,327.95 4.80,330.40"/>
        <lane id=":A2_3_1" index="1" speed="8.00" length="14.19" shape="10.40,321.60 6.55,322.15 3.80,323.80 2.15,326.55 1.60,330.40"/>
    </edge>
    <edge id=":A2_5" function="internal">
        <lane id=":A2_5_0" index="0" speed="9.26" length="19.35" shape="10.40,321.60 5.15,320.85 1.40,318.60 -0.85,314.85 -1.60,309.60"/>
    </edge>
    <edge id=":A2_6" function="internal">
        <lane id=":A2_6_0" index="0" speed="6.51" length="9.03" shape="4.80,309.60 5.15,312.05 6.20,313.80 7.95,314.85 10.40,315.20"/>
    </edge>
    <edge id=":A2_7" function="internal">
        <lane id=":A2_7_0" index="0" speed="13.89" length="20.80" shape="4.80,309.60 4.80,330.40"/>
        <lane id=":A2_7_1" index="1" speed="13.89" length="20.80" shape="1.60,309.60 1.60,330.40"/>
    </edge>
    <edge id=":A3_0" function="internal">
        <lane id=":A3_0_0" index="0" speed="13.89" length="20.80" shape="-4.80,490.40 -4.80,469.60"/>
        <lane id=":A3_0_1" index="1" speed="13.89" length="20.80" shape="-1.60,490.40 -1.60,469.60"/>
    </edge>
    <edge id=":A3_2" function="internal">
        <lane id=":A3_2_0" index="0" speed="9.26" length="5.01" shape="-1.60,490.40 -0.89,485.44"/>
    </edge>
    <edge id=":A3_9" function="internal">
        <lane id=":A3_9_0" index="0" speed="9.26" length="14.34" shape="-0.89,485.44 -0.85,485.15 1.40,481.40 5.15,479.15 10.40,478.40"/>
    </edge>
    <edge id=":A3_3" function="internal">
        <lane id=":A3_3_0" index="0" speed="6.51" length="9.03" shape="10.40,484.80 7.95,485.15 6.20,486.20 5.15,487.95 4.80,490.40"/>
        <lane id=":A3_3_1" index="1" speed="8.00" length="14.19" shape="10.40,481.60 6.55,482.15 3.80,483.80 2.15,486.55 1.60,490.40"/>
    </edge>
    <edge id=":A3_5" function="internal">
        <lane id=":A3_5_0" index="0" speed="9.26" length="19.35" shape="10.40,481.60 5.15,480.85 1.40,478.60 -0.85,474.85 -1.60,469.60"/>
    </edge>
    <edge id=":A3_6" function="internal">
        <lane id=":A3_6_0" index="0" speed="6.51" length="9.03" shape="4.80,469.60 5.15,472.05 6.20,473.80 7.95,474.85 10.40,475.20"/>
    </edge>
    <edge id=":A3_7" function="internal">
        <lane id=":A3_7_0" index="0" speed="13.89" length="20.80" shape="4.80,469.60 4.80,490.40"/>
        <lane id=":A3_7_1" index="1" speed="13.89" length="20.80" shape="1.60,469.60 1.60,490.40"/>
    </edge>
    <edge id=":A4_0" function="internal">
        <lane id=":A4_0_0" index="0" speed="13.89" length="20.80" shape="-4.80,650.40 -4.80,629.60"/>
        <lane id=":A4_0_1" index="1" speed="13.89" length="20.80" shape="-1.60,650.40 -1.60,629.60"/>
    </edge>
    <edge id=":A4_2" function="internal">
        <lane id=":A4_2_0" index="0" speed="9.26" length="5.01" shape="-1.60,650.40 -0.89,645.44"/>
    </edge>
    <edge id=":A4_9" function="internal">
        <lane id=":A4_9_0" index="0" speed="9.26" length="14.34" shape="-0.89,645.44 -0.85,645.15 1.40,641.40 5.15,639.15 10.40,638.40"/>
    </edge>
    <edge id=":A4_3" function="internal">
        <lane id=":A4_3_0" index="0" speed="6.51" length="9.03" shape="10.40,644.80 7.95,645.15 6.20,646.20 5.15,647.95 4.80,650.40"/>
        <lane id=":A4_3_1" index="1" speed="8.00" length="14.19" shape="10.40,641.60 6.55,642.15 3.80,643.80 2.15,646.55 1.60,650.40"/>
    </edge>
    <edge id=":A4_5" function="internal">
        <lane id=":A4_5_0" index="0" speed="9.26" length="19.35" shape="10.40,641.60 5.15,640.85 1.40,638.60 -0.85,634.85 -1.60,629.60"/>
    </edge>
    <edge id=":A4_6" function="internal">
        <lane id=":A4_6_0" index="0" speed="6.51" length="9.03" shape="4.80,629.60 5.15,632.05 6.20,633.80 7.95,634.85 10.40,635.20"/>
    </edge>
    <edge id=":A4_7" function="internal">
        <lane id=":A4_7_0" index="0" speed="13.89" length="20.80" shape="4.80,629.60 4.80,650.40"/>
        <lane id=":A4_7_1" index="1" speed="13.89" length="20.80" shape="1.60,629.60 1.60,650.40"/>
    </edge>
    <edge id=":A5_0" function="internal">
        <lane id=":A5_0_0" index="0" speed="13.89" length="20.80" shape="-4.80,810.40 -4.80,789.60"/>
        <lane id=":A5_0_1" index="1" speed="13.89" length="20.80" shape="-1.60,810.40 -1.60,789.60"/>
    </edge>
    <edge id=":A5_2" function="internal">
        <lane id=":A5_2_0" index="0" speed="9.26" length="5.01" shape="-1.60,810.40 -0.89,805.44"/>
    </edge>
    <edge id=":A5_9" function="internal">
        <lane id=":A5_9_0" index="0" speed="9.26" length="14.34" shape="-0.89,805.44 -0.85,805.15 1.40,801.40 5.15,799.15 10.40,798.40"/>
    </edge>
    <edge id=":A5_3" function="internal">
        <lane id=":A5_3_0" index="0" speed="6.51" length="9.03" shape="10.40,804.80 7.95,805.15 6.20,806.20 5.15,807.95 4.80,810.40"/>
        <lane id=":A5_3_1" index="1" speed="8.00" length="14.19" shape="10.40,801.60 6.55,802.15 3.80,803.80 2.15,806.55 1.60,810.40"/>
    </edge>
    <edge id=":A5_5" function="internal">
        <lane id=":A5_5_0" index="0" speed="9.26" length="19.35" shape="10.40,801.60 5.15,800.85 1.40,798.60 -0.85,794.85 -1.60,789.60"/>
    </edge>
    <edge id=":A5_6" function="internal">
        <lane id=":A5_6_0" index="0" speed="6.51" length="9.03" shape="4.80,789.60 5.15,792.05 6.20,793.80 7.95,794.85 10.40,795.20"/>
    </edge>
    <edge id=":A5_7" function="internal">
        <lane id=":A5_7_0" index="0" speed="13.89" length="20.80" shape="4.80,789.60 4.80,810.40"/>
        <lane id=":A5_7_1" index="1" speed="13.89" length="20.80" shape="1.60,789.60 1.60,810.40"/>
    </edge>
    <edge id=":A6_0" function="internal">
        <lane id=":A6_0_0" index="0" speed="8.96" length="18.06" shape="6.40,964.80 1.50,964.10 -2.00,962.00 -4.10,958.50 -4.80,953.60"/>
        <lane id=":A6_0_1" index="1" speed="7.66" length="12.90" shape="6.40,961.60 2.90,961.10 0.40,959.60 -1.10,957.10 -1.60,953.60"/>
    </edge>
    <edge id=":A6_2" function="internal">
        <lane id=":A6_2_0" index="0" speed="3.90" length="2.58" shape="4.80,953.60 4.90,954.30 5.20,954.80 5.70,955.10 6.40,955.20"/>
        <lane id=":A6_2_1" index="1" speed="6.08" length="7.74" shape="1.60,953.60 1.90,955.70 2.80,957.20 4.30,958.10 6.40,958.40"/>
    </edge>
    <edge id=":B0_0" function="internal">
        <lane id=":B0_0_0" index="0" speed="6.51" length="9.03" shape="155.20,10.40 154.85,7.95 153.80,6.20 152.05,5.15 149.60,4.80"/>
        <lane id=":B0_0_1" index="1" speed="8.00" length="14.19" shape="158.40,10.40 157.85,6.55 156.20,3.80 153.45,2.15 149.60,1.60"/>
    </edge>
    <edge id=":B0_2" function="internal">
        <lane id=":B0_2_0" index="0" speed="9.26" length="19.35" shape="158.40,10.40 159.15,5.15 161.40,1.40 165.15,-0.85 170.40,-1.60"/>
    </edge>
    <edge id=":B0_3" function="internal">
        <lane id=":B0_3_0" index="0" speed="6.51" length="9.03" shape="170.40,4.80 167.95,5.15 166.20,6.20 165.15,7.95 164.80,10.40"/>
    </edge>
    <edge id=":B0_4" function="internal">
        <lane id=":B0_4_0" index="0" speed="13.89" length="20.80" shape="170.40,4.80 149.60,4.80"/>
        <lane id=":B0_4_1" index="1" speed="13.89" length="20.80" shape="170.40,1.60 149.60,1.60"/>
    </edge>
    <edge id=":B0_6" function="internal">
        <lane id=":B0_6_0" index="0" speed="13.89" length="20.80" shape="149.60,-4.80 170.40,-4.80"/>
        <lane id=":B0_6_1" index="1" speed="13.89" length="20.80" shape="149.60,-1.60 170.40,-1.60"/>
    </edge>
    <edge id=":B0_8" function="internal">
        <lane id=":B0_8_0" index="0" speed="9.26" length="5.01" shape="149.60,-1.60 154.56,-0.89"/>
    </edge>
    <edge id=":B0_9" function="internal">
        <lane id=":B0_9_0" index="0" speed="9.26" length="14.34" shape="154.56,-0.89 154.85,-0.85 158.60,1.40 160.85,5.15 161.60,10.40"/>
    </edge>
    <edge id=":B1_0" function="internal">
        <lane id=":B1_0_0" index="0" speed="6.51" length="9.03" shape="155.20,170.40 154.85,167.95 153.80,166.20 152.05,165.15 149.60,164.80"/>
    </edge>
    <edge id=":B1_1" function="internal">
        <lane id=":B1_1_0" index="0" speed="13.89" length="20.80" shape="155.20,170.40 155.20,149.60"/>
        <lane id=":B1_1_1" index="1" speed="13.89" length="20.80" shape="158.40,170.40 158.40,149.60"/>
    </edge>
    <edge id=":B1_3" function="internal">
        <lane id=":B1_3_0" index="0" speed="9.26" length="5.01" shape="158.40,170.40 159.11,165.44"/>
    </edge>
    <edge id=":B1_16" function="internal">
        <lane id=":B1_16_0" index="0" speed="9.26" length="14.34" shape="159.11,165.44 159.15,165.15 161.40,161.40 165.15,159.15 170.40,158.40"/>
    </edge>
    <edge id=":B1_4" function="internal">
        <lane id=":B1_4_0" index="0" speed="6.51" length="9.03" shape="170.40,164.80 167.95,165.15 166.20,166.20 165.15,167.95 164.80,170.40"/>
    </edge>
    <edge id=":B1_5" function="internal">
        <lane id=":B1_5_0" index="0" speed="13.89" length="20.80" shape="170.40,164.80 149.60,164.80"/>
        <lane id=":B1_5_1" index="1" speed="13.89" length="20.80" shape="170.40,161.60 149.60,161.60"/>
    </edge>
    <edge id=":B1_7" function="internal">
        <lane id=":B1_7_0" index="0" speed="9.26" length="5.01" shape="170.40,161.60 165.44,160.89"/>
    </edge>
    <edge id=":B1_17" function="internal">
        <lane id=":B1_17_0" index="0" speed="9.26" length="14.34" shape="165.44,160.89 165.15,160.85 161.40,158.60 159.15,154.85 158.40,149.60"/>
    </edge>
    <edge id=":B1_8" function="internal">
        <lane id=":B1_8_0" index="0" speed="6.51" length="9.03" shape="164.80,149.60 165.15,152.05 166.20,153.80 167.95,154.85 170.40,155.20"/>
    </edge>
    <edge id=":B1_9" function="internal">
        <lane id=":B1_9_0" index="0" speed="13.89" length="20.80" shape="164.80,149.60 164.80,170.40"/>
        <lane id=":B1_9_1" index="1" speed="13.89" length="20.80" shape="161.60,149.60 161.60,170.40"/>
    </edge>
    <edge id=":B1_11" function="internal">
        <lane id=":B1_11_0" index="0" speed="9.26" length="5.01" shape="161.60,149.60 160.89,154.56"/>
    </edge>
    <edge id=":B1_18" function="internal">
        <lane id=":B1_18_0" index="0" speed="9.26" length="14.34" shape="160.89,154.56 160.85,154.85 158.60,158.60 154.85,160.85 149.60,161.60"/>
    </edge>
    <edge id=":B1_12" function="internal">
        <lane id=":B1_12_0" index="0" speed="6.51" length="9.03" shape="149.60,155.20 152.05,154.85 153.80,153.80 154.85,152.05 155.20,149.60"/>
    </edge>
    <edge id=":B1_13" function="internal">
        <lane id=":B1_13_0" index="0" speed="13.89" length="20.80" shape="149.60,155.20 170.40,155.20"/>
        <lane id=":B1_13_1" index="1" speed="13.89" length="20.80" shape="149.60,158.40 170.40,158.40"/>
    </edge>
    <edge id=":B1_15" function="internal">
        <lane id=":B1_15_0" index="0" speed="9.26" length="5.01" shape="149.60,158.40 154.56,159.11"/>
    </edge>
    <edge id=":B1_19" function="internal">
        <lane id=":B1_19_0" index="0" speed="9.26" length="14.34" shape="154.56,159.11 154.85,159.15 158.60,161.40 160.85,165.15 161.60,170.40"/>
    </edge>
    <edge id=":B2_0" function="internal">
        <lane id=":B2_0_0" index="0" speed="6.51" length="9.03" shape="155.20,330.40 154.85,327.95 153.80,326.20 152.05,325.15 149.60,324.80"/>
    </edge>
    <edge id=":B2_1" function="internal">
        <lane id=":B2_1_0" index="0" speed="13.89" length="20.80" shape="155.20,330.40 155.20,309.60"/>
        <lane id=":B2_1_1" index="1" speed="13.89" length="20.80" shape="158.40,330.40 158.40,309.60"/>
    </edge>
    <edge id=":B2_3" function="internal">
        <lane id=":B2_3_0" index="0" speed="9.26" length="5.01" shape="158.40,330.40 159.11,325.44"/>
    </edge>
    <edge id=":B2_16" function="internal">
        <lane id=":B2_16_0" index="0" speed="9.26" length="14.34" shape="159.11,325.44 159.15,325.15 161.40,321.40 165.15,319.15 170.40,318.40"/>
    </edge>
    <edge id=":B2_4" function="internal">
        <lane id=":B2_4_0" index="0" speed="6.51" length="9.03" shape="170.40,324.80 167.95,325.15 166.20,326.20 165.15,327.95 164.80,330.40"/>
    </edge>
    <edge id=":B2_5" function="internal">
        <lane id=":B2_5_0" index="0" speed="13.89" length="20.80" shape="170.40,324.80 149.60,324.80"/>
        <lane id=":B2_5_1" index="1" speed="13.89" length="20.80" shape="170.40,321.60 149.60,321.60"/>
    </edge>
    <edge id=":B2_7" function="internal">
        <lane id=":B2_7_0" index="0" speed="9.26" length="5.01" shape="170.40,321.60 165.44,320.89"/>
    </edge>
    <edge id=":B2_17" function="internal">
        <lane id=":B2_17_0" index="0" speed="9.26" length="14.34" shape="165.44,320.89 165.15,320.85 161.40,318.60 159.15,314.85 158.40,309.60"/>
    </edge>
    <edge id=":B2_8" function="internal">
        <lane id=":B2_8_0" index="0" speed="6.51" length="9.03" shape="164.80,309.60 165.15,312.05 166.20,313.80 167.95,314.85 170.40,315.20"/>
    </edge>
    <edge id=":B2_9" function="internal">
        <lane id=":B2_9_0" index="0" speed="13.89" length="20.80" shape="164.80,309.60 164.80,330.40"/>
        <lane id=":B2_9_1" index="1" speed="13.89" length="20.80" shape="161.60,309.60 161.60,330.40"/>
    </edge>
    <edge id=":B2_11" function="internal">
        <lane id=":B2_11_0" index="0" speed="9.26" length="5.01" shape="161.60,309.60 160.89,314.56"/>
    </edge>
    <edge id=":B2_18" function="internal">
        <lane id=":B2_18_0" index="0" speed="9.26" length="14.34" shape="160.89,314.56 160.85,314.85 158.60,318.60 154.85,320.85 149.60,321.60"/>
    </edge>
    <edge id=":B2_12" function="internal">
        <lane id=":B2_12_0" index="0" speed="6.51" length="9.03" shape="149.60,315.20 152.05,314.85 153.80,313.80 154.85,312.05 155.20,309.60"/>
    </edge>
    <edge id=":B2_13" function="internal">
        <lane id=":B2_13_0" index="0" speed="13.89" length="20.80" shape="149.60,315.20 170.40,315.20"/>
        <lane id=":B2_13_1" index="1" speed="13.89" length="20.80" shape="149.60,318.40 170.40,318.40"/>
    </edge>
    <edge id=":B2_15" function="internal">
        <lane id=":B2_15_0" index="0" speed="9.26" length="5.01" shape="149.60,318.40 154.56,319.11"/>
    </edge>
    <edge id=":B2_19" function="internal">
        <lane id=":B2_19_0" index="0" speed="9.26" length="14.34" shape="154.56,319.11 154.85,319.15 158.60,321.40 160.85,325.15 161.60,330.40"/>
    </edge>
    <edge id=":B3_0" function="internal">
        <lane id=":B3_0_0" index="0" speed="6.51" length="9.03" shape="155.20,490.40 154.85,487.95 153.80,486.20 152.05,485.15 149.60,484.80"/>
    </edge>
    <edge id=":B3_1" function="internal">
        <lane id=":B3_1_0" index="0" speed="13.89" length="20.80" shape="155.20,490.40 155.20,469.60"/>
        <lane id=":B3_1_1" index="1" speed="13.89" length="20.80" shape="158.40,490.40 158.40,469.60"/>
    </edge>
    <edge id=":B3_3" function="internal">
        <lane id=":B3_3_0" index="0" speed="9.26" length="5.01" shape="158.40,490.40 159.11,485.44"/>
    </edge>
    <edge id=":B3_16" function="internal">
        <lane id=":B3_16_0" index="0" speed="9.26" length="14.34" shape="159.11,485.44 159.15,485.15 161.40,481.40 165.15,479.15 170.40,478.40"/>
    </edge>
    <edge id=":B3_4" function="internal">
        <lane id=":B3_4_0" index="0" speed="6.51" length="9.03" shape="170.40,484.80 167.95,485.15 166.20,486.20 165.15,487.95 164.80,490.40"/>
    </edge>
    <edge id=":B3_5" function="internal">
        <lane id=":B3_5_0" index="0" speed="13.89" length="20.80" shape="170.40,484.80 149.60,484.80"/>
        <lane id=":B3_5_1" index="1" speed="13.89" length="20.80" shape="170.40,481.60 149.60,481.60"/>
    </edge>
    <edge id=":B3_7" function="internal">
        <lane id=":B3_7_0" index="0" speed="9.26" length="5.01" shape="170.40,481.60 165.44,480.89"/>
    </edge>
    <edge id=":B3_17" function="internal">
        <lane id=":B3_17_0" index="0" speed="9.26" length="14.34" shape="165.44,480.89 165.15,480.85 161.40,478.60 159.15,474.85 158.40,469.60"/>
    </edge>
    <edge id=":B3_8" function="internal">
        <lane id=":B3_8_0" index="0" speed="6.51" length="9.03" shape="164.80,469.60 165.15,472.05 166.20,473.80 167.95,474.85 170.40,475.20"/>
    </edge>
    <edge id=":B3_9" function="internal">
        <lane id=":B3_9_0" index="0" speed="13.89" length="20.80" shape="164.80,469.60 164.80,490.40"/>
        <lane id=":B3_9_1" index="1" speed="13.89" length="20.80" shape="161.60,469.60 161.60,490.40"/>
    </edge>
    <edge id=":B3_11" function="internal">
        <lane id=":B3_11_0" index="0" speed="9.26" length="5.01" shape="161.60,469.60 160.89,474.56"/>
    </edge>
    <edge id=":B3_18" function="internal">
        <lane id=":B3_18_0" index="0" speed="9.26" length="14.34" shape="160.89,474.56 160.85,474.85 158.60,478.60 154.85,480.85 149.60,481.60"/>
    </edge>
    <edge id=":B3_12" function="internal">
        <lane id=":B3_12_0" index="0" speed="6.51" length="9.03" shape="149.60,475.20 152.05,474.85 153.80,473.80 154.85,472.05 155.20,469.60"/>
    </edge>
    <edge id=":B3_13" function="internal">
        <lane id=":B3_13_0" index="0" speed="13.89" length="20.80" shape="149.60,475.20 170.40,475.20"/>
        <lane id=":B3_13_1" index="1" speed="13.89" length="20.80" shape="149.60,478.40 170.40,478.40"/>
    </edge>
    <edge id=":B3_15" function="internal">
        <lane id=":B3_15_0" index="0" speed="9.26" length="5.01" shape="149.60,478.40 154.56,479.11"/>
    </edge>
    <edge id=":B3_19" function="internal">
        <lane id=":B3_19_0" index="0" speed="9.26" length="14.34" shape="154.56,479.11 154.85,479.15 158.60,481.40 160.85,485.15 161.60,490.40"/>
    </edge>
    <edge id=":B4_0" function="internal">
        <lane id=":B4_0_0" index="0" speed="6.51" length="9.03" shape="155.20,650.40 154.85,647.95 153.80,646.20 152.05,645.15 149.60,644.80"/>
    </edge>
    <edge id=":B4_1" function="internal">
        <lane id=":B4_1_0" index="0" speed="13.89" length="20.80" shape="155.20,650.40 155.20,629.60"/>
        <lane id=":B4_1_1" index="1" speed="13.89" length="20.80" shape="158.40,650.40 158.40,629.60"/>
    </edge>
    <edge id=":B4_3" function="internal">
        <lane id=":B4_3_0" index="0" speed="9.26" length="5.01" shape="158.40,650.40 159.11,645.44"/>
    </edge>
    <edge id=":B4_16" function="internal">
        <lane id=":B4_16_0" index="0" speed="9.26" length="14.34" shape="159.11,645.44 159.15,645.15 161.40,641.40 165.15,639.15 170.40,638.40"/>
    </edge>
    <edge id=":B4_4" function="internal">
        <lane id=":B4_4_0" index="0" speed="6.51" length="9.03" shape="170.40,644.80 167.95,645.15 166.20,646.20 165.15,647.95 164.80,650.40"/>
    </edge>
    <edge id=":B4_5" function="internal">
        <lane id=":B4_5_0" index="0" speed="13.89" length="20.80" shape="170.40,644.80 149.60,644.80"/>
        <lane id=":B4_5_1" index="1" speed="13.89" length="20.80" shape="170.40,641.60 149.60,641.60"/>
    </edge>
    <edge id=":B4_7" function="internal">
        <lane id=":B4_7_0" index="0" speed="9.26" length="5.01" shape="170.40,641.60 165.44,640.89"/>
    </edge>
    <edge id=":B4_17" function="internal">
        <lane id=":B4_17_0" index="0" speed="9.26" length="14.34" shape="165.44,640.89 165.15,640.85 161.40,638.60 159.15,634.85 158.40,629.60"/>
    </edge>
    <edge id=":B4_8" function="internal">
        <lane id=":B4_8_0" index="0" speed="6.51" length="9.03" shape="164.80,629.60 165.15,632.05 166.20,633.80 167.95,634.85 170.40,635.20"/>
    </edge>
    <edge id=":B4_9" function="internal">
        <lane id=":B4_9_0" index="0" speed="13.89" length="20.80" shape="164.80,629.60 164.80,650.40"/>
        <lane id=":B4_9_1" index="1" speed="13.89" length="20.80" shape="161.60,629.60 161.60,650.40"/>
    </edge>
    <edge id=":B4_11" function="internal">
        <lane id=":B4_11_0" index="0" speed="9.26" length="5.01" shape="161.60,629.60 160.89,634.56"/>
    </edge>
    <edge id=":B4_18" function="internal">
        <lane id=":B4_18_0" index="0" speed="9.26" length="14.34" shape="160.89,634.56 160.85,634.85 158.60,638.60 154.85,640.85 149.60,641.60"/>
    </edge>
    <edge id=":B4_12" function="internal">
        <lane id=":B4_12_0" index="0" speed="6.51" length="9.03" shape="149.60,635.20 152.05,634.85 153.80,633.80 154.85,632.05 155.20,629.60"/>
    </edge>
    <edge id=":B4_13" function="internal">
        <lane id=":B4_13_0" index="0" speed="13.89" length="20.80" shape="149.60,635.20 170.40,635.20"/>
        <lane id=":B4_13_1" index="1" speed="13.89" length="20.80" shape="149.60,638.40 170.40,638.40"/>
    </edge>
    <edge id=":B4_15" function="internal">
        <lane id=":B4_15_0" index="0" speed="9.26" length="5.01" shape="149.60,638.40 154.56,639.11"/>
    </edge>
    <edge id=":B4_19" function="internal">
        <lane id=":B4_19_0" index="0" speed="9.26" length="14.34" shape="154.56,639.11 154.85,639.15 158.60,641.40 160.85,645.15 161.60,650.40"/>
    </edge>
    <edge id=":B5_0" function="internal">
        <lane id=":B5_0_0" index="0" speed="6.51" length="9.03" shape="155.20,810.40 154.85,807.95 153.80,806.20 152.05,805.15 149.60,804.80"/>
    </edge>
    <edge id=":B5_1" function="internal">
        <lane id=":B5_1_0" index="0" speed="13.89" length="20.80" shape="155.20,810.40 155.20,789.60"/>
        <lane id=":B5_1_1" index="1" speed="13.89" length="20.80" shape="158.40,810.40 158.40,789.60"/>
    </edge>
    <edge id=":B5_3" function="internal">
        <lane id=":B5_3_0" index="0" speed="9.26" length="5.01" shape="158.40,810.40 159.11,805.44"/>
    </edge>
    <edge id=":B5_16" function="internal">
        <lane id=":B5_16_0" index="0" speed="9.26" length="14.34" shape="159.11,805.44 159.15,805.15 161.40,801.40 165.15,799.15 170.40,798.40"/>
    </edge>
    <edge id=":B5_4" function="internal">
        <lane id=":B5_4_0" index="0" speed="6.51" length="9.03" shape="170.40,804.80 167.95,805.15 166.20,806.20 165.15,807.95 164.80,810.40"/>
    </edge>
    <edge id=":B5_5" function="internal">
        <lane id=":B5_5_0" index="0" speed="13.89" length="20.80" shape="170.40,804.80 149.60,804.80"/>
        <lane id=":B5_5_1" index="1" speed="13.89" length="20.80" shape="170.40,801.60 149.60,801.60"/>
    </edge>
    <edge id=":B5_7" function="internal">
        <lane id=":B5_7_0" index="0" speed="9.26" length="5.01" shape="170.40,801.60 165.44,800.89"/>
    </edge>
    <edge id=":B5_17" function="internal">
        <lane id=":B5_17_0" index="0" speed="9.26" length="14.34" shape="165.44,800.89 165.15,800.85 161.40,798.60 159.15,794.85 158.40,789.60"/>
    </edge>
    <edge id=":B5_8" function="internal">
        <lane id=":B5_8_0" index="0" speed="6.51" length="9.03" shape="164.80,789.60 165.15,792.05 166.20,793.80 167.95,794.85 170.40,795.20"/>
    </edge>
    <edge id=":B5_9" function="internal">
        <lane id=":B5_9_0" index="0" speed="13.89" length="20.80" shape="164.80,789.60 164.80,810.40"/>
        <lane id=":B5_9_1" index="1" speed="13.89" length="20.80" shape="161.60,789.60 161.60,810.40"/>
    </edge>
    <edge id=":B5_11" function="internal">
        <lane id=":B5_11_0" index="0" speed="9.26" length="5.01" shape="161.60,789.60 160.89,794.56"/>
    </edge>
    <edge id=":B5_18" function="internal">
        <lane id=":B5_18_0" index="0" speed="9.26" length="14.34" shape="160.89,794.56 160.85,794.85 158.60,798.60 154.85,800.85 149.60,801.60"/>
    </edge>
    <edge id=":B5_12" function="internal">
        <lane id=":B5_12_0" index="0" speed="6.51" length="9.03" shape="149.60,795.20 152.05,794.85 153.80,793.80 154.85,792.05 155.20,789.60"/>
    </edge>
    <edge id=":B5_13" function="internal">
        <lane id=":B5_13_0" index="0" speed="13.89" length="20.80" shape="149.60,795.20 170.40,795.20"/>
        <lane id=":B5_13_1" index="1" speed="13.89" length="20.80" shape="149.60,798.40 170.40,798.40"/>
    </edge>
    <edge id=":B5_15" function="internal">
        <lane id=":B5_15_0" index="0" speed="9.26" length="5.01" shape="149.60,798.40 154.56,799.11"/>
    </edge>
    <edge id=":B5_19" function="internal">
        <lane id=":B5_19_0" index="0" speed="9.26" length="14.34" shape="154.56,799.11 154.85,799.15 158.60,801.40 160.85,805.15 161.60,810.40"/>
    </edge>
    <edge id=":B6_0" function="internal">
        <lane id=":B6_0_0" index="0" speed="13.89" length="20.80" shape="170.40,964.80 149.60,964.80"/>
        <lane id=":B6_0_1" index="1" speed="13.89" length="20.80" shape="170.40,961.60 149.60,961.60"/>
    </edge>
    <edge id=":B6_2" function="internal">
        <lane id=":B6_2_0" index="0" speed="9.26" length="5.01" shape="170.40,961.60 165.44,960.89"/>
    </edge>
    <edge id=":B6_9" function="internal">
        <lane id=":B6_9_0" index="0" speed="9.26" length="14.34" shape="165.44,960.89 165.15,960.85 161.40,958.60 159.15,954.85 158.40,949.60"/>
    </edge>
    <edge id=":B6_3" function="internal">
        <lane id=":B6_3_0" index="0" speed="6.51" length="9.03" shape="164.80,949.60 165.15,952.05 166.20,953.80 167.95,954.85 170.40,955.20"/>
        <lane id=":B6_3_1" index="1" speed="8.00" length="14.19" shape="161.60,949.60 162.15,953.45 163.80,956.20 166.55,957.85 170.40,958.40"/>
    </edge>
    <edge id=":B6_5" function="internal">
        <lane id=":B6_5_0" index="0" speed="9.26" length="19.35" shape="161.60,949.60 160.85,954.85 158.60,958.60 154.85,960.85 149.60,961.60"/>
    </edge>
    <edge id=":B6_6" function="internal">
        <lane id=":B6_6_0" index="0" speed="6.51" length="9.03" shape="149.60,955.20 152.05,954.85 153.80,953.80 154.85,952.05 155.20,949.60"/>
    </edge>
    <edge id=":B6_7" function="internal">
        <lane id=":B6_7_0" index="0" speed="13.89" length="20.80" shape="149.60,955.20 170.40,955.20"/>
        <lane id=":B6_7_1" index="1" speed="13.89" length="20.80" shape="149.60,958.40 170.40,958.40"/>
    </edge>
    <edge id=":C0_0" function="internal">
        <lane id=":C0_0_0" index="0" speed="6.51" length="9.03" shape="315.20,10.40 314.85,7.95 313.80,6.20 312.05,5.15 309.60,4.80"/>
        <lane id=":C0_0_1" index="1" speed="8.00" length="14.19" shape="318.40,10.40 317.85,6.55 316.20,3.80 313.45,2.15 309.60,1.60"/>
    </edge>
    <edge id=":C0_2" function="internal">
        <lane id=":C0_2_0" index="0" speed="9.26" length="19.35" shape="318.40,10.40 319.15,5.15 321.40,1.40 325.15,-0.85 330.40,-1.60"/>
    </edge>
    <edge id=":C0_3" function="internal">
        <lane id=":C0_3_0" index="0" speed="6.51" length="9.03" shape="330.40,4.80 327.95,5.15 326.20,6.20 325.15,7.95 324.80,10.40"/>
    </edge>
    <edge id=":C0_4" function="internal">
        <lane id=":C0_4_0" index="0" speed="13.89" length="20.80" shape="330.40,4.80 309.60,4.80"/>
        <lane id=":C0_4_1" index="1" speed="13.89" length="20.80" shape="330.40,1.60 309.60,1.60"/>
    </edge>
    <edge id=":C0_6" function="internal">
        <lane id=":C0_6_0" index="0" speed="13.89" length="20.80" shape="309.60,-4.80 330.40,-4.80"/>
        <lane id=":C0_6_1" index="1" speed="13.89" length="20.80" shape="309.60,-1.60 330.40,-1.60"/>
    </edge>
    <edge id=":C0_8" function="internal">
        <lane id=":C0_8_0" index="0" speed="9.26" length="5.01" shape="309.60,-1.60 314.56,-0.89"/>
    </edge>
    <edge id=":C0_9" function="internal">
        <lane id=":C0_9_0" index="0" speed="9.26" length="14.34" shape="314.56,-0.89 314.85,-0.85 318.60,1.40 320.85,5.15 321.60,10.40"/>
    </edge>
    <edge id=":C1_0" function="internal">
        <lane id=":C1_0_0" index="0" speed="6.51" length="9.03" shape="315.20,170.40 314.85,167.95 313.80,166.20 312.05,165.15 309.60,164.80"/>
    </edge>
    <edge id=":C1_1" function="internal">
        <lane id=":C1_1_0" index="0" speed="13.89" length="20.80" shape="315.20,170.40 315.20,149.60"/>
        <lane id=":C1_1_1" index="1" speed="13.89" length="20.80" shape="318.40,170.40 318.40,149.60"/>
    </edge>
    <edge id=":C1_3" function="internal">
        <lane id=":C1_3_0" index="0" speed="9.26" length="5.01" shape="318.40,170.40 319.11,165.44"/>
    </edge>
    <edge id=":C1_16" function="internal">
        <lane id=":C1_16_0" index="0" speed="9.26" length="14.34" shape="319.11,165.44 319.15,165.15 321.40,161.40 325.15,159.15 330.40,158.40"/>
    </edge>
    <edge id=":C1_4" function="internal">
        <lane id=":C1_4_0" index="0" speed="6.51" length="9.03" shape="330.40,164.80 327.95,165.15 326.20,166.20 325.15,167.95 324.80,170.40"/>
    </edge>
    <edge id=":C1_5" function="internal">
        <lane id=":C1_5_0" index="0" speed="13.89" length="20.80" shape="330.40,164.80 309.60,164.80"/>
        <lane id=":C1_5_1" index="1" speed="13.89" length="20.80" shape="330.40,161.60 309.60,161.60"/>
    </edge>
    <edge id=":C1_7" function="internal">
        <lane id=":C1_7_0" index="0" speed="9.26" length="5.01" shape="330.40,161.60 325.44,160.89"/>
    </edge>
    <edge id=":C1_17" function="internal">
        <lane id=":C1_17_0" index="0" speed="9.26" length="14.34" shape="325.44,160.89 325.15,160.85 321.40,158.60 319.15,154.85 318.40,149.60"/>
    </edge>
    <edge id=":C1_8" function="internal">
        <lane id=":C1_8_0" index="0" speed="6.51" length="9.03" shape="324.80,149.60 325.15,152.05 326.20,153.80 327.95,154.85 330.40,155.20"/>
    </edge>
    <edge id=":C1_9" function="internal">
        <lane id=":C1_9_0" index="0" speed="13.89" length="20.80" shape="324.80,149.60 324.80,170.40"/>
        <lane id=":C1_9_1" index="1" speed="13.89" length="20.80" shape="321.60,149.60 321.60,170.40"/>
    </edge>
    <edge id=":C1_11" function="internal">
        <lane id=":C1_11_0" index="0" speed="9.26" length="5.01" shape="321.60,149.60 320.89,154.56"/>
    </edge>
    <edge id=":C1_18" function="internal">
        <lane id=":C1_18_0" index="0" speed="9.26" length="14.34" shape="320.89,154.56 320.85,154.85 318.60,158.60 314.85,160.85 309.60,161.60"/>
    </edge>
    <edge id=":C1_12" function="internal">
        <lane id=":C1_12_0" index="0" speed="6.51" length="9.03" shape="309.60,155.20 312.05,154.85 313.80,153.80 314.85,152.05 315.20,149.60"/>
    </edge>
    <edge id=":C1_13" function="internal">
        <lane id=":C1_13_0" index="0" speed="13.89" length="20.80" shape="309.60,155.20 330.40,155.20"/>
        <lane id=":C1_13_1" index="1" speed="13.89" length="20.80" shape="309.60,158.40 330.40,158.40"/>
    </edge>
    <edge id=":C1_15" function="internal">
        <lane id=":C1_15_0" index="0" speed="9.26" length="5.01" shape="309.60,158.40 314.56,159.11"/>
    </edge>
    <edge id=":C1_19" function="internal">
        <lane id=":C1_19_0" index="0" speed="9.26" length="14.34" shape="314.56,159.11 314.85,159.15 318.60,161.40 320.85,165.15 321.60,170.40"/>
    </edge>
    <edge id=":C2_0" function="internal">
        <lane id=":C2_0_0" index="0" speed="6.51" length="9.03" shape="315.20,330.40 314.85,327.95 313.80,326.20 312.05,325.15 309.60,324.80"/>
    </edge>
    <edge id=":C2_1" function="internal">
        <lane id=":C2_1_0" index="0" speed="13.89" length="20.80" shape="315.20,330.40 315.20,309.60"/>
        <lane id=":C2_1_1" index="1" speed="13.89" length="20.80" shape="318.40,330.40 318.40,309.60"/>
    </edge>
    <edge id=":C2_3" function="internal">
        <lane id=":C2_3_0" index="0" speed="9.26" length="5.01" shape="318.40,330.40 319.11,325.44"/>
    </edge>
    <edge id=":C2_16" function="internal">
        <lane id=":C2_16_0" index="0" speed="9.26" length="14.34" shape="319.11,325.44 319.15,325.15 321.40,321.40 325.15,319.15 330.40,318.40"/>
    </edge>
    <edge id=":C2_4" function="internal">
        <lane id=":C2_4_0" index="0" speed="6.51" length="9.03" shape="330.40,324.80 327.95,325.15 326.20,326.20 325.15,327.95 324.80,330.40"/>
    </edge>
    <edge id=":C2_5" function="internal">
        <lane id=":C2_5_0" index="0" speed="13.89" length="20.80" shape="330.40,324.80 309.60,324.80"/>
        <lane id=":C2_5_1" index="1" speed="13.89" length="20.80" shape="330.40,321.60 309.60,321.60"/>
    </edge>
    <edge id=":C2_7" function="internal">
        <lane id=":C2_7_0" index="0" speed="9.26" length="5.01" shape="330.40,321.60 325.44,320.89"/>
    </edge>
    <edge id=":C2_17" function="internal">
        <lane id=":C2_17_0" index="0" speed="9.26" length="14.34" shape="325.44,320.89 325.15,320.85 321.40,318.60 319.15,314.85 318.40,309.60"/>
    </edge>
    <edge id=":C2_8" function="internal">
        <lane id=":C2_8_0" index="0" speed="6.51" length="9.03" shape="324.80,309.60 325.15,312.05 326.20,313.80 327.95,314.85 330.40,315.20"/>
    </edge>
    <edge id=":C2_9" function="internal">
        <lane id=":C2_9_0" index="0" speed="13.89" length="20.80" shape="324.80,309.60 324.80,330.40"/>
        <lane id=":C2_9_1" index="1" speed="13.89" length="20.80" shape="321.60,309.60 321.60,330.40"/>
    </edge>
    <edge id=":C2_11" function="internal">
        <lane id=":C2_11_0" index="0" speed="9.26" length="5.01" shape="321.60,309.60 320.89,314.56"/>
    </edge>
    <edge id=":C2_18" function="internal">
        <lane id=":C2_18_0" index="0" speed="9.26" length="14.34" shape="320.89,314.56 320.85,314.85 318.60,318.60 314.85,320.85 309.60,321.60"/>
    </edge>
    <edge id=":C2_12" function="internal">
        <lane id=":C2_12_0" index="0" speed="6.51" length="9.03" shape="309.60,315.20 312.05,314.85 313.80,313.80 314.85,312.05 315.20,309.60"/>
    </edge>
    <edge id=":C2_13" function="internal">
        <lane id=":C2_13_0" index="0" speed="13.89" length="20.80" shape="309.60,315.20 330.40,315.20"/>
        <lane id=":C2_13_1" index="1" speed="13.89" length="20.80" shape="309.60,318.40 330.40,318.40"/>
    </edge>
    <edge id=":C2_15" function="internal">
        <lane id=":C2_15_0" index="0" speed="9.26" length="5.01" shape="309.60,318.40 314.56,319.11"/>
    </edge>
    <edge id=":C2_19" function="internal">
        <lane id=":C2_19_0" index="0" speed="9.26" length="14.34" shape="314.56,319.11 314.85,319.15 318.60,321.40 320.85,325.15 321.60,330.40"/>
    </edge>
    <edge id=":C3_0" function="internal">
        <lane id=":C3_0_0" index="0" speed="6.51" length="9.03" shape="315.20,490.40 314.85,487.95 313.80,486.20 312.05,485.15 309.60,484.80"/>
    </edge>
    <edge id=":C3_1" function="internal">
        <lane id=":C3_1_0" index="0" speed="13.89" length="20.80" shape="315.20,490.40 315.20,469.60"/>
        <lane id=":C3_1_1" index="1" speed="13.89" length="20.80" shape="318.40,490.40 318.40,469.60"/>
    </edge>
    <edge id=":C3_3" function="internal">
        <lane id=":C3_3_0" index="0" speed="9.26" length="5.01" shape="318.40,490.40 319.11,485.44"/>
    </edge>
    <edge id=":C3_16" function="internal">
        <lane id=":C3_16_0" index="0" speed="9.26" length="14.34" shape="319.11,485.44 319.15,485.15 321.40,481.40 325.15,479.15 330.40,478.40"/>
    </edge>
    <edge id=":C3_4" function="internal">
        <lane id=":C3_4_0" index="0" speed="6.51" length="9.03" shape="330.40,484.80 327.95,485.15 326.20,486.20 325.15,487.95 324.80,490.40"/>
    </edge>
    <edge id=":C3_5" function="internal">
        <lane id=":C3_5_0" index="0" speed="13.89" length="20.80" shape="330.40,484.80 309.60,484.80"/>
        <lane id=":C3_5_1" index="1" speed="13.89" length="20.80" shape="330.40,481.60 309.60,481.60"/>
    </edge>
    <edge id=":C3_7" function="internal">
        <lane id=":C3_7_0" index="0" speed="9.26" length="5.01" shape="330.40,481.60 325.44,480.89"/>
    </edge>
    <edge id=":C3_17" function="internal">
        <lane id=":C3_17_0" index="0" speed="9.26" length="14.34" shape="325.44,480.89 325.15,480.85 321.40,478.60 319.15,474.85 318.40,469.60"/>
    </edge>
    <edge id=":C3_8" function="internal">
        <lane id=":C3_8_0" index="0" speed="6.51" length="9.03" shape="324.80,469.60 325.15,472.05 326.20,473.80 327.95,474.85 330.40,475.20"/>
    </edge>
    <edge id=":C3_9" function="internal">
        <lane id=":C3_9_0" index="0" speed="13.89" length="20.80" shape="324.80,469.60 324.80,490.40"/>
        <lane id=":C3_9_1" index="1" speed="13.89" length="20.80" shape="321.60,469.60 321.60,490.40"/>
    </edge>
    <edge id=":C3_11" function="internal">
        <lane id=":C3_11_0" index="0" speed="9.26" length="5.01" shape="321.60,469.60 320.89,474.56"/>
    </edge>
    <edge id=":C3_18" function="internal">
        <lane id=":C3_18_0" index="0" speed="9.26" length="14.34" shape="320.89,474.56 320.85,474.85 318.60,478.60 314.85,480.85 309.60,481.60"/>
    </edge>
    <edge id=":C3_12" function="internal">
        <lane id=":C3_12_0" index="0" speed="6.51" length="9.03" shape="309.60,475.20 312.05,474.85 313.80,473.80 314.85,472.05 315.20,469.60"/>
    </edge>
    <edge id=":C3_13" function="internal">
        <lane id=":C3_13_0" index="0" speed="13.89" length="20.80" shape="309.60,475.20 330.40,475.20"/>
        <lane id=":C3_13_1" index="1" speed="13.89" length="20.80" shape="309.60,478.40 330.40,478.40"/>
    </edge>
    <edge id=":C3_15" function="internal">
        <lane id=":C3_15_0" index="0" speed="9.26" length="5.01" shape="309.60,478.40 314.56,479.11"/>
    </edge>
    <edge id=":C3_19" function="internal">
        <lane id=":C3_19_0" index="0" speed="9.26" length="14.34" shape="314.56,479.11 314.85,479.15 318.60,481.40 320.85,485.15 321.60,490.40"/>
    </edge>
    <edge id=":C4_0" function="internal">
        <lane id=":C4_0_0" index="0" speed="6.51" length="9.03" shape="315.20,650.40 314.85,647.95 313.80,646.20 312.05,645.15 309.60,644.80"/>
    </edge>
    <edge id=":C4_1" function="internal">
        <lane id=":C4_1_0" index="0" speed="13.89" length="20.80" shape="315.20,650.40 315.20,629.60"/>
        <lane id=":C4_1_1" index="1" speed="13.89" length="20.80" shape="318.40,650.40 318.40,629.60"/>
    </edge>
    <edge id=":C4_3" function="internal">
        <lane id=":C4_3_0" index="0" speed="9.26" length="5.01" shape="318.40,650.40 319.11,645.44"/>
    </edge>
    <edge id=":C4_16" function="internal">
        <lane id=":C4_16_0" index="0" speed="9.26" length="14.34" shape="319.11,645.44 319.15,645.15 321.40,641.40 325.15,639.15 330.40,638.40"/>
    </edge>
    <edge id=":C4_4" function="internal">
        <lane id=":C4_4_0" index="0" speed="6.51" length="9.03" shape="330.40,644.80 327.95,645.15 326.20,646.20 325.15,647.95 324.80,650.40"/>
    </edge>
    <edge id=":C4_5" function="internal">
        <lane id=":C4_5_0" index="0" speed="13.89" length="20.80" shape="330.40,644.80 309.60,644.80"/>
        <lane id=":C4_5_1" index="1" speed="13.89" length="20.80" shape="330.40,641.60 309.60,641.60"/>
    </edge>
    <edge id=":C4_7" function="internal">
        <lane id=":C4_7_0" index="0" speed="9.26" length="5.01" shape="330.40,641.60 325.44,640.89"/>
    </edge>
    <edge id=":C4_17" function="internal">
        <lane id=":C4_17_0" index="0" speed="9.26" length="14.34" shape="325.44,640.89 325.15,640.85 321.40,638.60 319.15,634.85 318.40,629.60"/>
    </edge>
    <edge id=":C4_8" function="internal">
        <lane id=":C4_8_0" index="0" speed="6.51" length="9.03" shape="324.80,629.60 325.15,632.05 326.20,633.80 327.95,634.85 330.40,635.20"/>
    </edge>
    <edge id=":C4_9" function="internal">
        <lane id=":C4_9_0" index="0" speed="13.89" length="20.80" shape="324.80,629.60 324.80,650.40"/>
        <lane id=":C4_9_1" index="1" speed="13.89" length="20.80" shape="321.60,629.60 321.60,650.40"/>
    </edge>
    <edge id=":C4_11" function="internal">
        <lane id=":C4_11_0" index="0" speed="9.26" length="5.01" shape="321.60,629.60 320.89,634.56"/>
    </edge>
    <edge id=":C4_18" function="internal">
        <lane id=":C4_18_0" index="0" speed="9.26" length="14.34" shape="320.89,634.56 320.85,634.85 318.60,638.60 314.85,640.85 309.60,641.60"/>
    </edge>
    <edge id=":C4_12" function="internal">
        <lane id=":C4_12_0" index="0" speed="6.51" length="9.03" shape="309.60,635.20 312.05,634.85 313.80,633.80 314.85,632.05 315.20,629.60"/>
    </edge>
    <edge id=":C4_13" function="internal">
        <lane id=":C4_13_0" index="0" speed="13.89" length="20.80" shape="309.60,635.20 330.40,635.20"/>
        <lane id=":C4_13_1" index="1" speed="13.89" length="20.80" shape="309.60,638.40 330.40,638.40"/>
    </edge>
    <edge id=":C4_15" function="internal">
        <lane id=":C4_15_0" index="0" speed="9.26" length="5.01" shape="309.60,638.40 314.56,639.11"/>
    </edge>
    <edge id=":C4_19" function="internal">
        <lane id=":C4_19_0" index="0" speed="9.26" length="14.34" shape="314.56,639.11 314.85,639.15 318.60,641.40 320.85,645.15 321.60,650.40"/>
    </edge>
    <edge id=":C5_0" function="internal">
        <lane id=":C5_0_0" index="0" speed="6.51" length="9.03" shape="315.20,810.40 314.85,807.95 313.80,806.20 312.05,805.15 309.60,804.80"/>
    </edge>
    <edge id=":C5_1" function="internal">
        <lane id=":C5_1_0" index="0" speed="13.89" length="20.80" shape="315.20,810.40 315.20,789.60"/>
        <lane id=":C5_1_1" index="1" speed="13.89" length="20.80" shape="318.40,810.40 318.40,789.60"/>
    </edge>
    <edge id=":C5_3" function="internal">
        <lane id=":C5_3_0" index="0" speed="9.26" length="5.01" shape="318.40,810.40 319.11,805.44"/>
    </edge>
    <edge id=":C5_16" function="internal">
        <lane id=":C5_16_0" index="0" speed="9.26" length="14.34" shape="319.11,805.44 319.15,805.15 321.40,801.40 325.15,799.15 330.40,798.40"/>
    </edge>
    <edge id=":C5_4" function="internal">
        <lane id=":C5_4_0" index="0" speed="6.51" length="9.03" shape="330.40,804.80 327.95,805.15 326.20,806.20 325.15,807.95 324.80,810.40"/>
    </edge>
    <edge id=":C5_5" function="internal">
        <lane id=":C5_5_0" index="0" speed="13.89" length="20.80" shape="330.40,804.80 309.60,804.80"/>
        <lane id=":C5_5_1" index="1" speed="13.89" length="20.80" shape="330.40,801.60 309.60,801.60"/>
    </edge>
    <edge id=":C5_7" function="internal">
        <lane id=":C5_7_0" index="0" speed="9.26" length="5.01" shape="330.40,801.60 325.44,800.89"/>
    </edge>
    <edge id=":C5_17" function="internal">
        <lane id=":C5_17_0" index="0" speed="9.26" length="14.34" shape="325.44,800.89 325.15,800.85 321.40,798.60 319.15,794.85 318.40,789.60"/>
    </edge>
    <edge id=":C5_8" function="internal">
        <lane id=":C5_8_0" index="0" speed="6.51" length="9.03" shape="324.80,789.60 325.15,792.05 326.20,793.80 327.95,794.85 330.40,795.20"/>
    </edge>
    <edge id=":C5_9" function="internal">
        <lane id=":C5_9_0" index="0" speed="13.89" length="20.80" shape="324.80,789.60 324.80,810.40"/>
        <lane id=":C5_9_1" index="1" speed="13.89" length="20.80" shape="321.60,789.60 321.60,810.40"/>
    </edge>
    <edge id=":C5_11" function="internal">
        <lane id=":C5_11_0" index="0" speed="9.26" length="5.01" shape="321.60,789.60 320.89,794.56"/>
    </edge>
    <edge id=":C5_18" function="internal">
        <lane id=":C5_18_0" index="0" speed="9.26" length="14.34" shape="320.89,794.56 320.85,794.85 318.60,798.60 314.85,800.85 309.60,801.60"/>
    </edge>
    <edge id=":C5_12" function="internal">
        <lane id=":C5_12_0" index="0" speed="6.51" length="9.03" shape="309.60,795.20 312.05,794.85 313.80,793.80 314.85,792.05 315.20,789.60"/>
    </edge>
    <edge id=":C5_13" function="internal">
        <lane id=":C5_13_0" index="0" speed="13.89" length="20.80" shape="309.60,795.20 330.40,795.20"/>
        <lane id=":C5_13_1" index="1" speed="13.89" length="20.80" shape="309.60,798.40 330.40,798.40"/>
    </edge>
    <edge id=":C5_15" function="internal">
        <lane id=":C5_15_0" index="0" speed="9.26" length="5.01" shape="309.60,798.40 314.56,799.11"/>
    </edge>
    <edge id=":C5_19" function="internal">
        <lane id=":C5_19_0" index="0" speed="9.26" length="14.34" shape="314.56,799.11 314.85,799.15 318.60,801.40 320.85,805.15 321.60,810.40"/>
    </edge>
    <edge id=":C6_0" function="internal">
        <lane id=":C6_0_0" index="0" speed="13.89" length="20.80" shape="330.40,964.80 309.60,964.80"/>
        <lane id=":C6_0_1" index="1" speed="13.89" length="20.80" shape="330.40,961.60 309.60,961.60"/>
    </edge>
    <edge id=":C6_2" function="internal">
        <lane id=":C6_2_0" index="0" speed="9.26" length="5.01" shape="330.40,961.60 325.44,960.89"/>
    </edge>
    <edge id=":C6_9" function="internal">
        <lane id=":C6_9_0" index="0" speed="9.26" length="14.34" shape="325.44,960.89 325.15,960.85 321.40,958.60 319.15,954.85 318.40,949.60"/>
    </edge>
    <edge id=":C6_3" function="internal">
        <lane id=":C6_3_0" index="0" speed="6.51" length="9.03" shape="324.80,949.60 325.15,952.05 326.20,953.80 327.95,954.85 330.40,955.20"/>
        <lane id=":C6_3_1" index="1" speed="8.00" length="14.19" shape="321.60,949.60 322.15,953.45 323.80,956.20 326.55,957.85 330.40,958.40"/>
    </edge>
    <edge id=":C6_5" function="internal">
        <lane id=":C6_5_0" index="0" speed="9.26" length="19.35" shape="321.60,949.60 320.85,954.85 318.60,958.60 314.85,960.85 309.60,961.60"/>
    </edge>
    <edge id=":C6_6" function="internal">
        <lane id=":C6_6_0" index="0" speed="6.51" length="9.03" shape="309.60,955.20 312.05,954.85 313.80,953.80 314.85,952.05 315.20,949.60"/>
    </edge>
    <edge id=":C6_7" function="internal">
        <lane id=":C6_7_0" index="0" speed="13.89" length="20.80" shape="309.60,955.20 330.40,955.20"/>
        <lane id=":C6_7_1" index="1" speed="13.89" length="20.80" shape="309.60,958.40 330.40,958.40"/>
    </edge>
    <edge id=":D0_0" function="internal">
        <lane id=":D0_0_0" index="0" speed="6.51" length="9.03" shape="475.20,10.40 474.85,7.95 473.80,6.20 472.05,5.15 469.60,4.80"/>
        <lane id=":D0_0_1" index="1" speed="8.00" length="14.19" shape="478.40,10.40 477.85,6.55 476.20,3.80 473.45,2.15 469.60,1.60"/>
    </edge>
    <edge id=":D0_2" function="internal">
        <lane id=":D0_2_0" index="0" speed="9.26" length="19.35" shape="478.40,10.40 479.15,5.15 481.40,1.40 485.15,-0.85 490.40,-1.60"/>
    </edge>
    <edge id=":D0_3" function="internal">
        <lane id=":D0_3_0" index="0" speed="6.51" length="9.03" shape="490.40,4.80 487.95,5.15 486.20,6.20 485.15,7.95 484.80,10.40"/>
    </edge>
    <edge id=":D0_4" function="internal">
        <lane id=":D0_4_0" index="0" speed="13.89" length="20.80" shape="490.40,4.80 469.60,4.80"/>
        <lane id=":D0_4_1" index="1" speed="13.89" length="20.80" shape="490.40,1.60 469.60,1.60"/>
    </edge>
    <edge id=":D0_6" function="internal">
        <lane id=":D0_6_0" index="0" speed="13.89" length="20.80" shape="469.60,-4.80 490.40,-4.80"/>
        <lane id=":D0_6_1" index="1" speed="13.89" length="20.80" shape="469.60,-1.60 490.40,-1.60"/>
    </edge>
    <edge id=":D0_8" function="internal">
        <lane id=":D0_8_0" index="0" speed="9.26" length="5.01" shape="469.60,-1.60 474.56,-0.89"/>
    </edge>
    <edge id=":D0_9" function="internal">
        <lane id=":D0_9_0" index="0" speed="9.26" length="14.34" shape="474.56,-0.89 474.85,-0.85 478.60,1.40 480.85,5.15 481.60,10.40"/>
    </edge>
    <edge id=":D1_0" function="internal">
        <lane id=":D1_0_0" index="0" speed="6.51" length="9.03" shape="475.20,170.40 474.85,167.95 473.80,166.20 472.05,165.15 469.60,164.80"/>
    </edge>
    <edge id=":D1_1" function="internal">
        <lane id=":D1_1_0" index="0" speed="13.89" length="20.80" shape="475.20,170.40 475.20,149.60"/>
        <lane id=":D1_1_1" index="1" speed="13.89" length="20.80" shape="478.40,170.40 478.40,149.60"/>
    </edge>
    <edge id=":D1_3" function="internal">
        <lane id=":D1_3_0" index="0" speed="9.26" length="5.01" shape="478.40,170.40 479.11,165.44"/>
    </edge>
    <edge id=":D1_16" function="internal">
        <lane id=":D1_16_0" index="0" speed="9.26" length="14.34" shape="479.11,165.44 479.15,165.15 481.40,161.40 485.15,159.15 490.40,158.40"/>
    </edge>
    <edge id=":D1_4" function="internal">
        <lane id=":D1_4_0" index="0" speed="6.51" length="9.03" shape="490.40,164.80 487.95,165.15 486.20,166.20 485.15,167.95 484.80,170.40"/>
    </edge>
    <edge id=":D1_5" function="internal">
        <lane id=":D1_5_0" index="0" speed="13.89" length="20.80" shape="490.40,164.80 469.60,164.80"/>
        <lane id=":D1_5_1" index="1" speed="13.89" length="20.80" shape="490.40,161.60 469.60,161.60"/>
    </edge>
    <edge id=":D1_7" function="internal">
        <lane id=":D1_7_0" index="0" speed="9.26" length="5.01" shape="490.40,161.60 485.44,160.89"/>
    </edge>
    <edge id=":D1_17" function="internal">
        <lane id=":D1_17_0" index="0" speed="9.26" length="14.34" shape="485.44,160.89 485.15,160.85 481.40,158.60 479.15,154.85 478.40,149.60"/>
    </edge>
    <edge id=":D1_8" function="internal">
        <lane id=":D1_8_0" index="0" speed="6.51" length="9.03" shape="484.80,149.60 485.15,152.05 486.20,153.80 487.95,154.85 490.40,155.20"/>
    </edge>
    <edge id=":D1_9" function="internal">
        <lane id=":D1_9_0" index="0" speed="13.89" length="20.80" shape="484.80,149.60 484.80,170.40"/>
        <lane id=":D1_9_1" index="1" speed="13.89" length="20.80" shape="481.60,149.60 481.60,170.40"/>
    </edge>
    <edge id=":D1_11" function="internal">
        <lane id=":D1_11_0" index="0" speed="9.26" length="5.01" shape="481.60,149.60 480.89,154.56"/>
    </edge>
    <edge id=":D1_18" function="internal">
        <lane id=":D1_18_0" index="0" speed="9.26" length="14.34" shape="480.89,154.56 480.85,154.85 478.60,158.60 474.85,160.85 469.60,161.60"/>
    </edge>
    <edge id=":D1_12" function="internal">
        <lane id=":D1_12_0" index="0" speed="6.51" length="9.03" shape="469.60,155.20 472.05,154.85 473.80,153.80 474.85,152.05 475.20,149.60"/>
    </edge>
    <edge id=":D1_13" function="internal">
        <lane id=":D1_13_0" index="0" speed="13.89" length="20.80" shape="469.60,155.20 490.40,155.20"/>
        <lane id=":D1_13_1" index="1" speed="13.89" length="20.80" shape="469.60,158.40 490.40,158.40"/>
    </edge>
    <edge id=":D1_15" function="internal">
        <lane id=":D1_15_0" index="0" speed="9.26" length="5.01" shape="469.60,158.40 474.56,159.11"/>
    </edge>
    <edge id=":D1_19" function="internal">
        <lane id=":D1_19_0" index="0" speed="9.26" length="14.34" shape="474.56,159.11 474.85,159.15 478.60,161.40 480.85,165.15 481.60,170.40"/>
    </edge>
    <edge id=":D2_0" function="internal">
        <lane id=":D2_0_0" index="0" speed="6.51" length="9.03" shape="475.20,330.40 474.85,327.95 473.80,326.20 472.05,325.15 469.60,324.80"/>
    </edge>
    <edge id=":D2_1" function="internal">
        <lane id=":D2_1_0" index="0" speed="13.89" length="20.80" shape="475.20,330.40 475.20,309.60"/>
        <lane id=":D2_1_1" index="1" speed="13.89" length="20.80" shape="478.40,330.40 478.40,309.60"/>
    </edge>
    <edge id=":D2_3" function="internal">
        <lane id=":D2_3_0" index="0" speed="9.26" length="5.01" shape="478.40,330.40 479.11,325.44"/>
    </edge>
    <edge id=":D2_16" function="internal">
        <lane id=":D2_16_0" index="0" speed="9.26" length="14.34" shape="479.11,325.44 479.15,325.15 481.40,321.40 485.15,319.15 490.40,318.40"/>
    </edge>
    <edge id=":D2_4" function="internal">
        <lane id=":D2_4_0" index="0" speed="6.51" length="9.03" shape="490.40,324.80 487.95,325.15 486.20,326.20 485.15,327.95 484.80,330.40"/>
    </edge>
    <edge id=":D2_5" function="internal">
        <lane id=":D2_5_0" index="0" speed="13.89" length="20.80" shape="490.40,324.80 469.60,324.80"/>
        <lane id=":D2_5_1" index="1" speed="13.89" length="20.80" shape="490.40,321.60 469.60,321.60"/>
    </edge>
    <edge id=":D2_7" function="internal">
        <lane id=":D2_7_0" index="0" speed="9.26" length="5.01" shape="490.40,321.60 485.44,320.89"/>
    </edge>
    <edge id=":D2_17" function="internal">
        <lane id=":D2_17_0" index="0" speed="9.26" length="14.34" shape="485.44,320.89 485.15,320.85 481.40,318.60 479.15,314.85 478.40,309.60"/>
    </edge>
    <edge id=":D2_8" function="internal">
        <lane id=":D2_8_0" index="0" speed="6.51" length="9.03" shape="484.80,309.60 485.15,312.05 486.20,313.80 487.95,314.85 490.40,315.20"/>
    </edge>
    <edge id=":D2_9" function="internal">
        <lane id=":D2_9_0" index="0" speed="13.89" length="20.80" shape="484.80,309.60 484.80,330.40"/>
        <lane id=":D2_9_1" index="1" speed="13.89" length="20.80" shape="481.60,309.60 481.60,330.40"/>
    </edge>
    <edge id=":D2_11" function="internal">
        <lane id=":D2_11_0" index="0" speed="9.26" length="5.01" shape="481.60,309.60 480.89,314.56"/>
    </edge>
    <edge id=":D2_18" function="internal">
        <lane id=":D2_18_0" index="0" speed="9.26" length="14.34" shape="480.89,314.56 480.85,314.85 478.60,318.60 474.85,320.85 469.60,321.60"/>
    </edge>
    <edge id=":D2_12" function="internal">
        <lane id=":D2_12_0" index="0" speed="6.51" length="9.03" shape="469.60,315.20 472.05,314.85 473.80,313.80 474.85,312.05 475.20,309.60"/>
    </edge>
    <edge id=":D2_13" function="internal">
        <lane id=":D2_13_0" index="0" speed="13.89" length="20.80" shape="469.60,315.20 490.40,315.20"/>
        <lane id=":D2_13_1" index="1" speed="13.89" length="20.80" shape="469.60,318.40 490.40,318.40"/>
    </edge>
    <edge id=":D2_15" function="internal">
        <lane id=":D2_15_0" index="0" speed="9.26" length="5.01" shape="469.60,318.40 474.56,319.11"/>
    </edge>
    <edge id=":D2_19" function="internal">
        <lane id=":D2_19_0" index="0" speed="9.26" length="14.34" shape="474.56,319.11 474.85,319.15 478.60,321.40 480.85,325.15 481.60,330.40"/>
    </edge>
    <edge id=":D3_0" function="internal">
        <lane id=":D3_0_0" index="0" speed="6.51" length="9.03" shape="475.20,490.40 474.85,487.95 473.80,486.20 472.05,485.15 469.60,484.80"/>
    </edge>
    <edge id=":D3_1" function="internal">
        <lane id=":D3_1_0" index="0" speed="13.89" length="20.80" shape="475.20,490.40 475.20,469.60"/>
        <lane id=":D3_1_1" index="1" speed="13.89" length="20.80" shape="478.40,490.40 478.40,469.60"/>
    </edge>
    <edge id=":D3_3" function="internal">
        <lane id=":D3_3_0" index="0" speed="9.26" length="5.01" shape="478.40,490.40 479.11,485.44"/>
    </edge>
    <edge id=":D3_16" function="internal">
        <lane id=":D3_16_0" index="0" speed="9.26" length="14.34" shape="479.11,485.44 479.15,485.15 481.40,481.40 485.15,479.15 490.40,478.40"/>
    </edge>
    <edge id=":D3_4" function="internal">
        <lane id=":D3_4_0" index="0" speed="6.51" length="9.03" shape="490.40,484.80 487.95,485.15 486.20,486.20 485.15,487.95 484.80,490.40"/>
    </edge>
    <edge id=":D3_5" function="internal">
        <lane id=":D3_5_0" index="0" speed="13.89" length="20.80" shape="490.40,484.80 469.60,484.80"/>
        <lane id=":D3_5_1" index="1" speed="13.89" length="20.80" shape="490.40,481.60 469.60,481.60"/>
    </edge>
    <edge id=":D3_7" function="internal">
        <lane id=":D3_7_0" index="0" speed="9.26" length="5.01" shape="490.40,481.60 485.44,480.89"/>
    </edge>
    <edge id=":D3_17" function="internal">
        <lane id=":D3_17_0" index="0" speed="9.26" length="14.34" shape="485.44,480.89 485.15,480.85 481.40,478.60 479.15,474.85 478.40,469.60"/>
    </edge>
    <edge id=":D3_8" function="internal">
        <lane id=":D3_8_0" index="0" speed="6.51" length="9.03" shape="484.80,469.60 485.15,472.05 486.20,473.80 487.95,474.85 490.40,475.20"/>
    </edge>
    <edge id=":D3_9" function="internal">
        <lane id=":D3_9_0" index="0" speed="13.89" length="20.80" shape="484.80,469.60 484.80,490.40"/>
        <lane id=":D3_9_1" index="1" speed="13.89" length="20.80" shape="481.60,469.60 481.60,490.40"/>
    </edge>
    <edge id=":D3_11" function="internal">
        <lane id=":D3_11_0" index="0" speed="9.26" length="5.01" shape="481.60,469.60 480.89,474.56"/>
    </edge>
    <edge id=":D3_18" function="internal">
        <lane id=":D3_18_0" index="0" speed="9.26" length="14.34" shape="480.89,474.56 480.85,474.85 478.60,478.60 474.85,480.85 469.60,481.60"/>
    </edge>
    <edge id=":D3_12" function="internal">
        <lane id=":D3_12_0" index="0" speed="6.51" length="9.03" shape="469.60,475.20 472.05,474.85 473.80,473.80 474.85,472.05 475.20,469.60"/>
    </edge>
    <edge id=":D3_13" function="internal">
        <lane id=":D3_13_0" index="0" speed="13.89" length="20.80" shape="469.60,475.20 490.40,475.20"/>
        <lane id=":D3_13_1" index="1" speed="13.89" length="20.80" shape="469.60,478.40 490.40,478.40"/>
    </edge>
    <edge id=":D3_15" function="internal">
        <lane id=":D3_15_0" index="0" speed="9.26" length="5.01" shape="469.60,478.40 474.56,479.11"/>
    </edge>
    <edge id=":D3_19" function="internal">
        <lane id=":D3_19_0" index="0" speed="9.26" length="14.34" shape="474.56,479.11 474.85,479.15 478.60,481.40 480.85,485.15 481.60,490.40"/>
    </edge>
    <edge id=":D4_0" function="internal">
        <lane id=":D4_0_0" index="0" speed="6.51" length="9.03" shape="475.20,650.40 474.85,647.95 473.80,646.20 472.05,645.15 469.60,644.80"/>
    </edge>
    <edge id=":D4_1" function="internal">
        <lane id=":D4_1_0" index="0" speed="13.89" length="20.80" shape="475.20,650.40 475.20,629.60"/>
        <lane id=":D4_1_1" index="1" speed="13.89" length="20.80" shape="478.40,650.40 478.40,629.60"/>
    </edge>
    <edge id=":D4_3" function="internal">
        <lane id=":D4_3_0" index="0" speed="9.26" length="5.01" shape="478.40,650.40 479.11,645.44"/>
    </edge>
    <edge id=":D4_16" function="internal">
        <lane id=":D4_16_0" index="0" speed="9.26" length="14.34" shape="479.11,645.44 479.15,645.15 481.40,641.40 485.15,639.15 490.40,638.40"/>
    </edge>
    <edge id=":D4_4" function="internal">
        <lane id=":D4_4_0" index="0" speed="6.51" length="9.03" shape="490.40,644.80 487.95,645.15 486.20,646.20 485.15,647.95 484.80,650.40"/>
    </edge>
    <edge id=":D4_5" function="internal">
        <lane id=":D4_5_0" index="0" speed="13.89" length="20.80" shape="490.40,644.80 469.60,644.80"/>
        <lane id=":D4_5_1" index="1" speed="13.89" length="20.80" shape="490.40,641.60 469.60,641.60"/>
    </edge>
    <edge id=":D4_7" function="internal">
        <lane id=":D4_7_0" index="0" speed="9.26" length="5.01" shape="490.40,641.60 485.44,640.89"/>
    </edge>
    <edge id=":D4_17" function="internal">
        <lane id=":D4_17_0" index="0" speed="9.26" length="14.34" shape="485.44,640.89 485.15,640.85 481.40,638.60 479.15,634.85 478.40,629.60"/>
    </edge>
    <edge id=":D4_8" function="internal">
        <lane id=":D4_8_0" index="0" speed="6.51" length="9.03" shape="484.80,629.60 485.15,632.05 486.20,633.80 487.95,634.85 490.40,635.20"/>
    </edge>
    <edge id=":D4_9" function="internal">
        <lane id=":D4_9_0" index="0" speed="13.89" length="20.80" shape="484.80,629.60 484.80,650.40"/>
        <lane id=":D4_9_1" index="1" speed="13.89" length="20.80" shape="481.60,629.60 481.60,650.40"/>
    </edge>
    <edge id=":D4_11" function="internal">
        <lane id=":D4_11_0" index="0" speed="9.26" length="5.01" shape="481.60,629.60 480.89,634.56"/>
    </edge>
    <edge id=":D4_18" function="internal">
        <lane id=":D4_18_0" index="0" speed="9.26" length="14.34" shape="480.89,634.56 480.85,634.85 478.60,638.60 474.85,640.85 469.60,641.60"/>
    </edge>
    <edge id=":D4_12" function="internal">
        <lane id=":D4_12_0" index="0" speed="6.51" length="9.03" shape="469.60,635.20 472.05,634.85 473.80,633.80 474.85,632.05 475.20,629.60"/>
    </edge>
    <edge id=":D4_13" function="internal">
        <lane id=":D4_13_0" index="0" speed="13.89" length="20.80" shape="469.60,635.20 490.40,635.20"/>
        <lane id=":D4_13_1" index="1" speed="13.89" length="20.80" shape="469.60,638.40 490.40,638.40"/>
    </edge>
    <edge id=":D4_15" function="internal">
        <lane id=":D4_15_0" index="0" speed="9.26" length="5.01" shape="469.60,638.40 474.56,639.11"/>
    </edge>
    <edge id=":D4_19" function="internal">
        <lane id=":D4_19_0" index="0" speed="9.26" length="14.34" shape="474.56,639.11 474.85,639.15 478.60,641.40 480.85,645.15 481.60,650.40"/>
    </edge>
    <edge id=":D5_0" function="internal">
        <lane id=":D5_0_0" index="0" speed="6.51" length="9.03" shape="475.20,810.40 474.85,807.95 473.80,806.20 472.05,805.15 469.60,804.80"/>
    </edge>
    <edge id=":D5_1" function="internal">
        <lane id=":D5_1_0" index="0" speed="13.89" length="20.80" shape="475.20,810.40 475.20,789.60"/>
        <lane id=":D5_1_1" index="1" speed="13.89" length="20.80" shape="478.40,810.40 478.40,789.60"/>
    </edge>
    <edge id=":D5_3" function="internal">
        <lane id=":D5_3_0" index="0" speed="9.26" length="5.01" shape="478.40,810.40 479.11,805.44"/>
    </edge>
    <edge id=":D5_16" function="internal">
        <lane id=":D5_16_0" index="0" speed="9.26" length="14.34" shape="479.11,805.44 479.15,805.15 481.40,801.40 485.15,799.15 490.40,798.40"/>
    </edge>
    <edge id=":D5_4" function="internal">
        <lane id=":D5_4_0" index="0" speed="6.51" length="9.03" shape="490.40,804.80 487.95,805.15 486.20,806.20 485.15,807.95 484.80,810.40"/>
    </edge>
    <edge id=":D5_5" function="internal">
        <lane id=":D5_5_0" index="0" speed="13.89" length="20.80" shape="490.40,804.80 469.60,804.80"/>
        <lane id=":D5_5_1" index="1" speed="13.89" length="20.80" shape="490.40,801.60 469.60,801.60"/>
    </edge>
    <edge id=":D5_7" function="internal">
        <lane id=":D5_7_0" index="0" speed="9.26" length="5.01" shape="490.40,801.60 485.44,800.89"/>
    </edge>
    <edge id=":D5_17" function="internal">
        <lane id=":D5_17_0" index="0" speed="9.26" length="14.34" shape="485.44,800.89 485.15,800.85 481.40,798.60 479.15,794.85 478.40,789.60"/>
    </edge>
    <edge id=":D5_8" function="internal">
        <lane id=":D5_8_0" index="0" speed="6.51" length="9.03" shape="484.80,789.60 485.15,792.05 486.20,793.80 487.95,794.85 490.40,795.20"/>
    </edge>
    <edge id=":D5_9" function="internal">
        <lane id=":D5_9_0" index="0" speed="13.89" length="20.80" shape="484.80,789.60 484.80,810.40"/>
        <lane id=":D5_9_1" index="1" speed="13.89" length="20.80" shape="481.60,789.60 481.60,810.40"/>
    </edge>
    <edge id=":D5_11" function="internal">
        <lane id=":D5_11_0" index="0" speed="9.26" length="5.01" shape="481.60,789.60 480.89,794.56"/>
    </edge>
    <edge id=":D5_18" function="internal">
        <lane id=":D5_18_0" index="0" speed="9.26" length="14.34" shape="480.89,794.56 480.85,794.85 478.60,798.60 474.85,800.85 469.60,801.60"/>
    </edge>
    <edge id=":D5_12" function="internal">
        <lane id=":D5_12_0" index="0" speed="6.51" length="9.03" shape="469.60,795.20 472.05,794.85 473.80,793.80 474.85,792.05 475.20,789.60"/>
    </edge>
    <edge id=":D5_13" function="internal">
        <lane id=":D5_13_0" index="0" speed="13.89" length="20.80" shape="469.60,795.20 490.40,795.20"/>
        <lane id=":D5_13_1" index="1" speed="13.89" length="20.80" shape="469.60,798.40 490.40,798.40"/>
    </edge>
    <edge id=":D5_15" function="internal">
        <lane id=":D5_15_0" index="0" speed="9.26" length="5.01" shape="469.60,798.40 474.56,799.11"/>
    </edge>
    <edge id=":D5_19" function="internal">
        <lane id=":D5_19_0" index="0" speed="9.26" length="14.34" shape="474.56,799.11 474.85,799.15 478.60,801.40 480.85,805.15 481.60,810.40"/>
    </edge>
    <edge id=":D6_0" function="internal">
        <lane id=":D6_0_0" index="0" speed="13.89" length="20.80" shape="490.40,964.80 469.60,964.80"/>
        <lane id=":D6_0_1" index="1" speed="13.89" length="20.80" shape="490.40,961.60 469.60,961.60"/>
    </edge>
    <edge id=":D6_2" function="internal">
        <lane id=":D6_2_0" index="0" speed="9.26" length="5.01" shape="490.40,961.60 485.44,960.89"/>
    </edge>
    <edge id=":D6_9" function="internal">
        <lane id=":D6_9_0" index="0" speed="9.26" length="14.34" shape="485.44,960.89 485.15,960.85 481.40,958.60 479.15,954.85 478.40,949.60"/>
    </edge>
    <edge id=":D6_3" function="internal">
        <lane id=":D6_3_0" index="0" speed="6.51" length="9.03" shape="484.80,949.60 485.15,952.05 486.20,953.80 487.95,954.85 490.40,955.20"/>
        <lane id=":D6_3_1" index="1" speed="8.00" length="14.19" shape="481.60,949.60 482.15,953.45 483.80,956.20 486.55,957.85 490.40,958.40"/>
    </edge>
    <edge id=":D6_5" function="internal">
        <lane id=":D6_5_0" index="0" speed="9.26" length="19.35" shape="481.60,949.60 480.85,954.85 478.60,958.60 474.85,960.85 469.60,961.60"/>
    </edge>
    <edge id=":D6_6" function="internal">
        <lane id=":D6_6_0" index="0" speed="6.51" length="9.03" shape="469.60,955.20 472.05,954.85 473.80,953.80 474.85,952.05 475.20,949.60"/>
    </edge>
    <edge id=":D6_7" function="internal">
        <lane id=":D6_7_0" index="0" speed="13.89" length="20.80" shape="469.60,955.20 490.40,955.20"/>
        <lane id=":D6_7_1" index="1" speed="13.89" length="20.80" shape="469.60,958.40 490.40,958.40"/>
    </edge>
    <edge id=":E0_0" function="internal">
        <lane id=":E0_0_0" index="0" speed="6.51" length="9.03" shape="635.20,10.40 634.85,7.95 633.80,6.20 632.05,5.15 629.60,4.80"/>
        <lane id=":E0_0_1" index="1" speed="8.00" length="14.19" shape="638.40,10.40 637.85,6.55 636.20,3.80 633.45,2.15 629.60,1.60"/>
    </edge>
    <edge id=":E0_2" function="internal">
        <lane id=":E0_2_0" index="0" speed="9.26" length="19.35" shape="638.40,10.40 639.15,5.15 641.40,1.40 645.15,-0.85 650.40,-1.60"/>
    </edge>
    <edge id=":E0_3" function="internal">
        <lane id=":E0_3_0" index="0" speed="6.51" length="9.03" shape="650.40,4.80 647.95,5.15 646.20,6.20 645.15,7.95 644.80,10.40"/>
    </edge>
    <edge id=":E0_4" function="internal">
        <lane id=":E0_4_0" index="0" speed="13.89" length="20.80" shape="650.40,4.80 629.60,4.80"/>
        <lane id=":E0_4_1" index="1" speed="13.89" length="20.80" shape="650.40,1.60 629.60,1.60"/>
    </edge>
    <edge id=":E0_6" function="internal">
        <lane id=":E0_6_0" index="0" speed="13.89" length="20.80" shape="629.60,-4.80 650.40,-4.80"/>
        <lane id=":E0_6_1" index="1" speed="13.89" length="20.80" shape="629.60,-1.60 650.40,-1.60"/>
    </edge>
    <edge id=":E0_8" function="internal">
        <lane id=":E0_8_0" index="0" speed="9.26" length="5.01" shape="629.60,-1.60 634.56,-0.89"/>
    </edge>
    <edge id=":E0_9" function="internal">
        <lane id=":E0_9_0" index="0" speed="9.26" length="14.34" shape="634.56,-0.89 634.85,-0.85 638.60,1.40 640.85,5.15 641.60,10.40"/>
    </edge>
    <edge id=":E1_0" function="internal">
        <lane id=":E1_0_0" index="0" speed="6.51" length="9.03" shape="635.20,170.40 634.85,167.95 633.80,166.20 632.05,165.15 629.60,164.80"/>
    </edge>
    <edge id=":E1_1" function="internal">
        <lane id=":E1_1_0" index="0" speed="13.89" length="20.80" shape="635.20,170.40 635.20,149.60"/>
        <lane id=":E1_1_1" index="1" speed="13.89" length="20.80" shape="638.40,170.40 638.40,149.60"/>
    </edge>
    <edge id=":E1_3" function="internal">
        <lane id=":E1_3_0" index="0" speed="9.26" length="5.01" shape="638.40,170.40 639.11,165.44"/>
    </edge>
    <edge id=":E1_16" function="internal">
        <lane id=":E1_16_0" index="0" speed="9.26" length="14.34" shape="639.11,165.44 639.15,165.15 641.40,161.40 645.15,159.15 650.40,158.40"/>
    </edge>
    <edge id=":E1_4" function="internal">
        <lane id=":E1_4_0" index="0" speed="6.51" length="9.03" shape="650.40,164.80 647.95,165.15 646.20,166.20 645.15,167.95 644.80,170.40"/>
    </edge>
    <edge id=":E1_5" function="internal">
        <lane id=":E1_5_0" index="0" speed="13.89" length="20.80" shape="650.40,164.80 629.60,164.80"/>
        <lane id=":E1_5_1" index="1" speed="13.89" length="20.80" shape="650.40,161.60 629.60,161.60"/>
    </edge>
    <edge id=":E1_7" function="internal">
        <lane id=":E1_7_0" index="0" speed="9.26" length="5.01" shape="650.40,161.60 645.44,160.89"/>
    </edge>
    <edge id=":E1_17" function="internal">
        <lane id=":E1_17_0" index="0" speed="9.26" length="14.34" shape="645.44,160.89 645.15,160.85 641.40,158.60 639.15,154.85 638.40,149.60"/>
    </edge>
    <edge id=":E1_8" function="internal">
        <lane id=":E1_8_0" index="0" speed="6.51" length="9.03" shape="644.80,149.60 645.15,152.05 646.20,153.80 647.95,154.85 650.40,155.20"/>
    </edge>
    <edge id=":E1_9" function="internal">
        <lane id=":E1_9_0" index="0" speed="13.89" length="20.80" shape="644.80,149.60 644.80,170.40"/>
        <lane id=":E1_9_1" index="1" speed="13.89" length="20.80" shape="641.60,149.60 641.60,170.40"/>
    </edge>
    <edge id=":E1_11" function="internal">
        <lane id=":E1_11_0" index="0" speed="9.26" length="5.01" shape="641.60,149.60 640.89,154.56"/>
    </edge>
    <edge id=":E1_18" function="internal">
        <lane id=":E1_18_0" index="0" speed="9.26" length="14.34" shape="640.89,154.56 640.85,154.85 638.60,158.60 634.85,160.85 629.60,161.60"/>
    </edge>
    <edge id=":E1_12" function="internal">
        <lane id=":E1_12_0" index="0" speed="6.51" length="9.03" shape="629.60,155.20 632.05,154.85 633.80,153.80 634.85,152.05 635.20,149.60"/>
    </edge>
    <edge id=":E1_13" function="internal">
        <lane id=":E1_13_0" index="0" speed="13.89" length="20.80" shape="629.60,155.20 650.40,155.20"/>
        <lane id=":E1_13_1" index="1" speed="13.89" length="20.80" shape="629.60,158.40 650.40,158.40"/>
    </edge>
    <edge id=":E1_15" function="internal">
        <lane id=":E1_15_0" index="0" speed="9.26" length="5.01" shape="629.60,158.40 634.56,159.11"/>
    </edge>
    <edge id=":E1_19" function="internal">
        <lane id=":E1_19_0" index="0" speed="9.26" length="14.34" shape="634.56,159.11 634.85,159.15 638.60,161.40 640.85,165.15 641.60,170.40"/>
    </edge>
    <edge id=":E2_0" function="internal">
        <lane id=":E2_0_0" index="0" speed="6.51" length="9.03" shape="635.20,330.40 634.85,327.95 633.80,326.20 632.05,325.15 629.60,324.80"/>
    </edge>
    <edge id=":E2_1" function="internal">
        <lane id=":E2_1_0" index="0" speed="13.89" length="20.80" shape="635.20,330.40 635.20,309.60"/>
        <lane id=":E2_1_1" index="1" speed="13.89" length="20.80" shape="638.40,330.40 638.40,309.60"/>
    </edge>
    <edge id=":E2_3" function="internal">
        <lane id=":E2_3_0" index="0" speed="9.26" length="5.01" shape="638.40,330.40 639.11,325.44"/>
    </edge>
    <edge id=":E2_16" function="internal">
        <lane id=":E2_16_0" index="0" speed="9.26" length="14.34" shape="639.11,325.44 639.15,325.15 641.40,321.40 645.15,319.15 650.40,318.40"/>
    </edge>
    <edge id=":E2_4" function="internal">
        <lane id=":E2_4_0" index="0" speed="6.51" length="9.03" shape="650.40,324.80 647.95,325.15 646.20,326.20 645.15,327.95 644.80,330.40"/>
    </edge>
    <edge id=":E2_5" function="internal">
        <lane id=":E2_5_0" index="0" speed="13.89" length="20.80" shape="650.40,324.80 629.60,324.80"/>
        <lane id=":E2_5_1" index="1" speed="13.89" length="20.80" shape="650.40,321.60 629.60,321.60"/>
    </edge>
    <edge id=":E2_7" function="internal">
        <lane id=":E2_7_0" index="0" speed="9.26" length="5.01" shape="650.40,321.60 645.44,320.89"/>
    </edge>
    <edge id=":E2_17" function="internal">
        <lane id=":E2_17_0" index="0" speed="9.26" length="14.34" shape="645.44,320.89 645.15,320.85 641.40,318.60 639.15,314.85 638.40,309.60"/>
    </edge>
    <edge id=":E2_8" function="internal">
        <lane id=":E2_8_0" index="0" speed="6.51" length="9.03" shape="644.80,309.60 645.15,312.05 646.20,313.80 647.95,314.85 650.40,315.20"/>
    </edge>
    <edge id=":E2_9" function="internal">
        <lane id=":E2_9_0" index="0" speed="13.89" length="20.80" shape="644.80,309.60 644.80,330.40"/>
        <lane id=":E2_9_1" index="1" speed="13.89" length="20.80" shape="641.60,309.60 641.60,330.40"/>
    </edge>
    <edge id=":E2_11" function="internal">
        <lane id=":E2_11_0" index="0" speed="9.26" length="5.01" shape="641.60,309.60 640.89,314.56"/>
    </edge>
    <edge id=":E2_18" function="internal">
        <lane id=":E2_18_0" index="0" speed="9.26" length="14.34" shape="640.89,314.56 640.85,314.85 638.60,318.60 634.85,320.85 629.60,321.60"/>
    </edge>
    <edge id=":E2_12" function="internal">
        <lane id=":E2_12_0" index="0" speed="6.51" length="9.03" shape="629.60,315.20 632.05,314.85 633.80,313.80 634.85,312.05 635.20,309.60"/>
    </edge>
    <edge id=":E2_13" function="internal">
        <lane id=":E2_13_0" index="0" speed="13.89" length="20.80" shape="629.60,315.20 650.40,315.20"/>
        <lane id=":E2_13_1" index="1" speed="13.89" length="20.80" shape="629.60,318.40 650.40,318.40"/>
    </edge>
    <edge id=":E2_15" function="internal">
        <lane id=":E2_15_0" index="0" speed="9.26" length="5.01" shape="629.60,318.40 634.56,319.11"/>
    </edge>
    <edge id=":E2_19" function="internal">
        <lane id=":E2_19_0" index="0" speed="9.26" length="14.34" shape="634.56,319.11 634.85,319.15 638.60,321.40 640.85,325.15 641.60,330.40"/>
    </edge>
    <edge id=":E3_0" function="internal">
        <lane id=":E3_0_0" index="0" speed="6.51" length="9.03" shape="635.20,490.40 634.85,487.95 633.80,486.20 632.05,485.15 629.60,484.80"/>
    </edge>
    <edge id=":E3_1" function="internal">
        <lane id=":E3_1_0" index="0" speed="13.89" length="20.80" shape="635.20,490.40 635.20,469.60"/>
        <lane id=":E3_1_1" index="1" speed="13.89" length="20.80" shape="638.40,490.40 638.40,469.60"/>
    </edge>
    <edge id=":E3_3" function="internal">
        <lane id=":E3_3_0" index="0" speed="9.26" length="5.01" shape="638.40,490.40 639.11,485.44"/>
    </edge>
    <edge id=":E3_16" function="internal">
        <lane id=":E3_16_0" index="0" speed="9.26" length="14.34" shape="639.11,485.44 639.15,485.15 641.40,481.40 645.15,479.15 650.40,478.40"/>
    </edge>
    <edge id=":E3_4" function="internal">
        <lane id=":E3_4_0" index="0" speed="6.51" length="9.03" shape="650.40,484.80 647.95,485.15 646.20,486.20 645.15,487.95 644.80,490.40"/>
    </edge>
    <edge id=":E3_5" function="internal">
        <lane id=":E3_5_0" index="0" speed="13.89" length="20.80" shape="650.40,484.80 629.60,484.80"/>
        <lane id=":E3_5_1" index="1" speed="13.89" length="20.80" shape="650.40,481.60 629.60,481.60"/>
    </edge>
    <edge id=":E3_7" function="internal">
        <lane id=":E3_7_0" index="0" speed="9.26" length="5.01" shape="650.40,481.60 645.44,480.89"/>
    </edge>
    <edge id=":E3_17" function="internal">
        <lane id=":E3_17_0" index="0" speed="9.26" length="14.34" shape="645.44,480.89 645.15,480.85 641.40,478.60 639.15,474.85 638.40,469.60"/>
    </edge>
    <edge id=":E3_8" function="internal">
        <lane id=":E3_8_0" index="0" speed="6.51" length="9.03" shape="644.80,469.60 645.15,472.05 646.20,473.80 647.95,474.85 650.40,475.20"/>
    </edge>
    <edge id=":E3_9" function="internal">
        <lane id=":E3_9_0" index="0" speed="13.89" length="20.80" shape="644.80,469.60 644.80,490.40"/>
        <lane id=":E3_9_1" index="1" speed="13.89" length="20.80" shape="641.60,469.60 641.60,490.40"/>
    </edge>
    <edge id=":E3_11" function="internal">
        <lane id=":E3_11_0" index="0" speed="9.26" length="5.01" shape="641.60,469.60 640.89,474.56"/>
    </edge>
    <edge id=":E3_18" function="internal">
        <lane id=":E3_18_0" index="0" speed="9.26" length="14.34" shape="640.89,474.56 640.85,474.85 638.60,478.60 634.85,480.85 629.60,481.60"/>
    </edge>
    <edge id=":E3_12" function="internal">
        <lane id=":E3_12_0" index="0" speed="6.51" length="9.03" shape="629.60,475.20 632.05,474.85 633.80,473.80 634.85,472.05 635.20,469.60"/>
    </edge>
    <edge id=":E3_13" function="internal">
        <lane id=":E3_13_0" index="0" speed="13.89" length="20.80" shape="629.60,475.20 650.40,475.20"/>
        <lane id=":E3_13_1" index="1" speed="13.89" length="20.80" shape="629.60,478.40 650.40,478.40"/>
    </edge>
    <edge id=":E3_15" function="internal">
        <lane id=":E3_15_0" index="0" speed="9.26" length="5.01" shape="629.60,478.40 634.56,479.11"/>
    </edge>
    <edge id=":E3_19" function="internal">
        <lane id=":E3_19_0" index="0" speed="9.26" length="14.34" shape="634.56,479.11 634.85,479.15 638.60,481.40 640.85,485.15 641.60,490.40"/>
    </edge>
    <edge id=":E4_0" function="internal">
        <lane id=":E4_0_0" index="0" speed="6.51" length="9.03" shape="635.20,650.40 634.85,647.95 633.80,646.20 632.05,645.15 629.60,644.80"/>
    </edge>
    <edge id=":E4_1" function="internal">
        <lane id=":E4_1_0" index="0" speed="13.89" length="20.80" shape="635.20,650.40 635.20,629.60"/>
        <lane id=":E4_1_1" index="1" speed="13.89" length="20.80" shape="638.40,650.40 638.40,629.60"/>
    </edge>
    <edge id=":E4_3" function="internal">
        <lane id=":E4_3_0" index="0" speed="9.26" length="5.01" shape="638.40,650.40 639.11,645.44"/>
    </edge>
    <edge id=":E4_16" function="internal">
        <lane id=":E4_16_0" index="0" speed="9.26" length="14.34" shape="639.11,645.44 639.15,645.15 641.40,641.40 645.15,639.15 650.40,638.40"/>
    </edge>
    <edge id=":E4_4" function="internal">
        <lane id=":E4_4_0" index="0" speed="6.51" length="9.03" shape="650.40,644.80 647.95,645.15 646.20,646.20 645.15,647.95 644.80,650.40"/>
    </edge>
    <edge id=":E4_5" function="internal">
        <lane id=":E4_5_0" index="0" speed="13.89" length="20.80" shape="650.40,644.80 629.60,644.80"/>
        <lane id=":E4_5_1" index="1" speed="13.89" length="20.80" shape="650.40,641.60 629.60,641.60"/>
    </edge>
    <edge id=":E4_7" function="internal">
        <lane id=":E4_7_0" index="0" speed="9.26" length="5.01" shape="650.40,641.60 645.44,640.89"/>
    </edge>
    <edge id=":E4_17" function="internal">
        <lane id=":E4_17_0" index="0" speed="9.26" length="14.34" shape="645.44,640.89 645.15,640.85 641.40,638.60 639.15,634.85 638.40,629.60"/>
    </edge>
    <edge id=":E4_8" function="internal">
        <lane id=":E4_8_0" index="0" speed="6.51" length="9.03" shape="644.80,629.60 645.15,632.05 646.20,633.80 647.95,634.85 650.40,635.20"/>
    </edge>
    <edge id=":E4_9" function="internal">
        <lane id=":E4_9_0" index="0" speed="13.89" length="20.80" shape="644.80,629.60 644.80,650.40"/>
        <lane id=":E4_9_1" index="1" speed="13.89" length="20.80" shape="641.60,629.60 641.60,650.40"/>
    </edge>
    <edge id=":E4_11" function="internal">
        <lane id=":E4_11_0" index="0" speed="9.26" length="5.01" shape="641.60,629.60 640.89,634.56"/>
    </edge>
    <edge id=":E4_18" function="internal">
        <lane id=":E4_18_0" index="0" speed="9.26" length="14.34" shape="640.89,634.56 640.85,634.85 638.60,638.60 634.85,640.85 629.60,641.60"/>
    </edge>
    <edge id=":E4_12" function="internal">
        <lane id=":E4_12_0" index="0" speed="6.51" length="9.03" shape="629.60,635.20 632.05,634.85 633.80,633.80 634.85,632.05 635.20,629.60"/>
    </edge>
    <edge id=":E4_13" function="internal">
        <lane id=":E4_13_0" index="0" speed="13.89" length="20.80" shape="629.60,635.20 650.40,635.20"/>
        <lane id=":E4_13_1" index="1" speed="13.89" length="20.80" shape="629.60,638.40 650.40,638.40"/>
    </edge>
    <edge id=":E4_15" function="internal">
        <lane id=":E4_15_0" index="0" speed="9.26" length="5.01" shape="629.60,638.40 634.56,639.11"/>
    </edge>
    <edge id=":E4_19" function="internal">
        <lane id=":E4_19_0" index="0" speed="9.26" length="14.34" shape="634.56,639.11 634.85,639.15 638.60,641.40 640.85,645.15 641.60,650.40"/>
    </edge>
    <edge id=":E5_0" function="internal">
        <lane id=":E5_0_0" index="0" speed="6.51" length="9.03" shape="635.20,810.40 634.85,807.95 633.80,806.20 632.05,805.15 629.60,804.80"/>
    </edge>
    <edge id=":E5_1" function="internal">
        <lane id=":E5_1_0" index="0" speed="13.89" length="20.80" shape="635.20,810.40 635.20,789.60"/>
        <lane id=":E5_1_1" index="1" speed="13.89" length="20.80" shape="638.40,810.40 638.40,789.60"/>
    </edge>
    <edge id=":E5_3" function="internal">
        <lane id=":E5_3_0" index="0" speed="9.26" length="5.01" shape="638.40,810.40 639.11,805.44"/>
    </edge>
    <edge id=":E5_16" function="internal">
        <lane id=":E5_16_0" index="0" speed="9.26" length="14.34" shape="639.11,805.44 639.15,805.15 641.40,801.40 645.15,799.15 650.40,798.40"/>
    </edge>
    <edge id=":E5_4" function="internal">
        <lane id=":E5_4_0" index="0" speed="6.51" length="9.03" shape="650.40,804.80 647.95,805.15 646.20,806.20 645.15,807.95 644.80,810.40"/>
    </edge>
    <edge id=":E5_5" function="internal">
        <lane id=":E5_5_0" index="0" speed="13.89" length="20.80" shape="650.40,804.80 629.60,804.80"/>
        <lane id=":E5_5_1" index="1" speed="13.89" length="20.80" shape="650.40,801.60 629.60,801.60"/>
    </edge>
    <edge id=":E5_7" function="internal">
        <lane id=":E5_7_0" index="0" speed="9.26" length="5.01" shape="650.40,801.60 645.44,800.89"/>
    </edge>
    <edge id=":E5_17" function="internal">
        <lane id=":E5_17_0" index="0" speed="9.26" length="14.34" shape="645.44,800.89 645.15,800.85 641.40,798.60 639.15,794.85 638.40,789.60"/>
    </edge>
    <edge id=":E5_8" function="internal">
        <lane id=":E5_8_0" index="0" speed="6.51" length="9.03" shape="644.80,789.60 645.15,792.05 646.20,793.80 647.95,794.85 650.40,795.20"/>
    </edge>
    <edge id=":E5_9" function="internal">
        <lane id=":E5_9_0" index="0" speed="13.89" length="20.80" shape="644.80,789.60 644.80,810.40"/>
        <lane id=":E5_9_1" index="1" speed="13.89" length="20.80" shape="641.60,789.60 641.60,810.40"/>
    </edge>
    <edge id=":E5_11" function="internal">
        <lane id=":E5_11_0" index="0" speed="9.26" length="5.01" shape="641.60,789.60 640.89,794.56"/>
    </edge>
    <edge id=":E5_18" function="internal">
        <lane id=":E5_18_0" index="0" speed="9.26" length="14.34" shape="640.89,794.56 640.85,794.85 638.60,798.60 634.85,800.85 629.60,801.60"/>
    </edge>
    <edge id=":E5_12" function="internal">
        <lane id=":E5_12_0" index="0" speed="6.51" length="9.03" shape="629.60,795.20 632.05,794.85 633.80,793.80 634.85,792.05 635.20,789.60"/>
    </edge>
    <edge id=":E5_13" function="internal">
        <lane id=":E5_13_0" index="0" speed="13.89" length="20.80" shape="629.60,795.20 650.40,795.20"/>
        <lane id=":E5_13_1" index="1" speed="13.89" length="20.80" shape="629.60,798.40 650.40,798.40"/>
    </edge>
    <edge id=":E5_15" function="internal">
        <lane id=":E5_15_0" index="0" speed="9.26" length="5.01" shape="629.60,798.40 634.56,799.11"/>
    </edge>
    <edge id=":E5_19" function="internal">
        <lane id=":E5_19_0" index="0" speed="9.26" length="14.34" shape="634.56,799.11 634.85,799.15 638.60,801.40 640.85,805.15 641.60,810.40"/>
    </edge>
    <edge id=":E6_0" function="internal">
        <lane id=":E6_0_0" index="0" speed="13.89" length="20.80" shape="650.40,964.80 629.60,964.80"/>
        <lane id=":E6_0_1" index="1" speed="13.89" length="20.80" shape="650.40,961.60 629.60,961.60"/>
    </edge>
    <edge id=":E6_2" function="internal">
        <lane id=":E6_2_0" index="0" speed="9.26" length="5.01" shape="650.40,961.60 645.44,960.89"/>
    </edge>
    <edge id=":E6_9" function="internal">
        <lane id=":E6_9_0" index="0" speed="9.26" length="14.34" shape="645.44,960.89 645.15,960.85 641.40,958.60 639.15,954.85 638.40,949.60"/>
    </edge>
    <edge id=":E6_3" function="internal">
        <lane id=":E6_3_0" index="0" speed="6.51" length="9.03" shape="644.80,949.60 645.15,952.05 646.20,953.80 647.95,954.85 650.40,955.20"/>
        <lane id=":E6_3_1" index="1" speed="8.00" length="14.19" shape="641.60,949.60 642.15,953.45 643.80,956.20 646.55,957.85 650.40,958.40"/>
    </edge>
    <edge id=":E6_5" function="internal">
        <lane id=":E6_5_0" index="0" speed="9.26" length="19.35" shape="641.60,949.60 640.85,954.85 638.60,958.60 634.85,960.85 629.60,961.60"/>
    </edge>
    <edge id=":E6_6" function="internal">
        <lane id=":E6_6_0" index="0" speed="6.51" length="9.03" shape="629.60,955.20 632.05,954.85 633.80,953.80 634.85,952.05 635.20,949.60"/>
    </edge>
    <edge id=":E6_7" function="internal">
        <lane id=":E6_7_0" index="0" speed="13.89" length="20.80" shape="629.60,955.20 650.40,955.20"/>
        <lane id=":E6_7_1" index="1" speed="13.89" length="20.80" shape="629.60,958.40 650.40,958.40"/>
    </edge>
    <edge id=":F0_0" function="internal">
        <lane id=":F0_0_0" index="0" speed="6.51" length="9.03" shape="795.20,10.40 794.85,7.95 793.80,6.20 792.05,5.15 789.60,4.80"/>
        <lane id=":F0_0_1" index="1" speed="8.00" length="14.19" shape="798.40,10.40 797.85,6.55 796.20,3.80 793.45,2.15 789.60,1.60"/>
    </edge>
    <edge id=":F0_2" function="internal">
        <lane id=":F0_2_0" index="0" speed="9.26" length="19.35" shape="798.40,10.40 799.15,5.15 801.40,1.40 805.15,-0.85 810.40,-1.60"/>
    </edge>
    <edge id=":F0_3" function="internal">
        <lane id=":F0_3_0" index="0" speed="6.51" length="9.03" shape="810.40,4.80 807.95,5.15 806.20,6.20 805.15,7.95 804.80,10.40"/>
    </edge>
    <edge id=":F0_4" function="internal">
        <lane id=":F0_4_0" index="0" speed="13.89" length="20.80" shape="810.40,4.80 789.60,4.80"/>
        <lane id=":F0_4_1" index="1" speed="13.89" length="20.80" shape="810.40,1.60 789.60,1.60"/>
    </edge>
    <edge id=":F0_6" function="internal">
        <lane id=":F0_6_0" index="0" speed="13.89" length="20.80" shape="789.60,-4.80 810.40,-4.80"/>
        <lane id=":F0_6_1" index="1" speed="13.89" length="20.80" shape="789.60,-1.60 810.40,-1.60"/>
    </edge>
    <edge id=":F0_8" function="internal">
        <lane id=":F0_8_0" index="0" speed="9.26" length="5.01" shape="789.60,-1.60 794.56,-0.89"/>
    </edge>
    <edge id=":F0_9" function="internal">
        <lane id=":F0_9_0" index="0" speed="9.26" length="14.34" shape="794.56,-0.89 794.85,-0.85 798.60,1.40 800.85,5.15 801.60,10.40"/>
    </edge>
    <edge id=":F1_0" function="internal">
        <lane id=":F1_0_0" index="0" speed="6.51" length="9.03" shape="795.20,170.40 794.85,167.95 793.80,166.20 792.05,165.15 789.60,164.80"/>
    </edge>
    <edge id=":F1_1" function="internal">
        <lane id=":F1_1_0" index="0" speed="13.89" length="20.80" shape="795.20,170.40 795.20,149.60"/>
        <lane id=":F1_1_1" index="1" speed="13.89" length="20.80" shape="798.40,170.40 798.40,149.60"/>
    </edge>
    <edge id=":F1_3" function="internal">
        <lane id=":F1_3_0" index="0" speed="9.26" length="5.01" shape="798.40,170.40 799.11,165.44"/>
    </edge>
    <edge id=":F1_16" function="internal">
        <lane id=":F1_16_0" index="0" speed="9.26" length="14.34" shape="799.11,165.44 799.15,165.15 801.40,161.40 805.15,159.15 810.40,158.40"/>
    </edge>
    <edge id=":F1_4" function="internal">
        <lane id=":F1_4_0" index="0" speed="6.51" length="9.03" shape="810.40,164.80 807.95,165.15 806.20,166.20 805.15,167.95 804.80,170.40"/>
    </edge>
    <edge id=":F1_5" function="internal">
        <lane id=":F1_5_0" index="0" speed="13.89" length="20.80" shape="810.40,164.80 789.60,164.80"/>
        <lane id=":F1_5_1" index="1" speed="13.89" length="20.80" shape="810.40,161.60 789.60,161.60"/>
    </edge>
    <edge id=":F1_7" function="internal">
        <lane id=":F1_7_0" index="0" speed="9.26" length="5.01" shape="810.40,161.60 805.44,160.89"/>
    </edge>
    <edge id=":F1_17" function="internal">
        <lane id=":F1_17_0" index="0" speed="9.26" length="14.34" shape="805.44,160.89 805.15,160.85 801.40,158.60 799.15,154.85 798.40,149.60"/>
    </edge>
    <edge id=":F1_8" function="internal">
        <lane id=":F1_8_0" index="0" speed="6.51" length="9.03" shape="804.80,149.60 805.15,152.05 806.20,153.80 807.95,154.85 810.40,155.20"/>
    </edge>
    <edge id=":F1_9" function="internal">
        <lane id=":F1_9_0" index="0" speed="13.89" length="20.80" shape="804.80,149.60 804.80,170.40"/>
        <lane id=":F1_9_1" index="1" speed="13.89" length="20.80" shape="801.60,149.60 801.60,170.40"/>
    </edge>
    <edge id=":F1_11" function="internal">
        <lane id=":F1_11_0" index="0" speed="9.26" length="5.01" shape="801.60,149.60 800.89,154.56"/>
    </edge>
    <edge id=":F1_18" function="internal">
        <lane id=":F1_18_0" index="0" speed="9.26" length="14.34" shape="800.89,154.56 800.85,154.85 798.60,158.60 794.85,160.85 789.60,161.60"/>
    </edge>
    <edge id=":F1_12" function="internal">
        <lane id=":F1_12_0" index="0" speed="6.51" length="9.03" shape="789.60,155.20 792.05,154.85 793.80,153.80 794.85,152.05 795.20,149.60"/>
    </edge>
    <edge id=":F1_13" function="internal">
        <lane id=":F1_13_0" index="0" speed="13.89" length="20.80" shape="789.60,155.20 810.40,155.20"/>
        <lane id=":F1_13_1" index="1" speed="13.89" length="20.80" shape="789.60,158.40 810.40,158.40"/>
    </edge>
    <edge id=":F1_15" function="internal">
        <lane id=":F1_15_0" index="0" speed="9.26" length="5.01" shape="789.60,158.40 794.56,159.11"/>
    </edge>
    <edge id=":F1_19" function="internal">
        <lane id=":F1_19_0" index="0" speed="9.26" length="14.34" shape="794.56,159.11 794.85,159.15 798.60,161.40 800.85,165.15 801.60,170.40"/>
    </edge>
    <edge id=":F2_0" function="internal">
        <lane id=":F2_0_0" index="0" speed="6.51" length="9.03" shape="795.20,330.40 794.85,327.95 793.80,326.20 792.05,325.15 789.60,324.80"/>
    </edge>
    <edge id=":F2_1" function="internal">
        <lane id=":F2_1_0" index="0" speed="13.89" length="20.80" shape="795.20,330.40 795.20,309.60"/>
        <lane id=":F2_1_1" index="1" speed="13.89" length="20.80" shape="798.40,330.40 798.40,309.60"/>
    </edge>
    <edge id=":F2_3" function="internal">
        <lane id=":F2_3_0" index="0" speed="9.26" length="5.01" shape="798.40,330.40 799.11,325.44"/>
    </edge>
    <edge id=":F2_16" function="internal">
        <lane id=":F2_16_0" index="0" speed="9.26" length="14.34" shape="799.11,325.44 799.15,325.15 801.40,321.40 805.15,319.15 810.40,318.40"/>
    </edge>
    <edge id=":F2_4" function="internal">
        <lane id=":F2_4_0" index="0" speed="6.51" length="9.03" shape="810.40,324.80 807.95,325.15 806.20,326.20 805.15,327.95 804.80,330.40"/>
    </edge>
    <edge id=":F2_5" function="internal">
        <lane id=":F2_5_0" index="0" speed="13.89" length="20.80" shape="810.40,324.80 789.60,324.80"/>
        <lane id=":F2_5_1" index="1" speed="13.89" length="20.80" shape="810.40,321.60 789.60,321.60"/>
    </edge>
    <edge id=":F2_7" function="internal">
        <lane id=":F2_7_0" index="0" speed="9.26" length="5.01" shape="810.40,321.60 805.44,320.89"/>
    </edge>
    <edge id=":F2_17" function="internal">
        <lane id=":F2_17_0" index="0" speed="9.26" length="14.34" shape="805.44,320.89 805.15,320.85 801.40,318.60 799.15,314.85 798.40,309.60"/>
    </edge>
    <edge id=":F2_8" function="internal">
        <lane id=":F2_8_0" index="0" speed="6.51" length="9.03" shape="804.80,309.60 805.15,312.05 806.20,313.80 807.95,314.85 810.40,315.20"/>
    </edge>
    <edge id=":F2_9" function="internal">
        <lane id=":F2_9_0" index="0" speed="13.89" length="20.80" shape="804.80,309.60 804.80,330.40"/>
        <lane id=":F2_9_1" index="1" speed="13.89" length="20.80" shape="801.60,309.60 801.60,330.40"/>
    </edge>
    <edge id=":F2_11" function="internal">
        <lane id=":F2_11_0" index="0" speed="9.26" length="5.01" shape="801.60,309.60 800.89,314.56"/>
    </edge>
    <edge id=":F2_18" function="internal">
        <lane id=":F2_18_0" index="0" speed="9.26" length="14.34" shape="800.89,314.56 800.85,314.85 798.60,318.60 794.85,320.85 789.60,321.60"/>
    </edge>
    <edge id=":F2_12" function="internal">
        <lane id=":F2_12_0" index="0" speed="6.51" length="9.03" shape="789.60,315.20 792.05,314.85 793.80,313.80 794.85,312.05 795.20,309.60"/>
    </edge>
    <edge id=":F2_13" function="internal">
        <lane id=":F2_13_0" index="0" speed="13.89" length="20.80" shape="789.60,315.20 810.40,315.20"/>
        <lane id=":F2_13_1" index="1" speed="13.89" length="20.80" shape="789.60,318.40 810.40,318.40"/>
    </edge>
    <edge id=":F2_15" function="internal">
        <lane id=":F2_15_0" index="0" speed="9.26" length="5.01" shape="789.60,318.40 794.56,319.11"/>
    </edge>
    <edge id=":F2_19" function="internal">
        <lane id=":F2_19_0" index="0" speed="9.26" length="14.34" shape="794.56,319.11 794.85,319.15 798.60,321.40 800.85,325.15 801.60,330.40"/>
    </edge>
    <edge id=":F3_0" function="internal">
        <lane id=":F3_0_0" index="0" speed="6.51" length="9.03" shape="795.20,490.40 794.85,487.95 793.80,486.20 792.05,485.15 789.60,484.80"/>
    </edge>
    <edge id=":F3_1" function="internal">
        <lane id=":F3_1_0" index="0" speed="13.89" length="20.80" shape="795.20,490.40 795.20,469.60"/>
        <lane id=":F3_1_1" index="1" speed="13.89" length="20.80" shape="798.40,490.40 798.40,469.60"/>
    </edge>
    <edge id=":F3_3" function="internal">
        <lane id=":F3_3_0" index="0" speed="9.26" length="5.01" shape="798.40,490.40 799.11,485.44"/>
    </edge>
    <edge id=":F3_16" function="internal">
        <lane id=":F3_16_0" index="0" speed="9.26" length="14.34" shape="799.11,485.44 799.15,485.15 801.40,481.40 805.15,479.15 810.40,478.40"/>
    </edge>
    <edge id=":F3_4" function="internal">
        <lane id=":F3_4_0" index="0" speed="6.51" length="9.03" shape="810.40,484.80 807.95,485.15 806.20,486.20 805.15,487.95 804.80,490.40"/>
    </edge>
    <edge id=":F3_5" function="internal">
        <lane id=":F3_5_0" index="0" speed="13.89" length="20.80" shape="810.40,484.80 789.60,484.80"/>
        <lane id=":F3_5_1" index="1" speed="13.89" length="20.80" shape="810.40,481.60 789.60,481.60"/>
    </edge>
    <edge id=":F3_7" function="internal">
        <lane id=":F3_7_0" index="0" speed="9.26" length="5.01" shape="810.40,481.60 805.44,480.89"/>
    </edge>
    <edge id=":F3_17" function="internal">
        <lane id=":F3_17_0" index="0" speed="9.26" length="14.34" shape="805.44,480.89 805.15,480.85 801.40,478.60 799.15,474.85 798.40,469.60"/>
    </edge>
    <edge id=":F3_8" function="internal">
        <lane id=":F3_8_0" index="0" speed="6.51" length="9.03" shape="804.80,469.60 805.15,472.05 806.20,473.80 807.95,474.85 810.40,475.20"/>
    </edge>
    <edge id=":F3_9" function="internal">
        <lane id=":F3_9_0" index="0" speed="13.89" length="20.80" shape="804.80,469.60 804.80,490.40"/>
        <lane id=":F3_9_1" index="1" speed="13.89" length="20.80" shape="801.60,469.60 801.60,490.40"/>
    </edge>
    <edge id=":F3_11" function="internal">
        <lane id=":F3_11_0" index="0" speed="9.26" length="5.01" shape="801.60,469.60 800.89,474.56"/>
    </edge>
    <edge id=":F3_18" function="internal">
        <lane id=":F3_18_0" index="0" speed="9.26" length="14.34" shape="800.89,474.56 800.85,474.85 798.60,478.60 794.85,480.85 789.60,481.60"/>
    </edge>
    <edge id=":F3_12" function="internal">
        <lane id=":F3_12_0" index="0" speed="6.51" length="9.03" shape="789.60,475.20 792.05,474.85 793.80,473.80 794.85,472.05 795.20,469.60"/>
    </edge>
    <edge id=":F3_13" function="internal">
        <lane id=":F3_13_0" index="0" speed="13.89" length="20.80" shape="789.60,475.20 810.40,475.20"/>
        <lane id=":F3_13_1" index="1" speed="13.89" length="20.80" shape="789.60,478.40 810.40,478.40"/>
    </edge>
    <edge id=":F3_15" function="internal">
        <lane id=":F3_15_0" index="0" speed="9.26" length="5.01" shape="789.60,478.40 794.56,479.11"/>
    </edge>
    <edge id=":F3_19" function="internal">
        <lane id=":F3_19_0" index="0" speed="9.26" length="14.34" shape="794.56,479.11 794.85,479.15 798.60,481.40 800.85,485.15 801.60,490.40"/>
    </edge>
    <edge id=":F4_0" function="internal">
        <lane id=":F4_0_0" index="0" speed="6.51" length="9.03" shape="795.20,650.40 794.85,647.95 793.80,646.20 792.05,645.15 789.60,644.80"/>
    </edge>
    <edge id=":F4_1" function="internal">
        <lane id=":F4_1_0" index="0" speed="13.89" length="20.80" shape="795.20,650.40 795.20,629.60"/>
        <lane id=":F4_1_1" index="1" speed="13.89" length="20.80" shape="798.40,650.40 798.40,629.60"/>
    </edge>
    <edge id=":F4_3" function="internal">
        <lane id=":F4_3_0" index="0" speed="9.26" length="5.01" shape="798.40,650.40 799.11,645.44"/>
    </edge>
    <edge id=":F4_16" function="internal">
        <lane id=":F4_16_0" index="0" speed="9.26" length="14.34" shape="799.11,645.44 799.15,645.15 801.40,641.40 805.15,639.15 810.40,638.40"/>
    </edge>
    <edge id=":F4_4" function="internal">
        <lane id=":F4_4_0" index="0" speed="6.51" length="9.03" shape="810.40,644.80 807.95,645.15 806.20,646.20 805.15,647.95 804.80,650.40"/>
    </edge>
    <edge id=":F4_5" function="internal">
        <lane id=":F4_5_0" index="0" speed="13.89" length="20.80" shape="810.40,644.80 789.60,644.80"/>
        <lane id=":F4_5_1" index="1" speed="13.89" length="20.80" shape="810.40,641.60 789.60,641.60"/>
    </edge>
    <edge id=":F4_7" function="internal">
        <lane id=":F4_7_0" index="0" speed="9.26" length="5.01" shape="810.40,641.60 805.44,640.89"/>
    </edge>
    <edge id=":F4_17" function="internal">
        <lane id=":F4_17_0" index="0" speed="9.26" length="14.34" shape="805.44,640.89 805.15,640.85 801.40,638.60 799.15,634.85 798.40,629.60"/>
    </edge>
    <edge id=":F4_8" function="internal">
        <lane id=":F4_8_0" index="0" speed="6.51" length="9.03" shape="804.80,629.60 805.15,632.05 806.20,633.80 807.95,634.85 810.40,635.20"/>
    </edge>
    <edge id=":F4_9" function="internal">
        <lane id=":F4_9_0" index="0" speed="13.89" length="20.80" shape="804.80,629.60 804.80,650.40"/>
        <lane id=":F4_9_1" index="1" speed="13.89" length="20.80" shape="801.60,629.60 801.60,650.40"/>
    </edge>
    <edge id=":F4_11" function="internal">
        <lane id=":F4_11_0" index="0" speed="9.26" length="5.01" shape="801.60,629.60 800.89,634.56"/>
    </edge>
    <edge id=":F4_18" function="internal">
        <lane id=":F4_18_0" index="0" speed="9.26" length="14.34" shape="800.89,634.56 800.85,634.85 798.60,638.60 794.85,640.85 789.60,641.60"/>
    </edge>
    <edge id=":F4_12" function="internal">
        <lane id=":F4_12_0" index="0" speed="6.51" length="9.03" shape="789.60,635.20 792.05,634.85 793.80,633.80 794.85,632.05 795.20,629.60"/>
    </edge>
    <edge id=":F4_13" function="internal">
        <lane id=":F4_13_0" index="0" speed="13.89" length="20.80" shape="789.60,635.20 810.40,635.20"/>
        <lane id=":F4_13_1" index="1" speed="13.89" length="20.80" shape="789.60,638.40 810.40,638.40"/>
    </edge>
    <edge id=":F4_15" function="internal">
        <lane id=":F4_15_0" index="0" speed="9.26" length="5.01" shape="789.60,638.40 794.56,639.11"/>
    </edge>
    <edge id=":F4_19" function="internal">
        <lane id=":F4_19_0" index="0" speed="9.26" length="14.34" shape="794.56,639.11 794.85,639.15 798.60,641.40 800.85,645.15 801.60,650.40"/>
    </edge>
    <edge id=":F5_0" function="internal">
        <lane id=":F5_0_0" index="0" speed="6.51" length="9.03" shape="795.20,810.40 794.85,807.95 793.80,806.20 792.05,805.15 789.60,804.80"/>
    </edge>
    <edge id=":F5_1" function="internal">
        <lane id=":F5_1_0" index="0" speed="13.89" length="20.80" shape="795.20,810.40 795.20,789.60"/>
        <lane id=":F5_1_1" index="1" speed="13.89" length="20.80" shape="798.40,810.40 798.40,789.60"/>
    </edge>
    <edge id=":F5_3" function="internal">
        <lane id=":F5_3_0" index="0" speed="9.26" length="5.01" shape="798.40,810.40 799.11,805.44"/>
    </edge>
    <edge id=":F5_16" function="internal">
        <lane id=":F5_16_0" index="0" speed="9.26" length="14.34" shape="799.11,805.44 799.15,805.15 801.40,801.40 805.15,799.15 810.40,798.40"/>
    </edge>
    <edge id=":F5_4" function="internal">
        <lane id=":F5_4_0" index="0" speed="6.51" length="9.03" shape="810.40,804.80 807.95,805.15 806.20,806.20 805.15,807.95 804.80,810.40"/>
    </edge>
    <edge id=":F5_5" function="internal">
        <lane id=":F5_5_0" index="0" speed="13.89" length="20.80" shape="810.40,804.80 789.60,804.80"/>
        <lane id=":F5_5_1" index="1" speed="13.89" length="20.80" shape="810.40,801.60 789.60,801.60"/>
    </edge>
    <edge id=":F5_7" function="internal">
        <lane id=":F5_7_0" index="0" speed="9.26" length="5.01" shape="810.40,801.60 805.44,800.89"/>
    </edge>
    <edge id=":F5_17" function="internal">
        <lane id=":F5_17_0" index="0" speed="9.26" length="14.34" shape="805.44,800.89 805.15,800.85 801.40,798.60 799.15,794.85 798.40,789.60"/>
    </edge>
    <edge id=":F5_8" function="internal">
        <lane id=":F5_8_0" index="0" speed="6.51" length="9.03" shape="804.80,789.60 805.15,792.05 806.20,793.80 807.95,794.85 810.40,795.20"/>
    </edge>
    <edge id=":F5_9" function="internal">
        <lane id=":F5_9_0" index="0" speed="13.89" length="20.80" shape="804.80,789.60 804.80,810.40"/>
        <lane id=":F5_9_1" index="1" speed="13.89" length="20.80" shape="801.60,789.60 801.60,810.40"/>
    </edge>
    <edge id=":F5_11" function="internal">
        <lane id=":F5_11_0" index="0" speed="9.26" length="5.01" shape="801.60,789.60 800.89,794.56"/>
    </edge>
    <edge id=":F5_18" function="internal">
        <lane id=":F5_18_0" index="0" speed="9.26" length="14.34" shape="800.89,794.56 800.85,794.85 798.60,798.60 794.85,800.85 789.60,801.60"/>
    </edge>
    <edge id=":F5_12" function="internal">
        <lane id=":F5_12_0" index="0" speed="6.51" length="9.03" shape="789.60,795.20 792.05,794.85 793.80,793.80 794.85,792.05 795.20,789.60"/>
    </edge>
    <edge id=":F5_13" function="internal">
        <lane id=":F5_13_0" index="0" speed="13.89" length="20.80" shape="789.60,795.20 810.40,795.20"/>
        <lane id=":F5_13_1" index="1" speed="13.89" length="20.80" shape="789.60,798.40 810.40,798.40"/>
    </edge>
    <edge id=":F5_15" function="internal">
        <lane id=":F5_15_0" index="0" speed="9.26" length="5.01" shape="789.60,798.40 794.56,799.11"/>
    </edge>
    <edge id=":F5_19" function="internal">
        <lane id=":F5_19_0" index="0" speed="9.26" length="14.34" shape="794.56,799.11 794.85,799.15 798.60,801.40 800.85,805.15 801.60,810.40"/>
    </edge>
    <edge id=":F6_0" function="internal">
        <lane id=":F6_0_0" index="0" speed="13.89" length="20.80" shape="810.40,964.80 789.60,964.80"/>
        <lane id=":F6_0_1" index="1" speed="13.89" length="20.80" shape="810.40,961.60 789.60,961.60"/>
    </edge>
    <edge id=":F6_2" function="internal">
        <lane id=":F6_2_0" index="0" speed="9.26" length="5.01" shape="810.40,961.60 805.44,960.89"/>
    </edge>
    <edge id=":F6_9" function="internal">
        <lane id=":F6_9_0" index="0" speed="9.26" length="14.34" shape="805.44,960.89 805.15,960.85 801.40,958.60 799.15,954.85 798.40,949.60"/>
    </edge>
    <edge id=":F6_3" function="internal">
        <lane id=":F6_3_0" index="0" speed="6.51" length="9.03" shape="804.80,949.60 805.15,952.05 806.20,953.80 807.95,954.85 810.40,955.20"/>
        <lane id=":F6_3_1" index="1" speed="8.00" length="14.19" shape="801.60,949.60 802.15,953.45 803.80,956.20 806.55,957.85 810.40,958.40"/>
    </edge>
    <edge id=":F6_5" function="internal">
        <lane id=":F6_5_0" index="0" speed="9.26" length="19.35" shape="801.60,949.60 800.85,954.85 798.60,958.60 794.85,960.85 789.60,961.60"/>
    </edge>
    <edge id=":F6_6" function="internal">
        <lane id=":F6_6_0" index="0" speed="6.51" length="9.03" shape="789.60,955.20 792.05,954.85 793.80,953.80 794.85,952.05 795.20,949.60"/>
    </edge>
    <edge id=":F6_7" function="internal">
        <lane id=":F6_7_0" index="0" speed="13.89" length="20.80" shape="789.60,955.20 810.40,955.20"/>
        <lane id=":F6_7_1" index="1" speed="13.89" length="20.80" shape="789.60,958.40 810.40,958.40"/>
    </edge>
    <edge id=":G0_0" function="internal">
        <lane id=":G0_0_0" index="0" speed="3.90" length="2.58" shape="955.20,6.40 955.10,5.70 954.80,5.20 954.30,4.90 953.60,4.80"/>
        <lane id=":G0_0_1" index="1" speed="6.08" length="7.74" shape="958.40,6.40 958.10,4.30 957.20,2.80 955.70,1.90 953.60,1.60"/>
    </edge>
    <edge id=":G0_2" function="internal">
        <lane id=":G0_2_0" index="0" speed="8.96" length="18.06" shape="953.60,-4.80 958.50,-4.10 962.00,-2.00 964.10,1.50 964.80,6.40"/>
        <lane id=":G0_2_1" index="1" speed="7.66" length="12.90" shape="953.60,-1.60 957.10,-1.10 959.60,0.40 961.10,2.90 961.60,6.40"/>
    </edge>
    <edge id=":G1_0" function="internal">
        <lane id=":G1_0_0" index="0" speed="6.51" length="9.03" shape="955.20,170.40 954.85,167.95 953.80,166.20 952.05,165.15 949.60,164.80"/>
    </edge>
    <edge id=":G1_1" function="internal">
        <lane id=":G1_1_0" index="0" speed="13.89" length="20.80" shape="955.20,170.40 955.20,149.60"/>
        <lane id=":G1_1_1" index="1" speed="13.89" length="20.80" shape="958.40,170.40 958.40,149.60"/>
    </edge>
    <edge id=":G1_3" function="internal">
        <lane id=":G1_3_0" index="0" speed="13.89" length="20.80" shape="964.80,149.60 964.80,170.40"/>
        <lane id=":G1_3_1" index="1" speed="13.89" length="20.80" shape="961.60,149.60 961.60,170.40"/>
    </edge>
    <edge id=":G1_5" function="internal">
        <lane id=":G1_5_0" index="0" speed="9.26" length="5.01" shape="961.60,149.60 960.89,154.56"/>
    </edge>
    <edge id=":G1_9" function="internal">
        <lane id=":G1_9_0" index="0" speed="9.26" length="14.34" shape="960.89,154.56 960.85,154.85 958.60,158.60 954.85,160.85 949.60,161.60"/>
    </edge>
    <edge id=":G1_6" function="internal">
        <lane id=":G1_6_0" index="0" speed="6.51" length="9.03" shape="949.60,155.20 952.05,154.85 953.80,153.80 954.85,152.05 955.20,149.60"/>
        <lane id=":G1_6_1" index="1" speed="8.00" length="14.19" shape="949.60,158.40 953.45,157.85 956.20,156.20 957.85,153.45 958.40,149.60"/>
    </edge>
    <edge id=":G1_8" function="internal">
        <lane id=":G1_8_0" index="0" speed="9.26" length="19.35" shape="949.60,158.40 954.85,159.15 958.60,161.40 960.85,165.15 961.60,170.40"/>
    </edge>
    <edge id=":G2_0" function="internal">
        <lane id=":G2_0_0" index="0" speed="6.51" length="9.03" shape="955.20,330.40 954.85,327.95 953.80,326.20 952.05,325.15 949.60,324.80"/>
    </edge>
    <edge id=":G2_1" function="internal">
        <lane id=":G2_1_0" index="0" speed="13.89" length="20.80" shape="955.20,330.40 955.20,309.60"/>
        <lane id=":G2_1_1" index="1" speed="13.89" length="20.80" shape="958.40,330.40 958.40,309.60"/>
    </edge>
    <edge id=":G2_3" function="internal">
        <lane id=":G2_3_0" index="0" speed="13.89" length="20.80" shape="964.80,309.60 964.80,330.40"/>
        <lane id=":G2_3_1" index="1" speed="13.89" length="20.80" shape="961.60,309.60 961.60,330.40"/>
    </edge>
    <edge id=":G2_5" function="internal">
        <lane id=":G2_5_0" index="0" speed="9.26" length="5.01" shape="961.60,309.60 960.89,314.56"/>
    </edge>
    <edge id=":G2_9" function="internal">
        <lane id=":G2_9_0" index="0" speed="9.26" length="14.34" shape="960.89,314.56 960.85,314.85 958.60,318.60 954.85,320.85 949.60,321.60"/>
    </edge>
    <edge id=":G2_6" function="internal">
        <lane id=":G2_6_0" index="0" speed="6.51" length="9.03" shape="949.60,315.20 952.05,314.85 953.80,313.80 954.85,312.05 955.20,309.60"/>
        <lane id=":G2_6_1" index="1" speed="8.00" length="14.19" shape="949.60,318.40 953.45,317.85 956.20,316.20 957.85,313.45 958.40,309.60"/>
    </edge>
    <edge id=":G2_8" function="internal">
        <lane id=":G2_8_0" index="0" speed="9.26" length="19.35" shape="949.60,318.40 954.85,319.15 958.60,321.40 960.85,325.15 961.60,330.40"/>
    </edge>
    <edge id=":G3_0" function="internal">
        <lane id=":G3_0_0" index="0" speed="6.51" length="9.03" shape="955.20,490.40 954.85,487.95 953.80,486.20 952.05,485.15 949.60,484.80"/>
    </edge>
    <edge id=":G3_1" function="internal">
        <lane id=":G3_1_0" index="0" speed="13.89" length="20.80" shape="955.20,490.40 955.20,469.60"/>
        <lane id=":G3_1_1" index="1" speed="13.89" length="20.80" shape="958.40,490.40 958.40,469.60"/>
    </edge>
    <edge id=":G3_3" function="internal">
        <lane id=":G3_3_0" index="0" speed="13.89" length="20.80" shape="964.80,469.60 964.80,490.40"/>
        <lane id=":G3_3_1" index="1" speed="13.89" length="20.80" shape="961.60,469.60 961.60,490.40"/>
    </edge>
    <edge id=":G3_5" function="internal">
        <lane id=":G3_5_0" index="0" speed="9.26" length="5.01" shape="961.60,469.60 960.89,474.56"/>
    </edge>
    <edge id=":G3_9" function="internal">
        <lane id=":G3_9_0" index="0" speed="9.26" length="14.34" shape="960.89,474.56 960.85,474.85 958.60,478.60 954.85,480.85 949.60,481.60"/>
    </edge>
    <edge id=":G3_6" function="internal">
        <lane id=":G3_6_0" index="0" speed="6.51" length="9.03" shape="949.60,475.20 952.05,474.85 953.80,473.80 954.85,472.05 955.20,469.60"/>
        <lane id=":G3_6_1" index="1" speed="8.00" length="14.19" shape="949.60,478.40 953.45,477.85 956.20,476.20 957.85,473.45 958.40,469.60"/>
    </edge>
    <edge id=":G3_8" function="internal">
        <lane id=":G3_8_0" index="0" speed="9.26" length="19.35" shape="949.60,478.40 954.85,479.15 958.60,481.40 960.85,485.15 961.60,490.40"/>
    </edge>
    <edge id=":G4_0" function="internal">
        <lane id=":G4_0_0" index="0" speed="6.51" length="9.03" shape="955.20,650.40 954.85,647.95 953.80,646.20 952.05,645.15 949.60,644.80"/>
    </edge>
    <edge id=":G4_1" function="internal">
        <lane id=":G4_1_0" index="0" speed="13.89" length="20.80" shape="955.20,650.40 955.20,629.60"/>
        <lane id=":G4_1_1" index="1" speed="13.89" length="20.80" shape="958.40,650.40 958.40,629.60"/>
    </edge>
    <edge id=":G4_3" function="internal">
        <lane id=":G4_3_0" index="0" speed="13.89" length="20.80" shape="964.80,629.60 964.80,650.40"/>
        <lane id=":G4_3_1" index="1" speed="13.89" length="20.80" shape="961.60,629.60 961.60,650.40"/>
    </edge>
    <edge id=":G4_5" function="internal">
        <lane id=":G4_5_0" index="0" speed="9.26" length="5.01" shape="961.60,629.60 960.89,634.56"/>
    </edge>
    <edge id=":G4_9" function="internal">
        <lane id=":G4_9_0" index="0" speed="9.26" length="14.34" shape="960.89,634.56 960.85,634.85 958.60,638.60 954.85,640.85 949.60,641.60"/>
    </edge>
    <edge id=":G4_6" function="internal">
        <lane id=":G4_6_0" index="0" speed="6.51" length="9.03" shape="949.60,635.20 952.05,634.85 953.80,633.80 954.85,632.05 955.20,629.60"/>
        <lane id=":G4_6_1" index="1" speed="8.00" length="14.19" shape="949.60,638.40 953.45,637.85 956.20,636.20 957.85,633.45 958.40,629.60"/>
    </edge>
    <edge id=":G4_8" function="internal">
        <lane id=":G4_8_0" index="0" speed="9.26" length="19.35" shape="949.60,638.40 954.85,639.15 958.60,641.40 960.85,645.15 961.60,650.40"/>
    </edge>
    <edge id=":G5_0" function="internal">
        <lane id=":G5_0_0" index="0" speed="6.51" length="9.03" shape="955.20,810.40 954.85,807.95 953.80,806.20 952.05,805.15 949.60,804.80"/>
    </edge>
    <edge id=":G5_1" function="internal">
        <lane id=":G5_1_0" index="0" speed="13.89" length="20.80" shape="955.20,810.40 955.20,789.60"/>
        <lane id=":G5_1_1" index="1" speed="13.89" length="20.80" shape="958.40,810.40 958.40,789.60"/>
    </edge>
    <edge id=":G5_3" function="internal">
        <lane id=":G5_3_0" index="0" speed="13.89" length="20.80" shape="964.80,789.60 964.80,810.40"/>
        <lane id=":G5_3_1" index="1" speed="13.89" length="20.80" shape="961.60,789.60 961.60,810.40"/>
    </edge>
    <edge id=":G5_5" function="internal">
        <lane id=":G5_5_0" index="0" speed="9.26" length="5.01" shape="961.60,789.60 960.89,794.56"/>
    </edge>
    <edge id=":G5_9" function="internal">
        <lane id=":G5_9_0" index="0" speed="9.26" length="14.34" shape="960.89,794.56 960.85,794.85 958.60,798.60 954.85,800.85 949.60,801.60"/>
    </edge>
    <edge id=":G5_6" function="internal">
        <lane id=":G5_6_0" index="0" speed="6.51" length="9.03" shape="949.60,795.20 952.05,794.85 953.80,793.80 954.85,792.05 955.20,789.60"/>
        <lane id=":G5_6_1" index="1" speed="8.00" length="14.19" shape="949.60,798.40 953.45,797.85 956.20,796.20 957.85,793.45 958.40,789.60"/>
    </edge>
    <edge id=":G5_8" function="internal">
        <lane id=":G5_8_0" index="0" speed="9.26" length="19.35" shape="949.60,798.40 954.85,799.15 958.60,801.40 960.85,805.15 961.60,810.40"/>
    </edge>
    <edge id=":G6_0" function="internal">
        <lane id=":G6_0_0" index="0" speed="8.96" length="18.06" shape="964.80,953.60 964.10,958.50 962.00,962.00 958.50,964.10 953.60,964.80"/>
        <lane id=":G6_0_1" index="1" speed="7.66" length="12.90" shape="961.60,953.60 961.10,957.10 959.60,959.60 957.10,961.10 953.60,961.60"/>
    </edge>
    <edge id=":G6_2" function="internal">
        <lane id=":G6_2_0" index="0" speed="3.90" length="2.58" shape="953.60,955.20 954.30,955.10 954.80,954.80 955.10,954.30 955.20,953.60"/>
        <lane id=":G6_2_1" index="1" speed="6.08" length="7.74" shape="953.60,958.40 955.70,958.10 957.20,957.20 958.10,955.70 958.40,953.60"/>
    </edge>

    <edge id="A0A1" from="A0" to="A1" priority="-1">
        <lane id="A0A1_0" index="0" speed="13.89" length="143.20" shape="4.80,6.40 4.80,149.60"/>
        <lane id="A0A1_1" index="1" speed="13.89" length="143.20" shape="1.60,6.40 1.60,149.60"/>
    </edge>
    <edge id="A0B0" from="A0" to="B0" priority="-1">
        <lane id="A0B0_0" index="0" speed="13.89" length="143.20" shape="6.40,-4.80 149.60,-4.80"/>
        <lane id="A0B0_1" index="1" speed="13.89" length="143.20" shape="6.40,-1.60 149.60,-1.60"/>
    </edge>
    <edge id="A1A0" from="A1" to="A0" priority="-1">
        <lane id="A1A0_0" index="0" speed="13.89" length="143.20" shape="-4.80,149.60 -4.80,6.40"/>
        <lane id="A1A0_1" index="1" speed="13.89" length="143.20" shape="-1.60,149.60 -1.60,6.40"/>
    </edge>
    <edge id="A1A2" from="A1" to="A2" priority="-1">
        <lane id="A1A2_0" index="0" speed="13.89" length="139.20" shape="4.80,170.40 4.80,309.60"/>
        <lane id="A1A2_1" index="1" speed="13.89" length="139.20" shape="1.60,170.40 1.60,309.60"/>
    </edge>
    <edge id="A1B1" from="A1" to="B1" priority="-1">
        <lane id="A1B1_0" index="0" speed="13.89" length="139.20" shape="10.40,155.20 149.60,155.20"/>
        <lane id="A1B1_1" index="1" speed="13.89" length="139.20" shape="10.40,158.40 149.60,158.40"/>
    </edge>
    <edge id="A2A1" from="A2" to="A1" priority="-1">
        <lane id="A2A1_0" index="0" speed="13.89" length="139.20" shape="-4.80,309.60 -4.80,170.40"/>
        <lane id="A2A1_1" index="1" speed="13.89" length="139.20" shape="-1.60,309.60 -1.60,170.40"/>
    </edge>
    <edge id="A2A3" from="A2" to="A3" priority="-1">
        <lane id="A2A3_0" index="0" speed="13.89" length="139.20" shape="4.80,330.40 4.80,469.60"/>
        <lane id="A2A3_1" index="1" speed="13.89" length="139.20" shape="1.60,330.40 1.60,469.60"/>
    </edge>
    <edge id="A2B2" from="A2" to="B2" priority="-1">
        <lane id="A2B2_0" index="0" speed="13.89" length="139.20" shape="10.40,315.20 149.60,315.20"/>
        <lane id="A2B2_1" index="1" speed="13.89" length="139.20" shape="10.40,318.40 149.60,318.40"/>
    </edge>
    <edge id="A3A2" from="A3" to="A2" priority="-1">
        <lane id="A3A2_0" index="0" speed="13.89" length="139.20" shape="-4.80,469.60 -4.80,330.40"/>
        <lane id="A3A2_1" index="1" speed="13.89" length="139.20" shape="-1.60,469.60 -1.60,330.40"/>
    </edge>
    <edge id="A3A4" from="A3" to="A4" priority="-1">
        <lane id="A3A4_0" index="0" speed="13.89" length="139.20" shape="4.80,490.40 4.80,629.60"/>
        <lane id="A3A4_1" index="1" speed="13.89" length="139.20" shape="1.60,490.40 1.60,629.60"/>
    </edge>
    <edge id="A3B3" from="A3" to="B3" priority="-1">
        <lane id="A3B3_0" index="0" speed="13.89" length="139.20" shape="10.40,475.20 149.60,475.20"/>
        <lane id="A3B3_1" index="1" speed="13.89" length="139.20" shape="10.40,478.40 149.60,478.40"/>
    </edge>
    <edge id="A4A3" from="A4" to="A3" priority="-1">
        <lane id="A4A3_0" index="0" speed="13.89" length="139.20" shape="-4.80,629.60 -4.80,490.40"/>
        <lane id="A4A3_1" index="1" speed="13.89" length="139.20" shape="-1.60,629.60 -1.60,490.40"/>
    </edge>
    <edge id="A4A5" from="A4" to="A5" priority="-1">
        <lane id="A4A5_0" index="0" speed="13.89" length="139.20" shape="4.80,650.40 4.80,789.60"/>
        <lane id="A4A5_1" index="1" speed="13.89" length="139.20" shape="1.60,650.40 1.60,789.60"/>
    </edge>
    <edge id="A4B4" from="A4" to="B4" priority="-1">
        <lane id="A4B4_0" index="0" speed="13.89" length="139.20" shape="10.40,635.20 149.60,635.20"/>
        <lane id="A4B4_1" index="1" speed="13.89" length="139.20" shape="10.40,638.40 149.60,638.40"/>
    </edge>
    <edge id="A5A4" from="A5" to="A4" priority="-1">
        <lane id="A5A4_0" index="0" speed="13.89" length="139.20" shape="-4.80,789.60 -4.80,650.40"/>
        <lane id="A5A4_1" index="1" speed="13.89" length="139.20" shape="-1.60,789.60 -1.60,650.40"/>
    </edge>
    <edge id="A5A6" from="A5" to="A6" priority="-1">
        <lane id="A5A6_0" index="0" speed="13.89" length="143.20" shape="4.80,810.40 4.80,953.60"/>
        <lane id="A5A6_1" index="1" speed="13.89" length="143.20" shape="1.60,810.40 1.60,953.60"/>
    </edge>
    <edge id="A5B5" from="A5" to="B5" priority="-1">
        <lane id="A5B5_0" index="0" speed="13.89" length="139.20" shape="10.40,795.20 149.60,795.20"/>
        <lane id="A5B5_1" index="1" speed="13.89" length="139.20" shape="10.40,798.40 149.60,798.40"/>
    </edge>
    <edge id="A6A5" from="A6" to="A5" priority="-1">
        <lane id="A6A5_0" index="0" speed="13.89" length="143.20" shape="-4.80,953.60 -4.80,810.40"/>
        <lane id="A6A5_1" index="1" speed="13.89" length="143.20" shape="-1.60,953.60 -1.60,810.40"/>
    </edge>
    <edge id="A6B6" from="A6" to="B6" priority="-1">
        <lane id="A6B6_0" index="0" speed="13.89" length="143.20" shape="6.40,955.20 149.60,955.20"/>
        <lane id="A6B6_1" index="1" speed="13.89" length="143.20" shape="6.40,958.40 149.60,958.40"/>
    </edge>
    <edge id="B0A0" from="B0" to="A0" priority="-1">
        <lane id="B0A0_0" index="0" speed="13.89" length="143.20" shape="149.60,4.80 6.40,4.80"/>
        <lane id="B0A0_1" index="1" speed="13.89" length="143.20" shape="149.60,1.60 6.40,1.60"/>
    </edge>
    <edge id="B0B1" from="B0" to="B1" priority="-1">
        <lane id="B0B1_0" index="0" speed="13.89" length="139.20" shape="164.80,10.40 164.80,149.60"/>
        <lane id="B0B1_1" index="1" speed="13.89" length="139.20" shape="161.60,10.40 161.60,149.60"/>
    </edge>
    <edge id="B0C0" from="B0" to="C0" priority="-1">
        <lane id="B0C0_0" index="0" speed="13.89" length="139.20" shape="170.40,-4.80 309.60,-4.80"/>
        <lane id="B0C0_1" index="1" speed="13.89" length="139.20" shape="170.40,-1.60 309.60,-1.60"/>
    </edge>
    <edge id="B1A1" from="B1" to="A1" priority="-1">
        <lane id="B1A1_0" index="0" speed="13.89" length="139.20" shape="149.60,164.80 10.40,164.80"/>
        <lane id="B1A1_1" index="1" speed="13.89" length="139.20" shape="149.60,161.60 10.40,161.60"/>
    </edge>
    <edge id="B1B0" from="B1" to="B0" priority="-1">
        <lane id="B1B0_0" index="0" speed="13.89" length="139.20" shape="155.20,149.60 155.20,10.40"/>
        <lane id="B1B0_1" index="1" speed="13.89" length="139.20" shape="158.40,149.60 158.40,10.40"/>
    </edge>
    <edge id="B1B2" from="B1" to="B2" priority="-1">
        <lane id="B1B2_0" index="0" speed="13.89" length="139.20" shape="164.80,170.40 164.80,309.60"/>
        <lane id="B1B2_1" index="1" speed="13.89" length="139.20" shape="161.60,170.40 161.60,309.60"/>
    </edge>
    <edge id="B1C1" from="B1" to="C1" priority="-1">
        <lane id="B1C1_0" index="0" speed="13.89" length="139.20" shape="170.40,155.20 309.60,155.20"/>
        <lane id="B1C1_1" index="1" speed="13.89" length="139.20" shape="170.40,158.40 309.60,158.40"/>
    </edge>
    <edge id="B2A2" from="B2" to="A2" priority="-1">
        <lane id="B2A2_0" index="0" speed="13.89" length="139.20" shape="149.60,324.80 10.40,324.80"/>
        <lane id="B2A2_1" index="1" speed="13.89" length="139.20" shape="149.60,321.60 10.40,321.60"/>
    </edge>
    <edge id="B2B1" from="B2" to="B1" priority="-1">
        <lane id="B2B1_0" index="0" speed="13.89" length="139.20" shape="155.20,309.60 155.20,170.40"/>
        <lane id="B2B1_1" index="1" speed="13.89" length="139.20" shape="158.40,309.60 158.40,170.40"/>
    </edge>
    <edge id="B2B3" from="B2" to="B3" priority="-1">
        <lane id="B2B3_0" index="0" speed="13.89" length="139.20" shape="164.80,330.40 164.80,469.60"/>
        <lane id="B2B3_1" index="1" speed="13.89" length="139.20" shape="161.60,330.40 161.60,469.60"/>
    </edge>
    <edge id="B2C2" from="B2" to="C2" priority="-1">
        <lane id="B2C2_0" index="0" speed="13.89" length="139.20" shape="170.40,315.20 309.60,315.20"/>
        <lane id="B2C2_1" index="1" speed="13.89" length="139.20" shape="170.40,318.40 309.60,318.40"/>
    </edge>
    <edge id="B3A3" from="B3" to="A3" priority="-1">
        <lane id="B3A3_0" index="0" speed="13.89" length="139.20" shape="149.60,484.80 10.40,484.80"/>
        <lane id="B3A3_1" index="1" speed="13.89" length="139.20" shape="149.60,481.60 10.40,481.60"/>
    </edge>
    <edge id="B3B2" from="B3" to="B2" priority="-1">
        <lane id="B3B2_0" index="0" speed="13.89" length="139.20" shape="155.20,469.60 155.20,330.40"/>
        <lane id="B3B2_1" index="1" speed="13.89" length="139.20" shape="158.40,469.60 158.40,330.40"/>
    </edge>
    <edge id="B3B4" from="B3" to="B4" priority="-1">
        <lane id="B3B4_0" index="0" speed="13.89" length="139.20" shape="164.80,490.40 164.80,629.60"/>
        <lane id="B3B4_1" index="1" speed="13.89" length="139.20" shape="161.60,490.40 161.60,629.60"/>
    </edge>
    <edge id="B3C3" from="B3" to="C3" priority="-1">
        <lane id="B3C3_0" index="0" speed="13.89" length="139.20" shape="170.40,475.20 309.60,475.20"/>
        <lane id="B3C3_1" index="1" speed="13.89" length="139.20" shape="170.40,478.40 309.60,478.40"/>
    </edge>
    <edge id="B4A4" from="B4" to="A4" priority="-1">
        <lane id="B4A4_0" index="0" speed="13.89" length="139.20" shape="149.60,644.80 10.40,644.80"/>
        <lane id="B4A4_1" index="1" speed="13.89" length="139.20" shape="149.60,641.60 10.40,641.60"/>
    </edge>
    <edge id="B4B3" from="B4" to="B3" priority="-1">
        <lane id="B4B3_0" index="0" speed="13.89" length="139.20" shape="155.20,629.60 155.20,490.40"/>
        <lane id="B4B3_1" index="1" speed="13.89" length="139.20" shape="158.40,629.60 158.40,490.40"/>
    </edge>
    <edge id="B4B5" from="B4" to="B5" priority="-1">
        <lane id="B4B5_0" index="0" speed="13.89" length="139.20" shape="164.80,650.40 164.80,789.60"/>
        <lane id="B4B5_1" index="1" speed="13.89" length="139.20" shape="161.60,650.40 161.60,789.60"/>
    </edge>
    <edge id="B4C4" from="B4" to="C4" priority="-1">
        <lane id="B4C4_0" index="0" speed="13.89" length="139.20" shape="170.40,635.20 309.60,635.20"/>
        <lane id="B4C4_1" index="1" speed="13.89" length="139.20" shape="170.40,638.40 309.60,638.40"/>
    </edge>
    <edge id="B5A5" from="B5" to="A5" priority="-1">
        <lane id="B5A5_0" index="0" speed="13.89" length="139.20" shape="149.60,804.80 10.40,804.80"/>
        <lane id="B5A5_1" index="1" speed="13.89" length="139.20" shape="149.60,801.60 10.40,801.60"/>
    </edge>
    <edge id="B5B4" from="B5" to="B4" priority="-1">
        <lane id="B5B4_0" index="0" speed="13.89" length="139.20" shape="155.20,789.60 155.20,650.40"/>
        <lane id="B5B4_1" index="1" speed="13.89" length="139.20" shape="158.40,789.60 158.40,650.40"/>
    </edge>
    <edge id="B5B6" from="B5" to="B6" priority="-1">
        <lane id="B5B6_0" index="0" speed="13.89" length="139.20" shape="164.80,810.40 164.80,949.60"/>
        <lane id="B5B6_1" index="1" speed="13.89" length="139.20" shape="161.60,810.40 161.60,949.60"/>
    </edge>
    <edge id="B5C5" from="B5" to="C5" priority="-1">
        <lane id="B5C5_0" index="0" speed="13.89" length="139.20" shape="170.40,795.20 309.60,795.20"/>
        <lane id="B5C5_1" index="1" speed="13.89" length="139.20" shape="170.40,798.40 309.60,798.40"/>
    </edge>
    <edge id="B6A6" from="B6" to="A6" priority="-1">
        <lane id="B6A6_0" index="0" speed="13.89" length="143.20" shape="149.60,964.80 6.40,964.80"/>
        <lane id="B6A6_1" index="1" speed="13.89" length="143.20" shape="149.60,961.60 6.40,961.60"/>
    </edge>
    <edge id="B6B5" from="B6" to="B5" priority="-1">
        <lane id="B6B5_0" index="0" speed="13.89" length="139.20" shape="155.20,949.60 155.20,810.40"/>
        <lane id="B6B5_1" index="1" speed="13.89" length="139.20" shape="158.40,949.60 158.40,810.40"/>
    </edge>
    <edge id="B6C6" from="B6" to="C6" priority="-1">
        <lane id="B6C6_0" index="0" speed="13.89" length="139.20" shape="170.40,955.20 309.60,955.20"/>
        <lane id="B6C6_1" index="1" speed="13.89" length="139.20" shape="170.40,958.40 309.60,958.40"/>
    </edge>
    <edge id="C0B0" from="C0" to="B0" priority="-1">
        <lane id="C0B0_0" index="0" speed="13.89" length="139.20" shape="309.60,4.80 170.40,4.80"/>
        <lane id="C0B0_1" index="1" speed="13.89" length="139.20" shape="309.60,1.60 170.40,1.60"/>
    </edge>
    <edge id="C0C1" from="C0" to="C1" priority="-1">
        <lane id="C0C1_0" index="0" speed="13.89" length="139.20" shape="324.80,10.40 324.80,149.60"/>
        <lane id="C0C1_1" index="1" speed="13.89" length="139.20" shape="321.60,10.40 321.60,149.60"/>
    </edge>
    <edge id="C0D0" from="C0" to="D0" priority="-1">
        <lane id="C0D0_0" index="0" speed="13.89" length="139.20" shape="330.40,-4.80 469.60,-4.80"/>
        <lane id="C0D0_1" index="1" speed="13.89" length="139.20" shape="330.40,-1.60 469.60,-1.60"/>
    </edge>
    <edge id="C1B1" from="C1" to="B1" priority="-1">
        <lane id="C1B1_0" index="0" speed="13.89" length="139.20" shape="309.60,164.80 170.40,164.80"/>
        <lane id="C1B1_1" index="1" speed="13.89" length="139.20" shape="309.60,161.60 170.40,161.60"/>
    </edge>
    <edge id="C1C0" from="C1" to="C0" priority="-1">
        <lane id="C1C0_0" index="0" speed="13.89" length="139.20" shape="315.20,149.60 315.20,10.40"/>
        <lane id="C1C0_1" index="1" speed="13.89" length="139.20" shape="318.40,149.60 318.40,10.40"/>
    </edge>
    <edge id="C1C2" from="C1" to="C2" priority="-1">
        <lane id="C1C2_0" index="0" speed="13.89" length="139.20" shape="324.80,170.40 324.80,309.60"/>
        <lane id="C1C2_1" index="1" speed="13.89" length="139.20" shape="321.60,170.40 321.60,309.60"/>
    </edge>
    <edge id="C1D1" from="C1" to="D1" priority="-1">
        <lane id="C1D1_0" index="0" speed="13.89" length="139.20" shape="330.40,155.20 469.60,155.20"/>
        <lane id="C1D1_1" index="1" speed="13.89" length="139.20" shape="330.40,158.40 469.60,158.40"/>
    </edge>
    <edge id="C2B2" from="C2" to="B2" priority="-1">
        <lane id="C2B2_0" index="0" speed="13.89" length="139.20" shape="309.60,324.80 170.40,324.80"/>
        <lane id="C2B2_1" index="1" speed="13.89" length="139.20" shape="309.60,321.60 170.40,321.60"/>
    </edge>
    <edge id="C2C1" from="C2" to="C1" priority="-1">
        <lane id="C2C1_0" index="0" speed="13.89" length="139.20" shape="315.20,309.60 315.20,170.40"/>
        <lane id="C2C1_1" index="1" speed="13.89" length="139.20" shape="318.40,309.60 318.40,170.40"/>
    </edge>
    <edge id="C2C3" from="C2" to="C3" priority="-1">
        <lane id="C2C3_0" index="0" speed="13.89" length="139.20" shape="324.80,330.40 324.80,469.60"/>
        <lane id="C2C3_1" index="1" speed="13.89" length="139.20" shape="321.60,330.40 321.60,469.60"/>
    </edge>
    <edge id="C2D2" from="C2" to="D2" priority="-1">
        <lane id="C2D2_0" index="0" speed="13.89" length="139.20" shape="330.40,315.20 469.60,315.20"/>
        <lane id="C2D2_1" index="1" speed="13.89" length="139.20" shape="330.40,318.40 469.60,318.40"/>
    </edge>
    <edge id="C3B3" from="C3" to="B3" priority="-1">
        <lane id="C3B3_0" index="0" speed="13.89" length="139.20" shape="309.60,484.80 170.40,484.80"/>
        <lane id="C3B3_1" index="1" speed="13.89" length="139.20" shape="309.60,481.60 170.40,481.60"/>
    </edge>
    <edge id="C3C2" from="C3" to="C2" priority="-1">
        <lane id="C3C2_0" index="0" speed="13.89" length="139.20" shape="315.20,469.60 315.20,330.40"/>
        <lane id="C3C2_1" index="1" speed="13.89" length="139.20" shape="318.40,469.60 318.40,330.40"/>
    </edge>
    <edge id="C3C4" from="C3" to="C4" priority="-1">
        <lane id="C3C4_0" index="0" speed="13.89" length="139.20" shape="324.80,490.40 324.80,629.60"/>
        <lane id="C3C4_1" index="1" speed="13.89" length="139.20" shape="321.60,490.40 321.60,629.60"/>
    </edge>
    <edge id="C3D3" from="C3" to="D3" priority="-1">
        <lane id="C3D3_0" index="0" speed="13.89" length="139.20" shape="330.40,475.20 469.60,475.20"/>
        <lane id="C3D3_1" index="1" speed="13.89" length="139.20" shape="330.40,478.40 469.60,478.40"/>
    </edge>
    <edge id="C4B4" from="C4" to="B4" priority="-1">
        <lane id="C4B4_0" index="0" speed="13.89" length="139.20" shape="309.60,644.80 170.40,644.80"/>
        <lane id="C4B4_1" index="1" speed="13.89" length="139.20" shape="309.60,641.60 170.40,641.60"/>
    </edge>
    <edge id="C4C3" from="C4" to="C3" priority="-1">
        <lane id="C4C3_0" index="0" speed="13.89" length="139.20" shape="315.20,629.60 315.20,490.40"/>
        <lane id="C4C3_1" index="1" speed="13.89" length="139.20" shape="318.40,629.60 318.40,490.40"/>
    </edge>
    <edge id="C4C5" from="C4" to="C5" priority="-1">
        <lane id="C4C5_0" index="0" speed="13.89" length="139.20" shape="324.80,650.40 324.80,789.60"/>
        <lane id="C4C5_1" index="1" speed="13.89" length="139.20" shape="321.60,650.40 321.60,789.60"/>
    </edge>
    <edge id="C4D4" from="C4" to="D4" priority="-1">
        <lane id="C4D4_0" index="0" speed="13.89" length="139.20" shape="330.40,635.20 469.60,635.20"/>
        <lane id="C4D4_1" index="1" speed="13.89" length="139.20" shape="330.40,638.40 469.60,638.40"/>
    </edge>
    <edge id="C5B5" from="C5" to="B5" priority="-1">
        <lane id="C5B5_0" index="0" speed="13.89" length="139.20" shape="309.60,804.80 170.40,804.80"/>
        <lane id="C5B5_1" index="1" speed="13.89" length="139.20" shape="309.60,801.60 170.40,801.60"/>
    </edge>
    <edge id="C5C4" from="C5" to="C4" priority="-1">
        <lane id="C5C4_0" index="0" speed="13.89" length="139.20" shape="315.20,789.60 315.20,650.40"/>
        <lane id="C5C4_1" index="1" speed="13.89" length="139.20" shape="318.40,789.60 318.40,650.40"/>
    </edge>
    <edge id="C5C6" from="C5" to="C6" priority="-1">
        <lane id="C5C6_0" index="0" speed="13.89" length="139.20" shape="324.80,810.40 324.80,949.60"/>
        <lane id="C5C6_1" index="1" speed="13.89" length="139.20" shape="321.60,810.40 321.60,949.60"/>
    </edge>
    <edge id="C5D5" from="C5" to="D5" priority="-1">
        <lane id="C5D5_0" index="0" speed="13.89" length="139.20" shape="330.40,795.20 469.60,795.20"/>
        <lane id="C5D5_1" index="1" speed="13.89" length="139.20" shape="330.40,798.40 469.60,798.40"/>
    </edge>
    <edge id="C6B6" from="C6" to="B6" priority="-1">
        <lane id="C6B6_0" index="0" speed="13.89" length="139.20" shape="309.60,964.80 170.40,964.80"/>
        <lane id="C6B6_1" index="1" speed="13.89" length="139.20" shape="309.60,961.60 170.40,961.60"/>
    </edge>
    <edge id="C6C5" from="C6" to="C5" priority="-1">
        <lane id="C6C5_0" index="0" speed="13.89" length="139.20" shape="315.20,949.60 315.20,810.40"/>
        <lane id="C6C5_1" index="1" speed="13.89" length="139.20" shape="318.40,949.60 318.40,810.40"/>
    </edge>
    <edge id="C6D6" from="C6" to="D6" priority="-1">
        <lane id="C6D6_0" index="0" speed="13.89" length="139.20" shape="330.40,955.20 469.60,955.20"/>
        <lane id="C6D6_1" index="1" speed="13.89" length="139.20" shape="330.40,958.40 469.60,958.40"/>
    </edge>
    <edge id="D0C0" from="D0" to="C0" priority="-1">
        <lane id="D0C0_0" index="0" speed="13.89" length="139.20" shape="469.60,4.80 330.40,4.80"/>
        <lane id="D0C0_1" index="1" speed="13.89" length="139.20" shape="469.60,1.60 330.40,1.60"/>
    </edge>
    <edge id="D0D1" from="D0" to="D1" priority="-1">
        <lane id="D0D1_0" index="0" speed="13.89" length="139.20" shape="484.80,10.40 484.80,149.60"/>
        <lane id="D0D1_1" index="1" speed="13.89" length="139.20" shape="481.60,10.40 481.60,149.60"/>
    </edge>
    <edge id="D0E0" from="D0" to="E0" priority="-1">
        <lane id="D0E0_0" index="0" speed="13.89" length="139.20" shape="490.40,-4.80 629.60,-4.80"/>
        <lane id="D0E0_1" index="1" speed="13.89" length="139.20" shape="490.40,-1.60 629.60,-1.60"/>
    </edge>
    <edge id="D1C1" from="D1" to="C1" priority="-1">
        <lane id="D1C1_0" index="0" speed="13.89" length="139.20" shape="469.60,164.80 330.40,164.80"/>
        <lane id="D1C1_1" index="1" speed="13.89" length="139.20" shape="469.60,161.60 330.40,161.60"/>
    </edge>
    <edge id="D1D0" from="D1" to="D0" priority="-1">
        <lane id="D1D0_0" index="0" speed="13.89" length="139.20" shape="475.20,149.60 475.20,10.40"/>
        <lane id="D1D0_1" index="1" speed="13.89" length="139.20" shape="478.40,149.60 478.40,10.40"/>
    </edge>
    <edge id="D1D2" from="D1" to="D2" priority="-1">
        <lane id="D1D2_0" index="0" speed="13.89" length="139.20" shape="484.80,170.40 484.80,309.60"/>
        <lane id="D1D2_1" index="1" speed="13.89" length="139.20" shape="481.60,170.40 481.60,309.60"/>
    </edge>
    <edge id="D1E1" from="D1" to="E1" priority="-1">
        <lane id="D1E1_0" index="0" speed="13.89" length="139.20" shape="490.40,155.20 629.60,155.20"/>
        <lane id="D1E1_1" index="1" speed="13.89" length="139.20" shape="490.40,158.40 629.60,158.40"/>
    </edge>
    <edge id="D2C2" from="D2" to="C2" priority="-1">
        <lane id="D2C2_0" index="0" speed="13.89" length="139.20" shape="469.60,324.80 330.40,324.80"/>
        <lane id="D2C2_1" index="1" speed="13.89" length="139.20" shape="469.60,321.60 330.40,321.60"/>
    </edge>
    <edge id="D2D1" from="D2" to="D1" priority="-1">
        <lane id="D2D1_0" index="0" speed="13.89" length="139.20" shape="475.20,309.60 475.20,170.40"/>
        <lane id="D2D1_1" index="1" speed="13.89" length="139.20" shape="478.40,309.60 478.40,170.40"/>
    </edge>
    <edge id="D2D3" from="D2" to="D3" priority="-1">
        <lane id="D2D3_0" index="0" speed="13.89" length="139.20" shape="484.80,330.40 484.80,469.60"/>
        <lane id="D2D3_1" index="1" speed="13.89" length="139.20" shape="481.60,330.40 481.60,469.60"/>
    </edge>
    <edge id="D2E2" from="D2" to="E2" priority="-1">
        <lane id="D2E2_0" index="0" speed="13.89" length="139.20" shape="490.40,315.20 629.60,315.20"/>
        <lane id="D2E2_1" index="1" speed="13.89" length="139.20" shape="490.40,318.40 629.60,318.40"/>
    </edge>
    <edge id="D3C3" from="D3" to="C3" priority="-1">
        <lane id="D3C3_0" index="0" speed="13.89" length="139.20" shape="469.60,484.80 330.40,484.80"/>
        <lane id="D3C3_1" index="1" speed="13.89" length="139.20" shape="469.60,481.60 330.40,481.60"/>
    </edge>
    <edge id="D3D2" from="D3" to="D2" priority="-1">
        <lane id="D3D2_0" index="0" speed="13.89" length="139.20" shape="475.20,469.60 475.20,330.40"/>
        <lane id="D3D2_1" index="1" speed="13.89" length="139.20" shape="478.40,469.60 478.40,330.40"/>
    </edge>
    <edge id="D3D4" from="D3" to="D4" priority="-1">
        <lane id="D3D4_0" index="0" speed="13.89" length="139.20" shape="484.80,490.40 484.80,629.60"/>
        <lane id="D3D4_1" index="1" speed="13.89" length="139.20" shape="481.60,490.40 481.60,629.60"/>
    </edge>
    <edge id="D3E3" from="D3" to="E3" priority="-1">
        <lane id="D3E3_0" index="0" speed="13.89" length="139.20" shape="490.40,475.20 629.60,475.20"/>
        <lane id="D3E3_1" index="1" speed="13.89" length="139.20" shape="490.40,478.40 629.60,478.40"/>
    </edge>
    <edge id="D4C4" from="D4" to="C4" priority="-1">
        <lane id="D4C4_0" index="0" speed="13.89" length="139.20" shape="469.60,644.80 330.40,644.80"/>
        <lane id="D4C4_1" index="1" speed="13.89" length="139.20" shape="469.60,641.60 330.40,641.60"/>
    </edge>
    <edge id="D4D3" from="D4" to="D3" priority="-1">
        <lane id="D4D3_0" index="0" speed="13.89" length="139.20" shape="475.20,629.60 475.20,490.40"/>
        <lane id="D4D3_1" index="1" speed="13.89" length="139.20" shape="478.40,629.60 478.40,490.40"/>
    </edge>
    <edge id="D4D5" from="D4" to="D5" priority="-1">
        <lane id="D4D5_0" index="0" speed="13.89" length="139.20" shape="484.80,650.40 484.80,789.60"/>
        <lane id="D4D5_1" index="1" speed="13.89" length="139.20" shape="481.60,650.40 481.60,789.60"/>
    </edge>
    <edge id="D4E4" from="D4" to="E4" priority="-1">
        <lane id="D4E4_0" index="0" speed="13.89" length="139.20" shape="490.40,635.20 629.60,635.20"/>
        <lane id="D4E4_1" index="1" speed="13.89" length="139.20" shape="490.40,638.40 629.60,638.40"/>
    </edge>
    <edge id="D5C5" from="D5" to="C5" priority="-1">
        <lane id="D5C5_0" index="0" speed="13.89" length="139.20" shape="469.60,804.80 330.40,804.80"/>
        <lane id="D5C5_1" index="1" speed="13.89" length="139.20" shape="469.60,801.60 330.40,801.60"/>
    </edge>
    <edge id="D5D4" from="D5" to="D4" priority="-1">
        <lane id="D5D4_0" index="0" speed="13.89" length="139.20" shape="475.20,789.60 475.20,650.40"/>
        <lane id="D5D4_1" index="1" speed="13.89" length="139.20" shape="478.40,789.60 478.40,650.40"/>
    </edge>
    <edge id="D5D6" from="D5" to="D6" priority="-1">
        <lane id="D5D6_0" index="0" speed="13.89" length="139.20" shape="484.80,810.40 484.80,949.60"/>
        <lane id="D5D6_1" index="1" speed="13.89" length="139.20" shape="481.60,810.40 481.60,949.60"/>
    </edge>
    <edge id="D5E5" from="D5" to="E5" priority="-1">
        <lane id="D5E5_0" index="0" speed="13.89" length="139.20" shape="490.40,795.20 629.60,795.20"/>
        <lane id="D5E5_1" index="1" speed="13.89" length="139.20" shape="490.40,798.40 629.60,798.40"/>
    </edge>
    <edge id="D6C6" from="D6" to="C6" priority="-1">
        <lane id="D6C6_0" index="0" speed="13.89" length="139.20" shape="469.60,964.80 330.40,964.80"/>
        <lane id="D6C6_1" index="1" speed="13.89" length="139.20" shape="469.60,961.60 330.40,961.60"/>
    </edge>
    <edge id="D6D5" from="D6" to="D5" priority="-1">
        <lane id="D6D5_0" index="0" speed="13.89" length="139.20" shape="475.20,949.60 475.20,810.40"/>
        <lane id="D6D5_1" index="1" speed="13.89" length="139.20" shape="478.40,949.60 478.40,810.40"/>
    </edge>
    <edge id="D6E6" from="D6" to="E6" priority="-1">
        <lane id="D6E6_0" index="0" speed="13.89" length="139.20" shape="490.40,955.20 629.60,955.20"/>
        <lane id="D6E6_1" index="1" speed="13.89" length="139.20" shape="490.40,958.40 629.60,958.40"/>
    </edge>
    <edge id="E0D0" from="E0" to="D0" priority="-1">
        <lane id="E0D0_0" index="0" speed="13.89" length="139.20" shape="629.60,4.80 490.40,4.80"/>
        <lane id="E0D0_1" index="1" speed="13.89" length="139.20" shape="629.60,1.60 490.40,1.60"/>
    </edge>
    <edge id="E0E1" from="E0" to="E1" priority="-1">
        <lane id="E0E1_0" index="0" speed="13.89" length="139.20" shape="644.80,10.40 644.80,149.60"/>
        <lane id="E0E1_1" index="1" speed="13.89" length="139.20" shape="641.60,10.40 641.60,149.60"/>
    </edge>
    <edge id="E0F0" from="E0" to="F0" priority="-1">
        <lane id="E0F0_0" index="0" speed="13.89" length="139.20" shape="650.40,-4.80 789.60,-4.80"/>
        <lane id="E0F0_1" index="1" speed="13.89" length="139.20" shape="650.40,-1.60 789.60,-1.60"/>
    </edge>
    <edge id="E1D1" from="E1" to="D1" priority="-1">
        <lane id="E1D1_0" index="0" speed="13.89" length="139.20" shape="629.60,164.80 490.40,164.80"/>
        <lane id="E1D1_1" index="1" speed="13.89" length="139.20" shape="629.60,161.60 490.40,161.60"/>
    </edge>
    <edge id="E1E0" from="E1" to="E0" priority="-1">
        <lane id="E1E0_0" index="0" speed="13.89" length="139.20" shape="635.20,149.60 635.20,10.40"/>
        <lane id="E1E0_1" index="1" speed="13.89" length="139.20" shape="638.40,149.60 638.40,10.40"/>
    </edge>
    <edge id="E1E2" from="E1" to="E2" priority="-1">
        <lane id="E1E2_0" index="0" speed="13.89" length="139.20" shape="644.80,170.40 644.80,309.60"/>
        <lane id="E1E2_1" index="1" speed="13.89" length="139.20" shape="641.60,170.40 641.60,309.60"/>
    </edge>
    <edge id="E1F1" from="E1" to="F1" priority="-1">
        <lane id="E1F1_0" index="0" speed="13.89" length="139.20" shape="650.40,155.20 789.60,155.20"/>
        <lane id="E1F1_1" index="1" speed="13.89" length="139.20" shape="650.40,158.40 789.60,158.40"/>
    </edge>
    <edge id="E2D2" from="E2" to="D2" priority="-1">
        <lane id="E2D2_0" index="0" speed="13.89" length="139.20" shape="629.60,324.80 490.40,324.80"/>
        <lane id="E2D2_1" index="1" speed="13.89" length="139.20" shape="629.60,321.60 490.40,321.60"/>
    </edge>
    <edge id="E2E1" from="E2" to="E1" priority="-1">
        <lane id="E2E1_0" index="0" speed="13.89" length="139.20" shape="635.20,309.60 635.20,170.40"/>
        <lane id="E2E1_1" index="1" speed="13.89" length="139.20" shape="638.40,309.60 638.40,170.40"/>
    </edge>
    <edge id="E2E3" from="E2" to="E3" priority="-1">
        <lane id="E2E3_0" index="0" speed="13.89" length="139.20" shape="644.80,330.40 644.80,469.60"/>
        <lane id="E2E3_1" index="1" speed="13.89" length="139.20" shape="641.60,330.40 641.60,469.60"/>
    </edge>
    <edge id="E2F2" from="E2" to="F2" priority="-1">
        <lane id="E2F2_0" index="0" speed="13.89" length="139.20" shape="650.40,315.20 789.60,315.20"/>
        <lane id="E2F2_1" index="1" speed="13.89" length="139.20" shape="650.40,318.40 789.60,318.40"/>
    </edge>
    <edge id="E3D3" from="E3" to="D3" priority="-1">
        <lane id="E3D3_0" index="0" speed="13.89" length="139.20" shape="629.60,484.80 490.40,484.80"/>
        <lane id="E3D3_1" index="1" speed="13.89" length="139.20" shape="629.60,481.60 490.40,481.60"/>
    </edge>
    <edge id="E3E2" from="E3" to="E2" priority="-1">
        <lane id="E3E2_0" index="0" speed="13.89" length="139.20" shape="635.20,469.60 635.20,330.40"/>
        <lane id="E3E2_1" index="1" speed="13.89" length="139.20" shape="638.40,469.60 638.40,330.40"/>
    </edge>
    <edge id="E3E4" from="E3" to="E4" priority="-1">
        <lane id="E3E4_0" index="0" speed="13.89" length="139.20" shape="644.80,490.40 644.80,629.60"/>
        <lane id="E3E4_1" index="1" speed="13.89" length="139.20" shape="641.60,490.40 641.60,629.60"/>
    </edge>
    <edge id="E3F3" from="E3" to="F3" priority="-1">
        <lane id="E3F3_0" index="0" speed="13.89" length="139.20" shape="650.40,475.20 789.60,475.20"/>
        <lane id="E3F3_1" index="1" speed="13.89" length="139.20" shape="650.40,478.40 789.60,478.40"/>
    </edge>
    <edge id="E4D4" from="E4" to="D4" priority="-1">
        <lane id="E4D4_0" index="0" speed="13.89" length="139.20" shape="629.60,644.80 490.40,644.80"/>
        <lane id="E4D4_1" index="1" speed="13.89" length="139.20" shape="629.60,641.60 490.40,641.60"/>
    </edge>
    <edge id="E4E3" from="E4" to="E3" priority="-1">
        <lane id="E4E3_0" index="0" speed="13.89" length="139.20" shape="635.20,629.60 635.20,490.40"/>
        <lane id="E4E3_1" index="1" speed="13.89" length="139.20" shape="638.40,629.60 638.40,490.40"/>
    </edge>
    <edge id="E4E5" from="E4" to="E5" priority="-1">
        <lane id="E4E5_0" index="0" speed="13.89" length="139.20" shape="644.80,650.40 644.80,789.60"/>
        <lane id="E4E5_1" index="1" speed="13.89" length="139.20" shape="641.60,650.40 641.60,789.60"/>
    </edge>
    <edge id="E4F4" from="E4" to="F4" priority="-1">
        <lane id="E4F4_0" index="0" speed="13.89" length="139.20" shape="650.40,635.20 789.60,635.20"/>
        <lane id="E4F4_1" index="1" speed="13.89" length="139.20" shape="650.40,638.40 789.60,638.40"/>
    </edge>
    <edge id="E5D5" from="E5" to="D5" priority="-1">
        <lane id="E5D5_0" index="0" speed="13.89" length="139.20" shape="629.60,804.80 490.40,804.80"/>
        <lane id="E5D5_1" index="1" speed="13.89" length="139.20" shape="629.60,801.60 490.40,801.60"/>
    </edge>
    <edge id="E5E4" from="E5" to="E4" priority="-1">
        <lane id="E5E4_0" index="0" speed="13.89" length="139.20" shape="635.20,789.60 635.20,650.40"/>
        <lane id="E5E4_1" index="1" speed="13.89" length="139.20" shape="638.40,789.60 638.40,650.40"/>
    </edge>
    <edge id="E5E6" from="E5" to="E6" priority="-1">
        <lane id="E5E6_0" index="0" speed="13.89" length="139.20" shape="644.80,810.40 644.80,949.60"/>
        <lane id="E5E6_1" index="1" speed="13.89" length="139.20" shape="641.60,810.40 641.60,949.60"/>
    </edge>
    <edge id="E5F5" from="E5" to="F5" priority="-1">
        <lane id="E5F5_0" index="0" speed="13.89" length="139.20" shape="650.40,795.20 789.60,795.20"/>
        <lane id="E5F5_1" index="1" speed="13.89" length="139.20" shape="650.40,798.40 789.60,798.40"/>
    </edge>
    <edge id="E6D6" from="E6" to="D6" priority="-1">
        <lane id="E6D6_0" index="0" speed="13.89" length="139.20" shape="629.60,964.80 490.40,964.80"/>
        <lane id="E6D6_1" index="1" speed="13.89" length="139.20" shape="629.60,961.60 490.40,961.60"/>
    </edge>
    <edge id="E6E5" from="E6" to="E5" priority="-1">
        <lane id="E6E5_0" index="0" speed="13.89" length="139.20" shape="635.20,949.60 635.20,810.40"/>
        <lane id="E6E5_1" index="1" speed="13.89" length="139.20" shape="638.40,949.60 638.40,810.40"/>
    </edge>
    <edge id="E6F6" from="E6" to="F6" priority="-1">
        <lane id="E6F6_0" index="0" speed="13.89" length="139.20" shape="650.40,955.20 789.60,955.20"/>
        <lane id="E6F6_1" index="1" speed="13.89" length="139.20" shape="650.40,958.40 789.60,958.40"/>
    </edge>
    <edge id="F0E0" from="F0" to="E0" priority="-1">
        <lane id="F0E0_0" index="0" speed="13.89" length="139.20" shape="789.60,4.80 650.40,4.80"/>
        <lane id="F0E0_1" index="1" speed="13.89" length="139.20" shape="789.60,1.60 650.40,1.60"/>
    </edge>
    <edge id="F0F1" from="F0" to="F1" priority="-1">
        <lane id="F0F1_0" index="0" speed="13.89" length="139.20" shape="804.80,10.40 804.80,149.60"/>
        <lane id="F0F1_1" index="1" speed="13.89" length="139.20" shape="801.60,10.40 801.60,149.60"/>
    </edge>
    <edge id="F0G0" from="F0" to="G0" priority="-1">
        <lane id="F0G0_0" index="0" speed="13.89" length="143.20" shape="810.40,-4.80 953.60,-4.80"/>
        <lane id="F0G0_1" index="1" speed="13.89" length="143.20" shape="810.40,-1.60 953.60,-1.60"/>
    </edge>
    <edge id="F1E1" from="F1" to="E1" priority="-1">
        <lane id="F1E1_0" index="0" speed="13.89" length="139.20" shape="789.60,164.80 650.40,164.80"/>
        <lane id="F1E1_1" index="1" speed="13.89" length="139.20" shape="789.60,161.60 650.40,161.60"/>
    </edge>
    <edge id="F1F0" from="F1" to="F0" priority="-1">
        <lane id="F1F0_0" index="0" speed="13.89" length="139.20" shape="795.20,149.60 795.20,10.40"/>
        <lane id="F1F0_1" index="1" speed="13.89" length="139.20" shape="798.40,149.60 798.40,10.40"/>
    </edge>
    <edge id="F1F2" from="F1" to="F2" priority="-1">
        <lane id="F1F2_0" index="0" speed="13.89" length="139.20" shape="804.80,170.40 804.80,309.60"/>
        <lane id="F1F2_1" index="1" speed="13.89" length="139.20" shape="801.60,170.40 801.60,309.60"/>
    </edge>
    <edge id="F1G1" from="F1" to="G1" priority="-1">
        <lane id="F1G1_0" index="0" speed="13.89" length="139.20" shape="810.40,155.20 949.60,155.20"/>
        <lane id="F1G1_1" index="1" speed="13.89" length="139.20" shape="810.40,158.40 949.60,158.40"/>
    </edge>
    <edge id="F2E2" from="F2" to="E2" priority="-1">
        <lane id="F2E2_0" index="0" speed="13.89" length="139.20" shape="789.60,324.80 650.40,324.80"/>
        <lane id="F2E2_1" index="1" speed="13.89" length="139.20" shape="789.60,321.60 650.40,321.60"/>
    </edge>
    <edge id="F2F1" from="F2" to="F1" priority="-1">
        <lane id="F2F1_0" index="0" speed="13.89" length="139.20" shape="795.20,309.60 795.20,170.40"/>
        <lane id="F2F1_1" index="1" speed="13.89" length="139.20" shape="798.40,309.60 798.40,170.40"/>
    </edge>
    <edge id="F2F3" from="F2" to="F3" priority="-1">
        <lane id="F2F3_0" index="0" speed="13.89" length="139.20" shape="804.80,330.40 804.80,469.60"/>
        <lane id="F2F3_1" index="1" speed="13.89" length="139.20" shape="801.60,330.40 801.60,469.60"/>
    </edge>
    <edge id="F2G2" from="F2" to="G2" priority="-1">
        <lane id="F2G2_0" index="0" speed="13.89" length="139.20" shape="810.40,315.20 949.60,315.20"/>
        <lane id="F2G2_1" index="1" speed="13.89" length="139.20" shape="810.40,318.40 949.60,318.40"/>
    </edge>
    <edge id="F3E3" from="F3" to="E3" priority="-1">
        <lane id="F3E3_0" index="0" speed="13.89" length="139.20" shape="789.60,484.80 650.40,484.80"/>
        <lane id="F3E3_1" index="1" speed="13.89" length="139.20" shape="789.60,481.60 650.40,481.60"/>
    </edge>
    <edge id="F3F2" from="F3" to="F2" priority="-1">
        <lane id="F3F2_0" index="0" speed="13.89" length="139.20" shape="795.20,469.60 795.20,330.40"/>
        <lane id="F3F2_1" index="1" speed="13.89" length="139.20" shape="798.40,469.60 798.40,330.40"/>
    </edge>
    <edge id="F3F4" from="F3" to="F4" priority="-1">
        <lane id="F3F4_0" index="0" speed="13.89" length="139.20" shape="804.80,490.40 804.80,629.60"/>
        <lane id="F3F4_1" index="1" speed="13.89" length="139.20" shape="801.60,490.40 801.60,629.60"/>
    </edge>
    <edge id="F3G3" from="F3" to="G3" priority="-1">
        <lane id="F3G3_0" index="0" speed="13.89" length="139.20" shape="810.40,475.20 949.60,475.20"/>
        <lane id="F3G3_1" index="1" speed="13.89" length="139.20" shape="810.40,478.40 949.60,478.40"/>
    </edge>
    <edge id="F4E4" from="F4" to="E4" priority="-1">
        <lane id="F4E4_0" index="0" speed="13.89" length="139.20" shape="789.60,644.80 650.40,644.80"/>
        <lane id="F4E4_1" index="1" speed="13.89" length="139.20" shape="789.60,641.60 650.40,641.60"/>
    </edge>
    <edge id="F4F3" from="F4" to="F3" priority="-1">
        <lane id="F4F3_0" index="0" speed="13.89" length="139.20" shape="795.20,629.60 795.20,490.40"/>
        <lane id="F4F3_1" index="1" speed="13.89" length="139.20" shape="798.40,629.60 798.40,490.40"/>
    </edge>
    <edge id="F4F5" from="F4" to="F5" priority="-1">
        <lane id="F4F5_0" index="0" speed="13.89" length="139.20" shape="804.80,650.40 804.80,789.60"/>
        <lane id="F4F5_1" index="1" speed="13.89" length="139.20" shape="801.60,650.40 801.60,789.60"/>
    </edge>
    <edge id="F4G4" from="F4" to="G4" priority="-1">
        <lane id="F4G4_0" index="0" speed="13.89" length="139.20" shape="810.40,635.20 949.60,635.20"/>
        <lane id="F4G4_1" index="1" speed="13.89" length="139.20" shape="810.40,638.40 949.60,638.40"/>
    </edge>
    <edge id="F5E5" from="F5" to="E5" priority="-1">
        <lane id="F5E5_0" index="0" speed="13.89" length="139.20" shape="789.60,804.80 650.40,804.80"/>
        <lane id="F5E5_1" index="1" speed="13.89" length="139.20" shape="789.60,801.60 650.40,801.60"/>
    </edge>
    <edge id="F5F4" from="F5" to="F4" priority="-1">
        <lane id="F5F4_0" index="0" speed="13.89" length="139.20" shape="795.20,789.60 795.20,650.40"/>
        <lane id="F5F4_1" index="1" speed="13.89" length="139.20" shape="798.40,789.60 798.40,650.40"/>
    </edge>
    <edge id="F5F6" from="F5" to="F6" priority="-1">
        <lane id="F5F6_0" index="0" speed="13.89" length="139.20" shape="804.80,810.40 804.80,949.60"/>
        <lane id="F5F6_1" index="1" speed="13.89" length="139.20" shape="801.60,810.40 801.60,949.60"/>
    </edge>
    <edge id="F5G5" from="F5" to="G5" priority="-1">
        <lane id="F5G5_0" index="0" speed="13.89" length="139.20" shape="810.40,795.20 949.60,795.20"/>
        <lane id="F5G5_1" index="1" speed="13.89" length="139.20" shape="810.40,798.40 949.60,798.40"/>
    </edge>
    <edge id="F6E6" from="F6" to="E6" priority="-1">
        <lane id="F6E6_0" index="0" speed="13.89" length="139.20" shape="789.60,964.80 650.40,964.80"/>
        <lane id="F6E6_1" index="1" speed="13.89" length="139.20" shape="789.60,961.60 650.40,961.60"/>
    </edge>
    <edge id="F6F5" from="F6" to="F5" priority="-1">
        <lane id="F6F5_0" index="0" speed="13.89" length="139.20" shape="795.20,949.60 795.20,810.40"/>
        <lane id="F6F5_1" index="1" speed="13.89" length="139.20" shape="798.40,949.60 798.40,810.40"/>
    </edge>
    <edge id="F6G6" from="F6" to="G6" priority="-1">
        <lane id="F6G6_0" index="0" speed="13.89" length="143.20" shape="810.40,955.20 953.60,955.20"/>
        <lane id="F6G6_1" index="1" speed="13.89" length="143.20" shape="810.40,958.40 953.60,958.40"/>
    </edge>
    <edge id="G0F0" from="G0" to="F0" priority="-1">
        <lane id="G0F0_0" index="0" speed="13.89" length="143.20" shape="953.60,4.80 810.40,4.80"/>
        <lane id="G0F0_1" index="1" speed="13.89" length="143.20" shape="953.60,1.60 810.40,1.60"/>
    </edge>
    <edge id="G0G1" from="G0" to="G1" priority="-1">
        <lane id="G0G1_0" index="0" speed="13.89" length="143.20" shape="964.80,6.40 964.80,149.60"/>
        <lane id="G0G1_1" index="1" speed="13.89" length="143.20" shape="961.60,6.40 961.60,149.60"/>
    </edge>
    <edge id="G1F1" from="G1" to="F1" priority="-1">
        <lane id="G1F1_0" index="0" speed="13.89" length="139.20" shape="949.60,164.80 810.40,164.80"/>
        <lane id="G1F1_1" index="1" speed="13.89" length="139.20" shape="949.60,161.60 810.40,161.60"/>
    </edge>
    <edge id="G1G0" from="G1" to="G0" priority="-1">
        <lane id="G1G0_0" index="0" speed="13.89" length="143.20" shape="955.20,149.60 955.20,6.40"/>
        <lane id="G1G0_1" index="1" speed="13.89" length="143.20" shape="958.40,149.60 958.40,6.40"/>
    </edge>
    <edge id="G1G2" from="G1" to="G2" priority="-1">
        <lane id="G1G2_0" index="0" speed="13.89" length="139.20" shape="964.80,170.40 964.80,309.60"/>
        <lane id="G1G2_1" index="1" speed="13.89" length="139.20" shape="961.60,170.40 961.60,309.60"/>
    </edge>
    <edge id="G2F2" from="G2" to="F2" priority="-1">
        <lane id="G2F2_0" index="0" speed="13.89" length="139.20" shape="949.60,324.80 810.40,324.80"/>
        <lane id="G2F2_1" index="1" speed="13.89" length="139.20" shape="949.60,321.60 810.40,321.60"/>
    </edge>
    <edge id="G2G1" from="G2" to="G1" priority="-1">
        <lane id="G2G1_0" index="0" speed="13.89" length="139.20" shape="955.20,309.60 955.20,170.40"/>
        <lane id="G2G1_1" index="1" speed="13.89" length="139.20" shape="958.40,309.60 958.40,170.40"/>
    </edge>
    <edge id="G2G3" from="G2" to="G3" priority="-1">
        <lane id="G2G3_0" index="0" speed="13.89" length="139.20" shape="964.80,330.40 964.80,469.60"/>
        <lane id="G2G3_1" index="1" speed="13.89" length="139.20" shape="961.60,330.40 961.60,469.60"/>
    </edge>
    <edge id="G3F3" from="G3" to="F3" priority="-1">
        <lane id="G3F3_0" index="0" speed="13.89" length="139.20" shape="949.60,484.80 810.40,484.80"/>
        <lane id="G3F3_1" index="1" speed="13.89" length="139.20" shape="949.60,481.60 810.40,481.60"/>
    </edge>
    <edge id="G3G2" from="G3" to="G2" priority="-1">
        <lane id="G3G2_0" index="0" speed="13.89" length="139.20" shape="955.20,469.60 955.20,330.40"/>
        <lane id="G3G2_1" index="1" speed="13.89" length="139.20" shape="958.40,469.60 958.40,330.40"/>
    </edge>
    <edge id="G3G4" from="G3" to="G4" priority="-1">
        <lane id="G3G4_0" index="0" speed="13.89" length="139.20" shape="964.80,490.40 964.80,629.60"/>
        <lane id="G3G4_1" index="1" speed="13.89" length="139.20" shape="961.60,490.40 961.60,629.60"/>
    </edge>
    <edge id="G4F4" from="G4" to="F4" priority="-1">
        <lane id="G4F4_0" index="0" speed="13.89" length="139.20" shape="949.60,644.80 810.40,644.80"/>
        <lane id="G4F4_1" index="1" speed="13.89" length="139.20" shape="949.60,641.60 810.40,641.60"/>
    </edge>
    <edge id="G4G3" from="G4" to="G3" priority="-1">
        <lane id="G4G3_0" index="0" speed="13.89" length="139.20" shape="955.20,629.60 955.20,490.40"/>
        <lane id="G4G3_1" index="1" speed="13.89" length="139.20" shape="958.40,629.60 958.40,490.40"/>
    </edge>
    <edge id="G4G5" from="G4" to="G5" priority="-1">
        <lane id="G4G5_0" index="0" speed="13.89" length="139.20" shape="964.80,650.40 964.80,789.60"/>
        <lane id="G4G5_1" index="1" speed="13.89" length="139.20" shape="961.60,650.40 961.60,789.60"/>
    </edge>
    <edge id="G5F5" from="G5" to="F5" priority="-1">
        <lane id="G5F5_0" index="0" speed="13.89" length="139.20" shape="949.60,804.80 810.40,804.80"/>
        <lane id="G5F5_1" index="1" speed="13.89" length="139.20" shape="949.60,801.60 810.40,801.60"/>
    </edge>
    <edge id="G5G4" from="G5" to="G4" priority="-1">
        <lane id="G5G4_0" index="0" speed="13.89" length="139.20" shape="955.20,789.60 955.20,650.40"/>
        <lane id="G5G4_1" index="1" speed="13.89" length="139.20" shape="958.40,789.60 958.40,650.40"/>
    </edge>
    <edge id="G5G6" from="G5" to="G6" priority="-1">
        <lane id="G5G6_0" index="0" speed="13.89" length="143.20" shape="964.80,810.40 964.80,953.60"/>
        <lane id="G5G6_1" index="1" speed="13.89" length="143.20" shape="961.60,810.40 961.60,953.60"/>
    </edge>
    <edge id="G6F6" from="G6" to="F6" priority="-1">
        <lane id="G6F6_0" index="0" speed="13.89" length="143.20" shape="953.60,964.80 810.40,964.80"/>
        <lane id="G6F6_1" index="1" speed="13.89" length="143.20" shape="953.60,961.60 810.40,961.60"/>
    </edge>
    <edge id="G6G5" from="G6" to="G5" priority="-1">
        <lane id="G6G5_0" index="0" speed="13.89" length="143.20" shape="955.20,953.60 955.20,810.40"/>
        <lane id="G6G5_1" index="1" speed="13.89" length="143.20" shape="958.40,953.60 958.40,810.40"/>
    </edge>

    <tlLogic id="A1" type="static" programID="0" offset="0">
        <phase duration="27" state="GGgrrrGGG"/>
        <phase duration="3"  state="yyyrrrGyy"/>
        <phase duration="27" state="rrrGGGGrr"/>
        <phase duration="3"  state="rrryyyGrr"/>
    </tlLogic>
    <tlLogic id="A2" type="static" programID="0" offset="0">
        <phase duration="27" state="GGgrrrGGG"/>
        <phase duration="3"  state="yyyrrrGyy"/>
        <phase duration="27" state="rrrGGGGrr"/>
        <phase duration="3"  state="rrryyyGrr"/>
    </tlLogic>
    <tlLogic id="A3" type="static" programID="0" offset="0">
        <phase duration="27" state="GGgrrrGGG"/>
        <phase duration="3"  state="yyyrrrGyy"/>
        <phase duration="27" state="rrrGGGGrr"/>
        <phase duration="3"  state="rrryyyGrr"/>
    </tlLogic>
    <tlLogic id="A4" type="static" programID="0" offset="0">
        <phase duration="27" state="GGgrrrGGG"/>
        <phase duration="3"  state="yyyrrrGyy"/>
        <phase duration="27" state="rrrGGGGrr"/>
        <phase duration="3"  state="rrryyyGrr"/>
    </tlLogic>
    <tlLogic id="A5" type="static" programID="0" offset="0">
        <phase duration="27" state="GGgrrrGGG"/>
        <phase duration="3"  state="yyyrrrGyy"/>
        <phase duration="27" state="rrrGGGGrr"/>
        <phase duration="3"  state="rrryyyGrr"/>
    </tlLogic>
    <tlLogic id="B0" type="static" programID="0" offset="0">
        <phase duration="27" state="rrrGGGGGg"/>
        <phase duration="3"  state="rrrGyyyyy"/>
        <phase duration="27" state="GGGGrrrrr"/>
        <phase duration="3"  state="yyyGrrrrr"/>
    </tlLogic>
    <tlLogic id="B1" type="static" programID="0" offset="0">
        <phase duration="27" state="GGGgrrrrGGGgrrrr"/>
        <phase duration="3"  state="yyyyrrrryyyyrrrr"/>
        <phase duration="27" state="rrrrGGGgrrrrGGGg"/>
        <phase duration="3"  state="rrrryyyyrrrryyyy"/>
    </tlLogic>
    <tlLogic id="B2" type="static" programID="0" offset="0">
        <phase duration="27" state="GGGgrrrrGGGgrrrr"/>
        <phase duration="3"  state="yyyyrrrryyyyrrrr"/>
        <phase duration="27" state="rrrrGGGgrrrrGGGg"/>
        <phase duration="3"  state="rrrryyyyrrrryyyy"/>
    </tlLogic>
    <tlLogic id="B3" type="static" programID="0" offset="0">
        <phase duration="27" state="GGGgrrrrGGGgrrrr"/>
        <phase duration="3"  state="yyyyrrrryyyyrrrr"/>
        <phase duration="27" state="rrrrGGGgrrrrGGGg"/>
        <phase duration="3"  state="rrrryyyyrrrryyyy"/>
    </tlLogic>
    <tlLogic id="B4" type="static" programID="0" offset="0">
        <phase duration="27" state="GGGgrrrrGGGgrrrr"/>
        <phase duration="3"  state="yyyyrrrryyyyrrrr"/>
        <phase duration="27" state="rrrrGGGgrrrrGGGg"/>
        <phase duration="3"  state="rrrryyyyrrrryyyy"/>
    </tlLogic>
    <tlLogic id="B5" type="static" programID="0" offset="0">
        <phase duration="27" state="GGGgrrrrGGGgrrrr"/>
        <phase duration="3"  state="yyyyrrrryyyyrrrr"/>
        <phase duration="27" state="rrrrGGGgrrrrGGGg"/>
        <phase duration="3"  state="rrrryyyyrrrryyyy"/>
    </tlLogic>
    <tlLogic id="B6" type="static" programID="0" offset="0">
        <phase duration="27" state="GGgrrrGGG"/>
        <phase duration="3"  state="yyyrrrGyy"/>
        <phase duration="27" state="rrrGGGGrr"/>
        <phase duration="3"  state="rrryyyGrr"/>
    </tlLogic>
    <tlLogic id="C0" type="static" programID="0" offset="0">
        <phase duration="27" state="rrrGGGGGg"/>
        <phase duration="3"  state="rrrGyyyyy"/>
        <phase duration="27" state="GGGGrrrrr"/>
        <phase duration="3"  state="yyyGrrrrr"/>
    </tlLogic>
    <tlLogic id="C1" type="static" programID="0" offset="0">
        <phase duration="27" state="GGGgrrrrGGGgrrrr"/>
        <phase duration="3"  state="yyyyrrrryyyyrrrr"/>
        <phase duration="27" state="rrrrGGGgrrrrGGGg"/>
        <phase duration="3"  state="rrrryyyyrrrryyyy"/>
    </tlLogic>
    <tlLogic id="C2" type="static" programID="0" offset="0">
        <phase duration="27" state="GGGgrrrrGGGgrrrr"/>
        <phase duration="3"  state="yyyyrrrryyyyrrrr"/>
        <phase duration="27" state="rrrrGGGgrrrrGGGg"/>
        <phase duration="3"  state="rrrryyyyrrrryyyy"/>
    </tlLogic>
    <tlLogic id="C3" type="static" programID="0" offset="0">
        <phase duration="27" state="GGGgrrrrGGGgrrrr"/>
        <phase duration="3"  state="yyyyrrrryyyyrrrr"/>
        <phase duration="27" state="rrrrGGGgrrrrGGGg"/>
        <phase duration="3"  state="rrrryyyyrrrryyyy"/>
    </tlLogic>
    <tlLogic id="C4" type="static" programID="0" offset="0">
        <phase duration="27" state="GGGgrrrrGGGgrrrr"/>
        <phase duration="3"  state="yyyyrrrryyyyrrrr"/>
        <phase duration="27" state="rrrrGGGgrrrrGGGg"/>
        <phase duration="3"  state="rrrryyyyrrrryyyy"/>
    </tlLogic>
    <tlLogic id="C5" type="static" programID="0" offset="0">
        <phase duration="27" state="GGGgrrrrGGGgrrrr"/>
        <phase duration="3"  state="yyyyrrrryyyyrrrr"/>
        <phase duration="27" state="rrrrGGGgrrrrGGGg"/>
        <phase duration="3"  state="rrrryyyyrrrryyyy"/>
    </tlLogic>
    <tlLogic id="C6" type="static" programID="0" offset="0">
        <phase duration="27" state="GGgrrrGGG"/>
        <phase duration="3"  state="yyyrrrGyy"/>
        <phase duration="27" state="rrrGGGGrr"/>
        <phase duration="3"  state="rrryyyGrr"/>
    </tlLogic>
    <tlLogic id="D0" type="static" programID="0" offset="0">
        <phase duration="27" state="rrrGGGGGg"/>
        <phase duration="3"  state="rrrGyyyyy"/>
        <phase duration="27" state="GGGGrrrrr"/>
        <phase duration="3"  state="yyyGrrrrr"/>
    </tlLogic>
    <tlLogic id="D1" type="static" programID="0" offset="0">
        <phase duration="27" state="GGGgrrrrGGGgrrrr"/>
        <phase duration="3"  state="yyyyrrrryyyyrrrr"/>
        <phase duration="27" state="rrrrGGGgrrrrGGGg"/>
        <phase duration="3"  state="rrrryyyyrrrryyyy"/>
    </tlLogic>
    <tlLogic id="D2" type="static" programID="0" offset="0">
        <phase duration="27" state="GGGgrrrrGGGgrrrr"/>
        <phase duration="3"  state="yyyyrrrryyyyrrrr"/>
        <phase duration="27" state="rrrrGGGgrrrrGGGg"/>
        <phase duration="3"  state="rrrryyyyrrrryyyy"/>
    </tlLogic>
    <tlLogic id="D3" type="static" programID="0" offset="0">
        <phase duration="27" state="GGGgrrrrGGGgrrrr"/>
        <phase duration="3"  state="yyyyrrrryyyyrrrr"/>
        <phase duration="27" state="rrrrGGGgrrrrGGGg"/>
        <phase duration="3"  state="rrrryyyyrrrryyyy"/>
    </tlLogic>
    <tlLogic id="D4" type="static" programID="0" offset="0">
        <phase duration="27" state="GGGgrrrrGGGgrrrr"/>
        <phase duration="3"  state="yyyyrrrryyyyrrrr"/>
        <phase duration="27" state="rrrrGGGgrrrrGGGg"/>
        <phase duration="3"  state="rrrryyyyrrrryyyy"/>
    </tlLogic>
    <tlLogic id="D5" type="static" programID="0" offset="0">
        <phase duration="27" state="GGGgrrrrGGGgrrrr"/>
        <phase duration="3"  state="yyyyrrrryyyyrrrr"/>
        <phase duration="27" state="rrrrGGGgrrrrGGGg"/>
        <phase duration="3"  state="rrrryyyyrrrryyyy"/>
    </tlLogic>
    <tlLogic id="D6" type="static" programID="0" offset="0">
        <phase duration="27" state="GGgrrrGGG"/>
        <phase duration="3"  state="yyyrrrGyy"/>
        <phase duration="27" state="rrrGGGGrr"/>
        <phase duration="3"  state="rrryyyGrr"/>
    </tlLogic>
    <tlLogic id="E0" type="static" programID="0" offset="0">
        <phase duration="27" state="rrrGGGGGg"/>
        <phase duration="3"  state="rrrGyyyyy"/>
        <phase duration="27" state="GGGGrrrrr"/>
        <phase duration="3"  state="yyyGrrrrr"/>
    </tlLogic>
    <tlLogic id="E1" type="static" programID="0" offset="0">
        <phase duration="27" state="GGGgrrrrGGGgrrrr"/>
        <phase duration="3"  state="yyyyrrrryyyyrrrr"/>
        <phase duration="27" state="rrrrGGGgrrrrGGGg"/>
        <phase duration="3"  state="rrrryyyyrrrryyyy"/>
    </tlLogic>
    <tlLogic id="E2" type="static" programID="0" offset="0">
        <phase duration="27" state="GGGgrrrrGGGgrrrr"/>
        <phase duration="3"  state="yyyyrrrryyyyrrrr"/>
        <phase duration="27" state="rrrrGGGgrrrrGGGg"/>
        <phase duration="3"  state="rrrryyyyrrrryyyy"/>
    </tlLogic>
    <tlLogic id="E3" type="static" programID="0" offset="0">
        <phase duration="27" state="GGGgrrrrGGGgrrrr"/>
        <phase duration="3"  state="yyyyrrrryyyyrrrr"/>
        <phase duration="27" state="rrrrGGGgrrrrGGGg"/>
        <phase duration="3"  state="rrrryyyyrrrryyyy"/>
    </tlLogic>
    <tlLogic id="E4" type="static" programID="0" offset="0">
        <phase duration="27" state="GGGgrrrrGGGgrrrr"/>
        <phase duration="3"  state="yyyyrrrryyyyrrrr"/>
        <phase duration="27" state="rrrrGGGgrrrrGGGg"/>
        <phase duration="3"  state="rrrryyyyrrrryyyy"/>
    </tlLogic>
    <tlLogic id="E5" type="static" programID="0" offset="0">
        <phase duration="27" state="GGGgrrrrGGGgrrrr"/>
        <phase duration="3"  state="yyyyrrrryyyyrrrr"/>
        <phase duration="27" state="rrrrGGGgrrrrGGGg"/>
        <phase duration="3"  state="rrrryyyyrrrryyyy"/>
    </tlLogic>
    <tlLogic id="E6" type="static" programID="0" offset="0">
        <phase duration="27" state="GGgrrrGGG"/>
        <phase duration="3"  state="yyyrrrGyy"/>
        <phase duration="27" state="rrrGGGGrr"/>
        <phase duration="3"  state="rrryyyGrr"/>
    </tlLogic>
    <tlLogic id="F0" type="static" programID="0" offset="0">
        <phase duration="27" state="rrrGGGGGg"/>
        <phase duration="3"  state="rrrGyyyyy"/>
        <phase duration="27" state="GGGGrrrrr"/>
        <phase duration="3"  state="yyyGrrrrr"/>
    </tlLogic>
    <tlLogic id="F1" type="static" programID="0" offset="0">
        <phase duration="27" state="GGGgrrrrGGGgrrrr"/>
        <phase duration="3"  state="yyyyrrrryyyyrrrr"/>
        <phase duration="27" state="rrrrGGGgrrrrGGGg"/>
        <phase duration="3"  state="rrrryyyyrrrryyyy"/>
    </tlLogic>
    <tlLogic id="F2" type="static" programID="0" offset="0">
        <phase duration="27" state="GGGgrrrrGGGgrrrr"/>
        <phase duration="3"  state="yyyyrrrryyyyrrrr"/>
        <phase duration="27" state="rrrrGGGgrrrrGGGg"/>
        <phase duration="3"  state="rrrryyyyrrrryyyy"/>
    </tlLogic>
    <tlLogic id="F3" type="static" programID="0" offset="0">
        <phase duration="27" state="GGGgrrrrGGGgrrrr"/>
        <phase duration="3"  state="yyyyrrrryyyyrrrr"/>
        <phase duration="27" state="rrrrGGGgrrrrGGGg"/>
        <phase duration="3"  state="rrrryyyyrrrryyyy"/>
    </tlLogic>
    <tlLogic id="F4" type="static" programID="0" offset="0">
        <phase duration="27" state="GGGgrrrrGGGgrrrr"/>
        <phase duration="3"  state="yyyyrrrryyyyrrrr"/>
        <phase duration="27" state="rrrrGGGgrrrrGGGg"/>
        <phase duration="3"  state="rrrryyyyrrrryyyy"/>
    </tlLogic>
    <tlLogic id="F5" type="static" programID="0" offset="0">
        <phase duration="27" state="GGGgrrrrGGGgrrrr"/>
        <phase duration="3"  state="yyyyrrrryyyyrrrr"/>
        <phase duration="27" state="rrrrGGGgrrrrGGGg"/>
        <phase duration="3"  state="rrrryyyyrrrryyyy"/>
    </tlLogic>
    <tlLogic id="F6" type="static" programID="0" offset="0">
        <phase duration="27" state="GGgrrrGGG"/>
        <phase duration="3"  state="yyyrrrGyy"/>
        <phase duration="27" state="rrrGGGGrr"/>
        <phase duration="3"  state="rrryyyGrr"/>
    </tlLogic>
    <tlLogic id="G1" type="static" programID="0" offset="0">
        <phase duration="27" state="GGGGGgrrr"/>
        <phase duration="3"  state="Gyyyyyrrr"/>
        <phase duration="27" state="GrrrrrGGG"/>
        <phase duration="3"  state="Grrrrryyy"/>
    </tlLogic>
    <tlLogic id="G2" type="static" programID="0" offset="0">
        <phase duration="27" state="GGGGGgrrr"/>
        <phase duration="3"  state="Gyyyyyrrr"/>
        <phase duration="27" state="GrrrrrGGG"/>
        <phase duration="3"  state="Grrrrryyy"/>
    </tlLogic>
    <tlLogic id="G3" type="static" programID="0" offset="0">
        <phase duration="27" state="GGGGGgrrr"/>
        <phase duration="3"  state="Gyyyyyrrr"/>
        <phase duration="27" state="GrrrrrGGG"/>
        <phase duration="3"  state="Grrrrryyy"/>
    </tlLogic>
    <tlLogic id="G4" type="static" programID="0" offset="0">
        <phase duration="27" state="GGGGGgrrr"/>
        <phase duration="3"  state="Gyyyyyrrr"/>
        <phase duration="27" state="GrrrrrGGG"/>
        <phase duration="3"  state="Grrrrryyy"/>
    </tlLogic>
    <tlLogic id="G5" type="static" programID="0" offset="0">
        <phase duration="27" state="GGGGGgrrr"/>
        <phase duration="3"  state="Gyyyyyrrr"/>
        <phase duration="27" state="GrrrrrGGG"/>
        <phase duration="3"  state="Grrrrryyy"/>
    </tlLogic>

    <junction id="A0" type="priority" x="0.00" y="0.00" incLanes="A1A0_0 A1A0_1 B0A0_0 B0A0_1" intLanes=":A0_0_0 :A0_0_1 :A0_2_0 :A0_2_1" shape="-6.40,6.40 6.40,6.40 6.40,-6.40 2.49,-6.04 -0.71,-4.98 -3.20,-3.20 -4.98,-0.71 -6.04,2.49">
        <request index="0" response="0000" foes="0000" cont="0"/>
        <request index="1" response="0000" foes="0000" cont="0"/>
        <request index="2" response="0000" foes="0000" cont="0"/>
        <request index="3" response="0000" foes="0000" cont="0"/>
    </junction>
    <junction id="A1" type="traffic_light" x="0.00" y="160.00" incLanes="A2A1_0 A2A1_1 B1A1_0 B1A1_1 A0A1_0 A0A1_1" intLanes=":A1_0_0 :A1_0_1 :A1_9_0 :A1_3_0 :A1_3_1 :A1_5_0 :A1_6_0 :A1_7_0 :A1_7_1" shape="-6.40,170.40 6.40,170.40 6.84,168.18 7.40,167.40 8.18,166.84 9.18,166.51 10.40,166.40 10.40,153.60 8.18,153.16 7.40,152.60 6.84,151.82 6.51,150.82 6.40,149.60 -6.40,149.60">
        <request index="0" response="000000000" foes="000100000" cont="0"/>
        <request index="1" response="000000000" foes="000100000" cont="0"/>
        <request index="2" response="110000000" foes="110100000" cont="1"/>
        <request index="3" response="110000000" foes="110000000" cont="0"/>
        <request index="4" response="110000000" foes="110000000" cont="0"/>
        <request index="5" response="110000111" foes="110000111" cont="0"/>
        <request index="6" response="000000000" foes="000000000" cont="0"/>
        <request index="7" response="000000000" foes="000111100" cont="0"/>
        <request index="8" response="000000000" foes="000111100" cont="0"/>
    </junction>
    <junction id="A2" type="traffic_light" x="0.00" y="320.00" incLanes="A3A2_0 A3A2_1 B2A2_0 B2A2_1 A1A2_0 A1A2_1" intLanes=":A2_0_0 :A2_0_1 :A2_9_0 :A2_3_0 :A2_3_1 :A2_5_0 :A2_6_0 :A2_7_0 :A2_7_1" shape="-6.40,330.40 6.40,330.40 6.84,328.18 7.40,327.40 8.18,326.84 9.18,326.51 10.40,326.40 10.40,313.60 8.18,313.16 7.40,312.60 6.84,311.82 6.51,310.82 6.40,309.60 -6.40,309.60">
        <request index="0" response="000000000" foes="000100000" cont="0"/>
        <request index="1" response="000000000" foes="000100000" cont="0"/>
        <request index="2" response="110000000" foes="110100000" cont="1"/>
        <request index="3" response="110000000" foes="110000000" cont="0"/>
        <request index="4" response="110000000" foes="110000000" cont="0"/>
        <request index="5" response="110000111" foes="110000111" cont="0"/>
        <request index="6" response="000000000" foes="000000000" cont="0"/>
        <request index="7" response="000000000" foes="000111100" cont="0"/>
        <request index="8" response="000000000" foes="000111100" cont="0"/>
    </junction>
    <junction id="A3" type="traffic_light" x="0.00" y="480.00" incLanes="A4A3_0 A4A3_1 B3A3_0 B3A3_1 A2A3_0 A2A3_1" intLanes=":A3_0_0 :A3_0_1 :A3_9_0 :A3_3_0 :A3_3_1 :A3_5_0 :A3_6_0 :A3_7_0 :A3_7_1" shape="-6.40,490.40 6.40,490.40 6.84,488.18 7.40,487.40 8.18,486.84 9.18,486.51 10.40,486.40 10.40,473.60 8.18,473.16 7.40,472.60 6.84,471.82 6.51,470.82 6.40,469.60 -6.40,469.60">
        <request index="0" response="000000000" foes="000100000" cont="0"/>
        <request index="1" response="000000000" foes="000100000" cont="0"/>
        <request index="2" response="110000000" foes="110100000" cont="1"/>
        <request index="3" response="110000000" foes="110000000" cont="0"/>
        <request index="4" response="110000000" foes="110000000" cont="0"/>
        <request index="5" response="110000111" foes="110000111" cont="0"/>
        <request index="6" response="000000000" foes="000000000" cont="0"/>
        <request index="7" response="000000000" foes="000111100" cont="0"/>
        <request index="8" response="000000000" foes="000111100" cont="0"/>
    </junction>
    <junction id="A4" type="traffic_light" x="0.00" y="640.00" incLanes="A5A4_0 A5A4_1 B4A4_0 B4A4_1 A3A4_0 A3A4_1" intLanes=":A4_0_0 :A4_0_1 :A4_9_0 :A4_3_0 :A4_3_1 :A4_5_0 :A4_6_0 :A4_7_0 :A4_7_1" shape="-6.40,650.40 6.40,650.40 6.84,648.18 7.40,647.40 8.18,646.84 9.18,646.51 10.40,646.40 10.40,633.60 8.18,633.16 7.40,632.60 6.84,631.82 6.51,630.82 6.40,629.60 -6.40,629.60">
        <request index="0" response="000000000" foes="000100000" cont="0"/>
        <request index="1" response="000000000" foes="000100000" cont="0"/>
        <request index="2" response="110000000" foes="110100000" cont="1"/>
        <request index="3" response="110000000" foes="110000000" cont="0"/>
        <request index="4" response="110000000" foes="110000000" cont="0"/>
        <request index="5" response="110000111" foes="110000111" cont="0"/>
        <request index="6" response="000000000" foes="000000000" cont="0"/>
        <request index="7" response="000000000" foes="000111100" cont="0"/>
        <request index="8" response="000000000" foes="000111100" cont="0"/>
    </junction>
    <junction id="A5" type="traffic_light" x="0.00" y="800.00" incLanes="A6A5_0 A6A5_1 B5A5_0 B5A5_1 A4A5_0 A4A5_1" intLanes=":A5_0_0 :A5_0_1 :A5_9_0 :A5_3_0 :A5_3_1 :A5_5_0 :A5_6_0 :A5_7_0 :A5_7_1" shape="-6.40,810.40 6.40,810.40 6.84,808.18 7.40,807.40 8.18,806.84 9.18,806.51 10.40,806.40 10.40,793.60 8.18,793.16 7.40,792.60 6.84,791.82 6.51,790.82 6.40,789.60 -6.40,789.60">
        <request index="0" response="000000000" foes="000100000" cont="0"/>
        <request index="1" response="000000000" foes="000100000" cont="0"/>
        <request index="2" response="110000000" foes="110100000" cont="1"/>
        <request index="3" response="110000000" foes="110000000" cont="0"/>
        <request index="4" response="110000000" foes="110000000" cont="0"/>
        <request index="5" response="110000111" foes="110000111" cont="0"/>
        <request index="6" response="000000000" foes="000000000" cont="0"/>
        <request index="7" response="000000000" foes="000111100" cont="0"/>
        <request index="8" response="000000000" foes="000111100" cont="0"/>
    </junction>
    <junction id="A6" type="priority" x="0.00" y="960.00" incLanes="B6A6_0 B6A6_1 A5A6_0 A5A6_1" intLanes=":A6_0_0 :A6_0_1 :A6_2_0 :A6_2_1" shape="6.40,966.40 6.40,953.60 -6.40,953.60 -6.04,957.51 -4.98,960.71 -3.20,963.20 -0.71,964.98 2.49,966.04">
        <request index="0" response="0000" foes="0000" cont="0"/>
        <request index="1" response="0000" foes="0000" cont="0"/>
        <request index="2" response="0000" foes="0000" cont="0"/>
        <request index="3" response="0000" foes="0000" cont="0"/>
    </junction>
    <junction id="B0" type="traffic_light" x="160.00" y="0.00" incLanes="B1B0_0 B1B0_1 C0B0_0 C0B0_1 A0B0_0 A0B0_1" intLanes=":B0_0_0 :B0_0_1 :B0_2_0 :B0_3_0 :B0_4_0 :B0_4_1 :B0_6_0 :B0_6_1 :B0_9_0" shape="153.60,10.40 166.40,10.40 166.84,8.18 167.40,7.40 168.18,6.84 169.18,6.51 170.40,6.40 170.40,-6.40 149.60,-6.40 149.60,6.40 151.82,6.84 152.60,7.40 153.16,8.18 153.49,9.18">
        <request index="0" response="000110000" foes="000110000" cont="0"/>
        <request index="1" response="000110000" foes="000110000" cont="0"/>
        <request index="2" response="111110000" foes="111110000" cont="0"/>
        <request index="3" response="000000000" foes="000000000" cont="0"/>
        <request index="4" response="000000000" foes="100000111" cont="0"/>
        <request index="5" response="000000000" foes="100000111" cont="0"/>
        <request index="6" response="000000000" foes="000000100" cont="0"/>
        <request index="7" response="000000000" foes="000000100" cont="0"/>
        <request index="8" response="000110000" foes="000110100" cont="1"/>
    </junction>
    <junction id="B1" type="traffic_light" x="160.00" y="160.00" incLanes="B2B1_0 B2B1_1 C1B1_0 C1B1_1 B0B1_0 B0B1_1 A1B1_0 A1B1_1" intLanes=":B1_0_0 :B1_1_0 :B1_1_1 :B1_16_0 :B1_4_0 :B1_5_0 :B1_5_1 :B1_17_0 :B1_8_0 :B1_9_0 :B1_9_1 :B1_18_0 :B1_12_0 :B1_13_0 :B1_13_1 :B1_19_0" shape="153.60,170.40 166.40,170.40 166.84,168.18 167.40,167.40 168.18,166.84 169.18,166.51 170.40,166.40 170.40,153.60 168.18,153.16 167.40,152.60 166.84,151.82 166.51,150.82 166.40,149.60 153.60,149.60 153.16,151.82 152.60,152.60 151.82,153.16 150.82,153.49 149.60,153.60 149.60,166.40 151.82,166.84 152.60,167.40 153.16,168.18 153.49,169.18">
        <request index="0"  response="0000000000000000" foes="0000000001100000" cont="0"/>
        <request index="1"  response="1000000000000000" foes="1111100011100000" cont="0"/>
        <request index="2"  response="1000000010000000" foes="1111100011100000" cont="0"/>
        <request index="3"  response="1000011010000000" foes="1110011011100000" cont="1"/>
        <request index="4"  response="0000011000000000" foes="0000011000000000" cont="0"/>
        <request index="5"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="6"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="7"  response="0110111000001110" foes="0110111000001110" cont="1"/>
        <request index="8"  response="0000000000000000" foes="0110000000000000" cont="0"/>
        <request index="9"  response="0000000010000000" foes="1110000011111000" cont="0"/>
        <request index="10" response="1000000010000000" foes="1110000011111000" cont="0"/>
        <request index="11" response="1000000010000110" foes="1110000011100110" cont="1"/>
        <request index="12" response="0000000000000110" foes="0000000000000110" cont="0"/>
        <request index="13" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="14" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="15" response="0000111001101110" foes="0000111001101110" cont="1"/>
    </junction>
    <junction id="B2" type="traffic_light" x="160.00" y="320.00" incLanes="B3B2_0 B3B2_1 C2B2_0 C2B2_1 B1B2_0 B1B2_1 A2B2_0 A2B2_1" intLanes=":B2_0_0 :B2_1_0 :B2_1_1 :B2_16_0 :B2_4_0 :B2_5_0 :B2_5_1 :B2_17_0 :B2_8_0 :B2_9_0 :B2_9_1 :B2_18_0 :B2_12_0 :B2_13_0 :B2_13_1 :B2_19_0" shape="153.60,330.40 166.40,330.40 166.84,328.18 167.40,327.40 168.18,326.84 169.18,326.51 170.40,326.40 170.40,313.60 168.18,313.16 167.40,312.60 166.84,311.82 166.51,310.82 166.40,309.60 153.60,309.60 153.16,311.82 152.60,312.60 151.82,313.16 150.82,313.49 149.60,313.60 149.60,326.40 151.82,326.84 152.60,327.40 153.16,328.18 153.49,329.18">
        <request index="0"  response="0000000000000000" foes="0000000001100000" cont="0"/>
        <request index="1"  response="1000000000000000" foes="1111100011100000" cont="0"/>
        <request index="2"  response="1000000010000000" foes="1111100011100000" cont="0"/>
        <request index="3"  response="1000011010000000" foes="1110011011100000" cont="1"/>
        <request index="4"  response="0000011000000000" foes="0000011000000000" cont="0"/>
        <request index="5"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="6"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="7"  response="0110111000001110" foes="0110111000001110" cont="1"/>
        <request index="8"  response="0000000000000000" foes="0110000000000000" cont="0"/>
        <request index="9"  response="0000000010000000" foes="1110000011111000" cont="0"/>
        <request index="10" response="1000000010000000" foes="1110000011111000" cont="0"/>
        <request index="11" response="1000000010000110" foes="1110000011100110" cont="1"/>
        <request index="12" response="0000000000000110" foes="0000000000000110" cont="0"/>
        <request index="13" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="14" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="15" response="0000111001101110" foes="0000111001101110" cont="1"/>
    </junction>
    <junction id="B3" type="traffic_light" x="160.00" y="480.00" incLanes="B4B3_0 B4B3_1 C3B3_0 C3B3_1 B2B3_0 B2B3_1 A3B3_0 A3B3_1" intLanes=":B3_0_0 :B3_1_0 :B3_1_1 :B3_16_0 :B3_4_0 :B3_5_0 :B3_5_1 :B3_17_0 :B3_8_0 :B3_9_0 :B3_9_1 :B3_18_0 :B3_12_0 :B3_13_0 :B3_13_1 :B3_19_0" shape="153.60,490.40 166.40,490.40 166.84,488.18 167.40,487.40 168.18,486.84 169.18,486.51 170.40,486.40 170.40,473.60 168.18,473.16 167.40,472.60 166.84,471.82 166.51,470.82 166.40,469.60 153.60,469.60 153.16,471.82 152.60,472.60 151.82,473.16 150.82,473.49 149.60,473.60 149.60,486.40 151.82,486.84 152.60,487.40 153.16,488.18 153.49,489.18">
        <request index="0"  response="0000000000000000" foes="0000000001100000" cont="0"/>
        <request index="1"  response="1000000000000000" foes="1111100011100000" cont="0"/>
        <request index="2"  response="1000000010000000" foes="1111100011100000" cont="0"/>
        <request index="3"  response="1000011010000000" foes="1110011011100000" cont="1"/>
        <request index="4"  response="0000011000000000" foes="0000011000000000" cont="0"/>
        <request index="5"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="6"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="7"  response="0110111000001110" foes="0110111000001110" cont="1"/>
        <request index="8"  response="0000000000000000" foes="0110000000000000" cont="0"/>
        <request index="9"  response="0000000010000000" foes="1110000011111000" cont="0"/>
        <request index="10" response="1000000010000000" foes="1110000011111000" cont="0"/>
        <request index="11" response="1000000010000110" foes="1110000011100110" cont="1"/>
        <request index="12" response="0000000000000110" foes="0000000000000110" cont="0"/>
        <request index="13" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="14" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="15" response="0000111001101110" foes="0000111001101110" cont="1"/>
    </junction>
    <junction id="B4" type="traffic_light" x="160.00" y="640.00" incLanes="B5B4_0 B5B4_1 C4B4_0 C4B4_1 B3B4_0 B3B4_1 A4B4_0 A4B4_1" intLanes=":B4_0_0 :B4_1_0 :B4_1_1 :B4_16_0 :B4_4_0 :B4_5_0 :B4_5_1 :B4_17_0 :B4_8_0 :B4_9_0 :B4_9_1 :B4_18_0 :B4_12_0 :B4_13_0 :B4_13_1 :B4_19_0" shape="153.60,650.40 166.40,650.40 166.84,648.18 167.40,647.40 168.18,646.84 169.18,646.51 170.40,646.40 170.40,633.60 168.18,633.16 167.40,632.60 166.84,631.82 166.51,630.82 166.40,629.60 153.60,629.60 153.16,631.82 152.60,632.60 151.82,633.16 150.82,633.49 149.60,633.60 149.60,646.40 151.82,646.84 152.60,647.40 153.16,648.18 153.49,649.18">
        <request index="0"  response="0000000000000000" foes="0000000001100000" cont="0"/>
        <request index="1"  response="1000000000000000" foes="1111100011100000" cont="0"/>
        <request index="2"  response="1000000010000000" foes="1111100011100000" cont="0"/>
        <request index="3"  response="1000011010000000" foes="1110011011100000" cont="1"/>
        <request index="4"  response="0000011000000000" foes="0000011000000000" cont="0"/>
        <request index="5"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="6"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="7"  response="0110111000001110" foes="0110111000001110" cont="1"/>
        <request index="8"  response="0000000000000000" foes="0110000000000000" cont="0"/>
        <request index="9"  response="0000000010000000" foes="1110000011111000" cont="0"/>
        <request index="10" response="1000000010000000" foes="1110000011111000" cont="0"/>
        <request index="11" response="1000000010000110" foes="1110000011100110" cont="1"/>
        <request index="12" response="0000000000000110" foes="0000000000000110" cont="0"/>
        <request index="13" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="14" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="15" response="0000111001101110" foes="0000111001101110" cont="1"/>
    </junction>
    <junction id="B5" type="traffic_light" x="160.00" y="800.00" incLanes="B6B5_0 B6B5_1 C5B5_0 C5B5_1 B4B5_0 B4B5_1 A5B5_0 A5B5_1" intLanes=":B5_0_0 :B5_1_0 :B5_1_1 :B5_16_0 :B5_4_0 :B5_5_0 :B5_5_1 :B5_17_0 :B5_8_0 :B5_9_0 :B5_9_1 :B5_18_0 :B5_12_0 :B5_13_0 :B5_13_1 :B5_19_0" shape="153.60,810.40 166.40,810.40 166.84,808.18 167.40,807.40 168.18,806.84 169.18,806.51 170.40,806.40 170.40,793.60 168.18,793.16 167.40,792.60 166.84,791.82 166.51,790.82 166.40,789.60 153.60,789.60 153.16,791.82 152.60,792.60 151.82,793.16 150.82,793.49 149.60,793.60 149.60,806.40 151.82,806.84 152.60,807.40 153.16,808.18 153.49,809.18">
        <request index="0"  response="0000000000000000" foes="0000000001100000" cont="0"/>
        <request index="1"  response="1000000000000000" foes="1111100011100000" cont="0"/>
        <request index="2"  response="1000000010000000" foes="1111100011100000" cont="0"/>
        <request index="3"  response="1000011010000000" foes="1110011011100000" cont="1"/>
        <request index="4"  response="0000011000000000" foes="0000011000000000" cont="0"/>
        <request index="5"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="6"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="7"  response="0110111000001110" foes="0110111000001110" cont="1"/>
        <request index="8"  response="0000000000000000" foes="0110000000000000" cont="0"/>
        <request index="9"  response="0000000010000000" foes="1110000011111000" cont="0"/>
        <request index="10" response="1000000010000000" foes="1110000011111000" cont="0"/>
        <request index="11" response="1000000010000110" foes="1110000011100110" cont="1"/>
        <request index="12" response="0000000000000110" foes="0000000000000110" cont="0"/>
        <request index="13" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="14" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="15" response="0000111001101110" foes="0000111001101110" cont="1"/>
    </junction>
    <junction id="B6" type="traffic_light" x="160.00" y="960.00" incLanes="C6B6_0 C6B6_1 B5B6_0 B5B6_1 A6B6_0 A6B6_1" intLanes=":B6_0_0 :B6_0_1 :B6_9_0 :B6_3_0 :B6_3_1 :B6_5_0 :B6_6_0 :B6_7_0 :B6_7_1" shape="170.40,966.40 170.40,953.60 168.18,953.16 167.40,952.60 166.84,951.82 166.51,950.82 166.40,949.60 153.60,949.60 153.16,951.82 152.60,952.60 151.82,953.16 150.82,953.49 149.60,953.60 149.60,966.40">
        <request index="0" response="000000000" foes="000100000" cont="0"/>
        <request index="1" response="000000000" foes="000100000" cont="0"/>
        <request index="2" response="110000000" foes="110100000" cont="1"/>
        <request index="3" response="110000000" foes="110000000" cont="0"/>
        <request index="4" response="110000000" foes="110000000" cont="0"/>
        <request index="5" response="110000111" foes="110000111" cont="0"/>
        <request index="6" response="000000000" foes="000000000" cont="0"/>
        <request index="7" response="000000000" foes="000111100" cont="0"/>
        <request index="8" response="000000000" foes="000111100" cont="0"/>
    </junction>
    <junction id="C0" type="traffic_light" x="320.00" y="0.00" incLanes="C1C0_0 C1C0_1 D0C0_0 D0C0_1 B0C0_0 B0C0_1" intLanes=":C0_0_0 :C0_0_1 :C0_2_0 :C0_3_0 :C0_4_0 :C0_4_1 :C0_6_0 :C0_6_1 :C0_9_0" shape="313.60,10.40 326.40,10.40 326.84,8.18 327.40,7.40 328.18,6.84 329.18,6.51 330.40,6.40 330.40,-6.40 309.60,-6.40 309.60,6.40 311.82,6.84 312.60,7.40 313.16,8.18 313.49,9.18">
        <request index="0" response="000110000" foes="000110000" cont="0"/>
        <request index="1" response="000110000" foes="000110000" cont="0"/>
        <request index="2" response="111110000" foes="111110000" cont="0"/>
        <request index="3" response="000000000" foes="000000000" cont="0"/>
        <request index="4" response="000000000" foes="100000111" cont="0"/>
        <request index="5" response="000000000" foes="100000111" cont="0"/>
        <request index="6" response="000000000" foes="000000100" cont="0"/>
        <request index="7" response="000000000" foes="000000100" cont="0"/>
        <request index="8" response="000110000" foes="000110100" cont="1"/>
    </junction>
    <junction id="C1" type="traffic_light" x="320.00" y="160.00" incLanes="C2C1_0 C2C1_1 D1C1_0 D1C1_1 C0C1_0 C0C1_1 B1C1_0 B1C1_1" intLanes=":C1_0_0 :C1_1_0 :C1_1_1 :C1_16_0 :C1_4_0 :C1_5_0 :C1_5_1 :C1_17_0 :C1_8_0 :C1_9_0 :C1_9_1 :C1_18_0 :C1_12_0 :C1_13_0 :C1_13_1 :C1_19_0" shape="313.60,170.40 326.40,170.40 326.84,168.18 327.40,167.40 328.18,166.84 329.18,166.51 330.40,166.40 330.40,153.60 328.18,153.16 327.40,152.60 326.84,151.82 326.51,150.82 326.40,149.60 313.60,149.60 313.16,151.82 312.60,152.60 311.82,153.16 310.82,153.49 309.60,153.60 309.60,166.40 311.82,166.84 312.60,167.40 313.16,168.18 313.49,169.18">
        <request index="0"  response="0000000000000000" foes="0000000001100000" cont="0"/>
        <request index="1"  response="1000000000000000" foes="1111100011100000" cont="0"/>
        <request index="2"  response="1000000010000000" foes="1111100011100000" cont="0"/>
        <request index="3"  response="1000011010000000" foes="1110011011100000" cont="1"/>
        <request index="4"  response="0000011000000000" foes="0000011000000000" cont="0"/>
        <request index="5"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="6"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="7"  response="0110111000001110" foes="0110111000001110" cont="1"/>
        <request index="8"  response="0000000000000000" foes="0110000000000000" cont="0"/>
        <request index="9"  response="0000000010000000" foes="1110000011111000" cont="0"/>
        <request index="10" response="1000000010000000" foes="1110000011111000" cont="0"/>
        <request index="11" response="1000000010000110" foes="1110000011100110" cont="1"/>
        <request index="12" response="0000000000000110" foes="0000000000000110" cont="0"/>
        <request index="13" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="14" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="15" response="0000111001101110" foes="0000111001101110" cont="1"/>
    </junction>
    <junction id="C2" type="traffic_light" x="320.00" y="320.00" incLanes="C3C2_0 C3C2_1 D2C2_0 D2C2_1 C1C2_0 C1C2_1 B2C2_0 B2C2_1" intLanes=":C2_0_0 :C2_1_0 :C2_1_1 :C2_16_0 :C2_4_0 :C2_5_0 :C2_5_1 :C2_17_0 :C2_8_0 :C2_9_0 :C2_9_1 :C2_18_0 :C2_12_0 :C2_13_0 :C2_13_1 :C2_19_0" shape="313.60,330.40 326.40,330.40 326.84,328.18 327.40,327.40 328.18,326.84 329.18,326.51 330.40,326.40 330.40,313.60 328.18,313.16 327.40,312.60 326.84,311.82 326.51,310.82 326.40,309.60 313.60,309.60 313.16,311.82 312.60,312.60 311.82,313.16 310.82,313.49 309.60,313.60 309.60,326.40 311.82,326.84 312.60,327.40 313.16,328.18 313.49,329.18">
        <request index="0"  response="0000000000000000" foes="0000000001100000" cont="0"/>
        <request index="1"  response="1000000000000000" foes="1111100011100000" cont="0"/>
        <request index="2"  response="1000000010000000" foes="1111100011100000" cont="0"/>
        <request index="3"  response="1000011010000000" foes="1110011011100000" cont="1"/>
        <request index="4"  response="0000011000000000" foes="0000011000000000" cont="0"/>
        <request index="5"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="6"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="7"  response="0110111000001110" foes="0110111000001110" cont="1"/>
        <request index="8"  response="0000000000000000" foes="0110000000000000" cont="0"/>
        <request index="9"  response="0000000010000000" foes="1110000011111000" cont="0"/>
        <request index="10" response="1000000010000000" foes="1110000011111000" cont="0"/>
        <request index="11" response="1000000010000110" foes="1110000011100110" cont="1"/>
        <request index="12" response="0000000000000110" foes="0000000000000110" cont="0"/>
        <request index="13" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="14" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="15" response="0000111001101110" foes="0000111001101110" cont="1"/>
    </junction>
    <junction id="C3" type="traffic_light" x="320.00" y="480.00" incLanes="C4C3_0 C4C3_1 D3C3_0 D3C3_1 C2C3_0 C2C3_1 B3C3_0 B3C3_1" intLanes=":C3_0_0 :C3_1_0 :C3_1_1 :C3_16_0 :C3_4_0 :C3_5_0 :C3_5_1 :C3_17_0 :C3_8_0 :C3_9_0 :C3_9_1 :C3_18_0 :C3_12_0 :C3_13_0 :C3_13_1 :C3_19_0" shape="313.60,490.40 326.40,490.40 326.84,488.18 327.40,487.40 328.18,486.84 329.18,486.51 330.40,486.40 330.40,473.60 328.18,473.16 327.40,472.60 326.84,471.82 326.51,470.82 326.40,469.60 313.60,469.60 313.16,471.82 312.60,472.60 311.82,473.16 310.82,473.49 309.60,473.60 309.60,486.40 311.82,486.84 312.60,487.40 313.16,488.18 313.49,489.18">
        <request index="0"  response="0000000000000000" foes="0000000001100000" cont="0"/>
        <request index="1"  response="1000000000000000" foes="1111100011100000" cont="0"/>
        <request index="2"  response="1000000010000000" foes="1111100011100000" cont="0"/>
        <request index="3"  response="1000011010000000" foes="1110011011100000" cont="1"/>
        <request index="4"  response="0000011000000000" foes="0000011000000000" cont="0"/>
        <request index="5"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="6"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="7"  response="0110111000001110" foes="0110111000001110" cont="1"/>
        <request index="8"  response="0000000000000000" foes="0110000000000000" cont="0"/>
        <request index="9"  response="0000000010000000" foes="1110000011111000" cont="0"/>
        <request index="10" response="1000000010000000" foes="1110000011111000" cont="0"/>
        <request index="11" response="1000000010000110" foes="1110000011100110" cont="1"/>
        <request index="12" response="0000000000000110" foes="0000000000000110" cont="0"/>
        <request index="13" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="14" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="15" response="0000111001101110" foes="0000111001101110" cont="1"/>
    </junction>
    <junction id="C4" type="traffic_light" x="320.00" y="640.00" incLanes="C5C4_0 C5C4_1 D4C4_0 D4C4_1 C3C4_0 C3C4_1 B4C4_0 B4C4_1" intLanes=":C4_0_0 :C4_1_0 :C4_1_1 :C4_16_0 :C4_4_0 :C4_5_0 :C4_5_1 :C4_17_0 :C4_8_0 :C4_9_0 :C4_9_1 :C4_18_0 :C4_12_0 :C4_13_0 :C4_13_1 :C4_19_0" shape="313.60,650.40 326.40,650.40 326.84,648.18 327.40,647.40 328.18,646.84 329.18,646.51 330.40,646.40 330.40,633.60 328.18,633.16 327.40,632.60 326.84,631.82 326.51,630.82 326.40,629.60 313.60,629.60 313.16,631.82 312.60,632.60 311.82,633.16 310.82,633.49 309.60,633.60 309.60,646.40 311.82,646.84 312.60,647.40 313.16,648.18 313.49,649.18">
        <request index="0"  response="0000000000000000" foes="0000000001100000" cont="0"/>
        <request index="1"  response="1000000000000000" foes="1111100011100000" cont="0"/>
        <request index="2"  response="1000000010000000" foes="1111100011100000" cont="0"/>
        <request index="3"  response="1000011010000000" foes="1110011011100000" cont="1"/>
        <request index="4"  response="0000011000000000" foes="0000011000000000" cont="0"/>
        <request index="5"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="6"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="7"  response="0110111000001110" foes="0110111000001110" cont="1"/>
        <request index="8"  response="0000000000000000" foes="0110000000000000" cont="0"/>
        <request index="9"  response="0000000010000000" foes="1110000011111000" cont="0"/>
        <request index="10" response="1000000010000000" foes="1110000011111000" cont="0"/>
        <request index="11" response="1000000010000110" foes="1110000011100110" cont="1"/>
        <request index="12" response="0000000000000110" foes="0000000000000110" cont="0"/>
        <request index="13" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="14" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="15" response="0000111001101110" foes="0000111001101110" cont="1"/>
    </junction>
    <junction id="C5" type="traffic_light" x="320.00" y="800.00" incLanes="C6C5_0 C6C5_1 D5C5_0 D5C5_1 C4C5_0 C4C5_1 B5C5_0 B5C5_1" intLanes=":C5_0_0 :C5_1_0 :C5_1_1 :C5_16_0 :C5_4_0 :C5_5_0 :C5_5_1 :C5_17_0 :C5_8_0 :C5_9_0 :C5_9_1 :C5_18_0 :C5_12_0 :C5_13_0 :C5_13_1 :C5_19_0" shape="313.60,810.40 326.40,810.40 326.84,808.18 327.40,807.40 328.18,806.84 329.18,806.51 330.40,806.40 330.40,793.60 328.18,793.16 327.40,792.60 326.84,791.82 326.51,790.82 326.40,789.60 313.60,789.60 313.16,791.82 312.60,792.60 311.82,793.16 310.82,793.49 309.60,793.60 309.60,806.40 311.82,806.84 312.60,807.40 313.16,808.18 313.49,809.18">
        <request index="0"  response="0000000000000000" foes="0000000001100000" cont="0"/>
        <request index="1"  response="1000000000000000" foes="1111100011100000" cont="0"/>
        <request index="2"  response="1000000010000000" foes="1111100011100000" cont="0"/>
        <request index="3"  response="1000011010000000" foes="1110011011100000" cont="1"/>
        <request index="4"  response="0000011000000000" foes="0000011000000000" cont="0"/>
        <request index="5"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="6"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="7"  response="0110111000001110" foes="0110111000001110" cont="1"/>
        <request index="8"  response="0000000000000000" foes="0110000000000000" cont="0"/>
        <request index="9"  response="0000000010000000" foes="1110000011111000" cont="0"/>
        <request index="10" response="1000000010000000" foes="1110000011111000" cont="0"/>
        <request index="11" response="1000000010000110" foes="1110000011100110" cont="1"/>
        <request index="12" response="0000000000000110" foes="0000000000000110" cont="0"/>
        <request index="13" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="14" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="15" response="0000111001101110" foes="0000111001101110" cont="1"/>
    </junction>
    <junction id="C6" type="traffic_light" x="320.00" y="960.00" incLanes="D6C6_0 D6C6_1 C5C6_0 C5C6_1 B6C6_0 B6C6_1" intLanes=":C6_0_0 :C6_0_1 :C6_9_0 :C6_3_0 :C6_3_1 :C6_5_0 :C6_6_0 :C6_7_0 :C6_7_1" shape="330.40,966.40 330.40,953.60 328.18,953.16 327.40,952.60 326.84,951.82 326.51,950.82 326.40,949.60 313.60,949.60 313.16,951.82 312.60,952.60 311.82,953.16 310.82,953.49 309.60,953.60 309.60,966.40">
        <request index="0" response="000000000" foes="000100000" cont="0"/>
        <request index="1" response="000000000" foes="000100000" cont="0"/>
        <request index="2" response="110000000" foes="110100000" cont="1"/>
        <request index="3" response="110000000" foes="110000000" cont="0"/>
        <request index="4" response="110000000" foes="110000000" cont="0"/>
        <request index="5" response="110000111" foes="110000111" cont="0"/>
        <request index="6" response="000000000" foes="000000000" cont="0"/>
        <request index="7" response="000000000" foes="000111100" cont="0"/>
        <request index="8" response="000000000" foes="000111100" cont="0"/>
    </junction>
    <junction id="D0" type="traffic_light" x="480.00" y="0.00" incLanes="D1D0_0 D1D0_1 E0D0_0 E0D0_1 C0D0_0 C0D0_1" intLanes=":D0_0_0 :D0_0_1 :D0_2_0 :D0_3_0 :D0_4_0 :D0_4_1 :D0_6_0 :D0_6_1 :D0_9_0" shape="473.60,10.40 486.40,10.40 486.84,8.18 487.40,7.40 488.18,6.84 489.18,6.51 490.40,6.40 490.40,-6.40 469.60,-6.40 469.60,6.40 471.82,6.84 472.60,7.40 473.16,8.18 473.49,9.18">
        <request index="0" response="000110000" foes="000110000" cont="0"/>
        <request index="1" response="000110000" foes="000110000" cont="0"/>
        <request index="2" response="111110000" foes="111110000" cont="0"/>
        <request index="3" response="000000000" foes="000000000" cont="0"/>
        <request index="4" response="000000000" foes="100000111" cont="0"/>
        <request index="5" response="000000000" foes="100000111" cont="0"/>
        <request index="6" response="000000000" foes="000000100" cont="0"/>
        <request index="7" response="000000000" foes="000000100" cont="0"/>
        <request index="8" response="000110000" foes="000110100" cont="1"/>
    </junction>
    <junction id="D1" type="traffic_light" x="480.00" y="160.00" incLanes="D2D1_0 D2D1_1 E1D1_0 E1D1_1 D0D1_0 D0D1_1 C1D1_0 C1D1_1" intLanes=":D1_0_0 :D1_1_0 :D1_1_1 :D1_16_0 :D1_4_0 :D1_5_0 :D1_5_1 :D1_17_0 :D1_8_0 :D1_9_0 :D1_9_1 :D1_18_0 :D1_12_0 :D1_13_0 :D1_13_1 :D1_19_0" shape="473.60,170.40 486.40,170.40 486.84,168.18 487.40,167.40 488.18,166.84 489.18,166.51 490.40,166.40 490.40,153.60 488.18,153.16 487.40,152.60 486.84,151.82 486.51,150.82 486.40,149.60 473.60,149.60 473.16,151.82 472.60,152.60 471.82,153.16 470.82,153.49 469.60,153.60 469.60,166.40 471.82,166.84 472.60,167.40 473.16,168.18 473.49,169.18">
        <request index="0"  response="0000000000000000" foes="0000000001100000" cont="0"/>
        <request index="1"  response="1000000000000000" foes="1111100011100000" cont="0"/>
        <request index="2"  response="1000000010000000" foes="1111100011100000" cont="0"/>
        <request index="3"  response="1000011010000000" foes="1110011011100000" cont="1"/>
        <request index="4"  response="0000011000000000" foes="0000011000000000" cont="0"/>
        <request index="5"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="6"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="7"  response="0110111000001110" foes="0110111000001110" cont="1"/>
        <request index="8"  response="0000000000000000" foes="0110000000000000" cont="0"/>
        <request index="9"  response="0000000010000000" foes="1110000011111000" cont="0"/>
        <request index="10" response="1000000010000000" foes="1110000011111000" cont="0"/>
        <request index="11" response="1000000010000110" foes="1110000011100110" cont="1"/>
        <request index="12" response="0000000000000110" foes="0000000000000110" cont="0"/>
        <request index="13" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="14" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="15" response="0000111001101110" foes="0000111001101110" cont="1"/>
    </junction>
    <junction id="D2" type="traffic_light" x="480.00" y="320.00" incLanes="D3D2_0 D3D2_1 E2D2_0 E2D2_1 D1D2_0 D1D2_1 C2D2_0 C2D2_1" intLanes=":D2_0_0 :D2_1_0 :D2_1_1 :D2_16_0 :D2_4_0 :D2_5_0 :D2_5_1 :D2_17_0 :D2_8_0 :D2_9_0 :D2_9_1 :D2_18_0 :D2_12_0 :D2_13_0 :D2_13_1 :D2_19_0" shape="473.60,330.40 486.40,330.40 486.84,328.18 487.40,327.40 488.18,326.84 489.18,326.51 490.40,326.40 490.40,313.60 488.18,313.16 487.40,312.60 486.84,311.82 486.51,310.82 486.40,309.60 473.60,309.60 473.16,311.82 472.60,312.60 471.82,313.16 470.82,313.49 469.60,313.60 469.60,326.40 471.82,326.84 472.60,327.40 473.16,328.18 473.49,329.18">
        <request index="0"  response="0000000000000000" foes="0000000001100000" cont="0"/>
        <request index="1"  response="1000000000000000" foes="1111100011100000" cont="0"/>
        <request index="2"  response="1000000010000000" foes="1111100011100000" cont="0"/>
        <request index="3"  response="1000011010000000" foes="1110011011100000" cont="1"/>
        <request index="4"  response="0000011000000000" foes="0000011000000000" cont="0"/>
        <request index="5"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="6"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="7"  response="0110111000001110" foes="0110111000001110" cont="1"/>
        <request index="8"  response="0000000000000000" foes="0110000000000000" cont="0"/>
        <request index="9"  response="0000000010000000" foes="1110000011111000" cont="0"/>
        <request index="10" response="1000000010000000" foes="1110000011111000" cont="0"/>
        <request index="11" response="1000000010000110" foes="1110000011100110" cont="1"/>
        <request index="12" response="0000000000000110" foes="0000000000000110" cont="0"/>
        <request index="13" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="14" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="15" response="0000111001101110" foes="0000111001101110" cont="1"/>
    </junction>
    <junction id="D3" type="traffic_light" x="480.00" y="480.00" incLanes="D4D3_0 D4D3_1 E3D3_0 E3D3_1 D2D3_0 D2D3_1 C3D3_0 C3D3_1" intLanes=":D3_0_0 :D3_1_0 :D3_1_1 :D3_16_0 :D3_4_0 :D3_5_0 :D3_5_1 :D3_17_0 :D3_8_0 :D3_9_0 :D3_9_1 :D3_18_0 :D3_12_0 :D3_13_0 :D3_13_1 :D3_19_0" shape="473.60,490.40 486.40,490.40 486.84,488.18 487.40,487.40 488.18,486.84 489.18,486.51 490.40,486.40 490.40,473.60 488.18,473.16 487.40,472.60 486.84,471.82 486.51,470.82 486.40,469.60 473.60,469.60 473.16,471.82 472.60,472.60 471.82,473.16 470.82,473.49 469.60,473.60 469.60,486.40 471.82,486.84 472.60,487.40 473.16,488.18 473.49,489.18">
        <request index="0"  response="0000000000000000" foes="0000000001100000" cont="0"/>
        <request index="1"  response="1000000000000000" foes="1111100011100000" cont="0"/>
        <request index="2"  response="1000000010000000" foes="1111100011100000" cont="0"/>
        <request index="3"  response="1000011010000000" foes="1110011011100000" cont="1"/>
        <request index="4"  response="0000011000000000" foes="0000011000000000" cont="0"/>
        <request index="5"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="6"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="7"  response="0110111000001110" foes="0110111000001110" cont="1"/>
        <request index="8"  response="0000000000000000" foes="0110000000000000" cont="0"/>
        <request index="9"  response="0000000010000000" foes="1110000011111000" cont="0"/>
        <request index="10" response="1000000010000000" foes="1110000011111000" cont="0"/>
        <request index="11" response="1000000010000110" foes="1110000011100110" cont="1"/>
        <request index="12" response="0000000000000110" foes="0000000000000110" cont="0"/>
        <request index="13" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="14" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="15" response="0000111001101110" foes="0000111001101110" cont="1"/>
    </junction>
    <junction id="D4" type="traffic_light" x="480.00" y="640.00" incLanes="D5D4_0 D5D4_1 E4D4_0 E4D4_1 D3D4_0 D3D4_1 C4D4_0 C4D4_1" intLanes=":D4_0_0 :D4_1_0 :D4_1_1 :D4_16_0 :D4_4_0 :D4_5_0 :D4_5_1 :D4_17_0 :D4_8_0 :D4_9_0 :D4_9_1 :D4_18_0 :D4_12_0 :D4_13_0 :D4_13_1 :D4_19_0" shape="473.60,650.40 486.40,650.40 486.84,648.18 487.40,647.40 488.18,646.84 489.18,646.51 490.40,646.40 490.40,633.60 488.18,633.16 487.40,632.60 486.84,631.82 486.51,630.82 486.40,629.60 473.60,629.60 473.16,631.82 472.60,632.60 471.82,633.16 470.82,633.49 469.60,633.60 469.60,646.40 471.82,646.84 472.60,647.40 473.16,648.18 473.49,649.18">
        <request index="0"  response="0000000000000000" foes="0000000001100000" cont="0"/>
        <request index="1"  response="1000000000000000" foes="1111100011100000" cont="0"/>
        <request index="2"  response="1000000010000000" foes="1111100011100000" cont="0"/>
        <request index="3"  response="1000011010000000" foes="1110011011100000" cont="1"/>
        <request index="4"  response="0000011000000000" foes="0000011000000000" cont="0"/>
        <request index="5"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="6"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="7"  response="0110111000001110" foes="0110111000001110" cont="1"/>
        <request index="8"  response="0000000000000000" foes="0110000000000000" cont="0"/>
        <request index="9"  response="0000000010000000" foes="1110000011111000" cont="0"/>
        <request index="10" response="1000000010000000" foes="1110000011111000" cont="0"/>
        <request index="11" response="1000000010000110" foes="1110000011100110" cont="1"/>
        <request index="12" response="0000000000000110" foes="0000000000000110" cont="0"/>
        <request index="13" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="14" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="15" response="0000111001101110" foes="0000111001101110" cont="1"/>
    </junction>
    <junction id="D5" type="traffic_light" x="480.00" y="800.00" incLanes="D6D5_0 D6D5_1 E5D5_0 E5D5_1 D4D5_0 D4D5_1 C5D5_0 C5D5_1" intLanes=":D5_0_0 :D5_1_0 :D5_1_1 :D5_16_0 :D5_4_0 :D5_5_0 :D5_5_1 :D5_17_0 :D5_8_0 :D5_9_0 :D5_9_1 :D5_18_0 :D5_12_0 :D5_13_0 :D5_13_1 :D5_19_0" shape="473.60,810.40 486.40,810.40 486.84,808.18 487.40,807.40 488.18,806.84 489.18,806.51 490.40,806.40 490.40,793.60 488.18,793.16 487.40,792.60 486.84,791.82 486.51,790.82 486.40,789.60 473.60,789.60 473.16,791.82 472.60,792.60 471.82,793.16 470.82,793.49 469.60,793.60 469.60,806.40 471.82,806.84 472.60,807.40 473.16,808.18 473.49,809.18">
        <request index="0"  response="0000000000000000" foes="0000000001100000" cont="0"/>
        <request index="1"  response="1000000000000000" foes="1111100011100000" cont="0"/>
        <request index="2"  response="1000000010000000" foes="1111100011100000" cont="0"/>
        <request index="3"  response="1000011010000000" foes="1110011011100000" cont="1"/>
        <request index="4"  response="0000011000000000" foes="0000011000000000" cont="0"/>
        <request index="5"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="6"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="7"  response="0110111000001110" foes="0110111000001110" cont="1"/>
        <request index="8"  response="0000000000000000" foes="0110000000000000" cont="0"/>
        <request index="9"  response="0000000010000000" foes="1110000011111000" cont="0"/>
        <request index="10" response="1000000010000000" foes="1110000011111000" cont="0"/>
        <request index="11" response="1000000010000110" foes="1110000011100110" cont="1"/>
        <request index="12" response="0000000000000110" foes="0000000000000110" cont="0"/>
        <request index="13" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="14" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="15" response="0000111001101110" foes="0000111001101110" cont="1"/>
    </junction>
    <junction id="D6" type="traffic_light" x="480.00" y="960.00" incLanes="E6D6_0 E6D6_1 D5D6_0 D5D6_1 C6D6_0 C6D6_1" intLanes=":D6_0_0 :D6_0_1 :D6_9_0 :D6_3_0 :D6_3_1 :D6_5_0 :D6_6_0 :D6_7_0 :D6_7_1" shape="490.40,966.40 490.40,953.60 488.18,953.16 487.40,952.60 486.84,951.82 486.51,950.82 486.40,949.60 473.60,949.60 473.16,951.82 472.60,952.60 471.82,953.16 470.82,953.49 469.60,953.60 469.60,966.40">
        <request index="0" response="000000000" foes="000100000" cont="0"/>
        <request index="1" response="000000000" foes="000100000" cont="0"/>
        <request index="2" response="110000000" foes="110100000" cont="1"/>
        <request index="3" response="110000000" foes="110000000" cont="0"/>
        <request index="4" response="110000000" foes="110000000" cont="0"/>
        <request index="5" response="110000111" foes="110000111" cont="0"/>
        <request index="6" response="000000000" foes="000000000" cont="0"/>
        <request index="7" response="000000000" foes="000111100" cont="0"/>
        <request index="8" response="000000000" foes="000111100" cont="0"/>
    </junction>
    <junction id="E0" type="traffic_light" x="640.00" y="0.00" incLanes="E1E0_0 E1E0_1 F0E0_0 F0E0_1 D0E0_0 D0E0_1" intLanes=":E0_0_0 :E0_0_1 :E0_2_0 :E0_3_0 :E0_4_0 :E0_4_1 :E0_6_0 :E0_6_1 :E0_9_0" shape="633.60,10.40 646.40,10.40 646.84,8.18 647.40,7.40 648.18,6.84 649.18,6.51 650.40,6.40 650.40,-6.40 629.60,-6.40 629.60,6.40 631.82,6.84 632.60,7.40 633.16,8.18 633.49,9.18">
        <request index="0" response="000110000" foes="000110000" cont="0"/>
        <request index="1" response="000110000" foes="000110000" cont="0"/>
        <request index="2" response="111110000" foes="111110000" cont="0"/>
        <request index="3" response="000000000" foes="000000000" cont="0"/>
        <request index="4" response="000000000" foes="100000111" cont="0"/>
        <request index="5" response="000000000" foes="100000111" cont="0"/>
        <request index="6" response="000000000" foes="000000100" cont="0"/>
        <request index="7" response="000000000" foes="000000100" cont="0"/>
        <request index="8" response="000110000" foes="000110100" cont="1"/>
    </junction>
    <junction id="E1" type="traffic_light" x="640.00" y="160.00" incLanes="E2E1_0 E2E1_1 F1E1_0 F1E1_1 E0E1_0 E0E1_1 D1E1_0 D1E1_1" intLanes=":E1_0_0 :E1_1_0 :E1_1_1 :E1_16_0 :E1_4_0 :E1_5_0 :E1_5_1 :E1_17_0 :E1_8_0 :E1_9_0 :E1_9_1 :E1_18_0 :E1_12_0 :E1_13_0 :E1_13_1 :E1_19_0" shape="633.60,170.40 646.40,170.40 646.84,168.18 647.40,167.40 648.18,166.84 649.18,166.51 650.40,166.40 650.40,153.60 648.18,153.16 647.40,152.60 646.84,151.82 646.51,150.82 646.40,149.60 633.60,149.60 633.16,151.82 632.60,152.60 631.82,153.16 630.82,153.49 629.60,153.60 629.60,166.40 631.82,166.84 632.60,167.40 633.16,168.18 633.49,169.18">
        <request index="0"  response="0000000000000000" foes="0000000001100000" cont="0"/>
        <request index="1"  response="1000000000000000" foes="1111100011100000" cont="0"/>
        <request index="2"  response="1000000010000000" foes="1111100011100000" cont="0"/>
        <request index="3"  response="1000011010000000" foes="1110011011100000" cont="1"/>
        <request index="4"  response="0000011000000000" foes="0000011000000000" cont="0"/>
        <request index="5"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="6"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="7"  response="0110111000001110" foes="0110111000001110" cont="1"/>
        <request index="8"  response="0000000000000000" foes="0110000000000000" cont="0"/>
        <request index="9"  response="0000000010000000" foes="1110000011111000" cont="0"/>
        <request index="10" response="1000000010000000" foes="1110000011111000" cont="0"/>
        <request index="11" response="1000000010000110" foes="1110000011100110" cont="1"/>
        <request index="12" response="0000000000000110" foes="0000000000000110" cont="0"/>
        <request index="13" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="14" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="15" response="0000111001101110" foes="0000111001101110" cont="1"/>
    </junction>
    <junction id="E2" type="traffic_light" x="640.00" y="320.00" incLanes="E3E2_0 E3E2_1 F2E2_0 F2E2_1 E1E2_0 E1E2_1 D2E2_0 D2E2_1" intLanes=":E2_0_0 :E2_1_0 :E2_1_1 :E2_16_0 :E2_4_0 :E2_5_0 :E2_5_1 :E2_17_0 :E2_8_0 :E2_9_0 :E2_9_1 :E2_18_0 :E2_12_0 :E2_13_0 :E2_13_1 :E2_19_0" shape="633.60,330.40 646.40,330.40 646.84,328.18 647.40,327.40 648.18,326.84 649.18,326.51 650.40,326.40 650.40,313.60 648.18,313.16 647.40,312.60 646.84,311.82 646.51,310.82 646.40,309.60 633.60,309.60 633.16,311.82 632.60,312.60 631.82,313.16 630.82,313.49 629.60,313.60 629.60,326.40 631.82,326.84 632.60,327.40 633.16,328.18 633.49,329.18">
        <request index="0"  response="0000000000000000" foes="0000000001100000" cont="0"/>
        <request index="1"  response="1000000000000000" foes="1111100011100000" cont="0"/>
        <request index="2"  response="1000000010000000" foes="1111100011100000" cont="0"/>
        <request index="3"  response="1000011010000000" foes="1110011011100000" cont="1"/>
        <request index="4"  response="0000011000000000" foes="0000011000000000" cont="0"/>
        <request index="5"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="6"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="7"  response="0110111000001110" foes="0110111000001110" cont="1"/>
        <request index="8"  response="0000000000000000" foes="0110000000000000" cont="0"/>
        <request index="9"  response="0000000010000000" foes="1110000011111000" cont="0"/>
        <request index="10" response="1000000010000000" foes="1110000011111000" cont="0"/>
        <request index="11" response="1000000010000110" foes="1110000011100110" cont="1"/>
        <request index="12" response="0000000000000110" foes="0000000000000110" cont="0"/>
        <request index="13" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="14" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="15" response="0000111001101110" foes="0000111001101110" cont="1"/>
    </junction>
    <junction id="E3" type="traffic_light" x="640.00" y="480.00" incLanes="E4E3_0 E4E3_1 F3E3_0 F3E3_1 E2E3_0 E2E3_1 D3E3_0 D3E3_1" intLanes=":E3_0_0 :E3_1_0 :E3_1_1 :E3_16_0 :E3_4_0 :E3_5_0 :E3_5_1 :E3_17_0 :E3_8_0 :E3_9_0 :E3_9_1 :E3_18_0 :E3_12_0 :E3_13_0 :E3_13_1 :E3_19_0" shape="633.60,490.40 646.40,490.40 646.84,488.18 647.40,487.40 648.18,486.84 649.18,486.51 650.40,486.40 650.40,473.60 648.18,473.16 647.40,472.60 646.84,471.82 646.51,470.82 646.40,469.60 633.60,469.60 633.16,471.82 632.60,472.60 631.82,473.16 630.82,473.49 629.60,473.60 629.60,486.40 631.82,486.84 632.60,487.40 633.16,488.18 633.49,489.18">
        <request index="0"  response="0000000000000000" foes="0000000001100000" cont="0"/>
        <request index="1"  response="1000000000000000" foes="1111100011100000" cont="0"/>
        <request index="2"  response="1000000010000000" foes="1111100011100000" cont="0"/>
        <request index="3"  response="1000011010000000" foes="1110011011100000" cont="1"/>
        <request index="4"  response="0000011000000000" foes="0000011000000000" cont="0"/>
        <request index="5"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="6"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="7"  response="0110111000001110" foes="0110111000001110" cont="1"/>
        <request index="8"  response="0000000000000000" foes="0110000000000000" cont="0"/>
        <request index="9"  response="0000000010000000" foes="1110000011111000" cont="0"/>
        <request index="10" response="1000000010000000" foes="1110000011111000" cont="0"/>
        <request index="11" response="1000000010000110" foes="1110000011100110" cont="1"/>
        <request index="12" response="0000000000000110" foes="0000000000000110" cont="0"/>
        <request index="13" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="14" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="15" response="0000111001101110" foes="0000111001101110" cont="1"/>
    </junction>
    <junction id="E4" type="traffic_light" x="640.00" y="640.00" incLanes="E5E4_0 E5E4_1 F4E4_0 F4E4_1 E3E4_0 E3E4_1 D4E4_0 D4E4_1" intLanes=":E4_0_0 :E4_1_0 :E4_1_1 :E4_16_0 :E4_4_0 :E4_5_0 :E4_5_1 :E4_17_0 :E4_8_0 :E4_9_0 :E4_9_1 :E4_18_0 :E4_12_0 :E4_13_0 :E4_13_1 :E4_19_0" shape="633.60,650.40 646.40,650.40 646.84,648.18 647.40,647.40 648.18,646.84 649.18,646.51 650.40,646.40 650.40,633.60 648.18,633.16 647.40,632.60 646.84,631.82 646.51,630.82 646.40,629.60 633.60,629.60 633.16,631.82 632.60,632.60 631.82,633.16 630.82,633.49 629.60,633.60 629.60,646.40 631.82,646.84 632.60,647.40 633.16,648.18 633.49,649.18">
        <request index="0"  response="0000000000000000" foes="0000000001100000" cont="0"/>
        <request index="1"  response="1000000000000000" foes="1111100011100000" cont="0"/>
        <request index="2"  response="1000000010000000" foes="1111100011100000" cont="0"/>
        <request index="3"  response="1000011010000000" foes="1110011011100000" cont="1"/>
        <request index="4"  response="0000011000000000" foes="0000011000000000" cont="0"/>
        <request index="5"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="6"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="7"  response="0110111000001110" foes="0110111000001110" cont="1"/>
        <request index="8"  response="0000000000000000" foes="0110000000000000" cont="0"/>
        <request index="9"  response="0000000010000000" foes="1110000011111000" cont="0"/>
        <request index="10" response="1000000010000000" foes="1110000011111000" cont="0"/>
        <request index="11" response="1000000010000110" foes="1110000011100110" cont="1"/>
        <request index="12" response="0000000000000110" foes="0000000000000110" cont="0"/>
        <request index="13" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="14" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="15" response="0000111001101110" foes="0000111001101110" cont="1"/>
    </junction>
    <junction id="E5" type="traffic_light" x="640.00" y="800.00" incLanes="E6E5_0 E6E5_1 F5E5_0 F5E5_1 E4E5_0 E4E5_1 D5E5_0 D5E5_1" intLanes=":E5_0_0 :E5_1_0 :E5_1_1 :E5_16_0 :E5_4_0 :E5_5_0 :E5_5_1 :E5_17_0 :E5_8_0 :E5_9_0 :E5_9_1 :E5_18_0 :E5_12_0 :E5_13_0 :E5_13_1 :E5_19_0" shape="633.60,810.40 646.40,810.40 646.84,808.18 647.40,807.40 648.18,806.84 649.18,806.51 650.40,806.40 650.40,793.60 648.18,793.16 647.40,792.60 646.84,791.82 646.51,790.82 646.40,789.60 633.60,789.60 633.16,791.82 632.60,792.60 631.82,793.16 630.82,793.49 629.60,793.60 629.60,806.40 631.82,806.84 632.60,807.40 633.16,808.18 633.49,809.18">
        <request index="0"  response="0000000000000000" foes="0000000001100000" cont="0"/>
        <request index="1"  response="1000000000000000" foes="1111100011100000" cont="0"/>
        <request index="2"  response="1000000010000000" foes="1111100011100000" cont="0"/>
        <request index="3"  response="1000011010000000" foes="1110011011100000" cont="1"/>
        <request index="4"  response="0000011000000000" foes="0000011000000000" cont="0"/>
        <request index="5"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="6"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="7"  response="0110111000001110" foes="0110111000001110" cont="1"/>
        <request index="8"  response="0000000000000000" foes="0110000000000000" cont="0"/>
        <request index="9"  response="0000000010000000" foes="1110000011111000" cont="0"/>
        <request index="10" response="1000000010000000" foes="1110000011111000" cont="0"/>
        <request index="11" response="1000000010000110" foes="1110000011100110" cont="1"/>
        <request index="12" response="0000000000000110" foes="0000000000000110" cont="0"/>
        <request index="13" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="14" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="15" response="0000111001101110" foes="0000111001101110" cont="1"/>
    </junction>
    <junction id="E6" type="traffic_light" x="640.00" y="960.00" incLanes="F6E6_0 F6E6_1 E5E6_0 E5E6_1 D6E6_0 D6E6_1" intLanes=":E6_0_0 :E6_0_1 :E6_9_0 :E6_3_0 :E6_3_1 :E6_5_0 :E6_6_0 :E6_7_0 :E6_7_1" shape="650.40,966.40 650.40,953.60 648.18,953.16 647.40,952.60 646.84,951.82 646.51,950.82 646.40,949.60 633.60,949.60 633.16,951.82 632.60,952.60 631.82,953.16 630.82,953.49 629.60,953.60 629.60,966.40">
        <request index="0" response="000000000" foes="000100000" cont="0"/>
        <request index="1" response="000000000" foes="000100000" cont="0"/>
        <request index="2" response="110000000" foes="110100000" cont="1"/>
        <request index="3" response="110000000" foes="110000000" cont="0"/>
        <request index="4" response="110000000" foes="110000000" cont="0"/>
        <request index="5" response="110000111" foes="110000111" cont="0"/>
        <request index="6" response="000000000" foes="000000000" cont="0"/>
        <request index="7" response="000000000" foes="000111100" cont="0"/>
        <request index="8" response="000000000" foes="000111100" cont="0"/>
    </junction>
    <junction id="F0" type="traffic_light" x="800.00" y="0.00" incLanes="F1F0_0 F1F0_1 G0F0_0 G0F0_1 E0F0_0 E0F0_1" intLanes=":F0_0_0 :F0_0_1 :F0_2_0 :F0_3_0 :F0_4_0 :F0_4_1 :F0_6_0 :F0_6_1 :F0_9_0" shape="793.60,10.40 806.40,10.40 806.84,8.18 807.40,7.40 808.18,6.84 809.18,6.51 810.40,6.40 810.40,-6.40 789.60,-6.40 789.60,6.40 791.82,6.84 792.60,7.40 793.16,8.18 793.49,9.18">
        <request index="0" response="000110000" foes="000110000" cont="0"/>
        <request index="1" response="000110000" foes="000110000" cont="0"/>
        <request index="2" response="111110000" foes="111110000" cont="0"/>
        <request index="3" response="000000000" foes="000000000" cont="0"/>
        <request index="4" response="000000000" foes="100000111" cont="0"/>
        <request index="5" response="000000000" foes="100000111" cont="0"/>
        <request index="6" response="000000000" foes="000000100" cont="0"/>
        <request index="7" response="000000000" foes="000000100" cont="0"/>
        <request index="8" response="000110000" foes="000110100" cont="1"/>
    </junction>
    <junction id="F1" type="traffic_light" x="800.00" y="160.00" incLanes="F2F1_0 F2F1_1 G1F1_0 G1F1_1 F0F1_0 F0F1_1 E1F1_0 E1F1_1" intLanes=":F1_0_0 :F1_1_0 :F1_1_1 :F1_16_0 :F1_4_0 :F1_5_0 :F1_5_1 :F1_17_0 :F1_8_0 :F1_9_0 :F1_9_1 :F1_18_0 :F1_12_0 :F1_13_0 :F1_13_1 :F1_19_0" shape="793.60,170.40 806.40,170.40 806.84,168.18 807.40,167.40 808.18,166.84 809.18,166.51 810.40,166.40 810.40,153.60 808.18,153.16 807.40,152.60 806.84,151.82 806.51,150.82 806.40,149.60 793.60,149.60 793.16,151.82 792.60,152.60 791.82,153.16 790.82,153.49 789.60,153.60 789.60,166.40 791.82,166.84 792.60,167.40 793.16,168.18 793.49,169.18">
        <request index="0"  response="0000000000000000" foes="0000000001100000" cont="0"/>
        <request index="1"  response="1000000000000000" foes="1111100011100000" cont="0"/>
        <request index="2"  response="1000000010000000" foes="1111100011100000" cont="0"/>
        <request index="3"  response="1000011010000000" foes="1110011011100000" cont="1"/>
        <request index="4"  response="0000011000000000" foes="0000011000000000" cont="0"/>
        <request index="5"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="6"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="7"  response="0110111000001110" foes="0110111000001110" cont="1"/>
        <request index="8"  response="0000000000000000" foes="0110000000000000" cont="0"/>
        <request index="9"  response="0000000010000000" foes="1110000011111000" cont="0"/>
        <request index="10" response="1000000010000000" foes="1110000011111000" cont="0"/>
        <request index="11" response="1000000010000110" foes="1110000011100110" cont="1"/>
        <request index="12" response="0000000000000110" foes="0000000000000110" cont="0"/>
        <request index="13" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="14" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="15" response="0000111001101110" foes="0000111001101110" cont="1"/>
    </junction>
    <junction id="F2" type="traffic_light" x="800.00" y="320.00" incLanes="F3F2_0 F3F2_1 G2F2_0 G2F2_1 F1F2_0 F1F2_1 E2F2_0 E2F2_1" intLanes=":F2_0_0 :F2_1_0 :F2_1_1 :F2_16_0 :F2_4_0 :F2_5_0 :F2_5_1 :F2_17_0 :F2_8_0 :F2_9_0 :F2_9_1 :F2_18_0 :F2_12_0 :F2_13_0 :F2_13_1 :F2_19_0" shape="793.60,330.40 806.40,330.40 806.84,328.18 807.40,327.40 808.18,326.84 809.18,326.51 810.40,326.40 810.40,313.60 808.18,313.16 807.40,312.60 806.84,311.82 806.51,310.82 806.40,309.60 793.60,309.60 793.16,311.82 792.60,312.60 791.82,313.16 790.82,313.49 789.60,313.60 789.60,326.40 791.82,326.84 792.60,327.40 793.16,328.18 793.49,329.18">
        <request index="0"  response="0000000000000000" foes="0000000001100000" cont="0"/>
        <request index="1"  response="1000000000000000" foes="1111100011100000" cont="0"/>
        <request index="2"  response="1000000010000000" foes="1111100011100000" cont="0"/>
        <request index="3"  response="1000011010000000" foes="1110011011100000" cont="1"/>
        <request index="4"  response="0000011000000000" foes="0000011000000000" cont="0"/>
        <request index="5"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="6"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="7"  response="0110111000001110" foes="0110111000001110" cont="1"/>
        <request index="8"  response="0000000000000000" foes="0110000000000000" cont="0"/>
        <request index="9"  response="0000000010000000" foes="1110000011111000" cont="0"/>
        <request index="10" response="1000000010000000" foes="1110000011111000" cont="0"/>
        <request index="11" response="1000000010000110" foes="1110000011100110" cont="1"/>
        <request index="12" response="0000000000000110" foes="0000000000000110" cont="0"/>
        <request index="13" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="14" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="15" response="0000111001101110" foes="0000111001101110" cont="1"/>
    </junction>
    <junction id="F3" type="traffic_light" x="800.00" y="480.00" incLanes="F4F3_0 F4F3_1 G3F3_0 G3F3_1 F2F3_0 F2F3_1 E3F3_0 E3F3_1" intLanes=":F3_0_0 :F3_1_0 :F3_1_1 :F3_16_0 :F3_4_0 :F3_5_0 :F3_5_1 :F3_17_0 :F3_8_0 :F3_9_0 :F3_9_1 :F3_18_0 :F3_12_0 :F3_13_0 :F3_13_1 :F3_19_0" shape="793.60,490.40 806.40,490.40 806.84,488.18 807.40,487.40 808.18,486.84 809.18,486.51 810.40,486.40 810.40,473.60 808.18,473.16 807.40,472.60 806.84,471.82 806.51,470.82 806.40,469.60 793.60,469.60 793.16,471.82 792.60,472.60 791.82,473.16 790.82,473.49 789.60,473.60 789.60,486.40 791.82,486.84 792.60,487.40 793.16,488.18 793.49,489.18">
        <request index="0"  response="0000000000000000" foes="0000000001100000" cont="0"/>
        <request index="1"  response="1000000000000000" foes="1111100011100000" cont="0"/>
        <request index="2"  response="1000000010000000" foes="1111100011100000" cont="0"/>
        <request index="3"  response="1000011010000000" foes="1110011011100000" cont="1"/>
        <request index="4"  response="0000011000000000" foes="0000011000000000" cont="0"/>
        <request index="5"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="6"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="7"  response="0110111000001110" foes="0110111000001110" cont="1"/>
        <request index="8"  response="0000000000000000" foes="0110000000000000" cont="0"/>
        <request index="9"  response="0000000010000000" foes="1110000011111000" cont="0"/>
        <request index="10" response="1000000010000000" foes="1110000011111000" cont="0"/>
        <request index="11" response="1000000010000110" foes="1110000011100110" cont="1"/>
        <request index="12" response="0000000000000110" foes="0000000000000110" cont="0"/>
        <request index="13" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="14" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="15" response="0000111001101110" foes="0000111001101110" cont="1"/>
    </junction>
    <junction id="F4" type="traffic_light" x="800.00" y="640.00" incLanes="F5F4_0 F5F4_1 G4F4_0 G4F4_1 F3F4_0 F3F4_1 E4F4_0 E4F4_1" intLanes=":F4_0_0 :F4_1_0 :F4_1_1 :F4_16_0 :F4_4_0 :F4_5_0 :F4_5_1 :F4_17_0 :F4_8_0 :F4_9_0 :F4_9_1 :F4_18_0 :F4_12_0 :F4_13_0 :F4_13_1 :F4_19_0" shape="793.60,650.40 806.40,650.40 806.84,648.18 807.40,647.40 808.18,646.84 809.18,646.51 810.40,646.40 810.40,633.60 808.18,633.16 807.40,632.60 806.84,631.82 806.51,630.82 806.40,629.60 793.60,629.60 793.16,631.82 792.60,632.60 791.82,633.16 790.82,633.49 789.60,633.60 789.60,646.40 791.82,646.84 792.60,647.40 793.16,648.18 793.49,649.18">
        <request index="0"  response="0000000000000000" foes="0000000001100000" cont="0"/>
        <request index="1"  response="1000000000000000" foes="1111100011100000" cont="0"/>
        <request index="2"  response="1000000010000000" foes="1111100011100000" cont="0"/>
        <request index="3"  response="1000011010000000" foes="1110011011100000" cont="1"/>
        <request index="4"  response="0000011000000000" foes="0000011000000000" cont="0"/>
        <request index="5"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="6"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="7"  response="0110111000001110" foes="0110111000001110" cont="1"/>
        <request index="8"  response="0000000000000000" foes="0110000000000000" cont="0"/>
        <request index="9"  response="0000000010000000" foes="1110000011111000" cont="0"/>
        <request index="10" response="1000000010000000" foes="1110000011111000" cont="0"/>
        <request index="11" response="1000000010000110" foes="1110000011100110" cont="1"/>
        <request index="12" response="0000000000000110" foes="0000000000000110" cont="0"/>
        <request index="13" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="14" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="15" response="0000111001101110" foes="0000111001101110" cont="1"/>
    </junction>
    <junction id="F5" type="traffic_light" x="800.00" y="800.00" incLanes="F6F5_0 F6F5_1 G5F5_0 G5F5_1 F4F5_0 F4F5_1 E5F5_0 E5F5_1" intLanes=":F5_0_0 :F5_1_0 :F5_1_1 :F5_16_0 :F5_4_0 :F5_5_0 :F5_5_1 :F5_17_0 :F5_8_0 :F5_9_0 :F5_9_1 :F5_18_0 :F5_12_0 :F5_13_0 :F5_13_1 :F5_19_0" shape="793.60,810.40 806.40,810.40 806.84,808.18 807.40,807.40 808.18,806.84 809.18,806.51 810.40,806.40 810.40,793.60 808.18,793.16 807.40,792.60 806.84,791.82 806.51,790.82 806.40,789.60 793.60,789.60 793.16,791.82 792.60,792.60 791.82,793.16 790.82,793.49 789.60,793.60 789.60,806.40 791.82,806.84 792.60,807.40 793.16,808.18 793.49,809.18">
        <request index="0"  response="0000000000000000" foes="0000000001100000" cont="0"/>
        <request index="1"  response="1000000000000000" foes="1111100011100000" cont="0"/>
        <request index="2"  response="1000000010000000" foes="1111100011100000" cont="0"/>
        <request index="3"  response="1000011010000000" foes="1110011011100000" cont="1"/>
        <request index="4"  response="0000011000000000" foes="0000011000000000" cont="0"/>
        <request index="5"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="6"  response="0000111000001111" foes="1000111000001111" cont="0"/>
        <request index="7"  response="0110111000001110" foes="0110111000001110" cont="1"/>
        <request index="8"  response="0000000000000000" foes="0110000000000000" cont="0"/>
        <request index="9"  response="0000000010000000" foes="1110000011111000" cont="0"/>
        <request index="10" response="1000000010000000" foes="1110000011111000" cont="0"/>
        <request index="11" response="1000000010000110" foes="1110000011100110" cont="1"/>
        <request index="12" response="0000000000000110" foes="0000000000000110" cont="0"/>
        <request index="13" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="14" response="0000111100001110" foes="0000111110001110" cont="0"/>
        <request index="15" response="0000111001101110" foes="0000111001101110" cont="1"/>
    </junction>
    <junction id="F6" type="traffic_light" x="800.00" y="960.00" incLanes="G6F6_0 G6F6_1 F5F6_0 F5F6_1 E6F6_0 E6F6_1" intLanes=":F6_0_0 :F6_0_1 :F6_9_0 :F6_3_0 :F6_3_1 :F6_5_0 :F6_6_0 :F6_7_0 :F6_7_1" shape="810.40,966.40 810.40,953.60 808.18,953.16 807.40,952.60 806.84,951.82 806.51,950.82 806.40,949.60 793.60,949.60 793.16,951.82 792.60,952.60 791.82,953.16 790.82,953.49 789.60,953.60 789.60,966.40">
        <request index="0" response="000000000" foes="000100000" cont="0"/>
        <request index="1" response="000000000" foes="000100000" cont="0"/>
        <request index="2" response="110000000" foes="110100000" cont="1"/>
        <request index="3" response="110000000" foes="110000000" cont="0"/>
        <request index="4" response="110000000" foes="110000000" cont="0"/>
        <request index="5" response="110000111" foes="110000111" cont="0"/>
        <request index="6" response="000000000" foes="000000000" cont="0"/>
        <request index="7" response="000000000" foes="000111100" cont="0"/>
        <request index="8" response="000000000" foes="000111100" cont="0"/>
    </junction>
    <junction id="G0" type="priority" x="960.00" y="0.00" incLanes="G1G0_0 G1G0_1 F0G0_0 F0G0_1" intLanes=":G0_0_0 :G0_0_1 :G0_2_0 :G0_2_1" shape="953.60,6.40 966.40,6.40 966.04,2.49 964.98,-0.71 963.20,-3.20 960.71,-4.98 957.51,-6.04 953.60,-6.40">
        <request index="0" response="0000" foes="0000" cont="0"/>
        <request index="1" response="0000" foes="0000" cont="0"/>
        <request index="2" response="0000" foes="0000" cont="0"/>
        <request index="3" response="0000" foes="0000" cont="0"/>
    </junction>
    <junction id="G1" type="traffic_light" x="960.00" y="160.00" incLanes="G2G1_0 G2G1_1 G0G1_0 G0G1_1 F1G1_0 F1G1_1" intLanes=":G1_0_0 :G1_1_0 :G1_1_1 :G1_3_0 :G1_3_1 :G1_9_0 :G1_6_0 :G1_6_1 :G1_8_0" shape="953.60,170.40 966.40,170.40 966.40,149.60 953.60,149.60 953.16,151.82 952.60,152.60 951.82,153.16 950.82,153.49 949.60,153.60 949.60,166.40 951.82,166.84 952.60,167.40 953.16,168.18 953.49,169.18">
        <request index="0" response="000000000" foes="000000000" cont="0"/>
        <request index="1" response="000000000" foes="111100000" cont="0"/>
        <request index="2" response="000000000" foes="111100000" cont="0"/>
        <request index="3" response="000000000" foes="100000000" cont="0"/>
        <request index="4" response="000000000" foes="100000000" cont="0"/>
        <request index="5" response="000000110" foes="100000110" cont="1"/>
        <request index="6" response="000000110" foes="000000110" cont="0"/>
        <request index="7" response="000000110" foes="000000110" cont="0"/>
        <request index="8" response="000111110" foes="000111110" cont="0"/>
    </junction>
    <junction id="G2" type="traffic_light" x="960.00" y="320.00" incLanes="G3G2_0 G3G2_1 G1G2_0 G1G2_1 F2G2_0 F2G2_1" intLanes=":G2_0_0 :G2_1_0 :G2_1_1 :G2_3_0 :G2_3_1 :G2_9_0 :G2_6_0 :G2_6_1 :G2_8_0" shape="953.60,330.40 966.40,330.40 966.40,309.60 953.60,309.60 953.16,311.82 952.60,312.60 951.82,313.16 950.82,313.49 949.60,313.60 949.60,326.40 951.82,326.84 952.60,327.40 953.16,328.18 953.49,329.18">
        <request index="0" response="000000000" foes="000000000" cont="0"/>
        <request index="1" response="000000000" foes="111100000" cont="0"/>
        <request index="2" response="000000000" foes="111100000" cont="0"/>
        <request index="3" response="000000000" foes="100000000" cont="0"/>
        <request index="4" response="000000000" foes="100000000" cont="0"/>
        <request index="5" response="000000110" foes="100000110" cont="1"/>
        <request index="6" response="000000110" foes="000000110" cont="0"/>
        <request index="7" response="000000110" foes="000000110" cont="0"/>
        <request index="8" response="000111110" foes="000111110" cont="0"/>
    </junction>
    <junction id="G3" type="traffic_light" x="960.00" y="480.00" incLanes="G4G3_0 G4G3_1 G2G3_0 G2G3_1 F3G3_0 F3G3_1" intLanes=":G3_0_0 :G3_1_0 :G3_1_1 :G3_3_0 :G3_3_1 :G3_9_0 :G3_6_0 :G3_6_1 :G3_8_0" shape="953.60,490.40 966.40,490.40 966.40,469.60 953.60,469.60 953.16,471.82 952.60,472.60 951.82,473.16 950.82,473.49 949.60,473.60 949.60,486.40 951.82,486.84 952.60,487.40 953.16,488.18 953.49,489.18">
        <request index="0" response="000000000" foes="000000000" cont="0"/>
        <request index="1" response="000000000" foes="111100000" cont="0"/>
        <request index="2" response="000000000" foes="111100000" cont="0"/>
        <request index="3" response="000000000" foes="100000000" cont="0"/>
        <request index="4" response="000000000" foes="100000000" cont="0"/>
        <request index="5" response="000000110" foes="100000110" cont="1"/>
        <request index="6" response="000000110" foes="000000110" cont="0"/>
        <request index="7" response="000000110" foes="000000110" cont="0"/>
        <request index="8" response="000111110" foes="000111110" cont="0"/>
    </junction>
    <junction id="G4" type="traffic_light" x="960.00" y="640.00" incLanes="G5G4_0 G5G4_1 G3G4_0 G3G4_1 F4G4_0 F4G4_1" intLanes=":G4_0_0 :G4_1_0 :G4_1_1 :G4_3_0 :G4_3_1 :G4_9_0 :G4_6_0 :G4_6_1 :G4_8_0" shape="953.60,650.40 966.40,650.40 966.40,629.60 953.60,629.60 953.16,631.82 952.60,632.60 951.82,633.16 950.82,633.49 949.60,633.60 949.60,646.40 951.82,646.84 952.60,647.40 953.16,648.18 953.49,649.18">
        <request index="0" response="000000000" foes="000000000" cont="0"/>
        <request index="1" response="000000000" foes="111100000" cont="0"/>
        <request index="2" response="000000000" foes="111100000" cont="0"/>
        <request index="3" response="000000000" foes="100000000" cont="0"/>
        <request index="4" response="000000000" foes="100000000" cont="0"/>
        <request index="5" response="000000110" foes="100000110" cont="1"/>
        <request index="6" response="000000110" foes="000000110" cont="0"/>
        <request index="7" response="000000110" foes="000000110" cont="0"/>
        <request index="8" response="000111110" foes="000111110" cont="0"/>
    </junction>
    <junction id="G5" type="traffic_light" x="960.00" y="800.00" incLanes="G6G5_0 G6G5_1 G4G5_0 G4G5_1 F5G5_0 F5G5_1" intLanes=":G5_0_0 :G5_1_0 :G5_1_1 :G5_3_0 :G5_3_1 :G5_9_0 :G5_6_0 :G5_6_1 :G5_8_0" shape="953.60,810.40 966.40,810.40 966.40,789.60 953.60,789.60 953.16,791.82 952.60,792.60 951.82,793.16 950.82,793.49 949.60,793.60 949.60,806.40 951.82,806.84 952.60,807.40 953.16,808.18 953.49,809.18">
        <request index="0" response="000000000" foes="000000000" cont="0"/>
        <request index="1" response="000000000" foes="111100000" cont="0"/>
        <request index="2" response="000000000" foes="111100000" cont="0"/>
        <request index="3" response="000000000" foes="100000000" cont="0"/>
        <request index="4" response="000000000" foes="100000000" cont="0"/>
        <request index="5" response="000000110" foes="100000110" cont="1"/>
        <request index="6" response="000000110" foes="000000110" cont="0"/>
        <request index="7" response="000000110" foes="000000110" cont="0"/>
        <request index="8" response="000111110" foes="000111110" cont="0"/>
    </junction>
    <junction id="G6" type="priority" x="960.00" y="960.00" incLanes="G5G6_0 G5G6_1 F6G6_0 F6G6_1" intLanes=":G6_0_0 :G6_0_1 :G6_2_0 :G6_2_1" shape="966.40,953.60 953.60,953.60 953.60,966.40 957.51,966.04 960.71,964.98 963.20,963.20 964.98,960.71 966.04,957.51">
        <request index="0" response="0000" foes="0000" cont="0"/>
        <request index="1" response="0000" foes="0000" cont="0"/>
        <request index="2" response="0000" foes="0000" cont="0"/>
        <request index="3" response="0000" foes="0000" cont="0"/>
    </junction>

    <junction id=":A1_9_0" type="internal" x="-0.89" y="165.44" incLanes=":A1_2_0 A0A1_0 A0A1_1" intLanes=":A1_5_0 :A1_7_0 :A1_7_1"/>
    <junction id=":A2_9_0" type="internal" x="-0.89" y="325.44" incLanes=":A2_2_0 A1A2_0 A1A2_1" intLanes=":A2_5_0 :A2_7_0 :A2_7_1"/>
    <junction id=":A3_9_0" type="internal" x="-0.89" y="485.44" incLanes=":A3_2_0 A2A3_0 A2A3_1" intLanes=":A3_5_0 :A3_7_0 :A3_7_1"/>
    <junction id=":A4_9_0" type="internal" x="-0.89" y="645.44" incLanes=":A4_2_0 A3A4_0 A3A4_1" intLanes=":A4_5_0 :A4_7_0 :A4_7_1"/>
    <junction id=":A5_9_0" type="internal" x="-0.89" y="805.44" incLanes=":A5_2_0 A4A5_0 A4A5_1" intLanes=":A5_5_0 :A5_7_0 :A5_7_1"/>
    <junction id=":B0_9_0" type="internal" x="154.56" y="-0.89" incLanes=":B0_8_0 C0B0_0 C0B0_1" intLanes=":B0_2_0 :B0_4_0 :B0_4_1"/>
    <junction id=":B1_16_0" type="internal" x="159.11" y="165.44" incLanes=":B1_3_0 B0B1_0 B0B1_1" intLanes=":B1_5_0 :B1_5_1 :B1_7_0 :B1_8_0 :B1_9_0 :B1_9_1 :B1_13_0 :B1_13_1 :B1_15_0"/>
    <junction id=":B1_17_0" type="internal" x="165.44" y="160.89" incLanes=":B1_7_0 A1B1_0 A1B1_1" intLanes=":B1_1_0 :B1_1_1 :B1_3_0 :B1_9_0 :B1_9_1 :B1_11_0 :B1_12_0 :B1_13_0 :B1_13_1"/>
    <junction id=":B1_18_0" type="internal" x="160.89" y="154.56" incLanes=":B1_11_0 B2B1_0 B2B1_1" intLanes=":B1_0_0 :B1_1_0 :B1_1_1 :B1_5_0 :B1_5_1 :B1_7_0 :B1_13_0 :B1_13_1 :B1_15_0"/>
    <junction id=":B1_19_0" type="internal" x="154.56" y="159.11" incLanes=":B1_15_0 C1B1_0 C1B1_1" intLanes=":B1_1_0 :B1_1_1 :B1_3_0 :B1_4_0 :B1_5_0 :B1_5_1 :B1_9_0 :B1_9_1 :B1_11_0"/>
    <junction id=":B2_16_0" type="internal" x="159.11" y="325.44" incLanes=":B2_3_0 B1B2_0 B1B2_1" intLanes=":B2_5_0 :B2_5_1 :B2_7_0 :B2_8_0 :B2_9_0 :B2_9_1 :B2_13_0 :B2_13_1 :B2_15_0"/>
    <junction id=":B2_17_0" type="internal" x="165.44" y="320.89" incLanes=":B2_7_0 A2B2_0 A2B2_1" intLanes=":B2_1_0 :B2_1_1 :B2_3_0 :B2_9_0 :B2_9_1 :B2_11_0 :B2_12_0 :B2_13_0 :B2_13_1"/>
    <junction id=":B2_18_0" type="internal" x="160.89" y="314.56" incLanes=":B2_11_0 B3B2_0 B3B2_1" intLanes=":B2_0_0 :B2_1_0 :B2_1_1 :B2_5_0 :B2_5_1 :B2_7_0 :B2_13_0 :B2_13_1 :B2_15_0"/>
    <junction id=":B2_19_0" type="internal" x="154.56" y="319.11" incLanes=":B2_15_0 C2B2_0 C2B2_1" intLanes=":B2_1_0 :B2_1_1 :B2_3_0 :B2_4_0 :B2_5_0 :B2_5_1 :B2_9_0 :B2_9_1 :B2_11_0"/>
    <junction id=":B3_16_0" type="internal" x="159.11" y="485.44" incLanes=":B3_3_0 B2B3_0 B2B3_1" intLanes=":B3_5_0 :B3_5_1 :B3_7_0 :B3_8_0 :B3_9_0 :B3_9_1 :B3_13_0 :B3_13_1 :B3_15_0"/>
    <junction id=":B3_17_0" type="internal" x="165.44" y="480.89" incLanes=":B3_7_0 A3B3_0 A3B3_1" intLanes=":B3_1_0 :B3_1_1 :B3_3_0 :B3_9_0 :B3_9_1 :B3_11_0 :B3_12_0 :B3_13_0 :B3_13_1"/>
    <junction id=":B3_18_0" type="internal" x="160.89" y="474.56" incLanes=":B3_11_0 B4B3_0 B4B3_1" intLanes=":B3_0_0 :B3_1_0 :B3_1_1 :B3_5_0 :B3_5_1 :B3_7_0 :B3_13_0 :B3_13_1 :B3_15_0"/>
    <junction id=":B3_19_0" type="internal" x="154.56" y="479.11" incLanes=":B3_15_0 C3B3_0 C3B3_1" intLanes=":B3_1_0 :B3_1_1 :B3_3_0 :B3_4_0 :B3_5_0 :B3_5_1 :B3_9_0 :B3_9_1 :B3_11_0"/>
    <junction id=":B4_16_0" type="internal" x="159.11" y="645.44" incLanes=":B4_3_0 B3B4_0 B3B4_1" intLanes=":B4_5_0 :B4_5_1 :B4_7_0 :B4_8_0 :B4_9_0 :B4_9_1 :B4_13_0 :B4_13_1 :B4_15_0"/>
    <junction id=":B4_17_0" type="internal" x="165.44" y="640.89" incLanes=":B4_7_0 A4B4_0 A4B4_1" intLanes=":B4_1_0 :B4_1_1 :B4_3_0 :B4_9_0 :B4_9_1 :B4_11_0 :B4_12_0 :B4_13_0 :B4_13_1"/>
    <junction id=":B4_18_0" type="internal" x="160.89" y="634.56" incLanes=":B4_11_0 B5B4_0 B5B4_1" intLanes=":B4_0_0 :B4_1_0 :B4_1_1 :B4_5_0 :B4_5_1 :B4_7_0 :B4_13_0 :B4_13_1 :B4_15_0"/>
    <junction id=":B4_19_0" type="internal" x="154.56" y="639.11" incLanes=":B4_15_0 C4B4_0 C4B4_1" intLanes=":B4_1_0 :B4_1_1 :B4_3_0 :B4_4_0 :B4_5_0 :B4_5_1 :B4_9_0 :B4_9_1 :B4_11_0"/>
    <junction id=":B5_16_0" type="internal" x="159.11" y="805.44" incLanes=":B5_3_0 B4B5_0 B4B5_1" intLanes=":B5_5_0 :B5_5_1 :B5_7_0 :B5_8_0 :B5_9_0 :B5_9_1 :B5_13_0 :B5_13_1 :B5_15_0"/>
    <junction id=":B5_17_0" type="internal" x="165.44" y="800.89" incLanes=":B5_7_0 A5B5_0 A5B5_1" intLanes=":B5_1_0 :B5_1_1 :B5_3_0 :B5_9_0 :B5_9_1 :B5_11_0 :B5_12_0 :B5_13_0 :B5_13_1"/>
    <junction id=":B5_18_0" type="internal" x="160.89" y="794.56" incLanes=":B5_11_0 B6B5_0 B6B5_1" intLanes=":B5_0_0 :B5_1_0 :B5_1_1 :B5_5_0 :B5_5_1 :B5_7_0 :B5_13_0 :B5_13_1 :B5_15_0"/>
    <junction id=":B5_19_0" type="internal" x="154.56" y="799.11" incLanes=":B5_15_0 C5B5_0 C5B5_1" intLanes=":B5_1_0 :B5_1_1 :B5_3_0 :B5_4_0 :B5_5_0 :B5_5_1 :B5_9_0 :B5_9_1 :B5_11_0"/>
    <junction id=":B6_9_0" type="internal" x="165.44" y="960.89" incLanes=":B6_2_0 A6B6_0 A6B6_1" intLanes=":B6_5_0 :B6_7_0 :B6_7_1"/>
    <junction id=":C0_9_0" type="internal" x="314.56" y="-0.89" incLanes=":C0_8_0 D0C0_0 D0C0_1" intLanes=":C0_2_0 :C0_4_0 :C0_4_1"/>
    <junction id=":C1_16_0" type="internal" x="319.11" y="165.44" incLanes=":C1_3_0 C0C1_0 C0C1_1" intLanes=":C1_5_0 :C1_5_1 :C1_7_0 :C1_8_0 :C1_9_0 :C1_9_1 :C1_13_0 :C1_13_1 :C1_15_0"/>
    <junction id=":C1_17_0" type="internal" x="325.44" y="160.89" incLanes=":C1_7_0 B1C1_0 B1C1_1" intLanes=":C1_1_0 :C1_1_1 :C1_3_0 :C1_9_0 :C1_9_1 :C1_11_0 :C1_12_0 :C1_13_0 :C1_13_1"/>
    <junction id=":C1_18_0" type="internal" x="320.89" y="154.56" incLanes=":C1_11_0 C2C1_0 C2C1_1" intLanes=":C1_0_0 :C1_1_0 :C1_1_1 :C1_5_0 :C1_5_1 :C1_7_0 :C1_13_0 :C1_13_1 :C1_15_0"/>
    <junction id=":C1_19_0" type="internal" x="314.56" y="159.11" incLanes=":C1_15_0 D1C1_0 D1C1_1" intLanes=":C1_1_0 :C1_1_1 :C1_3_0 :C1_4_0 :C1_5_0 :C1_5_1 :C1_9_0 :C1_9_1 :C1_11_0"/>
    <junction id=":C2_16_0" type="internal" x="319.11" y="325.44" incLanes=":C2_3_0 C1C2_0 C1C2_1" intLanes=":C2_5_0 :C2_5_1 :C2_7_0 :C2_8_0 :C2_9_0 :C2_9_1 :C2_13_0 :C2_13_1 :C2_15_0"/>
    <junction id=":C2_17_0" type="internal" x="325.44" y="320.89" incLanes=":C2_7_0 B2C2_0 B2C2_1" intLanes=":C2_1_0 :C2_1_1 :C2_3_0 :C2_9_0 :C2_9_1 :C2_11_0 :C2_12_0 :C2_13_0 :C2_13_1"/>
    <junction id=":C2_18_0" type="internal" x="320.89" y="314.56" incLanes=":C2_11_0 C3C2_0 C3C2_1" intLanes=":C2_0_0 :C2_1_0 :C2_1_1 :C2_5_0 :C2_5_1 :C2_7_0 :C2_13_0 :C2_13_1 :C2_15_0"/>
    <junction id=":C2_19_0" type="internal" x="314.56" y="319.11" incLanes=":C2_15_0 D2C2_0 D2C2_1" intLanes=":C2_1_0 :C2_1_1 :C2_3_0 :C2_4_0 :C2_5_0 :C2_5_1 :C2_9_0 :C2_9_1 :C2_11_0"/>
    <junction id=":C3_16_0" type="internal" x="319.11" y="485.44" incLanes=":C3_3_0 C2C3_0 C2C3_1" intLanes=":C3_5_0 :C3_5_1 :C3_7_0 :C3_8_0 :C3_9_0 :C3_9_1 :C3_13_0 :C3_13_1 :C3_15_0"/>
    <junction id=":C3_17_0" type="internal" x="325.44" y="480.89" incLanes=":C3_7_0 B3C3_0 B3C3_1" intLanes=":C3_1_0 :C3_1_1 :C3_3_0 :C3_9_0 :C3_9_1 :C3_11_0 :C3_12_0 :C3_13_0 :C3_13_1"/>
    <junction id=":C3_18_0" type="internal" x="320.89" y="474.56" incLanes=":C3_11_0 C4C3_0 C4C3_1" intLanes=":C3_0_0 :C3_1_0 :C3_1_1 :C3_5_0 :C3_5_1 :C3_7_0 :C3_13_0 :C3_13_1 :C3_15_0"/>
    <junction id=":C3_19_0" type="internal" x="314.56" y="479.11" incLanes=":C3_15_0 D3C3_0 D3C3_1" intLanes=":C3_1_0 :C3_1_1 :C3_3_0 :C3_4_0 :C3_5_0 :C3_5_1 :C3_9_0 :C3_9_1 :C3_11_0"/>
    <junction id=":C4_16_0" type="internal" x="319.11" y="645.44" incLanes=":C4_3_0 C3C4_0 C3C4_1" intLanes=":C4_5_0 :C4_5_1 :C4_7_0 :C4_8_0 :C4_9_0 :C4_9_1 :C4_13_0 :C4_13_1 :C4_15_0"/>
    <junction id=":C4_17_0" type="internal" x="325.44" y="640.89" incLanes=":C4_7_0 B4C4_0 B4C4_1" intLanes=":C4_1_0 :C4_1_1 :C4_3_0 :C4_9_0 :C4_9_1 :C4_11_0 :C4_12_0 :C4_13_0 :C4_13_1"/>
    <junction id=":C4_18_0" type="internal" x="320.89" y="634.56" incLanes=":C4_11_0 C5C4_0 C5C4_1" intLanes=":C4_0_0 :C4_1_0 :C4_1_1 :C4_5_0 :C4_5_1 :C4_7_0 :C4_13_0 :C4_13_1 :C4_15_0"/>
    <junction id=":C4_19_0" type="internal" x="314.56" y="639.11" incLanes=":C4_15_0 D4C4_0 D4C4_1" intLanes=":C4_1_0 :C4_1_1 :C4_3_0 :C4_4_0 :C4_5_0 :C4_5_1 :C4_9_0 :C4_9_1 :C4_11_0"/>
    <junction id=":C5_16_0" type="internal" x="319.11" y="805.44" incLanes=":C5_3_0 C4C5_0 C4C5_1" intLanes=":C5_5_0 :C5_5_1 :C5_7_0 :C5_8_0 :C5_9_0 :C5_9_1 :C5_13_0 :C5_13_1 :C5_15_0"/>
    <junction id=":C5_17_0" type="internal" x="325.44" y="800.89" incLanes=":C5_7_0 B5C5_0 B5C5_1" intLanes=":C5_1_0 :C5_1_1 :C5_3_0 :C5_9_0 :C5_9_1 :C5_11_0 :C5_12_0 :C5_13_0 :C5_13_1"/>
    <junction id=":C5_18_0" type="internal" x="320.89" y="794.56" incLanes=":C5_11_0 C6C5_0 C6C5_1" intLanes=":C5_0_0 :C5_1_0 :C5_1_1 :C5_5_0 :C5_5_1 :C5_7_0 :C5_13_0 :C5_13_1 :C5_15_0"/>
    <junction id=":C5_19_0" type="internal" x="314.56" y="799.11" incLanes=":C5_15_0 D5C5_0 D5C5_1" intLanes=":C5_1_0 :C5_1_1 :C5_3_0 :C5_4_0 :C5_5_0 :C5_5_1 :C5_9_0 :C5_9_1 :C5_11_0"/>
    <junction id=":C6_9_0" type="internal" x="325.44" y="960.89" incLanes=":C6_2_0 B6C6_0 B6C6_1" intLanes=":C6_5_0 :C6_7_0 :C6_7_1"/>
    <junction id=":D0_9_0" type="internal" x="474.56" y="-0.89" incLanes=":D0_8_0 E0D0_0 E0D0_1" intLanes=":D0_2_0 :D0_4_0 :D0_4_1"/>
    <junction id=":D1_16_0" type="internal" x="479.11" y="165.44" incLanes=":D1_3_0 D0D1_0 D0D1_1" intLanes=":D1_5_0 :D1_5_1 :D1_7_0 :D1_8_0 :D1_9_0 :D1_9_1 :D1_13_0 :D1_13_1 :D1_15_0"/>
    <junction id=":D1_17_0" type="internal" x="485.44" y="160.89" incLanes=":D1_7_0 C1D1_0 C1D1_1" intLanes=":D1_1_0 :D1_1_1 :D1_3_0 :D1_9_0 :D1_9_1 :D1_11_0 :D1_12_0 :D1_13_0 :D1_13_1"/>
    <junction id=":D1_18_0" type="internal" x="480.89" y="154.56" incLanes=":D1_11_0 D2D1_0 D2D1_1" intLanes=":D1_0_0 :D1_1_0 :D1_1_1 :D1_5_0 :D1_5_1 :D1_7_0 :D1_13_0 :D1_13_1 :D1_15_0"/>
    <junction id=":D1_19_0" type="internal" x="474.56" y="159.11" incLanes=":D1_15_0 E1D1_0 E1D1_1" intLanes=":D1_1_0 :D1_1_1 :D1_3_0 :D1_4_0 :D1_5_0 :D1_5_1 :D1_9_0 :D1_9_1 :D1_11_0"/>
    <junction id=":D2_16_0" type="internal" x="479.11" y="325.44" incLanes=":D2_3_0 D1D2_0 D1D2_1" intLanes=":D2_5_0 :D2_5_1 :D2_7_0 :D2_8_0 :D2_9_0 :D2_9_1 :D2_13_0 :D2_13_1 :D2_15_0"/>
    <junction id=":D2_17_0" type="internal" x="485.44" y="320.89" incLanes=":D2_7_0 C2D2_0 C2D2_1" intLanes=":D2_1_0 :D2_1_1 :D2_3_0 :D2_9_0 :D2_9_1 :D2_11_0 :D2_12_0 :D2_13_0 :D2_13_1"/>
    <junction id=":D2_18_0" type="internal" x="480.89" y="314.56" incLanes=":D2_11_0 D3D2_0 D3D2_1" intLanes=":D2_0_0 :D2_1_0 :D2_1_1 :D2_5_0 :D2_5_1 :D2_7_0 :D2_13_0 :D2_13_1 :D2_15_0"/>
    <junction id=":D2_19_0" type="internal" x="474.56" y="319.11" incLanes=":D2_15_0 E2D2_0 E2D2_1" intLanes=":D2_1_0 :D2_1_1 :D2_3_0 :D2_4_0 :D2_5_0 :D2_5_1 :D2_9_0 :D2_9_1 :D2_11_0"/>
    <junction id=":D3_16_0" type="internal" x="479.11" y="485.44" incLanes=":D3_3_0 D2D3_0 D2D3_1" intLanes=":D3_5_0 :D3_5_1 :D3_7_0 :D3_8_0 :D3_9_0 :D3_9_1 :D3_13_0 :D3_13_1 :D3_15_0"/>
    <junction id=":D3_17_0" type="internal" x="485.44" y="480.89" incLanes=":D3_7_0 C3D3_0 C3D3_1" intLanes=":D3_1_0 :D3_1_1 :D3_3_0 :D3_9_0 :D3_9_1 :D3_11_0 :D3_12_0 :D3_13_0 :D3_13_1"/>
    <junction id=":D3_18_0" type="internal" x="480.89" y="474.56" incLanes=":D3_11_0 D4D3_0 D4D3_1" intLanes=":D3_0_0 :D3_1_0 :D3_1_1 :D3_5_0 :D3_5_1 :D3_7_0 :D3_13_0 :D3_13_1 :D3_15_0"/>
    <junction id=":D3_19_0" type="internal" x="474.56" y="479.11" incLanes=":D3_15_0 E3D3_0 E3D3_1" intLanes=":D3_1_0 :D3_1_1 :D3_3_0 :D3_4_0 :D3_5_0 :D3_5_1 :D3_9_0 :D3_9_1 :D3_11_0"/>
    <junction id=":D4_16_0" type="internal" x="479.11" y="645.44" incLanes=":D4_3_0 D3D4_0 D3D4_1" intLanes=":D4_5_0 :D4_5_1 :D4_7_0 :D4_8_0 :D4_9_0 :D4_9_1 :D4_13_0 :D4_13_1 :D4_15_0"/>
    <junction id=":D4_17_0" type="internal" x="485.44" y="640.89" incLanes=":D4_7_0 C4D4_0 C4D4_1" intLanes=":D4_1_0 :D4_1_1 :D4_3_0 :D4_9_0 :D4_9_1 :D4_11_0 :D4_12_0 :D4_13_0 :D4_13_1"/>
    <junction id=":D4_18_0" type="internal" x="480.89" y="634.56" incLanes=":D4_11_0 D5D4_0 D5D4_1" intLanes=":D4_0_0 :D4_1_0 :D4_1_1 :D4_5_0 :D4_5_1 :D4_7_0 :D4_13_0 :D4_13_1 :D4_15_0"/>
    <junction id=":D4_19_0" type="internal" x="474.56" y="639.11" incLanes=":D4_15_0 E4D4_0 E4D4_1" intLanes=":D4_1_0 :D4_1_1 :D4_3_0 :D4_4_0 :D4_5_0 :D4_5_1 :D4_9_0 :D4_9_1 :D4_11_0"/>
    <junction id=":D5_16_0" type="internal" x="479.11" y="805.44" incLanes=":D5_3_0 D4D5_0 D4D5_1" intLanes=":D5_5_0 :D5_5_1 :D5_7_0 :D5_8_0 :D5_9_0 :D5_9_1 :D5_13_0 :D5_13_1 :D5_15_0"/>
    <junction id=":D5_17_0" type="internal" x="485.44" y="800.89" incLanes=":D5_7_0 C5D5_0 C5D5_1" intLanes=":D5_1_0 :D5_1_1 :D5_3_0 :D5_9_0 :D5_9_1 :D5_11_0 :D5_12_0 :D5_13_0 :D5_13_1"/>
    <junction id=":D5_18_0" type="internal" x="480.89" y="794.56" incLanes=":D5_11_0 D6D5_0 D6D5_1" intLanes=":D5_0_0 :D5_1_0 :D5_1_1 :D5_5_0 :D5_5_1 :D5_7_0 :D5_13_0 :D5_13_1 :D5_15_0"/>
    <junction id=":D5_19_0" type="internal" x="474.56" y="799.11" incLanes=":D5_15_0 E5D5_0 E5D5_1" intLanes=":D5_1_0 :D5_1_1 :D5_3_0 :D5_4_0 :D5_5_0 :D5_5_1 :D5_9_0 :D5_9_1 :D5_11_0"/>
    <junction id=":D6_9_0" type="internal" x="485.44" y="960.89" incLanes=":D6_2_0 C6D6_0 C6D6_1" intLanes=":D6_5_0 :D6_7_0 :D6_7_1"/>
    <junction id=":E0_9_0" type="internal" x="634.56" y="-0.89" incLanes=":E0_8_0 F0E0_0 F0E0_1" intLanes=":E0_2_0 :E0_4_0 :E0_4_1"/>
    <junction id=":E1_16_0" type="internal" x="639.11" y="165.44" incLanes=":E1_3_0 E0E1_0 E0E1_1" intLanes=":E1_5_0 :E1_5_1 :E1_7_0 :E1_8_0 :E1_9_0 :E1_9_1 :E1_13_0 :E1_13_1 :E1_15_0"/>
    <junction id=":E1_17_0" type="internal" x="645.44" y="160.89" incLanes=":E1_7_0 D1E1_0 D1E1_1" intLanes=":E1_1_0 :E1_1_1 :E1_3_0 :E1_9_0 :E1_9_1 :E1_11_0 :E1_12_0 :E1_13_0 :E1_13_1"/>
    <junction id=":E1_18_0" type="internal" x="640.89" y="154.56" incLanes=":E1_11_0 E2E1_0 E2E1_1" intLanes=":E1_0_0 :E1_1_0 :E1_1_1 :E1_5_0 :E1_5_1 :E1_7_0 :E1_13_0 :E1_13_1 :E1_15_0"/>
    <junction id=":E1_19_0" type="internal" x="634.56" y="159.11" incLanes=":E1_15_0 F1E1_0 F1E1_1" intLanes=":E1_1_0 :E1_1_1 :E1_3_0 :E1_4_0 :E1_5_0 :E1_5_1 :E1_9_0 :E1_9_1 :E1_11_0"/>
    <junction id=":E2_16_0" type="internal" x="639.11" y="325.44" incLanes=":E2_3_0 E1E2_0 E1E2_1" intLanes=":E2_5_0 :E2_5_1 :E2_7_0 :E2_8_0 :E2_9_0 :E2_9_1 :E2_13_0 :E2_13_1 :E2_15_0"/>
    <junction id=":E2_17_0" type="internal" x="645.44" y="320.89" incLanes=":E2_7_0 D2E2_0 D2E2_1" intLanes=":E2_1_0 :E2_1_1 :E2_3_0 :E2_9_0 :E2_9_1 :E2_11_0 :E2_12_0 :E2_13_0 :E2_13_1"/>
    <junction id=":E2_18_0" type="internal" x="640.89" y="314.56" incLanes=":E2_11_0 E3E2_0 E3E2_1" intLanes=":E2_0_0 :E2_1_0 :E2_1_1 :E2_5_0 :E2_5_1 :E2_7_0 :E2_13_0 :E2_13_1 :E2_15_0"/>
    <junction id=":E2_19_0" type="internal" x="634.56" y="319.11" incLanes=":E2_15_0 F2E2_0 F2E2_1" intLanes=":E2_1_0 :E2_1_1 :E2_3_0 :E2_4_0 :E2_5_0 :E2_5_1 :E2_9_0 :E2_9_1 :E2_11_0"/>
    <junction id=":E3_16_0" type="internal" x="639.11" y="485.44" incLanes=":E3_3_0 E2E3_0 E2E3_1" intLanes=":E3_5_0 :E3_5_1 :E3_7_0 :E3_8_0 :E3_9_0 :E3_9_1 :E3_13_0 :E3_13_1 :E3_15_0"/>
    <junction id=":E3_17_0" type="internal" x="645.44" y="480.89" incLanes=":E3_7_0 D3E3_0 D3E3_1" intLanes=":E3_1_0 :E3_1_1 :E3_3_0 :E3_9_0 :E3_9_1 :E3_11_0 :E3_12_0 :E3_13_0 :E3_13_1"/>
    <junction id=":E3_18_0" type="internal" x="640.89" y="474.56" incLanes=":E3_11_0 E4E3_0 E4E3_1" intLanes=":E3_0_0 :E3_1_0 :E3_1_1 :E3_5_0 :E3_5_1 :E3_7_0 :E3_13_0 :E3_13_1 :E3_15_0"/>
    <junction id=":E3_19_0" type="internal" x="634.56" y="479.11" incLanes=":E3_15_0 F3E3_0 F3E3_1" intLanes=":E3_1_0 :E3_1_1 :E3_3_0 :E3_4_0 :E3_5_0 :E3_5_1 :E3_9_0 :E3_9_1 :E3_11_0"/>
    <junction id=":E4_16_0" type="internal" x="639.11" y="645.44" incLanes=":E4_3_0 E3E4_0 E3E4_1" intLanes=":E4_5_0 :E4_5_1 :E4_7_0 :E4_8_0 :E4_9_0 :E4_9_1 :E4_13_0 :E4_13_1 :E4_15_0"/>
    <junction id=":E4_17_0" type="internal" x="645.44" y="640.89" incLanes=":E4_7_0 D4E4_0 D4E4_1" intLanes=":E4_1_0 :E4_1_1 :E4_3_0 :E4_9_0 :E4_9_1 :E4_11_0 :E4_12_0 :E4_13_0 :E4_13_1"/>
    <junction id=":E4_18_0" type="internal" x="640.89" y="634.56" incLanes=":E4_11_0 E5E4_0 E5E4_1" intLanes=":E4_0_0 :E4_1_0 :E4_1_1 :E4_5_0 :E4_5_1 :E4_7_0 :E4_13_0 :E4_13_1 :E4_15_0"/>
    <junction id=":E4_19_0" type="internal" x="634.56" y="639.11" incLanes=":E4_15_0 F4E4_0 F4E4_1" intLanes=":E4_1_0 :E4_1_1 :E4_3_0 :E4_4_0 :E4_5_0 :E4_5_1 :E4_9_0 :E4_9_1 :E4_11_0"/>
    <junction id=":E5_16_0" type="internal" x="639.11" y="805.44" incLanes=":E5_3_0 E4E5_0 E4E5_1" intLanes=":E5_5_0 :E5_5_1 :E5_7_0 :E5_8_0 :E5_9_0 :E5_9_1 :E5_13_0 :E5_13_1 :E5_15_0"/>
    <junction id=":E5_17_0" type="internal" x="645.44" y="800.89" incLanes=":E5_7_0 D5E5_0 D5E5_1" intLanes=":E5_1_0 :E5_1_1 :E5_3_0 :E5_9_0 :E5_9_1 :E5_11_0 :E5_12_0 :E5_13_0 :E5_13_1"/>
    <junction id=":E5_18_0" type="internal" x="640.89" y="794.56" incLanes=":E5_11_0 E6E5_0 E6E5_1" intLanes=":E5_0_0 :E5_1_0 :E5_1_1 :E5_5_0 :E5_5_1 :E5_7_0 :E5_13_0 :E5_13_1 :E5_15_0"/>
    <junction id=":E5_19_0" type="internal" x="634.56" y="799.11" incLanes=":E5_15_0 F5E5_0 F5E5_1" intLanes=":E5_1_0 :E5_1_1 :E5_3_0 :E5_4_0 :E5_5_0 :E5_5_1 :E5_9_0 :E5_9_1 :E5_11_0"/>
    <junction id=":E6_9_0" type="internal" x="645.44" y="960.89" incLanes=":E6_2_0 D6E6_0 D6E6_1" intLanes=":E6_5_0 :E6_7_0 :E6_7_1"/>
    <junction id=":F0_9_0" type="internal" x="794.56" y="-0.89" incLanes=":F0_8_0 G0F0_0 G0F0_1" intLanes=":F0_2_0 :F0_4_0 :F0_4_1"/>
    <junction id=":F1_16_0" type="internal" x="799.11" y="165.44" incLanes=":F1_3_0 F0F1_0 F0F1_1" intLanes=":F1_5_0 :F1_5_1 :F1_7_0 :F1_8_0 :F1_9_0 :F1_9_1 :F1_13_0 :F1_13_1 :F1_15_0"/>
    <junction id=":F1_17_0" type="internal" x="805.44" y="160.89" incLanes=":F1_7_0 E1F1_0 E1F1_1" intLanes=":F1_1_0 :F1_1_1 :F1_3_0 :F1_9_0 :F1_9_1 :F1_11_0 :F1_12_0 :F1_13_0 :F1_13_1"/>
    <junction id=":F1_18_0" type="internal" x="800.89" y="154.56" incLanes=":F1_11_0 F2F1_0 F2F1_1" intLanes=":F1_0_0 :F1_1_0 :F1_1_1 :F1_5_0 :F1_5_1 :F1_7_0 :F1_13_0 :F1_13_1 :F1_15_0"/>
    <junction id=":F1_19_0" type="internal" x="794.56" y="159.11" incLanes=":F1_15_0 G1F1_0 G1F1_1" intLanes=":F1_1_0 :F1_1_1 :F1_3_0 :F1_4_0 :F1_5_0 :F1_5_1 :F1_9_0 :F1_9_1 :F1_11_0"/>
    <junction id=":F2_16_0" type="internal" x="799.11" y="325.44" incLanes=":F2_3_0 F1F2_0 F1F2_1" intLanes=":F2_5_0 :F2_5_1 :F2_7_0 :F2_8_0 :F2_9_0 :F2_9_1 :F2_13_0 :F2_13_1 :F2_15_0"/>
    <junction id=":F2_17_0" type="internal" x="805.44" y="320.89" incLanes=":F2_7_0 E2F2_0 E2F2_1" intLanes=":F2_1_0 :F2_1_1 :F2_3_0 :F2_9_0 :F2_9_1 :F2_11_0 :F2_12_0 :F2_13_0 :F2_13_1"/>
    <junction id=":F2_18_0" type="internal" x="800.89" y="314.56" incLanes=":F2_11_0 F3F2_0 F3F2_1" intLanes=":F2_0_0 :F2_1_0 :F2_1_1 :F2_5_0 :F2_5_1 :F2_7_0 :F2_13_0 :F2_13_1 :F2_15_0"/>
    <junction id=":F2_19_0" type="internal" x="794.56" y="319.11" incLanes=":F2_15_0 G2F2_0 G2F2_1" intLanes=":F2_1_0 :F2_1_1 :F2_3_0 :F2_4_0 :F2_5_0 :F2_5_1 :F2_9_0 :F2_9_1 :F2_11_0"/>
    <junction id=":F3_16_0" type="internal" x="799.11" y="485.44" incLanes=":F3_3_0 F2F3_0 F2F3_1" intLanes=":F3_5_0 :F3_5_1 :F3_7_0 :F3_8_0 :F3_9_0 :F3_9_1 :F3_13_0 :F3_13_1 :F3_15_0"/>
    <junction id=":F3_17_0" type="internal" x="805.44" y="480.89" incLanes=":F3_7_0 E3F3_0 E3F3_1" intLanes=":F3_1_0 :F3_1_1 :F3_3_0 :F3_9_0 :F3_9_1 :F3_11_0 :F3_12_0 :F3_13_0 :F3_13_1"/>
    <junction id=":F3_18_0" type="internal" x="800.89" y="474.56" incLanes=":F3_11_0 F4F3_0 F4F3_1" intLanes=":F3_0_0 :F3_1_0 :F3_1_1 :F3_5_0 :F3_5_1 :F3_7_0 :F3_13_0 :F3_13_1 :F3_15_0"/>
    <junction id=":F3_19_0" type="internal" x="794.56" y="479.11" incLanes=":F3_15_0 G3F3_0 G3F3_1" intLanes=":F3_1_0 :F3_1_1 :F3_3_0 :F3_4_0 :F3_5_0 :F3_5_1 :F3_9_0 :F3_9_1 :F3_11_0"/>
    <junction id=":F4_16_0" type="internal" x="799.11" y="645.44" incLanes=":F4_3_0 F3F4_0 F3F4_1" intLanes=":F4_5_0 :F4_5_1 :F4_7_0 :F4_8_0 :F4_9_0 :F4_9_1 :F4_13_0 :F4_13_1 :F4_15_0"/>
    <junction id=":F4_17_0" type="internal" x="805.44" y="640.89" incLanes=":F4_7_0 E4F4_0 E4F4_1" intLanes=":F4_1_0 :F4_1_1 :F4_3_0 :F4_9_0 :F4_9_1 :F4_11_0 :F4_12_0 :F4_13_0 :F4_13_1"/>
    <junction id=":F4_18_0" type="internal" x="800.89" y="634.56" incLanes=":F4_11_0 F5F4_0 F5F4_1" intLanes=":F4_0_0 :F4_1_0 :F4_1_1 :F4_5_0 :F4_5_1 :F4_7_0 :F4_13_0 :F4_13_1 :F4_15_0"/>
    <junction id=":F4_19_0" type="internal" x="794.56" y="639.11" incLanes=":F4_15_0 G4F4_0 G4F4_1" intLanes=":F4_1_0 :F4_1_1 :F4_3_0 :F4_4_0 :F4_5_0 :F4_5_1 :F4_9_0 :F4_9_1 :F4_11_0"/>
    <junction id=":F5_16_0" type="internal" x="799.11" y="805.44" incLanes=":F5_3_0 F4F5_0 F4F5_1" intLanes=":F5_5_0 :F5_5_1 :F5_7_0 :F5_8_0 :F5_9_0 :F5_9_1 :F5_13_0 :F5_13_1 :F5_15_0"/>
    <junction id=":F5_17_0" type="internal" x="805.44" y="800.89" incLanes=":F5_7_0 E5F5_0 E5F5_1" intLanes=":F5_1_0 :F5_1_1 :F5_3_0 :F5_9_0 :F5_9_1 :F5_11_0 :F5_12_0 :F5_13_0 :F5_13_1"/>
    <junction id=":F5_18_0" type="internal" x="800.89" y="794.56" incLanes=":F5_11_0 F6F5_0 F6F5_1" intLanes=":F5_0_0 :F5_1_0 :F5_1_1 :F5_5_0 :F5_5_1 :F5_7_0 :F5_13_0 :F5_13_1 :F5_15_0"/>
    <junction id=":F5_19_0" type="internal" x="794.56" y="799.11" incLanes=":F5_15_0 G5F5_0 G5F5_1" intLanes=":F5_1_0 :F5_1_1 :F5_3_0 :F5_4_0 :F5_5_0 :F5_5_1 :F5_9_0 :F5_9_1 :F5_11_0"/>
    <junction id=":F6_9_0" type="internal" x="805.44" y="960.89" incLanes=":F6_2_0 E6F6_0 E6F6_1" intLanes=":F6_5_0 :F6_7_0 :F6_7_1"/>
    <junction id=":G1_9_0" type="internal" x="960.89" y="154.56" incLanes=":G1_5_0 G2G1_0 G2G1_1" intLanes=":G1_1_0 :G1_1_1 :G1_8_0"/>
    <junction id=":G2_9_0" type="internal" x="960.89" y="314.56" incLanes=":G2_5_0 G3G2_0 G3G2_1" intLanes=":G2_1_0 :G2_1_1 :G2_8_0"/>
    <junction id=":G3_9_0" type="internal" x="960.89" y="474.56" incLanes=":G3_5_0 G4G3_0 G4G3_1" intLanes=":G3_1_0 :G3_1_1 :G3_8_0"/>
    <junction id=":G4_9_0" type="internal" x="960.89" y="634.56" incLanes=":G4_5_0 G5G4_0 G5G4_1" intLanes=":G4_1_0 :G4_1_1 :G4_8_0"/>
    <junction id=":G5_9_0" type="internal" x="960.89" y="794.56" incLanes=":G5_5_0 G6G5_0 G6G5_1" intLanes=":G5_1_0 :G5_1_1 :G5_8_0"/>

    <connection from="A0A1" to="A1B1" fromLane="0" toLane="0" via=":A1_6_0" tl="A1" linkIndex="6" dir="r" state="O"/>
    <connection from="A0A1" to="A1A2" fromLane="0" toLane="0" via=":A1_7_0" tl="A1" linkIndex="7" dir="s" state="O"/>
    <connection from="A0A1" to="A1A2" fromLane="1" toLane="1" via=":A1_7_1" tl="A1" linkIndex="8" dir="s" state="O"/>
    <connection from="A0B0" to="B0C0" fromLane="0" toLane="0" via=":B0_6_0" tl="B0" linkIndex="6" dir="s" state="O"/>
    <connection from="A0B0" to="B0C0" fromLane="1" toLane="1" via=":B0_6_1" tl="B0" linkIndex="7" dir="s" state="O"/>
    <connection from="A0B0" to="B0B1" fromLane="1" toLane="1" via=":B0_8_0" tl="B0" linkIndex="8" dir="l" state="o"/>
    <connection from="A1A0" to="A0B0" fromLane="0" toLane="0" via=":A0_0_0" dir="l" state="M"/>
    <connection from="A1A0" to="A0B0" fromLane="1" toLane="1" via=":A0_0_1" dir="l" state="M"/>
    <connection from="A1A2" to="A2B2" fromLane="0" toLane="0" via=":A2_6_0" tl="A2" linkIndex="6" dir="r" state="O"/>
    <connection from="A1A2" to="A2A3" fromLane="0" toLane="0" via=":A2_7_0" tl="A2" linkIndex="7" dir="s" state="O"/>
    <connection from="A1A2" to="A2A3" fromLane="1" toLane="1" via=":A2_7_1" tl="A2" linkIndex="8" dir="s" state="O"/>
    <connection from="A1B1" to="B1B0" fromLane="0" toLane="0" via=":B1_12_0" tl="B1" linkIndex="12" dir="r" state="o"/>
    <connection from="A1B1" to="B1C1" fromLane="0" toLane="0" via=":B1_13_0" tl="B1" linkIndex="13" dir="s" state="o"/>
    <connection from="A1B1" to="B1C1" fromLane="1" toLane="1" via=":B1_13_1" tl="B1" linkIndex="14" dir="s" state="o"/>
    <connection from="A1B1" to="B1B2" fromLane="1" toLane="1" via=":B1_15_0" tl="B1" linkIndex="15" dir="l" state="o"/>
    <connection from="A2A1" to="A1A0" fromLane="0" toLane="0" via=":A1_0_0" tl="A1" linkIndex="0" dir="s" state="O"/>
    <connection from="A2A1" to="A1A0" fromLane="1" toLane="1" via=":A1_0_1" tl="A1" linkIndex="1" dir="s" state="O"/>
    <connection from="A2A1" to="A1B1" fromLane="1" toLane="1" via=":A1_2_0" tl="A1" linkIndex="2" dir="l" state="o"/>
    <connection from="A2A3" to="A3B3" fromLane="0" toLane="0" via=":A3_6_0" tl="A3" linkIndex="6" dir="r" state="O"/>
    <connection from="A2A3" to="A3A4" fromLane="0" toLane="0" via=":A3_7_0" tl="A3" linkIndex="7" dir="s" state="O"/>
    <connection from="A2A3" to="A3A4" fromLane="1" toLane="1" via=":A3_7_1" tl="A3" linkIndex="8" dir="s" state="O"/>
    <connection from="A2B2" to="B2B1" fromLane="0" toLane="0" via=":B2_12_0" tl="B2" linkIndex="12" dir="r" state="o"/>
    <connection from="A2B2" to="B2C2" fromLane="0" toLane="0" via=":B2_13_0" tl="B2" linkIndex="13" dir="s" state="o"/>
    <connection from="A2B2" to="B2C2" fromLane="1" toLane="1" via=":B2_13_1" tl="B2" linkIndex="14" dir="s" state="o"/>
    <connection from="A2B2" to="B2B3" fromLane="1" toLane="1" via=":B2_15_0" tl="B2" linkIndex="15" dir="l" state="o"/>
    <connection from="A3A2" to="A2A1" fromLane="0" toLane="0" via=":A2_0_0" tl="A2" linkIndex="0" dir="s" state="O"/>
    <connection from="A3A2" to="A2A1" fromLane="1" toLane="1" via=":A2_0_1" tl="A2" linkIndex="1" dir="s" state="O"/>
    <connection from="A3A2" to="A2B2" fromLane="1" toLane="1" via=":A2_2_0" tl="A2" linkIndex="2" dir="l" state="o"/>
    <connection from="A3A4" to="A4B4" fromLane="0" toLane="0" via=":A4_6_0" tl="A4" linkIndex="6" dir="r" state="O"/>
    <connection from="A3A4" to="A4A5" fromLane="0" toLane="0" via=":A4_7_0" tl="A4" linkIndex="7" dir="s" state="O"/>
    <connection from="A3A4" to="A4A5" fromLane="1" toLane="1" via=":A4_7_1" tl="A4" linkIndex="8" dir="s" state="O"/>
    <connection from="A3B3" to="B3B2" fromLane="0" toLane="0" via=":B3_12_0" tl="B3" linkIndex="12" dir="r" state="o"/>
    <connection from="A3B3" to="B3C3" fromLane="0" toLane="0" via=":B3_13_0" tl="B3" linkIndex="13" dir="s" state="o"/>
    <connection from="A3B3" to="B3C3" fromLane="1" toLane="1" via=":B3_13_1" tl="B3" linkIndex="14" dir="s" state="o"/>
    <connection from="A3B3" to="B3B4" fromLane="1" toLane="1" via=":B3_15_0" tl="B3" linkIndex="15" dir="l" state="o"/>
    <connection from="A4A3" to="A3A2" fromLane="0" toLane="0" via=":A3_0_0" tl="A3" linkIndex="0" dir="s" state="O"/>
    <connection from="A4A3" to="A3A2" fromLane="1" toLane="1" via=":A3_0_1" tl="A3" linkIndex="1" dir="s" state="O"/>
    <connection from="A4A3" to="A3B3" fromLane="1" toLane="1" via=":A3_2_0" tl="A3" linkIndex="2" dir="l" state="o"/>
    <connection from="A4A5" to="A5B5" fromLane="0" toLane="0" via=":A5_6_0" tl="A5" linkIndex="6" dir="r" state="O"/>
    <connection from="A4A5" to="A5A6" fromLane="0" toLane="0" via=":A5_7_0" tl="A5" linkIndex="7" dir="s" state="O"/>
    <connection from="A4A5" to="A5A6" fromLane="1" toLane="1" via=":A5_7_1" tl="A5" linkIndex="8" dir="s" state="O"/>
    <connection from="A4B4" to="B4B3" fromLane="0" toLane="0" via=":B4_12_0" tl="B4" linkIndex="12" dir="r" state="o"/>
    <connection from="A4B4" to="B4C4" fromLane="0" toLane="0" via=":B4_13_0" tl="B4" linkIndex="13" dir="s" state="o"/>
    <connection from="A4B4" to="B4C4" fromLane="1" toLane="1" via=":B4_13_1" tl="B4" linkIndex="14" dir="s" state="o"/>
    <connection from="A4B4" to="B4B5" fromLane="1" toLane="1" via=":B4_15_0" tl="B4" linkIndex="15" dir="l" state="o"/>
    <connection from="A5A4" to="A4A3" fromLane="0" toLane="0" via=":A4_0_0" tl="A4" linkIndex="0" dir="s" state="O"/>
    <connection from="A5A4" to="A4A3" fromLane="1" toLane="1" via=":A4_0_1" tl="A4" linkIndex="1" dir="s" state="O"/>
    <connection from="A5A4" to="A4B4" fromLane="1" toLane="1" via=":A4_2_0" tl="A4" linkIndex="2" dir="l" state="o"/>
    <connection from="A5A6" to="A6B6" fromLane="0" toLane="0" via=":A6_2_0" dir="r" state="M"/>
    <connection from="A5A6" to="A6B6" fromLane="1" toLane="1" via=":A6_2_1" dir="r" state="M"/>
    <connection from="A5B5" to="B5B4" fromLane="0" toLane="0" via=":B5_12_0" tl="B5" linkIndex="12" dir="r" state="o"/>
    <connection from="A5B5" to="B5C5" fromLane="0" toLane="0" via=":B5_13_0" tl="B5" linkIndex="13" dir="s" state="o"/>
    <connection from="A5B5" to="B5C5" fromLane="1" toLane="1" via=":B5_13_1" tl="B5" linkIndex="14" dir="s" state="o"/>
    <connection from="A5B5" to="B5B6" fromLane="1" toLane="1" via=":B5_15_0" tl="B5" linkIndex="15" dir="l" state="o"/>
    <connection from="A6A5" to="A5A4" fromLane="0" toLane="0" via=":A5_0_0" tl="A5" linkIndex="0" dir="s" state="O"/>
    <connection from="A6A5" to="A5A4" fromLane="1" toLane="1" via=":A5_0_1" tl="A5" linkIndex="1" dir="s" state="O"/>
    <connection from="A6A5" to="A5B5" fromLane="1" toLane="1" via=":A5_2_0" tl="A5" linkIndex="2" dir="l" state="o"/>
    <connection from="A6B6" to="B6B5" fromLane="0" toLane="0" via=":B6_6_0" tl="B6" linkIndex="6" dir="r" state="O"/>
    <connection from="A6B6" to="B6C6" fromLane="0" toLane="0" via=":B6_7_0" tl="B6" linkIndex="7" dir="s" state="O"/>
    <connection from="A6B6" to="B6C6" fromLane="1" toLane="1" via=":B6_7_1" tl="B6" linkIndex="8" dir="s" state="O"/>
    <connection from="B0A0" to="A0A1" fromLane="0" toLane="0" via=":A0_2_0" dir="r" state="M"/>
    <connection from="B0A0" to="A0A1" fromLane="1" toLane="1" via=":A0_2_1" dir="r" state="M"/>
    <connection from="B0B1" to="B1C1" fromLane="0" toLane="0" via=":B1_8_0" tl="B1" linkIndex="8" dir="r" state="O"/>
    <connection from="B0B1" to="B1B2" fromLane="0" toLane="0" via=":B1_9_0" tl="B1" linkIndex="9" dir="s" state="O"/>
    <connection from="B0B1" to="B1B2" fromLane="1" toLane="1" via=":B1_9_1" tl="B1" linkIndex="10" dir="s" state="O"/>
    <connection from="B0B1" to="B1A1" fromLane="1" toLane="1" via=":B1_11_0" tl="B1" linkIndex="11" dir="l" state="o"/>
    <connection from="B0C0" to="C0D0" fromLane="0" toLane="0" via=":C0_6_0" tl="C0" linkIndex="6" dir="s" state="O"/>
    <connection from="B0C0" to="C0D0" fromLane="1" toLane="1" via=":C0_6_1" tl="C0" linkIndex="7" dir="s" state="O"/>
    <connection from="B0C0" to="C0C1" fromLane="1" toLane="1" via=":C0_8_0" tl="C0" linkIndex="8" dir="l" state="o"/>
    <connection from="B1A1" to="A1A2" fromLane="0" toLane="0" via=":A1_3_0" tl="A1" linkIndex="3" dir="r" state="o"/>
    <connection from="B1A1" to="A1A2" fromLane="1" toLane="1" via=":A1_3_1" tl="A1" linkIndex="4" dir="r" state="o"/>
    <connection from="B1A1" to="A1A0" fromLane="1" toLane="1" via=":A1_5_0" tl="A1" linkIndex="5" dir="l" state="o"/>
    <connection from="B1B0" to="B0A0" fromLane="0" toLane="0" via=":B0_0_0" tl="B0" linkIndex="0" dir="r" state="o"/>
    <connection from="B1B0" to="B0A0" fromLane="1" toLane="1" via=":B0_0_1" tl="B0" linkIndex="1" dir="r" state="o"/>
    <connection from="B1B0" to="B0C0" fromLane="1" toLane="1" via=":B0_2_0" tl="B0" linkIndex="2" dir="l" state="o"/>
    <connection from="B1B2" to="B2C2" fromLane="0" toLane="0" via=":B2_8_0" tl="B2" linkIndex="8" dir="r" state="O"/>
    <connection from="B1B2" to="B2B3" fromLane="0" toLane="0" via=":B2_9_0" tl="B2" linkIndex="9" dir="s" state="O"/>
    <connection from="B1B2" to="B2B3" fromLane="1" toLane="1" via=":B2_9_1" tl="B2" linkIndex="10" dir="s" state="O"/>
    <connection from="B1B2" to="B2A2" fromLane="1" toLane="1" via=":B2_11_0" tl="B2" linkIndex="11" dir="l" state="o"/>
    <connection from="B1C1" to="C1C0" fromLane="0" toLane="0" via=":C1_12_0" tl="C1" linkIndex="12" dir="r" state="o"/>
    <connection from="B1C1" to="C1D1" fromLane="0" toLane="0" via=":C1_13_0" tl="C1" linkIndex="13" dir="s" state="o"/>
    <connection from="B1C1" to="C1D1" fromLane="1" toLane="1" via=":C1_13_1" tl="C1" linkIndex="14" dir="s" state="o"/>
    <connection from="B1C1" to="C1C2" fromLane="1" toLane="1" via=":C1_15_0" tl="C1" linkIndex="15" dir="l" state="o"/>
    <connection from="B2A2" to="A2A3" fromLane="0" toLane="0" via=":A2_3_0" tl="A2" linkIndex="3" dir="r" state="o"/>
    <connection from="B2A2" to="A2A3" fromLane="1" toLane="1" via=":A2_3_1" tl="A2" linkIndex="4" dir="r" state="o"/>
    <connection from="B2A2" to="A2A1" fromLane="1" toLane="1" via=":A2_5_0" tl="A2" linkIndex="5" dir="l" state="o"/>
    <connection from="B2B1" to="B1A1" fromLane="0" toLane="0" via=":B1_0_0" tl="B1" linkIndex="0" dir="r" state="O"/>
    <connection from="B2B1" to="B1B0" fromLane="0" toLane="0" via=":B1_1_0" tl="B1" linkIndex="1" dir="s" state="O"/>
    <connection from="B2B1" to="B1B0" fromLane="1" toLane="1" via=":B1_1_1" tl="B1" linkIndex="2" dir="s" state="O"/>
    <connection from="B2B1" to="B1C1" fromLane="1" toLane="1" via=":B1_3_0" tl="B1" linkIndex="3" dir="l" state="o"/>
    <connection from="B2B3" to="B3C3" fromLane="0" toLane="0" via=":B3_8_0" tl="B3" linkIndex="8" dir="r" state="O"/>
    <connection from="B2B3" to="B3B4" fromLane="0" toLane="0" via=":B3_9_0" tl="B3" linkIndex="9" dir="s" state="O"/>
    <connection from="B2B3" to="B3B4" fromLane="1" toLane="1" via=":B3_9_1" tl="B3" linkIndex="10" dir="s" state="O"/>
    <connection from="B2B3" to="B3A3" fromLane="1" toLane="1" via=":B3_11_0" tl="B3" linkIndex="11" dir="l" state="o"/>
    <connection from="B2C2" to="C2C1" fromLane="0" toLane="0" via=":C2_12_0" tl="C2" linkIndex="12" dir="r" state="o"/>
    <connection from="B2C2" to="C2D2" fromLane="0" toLane="0" via=":C2_13_0" tl="C2" linkIndex="13" dir="s" state="o"/>
    <connection from="B2C2" to="C2D2" fromLane="1" toLane="1" via=":C2_13_1" tl="C2" linkIndex="14" dir="s" state="o"/>
    <connection from="B2C2" to="C2C3" fromLane="1" toLane="1" via=":C2_15_0" tl="C2" linkIndex="15" dir="l" state="o"/>
    <connection from="B3A3" to="A3A4" fromLane="0" toLane="0" via=":A3_3_0" tl="A3" linkIndex="3" dir="r" state="o"/>
    <connection from="B3A3" to="A3A4" fromLane="1" toLane="1" via=":A3_3_1" tl="A3" linkIndex="4" dir="r" state="o"/>
    <connection from="B3A3" to="A3A2" fromLane="1" toLane="1" via=":A3_5_0" tl="A3" linkIndex="5" dir="l" state="o"/>
    <connection from="B3B2" to="B2A2" fromLane="0" toLane="0" via=":B2_0_0" tl="B2" linkIndex="0" dir="r" state="O"/>
    <connection from="B3B2" to="B2B1" fromLane="0" toLane="0" via=":B2_1_0" tl="B2" linkIndex="1" dir="s" state="O"/>
    <connection from="B3B2" to="B2B1" fromLane="1" toLane="1" via=":B2_1_1" tl="B2" linkIndex="2" dir="s" state="O"/>
    <connection from="B3B2" to="B2C2" fromLane="1" toLane="1" via=":B2_3_0" tl="B2" linkIndex="3" dir="l" state="o"/>
    <connection from="B3B4" to="B4C4" fromLane="0" toLane="0" via=":B4_8_0" tl="B4" linkIndex="8" dir="r" state="O"/>
    <connection from="B3B4" to="B4B5" fromLane="0" toLane="0" via=":B4_9_0" tl="B4" linkIndex="9" dir="s" state="O"/>
    <connection from="B3B4" to="B4B5" fromLane="1" toLane="1" via=":B4_9_1" tl="B4" linkIndex="10" dir="s" state="O"/>
    <connection from="B3B4" to="B4A4" fromLane="1" toLane="1" via=":B4_11_0" tl="B4" linkIndex="11" dir="l" state="o"/>
    <connection from="B3C3" to="C3C2" fromLane="0" toLane="0" via=":C3_12_0" tl="C3" linkIndex="12" dir="r" state="o"/>
    <connection from="B3C3" to="C3D3" fromLane="0" toLane="0" via=":C3_13_0" tl="C3" linkIndex="13" dir="s" state="o"/>
    <connection from="B3C3" to="C3D3" fromLane="1" toLane="1" via=":C3_13_1" tl="C3" linkIndex="14" dir="s" state="o"/>
    <connection from="B3C3" to="C3C4" fromLane="1" toLane="1" via=":C3_15_0" tl="C3" linkIndex="15" dir="l" state="o"/>
    <connection from="B4A4" to="A4A5" fromLane="0" toLane="0" via=":A4_3_0" tl="A4" linkIndex="3" dir="r" state="o"/>
    <connection from="B4A4" to="A4A5" fromLane="1" toLane="1" via=":A4_3_1" tl="A4" linkIndex="4" dir="r" state="o"/>
    <connection from="B4A4" to="A4A3" fromLane="1" toLane="1" via=":A4_5_0" tl="A4" linkIndex="5" dir="l" state="o"/>
    <connection from="B4B3" to="B3A3" fromLane="0" toLane="0" via=":B3_0_0" tl="B3" linkIndex="0" dir="r" state="O"/>
    <connection from="B4B3" to="B3B2" fromLane="0" toLane="0" via=":B3_1_0" tl="B3" linkIndex="1" dir="s" state="O"/>
    <connection from="B4B3" to="B3B2" fromLane="1" toLane="1" via=":B3_1_1" tl="B3" linkIndex="2" dir="s" state="O"/>
    <connection from="B4B3" to="B3C3" fromLane="1" toLane="1" via=":B3_3_0" tl="B3" linkIndex="3" dir="l" state="o"/>
    <connection from="B4B5" to="B5C5" fromLane="0" toLane="0" via=":B5_8_0" tl="B5" linkIndex="8" dir="r" state="O"/>
    <connection from="B4B5" to="B5B6" fromLane="0" toLane="0" via=":B5_9_0" tl="B5" linkIndex="9" dir="s" state="O"/>
    <connection from="B4B5" to="B5B6" fromLane="1" toLane="1" via=":B5_9_1" tl="B5" linkIndex="10" dir="s" state="O"/>
    <connection from="B4B5" to="B5A5" fromLane="1" toLane="1" via=":B5_11_0" tl="B5" linkIndex="11" dir="l" state="o"/>
    <connection from="B4C4" to="C4C3" fromLane="0" toLane="0" via=":C4_12_0" tl="C4" linkIndex="12" dir="r" state="o"/>
    <connection from="B4C4" to="C4D4" fromLane="0" toLane="0" via=":C4_13_0" tl="C4" linkIndex="13" dir="s" state="o"/>
    <connection from="B4C4" to="C4D4" fromLane="1" toLane="1" via=":C4_13_1" tl="C4" linkIndex="14" dir="s" state="o"/>
    <connection from="B4C4" to="C4C5" fromLane="1" toLane="1" via=":C4_15_0" tl="C4" linkIndex="15" dir="l" state="o"/>
    <connection from="B5A5" to="A5A6" fromLane="0" toLane="0" via=":A5_3_0" tl="A5" linkIndex="3" dir="r" state="o"/>
    <connection from="B5A5" to="A5A6" fromLane="1" toLane="1" via=":A5_3_1" tl="A5" linkIndex="4" dir="r" state="o"/>
    <connection from="B5A5" to="A5A4" fromLane="1" toLane="1" via=":A5_5_0" tl="A5" linkIndex="5" dir="l" state="o"/>
    <connection from="B5B4" to="B4A4" fromLane="0" toLane="0" via=":B4_0_0" tl="B4" linkIndex="0" dir="r" state="O"/>
    <connection from="B5B4" to="B4B3" fromLane="0" toLane="0" via=":B4_1_0" tl="B4" linkIndex="1" dir="s" state="O"/>
    <connection from="B5B4" to="B4B3" fromLane="1" toLane="1" via=":B4_1_1" tl="B4" linkIndex="2" dir="s" state="O"/>
    <connection from="B5B4" to="B4C4" fromLane="1" toLane="1" via=":B4_3_0" tl="B4" linkIndex="3" dir="l" state="o"/>
    <connection from="B5B6" to="B6C6" fromLane="0" toLane="0" via=":B6_3_0" tl="B6" linkIndex="3" dir="r" state="o"/>
    <connection from="B5B6" to="B6C6" fromLane="1" toLane="1" via=":B6_3_1" tl="B6" linkIndex="4" dir="r" state="o"/>
    <connection from="B5B6" to="B6A6" fromLane="1" toLane="1" via=":B6_5_0" tl="B6" linkIndex="5" dir="l" state="o"/>
    <connection from="B5C5" to="C5C4" fromLane="0" toLane="0" via=":C5_12_0" tl="C5" linkIndex="12" dir="r" state="o"/>
    <connection from="B5C5" to="C5D5" fromLane="0" toLane="0" via=":C5_13_0" tl="C5" linkIndex="13" dir="s" state="o"/>
    <connection from="B5C5" to="C5D5" fromLane="1" toLane="1" via=":C5_13_1" tl="C5" linkIndex="14" dir="s" state="o"/>
    <connection from="B5C5" to="C5C6" fromLane="1" toLane="1" via=":C5_15_0" tl="C5" linkIndex="15" dir="l" state="o"/>
    <connection from="B6A6" to="A6A5" fromLane="0" toLane="0" via=":A6_0_0" dir="l" state="M"/>
    <connection from="B6A6" to="A6A5" fromLane="1" toLane="1" via=":A6_0_1" dir="l" state="M"/>
    <connection from="B6B5" to="B5A5" fromLane="0" toLane="0" via=":B5_0_0" tl="B5" linkIndex="0" dir="r" state="O"/>
    <connection from="B6B5" to="B5B4" fromLane="0" toLane="0" via=":B5_1_0" tl="B5" linkIndex="1" dir="s" state="O"/>
    <connection from="B6B5" to="B5B4" fromLane="1" toLane="1" via=":B5_1_1" tl="B5" linkIndex="2" dir="s" state="O"/>
    <connection from="B6B5" to="B5C5" fromLane="1" toLane="1" via=":B5_3_0" tl="B5" linkIndex="3" dir="l" state="o"/>
    <connection from="B6C6" to="C6C5" fromLane="0" toLane="0" via=":C6_6_0" tl="C6" linkIndex="6" dir="r" state="O"/>
    <connection from="B6C6" to="C6D6" fromLane="0" toLane="0" via=":C6_7_0" tl="C6" linkIndex="7" dir="s" state="O"/>
    <connection from="B6C6" to="C6D6" fromLane="1" toLane="1" via=":C6_7_1" tl="C6" linkIndex="8" dir="s" state="O"/>
    <connection from="C0B0" to="B0B1" fromLane="0" toLane="0" via=":B0_3_0" tl="B0" linkIndex="3" dir="r" state="O"/>
    <connection from="C0B0" to="B0A0" fromLane="0" toLane="0" via=":B0_4_0" tl="B0" linkIndex="4" dir="s" state="O"/>
    <connection from="C0B0" to="B0A0" fromLane="1" toLane="1" via=":B0_4_1" tl="B0" linkIndex="5" dir="s" state="O"/>
    <connection from="C0C1" to="C1D1" fromLane="0" toLane="0" via=":C1_8_0" tl="C1" linkIndex="8" dir="r" state="O"/>
    <connection from="C0C1" to="C1C2" fromLane="0" toLane="0" via=":C1_9_0" tl="C1" linkIndex="9" dir="s" state="O"/>
    <connection from="C0C1" to="C1C2" fromLane="1" toLane="1" via=":C1_9_1" tl="C1" linkIndex="10" dir="s" state="O"/>
    <connection from="C0C1" to="C1B1" fromLane="1" toLane="1" via=":C1_11_0" tl="C1" linkIndex="11" dir="l" state="o"/>
    <connection from="C0D0" to="D0E0" fromLane="0" toLane="0" via=":D0_6_0" tl="D0" linkIndex="6" dir="s" state="O"/>
    <connection from="C0D0" to="D0E0" fromLane="1" toLane="1" via=":D0_6_1" tl="D0" linkIndex="7" dir="s" state="O"/>
    <connection from="C0D0" to="D0D1" fromLane="1" toLane="1" via=":D0_8_0" tl="D0" linkIndex="8" dir="l" state="o"/>
    <connection from="C1B1" to="B1B2" fromLane="0" toLane="0" via=":B1_4_0" tl="B1" linkIndex="4" dir="r" state="o"/>
    <connection from="C1B1" to="B1A1" fromLane="0" toLane="0" via=":B1_5_0" tl="B1" linkIndex="5" dir="s" state="o"/>
    <connection from="C1B1" to="B1A1" fromLane="1" toLane="1" via=":B1_5_1" tl="B1" linkIndex="6" dir="s" state="o"/>
    <connection from="C1B1" to="B1B0" fromLane="1" toLane="1" via=":B1_7_0" tl="B1" linkIndex="7" dir="l" state="o"/>
    <connection from="C1C0" to="C0B0" fromLane="0" toLane="0" via=":C0_0_0" tl="C0" linkIndex="0" dir="r" state="o"/>
    <connection from="C1C0" to="C0B0" fromLane="1" toLane="1" via=":C0_0_1" tl="C0" linkIndex="1" dir="r" state="o"/>
    <connection from="C1C0" to="C0D0" fromLane="1" toLane="1" via=":C0_2_0" tl="C0" linkIndex="2" dir="l" state="o"/>
    <connection from="C1C2" to="C2D2" fromLane="0" toLane="0" via=":C2_8_0" tl="C2" linkIndex="8" dir="r" state="O"/>
    <connection from="C1C2" to="C2C3" fromLane="0" toLane="0" via=":C2_9_0" tl="C2" linkIndex="9" dir="s" state="O"/>
    <connection from="C1C2" to="C2C3" fromLane="1" toLane="1" via=":C2_9_1" tl="C2" linkIndex="10" dir="s" state="O"/>
    <connection from="C1C2" to="C2B2" fromLane="1" toLane="1" via=":C2_11_0" tl="C2" linkIndex="11" dir="l" state="o"/>
    <connection from="C1D1" to="D1D0" fromLane="0" toLane="0" via=":D1_12_0" tl="D1" linkIndex="12" dir="r" state="o"/>
    <connection from="C1D1" to="D1E1" fromLane="0" toLane="0" via=":D1_13_0" tl="D1" linkIndex="13" dir="s" state="o"/>
    <connection from="C1D1" to="D1E1" fromLane="1" toLane="1" via=":D1_13_1" tl="D1" linkIndex="14" dir="s" state="o"/>
    <connection from="C1D1" to="D1D2" fromLane="1" toLane="1" via=":D1_15_0" tl="D1" linkIndex="15" dir="l" state="o"/>
    <connection from="C2B2" to="B2B3" fromLane="0" toLane="0" via=":B2_4_0" tl="B2" linkIndex="4" dir="r" state="o"/>
    <connection from="C2B2" to="B2A2" fromLane="0" toLane="0" via=":B2_5_0" tl="B2" linkIndex="5" dir="s" state="o"/>
    <connection from="C2B2" to="B2A2" fromLane="1" toLane="1" via=":B2_5_1" tl="B2" linkIndex="6" dir="s" state="o"/>
    <connection from="C2B2" to="B2B1" fromLane="1" toLane="1" via=":B2_7_0" tl="B2" linkIndex="7" dir="l" state="o"/>
    <connection from="C2C1" to="C1B1" fromLane="0" toLane="0" via=":C1_0_0" tl="C1" linkIndex="0" dir="r" state="O"/>
    <connection from="C2C1" to="C1C0" fromLane="0" toLane="0" via=":C1_1_0" tl="C1" linkIndex="1" dir="s" state="O"/>
    <connection from="C2C1" to="C1C0" fromLane="1" toLane="1" via=":C1_1_1" tl="C1" linkIndex="2" dir="s" state="O"/>
    <connection from="C2C1" to="C1D1" fromLane="1" toLane="1" via=":C1_3_0" tl="C1" linkIndex="3" dir="l" state="o"/>
    <connection from="C2C3" to="C3D3" fromLane="0" toLane="0" via=":C3_8_0" tl="C3" linkIndex="8" dir="r" state="O"/>
    <connection from="C2C3" to="C3C4" fromLane="0" toLane="0" via=":C3_9_0" tl="C3" linkIndex="9" dir="s" state="O"/>
    <connection from="C2C3" to="C3C4" fromLane="1" toLane="1" via=":C3_9_1" tl="C3" linkIndex="10" dir="s" state="O"/>
    <connection from="C2C3" to="C3B3" fromLane="1" toLane="1" via=":C3_11_0" tl="C3" linkIndex="11" dir="l" state="o"/>
    <connection from="C2D2" to="D2D1" fromLane="0" toLane="0" via=":D2_12_0" tl="D2" linkIndex="12" dir="r" state="o"/>
    <connection from="C2D2" to="D2E2" fromLane="0" toLane="0" via=":D2_13_0" tl="D2" linkIndex="13" dir="s" state="o"/>
    <connection from="C2D2" to="D2E2" fromLane="1" toLane="1" via=":D2_13_1" tl="D2" linkIndex="14" dir="s" state="o"/>
    <connection from="C2D2" to="D2D3" fromLane="1" toLane="1" via=":D2_15_0" tl="D2" linkIndex="15" dir="l" state="o"/>
    <connection from="C3B3" to="B3B4" fromLane="0" toLane="0" via=":B3_4_0" tl="B3" linkIndex="4" dir="r" state="o"/>
    <connection from="C3B3" to="B3A3" fromLane="0" toLane="0" via=":B3_5_0" tl="B3" linkIndex="5" dir="s" state="o"/>
    <connection from="C3B3" to="B3A3" fromLane="1" toLane="1" via=":B3_5_1" tl="B3" linkIndex="6" dir="s" state="o"/>
    <connection from="C3B3" to="B3B2" fromLane="1" toLane="1" via=":B3_7_0" tl="B3" linkIndex="7" dir="l" state="o"/>
    <connection from="C3C2" to="C2B2" fromLane="0" toLane="0" via=":C2_0_0" tl="C2" linkIndex="0" dir="r" state="O"/>
    <connection from="C3C2" to="C2C1" fromLane="0" toLane="0" via=":C2_1_0" tl="C2" linkIndex="1" dir="s" state="O"/>
    <connection from="C3C2" to="C2C1" fromLane="1" toLane="1" via=":C2_1_1" tl="C2" linkIndex="2" dir="s" state="O"/>
    <connection from="C3C2" to="C2D2" fromLane="1" toLane="1" via=":C2_3_0" tl="C2" linkIndex="3" dir="l" state="o"/>
    <connection from="C3C4" to="C4D4" fromLane="0" toLane="0" via=":C4_8_0" tl="C4" linkIndex="8" dir="r" state="O"/>
    <connection from="C3C4" to="C4C5" fromLane="0" toLane="0" via=":C4_9_0" tl="C4" linkIndex="9" dir="s" state="O"/>
    <connection from="C3C4" to="C4C5" fromLane="1" toLane="1" via=":C4_9_1" tl="C4" linkIndex="10" dir="s" state="O"/>
    <connection from="C3C4" to="C4B4" fromLane="1" toLane="1" via=":C4_11_0" tl="C4" linkIndex="11" dir="l" state="o"/>
    <connection from="C3D3" to="D3D2" fromLane="0" toLane="0" via=":D3_12_0" tl="D3" linkIndex="12" dir="r" state="o"/>
    <connection from="C3D3" to="D3E3" fromLane="0" toLane="0" via=":D3_13_0" tl="D3" linkIndex="13" dir="s" state="o"/>
    <connection from="C3D3" to="D3E3" fromLane="1" toLane="1" via=":D3_13_1" tl="D3" linkIndex="14" dir="s" state="o"/>
    <connection from="C3D3" to="D3D4" fromLane="1" toLane="1" via=":D3_15_0" tl="D3" linkIndex="15" dir="l" state="o"/>
    <connection from="C4B4" to="B4B5" fromLane="0" toLane="0" via=":B4_4_0" tl="B4" linkIndex="4" dir="r" state="o"/>
    <connection from="C4B4" to="B4A4" fromLane="0" toLane="0" via=":B4_5_0" tl="B4" linkIndex="5" dir="s" state="o"/>
    <connection from="C4B4" to="B4A4" fromLane="1" toLane="1" via=":B4_5_1" tl="B4" linkIndex="6" dir="s" state="o"/>
    <connection from="C4B4" to="B4B3" fromLane="1" toLane="1" via=":B4_7_0" tl="B4" linkIndex="7" dir="l" state="o"/>
    <connection from="C4C3" to="C3B3" fromLane="0" toLane="0" via=":C3_0_0" tl="C3" linkIndex="0" dir="r" state="O"/>
    <connection from="C4C3" to="C3C2" fromLane="0" toLane="0" via=":C3_1_0" tl="C3" linkIndex="1" dir="s" state="O"/>
    <connection from="C4C3" to="C3C2" fromLane="1" toLane="1" via=":C3_1_1" tl="C3" linkIndex="2" dir="s" state="O"/>
    <connection from="C4C3" to="C3D3" fromLane="1" toLane="1" via=":C3_3_0" tl="C3" linkIndex="3" dir="l" state="o"/>
    <connection from="C4C5" to="C5D5" fromLane="0" toLane="0" via=":C5_8_0" tl="C5" linkIndex="8" dir="r" state="O"/>
    <connection from="C4C5" to="C5C6" fromLane="0" toLane="0" via=":C5_9_0" tl="C5" linkIndex="9" dir="s" state="O"/>
    <connection from="C4C5" to="C5C6" fromLane="1" toLane="1" via=":C5_9_1" tl="C5" linkIndex="10" dir="s" state="O"/>
    <connection from="C4C5" to="C5B5" fromLane="1" toLane="1" via=":C5_11_0" tl="C5" linkIndex="11" dir="l" state="o"/>
    <connection from="C4D4" to="D4D3" fromLane="0" toLane="0" via=":D4_12_0" tl="D4" linkIndex="12" dir="r" state="o"/>
    <connection from="C4D4" to="D4E4" fromLane="0" toLane="0" via=":D4_13_0" tl="D4" linkIndex="13" dir="s" state="o"/>
    <connection from="C4D4" to="D4E4" fromLane="1" toLane="1" via=":D4_13_1" tl="D4" linkIndex="14" dir="s" state="o"/>
    <connection from="C4D4" to="D4D5" fromLane="1" toLane="1" via=":D4_15_0" tl="D4" linkIndex="15" dir="l" state="o"/>
    <connection from="C5B5" to="B5B6" fromLane="0" toLane="0" via=":B5_4_0" tl="B5" linkIndex="4" dir="r" state="o"/>
    <connection from="C5B5" to="B5A5" fromLane="0" toLane="0" via=":B5_5_0" tl="B5" linkIndex="5" dir="s" state="o"/>
    <connection from="C5B5" to="B5A5" fromLane="1" toLane="1" via=":B5_5_1" tl="B5" linkIndex="6" dir="s" state="o"/>
    <connection from="C5B5" to="B5B4" fromLane="1" toLane="1" via=":B5_7_0" tl="B5" linkIndex="7" dir="l" state="o"/>
    <connection from="C5C4" to="C4B4" fromLane="0" toLane="0" via=":C4_0_0" tl="C4" linkIndex="0" dir="r" state="O"/>
    <connection from="C5C4" to="C4C3" fromLane="0" toLane="0" via=":C4_1_0" tl="C4" linkIndex="1" dir="s" state="O"/>
    <connection from="C5C4" to="C4C3" fromLane="1" toLane="1" via=":C4_1_1" tl="C4" linkIndex="2" dir="s" state="O"/>
    <connection from="C5C4" to="C4D4" fromLane="1" toLane="1" via=":C4_3_0" tl="C4" linkIndex="3" dir="l" state="o"/>
    <connection from="C5C6" to="C6D6" fromLane="0" toLane="0" via=":C6_3_0" tl="C6" linkIndex="3" dir="r" state="o"/>
    <connection from="C5C6" to="C6D6" fromLane="1" toLane="1" via=":C6_3_1" tl="C6" linkIndex="4" dir="r" state="o"/>
    <connection from="C5C6" to="C6B6" fromLane="1" toLane="1" via=":C6_5_0" tl="C6" linkIndex="5" dir="l" state="o"/>
    <connection from="C5D5" to="D5D4" fromLane="0" toLane="0" via=":D5_12_0" tl="D5" linkIndex="12" dir="r" state="o"/>
    <connection from="C5D5" to="D5E5" fromLane="0" toLane="0" via=":D5_13_0" tl="D5" linkIndex="13" dir="s" state="o"/>
    <connection from="C5D5" to="D5E5" fromLane="1" toLane="1" via=":D5_13_1" tl="D5" linkIndex="14" dir="s" state="o"/>
    <connection from="C5D5" to="D5D6" fromLane="1" toLane="1" via=":D5_15_0" tl="D5" linkIndex="15" dir="l" state="o"/>
    <connection from="C6B6" to="B6A6" fromLane="0" toLane="0" via=":B6_0_0" tl="B6" linkIndex="0" dir="s" state="O"/>
    <connection from="C6B6" to="B6A6" fromLane="1" toLane="1" via=":B6_0_1" tl="B6" linkIndex="1" dir="s" state="O"/>
    <connection from="C6B6" to="B6B5" fromLane="1" toLane="1" via=":B6_2_0" tl="B6" linkIndex="2" dir="l" state="o"/>
    <connection from="C6C5" to="C5B5" fromLane="0" toLane="0" via=":C5_0_0" tl="C5" linkIndex="0" dir="r" state="O"/>
    <connection from="C6C5" to="C5C4" fromLane="0" toLane="0" via=":C5_1_0" tl="C5" linkIndex="1" dir="s" state="O"/>
    <connection from="C6C5" to="C5C4" fromLane="1" toLane="1" via=":C5_1_1" tl="C5" linkIndex="2" dir="s" state="O"/>
    <connection from="C6C5" to="C5D5" fromLane="1" toLane="1" via=":C5_3_0" tl="C5" linkIndex="3" dir="l" state="o"/>
    <connection from="C6D6" to="D6D5" fromLane="0" toLane="0" via=":D6_6_0" tl="D6" linkIndex="6" dir="r" state="O"/>
    <connection from="C6D6" to="D6E6" fromLane="0" toLane="0" via=":D6_7_0" tl="D6" linkIndex="7" dir="s" state="O"/>
    <connection from="C6D6" to="D6E6" fromLane="1" toLane="1" via=":D6_7_1" tl="D6" linkIndex="8" dir="s" state="O"/>
    <connection from="D0C0" to="C0C1" fromLane="0" toLane="0" via=":C0_3_0" tl="C0" linkIndex="3" dir="r" state="O"/>
    <connection from="D0C0" to="C0B0" fromLane="0" toLane="0" via=":C0_4_0" tl="C0" linkIndex="4" dir="s" state="O"/>
    <connection from="D0C0" to="C0B0" fromLane="1" toLane="1" via=":C0_4_1" tl="C0" linkIndex="5" dir="s" state="O"/>
    <connection from="D0D1" to="D1E1" fromLane="0" toLane="0" via=":D1_8_0" tl="D1" linkIndex="8" dir="r" state="O"/>
    <connection from="D0D1" to="D1D2" fromLane="0" toLane="0" via=":D1_9_0" tl="D1" linkIndex="9" dir="s" state="O"/>
    <connection from="D0D1" to="D1D2" fromLane="1" toLane="1" via=":D1_9_1" tl="D1" linkIndex="10" dir="s" state="O"/>
    <connection from="D0D1" to="D1C1" fromLane="1" toLane="1" via=":D1_11_0" tl="D1" linkIndex="11" dir="l" state="o"/>
    <connection from="D0E0" to="E0F0" fromLane="0" toLane="0" via=":E0_6_0" tl="E0" linkIndex="6" dir="s" state="O"/>
    <connection from="D0E0" to="E0F0" fromLane="1" toLane="1" via=":E0_6_1" tl="E0" linkIndex="7" dir="s" state="O"/>
    <connection from="D0E0" to="E0E1" fromLane="1" toLane="1" via=":E0_8_0" tl="E0" linkIndex="8" dir="l" state="o"/>
    <connection from="D1C1" to="C1C2" fromLane="0" toLane="0" via=":C1_4_0" tl="C1" linkIndex="4" dir="r" state="o"/>
    <connection from="D1C1" to="C1B1" fromLane="0" toLane="0" via=":C1_5_0" tl="C1" linkIndex="5" dir="s" state="o"/>
    <connection from="D1C1" to="C1B1" fromLane="1" toLane="1" via=":C1_5_1" tl="C1" linkIndex="6" dir="s" state="o"/>
    <connection from="D1C1" to="C1C0" fromLane="1" toLane="1" via=":C1_7_0" tl="C1" linkIndex="7" dir="l" state="o"/>
    <connection from="D1D0" to="D0C0" fromLane="0" toLane="0" via=":D0_0_0" tl="D0" linkIndex="0" dir="r" state="o"/>
    <connection from="D1D0" to="D0C0" fromLane="1" toLane="1" via=":D0_0_1" tl="D0" linkIndex="1" dir="r" state="o"/>
    <connection from="D1D0" to="D0E0" fromLane="1" toLane="1" via=":D0_2_0" tl="D0" linkIndex="2" dir="l" state="o"/>
    <connection from="D1D2" to="D2E2" fromLane="0" toLane="0" via=":D2_8_0" tl="D2" linkIndex="8" dir="r" state="O"/>
    <connection from="D1D2" to="D2D3" fromLane="0" toLane="0" via=":D2_9_0" tl="D2" linkIndex="9" dir="s" state="O"/>
    <connection from="D1D2" to="D2D3" fromLane="1" toLane="1" via=":D2_9_1" tl="D2" linkIndex="10" dir="s" state="O"/>
    <connection from="D1D2" to="D2C2" fromLane="1" toLane="1" via=":D2_11_0" tl="D2" linkIndex="11" dir="l" state="o"/>
    <connection from="D1E1" to="E1E0" fromLane="0" toLane="0" via=":E1_12_0" tl="E1" linkIndex="12" dir="r" state="o"/>
    <connection from="D1E1" to="E1F1" fromLane="0" toLane="0" via=":E1_13_0" tl="E1" linkIndex="13" dir="s" state="o"/>
    <connection from="D1E1" to="E1F1" fromLane="1" toLane="1" via=":E1_13_1" tl="E1" linkIndex="14" dir="s" state="o"/>
    <connection from="D1E1" to="E1E2" fromLane="1" toLane="1" via=":E1_15_0" tl="E1" linkIndex="15" dir="l" state="o"/>
    <connection from="D2C2" to="C2C3" fromLane="0" toLane="0" via=":C2_4_0" tl="C2" linkIndex="4" dir="r" state="o"/>
    <connection from="D2C2" to="C2B2" fromLane="0" toLane="0" via=":C2_5_0" tl="C2" linkIndex="5" dir="s" state="o"/>
    <connection from="D2C2" to="C2B2" fromLane="1" toLane="1" via=":C2_5_1" tl="C2" linkIndex="6" dir="s" state="o"/>
    <connection from="D2C2" to="C2C1" fromLane="1" toLane="1" via=":C2_7_0" tl="C2" linkIndex="7" dir="l" state="o"/>
    <connection from="D2D1" to="D1C1" fromLane="0" toLane="0" via=":D1_0_0" tl="D1" linkIndex="0" dir="r" state="O"/>
    <connection from="D2D1" to="D1D0" fromLane="0" toLane="0" via=":D1_1_0" tl="D1" linkIndex="1" dir="s" state="O"/>
    <connection from="D2D1" to="D1D0" fromLane="1" toLane="1" via=":D1_1_1" tl="D1" linkIndex="2" dir="s" state="O"/>
    <connection from="D2D1" to="D1E1" fromLane="1" toLane="1" via=":D1_3_0" tl="D1" linkIndex="3" dir="l" state="o"/>
    <connection from="D2D3" to="D3E3" fromLane="0" toLane="0" via=":D3_8_0" tl="D3" linkIndex="8" dir="r" state="O"/>
    <connection from="D2D3" to="D3D4" fromLane="0" toLane="0" via=":D3_9_0" tl="D3" linkIndex="9" dir="s" state="O"/>
    <connection from="D2D3" to="D3D4" fromLane="1" toLane="1" via=":D3_9_1" tl="D3" linkIndex="10" dir="s" state="O"/>
    <connection from="D2D3" to="D3C3" fromLane="1" toLane="1" via=":D3_11_0" tl="D3" linkIndex="11" dir="l" state="o"/>
    <connection from="D2E2" to="E2E1" fromLane="0" toLane="0" via=":E2_12_0" tl="E2" linkIndex="12" dir="r" state="o"/>
    <connection from="D2E2" to="E2F2" fromLane="0" toLane="0" via=":E2_13_0" tl="E2" linkIndex="13" dir="s" state="o"/>
    <connection from="D2E2" to="E2F2" fromLane="1" toLane="1" via=":E2_13_1" tl="E2" linkIndex="14" dir="s" state="o"/>
    <connection from="D2E2" to="E2E3" fromLane="1" toLane="1" via=":E2_15_0" tl="E2" linkIndex="15" dir="l" state="o"/>
    <connection from="D3C3" to="C3C4" fromLane="0" toLane="0" via=":C3_4_0" tl="C3" linkIndex="4" dir="r" state="o"/>
    <connection from="D3C3" to="C3B3" fromLane="0" toLane="0" via=":C3_5_0" tl="C3" linkIndex="5" dir="s" state="o"/>
    <connection from="D3C3" to="C3B3" fromLane="1" toLane="1" via=":C3_5_1" tl="C3" linkIndex="6" dir="s" state="o"/>
    <connection from="D3C3" to="C3C2" fromLane="1" toLane="1" via=":C3_7_0" tl="C3" linkIndex="7" dir="l" state="o"/>
    <connection from="D3D2" to="D2C2" fromLane="0" toLane="0" via=":D2_0_0" tl="D2" linkIndex="0" dir="r" state="O"/>
    <connection from="D3D2" to="D2D1" fromLane="0" toLane="0" via=":D2_1_0" tl="D2" linkIndex="1" dir="s" state="O"/>
    <connection from="D3D2" to="D2D1" fromLane="1" toLane="1" via=":D2_1_1" tl="D2" linkIndex="2" dir="s" state="O"/>
    <connection from="D3D2" to="D2E2" fromLane="1" toLane="1" via=":D2_3_0" tl="D2" linkIndex="3" dir="l" state="o"/>
    <connection from="D3D4" to="D4E4" fromLane="0" toLane="0" via=":D4_8_0" tl="D4" linkIndex="8" dir="r" state="O"/>
    <connection from="D3D4" to="D4D5" fromLane="0" toLane="0" via=":D4_9_0" tl="D4" linkIndex="9" dir="s" state="O"/>
    <connection from="D3D4" to="D4D5" fromLane="1" toLane="1" via=":D4_9_1" tl="D4" linkIndex="10" dir="s" state="O"/>
    <connection from="D3D4" to="D4C4" fromLane="1" toLane="1" via=":D4_11_0" tl="D4" linkIndex="11" dir="l" state="o"/>
    <connection from="D3E3" to="E3E2" fromLane="0" toLane="0" via=":E3_12_0" tl="E3" linkIndex="12" dir="r" state="o"/>
    <connection from="D3E3" to="E3F3" fromLane="0" toLane="0" via=":E3_13_0" tl="E3" linkIndex="13" dir="s" state="o"/>
    <connection from="D3E3" to="E3F3" fromLane="1" toLane="1" via=":E3_13_1" tl="E3" linkIndex="14" dir="s" state="o"/>
    <connection from="D3E3" to="E3E4" fromLane="1" toLane="1" via=":E3_15_0" tl="E3" linkIndex="15" dir="l" state="o"/>
    <connection from="D4C4" to="C4C5" fromLane="0" toLane="0" via=":C4_4_0" tl="C4" linkIndex="4" dir="r" state="o"/>
    <connection from="D4C4" to="C4B4" fromLane="0" toLane="0" via=":C4_5_0" tl="C4" linkIndex="5" dir="s" state="o"/>
    <connection from="D4C4" to="C4B4" fromLane="1" toLane="1" via=":C4_5_1" tl="C4" linkIndex="6" dir="s" state="o"/>
    <connection from="D4C4" to="C4C3" fromLane="1" toLane="1" via=":C4_7_0" tl="C4" linkIndex="7" dir="l" state="o"/>
    <connection from="D4D3" to="D3C3" fromLane="0" toLane="0" via=":D3_0_0" tl="D3" linkIndex="0" dir="r" state="O"/>
    <connection from="D4D3" to="D3D2" fromLane="0" toLane="0" via=":D3_1_0" tl="D3" linkIndex="1" dir="s" state="O"/>
    <connection from="D4D3" to="D3D2" fromLane="1" toLane="1" via=":D3_1_1" tl="D3" linkIndex="2" dir="s" state="O"/>
    <connection from="D4D3" to="D3E3" fromLane="1" toLane="1" via=":D3_3_0" tl="D3" linkIndex="3" dir="l" state="o"/>
    <connection from="D4D5" to="D5E5" fromLane="0" toLane="0" via=":D5_8_0" tl="D5" linkIndex="8" dir="r" state="O"/>
    <connection from="D4D5" to="D5D6" fromLane="0" toLane="0" via=":D5_9_0" tl="D5" linkIndex="9" dir="s" state="O"/>
    <connection from="D4D5" to="D5D6" fromLane="1" toLane="1" via=":D5_9_1" tl="D5" linkIndex="10" dir="s" state="O"/>
    <connection from="D4D5" to="D5C5" fromLane="1" toLane="1" via=":D5_11_0" tl="D5" linkIndex="11" dir="l" state="o"/>
    <connection from="D4E4" to="E4E3" fromLane="0" toLane="0" via=":E4_12_0" tl="E4" linkIndex="12" dir="r" state="o"/>
    <connection from="D4E4" to="E4F4" fromLane="0" toLane="0" via=":E4_13_0" tl="E4" linkIndex="13" dir="s" state="o"/>
    <connection from="D4E4" to="E4F4" fromLane="1" toLane="1" via=":E4_13_1" tl="E4" linkIndex="14" dir="s" state="o"/>
    <connection from="D4E4" to="E4E5" fromLane="1" toLane="1" via=":E4_15_0" tl="E4" linkIndex="15" dir="l" state="o"/>
    <connection from="D5C5" to="C5C6" fromLane="0" toLane="0" via=":C5_4_0" tl="C5" linkIndex="4" dir="r" state="o"/>
    <connection from="D5C5" to="C5B5" fromLane="0" toLane="0" via=":C5_5_0" tl="C5" linkIndex="5" dir="s" state="o"/>
    <connection from="D5C5" to="C5B5" fromLane="1" toLane="1" via=":C5_5_1" tl="C5" linkIndex="6" dir="s" state="o"/>
    <connection from="D5C5" to="C5C4" fromLane="1" toLane="1" via=":C5_7_0" tl="C5" linkIndex="7" dir="l" state="o"/>
    <connection from="D5D4" to="D4C4" fromLane="0" toLane="0" via=":D4_0_0" tl="D4" linkIndex="0" dir="r" state="O"/>
    <connection from="D5D4" to="D4D3" fromLane="0" toLane="0" via=":D4_1_0" tl="D4" linkIndex="1" dir="s" state="O"/>
    <connection from="D5D4" to="D4D3" fromLane="1" toLane="1" via=":D4_1_1" tl="D4" linkIndex="2" dir="s" state="O"/>
    <connection from="D5D4" to="D4E4" fromLane="1" toLane="1" via=":D4_3_0" tl="D4" linkIndex="3" dir="l" state="o"/>
    <connection from="D5D6" to="D6E6" fromLane="0" toLane="0" via=":D6_3_0" tl="D6" linkIndex="3" dir="r" state="o"/>
    <connection from="D5D6" to="D6E6" fromLane="1" toLane="1" via=":D6_3_1" tl="D6" linkIndex="4" dir="r" state="o"/>
    <connection from="D5D6" to="D6C6" fromLane="1" toLane="1" via=":D6_5_0" tl="D6" linkIndex="5" dir="l" state="o"/>
    <connection from="D5E5" to="E5E4" fromLane="0" toLane="0" via=":E5_12_0" tl="E5" linkIndex="12" dir="r" state="o"/>
    <connection from="D5E5" to="E5F5" fromLane="0" toLane="0" via=":E5_13_0" tl="E5" linkIndex="13" dir="s" state="o"/>
    <connection from="D5E5" to="E5F5" fromLane="1" toLane="1" via=":E5_13_1" tl="E5" linkIndex="14" dir="s" state="o"/>
    <connection from="D5E5" to="E5E6" fromLane="1" toLane="1" via=":E5_15_0" tl="E5" linkIndex="15" dir="l" state="o"/>
    <connection from="D6C6" to="C6B6" fromLane="0" toLane="0" via=":C6_0_0" tl="C6" linkIndex="0" dir="s" state="O"/>
    <connection from="D6C6" to="C6B6" fromLane="1" toLane="1" via=":C6_0_1" tl="C6" linkIndex="1" dir="s" state="O"/>
    <connection from="D6C6" to="C6C5" fromLane="1" toLane="1" via=":C6_2_0" tl="C6" linkIndex="2" dir="l" state="o"/>
    <connection from="D6D5" to="D5C5" fromLane="0" toLane="0" via=":D5_0_0" tl="D5" linkIndex="0" dir="r" state="O"/>
    <connection from="D6D5" to="D5D4" fromLane="0" toLane="0" via=":D5_1_0" tl="D5" linkIndex="1" dir="s" state="O"/>
    <connection from="D6D5" to="D5D4" fromLane="1" toLane="1" via=":D5_1_1" tl="D5" linkIndex="2" dir="s" state="O"/>
    <connection from="D6D5" to="D5E5" fromLane="1" toLane="1" via=":D5_3_0" tl="D5" linkIndex="3" dir="l" state="o"/>
    <connection from="D6E6" to="E6E5" fromLane="0" toLane="0" via=":E6_6_0" tl="E6" linkIndex="6" dir="r" state="O"/>
    <connection from="D6E6" to="E6F6" fromLane="0" toLane="0" via=":E6_7_0" tl="E6" linkIndex="7" dir="s" state="O"/>
    <connection from="D6E6" to="E6F6" fromLane="1" toLane="1" via=":E6_7_1" tl="E6" linkIndex="8" dir="s" state="O"/>
    <connection from="E0D0" to="D0D1" fromLane="0" toLane="0" via=":D0_3_0" tl="D0" linkIndex="3" dir="r" state="O"/>
    <connection from="E0D0" to="D0C0" fromLane="0" toLane="0" via=":D0_4_0" tl="D0" linkIndex="4" dir="s" state="O"/>
    <connection from="E0D0" to="D0C0" fromLane="1" toLane="1" via=":D0_4_1" tl="D0" linkIndex="5" dir="s" state="O"/>
    <connection from="E0E1" to="E1F1" fromLane="0" toLane="0" via=":E1_8_0" tl="E1" linkIndex="8" dir="r" state="O"/>
    <connection from="E0E1" to="E1E2" fromLane="0" toLane="0" via=":E1_9_0" tl="E1" linkIndex="9" dir="s" state="O"/>
    <connection from="E0E1" to="E1E2" fromLane="1" toLane="1" via=":E1_9_1" tl="E1" linkIndex="10" dir="s" state="O"/>
    <connection from="E0E1" to="E1D1" fromLane="1" toLane="1" via=":E1_11_0" tl="E1" linkIndex="11" dir="l" state="o"/>
    <connection from="E0F0" to="F0G0" fromLane="0" toLane="0" via=":F0_6_0" tl="F0" linkIndex="6" dir="s" state="O"/>
    <connection from="E0F0" to="F0G0" fromLane="1" toLane="1" via=":F0_6_1" tl="F0" linkIndex="7" dir="s" state="O"/>
    <connection from="E0F0" to="F0F1" fromLane="1" toLane="1" via=":F0_8_0" tl="F0" linkIndex="8" dir="l" state="o"/>
    <connection from="E1D1" to="D1D2" fromLane="0" toLane="0" via=":D1_4_0" tl="D1" linkIndex="4" dir="r" state="o"/>
    <connection from="E1D1" to="D1C1" fromLane="0" toLane="0" via=":D1_5_0" tl="D1" linkIndex="5" dir="s" state="o"/>
    <connection from="E1D1" to="D1C1" fromLane="1" toLane="1" via=":D1_5_1" tl="D1" linkIndex="6" dir="s" state="o"/>
    <connection from="E1D1" to="D1D0" fromLane="1" toLane="1" via=":D1_7_0" tl="D1" linkIndex="7" dir="l" state="o"/>
    <connection from="E1E0" to="E0D0" fromLane="0" toLane="0" via=":E0_0_0" tl="E0" linkIndex="0" dir="r" state="o"/>
    <connection from="E1E0" to="E0D0" fromLane="1" toLane="1" via=":E0_0_1" tl="E0" linkIndex="1" dir="r" state="o"/>
    <connection from="E1E0" to="E0F0" fromLane="1" toLane="1" via=":E0_2_0" tl="E0" linkIndex="2" dir="l" state="o"/>
    <connection from="E1E2" to="E2F2" fromLane="0" toLane="0" via=":E2_8_0" tl="E2" linkIndex="8" dir="r" state="O"/>
    <connection from="E1E2" to="E2E3" fromLane="0" toLane="0" via=":E2_9_0" tl="E2" linkIndex="9" dir="s" state="O"/>
    <connection from="E1E2" to="E2E3" fromLane="1" toLane="1" via=":E2_9_1" tl="E2" linkIndex="10" dir="s" state="O"/>
    <connection from="E1E2" to="E2D2" fromLane="1" toLane="1" via=":E2_11_0" tl="E2" linkIndex="11" dir="l" state="o"/>
    <connection from="E1F1" to="F1F0" fromLane="0" toLane="0" via=":F1_12_0" tl="F1" linkIndex="12" dir="r" state="o"/>
    <connection from="E1F1" to="F1G1" fromLane="0" toLane="0" via=":F1_13_0" tl="F1" linkIndex="13" dir="s" state="o"/>
    <connection from="E1F1" to="F1G1" fromLane="1" toLane="1" via=":F1_13_1" tl="F1" linkIndex="14" dir="s" state="o"/>
    <connection from="E1F1" to="F1F2" fromLane="1" toLane="1" via=":F1_15_0" tl="F1" linkIndex="15" dir="l" state="o"/>
    <connection from="E2D2" to="D2D3" fromLane="0" toLane="0" via=":D2_4_0" tl="D2" linkIndex="4" dir="r" state="o"/>
    <connection from="E2D2" to="D2C2" fromLane="0" toLane="0" via=":D2_5_0" tl="D2" linkIndex="5" dir="s" state="o"/>
    <connection from="E2D2" to="D2C2" fromLane="1" toLane="1" via=":D2_5_1" tl="D2" linkIndex="6" dir="s" state="o"/>
    <connection from="E2D2" to="D2D1" fromLane="1" toLane="1" via=":D2_7_0" tl="D2" linkIndex="7" dir="l" state="o"/>
    <connection from="E2E1" to="E1D1" fromLane="0" toLane="0" via=":E1_0_0" tl="E1" linkIndex="0" dir="r" state="O"/>
    <connection from="E2E1" to="E1E0" fromLane="0" toLane="0" via=":E1_1_0" tl="E1" linkIndex="1" dir="s" state="O"/>
    <connection from="E2E1" to="E1E0" fromLane="1" toLane="1" via=":E1_1_1" tl="E1" linkIndex="2" dir="s" state="O"/>
    <connection from="E2E1" to="E1F1" fromLane="1" toLane="1" via=":E1_3_0" tl="E1" linkIndex="3" dir="l" state="o"/>
    <connection from="E2E3" to="E3F3" fromLane="0" toLane="0" via=":E3_8_0" tl="E3" linkIndex="8" dir="r" state="O"/>
    <connection from="E2E3" to="E3E4" fromLane="0" toLane="0" via=":E3_9_0" tl="E3" linkIndex="9" dir="s" state="O"/>
    <connection from="E2E3" to="E3E4" fromLane="1" toLane="1" via=":E3_9_1" tl="E3" linkIndex="10" dir="s" state="O"/>
    <connection from="E2E3" to="E3D3" fromLane="1" toLane="1" via=":E3_11_0" tl="E3" linkIndex="11" dir="l" state="o"/>
    <connection from="E2F2" to="F2F1" fromLane="0" toLane="0" via=":F2_12_0" tl="F2" linkIndex="12" dir="r" state="o"/>
    <connection from="E2F2" to="F2G2" fromLane="0" toLane="0" via=":F2_13_0" tl="F2" linkIndex="13" dir="s" state="o"/>
    <connection from="E2F2" to="F2G2" fromLane="1" toLane="1" via=":F2_13_1" tl="F2" linkIndex="14" dir="s" state="o"/>
    <connection from="E2F2" to="F2F3" fromLane="1" toLane="1" via=":F2_15_0" tl="F2" linkIndex="15" dir="l" state="o"/>
    <connection from="E3D3" to="D3D4" fromLane="0" toLane="0" via=":D3_4_0" tl="D3" linkIndex="4" dir="r" state="o"/>
    <connection from="E3D3" to="D3C3" fromLane="0" toLane="0" via=":D3_5_0" tl="D3" linkIndex="5" dir="s" state="o"/>
    <connection from="E3D3" to="D3C3" fromLane="1" toLane="1" via=":D3_5_1" tl="D3" linkIndex="6" dir="s" state="o"/>
    <connection from="E3D3" to="D3D2" fromLane="1" toLane="1" via=":D3_7_0" tl="D3" linkIndex="7" dir="l" state="o"/>
    <connection from="E3E2" to="E2D2" fromLane="0" toLane="0" via=":E2_0_0" tl="E2" linkIndex="0" dir="r" state="O"/>
    <connection from="E3E2" to="E2E1" fromLane="0" toLane="0" via=":E2_1_0" tl="E2" linkIndex="1" dir="s" state="O"/>
    <connection from="E3E2" to="E2E1" fromLane="1" toLane="1" via=":E2_1_1" tl="E2" linkIndex="2" dir="s" state="O"/>
    <connection from="E3E2" to="E2F2" fromLane="1" toLane="1" via=":E2_3_0" tl="E2" linkIndex="3" dir="l" state="o"/>
    <connection from="E3E4" to="E4F4" fromLane="0" toLane="0" via=":E4_8_0" tl="E4" linkIndex="8" dir="r" state="O"/>
    <connection from="E3E4" to="E4E5" fromLane="0" toLane="0" via=":E4_9_0" tl="E4" linkIndex="9" dir="s" state="O"/>
    <connection from="E3E4" to="E4E5" fromLane="1" toLane="1" via=":E4_9_1" tl="E4" linkIndex="10" dir="s" state="O"/>
    <connection from="E3E4" to="E4D4" fromLane="1" toLane="1" via=":E4_11_0" tl="E4" linkIndex="11" dir="l" state="o"/>
    <connection from="E3F3" to="F3F2" fromLane="0" toLane="0" via=":F3_12_0" tl="F3" linkIndex="12" dir="r" state="o"/>
    <connection from="E3F3" to="F3G3" fromLane="0" toLane="0" via=":F3_13_0" tl="F3" linkIndex="13" dir="s" state="o"/>
    <connection from="E3F3" to="F3G3" fromLane="1" toLane="1" via=":F3_13_1" tl="F3" linkIndex="14" dir="s" state="o"/>
    <connection from="E3F3" to="F3F4" fromLane="1" toLane="1" via=":F3_15_0" tl="F3" linkIndex="15" dir="l" state="o"/>
    <connection from="E4D4" to="D4D5" fromLane="0" toLane="0" via=":D4_4_0" tl="D4" linkIndex="4" dir="r" state="o"/>
    <connection from="E4D4" to="D4C4" fromLane="0" toLane="0" via=":D4_5_0" tl="D4" linkIndex="5" dir="s" state="o"/>
    <connection from="E4D4" to="D4C4" fromLane="1" toLane="1" via=":D4_5_1" tl="D4" linkIndex="6" dir="s" state="o"/>
    <connection from="E4D4" to="D4D3" fromLane="1" toLane="1" via=":D4_7_0" tl="D4" linkIndex="7" dir="l" state="o"/>
    <connection from="E4E3" to="E3D3" fromLane="0" toLane="0" via=":E3_0_0" tl="E3" linkIndex="0" dir="r" state="O"/>
    <connection from="E4E3" to="E3E2" fromLane="0" toLane="0" via=":E3_1_0" tl="E3" linkIndex="1" dir="s" state="O"/>
    <connection from="E4E3" to="E3E2" fromLane="1" toLane="1" via=":E3_1_1" tl="E3" linkIndex="2" dir="s" state="O"/>
    <connection from="E4E3" to="E3F3" fromLane="1" toLane="1" via=":E3_3_0" tl="E3" linkIndex="3" dir="l" state="o"/>
    <connection from="E4E5" to="E5F5" fromLane="0" toLane="0" via=":E5_8_0" tl="E5" linkIndex="8" dir="r" state="O"/>
    <connection from="E4E5" to="E5E6" fromLane="0" toLane="0" via=":E5_9_0" tl="E5" linkIndex="9" dir="s" state="O"/>
    <connection from="E4E5" to="E5E6" fromLane="1" toLane="1" via=":E5_9_1" tl="E5" linkIndex="10" dir="s" state="O"/>
    <connection from="E4E5" to="E5D5" fromLane="1" toLane="1" via=":E5_11_0" tl="E5" linkIndex="11" dir="l" state="o"/>
    <connection from="E4F4" to="F4F3" fromLane="0" toLane="0" via=":F4_12_0" tl="F4" linkIndex="12" dir="r" state="o"/>
    <connection from="E4F4" to="F4G4" fromLane="0" toLane="0" via=":F4_13_0" tl="F4" linkIndex="13" dir="s" state="o"/>
    <connection from="E4F4" to="F4G4" fromLane="1" toLane="1" via=":F4_13_1" tl="F4" linkIndex="14" dir="s" state="o"/>
    <connection from="E4F4" to="F4F5" fromLane="1" toLane="1" via=":F4_15_0" tl="F4" linkIndex="15" dir="l" state="o"/>
    <connection from="E5D5" to="D5D6" fromLane="0" toLane="0" via=":D5_4_0" tl="D5" linkIndex="4" dir="r" state="o"/>
    <connection from="E5D5" to="D5C5" fromLane="0" toLane="0" via=":D5_5_0" tl="D5" linkIndex="5" dir="s" state="o"/>
    <connection from="E5D5" to="D5C5" fromLane="1" toLane="1" via=":D5_5_1" tl="D5" linkIndex="6" dir="s" state="o"/>
    <connection from="E5D5" to="D5D4" fromLane="1" toLane="1" via=":D5_7_0" tl="D5" linkIndex="7" dir="l" state="o"/>
    <connection from="E5E4" to="E4D4" fromLane="0" toLane="0" via=":E4_0_0" tl="E4" linkIndex="0" dir="r" state="O"/>
    <connection from="E5E4" to="E4E3" fromLane="0" toLane="0" via=":E4_1_0" tl="E4" linkIndex="1" dir="s" state="O"/>
    <connection from="E5E4" to="E4E3" fromLane="1" toLane="1" via=":E4_1_1" tl="E4" linkIndex="2" dir="s" state="O"/>
    <connection from="E5E4" to="E4F4" fromLane="1" toLane="1" via=":E4_3_0" tl="E4" linkIndex="3" dir="l" state="o"/>
    <connection from="E5E6" to="E6F6" fromLane="0" toLane="0" via=":E6_3_0" tl="E6" linkIndex="3" dir="r" state="o"/>
    <connection from="E5E6" to="E6F6" fromLane="1" toLane="1" via=":E6_3_1" tl="E6" linkIndex="4" dir="r" state="o"/>
    <connection from="E5E6" to="E6D6" fromLane="1" toLane="1" via=":E6_5_0" tl="E6" linkIndex="5" dir="l" state="o"/>
    <connection from="E5F5" to="F5F4" fromLane="0" toLane="0" via=":F5_12_0" tl="F5" linkIndex="12" dir="r" state="o"/>
    <connection from="E5F5" to="F5G5" fromLane="0" toLane="0" via=":F5_13_0" tl="F5" linkIndex="13" dir="s" state="o"/>
    <connection from="E5F5" to="F5G5" fromLane="1" toLane="1" via=":F5_13_1" tl="F5" linkIndex="14" dir="s" state="o"/>
    <connection from="E5F5" to="F5F6" fromLane="1" toLane="1" via=":F5_15_0" tl="F5" linkIndex="15" dir="l" state="o"/>
    <connection from="E6D6" to="D6C6" fromLane="0" toLane="0" via=":D6_0_0" tl="D6" linkIndex="0" dir="s" state="O"/>
    <connection from="E6D6" to="D6C6" fromLane="1" toLane="1" via=":D6_0_1" tl="D6" linkIndex="1" dir="s" state="O"/>
    <connection from="E6D6" to="D6D5" fromLane="1" toLane="1" via=":D6_2_0" tl="D6" linkIndex="2" dir="l" state="o"/>
    <connection from="E6E5" to="E5D5" fromLane="0" toLane="0" via=":E5_0_0" tl="E5" linkIndex="0" dir="r" state="O"/>
    <connection from="E6E5" to="E5E4" fromLane="0" toLane="0" via=":E5_1_0" tl="E5" linkIndex="1" dir="s" state="O"/>
    <connection from="E6E5" to="E5E4" fromLane="1" toLane="1" via=":E5_1_1" tl="E5" linkIndex="2" dir="s" state="O"/>
    <connection from="E6E5" to="E5F5" fromLane="1" toLane="1" via=":E5_3_0" tl="E5" linkIndex="3" dir="l" state="o"/>
    <connection from="E6F6" to="F6F5" fromLane="0" toLane="0" via=":F6_6_0" tl="F6" linkIndex="6" dir="r" state="O"/>
    <connection from="E6F6" to="F6G6" fromLane="0" toLane="0" via=":F6_7_0" tl="F6" linkIndex="7" dir="s" state="O"/>
    <connection from="E6F6" to="F6G6" fromLane="1" toLane="1" via=":F6_7_1" tl="F6" linkIndex="8" dir="s" state="O"/>
    <connection from="F0E0" to="E0E1" fromLane="0" toLane="0" via=":E0_3_0" tl="E0" linkIndex="3" dir="r" state="O"/>
    <connection from="F0E0" to="E0D0" fromLane="0" toLane="0" via=":E0_4_0" tl="E0" linkIndex="4" dir="s" state="O"/>
    <connection from="F0E0" to="E0D0" fromLane="1" toLane="1" via=":E0_4_1" tl="E0" linkIndex="5" dir="s" state="O"/>
    <connection from="F0F1" to="F1G1" fromLane="0" toLane="0" via=":F1_8_0" tl="F1" linkIndex="8" dir="r" state="O"/>
    <connection from="F0F1" to="F1F2" fromLane="0" toLane="0" via=":F1_9_0" tl="F1" linkIndex="9" dir="s" state="O"/>
    <connection from="F0F1" to="F1F2" fromLane="1" toLane="1" via=":F1_9_1" tl="F1" linkIndex="10" dir="s" state="O"/>
    <connection from="F0F1" to="F1E1" fromLane="1" toLane="1" via=":F1_11_0" tl="F1" linkIndex="11" dir="l" state="o"/>
    <connection from="F0G0" to="G0G1" fromLane="0" toLane="0" via=":G0_2_0" dir="l" state="M"/>
    <connection from="F0G0" to="G0G1" fromLane="1" toLane="1" via=":G0_2_1" dir="l" state="M"/>
    <connection from="F1E1" to="E1E2" fromLane="0" toLane="0" via=":E1_4_0" tl="E1" linkIndex="4" dir="r" state="o"/>
    <connection from="F1E1" to="E1D1" fromLane="0" toLane="0" via=":E1_5_0" tl="E1" linkIndex="5" dir="s" state="o"/>
    <connection from="F1E1" to="E1D1" fromLane="1" toLane="1" via=":E1_5_1" tl="E1" linkIndex="6" dir="s" state="o"/>
    <connection from="F1E1" to="E1E0" fromLane="1" toLane="1" via=":E1_7_0" tl="E1" linkIndex="7" dir="l" state="o"/>
    <connection from="F1F0" to="F0E0" fromLane="0" toLane="0" via=":F0_0_0" tl="F0" linkIndex="0" dir="r" state="o"/>
    <connection from="F1F0" to="F0E0" fromLane="1" toLane="1" via=":F0_0_1" tl="F0" linkIndex="1" dir="r" state="o"/>
    <connection from="F1F0" to="F0G0" fromLane="1" toLane="1" via=":F0_2_0" tl="F0" linkIndex="2" dir="l" state="o"/>
    <connection from="F1F2" to="F2G2" fromLane="0" toLane="0" via=":F2_8_0" tl="F2" linkIndex="8" dir="r" state="O"/>
    <connection from="F1F2" to="F2F3" fromLane="0" toLane="0" via=":F2_9_0" tl="F2" linkIndex="9" dir="s" state="O"/>
    <connection from="F1F2" to="F2F3" fromLane="1" toLane="1" via=":F2_9_1" tl="F2" linkIndex="10" dir="s" state="O"/>
    <connection from="F1F2" to="F2E2" fromLane="1" toLane="1" via=":F2_11_0" tl="F2" linkIndex="11" dir="l" state="o"/>
    <connection from="F1G1" to="G1G0" fromLane="0" toLane="0" via=":G1_6_0" tl="G1" linkIndex="6" dir="r" state="o"/>
    <connection from="F1G1" to="G1G0" fromLane="1" toLane="1" via=":G1_6_1" tl="G1" linkIndex="7" dir="r" state="o"/>
    <connection from="F1G1" to="G1G2" fromLane="1" toLane="1" via=":G1_8_0" tl="G1" linkIndex="8" dir="l" state="o"/>
    <connection from="F2E2" to="E2E3" fromLane="0" toLane="0" via=":E2_4_0" tl="E2" linkIndex="4" dir="r" state="o"/>
    <connection from="F2E2" to="E2D2" fromLane="0" toLane="0" via=":E2_5_0" tl="E2" linkIndex="5" dir="s" state="o"/>
    <connection from="F2E2" to="E2D2" fromLane="1" toLane="1" via=":E2_5_1" tl="E2" linkIndex="6" dir="s" state="o"/>
    <connection from="F2E2" to="E2E1" fromLane="1" toLane="1" via=":E2_7_0" tl="E2" linkIndex="7" dir="l" state="o"/>
    <connection from="F2F1" to="F1E1" fromLane="0" toLane="0" via=":F1_0_0" tl="F1" linkIndex="0" dir="r" state="O"/>
    <connection from="F2F1" to="F1F0" fromLane="0" toLane="0" via=":F1_1_0" tl="F1" linkIndex="1" dir="s" state="O"/>
    <connection from="F2F1" to="F1F0" fromLane="1" toLane="1" via=":F1_1_1" tl="F1" linkIndex="2" dir="s" state="O"/>
    <connection from="F2F1" to="F1G1" fromLane="1" toLane="1" via=":F1_3_0" tl="F1" linkIndex="3" dir="l" state="o"/>
    <connection from="F2F3" to="F3G3" fromLane="0" toLane="0" via=":F3_8_0" tl="F3" linkIndex="8" dir="r" state="O"/>
    <connection from="F2F3" to="F3F4" fromLane="0" toLane="0" via=":F3_9_0" tl="F3" linkIndex="9" dir="s" state="O"/>
    <connection from="F2F3" to="F3F4" fromLane="1" toLane="1" via=":F3_9_1" tl="F3" linkIndex="10" dir="s" state="O"/>
    <connection from="F2F3" to="F3E3" fromLane="1" toLane="1" via=":F3_11_0" tl="F3" linkIndex="11" dir="l" state="o"/>
    <connection from="F2G2" to="G2G1" fromLane="0" toLane="0" via=":G2_6_0" tl="G2" linkIndex="6" dir="r" state="o"/>
    <connection from="F2G2" to="G2G1" fromLane="1" toLane="1" via=":G2_6_1" tl="G2" linkIndex="7" dir="r" state="o"/>
    <connection from="F2G2" to="G2G3" fromLane="1" toLane="1" via=":G2_8_0" tl="G2" linkIndex="8" dir="l" state="o"/>
    <connection from="F3E3" to="E3E4" fromLane="0" toLane="0" via=":E3_4_0" tl="E3" linkIndex="4" dir="r" state="o"/>
    <connection from="F3E3" to="E3D3" fromLane="0" toLane="0" via=":E3_5_0" tl="E3" linkIndex="5" dir="s" state="o"/>
    <connection from="F3E3" to="E3D3" fromLane="1" toLane="1" via=":E3_5_1" tl="E3" linkIndex="6" dir="s" state="o"/>
    <connection from="F3E3" to="E3E2" fromLane="1" toLane="1" via=":E3_7_0" tl="E3" linkIndex="7" dir="l" state="o"/>
    <connection from="F3F2" to="F2E2" fromLane="0" toLane="0" via=":F2_0_0" tl="F2" linkIndex="0" dir="r" state="O"/>
    <connection from="F3F2" to="F2F1" fromLane="0" toLane="0" via=":F2_1_0" tl="F2" linkIndex="1" dir="s" state="O"/>
    <connection from="F3F2" to="F2F1" fromLane="1" toLane="1" via=":F2_1_1" tl="F2" linkIndex="2" dir="s" state="O"/>
    <connection from="F3F2" to="F2G2" fromLane="1" toLane="1" via=":F2_3_0" tl="F2" linkIndex="3" dir="l" state="o"/>
    <connection from="F3F4" to="F4G4" fromLane="0" toLane="0" via=":F4_8_0" tl="F4" linkIndex="8" dir="r" state="O"/>
    <connection from="F3F4" to="F4F5" fromLane="0" toLane="0" via=":F4_9_0" tl="F4" linkIndex="9" dir="s" state="O"/>
    <connection from="F3F4" to="F4F5" fromLane="1" toLane="1" via=":F4_9_1" tl="F4" linkIndex="10" dir="s" state="O"/>
    <connection from="F3F4" to="F4E4" fromLane="1" toLane="1" via=":F4_11_0" tl="F4" linkIndex="11" dir="l" state="o"/>
    <connection from="F3G3" to="G3G2" fromLane="0" toLane="0" via=":G3_6_0" tl="G3" linkIndex="6" dir="r" state="o"/>
    <connection from="F3G3" to="G3G2" fromLane="1" toLane="1" via=":G3_6_1" tl="G3" linkIndex="7" dir="r" state="o"/>
    <connection from="F3G3" to="G3G4" fromLane="1" toLane="1" via=":G3_8_0" tl="G3" linkIndex="8" dir="l" state="o"/>
    <connection from="F4E4" to="E4E5" fromLane="0" toLane="0" via=":E4_4_0" tl="E4" linkIndex="4" dir="r" state="o"/>
    <connection from="F4E4" to="E4D4" fromLane="0" toLane="0" via=":E4_5_0" tl="E4" linkIndex="5" dir="s" state="o"/>
    <connection from="F4E4" to="E4D4" fromLane="1" toLane="1" via=":E4_5_1" tl="E4" linkIndex="6" dir="s" state="o"/>
    <connection from="F4E4" to="E4E3" fromLane="1" toLane="1" via=":E4_7_0" tl="E4" linkIndex="7" dir="l" state="o"/>
    <connection from="F4F3" to="F3E3" fromLane="0" toLane="0" via=":F3_0_0" tl="F3" linkIndex="0" dir="r" state="O"/>
    <connection from="F4F3" to="F3F2" fromLane="0" toLane="0" via=":F3_1_0" tl="F3" linkIndex="1" dir="s" state="O"/>
    <connection from="F4F3" to="F3F2" fromLane="1" toLane="1" via=":F3_1_1" tl="F3" linkIndex="2" dir="s" state="O"/>
    <connection from="F4F3" to="F3G3" fromLane="1" toLane="1" via=":F3_3_0" tl="F3" linkIndex="3" dir="l" state="o"/>
    <connection from="F4F5" to="F5G5" fromLane="0" toLane="0" via=":F5_8_0" tl="F5" linkIndex="8" dir="r" state="O"/>
    <connection from="F4F5" to="F5F6" fromLane="0" toLane="0" via=":F5_9_0" tl="F5" linkIndex="9" dir="s" state="O"/>
    <connection from="F4F5" to="F5F6" fromLane="1" toLane="1" via=":F5_9_1" tl="F5" linkIndex="10" dir="s" state="O"/>
    <connection from="F4F5" to="F5E5" fromLane="1" toLane="1" via=":F5_11_0" tl="F5" linkIndex="11" dir="l" state="o"/>
    <connection from="F4G4" to="G4G3" fromLane="0" toLane="0" via=":G4_6_0" tl="G4" linkIndex="6" dir="r" state="o"/>
    <connection from="F4G4" to="G4G3" fromLane="1" toLane="1" via=":G4_6_1" tl="G4" linkIndex="7" dir="r" state="o"/>
    <connection from="F4G4" to="G4G5" fromLane="1" toLane="1" via=":G4_8_0" tl="G4" linkIndex="8" dir="l" state="o"/>
    <connection from="F5E5" to="E5E6" fromLane="0" toLane="0" via=":E5_4_0" tl="E5" linkIndex="4" dir="r" state="o"/>
    <connection from="F5E5" to="E5D5" fromLane="0" toLane="0" via=":E5_5_0" tl="E5" linkIndex="5" dir="s" state="o"/>
    <connection from="F5E5" to="E5D5" fromLane="1" toLane="1" via=":E5_5_1" tl="E5" linkIndex="6" dir="s" state="o"/>
    <connection from="F5E5" to="E5E4" fromLane="1" toLane="1" via=":E5_7_0" tl="E5" linkIndex="7" dir="l" state="o"/>
    <connection from="F5F4" to="F4E4" fromLane="0" toLane="0" via=":F4_0_0" tl="F4" linkIndex="0" dir="r" state="O"/>
    <connection from="F5F4" to="F4F3" fromLane="0" toLane="0" via=":F4_1_0" tl="F4" linkIndex="1" dir="s" state="O"/>
    <connection from="F5F4" to="F4F3" fromLane="1" toLane="1" via=":F4_1_1" tl="F4" linkIndex="2" dir="s" state="O"/>
    <connection from="F5F4" to="F4G4" fromLane="1" toLane="1" via=":F4_3_0" tl="F4" linkIndex="3" dir="l" state="o"/>
    <connection from="F5F6" to="F6G6" fromLane="0" toLane="0" via=":F6_3_0" tl="F6" linkIndex="3" dir="r" state="o"/>
    <connection from="F5F6" to="F6G6" fromLane="1" toLane="1" via=":F6_3_1" tl="F6" linkIndex="4" dir="r" state="o"/>
    <connection from="F5F6" to="F6E6" fromLane="1" toLane="1" via=":F6_5_0" tl="F6" linkIndex="5" dir="l" state="o"/>
    <connection from="F5G5" to="G5G4" fromLane="0" toLane="0" via=":G5_6_0" tl="G5" linkIndex="6" dir="r" state="o"/>
    <connection from="F5G5" to="G5G4" fromLane="1" toLane="1" via=":G5_6_1" tl="G5" linkIndex="7" dir="r" state="o"/>
    <connection from="F5G5" to="G5G6" fromLane="1" toLane="1" via=":G5_8_0" tl="G5" linkIndex="8" dir="l" state="o"/>
    <connection from="F6E6" to="E6D6" fromLane="0" toLane="0" via=":E6_0_0" tl="E6" linkIndex="0" dir="s" state="O"/>
    <connection from="F6E6" to="E6D6" fromLane="1" toLane="1" via=":E6_0_1" tl="E6" linkIndex="1" dir="s" state="O"/>
    <connection from="F6E6" to="E6E5" fromLane="1" toLane="1" via=":E6_2_0" tl="E6" linkIndex="2" dir="l" state="o"/>
    <connection from="F6F5" to="F5E5" fromLane="0" toLane="0" via=":F5_0_0" tl="F5" linkIndex="0" dir="r" state="O"/>
    <connection from="F6F5" to="F5F4" fromLane="0" toLane="0" via=":F5_1_0" tl="F5" linkIndex="1" dir="s" state="O"/>
    <connection from="F6F5" to="F5F4" fromLane="1" toLane="1" via=":F5_1_1" tl="F5" linkIndex="2" dir="s" state="O"/>
    <connection from="F6F5" to="F5G5" fromLane="1" toLane="1" via=":F5_3_0" tl="F5" linkIndex="3" dir="l" state="o"/>
    <connection from="F6G6" to="G6G5" fromLane="0" toLane="0" via=":G6_2_0" dir="r" state="M"/>
    <connection from="F6G6" to="G6G5" fromLane="1" toLane="1" via=":G6_2_1" dir="r" state="M"/>
    <connection from="G0F0" to="F0F1" fromLane="0" toLane="0" via=":F0_3_0" tl="F0" linkIndex="3" dir="r" state="O"/>
    <connection from="G0F0" to="F0E0" fromLane="0" toLane="0" via=":F0_4_0" tl="F0" linkIndex="4" dir="s" state="O"/>
    <connection from="G0F0" to="F0E0" fromLane="1" toLane="1" via=":F0_4_1" tl="F0" linkIndex="5" dir="s" state="O"/>
    <connection from="G0G1" to="G1G2" fromLane="0" toLane="0" via=":G1_3_0" tl="G1" linkIndex="3" dir="s" state="O"/>
    <connection from="G0G1" to="G1G2" fromLane="1" toLane="1" via=":G1_3_1" tl="G1" linkIndex="4" dir="s" state="O"/>
    <connection from="G0G1" to="G1F1" fromLane="1" toLane="1" via=":G1_5_0" tl="G1" linkIndex="5" dir="l" state="o"/>
    <connection from="G1F1" to="F1F2" fromLane="0" toLane="0" via=":F1_4_0" tl="F1" linkIndex="4" dir="r" state="o"/>
    <connection from="G1F1" to="F1E1" fromLane="0" toLane="0" via=":F1_5_0" tl="F1" linkIndex="5" dir="s" state="o"/>
    <connection from="G1F1" to="F1E1" fromLane="1" toLane="1" via=":F1_5_1" tl="F1" linkIndex="6" dir="s" state="o"/>
    <connection from="G1F1" to="F1F0" fromLane="1" toLane="1" via=":F1_7_0" tl="F1" linkIndex="7" dir="l" state="o"/>
    <connection from="G1G0" to="G0F0" fromLane="0" toLane="0" via=":G0_0_0" dir="r" state="M"/>
    <connection from="G1G0" to="G0F0" fromLane="1" toLane="1" via=":G0_0_1" dir="r" state="M"/>
    <connection from="G1G2" to="G2G3" fromLane="0" toLane="0" via=":G2_3_0" tl="G2" linkIndex="3" dir="s" state="O"/>
    <connection from="G1G2" to="G2G3" fromLane="1" toLane="1" via=":G2_3_1" tl="G2" linkIndex="4" dir="s" state="O"/>
    <connection from="G1G2" to="G2F2" fromLane="1" toLane="1" via=":G2_5_0" tl="G2" linkIndex="5" dir="l" state="o"/>
    <connection from="G2F2" to="F2F3" fromLane="0" toLane="0" via=":F2_4_0" tl="F2" linkIndex="4" dir="r" state="o"/>
    <connection from="G2F2" to="F2E2" fromLane="0" toLane="0" via=":F2_5_0" tl="F2" linkIndex="5" dir="s" state="o"/>
    <connection from="G2F2" to="F2E2" fromLane="1" toLane="1" via=":F2_5_1" tl="F2" linkIndex="6" dir="s" state="o"/>
    <connection from="G2F2" to="F2F1" fromLane="1" toLane="1" via=":F2_7_0" tl="F2" linkIndex="7" dir="l" state="o"/>
    <connection from="G2G1" to="G1F1" fromLane="0" toLane="0" via=":G1_0_0" tl="G1" linkIndex="0" dir="r" state="O"/>
    <connection from="G2G1" to="G1G0" fromLane="0" toLane="0" via=":G1_1_0" tl="G1" linkIndex="1" dir="s" state="O"/>
    <connection from="G2G1" to="G1G0" fromLane="1" toLane="1" via=":G1_1_1" tl="G1" linkIndex="2" dir="s" state="O"/>
    <connection from="G2G3" to="G3G4" fromLane="0" toLane="0" via=":G3_3_0" tl="G3" linkIndex="3" dir="s" state="O"/>
    <connection from="G2G3" to="G3G4" fromLane="1" toLane="1" via=":G3_3_1" tl="G3" linkIndex="4" dir="s" state="O"/>
    <connection from="G2G3" to="G3F3" fromLane="1" toLane="1" via=":G3_5_0" tl="G3" linkIndex="5" dir="l" state="o"/>
    <connection from="G3F3" to="F3F4" fromLane="0" toLane="0" via=":F3_4_0" tl="F3" linkIndex="4" dir="r" state="o"/>
    <connection from="G3F3" to="F3E3" fromLane="0" toLane="0" via=":F3_5_0" tl="F3" linkIndex="5" dir="s" state="o"/>
    <connection from="G3F3" to="F3E3" fromLane="1" toLane="1" via=":F3_5_1" tl="F3" linkIndex="6" dir="s" state="o"/>
    <connection from="G3F3" to="F3F2" fromLane="1" toLane="1" via=":F3_7_0" tl="F3" linkIndex="7" dir="l" state="o"/>
    <connection from="G3G2" to="G2F2" fromLane="0" toLane="0" via=":G2_0_0" tl="G2" linkIndex="0" dir="r" state="O"/>
    <connection from="G3G2" to="G2G1" fromLane="0" toLane="0" via=":G2_1_0" tl="G2" linkIndex="1" dir="s" state="O"/>
    <connection from="G3G2" to="G2G1" fromLane="1" toLane="1" via=":G2_1_1" tl="G2" linkIndex="2" dir="s" state="O"/>
    <connection from="G3G4" to="G4G5" fromLane="0" toLane="0" via=":G4_3_0" tl="G4" linkIndex="3" dir="s" state="O"/>
    <connection from="G3G4" to="G4G5" fromLane="1" toLane="1" via=":G4_3_1" tl="G4" linkIndex="4" dir="s" state="O"/>
    <connection from="G3G4" to="G4F4" fromLane="1" toLane="1" via=":G4_5_0" tl="G4" linkIndex="5" dir="l" state="o"/>
    <connection from="G4F4" to="F4F5" fromLane="0" toLane="0" via=":F4_4_0" tl="F4" linkIndex="4" dir="r" state="o"/>
    <connection from="G4F4" to="F4E4" fromLane="0" toLane="0" via=":F4_5_0" tl="F4" linkIndex="5" dir="s" state="o"/>
    <connection from="G4F4" to="F4E4" fromLane="1" toLane="1" via=":F4_5_1" tl="F4" linkIndex="6" dir="s" state="o"/>
    <connection from="G4F4" to="F4F3" fromLane="1" toLane="1" via=":F4_7_0" tl="F4" linkIndex="7" dir="l" state="o"/>
    <connection from="G4G3" to="G3F3" fromLane="0" toLane="0" via=":G3_0_0" tl="G3" linkIndex="0" dir="r" state="O"/>
    <connection from="G4G3" to="G3G2" fromLane="0" toLane="0" via=":G3_1_0" tl="G3" linkIndex="1" dir="s" state="O"/>
    <connection from="G4G3" to="G3G2" fromLane="1" toLane="1" via=":G3_1_1" tl="G3" linkIndex="2" dir="s" state="O"/>
    <connection from="G4G5" to="G5G6" fromLane="0" toLane="0" via=":G5_3_0" tl="G5" linkIndex="3" dir="s" state="O"/>
    <connection from="G4G5" to="G5G6" fromLane="1" toLane="1" via=":G5_3_1" tl="G5" linkIndex="4" dir="s" state="O"/>
    <connection from="G4G5" to="G5F5" fromLane="1" toLane="1" via=":G5_5_0" tl="G5" linkIndex="5" dir="l" state="o"/>
    <connection from="G5F5" to="F5F6" fromLane="0" toLane="0" via=":F5_4_0" tl="F5" linkIndex="4" dir="r" state="o"/>
    <connection from="G5F5" to="F5E5" fromLane="0" toLane="0" via=":F5_5_0" tl="F5" linkIndex="5" dir="s" state="o"/>
    <connection from="G5F5" to="F5E5" fromLane="1" toLane="1" via=":F5_5_1" tl="F5" linkIndex="6" dir="s" state="o"/>
    <connection from="G5F5" to="F5F4" fromLane="1" toLane="1" via=":F5_7_0" tl="F5" linkIndex="7" dir="l" state="o"/>
    <connection from="G5G4" to="G4F4" fromLane="0" toLane="0" via=":G4_0_0" tl="G4" linkIndex="0" dir="r" state="O"/>
    <connection from="G5G4" to="G4G3" fromLane="0" toLane="0" via=":G4_1_0" tl="G4" linkIndex="1" dir="s" state="O"/>
    <connection from="G5G4" to="G4G3" fromLane="1" toLane="1" via=":G4_1_1" tl="G4" linkIndex="2" dir="s" state="O"/>
    <connection from="G5G6" to="G6F6" fromLane="0" toLane="0" via=":G6_0_0" dir="l" state="M"/>
    <connection from="G5G6" to="G6F6" fromLane="1" toLane="1" via=":G6_0_1" dir="l" state="M"/>
    <connection from="G6F6" to="F6E6" fromLane="0" toLane="0" via=":F6_0_0" tl="F6" linkIndex="0" dir="s" state="O"/>
    <connection from="G6F6" to="F6E6" fromLane="1" toLane="1" via=":F6_0_1" tl="F6" linkIndex="1" dir="s" state="O"/>
    <connection from="G6F6" to="F6F5" fromLane="1" toLane="1" via=":F6_2_0" tl="F6" linkIndex="2" dir="l" state="o"/>
    <connection from="G6G5" to="G5F5" fromLane="0" toLane="0" via=":G5_0_0" tl="G5" linkIndex="0" dir="r" state="O"/>
    <connection from="G6G5" to="G5G4" fromLane="0" toLane="0" via=":G5_1_0" tl="G5" linkIndex="1" dir="s" state="O"/>
    <connection from="G6G5" to="G5G4" fromLane="1" toLane="1" via=":G5_1_1" tl="G5" linkIndex="2" dir="s" state="O"/>

    <connection from=":A0_0" to="A0B0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":A0_0" to="A0B0" fromLane="1" toLane="1" dir="l" state="M"/>
    <connection from=":A0_2" to="A0A1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":A0_2" to="A0A1" fromLane="1" toLane="1" dir="r" state="M"/>
    <connection from=":A1_0" to="A1A0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A1_0" to="A1A0" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":A1_2" to="A1B1" fromLane="0" toLane="1" via=":A1_9_0" dir="l" state="m"/>
    <connection from=":A1_9" to="A1B1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":A1_3" to="A1A2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":A1_3" to="A1A2" fromLane="1" toLane="1" dir="r" state="M"/>
    <connection from=":A1_5" to="A1A0" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":A1_6" to="A1B1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":A1_7" to="A1A2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A1_7" to="A1A2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":A2_0" to="A2A1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A2_0" to="A2A1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":A2_2" to="A2B2" fromLane="0" toLane="1" via=":A2_9_0" dir="l" state="m"/>
    <connection from=":A2_9" to="A2B2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":A2_3" to="A2A3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":A2_3" to="A2A3" fromLane="1" toLane="1" dir="r" state="M"/>
    <connection from=":A2_5" to="A2A1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":A2_6" to="A2B2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":A2_7" to="A2A3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A2_7" to="A2A3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":A3_0" to="A3A2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A3_0" to="A3A2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":A3_2" to="A3B3" fromLane="0" toLane="1" via=":A3_9_0" dir="l" state="m"/>
    <connection from=":A3_9" to="A3B3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":A3_3" to="A3A4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":A3_3" to="A3A4" fromLane="1" toLane="1" dir="r" state="M"/>
    <connection from=":A3_5" to="A3A2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":A3_6" to="A3B3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":A3_7" to="A3A4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A3_7" to="A3A4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":A4_0" to="A4A3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A4_0" to="A4A3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":A4_2" to="A4B4" fromLane="0" toLane="1" via=":A4_9_0" dir="l" state="m"/>
    <connection from=":A4_9" to="A4B4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":A4_3" to="A4A5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":A4_3" to="A4A5" fromLane="1" toLane="1" dir="r" state="M"/>
    <connection from=":A4_5" to="A4A3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":A4_6" to="A4B4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":A4_7" to="A4A5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A4_7" to="A4A5" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":A5_0" to="A5A4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A5_0" to="A5A4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":A5_2" to="A5B5" fromLane="0" toLane="1" via=":A5_9_0" dir="l" state="m"/>
    <connection from=":A5_9" to="A5B5" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":A5_3" to="A5A6" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":A5_3" to="A5A6" fromLane="1" toLane="1" dir="r" state="M"/>
    <connection from=":A5_5" to="A5A4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":A5_6" to="A5B5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":A5_7" to="A5A6" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A5_7" to="A5A6" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":A6_0" to="A6A5" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":A6_0" to="A6A5" fromLane="1" toLane="1" dir="l" state="M"/>
    <connection from=":A6_2" to="A6B6" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":A6_2" to="A6B6" fromLane="1" toLane="1" dir="r" state="M"/>
    <connection from=":B0_0" to="B0A0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B0_0" to="B0A0" fromLane="1" toLane="1" dir="r" state="M"/>
    <connection from=":B0_2" to="B0C0" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":B0_3" to="B0B1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B0_4" to="B0A0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B0_4" to="B0A0" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":B0_6" to="B0C0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B0_6" to="B0C0" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":B0_8" to="B0B1" fromLane="0" toLane="1" via=":B0_9_0" dir="l" state="m"/>
    <connection from=":B0_9" to="B0B1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":B1_0" to="B1A1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B1_1" to="B1B0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B1_1" to="B1B0" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":B1_3" to="B1C1" fromLane="0" toLane="1" via=":B1_16_0" dir="l" state="m"/>
    <connection from=":B1_16" to="B1C1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":B1_4" to="B1B2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B1_5" to="B1A1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B1_5" to="B1A1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":B1_7" to="B1B0" fromLane="0" toLane="1" via=":B1_17_0" dir="l" state="m"/>
    <connection from=":B1_17" to="B1B0" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":B1_8" to="B1C1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B1_9" to="B1B2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B1_9" to="B1B2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":B1_11" to="B1A1" fromLane="0" toLane="1" via=":B1_18_0" dir="l" state="m"/>
    <connection from=":B1_18" to="B1A1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":B1_12" to="B1B0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B1_13" to="B1C1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B1_13" to="B1C1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":B1_15" to="B1B2" fromLane="0" toLane="1" via=":B1_19_0" dir="l" state="m"/>
    <connection from=":B1_19" to="B1B2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":B2_0" to="B2A2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B2_1" to="B2B1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B2_1" to="B2B1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":B2_3" to="B2C2" fromLane="0" toLane="1" via=":B2_16_0" dir="l" state="m"/>
    <connection from=":B2_16" to="B2C2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":B2_4" to="B2B3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B2_5" to="B2A2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B2_5" to="B2A2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":B2_7" to="B2B1" fromLane="0" toLane="1" via=":B2_17_0" dir="l" state="m"/>
    <connection from=":B2_17" to="B2B1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":B2_8" to="B2C2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B2_9" to="B2B3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B2_9" to="B2B3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":B2_11" to="B2A2" fromLane="0" toLane="1" via=":B2_18_0" dir="l" state="m"/>
    <connection from=":B2_18" to="B2A2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":B2_12" to="B2B1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B2_13" to="B2C2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B2_13" to="B2C2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":B2_15" to="B2B3" fromLane="0" toLane="1" via=":B2_19_0" dir="l" state="m"/>
    <connection from=":B2_19" to="B2B3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":B3_0" to="B3A3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B3_1" to="B3B2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B3_1" to="B3B2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":B3_3" to="B3C3" fromLane="0" toLane="1" via=":B3_16_0" dir="l" state="m"/>
    <connection from=":B3_16" to="B3C3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":B3_4" to="B3B4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B3_5" to="B3A3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B3_5" to="B3A3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":B3_7" to="B3B2" fromLane="0" toLane="1" via=":B3_17_0" dir="l" state="m"/>
    <connection from=":B3_17" to="B3B2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":B3_8" to="B3C3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B3_9" to="B3B4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B3_9" to="B3B4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":B3_11" to="B3A3" fromLane="0" toLane="1" via=":B3_18_0" dir="l" state="m"/>
    <connection from=":B3_18" to="B3A3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":B3_12" to="B3B2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B3_13" to="B3C3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B3_13" to="B3C3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":B3_15" to="B3B4" fromLane="0" toLane="1" via=":B3_19_0" dir="l" state="m"/>
    <connection from=":B3_19" to="B3B4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":B4_0" to="B4A4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B4_1" to="B4B3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B4_1" to="B4B3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":B4_3" to="B4C4" fromLane="0" toLane="1" via=":B4_16_0" dir="l" state="m"/>
    <connection from=":B4_16" to="B4C4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":B4_4" to="B4B5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B4_5" to="B4A4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B4_5" to="B4A4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":B4_7" to="B4B3" fromLane="0" toLane="1" via=":B4_17_0" dir="l" state="m"/>
    <connection from=":B4_17" to="B4B3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":B4_8" to="B4C4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B4_9" to="B4B5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B4_9" to="B4B5" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":B4_11" to="B4A4" fromLane="0" toLane="1" via=":B4_18_0" dir="l" state="m"/>
    <connection from=":B4_18" to="B4A4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":B4_12" to="B4B3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B4_13" to="B4C4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B4_13" to="B4C4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":B4_15" to="B4B5" fromLane="0" toLane="1" via=":B4_19_0" dir="l" state="m"/>
    <connection from=":B4_19" to="B4B5" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":B5_0" to="B5A5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B5_1" to="B5B4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B5_1" to="B5B4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":B5_3" to="B5C5" fromLane="0" toLane="1" via=":B5_16_0" dir="l" state="m"/>
    <connection from=":B5_16" to="B5C5" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":B5_4" to="B5B6" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B5_5" to="B5A5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B5_5" to="B5A5" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":B5_7" to="B5B4" fromLane="0" toLane="1" via=":B5_17_0" dir="l" state="m"/>
    <connection from=":B5_17" to="B5B4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":B5_8" to="B5C5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B5_9" to="B5B6" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B5_9" to="B5B6" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":B5_11" to="B5A5" fromLane="0" toLane="1" via=":B5_18_0" dir="l" state="m"/>
    <connection from=":B5_18" to="B5A5" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":B5_12" to="B5B4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B5_13" to="B5C5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B5_13" to="B5C5" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":B5_15" to="B5B6" fromLane="0" toLane="1" via=":B5_19_0" dir="l" state="m"/>
    <connection from=":B5_19" to="B5B6" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":B6_0" to="B6A6" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B6_0" to="B6A6" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":B6_2" to="B6B5" fromLane="0" toLane="1" via=":B6_9_0" dir="l" state="m"/>
    <connection from=":B6_9" to="B6B5" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":B6_3" to="B6C6" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B6_3" to="B6C6" fromLane="1" toLane="1" dir="r" state="M"/>
    <connection from=":B6_5" to="B6A6" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":B6_6" to="B6B5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B6_7" to="B6C6" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B6_7" to="B6C6" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":C0_0" to="C0B0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C0_0" to="C0B0" fromLane="1" toLane="1" dir="r" state="M"/>
    <connection from=":C0_2" to="C0D0" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":C0_3" to="C0C1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C0_4" to="C0B0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C0_4" to="C0B0" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":C0_6" to="C0D0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C0_6" to="C0D0" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":C0_8" to="C0C1" fromLane="0" toLane="1" via=":C0_9_0" dir="l" state="m"/>
    <connection from=":C0_9" to="C0C1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":C1_0" to="C1B1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C1_1" to="C1C0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C1_1" to="C1C0" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":C1_3" to="C1D1" fromLane="0" toLane="1" via=":C1_16_0" dir="l" state="m"/>
    <connection from=":C1_16" to="C1D1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":C1_4" to="C1C2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C1_5" to="C1B1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C1_5" to="C1B1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":C1_7" to="C1C0" fromLane="0" toLane="1" via=":C1_17_0" dir="l" state="m"/>
    <connection from=":C1_17" to="C1C0" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":C1_8" to="C1D1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C1_9" to="C1C2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C1_9" to="C1C2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":C1_11" to="C1B1" fromLane="0" toLane="1" via=":C1_18_0" dir="l" state="m"/>
    <connection from=":C1_18" to="C1B1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":C1_12" to="C1C0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C1_13" to="C1D1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C1_13" to="C1D1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":C1_15" to="C1C2" fromLane="0" toLane="1" via=":C1_19_0" dir="l" state="m"/>
    <connection from=":C1_19" to="C1C2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":C2_0" to="C2B2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C2_1" to="C2C1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C2_1" to="C2C1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":C2_3" to="C2D2" fromLane="0" toLane="1" via=":C2_16_0" dir="l" state="m"/>
    <connection from=":C2_16" to="C2D2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":C2_4" to="C2C3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C2_5" to="C2B2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C2_5" to="C2B2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":C2_7" to="C2C1" fromLane="0" toLane="1" via=":C2_17_0" dir="l" state="m"/>
    <connection from=":C2_17" to="C2C1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":C2_8" to="C2D2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C2_9" to="C2C3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C2_9" to="C2C3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":C2_11" to="C2B2" fromLane="0" toLane="1" via=":C2_18_0" dir="l" state="m"/>
    <connection from=":C2_18" to="C2B2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":C2_12" to="C2C1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C2_13" to="C2D2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C2_13" to="C2D2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":C2_15" to="C2C3" fromLane="0" toLane="1" via=":C2_19_0" dir="l" state="m"/>
    <connection from=":C2_19" to="C2C3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":C3_0" to="C3B3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C3_1" to="C3C2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C3_1" to="C3C2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":C3_3" to="C3D3" fromLane="0" toLane="1" via=":C3_16_0" dir="l" state="m"/>
    <connection from=":C3_16" to="C3D3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":C3_4" to="C3C4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C3_5" to="C3B3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C3_5" to="C3B3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":C3_7" to="C3C2" fromLane="0" toLane="1" via=":C3_17_0" dir="l" state="m"/>
    <connection from=":C3_17" to="C3C2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":C3_8" to="C3D3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C3_9" to="C3C4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C3_9" to="C3C4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":C3_11" to="C3B3" fromLane="0" toLane="1" via=":C3_18_0" dir="l" state="m"/>
    <connection from=":C3_18" to="C3B3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":C3_12" to="C3C2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C3_13" to="C3D3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C3_13" to="C3D3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":C3_15" to="C3C4" fromLane="0" toLane="1" via=":C3_19_0" dir="l" state="m"/>
    <connection from=":C3_19" to="C3C4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":C4_0" to="C4B4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C4_1" to="C4C3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C4_1" to="C4C3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":C4_3" to="C4D4" fromLane="0" toLane="1" via=":C4_16_0" dir="l" state="m"/>
    <connection from=":C4_16" to="C4D4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":C4_4" to="C4C5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C4_5" to="C4B4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C4_5" to="C4B4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":C4_7" to="C4C3" fromLane="0" toLane="1" via=":C4_17_0" dir="l" state="m"/>
    <connection from=":C4_17" to="C4C3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":C4_8" to="C4D4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C4_9" to="C4C5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C4_9" to="C4C5" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":C4_11" to="C4B4" fromLane="0" toLane="1" via=":C4_18_0" dir="l" state="m"/>
    <connection from=":C4_18" to="C4B4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":C4_12" to="C4C3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C4_13" to="C4D4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C4_13" to="C4D4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":C4_15" to="C4C5" fromLane="0" toLane="1" via=":C4_19_0" dir="l" state="m"/>
    <connection from=":C4_19" to="C4C5" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":C5_0" to="C5B5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C5_1" to="C5C4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C5_1" to="C5C4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":C5_3" to="C5D5" fromLane="0" toLane="1" via=":C5_16_0" dir="l" state="m"/>
    <connection from=":C5_16" to="C5D5" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":C5_4" to="C5C6" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C5_5" to="C5B5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C5_5" to="C5B5" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":C5_7" to="C5C4" fromLane="0" toLane="1" via=":C5_17_0" dir="l" state="m"/>
    <connection from=":C5_17" to="C5C4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":C5_8" to="C5D5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C5_9" to="C5C6" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C5_9" to="C5C6" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":C5_11" to="C5B5" fromLane="0" toLane="1" via=":C5_18_0" dir="l" state="m"/>
    <connection from=":C5_18" to="C5B5" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":C5_12" to="C5C4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C5_13" to="C5D5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C5_13" to="C5D5" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":C5_15" to="C5C6" fromLane="0" toLane="1" via=":C5_19_0" dir="l" state="m"/>
    <connection from=":C5_19" to="C5C6" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":C6_0" to="C6B6" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C6_0" to="C6B6" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":C6_2" to="C6C5" fromLane="0" toLane="1" via=":C6_9_0" dir="l" state="m"/>
    <connection from=":C6_9" to="C6C5" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":C6_3" to="C6D6" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C6_3" to="C6D6" fromLane="1" toLane="1" dir="r" state="M"/>
    <connection from=":C6_5" to="C6B6" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":C6_6" to="C6C5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C6_7" to="C6D6" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C6_7" to="C6D6" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":D0_0" to="D0C0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D0_0" to="D0C0" fromLane="1" toLane="1" dir="r" state="M"/>
    <connection from=":D0_2" to="D0E0" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":D0_3" to="D0D1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D0_4" to="D0C0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D0_4" to="D0C0" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":D0_6" to="D0E0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D0_6" to="D0E0" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":D0_8" to="D0D1" fromLane="0" toLane="1" via=":D0_9_0" dir="l" state="m"/>
    <connection from=":D0_9" to="D0D1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":D1_0" to="D1C1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D1_1" to="D1D0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D1_1" to="D1D0" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":D1_3" to="D1E1" fromLane="0" toLane="1" via=":D1_16_0" dir="l" state="m"/>
    <connection from=":D1_16" to="D1E1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":D1_4" to="D1D2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D1_5" to="D1C1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D1_5" to="D1C1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":D1_7" to="D1D0" fromLane="0" toLane="1" via=":D1_17_0" dir="l" state="m"/>
    <connection from=":D1_17" to="D1D0" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":D1_8" to="D1E1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D1_9" to="D1D2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D1_9" to="D1D2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":D1_11" to="D1C1" fromLane="0" toLane="1" via=":D1_18_0" dir="l" state="m"/>
    <connection from=":D1_18" to="D1C1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":D1_12" to="D1D0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D1_13" to="D1E1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D1_13" to="D1E1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":D1_15" to="D1D2" fromLane="0" toLane="1" via=":D1_19_0" dir="l" state="m"/>
    <connection from=":D1_19" to="D1D2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":D2_0" to="D2C2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D2_1" to="D2D1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D2_1" to="D2D1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":D2_3" to="D2E2" fromLane="0" toLane="1" via=":D2_16_0" dir="l" state="m"/>
    <connection from=":D2_16" to="D2E2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":D2_4" to="D2D3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D2_5" to="D2C2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D2_5" to="D2C2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":D2_7" to="D2D1" fromLane="0" toLane="1" via=":D2_17_0" dir="l" state="m"/>
    <connection from=":D2_17" to="D2D1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":D2_8" to="D2E2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D2_9" to="D2D3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D2_9" to="D2D3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":D2_11" to="D2C2" fromLane="0" toLane="1" via=":D2_18_0" dir="l" state="m"/>
    <connection from=":D2_18" to="D2C2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":D2_12" to="D2D1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D2_13" to="D2E2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D2_13" to="D2E2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":D2_15" to="D2D3" fromLane="0" toLane="1" via=":D2_19_0" dir="l" state="m"/>
    <connection from=":D2_19" to="D2D3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":D3_0" to="D3C3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D3_1" to="D3D2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D3_1" to="D3D2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":D3_3" to="D3E3" fromLane="0" toLane="1" via=":D3_16_0" dir="l" state="m"/>
    <connection from=":D3_16" to="D3E3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":D3_4" to="D3D4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D3_5" to="D3C3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D3_5" to="D3C3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":D3_7" to="D3D2" fromLane="0" toLane="1" via=":D3_17_0" dir="l" state="m"/>
    <connection from=":D3_17" to="D3D2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":D3_8" to="D3E3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D3_9" to="D3D4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D3_9" to="D3D4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":D3_11" to="D3C3" fromLane="0" toLane="1" via=":D3_18_0" dir="l" state="m"/>
    <connection from=":D3_18" to="D3C3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":D3_12" to="D3D2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D3_13" to="D3E3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D3_13" to="D3E3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":D3_15" to="D3D4" fromLane="0" toLane="1" via=":D3_19_0" dir="l" state="m"/>
    <connection from=":D3_19" to="D3D4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":D4_0" to="D4C4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D4_1" to="D4D3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D4_1" to="D4D3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":D4_3" to="D4E4" fromLane="0" toLane="1" via=":D4_16_0" dir="l" state="m"/>
    <connection from=":D4_16" to="D4E4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":D4_4" to="D4D5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D4_5" to="D4C4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D4_5" to="D4C4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":D4_7" to="D4D3" fromLane="0" toLane="1" via=":D4_17_0" dir="l" state="m"/>
    <connection from=":D4_17" to="D4D3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":D4_8" to="D4E4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D4_9" to="D4D5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D4_9" to="D4D5" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":D4_11" to="D4C4" fromLane="0" toLane="1" via=":D4_18_0" dir="l" state="m"/>
    <connection from=":D4_18" to="D4C4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":D4_12" to="D4D3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D4_13" to="D4E4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D4_13" to="D4E4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":D4_15" to="D4D5" fromLane="0" toLane="1" via=":D4_19_0" dir="l" state="m"/>
    <connection from=":D4_19" to="D4D5" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":D5_0" to="D5C5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D5_1" to="D5D4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D5_1" to="D5D4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":D5_3" to="D5E5" fromLane="0" toLane="1" via=":D5_16_0" dir="l" state="m"/>
    <connection from=":D5_16" to="D5E5" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":D5_4" to="D5D6" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D5_5" to="D5C5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D5_5" to="D5C5" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":D5_7" to="D5D4" fromLane="0" toLane="1" via=":D5_17_0" dir="l" state="m"/>
    <connection from=":D5_17" to="D5D4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":D5_8" to="D5E5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D5_9" to="D5D6" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D5_9" to="D5D6" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":D5_11" to="D5C5" fromLane="0" toLane="1" via=":D5_18_0" dir="l" state="m"/>
    <connection from=":D5_18" to="D5C5" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":D5_12" to="D5D4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D5_13" to="D5E5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D5_13" to="D5E5" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":D5_15" to="D5D6" fromLane="0" toLane="1" via=":D5_19_0" dir="l" state="m"/>
    <connection from=":D5_19" to="D5D6" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":D6_0" to="D6C6" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D6_0" to="D6C6" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":D6_2" to="D6D5" fromLane="0" toLane="1" via=":D6_9_0" dir="l" state="m"/>
    <connection from=":D6_9" to="D6D5" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":D6_3" to="D6E6" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D6_3" to="D6E6" fromLane="1" toLane="1" dir="r" state="M"/>
    <connection from=":D6_5" to="D6C6" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":D6_6" to="D6D5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D6_7" to="D6E6" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D6_7" to="D6E6" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":E0_0" to="E0D0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E0_0" to="E0D0" fromLane="1" toLane="1" dir="r" state="M"/>
    <connection from=":E0_2" to="E0F0" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":E0_3" to="E0E1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E0_4" to="E0D0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E0_4" to="E0D0" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":E0_6" to="E0F0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E0_6" to="E0F0" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":E0_8" to="E0E1" fromLane="0" toLane="1" via=":E0_9_0" dir="l" state="m"/>
    <connection from=":E0_9" to="E0E1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":E1_0" to="E1D1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E1_1" to="E1E0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E1_1" to="E1E0" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":E1_3" to="E1F1" fromLane="0" toLane="1" via=":E1_16_0" dir="l" state="m"/>
    <connection from=":E1_16" to="E1F1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":E1_4" to="E1E2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E1_5" to="E1D1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E1_5" to="E1D1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":E1_7" to="E1E0" fromLane="0" toLane="1" via=":E1_17_0" dir="l" state="m"/>
    <connection from=":E1_17" to="E1E0" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":E1_8" to="E1F1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E1_9" to="E1E2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E1_9" to="E1E2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":E1_11" to="E1D1" fromLane="0" toLane="1" via=":E1_18_0" dir="l" state="m"/>
    <connection from=":E1_18" to="E1D1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":E1_12" to="E1E0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E1_13" to="E1F1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E1_13" to="E1F1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":E1_15" to="E1E2" fromLane="0" toLane="1" via=":E1_19_0" dir="l" state="m"/>
    <connection from=":E1_19" to="E1E2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":E2_0" to="E2D2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E2_1" to="E2E1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E2_1" to="E2E1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":E2_3" to="E2F2" fromLane="0" toLane="1" via=":E2_16_0" dir="l" state="m"/>
    <connection from=":E2_16" to="E2F2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":E2_4" to="E2E3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E2_5" to="E2D2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E2_5" to="E2D2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":E2_7" to="E2E1" fromLane="0" toLane="1" via=":E2_17_0" dir="l" state="m"/>
    <connection from=":E2_17" to="E2E1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":E2_8" to="E2F2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E2_9" to="E2E3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E2_9" to="E2E3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":E2_11" to="E2D2" fromLane="0" toLane="1" via=":E2_18_0" dir="l" state="m"/>
    <connection from=":E2_18" to="E2D2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":E2_12" to="E2E1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E2_13" to="E2F2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E2_13" to="E2F2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":E2_15" to="E2E3" fromLane="0" toLane="1" via=":E2_19_0" dir="l" state="m"/>
    <connection from=":E2_19" to="E2E3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":E3_0" to="E3D3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E3_1" to="E3E2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E3_1" to="E3E2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":E3_3" to="E3F3" fromLane="0" toLane="1" via=":E3_16_0" dir="l" state="m"/>
    <connection from=":E3_16" to="E3F3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":E3_4" to="E3E4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E3_5" to="E3D3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E3_5" to="E3D3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":E3_7" to="E3E2" fromLane="0" toLane="1" via=":E3_17_0" dir="l" state="m"/>
    <connection from=":E3_17" to="E3E2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":E3_8" to="E3F3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E3_9" to="E3E4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E3_9" to="E3E4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":E3_11" to="E3D3" fromLane="0" toLane="1" via=":E3_18_0" dir="l" state="m"/>
    <connection from=":E3_18" to="E3D3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":E3_12" to="E3E2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E3_13" to="E3F3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E3_13" to="E3F3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":E3_15" to="E3E4" fromLane="0" toLane="1" via=":E3_19_0" dir="l" state="m"/>
    <connection from=":E3_19" to="E3E4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":E4_0" to="E4D4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E4_1" to="E4E3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E4_1" to="E4E3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":E4_3" to="E4F4" fromLane="0" toLane="1" via=":E4_16_0" dir="l" state="m"/>
    <connection from=":E4_16" to="E4F4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":E4_4" to="E4E5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E4_5" to="E4D4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E4_5" to="E4D4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":E4_7" to="E4E3" fromLane="0" toLane="1" via=":E4_17_0" dir="l" state="m"/>
    <connection from=":E4_17" to="E4E3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":E4_8" to="E4F4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E4_9" to="E4E5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E4_9" to="E4E5" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":E4_11" to="E4D4" fromLane="0" toLane="1" via=":E4_18_0" dir="l" state="m"/>
    <connection from=":E4_18" to="E4D4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":E4_12" to="E4E3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E4_13" to="E4F4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E4_13" to="E4F4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":E4_15" to="E4E5" fromLane="0" toLane="1" via=":E4_19_0" dir="l" state="m"/>
    <connection from=":E4_19" to="E4E5" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":E5_0" to="E5D5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E5_1" to="E5E4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E5_1" to="E5E4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":E5_3" to="E5F5" fromLane="0" toLane="1" via=":E5_16_0" dir="l" state="m"/>
    <connection from=":E5_16" to="E5F5" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":E5_4" to="E5E6" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E5_5" to="E5D5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E5_5" to="E5D5" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":E5_7" to="E5E4" fromLane="0" toLane="1" via=":E5_17_0" dir="l" state="m"/>
    <connection from=":E5_17" to="E5E4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":E5_8" to="E5F5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E5_9" to="E5E6" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E5_9" to="E5E6" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":E5_11" to="E5D5" fromLane="0" toLane="1" via=":E5_18_0" dir="l" state="m"/>
    <connection from=":E5_18" to="E5D5" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":E5_12" to="E5E4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E5_13" to="E5F5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E5_13" to="E5F5" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":E5_15" to="E5E6" fromLane="0" toLane="1" via=":E5_19_0" dir="l" state="m"/>
    <connection from=":E5_19" to="E5E6" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":E6_0" to="E6D6" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E6_0" to="E6D6" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":E6_2" to="E6E5" fromLane="0" toLane="1" via=":E6_9_0" dir="l" state="m"/>
    <connection from=":E6_9" to="E6E5" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":E6_3" to="E6F6" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E6_3" to="E6F6" fromLane="1" toLane="1" dir="r" state="M"/>
    <connection from=":E6_5" to="E6D6" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":E6_6" to="E6E5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E6_7" to="E6F6" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E6_7" to="E6F6" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":F0_0" to="F0E0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":F0_0" to="F0E0" fromLane="1" toLane="1" dir="r" state="M"/>
    <connection from=":F0_2" to="F0G0" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":F0_3" to="F0F1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":F0_4" to="F0E0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":F0_4" to="F0E0" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":F0_6" to="F0G0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":F0_6" to="F0G0" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":F0_8" to="F0F1" fromLane="0" toLane="1" via=":F0_9_0" dir="l" state="m"/>
    <connection from=":F0_9" to="F0F1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":F1_0" to="F1E1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":F1_1" to="F1F0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":F1_1" to="F1F0" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":F1_3" to="F1G1" fromLane="0" toLane="1" via=":F1_16_0" dir="l" state="m"/>
    <connection from=":F1_16" to="F1G1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":F1_4" to="F1F2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":F1_5" to="F1E1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":F1_5" to="F1E1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":F1_7" to="F1F0" fromLane="0" toLane="1" via=":F1_17_0" dir="l" state="m"/>
    <connection from=":F1_17" to="F1F0" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":F1_8" to="F1G1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":F1_9" to="F1F2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":F1_9" to="F1F2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":F1_11" to="F1E1" fromLane="0" toLane="1" via=":F1_18_0" dir="l" state="m"/>
    <connection from=":F1_18" to="F1E1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":F1_12" to="F1F0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":F1_13" to="F1G1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":F1_13" to="F1G1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":F1_15" to="F1F2" fromLane="0" toLane="1" via=":F1_19_0" dir="l" state="m"/>
    <connection from=":F1_19" to="F1F2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":F2_0" to="F2E2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":F2_1" to="F2F1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":F2_1" to="F2F1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":F2_3" to="F2G2" fromLane="0" toLane="1" via=":F2_16_0" dir="l" state="m"/>
    <connection from=":F2_16" to="F2G2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":F2_4" to="F2F3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":F2_5" to="F2E2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":F2_5" to="F2E2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":F2_7" to="F2F1" fromLane="0" toLane="1" via=":F2_17_0" dir="l" state="m"/>
    <connection from=":F2_17" to="F2F1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":F2_8" to="F2G2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":F2_9" to="F2F3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":F2_9" to="F2F3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":F2_11" to="F2E2" fromLane="0" toLane="1" via=":F2_18_0" dir="l" state="m"/>
    <connection from=":F2_18" to="F2E2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":F2_12" to="F2F1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":F2_13" to="F2G2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":F2_13" to="F2G2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":F2_15" to="F2F3" fromLane="0" toLane="1" via=":F2_19_0" dir="l" state="m"/>
    <connection from=":F2_19" to="F2F3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":F3_0" to="F3E3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":F3_1" to="F3F2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":F3_1" to="F3F2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":F3_3" to="F3G3" fromLane="0" toLane="1" via=":F3_16_0" dir="l" state="m"/>
    <connection from=":F3_16" to="F3G3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":F3_4" to="F3F4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":F3_5" to="F3E3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":F3_5" to="F3E3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":F3_7" to="F3F2" fromLane="0" toLane="1" via=":F3_17_0" dir="l" state="m"/>
    <connection from=":F3_17" to="F3F2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":F3_8" to="F3G3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":F3_9" to="F3F4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":F3_9" to="F3F4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":F3_11" to="F3E3" fromLane="0" toLane="1" via=":F3_18_0" dir="l" state="m"/>
    <connection from=":F3_18" to="F3E3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":F3_12" to="F3F2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":F3_13" to="F3G3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":F3_13" to="F3G3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":F3_15" to="F3F4" fromLane="0" toLane="1" via=":F3_19_0" dir="l" state="m"/>
    <connection from=":F3_19" to="F3F4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":F4_0" to="F4E4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":F4_1" to="F4F3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":F4_1" to="F4F3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":F4_3" to="F4G4" fromLane="0" toLane="1" via=":F4_16_0" dir="l" state="m"/>
    <connection from=":F4_16" to="F4G4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":F4_4" to="F4F5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":F4_5" to="F4E4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":F4_5" to="F4E4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":F4_7" to="F4F3" fromLane="0" toLane="1" via=":F4_17_0" dir="l" state="m"/>
    <connection from=":F4_17" to="F4F3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":F4_8" to="F4G4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":F4_9" to="F4F5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":F4_9" to="F4F5" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":F4_11" to="F4E4" fromLane="0" toLane="1" via=":F4_18_0" dir="l" state="m"/>
    <connection from=":F4_18" to="F4E4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":F4_12" to="F4F3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":F4_13" to="F4G4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":F4_13" to="F4G4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":F4_15" to="F4F5" fromLane="0" toLane="1" via=":F4_19_0" dir="l" state="m"/>
    <connection from=":F4_19" to="F4F5" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":F5_0" to="F5E5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":F5_1" to="F5F4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":F5_1" to="F5F4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":F5_3" to="F5G5" fromLane="0" toLane="1" via=":F5_16_0" dir="l" state="m"/>
    <connection from=":F5_16" to="F5G5" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":F5_4" to="F5F6" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":F5_5" to="F5E5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":F5_5" to="F5E5" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":F5_7" to="F5F4" fromLane="0" toLane="1" via=":F5_17_0" dir="l" state="m"/>
    <connection from=":F5_17" to="F5F4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":F5_8" to="F5G5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":F5_9" to="F5F6" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":F5_9" to="F5F6" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":F5_11" to="F5E5" fromLane="0" toLane="1" via=":F5_18_0" dir="l" state="m"/>
    <connection from=":F5_18" to="F5E5" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":F5_12" to="F5F4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":F5_13" to="F5G5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":F5_13" to="F5G5" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":F5_15" to="F5F6" fromLane="0" toLane="1" via=":F5_19_0" dir="l" state="m"/>
    <connection from=":F5_19" to="F5F6" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":F6_0" to="F6E6" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":F6_0" to="F6E6" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":F6_2" to="F6F5" fromLane="0" toLane="1" via=":F6_9_0" dir="l" state="m"/>
    <connection from=":F6_9" to="F6F5" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":F6_3" to="F6G6" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":F6_3" to="F6G6" fromLane="1" toLane="1" dir="r" state="M"/>
    <connection from=":F6_5" to="F6E6" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":F6_6" to="F6F5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":F6_7" to="F6G6" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":F6_7" to="F6G6" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":G0_0" to="G0F0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":G0_0" to="G0F0" fromLane="1" toLane="1" dir="r" state="M"/>
    <connection from=":G0_2" to="G0G1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":G0_2" to="G0G1" fromLane="1" toLane="1" dir="l" state="M"/>
    <connection from=":G1_0" to="G1F1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":G1_1" to="G1G0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":G1_1" to="G1G0" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":G1_3" to="G1G2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":G1_3" to="G1G2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":G1_5" to="G1F1" fromLane="0" toLane="1" via=":G1_9_0" dir="l" state="m"/>
    <connection from=":G1_9" to="G1F1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":G1_6" to="G1G0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":G1_6" to="G1G0" fromLane="1" toLane="1" dir="r" state="M"/>
    <connection from=":G1_8" to="G1G2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":G2_0" to="G2F2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":G2_1" to="G2G1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":G2_1" to="G2G1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":G2_3" to="G2G3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":G2_3" to="G2G3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":G2_5" to="G2F2" fromLane="0" toLane="1" via=":G2_9_0" dir="l" state="m"/>
    <connection from=":G2_9" to="G2F2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":G2_6" to="G2G1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":G2_6" to="G2G1" fromLane="1" toLane="1" dir="r" state="M"/>
    <connection from=":G2_8" to="G2G3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":G3_0" to="G3F3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":G3_1" to="G3G2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":G3_1" to="G3G2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":G3_3" to="G3G4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":G3_3" to="G3G4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":G3_5" to="G3F3" fromLane="0" toLane="1" via=":G3_9_0" dir="l" state="m"/>
    <connection from=":G3_9" to="G3F3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":G3_6" to="G3G2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":G3_6" to="G3G2" fromLane="1" toLane="1" dir="r" state="M"/>
    <connection from=":G3_8" to="G3G4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":G4_0" to="G4F4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":G4_1" to="G4G3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":G4_1" to="G4G3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":G4_3" to="G4G5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":G4_3" to="G4G5" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":G4_5" to="G4F4" fromLane="0" toLane="1" via=":G4_9_0" dir="l" state="m"/>
    <connection from=":G4_9" to="G4F4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":G4_6" to="G4G3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":G4_6" to="G4G3" fromLane="1" toLane="1" dir="r" state="M"/>
    <connection from=":G4_8" to="G4G5" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":G5_0" to="G5F5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":G5_1" to="G5G4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":G5_1" to="G5G4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":G5_3" to="G5G6" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":G5_3" to="G5G6" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":G5_5" to="G5F5" fromLane="0" toLane="1" via=":G5_9_0" dir="l" state="m"/>
    <connection from=":G5_9" to="G5F5" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":G5_6" to="G5G4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":G5_6" to="G5G4" fromLane="1" toLane="1" dir="r" state="M"/>
    <connection from=":G5_8" to="G5G6" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":G6_0" to="G6F6" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":G6_0" to="G6F6" fromLane="1" toLane="1" dir="l" state="M"/>
    <connection from=":G6_2" to="G6G5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":G6_2" to="G6G5" fromLane="1" toLane="1" dir="r" state="M"/>

</net>
