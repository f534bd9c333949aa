"""Rows of text as a table for a terminal, a browser or a spreadsheet. The first row holds the headings."""

from __future__ import annotations

import html
import math
from collections.abc import Container, Iterable, Sequence

Rows = Sequence[Sequence[str]]


def number_column(heading: str, values: Iterable[float], style: str) -> list[str]:
    """The heading, and each value in this format. NaN leaves its cell empty."""
    return [heading, *("" if math.isnan(value) else format(value, style) for value in values)]


def text_table(rows: Rows, left: Container[int] = ()) -> list[str]:
    """One line for each row. Columns are aligned right, except those numbered in `left`."""
    widths = [max(map(len, column)) for column in zip(*rows)]
    return [
        "  ".join((cell.ljust if k in left else cell.rjust)(widths[k]) for k, cell in enumerate(row)).rstrip()
        for row in rows
    ]


def html_table(rows: Rows, left: Container[int] = (), links: Sequence[str] = (), marked: Container[int] = ()) -> str:
    """The first cell of the k-th row of the body leads to `links[k]`; rows numbered in `marked` have that class."""

    def line(row: Sequence[str], tag: str, link: str = "") -> str:
        cells = [html.escape(cell) for cell in row]
        if link:
            cells[0] = f'<a href="{html.escape(link)}">{cells[0]}</a>'
        styles = [' style="text-align:left"' * (k in left) for k in range(len(cells))]
        return "".join(f"<{tag}{style}>{cell}</{tag}>" for style, cell in zip(styles, cells))

    body = "".join(
        ('<tr class="marked">' if k in marked else "<tr>") + line(row, "td", links[k] if links else "") + "</tr>\n"
        for k, row in enumerate(rows[1:])
    )
    return f"<table><thead><tr>{line(rows[0], 'th')}</tr></thead>\n<tbody>{body}</tbody></table>"


def html_list(items: Iterable[str]) -> str:
    lines = "".join(f"<li>{html.escape(item)}</li>" for item in items)
    return lines and f"<ul>{lines}</ul>"


def spreadsheet_text(text: str) -> str:
    """Text for a CSV cell, which a spreadsheet will not run as a formula."""
    return f"'{text}" if text.startswith(("=", "+", "-", "@", "\t", "\r")) else text
