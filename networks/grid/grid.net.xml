<?xml version="1.0" encoding="UTF-8"?>

<!-- generated on 2026-12-21T05:18:09.142414+00:00 by Eclipse SUMO netgenerate 1.28.0
<netgenerateConfiguration xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/netgenerateConfiguration.xsd">

    <grid_network>
        <grid value="true"/>
        <grid.number value="6"/>
        <grid.length value="250"/>
    </grid_network>

    <output>
        <output-file value="grid.net.xml"/>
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

    <location netOffset="0.00,0.00" convBoundary="0.00,0.00,1250.00,1250.00" origBoundary="0.00,0.00,1250.00,1250.00" projParameter="!"/>

    <edge id=":A0_0" function="internal">
        <lane id=":A0_0_0" index="0" speed="8.96" length="18.06" shape="-4.80,6.40 -4.10,1.50 -2.00,-2.00 1.50,-4.10 6.40,-4.80"/>
        <lane id=":A0_0_1" index="1" speed="7.66" length="12.90" shape="-1.60,6.40 -1.10,2.90 0.40,0.40 2.90,-1.10 6.40,-1.60"/>
    </edge>
    <edge id=":A0_2" function="internal">
        <lane id=":A0_2_0" index="0" speed="3.90" length="2.58" shape="6.40,4.80 5.70,4.90 5.20,5.20 4.90,5.70 4.80,6.40"/>
        <lane id=":A0_2_1" index="1" speed="6.08" length="7.74" shape="6.40,1.60 4.30,1.90 2.80,2.80 1.90,4.30 1.60,6.40"/>
    </edge>
    <edge id=":A1_0" function="internal">
        <lane id=":A1_0_0" index="0" speed="13.89" length="20.80" shape="-4.80,260.40 -4.80,239.60"/>
        <lane id=":A1_0_1" index="1" speed="13.89" length="20.80" shape="-1.60,260.40 -1.60,239.60"/>
    </edge>
    <edge id=":A1_2" function="internal">
        <lane id=":A1_2_0" index="0" speed="9.26" length="5.01" shape="-1.60,260.40 -0.89,255.44"/>
    </edge>
    <edge id=":A1_9" function="internal">
        <lane id=":A1_9_0" index="0" speed="9.26" length="14.34" shape="-0.89,255.44 -0.85,255.15 1.40,251.40 5.15,249.15 10.40,248.40"/>
    </edge>
    <edge id=":A1_3" function="internal">
        <lane id=":A1_3_0" index="0" speed="6.51" length="9.03" shape="10.40,254.80 7.95,255.15 6.20,256.20 5.15,257.95 4.80,260.40"/>
        <lane id=":A1_3_1" index="1" speed="8.00" length="14.19" shape="10.40,251.60 6.55,252.15 3.80,253.80 2.15,256.55 1.60,260.40"/>
    </edge>
    <edge id=":A1_5" function="internal">
        <lane id=":A1_5_0" index="0" speed="9.26" length="19.35" shape="10.40,251.60 5.15,250.85 1.40,248.60 -0.85,244.85 -1.60,239.60"/>
    </edge>
    <edge id=":A1_6" function="internal">
        <lane id=":A1_6_0" index="0" speed="6.51" length="9.03" shape="4.80,239.60 5.15,242.05 6.20,243.80 7.95,244.85 10.40,245.20"/>
    </edge>
    <edge id=":A1_7" function="internal">
        <lane id=":A1_7_0" index="0" speed="13.89" length="20.80" shape="4.80,239.60 4.80,260.40"/>
        <lane id=":A1_7_1" index="1" speed="13.89" length="20.80" shape="1.60,239.60 1.60,260.40"/>
    </edge>
    <edge id=":A2_0" function="internal">
        <lane id=":A2_0_0" index="0" speed="13.89" length="20.80" shape="-4.80,510.40 -4.80,489.60"/>
        <lane id=":A2_0_1" index="1" speed="13.89" length="20.80" shape="-1.60,510.40 -1.60,489.60"/>
    </edge>
    <edge id=":A2_2" function="internal">
        <lane id=":A2_2_0" index="0" speed="9.26" length="5.01" shape="-1.60,510.40 -0.89,505.44"/>
    </edge>
    <edge id=":A2_9" function="internal">
        <lane id=":A2_9_0" index="0" speed="9.26" length="14.34" shape="-0.89,505.44 -0.85,505.15 1.40,501.40 5.15,499.15 10.40,498.40"/>
    </edge>
    <edge id=":A2_3" function="internal">
        <lane id=":A2_3_0" index="0" speed="6.51" length="9.03" shape="10.40,504.80 7.95,505.15 6.20,506.20 5.15,507.95 4.80,510.40"/>
        <lane id=":A2_3_1" index="1" speed="8.00" length="14.19" shape="10.40,501.60 6.55,502.15 3.80,503.80 2.15,506.55 1.60,510.40"/>
    </edge>
    <edge id=":A2_5" function="internal">
        <lane id=":A2_5_0" index="0" speed="9.26" length="19.35" shape="10.40,501.60 5.15,500.85 1.40,498.60 -0.85,494.85 -1.60,489.60"/>
    </edge>
    <edge id=":A2_6" function="internal">
        <lane id=":A2_6_0" index="0" speed="6.51" length="9.03" shape="4.80,489.60 5.15,492.05 6.20,493.80 7.95,494.85 10.40,495.20"/>
    </edge>
    <edge id=":A2_7" function="internal">
        <lane id=":A2_7_0" index="0" speed="13.89" length="20.80" shape="4.80,489.60 4.80,510.40"/>
        <lane id=":A2_7_1" index="1" speed="13.89" length="20.80" shape="1.60,489.60 1.60,510.40"/>
    </edge>
    <edge id=":A3_0" function="internal">
        <lane id=":A3_0_0" index="0" speed="13.89" length="20.80" shape="-4.80,760.40 -4.80,739.60"/>
        <lane id=":A3_0_1" index="1" speed="13.89" length="20.80" shape="-1.60,760.40 -1.60,739.60"/>
    </edge>
    <edge id=":A3_2" function="internal">
        <lane id=":A3_2_0" index="0" speed="9.26" length="5.01" shape="-1.60,760.40 -0.89,755.44"/>
    </edge>
    <edge id=":A3_9" function="internal">
        <lane id=":A3_9_0" index="0" speed="9.26" length="14.34" shape="-0.89,755.44 -0.85,755.15 1.40,751.40 5.15,749.15 10.40,748.40"/>
    </edge>
    <edge id=":A3_3" function="internal">
        <lane id=":A3_3_0" index="0" speed="6.51" length="9.03" shape="10.40,754.80 7.95,755.15 6.20,756.20 5.15,757.95 4.80,760.40"/>
        <lane id=":A3_3_1" index="1" speed="8.00" length="14.19" shape="10.40,751.60 6.55,752.15 3.80,753.80 2.15,756.55 1.60,760.40"/>
    </edge>
    <edge id=":A3_5" function="internal">
        <lane id=":A3_5_0" index="0" speed="9.26" length="19.35" shape="10.40,751.60 5.15,750.85 1.40,748.60 -0.85,744.85 -1.60,739.60"/>
    </edge>
    <edge id=":A3_6" function="internal">
        <lane id=":A3_6_0" index="0" speed="6.51" length="9.03" shape="4.80,739.60 5.15,742.05 6.20,743.80 7.95,744.85 10.40,745.20"/>
    </edge>
    <edge id=":A3_7" function="internal">
        <lane id=":A3_7_0" index="0" speed="13.89" length="20.80" shape="4.80,739.60 4.80,760.40"/>
        <lane id=":A3_7_1" index="1" speed="13.89" length="20.80" shape="1.60,739.60 1.60,760.40"/>
    </edge>
    <edge id=":A4_0" function="internal">
        <lane id=":A4_0_0" index="0" speed="13.89" length="20.80" shape="-4.80,1010.40 -4.80,989.60"/>
        <lane id=":A4_0_1" index="1" speed="13.89" length="20.80" shape="-1.60,1010.40 -1.60,989.60"/>
    </edge>
    <edge id=":A4_2" function="internal">
        <lane id=":A4_2_0" index="0" speed="9.26" length="5.01" shape="-1.60,1010.40 -0.89,1005.44"/>
    </edge>
    <edge id=":A4_9" function="internal">
        <lane id=":A4_9_0" index="0" speed="9.26" length="14.34" shape="-0.89,1005.44 -0.85,1005.15 1.40,1001.40 5.15,999.15 10.40,998.40"/>
    </edge>
    <edge id=":A4_3" function="internal">
        <lane id=":A4_3_0" index="0" speed="6.51" length="9.03" shape="10.40,1004.80 7.95,1005.15 6.20,1006.20 5.15,1007.95 4.80,1010.40"/>
        <lane id=":A4_3_1" index="1" speed="8.00" length="14.19" shape="10.40,1001.60 6.55,1002.15 3.80,1003.80 2.15,1006.55 1.60,1010.40"/>
    </edge>
    <edge id=":A4_5" function="internal">
        <lane id=":A4_5_0" index="0" speed="9.26" length="19.35" shape="10.40,1001.60 5.15,1000.85 1.40,998.60 -0.85,994.85 -1.60,989.60"/>
    </edge>
    <edge id=":A4_6" function="internal">
        <lane id=":A4_6_0" index="0" speed="6.51" length="9.03" shape="4.80,989.60 5.15,992.05 6.20,993.80 7.95,994.85 10.40,995.20"/>
    </edge>
    <edge id=":A4_7" function="internal">
        <lane id=":A4_7_0" index="0" speed="13.89" length="20.80" shape="4.80,989.60 4.80,1010.40"/>
        <lane id=":A4_7_1" index="1" speed="13.89" length="20.80" shape="1.60,989.60 1.60,1010.40"/>
    </edge>
    <edge id=":A5_0" function="internal">
        <lane id=":A5_0_0" index="0" speed="8.96" length="18.06" shape="6.40,1254.80 1.50,1254.10 -2.00,1252.00 -4.10,1248.50 -4.80,1243.60"/>
        <lane id=":A5_0_1" index="1" speed="7.66" length="12.90" shape="6.40,1251.60 2.90,1251.10 0.40,1249.60 -1.10,1247.10 -1.60,1243.60"/>
    </edge>
    <edge id=":A5_2" function="internal">
        <lane id=":A5_2_0" index="0" speed="3.90" length="2.58" shape="4.80,1243.60 4.90,1244.30 5.20,1244.80 5.70,1245.10 6.40,1245.20"/>
        <lane id=":A5_2_1" index="1" speed="6.08" length="7.74" shape="1.60,1243.60 1.90,1245.70 2.80,1247.20 4.30,1248.10 6.40,1248.40"/>
    </edge>
    <edge id=":B0_0" function="internal">
        <lane id=":B0_0_0" index="0" speed="6.51" length="9.03" shape="245.20,10.40 244.85,7.95 243.80,6.20 242.05,5.15 239.60,4.80"/>
        <lane id=":B0_0_1" index="1" speed="8.00" length="14.19" shape="248.40,10.40 247.85,6.55 246.20,3.80 243.45,2.15 239.60,1.60"/>
    </edge>
    <edge id=":B0_2" function="internal">
        <lane id=":B0_2_0" index="0" speed="9.26" length="19.35" shape="248.40,10.40 249.15,5.15 251.40,1.40 255.15,-0.85 260.40,-1.60"/>
    </edge>
    <edge id=":B0_3" function="internal">
        <lane id=":B0_3_0" index="0" speed="6.51" length="9.03" shape="260.40,4.80 257.95,5.15 256.20,6.20 255.15,7.95 254.80,10.40"/>
    </edge>
    <edge id=":B0_4" function="internal">
        <lane id=":B0_4_0" index="0" speed="13.89" length="20.80" shape="260.40,4.80 239.60,4.80"/>
        <lane id=":B0_4_1" index="1" speed="13.89" length="20.80" shape="260.40,1.60 239.60,1.60"/>
    </edge>
    <edge id=":B0_6" function="internal">
        <lane id=":B0_6_0" index="0" speed="13.89" length="20.80" shape="239.60,-4.80 260.40,-4.80"/>
        <lane id=":B0_6_1" index="1" speed="13.89" length="20.80" shape="239.60,-1.60 260.40,-1.60"/>
    </edge>
    <edge id=":B0_8" function="internal">
        <lane id=":B0_8_0" index="0" speed="9.26" length="5.01" shape="239.60,-1.60 244.56,-0.89"/>
    </edge>
    <edge id=":B0_9" function="internal">
        <lane id=":B0_9_0" index="0" speed="9.26" length="14.34" shape="244.56,-0.89 244.85,-0.85 248.60,1.40 250.85,5.15 251.60,10.40"/>
    </edge>
    <edge id=":B1_0" function="internal">
        <lane id=":B1_0_0" index="0" speed="6.51" length="9.03" shape="245.20,260.40 244.85,257.95 243.80,256.20 242.05,255.15 239.60,254.80"/>
    </edge>
    <edge id=":B1_1" function="internal">
        <lane id=":B1_1_0" index="0" speed="13.89" length="20.80" shape="245.20,260.40 245.20,239.60"/>
        <lane id=":B1_1_1" index="1" speed="13.89" length="20.80" shape="248.40,260.40 248.40,239.60"/>
    </edge>
    <edge id=":B1_3" function="internal">
        <lane id=":B1_3_0" index="0" speed="9.26" length="5.01" shape="248.40,260.40 249.11,255.44"/>
    </edge>
    <edge id=":B1_16" function="internal">
        <lane id=":B1_16_0" index="0" speed="9.26" length="14.34" shape="249.11,255.44 249.15,255.15 251.40,251.40 255.15,249.15 260.40,248.40"/>
    </edge>
    <edge id=":B1_4" function="internal">
        <lane id=":B1_4_0" index="0" speed="6.51" length="9.03" shape="260.40,254.80 257.95,255.15 256.20,256.20 255.15,257.95 254.80,260.40"/>
    </edge>
    <edge id=":B1_5" function="internal">
        <lane id=":B1_5_0" index="0" speed="13.89" length="20.80" shape="260.40,254.80 239.60,254.80"/>
        <lane id=":B1_5_1" index="1" speed="13.89" length="20.80" shape="260.40,251.60 239.60,251.60"/>
    </edge>
    <edge id=":B1_7" function="internal">
        <lane id=":B1_7_0" index="0" speed="9.26" length="5.01" shape="260.40,251.60 255.44,250.89"/>
    </edge>
    <edge id=":B1_17" function="internal">
        <lane id=":B1_17_0" index="0" speed="9.26" length="14.34" shape="255.44,250.89 255.15,250.85 251.40,248.60 249.15,244.85 248.40,239.60"/>
    </edge>
    <edge id=":B1_8" function="internal">
        <lane id=":B1_8_0" index="0" speed="6.51" length="9.03" shape="254.80,239.60 255.15,242.05 256.20,243.80 257.95,244.85 260.40,245.20"/>
    </edge>
    <edge id=":B1_9" function="internal">
        <lane id=":B1_9_0" index="0" speed="13.89" length="20.80" shape="254.80,239.60 254.80,260.40"/>
        <lane id=":B1_9_1" index="1" speed="13.89" length="20.80" shape="251.60,239.60 251.60,260.40"/>
    </edge>
    <edge id=":B1_11" function="internal">
        <lane id=":B1_11_0" index="0" speed="9.26" length="5.01" shape="251.60,239.60 250.89,244.56"/>
    </edge>
    <edge id=":B1_18" function="internal">
        <lane id=":B1_18_0" index="0" speed="9.26" length="14.34" shape="250.89,244.56 250.85,244.85 248.60,248.60 244.85,250.85 239.60,251.60"/>
    </edge>
    <edge id=":B1_12" function="internal">
        <lane id=":B1_12_0" index="0" speed="6.51" length="9.03" shape="239.60,245.20 242.05,244.85 243.80,243.80 244.85,242.05 245.20,239.60"/>
    </edge>
    <edge id=":B1_13" function="internal">
        <lane id=":B1_13_0" index="0" speed="13.89" length="20.80" shape="239.60,245.20 260.40,245.20"/>
        <lane id=":B1_13_1" index="1" speed="13.89" length="20.80" shape="239.60,248.40 260.40,248.40"/>
    </edge>
    <edge id=":B1_15" function="internal">
        <lane id=":B1_15_0" index="0" speed="9.26" length="5.01" shape="239.60,248.40 244.56,249.11"/>
    </edge>
    <edge id=":B1_19" function="internal">
        <lane id=":B1_19_0" index="0" speed="9.26" length="14.34" shape="244.56,249.11 244.85,249.15 248.60,251.40 250.85,255.15 251.60,260.40"/>
    </edge>
    <edge id=":B2_0" function="internal">
        <lane id=":B2_0_0" index="0" speed="6.51" length="9.03" shape="245.20,510.40 244.85,507.95 243.80,506.20 242.05,505.15 239.60,504.80"/>
    </edge>
    <edge id=":B2_1" function="internal">
        <lane id=":B2_1_0" index="0" speed="13.89" length="20.80" shape="245.20,510.40 245.20,489.60"/>
        <lane id=":B2_1_1" index="1" speed="13.89" length="20.80" shape="248.40,510.40 248.40,489.60"/>
    </edge>
    <edge id=":B2_3" function="internal">
        <lane id=":B2_3_0" index="0" speed="9.26" length="5.01" shape="248.40,510.40 249.11,505.44"/>
    </edge>
    <edge id=":B2_16" function="internal">
        <lane id=":B2_16_0" index="0" speed="9.26" length="14.34" shape="249.11,505.44 249.15,505.15 251.40,501.40 255.15,499.15 260.40,498.40"/>
    </edge>
    <edge id=":B2_4" function="internal">
        <lane id=":B2_4_0" index="0" speed="6.51" length="9.03" shape="260.40,504.80 257.95,505.15 256.20,506.20 255.15,507.95 254.80,510.40"/>
    </edge>
    <edge id=":B2_5" function="internal">
        <lane id=":B2_5_0" index="0" speed="13.89" length="20.80" shape="260.40,504.80 239.60,504.80"/>
        <lane id=":B2_5_1" index="1" speed="13.89" length="20.80" shape="260.40,501.60 239.60,501.60"/>
    </edge>
    <edge id=":B2_7" function="internal">
        <lane id=":B2_7_0" index="0" speed="9.26" length="5.01" shape="260.40,501.60 255.44,500.89"/>
    </edge>
    <edge id=":B2_17" function="internal">
        <lane id=":B2_17_0" index="0" speed="9.26" length="14.34" shape="255.44,500.89 255.15,500.85 251.40,498.60 249.15,494.85 248.40,489.60"/>
    </edge>
    <edge id=":B2_8" function="internal">
        <lane id=":B2_8_0" index="0" speed="6.51" length="9.03" shape="254.80,489.60 255.15,492.05 256.20,493.80 257.95,494.85 260.40,495.20"/>
    </edge>
    <edge id=":B2_9" function="internal">
        <lane id=":B2_9_0" index="0" speed="13.89" length="20.80" shape="254.80,489.60 254.80,510.40"/>
        <lane id=":B2_9_1" index="1" speed="13.89" length="20.80" shape="251.60,489.60 251.60,510.40"/>
    </edge>
    <edge id=":B2_11" function="internal">
        <lane id=":B2_11_0" index="0" speed="9.26" length="5.01" shape="251.60,489.60 250.89,494.56"/>
    </edge>
    <edge id=":B2_18" function="internal">
        <lane id=":B2_18_0" index="0" speed="9.26" length="14.34" shape="250.89,494.56 250.85,494.85 248.60,498.60 244.85,500.85 239.60,501.60"/>
    </edge>
    <edge id=":B2_12" function="internal">
        <lane id=":B2_12_0" index="0" speed="6.51" length="9.03" shape="239.60,495.20 242.05,494.85 243.80,493.80 244.85,492.05 245.20,489.60"/>
    </edge>
    <edge id=":B2_13" function="internal">
        <lane id=":B2_13_0" index="0" speed="13.89" length="20.80" shape="239.60,495.20 260.40,495.20"/>
        <lane id=":B2_13_1" index="1" speed="13.89" length="20.80" shape="239.60,498.40 260.40,498.40"/>
    </edge>
    <edge id=":B2_15" function="internal">
        <lane id=":B2_15_0" index="0" speed="9.26" length="5.01" shape="239.60,498.40 244.56,499.11"/>
    </edge>
    <edge id=":B2_19" function="internal">
        <lane id=":B2_19_0" index="0" speed="9.26" length="14.34" shape="244.56,499.11 244.85,499.15 248.60,501.40 250.85,505.15 251.60,510.40"/>
    </edge>
    <edge id=":B3_0" function="internal">
        <lane id=":B3_0_0" index="0" speed="6.51" length="9.03" shape="245.20,760.40 244.85,757.95 243.80,756.20 242.05,755.15 239.60,754.80"/>
    </edge>
    <edge id=":B3_1" function="internal">
        <lane id=":B3_1_0" index="0" speed="13.89" length="20.80" shape="245.20,760.40 245.20,739.60"/>
        <lane id=":B3_1_1" index="1" speed="13.89" length="20.80" shape="248.40,760.40 248.40,739.60"/>
    </edge>
    <edge id=":B3_3" function="internal">
        <lane id=":B3_3_0" index="0" speed="9.26" length="5.01" shape="248.40,760.40 249.11,755.44"/>
    </edge>
    <edge id=":B3_16" function="internal">
        <lane id=":B3_16_0" index="0" speed="9.26" length="14.34" shape="249.11,755.44 249.15,755.15 251.40,751.40 255.15,749.15 260.40,748.40"/>
    </edge>
    <edge id=":B3_4" function="internal">
        <lane id=":B3_4_0" index="0" speed="6.51" length="9.03" shape="260.40,754.80 257.95,755.15 256.20,756.20 255.15,757.95 254.80,760.40"/>
    </edge>
    <edge id=":B3_5" function="internal">
        <lane id=":B3_5_0" index="0" speed="13.89" length="20.80" shape="260.40,754.80 239.60,754.80"/>
        <lane id=":B3_5_1" index="1" speed="13.89" length="20.80" shape="260.40,751.60 239.60,751.60"/>
    </edge>
    <edge id=":B3_7" function="internal">
        <lane id=":B3_7_0" index="0" speed="9.26" length="5.01" shape="260.40,751.60 255.44,750.89"/>
    </edge>
    <edge id=":B3_17" function="internal">
        <lane id=":B3_17_0" index="0" speed="9.26" length="14.34" shape="255.44,750.89 255.15,750.85 251.40,748.60 249.15,744.85 248.40,739.60"/>
    </edge>
    <edge id=":B3_8" function="internal">
        <lane id=":B3_8_0" index="0" speed="6.51" length="9.03" shape="254.80,739.60 255.15,742.05 256.20,743.80 257.95,744.85 260.40,745.20"/>
    </edge>
    <edge id=":B3_9" function="internal">
        <lane id=":B3_9_0" index="0" speed="13.89" length="20.80" shape="254.80,739.60 254.80,760.40"/>
        <lane id=":B3_9_1" index="1" speed="13.89" length="20.80" shape="251.60,739.60 251.60,760.40"/>
    </edge>
    <edge id=":B3_11" function="internal">
        <lane id=":B3_11_0" index="0" speed="9.26" length="5.01" shape="251.60,739.60 250.89,744.56"/>
    </edge>
    <edge id=":B3_18" function="internal">
        <lane id=":B3_18_0" index="0" speed="9.26" length="14.34" shape="250.89,744.56 250.85,744.85 248.60,748.60 244.85,750.85 239.60,751.60"/>
    </edge>
    <edge id=":B3_12" function="internal">
        <lane id=":B3_12_0" index="0" speed="6.51" length="9.03" shape="239.60,745.20 242.05,744.85 243.80,743.80 244.85,742.05 245.20,739.60"/>
    </edge>
    <edge id=":B3_13" function="internal">
        <lane id=":B3_13_0" index="0" speed="13.89" length="20.80" shape="239.60,745.20 260.40,745.20"/>
        <lane id=":B3_13_1" index="1" speed="13.89" length="20.80" shape="239.60,748.40 260.40,748.40"/>
    </edge>
    <edge id=":B3_15" function="internal">
        <lane id=":B3_15_0" index="0" speed="9.26" length="5.01" shape="239.60,748.40 244.56,749.11"/>
    </edge>
    <edge id=":B3_19" function="internal">
        <lane id=":B3_19_0" index="0" speed="9.26" length="14.34" shape="244.56,749.11 244.85,749.15 248.60,751.40 250.85,755.15 251.60,760.40"/>
    </edge>
    <edge id=":B4_0" function="internal">
        <lane id=":B4_0_0" index="0" speed="6.51" length="9.03" shape="245.20,1010.40 244.85,1007.95 243.80,1006.20 242.05,1005.15 239.60,1004.80"/>
    </edge>
    <edge id=":B4_1" function="internal">
        <lane id=":B4_1_0" index="0" speed="13.89" length="20.80" shape="245.20,1010.40 245.20,989.60"/>
        <lane id=":B4_1_1" index="1" speed="13.89" length="20.80" shape="248.40,1010.40 248.40,989.60"/>
    </edge>
    <edge id=":B4_3" function="internal">
        <lane id=":B4_3_0" index="0" speed="9.26" length="5.01" shape="248.40,1010.40 249.11,1005.44"/>
    </edge>
    <edge id=":B4_16" function="internal">
        <lane id=":B4_16_0" index="0" speed="9.26" length="14.34" shape="249.11,1005.44 249.15,1005.15 251.40,1001.40 255.15,999.15 260.40,998.40"/>
    </edge>
    <edge id=":B4_4" function="internal">
        <lane id=":B4_4_0" index="0" speed="6.51" length="9.03" shape="260.40,1004.80 257.95,1005.15 256.20,1006.20 255.15,1007.95 254.80,1010.40"/>
    </edge>
    <edge id=":B4_5" function="internal">
        <lane id=":B4_5_0" index="0" speed="13.89" length="20.80" shape="260.40,1004.80 239.60,1004.80"/>
        <lane id=":B4_5_1" index="1" speed="13.89" length="20.80" shape="260.40,1001.60 239.60,1001.60"/>
    </edge>
    <edge id=":B4_7" function="internal">
        <lane id=":B4_7_0" index="0" speed="9.26" length="5.01" shape="260.40,1001.60 255.44,1000.89"/>
    </edge>
    <edge id=":B4_17" function="internal">
        <lane id=":B4_17_0" index="0" speed="9.26" length="14.34" shape="255.44,1000.89 255.15,1000.85 251.40,998.60 249.15,994.85 248.40,989.60"/>
    </edge>
    <edge id=":B4_8" function="internal">
        <lane id=":B4_8_0" index="0" speed="6.51" length="9.03" shape="254.80,989.60 255.15,992.05 256.20,993.80 257.95,994.85 260.40,995.20"/>
    </edge>
    <edge id=":B4_9" function="internal">
        <lane id=":B4_9_0" index="0" speed="13.89" length="20.80" shape="254.80,989.60 254.80,1010.40"/>
        <lane id=":B4_9_1" index="1" speed="13.89" length="20.80" shape="251.60,989.60 251.60,1010.40"/>
    </edge>
    <edge id=":B4_11" function="internal">
        <lane id=":B4_11_0" index="0" speed="9.26" length="5.01" shape="251.60,989.60 250.89,994.56"/>
    </edge>
    <edge id=":B4_18" function="internal">
        <lane id=":B4_18_0" index="0" speed="9.26" length="14.34" shape="250.89,994.56 250.85,994.85 248.60,998.60 244.85,1000.85 239.60,1001.60"/>
    </edge>
    <edge id=":B4_12" function="internal">
        <lane id=":B4_12_0" index="0" speed="6.51" length="9.03" shape="239.60,995.20 242.05,994.85 243.80,993.80 244.85,992.05 245.20,989.60"/>
    </edge>
    <edge id=":B4_13" function="internal">
        <lane id=":B4_13_0" index="0" speed="13.89" length="20.80" shape="239.60,995.20 260.40,995.20"/>
        <lane id=":B4_13_1" index="1" speed="13.89" length="20.80" shape="239.60,998.40 260.40,998.40"/>
    </edge>
    <edge id=":B4_15" function="internal">
        <lane id=":B4_15_0" index="0" speed="9.26" length="5.01" shape="239.60,998.40 244.56,999.11"/>
    </edge>
    <edge id=":B4_19" function="internal">
        <lane id=":B4_19_0" index="0" speed="9.26" length="14.34" shape="244.56,999.11 244.85,999.15 248.60,1001.40 250.85,1005.15 251.60,1010.40"/>
    </edge>
    <edge id=":B5_0" function="internal">
        <lane id=":B5_0_0" index="0" speed="13.89" length="20.80" shape="260.40,1254.80 239.60,1254.80"/>
        <lane id=":B5_0_1" index="1" speed="13.89" length="20.80" shape="260.40,1251.60 239.60,1251.60"/>
    </edge>
    <edge id=":B5_2" function="internal">
        <lane id=":B5_2_0" index="0" speed="9.26" length="5.01" shape="260.40,1251.60 255.44,1250.89"/>
    </edge>
    <edge id=":B5_9" function="internal">
        <lane id=":B5_9_0" index="0" speed="9.26" length="14.34" shape="255.44,1250.89 255.15,1250.85 251.40,1248.60 249.15,1244.85 248.40,1239.60"/>
    </edge>
    <edge id=":B5_3" function="internal">
        <lane id=":B5_3_0" index="0" speed="6.51" length="9.03" shape="254.80,1239.60 255.15,1242.05 256.20,1243.80 257.95,1244.85 260.40,1245.20"/>
        <lane id=":B5_3_1" index="1" speed="8.00" length="14.19" shape="251.60,1239.60 252.15,1243.45 253.80,1246.20 256.55,1247.85 260.40,1248.40"/>
    </edge>
    <edge id=":B5_5" function="internal">
        <lane id=":B5_5_0" index="0" speed="9.26" length="19.35" shape="251.60,1239.60 250.85,1244.85 248.60,1248.60 244.85,1250.85 239.60,1251.60"/>
    </edge>
    <edge id=":B5_6" function="internal">
        <lane id=":B5_6_0" index="0" speed="6.51" length="9.03" shape="239.60,1245.20 242.05,1244.85 243.80,1243.80 244.85,1242.05 245.20,1239.60"/>
    </edge>
    <edge id=":B5_7" function="internal">
        <lane id=":B5_7_0" index="0" speed="13.89" length="20.80" shape="239.60,1245.20 260.40,1245.20"/>
        <lane id=":B5_7_1" index="1" speed="13.89" length="20.80" shape="239.60,1248.40 260.40,1248.40"/>
    </edge>
    <edge id=":C0_0" function="internal">
        <lane id=":C0_0_0" index="0" speed="6.51" length="9.03" shape="495.20,10.40 494.85,7.95 493.80,6.20 492.05,5.15 489.60,4.80"/>
        <lane id=":C0_0_1" index="1" speed="8.00" length="14.19" shape="498.40,10.40 497.85,6.55 496.20,3.80 493.45,2.15 489.60,1.60"/>
    </edge>
    <edge id=":C0_2" function="internal">
        <lane id=":C0_2_0" index="0" speed="9.26" length="19.35" shape="498.40,10.40 499.15,5.15 501.40,1.40 505.15,-0.85 510.40,-1.60"/>
    </edge>
    <edge id=":C0_3" function="internal">
        <lane id=":C0_3_0" index="0" speed="6.51" length="9.03" shape="510.40,4.80 507.95,5.15 506.20,6.20 505.15,7.95 504.80,10.40"/>
    </edge>
    <edge id=":C0_4" function="internal">
        <lane id=":C0_4_0" index="0" speed="13.89" length="20.80" shape="510.40,4.80 489.60,4.80"/>
        <lane id=":C0_4_1" index="1" speed="13.89" length="20.80" shape="510.40,1.60 489.60,1.60"/>
    </edge>
    <edge id=":C0_6" function="internal">
        <lane id=":C0_6_0" index="0" speed="13.89" length="20.80" shape="489.60,-4.80 510.40,-4.80"/>
        <lane id=":C0_6_1" index="1" speed="13.89" length="20.80" shape="489.60,-1.60 510.40,-1.60"/>
    </edge>
    <edge id=":C0_8" function="internal">
        <lane id=":C0_8_0" index="0" speed="9.26" length="5.01" shape="489.60,-1.60 494.56,-0.89"/>
    </edge>
    <edge id=":C0_9" function="internal">
        <lane id=":C0_9_0" index="0" speed="9.26" length="14.34" shape="494.56,-0.89 494.85,-0.85 498.60,1.40 500.85,5.15 501.60,10.40"/>
    </edge>
    <edge id=":C1_0" function="internal">
        <lane id=":C1_0_0" index="0" speed="6.51" length="9.03" shape="495.20,260.40 494.85,257.95 493.80,256.20 492.05,255.15 489.60,254.80"/>
    </edge>
    <edge id=":C1_1" function="internal">
        <lane id=":C1_1_0" index="0" speed="13.89" length="20.80" shape="495.20,260.40 495.20,239.60"/>
        <lane id=":C1_1_1" index="1" speed="13.89" length="20.80" shape="498.40,260.40 498.40,239.60"/>
    </edge>
    <edge id=":C1_3" function="internal">
        <lane id=":C1_3_0" index="0" speed="9.26" length="5.01" shape="498.40,260.40 499.11,255.44"/>
    </edge>
    <edge id=":C1_16" function="internal">
        <lane id=":C1_16_0" index="0" speed="9.26" length="14.34" shape="499.11,255.44 499.15,255.15 501.40,251.40 505.15,249.15 510.40,248.40"/>
    </edge>
    <edge id=":C1_4" function="internal">
        <lane id=":C1_4_0" index="0" speed="6.51" length="9.03" shape="510.40,254.80 507.95,255.15 506.20,256.20 505.15,257.95 504.80,260.40"/>
    </edge>
    <edge id=":C1_5" function="internal">
        <lane id=":C1_5_0" index="0" speed="13.89" length="20.80" shape="510.40,254.80 489.60,254.80"/>
        <lane id=":C1_5_1" index="1" speed="13.89" length="20.80" shape="510.40,251.60 489.60,251.60"/>
    </edge>
    <edge id=":C1_7" function="internal">
        <lane id=":C1_7_0" index="0" speed="9.26" length="5.01" shape="510.40,251.60 505.44,250.89"/>
    </edge>
    <edge id=":C1_17" function="internal">
        <lane id=":C1_17_0" index="0" speed="9.26" length="14.34" shape="505.44,250.89 505.15,250.85 501.40,248.60 499.15,244.85 498.40,239.60"/>
    </edge>
    <edge id=":C1_8" function="internal">
        <lane id=":C1_8_0" index="0" speed="6.51" length="9.03" shape="504.80,239.60 505.15,242.05 506.20,243.80 507.95,244.85 510.40,245.20"/>
    </edge>
    <edge id=":C1_9" function="internal">
        <lane id=":C1_9_0" index="0" speed="13.89" length="20.80" shape="504.80,239.60 504.80,260.40"/>
        <lane id=":C1_9_1" index="1" speed="13.89" length="20.80" shape="501.60,239.60 501.60,260.40"/>
    </edge>
    <edge id=":C1_11" function="internal">
        <lane id=":C1_11_0" index="0" speed="9.26" length="5.01" shape="501.60,239.60 500.89,244.56"/>
    </edge>
    <edge id=":C1_18" function="internal">
        <lane id=":C1_18_0" index="0" speed="9.26" length="14.34" shape="500.89,244.56 500.85,244.85 498.60,248.60 494.85,250.85 489.60,251.60"/>
    </edge>
    <edge id=":C1_12" function="internal">
        <lane id=":C1_12_0" index="0" speed="6.51" length="9.03" shape="489.60,245.20 492.05,244.85 493.80,243.80 494.85,242.05 495.20,239.60"/>
    </edge>
    <edge id=":C1_13" function="internal">
        <lane id=":C1_13_0" index="0" speed="13.89" length="20.80" shape="489.60,245.20 510.40,245.20"/>
        <lane id=":C1_13_1" index="1" speed="13.89" length="20.80" shape="489.60,248.40 510.40,248.40"/>
    </edge>
    <edge id=":C1_15" function="internal">
        <lane id=":C1_15_0" index="0" speed="9.26" length="5.01" shape="489.60,248.40 494.56,249.11"/>
    </edge>
    <edge id=":C1_19" function="internal">
        <lane id=":C1_19_0" index="0" speed="9.26" length="14.34" shape="494.56,249.11 494.85,249.15 498.60,251.40 500.85,255.15 501.60,260.40"/>
    </edge>
    <edge id=":C2_0" function="internal">
        <lane id=":C2_0_0" index="0" speed="6.51" length="9.03" shape="495.20,510.40 494.85,507.95 493.80,506.20 492.05,505.15 489.60,504.80"/>
    </edge>
    <edge id=":C2_1" function="internal">
        <lane id=":C2_1_0" index="0" speed="13.89" length="20.80" shape="495.20,510.40 495.20,489.60"/>
        <lane id=":C2_1_1" index="1" speed="13.89" length="20.80" shape="498.40,510.40 498.40,489.60"/>
    </edge>
    <edge id=":C2_3" function="internal">
        <lane id=":C2_3_0" index="0" speed="9.26" length="5.01" shape="498.40,510.40 499.11,505.44"/>
    </edge>
    <edge id=":C2_16" function="internal">
        <lane id=":C2_16_0" index="0" speed="9.26" length="14.34" shape="499.11,505.44 499.15,505.15 501.40,501.40 505.15,499.15 510.40,498.40"/>
    </edge>
    <edge id=":C2_4" function="internal">
        <lane id=":C2_4_0" index="0" speed="6.51" length="9.03" shape="510.40,504.80 507.95,505.15 506.20,506.20 505.15,507.95 504.80,510.40"/>
    </edge>
    <edge id=":C2_5" function="internal">
        <lane id=":C2_5_0" index="0" speed="13.89" length="20.80" shape="510.40,504.80 489.60,504.80"/>
        <lane id=":C2_5_1" index="1" speed="13.89" length="20.80" shape="510.40,501.60 489.60,501.60"/>
    </edge>
    <edge id=":C2_7" function="internal">
        <lane id=":C2_7_0" index="0" speed="9.26" length="5.01" shape="510.40,501.60 505.44,500.89"/>
    </edge>
    <edge id=":C2_17" function="internal">
        <lane id=":C2_17_0" index="0" speed="9.26" length="14.34" shape="505.44,500.89 505.15,500.85 501.40,498.60 499.15,494.85 498.40,489.60"/>
    </edge>
    <edge id=":C2_8" function="internal">
        <lane id=":C2_8_0" index="0" speed="6.51" length="9.03" shape="504.80,489.60 505.15,492.05 506.20,493.80 507.95,494.85 510.40,495.20"/>
    </edge>
    <edge id=":C2_9" function="internal">
        <lane id=":C2_9_0" index="0" speed="13.89" length="20.80" shape="504.80,489.60 504.80,510.40"/>
        <lane id=":C2_9_1" index="1" speed="13.89" length="20.80" shape="501.60,489.60 501.60,510.40"/>
    </edge>
    <edge id=":C2_11" function="internal">
        <lane id=":C2_11_0" index="0" speed="9.26" length="5.01" shape="501.60,489.60 500.89,494.56"/>
    </edge>
    <edge id=":C2_18" function="internal">
        <lane id=":C2_18_0" index="0" speed="9.26" length="14.34" shape="500.89,494.56 500.85,494.85 498.60,498.60 494.85,500.85 489.60,501.60"/>
    </edge>
    <edge id=":C2_12" function="internal">
        <lane id=":C2_12_0" index="0" speed="6.51" length="9.03" shape="489.60,495.20 492.05,494.85 493.80,493.80 494.85,492.05 495.20,489.60"/>
    </edge>
    <edge id=":C2_13" function="internal">
        <lane id=":C2_13_0" index="0" speed="13.89" length="20.80" shape="489.60,495.20 510.40,495.20"/>
        <lane id=":C2_13_1" index="1" speed="13.89" length="20.80" shape="489.60,498.40 510.40,498.40"/>
    </edge>
    <edge id=":C2_15" function="internal">
        <lane id=":C2_15_0" index="0" speed="9.26" length="5.01" shape="489.60,498.40 494.56,499.11"/>
    </edge>
    <edge id=":C2_19" function="internal">
        <lane id=":C2_19_0" index="0" speed="9.26" length="14.34" shape="494.56,499.11 494.85,499.15 498.60,501.40 500.85,505.15 501.60,510.40"/>
    </edge>
    <edge id=":C3_0" function="internal">
        <lane id=":C3_0_0" index="0" speed="6.51" length="9.03" shape="495.20,760.40 494.85,757.95 493.80,756.20 492.05,755.15 489.60,754.80"/>
    </edge>
    <edge id=":C3_1" function="internal">
        <lane id=":C3_1_0" index="0" speed="13.89" length="20.80" shape="495.20,760.40 495.20,739.60"/>
        <lane id=":C3_1_1" index="1" speed="13.89" length="20.80" shape="498.40,760.40 498.40,739.60"/>
    </edge>
    <edge id=":C3_3" function="internal">
        <lane id=":C3_3_0" index="0" speed="9.26" length="5.01" shape="498.40,760.40 499.11,755.44"/>
    </edge>
    <edge id=":C3_16" function="internal">
        <lane id=":C3_16_0" index="0" speed="9.26" length="14.34" shape="499.11,755.44 499.15,755.15 501.40,751.40 505.15,749.15 510.40,748.40"/>
    </edge>
    <edge id=":C3_4" function="internal">
        <lane id=":C3_4_0" index="0" speed="6.51" length="9.03" shape="510.40,754.80 507.95,755.15 506.20,756.20 505.15,757.95 504.80,760.40"/>
    </edge>
    <edge id=":C3_5" function="internal">
        <lane id=":C3_5_0" index="0" speed="13.89" length="20.80" shape="510.40,754.80 489.60,754.80"/>
        <lane id=":C3_5_1" index="1" speed="13.89" length="20.80" shape="510.40,751.60 489.60,751.60"/>
    </edge>
    <edge id=":C3_7" function="internal">
        <lane id=":C3_7_0" index="0" speed="9.26" length="5.01" shape="510.40,751.60 505.44,750.89"/>
    </edge>
    <edge id=":C3_17" function="internal">
        <lane id=":C3_17_0" index="0" speed="9.26" length="14.34" shape="505.44,750.89 505.15,750.85 501.40,748.60 499.15,744.85 498.40,739.60"/>
    </edge>
    <edge id=":C3_8" function="internal">
        <lane id=":C3_8_0" index="0" speed="6.51" length="9.03" shape="504.80,739.60 505.15,742.05 506.20,743.80 507.95,744.85 510.40,745.20"/>
    </edge>
    <edge id=":C3_9" function="internal">
        <lane id=":C3_9_0" index="0" speed="13.89" length="20.80" shape="504.80,739.60 504.80,760.40"/>
        <lane id=":C3_9_1" index="1" speed="13.89" length="20.80" shape="501.60,739.60 501.60,760.40"/>
    </edge>
    <edge id=":C3_11" function="internal">
        <lane id=":C3_11_0" index="0" speed="9.26" length="5.01" shape="501.60,739.60 500.89,744.56"/>
    </edge>
    <edge id=":C3_18" function="internal">
        <lane id=":C3_18_0" index="0" speed="9.26" length="14.34" shape="500.89,744.56 500.85,744.85 498.60,748.60 494.85,750.85 489.60,751.60"/>
    </edge>
    <edge id=":C3_12" function="internal">
        <lane id=":C3_12_0" index="0" speed="6.51" length="9.03" shape="489.60,745.20 492.05,744.85 493.80,743.80 494.85,742.05 495.20,739.60"/>
    </edge>
    <edge id=":C3_13" function="internal">
        <lane id=":C3_13_0" index="0" speed="13.89" length="20.80" shape="489.60,745.20 510.40,745.20"/>
        <lane id=":C3_13_1" index="1" speed="13.89" length="20.80" shape="489.60,748.40 510.40,748.40"/>
    </edge>
    <edge id=":C3_15" function="internal">
        <lane id=":C3_15_0" index="0" speed="9.26" length="5.01" shape="489.60,748.40 494.56,749.11"/>
    </edge>
    <edge id=":C3_19" function="internal">
        <lane id=":C3_19_0" index="0" speed="9.26" length="14.34" shape="494.56,749.11 494.85,749.15 498.60,751.40 500.85,755.15 501.60,760.40"/>
    </edge>
    <edge id=":C4_0" function="internal">
        <lane id=":C4_0_0" index="0" speed="6.51" length="9.03" shape="495.20,1010.40 494.85,1007.95 493.80,1006.20 492.05,1005.15 489.60,1004.80"/>
    </edge>
    <edge id=":C4_1" function="internal">
        <lane id=":C4_1_0" index="0" speed="13.89" length="20.80" shape="495.20,1010.40 495.20,989.60"/>
        <lane id=":C4_1_1" index="1" speed="13.89" length="20.80" shape="498.40,1010.40 498.40,989.60"/>
    </edge>
    <edge id=":C4_3" function="internal">
        <lane id=":C4_3_0" index="0" speed="9.26" length="5.01" shape="498.40,1010.40 499.11,1005.44"/>
    </edge>
    <edge id=":C4_16" function="internal">
        <lane id=":C4_16_0" index="0" speed="9.26" length="14.34" shape="499.11,1005.44 499.15,1005.15 501.40,1001.40 505.15,999.15 510.40,998.40"/>
    </edge>
    <edge id=":C4_4" function="internal">
        <lane id=":C4_4_0" index="0" speed="6.51" length="9.03" shape="510.40,1004.80 507.95,1005.15 506.20,1006.20 505.15,1007.95 504.80,1010.40"/>
    </edge>
    <edge id=":C4_5" function="internal">
        <lane id=":C4_5_0" index="0" speed="13.89" length="20.80" shape="510.40,1004.80 489.60,1004.80"/>
        <lane id=":C4_5_1" index="1" speed="13.89" length="20.80" shape="510.40,1001.60 489.60,1001.60"/>
    </edge>
    <edge id=":C4_7" function="internal">
        <lane id=":C4_7_0" index="0" speed="9.26" length="5.01" shape="510.40,1001.60 505.44,1000.89"/>
    </edge>
    <edge id=":C4_17" function="internal">
        <lane id=":C4_17_0" index="0" speed="9.26" length="14.34" shape="505.44,1000.89 505.15,1000.85 501.40,998.60 499.15,994.85 498.40,989.60"/>
    </edge>
    <edge id=":C4_8" function="internal">
        <lane id=":C4_8_0" index="0" speed="6.51" length="9.03" shape="504.80,989.60 505.15,992.05 506.20,993.80 507.95,994.85 510.40,995.20"/>
    </edge>
    <edge id=":C4_9" function="internal">
        <lane id=":C4_9_0" index="0" speed="13.89" length="20.80" shape="504.80,989.60 504.80,1010.40"/>
        <lane id=":C4_9_1" index="1" speed="13.89" length="20.80" shape="501.60,989.60 501.60,1010.40"/>
    </edge>
    <edge id=":C4_11" function="internal">
        <lane id=":C4_11_0" index="0" speed="9.26" length="5.01" shape="501.60,989.60 500.89,994.56"/>
    </edge>
    <edge id=":C4_18" function="internal">
        <lane id=":C4_18_0" index="0" speed="9.26" length="14.34" shape="500.89,994.56 500.85,994.85 498.60,998.60 494.85,1000.85 489.60,1001.60"/>
    </edge>
    <edge id=":C4_12" function="internal">
        <lane id=":C4_12_0" index="0" speed="6.51" length="9.03" shape="489.60,995.20 492.05,994.85 493.80,993.80 494.85,992.05 495.20,989.60"/>
    </edge>
    <edge id=":C4_13" function="internal">
        <lane id=":C4_13_0" index="0" speed="13.89" length="20.80" shape="489.60,995.20 510.40,995.20"/>
        <lane id=":C4_13_1" index="1" speed="13.89" length="20.80" shape="489.60,998.40 510.40,998.40"/>
    </edge>
    <edge id=":C4_15" function="internal">
        <lane id=":C4_15_0" index="0" speed="9.26" length="5.01" shape="489.60,998.40 494.56,999.11"/>
    </edge>
    <edge id=":C4_19" function="internal">
        <lane id=":C4_19_0" index="0" speed="9.26" length="14.34" shape="494.56,999.11 494.85,999.15 498.60,1001.40 500.85,1005.15 501.60,1010.40"/>
    </edge>
    <edge id=":C5_0" function="internal">
        <lane id=":C5_0_0" index="0" speed="13.89" length="20.80" shape="510.40,1254.80 489.60,1254.80"/>
        <lane id=":C5_0_1" index="1" speed="13.89" length="20.80" shape="510.40,1251.60 489.60,1251.60"/>
    </edge>
    <edge id=":C5_2" function="internal">
        <lane id=":C5_2_0" index="0" speed="9.26" length="5.01" shape="510.40,1251.60 505.44,1250.89"/>
    </edge>
    <edge id=":C5_9" function="internal">
        <lane id=":C5_9_0" index="0" speed="9.26" length="14.34" shape="505.44,1250.89 505.15,1250.85 501.40,1248.60 499.15,1244.85 498.40,1239.60"/>
    </edge>
    <edge id=":C5_3" function="internal">
        <lane id=":C5_3_0" index="0" speed="6.51" length="9.03" shape="504.80,1239.60 505.15,1242.05 506.20,1243.80 507.95,1244.85 510.40,1245.20"/>
        <lane id=":C5_3_1" index="1" speed="8.00" length="14.19" shape="501.60,1239.60 502.15,1243.45 503.80,1246.20 506.55,1247.85 510.40,1248.40"/>
    </edge>
    <edge id=":C5_5" function="internal">
        <lane id=":C5_5_0" index="0" speed="9.26" length="19.35" shape="501.60,1239.60 500.85,1244.85 498.60,1248.60 494.85,1250.85 489.60,1251.60"/>
    </edge>
    <edge id=":C5_6" function="internal">
        <lane id=":C5_6_0" index="0" speed="6.51" length="9.03" shape="489.60,1245.20 492.05,1244.85 493.80,1243.80 494.85,1242.05 495.20,1239.60"/>
    </edge>
    <edge id=":C5_7" function="internal">
        <lane id=":C5_7_0" index="0" speed="13.89" length="20.80" shape="489.60,1245.20 510.40,1245.20"/>
        <lane id=":C5_7_1" index="1" speed="13.89" length="20.80" shape="489.60,1248.40 510.40,1248.40"/>
    </edge>
    <edge id=":D0_0" function="internal">
        <lane id=":D0_0_0" index="0" speed="6.51" length="9.03" shape="745.20,10.40 744.85,7.95 743.80,6.20 742.05,5.15 739.60,4.80"/>
        <lane id=":D0_0_1" index="1" speed="8.00" length="14.19" shape="748.40,10.40 747.85,6.55 746.20,3.80 743.45,2.15 739.60,1.60"/>
    </edge>
    <edge id=":D0_2" function="internal">
        <lane id=":D0_2_0" index="0" speed="9.26" length="19.35" shape="748.40,10.40 749.15,5.15 751.40,1.40 755.15,-0.85 760.40,-1.60"/>
    </edge>
    <edge id=":D0_3" function="internal">
        <lane id=":D0_3_0" index="0" speed="6.51" length="9.03" shape="760.40,4.80 757.95,5.15 756.20,6.20 755.15,7.95 754.80,10.40"/>
    </edge>
    <edge id=":D0_4" function="internal">
        <lane id=":D0_4_0" index="0" speed="13.89" length="20.80" shape="760.40,4.80 739.60,4.80"/>
        <lane id=":D0_4_1" index="1" speed="13.89" length="20.80" shape="760.40,1.60 739.60,1.60"/>
    </edge>
    <edge id=":D0_6" function="internal">
        <lane id=":D0_6_0" index="0" speed="13.89" length="20.80" shape="739.60,-4.80 760.40,-4.80"/>
        <lane id=":D0_6_1" index="1" speed="13.89" length="20.80" shape="739.60,-1.60 760.40,-1.60"/>
    </edge>
    <edge id=":D0_8" function="internal">
        <lane id=":D0_8_0" index="0" speed="9.26" length="5.01" shape="739.60,-1.60 744.56,-0.89"/>
    </edge>
    <edge id=":D0_9" function="internal">
        <lane id=":D0_9_0" index="0" speed="9.26" length="14.34" shape="744.56,-0.89 744.85,-0.85 748.60,1.40 750.85,5.15 751.60,10.40"/>
    </edge>
    <edge id=":D1_0" function="internal">
        <lane id=":D1_0_0" index="0" speed="6.51" length="9.03" shape="745.20,260.40 744.85,257.95 743.80,256.20 742.05,255.15 739.60,254.80"/>
    </edge>
    <edge id=":D1_1" function="internal">
        <lane id=":D1_1_0" index="0" speed="13.89" length="20.80" shape="745.20,260.40 745.20,239.60"/>
        <lane id=":D1_1_1" index="1" speed="13.89" length="20.80" shape="748.40,260.40 748.40,239.60"/>
    </edge>
    <edge id=":D1_3" function="internal">
        <lane id=":D1_3_0" index="0" speed="9.26" length="5.01" shape="748.40,260.40 749.11,255.44"/>
    </edge>
    <edge id=":D1_16" function="internal">
        <lane id=":D1_16_0" index="0" speed="9.26" length="14.34" shape="749.11,255.44 749.15,255.15 751.40,251.40 755.15,249.15 760.40,248.40"/>
    </edge>
    <edge id=":D1_4" function="internal">
        <lane id=":D1_4_0" index="0" speed="6.51" length="9.03" shape="760.40,254.80 757.95,255.15 756.20,256.20 755.15,257.95 754.80,260.40"/>
    </edge>
    <edge id=":D1_5" function="internal">
        <lane id=":D1_5_0" index="0" speed="13.89" length="20.80" shape="760.40,254.80 739.60,254.80"/>
        <lane id=":D1_5_1" index="1" speed="13.89" length="20.80" shape="760.40,251.60 739.60,251.60"/>
    </edge>
    <edge id=":D1_7" function="internal">
        <lane id=":D1_7_0" index="0" speed="9.26" length="5.01" shape="760.40,251.60 755.44,250.89"/>
    </edge>
    <edge id=":D1_17" function="internal">
        <lane id=":D1_17_0" index="0" speed="9.26" length="14.34" shape="755.44,250.89 755.15,250.85 751.40,248.60 749.15,244.85 748.40,239.60"/>
    </edge>
    <edge id=":D1_8" function="internal">
        <lane id=":D1_8_0" index="0" speed="6.51" length="9.03" shape="754.80,239.60 755.15,242.05 756.20,243.80 757.95,244.85 760.40,245.20"/>
    </edge>
    <edge id=":D1_9" function="internal">
        <lane id=":D1_9_0" index="0" speed="13.89" length="20.80" shape="754.80,239.60 754.80,260.40"/>
        <lane id=":D1_9_1" index="1" speed="13.89" length="20.80" shape="751.60,239.60 751.60,260.40"/>
    </edge>
    <edge id=":D1_11" function="internal">
        <lane id=":D1_11_0" index="0" speed="9.26" length="5.01" shape="751.60,239.60 750.89,244.56"/>
    </edge>
    <edge id=":D1_18" function="internal">
        <lane id=":D1_18_0" index="0" speed="9.26" length="14.34" shape="750.89,244.56 750.85,244.85 748.60,248.60 744.85,250.85 739.60,251.60"/>
    </edge>
    <edge id=":D1_12" function="internal">
        <lane id=":D1_12_0" index="0" speed="6.51" length="9.03" shape="739.60,245.20 742.05,244.85 743.80,243.80 744.85,242.05 745.20,239.60"/>
    </edge>
    <edge id=":D1_13" function="internal">
        <lane id=":D1_13_0" index="0" speed="13.89" length="20.80" shape="739.60,245.20 760.40,245.20"/>
        <lane id=":D1_13_1" index="1" speed="13.89" length="20.80" shape="739.60,248.40 760.40,248.40"/>
    </edge>
    <edge id=":D1_15" function="internal">
        <lane id=":D1_15_0" index="0" speed="9.26" length="5.01" shape="739.60,248.40 744.56,249.11"/>
    </edge>
    <edge id=":D1_19" function="internal">
        <lane id=":D1_19_0" index="0" speed="9.26" length="14.34" shape="744.56,249.11 744.85,249.15 748.60,251.40 750.85,255.15 751.60,260.40"/>
    </edge>
    <edge id=":D2_0" function="internal">
        <lane id=":D2_0_0" index="0" speed="6.51" length="9.03" shape="745.20,510.40 744.85,507.95 743.80,506.20 742.05,505.15 739.60,504.80"/>
    </edge>
    <edge id=":D2_1" function="internal">
        <lane id=":D2_1_0" index="0" speed="13.89" length="20.80" shape="745.20,510.40 745.20,489.60"/>
        <lane id=":D2_1_1" index="1" speed="13.89" length="20.80" shape="748.40,510.40 748.40,489.60"/>
    </edge>
    <edge id=":D2_3" function="internal">
        <lane id=":D2_3_0" index="0" speed="9.26" length="5.01" shape="748.40,510.40 749.11,505.44"/>
    </edge>
    <edge id=":D2_16" function="internal">
        <lane id=":D2_16_0" index="0" speed="9.26" length="14.34" shape="749.11,505.44 749.15,505.15 751.40,501.40 755.15,499.15 760.40,498.40"/>
    </edge>
    <edge id=":D2_4" function="internal">
        <lane id=":D2_4_0" index="0" speed="6.51" length="9.03" shape="760.40,504.80 757.95,505.15 756.20,506.20 755.15,507.95 754.80,510.40"/>
    </edge>
    <edge id=":D2_5" function="internal">
        <lane id=":D2_5_0" index="0" speed="13.89" length="20.80" shape="760.40,504.80 739.60,504.80"/>
        <lane id=":D2_5_1" index="1" speed="13.89" length="20.80" shape="760.40,501.60 739.60,501.60"/>
    </edge>
    <edge id=":D2_7" function="internal">
        <lane id=":D2_7_0" index="0" speed="9.26" length="5.01" shape="760.40,501.60 755.44,500.89"/>
    </edge>
    <edge id=":D2_17" function="internal">
        <lane id=":D2_17_0" index="0" speed="9.26" length="14.34" shape="755.44,500.89 755.15,500.85 751.40,498.60 749.15,494.85 748.40,489.60"/>
    </edge>
    <edge id=":D2_8" function="internal">
        <lane id=":D2_8_0" index="0" speed="6.51" length="9.03" shape="754.80,489.60 755.15,492.05 756.20,493.80 757.95,494.85 760.40,495.20"/>
    </edge>
    <edge id=":D2_9" function="internal">
        <lane id=":D2_9_0" index="0" speed="13.89" length="20.80" shape="754.80,489.60 754.80,510.40"/>
        <lane id=":D2_9_1" index="1" speed="13.89" length="20.80" shape="751.60,489.60 751.60,510.40"/>
    </edge>
    <edge id=":D2_11" function="internal">
        <lane id=":D2_11_0" index="0" speed="9.26" length="5.01" shape="751.60,489.60 750.89,494.56"/>
    </edge>
    <edge id=":D2_18" function="internal">
        <lane id=":D2_18_0" index="0" speed="9.26" length="14.34" shape="750.89,494.56 750.85,494.85 748.60,498.60 744.85,500.85 739.60,501.60"/>
    </edge>
    <edge id=":D2_12" function="internal">
        <lane id=":D2_12_0" index="0" speed="6.51" length="9.03" shape="739.60,495.20 742.05,494.85 743.80,493.80 744.85,492.05 745.20,489.60"/>
    </edge>
    <edge id=":D2_13" function="internal">
        <lane id=":D2_13_0" index="0" speed="13.89" length="20.80" shape="739.60,495.20 760.40,495.20"/>
        <lane id=":D2_13_1" index="1" speed="13.89" length="20.80" shape="739.60,498.40 760.40,498.40"/>
    </edge>
    <edge id=":D2_15" function="internal">
        <lane id=":D2_15_0" index="0" speed="9.26" length="5.01" shape="739.60,498.40 744.56,499.11"/>
    </edge>
    <edge id=":D2_19" function="internal">
        <lane id=":D2_19_0" index="0" speed="9.26" length="14.34" shape="744.56,499.11 744.85,499.15 748.60,501.40 750.85,505.15 751.60,510.40"/>
    </edge>
    <edge id=":D3_0" function="internal">
        <lane id=":D3_0_0" index="0" speed="6.51" length="9.03" shape="745.20,760.40 744.85,757.95 743.80,756.20 742.05,755.15 739.60,754.80"/>
    </edge>
    <edge id=":D3_1" function="internal">
        <lane id=":D3_1_0" index="0" speed="13.89" length="20.80" shape="745.20,760.40 745.20,739.60"/>
        <lane id=":D3_1_1" index="1" speed="13.89" length="20.80" shape="748.40,760.40 748.40,739.60"/>
    </edge>
    <edge id=":D3_3" function="internal">
        <lane id=":D3_3_0" index="0" speed="9.26" length="5.01" shape="748.40,760.40 749.11,755.44"/>
    </edge>
    <edge id=":D3_16" function="internal">
        <lane id=":D3_16_0" index="0" speed="9.26" length="14.34" shape="749.11,755.44 749.15,755.15 751.40,751.40 755.15,749.15 760.40,748.40"/>
    </edge>
    <edge id=":D3_4" function="internal">
        <lane id=":D3_4_0" index="0" speed="6.51" length="9.03" shape="760.40,754.80 757.95,755.15 756.20,756.20 755.15,757.95 754.80,760.40"/>
    </edge>
    <edge id=":D3_5" function="internal">
        <lane id=":D3_5_0" index="0" speed="13.89" length="20.80" shape="760.40,754.80 739.60,754.80"/>
        <lane id=":D3_5_1" index="1" speed="13.89" length="20.80" shape="760.40,751.60 739.60,751.60"/>
    </edge>
    <edge id=":D3_7" function="internal">
        <lane id=":D3_7_0" index="0" speed="9.26" length="5.01" shape="760.40,751.60 755.44,750.89"/>
    </edge>
    <edge id=":D3_17" function="internal">
        <lane id=":D3_17_0" index="0" speed="9.26" length="14.34" shape="755.44,750.89 755.15,750.85 751.40,748.60 749.15,744.85 748.40,739.60"/>
    </edge>
    <edge id=":D3_8" function="internal">
        <lane id=":D3_8_0" index="0" speed="6.51" length="9.03" shape="754.80,739.60 755.15,742.05 756.20,743.80 757.95,744.85 760.40,745.20"/>
    </edge>
    <edge id=":D3_9" function="internal">
        <lane id=":D3_9_0" index="0" speed="13.89" length="20.80" shape="754.80,739.60 754.80,760.40"/>
        <lane id=":D3_9_1" index="1" speed="13.89" length="20.80" shape="751.60,739.60 751.60,760.40"/>
    </edge>
    <edge id=":D3_11" function="internal">
        <lane id=":D3_11_0" index="0" speed="9.26" length="5.01" shape="751.60,739.60 750.89,744.56"/>
    </edge>
    <edge id=":D3_18" function="internal">
        <lane id=":D3_18_0" index="0" speed="9.26" length="14.34" shape="750.89,744.56 750.85,744.85 748.60,748.60 744.85,750.85 739.60,751.60"/>
    </edge>
    <edge id=":D3_12" function="internal">
        <lane id=":D3_12_0" index="0" speed="6.51" length="9.03" shape="739.60,745.20 742.05,744.85 743.80,743.80 744.85,742.05 745.20,739.60"/>
    </edge>
    <edge id=":D3_13" function="internal">
        <lane id=":D3_13_0" index="0" speed="13.89" length="20.80" shape="739.60,745.20 760.40,745.20"/>
        <lane id=":D3_13_1" index="1" speed="13.89" length="20.80" shape="739.60,748.40 760.40,748.40"/>
    </edge>
    <edge id=":D3_15" function="internal">
        <lane id=":D3_15_0" index="0" speed="9.26" length="5.01" shape="739.60,748.40 744.56,749.11"/>
    </edge>
    <edge id=":D3_19" function="internal">
        <lane id=":D3_19_0" index="0" speed="9.26" length="14.34" shape="744.56,749.11 744.85,749.15 748.60,751.40 750.85,755.15 751.60,760.40"/>
    </edge>
    <edge id=":D4_0" function="internal">
        <lane id=":D4_0_0" index="0" speed="6.51" length="9.03" shape="745.20,1010.40 744.85,1007.95 743.80,1006.20 742.05,1005.15 739.60,1004.80"/>
    </edge>
    <edge id=":D4_1" function="internal">
        <lane id=":D4_1_0" index="0" speed="13.89" length="20.80" shape="745.20,1010.40 745.20,989.60"/>
        <lane id=":D4_1_1" index="1" speed="13.89" length="20.80" shape="748.40,1010.40 748.40,989.60"/>
    </edge>
    <edge id=":D4_3" function="internal">
        <lane id=":D4_3_0" index="0" speed="9.26" length="5.01" shape="748.40,1010.40 749.11,1005.44"/>
    </edge>
    <edge id=":D4_16" function="internal">
        <lane id=":D4_16_0" index="0" speed="9.26" length="14.34" shape="749.11,1005.44 749.15,1005.15 751.40,1001.40 755.15,999.15 760.40,998.40"/>
    </edge>
    <edge id=":D4_4" function="internal">
        <lane id=":D4_4_0" index="0" speed="6.51" length="9.03" shape="760.40,1004.80 757.95,1005.15 756.20,1006.20 755.15,1007.95 754.80,1010.40"/>
    </edge>
    <edge id=":D4_5" function="internal">
        <lane id=":D4_5_0" index="0" speed="13.89" length="20.80" shape="760.40,1004.80 739.60,1004.80"/>
        <lane id=":D4_5_1" index="1" speed="13.89" length="20.80" shape="760.40,1001.60 739.60,1001.60"/>
    </edge>
    <edge id=":D4_7" function="internal">
        <lane id=":D4_7_0" index="0" speed="9.26" length="5.01" shape="760.40,1001.60 755.44,1000.89"/>
    </edge>
    <edge id=":D4_17" function="internal">
        <lane id=":D4_17_0" index="0" speed="9.26" length="14.34" shape="755.44,1000.89 755.15,1000.85 751.40,998.60 749.15,994.85 748.40,989.60"/>
    </edge>
    <edge id=":D4_8" function="internal">
        <lane id=":D4_8_0" index="0" speed="6.51" length="9.03" shape="754.80,989.60 755.15,992.05 756.20,993.80 757.95,994.85 760.40,995.20"/>
    </edge>
    <edge id=":D4_9" function="internal">
        <lane id=":D4_9_0" index="0" speed="13.89" length="20.80" shape="754.80,989.60 754.80,1010.40"/>
        <lane id=":D4_9_1" index="1" speed="13.89" length="20.80" shape="751.60,989.60 751.60,1010.40"/>
    </edge>
    <edge id=":D4_11" function="internal">
        <lane id=":D4_11_0" index="0" speed="9.26" length="5.01" shape="751.60,989.60 750.89,994.56"/>
    </edge>
    <edge id=":D4_18" function="internal">
        <lane id=":D4_18_0" index="0" speed="9.26" length="14.34" shape="750.89,994.56 750.85,994.85 748.60,998.60 744.85,1000.85 739.60,1001.60"/>
    </edge>
    <edge id=":D4_12" function="internal">
        <lane id=":D4_12_0" index="0" speed="6.51" length="9.03" shape="739.60,995.20 742.05,994.85 743.80,993.80 744.85,992.05 745.20,989.60"/>
    </edge>
    <edge id=":D4_13" function="internal">
        <lane id=":D4_13_0" index="0" speed="13.89" length="20.80" shape="739.60,995.20 760.40,995.20"/>
        <lane id=":D4_13_1" index="1" speed="13.89" length="20.80" shape="739.60,998.40 760.40,998.40"/>
    </edge>
    <edge id=":D4_15" function="internal">
        <lane id=":D4_15_0" index="0" speed="9.26" length="5.01" shape="739.60,998.40 744.56,999.11"/>
    </edge>
    <edge id=":D4_19" function="internal">
        <lane id=":D4_19_0" index="0" speed="9.26" length="14.34" shape="744.56,999.11 744.85,999.15 748.60,1001.40 750.85,1005.15 751.60,1010.40"/>
    </edge>
    <edge id=":D5_0" function="internal">
        <lane id=":D5_0_0" index="0" speed="13.89" length="20.80" shape="760.40,1254.80 739.60,1254.80"/>
        <lane id=":D5_0_1" index="1" speed="13.89" length="20.80" shape="760.40,1251.60 739.60,1251.60"/>
    </edge>
    <edge id=":D5_2" function="internal">
        <lane id=":D5_2_0" index="0" speed="9.26" length="5.01" shape="760.40,1251.60 755.44,1250.89"/>
    </edge>
    <edge id=":D5_9" function="internal">
        <lane id=":D5_9_0" index="0" speed="9.26" length="14.34" shape="755.44,1250.89 755.15,1250.85 751.40,1248.60 749.15,1244.85 748.40,1239.60"/>
    </edge>
    <edge id=":D5_3" function="internal">
        <lane id=":D5_3_0" index="0" speed="6.51" length="9.03" shape="754.80,1239.60 755.15,1242.05 756.20,1243.80 757.95,1244.85 760.40,1245.20"/>
        <lane id=":D5_3_1" index="1" speed="8.00" length="14.19" shape="751.60,1239.60 752.15,1243.45 753.80,1246.20 756.55,1247.85 760.40,1248.40"/>
    </edge>
    <edge id=":D5_5" function="internal">
        <lane id=":D5_5_0" index="0" speed="9.26" length="19.35" shape="751.60,1239.60 750.85,1244.85 748.60,1248.60 744.85,1250.85 739.60,1251.60"/>
    </edge>
    <edge id=":D5_6" function="internal">
        <lane id=":D5_6_0" index="0" speed="6.51" length="9.03" shape="739.60,1245.20 742.05,1244.85 743.80,1243.80 744.85,1242.05 745.20,1239.60"/>
    </edge>
    <edge id=":D5_7" function="internal">
        <lane id=":D5_7_0" index="0" speed="13.89" length="20.80" shape="739.60,1245.20 760.40,1245.20"/>
        <lane id=":D5_7_1" index="1" speed="13.89" length="20.80" shape="739.60,1248.40 760.40,1248.40"/>
    </edge>
    <edge id=":E0_0" function="internal">
        <lane id=":E0_0_0" index="0" speed="6.51" length="9.03" shape="995.20,10.40 994.85,7.95 993.80,6.20 992.05,5.15 989.60,4.80"/>
        <lane id=":E0_0_1" index="1" speed="8.00" length="14.19" shape="998.40,10.40 997.85,6.55 996.20,3.80 993.45,2.15 989.60,1.60"/>
    </edge>
    <edge id=":E0_2" function="internal">
        <lane id=":E0_2_0" index="0" speed="9.26" length="19.35" shape="998.40,10.40 999.15,5.15 1001.40,1.40 1005.15,-0.85 1010.40,-1.60"/>
    </edge>
    <edge id=":E0_3" function="internal">
        <lane id=":E0_3_0" index="0" speed="6.51" length="9.03" shape="1010.40,4.80 1007.95,5.15 1006.20,6.20 1005.15,7.95 1004.80,10.40"/>
    </edge>
    <edge id=":E0_4" function="internal">
        <lane id=":E0_4_0" index="0" speed="13.89" length="20.80" shape="1010.40,4.80 989.60,4.80"/>
        <lane id=":E0_4_1" index="1" speed="13.89" length="20.80" shape="1010.40,1.60 989.60,1.60"/>
    </edge>
    <edge id=":E0_6" function="internal">
        <lane id=":E0_6_0" index="0" speed="13.89" length="20.80" shape="989.60,-4.80 1010.40,-4.80"/>
        <lane id=":E0_6_1" index="1" speed="13.89" length="20.80" shape="989.60,-1.60 1010.40,-1.60"/>
    </edge>
    <edge id=":E0_8" function="internal">
        <lane id=":E0_8_0" index="0" speed="9.26" length="5.01" shape="989.60,-1.60 994.56,-0.89"/>
    </edge>
    <edge id=":E0_9" function="internal">
        <lane id=":E0_9_0" index="0" speed="9.26" length="14.34" shape="994.56,-0.89 994.85,-0.85 998.60,1.40 1000.85,5.15 1001.60,10.40"/>
    </edge>
    <edge id=":E1_0" function="internal">
        <lane id=":E1_0_0" index="0" speed="6.51" length="9.03" shape="995.20,260.40 994.85,257.95 993.80,256.20 992.05,255.15 989.60,254.80"/>
    </edge>
    <edge id=":E1_1" function="internal">
        <lane id=":E1_1_0" index="0" speed="13.89" length="20.80" shape="995.20,260.40 995.20,239.60"/>
        <lane id=":E1_1_1" index="1" speed="13.89" length="20.80" shape="998.40,260.40 998.40,239.60"/>
    </edge>
    <edge id=":E1_3" function="internal">
        <lane id=":E1_3_0" index="0" speed="9.26" length="5.01" shape="998.40,260.40 999.11,255.44"/>
    </edge>
    <edge id=":E1_16" function="internal">
        <lane id=":E1_16_0" index="0" speed="9.26" length="14.34" shape="999.11,255.44 999.15,255.15 1001.40,251.40 1005.15,249.15 1010.40,248.40"/>
    </edge>
    <edge id=":E1_4" function="internal">
        <lane id=":E1_4_0" index="0" speed="6.51" length="9.03" shape="1010.40,254.80 1007.95,255.15 1006.20,256.20 1005.15,257.95 1004.80,260.40"/>
    </edge>
    <edge id=":E1_5" function="internal">
        <lane id=":E1_5_0" index="0" speed="13.89" length="20.80" shape="1010.40,254.80 989.60,254.80"/>
        <lane id=":E1_5_1" index="1" speed="13.89" length="20.80" shape="1010.40,251.60 989.60,251.60"/>
    </edge>
    <edge id=":E1_7" function="internal">
        <lane id=":E1_7_0" index="0" speed="9.26" length="5.01" shape="1010.40,251.60 1005.44,250.89"/>
    </edge>
    <edge id=":E1_17" function="internal">
        <lane id=":E1_17_0" index="0" speed="9.26" length="14.34" shape="1005.44,250.89 1005.15,250.85 1001.40,248.60 999.15,244.85 998.40,239.60"/>
    </edge>
    <edge id=":E1_8" function="internal">
        <lane id=":E1_8_0" index="0" speed="6.51" length="9.03" shape="1004.80,239.60 1005.15,242.05 1006.20,243.80 1007.95,244.85 1010.40,245.20"/>
    </edge>
    <edge id=":E1_9" function="internal">
        <lane id=":E1_9_0" index="0" speed="13.89" length="20.80" shape="1004.80,239.60 1004.80,260.40"/>
        <lane id=":E1_9_1" index="1" speed="13.89" length="20.80" shape="1001.60,239.60 1001.60,260.40"/>
    </edge>
    <edge id=":E1_11" function="internal">
        <lane id=":E1_11_0" index="0" speed="9.26" length="5.01" shape="1001.60,239.60 1000.89,244.56"/>
    </edge>
    <edge id=":E1_18" function="internal">
        <lane id=":E1_18_0" index="0" speed="9.26" length="14.34" shape="1000.89,244.56 1000.85,244.85 998.60,248.60 994.85,250.85 989.60,251.60"/>
    </edge>
    <edge id=":E1_12" function="internal">
        <lane id=":E1_12_0" index="0" speed="6.51" length="9.03" shape="989.60,245.20 992.05,244.85 993.80,243.80 994.85,242.05 995.20,239.60"/>
    </edge>
    <edge id=":E1_13" function="internal">
        <lane id=":E1_13_0" index="0" speed="13.89" length="20.80" shape="989.60,245.20 1010.40,245.20"/>
        <lane id=":E1_13_1" index="1" speed="13.89" length="20.80" shape="989.60,248.40 1010.40,248.40"/>
    </edge>
    <edge id=":E1_15" function="internal">
        <lane id=":E1_15_0" index="0" speed="9.26" length="5.01" shape="989.60,248.40 994.56,249.11"/>
    </edge>
    <edge id=":E1_19" function="internal">
        <lane id=":E1_19_0" index="0" speed="9.26" length="14.34" shape="994.56,249.11 994.85,249.15 998.60,251.40 1000.85,255.15 1001.60,260.40"/>
    </edge>
    <edge id=":E2_0" function="internal">
        <lane id=":E2_0_0" index="0" speed="6.51" length="9.03" shape="995.20,510.40 994.85,507.95 993.80,506.20 992.05,505.15 989.60,504.80"/>
    </edge>
    <edge id=":E2_1" function="internal">
        <lane id=":E2_1_0" index="0" speed="13.89" length="20.80" shape="995.20,510.40 995.20,489.60"/>
        <lane id=":E2_1_1" index="1" speed="13.89" length="20.80" shape="998.40,510.40 998.40,489.60"/>
    </edge>
    <edge id=":E2_3" function="internal">
        <lane id=":E2_3_0" index="0" speed="9.26" length="5.01" shape="998.40,510.40 999.11,505.44"/>
    </edge>
    <edge id=":E2_16" function="internal">
        <lane id=":E2_16_0" index="0" speed="9.26" length="14.34" shape="999.11,505.44 999.15,505.15 1001.40,501.40 1005.15,499.15 1010.40,498.40"/>
    </edge>
    <edge id=":E2_4" function="internal">
        <lane id=":E2_4_0" index="0" speed="6.51" length="9.03" shape="1010.40,504.80 1007.95,505.15 1006.20,506.20 1005.15,507.95 1004.80,510.40"/>
    </edge>
    <edge id=":E2_5" function="internal">
        <lane id=":E2_5_0" index="0" speed="13.89" length="20.80" shape="1010.40,504.80 989.60,504.80"/>
        <lane id=":E2_5_1" index="1" speed="13.89" length="20.80" shape="1010.40,501.60 989.60,501.60"/>
    </edge>
    <edge id=":E2_7" function="internal">
        <lane id=":E2_7_0" index="0" speed="9.26" length="5.01" shape="1010.40,501.60 1005.44,500.89"/>
    </edge>
    <edge id=":E2_17" function="internal">
        <lane id=":E2_17_0" index="0" speed="9.26" length="14.34" shape="1005.44,500.89 1005.15,500.85 1001.40,498.60 999.15,494.85 998.40,489.60"/>
    </edge>
    <edge id=":E2_8" function="internal">
        <lane id=":E2_8_0" index="0" speed="6.51" length="9.03" shape="1004.80,489.60 1005.15,492.05 1006.20,493.80 1007.95,494.85 1010.40,495.20"/>
    </edge>
    <edge id=":E2_9" function="internal">
        <lane id=":E2_9_0" index="0" speed="13.89" length="20.80" shape="1004.80,489.60 1004.80,510.40"/>
        <lane id=":E2_9_1" index="1" speed="13.89" length="20.80" shape="1001.60,489.60 1001.60,510.40"/>
    </edge>
    <edge id=":E2_11" function="internal">
        <lane id=":E2_11_0" index="0" speed="9.26" length="5.01" shape="1001.60,489.60 1000.89,494.56"/>
    </edge>
    <edge id=":E2_18" function="internal">
        <lane id=":E2_18_0" index="0" speed="9.26" length="14.34" shape="1000.89,494.56 1000.85,494.85 998.60,498.60 994.85,500.85 989.60,501.60"/>
    </edge>
    <edge id=":E2_12" function="internal">
        <lane id=":E2_12_0" index="0" speed="6.51" length="9.03" shape="989.60,495.20 992.05,494.85 993.80,493.80 994.85,492.05 995.20,489.60"/>
    </edge>
    <edge id=":E2_13" function="internal">
        <lane id=":E2_13_0" index="0" speed="13.89" length="20.80" shape="989.60,495.20 1010.40,495.20"/>
        <lane id=":E2_13_1" index="1" speed="13.89" length="20.80" shape="989.60,498.40 1010.40,498.40"/>
    </edge>
    <edge id=":E2_15" function="internal">
        <lane id=":E2_15_0" index="0" speed="9.26" length="5.01" shape="989.60,498.40 994.56,499.11"/>
    </edge>
    <edge id=":E2_19" function="internal">
        <lane id=":E2_19_0" index="0" speed="9.26" length="14.34" shape="994.56,499.11 994.85,499.15 998.60,501.40 1000.85,505.15 1001.60,510.40"/>
    </edge>
    <edge id=":E3_0" function="internal">
        <lane id=":E3_0_0" index="0" speed="6.51" length="9.03" shape="995.20,760.40 994.85,757.95 993.80,756.20 992.05,755.15 989.60,754.80"/>
    </edge>
    <edge id=":E3_1" function="internal">
        <lane id=":E3_1_0" index="0" speed="13.89" length="20.80" shape="995.20,760.40 995.20,739.60"/>
        <lane id=":E3_1_1" index="1" speed="13.89" length="20.80" shape="998.40,760.40 998.40,739.60"/>
    </edge>
    <edge id=":E3_3" function="internal">
        <lane id=":E3_3_0" index="0" speed="9.26" length="5.01" shape="998.40,760.40 999.11,755.44"/>
    </edge>
    <edge id=":E3_16" function="internal">
        <lane id=":E3_16_0" index="0" speed="9.26" length="14.34" shape="999.11,755.44 999.15,755.15 1001.40,751.40 1005.15,749.15 1010.40,748.40"/>
    </edge>
    <edge id=":E3_4" function="internal">
        <lane id=":E3_4_0" index="0" speed="6.51" length="9.03" shape="1010.40,754.80 1007.95,755.15 1006.20,756.20 1005.15,757.95 1004.80,760.40"/>
    </edge>
    <edge id=":E3_5" function="internal">
        <lane id=":E3_5_0" index="0" speed="13.89" length="20.80" shape="1010.40,754.80 989.60,754.80"/>
        <lane id=":E3_5_1" index="1" speed="13.89" length="20.80" shape="1010.40,751.60 989.60,751.60"/>
    </edge>
    <edge id=":E3_7" function="internal">
        <lane id=":E3_7_0" index="0" speed="9.26" length="5.01" shape="1010.40,751.60 1005.44,750.89"/>
    </edge>
    <edge id=":E3_17" function="internal">
        <lane id=":E3_17_0" index="0" speed="9.26" length="14.34" shape="1005.44,750.89 1005.15,750.85 1001.40,748.60 999.15,744.85 998.40,739.60"/>
    </edge>
    <edge id=":E3_8" function="internal">
        <lane id=":E3_8_0" index="0" speed="6.51" length="9.03" shape="1004.80,739.60 1005.15,742.05 1006.20,743.80 1007.95,744.85 1010.40,745.20"/>
    </edge>
    <edge id=":E3_9" function="internal">
        <lane id=":E3_9_0" index="0" speed="13.89" length="20.80" shape="1004.80,739.60 1004.80,760.40"/>
        <lane id=":E3_9_1" index="1" speed="13.89" length="20.80" shape="1001.60,739.60 1001.60,760.40"/>
    </edge>
    <edge id=":E3_11" function="internal">
        <lane id=":E3_11_0" index="0" speed="9.26" length="5.01" shape="1001.60,739.60 1000.89,744.56"/>
    </edge>
    <edge id=":E3_18" function="internal">
        <lane id=":E3_18_0" index="0" speed="9.26" length="14.34" shape="1000.89,744.56 1000.85,744.85 998.60,748.60 994.85,750.85 989.60,751.60"/>
    </edge>
    <edge id=":E3_12" function="internal">
        <lane id=":E3_12_0" index="0" speed="6.51" length="9.03" shape="989.60,745.20 992.05,744.85 993.80,743.80 994.85,742.05 995.20,739.60"/>
    </edge>
    <edge id=":E3_13" function="internal">
        <lane id=":E3_13_0" index="0" speed="13.89" length="20.80" shape="989.60,745.20 1010.40,745.20"/>
        <lane id=":E3_13_1" index="1" speed="13.89" length="20.80" shape="989.60,748.40 1010.40,748.40"/>
    </edge>
    <edge id=":E3_15" function="internal">
        <lane id=":E3_15_0" index="0" speed="9.26" length="5.01" shape="989.60,748.40 994.56,749.11"/>
    </edge>
    <edge id=":E3_19" function="internal">
        <lane id=":E3_19_0" index="0" speed="9.26" length="14.34" shape="994.56,749.11 994.85,749.15 998.60,751.40 1000.85,755.15 1001.60,760.40"/>
    </edge>
    <edge id=":E4_0" function="internal">
        <lane id=":E4_0_0" index="0" speed="6.51" length="9.03" shape="995.20,1010.40 994.85,1007.95 993.80,1006.20 992.05,1005.15 989.60,1004.80"/>
    </edge>
    <edge id=":E4_1" function="internal">
        <lane id=":E4_1_0" index="0" speed="13.89" length="20.80" shape="995.20,1010.40 995.20,989.60"/>
        <lane id=":E4_1_1" index="1" speed="13.89" length="20.80" shape="998.40,1010.40 998.40,989.60"/>
    </edge>
    <edge id=":E4_3" function="internal">
        <lane id=":E4_3_0" index="0" speed="9.26" length="5.01" shape="998.40,1010.40 999.11,1005.44"/>
    </edge>
    <edge id=":E4_16" function="internal">
        <lane id=":E4_16_0" index="0" speed="9.26" length="14.34" shape="999.11,1005.44 999.15,1005.15 1001.40,1001.40 1005.15,999.15 1010.40,998.40"/>
    </edge>
    <edge id=":E4_4" function="internal">
        <lane id=":E4_4_0" index="0" speed="6.51" length="9.03" shape="1010.40,1004.80 1007.95,1005.15 1006.20,1006.20 1005.15,1007.95 1004.80,1010.40"/>
    </edge>
    <edge id=":E4_5" function="internal">
        <lane id=":E4_5_0" index="0" speed="13.89" length="20.80" shape="1010.40,1004.80 989.60,1004.80"/>
        <lane id=":E4_5_1" index="1" speed="13.89" length="20.80" shape="1010.40,1001.60 989.60,1001.60"/>
    </edge>
    <edge id=":E4_7" function="internal">
        <lane id=":E4_7_0" index="0" speed="9.26" length="5.01" shape="1010.40,1001.60 1005.44,1000.89"/>
    </edge>
    <edge id=":E4_17" function="internal">
        <lane id=":E4_17_0" index="0" speed="9.26" length="14.34" shape="1005.44,1000.89 1005.15,1000.85 1001.40,998.60 999.15,994.85 998.40,989.60"/>
    </edge>
    <edge id=":E4_8" function="internal">
        <lane id=":E4_8_0" index="0" speed="6.51" length="9.03" shape="1004.80,989.60 1005.15,992.05 1006.20,993.80 1007.95,994.85 1010.40,995.20"/>
    </edge>
    <edge id=":E4_9" function="internal">
        <lane id=":E4_9_0" index="0" speed="13.89" length="20.80" shape="1004.80,989.60 1004.80,1010.40"/>
        <lane id=":E4_9_1" index="1" speed="13.89" length="20.80" shape="1001.60,989.60 1001.60,1010.40"/>
    </edge>
    <edge id=":E4_11" function="internal">
        <lane id=":E4_11_0" index="0" speed="9.26" length="5.01" shape="1001.60,989.60 1000.89,994.56"/>
    </edge>
    <edge id=":E4_18" function="internal">
        <lane id=":E4_18_0" index="0" speed="9.26" length="14.34" shape="1000.89,994.56 1000.85,994.85 998.60,998.60 994.85,1000.85 989.60,1001.60"/>
    </edge>
    <edge id=":E4_12" function="internal">
        <lane id=":E4_12_0" index="0" speed="6.51" length="9.03" shape="989.60,995.20 992.05,994.85 993.80,993.80 994.85,992.05 995.20,989.60"/>
    </edge>
    <edge id=":E4_13" function="internal">
        <lane id=":E4_13_0" index="0" speed="13.89" length="20.80" shape="989.60,995.20 1010.40,995.20"/>
        <lane id=":E4_13_1" index="1" speed="13.89" length="20.80" shape="989.60,998.40 1010.40,998.40"/>
    </edge>
    <edge id=":E4_15" function="internal">
        <lane id=":E4_15_0" index="0" speed="9.26" length="5.01" shape="989.60,998.40 994.56,999.11"/>
    </edge>
    <edge id=":E4_19" function="internal">
        <lane id=":E4_19_0" index="0" speed="9.26" length="14.34" shape="994.56,999.11 994.85,999.15 998.60,1001.40 1000.85,1005.15 1001.60,1010.40"/>
    </edge>
    <edge id=":E5_0" function="internal">
        <lane id=":E5_0_0" index="0" speed="13.89" length="20.80" shape="1010.40,1254.80 989.60,1254.80"/>
        <lane id=":E5_0_1" index="1" speed="13.89" length="20.80" shape="1010.40,1251.60 989.60,1251.60"/>
    </edge>
    <edge id=":E5_2" function="internal">
        <lane id=":E5_2_0" index="0" speed="9.26" length="5.01" shape="1010.40,1251.60 1005.44,1250.89"/>
    </edge>
    <edge id=":E5_9" function="internal">
        <lane id=":E5_9_0" index="0" speed="9.26" length="14.34" shape="1005.44,1250.89 1005.15,1250.85 1001.40,1248.60 999.15,1244.85 998.40,1239.60"/>
    </edge>
    <edge id=":E5_3" function="internal">
        <lane id=":E5_3_0" index="0" speed="6.51" length="9.03" shape="1004.80,1239.60 1005.15,1242.05 1006.20,1243.80 1007.95,1244.85 1010.40,1245.20"/>
        <lane id=":E5_3_1" index="1" speed="8.00" length="14.19" shape="1001.60,1239.60 1002.15,1243.45 1003.80,1246.20 1006.55,1247.85 1010.40,1248.40"/>
    </edge>
    <edge id=":E5_5" function="internal">
        <lane id=":E5_5_0" index="0" speed="9.26" length="19.35" shape="1001.60,1239.60 1000.85,1244.85 998.60,1248.60 994.85,1250.85 989.60,1251.60"/>
    </edge>
    <edge id=":E5_6" function="internal">
        <lane id=":E5_6_0" index="0" speed="6.51" length="9.03" shape="989.60,1245.20 992.05,1244.85 993.80,1243.80 994.85,1242.05 995.20,1239.60"/>
    </edge>
    <edge id=":E5_7" function="internal">
        <lane id=":E5_7_0" index="0" speed="13.89" length="20.80" shape="989.60,1245.20 1010.40,1245.20"/>
        <lane id=":E5_7_1" index="1" speed="13.89" length="20.80" shape="989.60,1248.40 1010.40,1248.40"/>
    </edge>
    <edge id=":F0_0" function="internal">
        <lane id=":F0_0_0" index="0" speed="3.90" length="2.58" shape="1245.20,6.40 1245.10,5.70 1244.80,5.20 1244.30,4.90 1243.60,4.80"/>
        <lane id=":F0_0_1" index="1" speed="6.08" length="7.74" shape="1248.40,6.40 1248.10,4.30 1247.20,2.80 1245.70,1.90 1243.60,1.60"/>
    </edge>
    <edge id=":F0_2" function="internal">
        <lane id=":F0_2_0" index="0" speed="8.96" length="18.06" shape="1243.60,-4.80 1248.50,-4.10 1252.00,-2.00 1254.10,1.50 1254.80,6.40"/>
        <lane id=":F0_2_1" index="1" speed="7.66" length="12.90" shape="1243.60,-1.60 1247.10,-1.10 1249.60,0.40 1251.10,2.90 1251.60,6.40"/>
    </edge>
    <edge id=":F1_0" function="internal">
        <lane id=":F1_0_0" index="0" speed="6.51" length="9.03" shape="1245.20,260.40 1244.85,257.95 1243.80,256.20 1242.05,255.15 1239.60,254.80"/>
    </edge>
    <edge id=":F1_1" function="internal">
        <lane id=":F1_1_0" index="0" speed="13.89" length="20.80" shape="1245.20,260.40 1245.20,239.60"/>
        <lane id=":F1_1_1" index="1" speed="13.89" length="20.80" shape="1248.40,260.40 1248.40,239.60"/>
    </edge>
    <edge id=":F1_3" function="internal">
        <lane id=":F1_3_0" index="0" speed="13.89" length="20.80" shape="1254.80,239.60 1254.80,260.40"/>
        <lane id=":F1_3_1" index="1" speed="13.89" length="20.80" shape="1251.60,239.60 1251.60,260.40"/>
    </edge>
    <edge id=":F1_5" function="internal">
        <lane id=":F1_5_0" index="0" speed="9.26" length="5.01" shape="1251.60,239.60 1250.89,244.56"/>
    </edge>
    <edge id=":F1_9" function="internal">
        <lane id=":F1_9_0" index="0" speed="9.26" length="14.34" shape="1250.89,244.56 1250.85,244.85 1248.60,248.60 1244.85,250.85 1239.60,251.60"/>
    </edge>
    <edge id=":F1_6" function="internal">
        <lane id=":F1_6_0" index="0" speed="6.51" length="9.03" shape="1239.60,245.20 1242.05,244.85 1243.80,243.80 1244.85,242.05 1245.20,239.60"/>
        <lane id=":F1_6_1" index="1" speed="8.00" length="14.19" shape="1239.60,248.40 1243.45,247.85 1246.20,246.20 1247.85,243.45 1248.40,239.60"/>
    </edge>
    <edge id=":F1_8" function="internal">
        <lane id=":F1_8_0" index="0" speed="9.26" length="19.35" shape="1239.60,248.40 1244.85,249.15 1248.60,251.40 1250.85,255.15 1251.60,260.40"/>
    </edge>
    <edge id=":F2_0" function="internal">
        <lane id=":F2_0_0" index="0" speed="6.51" length="9.03" shape="1245.20,510.40 1244.85,507.95 1243.80,506.20 1242.05,505.15 1239.60,504.80"/>
    </edge>
    <edge id=":F2_1" function="internal">
        <lane id=":F2_1_0" index="0" speed="13.89" length="20.80" shape="1245.20,510.40 1245.20,489.60"/>
        <lane id=":F2_1_1" index="1" speed="13.89" length="20.80" shape="1248.40,510.40 1248.40,489.60"/>
    </edge>
    <edge id=":F2_3" function="internal">
        <lane id=":F2_3_0" index="0" speed="13.89" length="20.80" shape="1254.80,489.60 1254.80,510.40"/>
        <lane id=":F2_3_1" index="1" speed="13.89" length="20.80" shape="1251.60,489.60 1251.60,510.40"/>
    </edge>
    <edge id=":F2_5" function="internal">
        <lane id=":F2_5_0" index="0" speed="9.26" length="5.01" shape="1251.60,489.60 1250.89,494.56"/>
    </edge>
    <edge id=":F2_9" function="internal">
        <lane id=":F2_9_0" index="0" speed="9.26" length="14.34" shape="1250.89,494.56 1250.85,494.85 1248.60,498.60 1244.85,500.85 1239.60,501.60"/>
    </edge>
    <edge id=":F2_6" function="internal">
        <lane id=":F2_6_0" index="0" speed="6.51" length="9.03" shape="1239.60,495.20 1242.05,494.85 1243.80,493.80 1244.85,492.05 1245.20,489.60"/>
        <lane id=":F2_6_1" index="1" speed="8.00" length="14.19" shape="1239.60,498.40 1243.45,497.85 1246.20,496.20 1247.85,493.45 1248.40,489.60"/>
    </edge>
    <edge id=":F2_8" function="internal">
        <lane id=":F2_8_0" index="0" speed="9.26" length="19.35" shape="1239.60,498.40 1244.85,499.15 1248.60,501.40 1250.85,505.15 1251.60,510.40"/>
    </edge>
    <edge id=":F3_0" function="internal">
        <lane id=":F3_0_0" index="0" speed="6.51" length="9.03" shape="1245.20,760.40 1244.85,757.95 1243.80,756.20 1242.05,755.15 1239.60,754.80"/>
    </edge>
    <edge id=":F3_1" function="internal">
        <lane id=":F3_1_0" index="0" speed="13.89" length="20.80" shape="1245.20,760.40 1245.20,739.60"/>
        <lane id=":F3_1_1" index="1" speed="13.89" length="20.80" shape="1248.40,760.40 1248.40,739.60"/>
    </edge>
    <edge id=":F3_3" function="internal">
        <lane id=":F3_3_0" index="0" speed="13.89" length="20.80" shape="1254.80,739.60 1254.80,760.40"/>
        <lane id=":F3_3_1" index="1" speed="13.89" length="20.80" shape="1251.60,739.60 1251.60,760.40"/>
    </edge>
    <edge id=":F3_5" function="internal">
        <lane id=":F3_5_0" index="0" speed="9.26" length="5.01" shape="1251.60,739.60 1250.89,744.56"/>
    </edge>
    <edge id=":F3_9" function="internal">
        <lane id=":F3_9_0" index="0" speed="9.26" length="14.34" shape="1250.89,744.56 1250.85,744.85 1248.60,748.60 1244.85,750.85 1239.60,751.60"/>
    </edge>
    <edge id=":F3_6" function="internal">
        <lane id=":F3_6_0" index="0" speed="6.51" length="9.03" shape="1239.60,745.20 1242.05,744.85 1243.80,743.80 1244.85,742.05 1245.20,739.60"/>
        <lane id=":F3_6_1" index="1" speed="8.00" length="14.19" shape="1239.60,748.40 1243.45,747.85 1246.20,746.20 1247.85,743.45 1248.40,739.60"/>
    </edge>
    <edge id=":F3_8" function="internal">
        <lane id=":F3_8_0" index="0" speed="9.26" length="19.35" shape="1239.60,748.40 1244.85,749.15 1248.60,751.40 1250.85,755.15 1251.60,760.40"/>
    </edge>
    <edge id=":F4_0" function="internal">
        <lane id=":F4_0_0" index="0" speed="6.51" length="9.03" shape="1245.20,1010.40 1244.85,1007.95 1243.80,1006.20 1242.05,1005.15 1239.60,1004.80"/>
    </edge>
    <edge id=":F4_1" function="internal">
        <lane id=":F4_1_0" index="0" speed="13.89" length="20.80" shape="1245.20,1010.40 1245.20,989.60"/>
        <lane id=":F4_1_1" index="1" speed="13.89" length="20.80" shape="1248.40,1010.40 1248.40,989.60"/>
    </edge>
    <edge id=":F4_3" function="internal">
        <lane id=":F4_3_0" index="0" speed="13.89" length="20.80" shape="1254.80,989.60 1254.80,1010.40"/>
        <lane id=":F4_3_1" index="1" speed="13.89" length="20.80" shape="1251.60,989.60 1251.60,1010.40"/>
    </edge>
    <edge id=":F4_5" function="internal">
        <lane id=":F4_5_0" index="0" speed="9.26" length="5.01" shape="1251.60,989.60 1250.89,994.56"/>
    </edge>
    <edge id=":F4_9" function="internal">
        <lane id=":F4_9_0" index="0" speed="9.26" length="14.34" shape="1250.89,994.56 1250.85,994.85 1248.60,998.60 1244.85,1000.85 1239.60,1001.60"/>
    </edge>
    <edge id=":F4_6" function="internal">
        <lane id=":F4_6_0" index="0" speed="6.51" length="9.03" shape="1239.60,995.20 1242.05,994.85 1243.80,993.80 1244.85,992.05 1245.20,989.60"/>
        <lane id=":F4_6_1" index="1" speed="8.00" length="14.19" shape="1239.60,998.40 1243.45,997.85 1246.20,996.20 1247.85,993.45 1248.40,989.60"/>
    </edge>
    <edge id=":F4_8" function="internal">
        <lane id=":F4_8_0" index="0" speed="9.26" length="19.35" shape="1239.60,998.40 1244.85,999.15 1248.60,1001.40 1250.85,1005.15 1251.60,1010.40"/>
    </edge>
    <edge id=":F5_0" function="internal">
        <lane id=":F5_0_0" index="0" speed="8.96" length="18.06" shape="1254.80,1243.60 1254.10,1248.50 1252.00,1252.00 1248.50,1254.10 1243.60,1254.80"/>
        <lane id=":F5_0_1" index="1" speed="7.66" length="12.90" shape="1251.60,1243.60 1251.10,1247.10 1249.60,1249.60 1247.10,1251.10 1243.60,1251.60"/>
    </edge>
    <edge id=":F5_2" function="internal">
        <lane id=":F5_2_0" index="0" speed="3.90" length="2.58" shape="1243.60,1245.20 1244.30,1245.10 1244.80,1244.80 1245.10,1244.30 1245.20,1243.60"/>
        <lane id=":F5_2_1" index="1" speed="6.08" length="7.74" shape="1243.60,1248.40 1245.70,1248.10 1247.20,1247.20 1248.10,1245.70 1248.40,1243.60"/>
    </edge>

    <edge id="A0A1" from="A0" to="A1" priority="-1">
        <lane id="A0A1_0" index="0" speed="13.89" length="233.20" shape="4.80,6.40 4.80,239.60"/>
        <lane id="A0A1_1" index="1" speed="13.89" length="233.20" shape="1.60,6.40 1.60,239.60"/>
    </edge>
    <edge id="A0B0" from="A0" to="B0" priority="-1">
        <lane id="A0B0_0" index="0" speed="13.89" length="233.20" shape="6.40,-4.80 239.60,-4.80"/>
        <lane id="A0B0_1" index="1" speed="13.89" length="233.20" shape="6.40,-1.60 239.60,-1.60"/>
    </edge>
    <edge id="A1A0" from="A1" to="A0" priority="-1">
        <lane id="A1A0_0" index="0" speed="13.89" length="233.20" shape="-4.80,239.60 -4.80,6.40"/>
        <lane id="A1A0_1" index="1" speed="13.89" length="233.20" shape="-1.60,239.60 -1.60,6.40"/>
    </edge>
    <edge id="A1A2" from="A1" to="A2" priority="-1">
        <lane id="A1A2_0" index="0" speed="13.89" length="229.20" shape="4.80,260.40 4.80,489.60"/>
        <lane id="A1A2_1" index="1" speed="13.89" length="229.20" shape="1.60,260.40 1.60,489.60"/>
    </edge>
    <edge id="A1B1" from="A1" to="B1" priority="-1">
        <lane id="A1B1_0" index="0" speed="13.89" length="229.20" shape="10.40,245.20 239.60,245.20"/>
        <lane id="A1B1_1" index="1" speed="13.89" length="229.20" shape="10.40,248.40 239.60,248.40"/>
    </edge>
    <edge id="A2A1" from="A2" to="A1" priority="-1">
        <lane id="A2A1_0" index="0" speed="13.89" length="229.20" shape="-4.80,489.60 -4.80,260.40"/>
        <lane id="A2A1_1" index="1" speed="13.89" length="229.20" shape="-1.60,489.60 -1.60,260.40"/>
    </edge>
    <edge id="A2A3" from="A2" to="A3" priority="-1">
        <lane id="A2A3_0" index="0" speed="13.89" length="229.20" shape="4.80,510.40 4.80,739.60"/>
        <lane id="A2A3_1" index="1" speed="13.89" length="229.20" shape="1.60,510.40 1.60,739.60"/>
    </edge>
    <edge id="A2B2" from="A2" to="B2" priority="-1">
        <lane id="A2B2_0" index="0" speed="13.89" length="229.20" shape="10.40,495.20 239.60,495.20"/>
        <lane id="A2B2_1" index="1" speed="13.89" length="229.20" shape="10.40,498.40 239.60,498.40"/>
    </edge>
    <edge id="A3A2" from="A3" to="A2" priority="-1">
        <lane id="A3A2_0" index="0" speed="13.89" length="229.20" shape="-4.80,739.60 -4.80,510.40"/>
        <lane id="A3A2_1" index="1" speed="13.89" length="229.20" shape="-1.60,739.60 -1.60,510.40"/>
    </edge>
    <edge id="A3A4" from="A3" to="A4" priority="-1">
        <lane id="A3A4_0" index="0" speed="13.89" length="229.20" shape="4.80,760.40 4.80,989.60"/>
        <lane id="A3A4_1" index="1" speed="13.89" length="229.20" shape="1.60,760.40 1.60,989.60"/>
    </edge>
    <edge id="A3B3" from="A3" to="B3" priority="-1">
        <lane id="A3B3_0" index="0" speed="13.89" length="229.20" shape="10.40,745.20 239.60,745.20"/>
        <lane id="A3B3_1" index="1" speed="13.89" length="229.20" shape="10.40,748.40 239.60,748.40"/>
    </edge>
    <edge id="A4A3" from="A4" to="A3" priority="-1">
        <lane id="A4A3_0" index="0" speed="13.89" length="229.20" shape="-4.80,989.60 -4.80,760.40"/>
        <lane id="A4A3_1" index="1" speed="13.89" length="229.20" shape="-1.60,989.60 -1.60,760.40"/>
    </edge>
    <edge id="A4A5" from="A4" to="A5" priority="-1">
        <lane id="A4A5_0" index="0" speed="13.89" length="233.20" shape="4.80,1010.40 4.80,1243.60"/>
        <lane id="A4A5_1" index="1" speed="13.89" length="233.20" shape="1.60,1010.40 1.60,1243.60"/>
    </edge>
    <edge id="A4B4" from="A4" to="B4" priority="-1">
        <lane id="A4B4_0" index="0" speed="13.89" length="229.20" shape="10.40,995.20 239.60,995.20"/>
        <lane id="A4B4_1" index="1" speed="13.89" length="229.20" shape="10.40,998.40 239.60,998.40"/>
    </edge>
    <edge id="A5A4" from="A5" to="A4" priority="-1">
        <lane id="A5A4_0" index="0" speed="13.89" length="233.20" shape="-4.80,1243.60 -4.80,1010.40"/>
        <lane id="A5A4_1" index="1" speed="13.89" length="233.20" shape="-1.60,1243.60 -1.60,1010.40"/>
    </edge>
    <edge id="A5B5" from="A5" to="B5" priority="-1">
        <lane id="A5B5_0" index="0" speed="13.89" length="233.20" shape="6.40,1245.20 239.60,1245.20"/>
        <lane id="A5B5_1" index="1" speed="13.89" length="233.20" shape="6.40,1248.40 239.60,1248.40"/>
    </edge>
    <edge id="B0A0" from="B0" to="A0" priority="-1">
        <lane id="B0A0_0" index="0" speed="13.89" length="233.20" shape="239.60,4.80 6.40,4.80"/>
        <lane id="B0A0_1" index="1" speed="13.89" length="233.20" shape="239.60,1.60 6.40,1.60"/>
    </edge>
    <edge id="B0B1" from="B0" to="B1" priority="-1">
        <lane id="B0B1_0" index="0" speed="13.89" length="229.20" shape="254.80,10.40 254.80,239.60"/>
        <lane id="B0B1_1" index="1" speed="13.89" length="229.20" shape="251.60,10.40 251.60,239.60"/>
    </edge>
    <edge id="B0C0" from="B0" to="C0" priority="-1">
        <lane id="B0C0_0" index="0" speed="13.89" length="229.20" shape="260.40,-4.80 489.60,-4.80"/>
        <lane id="B0C0_1" index="1" speed="13.89" length="229.20" shape="260.40,-1.60 489.60,-1.60"/>
    </edge>
    <edge id="B1A1" from="B1" to="A1" priority="-1">
        <lane id="B1A1_0" index="0" speed="13.89" length="229.20" shape="239.60,254.80 10.40,254.80"/>
        <lane id="B1A1_1" index="1" speed="13.89" length="229.20" shape="239.60,251.60 10.40,251.60"/>
    </edge>
    <edge id="B1B0" from="B1" to="B0" priority="-1">
        <lane id="B1B0_0" index="0" speed="13.89" length="229.20" shape="245.20,239.60 245.20,10.40"/>
        <lane id="B1B0_1" index="1" speed="13.89" length="229.20" shape="248.40,239.60 248.40,10.40"/>
    </edge>
    <edge id="B1B2" from="B1" to="B2" priority="-1">
        <lane id="B1B2_0" index="0" speed="13.89" length="229.20" shape="254.80,260.40 254.80,489.60"/>
        <lane id="B1B2_1" index="1" speed="13.89" length="229.20" shape="251.60,260.40 251.60,489.60"/>
    </edge>
    <edge id="B1C1" from="B1" to="C1" priority="-1">
        <lane id="B1C1_0" index="0" speed="13.89" length="229.20" shape="260.40,245.20 489.60,245.20"/>
        <lane id="B1C1_1" index="1" speed="13.89" length="229.20" shape="260.40,248.40 489.60,248.40"/>
    </edge>
    <edge id="B2A2" from="B2" to="A2" priority="-1">
        <lane id="B2A2_0" index="0" speed="13.89" length="229.20" shape="239.60,504.80 10.40,504.80"/>
        <lane id="B2A2_1" index="1" speed="13.89" length="229.20" shape="239.60,501.60 10.40,501.60"/>
    </edge>
    <edge id="B2B1" from="B2" to="B1" priority="-1">
        <lane id="B2B1_0" index="0" speed="13.89" length="229.20" shape="245.20,489.60 245.20,260.40"/>
        <lane id="B2B1_1" index="1" speed="13.89" length="229.20" shape="248.40,489.60 248.40,260.40"/>
    </edge>
    <edge id="B2B3" from="B2" to="B3" priority="-1">
        <lane id="B2B3_0" index="0" speed="13.89" length="229.20" shape="254.80,510.40 254.80,739.60"/>
        <lane id="B2B3_1" index="1" speed="13.89" length="229.20" shape="251.60,510.40 251.60,739.60"/>
    </edge>
    <edge id="B2C2" from="B2" to="C2" priority="-1">
        <lane id="B2C2_0" index="0" speed="13.89" length="229.20" shape="260.40,495.20 489.60,495.20"/>
        <lane id="B2C2_1" index="1" speed="13.89" length="229.20" shape="260.40,498.40 489.60,498.40"/>
    </edge>
    <edge id="B3A3" from="B3" to="A3" priority="-1">
        <lane id="B3A3_0" index="0" speed="13.89" length="229.20" shape="239.60,754.80 10.40,754.80"/>
        <lane id="B3A3_1" index="1" speed="13.89" length="229.20" shape="239.60,751.60 10.40,751.60"/>
    </edge>
    <edge id="B3B2" from="B3" to="B2" priority="-1">
        <lane id="B3B2_0" index="0" speed="13.89" length="229.20" shape="245.20,739.60 245.20,510.40"/>
        <lane id="B3B2_1" index="1" speed="13.89" length="229.20" shape="248.40,739.60 248.40,510.40"/>
    </edge>
    <edge id="B3B4" from="B3" to="B4" priority="-1">
        <lane id="B3B4_0" index="0" speed="13.89" length="229.20" shape="254.80,760.40 254.80,989.60"/>
        <lane id="B3B4_1" index="1" speed="13.89" length="229.20" shape="251.60,760.40 251.60,989.60"/>
    </edge>
    <edge id="B3C3" from="B3" to="C3" priority="-1">
        <lane id="B3C3_0" index="0" speed="13.89" length="229.20" shape="260.40,745.20 489.60,745.20"/>
        <lane id="B3C3_1" index="1" speed="13.89" length="229.20" shape="260.40,748.40 489.60,748.40"/>
    </edge>
    <edge id="B4A4" from="B4" to="A4" priority="-1">
        <lane id="B4A4_0" index="0" speed="13.89" length="229.20" shape="239.60,1004.80 10.40,1004.80"/>
        <lane id="B4A4_1" index="1" speed="13.89" length="229.20" shape="239.60,1001.60 10.40,1001.60"/>
    </edge>
    <edge id="B4B3" from="B4" to="B3" priority="-1">
        <lane id="B4B3_0" index="0" speed="13.89" length="229.20" shape="245.20,989.60 245.20,760.40"/>
        <lane id="B4B3_1" index="1" speed="13.89" length="229.20" shape="248.40,989.60 248.40,760.40"/>
    </edge>
    <edge id="B4B5" from="B4" to="B5" priority="-1">
        <lane id="B4B5_0" index="0" speed="13.89" length="229.20" shape="254.80,1010.40 254.80,1239.60"/>
        <lane id="B4B5_1" index="1" speed="13.89" length="229.20" shape="251.60,1010.40 251.60,1239.60"/>
    </edge>
    <edge id="B4C4" from="B4" to="C4" priority="-1">
        <lane id="B4C4_0" index="0" speed="13.89" length="229.20" shape="260.40,995.20 489.60,995.20"/>
        <lane id="B4C4_1" index="1" speed="13.89" length="229.20" shape="260.40,998.40 489.60,998.40"/>
    </edge>
    <edge id="B5A5" from="B5" to="A5" priority="-1">
        <lane id="B5A5_0" index="0" speed="13.89" length="233.20" shape="239.60,1254.80 6.40,1254.80"/>
        <lane id="B5A5_1" index="1" speed="13.89" length="233.20" shape="239.60,1251.60 6.40,1251.60"/>
    </edge>
    <edge id="B5B4" from="B5" to="B4" priority="-1">
        <lane id="B5B4_0" index="0" speed="13.89" length="229.20" shape="245.20,1239.60 245.20,1010.40"/>
        <lane id="B5B4_1" index="1" speed="13.89" length="229.20" shape="248.40,1239.60 248.40,1010.40"/>
    </edge>
    <edge id="B5C5" from="B5" to="C5" priority="-1">
        <lane id="B5C5_0" index="0" speed="13.89" length="229.20" shape="260.40,1245.20 489.60,1245.20"/>
        <lane id="B5C5_1" index="1" speed="13.89" length="229.20" shape="260.40,1248.40 489.60,1248.40"/>
    </edge>
    <edge id="C0B0" from="C0" to="B0" priority="-1">
        <lane id="C0B0_0" index="0" speed="13.89" length="229.20" shape="489.60,4.80 260.40,4.80"/>
        <lane id="C0B0_1" index="1" speed="13.89" length="229.20" shape="489.60,1.60 260.40,1.60"/>
    </edge>
    <edge id="C0C1" from="C0" to="C1" priority="-1">
        <lane id="C0C1_0" index="0" speed="13.89" length="229.20" shape="504.80,10.40 504.80,239.60"/>
        <lane id="C0C1_1" index="1" speed="13.89" length="229.20" shape="501.60,10.40 501.60,239.60"/>
    </edge>
    <edge id="C0D0" from="C0" to="D0" priority="-1">
        <lane id="C0D0_0" index="0" speed="13.89" length="229.20" shape="510.40,-4.80 739.60,-4.80"/>
        <lane id="C0D0_1" index="1" speed="13.89" length="229.20" shape="510.40,-1.60 739.60,-1.60"/>
    </edge>
    <edge id="C1B1" from="C1" to="B1" priority="-1">
        <lane id="C1B1_0" index="0" speed="13.89" length="229.20" shape="489.60,254.80 260.40,254.80"/>
        <lane id="C1B1_1" index="1" speed="13.89" length="229.20" shape="489.60,251.60 260.40,251.60"/>
    </edge>
    <edge id="C1C0" from="C1" to="C0" priority="-1">
        <lane id="C1C0_0" index="0" speed="13.89" length="229.20" shape="495.20,239.60 495.20,10.40"/>
        <lane id="C1C0_1" index="1" speed="13.89" length="229.20" shape="498.40,239.60 498.40,10.40"/>
    </edge>
    <edge id="C1C2" from="C1" to="C2" priority="-1">
        <lane id="C1C2_0" index="0" speed="13.89" length="229.20" shape="504.80,260.40 504.80,489.60"/>
        <lane id="C1C2_1" index="1" speed="13.89" length="229.20" shape="501.60,260.40 501.60,489.60"/>
    </edge>
    <edge id="C1D1" from="C1" to="D1" priority="-1">
        <lane id="C1D1_0" index="0" speed="13.89" length="229.20" shape="510.40,245.20 739.60,245.20"/>
        <lane id="C1D1_1" index="1" speed="13.89" length="229.20" shape="510.40,248.40 739.60,248.40"/>
    </edge>
    <edge id="C2B2" from="C2" to="B2" priority="-1">
        <lane id="C2B2_0" index="0" speed="13.89" length="229.20" shape="489.60,504.80 260.40,504.80"/>
        <lane id="C2B2_1" index="1" speed="13.89" length="229.20" shape="489.60,501.60 260.40,501.60"/>
    </edge>
    <edge id="C2C1" from="C2" to="C1" priority="-1">
        <lane id="C2C1_0" index="0" speed="13.89" length="229.20" shape="495.20,489.60 495.20,260.40"/>
        <lane id="C2C1_1" index="1" speed="13.89" length="229.20" shape="498.40,489.60 498.40,260.40"/>
    </edge>
    <edge id="C2C3" from="C2" to="C3" priority="-1">
        <lane id="C2C3_0" index="0" speed="13.89" length="229.20" shape="504.80,510.40 504.80,739.60"/>
        <lane id="C2C3_1" index="1" speed="13.89" length="229.20" shape="501.60,510.40 501.60,739.60"/>
    </edge>
    <edge id="C2D2" from="C2" to="D2" priority="-1">
        <lane id="C2D2_0" index="0" speed="13.89" length="229.20" shape="510.40,495.20 739.60,495.20"/>
        <lane id="C2D2_1" index="1" speed="13.89" length="229.20" shape="510.40,498.40 739.60,498.40"/>
    </edge>
    <edge id="C3B3" from="C3" to="B3" priority="-1">
        <lane id="C3B3_0" index="0" speed="13.89" length="229.20" shape="489.60,754.80 260.40,754.80"/>
        <lane id="C3B3_1" index="1" speed="13.89" length="229.20" shape="489.60,751.60 260.40,751.60"/>
    </edge>
    <edge id="C3C2" from="C3" to="C2" priority="-1">
        <lane id="C3C2_0" index="0" speed="13.89" length="229.20" shape="495.20,739.60 495.20,510.40"/>
        <lane id="C3C2_1" index="1" speed="13.89" length="229.20" shape="498.40,739.60 498.40,510.40"/>
    </edge>
    <edge id="C3C4" from="C3" to="C4" priority="-1">
        <lane id="C3C4_0" index="0" speed="13.89" length="229.20" shape="504.80,760.40 504.80,989.60"/>
        <lane id="C3C4_1" index="1" speed="13.89" length="229.20" shape="501.60,760.40 501.60,989.60"/>
    </edge>
    <edge id="C3D3" from="C3" to="D3" priority="-1">
        <lane id="C3D3_0" index="0" speed="13.89" length="229.20" shape="510.40,745.20 739.60,745.20"/>
        <lane id="C3D3_1" index="1" speed="13.89" length="229.20" shape="510.40,748.40 739.60,748.40"/>
    </edge>
    <edge id="C4B4" from="C4" to="B4" priority="-1">
        <lane id="C4B4_0" index="0" speed="13.89" length="229.20" shape="489.60,1004.80 260.40,1004.80"/>
        <lane id="C4B4_1" index="1" speed="13.89" length="229.20" shape="489.60,1001.60 260.40,1001.60"/>
    </edge>
    <edge id="C4C3" from="C4" to="C3" priority="-1">
        <lane id="C4C3_0" index="0" speed="13.89" length="229.20" shape="495.20,989.60 495.20,760.40"/>
        <lane id="C4C3_1" index="1" speed="13.89" length="229.20" shape="498.40,989.60 498.40,760.40"/>
    </edge>
    <edge id="C4C5" from="C4" to="C5" priority="-1">
        <lane id="C4C5_0" index="0" speed="13.89" length="229.20" shape="504.80,1010.40 504.80,1239.60"/>
        <lane id="C4C5_1" index="1" speed="13.89" length="229.20" shape="501.60,1010.40 501.60,1239.60"/>
    </edge>
    <edge id="C4D4" from="C4" to="D4" priority="-1">
        <lane id="C4D4_0" index="0" speed="13.89" length="229.20" shape="510.40,995.20 739.60,995.20"/>
        <lane id="C4D4_1" index="1" speed="13.89" length="229.20" shape="510.40,998.40 739.60,998.40"/>
    </edge>
    <edge id="C5B5" from="C5" to="B5" priority="-1">
        <lane id="C5B5_0" index="0" speed="13.89" length="229.20" shape="489.60,1254.80 260.40,1254.80"/>
        <lane id="C5B5_1" index="1" speed="13.89" length="229.20" shape="489.60,1251.60 260.40,1251.60"/>
    </edge>
    <edge id="C5C4" from="C5" to="C4" priority="-1">
        <lane id="C5C4_0" index="0" speed="13.89" length="229.20" shape="495.20,1239.60 495.20,1010.40"/>
        <lane id="C5C4_1" index="1" speed="13.89" length="229.20" shape="498.40,1239.60 498.40,1010.40"/>
    </edge>
    <edge id="C5D5" from="C5" to="D5" priority="-1">
        <lane id="C5D5_0" index="0" speed="13.89" length="229.20" shape="510.40,1245.20 739.60,1245.20"/>
        <lane id="C5D5_1" index="1" speed="13.89" length="229.20" shape="510.40,1248.40 739.60,1248.40"/>
    </edge>
    <edge id="D0C0" from="D0" to="C0" priority="-1">
        <lane id="D0C0_0" index="0" speed="13.89" length="229.20" shape="739.60,4.80 510.40,4.80"/>
        <lane id="D0C0_1" index="1" speed="13.89" length="229.20" shape="739.60,1.60 510.40,1.60"/>
    </edge>
    <edge id="D0D1" from="D0" to="D1" priority="-1">
        <lane id="D0D1_0" index="0" speed="13.89" length="229.20" shape="754.80,10.40 754.80,239.60"/>
        <lane id="D0D1_1" index="1" speed="13.89" length="229.20" shape="751.60,10.40 751.60,239.60"/>
    </edge>
    <edge id="D0E0" from="D0" to="E0" priority="-1">
        <lane id="D0E0_0" index="0" speed="13.89" length="229.20" shape="760.40,-4.80 989.60,-4.80"/>
        <lane id="D0E0_1" index="1" speed="13.89" length="229.20" shape="760.40,-1.60 989.60,-1.60"/>
    </edge>
    <edge id="D1C1" from="D1" to="C1" priority="-1">
        <lane id="D1C1_0" index="0" speed="13.89" length="229.20" shape="739.60,254.80 510.40,254.80"/>
        <lane id="D1C1_1" index="1" speed="13.89" length="229.20" shape="739.60,251.60 510.40,251.60"/>
    </edge>
    <edge id="D1D0" from="D1" to="D0" priority="-1">
        <lane id="D1D0_0" index="0" speed="13.89" length="229.20" shape="745.20,239.60 745.20,10.40"/>
        <lane id="D1D0_1" index="1" speed="13.89" length="229.20" shape="748.40,239.60 748.40,10.40"/>
    </edge>
    <edge id="D1D2" from="D1" to="D2" priority="-1">
        <lane id="D1D2_0" index="0" speed="13.89" length="229.20" shape="754.80,260.40 754.80,489.60"/>
        <lane id="D1D2_1" index="1" speed="13.89" length="229.20" shape="751.60,260.40 751.60,489.60"/>
    </edge>
    <edge id="D1E1" from="D1" to="E1" priority="-1">
        <lane id="D1E1_0" index="0" speed="13.89" length="229.20" shape="760.40,245.20 989.60,245.20"/>
        <lane id="D1E1_1" index="1" speed="13.89" length="229.20" shape="760.40,248.40 989.60,248.40"/>
    </edge>
    <edge id="D2C2" from="D2" to="C2" priority="-1">
        <lane id="D2C2_0" index="0" speed="13.89" length="229.20" shape="739.60,504.80 510.40,504.80"/>
        <lane id="D2C2_1" index="1" speed="13.89" length="229.20" shape="739.60,501.60 510.40,501.60"/>
    </edge>
    <edge id="D2D1" from="D2" to="D1" priority="-1">
        <lane id="D2D1_0" index="0" speed="13.89" length="229.20" shape="745.20,489.60 745.20,260.40"/>
        <lane id="D2D1_1" index="1" speed="13.89" length="229.20" shape="748.40,489.60 748.40,260.40"/>
    </edge>
    <edge id="D2D3" from="D2" to="D3" priority="-1">
        <lane id="D2D3_0" index="0" speed="13.89" length="229.20" shape="754.80,510.40 754.80,739.60"/>
        <lane id="D2D3_1" index="1" speed="13.89" length="229.20" shape="751.60,510.40 751.60,739.60"/>
    </edge>
    <edge id="D2E2" from="D2" to="E2" priority="-1">
        <lane id="D2E2_0" index="0" speed="13.89" length="229.20" shape="760.40,495.20 989.60,495.20"/>
        <lane id="D2E2_1" index="1" speed="13.89" length="229.20" shape="760.40,498.40 989.60,498.40"/>
    </edge>
    <edge id="D3C3" from="D3" to="C3" priority="-1">
        <lane id="D3C3_0" index="0" speed="13.89" length="229.20" shape="739.60,754.80 510.40,754.80"/>
        <lane id="D3C3_1" index="1" speed="13.89" length="229.20" shape="739.60,751.60 510.40,751.60"/>
    </edge>
    <edge id="D3D2" from="D3" to="D2" priority="-1">
        <lane id="D3D2_0" index="0" speed="13.89" length="229.20" shape="745.20,739.60 745.20,510.40"/>
        <lane id="D3D2_1" index="1" speed="13.89" length="229.20" shape="748.40,739.60 748.40,510.40"/>
    </edge>
    <edge id="D3D4" from="D3" to="D4" priority="-1">
        <lane id="D3D4_0" index="0" speed="13.89" length="229.20" shape="754.80,760.40 754.80,989.60"/>
        <lane id="D3D4_1" index="1" speed="13.89" length="229.20" shape="751.60,760.40 751.60,989.60"/>
    </edge>
    <edge id="D3E3" from="D3" to="E3" priority="-1">
        <lane id="D3E3_0" index="0" speed="13.89" length="229.20" shape="760.40,745.20 989.60,745.20"/>
        <lane id="D3E3_1" index="1" speed="13.89" length="229.20" shape="760.40,748.40 989.60,748.40"/>
    </edge>
    <edge id="D4C4" from="D4" to="C4" priority="-1">
        <lane id="D4C4_0" index="0" speed="13.89" length="229.20" shape="739.60,1004.80 510.40,1004.80"/>
        <lane id="D4C4_1" index="1" speed="13.89" length="229.20" shape="739.60,1001.60 510.40,1001.60"/>
    </edge>
    <edge id="D4D3" from="D4" to="D3" priority="-1">
        <lane id="D4D3_0" index="0" speed="13.89" length="229.20" shape="745.20,989.60 745.20,760.40"/>
        <lane id="D4D3_1" index="1" speed="13.89" length="229.20" shape="748.40,989.60 748.40,760.40"/>
    </edge>
    <edge id="D4D5" from="D4" to="D5" priority="-1">
        <lane id="D4D5_0" index="0" speed="13.89" length="229.20" shape="754.80,1010.40 754.80,1239.60"/>
        <lane id="D4D5_1" index="1" speed="13.89" length="229.20" shape="751.60,1010.40 751.60,1239.60"/>
    </edge>
    <edge id="D4E4" from="D4" to="E4" priority="-1">
        <lane id="D4E4_0" index="0" speed="13.89" length="229.20" shape="760.40,995.20 989.60,995.20"/>
        <lane id="D4E4_1" index="1" speed="13.89" length="229.20" shape="760.40,998.40 989.60,998.40"/>
    </edge>
    <edge id="D5C5" from="D5" to="C5" priority="-1">
        <lane id="D5C5_0" index="0" speed="13.89" length="229.20" shape="739.60,1254.80 510.40,1254.80"/>
        <lane id="D5C5_1" index="1" speed="13.89" length="229.20" shape="739.60,1251.60 510.40,1251.60"/>
    </edge>
    <edge id="D5D4" from="D5" to="D4" priority="-1">
        <lane id="D5D4_0" index="0" speed="13.89" length="229.20" shape="745.20,1239.60 745.20,1010.40"/>
        <lane id="D5D4_1" index="1" speed="13.89" length="229.20" shape="748.40,1239.60 748.40,1010.40"/>
    </edge>
    <edge id="D5E5" from="D5" to="E5" priority="-1">
        <lane id="D5E5_0" index="0" speed="13.89" length="229.20" shape="760.40,1245.20 989.60,1245.20"/>
        <lane id="D5E5_1" index="1" speed="13.89" length="229.20" shape="760.40,1248.40 989.60,1248.40"/>
    </edge>
    <edge id="E0D0" from="E0" to="D0" priority="-1">
        <lane id="E0D0_0" index="0" speed="13.89" length="229.20" shape="989.60,4.80 760.40,4.80"/>
        <lane id="E0D0_1" index="1" speed="13.89" length="229.20" shape="989.60,1.60 760.40,1.60"/>
    </edge>
    <edge id="E0E1" from="E0" to="E1" priority="-1">
        <lane id="E0E1_0" index="0" speed="13.89" length="229.20" shape="1004.80,10.40 1004.80,239.60"/>
        <lane id="E0E1_1" index="1" speed="13.89" length="229.20" shape="1001.60,10.40 1001.60,239.60"/>
    </edge>
    <edge id="E0F0" from="E0" to="F0" priority="-1">
        <lane id="E0F0_0" index="0" speed="13.89" length="233.20" shape="1010.40,-4.80 1243.60,-4.80"/>
        <lane id="E0F0_1" index="1" speed="13.89" length="233.20" shape="1010.40,-1.60 1243.60,-1.60"/>
    </edge>
    <edge id="E1D1" from="E1" to="D1" priority="-1">
        <lane id="E1D1_0" index="0" speed="13.89" length="229.20" shape="989.60,254.80 760.40,254.80"/>
        <lane id="E1D1_1" index="1" speed="13.89" length="229.20" shape="989.60,251.60 760.40,251.60"/>
    </edge>
    <edge id="E1E0" from="E1" to="E0" priority="-1">
        <lane id="E1E0_0" index="0" speed="13.89" length="229.20" shape="995.20,239.60 995.20,10.40"/>
        <lane id="E1E0_1" index="1" speed="13.89" length="229.20" shape="998.40,239.60 998.40,10.40"/>
    </edge>
    <edge id="E1E2" from="E1" to="E2" priority="-1">
        <lane id="E1E2_0" index="0" speed="13.89" length="229.20" shape="1004.80,260.40 1004.80,489.60"/>
        <lane id="E1E2_1" index="1" speed="13.89" length="229.20" shape="1001.60,260.40 1001.60,489.60"/>
    </edge>
    <edge id="E1F1" from="E1" to="F1" priority="-1">
        <lane id="E1F1_0" index="0" speed="13.89" length="229.20" shape="1010.40,245.20 1239.60,245.20"/>
        <lane id="E1F1_1" index="1" speed="13.89" length="229.20" shape="1010.40,248.40 1239.60,248.40"/>
    </edge>
    <edge id="E2D2" from="E2" to="D2" priority="-1">
        <lane id="E2D2_0" index="0" speed="13.89" length="229.20" shape="989.60,504.80 760.40,504.80"/>
        <lane id="E2D2_1" index="1" speed="13.89" length="229.20" shape="989.60,501.60 760.40,501.60"/>
    </edge>
    <edge id="E2E1" from="E2" to="E1" priority="-1">
        <lane id="E2E1_0" index="0" speed="13.89" length="229.20" shape="995.20,489.60 995.20,260.40"/>
        <lane id="E2E1_1" index="1" speed="13.89" length="229.20" shape="998.40,489.60 998.40,260.40"/>
    </edge>
    <edge id="E2E3" from="E2" to="E3" priority="-1">
        <lane id="E2E3_0" index="0" speed="13.89" length="229.20" shape="1004.80,510.40 1004.80,739.60"/>
        <lane id="E2E3_1" index="1" speed="13.89" length="229.20" shape="1001.60,510.40 1001.60,739.60"/>
    </edge>
    <edge id="E2F2" from="E2" to="F2" priority="-1">
        <lane id="E2F2_0" index="0" speed="13.89" length="229.20" shape="1010.40,495.20 1239.60,495.20"/>
        <lane id="E2F2_1" index="1" speed="13.89" length="229.20" shape="1010.40,498.40 1239.60,498.40"/>
    </edge>
    <edge id="E3D3" from="E3" to="D3" priority="-1">
        <lane id="E3D3_0" index="0" speed="13.89" length="229.20" shape="989.60,754.80 760.40,754.80"/>
        <lane id="E3D3_1" index="1" speed="13.89" length="229.20" shape="989.60,751.60 760.40,751.60"/>
    </edge>
    <edge id="E3E2" from="E3" to="E2" priority="-1">
        <lane id="E3E2_0" index="0" speed="13.89" length="229.20" shape="995.20,739.60 995.20,510.40"/>
        <lane id="E3E2_1" index="1" speed="13.89" length="229.20" shape="998.40,739.60 998.40,510.40"/>
    </edge>
    <edge id="E3E4" from="E3" to="E4" priority="-1">
        <lane id="E3E4_0" index="0" speed="13.89" length="229.20" shape="1004.80,760.40 1004.80,989.60"/>
        <lane id="E3E4_1" index="1" speed="13.89" length="229.20" shape="1001.60,760.40 1001.60,989.60"/>
    </edge>
    <edge id="E3F3" from="E3" to="F3" priority="-1">
        <lane id="E3F3_0" index="0" speed="13.89" length="229.20" shape="1010.40,745.20 1239.60,745.20"/>
        <lane id="E3F3_1" index="1" speed="13.89" length="229.20" shape="1010.40,748.40 1239.60,748.40"/>
    </edge>
    <edge id="E4D4" from="E4" to="D4" priority="-1">
        <lane id="E4D4_0" index="0" speed="13.89" length="229.20" shape="989.60,1004.80 760.40,1004.80"/>
        <lane id="E4D4_1" index="1" speed="13.89" length="229.20" shape="989.60,1001.60 760.40,1001.60"/>
    </edge>
    <edge id="E4E3" from="E4" to="E3" priority="-1">
        <lane id="E4E3_0" index="0" speed="13.89" length="229.20" shape="995.20,989.60 995.20,760.40"/>
        <lane id="E4E3_1" index="1" speed="13.89" length="229.20" shape="998.40,989.60 998.40,760.40"/>
    </edge>
    <edge id="E4E5" from="E4" to="E5" priority="-1">
        <lane id="E4E5_0" index="0" speed="13.89" length="229.20" shape="1004.80,1010.40 1004.80,1239.60"/>
        <lane id="E4E5_1" index="1" speed="13.89" length="229.20" shape="1001.60,1010.40 1001.60,1239.60"/>
    </edge>
    <edge id="E4F4" from="E4" to="F4" priority="-1">
        <lane id="E4F4_0" index="0" speed="13.89" length="229.20" shape="1010.40,995.20 1239.60,995.20"/>
        <lane id="E4F4_1" index="1" speed="13.89" length="229.20" shape="1010.40,998.40 1239.60,998.40"/>
    </edge>
    <edge id="E5D5" from="E5" to="D5" priority="-1">
        <lane id="E5D5_0" index="0" speed="13.89" length="229.20" shape="989.60,1254.80 760.40,1254.80"/>
        <lane id="E5D5_1" index="1" speed="13.89" length="229.20" shape="989.60,1251.60 760.40,1251.60"/>
    </edge>
    <edge id="E5E4" from="E5" to="E4" priority="-1">
        <lane id="E5E4_0" index="0" speed="13.89" length="229.20" shape="995.20,1239.60 995.20,1010.40"/>
        <lane id="E5E4_1" index="1" speed="13.89" length="229.20" shape="998.40,1239.60 998.40,1010.40"/>
    </edge>
    <edge id="E5F5" from="E5" to="F5" priority="-1">
        <lane id="E5F5_0" index="0" speed="13.89" length="233.20" shape="1010.40,1245.20 1243.60,1245.20"/>
        <lane id="E5F5_1" index="1" speed="13.89" length="233.20" shape="1010.40,1248.40 1243.60,1248.40"/>
    </edge>
    <edge id="F0E0" from="F0" to="E0" priority="-1">
        <lane id="F0E0_0" index="0" speed="13.89" length="233.20" shape="1243.60,4.80 1010.40,4.80"/>
        <lane id="F0E0_1" index="1" speed="13.89" length="233.20" shape="1243.60,1.60 1010.40,1.60"/>
    </edge>
    <edge id="F0F1" from="F0" to="F1" priority="-1">
        <lane id="F0F1_0" index="0" speed="13.89" length="233.20" shape="1254.80,6.40 1254.80,239.60"/>
        <lane id="F0F1_1" index="1" speed="13.89" length="233.20" shape="1251.60,6.40 1251.60,239.60"/>
    </edge>
    <edge id="F1E1" from="F1" to="E1" priority="-1">
        <lane id="F1E1_0" index="0" speed="13.89" length="229.20" shape="1239.60,254.80 1010.40,254.80"/>
        <lane id="F1E1_1" index="1" speed="13.89" length="229.20" shape="1239.60,251.60 1010.40,251.60"/>
    </edge>
    <edge id="F1F0" from="F1" to="F0" priority="-1">
        <lane id="F1F0_0" index="0" speed="13.89" length="233.20" shape="1245.20,239.60 1245.20,6.40"/>
        <lane id="F1F0_1" index="1" speed="13.89" length="233.20" shape="1248.40,239.60 1248.40,6.40"/>
    </edge>
    <edge id="F1F2" from="F1" to="F2" priority="-1">
        <lane id="F1F2_0" index="0" speed="13.89" length="229.20" shape="1254.80,260.40 1254.80,489.60"/>
        <lane id="F1F2_1" index="1" speed="13.89" length="229.20" shape="1251.60,260.40 1251.60,489.60"/>
    </edge>
    <edge id="F2E2" from="F2" to="E2" priority="-1">
        <lane id="F2E2_0" index="0" speed="13.89" length="229.20" shape="1239.60,504.80 1010.40,504.80"/>
        <lane id="F2E2_1" index="1" speed="13.89" length="229.20" shape="1239.60,501.60 1010.40,501.60"/>
    </edge>
    <edge id="F2F1" from="F2" to="F1" priority="-1">
        <lane id="F2F1_0" index="0" speed="13.89" length="229.20" shape="1245.20,489.60 1245.20,260.40"/>
        <lane id="F2F1_1" index="1" speed="13.89" length="229.20" shape="1248.40,489.60 1248.40,260.40"/>
    </edge>
    <edge id="F2F3" from="F2" to="F3" priority="-1">
        <lane id="F2F3_0" index="0" speed="13.89" length="229.20" shape="1254.80,510.40 1254.80,739.60"/>
        <lane id="F2F3_1" index="1" speed="13.89" length="229.20" shape="1251.60,510.40 1251.60,739.60"/>
    </edge>
    <edge id="F3E3" from="F3" to="E3" priority="-1">
        <lane id="F3E3_0" index="0" speed="13.89" length="229.20" shape="1239.60,754.80 1010.40,754.80"/>
        <lane id="F3E3_1" index="1" speed="13.89" length="229.20" shape="1239.60,751.60 1010.40,751.60"/>
    </edge>
    <edge id="F3F2" from="F3" to="F2" priority="-1">
        <lane id="F3F2_0" index="0" speed="13.89" length="229.20" shape="1245.20,739.60 1245.20,510.40"/>
        <lane id="F3F2_1" index="1" speed="13.89" length="229.20" shape="1248.40,739.60 1248.40,510.40"/>
    </edge>
    <edge id="F3F4" from="F3" to="F4" priority="-1">
        <lane id="F3F4_0" index="0" speed="13.89" length="229.20" shape="1254.80,760.40 1254.80,989.60"/>
        <lane id="F3F4_1" index="1" speed="13.89" length="229.20" shape="1251.60,760.40 1251.60,989.60"/>
    </edge>
    <edge id="F4E4" from="F4" to="E4" priority="-1">
        <lane id="F4E4_0" index="0" speed="13.89" length="229.20" shape="1239.60,1004.80 1010.40,1004.80"/>
        <lane id="F4E4_1" index="1" speed="13.89" length="229.20" shape="1239.60,1001.60 1010.40,1001.60"/>
    </edge>
    <edge id="F4F3" from="F4" to="F3" priority="-1">
        <lane id="F4F3_0" index="0" speed="13.89" length="229.20" shape="1245.20,989.60 1245.20,760.40"/>
        <lane id="F4F3_1" index="1" speed="13.89" length="229.20" shape="1248.40,989.60 1248.40,760.40"/>
    </edge>
    <edge id="F4F5" from="F4" to="F5" priority="-1">
        <lane id="F4F5_0" index="0" speed="13.89" length="233.20" shape="1254.80,1010.40 1254.80,1243.60"/>
        <lane id="F4F5_1" index="1" speed="13.89" length="233.20" shape="1251.60,1010.40 1251.60,1243.60"/>
    </edge>
    <edge id="F5E5" from="F5" to="E5" priority="-1">
        <lane id="F5E5_0" index="0" speed="13.89" length="233.20" shape="1243.60,1254.80 1010.40,1254.80"/>
        <lane id="F5E5_1" index="1" speed="13.89" length="233.20" shape="1243.60,1251.60 1010.40,1251.60"/>
    </edge>
    <edge id="F5F4" from="F5" to="F4" priority="-1">
        <lane id="F5F4_0" index="0" speed="13.89" length="233.20" shape="1245.20,1243.60 1245.20,1010.40"/>
        <lane id="F5F4_1" index="1" speed="13.89" length="233.20" shape="1248.40,1243.60 1248.40,1010.40"/>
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
        <phase duration="27" state="GGgrrrGGG"/>
        <phase duration="3"  state="yyyrrrGyy"/>
        <phase duration="27" state="rrrGGGGrr"/>
        <phase duration="3"  state="rrryyyGrr"/>
    </tlLogic>
    <tlLogic id="F1" type="static" programID="0" offset="0">
        <phase duration="27" state="GGGGGgrrr"/>
        <phase duration="3"  state="Gyyyyyrrr"/>
        <phase duration="27" state="GrrrrrGGG"/>
        <phase duration="3"  state="Grrrrryyy"/>
    </tlLogic>
    <tlLogic id="F2" type="static" programID="0" offset="0">
        <phase duration="27" state="GGGGGgrrr"/>
        <phase duration="3"  state="Gyyyyyrrr"/>
        <phase duration="27" state="GrrrrrGGG"/>
        <phase duration="3"  state="Grrrrryyy"/>
    </tlLogic>
    <tlLogic id="F3" type="static" programID="0" offset="0">
        <phase duration="27" state="GGGGGgrrr"/>
        <phase duration="3"  state="Gyyyyyrrr"/>
        <phase duration="27" state="GrrrrrGGG"/>
        <phase duration="3"  state="Grrrrryyy"/>
    </tlLogic>
    <tlLogic id="F4" type="static" programID="0" offset="0">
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
    <junction id="A1" type="traffic_light" x="0.00" y="250.00" incLanes="A2A1_0 A2A1_1 B1A1_0 B1A1_1 A0A1_0 A0A1_1" intLanes=":A1_0_0 :A1_0_1 :A1_9_0 :A1_3_0 :A1_3_1 :A1_5_0 :A1_6_0 :A1_7_0 :A1_7_1" shape="-6.40,260.40 6.40,260.40 6.84,258.18 7.40,257.40 8.18,256.84 9.18,256.51 10.40,256.40 10.40,243.60 8.18,243.16 7.40,242.60 6.84,241.82 6.51,240.82 6.40,239.60 -6.40,239.60">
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
    <junction id="A2" type="traffic_light" x="0.00" y="500.00" incLanes="A3A2_0 A3A2_1 B2A2_0 B2A2_1 A1A2_0 A1A2_1" intLanes=":A2_0_0 :A2_0_1 :A2_9_0 :A2_3_0 :A2_3_1 :A2_5_0 :A2_6_0 :A2_7_0 :A2_7_1" shape="-6.40,510.40 6.40,510.40 6.84,508.18 7.40,507.40 8.18,506.84 9.18,506.51 10.40,506.40 10.40,493.60 8.18,493.16 7.40,492.60 6.84,491.82 6.51,490.82 6.40,489.60 -6.40,489.60">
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
    <junction id="A3" type="traffic_light" x="0.00" y="750.00" incLanes="A4A3_0 A4A3_1 B3A3_0 B3A3_1 A2A3_0 A2A3_1" intLanes=":A3_0_0 :A3_0_1 :A3_9_0 :A3_3_0 :A3_3_1 :A3_5_0 :A3_6_0 :A3_7_0 :A3_7_1" shape="-6.40,760.40 6.40,760.40 6.84,758.18 7.40,757.40 8.18,756.84 9.18,756.51 10.40,756.40 10.40,743.60 8.18,743.16 7.40,742.60 6.84,741.82 6.51,740.82 6.40,739.60 -6.40,739.60">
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
    <junction id="A4" type="traffic_light" x="0.00" y="1000.00" incLanes="A5A4_0 A5A4_1 B4A4_0 B4A4_1 A3A4_0 A3A4_1" intLanes=":A4_0_0 :A4_0_1 :A4_9_0 :A4_3_0 :A4_3_1 :A4_5_0 :A4_6_0 :A4_7_0 :A4_7_1" shape="-6.40,1010.40 6.40,1010.40 6.84,1008.18 7.40,1007.40 8.18,1006.84 9.18,1006.51 10.40,1006.40 10.40,993.60 8.18,993.16 7.40,992.60 6.84,991.82 6.51,990.82 6.40,989.60 -6.40,989.60">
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
    <junction id="A5" type="priority" x="0.00" y="1250.00" incLanes="B5A5_0 B5A5_1 A4A5_0 A4A5_1" intLanes=":A5_0_0 :A5_0_1 :A5_2_0 :A5_2_1" shape="6.40,1256.40 6.40,1243.60 -6.40,1243.60 -6.04,1247.51 -4.98,1250.71 -3.20,1253.20 -0.71,1254.98 2.49,1256.04">
        <request index="0" response="0000" foes="0000" cont="0"/>
        <request index="1" response="0000" foes="0000" cont="0"/>
        <request index="2" response="0000" foes="0000" cont="0"/>
        <request index="3" response="0000" foes="0000" cont="0"/>
    </junction>
    <junction id="B0" type="traffic_light" x="250.00" y="0.00" incLanes="B1B0_0 B1B0_1 C0B0_0 C0B0_1 A0B0_0 A0B0_1" intLanes=":B0_0_0 :B0_0_1 :B0_2_0 :B0_3_0 :B0_4_0 :B0_4_1 :B0_6_0 :B0_6_1 :B0_9_0" shape="243.60,10.40 256.40,10.40 256.84,8.18 257.40,7.40 258.18,6.84 259.18,6.51 260.40,6.40 260.40,-6.40 239.60,-6.40 239.60,6.40 241.82,6.84 242.60,7.40 243.16,8.18 243.49,9.18">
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
    <junction id="B1" type="traffic_light" x="250.00" y="250.00" incLanes="B2B1_0 B2B1_1 C1B1_0 C1B1_1 B0B1_0 B0B1_1 A1B1_0 A1B1_1" intLanes=":B1_0_0 :B1_1_0 :B1_1_1 :B1_16_0 :B1_4_0 :B1_5_0 :B1_5_1 :B1_17_0 :B1_8_0 :B1_9_0 :B1_9_1 :B1_18_0 :B1_12_0 :B1_13_0 :B1_13_1 :B1_19_0" shape="243.60,260.40 256.40,260.40 256.84,258.18 257.40,257.40 258.18,256.84 259.18,256.51 260.40,256.40 260.40,243.60 258.18,243.16 257.40,242.60 256.84,241.82 256.51,240.82 256.40,239.60 243.60,239.60 243.16,241.82 242.60,242.60 241.82,243.16 240.82,243.49 239.60,243.60 239.60,256.40 241.82,256.84 242.60,257.40 243.16,258.18 243.49,259.18">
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
    <junction id="B2" type="traffic_light" x="250.00" y="500.00" incLanes="B3B2_0 B3B2_1 C2B2_0 C2B2_1 B1B2_0 B1B2_1 A2B2_0 A2B2_1" intLanes=":B2_0_0 :B2_1_0 :B2_1_1 :B2_16_0 :B2_4_0 :B2_5_0 :B2_5_1 :B2_17_0 :B2_8_0 :B2_9_0 :B2_9_1 :B2_18_0 :B2_12_0 :B2_13_0 :B2_13_1 :B2_19_0" shape="243.60,510.40 256.40,510.40 256.84,508.18 257.40,507.40 258.18,506.84 259.18,506.51 260.40,506.40 260.40,493.60 258.18,493.16 257.40,492.60 256.84,491.82 256.51,490.82 256.40,489.60 243.60,489.60 243.16,491.82 242.60,492.60 241.82,493.16 240.82,493.49 239.60,493.60 239.60,506.40 241.82,506.84 242.60,507.40 243.16,508.18 243.49,509.18">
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
    <junction id="B3" type="traffic_light" x="250.00" y="750.00" incLanes="B4B3_0 B4B3_1 C3B3_0 C3B3_1 B2B3_0 B2B3_1 A3B3_0 A3B3_1" intLanes=":B3_0_0 :B3_1_0 :B3_1_1 :B3_16_0 :B3_4_0 :B3_5_0 :B3_5_1 :B3_17_0 :B3_8_0 :B3_9_0 :B3_9_1 :B3_18_0 :B3_12_0 :B3_13_0 :B3_13_1 :B3_19_0" shape="243.60,760.40 256.40,760.40 256.84,758.18 257.40,757.40 258.18,756.84 259.18,756.51 260.40,756.40 260.40,743.60 258.18,743.16 257.40,742.60 256.84,741.82 256.51,740.82 256.40,739.60 243.60,739.60 243.16,741.82 242.60,742.60 241.82,743.16 240.82,743.49 239.60,743.60 239.60,756.40 241.82,756.84 242.60,757.40 243.16,758.18 243.49,759.18">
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
    <junction id="B4" type="traffic_light" x="250.00" y="1000.00" incLanes="B5B4_0 B5B4_1 C4B4_0 C4B4_1 B3B4_0 B3B4_1 A4B4_0 A4B4_1" intLanes=":B4_0_0 :B4_1_0 :B4_1_1 :B4_16_0 :B4_4_0 :B4_5_0 :B4_5_1 :B4_17_0 :B4_8_0 :B4_9_0 :B4_9_1 :B4_18_0 :B4_12_0 :B4_13_0 :B4_13_1 :B4_19_0" shape="243.60,1010.40 256.40,1010.40 256.84,1008.18 257.40,1007.40 258.18,1006.84 259.18,1006.51 260.40,1006.40 260.40,993.60 258.18,993.16 257.40,992.60 256.84,991.82 256.51,990.82 256.40,989.60 243.60,989.60 243.16,991.82 242.60,992.60 241.82,993.16 240.82,993.49 239.60,993.60 239.60,1006.40 241.82,1006.84 242.60,1007.40 243.16,1008.18 243.49,1009.18">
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
    <junction id="B5" type="traffic_light" x="250.00" y="1250.00" incLanes="C5B5_0 C5B5_1 B4B5_0 B4B5_1 A5B5_0 A5B5_1" intLanes=":B5_0_0 :B5_0_1 :B5_9_0 :B5_3_0 :B5_3_1 :B5_5_0 :B5_6_0 :B5_7_0 :B5_7_1" shape="260.40,1256.40 260.40,1243.60 258.18,1243.16 257.40,1242.60 256.84,1241.82 256.51,1240.82 256.40,1239.60 243.60,1239.60 243.16,1241.82 242.60,1242.60 241.82,1243.16 240.82,1243.49 239.60,1243.60 239.60,1256.40">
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
    <junction id="C0" type="traffic_light" x="500.00" y="0.00" incLanes="C1C0_0 C1C0_1 D0C0_0 D0C0_1 B0C0_0 B0C0_1" intLanes=":C0_0_0 :C0_0_1 :C0_2_0 :C0_3_0 :C0_4_0 :C0_4_1 :C0_6_0 :C0_6_1 :C0_9_0" shape="493.60,10.40 506.40,10.40 506.84,8.18 507.40,7.40 508.18,6.84 509.18,6.51 510.40,6.40 510.40,-6.40 489.60,-6.40 489.60,6.40 491.82,6.84 492.60,7.40 493.16,8.18 493.49,9.18">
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
    <junction id="C1" type="traffic_light" x="500.00" y="250.00" incLanes="C2C1_0 C2C1_1 D1C1_0 D1C1_1 C0C1_0 C0C1_1 B1C1_0 B1C1_1" intLanes=":C1_0_0 :C1_1_0 :C1_1_1 :C1_16_0 :C1_4_0 :C1_5_0 :C1_5_1 :C1_17_0 :C1_8_0 :C1_9_0 :C1_9_1 :C1_18_0 :C1_12_0 :C1_13_0 :C1_13_1 :C1_19_0" shape="493.60,260.40 506.40,260.40 506.84,258.18 507.40,257.40 508.18,256.84 509.18,256.51 510.40,256.40 510.40,243.60 508.18,243.16 507.40,242.60 506.84,241.82 506.51,240.82 506.40,239.60 493.60,239.60 493.16,241.82 492.60,242.60 491.82,243.16 490.82,243.49 489.60,243.60 489.60,256.40 491.82,256.84 492.60,257.40 493.16,258.18 493.49,259.18">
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
    <junction id="C2" type="traffic_light" x="500.00" y="500.00" incLanes="C3C2_0 C3C2_1 D2C2_0 D2C2_1 C1C2_0 C1C2_1 B2C2_0 B2C2_1" intLanes=":C2_0_0 :C2_1_0 :C2_1_1 :C2_16_0 :C2_4_0 :C2_5_0 :C2_5_1 :C2_17_0 :C2_8_0 :C2_9_0 :C2_9_1 :C2_18_0 :C2_12_0 :C2_13_0 :C2_13_1 :C2_19_0" shape="493.60,510.40 506.40,510.40 506.84,508.18 507.40,507.40 508.18,506.84 509.18,506.51 510.40,506.40 510.40,493.60 508.18,493.16 507.40,492.60 506.84,491.82 506.51,490.82 506.40,489.60 493.60,489.60 493.16,491.82 492.60,492.60 491.82,493.16 490.82,493.49 489.60,493.60 489.60,506.40 491.82,506.84 492.60,507.40 493.16,508.18 493.49,509.18">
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
    <junction id="C3" type="traffic_light" x="500.00" y="750.00" incLanes="C4C3_0 C4C3_1 D3C3_0 D3C3_1 C2C3_0 C2C3_1 B3C3_0 B3C3_1" intLanes=":C3_0_0 :C3_1_0 :C3_1_1 :C3_16_0 :C3_4_0 :C3_5_0 :C3_5_1 :C3_17_0 :C3_8_0 :C3_9_0 :C3_9_1 :C3_18_0 :C3_12_0 :C3_13_0 :C3_13_1 :C3_19_0" shape="493.60,760.40 506.40,760.40 506.84,758.18 507.40,757.40 508.18,756.84 509.18,756.51 510.40,756.40 510.40,743.60 508.18,743.16 507.40,742.60 506.84,741.82 506.51,740.82 506.40,739.60 493.60,739.60 493.16,741.82 492.60,742.60 491.82,743.16 490.82,743.49 489.60,743.60 489.60,756.40 491.82,756.84 492.60,757.40 493.16,758.18 493.49,759.18">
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
    <junction id="C4" type="traffic_light" x="500.00" y="1000.00" incLanes="C5C4_0 C5C4_1 D4C4_0 D4C4_1 C3C4_0 C3C4_1 B4C4_0 B4C4_1" intLanes=":C4_0_0 :C4_1_0 :C4_1_1 :C4_16_0 :C4_4_0 :C4_5_0 :C4_5_1 :C4_17_0 :C4_8_0 :C4_9_0 :C4_9_1 :C4_18_0 :C4_12_0 :C4_13_0 :C4_13_1 :C4_19_0" shape="493.60,1010.40 506.40,1010.40 506.84,1008.18 507.40,1007.40 508.18,1006.84 509.18,1006.51 510.40,1006.40 510.40,993.60 508.18,993.16 507.40,992.60 506.84,991.82 506.51,990.82 506.40,989.60 493.60,989.60 493.16,991.82 492.60,992.60 491.82,993.16 490.82,993.49 489.60,993.60 489.60,1006.40 491.82,1006.84 492.60,1007.40 493.16,1008.18 493.49,1009.18">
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
    <junction id="C5" type="traffic_light" x="500.00" y="1250.00" incLanes="D5C5_0 D5C5_1 C4C5_0 C4C5_1 B5C5_0 B5C5_1" intLanes=":C5_0_0 :C5_0_1 :C5_9_0 :C5_3_0 :C5_3_1 :C5_5_0 :C5_6_0 :C5_7_0 :C5_7_1" shape="510.40,1256.40 510.40,1243.60 508.18,1243.16 507.40,1242.60 506.84,1241.82 506.51,1240.82 506.40,1239.60 493.60,1239.60 493.16,1241.82 492.60,1242.60 491.82,1243.16 490.82,1243.49 489.60,1243.60 489.60,1256.40">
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
    <junction id="D0" type="traffic_light" x="750.00" y="0.00" incLanes="D1D0_0 D1D0_1 E0D0_0 E0D0_1 C0D0_0 C0D0_1" intLanes=":D0_0_0 :D0_0_1 :D0_2_0 :D0_3_0 :D0_4_0 :D0_4_1 :D0_6_0 :D0_6_1 :D0_9_0" shape="743.60,10.40 756.40,10.40 756.84,8.18 757.40,7.40 758.18,6.84 759.18,6.51 760.40,6.40 760.40,-6.40 739.60,-6.40 739.60,6.40 741.82,6.84 742.60,7.40 743.16,8.18 743.49,9.18">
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
    <junction id="D1" type="traffic_light" x="750.00" y="250.00" incLanes="D2D1_0 D2D1_1 E1D1_0 E1D1_1 D0D1_0 D0D1_1 C1D1_0 C1D1_1" intLanes=":D1_0_0 :D1_1_0 :D1_1_1 :D1_16_0 :D1_4_0 :D1_5_0 :D1_5_1 :D1_17_0 :D1_8_0 :D1_9_0 :D1_9_1 :D1_18_0 :D1_12_0 :D1_13_0 :D1_13_1 :D1_19_0" shape="743.60,260.40 756.40,260.40 756.84,258.18 757.40,257.40 758.18,256.84 759.18,256.51 760.40,256.40 760.40,243.60 758.18,243.16 757.40,242.60 756.84,241.82 756.51,240.82 756.40,239.60 743.60,239.60 743.16,241.82 742.60,242.60 741.82,243.16 740.82,243.49 739.60,243.60 739.60,256.40 741.82,256.84 742.60,257.40 743.16,258.18 743.49,259.18">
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
    <junction id="D2" type="traffic_light" x="750.00" y="500.00" incLanes="D3D2_0 D3D2_1 E2D2_0 E2D2_1 D1D2_0 D1D2_1 C2D2_0 C2D2_1" intLanes=":D2_0_0 :D2_1_0 :D2_1_1 :D2_16_0 :D2_4_0 :D2_5_0 :D2_5_1 :D2_17_0 :D2_8_0 :D2_9_0 :D2_9_1 :D2_18_0 :D2_12_0 :D2_13_0 :D2_13_1 :D2_19_0" shape="743.60,510.40 756.40,510.40 756.84,508.18 757.40,507.40 758.18,506.84 759.18,506.51 760.40,506.40 760.40,493.60 758.18,493.16 757.40,492.60 756.84,491.82 756.51,490.82 756.40,489.60 743.60,489.60 743.16,491.82 742.60,492.60 741.82,493.16 740.82,493.49 739.60,493.60 739.60,506.40 741.82,506.84 742.60,507.40 743.16,508.18 743.49,509.18">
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
    <junction id="D3" type="traffic_light" x="750.00" y="750.00" incLanes="D4D3_0 D4D3_1 E3D3_0 E3D3_1 D2D3_0 D2D3_1 C3D3_0 C3D3_1" intLanes=":D3_0_0 :D3_1_0 :D3_1_1 :D3_16_0 :D3_4_0 :D3_5_0 :D3_5_1 :D3_17_0 :D3_8_0 :D3_9_0 :D3_9_1 :D3_18_0 :D3_12_0 :D3_13_0 :D3_13_1 :D3_19_0" shape="743.60,760.40 756.40,760.40 756.84,758.18 757.40,757.40 758.18,756.84 759.18,756.51 760.40,756.40 760.40,743.60 758.18,743.16 757.40,742.60 756.84,741.82 756.51,740.82 756.40,739.60 743.60,739.60 743.16,741.82 742.60,742.60 741.82,743.16 740.82,743.49 739.60,743.60 739.60,756.40 741.82,756.84 742.60,757.40 743.16,758.18 743.49,759.18">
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
    <junction id="D4" type="traffic_light" x="750.00" y="1000.00" incLanes="D5D4_0 D5D4_1 E4D4_0 E4D4_1 D3D4_0 D3D4_1 C4D4_0 C4D4_1" intLanes=":D4_0_0 :D4_1_0 :D4_1_1 :D4_16_0 :D4_4_0 :D4_5_0 :D4_5_1 :D4_17_0 :D4_8_0 :D4_9_0 :D4_9_1 :D4_18_0 :D4_12_0 :D4_13_0 :D4_13_1 :D4_19_0" shape="743.60,1010.40 756.40,1010.40 756.84,1008.18 757.40,1007.40 758.18,1006.84 759.18,1006.51 760.40,1006.40 760.40,993.60 758.18,993.16 757.40,992.60 756.84,991.82 756.51,990.82 756.40,989.60 743.60,989.60 743.16,991.82 742.60,992.60 741.82,993.16 740.82,993.49 739.60,993.60 739.60,1006.40 741.82,1006.84 742.60,1007.40 743.16,1008.18 743.49,1009.18">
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
    <junction id="D5" type="traffic_light" x="750.00" y="1250.00" incLanes="E5D5_0 E5D5_1 D4D5_0 D4D5_1 C5D5_0 C5D5_1" intLanes=":D5_0_0 :D5_0_1 :D5_9_0 :D5_3_0 :D5_3_1 :D5_5_0 :D5_6_0 :D5_7_0 :D5_7_1" shape="760.40,1256.40 760.40,1243.60 758.18,1243.16 757.40,1242.60 756.84,1241.82 756.51,1240.82 756.40,1239.60 743.60,1239.60 743.16,1241.82 742.60,1242.60 741.82,1243.16 740.82,1243.49 739.60,1243.60 739.60,1256.40">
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
    <junction id="E0" type="traffic_light" x="1000.00" y="0.00" incLanes="E1E0_0 E1E0_1 F0E0_0 F0E0_1 D0E0_0 D0E0_1" intLanes=":E0_0_0 :E0_0_1 :E0_2_0 :E0_3_0 :E0_4_0 :E0_4_1 :E0_6_0 :E0_6_1 :E0_9_0" shape="993.60,10.40 1006.40,10.40 1006.84,8.18 1007.40,7.40 1008.18,6.84 1009.18,6.51 1010.40,6.40 1010.40,-6.40 989.60,-6.40 989.60,6.40 991.82,6.84 992.60,7.40 993.16,8.18 993.49,9.18">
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
    <junction id="E1" type="traffic_light" x="1000.00" y="250.00" incLanes="E2E1_0 E2E1_1 F1E1_0 F1E1_1 E0E1_0 E0E1_1 D1E1_0 D1E1_1" intLanes=":E1_0_0 :E1_1_0 :E1_1_1 :E1_16_0 :E1_4_0 :E1_5_0 :E1_5_1 :E1_17_0 :E1_8_0 :E1_9_0 :E1_9_1 :E1_18_0 :E1_12_0 :E1_13_0 :E1_13_1 :E1_19_0" shape="993.60,260.40 1006.40,260.40 1006.84,258.18 1007.40,257.40 1008.18,256.84 1009.18,256.51 1010.40,256.40 1010.40,243.60 1008.18,243.16 1007.40,242.60 1006.84,241.82 1006.51,240.82 1006.40,239.60 993.60,239.60 993.16,241.82 992.60,242.60 991.82,243.16 990.82,243.49 989.60,243.60 989.60,256.40 991.82,256.84 992.60,257.40 993.16,258.18 993.49,259.18">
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
    <junction id="E2" type="traffic_light" x="1000.00" y="500.00" incLanes="E3E2_0 E3E2_1 F2E2_0 F2E2_1 E1E2_0 E1E2_1 D2E2_0 D2E2_1" intLanes=":E2_0_0 :E2_1_0 :E2_1_1 :E2_16_0 :E2_4_0 :E2_5_0 :E2_5_1 :E2_17_0 :E2_8_0 :E2_9_0 :E2_9_1 :E2_18_0 :E2_12_0 :E2_13_0 :E2_13_1 :E2_19_0" shape="993.60,510.40 1006.40,510.40 1006.84,508.18 1007.40,507.40 1008.18,506.84 1009.18,506.51 1010.40,506.40 1010.40,493.60 1008.18,493.16 1007.40,492.60 1006.84,491.82 1006.51,490.82 1006.40,489.60 993.60,489.60 993.16,491.82 992.60,492.60 991.82,493.16 990.82,493.49 989.60,493.60 989.60,506.40 991.82,506.84 992.60,507.40 993.16,508.18 993.49,509.18">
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
    <junction id="E3" type="traffic_light" x="1000.00" y="750.00" incLanes="E4E3_0 E4E3_1 F3E3_0 F3E3_1 E2E3_0 E2E3_1 D3E3_0 D3E3_1" intLanes=":E3_0_0 :E3_1_0 :E3_1_1 :E3_16_0 :E3_4_0 :E3_5_0 :E3_5_1 :E3_17_0 :E3_8_0 :E3_9_0 :E3_9_1 :E3_18_0 :E3_12_0 :E3_13_0 :E3_13_1 :E3_19_0" shape="993.60,760.40 1006.40,760.40 1006.84,758.18 1007.40,757.40 1008.18,756.84 1009.18,756.51 1010.40,756.40 1010.40,743.60 1008.18,743.16 1007.40,742.60 1006.84,741.82 1006.51,740.82 1006.40,739.60 993.60,739.60 993.16,741.82 992.60,742.60 991.82,743.16 990.82,743.49 989.60,743.60 989.60,756.40 991.82,756.84 992.60,757.40 993.16,758.18 993.49,759.18">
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
    <junction id="E4" type="traffic_light" x="1000.00" y="1000.00" incLanes="E5E4_0 E5E4_1 F4E4_0 F4E4_1 E3E4_0 E3E4_1 D4E4_0 D4E4_1" intLanes=":E4_0_0 :E4_1_0 :E4_1_1 :E4_16_0 :E4_4_0 :E4_5_0 :E4_5_1 :E4_17_0 :E4_8_0 :E4_9_0 :E4_9_1 :E4_18_0 :E4_12_0 :E4_13_0 :E4_13_1 :E4_19_0" shape="993.60,1010.40 1006.40,1010.40 1006.84,1008.18 1007.40,1007.40 1008.18,1006.84 1009.18,1006.51 1010.40,1006.40 1010.40,993.60 1008.18,993.16 1007.40,992.60 1006.84,991.82 1006.51,990.82 1006.40,989.60 993.60,989.60 993.16,991.82 992.60,992.60 991.82,993.16 990.82,993.49 989.60,993.60 989.60,1006.40 991.82,1006.84 992.60,1007.40 993.16,1008.18 993.49,1009.18">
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
    <junction id="E5" type="traffic_light" x="1000.00" y="1250.00" incLanes="F5E5_0 F5E5_1 E4E5_0 E4E5_1 D5E5_0 D5E5_1" intLanes=":E5_0_0 :E5_0_1 :E5_9_0 :E5_3_0 :E5_3_1 :E5_5_0 :E5_6_0 :E5_7_0 :E5_7_1" shape="1010.40,1256.40 1010.40,1243.60 1008.18,1243.16 1007.40,1242.60 1006.84,1241.82 1006.51,1240.82 1006.40,1239.60 993.60,1239.60 993.16,1241.82 992.60,1242.60 991.82,1243.16 990.82,1243.49 989.60,1243.60 989.60,1256.40">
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
    <junction id="F0" type="priority" x="1250.00" y="0.00" incLanes="F1F0_0 F1F0_1 E0F0_0 E0F0_1" intLanes=":F0_0_0 :F0_0_1 :F0_2_0 :F0_2_1" shape="1243.60,6.40 1256.40,6.40 1256.04,2.49 1254.98,-0.71 1253.20,-3.20 1250.71,-4.98 1247.51,-6.04 1243.60,-6.40">
        <request index="0" response="0000" foes="0000" cont="0"/>
        <request index="1" response="0000" foes="0000" cont="0"/>
        <request index="2" response="0000" foes="0000" cont="0"/>
        <request index="3" response="0000" foes="0000" cont="0"/>
    </junction>
    <junction id="F1" type="traffic_light" x="1250.00" y="250.00" incLanes="F2F1_0 F2F1_1 F0F1_0 F0F1_1 E1F1_0 E1F1_1" intLanes=":F1_0_0 :F1_1_0 :F1_1_1 :F1_3_0 :F1_3_1 :F1_9_0 :F1_6_0 :F1_6_1 :F1_8_0" shape="1243.60,260.40 1256.40,260.40 1256.40,239.60 1243.60,239.60 1243.16,241.82 1242.60,242.60 1241.82,243.16 1240.82,243.49 1239.60,243.60 1239.60,256.40 1241.82,256.84 1242.60,257.40 1243.16,258.18 1243.49,259.18">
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
    <junction id="F2" type="traffic_light" x="1250.00" y="500.00" incLanes="F3F2_0 F3F2_1 F1F2_0 F1F2_1 E2F2_0 E2F2_1" intLanes=":F2_0_0 :F2_1_0 :F2_1_1 :F2_3_0 :F2_3_1 :F2_9_0 :F2_6_0 :F2_6_1 :F2_8_0" shape="1243.60,510.40 1256.40,510.40 1256.40,489.60 1243.60,489.60 1243.16,491.82 1242.60,492.60 1241.82,493.16 1240.82,493.49 1239.60,493.60 1239.60,506.40 1241.82,506.84 1242.60,507.40 1243.16,508.18 1243.49,509.18">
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
    <junction id="F3" type="traffic_light" x="1250.00" y="750.00" incLanes="F4F3_0 F4F3_1 F2F3_0 F2F3_1 E3F3_0 E3F3_1" intLanes=":F3_0_0 :F3_1_0 :F3_1_1 :F3_3_0 :F3_3_1 :F3_9_0 :F3_6_0 :F3_6_1 :F3_8_0" shape="1243.60,760.40 1256.40,760.40 1256.40,739.60 1243.60,739.60 1243.16,741.82 1242.60,742.60 1241.82,743.16 1240.82,743.49 1239.60,743.60 1239.60,756.40 1241.82,756.84 1242.60,757.40 1243.16,758.18 1243.49,759.18">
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
    <junction id="F4" type="traffic_light" x="1250.00" y="1000.00" incLanes="F5F4_0 F5F4_1 F3F4_0 F3F4_1 E4F4_0 E4F4_1" intLanes=":F4_0_0 :F4_1_0 :F4_1_1 :F4_3_0 :F4_3_1 :F4_9_0 :F4_6_0 :F4_6_1 :F4_8_0" shape="1243.60,1010.40 1256.40,1010.40 1256.40,989.60 1243.60,989.60 1243.16,991.82 1242.60,992.60 1241.82,993.16 1240.82,993.49 1239.60,993.60 1239.60,1006.40 1241.82,1006.84 1242.60,1007.40 1243.16,1008.18 1243.49,1009.18">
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
    <junction id="F5" type="priority" x="1250.00" y="1250.00" incLanes="F4F5_0 F4F5_1 E5F5_0 E5F5_1" intLanes=":F5_0_0 :F5_0_1 :F5_2_0 :F5_2_1" shape="1256.40,1243.60 1243.60,1243.60 1243.60,1256.40 1247.51,1256.04 1250.71,1254.98 1253.20,1253.20 1254.98,1250.71 1256.04,1247.51">
        <request index="0" response="0000" foes="0000" cont="0"/>
        <request index="1" response="0000" foes="0000" cont="0"/>
        <request index="2" response="0000" foes="0000" cont="0"/>
        <request index="3" response="0000" foes="0000" cont="0"/>
    </junction>

    <junction id=":A1_9_0" type="internal" x="-0.89" y="255.44" incLanes=":A1_2_0 A0A1_0 A0A1_1" intLanes=":A1_5_0 :A1_7_0 :A1_7_1"/>
    <junction id=":A2_9_0" type="internal" x="-0.89" y="505.44" incLanes=":A2_2_0 A1A2_0 A1A2_1" intLanes=":A2_5_0 :A2_7_0 :A2_7_1"/>
    <junction id=":A3_9_0" type="internal" x="-0.89" y="755.44" incLanes=":A3_2_0 A2A3_0 A2A3_1" intLanes=":A3_5_0 :A3_7_0 :A3_7_1"/>
    <junction id=":A4_9_0" type="internal" x="-0.89" y="1005.44" incLanes=":A4_2_0 A3A4_0 A3A4_1" intLanes=":A4_5_0 :A4_7_0 :A4_7_1"/>
    <junction id=":B0_9_0" type="internal" x="244.56" y="-0.89" incLanes=":B0_8_0 C0B0_0 C0B0_1" intLanes=":B0_2_0 :B0_4_0 :B0_4_1"/>
    <junction id=":B1_16_0" type="internal" x="249.11" y="255.44" incLanes=":B1_3_0 B0B1_0 B0B1_1" intLanes=":B1_5_0 :B1_5_1 :B1_7_0 :B1_8_0 :B1_9_0 :B1_9_1 :B1_13_0 :B1_13_1 :B1_15_0"/>
    <junction id=":B1_17_0" type="internal" x="255.44" y="250.89" incLanes=":B1_7_0 A1B1_0 A1B1_1" intLanes=":B1_1_0 :B1_1_1 :B1_3_0 :B1_9_0 :B1_9_1 :B1_11_0 :B1_12_0 :B1_13_0 :B1_13_1"/>
    <junction id=":B1_18_0" type="internal" x="250.89" y="244.56" incLanes=":B1_11_0 B2B1_0 B2B1_1" intLanes=":B1_0_0 :B1_1_0 :B1_1_1 :B1_5_0 :B1_5_1 :B1_7_0 :B1_13_0 :B1_13_1 :B1_15_0"/>
    <junction id=":B1_19_0" type="internal" x="244.56" y="249.11" incLanes=":B1_15_0 C1B1_0 C1B1_1" intLanes=":B1_1_0 :B1_1_1 :B1_3_0 :B1_4_0 :B1_5_0 :B1_5_1 :B1_9_0 :B1_9_1 :B1_11_0"/>
    <junction id=":B2_16_0" type="internal" x="249.11" y="505.44" incLanes=":B2_3_0 B1B2_0 B1B2_1" intLanes=":B2_5_0 :B2_5_1 :B2_7_0 :B2_8_0 :B2_9_0 :B2_9_1 :B2_13_0 :B2_13_1 :B2_15_0"/>
    <junction id=":B2_17_0" type="internal" x="255.44" y="500.89" incLanes=":B2_7_0 A2B2_0 A2B2_1" intLanes=":B2_1_0 :B2_1_1 :B2_3_0 :B2_9_0 :B2_9_1 :B2_11_0 :B2_12_0 :B2_13_0 :B2_13_1"/>
    <junction id=":B2_18_0" type="internal" x="250.89" y="494.56" incLanes=":B2_11_0 B3B2_0 B3B2_1" intLanes=":B2_0_0 :B2_1_0 :B2_1_1 :B2_5_0 :B2_5_1 :B2_7_0 :B2_13_0 :B2_13_1 :B2_15_0"/>
    <junction id=":B2_19_0" type="internal" x="244.56" y="499.11" incLanes=":B2_15_0 C2B2_0 C2B2_1" intLanes=":B2_1_0 :B2_1_1 :B2_3_0 :B2_4_0 :B2_5_0 :B2_5_1 :B2_9_0 :B2_9_1 :B2_11_0"/>
    <junction id=":B3_16_0" type="internal" x="249.11" y="755.44" incLanes=":B3_3_0 B2B3_0 B2B3_1" intLanes=":B3_5_0 :B3_5_1 :B3_7_0 :B3_8_0 :B3_9_0 :B3_9_1 :B3_13_0 :B3_13_1 :B3_15_0"/>
    <junction id=":B3_17_0" type="internal" x="255.44" y="750.89" incLanes=":B3_7_0 A3B3_0 A3B3_1" intLanes=":B3_1_0 :B3_1_1 :B3_3_0 :B3_9_0 :B3_9_1 :B3_11_0 :B3_12_0 :B3_13_0 :B3_13_1"/>
    <junction id=":B3_18_0" type="internal" x="250.89" y="744.56" incLanes=":B3_11_0 B4B3_0 B4B3_1" intLanes=":B3_0_0 :B3_1_0 :B3_1_1 :B3_5_0 :B3_5_1 :B3_7_0 :B3_13_0 :B3_13_1 :B3_15_0"/>
    <junction id=":B3_19_0" type="internal" x="244.56" y="749.11" incLanes=":B3_15_0 C3B3_0 C3B3_1" intLanes=":B3_1_0 :B3_1_1 :B3_3_0 :B3_4_0 :B3_5_0 :B3_5_1 :B3_9_0 :B3_9_1 :B3_11_0"/>
    <junction id=":B4_16_0" type="internal" x="249.11" y="1005.44" incLanes=":B4_3_0 B3B4_0 B3B4_1" intLanes=":B4_5_0 :B4_5_1 :B4_7_0 :B4_8_0 :B4_9_0 :B4_9_1 :B4_13_0 :B4_13_1 :B4_15_0"/>
    <junction id=":B4_17_0" type="internal" x="255.44" y="1000.89" incLanes=":B4_7_0 A4B4_0 A4B4_1" intLanes=":B4_1_0 :B4_1_1 :B4_3_0 :B4_9_0 :B4_9_1 :B4_11_0 :B4_12_0 :B4_13_0 :B4_13_1"/>
    <junction id=":B4_18_0" type="internal" x="250.89" y="994.56" incLanes=":B4_11_0 B5B4_0 B5B4_1" intLanes=":B4_0_0 :B4_1_0 :B4_1_1 :B4_5_0 :B4_5_1 :B4_7_0 :B4_13_0 :B4_13_1 :B4_15_0"/>
    <junction id=":B4_19_0" type="internal" x="244.56" y="999.11" incLanes=":B4_15_0 C4B4_0 C4B4_1" intLanes=":B4_1_0 :B4_1_1 :B4_3_0 :B4_4_0 :B4_5_0 :B4_5_1 :B4_9_0 :B4_9_1 :B4_11_0"/>
    <junction id=":B5_9_0" type="internal" x="255.44" y="1250.89" incLanes=":B5_2_0 A5B5_0 A5B5_1" intLanes=":B5_5_0 :B5_7_0 :B5_7_1"/>
    <junction id=":C0_9_0" type="internal" x="494.56" y="-0.89" incLanes=":C0_8_0 D0C0_0 D0C0_1" intLanes=":C0_2_0 :C0_4_0 :C0_4_1"/>
    <junction id=":C1_16_0" type="internal" x="499.11" y="255.44" incLanes=":C1_3_0 C0C1_0 C0C1_1" intLanes=":C1_5_0 :C1_5_1 :C1_7_0 :C1_8_0 :C1_9_0 :C1_9_1 :C1_13_0 :C1_13_1 :C1_15_0"/>
    <junction id=":C1_17_0" type="internal" x="505.44" y="250.89" incLanes=":C1_7_0 B1C1_0 B1C1_1" intLanes=":C1_1_0 :C1_1_1 :C1_3_0 :C1_9_0 :C1_9_1 :C1_11_0 :C1_12_0 :C1_13_0 :C1_13_1"/>
    <junction id=":C1_18_0" type="internal" x="500.89" y="244.56" incLanes=":C1_11_0 C2C1_0 C2C1_1" intLanes=":C1_0_0 :C1_1_0 :C1_1_1 :C1_5_0 :C1_5_1 :C1_7_0 :C1_13_0 :C1_13_1 :C1_15_0"/>
    <junction id=":C1_19_0" type="internal" x="494.56" y="249.11" incLanes=":C1_15_0 D1C1_0 D1C1_1" intLanes=":C1_1_0 :C1_1_1 :C1_3_0 :C1_4_0 :C1_5_0 :C1_5_1 :C1_9_0 :C1_9_1 :C1_11_0"/>
    <junction id=":C2_16_0" type="internal" x="499.11" y="505.44" incLanes=":C2_3_0 C1C2_0 C1C2_1" intLanes=":C2_5_0 :C2_5_1 :C2_7_0 :C2_8_0 :C2_9_0 :C2_9_1 :C2_13_0 :C2_13_1 :C2_15_0"/>
    <junction id=":C2_17_0" type="internal" x="505.44" y="500.89" incLanes=":C2_7_0 B2C2_0 B2C2_1" intLanes=":C2_1_0 :C2_1_1 :C2_3_0 :C2_9_0 :C2_9_1 :C2_11_0 :C2_12_0 :C2_13_0 :C2_13_1"/>
    <junction id=":C2_18_0" type="internal" x="500.89" y="494.56" incLanes=":C2_11_0 C3C2_0 C3C2_1" intLanes=":C2_0_0 :C2_1_0 :C2_1_1 :C2_5_0 :C2_5_1 :C2_7_0 :C2_13_0 :C2_13_1 :C2_15_0"/>
    <junction id=":C2_19_0" type="internal" x="494.56" y="499.11" incLanes=":C2_15_0 D2C2_0 D2C2_1" intLanes=":C2_1_0 :C2_1_1 :C2_3_0 :C2_4_0 :C2_5_0 :C2_5_1 :C2_9_0 :C2_9_1 :C2_11_0"/>
    <junction id=":C3_16_0" type="internal" x="499.11" y="755.44" incLanes=":C3_3_0 C2C3_0 C2C3_1" intLanes=":C3_5_0 :C3_5_1 :C3_7_0 :C3_8_0 :C3_9_0 :C3_9_1 :C3_13_0 :C3_13_1 :C3_15_0"/>
    <junction id=":C3_17_0" type="internal" x="505.44" y="750.89" incLanes=":C3_7_0 B3C3_0 B3C3_1" intLanes=":C3_1_0 :C3_1_1 :C3_3_0 :C3_9_0 :C3_9_1 :C3_11_0 :C3_12_0 :C3_13_0 :C3_13_1"/>
    <junction id=":C3_18_0" type="internal" x="500.89" y="744.56" incLanes=":C3_11_0 C4C3_0 C4C3_1" intLanes=":C3_0_0 :C3_1_0 :C3_1_1 :C3_5_0 :C3_5_1 :C3_7_0 :C3_13_0 :C3_13_1 :C3_15_0"/>
    <junction id=":C3_19_0" type="internal" x="494.56" y="749.11" incLanes=":C3_15_0 D3C3_0 D3C3_1" intLanes=":C3_1_0 :C3_1_1 :C3_3_0 :C3_4_0 :C3_5_0 :C3_5_1 :C3_9_0 :C3_9_1 :C3_11_0"/>
    <junction id=":C4_16_0" type="internal" x="499.11" y="1005.44" incLanes=":C4_3_0 C3C4_0 C3C4_1" intLanes=":C4_5_0 :C4_5_1 :C4_7_0 :C4_8_0 :C4_9_0 :C4_9_1 :C4_13_0 :C4_13_1 :C4_15_0"/>
    <junction id=":C4_17_0" type="internal" x="505.44" y="1000.89" incLanes=":C4_7_0 B4C4_0 B4C4_1" intLanes=":C4_1_0 :C4_1_1 :C4_3_0 :C4_9_0 :C4_9_1 :C4_11_0 :C4_12_0 :C4_13_0 :C4_13_1"/>
    <junction id=":C4_18_0" type="internal" x="500.89" y="994.56" incLanes=":C4_11_0 C5C4_0 C5C4_1" intLanes=":C4_0_0 :C4_1_0 :C4_1_1 :C4_5_0 :C4_5_1 :C4_7_0 :C4_13_0 :C4_13_1 :C4_15_0"/>
    <junction id=":C4_19_0" type="internal" x="494.56" y="999.11" incLanes=":C4_15_0 D4C4_0 D4C4_1" intLanes=":C4_1_0 :C4_1_1 :C4_3_0 :C4_4_0 :C4_5_0 :C4_5_1 :C4_9_0 :C4_9_1 :C4_11_0"/>
    <junction id=":C5_9_0" type="internal" x="505.44" y="1250.89" incLanes=":C5_2_0 B5C5_0 B5C5_1" intLanes=":C5_5_0 :C5_7_0 :C5_7_1"/>
    <junction id=":D0_9_0" type="internal" x="744.56" y="-0.89" incLanes=":D0_8_0 E0D0_0 E0D0_1" intLanes=":D0_2_0 :D0_4_0 :D0_4_1"/>
    <junction id=":D1_16_0" type="internal" x="749.11" y="255.44" incLanes=":D1_3_0 D0D1_0 D0D1_1" intLanes=":D1_5_0 :D1_5_1 :D1_7_0 :D1_8_0 :D1_9_0 :D1_9_1 :D1_13_0 :D1_13_1 :D1_15_0"/>
    <junction id=":D1_17_0" type="internal" x="755.44" y="250.89" incLanes=":D1_7_0 C1D1_0 C1D1_1" intLanes=":D1_1_0 :D1_1_1 :D1_3_0 :D1_9_0 :D1_9_1 :D1_11_0 :D1_12_0 :D1_13_0 :D1_13_1"/>
    <junction id=":D1_18_0" type="internal" x="750.89" y="244.56" incLanes=":D1_11_0 D2D1_0 D2D1_1" intLanes=":D1_0_0 :D1_1_0 :D1_1_1 :D1_5_0 :D1_5_1 :D1_7_0 :D1_13_0 :D1_13_1 :D1_15_0"/>
    <junction id=":D1_19_0" type="internal" x="744.56" y="249.11" incLanes=":D1_15_0 E1D1_0 E1D1_1" intLanes=":D1_1_0 :D1_1_1 :D1_3_0 :D1_4_0 :D1_5_0 :D1_5_1 :D1_9_0 :D1_9_1 :D1_11_0"/>
    <junction id=":D2_16_0" type="internal" x="749.11" y="505.44" incLanes=":D2_3_0 D1D2_0 D1D2_1" intLanes=":D2_5_0 :D2_5_1 :D2_7_0 :D2_8_0 :D2_9_0 :D2_9_1 :D2_13_0 :D2_13_1 :D2_15_0"/>
    <junction id=":D2_17_0" type="internal" x="755.44" y="500.89" incLanes=":D2_7_0 C2D2_0 C2D2_1" intLanes=":D2_1_0 :D2_1_1 :D2_3_0 :D2_9_0 :D2_9_1 :D2_11_0 :D2_12_0 :D2_13_0 :D2_13_1"/>
    <junction id=":D2_18_0" type="internal" x="750.89" y="494.56" incLanes=":D2_11_0 D3D2_0 D3D2_1" intLanes=":D2_0_0 :D2_1_0 :D2_1_1 :D2_5_0 :D2_5_1 :D2_7_0 :D2_13_0 :D2_13_1 :D2_15_0"/>
    <junction id=":D2_19_0" type="internal" x="744.56" y="499.11" incLanes=":D2_15_0 E2D2_0 E2D2_1" intLanes=":D2_1_0 :D2_1_1 :D2_3_0 :D2_4_0 :D2_5_0 :D2_5_1 :D2_9_0 :D2_9_1 :D2_11_0"/>
    <junction id=":D3_16_0" type="internal" x="749.11" y="755.44" incLanes=":D3_3_0 D2D3_0 D2D3_1" intLanes=":D3_5_0 :D3_5_1 :D3_7_0 :D3_8_0 :D3_9_0 :D3_9_1 :D3_13_0 :D3_13_1 :D3_15_0"/>
    <junction id=":D3_17_0" type="internal" x="755.44" y="750.89" incLanes=":D3_7_0 C3D3_0 C3D3_1" intLanes=":D3_1_0 :D3_1_1 :D3_3_0 :D3_9_0 :D3_9_1 :D3_11_0 :D3_12_0 :D3_13_0 :D3_13_1"/>
    <junction id=":D3_18_0" type="internal" x="750.89" y="744.56" incLanes=":D3_11_0 D4D3_0 D4D3_1" intLanes=":D3_0_0 :D3_1_0 :D3_1_1 :D3_5_0 :D3_5_1 :D3_7_0 :D3_13_0 :D3_13_1 :D3_15_0"/>
    <junction id=":D3_19_0" type="internal" x="744.56" y="749.11" incLanes=":D3_15_0 E3D3_0 E3D3_1" intLanes=":D3_1_0 :D3_1_1 :D3_3_0 :D3_4_0 :D3_5_0 :D3_5_1 :D3_9_0 :D3_9_1 :D3_11_0"/>
    <junction id=":D4_16_0" type="internal" x="749.11" y="1005.44" incLanes=":D4_3_0 D3D4_0 D3D4_1" intLanes=":D4_5_0 :D4_5_1 :D4_7_0 :D4_8_0 :D4_9_0 :D4_9_1 :D4_13_0 :D4_13_1 :D4_15_0"/>
    <junction id=":D4_17_0" type="internal" x="755.44" y="1000.89" incLanes=":D4_7_0 C4D4_0 C4D4_1" intLanes=":D4_1_0 :D4_1_1 :D4_3_0 :D4_9_0 :D4_9_1 :D4_11_0 :D4_12_0 :D4_13_0 :D4_13_1"/>
    <junction id=":D4_18_0" type="internal" x="750.89" y="994.56" incLanes=":D4_11_0 D5D4_0 D5D4_1" intLanes=":D4_0_0 :D4_1_0 :D4_1_1 :D4_5_0 :D4_5_1 :D4_7_0 :D4_13_0 :D4_13_1 :D4_15_0"/>
    <junction id=":D4_19_0" type="internal" x="744.56" y="999.11" incLanes=":D4_15_0 E4D4_0 E4D4_1" intLanes=":D4_1_0 :D4_1_1 :D4_3_0 :D4_4_0 :D4_5_0 :D4_5_1 :D4_9_0 :D4_9_1 :D4_11_0"/>
    <junction id=":D5_9_0" type="internal" x="755.44" y="1250.89" incLanes=":D5_2_0 C5D5_0 C5D5_1" intLanes=":D5_5_0 :D5_7_0 :D5_7_1"/>
    <junction id=":E0_9_0" type="internal" x="994.56" y="-0.89" incLanes=":E0_8_0 F0E0_0 F0E0_1" intLanes=":E0_2_0 :E0_4_0 :E0_4_1"/>
    <junction id=":E1_16_0" type="internal" x="999.11" y="255.44" incLanes=":E1_3_0 E0E1_0 E0E1_1" intLanes=":E1_5_0 :E1_5_1 :E1_7_0 :E1_8_0 :E1_9_0 :E1_9_1 :E1_13_0 :E1_13_1 :E1_15_0"/>
    <junction id=":E1_17_0" type="internal" x="1005.44" y="250.89" incLanes=":E1_7_0 D1E1_0 D1E1_1" intLanes=":E1_1_0 :E1_1_1 :E1_3_0 :E1_9_0 :E1_9_1 :E1_11_0 :E1_12_0 :E1_13_0 :E1_13_1"/>
    <junction id=":E1_18_0" type="internal" x="1000.89" y="244.56" incLanes=":E1_11_0 E2E1_0 E2E1_1" intLanes=":E1_0_0 :E1_1_0 :E1_1_1 :E1_5_0 :E1_5_1 :E1_7_0 :E1_13_0 :E1_13_1 :E1_15_0"/>
    <junction id=":E1_19_0" type="internal" x="994.56" y="249.11" incLanes=":E1_15_0 F1E1_0 F1E1_1" intLanes=":E1_1_0 :E1_1_1 :E1_3_0 :E1_4_0 :E1_5_0 :E1_5_1 :E1_9_0 :E1_9_1 :E1_11_0"/>
    <junction id=":E2_16_0" type="internal" x="999.11" y="505.44" incLanes=":E2_3_0 E1E2_0 E1E2_1" intLanes=":E2_5_0 :E2_5_1 :E2_7_0 :E2_8_0 :E2_9_0 :E2_9_1 :E2_13_0 :E2_13_1 :E2_15_0"/>
    <junction id=":E2_17_0" type="internal" x="1005.44" y="500.89" incLanes=":E2_7_0 D2E2_0 D2E2_1" intLanes=":E2_1_0 :E2_1_1 :E2_3_0 :E2_9_0 :E2_9_1 :E2_11_0 :E2_12_0 :E2_13_0 :E2_13_1"/>
    <junction id=":E2_18_0" type="internal" x="1000.89" y="494.56" incLanes=":E2_11_0 E3E2_0 E3E2_1" intLanes=":E2_0_0 :E2_1_0 :E2_1_1 :E2_5_0 :E2_5_1 :E2_7_0 :E2_13_0 :E2_13_1 :E2_15_0"/>
    <junction id=":E2_19_0" type="internal" x="994.56" y="499.11" incLanes=":E2_15_0 F2E2_0 F2E2_1" intLanes=":E2_1_0 :E2_1_1 :E2_3_0 :E2_4_0 :E2_5_0 :E2_5_1 :E2_9_0 :E2_9_1 :E2_11_0"/>
    <junction id=":E3_16_0" type="internal" x="999.11" y="755.44" incLanes=":E3_3_0 E2E3_0 E2E3_1" intLanes=":E3_5_0 :E3_5_1 :E3_7_0 :E3_8_0 :E3_9_0 :E3_9_1 :E3_13_0 :E3_13_1 :E3_15_0"/>
    <junction id=":E3_17_0" type="internal" x="1005.44" y="750.89" incLanes=":E3_7_0 D3E3_0 D3E3_1" intLanes=":E3_1_0 :E3_1_1 :E3_3_0 :E3_9_0 :E3_9_1 :E3_11_0 :E3_12_0 :E3_13_0 :E3_13_1"/>
    <junction id=":E3_18_0" type="internal" x="1000.89" y="744.56" incLanes=":E3_11_0 E4E3_0 E4E3_1" intLanes=":E3_0_0 :E3_1_0 :E3_1_1 :E3_5_0 :E3_5_1 :E3_7_0 :E3_13_0 :E3_13_1 :E3_15_0"/>
    <junction id=":E3_19_0" type="internal" x="994.56" y="749.11" incLanes=":E3_15_0 F3E3_0 F3E3_1" intLanes=":E3_1_0 :E3_1_1 :E3_3_0 :E3_4_0 :E3_5_0 :E3_5_1 :E3_9_0 :E3_9_1 :E3_11_0"/>
    <junction id=":E4_16_0" type="internal" x="999.11" y="1005.44" incLanes=":E4_3_0 E3E4_0 E3E4_1" intLanes=":E4_5_0 :E4_5_1 :E4_7_0 :E4_8_0 :E4_9_0 :E4_9_1 :E4_13_0 :E4_13_1 :E4_15_0"/>
    <junction id=":E4_17_0" type="internal" x="1005.44" y="1000.89" incLanes=":E4_7_0 D4E4_0 D4E4_1" intLanes=":E4_1_0 :E4_1_1 :E4_3_0 :E4_9_0 :E4_9_1 :E4_11_0 :E4_12_0 :E4_13_0 :E4_13_1"/>
    <junction id=":E4_18_0" type="internal" x="1000.89" y="994.56" incLanes=":E4_11_0 E5E4_0 E5E4_1" intLanes=":E4_0_0 :E4_1_0 :E4_1_1 :E4_5_0 :E4_5_1 :E4_7_0 :E4_13_0 :E4_13_1 :E4_15_0"/>
    <junction id=":E4_19_0" type="internal" x="994.56" y="999.11" incLanes=":E4_15_0 F4E4_0 F4E4_1" intLanes=":E4_1_0 :E4_1_1 :E4_3_0 :E4_4_0 :E4_5_0 :E4_5_1 :E4_9_0 :E4_9_1 :E4_11_0"/>
    <junction id=":E5_9_0" type="internal" x="1005.44" y="1250.89" incLanes=":E5_2_0 D5E5_0 D5E5_1" intLanes=":E5_5_0 :E5_7_0 :E5_7_1"/>
    <junction id=":F1_9_0" type="internal" x="1250.89" y="244.56" incLanes=":F1_5_0 F2F1_0 F2F1_1" intLanes=":F1_1_0 :F1_1_1 :F1_8_0"/>
    <junction id=":F2_9_0" type="internal" x="1250.89" y="494.56" incLanes=":F2_5_0 F3F2_0 F3F2_1" intLanes=":F2_1_0 :F2_1_1 :F2_8_0"/>
    <junction id=":F3_9_0" type="internal" x="1250.89" y="744.56" incLanes=":F3_5_0 F4F3_0 F4F3_1" intLanes=":F3_1_0 :F3_1_1 :F3_8_0"/>
    <junction id=":F4_9_0" type="internal" x="1250.89" y="994.56" incLanes=":F4_5_0 F5F4_0 F5F4_1" intLanes=":F4_1_0 :F4_1_1 :F4_8_0"/>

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
    <connection from="A4A5" to="A5B5" fromLane="0" toLane="0" via=":A5_2_0" dir="r" state="M"/>
    <connection from="A4A5" to="A5B5" fromLane="1" toLane="1" via=":A5_2_1" dir="r" state="M"/>
    <connection from="A4B4" to="B4B3" fromLane="0" toLane="0" via=":B4_12_0" tl="B4" linkIndex="12" dir="r" state="o"/>
    <connection from="A4B4" to="B4C4" fromLane="0" toLane="0" via=":B4_13_0" tl="B4" linkIndex="13" dir="s" state="o"/>
    <connection from="A4B4" to="B4C4" fromLane="1" toLane="1" via=":B4_13_1" tl="B4" linkIndex="14" dir="s" state="o"/>
    <connection from="A4B4" to="B4B5" fromLane="1" toLane="1" via=":B4_15_0" tl="B4" linkIndex="15" dir="l" state="o"/>
    <connection from="A5A4" to="A4A3" fromLane="0" toLane="0" via=":A4_0_0" tl="A4" linkIndex="0" dir="s" state="O"/>
    <connection from="A5A4" to="A4A3" fromLane="1" toLane="1" via=":A4_0_1" tl="A4" linkIndex="1" dir="s" state="O"/>
    <connection from="A5A4" to="A4B4" fromLane="1" toLane="1" via=":A4_2_0" tl="A4" linkIndex="2" dir="l" state="o"/>
    <connection from="A5B5" to="B5B4" fromLane="0" toLane="0" via=":B5_6_0" tl="B5" linkIndex="6" dir="r" state="O"/>
    <connection from="A5B5" to="B5C5" fromLane="0" toLane="0" via=":B5_7_0" tl="B5" linkIndex="7" dir="s" state="O"/>
    <connection from="A5B5" to="B5C5" fromLane="1" toLane="1" via=":B5_7_1" tl="B5" linkIndex="8" dir="s" state="O"/>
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
    <connection from="B4B5" to="B5C5" fromLane="0" toLane="0" via=":B5_3_0" tl="B5" linkIndex="3" dir="r" state="o"/>
    <connection from="B4B5" to="B5C5" fromLane="1" toLane="1" via=":B5_3_1" tl="B5" linkIndex="4" dir="r" state="o"/>
    <connection from="B4B5" to="B5A5" fromLane="1" toLane="1" via=":B5_5_0" tl="B5" linkIndex="5" dir="l" state="o"/>
    <connection from="B4C4" to="C4C3" fromLane="0" toLane="0" via=":C4_12_0" tl="C4" linkIndex="12" dir="r" state="o"/>
    <connection from="B4C4" to="C4D4" fromLane="0" toLane="0" via=":C4_13_0" tl="C4" linkIndex="13" dir="s" state="o"/>
    <connection from="B4C4" to="C4D4" fromLane="1" toLane="1" via=":C4_13_1" tl="C4" linkIndex="14" dir="s" state="o"/>
    <connection from="B4C4" to="C4C5" fromLane="1" toLane="1" via=":C4_15_0" tl="C4" linkIndex="15" dir="l" state="o"/>
    <connection from="B5A5" to="A5A4" fromLane="0" toLane="0" via=":A5_0_0" dir="l" state="M"/>
    <connection from="B5A5" to="A5A4" fromLane="1" toLane="1" via=":A5_0_1" dir="l" state="M"/>
    <connection from="B5B4" to="B4A4" fromLane="0" toLane="0" via=":B4_0_0" tl="B4" linkIndex="0" dir="r" state="O"/>
    <connection from="B5B4" to="B4B3" fromLane="0" toLane="0" via=":B4_1_0" tl="B4" linkIndex="1" dir="s" state="O"/>
    <connection from="B5B4" to="B4B3" fromLane="1" toLane="1" via=":B4_1_1" tl="B4" linkIndex="2" dir="s" state="O"/>
    <connection from="B5B4" to="B4C4" fromLane="1" toLane="1" via=":B4_3_0" tl="B4" linkIndex="3" dir="l" state="o"/>
    <connection from="B5C5" to="C5C4" fromLane="0" toLane="0" via=":C5_6_0" tl="C5" linkIndex="6" dir="r" state="O"/>
    <connection from="B5C5" to="C5D5" fromLane="0" toLane="0" via=":C5_7_0" tl="C5" linkIndex="7" dir="s" state="O"/>
    <connection from="B5C5" to="C5D5" fromLane="1" toLane="1" via=":C5_7_1" tl="C5" linkIndex="8" dir="s" state="O"/>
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
    <connection from="C4C5" to="C5D5" fromLane="0" toLane="0" via=":C5_3_0" tl="C5" linkIndex="3" dir="r" state="o"/>
    <connection from="C4C5" to="C5D5" fromLane="1" toLane="1" via=":C5_3_1" tl="C5" linkIndex="4" dir="r" state="o"/>
    <connection from="C4C5" to="C5B5" fromLane="1" toLane="1" via=":C5_5_0" tl="C5" linkIndex="5" dir="l" state="o"/>
    <connection from="C4D4" to="D4D3" fromLane="0" toLane="0" via=":D4_12_0" tl="D4" linkIndex="12" dir="r" state="o"/>
    <connection from="C4D4" to="D4E4" fromLane="0" toLane="0" via=":D4_13_0" tl="D4" linkIndex="13" dir="s" state="o"/>
    <connection from="C4D4" to="D4E4" fromLane="1" toLane="1" via=":D4_13_1" tl="D4" linkIndex="14" dir="s" state="o"/>
    <connection from="C4D4" to="D4D5" fromLane="1" toLane="1" via=":D4_15_0" tl="D4" linkIndex="15" dir="l" state="o"/>
    <connection from="C5B5" to="B5A5" fromLane="0" toLane="0" via=":B5_0_0" tl="B5" linkIndex="0" dir="s" state="O"/>
    <connection from="C5B5" to="B5A5" fromLane="1" toLane="1" via=":B5_0_1" tl="B5" linkIndex="1" dir="s" state="O"/>
    <connection from="C5B5" to="B5B4" fromLane="1" toLane="1" via=":B5_2_0" tl="B5" linkIndex="2" dir="l" state="o"/>
    <connection from="C5C4" to="C4B4" fromLane="0" toLane="0" via=":C4_0_0" tl="C4" linkIndex="0" dir="r" state="O"/>
    <connection from="C5C4" to="C4C3" fromLane="0" toLane="0" via=":C4_1_0" tl="C4" linkIndex="1" dir="s" state="O"/>
    <connection from="C5C4" to="C4C3" fromLane="1" toLane="1" via=":C4_1_1" tl="C4" linkIndex="2" dir="s" state="O"/>
    <connection from="C5C4" to="C4D4" fromLane="1" toLane="1" via=":C4_3_0" tl="C4" linkIndex="3" dir="l" state="o"/>
    <connection from="C5D5" to="D5D4" fromLane="0" toLane="0" via=":D5_6_0" tl="D5" linkIndex="6" dir="r" state="O"/>
    <connection from="C5D5" to="D5E5" fromLane="0" toLane="0" via=":D5_7_0" tl="D5" linkIndex="7" dir="s" state="O"/>
    <connection from="C5D5" to="D5E5" fromLane="1" toLane="1" via=":D5_7_1" tl="D5" linkIndex="8" dir="s" state="O"/>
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
    <connection from="D4D5" to="D5E5" fromLane="0" toLane="0" via=":D5_3_0" tl="D5" linkIndex="3" dir="r" state="o"/>
    <connection from="D4D5" to="D5E5" fromLane="1" toLane="1" via=":D5_3_1" tl="D5" linkIndex="4" dir="r" state="o"/>
    <connection from="D4D5" to="D5C5" fromLane="1" toLane="1" via=":D5_5_0" tl="D5" linkIndex="5" dir="l" state="o"/>
    <connection from="D4E4" to="E4E3" fromLane="0" toLane="0" via=":E4_12_0" tl="E4" linkIndex="12" dir="r" state="o"/>
    <connection from="D4E4" to="E4F4" fromLane="0" toLane="0" via=":E4_13_0" tl="E4" linkIndex="13" dir="s" state="o"/>
    <connection from="D4E4" to="E4F4" fromLane="1" toLane="1" via=":E4_13_1" tl="E4" linkIndex="14" dir="s" state="o"/>
    <connection from="D4E4" to="E4E5" fromLane="1" toLane="1" via=":E4_15_0" tl="E4" linkIndex="15" dir="l" state="o"/>
    <connection from="D5C5" to="C5B5" fromLane="0" toLane="0" via=":C5_0_0" tl="C5" linkIndex="0" dir="s" state="O"/>
    <connection from="D5C5" to="C5B5" fromLane="1" toLane="1" via=":C5_0_1" tl="C5" linkIndex="1" dir="s" state="O"/>
    <connection from="D5C5" to="C5C4" fromLane="1" toLane="1" via=":C5_2_0" tl="C5" linkIndex="2" dir="l" state="o"/>
    <connection from="D5D4" to="D4C4" fromLane="0" toLane="0" via=":D4_0_0" tl="D4" linkIndex="0" dir="r" state="O"/>
    <connection from="D5D4" to="D4D3" fromLane="0" toLane="0" via=":D4_1_0" tl="D4" linkIndex="1" dir="s" state="O"/>
    <connection from="D5D4" to="D4D3" fromLane="1" toLane="1" via=":D4_1_1" tl="D4" linkIndex="2" dir="s" state="O"/>
    <connection from="D5D4" to="D4E4" fromLane="1" toLane="1" via=":D4_3_0" tl="D4" linkIndex="3" dir="l" state="o"/>
    <connection from="D5E5" to="E5E4" fromLane="0" toLane="0" via=":E5_6_0" tl="E5" linkIndex="6" dir="r" state="O"/>
    <connection from="D5E5" to="E5F5" fromLane="0" toLane="0" via=":E5_7_0" tl="E5" linkIndex="7" dir="s" state="O"/>
    <connection from="D5E5" to="E5F5" fromLane="1" toLane="1" via=":E5_7_1" tl="E5" linkIndex="8" dir="s" state="O"/>
    <connection from="E0D0" to="D0D1" fromLane="0" toLane="0" via=":D0_3_0" tl="D0" linkIndex="3" dir="r" state="O"/>
    <connection from="E0D0" to="D0C0" fromLane="0" toLane="0" via=":D0_4_0" tl="D0" linkIndex="4" dir="s" state="O"/>
    <connection from="E0D0" to="D0C0" fromLane="1" toLane="1" via=":D0_4_1" tl="D0" linkIndex="5" dir="s" state="O"/>
    <connection from="E0E1" to="E1F1" fromLane="0" toLane="0" via=":E1_8_0" tl="E1" linkIndex="8" dir="r" state="O"/>
    <connection from="E0E1" to="E1E2" fromLane="0" toLane="0" via=":E1_9_0" tl="E1" linkIndex="9" dir="s" state="O"/>
    <connection from="E0E1" to="E1E2" fromLane="1" toLane="1" via=":E1_9_1" tl="E1" linkIndex="10" dir="s" state="O"/>
    <connection from="E0E1" to="E1D1" fromLane="1" toLane="1" via=":E1_11_0" tl="E1" linkIndex="11" dir="l" state="o"/>
    <connection from="E0F0" to="F0F1" fromLane="0" toLane="0" via=":F0_2_0" dir="l" state="M"/>
    <connection from="E0F0" to="F0F1" fromLane="1" toLane="1" via=":F0_2_1" dir="l" state="M"/>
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
    <connection from="E1F1" to="F1F0" fromLane="0" toLane="0" via=":F1_6_0" tl="F1" linkIndex="6" dir="r" state="o"/>
    <connection from="E1F1" to="F1F0" fromLane="1" toLane="1" via=":F1_6_1" tl="F1" linkIndex="7" dir="r" state="o"/>
    <connection from="E1F1" to="F1F2" fromLane="1" toLane="1" via=":F1_8_0" tl="F1" linkIndex="8" dir="l" state="o"/>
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
    <connection from="E2F2" to="F2F1" fromLane="0" toLane="0" via=":F2_6_0" tl="F2" linkIndex="6" dir="r" state="o"/>
    <connection from="E2F2" to="F2F1" fromLane="1" toLane="1" via=":F2_6_1" tl="F2" linkIndex="7" dir="r" state="o"/>
    <connection from="E2F2" to="F2F3" fromLane="1" toLane="1" via=":F2_8_0" tl="F2" linkIndex="8" dir="l" state="o"/>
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
    <connection from="E3F3" to="F3F2" fromLane="0" toLane="0" via=":F3_6_0" tl="F3" linkIndex="6" dir="r" state="o"/>
    <connection from="E3F3" to="F3F2" fromLane="1" toLane="1" via=":F3_6_1" tl="F3" linkIndex="7" dir="r" state="o"/>
    <connection from="E3F3" to="F3F4" fromLane="1" toLane="1" via=":F3_8_0" tl="F3" linkIndex="8" dir="l" state="o"/>
    <connection from="E4D4" to="D4D5" fromLane="0" toLane="0" via=":D4_4_0" tl="D4" linkIndex="4" dir="r" state="o"/>
    <connection from="E4D4" to="D4C4" fromLane="0" toLane="0" via=":D4_5_0" tl="D4" linkIndex="5" dir="s" state="o"/>
    <connection from="E4D4" to="D4C4" fromLane="1" toLane="1" via=":D4_5_1" tl="D4" linkIndex="6" dir="s" state="o"/>
    <connection from="E4D4" to="D4D3" fromLane="1" toLane="1" via=":D4_7_0" tl="D4" linkIndex="7" dir="l" state="o"/>
    <connection from="E4E3" to="E3D3" fromLane="0" toLane="0" via=":E3_0_0" tl="E3" linkIndex="0" dir="r" state="O"/>
    <connection from="E4E3" to="E3E2" fromLane="0" toLane="0" via=":E3_1_0" tl="E3" linkIndex="1" dir="s" state="O"/>
    <connection from="E4E3" to="E3E2" fromLane="1" toLane="1" via=":E3_1_1" tl="E3" linkIndex="2" dir="s" state="O"/>
    <connection from="E4E3" to="E3F3" fromLane="1" toLane="1" via=":E3_3_0" tl="E3" linkIndex="3" dir="l" state="o"/>
    <connection from="E4E5" to="E5F5" fromLane="0" toLane="0" via=":E5_3_0" tl="E5" linkIndex="3" dir="r" state="o"/>
    <connection from="E4E5" to="E5F5" fromLane="1" toLane="1" via=":E5_3_1" tl="E5" linkIndex="4" dir="r" state="o"/>
    <connection from="E4E5" to="E5D5" fromLane="1" toLane="1" via=":E5_5_0" tl="E5" linkIndex="5" dir="l" state="o"/>
    <connection from="E4F4" to="F4F3" fromLane="0" toLane="0" via=":F4_6_0" tl="F4" linkIndex="6" dir="r" state="o"/>
    <connection from="E4F4" to="F4F3" fromLane="1" toLane="1" via=":F4_6_1" tl="F4" linkIndex="7" dir="r" state="o"/>
    <connection from="E4F4" to="F4F5" fromLane="1" toLane="1" via=":F4_8_0" tl="F4" linkIndex="8" dir="l" state="o"/>
    <connection from="E5D5" to="D5C5" fromLane="0" toLane="0" via=":D5_0_0" tl="D5" linkIndex="0" dir="s" state="O"/>
    <connection from="E5D5" to="D5C5" fromLane="1" toLane="1" via=":D5_0_1" tl="D5" linkIndex="1" dir="s" state="O"/>
    <connection from="E5D5" to="D5D4" fromLane="1" toLane="1" via=":D5_2_0" tl="D5" linkIndex="2" dir="l" state="o"/>
    <connection from="E5E4" to="E4D4" fromLane="0" toLane="0" via=":E4_0_0" tl="E4" linkIndex="0" dir="r" state="O"/>
    <connection from="E5E4" to="E4E3" fromLane="0" toLane="0" via=":E4_1_0" tl="E4" linkIndex="1" dir="s" state="O"/>
    <connection from="E5E4" to="E4E3" fromLane="1" toLane="1" via=":E4_1_1" tl="E4" linkIndex="2" dir="s" state="O"/>
    <connection from="E5E4" to="E4F4" fromLane="1" toLane="1" via=":E4_3_0" tl="E4" linkIndex="3" dir="l" state="o"/>
    <connection from="E5F5" to="F5F4" fromLane="0" toLane="0" via=":F5_2_0" dir="r" state="M"/>
    <connection from="E5F5" to="F5F4" fromLane="1" toLane="1" via=":F5_2_1" dir="r" state="M"/>
    <connection from="F0E0" to="E0E1" fromLane="0" toLane="0" via=":E0_3_0" tl="E0" linkIndex="3" dir="r" state="O"/>
    <connection from="F0E0" to="E0D0" fromLane="0" toLane="0" via=":E0_4_0" tl="E0" linkIndex="4" dir="s" state="O"/>
    <connection from="F0E0" to="E0D0" fromLane="1" toLane="1" via=":E0_4_1" tl="E0" linkIndex="5" dir="s" state="O"/>
    <connection from="F0F1" to="F1F2" fromLane="0" toLane="0" via=":F1_3_0" tl="F1" linkIndex="3" dir="s" state="O"/>
    <connection from="F0F1" to="F1F2" fromLane="1" toLane="1" via=":F1_3_1" tl="F1" linkIndex="4" dir="s" state="O"/>
    <connection from="F0F1" to="F1E1" fromLane="1" toLane="1" via=":F1_5_0" tl="F1" linkIndex="5" dir="l" state="o"/>
    <connection from="F1E1" to="E1E2" fromLane="0" toLane="0" via=":E1_4_0" tl="E1" linkIndex="4" dir="r" state="o"/>
    <connection from="F1E1" to="E1D1" fromLane="0" toLane="0" via=":E1_5_0" tl="E1" linkIndex="5" dir="s" state="o"/>
    <connection from="F1E1" to="E1D1" fromLane="1" toLane="1" via=":E1_5_1" tl="E1" linkIndex="6" dir="s" state="o"/>
    <connection from="F1E1" to="E1E0" fromLane="1" toLane="1" via=":E1_7_0" tl="E1" linkIndex="7" dir="l" state="o"/>
    <connection from="F1F0" to="F0E0" fromLane="0" toLane="0" via=":F0_0_0" dir="r" state="M"/>
    <connection from="F1F0" to="F0E0" fromLane="1" toLane="1" via=":F0_0_1" dir="r" state="M"/>
    <connection from="F1F2" to="F2F3" fromLane="0" toLane="0" via=":F2_3_0" tl="F2" linkIndex="3" dir="s" state="O"/>
    <connection from="F1F2" to="F2F3" fromLane="1" toLane="1" via=":F2_3_1" tl="F2" linkIndex="4" dir="s" state="O"/>
    <connection from="F1F2" to="F2E2" fromLane="1" toLane="1" via=":F2_5_0" tl="F2" linkIndex="5" dir="l" state="o"/>
    <connection from="F2E2" to="E2E3" fromLane="0" toLane="0" via=":E2_4_0" tl="E2" linkIndex="4" dir="r" state="o"/>
    <connection from="F2E2" to="E2D2" fromLane="0" toLane="0" via=":E2_5_0" tl="E2" linkIndex="5" dir="s" state="o"/>
    <connection from="F2E2" to="E2D2" fromLane="1" toLane="1" via=":E2_5_1" tl="E2" linkIndex="6" dir="s" state="o"/>
    <connection from="F2E2" to="E2E1" fromLane="1" toLane="1" via=":E2_7_0" tl="E2" linkIndex="7" dir="l" state="o"/>
    <connection from="F2F1" to="F1E1" fromLane="0" toLane="0" via=":F1_0_0" tl="F1" linkIndex="0" dir="r" state="O"/>
    <connection from="F2F1" to="F1F0" fromLane="0" toLane="0" via=":F1_1_0" tl="F1" linkIndex="1" dir="s" state="O"/>
    <connection from="F2F1" to="F1F0" fromLane="1" toLane="1" via=":F1_1_1" tl="F1" linkIndex="2" dir="s" state="O"/>
    <connection from="F2F3" to="F3F4" fromLane="0" toLane="0" via=":F3_3_0" tl="F3" linkIndex="3" dir="s" state="O"/>
    <connection from="F2F3" to="F3F4" fromLane="1" toLane="1" via=":F3_3_1" tl="F3" linkIndex="4" dir="s" state="O"/>
    <connection from="F2F3" to="F3E3" fromLane="1" toLane="1" via=":F3_5_0" tl="F3" linkIndex="5" dir="l" state="o"/>
    <connection from="F3E3" to="E3E4" fromLane="0" toLane="0" via=":E3_4_0" tl="E3" linkIndex="4" dir="r" state="o"/>
    <connection from="F3E3" to="E3D3" fromLane="0" toLane="0" via=":E3_5_0" tl="E3" linkIndex="5" dir="s" state="o"/>
    <connection from="F3E3" to="E3D3" fromLane="1" toLane="1" via=":E3_5_1" tl="E3" linkIndex="6" dir="s" state="o"/>
    <connection from="F3E3" to="E3E2" fromLane="1" toLane="1" via=":E3_7_0" tl="E3" linkIndex="7" dir="l" state="o"/>
    <connection from="F3F2" to="F2E2" fromLane="0" toLane="0" via=":F2_0_0" tl="F2" linkIndex="0" dir="r" state="O"/>
    <connection from="F3F2" to="F2F1" fromLane="0" toLane="0" via=":F2_1_0" tl="F2" linkIndex="1" dir="s" state="O"/>
    <connection from="F3F2" to="F2F1" fromLane="1" toLane="1" via=":F2_1_1" tl="F2" linkIndex="2" dir="s" state="O"/>
    <connection from="F3F4" to="F4F5" fromLane="0" toLane="0" via=":F4_3_0" tl="F4" linkIndex="3" dir="s" state="O"/>
    <connection from="F3F4" to="F4F5" fromLane="1" toLane="1" via=":F4_3_1" tl="F4" linkIndex="4" dir="s" state="O"/>
    <connection from="F3F4" to="F4E4" fromLane="1" toLane="1" via=":F4_5_0" tl="F4" linkIndex="5" dir="l" state="o"/>
    <connection from="F4E4" to="E4E5" fromLane="0" toLane="0" via=":E4_4_0" tl="E4" linkIndex="4" dir="r" state="o"/>
    <connection from="F4E4" to="E4D4" fromLane="0" toLane="0" via=":E4_5_0" tl="E4" linkIndex="5" dir="s" state="o"/>
    <connection from="F4E4" to="E4D4" fromLane="1" toLane="1" via=":E4_5_1" tl="E4" linkIndex="6" dir="s" state="o"/>
    <connection from="F4E4" to="E4E3" fromLane="1" toLane="1" via=":E4_7_0" tl="E4" linkIndex="7" dir="l" state="o"/>
    <connection from="F4F3" to="F3E3" fromLane="0" toLane="0" via=":F3_0_0" tl="F3" linkIndex="0" dir="r" state="O"/>
    <connection from="F4F3" to="F3F2" fromLane="0" toLane="0" via=":F3_1_0" tl="F3" linkIndex="1" dir="s" state="O"/>
    <connection from="F4F3" to="F3F2" fromLane="1" toLane="1" via=":F3_1_1" tl="F3" linkIndex="2" dir="s" state="O"/>
    <connection from="F4F5" to="F5E5" fromLane="0" toLane="0" via=":F5_0_0" dir="l" state="M"/>
    <connection from="F4F5" to="F5E5" fromLane="1" toLane="1" via=":F5_0_1" dir="l" state="M"/>
    <connection from="F5E5" to="E5D5" fromLane="0" toLane="0" via=":E5_0_0" tl="E5" linkIndex="0" dir="s" state="O"/>
    <connection from="F5E5" to="E5D5" fromLane="1" toLane="1" via=":E5_0_1" tl="E5" linkIndex="1" dir="s" state="O"/>
    <connection from="F5E5" to="E5E4" fromLane="1" toLane="1" via=":E5_2_0" tl="E5" linkIndex="2" dir="l" state="o"/>
    <connection from="F5F4" to="F4E4" fromLane="0" toLane="0" via=":F4_0_0" tl="F4" linkIndex="0" dir="r" state="O"/>
    <connection from="F5F4" to="F4F3" fromLane="0" toLane="0" via=":F4_1_0" tl="F4" linkIndex="1" dir="s" state="O"/>
    <connection from="F5F4" to="F4F3" fromLane="1" toLane="1" via=":F4_1_1" tl="F4" linkIndex="2" dir="s" state="O"/>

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
    <connection from=":A5_0" to="A5A4" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":A5_0" to="A5A4" fromLane="1" toLane="1" dir="l" state="M"/>
    <connection from=":A5_2" to="A5B5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":A5_2" to="A5B5" fromLane="1" toLane="1" dir="r" state="M"/>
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
    <connection from=":B5_0" to="B5A5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B5_0" to="B5A5" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":B5_2" to="B5B4" fromLane="0" toLane="1" via=":B5_9_0" dir="l" state="m"/>
    <connection from=":B5_9" to="B5B4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":B5_3" to="B5C5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B5_3" to="B5C5" fromLane="1" toLane="1" dir="r" state="M"/>
    <connection from=":B5_5" to="B5A5" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":B5_6" to="B5B4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B5_7" to="B5C5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B5_7" to="B5C5" fromLane="1" toLane="1" dir="s" state="M"/>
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
    <connection from=":C5_0" to="C5B5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C5_0" to="C5B5" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":C5_2" to="C5C4" fromLane="0" toLane="1" via=":C5_9_0" dir="l" state="m"/>
    <connection from=":C5_9" to="C5C4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":C5_3" to="C5D5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C5_3" to="C5D5" fromLane="1" toLane="1" dir="r" state="M"/>
    <connection from=":C5_5" to="C5B5" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":C5_6" to="C5C4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C5_7" to="C5D5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C5_7" to="C5D5" fromLane="1" toLane="1" dir="s" state="M"/>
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
    <connection from=":D5_0" to="D5C5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D5_0" to="D5C5" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":D5_2" to="D5D4" fromLane="0" toLane="1" via=":D5_9_0" dir="l" state="m"/>
    <connection from=":D5_9" to="D5D4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":D5_3" to="D5E5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D5_3" to="D5E5" fromLane="1" toLane="1" dir="r" state="M"/>
    <connection from=":D5_5" to="D5C5" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":D5_6" to="D5D4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D5_7" to="D5E5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D5_7" to="D5E5" fromLane="1" toLane="1" dir="s" state="M"/>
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
    <connection from=":E5_0" to="E5D5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E5_0" to="E5D5" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":E5_2" to="E5E4" fromLane="0" toLane="1" via=":E5_9_0" dir="l" state="m"/>
    <connection from=":E5_9" to="E5E4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":E5_3" to="E5F5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E5_3" to="E5F5" fromLane="1" toLane="1" dir="r" state="M"/>
    <connection from=":E5_5" to="E5D5" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":E5_6" to="E5E4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E5_7" to="E5F5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E5_7" to="E5F5" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":F0_0" to="F0E0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":F0_0" to="F0E0" fromLane="1" toLane="1" dir="r" state="M"/>
    <connection from=":F0_2" to="F0F1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":F0_2" to="F0F1" fromLane="1" toLane="1" dir="l" state="M"/>
    <connection from=":F1_0" to="F1E1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":F1_1" to="F1F0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":F1_1" to="F1F0" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":F1_3" to="F1F2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":F1_3" to="F1F2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":F1_5" to="F1E1" fromLane="0" toLane="1" via=":F1_9_0" dir="l" state="m"/>
    <connection from=":F1_9" to="F1E1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":F1_6" to="F1F0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":F1_6" to="F1F0" fromLane="1" toLane="1" dir="r" state="M"/>
    <connection from=":F1_8" to="F1F2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":F2_0" to="F2E2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":F2_1" to="F2F1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":F2_1" to="F2F1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":F2_3" to="F2F3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":F2_3" to="F2F3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":F2_5" to="F2E2" fromLane="0" toLane="1" via=":F2_9_0" dir="l" state="m"/>
    <connection from=":F2_9" to="F2E2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":F2_6" to="F2F1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":F2_6" to="F2F1" fromLane="1" toLane="1" dir="r" state="M"/>
    <connection from=":F2_8" to="F2F3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":F3_0" to="F3E3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":F3_1" to="F3F2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":F3_1" to="F3F2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":F3_3" to="F3F4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":F3_3" to="F3F4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":F3_5" to="F3E3" fromLane="0" toLane="1" via=":F3_9_0" dir="l" state="m"/>
    <connection from=":F3_9" to="F3E3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":F3_6" to="F3F2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":F3_6" to="F3F2" fromLane="1" toLane="1" dir="r" state="M"/>
    <connection from=":F3_8" to="F3F4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":F4_0" to="F4E4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":F4_1" to="F4F3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":F4_1" to="F4F3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":F4_3" to="F4F5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":F4_3" to="F4F5" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":F4_5" to="F4E4" fromLane="0" toLane="1" via=":F4_9_0" dir="l" state="m"/>
    <connection from=":F4_9" to="F4E4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":F4_6" to="F4F3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":F4_6" to="F4F3" fromLane="1" toLane="1" dir="r" state="M"/>
    <connection from=":F4_8" to="F4F5" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":F5_0" to="F5E5" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":F5_0" to="F5E5" fromLane="1" toLane="1" dir="l" state="M"/>
    <connection from=":F5_2" to="F5F4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":F5_2" to="F5F4" fromLane="1" toLane="1" dir="r" state="M"/>

</net>
