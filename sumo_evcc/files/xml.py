"""XML as a stream of tags, in constant memory."""

from collections.abc import Iterator
from pathlib import Path
from xml.parsers import expat

from sumo_evcc.core import limits
from sumo_evcc.core.errors import InputError
from sumo_evcc.files import text
from sumo_evcc.files.unpack import CutShortError

Tag = tuple[str, dict[str, str] | None, int]  # name, attributes (None for an end tag), line
TEXT = "#text"
SUMO_TRUE = ("true", "t", "yes", "on", "1", "x")  # all that SUMO reads as true, in lower case


def tags(path: Path, encoding: str | None = None, *, with_text: bool = False) -> Iterator[Tag]:
    """Every start and end tag. Those before a fault are delivered before it is raised.

    `with_text` adds the text between the tags, in pieces, as tags `TEXT` with an attribute `text`.
    """
    parser = expat.ParserCreate("utf-8")
    found: list[Tag] = []
    depth = fed = 0

    def refusal(cause: str) -> InputError:
        return InputError(f"{path}, line {parser.CurrentLineNumber}: {cause}")

    def start(name: str, attributes: dict[str, str]) -> None:
        nonlocal depth
        depth += 1
        if depth > limits.XML_DEPTH:
            raise refusal(f"tags nest past the limit of {limits.XML_DEPTH}. Are end tags missing?")
        found.append((name, attributes, parser.CurrentLineNumber))

    def end(name: str) -> None:
        nonlocal depth
        depth -= 1
        found.append((name, None, 0))

    def declared(name: str, value: str | None) -> None:
        if value and (len(value) > limits.XML_ENTITY or "&" in value):
            raise refusal(
                f'"{name:.60}" expands past the limit: {limits.XML_ENTITY} characters, and no '
                "entity within an entity. Write its text out where it is used."
            )

    parser.StartElementHandler, parser.EndElementHandler = start, end
    if with_text:
        parser.CharacterDataHandler = lambda piece: found.append((TEXT, {"text": piece}, 0))
    parser.EntityDeclHandler = lambda name, _, value, *rest: declared(name, value)
    parser.AttlistDeclHandler = lambda _, name, kind, default, required: declared(name, default)
    for chunk in text.chunks(path, encoding):
        data = chunk.encode("utf-8", "surrogateescape")
        fed += len(data)
        try:
            parser.Parse(data)
        except expat.ExpatError as error:
            yield from found
            cause = expat.ErrorString(error.code)
            raise refusal(f"{cause}. Mend the XML, and save it as UTF-8.") from None
        if fed - parser.CurrentByteIndex > limits.XML_TAG:
            raise refusal(f"a tag is past the limit of {limits.XML_TAG:,} bytes. Is it closed?")
        yield from found
        found.clear()
    try:
        parser.Parse(b"", True)
    except expat.ExpatError as error:
        yield from found
        raise CutShortError(f"{path} is cut short: its XML stops at line {error.lineno}.") from None
    yield from found
