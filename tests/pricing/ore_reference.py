"""Writes tests/fixtures/ore.json: ORE's own prices, schedules and holidays for the cases of `ore_cases.py`.

ORE is large, so the tests read this file instead. To renew it, run this script where `open-source-risk-engine` is
installed. It takes about a minute.
"""

import json
import tempfile
from pathlib import Path

import ORE
from ore_cases import CALENDARS, HOLIDAY_YEARS, MARKETS, RATE, SCHEDULES, TODAY, TRADES, fixings, portfolio, xml

REFERENCE = Path(__file__).parents[1] / "fixtures" / "ore.json"
SAMPLES = 2**18
TENORS = ("1D", "6M", "1Y", "5Y")
ZEROS = {"USD": RATE, "EUR": MARKETS["EURUSD"].carry}


def quotes():
    stock, pair = MARKETS["ACME"], MARKETS["EURUSD"]
    found = {"EQUITY/PRICE/ACME/USD": stock.spot, "FX/RATE/EUR/USD": pair.spot}
    for tenor in TENORS:
        found |= {f"ZERO/RATE/{name}/FLAT/A365/{tenor}": rate for name, rate in ZEROS.items()}
        found[f"EQUITY_DIVIDEND/RATE/ACME/USD/{tenor}"] = stock.carry
        found[f"EQUITY_OPTION/RATE_LNVOL/ACME/USD/{tenor}/ATMF"] = stock.vol
        found[f"FX_OPTION/RATE_LNVOL/EUR/USD/{tenor}/ATM"] = pair.vol
    return found


def conventions():
    zero = {"Id": "FLAT", "TenorBased": "true", "DayCounter": "A365", "Compounding": "Continuous"}
    zero |= {"CompoundingFrequency": "Annual", "TenorCalendar": "NullCalendar", "SpotLag": 0}
    zero |= {"SpotCalendar": "NullCalendar", "RollConvention": "Unadjusted", "EOM": "false"}
    # With no days to the spot date, an FX fixing is the rate for that very day, as msb takes it.
    pair = {"Id": "EUR-USD-FX", "SpotDays": 0, "SourceCurrency": "EUR", "TargetCurrency": "USD", "PointsFactor": 10000}
    return xml(Conventions={"Zero": zero, "FX": {**pair, "AdvanceCalendar": "WeekendsOnly", "SpotRelative": "true"}})


def curves():
    def curve(name, **terms):
        return {"CurveId": name, "CurveDescription": "flat", **terms, "DayCounter": "A365"}

    def listed(prefix):
        return {"Quote": [name for name in quotes() if name.startswith(prefix)]}

    def zero(name):
        direct = {"Type": "Zero", "Quotes": listed(f"ZERO/RATE/{name}"), "Conventions": "FLAT"}
        terms = {"Currency": name, "DiscountCurve": "", "Segments": {"Direct": direct}}
        return curve(name, **terms, YieldCurveDayCounter="A365")

    stock = {"Currency": "USD", "Calendar": "WeekendsOnly", "ForecastingCurve": "USD", "Type": "DividendYield"}
    stock |= {"SpotQuote": "EQUITY/PRICE/ACME/USD", "Quotes": listed("EQUITY_DIVIDEND")}
    flat = {"Dimension": "ATM", "Expiries": ",".join(TENORS)}
    return xml(
        CurveConfiguration={
            "YieldCurves": {"YieldCurve": [zero(name) for name in ZEROS]},
            "EquityCurves": {"EquityCurve": curve("ACME", **stock)},
            "EquityVolatilities": {"EquityVolatility": curve("ACME", Currency="USD", **flat)},
            "FXVolatilities": {"FXVolatility": curve("EURUSD", **flat, FXSpotID="FX/EUR/USD")},
        }
    )


def market():
    parts = {
        ("DiscountingCurves", "DiscountingCurve", "currency"): {name: f"Yield/{name}/{name}" for name in ZEROS},
        ("FxSpots", "FxSpot", "pair"): {"EURUSD": "FX/EUR/USD"},
        ("FxVolatilities", "FxVolatility", "pair"): {"EURUSD": "FXVolatility/EUR/USD/EURUSD"},
        ("EquityCurves", "EquityCurve", "name"): {"ACME": "Equity/USD/ACME"},
        ("EquityVolatilities", "EquityVolatility", "name"): {"ACME": "EquityVolatility/USD/ACME"},
    }
    text = ""
    for (group, tag, key), items in parts.items():
        inside = "".join(f'<{tag} {key}="{name}">{spec}</{tag}>' for name, spec in items.items())
        text += f'<{group} id="default">{inside}</{group}>'
    return f"<TodaysMarket>{text}</TodaysMarket>"


