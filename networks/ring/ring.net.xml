<?xml version="1.0" encoding="UTF-8"?>

<!-- generated on 2026-12-21T05:18:08.680386+00:00 by Eclipse SUMO netconvert 1.28.0
<netconvertConfiguration xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/netconvertConfiguration.xsd">

    <input>
        <node-files value="ring.nod.xml"/>
        <edge-files value="ring.edg.xml"/>
    </input>

    <output>
        <output-file value="ring.net.xml"/>
    </output>

    <building_defaults>
        <default.lanenumber value="2"/>
        <default.speed value="27.78"/>
    </building_defaults>

    <junctions>
        <no-internal-links value="true"/>
    </junctions>

</netconvertConfiguration>
-->

<net version="1.20" junctionCornerDetail="5" limitTurnSpeed="5.50" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">

    <location netOffset="0.00,0.00" convBoundary="0.00,0.00,3183.10,3183.10" origBoundary="0.00,0.00,3183.10,3183.10" projParameter="!"/>

    <edge id="e0" from="n0" to="n1" priority="-1" spreadType="center" length="500.00" shape="3183.10,1591.55 3179.96,1691.48 3170.55,1791.02 3154.91,1889.78 3133.10,1987.35 3105.20,2083.37">
        <lane id="e0_0" index="0" speed="27.78" length="500.00" shape="3184.70,1591.70 3181.56,1691.58 3172.14,1791.22 3156.48,1890.08 3134.65,1987.75 3106.76,2083.72"/>
        <lane id="e0_1" index="1" speed="27.78" length="500.00" shape="3181.50,1591.60 3178.36,1691.38 3168.96,1790.82 3153.34,1889.48 3131.55,1986.95 3103.69,2082.83"/>
    </edge>
    <edge id="e1" from="n1" to="n2" priority="-1" spreadType="center" length="500.00" shape="3105.20,2083.37 3071.33,2177.44 3031.63,2269.20 2986.23,2358.28 2935.34,2444.34 2879.14,2527.04">
        <lane id="e1_0" index="0" speed="27.78" length="500.00" shape="3106.67,2084.01 3072.82,2178.03 3033.08,2269.88 2987.63,2359.05 2936.69,2445.20 2880.52,2527.86"/>
        <lane id="e1_1" index="1" speed="27.78" length="500.00" shape="3103.66,2082.92 3069.84,2176.85 3030.18,2268.52 2984.83,2357.51 2933.99,2443.48 2877.87,2526.06"/>
    </edge>
    <edge id="e10" from="n10" to="n11" priority="-1" spreadType="center" length="500.00" shape="0.00,1591.55 3.14,1491.62 12.55,1392.08 28.19,1293.32 50.00,1195.75 77.90,1099.73">
        <lane id="e10_0" index="0" speed="27.78" length="500.00" shape="-1.60,1591.40 1.54,1491.52 10.96,1391.88 26.62,1293.02 48.45,1195.35 76.34,1099.38"/>
        <lane id="e10_1" index="1" speed="27.78" length="500.00" shape="1.60,1591.50 4.74,1491.72 14.14,1392.28 29.76,1293.62 51.55,1196.15 79.41,1100.27"/>
    </edge>
    <edge id="e11" from="n11" to="n12" priority="-1" spreadType="center" length="500.00" shape="77.90,1099.73 111.76,1005.66 151.47,913.90 196.86,824.81 247.76,738.75 303.96,656.06">
        <lane id="e11_0" index="0" speed="27.78" length="500.00" shape="76.43,1099.09 110.27,1005.07 150.02,913.22 195.46,824.04 246.41,737.89 302.58,655.24"/>
        <lane id="e11_1" index="1" speed="27.78" length="500.00" shape="79.44,1100.18 113.25,1006.25 152.92,914.58 198.26,825.58 249.11,739.61 305.23,657.04"/>
    </edge>
    <edge id="e12" from="n12" to="n13" priority="-1" spreadType="center" length="500.00" shape="303.96,656.06 365.24,577.06 431.36,502.06 502.06,431.36 577.06,365.24 656.06,303.96">
        <lane id="e12_0" index="0" speed="27.78" length="500.00" shape="302.76,655.00 364.01,576.04 430.19,500.96 500.96,430.19 576.04,364.01 655.00,302.76"/>
        <lane id="e12_1" index="1" speed="27.78" length="500.00" shape="305.29,656.96 366.47,578.08 432.53,503.16 503.16,432.53 578.08,366.47 656.96,305.29"/>
    </edge>
    <edge id="e13" from="n13" to="n14" priority="-1" spreadType="center" length="500.00" shape="656.06,303.96 738.75,247.76 824.81,196.86 913.90,151.47 1005.66,111.76 1099.73,77.90">
        <lane id="e13_0" index="0" speed="27.78" length="500.00" shape="655.24,302.58 737.89,246.41 824.04,195.46 913.22,150.02 1005.07,110.27 1099.09,76.43"/>
        <lane id="e13_1" index="1" speed="27.78" length="500.00" shape="657.04,305.23 739.61,249.11 825.58,198.26 914.58,152.92 1006.25,113.25 1100.18,79.44"/>
    </edge>
    <edge id="e14" from="n14" to="n15" priority="-1" spreadType="center" length="500.00" shape="1099.73,77.90 1195.75,50.00 1293.32,28.19 1392.08,12.55 1491.62,3.14 1591.55,0.00">
        <lane id="e14_0" index="0" speed="27.78" length="500.00" shape="1099.38,76.34 1195.35,48.45 1293.02,26.62 1391.88,10.96 1491.52,1.54 1591.40,-1.60"/>
        <lane id="e14_1" index="1" speed="27.78" length="500.00" shape="1100.27,79.41 1196.15,51.55 1293.62,29.76 1392.28,14.14 1491.72,4.74 1591.50,1.60"/>
    </edge>
    <edge id="e15" from="n15" to="n16" priority="-1" spreadType="center" length="500.00" shape="1591.55,0.00 1691.48,3.14 1791.02,12.55 1889.78,28.19 1987.35,50.00 2083.37,77.90">
        <lane id="e15_0" index="0" speed="27.78" length="500.00" shape="1591.70,-1.60 1691.58,1.54 1791.22,10.96 1890.08,26.62 1987.75,48.45 2083.72,76.34"/>
        <lane id="e15_1" index="1" speed="27.78" length="500.00" shape="1591.60,1.60 1691.38,4.74 1790.82,14.14 1889.48,29.76 1986.95,51.55 2082.83,79.41"/>
    </edge>
    <edge id="e16" from="n16" to="n17" priority="-1" spreadType="center" length="500.00" shape="2083.37,77.90 2177.44,111.76 2269.20,151.47 2358.28,196.86 2444.34,247.76 2527.04,303.96">
        <lane id="e16_0" index="0" speed="27.78" length="500.00" shape="2084.01,76.43 2178.03,110.27 2269.88,150.02 2359.05,195.46 2445.20,246.41 2527.86,302.58"/>
        <lane id="e16_1" index="1" speed="27.78" length="500.00" shape="2082.92,79.44 2176.85,113.25 2268.52,152.92 2357.51,198.26 2443.48,249.11 2526.06,305.23"/>
    </edge>
    <edge id="e17" from="n17" to="n18" priority="-1" spreadType="center" length="500.00" shape="2527.04,303.96 2606.04,365.24 2681.04,431.36 2751.74,502.06 2817.86,577.06 2879.14,656.06">
        <lane id="e17_0" index="0" speed="27.78" length="500.00" shape="2528.10,302.76 2607.06,364.01 2682.14,430.19 2752.91,500.96 2819.09,576.04 2880.34,655.00"/>
        <lane id="e17_1" index="1" speed="27.78" length="500.00" shape="2526.14,305.29 2605.02,366.47 2679.94,432.53 2750.57,503.16 2816.63,578.08 2877.81,656.96"/>
    </edge>
    <edge id="e18" from="n18" to="n19" priority="-1" spreadType="center" length="500.00" shape="2879.14,656.06 2935.34,738.75 2986.23,824.81 3031.63,913.90 3071.33,1005.66 3105.20,1099.73">
        <lane id="e18_0" index="0" speed="27.78" length="500.00" shape="2880.52,655.24 2936.69,737.89 2987.63,824.04 3033.08,913.22 3072.82,1005.07 3106.67,1099.09"/>
        <lane id="e18_1" index="1" speed="27.78" length="500.00" shape="2877.87,657.04 2933.99,739.61 2984.83,825.58 3030.18,914.58 3069.84,1006.25 3103.66,1100.18"/>
    </edge>
    <edge id="e19" from="n19" to="n0" priority="-1" spreadType="center" length="500.00" shape="3105.20,1099.73 3133.10,1195.75 3154.91,1293.32 3170.55,1392.08 3179.96,1491.62 3183.10,1591.55">
        <lane id="e19_0" index="0" speed="27.78" length="500.00" shape="3106.76,1099.38 3134.65,1195.35 3156.48,1293.02 3172.14,1391.88 3181.56,1491.52 3184.70,1591.40"/>
        <lane id="e19_1" index="1" speed="27.78" length="500.00" shape="3103.69,1100.27 3131.55,1196.15 3153.34,1293.62 3168.96,1392.28 3178.36,1491.72 3181.50,1591.50"/>
    </edge>
    <edge id="e2" from="n2" to="n3" priority="-1" spreadType="center" length="500.00" shape="2879.14,2527.04 2817.86,2606.04 2751.74,2681.04 2681.04,2751.74 2606.04,2817.86 2527.04,2879.14">
        <lane id="e2_0" index="0" speed="27.78" length="500.00" shape="2880.34,2528.10 2819.09,2607.06 2752.91,2682.14 2682.14,2752.91 2607.06,2819.09 2528.10,2880.34"/>
        <lane id="e2_1" index="1" speed="27.78" length="500.00" shape="2877.81,2526.14 2816.63,2605.02 2750.57,2679.94 2679.94,2750.57 2605.02,2816.63 2526.14,2877.81"/>
    </edge>
    <edge id="e3" from="n3" to="n4" priority="-1" spreadType="center" length="500.00" shape="2527.04,2879.14 2444.34,2935.34 2358.28,2986.23 2269.20,3031.63 2177.44,3071.33 2083.37,3105.20">
        <lane id="e3_0" index="0" speed="27.78" length="500.00" shape="2527.86,2880.52 2445.20,2936.69 2359.05,2987.63 2269.88,3033.08 2178.03,3072.82 2084.01,3106.67"/>
        <lane id="e3_1" index="1" speed="27.78" length="500.00" shape="2526.06,2877.87 2443.48,2933.99 2357.51,2984.83 2268.52,3030.18 2176.85,3069.84 2082.92,3103.66"/>
    </edge>
    <edge id="e4" from="n4" to="n5" priority="-1" spreadType="center" length="500.00" shape="2083.37,3105.20 1987.35,3133.10 1889.78,3154.91 1791.02,3170.55 1691.48,3179.96 1591.55,3183.10">
        <lane id="e4_0" index="0" speed="27.78" length="500.00" shape="2083.72,3106.76 1987.75,3134.65 1890.08,3156.48 1791.22,3172.14 1691.58,3181.56 1591.70,3184.70"/>
        <lane id="e4_1" index="1" speed="27.78" length="500.00" shape="2082.83,3103.69 1986.95,3131.55 1889.48,3153.34 1790.82,3168.96 1691.38,3178.36 1591.60,3181.50"/>
    </edge>
    <edge id="e5" from="n5" to="n6" priority="-1" spreadType="center" length="500.00" shape="1591.55,3183.10 1491.62,3179.96 1392.08,3170.55 1293.32,3154.91 1195.75,3133.10 1099.73,3105.20">
        <lane id="e5_0" index="0" speed="27.78" length="500.00" shape="1591.40,3184.70 1491.52,3181.56 1391.88,3172.14 1293.02,3156.48 1195.35,3134.65 1099.38,3106.76"/>
        <lane id="e5_1" index="1" speed="27.78" length="500.00" shape="1591.50,3181.50 1491.72,3178.36 1392.28,3168.96 1293.62,3153.34 1196.15,3131.55 1100.27,3103.69"/>
    </edge>
    <edge id="e6" from="n6" to="n7" priority="-1" spreadType="center" length="500.00" shape="1099.73,3105.20 1005.66,3071.33 913.90,3031.63 824.81,2986.23 738.75,2935.34 656.06,2879.14">
        <lane id="e6_0" index="0" speed="27.78" length="500.00" shape="1099.09,3106.67 1005.07,3072.82 913.22,3033.08 824.04,2987.63 737.89,2936.69 655.24,2880.52"/>
        <lane id="e6_1" index="1" speed="27.78" length="500.00" shape="1100.18,3103.66 1006.25,3069.84 914.58,3030.18 825.58,2984.83 739.61,2933.99 657.04,2877.87"/>
    </edge>
    <edge id="e7" from="n7" to="n8" priority="-1" spreadType="center" length="500.00" shape="656.06,2879.14 577.06,2817.86 502.06,2751.74 431.36,2681.04 365.24,2606.04 303.96,2527.04">
        <lane id="e7_0" index="0" speed="27.78" length="500.00" shape="655.00,2880.34 576.04,2819.09 500.96,2752.91 430.19,2682.14 364.01,2607.06 302.76,2528.10"/>
        <lane id="e7_1" index="1" speed="27.78" length="500.00" shape="656.96,2877.81 578.08,2816.63 503.16,2750.57 432.53,2679.94 366.47,2605.02 305.29,2526.14"/>
    </edge>
    <edge id="e8" from="n8" to="n9" priority="-1" spreadType="center" length="500.00" shape="303.96,2527.04 247.76,2444.34 196.86,2358.28 151.47,2269.20 111.76,2177.44 77.90,2083.37">
        <lane id="e8_0" index="0" speed="27.78" length="500.00" shape="302.58,2527.86 246.41,2445.20 195.46,2359.05 150.02,2269.88 110.27,2178.03 76.43,2084.01"/>
        <lane id="e8_1" index="1" speed="27.78" length="500.00" shape="305.23,2526.06 249.11,2443.48 198.26,2357.51 152.92,2268.52 113.25,2176.85 79.44,2082.92"/>
    </edge>
    <edge id="e9" from="n9" to="n10" priority="-1" spreadType="center" length="500.00" shape="77.90,2083.37 50.00,1987.35 28.19,1889.78 12.55,1791.02 3.14,1691.48 0.00,1591.55">
        <lane id="e9_0" index="0" speed="27.78" length="500.00" shape="76.34,2083.72 48.45,1987.75 26.62,1890.08 10.96,1791.22 1.54,1691.58 -1.60,1591.70"/>
        <lane id="e9_1" index="1" speed="27.78" length="500.00" shape="79.41,2082.83 51.55,1986.95 29.76,1889.48 14.14,1790.82 4.74,1691.38 1.60,1591.60"/>
    </edge>

    <junction id="n0" type="priority" x="3183.10" y="1591.55" incLanes="e19_0 e19_1" intLanes="" shape="3186.30,1591.35 3179.90,1591.55 3186.30,1591.75" radius="0.00">
        <request index="0" response="00" foes="00"/>
        <request index="1" response="00" foes="00"/>
    </junction>
    <junction id="n1" type="priority" x="3105.20" y="2083.37" incLanes="e0_0 e0_1" intLanes="" shape="3108.30,2084.17 3102.16,2082.38 3108.18,2084.55" radius="0.00">
        <request index="0" response="00" foes="00"/>
        <request index="1" response="00" foes="00"/>
    </junction>
    <junction id="n10" type="priority" x="0.00" y="1591.55" incLanes="e9_0 e9_1" intLanes="" shape="-3.20,1591.75 3.20,1591.55 -3.20,1591.35" radius="0.00">
        <request index="0" response="00" foes="00"/>
        <request index="1" response="00" foes="00"/>
    </junction>
    <junction id="n11" type="priority" x="77.90" y="1099.73" incLanes="e10_0 e10_1" intLanes="" shape="80.94,1100.72 74.92,1098.55 74.80,1098.93" radius="0.00">
        <request index="0" response="00" foes="00"/>
        <request index="1" response="00" foes="00"/>
    </junction>
    <junction id="n12" type="priority" x="303.96" y="656.06" incLanes="e11_0 e11_1" intLanes="" shape="306.55,657.94 301.49,654.02 301.26,654.34" radius="0.00">
        <request index="0" response="00" foes="00"/>
        <request index="1" response="00" foes="00"/>
    </junction>
    <junction id="n13" type="priority" x="656.06" y="303.96" incLanes="e12_0 e12_1" intLanes="" shape="657.94,306.55 654.34,301.26 654.02,301.49" radius="0.00">
        <request index="0" response="00" foes="00"/>
        <request index="1" response="00" foes="00"/>
    </junction>
    <junction id="n14" type="priority" x="1099.73" y="77.90" incLanes="e13_0 e13_1" intLanes="" shape="1100.72,80.94 1098.93,74.80 1098.55,74.92" radius="0.00">
        <request index="0" response="00" foes="00"/>
        <request index="1" response="00" foes="00"/>
    </junction>
    <junction id="n15" type="priority" x="1591.55" y="0.00" incLanes="e14_0 e14_1" intLanes="" shape="1591.55,3.20 1591.75,-3.20 1591.35,-3.20" radius="0.00">
        <request index="0" response="00" foes="00"/>
        <request index="1" response="00" foes="00"/>
    </junction>
    <junction id="n16" type="priority" x="2083.37" y="77.90" incLanes="e15_0 e15_1" intLanes="" shape="2082.38,80.94 2084.55,74.92 2084.17,74.80" radius="0.00">
        <request index="0" response="00" foes="00"/>
        <request index="1" response="00" foes="00"/>
    </junction>
    <junction id="n17" type="priority" x="2527.04" y="303.96" incLanes="e16_0 e16_1" intLanes="" shape="2525.16,306.55 2529.08,301.49 2528.76,301.26" radius="0.00">
        <request index="0" response="00" foes="00"/>
        <request index="1" response="00" foes="00"/>
    </junction>
    <junction id="n18" type="priority" x="2879.14" y="656.06" incLanes="e17_0 e17_1" intLanes="" shape="2876.55,657.94 2881.84,654.34 2881.61,654.02" radius="0.00">
        <request index="0" response="00" foes="00"/>
        <request index="1" response="00" foes="00"/>
    </junction>
    <junction id="n19" type="priority" x="3105.20" y="1099.73" incLanes="e18_0 e18_1" intLanes="" shape="3102.16,1100.72 3108.30,1098.93 3108.18,1098.55" radius="0.00">
        <request index="0" response="00" foes="00"/>
        <request index="1" response="00" foes="00"/>
    </junction>
    <junction id="n2" type="priority" x="2879.14" y="2527.04" incLanes="e1_0 e1_1" intLanes="" shape="2881.84,2528.76 2876.55,2525.16 2881.61,2529.08" radius="0.00">
        <request index="0" response="00" foes="00"/>
        <request index="1" response="00" foes="00"/>
    </junction>
    <junction id="n3" type="priority" x="2527.04" y="2879.14" incLanes="e2_0 e2_1" intLanes="" shape="2529.08,2881.61 2525.16,2876.55 2528.76,2881.84" radius="0.00">
        <request index="0" response="00" foes="00"/>
        <request index="1" response="00" foes="00"/>
    </junction>
    <junction id="n4" type="priority" x="2083.37" y="3105.20" incLanes="e3_0 e3_1" intLanes="" shape="2084.55,3108.18 2082.38,3102.16 2084.17,3108.30" radius="0.00">
        <request index="0" response="00" foes="00"/>
        <request index="1" response="00" foes="00"/>
    </junction>
    <junction id="n5" type="priority" x="1591.55" y="3183.10" incLanes="e4_0 e4_1" intLanes="" shape="1591.75,3186.30 1591.55,3179.90 1591.35,3186.30" radius="0.00">
        <request index="0" response="00" foes="00"/>
        <request index="1" response="00" foes="00"/>
    </junction>
    <junction id="n6" type="priority" x="1099.73" y="3105.20" incLanes="e5_0 e5_1" intLanes="" shape="1098.93,3108.30 1100.72,3102.16 1098.55,3108.18" radius="0.00">
        <request index="0" response="00" foes="00"/>
        <request index="1" response="00" foes="00"/>
    </junction>
    <junction id="n7" type="priority" x="656.06" y="2879.14" incLanes="e6_0 e6_1" intLanes="" shape="654.34,2881.84 657.94,2876.55 654.02,2881.61" radius="0.00">
        <request index="0" response="00" foes="00"/>
        <request index="1" response="00" foes="00"/>
    </junction>
    <junction id="n8" type="priority" x="303.96" y="2527.04" incLanes="e7_0 e7_1" intLanes="" shape="301.49,2529.08 306.55,2525.16 301.26,2528.76" radius="0.00">
        <request index="0" response="00" foes="00"/>
        <request index="1" response="00" foes="00"/>
    </junction>
    <junction id="n9" type="priority" x="77.90" y="2083.37" incLanes="e8_0 e8_1" intLanes="" shape="74.92,2084.55 80.94,2082.38 74.80,2084.17" radius="0.00">
        <request index="0" response="00" foes="00"/>
        <request index="1" response="00" foes="00"/>
    </junction>

    <connection from="e0" to="e1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="e0" to="e1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from="e1" to="e2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="e1" to="e2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from="e10" to="e11" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="e10" to="e11" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from="e11" to="e12" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="e11" to="e12" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from="e12" to="e13" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="e12" to="e13" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from="e13" to="e14" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="e13" to="e14" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from="e14" to="e15" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="e14" to="e15" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from="e15" to="e16" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="e15" to="e16" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from="e16" to="e17" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="e16" to="e17" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from="e17" to="e18" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="e17" to="e18" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from="e18" to="e19" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="e18" to="e19" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from="e19" to="e0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="e19" to="e0" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from="e2" to="e3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="e2" to="e3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from="e3" to="e4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="e3" to="e4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from="e4" to="e5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="e4" to="e5" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from="e5" to="e6" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="e5" to="e6" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from="e6" to="e7" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="e6" to="e7" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from="e7" to="e8" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="e7" to="e8" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from="e8" to="e9" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="e8" to="e9" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from="e9" to="e10" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from="e9" to="e10" fromLane="1" toLane="1" dir="s" state="M"/>

</net>
