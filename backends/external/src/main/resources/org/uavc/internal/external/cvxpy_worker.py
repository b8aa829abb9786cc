"""Solves uavc's conic programs with CVXPY's solvers, one after another, until its input ends.

A program is to minimise c'x subject to b - Ax in K. Protocol.java describes the messages.
"""

from __future__ import annotations

import importlib.metadata
import os
import queue
import signal
import struct
import sys
import threading
import warnings
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Any, BinaryIO

try:
    import cvxpy as cp
    import numpy as np
    import scipy.sparse
    from cvxpy.reductions.solvers.defines import SOLVER_MAP_CONIC
    from numpy.typing import NDArray
except ImportError as missing:
    sys.exit(f"{sys.executable} has no {missing.name}")

ZERO, NONNEGATIVE, SECOND_ORDER = range(3)

Floats = NDArray[np.float64]
Integers = NDArray[np.int64]


@dataclass(frozen=True)
class SolverTraits:
    """A solver's package, the accuracy that it reaches, and the names of its tolerances."""

    package: str
    accuracy: float = 1e-6
    tolerances: tuple[str, ...] = ()


KNOWN = {
    "CLARABEL": SolverTraits("clarabel", 1e-7, ("tol_gap_abs", "tol_gap_rel", "tol_feas")),
    "ECOS": SolverTraits("ecos", 1e-6, ("abstol", "reltol", "feastol")),
    "SCS": SolverTraits("scs", 1e-5, ("eps_abs", "eps_rel")),
    "HIGHS": SolverTraits("highspy"),
    "SCIPY": SolverTraits("scipy"),
    "MOSEK": SolverTraits("mosek"),
    "CVXOPT": SolverTraits("cvxopt"),
    "GUROBI": SolverTraits("gurobipy"),
    "CPLEX": SolverTraits("cplex"),
    "COPT": SolverTraits("coptpy"),
    "QOCO": SolverTraits("qoco"),
}

# Solvers measure their residuals in their own scaling, so they are asked for more than is needed.
MARGIN = 0.1


@dataclass(frozen=True)
class Program:
    c: Floats
    a: scipy.sparse.csr_array
    b: Floats
    kinds: Integers
    sizes: Integers


@dataclass(frozen=True)
class Answer:
    status: str
    x: Floats = field(default_factory=lambda: np.zeros(0))
    z: Floats = field(default_factory=lambda: np.zeros(0))
    iterations: int = 0
    message: str = ""


class UnusableSolverError(Exception):
    """The message says what to install."""


def describe(solver: str) -> bytes:
    """Returns the solver's version, description, whether it has cones, and its accuracy."""
    traits = KNOWN.get(solver, SolverTraits(""))
    if solver not in SOLVER_MAP_CONIC or not SOLVER_MAP_CONIC[solver].is_installed():
        installed = ", ".join(name for name in cp.installed_solvers() if name in SOLVER_MAP_CONIC)
        advice = f"; run '{sys.executable} -m pip install {traits.package}'"
        raise UnusableSolverError(
            f"CVXPY has no conic solver {solver} here (it has {installed})"
            + (advice if traits.package else "")
        )
    try:
        version = importlib.metadata.version(traits.package or solver)
    except importlib.metadata.PackageNotFoundError:
        version = "unknown"
    has_cones = cp.SOC in SOLVER_MAP_CONIC[solver].SUPPORTED_CONSTRAINTS
    description = f"{solver}, through CVXPY {cp.__version__}"
    return text(version) + text(description) + struct.pack(">id", has_cones, traits.accuracy)


def row_groups(program: Program) -> list[tuple[int, Integers]]:
    """Groups rows by kind, and cones by size with a column each, since CVXPY is slow per group."""
    kind_of_row = np.repeat(program.kinds, program.sizes)
    first = np.cumsum(program.sizes) - program.sizes
    groups = [(kind, np.flatnonzero(kind_of_row == kind)) for kind in (ZERO, NONNEGATIVE)]
    cones = program.kinds == SECOND_ORDER
    for size in np.unique(program.sizes[cones]):
        heads = first[cones & (program.sizes == size)]
        rows = heads + np.arange(size)[:, None]
        groups.append((SECOND_ORDER, rows) if size > 1 else (NONNEGATIVE, heads))
    return [(kind, rows) for kind, rows in groups if rows.size]


def constraint(program: Program, x: cp.Variable, kind: int, rows: Integers) -> cp.Constraint:
    def slack(chosen: Integers) -> cp.Expression:
        a = program.a[chosen]
        a.resize(len(chosen), x.size)
        return program.b[chosen] - a @ x

    if kind == ZERO:
        return -slack(rows) == 0
    if kind == NONNEGATIVE:
        return slack(rows) >= 0
    tails = cp.reshape(slack(rows[1:].ravel()), rows[1:].shape, order="C")
    return cp.SOC(slack(rows[0]), tails, axis=0)


