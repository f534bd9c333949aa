"""Time limits and the status line, on a clock that the tests turn."""

import io
import itertools
import sys
import threading
from types import SimpleNamespace

import msb
import pytest
from msb._base import deadline, status
from msb.cli import main

SURFACE = msb.samples.equity_surface([0.1, 0.5], 11)
FAR = msb.Sabr(0.25, 0.6, -0.3)


@pytest.fixture
def ticking(monkeypatch):
    """A second passes whenever the deadline is asked about."""
    monkeypatch.setattr(deadline, "time", SimpleNamespace(perf_counter=itertools.count().__next__))


@pytest.mark.parametrize("method", ["joint", "sequential", "sinkhorn"])
def test_a_fit_that_runs_out_of_time_raises_with_its_best_model(ticking, method, tmp_path):
    with pytest.raises(msb.CalibrationError, match=r"time_limit=\) \(--time-limit") as caught:
        msb.calibrate(SURFACE, FAR, method, options=msb.Options(time_limit=2.5))
    best = caught.value.model
    assert best.report.termination == "time limit" and 1 <= len(best.report.history) <= 2
    best.save(tmp_path / "best.msb")
    with pytest.warns(msb.MsbWarning, match="failed"):
        assert msb.load(tmp_path / "best.msb").report.termination == "time limit"


def test_a_limit_that_is_not_reached_changes_nothing():
    limited, free = (msb.calibrate(SURFACE, options=msb.Options(time_limit=limit)) for limit in (1e6, None))
    assert (limited.report.model == free.report.model).all()
    assert limited._calibration.solution.options_key == free._calibration.solution.options_key


def test_the_command_takes_a_limit(ticking, capsys):
    assert main(["demo", "--time-limit", "0.5", "--quiet"]) == 1
    assert "--time-limit" in capsys.readouterr().err


@pytest.mark.parametrize("limit", [0, -1, float("nan")])
def test_an_impossible_limit_is_refused(limit):
    with pytest.raises(ValueError, match="time_limit is in seconds"):
        msb.Options(time_limit=limit)


class Screen(io.StringIO):
    def __init__(self, is_terminal):
        super().__init__()
        self.isatty, self.written = lambda: is_terminal, threading.Event()

    def flush(self):
        self.written.set()


def test_long_work_shows_a_line_in_a_terminal_and_clears_it(monkeypatch):
    monkeypatch.delenv("MSB_PROGRESS", raising=False)
    monkeypatch.setattr(status, "_PATIENCE", 0.0)
    monkeypatch.setattr(sys, "stderr", screen := Screen(True))
    with status.working("pricing"), status.working("within"):
        assert screen.written.wait(60)
    *shown, blank, end = screen.getvalue().split("\r")[1:]
    assert all(line.endswith("pricing") for line in shown) and blank.isspace() and not end


@pytest.mark.parametrize(
    ("is_terminal", "progress", "variable", "shown"),
    [(True, None, "", True), (False, None, "", False), (True, False, "", False), (True, None, "0", False)],
)
def test_a_calibration_shows_the_line_only_where_it_is_wanted(monkeypatch, is_terminal, progress, variable, shown):
    monkeypatch.setattr(status, "_PATIENCE", 0.0)
    monkeypatch.setenv("MSB_PROGRESS", variable)
    monkeypatch.setattr(sys, "stderr", screen := Screen(is_terminal))
    msb.calibrate(SURFACE, progress=progress)
    assert ("calibrating" in screen.getvalue()) == shown
