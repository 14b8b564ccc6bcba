"""Makes the benchmark's workbooks: workbooks.py large SAMPLE FOLDER, or workbooks.py revisions SAMPLE FOLDER COUNT."""

import sys
from pathlib import Path

from openpyxl import Workbook, load_workbook
from openpyxl.worksheet.worksheet import Worksheet

SECTIONS = 500
# 280 piers in each storey, where the sample has 28.
ROOMS = (13, 9)
ROOM = (3.6, 5.0)
WEAK_GRIDS = [(3, 2), (10, 8), (29, 28)]


def forces(number: int) -> tuple[float, float]:
    """A section's axial force in kN and moment in kN·m. Every section stays elastic and passes."""
    return 150.0 + number / 4, 1.0 + number / 250


def sections(path: Path) -> None:
    book = Workbook()
    project = book.worksheets[0]
    project.title = "Project"
    project.append(["Item", "Value"])
    project.append(["Language", "en"])
    materials = book.create_sheet("Materials")
    materials.append(["ID", "Type", "Strength", "Mortar"])
    materials.append(["M", "dressed stone", 250, 50])
    rows = book.create_sheet("Sections")
    rows.append(["ID", "Material", "Length", "Thickness", "Height", "N", "M out"])
    for number in range(SECTIONS):
        rows.append([f"S{number}", "M", 100, 30, 3, *forces(number)])
    book.save(path)


def refill(sheet: Worksheet, rows: list[dict[str, object]]) -> None:
    names = [str(cell.value).split(" (")[0] for cell in sheet[1]]
    for number in range(2, max(sheet.max_row, len(rows) + 1) + 1):
        row = rows[number - 2] if number - 2 < len(rows) else {}
        for column, name in enumerate(names, start=1):
            sheet.cell(number, column).value = row.get(name)  # type: ignore[assignment]


def corners(*figures: float) -> dict[str, object]:
    return dict(zip(("X1", "Y1", "X2", "Y2"), (round(figure, 3) for figure in figures)))


def grid(sample: Path, path: Path, rooms: tuple[int, int], is_weak: bool = False) -> None:
    """The sample's storeys and details on a grid of rooms, each with a door in every side.

    At these sizes it is too long for one block, and fails only the two rules of length. A weak one has thin walls
    with wide windows, on narrow footings, and fails in many places.
    """
    (across, deep), (width, depth) = rooms, ROOM
    block: dict[str, object] = {"Thickness": 20 if is_weak else 30, "Material": "BL"}
    walls = [{"ID": f"X{j}", **corners(0, j * depth, across * width, j * depth), **block} for j in range(deep + 1)]
    walls += [{"ID": f"Y{i}", **corners(i * width, 0, i * width, deep * depth), **block} for i in range(across + 1)]
    sides = [(f"X{j}", (i + 0.5) * width) for j in range(deep + 1) for i in range(across)]
    sides += [(f"Y{i}", (j + 0.5) * depth) for i in range(across + 1) for j in range(deep)]
    span, height, sill = (1.4, 1.2, 1.0) if is_weak else (0.9, 2.2, 0.0)
    hole: dict[str, object] = {"Width": span, "Height": height, "Sill": sill}
    slab: dict[str, object] = {"Span": "two-way", "Thickness": 14}
    floors: dict[str, dict[str, object]] = {
        "S": {"To storey": "F2", "Use": "residential", **slab},
        "R": {"From storey": "F3", "Use": "roof", **slab},
    }
    slabs = [
        {"ID": f"{kind}{i}-{j}", **corners(i * width, j * depth, (i + 1) * width, (j + 1) * depth), **floor}
        for kind, floor in floors.items()
        for i in range(across)
        for j in range(deep)
    ]
    book = load_workbook(sample)
    book["Project"].append(["Climate", "humid"])
    refill(book["Walls"], walls)
    refill(book["Openings"], [{"Wall": wall, "Position": round(at - span / 2, 3), **hole} for wall, at in sides])
    refill(book["Slabs"], slabs)
    footing = {"ID": "F", "Type": "cyclopean concrete", "Width": 150, "Thickness": 120, "Founding depth": 1.2}
    refill(book["Strip footings"], [{**footing, "Width": 100} if is_weak else footing])
    book.save(path)


def bare(sample: Path, path: Path) -> None:
    """The sample with its plan alone."""
    book = load_workbook(sample)
    for name in ("Ring beams", "Tie columns", "Lintels", "Strip footings"):
        refill(book[name], [])
    book.save(path)


def revisions(sample: Path, folder: Path, count: int) -> None:
    book = load_workbook(sample)
    altitude = next(row[1].coordinate for row in book["Project"].iter_rows() if "Altitude" in str(row[0].value))
    for number in range(count):
        book["Project"][altitude] = 600 + number
        book.save(folder / f"revision-{number}.xlsx")


if __name__ == "__main__":
    source, target = Path(sys.argv[2]), Path(sys.argv[3])
    if sys.argv[1] == "large":
        sections(target / "sections.xlsx")
        grid(source, target / "tenfold.xlsx", ROOMS)
        for rooms in WEAK_GRIDS:
            grid(source, target / "weak-{}x{}.xlsx".format(*rooms), rooms, is_weak=True)
        bare(source, target / "bare.xlsx")
    else:
        revisions(source, target, int(sys.argv[4]))
