package org.uavc.internal.choice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.joint.Scenes;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.motion.Spline;

class BoardTest {
  private static Iterate flying(String rules, String objective) {
    Model model =
        new Model(
            Model.restated(
                Scenes.mission(
                    """
        horizon { duration = 12 s; slot = 1 s }
        uav u { altitude = 100 m }
        site a at (0 m, 50 m); site b at (120 m, -50 m)
        variable x(sites) per slot in {0, 1}
        state age(k in sites) { start = 1; next = (1 - x(k)) * age(k) + 1 }
        constraints all { speed <= 20 m/s; x(a) + x(b) <= 1; %s }
        minimize %s
        """
                        .formatted(rules, objective))));
    return model.flying(List.of(Spline.along(time -> new Vec(10 * time, 0), 12, 1)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "max(k in sites: mean(age(k) * distance(u, k)))",
        "peak(age(a) * age(b)) + at(age(a), end)",
        "mean(running(x(a)) * previous(age(b))) + 1 s",
        "mean((age(a) - mean(x(b)))^2) + mean(indicator(age(b) >= 3))"
      })
  void changesAndTheirUndoingGiveWhatAFreshEvaluationGives(String objective) {
    Iterate at = flying("", objective);
    ChoiceSpace space = new ChoiceSpace(at.model());
    Board board = new Board(space, at, space.nearest(at), Board.Mode.HOPEFUL, 0);
    double scale = board.loss() / board.iterate(board.choices()).objective();
    SplittableRandom random = new SplittableRandom(1);
    Changes changes = new Changes(board, random);

    for (int i = 0; i < 300; i++) {
      board.live().keep();
      changes.any();
      if (random.nextBoolean()) {
        board.live().back(0);
      }
      assertThat(board.loss() / scale)
          .isCloseTo(board.iterate(board.choices()).objective(), within(1e-8));
      assertThat(board.key()).isEqualTo(ChoiceSpace.key(board.choices()));
    }
  }

  @Test
  void roundingKeepsTheRulesAndEachVariablesShareOfTheSlots() {
    Iterate at = flying("mean(x(a)) >= 0.25; mean(x(b)) >= 0.75", "mean(x(a) * distance(u, a))");
    List<double[]> shares = List.of(filled(0.25), filled(0.75), filled(0), filled(0));

    Iterate rounded = Chooser.discrete(at.withVariables(shares), () -> false);

    double[] first = rounded.variables().get(0);
    double[] second = rounded.variables().get(1);
    assertThat(first).containsExactly(1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0);
    assertThat(second).containsExactly(Arrays.stream(first).map(x -> 1 - x).toArray());
  }

  private static double[] filled(double value) {
    double[] values = new double[12];
    Arrays.fill(values, value);
    return values;
  }
}
