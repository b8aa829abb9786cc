package org.uavc.internal.lattice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uavc.internal.frontend.MissionLoader;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.motion.Spline;

class TrellisTest {
  private static final int SLOTS = 3;
  private static final double PITCH = 10;

  /** A UAV that rests at the origin, and may stride one pitch along an axis. */
  private static Iterate resting(String rest) {
    Model model =
        new Model(
            MissionLoader.parse(
                """
                horizon { duration = 3 s; slots = 3 }
                uav u { altitude = 20 m }
                constraints flight { speed <= 11 m/s }
                """
                    + rest,
                "resting.uav",
                Path.of("."),
                Map.of()));
    return model.flying(List.of(Spline.along(time -> Vec.ZERO, SLOTS, 1)));
  }

  private static Lattice around(Iterate at) {
    return new Lattice(at, 0, SLOTS, guide -> Mesh.around(guide, PITCH, 0, 1, 0), true);
  }

  private static Optional<Iterate> best(Iterate at) {
    Terrain terrain = new Terrain(at);
    Prices prices = new Prices(terrain, at, null, 0, new SplittableRandom(1));
    Survey survey =
        new Survey(new Outlook(terrain, at, 0, prices, Outlook.Stance.PRICED, new Memo()));
    return Trellis.best(around(at), survey).map(path -> at.with(List.of(path), at.schedule()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "maximize mean(2 + sin(east(u) / 3 m + time / 1 s) * cos(north(u) / 4 m - time / 0.7 s))",
        "minimize mean((east(u) - time * 4 m/s)^2 + (north(u) + 7 m)^2)"
      })
  void findsWhatEnumerationFinds(String objective) {
    Iterate at = resting("building far = prism(circle((1 km, 0 m), 5 m), 9 m)\n" + objective);

    double enumerated = enumerate(at, new Vec[SLOTS + 2], 0);

    assertThat(best(at).orElseThrow().merit()).isCloseTo(enumerated, within(1e-9));
  }

  private static double enumerate(Iterate at, Vec[] control, int index) {
    if (index == control.length) {
      return at.with(List.of(new Spline(control.clone(), 1)), at.schedule()).merit();
    }
    Mesh layer = around(at).layer(index);
    double best = Double.NEGATIVE_INFINITY;
    for (int place = 0; place < layer.size(); place++) {
      control[index] = layer.place(place).horizontal();
      if (index == 0 || control[index].distance(control[index - 1]) <= 11) {
        best = Math.max(best, enumerate(at, control, index + 1));
      }
    }
    return best;
  }

  @Test
  void keepsAPinAndALimitOnThePlace() {
    Iterate found =
        best(resting(
                """
                constraints more { position == (0 m, 0 m) at start; east(u) + north(u) <= 10 m }
                maximize mean(2 * east(u) + north(u))"""))
            .orElseThrow();

    assertThat(found.path(0).position(0)).isEqualTo(Vec.ZERO);
    assertThat(found.path(0).position(2)).isEqualTo(new Vec(10, 0));
  }

  @Test
  void hasNoPathWhereEveryPlaceIsInABuilding() {
    Iterate at =
        resting(
            """
            building hall = prism(rectangle((-50 m, -50 m), (50 m, 50 m)), 30 m)
            maximize mean(east(u))""");

    assertThat(at.mission().town().isEmpty()).isFalse();
    assertThat(best(at)).isEmpty();
  }
}
