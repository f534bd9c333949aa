"""How events are given, kept, reported and refused."""

import json
import struct

import msb
import numpy as np
import pytest
from msb import payoffs
from msb.calibration.consistency.event_days import unlisted_events
from msb.calibration.constraints.calibration_set import CalibrationSet
from msb.calibration.prior_fit.jumps import with_jumps
from msb.cli import main
from stock_cases import VOL, two_hump_vols, two_humps

DATES = np.array(["2027-01-15", "2027-01-22", "2027-02-19"])[:, None]


def dated(as_of="2027-01-11"):
    """The event falls between the first two expiries."""
    years = (DATES.astype("datetime64[D]") - np.datetime64(as_of)).astype(float) / 365
    strikes = np.array([[3], [12], [20]]) * np.linspace(-1, 1, 13) + 100
    vols = [np.full(13, VOL), *map(two_hump_vols, years[1:], strikes[1:])]
    return msb.Surface.from_vols(DATES, strikes, 100.0, vol=vols, as_of=as_of)


def jumps(surface, events, earlier=None):
    return with_jumps(CalibrationSet(surface, 100.0), events, earlier).jumps


@pytest.mark.parametrize(
    ("event", "interval", "label"),
    [
        ("2027-01-15", 0, "2027-01-15"),
        ("2027-01-15 PM", 1, "2027-01-15 PM"),
        ("2027-01-15T16:30", 1, "2027-01-15 PM"),
        (np.datetime64("2027-01-20"), 1, "2027-01-20"),
        (20270122, 1, "2027-01-22"),
        ("2027-01-11", 0, "2027-01-11 PM"),
        (0.05, 2, "T=0.05"),
    ],
)
def test_an_option_sees_the_events_up_to_its_own_day(event, interval, label):
    surface = dated()
    (jump,) = jumps(surface, [event])
    assert (np.searchsorted([smile.expiry for smile in surface.smiles], jump.time), jump.label) == (interval, label)


def test_an_event_at_an_expiry_is_seen_by_its_options_and_a_given_move_is_kept():
    model = msb.calibrate(two_humps((7, 14, 60), event_day=10), events=msb.Event(14 / 365, move=0.07))
    assert model.report.share_inside == 1
    assert model.sde.jumps[0].prior.deviation == pytest.approx(0.07, rel=1e-4)
    assert model.report.events[0].move > 0.072  # toward the 8.2% of the quotes


@pytest.mark.parametrize(
    ("settings", "error", "words"),
    [
        ({"events": [-0.1]}, msb.QuoteError, "not after the time of the quotes"),
        ({"events": [np.nan]}, msb.QuoteError, "Write years"),
        ({"events": ["2027-01-20"]}, msb.QuoteError, "no quote date"),
        ({"events": [0.03, 0.03]}, msb.QuoteError, "two events"),
        ({"events": {0.03: 5}}, msb.QuoteError, "write 5% as 0.05"),
        ({"events": [(0.03, 0.05)]}, TypeError, "msb.Event"),
        ({"events": np.linspace(0.01, 0.1, 101)}, msb.QuoteError, "limit of 100"),
        ({"events": [0.03], "method": "sinkhorn"}, ValueError, 'Use "joint"'),
    ],
)
def test_what_cannot_be_done_is_refused(earnings, settings, error, words):
    with pytest.raises(error, match=words):
        msb.calibrate(earnings.surface, **settings)


def test_an_event_after_the_last_expiry_is_named_and_left_out(earnings):
    with pytest.warns(msb.MsbWarning, match="the event at 0.5 is after the last expiry"):
        assert len(jumps(earnings.surface, [0.03, 0.5])) == 1


def test_an_event_that_was_not_given_is_named_with_its_interval(earnings, small_surface):
    (sign,) = unlisted_events(CalibrationSet(earnings.surface, 100.0))
    for words in ("after T=0.0191781 and by T=0.0383562", "move of 8.", "concave", "events= (--events)"):
        assert words in sign
    assert not unlisted_events(CalibrationSet(small_surface, small_surface.spot))
    with pytest.raises(msb.CalibrationError, match="Also, the quotes show an event after"):
        msb.calibrate(earnings.surface, options=msb.Options(max_iterations=1))


def test_a_warm_start_keeps_the_events_that_lie_ahead(earnings):
    moved = msb.calibrate(two_humps((7, 14, 60), event_day=10, bump=0.001), warm_start=earnings)
    assert moved.events == earnings.events
    assert len(moved.report.history) < len(earnings.report.history) / 2
    assert not msb.calibrate(earnings.surface, warm_start=earnings, events=[10 / 365]).report.history
    monday = with_jumps(CalibrationSet(dated(), 100.0), ["2027-01-12", "2027-01-20"], None)
    (kept,) = jumps(dated("2027-01-12"), None, monday)
    assert (kept.date, kept.move) == ("2027-01-20", monday.jumps[1].move)
    assert kept.time == pytest.approx(monday.jumps[1].time - 1 / 365)
    assert not jumps(dated(), [], monday)


def test_a_file_keeps_it_all_under_a_format_that_old_readers_refuse(stock, small_model, tmp_path):
    path = tmp_path / "model.msb"
    for model, number in ((small_model, 1), (stock, 2)):
        model.save(path)
        assert struct.unpack_from("<I", path.read_bytes(), 8) == (number,)
    loaded, payoff = msb.load(path), payoffs.Touch(1.0, lower=85)
    assert (loaded.surface, loaded.events, loaded.report.events) == (stock.surface, stock.events, stock.report.events)
    assert loaded.price(payoff, paths=2048) == stock.price(payoff, paths=2048)
    np.testing.assert_allclose(*(model.vegas(payoff, paths=4096).values for model in (loaded, stock)), atol=1e-6)


@pytest.mark.slow
def test_the_command_line_takes_events_and_shows_their_law(tmp_path, capsys):
    pytest.importorskip("matplotlib")
    dated().to_pandas().to_csv(tmp_path / "quotes.csv", index=False)
    page = tmp_path / "page.html"
    arguments = ["calibrate", str(tmp_path / "quotes.csv"), "-q", "--json", "--report", str(page), "--events"]
    assert main([*arguments, "2027-01-19", "PM=8%"]) == 0
    (event,) = json.loads(capsys.readouterr().out)["events"]
    assert (event["label"], event["prior_move"], event["source"]) == ("2027-01-19 PM", 0.08, "given")
    assert f"{event['move']:.2%}" in page.read_text()
    assert main([*arguments, "2027-01-19=wide"]) == 2
