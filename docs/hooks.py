"""MkDocs hooks. They make the home page from the README, and the API reference from each module's `__all__`."""

from __future__ import annotations

import importlib
import json
import re
from pathlib import Path

from markdown import Extension, Markdown
from markdown.preprocessors import Preprocessor
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.files import File, Files
from pygments.formatters import HtmlFormatter

SUBMODULES = ("payoffs", "pricing", "plots", "samples", "batch", "black", "closed_forms", "bridges", "kernels")
TOPICS = {"Quotes": "msb.market.", "Priors": "msb.priors.", "Models": "msb.model.", "Errors": "msb.errors."}
"""The pages for the names of `msb` itself, by the package that defines them. Models takes the rest."""
UNEXPORTED = ("msb.market.marginal.Marginal",)
"""Types that users receive but never construct."""
LIST_MARK = "<!-- the site lists the reference's pages here -->"
SOURCE_LINK = re.compile(r"\[([^]]+)\]\(\.\./[^)]+\)")
"""A link to a file of the checkout, which the site does not hold."""
DOCTEST = re.compile(r"^>>> .*(?:\n.+)*", re.M)


class FenceDoctests(Extension):
    """Markdown would read a docstring's `>>>` as a quotation."""

    class Fence(Preprocessor):
        def run(self, lines: list[str]) -> list[str]:
            return DOCTEST.sub(r"```pycon\n\g<0>\n```", "\n".join(lines)).split("\n")

    def extendMarkdown(self, md: Markdown) -> None:
        md.preprocessors.register(self.Fence(md), "fence_doctests", 29)


def entry(path: str, **options: bool) -> str:
    if path.startswith(("msb.payoffs.", "msb.priors.")):  # their signatures already list their fields
        options["show_if_no_docstring"] = False
    return f"::: {path}\n    options: {json.dumps(options)}\n"


def exported(module_name: str) -> list[str]:
    """Where each public name is defined. Functions come first."""
    module = importlib.import_module(module_name)
    names = sorted(module.__all__, key=lambda name: not name.islower())
    return [f"{getattr(module, name).__module__}.{name}" for name in names]


def reference_pages() -> dict[str, str]:
    """The Markdown of each page, by its title. A name that a submodule exports too is on that module's page."""
    modules = {name: exported(name) for name in (f"msb.{submodule}" for submodule in SUBMODULES)}
    topics: dict[str, list[str]] = {topic: [] for topic in TOPICS}
    for path in [*exported("msb"), *UNEXPORTED]:
        if not any(path in paths for paths in modules.values()):
            topics[next((topic for topic, package in TOPICS.items() if path.startswith(package)), "Models")].append(
                path
            )
    pages = {
        topic: ["These belong to the top level of `msb`.\n", *map(entry, paths)] for topic, paths in topics.items()
    }
    for name, paths in modules.items():
        pages[name] = [entry(name, members=False, show_root_heading=False, show_root_toc_entry=False)]
        pages[name] += map(entry, paths)
    return {title: "\n".join(parts) for title, parts in pages.items()}


def address(title: str) -> str:
    return f"api/{title.removeprefix('msb.').lower()}.md"


def on_config(config: MkDocsConfig) -> None:
    config.markdown_extensions.append(FenceDoctests())
    section = next(item["API reference"] for item in config.nav or () if "API reference" in item)
    section += [{title: address(title)} for title in reference_pages()]


def on_files(files: Files, config: MkDocsConfig) -> None:
    readme = Path(config.docs_dir).with_name("README.md").read_text(encoding="utf-8")
    files.append(File.generated(config, "index.md", content=readme.replace("](docs/", "](")))
    files.append(File.generated(config, "code.css", content=HtmlFormatter().get_style_defs(".highlight")))
    for title, text in reference_pages().items():
        files.append(File.generated(config, address(title), content=f"# {title}\n\n{text}"))


def on_page_markdown(markdown: str, **_: object) -> str:
    markdown = SOURCE_LINK.sub(r"\1", markdown)
    if LIST_MARK not in markdown:
        return markdown
    return markdown.replace(LIST_MARK, "\n".join(f"- [{title}]({address(title)})" for title in reference_pages()))
