"""The table of a comparison of policies, for the terminal and for LaTeX."""

import re
import unicodedata
from itertools import groupby
from pathlib import Path, PurePath

import pandas as pd
from rich.text import Text

from sumo_evcc.report import terminal
from sumo_evcc.report.labels import UNKNOWN, interval, number
from sumo_evcc.scenario import names_code

_BETA = "BETA"
_ENOUGH_SEEDS = 5
_LATEX_HEAD = r"""% Violation ratios with 95% intervals. The difference is paired by seed.
% It needs no package. Use it as in: \begin{table} \centering \input{policies} \end{table}
% In a paper with two columns, use table* in place of table.
"""
_ACCENTS = dict(
    zip(
        "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327",
        "`'^~=u.\"rHvc",
        strict=True,
    )
)
_LETTERS = {"ß": r"\ss", "æ": r"\ae", "Æ": r"\AE", "ø": r"\o", "Ø": r"\O", "ł": r"\l", "Ł": r"\L"}
_SMALL_GREEK = "αβγδεζηθικλμνξπρστυφχψω"  # those that LaTeX has a command for
_CAPITAL_GREEK = "ΓΔΘΛΞΠΣΥΦΨΩ"


def with_short_names(table: pd.DataFrame) -> pd.DataFrame:
    """The table for a reader: a policy loses its file or folder, unless that tells two apart."""
    names = table["policy"].unique()
    for shortened in (lambda name: name.rpartition(":")[2], lambda name: PurePath(name).name, str):
        short = {name: shortened(name) if names_code(name) else name for name in names}
        if len({*short.values(), _BETA}) > len(short):
            break
    return table.replace({"policy": short | {"beta": _BETA}})


def for_terminal(table: pd.DataFrame, warnings: list[str], folder: Path) -> terminal.Lines:
    """What `sumo-evcc compare` prints of `policies.csv`."""
    seeds = int(table["seeds"].max())
    yield Text(f"Share of deadlines missed, over {seeds} seed{'s' * (seeds != 1)}", "bold")
    # Each setting gets a table of its own, and the costs are left out, so that it fits 80 columns.
    header, rows = _cells(table.assign(replicas=0, airtime=0))
    keys = header[: len(rows[0][0]) - 1]
    for values, group in groupby(rows[: terminal.MOST_ROWS], lambda row: row[0][:-1]):
        gap, listed = terminal.listing(header[len(keys) :], [[n[-1], *cells] for n, cells in group])
        setting = ", ".join(map("{} = {}".format, keys, values))
        yield from terminal.listing([], [[setting]]) if keys else [gap]
        yield listed
    if len(rows) > terminal.MOST_ROWS:
        yield f"and {len(rows) - terminal.MOST_ROWS:,} more rows"
    yield ""
    yield "A policy is clearly better than BETA if the whole interval of its difference is below 0."
    if seeds == 1:
        yield "These intervals leave out how seeds differ. Give --seeds to include that."
    elif seeds < _ENOUGH_SEEDS:
        yield f"So few seeds give wide intervals. Try --seeds {_ENOUGH_SEEDS}."
    yield from terminal.warnings({"warnings": warnings}, most=3)
    yield Text(f"Saved: {folder / 'policies'}.csv, .pdf and .tex", no_wrap=True)


def as_latex(table: pd.DataFrame) -> str:
    """A `tabular` in plain ASCII, which compiles with no package whatever the names are."""
    header, rows = _cells(table)
    keys, titles = header[: len(rows[0][0]) - 1], header[len(rows[0][0]) - 1 :]

    def line(cells: list[str]) -> str:
        return " & ".join(cells) + r" \\"

    def figure(text: str) -> str:
        text = f"[{text.replace(' to ', ', ')}]" if " to " in text else text
        return "--" if text == UNKNOWN else text and "$" + text.replace("%", r"\%") + "$"

    # It has to fit the 12 cm of a plain article, so the type is small and each setting gets a row.
    lines = [
        r"{\footnotesize\setlength{\tabcolsep}{2.5pt}%",
        rf"\begin{{tabular}}{{@{{}}l{'r' * (len(titles) - 1)}@{{}}}}",
        r"\hline",
        line([_latex(title.replace("Minus ", "vs. ")) for title in titles]),
    ]
    for values, group in groupby(rows, lambda row: row[0][:-1]):
        lines.append(r"\hline")
        if setting := _latex(", ".join(map("{} = {}".format, keys, values))):
            lines.append(line([rf"\multicolumn{{{len(titles)}}}{{@{{}}l}}{{\itshape {setting}}}"]))
        lines += [line([_latex(names[-1]), *map(figure, figures)]) for names, figures in group]
    return _LATEX_HEAD + "\n".join([*lines, r"\hline", r"\end{tabular}}"]) + "\n"


def _cells(table: pd.DataFrame) -> tuple[list[str], list[tuple[list[str], list[str]]]]:
    """The header, and each row's names and figures. A cost that no row has is left out."""
    keys = list(table.columns[: table.columns.get_loc("policy")])
    forms = {"replicas": ".2f", "airtime": ".1%"}
    costs = [name for name in forms if table[name].fillna(0).any()]
    rows = []
    for row in with_short_names(table).to_dict("records"):
        names = [f"{row[key]:g}" if isinstance(row[key], float) else str(row[key]) for key in keys]
        ends = row["difference_low"], row["difference_high"]
        paired = [number(row["difference"], "+z.3f"), interval(ends, "+z.3f")]
        figures = [
            number(row["measured"]),
            interval((row["low"], row["high"])),
            *(["", ""] if row["policy"] == _BETA else paired),
            *(number(row[name], forms[name]) for name in costs),
        ]
        rows.append(([*names, row["policy"]], figures))
    titles = ["Policy", "Missed", "95%", "Minus BETA", "95%", *map(str.capitalize, costs)]
    return [*keys, *titles], rows


def _latex(text: str) -> str:
    """The text as LaTeX shows it. After a line break, only braces keep a `[` or a `*` as text."""
    spelt = "".join(map(_latex_character, unicodedata.normalize("NFC", text)))
    spelt = re.sub("-(?=-)", "-{}", spelt)
    return f"{{{spelt}}}" if spelt.lstrip().startswith(("[", "*")) else spelt


def _latex_character(char: str) -> str:
    """A character that LaTeX's standard fonts lack stands as its Unicode number."""
    if char in "#%&_":
        return f"\\{char}"
    if char in '\\{}$^~"<>|`':  # only the typewriter font has them all
        return rf"\texttt{{\char{ord(char)}}}"
    if " " <= char <= "~":
        return char
    if char in _LETTERS:
        return f"{{{_LETTERS[char]}}}"
    if char in _SMALL_GREEK + _CAPITAL_GREEK:
        name = unicodedata.name(char).split()[-1].lower().replace("lamda", "lambda")
        return f"$\\{name if char.islower() else name.capitalize()}$"
    base, *marks = list(unicodedata.normalize("NFD", char))
    if base.isascii() and base.isalpha() and len(marks) == 1 and marks[0] in _ACCENTS:
        return f"\\{_ACCENTS[marks[0]]}{{{base}}}"
    return f"(U+{ord(char):04X})"
