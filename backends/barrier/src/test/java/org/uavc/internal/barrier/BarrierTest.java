package org.uavc.internal.barrier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.uavc.ir.Affine;
import org.uavc.ir.ProgramBuilder;

class BarrierTest {
  private static final int ROWS = 7;
  private static final double RHO = 30;
  private static final double H = 1e-6;

  private static Barrier barrier() {
    ProgramBuilder builder = new ProgramBuilder();
    Affine x = builder.variable("x");
    builder.zero(x);
    builder.nonNegative(x);
    builder.secondOrder(x, x, x, x);
    builder.secondOrder(x);
    return new Barrier(builder.build());
  }

  @Property(seed = "1", tries = 200)
  void derivativesMatchDifferencesInsideAndOutsideTheCone(@ForAll long seed) {
    Random random = new Random(seed);
    double[] u = random.doubles(ROWS, -2, 2).toArray();
    double[] v = random.doubles(ROWS, -1, 1).toArray();
    double[] ahead = VectorMath.plus(u, H, v);
    double[] behind = VectorMath.plus(u, -H, v);
    Barrier barrier = barrier();
    barrier.differentiate(ahead, RHO);
    double[] forceAhead = barrier.force.clone();
    barrier.differentiate(behind, RHO);
    double[] change = VectorMath.times(0.5 / H, VectorMath.plus(barrier.force, -1, forceAhead));
    barrier = barrier();
    barrier.differentiate(u, RHO);

    double slope = (barrier.value(ahead, RHO) - barrier.value(behind, RHO)) / (2 * H);
    assertThat(-VectorMath.dot(barrier.force, v)).isCloseTo(slope, within(1e-5));
    assertThat(barrier.curve(v)).containsExactly(change, within(1e-5));
  }
}
