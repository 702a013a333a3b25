"""What papers and other simulators call our keys, so that an unknown key finds the one meant."""

import re

_SYNONYMS = {
    "seed": "random_seed rng",
    "traffic.equipped": "penetration participation adoption equipment",
    "traffic.end": "duration sim_time simulation_time stop until horizon",
    "traffic.warmup": "burn_in transient",
    "traffic.density": "cars num_vehicles n_vehicles fleet",
    "traffic.types": "vtype vtypes vclass",
    "traffic.network": "net map osm",
    "traffic.sumocfg": "config cfg",
    "traffic.fcd": "gps trace traces trajectories mobility",
    "rsus.radius": "range coverage reach",
    "rsus.count": "num_rsus n_rsus",
    "rsus.file": "sites positions locations",
    "rsus.placement": "layout deployment",
    "radio.model": "propagation path_loss pathloss",
    "radio.power": "tx_power txpower transmit eirp",
    "radio.sensitivity": "threshold min_power",
    "radio.buildings": "obstacles polygons",
    "radio.frequency": "carrier",
    "tasks.count": "num_tasks n_tasks",
    "tasks.deadline": "timeout ttl latency max_delay",
    "tasks.interval": "period",
    "tasks.arrival_rate": "lambda arrivals",
    "tasks.policy": "scheduler algorithm strategy",
    "tasks.result_size": "output upload",
    "tasks.size": "bytes megabytes bits payload input download data_size",
    "tasks.cycles": "workload flops instructions complexity",
    "link.data_rate": "bandwidth bitrate bit_rate throughput mbps datarate",
    "link.success": "reliability pdr packet_loss",
    "link.rates": "mcs",
    "link.channel": "mac contention",
    "compute.speed": "cpu ghz mips processor clock",
    "compute.power": "watts energy",
    "compute.capacity": "queue buffer slots",
    "compute.time": "service_time processing",
}
# Words that mean another key in one section than elsewhere.
_IN_SECTION = {
    "traffic.vehicles": "traffic.density",
    "compute.frequency": "compute.speed",
    "backhaul.latency": "backhaul.delay",
    "backhaul.packet_loss": "backhaul.loss",
    "link.loss": "link.success",
    "link.latency": "link.transfer_time",
    "link.delay": "link.transfer_time",
}


def key_for(unknown: tuple[str, ...]) -> str | None:
    """The dotted key with a synonym that is among the words of the unknown key's last part."""
    name = re.sub(r"(?<=[a-z])(?=[A-Z])|[- ]", "_", unknown[-1]).lower()
    by_word = (
        key
        for key, synonyms in _SYNONYMS.items()
        if any(f"_{synonym}_" in f"_{name}_" for synonym in synonyms.split())
    )
    return _IN_SECTION.get(f"{unknown[0]}.{name}") or next(by_word, None)
