package org.uavc.internal.choice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.joint.Scenes;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.motion.Spline;

class ChoiceSpaceTest {
  @ParameterizedTest
  @CsvSource({"1, 0, 900", "0, 1, -900"})
  void aNewStartGoesOnlyToTheStationThatIsChosen(int east, int west, double place) {
    Model model =
        new Model(
            Model.restated(
                Scenes.mission(
                    """
        horizon { duration = 200 s; slot = 5 s }
        uav u { altitude = 100 m }
        station a at (900 m, 0 m); station b at (-900 m, 0 m)
        variable heard(stations) in {0, 1}
        constraints all {
          speed <= 25 m/s; power <= 1 mW; position == (0 m, 0 m) at start
          for k in stations: data(k) >= heard(k) * 100 Mbit
        }
        maximize heard(a) + heard(b)
        """)));
    ChoiceSpace space = new ChoiceSpace(model);
    int[] chosen = {east, west};
    Iterate hovering = model.flying(List.of(Spline.along(time -> Vec.ZERO, 40, 5)));

    Iterate start =
        space.rerouted(space.with(hovering, chosen), 0, new SplittableRandom(1), () -> false);

    assertThat(space.nearest(start)).isEqualTo(chosen);
    List<Double> parts =
        IntStream.rangeClosed(0, 40).mapToObj(n -> start.place(0, n).x() / place).toList();
    assertThat(parts).allMatch(part -> part > -0.2).anyMatch(part -> part > 0.8);
  }
}
