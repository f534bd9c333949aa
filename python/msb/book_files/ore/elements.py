"""XML elements that remember whether they were read, so that no term of a trade can be passed over."""

from __future__ import annotations

import datetime
import math
import re
from collections.abc import Iterator, Mapping
from typing import Any, TypeVar
from xml.parsers import expat

Meaning = TypeVar("Meaning")

_DEEPEST = 64
"""ORE's most nested trades, swaps within composites, are about 15 elements deep."""
_MOST_ELEMENTS = 1_000_000
"""Fifty for each trade of the largest book, which are parsed in about two seconds."""
_FLAGS = dict.fromkeys(("y", "yes", "true", "1"), True) | dict.fromkeys(("n", "no", "false", "0"), False)
_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?", re.ASCII)
_YEAR_FIRST = re.compile(r"(?P<year>\d{4})([-/.]?)(?P<month>\d\d)\2(?P<day>\d\d)", re.ASCII)
_DAY_FIRST = re.compile(r"(?P<day>\d\d)([-/.])(?P<month>\d\d)\2(?P<year>\d{4})", re.ASCII)
_LONGEST_SHOWN = 60
"""Characters of an element's text in a message."""


class TermError(ValueError):
    """A trade has a term that cannot be read or honoured. The rest of its portfolio is still read."""


class Element:
    """An attribute is a child whose tag begins with "@". As in ORE, an empty element counts as left out."""

    __slots__ = ("children", "is_read", "line", "tag", "text")

    def __init__(self, tag: str, line: int, text: str = "") -> None:
        self.tag, self.line, self.text = tag, line, text
        self.children: list[Element] = []
        self.is_read = False

    def fault(self, reason: str) -> TermError:
        return TermError(f"line {self.line}: {self.tag.lstrip('@')} {reason}")

    def unsupported(self, remedy: str) -> TermError:
        return self.fault(f"is {self.text[:_LONGEST_SHOWN]!r}, but {remedy}")

    def all(self, tag: str) -> list[Element]:
        found = [child for child in self.children if child.tag == tag]
        for child in found:
            child.is_read = True
        return found

    def get(self, tag: str) -> Element | None:
        found = self.all(tag)
        if len(found) > 1:
            raise found[1].fault("is given more than once, but only one is supported")
        return found[0] if found else None

    def __getitem__(self, tag: str) -> Element:
        if (found := self.get(tag)) is None:
            raise self.fault(f"lacks its {tag}")
        return found

    def skip(self, *tags: str) -> None:
        """Passes over children that cannot change the price."""
        self.children = [child for child in self.children if child.tag not in tags]

    def unread(self) -> Iterator[Element]:
        for child in self.children:
            yield from child.unread() if child.is_read else [child]

    def number(self) -> float:
        if not (_NUMBER.fullmatch(self.text) and math.isfinite(value := float(self.text))):
            raise self.unsupported("must be a number")
        return value

    def positive(self) -> float:
        if not (value := self.number()) > 0:
            raise self.unsupported("must be positive")
        return value

    def count(self) -> int:
        if not re.fullmatch(r"\d{1,4}", self.text, re.ASCII):
            raise self.unsupported("must be a whole number from 0 to 9999")
        return int(self.text)

    def date(self) -> datetime.date:
        """ORE puts the day before the month wherever the year comes last."""
        found = _YEAR_FIRST.fullmatch(self.text) or _DAY_FIRST.fullmatch(self.text)
        try:
            # QuantLib's dates, and so ORE's, run from 1901 to 2199. The margin leaves room for settlement lags.
            if found and 1950 <= int(found["year"]) <= 2150:
                return datetime.date(int(found["year"]), int(found["month"]), int(found["day"]))
        except ValueError:
            pass
        raise self.unsupported("must be a date such as 2027-03-19, from 1950 to 2150")

    def choice(self, meanings: Mapping[str, Meaning]) -> Meaning:
        if self.text not in meanings:
            raise self.unsupported(f"only {' or '.join(meanings)} is supported")
        return meanings[self.text]

    def option(self, tag: str, meanings: Mapping[str, Meaning], default: Meaning) -> Meaning:
        return default if (found := self.get(tag)) is None else found.choice(meanings)

    def expect(self, tag: str, *texts: str) -> None:
        """The child may be left out, or else must be one of these."""
        self.option(tag, dict.fromkeys(texts), None)

    def optional_number(self, tag: str) -> float | None:
        return None if (found := self.get(tag)) is None else found.number()

    def flag(self, tag: str, default: bool) -> bool:
        if (found := self.get(tag)) is None:
            return default
        if found.text.lower() not in _FLAGS:
            raise found.unsupported("must be true or false")
        return _FLAGS[found.text.lower()]

    def expect_off(self, *tags: str) -> None:
        for tag in tags:
            if self.flag(tag, False):
                raise self[tag].unsupported("only false is supported")


def parse(content: bytes) -> Element:
    """The root. Entities can only be declared in a DOCTYPE, so refusing that keeps out them and any file they name."""
    parser = expat.ParserCreate()
    parser.buffer_text = True
    document = Element("", 0)
    stack: list[tuple[Element, list[str]]] = [(document, [])]
    count = 0

    def refuse_doctype(*_: Any) -> None:
        raise ValueError(
            f"line {parser.CurrentLineNumber}: a DOCTYPE is refused, since its entities could name other files or "
            "expand without limit. Remove it, and write out any entities"
        )

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal count
        count += 1 + len(attributes)
        line = parser.CurrentLineNumber
        if len(stack) > _DEEPEST:
            raise ValueError(f"line {line}: elements are nested over the limit of {_DEEPEST} deep, as in no portfolio")
        if count > _MOST_ELEMENTS:
            raise ValueError(f"the file is over the limit of {_MOST_ELEMENTS:,} elements for a book; split it")
        element = Element(tag, line)
        if attributes:
            element.children = [Element(f"@{key}", line, text.strip()) for key, text in attributes.items() if text]
        stack.append((element, []))

    def end(_: str) -> None:
        element, texts = stack.pop()
        element.text = "".join(texts).strip()
        if element.text or element.children or len(stack) == 1:
            stack[-1][0].children.append(element)

    parser.StartDoctypeDeclHandler = refuse_doctype
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler = lambda text: stack[-1][1].append(text)
    try:
        parser.Parse(content, True)
    except (expat.ExpatError, LookupError) as error:
        raise ValueError(f"the file is not well-formed XML ({error}). Correct it, or export it again") from None
    return document.children[0]
