"""Measures uavc beside its peers and prints Markdown. Run it on a machine that is otherwise idle.

sections (default: all but the last four, and public only with --cbf):
  subproblems  our first subproblems through uavc, Clarabel, ECOS and HiGHS
  public       the same for the CBF files in the folder given with --cbf
  process      uavc compile-and-solve beside a planner in CVXPY
  ipopt        the same beside CasADi and IPOPT, on missions with formulas
  scaling      time per iteration and memory from 100 to 1,000 slots
  town         the time of one flight among 400 to 40,000 buildings
  kernels      the solver's kernels under JMH
  lsp          the language server's time from an edit to its diagnostics
  watch        from saving a gallery mission to its summary under --watch, beside a new process
  python       the size of the Python package's Java process after 100 and 1,000 solves
  harsh        random missions at the edges of the plain model, each known to be feasible
  wide         random missions that mix channels, uplink, altitude, wind and free durations
  formulas     random missions with formulas, in equivalent forms, beside IPOPT
  choices      random missions with at most 12 binaries, beside enumeration

bench/run --lint checks the benchmark's own code. $UAVC names another uavc command to measure.
"""

import argparse
import os
import platform
import subprocess
import sys
from collections.abc import Callable
from importlib.metadata import version
from pathlib import Path

from uavbench import (
    conic,
    kernels,
    lsp,
    markdown,
    process,
    product,
    robustness,
    scaling,
    town,
    warm,
)
from uavbench.choices import report as choices
from uavbench.formulas import report as formulas
from uavbench.formulas.draft import FORMS


def count(text: str) -> int:
    if int(text) < 1:
        raise ValueError(text)
    return int(text)


def arguments() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        "bench/run", description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    add = parser.add_argument
    add("sections", nargs="*", metavar="SECTION")
    add("--cbf", type=Path, metavar="DIR", help="CBF files, with their optima in expected.tsv")
    add("--repeats", type=count, default=3, metavar="N", help="runs for a median (default: 3)")
    add("--planner-repeats", type=count, default=1, metavar="N", help="for CVXPY (default: 1)")
    add("--planner-solver", choices=["CLARABEL", "ECOS"], default="CLARABEL")
    add("--only", action="append", choices=conic.MISSIONS, metavar="MISSION", help="repeatable")
    add("--random", type=count, metavar="N", help="how many missions (default: 200 to 500)")
    add("--first", type=count, default=1, metavar="SEED", help="of formulas and choices")
    add("--form", action="append", choices=FORMS, help="of formulas; repeatable")
    add(
        "--work", type=Path, default=product.BENCH / "out", metavar="DIR", help="default: bench/out"
    )
    return parser


def machine() -> str:
    info = Path("/proc/cpuinfo")
    lines = info.read_text(encoding="utf-8").splitlines() if info.exists() else []
    models = (line.split(":")[1].strip() for line in lines if line.startswith("model name"))
    java = subprocess.check_output(["java", "--version"], encoding="utf-8").splitlines()[0]
    peers = (
        f"{name} {version(name)}" for name in ("clarabel", "ecos", "highspy", "cvxpy", "casadi")
    )
    return (
        f"{next(models, platform.machine())}, {os.cpu_count()} cores; {java};"
        f" Python {platform.python_version()}, {', '.join(peers)}."
    )


def main() -> None:
    parser = arguments()
    given = parser.parse_args()
    work, repeats, only = given.work.resolve(), given.repeats, given.only
    sections: dict[str, Callable[[], None]] = {
        "subproblems": lambda: conic.subproblems(work, repeats, only),
        "public": lambda: conic.public(given.cbf, repeats),
        "process": lambda: process.race(
            work, repeats, given.planner_repeats, given.planner_solver, only
        ),
        "ipopt": lambda: process.race_ipopt(work, repeats),
        "scaling": lambda: scaling.measure(repeats),
        "town": lambda: town.measure(work, repeats),
        "kernels": lambda: kernels.measure(work, repeats),
        "lsp": lsp.measure,
        "watch": lambda: warm.watch(work, repeats),
        "python": warm.python,
        "harsh": lambda: robustness.solve(work, "harsh", given.random),
        "wide": lambda: robustness.solve(work, "wide", given.random),
        "formulas": lambda: formulas.solve(work, given.first, given.random, given.form),
        "choices": lambda: choices.solve(work, given.first, given.random),
    }
    slow = [*robustness.COUNTS, "formulas", "choices"]
    usual = [name for name in sections if name not in slow and (given.cbf or name != "public")]
    chosen = given.sections or usual
    if unknown := [name for name in chosen if name not in sections]:
        parser.error(f"there is no section {unknown[0]}; there are {', '.join(sections)}")
    if "public" in chosen and not (given.cbf and any(given.cbf.glob("*.cbf*"))):
        parser.error("public needs --cbf with a folder of .cbf or .cbf.gz files")
    work.mkdir(parents=True, exist_ok=True)
    markdown.paragraph(
        f"{machine()} Medians of {repeats} or more runs; a cold solve is run once."
        f" Solvers have one thread and a tolerance of {conic.TOLERANCE:g}."
    )
    for name in chosen:
        sections[name]()


if __name__ == "__main__":
    try:
        main()
    except subprocess.CalledProcessError as failure:
        sys.exit(f"bench: {failure}")
