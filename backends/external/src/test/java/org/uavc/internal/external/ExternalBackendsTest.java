package org.uavc.internal.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uavc.backend.Backend;
import org.uavc.backend.BackendFamily;
import org.uavc.backend.Backends;
import org.uavc.backend.Request;
import org.uavc.backend.Residuals;
import org.uavc.backend.Solution;
import org.uavc.backend.Solution.Status;
import org.uavc.backend.Solver;
import org.uavc.ir.Affine;
import org.uavc.ir.ConicProgram;
import org.uavc.ir.ProgramBuilder;

class ExternalBackendsTest {
  private static final Request REQUEST = Request.of(1e-7);

  @Test
  void saysWhatToInstallWithoutPython() {
    BackendFamily family = new ExternalBackends(new PythonWorker("no-such-python"));
    assertThatThrownBy(() -> family.member("ECOS"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll("no-such-python", "pip install cvxpy", "UAVC_PYTHON");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "two words", "../solver", "ECOS;"})
  void takesOnlyPlainNames(String name) {
    assertThatThrownBy(() -> Backends.named("external:" + name))
        .hasMessageContaining("is not the name of a solver");
  }

  @Test
  void namesThePackageOfAMissingSolver() {
    assumeCvxpy();
    assertThatThrownBy(() -> Backends.named("external:MOSEK"))
        .hasMessageContainingAll("pip install mosek", "CLARABEL");
  }

  @Test
  void aLinearSolverRefusesCones() {
    assumeCvxpy();
    Backend highs = Backends.named("external:highs");
    assertThat(highs.info().name()).isEqualTo("external:HIGHS");
    assertThat(highs.newSolver().solve(program(true), REQUEST).status()).isEqualTo(Status.REFUSED);
    Solution solution = highs.newSolver().solve(program(false), REQUEST);
    assertThat(Residuals.of(program(false), solution).worst()).isLessThan(1e-7);
  }

  @Test
  void reportsADeadProcessAndStartsAnother() {
    assumeCvxpy();
    PythonWorker worker = new PythonWorker(PythonWorker.interpreter());
    Solver solver = new ExternalBackends(worker).member("CLARABEL").newSolver();
    ProcessHandle first = worker.handle().orElseThrow();
    assertThat(solver.solve(program(true), REQUEST).status()).isEqualTo(Status.OPTIMAL);
    assertThat(worker.handle()).contains(first);

    first.destroyForcibly();
    first.onExit().join();
    Solution lost = solver.solve(program(true), REQUEST);
    assertThat(lost.status()).isEqualTo(Status.FAILED);
    assertThat(lost.message()).contains("ended with exit code");
    assertThat(solver.solve(program(true), REQUEST).status()).isEqualTo(Status.OPTIMAL);
  }

  private static void assumeCvxpy() {
    assumeTrue(System.getenv("UAVC_PYTHON") != null, "UAVC_PYTHON must name a Python with CVXPY");
  }

  private static ConicProgram program(boolean withCone) {
    ProgramBuilder builder = new ProgramBuilder();
    Affine x = builder.variable("x");
    builder.nonNegative(x.plus(-1));
    if (withCone) {
      builder.secondOrder(x, Affine.ONE, Affine.ONE);
    }
    builder.minimize(x);
    return builder.build();
  }
}
