package org.uavc.internal.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uavc.backend.Request;
import org.uavc.backend.Residuals;
import org.uavc.backend.Solution;
import org.uavc.backend.Solution.Status;
import org.uavc.backend.Solver;
import org.uavc.internal.sparse.kkt.KktForm;
import org.uavc.ir.Affine;
import org.uavc.ir.ConicProgram;
import org.uavc.ir.ProgramBuilder;

class SparseSolverTest {
  private static final Request TIGHT = Request.of(1e-8);

  @Property(tries = 300, seed = "1")
  void reachesPlantedOptimaInEitherForm(
      @ForAll long seed, @ForAll boolean linear, @ForAll KktForm form) {
    ConicProgram program = new RandomProgram(seed, linear).solvable();
    Solution solution =
        new InteriorPoint(program, form, () -> false).solve(program, Request.of(1e-7));
    assertProved(program, solution, Status.OPTIMAL);
    assertThat(program.objective(solution.x())).isCloseTo(0, within(1e-5));
    assertThat(solution.iterations()).isLessThan(30);
  }

  @Property(tries = 200, seed = "2")
  void provesInfeasibilityWhateverTheCost(@ForAll long seed, @ForAll boolean linear) {
    ConicProgram program = new RandomProgram(seed, linear).infeasible();
    assertProved(program, new SparseSolver().solve(program, TIGHT), Status.INFEASIBLE);
  }

  @Property(tries = 200, seed = "3")
  void findsRays(@ForAll long seed, @ForAll boolean linear) {
    ConicProgram program = new RandomProgram(seed, linear).unbounded();
    assertProved(program, new SparseSolver().solve(program, TIGHT), Status.UNBOUNDED);
  }

  @Test
  void callsAProgramWithARayButNoPointInfeasible() {
    ProgramBuilder builder = new ProgramBuilder();
    Affine x = builder.variable("x");
    builder.nonNegative(x.plus(-1.001));
    builder.nonNegative(Affine.ONE.minus(x));
    builder.minimize(builder.variable("free"));
    ConicProgram program = builder.build();
    assertProved(program, new SparseSolver().solve(program, TIGHT), Status.INFEASIBLE);
  }

  @Test
  void isNotMisledByRowsWhoseEntriesAreDust() {
    ProgramBuilder builder = new ProgramBuilder();
    Affine x = builder.variable("x");
    Affine y = builder.variable("y");
    builder.secondOrder(Affine.ONE, x, y);
    builder.nonNegative(Affine.ONE.plus(1e-23, x));
    builder.minimize(x.plus(y));
    ConicProgram program = builder.build();

    Solution solution = new SparseSolver().solve(program, TIGHT);

    assertProved(program, solution, Status.OPTIMAL);
    assertThat(solution.iterations()).isLessThan(15);
  }

  @Test
  void returnsItsBestIterateWhenAskedForTheImpossible() {
    ConicProgram program = new RandomProgram(4, false).solvable();
    Solution solution = new SparseSolver().solve(program, Request.of(1e-30));
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(Residuals.of(program, solution).worst()).isLessThan(1e-9);
  }

  @Test
  void stopsSoonerAtALooserTolerance() {
    ConicProgram program = new RandomProgram(5, false).solvable();
    Solution loose = new SparseSolver().solve(program, Request.of(1e-3));
    assertThat(Residuals.of(program, loose).worst()).isLessThan(2e-3);
    assertThat(loose.iterations())
        .isLessThan(new SparseSolver().solve(program, TIGHT).iterations());
  }

  @Test
  void savesIterationsFromAStartNearTheOptimum() {
    ConicProgram program = path();
    Solution cold = new SparseSolver().solve(program, TIGHT);
    Solution warm = new SparseSolver().solve(program, TIGHT.withStart(cold.x()));
    assertProved(program, warm, Status.OPTIMAL);
    assertThat(warm.iterations()).isLessThan(cold.iterations());
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1e3, 1e9, Double.NaN})
  void ignoresAStartThatIsOfNoUse(double length) {
    ConicProgram program = path();
    Solution cold = new SparseSolver().solve(program, TIGHT);
    double[] start = cold.x().clone();
    start[start.length - 1] = length;
    assertThat(new SparseSolver().solve(program, TIGHT.withStart(start)).x())
        .containsExactly(cold.x());
  }

  @Test
  void carriesNoNumbersFromOneProgramToTheNext() {
    ConicProgram program = new RandomProgram(6, false).solvable();
    double[] hugeCost = new double[program.variables()];
    Arrays.fill(hugeCost, 1e300);
    Solver used = new SparseSolver();
    used.solve(
        new ConicProgram(
            hugeCost, 0, program.a(), program.b(), program.cones(), List.of(), List.of()),
        TIGHT);
    assertThat(used.solve(program, TIGHT).x())
        .containsExactly(new SparseSolver().solve(program, TIGHT).x());
  }

  /** The shortest path through a row of gates. The last variable is the last leg's length. */
  private static ConicProgram path() {
    ProgramBuilder builder = new ProgramBuilder();
    Affine before = Affine.ZERO;
    Affine.Sum total = new Affine.Sum();
    for (int k = 1; k <= 100; k++) {
      Affine height = builder.variable("height");
      Affine length = builder.variable("length");
      builder.secondOrder(Affine.ONE, height.plus(-5 * Math.sin(k / 3.0)));
      builder.secondOrder(length, Affine.ONE, height.minus(before));
      total.add(1, length);
      before = height;
    }
    builder.minimize(total.total());
    return builder.build();
  }

  private static void assertProved(ConicProgram program, Solution solution, Status status) {
    assertThat(solution.status()).as(solution.message()).isEqualTo(status);
    assertThat(Residuals.of(program, solution).worst()).isLessThan(1e-6);
  }
}
