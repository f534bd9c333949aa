"""Which options a table holds: their contracts, their underlying, and the conventions that follow."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from msb.errors import QuoteError
from msb.market.raw.series import Log
from msb.market.raw.settings import Settings, listing, option
from msb.market.readers.columns import TERMS, VALUES
from msb.market.readers.numbers import any_number
from msb.market.readers.snapshot import choose_underlying
from msb.market.readers.symbols import EUROPEAN, MORNING_ROOTS, VOLATILITY_INDICES, Contract, family, parse_symbol
from msb.market.readers.table import Table
from msb.market.readers.titles import Titles
from msb.market.smile import Note


@dataclass(frozen=True)
class Market:
    """`contracts` and `roots` have an entry per quote, or none if the table does not give them."""

    contracts: Sequence[Contract]
    roots: Sequence[str]
    underlying: str
    venue: str
    index: bool

    @property
    def futures(self) -> bool | None:
        """None if the underlying is not named."""
        return self.underlying in VOLATILITY_INDICES if self.underlying and not self.underlying.isdigit() else None


def identify(table: Table, titles: Titles, settings: Settings, log: Log) -> tuple[Table, Market]:
    """Narrow the table to the chosen underlying and root, less contracts adjusted for a corporate action."""
    table, contracts = _contracts(table)
    roots = [root.strip().upper() for root in table.cells["root"]] if "root" in table else [c.root for c in contracts]
    distinct = dict.fromkeys(roots)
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
    if roots and wanted != set(distinct):
        for line, root in zip(table.lines, roots):
            if root in adjusted:
                reason = f"set aside: root {root} is an adjusted contract; {option('root')} reads it alone"
                log.notes.append(Note(line, None, None, reason, "duplicate"))
        rows = [i for i, root in enumerate(roots) if root in wanted]
        table, roots, contracts = table.take(rows), [roots[i] for i in rows], contracts and [contracts[i] for i in rows]
    venue = contracts[0].venue if contracts else "us" if "root" in table or "morning" in table else ""
    index = family(name) in EUROPEAN or name.strip().startswith("^") or "index" in f"{name.lower()} {titles.text}"
    return table, Market(contracts, roots, family(name), venue, index and family(name) != "OEX")


def is_american(table: Table, market: Market) -> bool:
    """By the column of styles; else listed options are American unless they are on an index or a coin."""
    if "style" in table:
        styles = {cell.strip()[:1].upper() for cell in table.cells["style"]} & {"A", "E"}
        if len(styles) > 1:
            raise QuoteError(
                f"American and European options are mixed. Keep one kind, or say which with {option('american')}."
            )
        if styles:
            return styles == {"A"}
    return bool(market.roots) and market.venue != "coin" and not market.index


def settles_at_open(table: Table, market: Market) -> list[bool]:
    if "morning" in table:
        return [cell.strip().lower() in ("1", "1.0", "true", "am") for cell in table.cells["morning"]]
    return [root in MORNING_ROOTS for root in market.roots] or [False] * len(table.lines)


def _contracts(table: Table) -> tuple[Table, list[Contract]]:
    """An entry with neither symbol nor price is the unlisted half of a row that holds a call and a put."""
    if "symbol" not in table:
        return table, []
    symbols = table.cells["symbol"]
    parsed = [parse_symbol(symbol) for symbol in symbols]
    values = [table.cells[meaning] for meaning in VALUES if meaning in table]
    unknown = [i for i, contract in enumerate(parsed) if not contract and any(any_number(v[i]) for v in values)]
    if unknown and "strike" in table and "type" in table and any(meaning in table for meaning in TERMS):
        return table, []
    if unknown:
        table.refuse("symbol", unknown[0], "is not an option symbol like the others. Correct or remove this quote")
    rows = [i for i, contract in enumerate(parsed) if contract]
    return table if len(rows) == len(parsed) else table.take(rows), [contract for contract in parsed if contract]
