<!-- For sumo-gui: vehicles large enough to show their colour from afar, and the RSUs' names. -->
<viewsettings>
    <scheme name="sumo-evcc">
        <vehicles vehicleQuality="0" showBlinker="0" vehicle_constantSize="1" vehicle_exaggeration="0.5" vehicle_minSize="0"/>
        <pois poiType_show="1" poiType_size="60" poiType_color="0,60,110" poiType_bgColor="white" poi_minSize="0"/>
    </scheme>
</viewsettings>