def engines():
    grid = {"Scheme": "Douglas", "TimeGridPerYear": 2000, "XGrid": 1000, "DampingSteps": 2}
    found = {
        "EquityCliquetOption": (
            "BlackScholes",
            "MCScript",
            {},
            {"Samples": SAMPLES, "RegressionOrder": 2, "Interactive": "false", "ScriptedLibraryOverride": "false"},
        )
    }
    found["Swap"] = "DiscountedCashflows", "DiscountingSwapEngine", {}, {}
    for kind, black in (("Equity", "BlackScholesMerton"), ("Fx", "GarmanKohlhagen")):
        found[f"{kind}OptionAmerican"] = black, "FdBlackScholesVanillaEngine", {}, grid
        found[f"{kind}VarianceSwap"] = "BlackScholesMerton", "ReplicatingVarianceSwapEngine", {}, {}
        analytic = {
            "Option": "European",
            "OptionEuropeanCS": "CashSettledEuropean",
            "DigitalOption": "European",
            "BarrierOption": "Barrier",
            "DoubleBarrierOption": "DoubleBarrier",
            "TouchOption": "DigitalAmerican",
        }
        found |= {kind + name: (black, f"Analytic{engine}Engine", {}, {}) for name, engine in analytic.items()}
        found[f"{kind}DoubleTouchOption"] = "GarmanKohlhagen", "AnalyticDoubleBarrierBinaryEngine", {}, {}
        found[f"{kind}AsianOptionArithmeticPrice"] = "ScriptedTrade", "ScriptedTrade", {}, {}
        found[f"{kind}AsianOptionGeometricPrice"] = black, "AnalyticDiscreteGeometricAPEngine", {}, {}
    model = {"Model": "BlackScholes", "BaseCcy": "USD", "EnforceBaseCcy": "false", "GridCoarsening": ""}
    model |= {"FullDynamicFx": "true", "FullDynamicIr": "false", "InfModelType": "DK"}
    paths = {"Engine": "MC", "Samples": SAMPLES, "RegressionOrder": 2, "TimeStepsPerYear": 24, "Interactive": "false"}
    found["ScriptedTrade"] = "Generic", "Generic", model, paths

    def listed(tag, values):
        inside = "".join(f'<Parameter name="{name}">{value}</Parameter>' for name, value in values.items())
        return f"<{tag}>{inside}</{tag}>"

    products = "".join(
        f'<Product type="{kind}">{xml(Model=name, Engine=engine)}'
        f"{listed('ModelParameters', of_model)}{listed('EngineParameters', of_engine)}</Product>"
        for kind, (name, engine, of_model, of_engine) in found.items()
    )
    return f"<PricingEngines>{products}</PricingEngines>"


def report(trades, name, folder):
    """ORE's report of that name, as a function from a heading and a type to a column."""
    inputs = ORE.InputParameters()
    inputs.setAsOfDate(str(TODAY))
    inputs.setBaseCurrency("USD")
    inputs.setResultsPath(folder)
    inputs.setAllFixings(True)
    inputs.setEntireMarket(True)
    inputs.setConventions(conventions())
    inputs.setCurveConfigs(curves())
    inputs.setTodaysMarketParams(market())
    inputs.setPricingEngine(engines())
    inputs.setPortfolio(portfolio(trades))
    inputs.setBuildFailedTrades(False)
    inputs.insertAnalytic(name.upper())
    app = ORE.OREApp(inputs, f"{folder}/log.txt", 7)
    past = [f"{day} EQ-ACME {spot}" for day, spot in fixings("ACME").items()]
    app.run(ORE.StrVector([f"{TODAY} {name} {value}" for name, value in quotes().items()]), ORE.StrVector(past))
    table = app.getReport(name)
    columns = {table.header(k): k for k in range(table.columns())}
    return lambda heading, kind: getattr(table, f"dataAs{kind}")(columns[heading])


def prices(folder):
    """In dollars. A trade that ORE cannot price is missing from its report, which stops the script."""
    trades = TRADES["ACME"] | TRADES["EURUSD"]
    column = report(trades, "npv", folder)
    found = dict(zip(column("TradeId", "String"), column("NPV(Base)", "Real")))
    return {name: float(f"{found[name]:.8g}") for name in trades}


def schedules(folder):
    """ORE's Python shows a schedule only as the periods of a swap's leg."""
    leg = {"LegType": "Fixed", "Payer": "false", "Currency": "USD", "Notionals": {"Notional": 1}, "DayCounter": "A365"}
    leg |= {"PaymentConvention": "F", "FixedLegData": {"Rates": {"Rate": 0.01}}}
    swaps = {name: ("Swap", {"LegData": {**leg, "ScheduleData": terms}}) for name, terms in SCHEDULES.items()}
    column = report(swaps, "cashflow", folder)
    found = {name: set() for name in SCHEDULES}
    for name, *ends in zip(*map(column, ("TradeId", "AccrualStartDate", "AccrualEndDate"), ("String", "Date", "Date"))):
        found[name] |= {day.ISO() for day in ends}
    return {name: " ".join(sorted(days)) for name, days in found.items()}


def holidays(name):
    """A checksum of the weekdays on which the calendar is closed."""
    days = ORE.parseCalendar(name).holidayList(ORE.Date(1, 1, HOLIDAY_YEARS[0]), ORE.Date(31, 12, HOLIDAY_YEARS[1]))
    return sum(day.serialNumber() for day in days)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        reference = {"version": ORE.__version__, "prices": prices(scratch), "schedules": schedules(scratch)}
    reference["holidays"] = {name: holidays(name) for name in CALENDARS}
    REFERENCE.write_text(json.dumps(reference, indent=1) + "\n")
