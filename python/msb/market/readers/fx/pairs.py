"""Which currency pair a table of vols by delta is about."""

from __future__ import annotations

import re
from collections.abc import Iterable

from msb.errors import QuoteError
from msb.market.facts import EMERGING, G10
from msb.market.fx.conventions import pair_name
from msb.market.raw.series import Log
from msb.market.raw.settings import Settings, listing, option
from msb.market.readers.fx.names import QuoteName
from msb.market.readers.sources.sheet import Sheet
from msb.market.readers.table import Table

_CURRENCY = "|".join((*G10, *EMERGING))
_PAIR = re.compile(rf"(?<![A-Z])({_CURRENCY})[ /_-]?({_CURRENCY})(?![A-Z])")


def choose_sheet(sheets: list[Sheet], settings: Settings) -> Sheet:
    """Of several, the one that is named after the pair."""
    if len(sheets) == 1:
        return sheets[0]
    named = [sheet for sheet in sheets if settings.pair and _pairs_in([sheet.tab]) == [pair_name(settings.pair)]]
    if len(named) != 1:
        tabs = listing(repr(sheet.tab) for sheet in sheets)
        raise QuoteError(f"several sheets hold quotes ({tabs}). Choose one with {option('sheet')}.")
    return named[0]


def identify_pair(table: Table, quotes: dict[str, QuoteName], settings: Settings, log: Log) -> tuple[Table, str | None]:
    """The rows of one pair, and that pair. A file's name is no evidence: it only serves to word the question."""
    given = None if settings.pair is None else pair_name(settings.pair)
    listed = [re.sub(r"[^A-Z]", "", cell.upper())[:6] for cell in table.cells.get("pair", ())]
    if len(set(listed) - {""}) > 1:
        if given not in listed:
            raise QuoteError(
                f"there are several pairs ({listing(dict.fromkeys(listed))}). Name one with {option('pair')}."
            )
        table, listed = table.take([i for i, name in enumerate(listed) if name == given]), [str(given)]
    titles = [" ".join(cell.strip() for cell in cells if cell.strip()) for _, cells in table.titles]
    tab = [table.sheet.tab] * bool(_PAIR.fullmatch(table.sheet.tab.strip().upper()))
    named = [name for name in listed if len(name) == 6][:1] or _pairs_in([*titles, *table.headings.values(), *tab])
    pair = given or (named[0] if len(named) == 1 else None)
    if given and named and given not in named:
        log.doubt(f"the table names {listing(named)}, but it is read as {given}")
    if pair is None and settings.delta is None and (hints := named or _pairs_in([table.sheet.tab, table.sheet.name])):
        raise QuoteError(
            f"the table does not name one currency pair, on which the meaning of a delta depends. "
            f"If it is {hints[0]}, give pair={hints[0]!r} (--pair {hints[0]})."
        )
    for key, name in quotes.items():
        if pair and name.currency and name.currency != pair[:3] and name.kind != "atm":
            raise QuoteError(
                f"{table.headings[key]!r} is an option on {name.currency}, but a call in {pair} buys {pair[:3]}. "
                f"Check {option('pair')}, or export the vols of options on {pair[:3]}."
            )
    return table, pair


def _pairs_in(texts: Iterable[str]) -> list[str]:
    found = (match[1] + match[2] for text in texts for match in _PAIR.finditer(text.upper()) if match[1] != match[2])
    return list(dict.fromkeys(found))
