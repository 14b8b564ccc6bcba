"""Makes the benchmark's workbooks: workbooks.py large SAMPLE FOLDER, or workbooks.py revisions SAMPLE FOLDER COUNT."""

import sys
from pathlib import Path

from openpyxl import Workbook, load_workbook
from openpyxl.worksheet.worksheet import Worksheet

SECTIONS = 500
COPIES = 10
# The sample is 18 m long; its copies stand in a row, 2 m apart.
PITCH = 20.0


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


def repeat_rows(sheet: Worksheet) -> None:
    header, *rows = sheet.iter_rows(values_only=True)
    filled = [row for row in rows if any(cell is not None for cell in row)]
    sheet.delete_rows(2, sheet.max_row)
    for copy in range(COPIES):
        for row in filled:
            sheet.append([copied(str(name), cell, copy) for name, cell in zip(header, row)])


def copied(column: str, cell: object, copy: int) -> object:
    if column in ("ID", "Wall"):
        return f"{cell}-{copy}"
    if column.startswith(("X1", "X2")) and isinstance(cell, (int, float)):
        return cell + PITCH * copy
    return cell


def tenfold(sample: Path, path: Path) -> None:
    book = load_workbook(sample)
    for name in ("Walls", "Openings", "Slabs"):
        repeat_rows(book[name])
    # One footing serves every wall, in place of the row that names one.
    book["Strip footings"].delete_rows(3)
    book["Strip footings"]["D2"], book["Strip footings"]["E2"] = 130, 100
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
        tenfold(source, target / "tenfold.xlsx")
    else:
        revisions(source, target, int(sys.argv[4]))
