"""What is known of vendors and markets. The readers hold rules, and take their facts from here.

Each entry has a `source`, against which it can be checked. "Files" are those that docs/data.md lists. The
exchanges' specifications and the vendors' manuals are cited at second hand, so check an entry before you rely on it.
"""

from __future__ import annotations

import datetime
from typing import NamedTuple

MEANINGS = {
    "expiry": "expiry expiration exdate maturity expirations expiries maturities exp expire expires expirytime "
    "expirationtimestamp expirytimestamp deliverytime exptime tenor term t tau ttm tte timetomaturity timetoexpiry "
    "timetoexpiration time echeance maturite laufzeit verfall vencimiento scadenza 到期日 行权日",
    "expiry_date": "expirydate expirationdate maturitydate expdate expiredate expirydt exercisedate expirdate xprydt "
    "specialquotationday optexpiredt lasttradedateorcontractmonth 契約到期日 contractmonth 到期月份週別",
    "years": "years texp yearstoexpiry yearstomaturity yearfraction yearfrac tyears expiryyears maturityyears ttmyears",
    "days": "days dte daystoexpiration daystoexpiry daystomaturity dtm expirydays maturitydays tenordays tdays ttmdays",
    "months": "months expirymonths maturitymonths tenormonths",
    "quote_date": "quotedatetime quotedate valuationdate asof asofdate quotetimeinlong biddate tradedate datadate "
    "pricingdate valuedate date creationtimestamp quotetime timestamp datetime snapshottime traddt cfdate "
    "regularmarkettime cboetime ts basdd datum fecha 日期 交易日期",
    "strike": "strike strikes strikeprice k exerciseprice strikepr strk basispreis strikeprc strkpric strikepx stk "
    "implstrike optstrikepx 行权价 行权价格 执行价 履約價 権利行使価格",
    "moneyness": "moneyness kf forwardmoneyness fwdmoneyness relativestrike strikepct strikepercent",
    "spot_moneyness": "spotmoneyness ks ks0",
    "log_moneyness": "logmoneyness logstrike lnkf logkf",
    "type": "cpflag optiontype callput putcall cp pc iscall right opttype optiontyp callorput putcallind optntp "
    "putcalldivision putorcall optionright optputcall contracttype type flag side kind option rghttpnm 買賣權",
    "symbol": "contractsymbol optionsymbol instrumentname contractname calls puts contract instrument optionticker "
    "occsymbol optioncode instid symbol ticker",
    "bid": "bid1545 bid bestbid bidprice bestbidprice bidpx pxbid bideod geld bid1price bidprice1 bid1 cfbid bp "
    "buyprice1 买价 买一价 最後最佳買價",
    "ask": "ask1545 ask bestoffer bestask offer askprice bestaskprice offerprice askpx pxask askeod brief ask1price "
    "askprice1 ask1 cfask ap sellprice1 卖价 卖一价 最後最佳賣價",
    "price": "price mid midprice optionprice premium mark markprice pxmid marketprice settle settlement "
    "settlementprice settlepr midpoint sttlmpric settleprice pxsettle cfclose markpx 结算价 結算價",
    "last": "last lastprice lastsale ltp close closeprice pxlast clspric cflast lasttradeprice lasttradedprice "
    "tddclsprc 最新价 收盘价 收盤價",
    "vol": "impliedvol impliedvolatility midvol midiv ivmid volmid iv ivol implvol implvolatility impvol ivm markiv "
    "blackvol bsvol marketvol impvolt markvol sigma volatility volatilite vol vols 隐含波动率",
    "bid_vol": "bidvol bidiv ivbid volbid bidimpliedvol bidimpliedvolatility impliedvolbid bidvolatility ivb bid1iv",
    "ask_vol": "askvol askiv ivask volask askimpliedvol askimpliedvolatility impliedvolask askvolatility iva offervol "
    "ask1iv",
    "delta": "delta",
    "forward": "forward fwd forwardprice fwdprice impliedforward impfwd forwards f future futuresprice futureprice "
    "fwdpx",
    "discount": "discount discountfactor df disc",
    "spot": "spot spotprice s0 s estimateddeliveryprice indexprice underlyinglast activeunderlyingprice1545 "
    "activeunderlyingprice stockprice underlyingclose spindx regularmarketprice",
    "spot_bid": "underlyingbid1545 underlyingbid underlyingbideod",
    "spot_ask": "underlyingask1545 underlyingask underlyingaskeod",
    "underlying_price": "underlyingprice underlyingvalue undrlygpric",
    "rate": "rate r riskfreerate interestrate zerorate riskfreeinterest rf",
    "dividend_yield": "dividendyield divyield yieldrate q",
    "underlying": "underlyingsymbol underlyingticker underlying actsymbol basecurrency tckrsymb asset prodnm 契約 "
    "secid",
    "root": "root optionroot rootsymbol tradingclass",
    "style": "exercisestyle style exercise exercisetype",
    "morning": "amsettlement",
    "morning_class": "amsetflag",
    "adjusted": "ssflag nonstandard",
    "last_trade": "lasttradedate lasttradetime",
    "time_of_day": "timeofday",
    "futures": "futures",
}
"""The headings of each meaning, simplified, from the vendors' files. An earlier heading beats a later one."""
FX_MEANINGS = {
    "rate": "domesticrate domestic domrate rd rdom rdomestic ratedomestic rcounter counterrate termrate ccy2rate",
    "foreign_rate": "foreignrate foreign forrate rf rfor rforeign rateforeign rbase baserate ccy1rate",
    "points": "points forwardpoints fwdpoints fwdpts pts pips swappoints fwdpips forwardpips",
    "forward": "outright fwdoutright forwardoutright forwardrate fwdrate",
    "spot": "spotrate fxspot",
    "years": "mty",
    "pair": "pair ccypair currencypair ccy currency cross",
}
"""The same for tables by delta."""
DIVIDEND_MEANINGS = {
    "when": (
        "exdate exdividenddate exdivdate exdividend exdiv exeffdate exdt exday dividendexdate dvdexdt extag "
        "exdatum exdividendentag datededetachement detachement fechaexdividendo datastacco "
        "date datum fecha data time years t tenor days"
    ),
    "cash": (
        "cash cashamount cashdividend dividendamount amount dividend dividends dividendpershare amountpershare dps "
        "div divamt divamount dvdamt grossamount grossdividend gross dividende dividendo betrag montant importe "
        "importo value"
    ),
    "proportional": "proportional proportion proportionaldividend percent percentage pct",
    "underlying": "ticker symbol underlying",
    "kind": "type dividendtype actiontype",
}
"""The same for tables of dividends."""
DELTA_QUOTES = {
    "atm": "atm atmf atmvol dns straddle 平价",
    "risk reversal": "rr r riskreversal riskreversals riskrev",
    "butterfly": "bf b fly bfly butterfly butterflies str strangle ms",
    "call": "call calls c",
    "put": "put puts p",
}
"""The words for each kind of quote by delta."""
PARTS = {"mid": "mid", "bid": "bid", "ask": "ask", "offer": "ask", "spread": "spread", "sprd": "spread"}
PARTS |= {"中价": "mid", "买价": "bid", "卖价": "ask", "价差": "spread"}
OUTER_FIELDS = {"time": "timestamp", "symbol": "underlying", "ticker": "underlying", "currentprice": "spot"}
"""Fields of JSON that mean something else around the options than in one of them."""
INNER_FIELDS = {("quote", name): "quote time" for name in ("t", "time", "timestamp", "lastupdated", "updatedat")}
INNER_FIELDS |= {("trade", "p"): "last", ("trade", "price"): "last", ("trade", "timestamp"): "last trade time"}
"""The same for the fields of an option's latest quote and trade."""

