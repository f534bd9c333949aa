"""Finds the options in nested data, each as one flat record with what its surroundings say of it.

An option is an object that has a price or a vol, and a strike or a symbol. The objects inside it lend it their fields.
The objects around it lend it the underlying, dates and rates, and so do the keys on the way to it.
"""

from __future__ import annotations

import functools
import re
from collections import Counter
from collections.abc import Callable, Iterator
from typing import Any

from msb.errors import QuoteError
from msb.market.facts import INNER_FIELDS, OUTER_FIELDS
from msb.market.raw.dates import any_moment, parse_tenor
from msb.market.readers.columns import STRIKES, TERMS, VALUES, meaning_of, simplify, unsided
from msb.market.readers.numbers import any_number, is_missing
from msb.market.readers.symbols import parse_symbol

Node = str | list[Any] | dict[str, Any]
Record = dict[str, str]

_SIDE_KEY = re.compile(r"(?:(call|put)s?(?:expdatemap|options?|chain|data|quotes)?|([cp])e?)")
_NOT_LENT = {*VALUES, "symbol", "last_trade", "adjusted", ""}
_NUMERIC = {*STRIKES, "spot", "underlying_price", "forward", "discount", "rate", "dividend_yield"}
_GROUPS = dict.fromkeys(TERMS[:2], "expiry") | dict.fromkeys(STRIKES, "strike")


def find_records(node: Node) -> list[Record]:
    """Where no field is recognised, the commonest kind of object is taken, so that `columns` can name its fields."""
    records = list(_under(node, {}, {}, _is_option))
    if records:
        return records
    kinds = Counter(frozenset(item) for item in _objects(node) if sum(isinstance(v, str) for v in item.values()) > 1)
    if not kinds:
        found = ", ".join(map(repr, list(node)[:12])) if isinstance(node, dict) else ""
        raise QuoteError(
            f"no options were found in this data{found and f', whose keys are {found[:300]}'}. "
            "It needs an object for each, with a strike or a symbol, and prices or vols."
        )
    fields = kinds.most_common(1)[0][0]
    return list(_under(node, {}, {}, lambda item, *_: 2 * len(fields & item.keys()) > len(fields)))


def _under(node: Node, around: Record, by_key: Record, accepts: Callable[..., bool]) -> Iterator[Record]:
    """The objects that `accepts` takes for options. `by_key` is what the key of `node` says; `around` has it too."""
    if isinstance(node, list):
        found = [list(_under(item, around, by_key, accepts)) for item in node]
        for item, records in zip(node, found):
            # Beside options, an object with prices is kept whatever it lacks, for the reader to judge.
            if not records and isinstance(item, dict) and _has_values(flat := _flat(item)) and any(found):
                records = [_joined(around, flat)]
            yield from records
    elif isinstance(node, dict):
        inside = list(_inside(node, around, accepts))
        if inside:
            yield from inside
        elif accepts(node, around, by_key):
            yield _joined(around, _flat(node))


def _inside(node: dict[str, Any], around: Record, accepts: Callable[..., bool]) -> Iterator[Record]:
    children = {key: item for key, item in node.items() if item and not isinstance(item, str)}
    lent = _joined(around, _lent(node)) if children else around
    for key, item in children.items():
        by_key = _from_key(key, "strike" in _meanings(lent))
        yield from _under(item, _joined(lent, by_key), by_key, accepts)


def _is_option(node: dict[str, Any], around: Record, by_key: Record) -> bool:
    """What it takes from around it counts only if its own key tells it from its siblings, as "call" or "100.0" do."""
    flat = _flat(node)
    if not _has_values(flat):
        return False
    named = _joined(around, flat) if by_key else flat
    return "strike" in _meanings(named) or any(len(text) > 7 and parse_symbol(text) for text in named.values())


