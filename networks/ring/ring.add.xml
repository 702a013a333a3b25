<!-- The paper's jam density: 140 vehicles per km on two lanes leave each 14.28 m. -->
<additional>
    <vType id="DEFAULT_VEHTYPE" length="5" minGap="9.28"/>
</additional>