def optimise(program: Program, solver: str, options: dict[str, float]) -> Answer:
    """Returns the solver's status, with a point and its duals if there is one."""
    n = len(program.c)
    # Some solvers reject a matrix without entries, so two spare variables put one in each.
    padded = cp.Variable(n + 2)
    spares = [padded[n] == 0, padded[n + 1] >= 0]
    groups = row_groups(program)
    constraints = [constraint(program, padded, kind, rows) for kind, rows in groups]
    problem = cp.Problem(cp.Minimize(np.r_[program.c, 0, 1] @ padded), constraints + spares)
    problem.solve(solver=solver, **options)
    iterations = int(problem.solver_stats.num_iters or 0)
    if problem.status not in cp.settings.SOLUTION_PRESENT:
        return Answer(problem.status, iterations=iterations)
    z = np.zeros(len(program.b))
    for (kind, rows), solved in zip(groups, constraints, strict=True):
        if kind == SECOND_ORDER:
            z[rows[0]] = np.ravel(solved.dual_value[0])
            z[rows[1:]] = np.reshape(solved.dual_value[1], rows[1:].shape)
        else:
            z[rows] = solved.dual_value
    status = "OPTIMAL" if problem.status == cp.OPTIMAL else "INACCURATE"
    return Answer(status, padded.value[:n], z, iterations)


def feasibility(a: scipy.sparse.sparray, b: Floats, kinds: Integers, sizes: Integers) -> Program:
    return Program(np.zeros(a.shape[1]), scipy.sparse.csr_array(a), b, kinds, sizes)


def certificate_program(program: Program) -> Program:
    """Its points are the z in K* with A'z = 0 and b'z = -1, which prove infeasibility."""
    m, n = program.a.shape
    conic = program.kinds != ZERO
    in_cone = scipy.sparse.identity(m, format="csr")[np.repeat(conic, program.sizes)]
    a = scipy.sparse.vstack([scipy.sparse.csr_array(program.b[None, :]), program.a.T, -in_cone])
    b = np.r_[-1.0, np.zeros(a.shape[0] - 1)]
    return feasibility(a, b, np.r_[ZERO, program.kinds[conic]], np.r_[n + 1, program.sizes[conic]])


def ray_program(program: Program) -> Program:
    """Its points are the x with -Ax in K and c'x = -1, which prove unboundedness."""
    a = scipy.sparse.vstack([scipy.sparse.csr_array(program.c[None, :]), program.a])
    b = np.r_[-1.0, np.zeros(len(program.b))]
    return feasibility(a, b, np.r_[ZERO, program.kinds], np.r_[1, program.sizes])


def solve(program: Program, solver: str, tolerance: float) -> Answer:
    """Solves a program. CVXPY passes on no proofs, so the same solver finds one if it is needed."""
    if not all(np.isfinite(values).all() for values in (program.c, program.a.data, program.b)):
        return Answer("FAILED", message="the program holds a number that is not finite")
    traits = KNOWN.get(solver, SolverTraits(""))
    options = dict.fromkeys(traits.tolerances, MARGIN * max(tolerance, traits.accuracy))
    answer = optimise(program, solver, options)
    if answer.status in ("OPTIMAL", "INACCURATE"):
        return answer
    if "infeasible" in answer.status:
        z = optimise(certificate_program(program), solver, options).x
        if z.size:
            return replace(answer, status="INFEASIBLE", z=z)
    x = optimise(ray_program(program), solver, options).x
    if x.size:
        return replace(answer, status="UNBOUNDED", x=x)
    return replace(answer, status="FAILED", message=f"{solver} says {answer.status}, unproved")


def text(value: str) -> bytes:
    encoded = value.encode(errors="replace")
    return struct.pack(">i", len(encoded)) + encoded


def encode(answer: Answer) -> bytes:
    x, z = (struct.pack(">i", v.size) + v.astype(">f8").tobytes() for v in (answer.x, answer.z))
    return text(answer.status) + x + z + struct.pack(">i", answer.iterations) + text(answer.message)


def read_question(stream: BinaryIO) -> Callable[[], bytes]:
    """Reads one question, and returns the work that answers it."""

    def array(item: str) -> NDArray[Any]:
        (count,) = struct.unpack(">i", stream.read(4))
        values = np.frombuffer(stream.read(count * int(item[1])), ">" + item)
        return values.astype(item)

    verb, solver = (array("u1").tobytes().decode() for _ in range(2))
    if verb == "describe":
        return lambda: describe(solver)
    (tolerance,) = struct.unpack(">d", stream.read(8))
    c, b, starts, columns, values, kinds, sizes = map(
        array, ("f8", "f8", "i4", "i4", "f8", "i4", "i4")
    )
    a = scipy.sparse.csr_array((values, columns, starts), shape=(len(b), len(c)))
    return lambda: encode(solve(Program(c, a, b, kinds, sizes), solver, tolerance))


def listen(questions: queue.Queue[Callable[[], bytes]]) -> None:
    """Ends the process as soon as uavc has gone, even in the middle of a solve."""
    try:
        while True:
            questions.put(read_question(sys.stdin.buffer))
    finally:
        os._exit(0)


def main() -> None:
    # Ctrl-C reaches this process too, and uavc still needs it to finish the plan.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    warnings.simplefilter("ignore")
    # Whatever a solver prints must stay out of the answers.
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    questions: queue.Queue[Callable[[], bytes]] = queue.Queue()
    threading.Thread(target=listen, args=(questions,), daemon=True).start()
    answers.write(b"uavc worker ready\n")
    while True:
        answers.flush()
        try:
            answers.write(text("") + questions.get()())
        except Exception as fault:
            answers.write(text(" ".join(str(fault).split()) or repr(fault)))


if __name__ == "__main__":
    main()
