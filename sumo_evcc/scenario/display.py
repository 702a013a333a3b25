"""How a scenario shows in a notebook."""

from collections.abc import Iterable, Sequence
from html import escape

from sumo_evcc.scenario.sections.fields import Section


def settings_html(scenario: Section) -> str:
    """A table of the settings that were given. Those left to their defaults are folded away."""
    given: list[tuple[str, object]] = []
    defaults: list[tuple[str, object]] = []
    for name, values in scenario.as_used().items():
        if not isinstance(section := getattr(scenario, name), Section):
            given.append((name, values))
            continue
        for key, value in values.items():
            (given if section.given(key) else defaults).append((f"{name}.{key}", value))
    folded = f"<summary>{len(defaults)} more at their defaults</summary>{html_table(defaults)}"
    return html_box("Scenario", html_table(given), f"<details>{folded}</details>")


def html_table(rows: Iterable[Sequence[object]]) -> str:
    """A table of these rows, in which every cell is shown as text."""
    cell = '<td style="text-align: left; white-space: pre-wrap">{}</td>'.format
    lines = ("".join(cell(escape(_text(value))) for value in row) for row in rows)
    return f"<table>{''.join(f'<tr>{line}</tr>' for line in lines)}</table>"


def html_box(title: str, *parts: str) -> str:
    """HTML parts under a title. The classes keep Jupyter from taking a `$` for a formula."""
    head = f"<strong>{escape(title)}</strong>"
    return f'<div class="tex2jax_ignore mathjax_ignore">{head}{"".join(parts)}</div>'


def _text(value: object) -> str:
    if isinstance(value, dict):
        return f"{{ {', '.join(f'{key} = {_text(item)}' for key, item in value.items())} }}"
    if isinstance(value, tuple):
        return ", ".join(map(_text, value)) or "none"
    if isinstance(value, bool):
        return str(value).lower()
    return f"{value:.13g}" if isinstance(value, float) else str(value)
