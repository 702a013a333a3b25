<!-- For polyconvert: of all that OpenStreetMap holds, keep only the buildings. -->
<polygonTypes>
    <polygonType id="building" name="building" color="200,190,180" layer="-1" discard="false"/>
</polygonTypes>
