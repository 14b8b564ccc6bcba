"""Measures jidar beside LibreOffice and efficalc, in one run, on Debian: python3 benches/compare.py [PATH-TO-JIDAR]

It installs both peers, and builds jidar unless a binary is given.
"""

import os
import shutil
import signal
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
SAMPLE = ROOT / "samples" / "block-building.xlsx"
RUNS = 5
SAVES = 100
# jidar's exit status for a building that fails, with its outputs written.
FAILS = 1

Command = list[str | Path]


@dataclass
class Cost:
    seconds: float
    megabytes: float


def install(work: Path) -> Path:
    """Returns a Python that has the peers' packages."""
    if shutil.which("soffice") is None:
        apt = ["apt-get"] if os.geteuid() == 0 else ["sudo", "apt-get"]
        subprocess.run([*apt, "update"], check=True)
        subprocess.run([*apt, "install", "-y", "--no-install-recommends", "libreoffice-calc"], check=True)
    subprocess.run([sys.executable, "-m", "venv", work / "peers"], check=True)
    python = work / "peers" / "bin" / "python"
    subprocess.run([python, "-m", "pip", "install", "--quiet", "efficalc", "openpyxl"], check=True)
    return python


def build() -> Path:
    subprocess.run(["cargo", "build", "--release"], cwd=ROOT, check=True)
    return Path(os.environ.get("CARGO_TARGET_DIR", ROOT / "target")) / "release" / "jidar"


def once(command: Command, expected: int) -> Cost:
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) != expected:
        sys.exit(f"{command} did not exit with {expected}")
    return Cost(time.perf_counter() - start, usage.ru_maxrss / 1024)


def measure(name: str, command: Command, expected: int = 0, runs: int = RUNS) -> Cost:
    """The median time and the peak memory, after one run to warm up. With no `runs`, those of that one."""
    costs = [once(command, expected) for _ in range(runs + 1)][-max(runs, 1) :]
    cost = Cost(statistics.median(one.seconds for one in costs), max(one.megabytes for one in costs))
    print(f"| {name} | {cost.seconds:.2f} s | {cost.megabytes:.0f} MB |", flush=True)
    return cost


def memory_while_watching(jidar: Path, work: Path, python: Path) -> list[float]:
    """The resident memory after each save, in MB. Each save changes the workbook, by a rename."""
    watched = work / "watched.xlsx"
    subprocess.run([python, HERE / "workbooks.py", "revisions", SAMPLE, work, str(SAVES)], check=True)
    shutil.copy(SAMPLE, watched)
    megabytes = []
    with subprocess.Popen([jidar, "report", "--watch", watched], stdout=subprocess.PIPE, text=True) as process:
        assert process.stdout is not None
        for save in range(SAVES):
            next(line for line in process.stdout if "watched.pdf" in line)
            pages = int(Path(f"/proc/{process.pid}/statm").read_text().split()[1])
            megabytes.append(pages * os.sysconf("SC_PAGE_SIZE") / 2**20)
            (work / f"revision-{save}.xlsx").replace(watched)
        process.send_signal(signal.SIGTERM)
    return megabytes


def compare(jidar: Path, work: Path) -> None:
    python = install(work)
    subprocess.run([python, HERE / "workbooks.py", "large", SAMPLE, work], check=True)
    report: Command = [jidar, "report", "-o", work]
    profile = f"-env:UserInstallation={(work / 'office').as_uri()}"
    to_pdf: Command = ["soffice", profile, "--headless", "--convert-to", "pdf", "--outdir", work / "printed"]

    print("| work | time | peak memory |\n|---|---|---|")
    sample = measure("`report`, four-storey sample", [*report, SAMPLE])
    office = measure("LibreOffice prints its checked workbook", [*to_pdf, work / "block-building.checked.xlsx"])
    sections = measure("`report --detail full`, 500 sections", [*report, "--detail", "full", work / "sections.xlsx"])
    peer = measure("efficalc, the same sections", [python, HERE / "efficalc_sections.py", work / "sections.html"])
    large = measure("`report`, ten times the piers", [*report, work / "tenfold.xlsx"], FAILS)
    measure("`check`, four-storey sample", [jidar, "check", SAMPLE])
    measure("`report` with remedies, failing sample", [*report, ROOT / "samples" / "failing.xlsx"], FAILS)
    measure("`drawings`, four-storey sample", [jidar, "drawings", "-o", work, SAMPLE])
    measure("`size`, four-storey sample", [jidar, "size", SAMPLE, "-o", work / "sized.xlsx"])
    for name, book in (("four-storey sample", SAMPLE), ("its plan alone", work / "bare.xlsx")):
        measure(f"`design`, {name}", [jidar, "design", book, "-o", work / "designed.xlsx"])
    for rooms, runs in (("3x2", RUNS), ("10x8", RUNS), ("29x28", 0)):
        book = work / f"weak-{rooms}.xlsx"
        measure(f"`check --no-remedies`, {rooms} rooms", [jidar, "check", "--no-remedies", book], FAILS, runs)
        measure(f"`check`, {rooms} rooms", [jidar, "check", book], FAILS, runs)
        measure(f"`report`, {rooms} rooms", [*report, book], FAILS, runs)
    print(f"\nLibreOffice takes {office.seconds / sample.seconds:.1f} times as long as jidar.")
    print(f"efficalc takes {peer.seconds / sections.seconds:.1f} times as long as jidar.")
    print(f"Ten times the piers take {large.seconds / sample.seconds:.1f} times as long.")
    watching = memory_while_watching(jidar, work, python)
    early, late = max(watching[10:20]), max(watching[-10:])
    print(f"Watching holds {early:.0f} MB at saves 11 to 20, and {late:.0f} MB at the last ten of {SAVES}.")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        compare(Path(sys.argv[1]).resolve() if len(sys.argv) > 1 else build(), Path(folder))
