"""Synthetic trades in ORE's XML, and the flat markets in which they are compared with ORE's own prices.

`ore_reference.py` has ORE price them, so nothing here imports msb.
"""

import datetime
from typing import NamedTuple
from xml.sax.saxutils import escape, quoteattr

TODAY = datetime.date(2027, 1, 12)
EXPIRY = "2027-10-12"
MONTHS = [f"2027-{month:02}-{day}" for month, day in zip(range(2, 11), (16, 16, 13, 11, 15, 13, 17, 14, 12))]
RATE = 0.04


class Market(NamedTuple):
    spot: float
    carry: float
    """The dividend yield, or the foreign rate."""
    vol: float


MARKETS = {"ACME": Market(100.0, 0.015, 0.22), "EURUSD": Market(1.1, 0.025, 0.09)}
PAST = [day for k in range(1, 100) if (day := TODAY - datetime.timedelta(k)).weekday() < 5]


def fixings(underlying):
    """A zigzag within 3% of today's spot."""
    return {day: round(MARKETS[underlying].spot * (1 + 0.01 * (3 * k % 7 - 3)), 4) for k, day in enumerate(PAST)}


def xml(**children):
    """A dict holds elements, a list repeats one, and None leaves one out. Each takes a line."""
    text = ""
    for tag, content in children.items():
        for item in content if isinstance(content, list) else [] if content is None else [content]:
            text += f"<{tag}>{chr(10) + xml(**item) if isinstance(item, dict) else escape(str(item))}</{tag}>\n"
    return text


def portfolio(trades):
    envelope = {"CounterParty": "SYNTHETIC", "NettingSetId": "SYNTHETIC", "AdditionalFields": {"desk": "exotics"}}
    bodies = {
        name: xml(TradeType=kind, Envelope=envelope, **{f"{kind}Data": data}) for name, (kind, data) in trades.items()
    }
    listed = "".join(f"<Trade id={quoteattr(name)}>\n{body}</Trade>\n" for name, body in bodies.items())
    return f'<?xml version="1.0"?>\n<Portfolio>\n{listed}</Portfolio>\n'


def option(side="Call", position="Long", style="European", **more):
    terms = {"LongShort": position, "OptionType": side, "Style": style, "Settlement": "Cash"}
    return {**terms, "ExerciseDates": {"ExerciseDate": EXPIRY}, **more}


def barrier(kind, *levels, **more):
    return {"Type": kind, "Levels": {"Level": list(levels)}, **more}


def dates(days, **more):
    return {"Dates": {**more, "Dates": {"Date": days}}}


def rules(start, end=EXPIRY, tenor="1M", calendar="US", convention="F", **more):
    terms = {"StartDate": start, "EndDate": end, "Tenor": tenor, "Calendar": calendar, "Convention": convention}
    return {"Rules": {**terms, "TermConvention": convention, "Rule": "Forward", **more}}


def ranges(*parts):
    return {"RangeBound": [{"RangeFrom": low, "RangeTo": high, "Leverage": size} for low, high, size in parts]}


STOCK = {"Underlying": {"Type": "Equity", "Name": "ACME"}}
PAIR = {"Underlying": {"Type": "FX", "Name": "ECB-EUR-USD"}}
EURUSD = {"ForeignCurrency": "EUR", "DomesticCurrency": "USD"}
USDEUR = {"ForeignCurrency": "USD", "DomesticCurrency": "EUR"}
BUY_EUR = {"BoughtCurrency": "EUR", "BoughtAmount": 1000, "SoldCurrency": "USD", "SoldAmount": 1120}
BUY_USD = {"BoughtCurrency": "USD", "BoughtAmount": 1120, "SoldCurrency": "EUR", "SoldAmount": 1000}
LATE = {"PaymentData": {"Dates": {"Date": "2027-12-14"}}}


def equity(kind="Option", strike=100, data=None, **more):
    terms = {"OptionData": data or option(), "Name": "ACME", "Currency": "USD", "Strike": strike, "Quantity": 10}
    return f"Equity{kind}", {**terms, **more}


