"""A road on which the right vehicle is known: only the cars that drive east bring a result back.

The RSU `home` stands at x = 300 m and `east` at 550 m, and both reach 100 m. A car passes in each
direction every 8 s, at 10 m/s. `home` has 20 tasks a minute, and a download takes 4 s.
"""

import sumo_evcc

END = 600
SETTINGS = {
    "tasks": {"count": 20, "deadline": 60, "rsus": ["home"], "size": 4},
    "link": {"channel": "shared", "data_rate": 8, "tasks_per_visit": 3},
    "traffic.warmup": 120,
    "traffic.end": END,
}


def fixes():
    """Rows of vehicle, time and x."""
    for number, start in enumerate(range(-75, END, 8)):
        for time in range(max(start, 0), min(start + 71, END + 1)):
            yield f"east{number}", time, 10 * (time - start)
            yield f"west{number}", time, 720 - 10 * (time - start)


def run(folder, rows=None, changes=None, policy=None):
    lines = [f"{vehicle},{time},{x},0\n" for vehicle, time, x in rows or fixes()]
    (folder / "road.csv").write_text("".join(["id,time,x,y\n", *lines]))
    (folder / "sites.csv").write_text("rsu,x,y\nhome,300,0\neast,550,0\n")
    files = {"traffic.fcd": folder / "road.csv", "rsus.file": folder / "sites.csv"}
    scenario = sumo_evcc.Scenario().replace(files | SETTINGS).replace(changes or {})
    return sumo_evcc.run(scenario, policy=policy)
