"""Where a file allows several readings, the quotes decide; where none holds, it is refused."""

import io
import math
import warnings

import msb
import numpy as np
import pytest
import synthetic_quotes as sq

STRIKES = np.arange(160.0, 241.0, 10.0)


def read(rows, **options):
    return msb.read_quotes(io.StringIO(sq.as_text(rows)), **options)


def american_chain(rate, paid=0.0):
    """One year on a spot of 200 at a vol of 30%, by a Cox-Ross-Rubinstein tree."""
    steps, rows = 1000, [("years", "strike", "type", "bid", "ask")]
    up = math.exp(0.3 / steps**0.5)
    chance = (math.exp((rate - paid) / steps) - 1 / up) / (up - 1 / up)
    for side, sign in (("C", 1), ("P", -1)):
        values = np.zeros((steps + 2, STRIKES.size))
        for n in range(steps, -1, -1):
            held = math.exp(-rate / steps) * (chance * values[1:] + (1 - chance) * values[:-1])
            values = np.maximum(held, sign * (200 * up ** np.arange(-n, n + 1, 2)[:, None] - STRIKES))
        rows += [(1, k, side, round(v - 0.05, 2), round(v + 0.05, 2)) for k, v in zip(STRIKES, values[0])]
    return rows


@pytest.mark.parametrize(
    ("spot", "rate", "paid"), [(200, 0.05, 0), (None, 0.05, 0), (None, 0.02, 0), (200, 0.01, 0.05)]
)
def test_parity_shows_early_exercise(spot, rate, paid):
    with pytest.warns(msb.MsbWarning, match="these are American"):
        surface = read(american_chain(rate, paid), spot=spot)
    smile = surface.smiles[0]
    assert smile.discount == pytest.approx(math.exp(-rate), abs=3e-3)
    assert smile.forward == pytest.approx(200 * math.exp(rate - paid), rel=1e-3)
    assert smile.vols == pytest.approx(0.3, abs=1.5e-3) and surface.spot == pytest.approx(200, rel=2e-3)


def test_options_on_futures_bend_parity_twice_and_hide_their_rate():
    with pytest.warns(msb.MsbWarning, match="these are American.*shows it poorly.*--rate"):
        read(american_chain(0.05, 0.05), spot=200)
    with pytest.warns(msb.MsbWarning, match="these are American"):
        assert read(american_chain(0.05, 0.05), spot=200, rate=0.05).smiles[0].vols == pytest.approx(0.3, abs=1e-3)


def test_parity_shows_that_an_unknown_index_is_european():
    rows = [(sq.TODAY, sq.occ("QQZ", d, side, k), bid, ask) for d, k, side, bid, ask in sq.options()]
    surface = read([("date", "symbol", "bid", "ask"), *rows])
    sq.assert_is_the_market(surface)
    assert "European" in surface.notes[0].reason


def test_a_style_that_nothing_shows_gets_a_warning():
    calls = [row for row in sq.long_table() if row[3] != "P"]
    carry = {"spot": sq.SPOT, "rate": sq.RATE, "dividend_yield": sq.YIELD}
    with pytest.warns(msb.MsbWarning, match="American or European.*--european"):
        read(calls, **carry)
    sq.assert_is_the_market(read(calls, american=False, **carry))


def coin_chain(forward, root="", in_coin=True, stated=None):
    rows = [("timestamp", "symbol", "underlying_price", "bid", "ask") if root else ("years", "K", "type", "bid", "ask")]
    for k, side in ((round(forward * m, 3), side) for m in np.arange(0.7, 1.4, 0.1) for side in "CP"):
        price = sq.black(forward, k, 0.6 * (63 / 365) ** 0.5, side == "C") / (forward if in_coin else 1)
        lead = ("2027-01-15 08:00", f"{root}-19MAR27-{k:g}-{side}", stated or forward) if root else (63 / 365, k, side)
        rows.append((*lead, 0.999 * price, 1.001 * price))
    return rows


@pytest.mark.parametrize("root", ["", "SOL"])
@pytest.mark.parametrize("in_coin", [True, False])
@pytest.mark.parametrize("forward", [0.5, 32, 60000])
def test_coin_or_currency(forward, in_coin, root):
    smile = read(coin_chain(forward, root, in_coin)).smiles[0]
    assert smile.forward == pytest.approx(forward, rel=1e-6) and smile.vols == pytest.approx(0.6, abs=1e-5)


def test_two_books_and_a_future_in_one_file():
    books = coin_chain(60000, "BTC") + coin_chain(60000, "BTC_USDC", False)[1:]
    rows = [(*row, "BTC" if i else "base_currency") for i, row in enumerate(books)]
    rows.append(("2027-01-15 08:00", "BTC-PERPETUAL", "", 59000, 59001, "BTC"))
    with pytest.raises(msb.QuoteError, match=r"BTC, BTC_USDC.*--root"):
        read(rows)
    for root in ("BTC", "BTC_USDC"):
        assert read(rows, root=root).smiles[0].vols == pytest.approx(0.6, abs=1e-5)