IN_WORDS = "words"
"""In place of a venue, for a description, which says less than a symbol or the columns beside it."""
SYMBOL_PARTS = {
    "ROOT": r"(?P<root>[A-Z][A-Z.]{0,5}\d?)",
    "YY": r"(?P<year>\d\d)",
    "MM": r"(?P<month>\d\d)",
    "MON": r"(?P<month>[A-Z]{3})",
    "DD": r"(?P<day>\d\d)",
    "D": r"(?P<day>\d\d?)",
    "SIDE": r"(?P<side>[CP])",
    "LETTER": r"(?P<letter>[A-X])",  # A to L are the calls of each month, and M to X the puts
    "STRIKE": r"(?P<strike>\d*\.?\d+)",
}
SPELLINGS = (  # the venue, an example, and the pattern
    ("us", "SPXW220207C02400000", r"<ROOT> ?<YY><MM><DD><SIDE>(?P<thousandths>\d{8})"),
    ("us", "AIG190412C37.5", r"<ROOT> ?<YY><MM><DD><SIDE><STRIKE>"),
    ("us", "F_121120C.5", r"<ROOT>_<MM><DD><YY><SIDE><STRIKE>"),
    ("us", "SPY|20210115|25.00C", r"<ROOT>\|20<YY><MM><DD>\|<STRIKE>W?<SIDE>"),
    ("us", "SPXW1128A1075", r"(?P<root>[A-Z]{1,5}\d??)<YY><DD><LETTER><STRIKE>"),
    ("us", "08 JAN 1075.00 (SXB AE-E)", r"(?:20)?<YY> <MON> <STRIKE> \((?P<root>[A-Z]+) <LETTER>\w(?:-\w+)?\)"),
    ("coin", "BTC-14MAR24-72250-C", r"(?P<root>[A-Z_]+)-<D><MON><YY>-(?P<strike>\d+(?:[D.]\d+)?)-<SIDE>"),
    ("coin", "BTC-USD-270326-90000-C", r"(?P<root>[A-Z]+(?:-USD\w*)?)-<YY><MM><DD>-<STRIKE>-<SIDE>"),
    (
        "",
        "SPX 3/20/26 C200 INDEX",
        r"(?P<root>[A-Z][A-Z\d/]*)(?P<country> [A-Z]{2})? (?P<month>\d\d?)/<D>/<YY> <SIDE><STRIKE>(?P<index> INDEX)?",
    ),
    ("", "KOSPI200 C 202702 380.0", r"(?P<root>\w+) <SIDE> 20<YY><MM> (?P<strike>\d[\d,]*(?:\.\d+)?)"),
    (
        IN_WORDS,
        "NIFTY 12 JAN 2027 24000 CE",
        r"(?P<root>[A-Z]+) <D>[ -]?<MON>[ -]?(?:20)?<YY> <STRIKE> ?<SIDE>(?:ALL|UT|E)?",
    ),
    (IN_WORDS, "SPY JAN 15 2027 450 CALL", r"<ROOT> <MON> <D>,? '?(?:20)?<YY> \$?<STRIKE> ?<SIDE>(?:ALL|UT)?"),
)
"""Of option symbols, from the vendors' files. The first is the OCC's."""
MISSING_CODES = (-99.99, -99.0, -999.0, -999.99, -9999.0, -99999.0)
"""Numbers that stand for a missing value in any column: OptionMetrics writes the first, and TD Ameritrade the third."""


