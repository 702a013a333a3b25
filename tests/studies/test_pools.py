"""The workers behind a sweep."""

import time

from sumo_evcc.studies import pools


def test_a_job_that_a_restart_of_the_cluster_drops_is_done_again(tmp_path):
    from distributed import Client, LocalCluster

    begun = tmp_path / "begun"

    def job():
        if begun.exists():
            return "done at the second try"
        begun.touch()
        while True:
            time.sleep(0.01)

    options = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "local_directory": tmp_path}
    with (
        LocalCluster(n_workers=1, threads_per_worker=1, **options) as cluster,
        Client(cluster) as somebody_else,
        pools.cluster(cluster.scheduler_address) as pool,
    ):
        answer = pool.submit(job)
        while not (begun.exists() or answer.done()):
            time.sleep(0.01)
        somebody_else.restart()
        assert answer.result() == "done at the second try"
