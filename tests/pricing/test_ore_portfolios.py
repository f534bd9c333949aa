"""Portfolios in ORE's XML, against the prices, schedules and holidays that ORE itself gives for them."""

import dataclasses
import datetime
import functools
import json
import math
import time
from pathlib import Path

import msb
import numpy as np
import ore_cases as cases
import pytest
from msb.book_files.ore import schedules
from msb.cli import main
from ore_cases import EQUITY, FX, MARKETS, RATE, STOCK, TODAY, barrier, equity, option

ORE = json.loads((Path(__file__).parents[1] / "fixtures" / "ore.json").read_text())
PATHS = 2**15


@functools.cache
def flat_model(underlying):
    """Black and Scholes, to within a vol-of-vol of 0.01."""
    spot, carry, vol = MARKETS[underlying]
    t = np.array([[185], [374]]) / 365
    forward = spot * np.exp((RATE - carry) * t)
    strikes = forward * np.exp(vol * np.sqrt(t) * np.linspace(-1, 1, 3))
    surface = msb.Surface.from_vols(t, strikes, forward, vol, discount=np.exp(-RATE * t), spot=spot, as_of=TODAY)
    return msb.calibrate(surface, msb.Sabr(vol, 0.01, 0.0)).named(underlying, "USD")


@pytest.fixture
def written(tmp_path):
    def write(content):
        path = tmp_path / "portfolio.xml"
        path.write_text(content if isinstance(content, str) else cases.portfolio(content))
        return path

    return write


def as_ore_prices(name, payoff):
    """The payoff that ORE's engine prices in place of the term sheet's, and what ORE leaves out of its value."""
    if name == "fx touch at hit":  # ORE's guide says that it ignores PayOffAtExpiry for these.
        return dataclasses.replace(payoff, pay_at_hit=False), 0.0
    if isinstance(payoff, msb.payoffs.VarianceSwap) and payoff.start == TODAY:
        return dataclasses.replace(payoff, annualisation=None), 0.0  # ORE annualises the future by the calendar.
    # Today's fixing gains 100 - 95 on ten shares, and ORE does not count what is paid today.
    return payoff, 50.0 if name in ("accumulator from today", "begun tarf") else 0.0


@pytest.mark.filterwarnings("ignore:knocked in. it is already knocked in")
@pytest.mark.parametrize("underlying", ["EURUSD", pytest.param("ACME", marks=pytest.mark.slow)])
def test_every_kind_of_trade_has_the_price_that_ore_gives_at_a_flat_vol(written, underlying):
    for name, trade in cases.TRADES[underlying].items():
        if name == "begun variance":
            continue
        first, *premiums = msb.read_book(written({name: trade}), underlying=underlying)
        payoff, left_out = as_ore_prices(name, first.payoff)
        book = msb.Book([first._replace(payoff=payoff), *premiums])
        found = flat_model(underlying).price(book, PATHS, fixings=cases.fixings(underlying)).total
        # ORE's own paths and grids leave about 0.05% of a price, and a vol swap's convexity 0.7% of this one.
        slack = abs(found.value) * (0.01 if name == "vol" else 5e-4)
        assert found.value - left_out == pytest.approx(ORE["prices"][name], abs=4 * found.error + slack), name


def test_a_variance_swap_pays_252_over_n_of_its_squared_returns(written):
    """ORE takes its future variance to be the vol squared. Allowing for that, it agrees."""
    (trade,) = book = msb.read_book(written({"swap": EQUITY["begun variance"]}))
    closes = {**cases.fixings("ACME"), TODAY: 100.0}
    past = np.diff(np.log([closes[day] for day in sorted(closes) if day >= trade.payoff.start]))
    count, years, vol = len(trade.payoff.times), 273 / 365, MARKETS["ACME"].vol
    per_variance = -100 / (2 * 0.18 * 0.01) * math.exp(-RATE * years)
    exact = per_variance * (252 / count * (past @ past + vol**2 * years) - 0.18**2)
    found = flat_model("ACME").price(book, PATHS, fixings=cases.fixings("ACME")).total
    assert found.value == pytest.approx(exact, abs=4 * found.error)
    # It also weighs the past by the number of its fixings, which is one more than that of its returns.
    ores = (252 * np.mean(past**2) * (past.size + 1) + vol**2 * (count - past.size)) / (count + 1)
    assert per_variance * (ores - 0.18**2) == pytest.approx(ORE["prices"]["begun variance"], rel=1e-3)