class Vendor(NamedTuple):
    name: str = ""
    sign: str = ""
    """A pattern that its simplified headings or its titles match, in lower case and joined by spaces."""
    source: str = ""
    delay: float = 0.0
    """The hours by which quotes are older than their stamp."""
    percent_rates: bool = False
    no_yield: tuple[float, ...] = ()
    """What it writes where it has no dividend yield."""
    last_trading_day: bool = False
    """Whether that is the date which it gives, and not the day of settlement."""
    butterfly: str = "market"
    us_listings: bool = False
    """Whether all its options are listed in the US, though it writes no symbols."""


USUAL_DELAY = 0.25
"""In hours, of free feeds."""
VENDORS = (
    Vendor(
        "CBOE",
        r"\bchange:|\d @ \d.* et\b|\bcboetime\b",
        "Its delayed quotes page; the vols and last trades in its SPX file of 2023-06-09",
        delay=USUAL_DELAY,
    ),
    Vendor(
        "Schwab or TD Ameritrade",
        r"\bquotetimeinlong\b",
        "The answers of its option chain API",
        percent_rates=True,
        no_yield=(-1.0, 0.0),
    ),
    Vendor(
        "Interactive Brokers",
        r"\blasttradedateorcontractmonth\b",
        "The class Contract of its TWS API",
        last_trading_day=True,
    ),
    Vendor("Nasdaq", r"\bexpirygroup\b", "The answers of its site's option chain pages", us_listings=True),
    Vendor(
        "Bloomberg",
        r"\b(bloomberg|bgn|ovdv)\b",
        "The table of Perl's Finance::Underlying, which mirrors it; no document of Bloomberg's was seen",
        butterfly="smile",
    ),
)


