"""The workers behind a sweep."""

import time

import pytest
from distributed import Client, LocalCluster

from sumo_evcc import RunError, Scenario, run, sweep
from sumo_evcc.studies import pools


def local_cluster(workers, folder):
    options = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "local_directory": folder}
    return LocalCluster(n_workers=workers, threads_per_worker=1, **options)


def test_an_adaptive_cluster_that_starts_with_no_worker_does_a_sweep(tmp_path, caplog):
    pve = Scenario(traffic={"pve": {"vehicles": 60, "rate": 0.002}, "end": 800}, rsus={"count": 3})
    with local_cluster(0, tmp_path) as cluster:
        cluster.adapt(minimum=0, maximum=1, wait_count=60)
        table = sweep(pve, seeds=2, scheduler=cluster.scheduler_address, report=False)
    assert table["measured"].tolist() == [
        pytest.approx(1 - run(pve.replace({"seed": seed})).tasks["on_time"].mean())
        for seed in (1, 2)
    ]
    assert caplog.text.count("has no worker yet") == 1


def test_a_worker_that_joins_late_gets_the_jobs_if_it_has_the_same_code(tmp_path):
    def become_another_version():
        from sumo_evcc.core import version

        version.VERSION = "0.0.1"
        version.code_fingerprint.cache_clear()

    with (
        local_cluster(0, tmp_path) as cluster,
        Client(cluster) as somebody_else,
        pools.cluster(cluster.scheduler_address) as pool,
    ):
        answer = pool.submit(lambda: 6 * 7)
        cluster.scale(1)
        assert answer.result() == 42
        somebody_else.run(become_another_version)
        with pytest.raises(RunError, match="needs the very same sumo-evcc"):
            pool.submit(lambda: 6 * 7).result()


def test_a_job_that_a_restart_of_the_cluster_drops_is_done_again(tmp_path):
    begun = tmp_path / "begun"

    def job():
        if begun.exists():
            return "done at the second try"
        begun.touch()
        while True:
            time.sleep(0.01)

    with (
        local_cluster(1, tmp_path) as cluster,
        Client(cluster) as somebody_else,
        pools.cluster(cluster.scheduler_address) as pool,
    ):
        answer = pool.submit(job)
        while not (begun.exists() or answer.done()):
            time.sleep(0.01)
        somebody_else.restart()
        assert answer.result() == "done at the second try"
