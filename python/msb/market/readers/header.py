"""Find the row of headings, and settle by content those that vendors use for different things."""

from __future__ import annotations

from collections.abc import Callable, Mapping

from msb.errors import QuoteError
from msb.market.raw.settings import column_option, listing
from msb.market.readers.cells import HEAD_ROWS, Row
from msb.market.readers.columns import STRIKES, TERMS, VALUES, Header, read_header, simplify, unsided, user_columns
from msb.market.readers.grid import find_grid
from msb.market.readers.numbers import any_number, is_missing
from msb.market.readers.symbols import SIDES, parse_symbol


def find_header(head: list[Row], columns: Mapping[str, str] | None, wanted: str) -> tuple[int, Header]:
    """The header's position in `head` and its columns, which are empty for a grid of vols."""
    if not head:
        raise QuoteError("there are no rows. Check that the download or export finished.")
    overrides = user_columns(columns, {simplify(cell) for _, cells in head for cell in cells}) if columns else {}
    best: tuple[int, Header] = (0, {})
    for position, (_, cells) in enumerate(head):
        header = read_header(cells, overrides)
        meanings = set(map(unsided, header))
        needs = [{"rate"}, set(TERMS)] if wanted == "rate" else [set(VALUES), {*STRIKES, "symbol"}]
        if all(meanings & need for need in needs) and 3 * sum(any_number(c) is not None for c in cells) <= len(cells):
            return position, header
        if wanted == "quotes" and find_grid(head[position : position + 3]):
            return position, {}
        best = max(best, (position, header), key=lambda entry: len(entry[1]))
    meanings, names = set(map(unsided, best[1])), listing(repr(c.strip()) for c in head[best[0]][1] if c.strip())
    if wanted == "rate":
        raise QuoteError(f"a column of rates and one of days, years or dates are needed; the headings are {names}.")
    if "rate" in meanings and not meanings & {*VALUES, *STRIKES}:
        raise QuoteError(f"these are interest rates ({names}), not option quotes. Give the file as rate= (--rate).")
    missing, meaning = ("prices or vols", "price") if meanings & {*STRIKES, "symbol"} else ("strikes", "strike")
    raise QuoteError(
        f"no column of {missing} was recognised among {names}. Name it, as in {column_option(meaning)}, "
        f"or add a row of headings within the first {HEAD_ROWS} rows."
    )


def settle_by_content(header: Header, names: list[str], sample: list[list[str]]) -> Header:
    """A "symbol" may be an option's or its underlying's, "Calls" may head symbols or prices, and so on."""
    filled = [[row[i].strip() for row in sample if i < len(row) and not is_missing(row[i])] for i in range(len(names))]
    words = [simplify(name) for name in names]

    def mostly(i: int, test: Callable[[str], object]) -> bool:
        return 2 * sum(test(cell) not in (None, False) for cell in filled[i][:20]) > len(filled[i][:20])

    symbols = [i for i in range(len(names)) if mostly(i, parse_symbol)]
    header = {m: p for m, p in header.items() if unsided(m) != "symbol" and p[0] not in symbols}
    if symbols:
        sides = {next(filter(None, map(parse_symbol, filled[i]))).side for i in symbols[:2]}
        header["symbol"] = symbols[: max(len(sides), 1)]
    if "underlying" in header and words[first := header["underlying"][0]] == "underlying" and mostly(first, any_number):
        header.setdefault("spot", header.pop("underlying"))
    unnamed = "underlying" not in header or words[header["underlying"][0]] == "secid"
    used = {i for positions in header.values() for i in positions}
    for i in (i for i in range(len(names)) if i not in used and i not in symbols and filled[i]):
        if words[i] in ("calls", "puts") and mostly(i, any_number):
            header.setdefault(f"{words[i][:-1]}_price", [i])
        elif unnamed and words[i] in ("ticker", "symbol") and len(set(filled[i])) <= max(10, len(filled[i]) / 4):
            header["underlying"] = [i]
    if (
        "call_price" in header
        and "put_price" not in header
        and set(map(str.lower, filled[header["call_price"][0]])) <= set(SIDES)
    ):
        header.setdefault("type", header.pop("call_price"))
    if "type" not in header or not mostly(header["type"][0], lambda cell: cell.lower() in SIDES):
        flags = [i for i in range(len(names)) if mostly(i, lambda cell: cell.lower() in ("c", "p", "call", "put"))]
        header = {meaning: positions for meaning, positions in {**header, "type": flags[:1]}.items() if positions}
    return header