class Product(NamedTuple):
    """The listed options on some underlyings."""

    names: str = ""
    source: str = ""
    zone: str = "America/New_York"
    hour: float | None = None
    """Of settlement outside the US, on the exchange's clock."""
    calendar: str = ""
    """The exchange's code in the `holidays` package."""
    monthly: tuple[int, int] | None = None
    """(3, 4) if a contract month expires on its third Friday, or on the last trading day before."""
    midweek_hour: float | None = None
    """Of the expiries before a week's last trading day, if it differs."""
    venue: str = ""
    """ "us", "coin" or empty."""
    european: bool = True
    futures: bool = False
    """Whether each expiry has its own underlying."""
    overnight_since: datetime.date = datetime.date.max
    """The first trading day whose session opened at `NIGHT_OPENS` on its eve."""


OPEN, CLOSE, EARLY_CLOSE, NIGHT_OPENS = 9.5, 16.0, 13.0, 20.25
"""In New York, by Cboe's trading hours. AM series settle at the open."""
UNKNOWN = Product(european=False)
US_STOCK = Product("", "The OCC's specifications", calendar="XNYS", monthly=(3, 4), venue="us", european=False)
_US_INDEX = US_STOCK._replace(source="Cboe's and Nasdaq's contract specifications", european=True)
_NIGHTS = datetime.date(2021, 11, 22)
_US_MORNINGS = "NDX DJX SOX BKX OSX HGX XAU UTY MNX RUI RLG RLV SPEQX"
COIN = Product("BTC ETH XBT", "The specifications of Deribit, OKX, Bybit and Binance", "UTC", 8.0, venue="coin")
_PRODUCTS = (
    _US_INDEX._replace(names=f"{_US_MORNINGS} XND NQX MRUT XEO MXEA MXEF NANOS SPESG CBTX MBTX"),
    _US_INDEX._replace(names="SPX XSP", overnight_since=_NIGHTS),
    _US_INDEX._replace(names="RUT", overnight_since=datetime.date(2026, 2, 9)),
    _US_INDEX._replace(names="VIX", overnight_since=_NIGHTS, futures=True, monthly=None),
    _US_INDEX._replace(names="RVX VXN VXST SPIKE", futures=True, monthly=None),
    _US_INDEX._replace(names="OEX", european=False),
    COIN,
    Product("SX5E STOXX50E OESX", "Eurex's specifications", "Europe/Berlin", 12.0, "XETR", (3, 4), midweek_hour=17.5),
    Product("SX7E SXXP", "Eurex's specifications", "Europe/Berlin", 12.0, "XETR", (3, 4)),
    Product("DAX ODAX GDAXI", "Eurex's specifications", "Europe/Berlin", 13.0, "XETR", (3, 4)),
    Product("SMI OSMI", "Eurex's specifications", "Europe/Zurich", 9.0, "XSWX", (3, 4)),
    Product("V2X VSTOXX OVS2", "Eurex's specifications", futures=True),
    Product("CAC AEX", "Euronext's specifications", "Europe/Paris", 16.0, "XECB", (3, 4)),
    Product("UKX", "ICE's specifications", "Europe/London", 10.25, "XLON", (3, 4)),
    Product("NIFTY BANKNIFTY FINNIFTY MIDCPNIFTY SENSEX", "NSE's and BSE's specifications", "Asia/Kolkata", 15.5),
    Product("NKY N225 NK225 TPX", "JPX's specifications", "Asia/Tokyo", 9.0, "XJPX", (2, 4)),
    Product("HSI HSCEI", "HKEX's specifications", "Asia/Hong_Kong", 16.0),
    Product("KOSPI2", "KRX's specifications", "Asia/Seoul", 15.5, "XKRX", (2, 3)),
    Product("TXO", "TAIFEX's specifications", "Asia/Taipei", 13.5),
    Product("IBEX FTSEMIB OMX OMXS30 AS51 XJO", "Their exchanges' specifications"),
)
PRODUCTS = {name: product for product in _PRODUCTS for name in product.names.split()}
MORNING_ROOTS = frozenset(f"{_US_MORNINGS} SPX RUT VIX VIXW XSPAM".split())
"""Settled on opening prices, by the same specifications."""
PARENTS = {"SPXW": "SPX", "SPXPM": "SPX", "SPXQ": "SPX", "GSPC": "SPX", "NDXP": "NDX", "RUTW": "RUT", "RUTQ": "RUT"}
PARENTS |= {"VIXW": "VIX", "DJXW": "DJX", "XSPAM": "XSP", "SOXPM": "SOX", "SPX.X": "SPX", "NIFTY50": "NIFTY"}
PARENTS |= {"SPEQW": "SPEQX", "KOSPI200": "KOSPI2", "코스피200": "KOSPI2"}
"""The underlyings of other roots and tickers."""


