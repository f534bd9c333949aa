"""MkDocs hooks. They make the home page from the README, and the API reference from each module's `__all__`."""

from __future__ import annotations

import importlib
import re
from pathlib import Path

from markdown import Extension, Markdown
from markdown.preprocessors import Preprocessor
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.files import File, Files
from pygments.formatters import HtmlFormatter

SUBMODULES = ("payoffs", "pricing", "plots", "samples", "batch", "black", "closed_forms", "bridges", "kernels")
TOPICS = {  # the names of `msb` itself, by the packages that define them; the last takes the rest
    "Quotes": ("msb.market",),
    "Priors": ("msb.priors",),
    "Errors": ("msb.errors",),
    "Models": ("msb",),
}
UNEXPORTED = {"Quotes": ["msb.market.marginal.Marginal"]}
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


def entry(path: str, heading: str) -> str:
    return f"::: {path}\n    options:\n      heading: {heading}\n      toc_label: {heading.rpartition('.')[2]}\n"


def exported(module_name: str) -> dict[str, str]:
    """For each public name, where it is defined."""
    module = importlib.import_module(module_name)
    return {f"{module_name}.{name}": f"{getattr(module, name).__module__}.{name}" for name in module.__all__}


def reference_pages() -> dict[str, str]:
    """The Markdown of each page, by its title. A name that two modules export is on the submodule's page."""
    pages, seen = {}, set()
    for name in (f"msb.{submodule}" for submodule in SUBMODULES):
        paths = exported(name)
        introduction = f"::: {name}\n    options:\n      members: false\n      show_root_heading: false\n"
        introduction += "      show_root_toc_entry: false\n"
        pages[name] = "\n".join([introduction, *(entry(path, public) for public, path in paths.items())])
        seen |= set(paths.values())
    topics = {topic: [entry(p, p.rpartition(".")[2]) for p in UNEXPORTED.get(topic, ())] for topic in TOPICS}
    for public, path in reversed(exported("msb").items()):
        if path not in seen:
            next(topics[t] for t, packages in TOPICS.items() if path.startswith(packages)).insert(
                0, entry(path, public)
            )
    return {topic: "\n".join(topics[topic]) for topic in sorted(topics, key="Errors".__eq__)} | pages


def address(title: str) -> str:
    return f"api/{title.removeprefix('msb.').lower()}.md"


def on_config(config: MkDocsConfig) -> None:
    config.markdown_extensions.append(FenceDoctests())
    section = next(item["API reference"] for item in config.nav if "API reference" in item)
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
