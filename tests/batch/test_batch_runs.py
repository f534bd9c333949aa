import csv
import subprocess
import sys

import msb
import numpy as np
import pytest
from batch_faults import PRIOR, Faulty, thread_pools, wait_for
from msb.batch.process import pack
from msb.batch.workers import open_workers, share_cores

HOPELESS = {"prior": msb.Sabr(0.1, 0.1, 0.0), "options": msb.Options(max_iterations=2)}


def test_each_fault_costs_only_its_own_job(small_surface, quote_files, tmp_path):
    (tmp_path / "junk.csv").write_text("hello,world\n1,2\n")
    jobs = {
        "before": quote_files / "abc.csv",
        "junk": tmp_path / "junk.csv",
        "absent": tmp_path / "absent.csv",
        "hopeless": msb.Job(small_surface, **HOPELESS),
        "killed once": msb.Job(small_surface, prior=Faulty("die", str(tmp_path / "marker"))),
        "always killed": msb.Job(small_surface, prior=Faulty("die")),
        "bug": msb.Job(small_surface, prior=Faulty("raise")),
        "noisy": msb.Job(small_surface, prior=Faulty("print")),
        "=after/..": small_surface,
    }
    seen = []
    batch = msb.calibrate_many(jobs, tmp_path / "out", workers=2, prior=PRIOR, progress=seen.append)

    statuses = ["fitted", "bad input", "bad input", "failed", "fitted", "crashed", "crashed", "fitted", "fitted"]
    assert [(name, outcome.status) for name, outcome in batch.items()] == list(zip(jobs, statuses))
    assert sorted(outcome.name for outcome in seen) == sorted(jobs)
    assert "signal 9" in batch["always killed"].message
    assert "absent.csv" in batch["absent"].message
    assert "Remedy" in batch["hopeless"].message
    assert batch["hopeless"].path.name == "hopeless.msb.failed"
    assert not batch["hopeless"].model.report.fitted
    assert batch["=after/.."].path == tmp_path / "out" / "=after%2F...msb"
    alone = msb.calibrate(small_surface, PRIOR)
    np.testing.assert_array_equal(batch["=after/.."].model.report.multiplier, alone.report.multiplier)

    assert str(batch).endswith("4 of 9 fitted, 1 failed, 2 bad input, 2 crashed.")
    assert batch.to_pandas().status.tolist() == statuses
    with (tmp_path / "out" / "summary.csv").open(newline="") as file:
        rows = list(csv.DictReader(file))
    assert [row["status"] for row in rows] == statuses
    assert rows[-1]["name"] == "'=after/.."


def test_a_rerun_repeats_only_what_changed(quote_files, small_surface, tmp_path):
    out, text = tmp_path / "out", (quote_files / "abc.csv").read_text()
    for name in ("edited", "damaged", "broken"):
        (quote_files / f"{name}.csv").write_text(text)

    earlier = msb.calibrate(small_surface, PRIOR)

    def custom(diffusion):
        return msb.CustomPrior(vol=np.exp, drift=0.0, diffusion=diffusion, rho=-0.65, factor0=-1.66)

    def run(option, diffusion):
        jobs = [quote_files, msb.Job(small_surface, "set", options=msb.Options(max_iterations=option))]
        jobs += [
            msb.Job(small_surface, "same", prior=custom(1.2)),
            msb.Job(small_surface, "new", prior=custom(diffusion)),
        ]
        jobs += [msb.Job(small_surface.to_pandas(), "frame"), msb.Job(small_surface, "hopeless", **HOPELESS)]
        jobs += [msb.Job(small_surface, "warm", warm_start=earlier)]
        return msb.calibrate_many(jobs, out, workers=1, prior=PRIOR)

    first = run(100, 1.2)
    assert not any(outcome.resumed for outcome in first.values())
    (quote_files / "edited.csv").write_text((quote_files / "xyz.csv").read_text())
    (quote_files / "broken.csv").write_text("")
    (out / "damaged.msb").write_bytes((out / "damaged.msb").read_bytes()[:100])
    second = run(101, 1.3)

    assert {name for name, outcome in second.items() if outcome.resumed} == {
        "abc",
        "xyz",
        "same",
        "frame",
        "hopeless",
        "warm",
    }
    assert second["abc"].to_dict() == {**first["abc"].to_dict(), "resumed": True}
    assert second["edited"].entropy == first["xyz"].entropy != first["edited"].entropy
    assert second["damaged"].model.entropy == first["damaged"].entropy
    # A model of quotes that have since gone bad must not pass for the night's result, and must not be lost.
    assert not (out / "broken.msb").exists()
    assert msb.load(out / "broken.msb.old").entropy == first["broken"].entropy


def test_an_interrupted_run_keeps_what_it_finished(quote_files, tmp_path):
    def interrupt(_):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        msb.calibrate_many(quote_files, tmp_path / "out", workers=1, prior=PRIOR, progress=interrupt)
    assert "xyz,not run" in (tmp_path / "out" / "summary.csv").read_text()
    batch = msb.calibrate_many(quote_files, tmp_path / "out", workers=1, prior=PRIOR)
    assert [(o.fitted, o.resumed) for o in batch.values()] == [(True, True), (True, False)]


def test_a_job_that_hangs_is_stopped(small_surface):
    batch = msb.calibrate_many([msb.Job(small_surface, prior=Faulty("hang"))], timeout=0.5)
    assert batch["0"].status == "crashed"
    assert "time limit of 0.5 s" in batch["0"].message