def fx(kind="Option", data=None, amounts=BUY_EUR, **more):
    return f"Fx{kind}", {"OptionData": data or option(), **more, **amounts}


def touch(kind, level, market, paid_in="USD", **more):
    data = option(None, style=None, **more)
    terms = {"OptionData": data, "BarrierData": level, **market, "PayoffCurrency": paid_in, "PayoffAmount": 100}
    return kind, terms | (BEGUN | {"StartDate": TODAY} if market is STOCK else {})


def digital(side, strike, market, paid_in):
    terms = {"OptionData": option(side), "Strike": strike, "PayoffCurrency": paid_in, "PayoffAmount": 100}
    return (
        ("EquityDigitalOption", {**terms, **market, "Quantity": 3})
        if market is STOCK
        else ("FxDigitalOption", terms | market)
    )


def asian(kind, market, strike, schedule, side="Call", mean=None, **more):
    data = option(side, style=None, PayoffType="Asian", PayoffType2=mean)
    terms = {"Quantity": 100, "Currency": "USD", "Strike": strike, **market, "OptionData": data}
    return f"{kind}AsianOption", {**terms, "ObservationDates": schedule, **more}


def swap(kind, market, strike, start=str(TODAY), **more):
    terms = {"StartDate": start, "EndDate": EXPIRY, "Currency": "USD", **market, "LongShort": "Long"}
    return f"{kind}VarianceSwap", {**terms, "Strike": strike, "Notional": 100, "Calendar": "WeekendsOnly", **more}


def cliquet(side="Call", start=str(TODAY), **more):
    terms = {**STOCK, "Currency": "USD", "Notional": 1000, "LongShort": "Long", "OptionType": side, "Moneyness": 1.0}
    return "EquityCliquetOption", {**terms, "ScheduleData": rules(start), **more}


def strip(market, payoff, strike, bounds, barriers, position="Long"):
    terms = {"Currency": "USD", "FixingAmount": 10 if market is STOCK else 1000, "Strike": strike, **market}
    terms["OptionData"] = {"LongShort": position, "PayoffType": payoff}
    return {**terms, "RangeBounds": ranges(*bounds), "Barriers": {"BarrierData": barriers}}


def accumulator(market, *terms, position="Long", **more):
    kind = "EquityAccumulator" if market is STOCK else "FxAccumulator"
    return kind, {**strip(market, *terms, position), "ObservationDates": dates(MONTHS), **more}


def tarf(market, *terms, position="Long", **more):
    kind = "EquityTaRF" if market is STOCK else "FxTaRF"
    return kind, {**strip(market, *terms, position), "ScheduleData": dates(MONTHS), **more}


def window(kind, market, strike, level):
    terms = {"Currency": "USD", "FixingAmount": 100, "Strike": strike, **market, "StartDate": MONTHS[2]}
    return f"{kind}WindowBarrierOption", {**terms, "EndDate": MONTHS[5], "OptionData": option(), "BarrierData": level}


