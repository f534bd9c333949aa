"""Fails if a file of cpp/src keeps a function to itself whose name another file of its folder defines too.

The files of a folder are compiled as one. The compiler would take the two functions for overloads, and might call the
wrong one without a word. Overloads of a name from a header that the file includes are meant, and pass.
"""

import re
import sys
from pathlib import Path

DEFINITION = re.compile(r"^(?!static_assert|template|using|constexpr .*=)\w[^=(\n]*?[ *&](\w+)\(", re.MULTILINE)
UNNAMED = re.compile(r"^namespace \{$.*?^\}  // namespace$", re.MULTILINE | re.DOTALL)
INCLUDE = re.compile(r'^#include "(.+)"', re.MULTILINE)
SOURCES = Path("cpp/src")


def own_names(text: str) -> list[str]:
    headers = [file.read_text() for name in INCLUDE.findall(text) if (file := SOURCES / name).exists()]
    declared = set(DEFINITION.findall("\n".join(headers)))
    return sorted(set(DEFINITION.findall("\n".join(UNNAMED.findall(text)))) - declared)


def clashes(folder: Path) -> list[str]:
    texts = {file: file.read_text() for file in sorted(folder.glob("*.cpp"))}
    defined = {file: set(DEFINITION.findall(text)) for file, text in texts.items()}
    return [
        f"{file}: rename {name}, which {other.name} defines too"
        for file, text in texts.items()
        for name in own_names(text)
        for other in texts
        if other != file and name in defined[other]
    ]


if __name__ == "__main__":
    sys.exit("\n".join(line for folder in sorted(SOURCES.iterdir()) for line in clashes(folder)) or None)
