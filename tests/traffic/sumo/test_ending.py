"""A run ends when plain SUMO would, and if it is cut off or crashes, it says so."""

import os
import re
import signal
import subprocess
import sys
from pathlib import Path

import pytest
import town

from sumo_evcc import Overlay, run
from sumo_evcc.traffic.sumo import install

WAITING_FOR_EVER = (
    '<trip id="car" depart="0" from="A1B1" to="C1D1"/>'
    '<person id="left-behind" depart="5"><walk edges="A0B0 B0C0"/>'
    '<ride to="C0D0" lines="no"/></person>'
)


@pytest.mark.oldest
@pytest.mark.parametrize(
    ("backend", "options", "changes"),
    [
        ("libsumo", {"time-to-teleport": 5, "max-num-teleports": 0}, {}),
        ("traci", {"time-to-teleport": 5, "max-num-teleports": 7}, {"end": None}),
        ("libsumo", {"time-to-teleport": 5, "max-num-teleports": 999}, {"end": 90}),
        ("libsumo", {"step-length": 0.4}, {"end": 45}),
        ("libsumo", {}, {"end": None, "flows": WAITING_FOR_EVER}),
    ],
)
def test_a_run_ends_when_plain_sumo_does(tmp_path, backend, options, changes):
    options = "".join(f'<{name} value="{value}"/>' for name, value in options.items())
    config = town.build(tmp_path, options=options, **changes)
    plain = town.sumo_tool("sumo", "-c", config, "--verbose").stdout
    trace = run(town.scenario_of(config), backend=backend).trace
    assert f"Simulation ended at time: {trace.end:.2f}" in plain
    assert trace.teleports == sum(map(int, re.findall(r"Teleports: (\d+)", plain)))
    assert ("max-num-teleports" in " ".join(trace.warnings)) == ("Too many teleports" in plain)


def test_an_overlay_says_nothing_more_to_a_sumo_that_was_cut_off_in_mid_answer(config):
    import traci

    with install.environment():
        traci.start([install.program("sumo"), "-c", str(config), "--no-warnings"], label="cut")
    connection = traci.getConnection("cut")
    socket, process = connection._socket, connection._process

    class Interrupting:
        """Ctrl-C comes after the first bytes of an answer, and any further use is noted."""

        sent = 0

        def send(self, message):
            self.sent += 1
            assert self.sent == 1
            return socket.send(message)

        def recv(self, size):
            socket.recv(size)
            raise KeyboardInterrupt

    try:
        with pytest.raises(KeyboardInterrupt), Overlay(connection, town.scenario_of(config)):
            connection._socket = interrupting = Interrupting()
            connection.simulationStep()
        assert interrupting.sent == 1
    finally:
        process.kill()
        socket.close()
        connection._socket = None
        connection.close()


def dying_policy(folder, by):
    (folder / "p.py").write_text(
        f"import os\ndef die(tasks, meeting): os.kill(os.getpid(), {by:d})"
    )
    return "p.py:die"


@pytest.mark.parametrize(
    ("by", "said"),
    [(signal.SIGSEGV, "crashed (Segmentation fault)"), (signal.SIGKILL, "out of memory")],
)
def test_a_crash_inside_libsumo_is_named_and_its_log_is_kept(cli, config, tmp_path, by, said):
    loud = 'traffic.sumo_args=["--verbose"]'
    arguments = (*town.arguments(config), "--set", loud, "--policy", dying_policy(tmp_path, by))
    told = cli("run", *arguments, "-o", "out", status=-by, env={"TMPDIR": str(tmp_path)}).stderr
    assert said in told
    assert "Loading net-file" in Path(re.search(r"log is kept at (.*)", told)[1]).read_text()
    assert not (tmp_path / "out").exists()


def test_a_crash_inside_a_workers_libsumo_becomes_the_jobs_error(config, tmp_path, monkeypatch):
    from sumo_evcc.studies import pools

    monkeypatch.setenv("TMPDIR", str(tmp_path))
    scenario = town.scenario_of(config)
    with pools.local(1) as pool:
        error = pool.submit(lambda: run(scenario, progress=lambda *_: os.abort())).result()
    assert "crashed (Aborted)" in str(error)
    assert Path(re.search(r"log is kept at (.*)", str(error))[1]).is_file()


def test_a_worker_ends_its_job_when_its_parent_is_killed():
    script = (
        "import os, time\n"
        "from sumo_evcc.studies import pools\n"
        "def job():\n"
        "    try:\n"
        "        os.kill(os.getppid(), 9)\n"
        "        for _ in range(6000): time.sleep(0.01)\n"
        "    except KeyboardInterrupt: print('cleaned up', flush=True); raise\n"
        "with pools.local(1) as pool: pool.submit(job).result()"
    )
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert done.stderr == "cleaned up\n"
