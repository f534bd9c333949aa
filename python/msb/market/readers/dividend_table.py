"""A file or frame of dividends: a column of ex-dates or times, and one of amounts."""

from __future__ import annotations

import datetime
import itertools
import re
from typing import Any

import numpy as np

from msb._base.arrays import Mask
from msb.errors import QuoteError
from msb.market.facts import DIVIDEND_MEANINGS
from msb.market.raw.dates import any_moment, parse_tenor
from msb.market.raw.series import Log
from msb.market.raw.settings import Settings, listing, option
from msb.market.readers.columns import simplify
from msb.market.readers.date_cells import cell_moment, date_order
from msb.market.readers.numbers import any_number, is_missing, opens_remark
from msb.market.readers.sources.frames import is_frame
from msb.market.readers.sources.opening import open_sheet
from msb.market.readers.sources.sheet import HEAD_ROWS, Row, Sheet
from msb.market.readers.table import MAX_ROWS, Table

_UNIT = re.compile(r"\(.*\)|\[.*\]|%|\b(in )?(usd|eur|gbp|chf|jpy|cad|aud|hkd|sek|nok|dkk|inr)\b", re.IGNORECASE)
_CURRENCY = re.compile(r"\b(USD|EUR|GBP|CHF|JPY|CAD|AUD|HKD|SEK|NOK|DKK|INR|Dividend)\b")
_HUNDREDTHS = re.compile(r"\b(?i:cents?|pence|gbx|p|c|ct)\b|GBp")
_NOT_CASH = re.compile(r"split|stock div|^stock$|rights|spin|bonus", re.IGNORECASE)
_LEAST_SERIAL_DAY = 25_000  # as a spreadsheet's serial day this is 1968; no count of days or years is as large


def read_dividend_table(
    source: Any, settings: Settings, as_of: datetime.date | None, log: Log
) -> list[tuple[Any, tuple[float, float]]]:
    """Each row's ex-date, tenor or years, with its cash and its proportion."""
    try:
        with open_sheet(source, None, percents=True) as sheet:
            table = _one_underlying(_find_table(sheet), settings)
        times = _times(table, settings)
        due = np.array([not (isinstance(time, datetime.date) and as_of and time <= as_of) for time in times])
        amounts = _amounts(table, due)
    except QuoteError as error:
        name = "table of dividends" if is_frame(source) or hasattr(source, "read") else f"dividend file {source}"
        raise QuoteError(f"in the {name}: {error}") from None
    read = [repr(table.headings[meaning].strip()) for meaning in ("when", "cash", "proportional") if meaning in table]
    log.assume(f"the dividends are read from the columns {' and '.join(read)}")
    if "cash" in table and _HUNDREDTHS.search(table.headings["cash"]):
        log.doubt(f"the dividends under {table.headings['cash'].strip()!r} are taken to be in the unit of the strikes")
    if sheet.name.lower().endswith((".xls", ".xlsb")) and any(0 < cash < 1 for cash, _ in amounts):
        log.doubt("the dividends are read as cash; if the workbook shows them in percent, save it as xlsx")
    return list(zip(times, amounts))


def _find_table(sheet: Sheet) -> Table:
    tables, seen = [], []
    for candidate in (sheet, *sheet.others):
        rows = list(itertools.islice(candidate.rows, MAX_ROWS + 1))
        if len(rows) > MAX_ROWS:
            raise QuoteError(f"there are more than {MAX_ROWS:,} rows. Keep those of one underlying.")
        seen += rows[:HEAD_ROWS]
        for position, (_, names) in enumerate(rows[:HEAD_ROWS]):
            if columns := _columns(names):
                tables.append(_gather(candidate, names, columns, rows[position + 1 :]))
                break
        else:
            if rows and all(_is_bare_pair(cells) for _, cells in rows):
                tables.append(_gather(candidate, ["ex-date", "amount"], {"when": 0, "cash": 1}, rows))
    if len(tables) > 1:
        tabs = listing(repr(table.sheet.tab) for table in tables)
        raise QuoteError(f"several sheets hold dividends ({tabs}). Save the one that is meant by itself.")
    if not tables:
        widest = max((cells for _, cells in seen), key=lambda cells: sum(map(bool, cells)), default=[])
        found = f"found {listing(repr(cell.strip()) for cell in widest if cell.strip())}" if seen else "it is empty"
        raise QuoteError(f"columns headed 'ex-date' and 'amount' (or 'proportional') are needed; {found}.")
    return tables[0]


