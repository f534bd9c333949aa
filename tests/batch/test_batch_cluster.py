"""Against a real scheduler and workers, each a process of its own, on loopback."""

import json
import os
import socket
import subprocess
import sys
import threading

import msb
import numpy as np
import pytest
from batch_faults import PRIOR, PRIOR_OPTION, Faulty, wait_for
from msb.cli import main

distributed = pytest.importorskip("distributed")


class Cluster:
    def __init__(self, folder):
        self.folder, self.processes = folder, []
        self.scheduler = self._start("scheduler", "--port", "0")
        file = folder / "scheduler.json"
        wait_for(lambda: file.exists() and file.read_text().endswith("}"))
        self.address = json.loads(file.read_text())["address"]

    def add_workers(self, count):
        options = ("--nthreads", "1", "--no-nanny", "--local-directory", str(self.folder))
        workers = [self._start("worker", *options) for _ in range(count)]
        with distributed.Client(self.address, set_as_default=False) as client:
            client.wait_for_workers(count, timeout=60)
        return workers

    def _start(self, role, *options):
        loopback = ("--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0")
        command = [sys.executable, "-m", "dask", role, *loopback, "--scheduler-file", "scheduler.json", *options]
        environment = {**os.environ, "PYTHONPATH": os.pathsep.join(map(os.path.abspath, sys.path))}
        self.processes.append(subprocess.Popen(command, cwd=self.folder, env=environment, stderr=subprocess.DEVNULL))
        return self.processes[-1]


@pytest.fixture
def cluster(tmp_path):
    (tmp_path / "cluster").mkdir()
    cluster = Cluster(tmp_path / "cluster")
    yield cluster
    for process in cluster.processes:
        process.kill()
        process.wait()


def once_hanging(marker, act):
    """Acts as soon as a job has noted in `marker` that it hangs."""
    thread = threading.Thread(target=lambda: (wait_for(marker.exists), act()))
    thread.start()
    return thread


@pytest.mark.slow
def test_a_cluster_gives_the_results_of_one_machine(cluster, quote_files, tmp_path, capsys):
    cluster.add_workers(2)
    (quote_files / "junk.csv").write_text("hello")
    command = ["batch", str(quote_files), "-o", str(tmp_path / "out"), "--prior", PRIOR_OPTION]
    assert main([*command, "--scheduler", cluster.address]) == 1
    assert "2 of 3 fitted, 1 bad input" in capsys.readouterr().out
    model, alone = (
        msb.load(tmp_path / "out" / "abc.msb"),
        msb.calibrate(msb.read_quotes(quote_files / "abc.csv"), PRIOR),
    )
    np.testing.assert_array_equal(model.report.multiplier, alone.report.multiplier)

    with distributed.Client(cluster.address, set_as_default=False) as client:
        split = msb.batch.simulate(model, [0.25, 0.5], 50_001, seed=3, workers=client)
        put = msb.payoffs.Vanilla(0.4, 95.0, False)
        price = msb.batch.price(model, put, 50_001, workers=client)
        assert price.value == pytest.approx(model.price(put, 50_001).value, rel=1e-12)
        book = msb.Book({"a": (msb.payoffs.WorstOf(msb.payoffs.Touch(0.4, lower=0.9)), -3)})
        basket = msb.Basket([model, model], 0.5)
        total, whole = msb.batch.price(basket, book, 8192, workers=client).total, basket.price(book, 8192).total
        assert (total.value, total.error) == pytest.approx((whole.value, whole.error), rel=1e-9)
        book = msb.Book([put, msb.payoffs.Bermudan([0.1], 95.0)], [2, 1])
        total = msb.batch.price(model, book, 8192, workers=client).total
        assert total.value == pytest.approx(model.price(book, 8192).total.value, rel=1e-12)
        paths = msb.batch.simulate(basket, [0.5], 1001, workers=client)
        np.testing.assert_array_equal(paths.spot, basket.simulate([0.5], 1001).spot)
        assert client.status == "running"
    np.testing.assert_array_equal(split.spot, model.simulate([0.25, 0.5], 50_001, seed=3).spot)


