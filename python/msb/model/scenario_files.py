"""Scenarios from a table, with one row for each."""

from __future__ import annotations

import dataclasses
import os
import re
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from msb._base.arrays import Array
from msb._base.extras import refuse_lazy_frame
from msb.errors import QuoteError
from msb.market.readers.numbers import is_missing
from msb.market.readers.sources.frames import is_frame
from msb.market.timeline import years
from msb.model.revaluation import MOVES
from msb.pricing.cells import NumberColumn, heading_key, visible_sheets

_NAMES = ("name", "date", "scenario")
_NODE = re.compile(r"vol[ _]+(?P<expiry>[^ _]+)(?:[ _]+(?P<moneyness>\d*\.?\d+)(?P<percent>%?))?", re.IGNORECASE)
_HIGHEST_MONEYNESS = 10.0
"""One beyond this was given in percent, without the sign."""


@dataclasses.dataclass(frozen=True)
class VolGrid:
    """A move of the vols that is linear in the expiry and in K / F between its nodes, and flat beyond them."""

    expiries: Array
    smiles: list[Array]
    """For each expiry, (2, nodes): the increasing K / F, and what is added there."""

    def __call__(self, expiry: float, moneyness: float) -> float:
        return float(np.interp(expiry, self.expiries, [np.interp(moneyness, *smile) for smile in self.smiles]))


def named_moves(scenarios: Any) -> dict[str, dict[str, Any]]:
    """The keywords of `Model.scenario` by name, from a file, a DataFrame, or a list or mapping of rows."""
    rows: Iterable[tuple[str, Any]]
    if isinstance(scenarios, str | os.PathLike) or is_frame(scenarios):
        rows = _rows(scenarios)
    elif isinstance(scenarios, Mapping):
        rows = ((str(name), row) for name, row in scenarios.items())
    else:
        rows = ((str(number), row) for number, row in enumerate(scenarios))
    moves: dict[str, dict[str, Any]] = {}
    for place, row in rows:
        if not isinstance(row, Mapping):
            raise TypeError(f"scenario {place} must be a mapping such as {{'spot': 0.9, 'vol': 0.02}}, not {row!r}")
        name = next((str(row[key]) for key in _NAMES if key in row), place)
        if name in moves:
            raise ValueError(f"two scenarios are named {name!r}. Give each a name of its own.")
        moves[name] = _move({key: value for key, value in row.items() if key not in _NAMES})
    if not moves:
        raise ValueError("there are no scenarios; give at least one row")
    return moves


def _rows(source: Any) -> list[tuple[str, dict[str, Any]]]:
    refuse_lazy_frame(source)
    if hasattr(source, "itertuples") and source.index.dtype.kind != "i" and not set(_NAMES) & set(source.columns):
        source = source.rename_axis("name").reset_index()
    try:
        with visible_sheets(source) as (sheets, _):
            if len(sheets) != 1:
                raise ValueError("the scenarios must be on one visible sheet, and there are several or none")
            lines, separator = list(sheets[0].rows), sheets[0].separator
    except QuoteError as error:
        raise ValueError(f"the scenarios cannot be read: {error}") from None
    (_, headings), *body = lines or [(0, [])]
    keys = [text.strip() if _NODE.fullmatch(text.strip()) else heading_key(text) for text in headings]
    if len(set(keys)) < len(keys):
        raise ValueError("the scenarios have a heading twice. Keep one of the two columns.")
    for line, cells in body:
        if len(cells) != len(keys) or any(map(is_missing, cells)):
            raise ValueError(
                f"line {line} of the scenarios must have a cell under each heading; write 1 or 0 for no move"
            )
    rows: list[tuple[str, dict[str, Any]]] = [(f"line {line}", {}) for line, _ in body]
    for k, key in enumerate(keys):
        texts = [cells[k].strip() for _, cells in body]
        numbers = NumberColumn(texts, separator)
        for (place, row), text in zip(rows, texts):
            row[key] = text if key in _NAMES else _number(text, numbers, f"{place} of the scenarios: {key}")
    return rows


def _number(text: str, numbers: NumberColumn, place: str) -> float:
    if (number := numbers.read(text)) is None:
        raise ValueError(f"{place} is {text!r}, which is no number")
    return number / (100 if text.endswith("%") else 1)


def _move(row: Mapping[str, Any]) -> dict[str, Any]:
    nodes: dict[float, dict[float, float]] = {}
    for key in (key for key in row if key not in MOVES):
        if not (node := _NODE.fullmatch(str(key))):
            hint = " For the days that pass, use Model.scenario or msb.explain." * (key == "days")
            raise ValueError(
                f'a scenario has no {key!r}; it takes {", ".join(MOVES)}, "vol 3M" and "vol 3M 90%".{hint}'
            )
        expiry, moneyness = _place(node)
        if moneyness in nodes.setdefault(expiry, {}):
            raise ValueError(f"{key!r} moves the same vol as another column. Keep one.")
        nodes[expiry][moneyness] = row[key]
    move = {key: row[key] for key in MOVES if key in row}
    if nodes:
        if callable(level := move.get("vol", 0.0)):
            raise ValueError("give vol as a function or at nodes, not both")
        smiles = [np.array([(k, level + added) for k, added in sorted(nodes[t].items())]).T for t in sorted(nodes)]
        move["vol"] = VolGrid(np.array(sorted(nodes)), smiles)
    return move


def _place(node: re.Match[str]) -> tuple[float, float]:
    """The expiry and the K / F that a heading names."""
    moneyness = float(node["moneyness"] or 1) / (100 if node["percent"] else 1)
    try:
        expiry = float(node["expiry"] if re.fullmatch(r"\d*\.?\d+", node["expiry"]) else years(node["expiry"], None))
    except ValueError:
        raise ValueError(f"in {node[0]!r}, the expiry must be a tenor such as 3M, or a number of years") from None
    if moneyness > _HIGHEST_MONEYNESS:
        raise ValueError(f"in {node[0]!r}, the moneyness is K / F: write 90% or 0.9")
    return expiry, moneyness
