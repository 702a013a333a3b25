"""Sites in the `omnetpp.ini` of Veins or Artery, as in `*.rsu[0].mobility.x = 2000`."""

import re
from collections.abc import Iterator
from pathlib import Path

from sumo_evcc.core import limits
from sumo_evcc.core.errors import InputError, did_you_mean
from sumo_evcc.files import omnet_ini
from sumo_evcc.files.omnet_ini import Config, Entry
from sumo_evcc.rsus.formats.site import Site, SiteFile, number

VEINS_MARGIN_METRES = 25.0  # the default of `*.manager.margin`

_RSU = r"(?i:rsu|road_?side)"
_POSITION = re.compile(
    rf"(?P<module>(?:[^*]*\.)?\w*{_RSU}\w*)(?:\[(?P<index>[^\]]*)\])?"
    r"\.(?:mobility|\*\*?)\.(?:x|y|initialX|initialY)"
)
_RSU_COUNT = re.compile(
    rf"(?i:n|nr_?(?:of)?|num(?:ber)?_?(?:of)?)_?{_RSU}(?i:units?|s)?|{_RSU}s?_?(?i:count|num)"
)
_MANAGER_KEYS = ("launchConfig", "configFile", "commandLine", "moduleType", "autoShutdown")
_ARTERY = re.compile(r"\btraci\.(?:launcher|core|mapper)\b|\.middleware\.")
_LENGTH = re.compile(r"(.*?)\s*(km|m|)")


def read(path: Path, encoding: str | None, config_name: str | None) -> SiteFile:
    """The RSUs of the configuration `config_name`, or those on which all configurations agree."""
    configs = omnet_ini.read(path, encoding)
    if config_name is not None:
        if config_name not in configs:
            hint = did_you_mean(config_name, configs)
            raise InputError(f'rsus.omnet_config: {path} has no section "{config_name}". {hint}')
        configs = {config_name: configs[config_name]}
    layouts: dict[object, tuple[str, SiteFile]] = {}
    faults = []
    for name, config in configs.items():
        try:
            found = _sites(config)
        except InputError as fault:
            if name != omnet_ini.GENERAL:
                raise InputError(f"{fault}{_other_configs(name, len(configs))}") from None
            faults.append(fault)  # the other sections may complete it
            continue
        if found.sites:
            layout = (found.omnet_margin, *(site[1:4] for site in found.sites))
            layouts.setdefault(layout, (name, found))
    if len(layouts) > 1:
        names = [name for name, _ in layouts.values()]
        raise InputError(
            f"{path} has different RSUs in the sections {', '.join(names[:10])}. "
            f"Choose one, as with --set rsus.omnet_config={names[-1]}."
        )
    if not layouts:
        raise faults[0] if faults else _no_sites(path, configs)
    return next(iter(layouts.values()))[1]


def _sites(config: Config) -> SiteFile:
    _refuse_several_networks(config)
    sites, notes = [], []
    count = next((entry for entry in config.entries if _RSU_COUNT.fullmatch(entry.path)), None)
    number_of_rsus = None if count is None else int(_number(count, count.value))
    for module, named_in in _modules(config, number_of_rsus).items():
        x, y = (_coordinate(config, module, axis, named_in) for axis in "xy")
        sites.append(Site(x.place, module, _metres(x), _metres(y)))
    if count and number_of_rsus != len(sites):
        notes.append(f"{count.place} sets {count.value} RSUs, but {len(sites)} have a position.")
    return SiteFile(sites, tuple(notes), _margin(config))


def _refuse_several_networks(config: Config) -> None:
    lines = (entry for entry in config.entries if _POSITION.fullmatch(entry.path))
    networks = {entry.network: entry for entry in lines if entry.network.isidentifier()}
    if len(networks) > 1:
        first, second, *_ = networks
        raise InputError(
            f"{networks[second].place}: there are RSUs for the networks {first} and {second}. "
            f"Say which one runs, with a line such as network = {first}."
        )