def test_schedules_and_calendars_are_those_of_ore(written):
    trades = {name: cases.cliquet(ScheduleData=terms) for name, terms in cases.SCHEDULES.items()}
    for name, payoff, _ in msb.read_book(written(trades)):
        assert " ".join(map(str, [payoff.start, *payoff.times])) == ORE["schedules"][name], name
    ql = pytest.importorskip("QuantLib")
    first, last = ql.Date(1, 1, cases.HOLIDAY_YEARS[0]), ql.Date(31, 12, cases.HOLIDAY_YEARS[1])
    names = " ".join(schedules.CALENDARS.values()).split()
    closed = {name: schedules.named_calendar(name).holidayList(first, last) for name in names}
    assert {name: sum(day.serialNumber() for day in days) for name, days in closed.items()} == ORE["holidays"]


def changed(trade, **terms):
    return trade[0], {**trade[1], **terms}


FLOOR = {"BarrierData": [barrier("UpAndOut", 112, Style="European"), barrier("FixingFloor", 2)]}
UNPRICED = {
    "TradeType is 'Swap'": ("Swap", {"LegData": {"LegType": "Fixed"}}),
    "Wobble is not supported": equity(Wobble=1),
    "ExerciseData is not supported": equity(data=option(ExerciseData={"Date": "2027-01-05"})),
    "Style is 'Bermudan'": equity(data=option(style="Bermudan")),
    "Strike is '1,5', but must be a number": equity(strike="1,5"),
    "Strike is 'nan'": equity(strike="nan"),
    "Strike is given more than once": equity(strike=[90, 95]),
    "lacks its Quantity": equity(Quantity=None),
    "ExerciseDate is '2027-02-30'": equity(data=option(ExerciseDates={"ExerciseDate": "2027-02-30"})),
    "quantos and composites": equity(StrikeCurrency="EUR"),
    "Currency is 'GBp'": equity(Currency="GBp"),
    "PayOffAtExpiry is 'true'": equity(data=option(style="American", PayOffAtExpiry="true")),
    "RelativeTo Exercise": equity(data=option(style="American", **cases.LATE)),
    "none before it": equity(data=option(PaymentData={"Dates": {"Date": "2027-02-01"}})),
    "Rebate is '5'": equity("DoubleBarrierOption", BarrierData=barrier("KnockOut", 80, 120, Rebate=5)),
    "OverrideTriggered": equity("BarrierOption", BarrierData=barrier("UpAndIn", 120, OverrideTriggered="true")),
    "has 2 levels": equity("BarrierOption", BarrierData=barrier("UpAndIn", 120, 130)),
    "PayoffType is 'AverageStrike'": changed(EQUITY["asian"], OptionData=option(PayoffType="AverageStrike")),
    "Calendar is 'Narnia'": changed(EQUITY["variance"], Calendar="Narnia"),
    "Rules give no schedule": cases.cliquet(start="2028-01-12"),
    "Moneyness is '1.02'": cases.cliquet(Moneyness=1.02),
    "guaranteed fixings": changed(EQUITY["accumulator"], Barriers=FLOOR),
    "PricingDates": changed(EQUITY["accumulator"], PricingDates=cases.dates([cases.EXPIRY])),
    "NakedOption": changed(EQUITY["accumulator"], NakedOption="true"),
    "one leverage from": changed(EQUITY["accumulator"], RangeBounds=cases.ranges((None, 99, 2), (99, None, 1))),
    "must not overlap": changed(EQUITY["tarf"], RangeBounds=cases.ranges((None, 99, 2), (95, None, 1))),
    "one leverage for gains": changed(EQUITY["tarf"], RangeBounds=cases.ranges((None, 95, -1), (95, None, 1))),
    "Type is 'FixingCap'": cases.tarf(STOCK, "TargetFull", 95, cases.BUYS, barrier("FixingCap", 3)),
    "TargetAmount": cases.tarf(STOCK, "TargetExact", 95, cases.BUYS, barrier("CumulatedProfitCap", 9), TargetAmount=8),
    "cannot be restated on EURUSD": changed(FX["fx asian"], Underlying={"Type": "FX", "Name": "ECB-USD-EUR"}),
}


@pytest.mark.parametrize("reason", UNPRICED)
def test_a_term_that_cannot_be_honoured_is_named_with_its_line(written, reason):
    with pytest.warns(msb.MsbWarning, match=f"odd has no price: line \\d+: .*{reason}") as told:
        book = msb.read_book(path := written({"plain": equity(), "odd": UNPRICED[reason]}))
    line, tag = book.trades[1].payoff.reason.split()[1:3]
    assert path.read_text().splitlines()[int(line[:-1]) - 1].startswith(f"<{tag}>")
    assert len(told) == 1