@pytest.mark.slow
def test_the_job_of_a_killed_worker_moves_to_another(cluster, small_surface, tmp_path):
    import psutil

    cluster.add_workers(2)
    marker = tmp_path / "marker"

    def kill_its_worker():
        wait_for(marker.read_text)
        holder = psutil.Process(int(marker.read_text())).ppid()
        next(process for process in cluster.processes if process.pid == holder).kill()

    killer = once_hanging(marker, kill_its_worker)
    jobs = [msb.Job(small_surface, prior=Faulty("hang", str(marker))), small_surface, small_surface]
    batch = msb.calibrate_many(jobs, workers=cluster.address, prior=PRIOR, timeout=120)
    killer.join()
    assert batch.all_fitted
    assert sum(process.poll() is not None for process in cluster.processes) == 1


@pytest.mark.parametrize("victim", ["worker", pytest.param("scheduler", marks=pytest.mark.slow)])
@pytest.mark.slow
def test_losing_the_cluster_ends_the_run_and_keeps_its_results(cluster, small_surface, tmp_path, monkeypatch, victim):
    monkeypatch.setattr("msb.batch.workers.PATIENCE_SECONDS", 2.0)
    monkeypatch.setattr("msb.batch.workers.CONNECT_SECONDS", 10.0)
    (worker,) = cluster.add_workers(1)
    marker, out = tmp_path / "marker", tmp_path / "out"
    killer = once_hanging(marker, (worker if victim == "worker" else cluster.scheduler).kill)
    jobs = [small_surface, msb.Job(small_surface, prior=Faulty("hang", str(marker))), *[small_surface] * 3]
    batch = msb.calibrate_many(jobs, out, workers=cluster.address, prior=PRIOR)
    killer.join()
    assert [outcome.status for outcome in batch.values()] == ["fitted", *["crashed"] * 4]
    again = msb.calibrate_many(jobs, out, workers=1, prior=PRIOR)
    assert again.all_fitted
    assert [outcome.resumed for outcome in again.values()] == [True, *[False] * 4]


def test_an_address_without_a_scheduler_is_named(monkeypatch):
    monkeypatch.setattr("msb.batch.workers.CONNECT_SECONDS", 0.5)
    with socket.socket() as reserved:
        reserved.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{reserved.getsockname()[1]}"
        with pytest.raises(msb.batch.WorkerError, match=f"no Dask scheduler answers at {address}"):
            msb.calibrate_many(["a.csv"], workers=address)


@pytest.mark.slow
def test_a_subclass_of_the_client_is_a_client(cluster, small_model):
    class DeskClient(distributed.Client):
        pass

    cluster.add_workers(1)
    with DeskClient(cluster.address, set_as_default=False) as client:
        paths = msb.batch.simulate(small_model, [0.5], 1001, workers=client)
    np.testing.assert_array_equal(paths.spot, small_model.simulate([0.5], 1001).spot)


@pytest.mark.slow
def test_a_dask_frame_is_asked_to_be_computed(small_model):
    dataframe = pytest.importorskip("dask.dataframe")
    frame, put = dataframe.from_dict({"strike": [90.0, 100.0]}, npartitions=1), msb.payoffs.Vanilla(0.4, 95.0, False)
    for use in (
        msb.read_quotes,
        msb.read_book,
        msb.calibrate_many,
        lambda lazy: small_model.price(put, fixings=lazy["strike"]),
        lambda lazy: msb.revalue(small_model, put, lazy),
    ):
        with pytest.raises(TypeError, match=r"a Dask (DataFrame|Series) holds no rows yet. Call its .compute\(\)"):
            use(frame)
    with pytest.raises(TypeError, match="workers must be a number, a Dask scheduler's address or a Dask client"):
        msb.calibrate_many(["a.csv"], workers=frame)