PREMIUM = {"Premiums": {"Premium": {"Amount": 60, "Currency": "USD", "PayDate": "2027-06-15"}}}
BEGUN = {"StartDate": "2026-11-02", "Calendar": "US", "EQIndex": "EQ-ACME"}
BUYS, SELLS = [(None, 95, 2), (95, None, 1)], [(None, 106, 1), (106, None, 2)]
EQUITY = {
    "call": equity(strike=105),
    "short put": equity(data=option("Put", "Short"), Strike=None, StrikeData={"Value": 95, "Currency": "USD"}),
    "call paid late": equity(data=option(**LATE)),
    "call with premium": equity(data=option(**PREMIUM)),
    "american put": equity(strike=110, data=option("Put", style="American", PayOffAtExpiry="false")),
    "digital": digital("Put", 97, STOCK, "USD"),
    "up and out": equity("BarrierOption", BarrierData=barrier("UpAndOut", 130)),
    "out with rebate": equity("BarrierOption", BarrierData=barrier("DownAndOut", 90, Rebate=30)),
    "in with rebate": equity("BarrierOption", data=option("Put"), BarrierData=barrier("DownAndIn", 85, Rebate=30)),
    "knocked in": equity("BarrierOption", BarrierData=barrier("DownAndIn", 97.5), **BEGUN),
    "later start": equity("BarrierOption", BarrierData=barrier("DownAndOut", 95), **BEGUN | {"StartDate": MONTHS[3]}),
    "double out": equity("DoubleBarrierOption", BarrierData=barrier("KnockOut", 80, 135)),
    "european barrier": equity("EuropeanBarrierOption", BarrierData=barrier("UpAndOut", 125)),
    "window": window("Equity", STOCK, 100, barrier("DownAndOut", 95)),
    "one touch": touch("EquityTouchOption", barrier("UpAndIn", 115), STOCK),
    "touch at hit": touch("EquityTouchOption", barrier("DownAndIn", 92), STOCK, PayOffAtExpiry="false"),
    "double no touch": touch("EquityDoubleTouchOption", barrier("KnockOut", 80, 125), STOCK),
    "asian": asian("Equity", STOCK, 100, rules("2027-02-12"), Settlement="2027-12-14"),
    "geometric asian": asian("Equity", STOCK, 102, dates(MONTHS), "Put", "Geometric"),
    "begun asian": asian("Equity", STOCK, 100, rules("2026-11-12")),
    "variance": swap("Equity", STOCK, 0.18),
    "begun variance": swap("Equity", STOCK, 0.18, "2026-12-01", LongShort="Short"),
    "vol": swap("Equity", STOCK, 0.18, MomentType="Volatility"),
    "cliquet": cliquet(LocalCap=0.03, LocalFloor=-0.02, GlobalFloor=0.0, SettlementDays=20),
    "put cliquet": cliquet("Put", "2026-11-12", LocalCap=0.05, LocalFloor=-0.01, GlobalCap=0.15, GlobalFloor=0.02),
    "accumulator": accumulator(STOCK, "Accumulator", 95, BUYS, barrier("UpAndOut", 112, Style="European")),
    "decumulator": accumulator(STOCK, "Decumulator", 106, SELLS, barrier("DownAndOut", 88), StartDate=str(TODAY)),
    "no knock-out": accumulator(STOCK, "Accumulator", 95, BUYS, None, position="Short"),
    "accumulator from today": accumulator(
        STOCK, "Accumulator", 95, BUYS, barrier("UpAndOut", 112), StartDate=str(TODAY), ObservationDates=rules(TODAY)
    ),
    "tarf": tarf(STOCK, "TargetFull", 95, BUYS, barrier("CumulatedProfitCap", 300)),
    "begun tarf": tarf(
        STOCK, "TargetFull", 95, BUYS, barrier("CumulatedProfitCap", 300), ScheduleData=rules("2026-11-12")
    ),
}
LAG = {"SettlementLag": "2D", "SettlementCalendar": "TARGET", "SettlementConvention": "F"}
FX = {
    "fx call": fx(),
    "fx put": fx(data=option("Put", "Short")),
    "dollar call": fx(amounts=BUY_USD),
    "fx american": fx(data=option("Put", style="American")),
    "fx digital": digital("Call", 1.12, EURUSD, "USD"),
    "digital in euros": digital("Put", 1.08, EURUSD, "EUR"),
    "dollar digital": digital("Call", 0.92, USDEUR, "EUR"),
    "fx up and in": fx("BarrierOption", BarrierData=barrier("UpAndIn", 1.2, Rebate=5)),
    "dollar barrier": fx("BarrierOption", amounts=BUY_USD, BarrierData=barrier("UpAndOut", 1.0, Rebate=5)),
    "fx double in": fx("DoubleBarrierOption", BarrierData=barrier("KnockIn", 1.02, 1.22)),
    "fx european barrier": fx("EuropeanBarrierOption", option("Put"), BarrierData=barrier("DownAndIn", 1.05)),
    "fx window": window("Fx", PAIR, 1.1, barrier("UpAndIn", 1.15)),
    "no touch": touch("FxTouchOption", barrier("DownAndOut", 1.04), EURUSD),
    "touch in euros": touch("FxTouchOption", barrier("UpAndIn", 1.17), EURUSD, "EUR"),
    "fx touch at hit": touch("FxTouchOption", barrier("UpAndIn", 1.14), EURUSD, PayOffAtExpiry="false"),
    "dollar touch": touch("FxTouchOption", barrier("UpAndIn", 0.95), USDEUR),
    "double touch": touch("FxDoubleTouchOption", barrier("KnockIn", 1.0, 1.22), EURUSD),
    "fx asian": asian("Fx", PAIR, 1.1, rules("2027-02-12", tenor="1W", calendar="TARGET,US")),
    "fx variance": swap("Fx", PAIR, 0.07),
    "fx accumulator": accumulator(
        PAIR,
        "Accumulator",
        1.07,
        [(None, 1.07, 2), (1.07, None, 1)],
        barrier("UpAndOut", 1.16, Style="European"),
        **LAG,
    ),
    "exact tarf": tarf(
        PAIR,
        "TargetExact",
        1.07,
        [(0, 1.04, 3), (1.04, 1.07, 0), (1.07, 9999, 1.5)],
        barrier("CumulatedProfitCap", 200),
        TargetAmount=200,
        **LAG,
    ),
    "selling tarf": tarf(
        PAIR,
        "TargetTruncated",
        1.14,
        [(None, 1.14, -2), (1.14, None, -4)],
        barrier("CumulatedProfitCapPoints", 0.15),
        position="Short",
    ),
}
TRADES = {"ACME": EQUITY, "EURUSD": FX}

