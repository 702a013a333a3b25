<!-- Poisson arrivals at both ends: 1,080 cars and 180 trucks an hour each way. -->
<routes>
    <vType id="car"/>
    <vType id="truck" vClass="truck" maxSpeed="25"/>
    <route id="eastbound" edges="east1 east2"/>
    <route id="westbound" edges="west1 west2"/>
    <flow id="car_east" type="car" route="eastbound" period="exp(0.3)" departLane="best" departSpeed="max"/>
    <flow id="car_west" type="car" route="westbound" period="exp(0.3)" departLane="best" departSpeed="max"/>
    <flow id="truck_east" type="truck" route="eastbound" period="exp(0.05)" departSpeed="max"/>
    <flow id="truck_west" type="truck" route="westbound" period="exp(0.05)" departSpeed="max"/>
</routes>
