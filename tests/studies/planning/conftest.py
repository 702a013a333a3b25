import pytest

from sumo_evcc import Scenario


@pytest.fixture
def two_roads(save):
    """Makes a recording of 600 s whose figures can be worked out by hand.

    Cars drive east at 10 m/s. On the quiet road, at y = 0, one starts every 10 s and passes the
    sites a, b and c, 200 m apart. On the busy road, at y = 1000, one starts every 5 s and passes
    only the site "hub". No car starts on the quiet road from `quiet_until` on.
    """

    def make(quiet_until=600, names=("a", "b", "c", "hub"), **changes):
        steps = []
        for time in range(0, 601, 5):
            cars = [(f"q{n}", 10 * (time - n), 0) for n in range(-60, quiet_until, 10)]
            cars += [(f"h{n}", 10 * (time - n), 1000) for n in range(-60, 600, 5)]
            rows = (f'<vehicle id="{n}" x="{x}" y="{y}"/>' for n, x, y in cars if 0 <= x <= 600)
            steps.append(f'<timestep time="{time}">{"".join(rows)}</timestep>')
        fcd = save(f"<fcd-export>{''.join(steps)}</fcd-export>", f"roads{quiet_until}.xml")
        places = ("100,0", "300,0", "500,0", "300,1000")
        sites = save("rsu,x,y\n" + "".join(map("{},{}\n".format, names, places)), "sites.csv")
        settings = {"traffic.fcd": fcd, "traffic.warmup": 40, "rsus.radius": 50}
        settings |= {"tasks.count": 4, "tasks.deadline": 40}
        settings |= {key.replace("__", "."): value for key, value in changes.items()}
        if "tasks.classes" in settings:
            del settings["tasks.count"], settings["tasks.deadline"]
        return Scenario().replace(settings), sites

    return make
