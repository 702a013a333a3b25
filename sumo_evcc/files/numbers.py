"""Numbers with a decimal point or comma, and with or without marks between thousands."""

import re
from collections.abc import Iterable

_GROUP = "[ '’\xa0\u202f\u2009\udca0]"
_FORMS = {
    mark: re.compile(
        rf"[-+]?(?:\d*|[1-9]\d{{0,2}}(?:(?:[{other}]|{_GROUP})\d{{3}})+)"
        rf"(?:[{mark}]\d*)?(?:[eE][-+]?\d+)?"
    )
    for mark, other in (".,", ",.")
}


def readings(cell: str) -> dict[str, float]:
    """The cell's value for each decimal mark under which it is a number. `1,250` has two."""
    cell = cell.replace("−", "-")
    return {
        mark: float(re.sub(rf"[^-+\deE{mark}]", "", cell).replace(",", "."))
        for mark, form in _FORMS.items()
        if form.fullmatch(cell) and re.match(r"[-+]?[.,]?\d", cell)
    }


def decimal_mark(cells: Iterable[str], delimiter: str) -> str | None:
    """The decimal mark of a table with these numbers, or None if they leave it open."""
    shown: set[str] = set()
    in_doubt: set[str] = set()
    whole = False
    for cell in cells:
        values = readings(cell)
        if len(values) == 1:
            shown.update(values)
        elif len(set(values.values())) == 2:
            in_doubt.add("," if "," in cell else ".")
        elif values:
            whole = True
    if shown:
        return shown.pop() if len(shown) == 1 else None
    if delimiter == ",":
        return None if "," in in_doubt else "."
    # Where every number has three decimals, they were printed so.
    return in_doubt.pop() if len(in_doubt) == 1 and not whole else None