def _margin(config: Config) -> float:
    """The metres that Veins' scenario manager adds around the map. Artery adds none."""
    settings = [entry.path.split(".") for entry in config.entries]
    managers = [path[0] for path in settings if len(path) == 2 and path[1] in _MANAGER_KEYS]
    if not managers and any(_ARTERY.search(entry.key) for entry in config.entries):
        return 0.0
    # The manager may have any name, and no other module of Veins has a margin.
    with_margin = [path[0] for path in settings if path[1:] == ["margin"]]
    names = [name for name in managers if name.isidentifier()] or [*with_margin, "manager"]
    given = config.find(f"{names[0]}.margin")
    return VEINS_MARGIN_METRES if given is None or given.value == "default" else _metres(given)


def _modules(config: Config, count: int | None) -> dict[str, Entry]:
    """The RSUs' modules in the order of their indices, each with a line that names it."""
    modules: dict[tuple[str, int], Entry] = {}
    for_all: list[tuple[str, Entry]] = []
    for entry in config.entries:
        if position := _POSITION.fullmatch(entry.path):
            module, index = position["module"], position["index"]
            if index is None:
                modules.setdefault((module, -1), entry)
                continue
            for_all.append((module, entry))
            for rsu in _indices(index, count):
                modules.setdefault((module, rsu), entry)
                limits.check(len(modules), limits.RSUS, f"RSUs at {entry.place}", "Use fewer.")
    if for_all and not modules and count != 0:
        module, entry = for_all[0]
        raise InputError(
            f"{entry.place}: the number of RSUs is set in a NED file, which is not read. "
            f"Name each RSU by its index, as in *.{module}[0].mobility.x."
        )
    return {
        module if index < 0 else f"{module}[{index}]": entry
        for (module, index), entry in sorted(modules.items(), key=lambda item: item[0])
    }


def _indices(index: str, count: int | None) -> Iterator[int]:
    """The indices that `3`, `0..4` or `*` stands for, among `count` RSUs if that is known."""
    if span := re.fullmatch(r"(\d{0,9})\.\.(\d{0,9})|(\d{1,9})|\*", index):
        first, last = span[1] or span[3], span[2] or span[3]
        end = int(last) + 1 if last else count or 0
        yield from range(int(first or 0), end if count is None else min(end, count))


def _coordinate(config: Config, module: str, axis: str, named_in: Entry) -> Entry:
    """Veins calls it x or y, and the INET framework initialX or initialY."""
    names = [axis, f"initial{axis.upper()}"]
    for name in reversed(names) if "initial" in named_in.key else names:
        if entry := config.find(f"{module}.mobility.{name}"):
            if name == axis and _metres(entry) <= -1:
                raise InputError(
                    f"{entry.place}: {entry.value} is a random place in Veins. Give a position."
                )
            return entry
    raise InputError(f"{named_in.place}: {module} has no {axis}. Add *.{module}.mobility.{axis}.")


def _metres(entry: Entry) -> float:
    length = _LENGTH.fullmatch(entry.value)
    assert length
    return _number(entry, length[1]) * (1000 if length[2] == "km" else 1)


def _number(entry: Entry, digits: str) -> float:
    if re.search(r"[$(*/]", entry.value):
        raise InputError(
            f"{entry.place}: {entry.key} is {entry.value:.60}, which only OMNeT++ can work out. "
            "Give one number."
        )
    return number(entry.place, entry.key, digits)


def _other_configs(name: str, configs: int) -> str:
    return f" This is in section {name}; rsus.omnet_config chooses another." if configs > 1 else ""


def _no_sites(path: Path, configs: dict[str, Config]) -> InputError:
    for entry in (entry for config in configs.values() for entry in config.entries):
        if entry.key.endswith(".nodes") and (file := re.match(r'xmldoc\("([^"]+)', entry.value)):
            return InputError(f"{entry.place}: the RSUs are in {file[1]}. Give that as rsus.file.")
    return InputError(
        f"{path} holds no RSU. Each needs lines such as *.rsu[0].mobility.x = 2000, with "
        '"rsu" in the name of its module.'
    )