SCHEDULES = {
    "forward": rules("2027-01-31", "2028-03-15", calendar="TARGET", convention="MF"),
    "backward": rules("2027-01-05", "2028-12-25", "3M", "UK", "P", Rule="Backward"),
    "month ends": rules("2027-02-26", "2028-02-29", calendar="USD,GBP", convention="MF", EndOfMonth="true"),
    "daily": rules("2027-03-20", "2027-04-10", "1D", "XNYS"),
    "stubs": rules("2027-01-12", "2027-12-20", "2M", "JPY", FirstDate="2027-02-11", LastDate="2027-10-11"),
    "trimmed": rules("20270112", "20270712", RemoveFirstDate="true", RemoveLastDate="Y"),
    "defaults": rules("2027-01-30", "2027-07-31", convention=None, Rule=None),
    "one convention": rules("2027-01-30", "2027-07-31", TermConvention=None),
    "listed": dates(["2027-07-31", "2027-03-26", "2027-03-29"], Calendar="TARGET"),
    "as listed": dates(["2027-03-26", "2027-07-31"]),
    "joined": {"Rules": [rules("2027-01-12", "2027-04-12")["Rules"], rules("2027-04-12", tenor="3M")["Rules"]]},
}
HOLIDAY_YEARS = 2021, 2022
"""Past years, since each release of QuantLib learns of new holidays."""
_CALENDARS = """
TARGET TGT EUR EUTA US USA USD USNY NYB US-SET XNYS US-NYSE US-FED UK GB GBR GBP GBLO LNB XLON DE DEU XETR ECAG XFRA
XMIL JP JPN JPY JPTO TKB CH CHE CHF CHZU ZUB CA CAN CAD CATO TRB XTSE AU AUS AUD SYB NZ NZL NZD SE SWE SEK SEST NO NOR
NOK DK DNK DKK PL POL PLN CZ CZE CZK HU HUN HUF MX MEX MXN BR BRA BRL ZA ZAF ZAR HK HKG HKD SG SGP SGD WeekendsOnly
NullCalendar
"""
CALENDARS = _CALENDARS.split()
