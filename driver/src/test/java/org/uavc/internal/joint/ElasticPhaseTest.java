package org.uavc.internal.joint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.uavc.internal.bcd.BlockException;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.lowering.Lowerings;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.motion.Spline;
import org.uavc.internal.search.CheckedBackend;
import org.uavc.internal.search.Search;
import org.uavc.internal.verify.Verifier;

/** Starts that are on the wrong side of an obstacle are mended all the same. */
class ElasticPhaseTest {
  private static final String CROSSING =
      """
      horizon { duration = 40 s; slots = 20 }
      uav u: quad { altitude = 100 m }
      zone z = %s
      constraints all {
        speed <= %s
        position == (0 m, 0 m) at start
        position == (400 m, 0 m) at end
        position outside z
      }
      minimize energy
      """;

  /** Returns the path that the repair makes of an arch of this height. */
  private static Spline mended(Mission mission, double height) throws BlockException {
    Model model = new Model(mission);
    Lowerings limits = new Lowerings(model);
    CheckedBackend stage = new Search(mission, Scenes.settings(Scenes.SPARSE, 1, 1)).convex();
    ElasticPhase repair =
        new ElasticPhase(
            limits, new TrajectoryBlock(limits, stage.newSolver(), () -> false), same -> same);
    Iterate at =
        model.flying(
            List.of(
                Spline.along(
                    time -> new Vec(10 * time, height * Math.sin(Math.PI * time / 40)), 20, 2)));
    for (int step = 0; step < 40 && !repair.isStuck() && !limits.feasibility(at).holds(); step++) {
      at = repair.step(at);
    }
    assertThat(Verifier.check(mission, at.decisions()).faults()).isEmpty();
    return at.path(0);
  }

  @Test
  void aPathThroughAThinWallGoesAroundItsNearerEnd() throws BlockException {
    Mission mission =
        Scenes.mission(CROSSING.formatted("rectangle((180 m, -900 m), (225 m, 150 m))", "20 m/s"));
    assertThat(mended(mission, 0).position(10).y()).isGreaterThan(100);
  }

  /** The way north of the disc is longer than the 420 m that the UAV can fly. */
  @Test
  void aDetourThatIsTooLongChangesSides() throws BlockException {
    Mission mission = Scenes.mission(CROSSING.formatted("circle((200 m, 60 m), 70 m)", "10.5 m/s"));
    assertThat(mended(mission, 150).position(10).y()).isNegative();
  }
}
