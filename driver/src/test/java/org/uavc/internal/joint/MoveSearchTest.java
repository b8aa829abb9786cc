package org.uavc.internal.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.motion.Spline;
import org.uavc.internal.search.Search;
import org.uavc.internal.verify.Verifier;

/** Each move leads on from a place where a descent ends. */
class MoveSearchTest {
  private static Candidate improved(String text, DoubleFunction<Vec> path) {
    Mission mission = Scenes.mission(text);
    Search search = new Search(mission, Scenes.settings(Scenes.SPARSE, 1, 1));
    TimeGrid grid = TimeGrid.of(new Model(mission));
    Iterate start =
        grid.model().flying(List.of(Spline.along(path, mission.slots(), mission.slot())));
    StepLog log = new Checkpoints(grid, search, new Incumbent(mission, search.clock()));
    Candidate descended = new Entries(grid, search, log).given(grid, start).get(0);
    descended.advance(40, 60, 1e-4, () -> false);
    Candidate moved = new MoveSearch(search).improve(descended);
    moved.restore();
    assertThat(Verifier.check(mission, moved.at().decisions()).faults()).isEmpty();
    return moved;
  }

  @Test
  void aPathThroughAThinWallGoesAroundItsNearerEnd() {
    Candidate end =
        improved(
            """
            horizon { duration = 40 s; slots = 20 }
            uav u: quad { altitude = 100 m }
            zone z = rectangle((180 m, -900 m), (225 m, 150 m))
            constraints all { speed <= 20 m/s; position outside z }
            constraints ends { position == (0 m, 0 m) at start; position == (400 m, 0 m) at end }
            minimize energy
            """,
            time -> new Vec(10 * time, 0));

    assertThat(end.at().path(0).position(10).y()).isGreaterThan(100);
  }

  /** No step bends a straight line into the laps of a circle that only just fits. */
  @Test
  void aWingInASmallYardFliesLaps() {
    Candidate end =
        improved(
            """
            horizon { duration = 60 s; slots = 40 }
            uav u: wing { altitude = 100 m }
            zone yard = circle((0 m, 0 m), 52 m)
            constraints all { 15 m/s <= speed <= 16 m/s; acceleration <= 5 m/s^2 }
            constraints place { position inside yard }
            minimize energy
            """,
            time -> new Vec(15.5 * (time - 30), 0));

    assertThat(end.lineage().names()).contains("steady-flights");
  }

  @Test
  void aPowerThatIsSpreadTooThinIsGatheredIntoBursts() {
    Candidate end =
        improved(
            """
            horizon { duration = 10 s; slots = 10 }
            uav u { altitude = 100 m }
            variable p per slot in 0 .. 1 { guess = 0.2 }
            constraints all { speed <= 0 m/s; mean(p) <= 0.2 }
            maximize mean(max(p - 0.5, 0))
            """,
            time -> Vec.ZERO);

    assertThat(end.lineage().names()).contains("rearrangement");
    assertThat(end.at().objective()).isCloseTo(0.1, within(1e-4));
  }

  /** Above their stations, two links carry less than one. Further out they carry more. */
  @Test
  void uavsThatTakeTurnsMoveApartAndSendAtOnce() {
    Mission mission =
        Scenes.mission(
            """
            horizon { duration = 10 s; slot = 1 s }
            uav u, v { altitude = 100 m }
            station a at (0 m, 0 m); station b at (550 m, 0 m)
            constraints all { speed <= 5 m/s; power <= 0.1 W }
            maximize min(rate)
            """);
    Search search = new Search(mission, Scenes.settings(Scenes.SPARSE, 1, 1));
    TimeGrid grid = TimeGrid.of(new Model(mission));
    Iterate above =
        grid.model()
            .flying(
                List.of(
                    Spline.along(time -> Vec.ZERO, 10, 1),
                    Spline.along(time -> new Vec(550, 0), 10, 1)));
    StepLog log = new Checkpoints(grid, search, new Incumbent(mission, search.clock()));
    Candidate turns = new Entries(grid, search, log).given(grid, above).get(0);
    turns.advance(40, 60, 1e-4, () -> false);

    Candidate end = new MoveSearch(search).improve(turns);

    assertThat(turns.at().objective()).isCloseTo(Math.log(1001) / Math.log(2) / 2, within(1e-3));
    assertThat(end.lineage().names()).contains("reuse");
    assertThat(end.at().objective()).isGreaterThan(turns.at().objective() + 0.005);
  }

  /** Each site has a budget of its own, and the far one's is of no use from above the near one. */
  @Test
  void aSiteThatIsLeftOutGetsAVisit() {
    Candidate end =
        improved(
            """
            horizon { duration = 20 s; slots = 20 }
            uav u { altitude = 100 m }
            site a at (0 m, 0 m); site b at (600 m, 0 m)
            variable p(sites) per slot in 0 .. 4
            constraints all { speed <= 200 m/s; for k in sites: mean(p(k)) <= 1 }
            maximize mean(sum(k in sites: ln(1 + p(k) * exp(-(distance(u, k) / 100 m)^2))))
            """,
            time -> Vec.ZERO);

    assertThat(end.lineage().names()).contains("excursion");
    assertThat(end.at().objective()).isGreaterThan(1.3 * Math.log(2));
  }

  /** Each site is heard only from close by, so no slot feels the other site's pull. */
  @Test
  void slotsAreHandedFromOneWaitToAnother() {
    Candidate end =
        improved(
            """
            horizon { duration = 30 s; slots = 30 }
            uav u { altitude = 100 m }
            site a at (0 m, 0 m); site b at (300 m, 0 m)
            constraints all { speed <= 100 m/s }
            maximize min(k in sites: mean(exp(-(distance(u, k) / 20 m)^2)))
            """,
            time -> new Vec(Math.max(0, Math.min(300, 100 * (time - 4))), 0));

    assertThat(end.at().objective()).isGreaterThan(0.43);
  }
}