def _columns(names: list[str]) -> dict[str, int]:
    """The position of each meaning, if this is the row of headings."""
    words = [simplify(_UNIT.sub("", name)) for name in names]
    columns = {}
    for meaning, headings in DIVIDEND_MEANINGS.items():
        if word := next((word for word in headings.split() if word in words), None):
            columns[meaning] = words.index(word)
            if words.count(word) > 1 and meaning in ("when", "cash"):
                twins = [i for i, other in enumerate(words) if other == word]
                if meaning == "when" or len(twins) > 2 or sum("%" in names[i] for i in twins) != 1:
                    raise QuoteError(f"several columns are headed {names[twins[0]].strip()!r}. Rename all but one.")
                columns["cash"], columns["proportional"] = sorted(twins, key=lambda i: "%" in names[i])
    if "when" not in columns and names and not names[0].strip():
        columns["when"] = 0  # a frame's index, which has no name
    return columns if "when" in columns and columns.keys() & {"cash", "proportional"} else {}


def _is_bare_pair(cells: list[str]) -> bool:
    return len(cells) == 2 and any_moment(cells[0]) is not None and any_number(cells[1]) is not None


def _gather(sheet: Sheet, names: list[str], columns: dict[str, int], rows: list[Row]) -> Table:
    """The rows under the headings, less totals, comments and footnotes."""
    body = []
    for number, cells in rows:
        sheet.check_width(number, cells, len(names))
        cells = cells + [""] * (len(names) - len(cells))
        filled, when = [cell.strip() for cell in cells if cell.strip()], cells[columns["when"]].strip()
        is_time = any_moment(when) or any_number(when) is not None or parse_tenor(when)
        if is_time or not (opens_remark(filled[0]) or len(filled) == 1 or cells == names):
            body.append((number, cells))
    if not body:
        raise QuoteError("there are headings but no dividends. Add them, or leave the option out.")
    texts = {meaning: [_CURRENCY.sub("", cells[i]) for _, cells in body] for meaning, i in columns.items()}
    headings = {meaning: names[i] or "the first column" for meaning, i in columns.items()}
    return Table(sheet, [number for number, _ in body], dict(texts), headings)


def _one_underlying(table: Table, settings: Settings) -> Table:
    names = [cell.strip().upper() for cell in table.cells.get("underlying", ())]
    distinct, wanted = list(dict.fromkeys(filter(None, names))), (settings.underlying or "").upper()
    if len(distinct) <= 1:
        return table
    if wanted not in distinct:
        raise QuoteError(f"there are several underlyings ({listing(distinct)}). Name one with {option('underlying')}.")
    if "" in names:
        table.refuse("underlying", names.index(""), "is missing. Fill it in")
    return table.take([i for i, name in enumerate(names) if name == wanted])


def _times(table: Table, settings: Settings) -> list[Any]:
    cells, heading = table.cells["when"], simplify(table.headings["when"])
    order = date_order(table, cells, settings)
    times: list[Any] = []
    for i, cell in enumerate(cells):
        number = any_number(cell)
        if is_missing(cell):
            table.refuse("when", i, "is missing. Fill it in, or remove this dividend")
        if parse_tenor(cell):
            times.append(cell.strip())
        elif number is not None and number < _LEAST_SERIAL_DAY:
            if heading not in ("time", "years", "t", "tenor", "days"):
                table.refuse("when", i, "is not a date. Write it as 2027-03-19, or head the column 'years' or 'days'")
            times.append(datetime.timedelta(days=number) if heading == "days" else number)
        else:
            times.append(cell_moment(table, "when", cell, order).date)
    return times


def _amounts(table: Table, due: Mask) -> list[tuple[float, float]]:
    """Only the rows that are `due` need to be sound: a history also lists splits."""
    for i, kind in enumerate(table.cells.get("kind", ())):
        if due[i] and _NOT_CASH.search(kind.strip()):
            table.refuse("kind", i, "is not a payment. Remove this row")
    live = table.take(np.flatnonzero(due).tolist())
    parts = np.zeros((2, len(live.lines)))
    written = np.zeros(len(live.lines), dtype=bool)
    meanings = [meaning for meaning in ("cash", "proportional") if meaning in live]
    for meaning in meanings:
        values = live.numbers(meaning)
        written |= ~np.isnan(values)
        values = np.nan_to_num(values)
        in_percent = re.search(r"%|pct|percent", live.headings[meaning].lower()) is not None
        percent = np.array([in_percent or "%" in cell for cell in live.cells[meaning]], dtype=bool)
        values, shares = values / np.where(percent, 100, 1), percent | (meaning == "proportional")
        for wrong, reason in ((values < 0, "is negative"), (shares & (values >= 1), "is the whole spot or more")):
            if wrong.any():
                live.refuse(meaning, int(wrong.argmax()), f"{reason}. Write cash as 1.5, and a proportion as 2%")
        parts += [values * ~shares, values * shares]
    if not written.all():
        live.refuse(meanings[0], int(written.argmin()), "is missing. Fill it in, or remove this dividend")
    amounts = np.zeros((due.size, 2))
    amounts[due] = parts.T
    return [(cash, proportion) for cash, proportion in amounts.tolist()]
