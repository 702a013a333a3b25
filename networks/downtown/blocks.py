"""Write downtown.poly.xml: four houses on each block between the streets, but for a few squares."""

from itertools import product
from pathlib import Path

BLOCKS = 6  # along each side
BLOCK = 160  # metres from one street's middle to the next
SETBACK = 14  # from a street's middle to the houses
ALLEY = 12  # between the houses of a block
SQUARES = {(1, 4), (3, 2), (4, 2)}  # blocks without houses

side = (BLOCK - 2 * SETBACK - ALLEY) // 2
lines = []
for column, row, east, north in product(range(BLOCKS), range(BLOCKS), (0, 1), (0, 1)):
    if (column, row) not in SQUARES:
        x = column * BLOCK + SETBACK + east * (side + ALLEY)
        y = row * BLOCK + SETBACK + north * (side + ALLEY)
        corners = [(x, y), (x + side, y), (x + side, y + side), (x, y + side), (x, y)]
        shape = " ".join(f"{x},{y}" for x, y in corners)
        lines.append(
            f'    <poly id="house{len(lines)}" type="building" color="200,190,180" fill="1" '
            f'layer="-1" shape="{shape}"/>\n'
        )
text = f"<!-- Written by blocks.py. -->\n<additional>\n{''.join(lines)}</additional>\n"
Path(__file__).with_name("downtown.poly.xml").write_text(text, encoding="utf-8", newline="\n")
