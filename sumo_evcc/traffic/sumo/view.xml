<!-- For sumo-gui: vehicles large enough to show their colour from afar, and the RSUs' names. -->
<viewsettings>
    <scheme name="sumo-evcc">
        <vehicles vehicleQuality="0" showBlinker="0" vehicle_constantSize="1" vehicle_exaggeration="0.5" vehicle_minSize="0"/>
        <pois poiTextParam="rsu" poiText_show="1" poiText_size="60" poiText_color="0,60,110" poiText_bgColor="white" poi_minSize="0"/>
    </scheme>
</viewsettings>