def _flat(node: dict[str, Any], prefix: str = "") -> Record:
    """An inner field keeps its own name, unless that is taken, is a mere letter, or describes the underlying."""
    flat = {prefix + key: item for key, item in node.items() if isinstance(item, str)}
    for key, item in node.items():
        if isinstance(item, dict):
            inner = _flat(item, "underlying " if simplify(key).startswith("underlying") else prefix)
            kind = simplify(key)[-5:]
            inner = {INNER_FIELDS.get((kind, simplify(name)), name): text for name, text in inner.items()}
            flat |= {f"{key}.{name}" if name in flat or len(name) == 1 else name: text for name, text in inner.items()}
    return flat


def _lent(node: dict[str, Any]) -> Record:
    """The fields of an object that hold for the options within it, and those of its quote of the underlying."""
    fields = {key: item for key, item in node.items() if isinstance(item, str)}
    for key, item in node.items():
        if isinstance(item, dict) and re.fullmatch(r"underlying.*|quote|meta(data)?|stock|index|header", simplify(key)):
            fields = {name: text for name, text in item.items() if isinstance(text, str)} | fields
    of_the_underlying = "strike" not in _meanings(fields)
    lent = {}
    for key, text in sorted(fields.items(), key=lambda field: -(meaning_of(field[0][:200]) or ("", 0))[1]):
        name = "symbol" if len(text) > 7 and parse_symbol(text) else OUTER_FIELDS.get(simplify(key), key)
        if of_the_underlying and _meaning(name) in ("price", "last"):
            name = f"underlying {'last' if _meaning(name) == 'last' else 'price'}"
        if name == "symbol" or _can_lend(_meaning(name), text):
            lent[name] = text  # of two that come to one name, the better heading comes last
    stamp = any_moment(lent["timestamp"]) if "timestamp" in lent else None
    if stamp and stamp.hours and stamp.zone is None and "current_price" in _flat(node):
        lent["CBOE time"] = lent.pop("timestamp") + " UTC"  # it names no zone
    return lent


def _can_lend(meaning: str, text: str) -> bool:
    """Around the options, "type" or "s" may say what kind of answer this is."""
    if meaning == "type":
        return bool(_SIDE_KEY.fullmatch(simplify(text)))
    if meaning in _NUMERIC:
        return any_number(text) is not None
    return meaning not in _NOT_LENT and not is_missing(text)


def _from_key(key: str, has_strike: bool) -> Record:
    if match := _SIDE_KEY.fullmatch(simplify(key)):
        return {"type": (match[1] or match[2])[0]}
    if not any(map(str.isdigit, key)):
        return {}
    if parse_symbol(key):
        return {"symbol": key}
    number, date = any_number(key), re.sub(r":\d+$", "", key) if key.count(":") == 1 else key  # "2020-12-11:2"
    if (number is None or number > 1e7) and (parse_tenor(key) or any_moment(date)):
        return {"expiry": date}
    return {"strike": key} if number is not None and not has_strike else {}


def _joined(outer: Record, inner: Record) -> Record:
    """Of two fields that mean the same, the inner one counts."""
    if not outer:
        return inner
    given = _meanings({name: text for name, text in inner.items() if text}) - {"symbol"}
    kept = {name: text for name, text in outer.items() if _GROUPS.get(_meaning(name), _meaning(name)) not in given}
    return inner | {name: text for name, text in kept.items() if not inner.get(name)}


@functools.lru_cache(maxsize=4096)
def _meaning(name: str) -> str:
    found = meaning_of(name[:200])
    return unsided(found[0]) if found else ""


def _meanings(record: Record) -> set[str]:
    return {_GROUPS.get(meaning, meaning) for meaning in map(_meaning, record)}


def _has_values(record: Record) -> bool:
    return any(_meaning(name) in VALUES for name in record)


def _objects(node: Node) -> Iterator[dict[str, Any]]:
    if isinstance(node, dict):
        yield node
    for item in () if isinstance(node, str) else node.values() if isinstance(node, dict) else node:
        yield from _objects(item)
