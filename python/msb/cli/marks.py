"""The option `--marks`."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING, Any, Literal

if TYPE_CHECKING:
    from msb.marking.marks import Marks

MARKS_HELP = (
    "vol-of-vol:3M=1.0,1Y=65% stickiness:3M=1.5 horizon:1W prices:FILE, or some of them; FILE is a book with a column "
    "of prices. none drops a warm start's"
)
_KINDS = {"volofvol": "vol_of_vol", "stickiness": "skew_stickiness", "skewstickiness": "skew_stickiness"}


def _items(texts: list[str] | None) -> list[tuple[str, str]]:
    """Each kind, and what follows its colon. A semicolon also parts them, as in one cell of a list of jobs."""
    parts = (item.partition(":") for text in texts or () for item in text.split(";") if item.strip())
    return [(re.sub(r"[-_\s]", "", kind.lower()), rest.strip()) for kind, _, rest in parts]


def marks_files(texts: list[str] | None) -> dict[str, str]:
    """Those that are read, and what they hold."""
    return {rest: "the marked prices" for kind, rest in _items(texts) if kind == "prices"}


def parse_marks(texts: list[str] | None) -> Marks | Literal[False] | None:
    from msb.marking.marks import Marks

    items = _items(texts)
    if texts is None or items == [("none", "")]:
        return None if texts is None else False
    given: dict[str, Any] = {"vol_of_vol": {}, "skew_stickiness": {}, "prices": []}
    for kind, rest in items:
        if kind == "prices" and rest:
            given["prices"] += _prices(rest)
        elif kind == "horizon" and rest and kind not in given:
            given["horizon"] = _time(rest)
        else:
            for pair in rest.split(","):
                time, _, value = (part.strip() for part in pair.partition("="))
                if kind not in _KINDS or (number := _number(value)) is None:
                    raise ValueError(f"--marks {kind}:{rest} is not understood. Write {MARKS_HELP}.")
                if given[_KINDS[kind]].setdefault(_time(time), number) != number:
                    raise ValueError(f"--marks has two values of {_KINDS[kind]} at {time}. Give one.")
    if not (marks := Marks(**given)):
        raise ValueError(f"--marks holds no mark. Write {MARKS_HELP}.")
    return marks


def _number(cell: Any) -> float | None:
    text = str(cell).strip()
    try:
        return float(text.removesuffix("%")) / (100 if text.endswith("%") else 1)
    except ValueError:
        return None


def _time(text: str) -> float | str:
    return text if (number := _number(text)) is None else number


def _prices(path: str) -> list[tuple[Any, ...]]:
    """A book whose trades each have a "price", and if wanted a "tolerance", for a unit."""
    from msb.book_files import read_book
    from msb.book_files.rows import entries_of, term_of
    from msb.errors import warn

    records, figures = [], []
    for entry in entries_of(path, warn):
        own = {term_of(heading): cell for heading, cell in entry.terms.items()}
        figures.append([_number(own[name]) for name in ("price", "tolerance") if name in own])
        if "price" not in own or None in figures[-1]:
            raise ValueError(f"{path}, {entry.place}: it needs a number under price, such as 0.027 or 2.7%")
        records.append({key: cell for key, cell in entry.terms.items() if term_of(key) not in ("price", "tolerance")})
    try:
        book = read_book(records)
    except ValueError as error:
        raise ValueError(f"{path}, {error}") from None
    if any(trade.quantity != 1 for trade in book):
        raise ValueError(f"{path}: a marked price is that of one unit bought, so leave out quantities and directions")
    return [(trade.payoff, *own) for trade, own in zip(book, figures)]
