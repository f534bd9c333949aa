"""The meanings of the columns in a table of vols by delta."""

from __future__ import annotations

import re

from msb.errors import QuoteError
from msb.market.facts import EMERGING, FX_MEANINGS, G10
from msb.market.fx.tenors import tenor_name
from msb.market.raw.series import Log
from msb.market.raw.settings import Settings, column_option, listing
from msb.market.readers.columns import meaning_of, simplify
from msb.market.readers.date_cells import are_dates
from msb.market.readers.fx.layout import Layout
from msb.market.readers.fx.names import QuoteName, quote_name
from msb.market.readers.numbers import any_number, is_missing, opens_remark
from msb.market.readers.table import Table

_MEANING_OF = {word: meaning for meaning, words in FX_MEANINGS.items() for word in words.split()}
_SHARED = ("expiry", "expiry_date", "years", "days", "quote_date", "spot", "forward", "rate")
"""Meanings that have the same headings as in tables by strike."""
_RATE_OF = re.compile(r"(?:r|rate|depo)?([a-z]{3})(?:rate|depo|zero|zerorate|ir|yield)?")
_USUAL_DELTA = 0.25


def read_columns(layout: Layout, settings: Settings, log: Log) -> tuple[Table, dict[str, QuoteName], list[str]]:
    """The table; the quote that each column of vols holds, by its key there; and the headings that are not read.

    The rate of a named currency has the key "USD rate".
    """
    positions: dict[str, int] = {}
    quotes: dict[str, QuoteName] = {}
    unread = []
    for i, heading in enumerate(layout.names):
        cells = [row[i] for _, row in layout.body if not is_missing(row[i])]
        if not cells:
            if quote_name(heading):
                log.assume(f"the column {heading.strip()!r} is empty")
            continue
        if name := quote_name(heading):
            if name.delta is None:
                how = column_option("rr10" if name.kind == "risk reversal" else "bf10", heading.strip())
                log.doubt(f"{heading.strip()!r} is taken to be at 25 delta; name another as in {how}")
            name = name._replace(delta=_USUAL_DELTA if name.delta is None else name.delta, part=name.part or "mid")
            key: str | None = str(name[:3])
            quotes[str(key)] = name
        else:
            key = _meaning(heading, cells)
        if key in positions:
            twins = f"{layout.names[positions[key]].strip()!r} and {heading.strip()!r}"
            raise QuoteError(f"the columns {twins} hold the same thing. Rename or remove one of them.")
        if key:
            positions[key] = i
        elif heading.strip() or (i and any(map(any_number, cells))):
            unread.append(heading.strip() or f"column {i + 1}, under {cells[0].strip()}")
    if unread:
        like_vols = any(re.search(r"\d\s*d|delta|atm|^column \d", heading, re.IGNORECASE) for heading in unread)
        how = f"; name them as in {column_option('atm')}, and likewise rr25, bid, ask or spread" * like_vols
        (log.doubt if like_vols else log.assume)(f"columns that are not read: {listing(map(repr, unread))}{how}")
    body = [row for row in layout.body if _is_data(row[1], [positions[key] for key in quotes], positions.get("tenor"))]
    if not body:
        raise QuoteError("there are no vols under the headings. Check that the export finished.")
    cells_of = {key: [cells[i] for _, cells in body] for key, i in positions.items()}
    headings = {key: layout.names[i].strip() or "the expiry" for key, i in positions.items()}
    lines = [number for number, _ in body]
    return Table(layout.sheet, lines, dict(cells_of), headings, layout.titles, decimal=settings.decimal), quotes, unread


def _meaning(heading: str, cells: list[str]) -> str | None:
    """Tenors are known by their cells, whatever heads them."""
    if 2 * sum(tenor_name(cell) is not None for cell in cells) > len(cells):
        return "tenor"
    word = re.sub(r"(mid|pct|percent)$", "", simplify(re.sub(r"\(.*\)|\[.*\]", "", heading)))
    if word in _MEANING_OF:
        return _MEANING_OF[word]
    shared = (meaning_of(word) or ("",))[0] if word else ""
    if shared == "dividend_yield":
        return "foreign_rate"
    if shared in ("underlying", "symbol"):
        return "pair"
    if (match := _RATE_OF.fullmatch(word)) and match[1].upper() in (*G10, *EMERGING):
        return f"{match[1].upper()} rate"
    if shared in ("expiry", "") and (shared or not word) and are_dates(cells):
        return "expiry_date"
    return shared if shared in _SHARED else None


def _is_data(cells: list[str], vols: list[int], tenor: int | None) -> bool:
    """Not a total, a comment or a footnote."""
    if opens_remark(next((cell.strip() for cell in cells if cell.strip()), "")):
        return False
    return any(any_number(cells[i]) is not None for i in vols) or (tenor is not None and bool(tenor_name(cells[tenor])))
