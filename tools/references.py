"""Bring the reference pages up to date with the code: python tools/references.py

In docs/reference/, the text between `<!-- generated: WHAT -->` and `<!-- end -->` is replaced.
WHAT is `commands`, `keys`, or `python` followed by names from `sumo_evcc`, where `Result.*` stands
for all of its public members. The text outside these marks is written by hand.
"""

import inspect
import re
import textwrap
from collections.abc import Iterable, Iterator
from operator import attrgetter
from pathlib import Path
from typing import Any

import typer

import sumo_evcc
from sumo_evcc.cli.app import app
from sumo_evcc.cli.flags import SharedFlags
from sumo_evcc.scenario import template
from sumo_evcc.scenario.sections.fields import Section

FOLDER = Path(__file__).parents[1] / "docs/reference"
PRIVATE = "for the package's own use"  # a member whose docstring says this is left out

_GENERATED = re.compile(r"(<!-- generated: (.*?) -->\n).*?(<!-- end -->)", re.DOTALL)


def updated(page: str) -> str:
    """The page's text, with each generated part made anew."""

    def part(marks: re.Match[str]) -> str:
        kind, *names = marks[2].split()
        blocks = {"commands": commands, "keys": keys, "python": python}[kind](*names)
        return f"{marks[1]}\n" + "\n\n".join(filter(None, blocks)) + f"\n\n{marks[3]}"

    return _GENERATED.sub(part, page)


def commands() -> Iterator[str]:
    """Each command with its own flags, and then the flags that several share."""
    everything = typer.main.get_command(app).commands
    names = inspect.signature(SharedFlags).parameters
    shared = {it.name: _flag(it) for it in everything["run"].params if it.name in names}
    jobs = [(f"[`{name}`](#{name})", it.help.split("\n\n")[0]) for name, it in everything.items()]
    yield _table(("command", "what it does"), jobs)
    for name, command in everything.items():
        flags = {flag.name: _flag(flag) for flag in command.params}
        takes_shared = "settings" in flags
        arguments = [it.metavar for it in command.params if it.param_type_name == "argument"]
        yield f"## {name}"
        yield f"```sh\n{' '.join(['sumo-evcc', name, *arguments])} [FLAGS]\n```"
        yield inspect.cleandoc(command.help)
        rows = [row for key, row in flags.items() if not (takes_shared and shared.get(key) == row)]
        yield _table(("argument or flag", "meaning"), rows)
        if takes_shared:
            missing = " and ".join(row[0] for key, row in shared.items() if key not in flags)
            yield f"It takes the [shared flags](#shared-flags){missing and ', except ' + missing}."
    yield "## Shared flags"
    yield _table(("flag", "meaning"), shared.values())


def _flag(parameter: Any) -> tuple[str, str]:
    spellings = [] if parameter.param_type_name == "argument" else [", ".join(parameter.opts)]
    usage = " ".join(filter(None, [*spellings, parameter.metavar]))
    has_default = parameter.default is not None and parameter.default is not False
    default = f" Default: `{parameter.default}`." if has_default else ""
    return f"`{usage}`", _text(parameter.help or "") + default


def keys() -> Iterator[str]:
    """Each section of a scenario, with a row for each of its keys."""
    fields = sumo_evcc.Scenario.model_fields
    sections = {name: it for name, it in fields.items() if isinstance(it.default, Section)}
    titles = ("key", "default", "meaning")
    yield _table(titles, (_key(name, it) for name, it in fields.items() if name not in sections))
    for name, section in sections.items():
        yield f"## {name}"
        yield _text(inspect.getdoc(section.annotation))
        yield _table(titles, _keys_of(name, section.annotation))


def _keys_of(prefix: str, section: type[Section]) -> Iterator[tuple[str, str, str]]:
    for name, field in section.model_fields.items():
        yield _key(f"{prefix}.{name}", field)
        for inner, is_named in _sections_in(field.annotation):
            yield from _keys_of(f"{prefix}.{name}{'.NAME' * is_named}", inner)


def _sections_in(annotation: Any, is_named: bool = False) -> Iterator[tuple[type[Section], bool]]:
    """The sections within a key's type, and whether the user gives each of them a name."""
    if isinstance(annotation, type) and issubclass(annotation, Section):
        yield annotation, is_named
    for inner in getattr(annotation, "__args__", ()):
        yield from _sections_in(inner, is_named or getattr(annotation, "__origin__", 0) is dict)


def _key(name: str, field: Any) -> tuple[str, str, str]:
    default = "required" if field.is_required() else ""
    if not field.is_required() and field.default is not None:
        default = f"`{template.toml_text(field.default)}`"
    return f"`{name}`", default, _text(field.description)


def python(*names: str) -> Iterator[str]:
    """The signature and the docstring of each name."""
    for name in names:
        owner = attrgetter(name.removesuffix(".*"))(sumo_evcc)
        if name.endswith(".*"):
            yield from python(*(name[:-1] + member for member in _public_members(owner)))
            continue
        yield f"{'####' if '.' in name.removeprefix('gym.') else '###'} {name}"
        is_function = inspect.isfunction(owner) or inspect.ismethod(owner)
        if is_function or name in ("Overlay", "gym.OffloadingEnv"):  # they take plain arguments
            yield f"```python\n{_signature(name, owner)}\n```"
        yield from _docstring(inspect.getdoc(owner))


def _public_members(owner: type) -> Iterator[str]:
    """The names of a class's methods and properties. Its docstring has its plain attributes."""
    for name, member in vars(owner).items():
        is_public = hasattr(member, "__get__") and not name.startswith("_")
        if is_public and PRIVATE not in " ".join(inspect.getdoc(getattr(owner, name)).split()):
            yield name


def _signature(name: str, function: Any) -> str:
    parameters = inspect.signature(function).parameters.values()
    bare = [it.replace(annotation=it.empty) for it in parameters if it.name != "self"]
    text = name + str(inspect.Signature(bare)).replace("'", '"')
    return textwrap.fill(text, 76, subsequent_indent=" " * (len(name) + 1))


def _docstring(text: str) -> Iterator[str]:
    """Markdown for a docstring whose sections, such as "Args:", are in Google's style."""
    for paragraph in text.split("\n\n"):
        title, _, body = paragraph.partition(":\n")
        if title in ("Args", "Attributes"):
            entries = (entry.split(":", 1) for entry in re.split(r"\n {4}(?! )", f"\n{body}")[1:])
            rows = ((re.sub(r"[\w*]+", r"`\g<0>`", name), _text(said)) for name, said in entries)
            yield _table(({"Args": "argument", "Attributes": "attribute"}[title], "meaning"), rows)
        elif title in ("Returns", "Raises"):
            yield f"**{title}:** {_text(body.strip())}"
        else:
            yield paragraph if paragraph.startswith("    ") else _text(paragraph)


def _text(text: str) -> str:
    """Plain text as Markdown. What stands between backticks is Markdown already."""
    parts = re.split(r"(`[^`]*`)", text)
    parts[::2] = (part.replace("<", "&lt;").replace("*", r"\*") for part in parts[::2])
    return "".join(parts)


def _table(titles: tuple[str, ...], rows: Iterable[tuple[str, ...]]) -> str:
    cells = [[" ".join(cell.split()).replace("|", r"\|") for cell in row] for row in rows]
    lines = [titles, ["---"] * len(titles), *cells] if cells else []
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


if __name__ == "__main__":
    for path in sorted(FOLDER.glob("*.md")):
        if (new := updated(old := path.read_text(encoding="utf-8"))) != old:
            path.write_text(new, encoding="utf-8")
            print(f"Updated {path}")
