"""Runs the code that Markdown pages show: `python .ci/snippets.py README.md docs/*.md`.

A page's python blocks, and the `msb` commands of its shell blocks, run in order in one namespace and one empty
folder. A block after the line `<!-- not run -->` is skipped. On a page with the line `<!-- figures checked -->`, an
expression whose comment ends on a figure of four or more decimals must give that figure.
"""

from __future__ import annotations

import ast
import os
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

import numpy as np

BLOCK = re.compile(
    r"^(?P<skip> *<!-- not run -->\s*\n)?(?P<indent> *)```(?P<kind>\w*).*\n(?P<code>(?:.*\n)*?) *```", re.M
)
FIGURE = re.compile(r"-?\d+\.\d{4,}")
SHELLS = ("sh", "bash", "shell", "console")


def run_python(code: str, page: Path, names: dict[str, Any], check_figures: bool) -> int:
    """Returns the number of figures that it compared."""
    lines, checked = code.splitlines(), 0
    for statement in ast.parse(code, page).body:
        shown = FIGURE.findall(lines[statement.lineno - 1].partition("  # ")[2])
        if not (check_figures and shown and isinstance(statement, ast.Expr)):
            exec(compile(ast.Module([statement], []), page, "exec"), names)
            continue
        value = np.ravel(eval(compile(ast.Expression(statement.value), page, "eval"), names))[-1]
        if not abs(value - float(shown[-1])) <= 10.0 ** -len(shown[-1].partition(".")[2]):
            sys.exit(f"{page}:{statement.lineno}: the page shows {shown[-1]}, but the code gives {value}")
        checked += 1
    return checked


def run_shell(code: str) -> None:
    for line in code.replace("\\\n", " ").splitlines():
        command = line.removeprefix("$ ")
        if command.startswith("msb "):
            print(f"$ {command}", flush=True)
            subprocess.run(["bash", "-o", "pipefail", "-c", command], check=True)


def run_page(page: Path) -> None:
    text, names, checked = page.read_text(encoding="utf-8"), {"__name__": "__main__"}, 0
    check_figures = "<!-- figures checked -->" in text
    for block in BLOCK.finditer(text):
        code = re.sub(f"(?m)^{block['indent']}", "", block["code"])
        if block["kind"] == "python" and not block["skip"]:
            padding = "\n" * text.count("\n", 0, block.start("code"))  # so that a traceback names the page's lines
            checked += run_python(padding + code, page, names, check_figures)
        elif block["kind"] in SHELLS and not block["skip"]:
            run_shell(code)
    if check_figures and not checked:
        sys.exit(f"{page} asks for its figures to be checked, but shows none")


def passes(page: str) -> bool:
    """Runs one page in a process of its own, and shows its output only if it fails."""
    start = time.monotonic()
    with tempfile.TemporaryDirectory() as folder:
        command = [sys.executable, os.path.abspath(__file__), "--here", os.path.abspath(page)]
        result = subprocess.run(command, cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    print(f"{page}: {'FAILED' if result.returncode else 'ok'} in {time.monotonic() - start:.0f} s", flush=True)
    if result.returncode:
        print(result.stdout[-4000:], flush=True)
    return not result.returncode


if __name__ == "__main__":
    if sys.argv[1] == "--here":
        run_page(Path(sys.argv[2]))
    else:
        sys.exit(not all([passes(page) for page in sys.argv[1:]]))
