"""Times `jidar import`, with no flags, on drawings of growing size: python3 benches/drawings.py [PATH-TO-JIDAR]"""

import cmath
import sys
import tempfile
from collections.abc import Iterator
from itertools import product
from pathlib import Path

from compare import build, measure

# Rooms along each side: about 0.5, 5 and 20 MB.
SIDES = (16, 51, 102)
# In millimetres.
BAY, WALL, DOOR = 4000, 250, 900
TURN = cmath.rect(1, 0.5)


def point(code: int, at: complex) -> str:
    turned = at * TURN
    return f"{code}\n{turned.real:.6f}\n{code + 10}\n{turned.imag:.6f}\n{code + 20}\n0.0\n"


def line(layer: str, start: complex, end: complex) -> str:
    return f"0\nLINE\n8\n{layer}\n{point(10, start)}{point(11, end)}"


def bay(start: complex, way: complex) -> Iterator[str]:
    """A wall from one junction to the next, as loose lines, with a door."""
    half, jambs = WALL / 2, (1000, 1000 + DOOR)
    for side in (half * 1j, -half * 1j):
        yield line("WALLS", start + way * (side - half), start + way * (side + jambs[0]))
        yield line("WALLS", start + way * (side + jambs[1]), start + way * (side + BAY + half))
    for jamb in jambs:
        yield line("WALLS", start + way * (jamb - half * 1j), start + way * (jamb + half * 1j))
    hinge, angle = start + way * (jambs[0] + half * 1j), cmath.phase(way * TURN) * 180 / cmath.pi
    yield line("DOORS", hinge, hinge + way * DOOR * 1j)
    yield f"0\nARC\n8\nDOORS\n{point(10, hinge)}40\n{DOOR}\n50\n{angle}\n51\n{angle + 90}\n"


def entities(side: int) -> Iterator[str]:
    for along, across in product(range(side), range(side + 1)):
        yield from bay(complex(along, across) * BAY, 1)
        yield from bay(complex(across, along) * BAY, 1j)
    for x, y in product(range(side), repeat=2):
        table = [complex(x, y) * BAY + corner for corner in (2000 + 2000j, 3200 + 2000j, 3200 + 2600j, 2000 + 2600j)]
        yield from (line("0", table[corner - 1], table[corner]) for corner in range(4))


def run(jidar: Path, work: Path) -> None:
    print("| drawing | time | peak memory |\n|---|---|---|")
    for side in SIDES:
        plan = work / f"{side}.dxf"
        with plan.open("w") as file:
            file.writelines(["0\nSECTION\n2\nENTITIES\n"])
            file.writelines(entities(side))
            file.writelines(["0\nENDSEC\n0\nEOF\n"])
        count = sum(1 for _ in entities(side))
        measure(f"{plan.stat().st_size / 1e6:.1f} MB, {count} entities", [jidar, "import", plan, "--force"])


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        run(Path(sys.argv[1]).resolve() if len(sys.argv) > 1 else build(), Path(folder))