def test_a_vendor_s_forward_gives_way_and_the_user_s_stands():
    head, *rows = sq.long_table()
    wrong = {date: sq.forward(sq.years(date)) + 8 for date in sq.DATES}
    table = [(*head, "forward"), *((*row, wrong[row[1]]) for row in rows)]
    with pytest.warns(msb.MsbWarning, match=r"-0\.20%.*parity's are used"):
        sq.assert_is_the_market(read(table))
    with pytest.warns(msb.MsbWarning, match="--forwards parity"):
        assert [smile.forward for smile in read(table, forwards=wrong).smiles] == list(wrong.values())
    with pytest.warns(msb.MsbWarning, match="parity's are used"):
        assert read(coin_chain(60400, "BTC", stated=60000)).smiles[0].vols == pytest.approx(0.6, abs=1e-5)


@pytest.mark.parametrize(("rate", "written"), [(0.0015, 0.15), (-0.005, -0.5), (0.15, 0.15), (0.04, 0.04), (0.04, 4)])
def test_parity_tells_the_unit_of_a_zero_curve(tmp_path, monkeypatch, rate, written):
    monkeypatch.setattr(sq, "RATE", rate)
    curve = sq.save(tmp_path, [("days", "rate"), (7, written), (400, written)])
    smile = read(sq.long_table(), rate=curve).smiles[-1]
    assert smile.discount == pytest.approx(math.exp(-rate * smile.expiry), rel=1e-12)


@pytest.mark.parametrize(
    ("rate", "paid", "growth", "message"),
    [(0.15, 1.6, -0.0145, "read likewise"), (-0.5, 3.1, -0.036, None), (0.15, 0.01, 0.14, "read as decimals")],
)
def test_the_unit_of_columns_of_rates(recwarn, rate, paid, growth, message):
    smile = read([("T", "K", "spot", "rate", "dividend_yield", "vol"), (1, 100, 100, rate, paid, 20)]).smiles[0]
    assert smile.forward == pytest.approx(100 * math.exp(growth))
    assert [message in str(warning.message) for warning in recwarn] == [True] * bool(message)


@pytest.mark.parametrize(
    ("options", "message"),
    [({"rate": 0.08}, "implies a rate of 4.00%"), ({"spot": 4100}, "spot 4100"), ({"spot": 3940}, "spot 3940")],
)
def test_what_the_user_gives_is_held_against_parity(options, message):
    with pytest.warns(msb.MsbWarning, match=message):
        read(sq.long_table(), **options)


def test_no_rate_is_said():
    with pytest.warns(msb.MsbWarning, match="undiscounted.*--rate"):
        read([("T", "K", "F", "vol"), (1, 100, 100, 0.2)])


@pytest.mark.parametrize(
    ("change", "options", "message"),
    [
        (lambda d, e, k, s, bid, ask: (d, e, k, s, 100 * bid, 100 * ask), {}, "changes by -9.* for each unit"),
        (lambda d, e, k, s, bid, ask: (d, e, k / 100, s, bid, ask), {}, "changes by -9.* for each unit"),
        (lambda *row: row, {"forwards": 40, "rate": 0.04}, "far from its strikes"),
        (lambda d, e, k, s, bid, ask: (d, e, k, s, ask, bid) if k % 400 else (d, e, k, s, bid, ask), {}, "only 9"),
    ],
)
def test_readings_that_cannot_be_right_are_refused(change, options, message):
    head, *rows = sq.long_table()
    with pytest.raises(msb.QuoteError, match=message):
        sq.read_quietly(io.StringIO(sq.as_text([head, *(change(*row) for row in rows)])), **options)


def test_an_absurd_vol_is_refused():
    with pytest.raises(msb.QuoteError, match=r"a vol of 1,0..\..%"):
        read([("T", "K", "F", "type", "price"), (0.04, 100, 100, "C", 70)], rate=0)


@pytest.mark.parametrize(
    ("gap", "tick", "noise"), [(0.25, 0.01, 0), (0.5, 0.05, 0), (2.5, 0.05, 0), (0.2, 1e-9, 0.005)]
)
def test_rounding_and_noise_are_not_arbitrage(gap, tick, noise):
    strikes = np.arange(45, 90, gap)
    prices = np.array([sq.black(65, k, 0.13, k >= 65) for k in strikes])
    prices = tick * np.round((prices + noise * np.random.default_rng(0).normal(size=strikes.size)) / tick)
    strikes, prices = strikes[prices > 3 * noise], prices[prices > 3 * noise]
    terms = {"forward": 65, "discount": 1.0}
    with warnings.catch_warnings():
        warnings.simplefilter("ignore" if noise else "error")  # normal noise has no bound, unlike rounding
        surface = msb.Surface.from_prices(0.1, strikes, strikes >= 65, prices, **terms)
    assert surface.smiles[0].strikes.size >= 0.99 * strikes.size
    with pytest.warns(msb.MsbWarning, match="noise"):
        assert msb.calibrate(surface).report.share_inside >= 0.98
    prices[strikes.size // 2] += 1.0
    with pytest.warns(msb.MsbWarning, match="set aside"):
        notes = msb.Surface.from_prices(0.1, strikes, strikes >= 65, prices, **terms).notes
    assert notes[0].line == strikes.size // 2 and len(notes) == len(surface.notes) + 1
