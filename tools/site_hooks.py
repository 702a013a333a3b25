"""What mkdocs needs to make a site from pages that are written to be read in the repository.

Those pages link to files outside docs/, such as the README and the examples. Each such file
becomes a page of the site under `project/`, and the links are led there.
"""

import json
import os
import re
from pathlib import Path

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.files import File, Files, InclusionLevel
from mkdocs.structure.pages import Page

ROOT = Path(__file__).resolve().parents[1]
DOCS = ROOT / "docs"
IN_THE_MENU = ("CHANGELOG.md", "CONTRIBUTING.md", "examples/study.ipynb")

_LINK = re.compile(r"(?<=\]\()(?!\w+:)[^)#\s]+")  # the path in a link to one of our own files
_MAY_LACK_A_MENU_ENTRY = InclusionLevel.NOT_IN_NAV
_origins: dict[str, Path] = {}  # the file that each page under project/ was made from


def on_files(files: Files, config: MkDocsConfig) -> Files:
    """Add a page for each file outside docs/ that a page links to."""
    _origins.clear()
    wanted = [ROOT / name for name in IN_THE_MENU]
    for page in files.documentation_pages():
        wanted += _linked(page.content_string, DOCS / page.src_uri)
    for path in wanted:  # the list grows, since these files have links too
        if _is_outside_docs(path) and (name := _page_of(path)) not in _origins:
            _origins[name] = path
            text = _as_markdown(path)
            files.append(
                File.generated(config, name, content=text, inclusion=_MAY_LACK_A_MENU_ENTRY)
            )
            wanted += _linked(text, path) if path.suffix in (".md", ".ipynb") else []
    return files


def on_page_markdown(markdown: str, page: Page, **_: object) -> str:
    """Lead the page's links to their places in the site."""
    origin = _origins.get(page.file.src_uri, DOCS / page.file.src_uri)

    def led(link: re.Match[str]) -> str:
        target = (origin.parent / link[0]).resolve()
        target = DOCS / _page_of(target) if _is_outside_docs(target) else target
        return Path(os.path.relpath(target, (DOCS / page.file.src_uri).parent)).as_posix()

    if origin.suffix in (".md", ".ipynb"):
        markdown = _LINK.sub(led, markdown)
    # In a table, a bar within code needs a backslash on GitHub, and must have none here.
    return re.sub(r"`[^`\n]*`", lambda code: code[0].replace(r"\|", "|"), markdown)


def _linked(text: str, origin: Path) -> list[Path]:
    return [(origin.parent / link).resolve() for link in _LINK.findall(text)]


def _is_outside_docs(path: Path) -> bool:
    return path.exists() and path.is_relative_to(ROOT) and not path.is_relative_to(DOCS)


def _page_of(path: Path) -> str:
    return f"project/{path.relative_to(ROOT).as_posix().removesuffix('.md')}.md"


def _as_markdown(path: Path) -> str:
    title = f"# {path.relative_to(ROOT).as_posix()}\n\n"
    if path.is_dir():
        names = sorted(entry.name for entry in path.iterdir() if entry.name != "__pycache__")
        return title + "".join(f"- `{name}`\n" for name in names)
    text = path.read_text(encoding="utf-8")
    if path.suffix == ".ipynb":
        return "\n\n".join(map(_cell, json.loads(text)["cells"]))
    return text if path.suffix == ".md" else f"{title}````{path.suffix[1:]}\n{text}````\n"


def _cell(cell: dict) -> str:
    """A notebook's cell, with the output that is stored in it."""
    if cell["cell_type"] == "markdown":
        return "".join(cell["source"])
    parts = [f"```python\n{''.join(cell['source'])}\n```"]
    for output in cell["outputs"]:
        forms = output.get("data") or {"text/plain": output["text"]}
        if "image/png" in forms:
            parts.append(f"![The plot](data:image/png;base64,{forms['image/png'].strip()})")
        elif "text/html" in forms:
            parts.append("".join(forms["text/html"]).replace(' border="1" class="dataframe"', ""))
        else:
            parts.append(f"```text\n{''.join(forms['text/plain']).rstrip()}\n```")
    return "\n\n".join(parts)