class PairRule(NamedTuple):
    """How currency pairs are quoted by delta. The first rule that has a pair counts."""

    pairs: frozenset[str]
    source: str
    spot_delta_until: float
    """In years, and inclusive. Longer tenors have forward deltas."""
    straddle_until: float
    """The same for ATM being the delta-neutral straddle, and not the forward."""


G10 = ("EUR", "GBP", "AUD", "NZD", "USD", "CAD", "CHF", "NOK", "SEK", "JPY")
"""In the market's order: of two, the earlier is written first."""
EMERGING = ("BRL", "CLP", "CNH", "CNY", "COP", "CZK", "HUF", "IDR", "INR", "KRW", "MXN", "PLN", "RUB", "TRY", "ZAR")
"""Known only against the dollar and the euro."""
PAIR_RULES = (
    PairRule(frozenset(["AUDUSD"]), "Bloomberg's, at second hand: 1Y has forward deltas", 11 / 12, 10.0),
    PairRule(
        frozenset(a + b for i, a in enumerate(G10) for b in G10[i + 1 :]), "Reiswich and Wystup (2012)", 1.0, 10.0
    ),
    PairRule(
        frozenset(a + b for a in ("USD", "EUR") for b in ("MXN", "PLN", "TRY", "ZAR")),
        "Perl's Finance::Underlying, which gives no tenors; those of the G10 are taken",
        1.0,
        10.0,
    ),
    PairRule(frozenset(a + b for a in ("USD", "EUR") for b in EMERGING), "Reiswich and Wystup (2012)", -1.0, -1.0),
)
PIPS = dict.fromkeys((*G10, "BRL", "CNH", "CNY", "MXN", "PLN", "RUB", "TRY", "ZAR"), 1e-4) | {"JPY": 0.01}
"""The unit of forward points by domestic currency, where vendors agree on it."""
NEXT_DAY_PAIRS = ("USDCAD", "USDTRY", "USDRUB", "USDPHP")
"""They settle after one business day. The others take two."""
SETTLEMENT_CALENDARS = {"USD": "XFED", "EUR": "XECB", "GBP": "XLON", "JPY": "XJPX", "SEK": "XSTO", "NOK": "XOSL"}
SETTLEMENT_CALENDARS |= {"CAD": "XTSE", "MXN": "XMEX", "BRL": "BVMF", "KRW": "XKRX", "AUD": "AU-NSW", "CHF": "CH-ZH"}
"""Of the `holidays` package, where it has one that is nearer to QuantLib's settlement calendar than the country's."""
