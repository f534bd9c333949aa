"""The pieces of HTML that the page's parts share. Each takes plain text, and escapes it, unless it says otherwise."""

from __future__ import annotations

import base64
import io
from collections.abc import Container, Sequence
from html import escape
from typing import TYPE_CHECKING

from msb._base.tables import Rows, html_table

if TYPE_CHECKING:
    from matplotlib.figure import Figure

WIDTH = 13.0
"""Of every picture, in inches."""
_DOTS = 130
"""To the inch: a little more than the page's pixels."""
_SHORT_LIST = 12
"""Longer lists start folded."""


def aside(text: str) -> str:
    return f'<p class="aside">{escape(text)}</p>'


def subheading(text: str) -> str:
    return f"<h3>{escape(text)}</h3>"


def table(rows: Rows, left: Container[int] = (0,), links: Sequence[str] = (), marked: Container[int] = ()) -> str:
    return f'<div class="scroll">{html_table(rows, left, links, marked)}</div>'


def folded(summary: str, content: str, length: int) -> str:
    """`content` is HTML, of `length` lines."""
    return f"<details{' open' * (length <= _SHORT_LIST)}><summary>{escape(summary)}</summary>{content}</details>"


def image(figure: Figure, description: str) -> str:
    """As a PNG with a palette, a third the size of one in full colour."""
    from PIL import Image  # which comes with matplotlib

    drawn, packed = io.BytesIO(), io.BytesIO()
    figure.savefig(drawn, format="tiff", dpi=_DOTS, facecolor="white", transparent=False)
    picture = Image.open(drawn).convert("RGB")
    picture = picture.quantize(255, Image.Quantize.FASTOCTREE, dither=Image.Dither.NONE)
    picture.putpalette([255 if value > 250 else value for value in picture.getpalette() or ()])  # white stays white
    picture.save(packed, "png")
    size = f'width="{picture.width}" height="{picture.height}"'
    data = base64.b64encode(packed.getvalue()).decode()
    return f'<img alt="{escape(description)}" {size} src="data:image/png;base64,{data}">'