@pytest.mark.skipif(sys.platform != "linux", reason="looks at /proc")
def test_workers_end_with_a_killed_run(tmp_path):
    marker = tmp_path / "pid"
    script = (
        f"import sys; sys.path[:] = {sys.path!r}; import msb, batch_faults; "
        f"msb.calibrate_many(msb.samples.equity_surface(), prior=batch_faults.Faulty('hang', {str(marker)!r}))"
    )
    with subprocess.Popen([sys.executable, "-c", script]) as run:
        wait_for(lambda: marker.exists() and marker.read_text())
        run.kill()

    def gone():
        try:
            with open(f"/proc/{marker.read_text()}/status") as status:
                return "zombie" in status.read()
        except OSError:
            return True

    wait_for(gone)


def test_warm_starts_come_from_an_earlier_folder(small_surface, tmp_path):
    (tmp_path / "yesterday").mkdir()
    msb.calibrate(small_surface, PRIOR).save(tmp_path / "yesterday" / "old.msb")
    batch = msb.calibrate_many(
        {"old": small_surface, "new": small_surface}, workers=1, warm_start=tmp_path / "yesterday"
    )
    assert batch["old"].model.prior == PRIOR
    assert batch["new"].model.prior_was_fitted
    assert (batch["old"].warnings, len(batch["new"].warnings)) == ((), 1)


@pytest.mark.parametrize(
    ("workers", "threads", "jobs", "shared"),
    [
        (None, None, 100, (16, 1)),
        (None, None, 3, (3, 5)),
        (None, 4, 100, (4, 4)),
        (2, None, 9, (2, 8)),
        (32, None, 99, (32, 1)),
    ],
)
def test_cores_are_shared_out(monkeypatch, workers, threads, jobs, shared):
    monkeypatch.delenv("OMP_NUM_THREADS", raising=False)
    assert share_cores(16, workers, threads, jobs) == shared


def test_thread_limits_are_respected_and_reach_the_workers(monkeypatch):
    monkeypatch.setenv("OMP_NUM_THREADS", "2")
    assert share_cores(16, 2, None, 9) == (2, 2)
    with pytest.warns(msb.MsbWarning, match="more than the 16 cores"):
        share_cores(16, 8, 4, 100)
    monkeypatch.setenv("OPENBLAS_NUM_THREADS", "2")
    with open_workers(1, 1, None, 1) as pool:
        ((_, reply),) = pool.run([(0, pack(thread_pools))])
    assert reply.value == {1}


def test_files_of_one_name_get_distinct_jobs():
    files = [
        "mon/SPX.csv",
        "tue/SPX.csv.gz",
        "mon/a.csv",
        "mon/a.xlsx",
        "BRK.B.csv",
        msb.Job("all.csv", as_of="2027-03-19"),
    ]
    assert list(msb.calibrate_many(files)) == [
        "mon_SPX",
        "tue_SPX",
        "mon_a.csv",
        "mon_a.xlsx",
        "BRK.B",
        "all_2027-03-19",
    ]


@pytest.mark.parametrize(
    ("jobs", "settings", "message"),
    [
        ([], {}, "nothing to calibrate"),
        ({"spx": "a.csv", "SPX": "b.csv"}, {}, "more than one job is named"),
        (["a.csv"], {"asof": "2027-03-19"}, "Did you mean as_of"),
        (["a.csv"], {"workers": 0}, "workers must be a whole number"),
        (["a.csv"], {"timeout": float("nan")}, "timeout must be"),
        (["a.csv"], {"reports": True}, "need output="),
        (["a.csv"], {"output": "."}, "holds the quotes a.csv"),
    ],
)
def test_a_faulty_request_is_refused_before_any_work(jobs, settings, message):
    with pytest.raises((TypeError, ValueError), match=message):
        msb.calibrate_many(jobs, **settings)


def test_paths_split_over_processes_are_those_of_one(small_surface, monkeypatch):
    monkeypatch.setattr("msb.batch.paths._PIECE_BYTES", 10_000)
    model = msb.calibrate(small_surface, PRIOR)
    arguments = {"paths": 1001, "seed": 7, "measure": "prior", "first_path": 5}
    whole, split = (
        model.simulate([0.2, 0.5], **arguments),
        msb.batch.simulate(model, [0.2, 0.5], workers=2, **arguments),
    )
    for name in ("spot", "vol", "variance", "maximum", "weights"):
        np.testing.assert_array_equal(getattr(split, name), getattr(whole, name))


def test_prices_split_over_processes_are_those_of_one(small_surface, monkeypatch):
    monkeypatch.setattr("msb.batch.paths._PIECE_PATHS", 3333)  # odd, so that antithetic pairs are parted
    model = msb.calibrate(small_surface, PRIOR)
    book = {
        "put": msb.payoffs.Vanilla(0.4, 95.0, False),
        "own": msb.payoffs.Custom([0.2, 0.5], lambda paths: abs(paths.spot[:, 1] - paths.spot[:, 0])),
    }
    whole, split = model.price(book, 10_000, 3), msb.batch.price(model, book, 10_000, 3, workers=2)
    for name in book:
        assert split[name].value == pytest.approx(whole[name].value, rel=1e-12)
        assert split[name].error == pytest.approx(whole[name].error, rel=1e-8)
        assert split[name].paths == 10_000
    with pytest.raises(ValueError, match="fixed number of paths"):
        msb.batch.price(model, book, tolerance=0.01)