def test_an_unpriced_trade_is_in_every_table_and_in_no_total(written, tmp_path, capsys):
    path, model = written({"plain": equity(), "=swap": UNPRICED["TradeType is 'Swap'"]}), flat_model("ACME")
    with pytest.warns(msb.MsbWarning, match="=swap"):
        book = msb.read_book(path)
        found, greeks = model.price(book, 1024), model.greeks(book, 1024, sticky="model")
    assert math.isnan(found["=swap"].value) and math.isnan(greeks["=swap"].delta.value)
    assert found.total.value == pytest.approx(found["plain"].value)
    book.to_csv(tmp_path / "book.csv")
    assert msb.read_book(tmp_path / "book.csv").trades[1] == book.trades[1]
    model.save(tmp_path / "model.msb")
    assert main(["price", str(tmp_path / "model.msb"), str(path), "--paths", "1024", "--json"]) == 0
    plain, swap = json.loads(capsys.readouterr().out)
    assert plain["position"] == pytest.approx(found["plain"].value)
    assert swap["value"] is None and "TradeType is 'Swap'" in swap["note"]


def test_a_portfolio_on_several_underlyings_needs_one_to_be_chosen(written):
    path = written({"stock": equity(), "euro": FX["fx call"], "dollar": FX["dollar call"]})
    with pytest.raises(ValueError, match=r"\(euro\): the underlying is EURUSD, but elsewhere ACME.*underlying="):
        msb.read_book(path)
    with pytest.raises(ValueError, match="no trade has the underlying SPX; choose from ACME, EURUSD"):
        msb.read_book(path, underlying="SPX")
    assert [trade.name for trade in msb.read_book(path, underlying="acme")] == ["stock"]
    expiry, turned = datetime.date(2027, 10, 12), msb.read_book(path, underlying="USD/EUR")
    assert turned.currencies == {"EUR"}
    assert turned.trades[0] == ("euro", msb.payoffs.Vanilla(expiry, 1000 / 1120, False), 1120)
    with pytest.warns(msb.MsbWarning, match=r"\(dollar\): the pair is inverted"):
        assert msb.read_book(written({"dollar": FX["dollar call"]})).underlyings == {"EURUSD"}
    rows = [{"payoff": "call", "expiry": 1, "strike": 100, "name": name, "ticker": name} for name in ("A", "B")]
    assert [trade.name for trade in msb.read_book(rows, underlying="B")] == ["B"]


def test_a_payment_that_a_holiday_moves_is_told(written):
    lag = {"SettlementLag": "2D", "SettlementCalendar": "TARGET"}
    trade = changed(EQUITY["tarf"], ScheduleData=cases.dates(["2027-02-24", "2027-03-24", "2027-04-26"]), **lag)
    with pytest.warns(msb.MsbWarning, match="2 weekdays after their fixings, which moves 1 of 3 by up to 4 days"):
        assert msb.read_book(written({"easter": trade})).trades[0].payoff.settlement_lag == 2


def test_entities_are_refused_unread(written, tmp_path):
    (tmp_path / "note.txt").write_text("private")
    doubling = "".join(f'<!ENTITY e{k + 1} "&e{k};&e{k};">' for k in range(40))
    for entities in (f'<!ENTITY e40 SYSTEM "{(tmp_path / "note.txt").as_uri()}">', f'<!ENTITY e0 "x">{doubling}'):
        with pytest.raises(ValueError, match="line 1: a DOCTYPE is refused"):
            msb.read_book(written(f"<!DOCTYPE Portfolio [{entities}]><Portfolio><Trade>&e40;</Trade></Portfolio>"))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (lambda: "<Portfolio><Trade id='a'>\n</Portfolio>", "not well-formed XML .mismatched tag: line 2"),
        (lambda: "", "not well-formed XML"),
        (lambda: "<Portfolio/>", "holds no trades"),
        (lambda: "<Conventions/>", "must hold a Portfolio"),
        (lambda: "<Portfolio><trade id='a'/></Portfolio>", "line 1: trade stands in the Portfolio"),
        (lambda: "<a>" * 100, "nested over the limit"),
        (lambda: "<Portfolio>" + " " * 2**24, "over the limit of 16 MB"),
        (lambda: "<Portfolio>" + "<Trade id='a'/>" * 20_001 + "</Portfolio>", "too many trades"),
        pytest.param(lambda: "<Portfolio>" + "<a/>" * 4_000_000, "1,000,000 elements", marks=pytest.mark.slow),
        pytest.param(
            lambda: dict.fromkeys(map(str, range(99)), cases.swap("Equity", STOCK, 0.2, "1950-01-03")),
            "1,000,000 dates",
            marks=pytest.mark.slow,
        ),
    ],
)
def test_a_bad_or_oversized_file_is_refused_quickly(written, content, message):
    path, start = written(content()), time.process_time()
    with pytest.raises(ValueError, match=message):
        msb.read_book(path)
    assert time.process_time() - start < 10
