package org.uavc.internal.joptimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uavc.backend.Request;
import org.uavc.backend.Residuals;
import org.uavc.backend.Solution;
import org.uavc.backend.Solution.Status;
import org.uavc.backend.Solver;
import org.uavc.ir.Affine;
import org.uavc.ir.ConicProgram;
import org.uavc.ir.ProgramBuilder;

class StockBackendTest {
  private final Solver solver = new StockBackend().newSolver();

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void provesItsOptimumWithDuals(boolean linear) {
    ConicProgram program = program(linear, 1);
    Solution solution = solver.solve(program, Request.of(1e-6));
    assertThat(solution.status())
        .as(solution.message() + Residuals.of(program, solution))
        .isEqualTo(Status.OPTIMAL);
    assertThat(Residuals.of(program, solution).worst()).isLessThan(StockBackend.ACCURACY);
    assertThat(program.objective(solution.x())).isCloseTo(linear ? 1.5 : 3, within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void refusesALargeProgramWithItsSize(boolean linear) {
    Solution solution = solver.solve(program(linear, 1000), Request.of(1e-6));
    assertThat(solution.status()).isEqualTo(Status.REFUSED);
    assertThat(solution.message()).contains("2,000 variables", "too large");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void stopsOnRequest(boolean linear) {
    Request stopping = Request.of(1e-6).withStop(() -> true);
    assertThat(solver.solve(program(linear, 1), stopping).status()).isEqualTo(Status.STOPPED);
  }

  /** Minimises Σ x + y with y = 2·x and x + y ≥ 1.5, and with cones also x ≥ 1. */
  private static ConicProgram program(boolean linear, int pairs) {
    ProgramBuilder builder = new ProgramBuilder();
    Affine.Sum cost = new Affine.Sum();
    for (int k = 0; k < pairs; k++) {
      Affine x = builder.variable("x");
      Affine y = builder.variable("y");
      builder.zero(y.plus(-2, x));
      builder.nonNegative(x.plus(y).plus(-1.5));
      if (!linear) {
        builder.secondOrder(x, Affine.ONE);
      }
      cost.add(1, x.plus(y));
    }
    builder.minimize(cost.total());
    return builder.build();
  }
}
