"""Writes as HTML, with efficalc, the steps that jidar's book works for the benchmark's sections."""

import sys
from pathlib import Path

from efficalc import Calculation, Comparison, Heading, Input, maximum, minimum
from efficalc.report_builder import ReportBuilder
from workbooks import SECTIONS, forces


def section(number: int) -> None:
    force, moment = forces(number)
    Heading(f"S{number}: slenderness")
    height, t, restraint = Input("H", 3.0, "m"), Input("t", 0.3, "m"), Input("k", 1.0)
    free = Calculation("H_0", restraint * height, "m")
    slenderness = Calculation(r"\lambda", free / t)
    basic = Input(r"\sigma_0", 1300.0, "kN/m^2")
    Comparison(slenderness, "<=", Input(r"\lambda_{max}", 18.0))

    Heading(f"S{number}: compression")
    b, n, m = Input("b", 1.0, "m"), Input("N", force, "kN"), Input("M_t", moment, "kN m")
    area = Calculation("A", b * t, "m^2")
    mean = Calculation(r"\sigma_m", n / area, "kN/m^2")
    bending = Calculation(r"\sigma_M", 6 * m / (area * t), "kN/m^2")
    Comparison(bending, "<", mean)
    centre = Calculation(r"\sigma_c", mean, "kN/m^2")
    edge = Calculation(r"\sigma_1", mean + bending, "kN/m^2")
    far = Calculation(r"\sigma_2", mean - bending, "kN/m^2")
    eta = Calculation(r"\eta", minimum(maximum(2 * edge / (3 * far), 1), 1.5))
    Comparison(slenderness, "<=", 10)
    allowed = Calculation(r"\sigma_p", basic, "kN/m^2")
    Comparison(centre, "<=", allowed)
    Comparison(edge, "<=", eta * allowed)


def all_sections() -> None:
    for number in range(SECTIONS):
        section(number)


if __name__ == "__main__":
    Path(sys.argv[1]).write_text(ReportBuilder(all_sections).get_html_as_str(), encoding="utf-8")
