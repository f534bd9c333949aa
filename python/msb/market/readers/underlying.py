"""Which options a table holds: their contracts, their underlying, and the conventions that follow."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np

from msb.errors import QuoteError
from msb.market.facts import COIN, MORNING_ROOTS, PRODUCTS, UNKNOWN, US_STOCK, Product
from msb.market.raw.series import Log, Style
from msb.market.raw.settings import Settings, listing, option
from msb.market.readers.categorical import Categorical
from msb.market.readers.columns import TERMS, VALUES, simplify
from msb.market.readers.numbers import any_number
from msb.market.readers.snapshot import choose_underlying
from msb.market.readers.symbols import Contracts, family
from msb.market.readers.table import Table
from msb.market.readers.titles import Titles
from msb.market.smile import Note

_FUND = re.compile(r"\b(fund|etf|etn|trust|i?shares|spdr)\b")
_NO_CONTRACTS = Contracts(Categorical.of([]), np.empty(0))


@dataclass(frozen=True)
class Market:
    """`contracts` and `roots` have an entry per quote, or none if the table does not give them."""

    contracts: Contracts
    roots: Categorical[str]
    product: Product
    index: bool
    futures: bool | None
    """None if the underlying is not named."""
    underlying: str

    @property
    def venue(self) -> str:
        return self.product.venue


def identify(table: Table, titles: Titles, settings: Settings, log: Log) -> tuple[Table, Market]:
    """Narrow the table to the chosen underlying and root, less contracts adjusted for a corporate action."""
    table, contracts = _contracts(table, log)
    if "root" in table:
        roots = Categorical.of(table.cells["root"]).map(lambda root: root.strip().upper())
    else:
        roots = contracts.series.map(lambda contract: contract.root)
    distinct = dict.fromkeys(roots.levels)
    adjusted = {root for root in distinct if root[-1:].isdigit() and root[:-1] in distinct}
    wanted = set(distinct) - adjusted
    name = next((cell for cell in table.cells.get("underlying", ()) if cell.strip()), titles.name)
    if settings.root is not None:
        wanted, adjusted = {str(settings.root).upper()}, set()
        if not wanted <= set(distinct):
            raise QuoteError(f"there is no root {settings.root}. The roots are: {listing(distinct) or 'none'}.")
    if not name and wanted:
        name = choose_underlying(sorted(set(map(family, wanted))), settings.underlying)
        wanted = {root for root in wanted if family(root) == name}
    elif any_number(name) is not None and len(families := set(map(family, wanted))) == 1:  # a vendor's number says less
        name = families.pop()
    if contracts and contracts.series.levels[0].venue == "coin" and len(wanted) > 1:
        raise QuoteError(
            f"there are several books on {name} ({listing(sorted(wanted))}), which may be priced in coin or in "
            f"currency. Choose one with {option('root')}."
        )
    if roots and wanted != set(distinct):
        for line, root in zip(table.lines, roots):
            if root in adjusted:
                reason = f"set aside: root {root} is an adjusted contract; {option('root')} reads it alone"
                log.notes.append(Note(line, None, None, reason, "duplicate"))
        kept = roots.numbers(wanted.__contains__) > 0
        table, roots = table.take(np.flatnonzero(kept).tolist()), roots.take(kept)
        contracts = contracts.take(kept) if contracts else contracts
    underlying = family(name or str(settings.underlying or ""))
    product = _product(table, contracts, underlying)
    called_so = name.strip().startswith("^") or name.lower().endswith(" index")
    called_so |= any(contract.on_index for contract in contracts.series.levels[:1])
    futures = product.futures if underlying and any_number(underlying) is None else None
    return table, Market(
        contracts, roots, product, product.european or (called_so and not product.names), futures, underlying
    )


def listed_style(table: Table, market: Market, titles: Titles) -> Style:
    """What the table says or suggests of early exercise. Listed options are American, but not on an index or a coin."""
    if "style" in table:
        styles = {cell.strip()[:1].upper() for cell in table.cells["style"]} & {"A", "E"}
        if len(styles) > 1:
            raise QuoteError(
                f"American and European options are mixed. Keep one kind, or say which with {option('american')}."
            )
        if styles:
            return Style.AMERICAN if styles == {"A"} else Style.EUROPEAN
    if market.index:
        return Style.EUROPEAN
    called_an_index = "index" in titles.text and not _FUND.search(titles.text) and not market.product.names
    is_listed = bool(market.roots) or table.vendor.us_listings
    return Style.LIKELY_AMERICAN if is_listed and not called_an_index else Style.UNKNOWN


def settles_at_open(table: Table, market: Market) -> Categorical[bool]:
    """By each option's flag, else by its root. OptionMetrics also has one flag for all of an underlying's options."""
    known_roots = set(market.roots.map(lambda root: PRODUCTS.get(family(root), UNKNOWN).venue).levels) == {"us"}
    flag = "morning" if "morning" in table else "" if known_roots else "morning_class"
    if flag in table:
        return Categorical.of(table.cells[flag]).map(lambda cell: cell.strip().lower() in ("1", "1.0", "true", "am"))
    return market.roots.map(MORNING_ROOTS.__contains__) or Categorical.of([False] * len(table.lines))


def _product(table: Table, contracts: Contracts, underlying: str) -> Product:
    """How options are listed counts before their name: IBEX and DAX are also the tickers of US shares."""
    named, venue = PRODUCTS.get(underlying, UNKNOWN), contracts.series.levels[0].venue if contracts else ""
    has_roots = simplify(table.headings.get("root", "")).endswith("root") and named in (UNKNOWN, COIN)
    if venue == "us" or (not contracts and (has_roots or "morning" in table or "morning_class" in table)):
        return named if named.venue == "us" else US_STOCK
    return COIN if venue == "coin" else named


def _contracts(table: Table, log: Log) -> tuple[Table, Contracts]:
    """An entry with neither symbol nor price is the unlisted half of a row that holds a call and a put."""
    if "symbol" not in table:
        return table, _NO_CONTRACTS
    named, contracts = table.symbols
    values = [table.cells[meaning] for meaning in VALUES if meaning in table]
    unknown = [i for i in np.flatnonzero(~named).tolist() if any(any_number(v[i]) for v in values)]
    if unknown and "strike" in table and "type" in table and any(meaning in table for meaning in TERMS):
        log.doubt(
            f"{table.sheet.unit} {table.lines[unknown[0]]} has no option symbol like the others, so no symbol is "
            "used to tell roots and settlement times apart"
        )
        return table, _NO_CONTRACTS
    if unknown:
        table.refuse("symbol", unknown[0], "is not an option symbol like the others. Correct or remove this quote")
    return table if named.all() else table.take(np.flatnonzero(named).tolist()), contracts
