package org.uavc.internal.motion;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.uavc.internal.frontend.MissionLoader;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Vec;

class SplineTest {
  private static Spline random(long seed, int slots, double slot) {
    Random random = new Random(seed);
    return Spline.along(
        time -> new Vec(100 * random.nextGaussian(), 100 * random.nextGaussian()), slots, slot);
  }

  @Property(tries = 20, seed = "1")
  void obeysTheMotionEquations(@ForAll long seed) {
    Spline path = random(seed, 6, 0.5);
    for (int n = 0; n < 6; n++) {
      Vec moved = path.position(n).plus(0.5, path.velocity(n)).plus(0.125, path.acceleration(n));
      assertThat(moved.distance(path.position(n + 1))).isLessThan(1e-9);
    }
  }

  @Property(tries = 20, seed = "2")
  void keepsItsCurveWhenSlotsAreSplit(@ForAll long seed) {
    Spline path = random(seed, 5, 3);
    Spline split = path.resampled(15, 1);
    for (int n = 0; n < 15; n++) {
      assertThat(split.acceleration(n).distance(path.acceleration(n / 3))).isLessThan(1e-9);
    }
    assertThat(split.position(15).distance(path.position(5))).isLessThan(1e-9);
    assertThat(split.velocity(0).distance(path.velocity(0))).isLessThan(1e-9);
  }

  @Property(tries = 20, seed = "3")
  void meetsPinsAndALoopExactly(@ForAll long seed) {
    Mission mission =
        MissionLoader.parse(
            """
        horizon { duration = 20 s; slot = 2 s }
        channel free_space { gain_at_1m = -60 dB; noise = -110 dBm }
        airframe wing: fixed_wing { c1 = 9.26e-4; c2 = 2250; mass = 10 kg }
        uav u: wing { altitude = 100 m }
        station g at (0 m, 0 m)
        constraints all {
          1 m/s <= speed <= 50 m/s; power <= 1 W; closed_loop
          position == (10 m, 20 m) at start
          velocity == (3 m/s, -4 m/s) at end
          position == (90 m, 0 m) at 8 s
          position == (120 m, 5 m) at 10 s
        }
        maximize min(rate)
        """,
            "pins.uav",
            Path.of("."),
            Map.of());
    Pins pins = new Pins(mission, 0);
    Spline path = pins.impose(random(seed, 10, 2));

    assertThat(path.position(10).distance(new Vec(10, 20))).isLessThan(1e-9);
    assertThat(path.velocity(0).distance(new Vec(3, -4))).isLessThan(1e-9);
    assertThat(path.position(4).distance(new Vec(90, 0))).isLessThan(1e-9);
    assertThat(path.position(5).distance(new Vec(120, 5))).isLessThan(1e-9);
    assertThat(IntStream.range(0, 12).map(i -> pins.horizontal().leaders(i).size()))
        .containsExactly(0, 0, 1, 1, 1, 1, 1, 1, 1, 1, 0, 0);
  }
}
