package org.uavc.internal.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uavc.backend.Backend;
import org.uavc.internal.joint.Scenes;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.search.Search;
import org.uavc.internal.search.Settings;
import org.uavc.plan.Plan;

/** Whatever ends a search, it gives the best verified plan so far on the mission's own slots. */
class PlanInHandTest {
  private static final String SERVING =
      """
      horizon { duration = 30 s; slot = 1 s }
      uav u: wing { altitude = 100 m }
      station a at (0 m, 0 m); station b at (700 m, 0 m); station c at (0 m, 500 m)
      constraints all { 2 m/s <= speed <= 50 m/s; acceleration <= 5 m/s^2; power <= 0.1 W }
      maximize min(rate)
      """;

  /** Sending nothing is its only simple plan. */
  private static final String RELAY =
      """
      horizon { duration = 100 s; slots = 2000 }
      uav u { altitude = 100 m }
      site source at (0 m, 0 m); site sink at (2000 m, 0 m)
      variable p(sites) per slot in 0 W .. 0.2 W
      let hop(k) = capacity(p(k) * gain(u, k) / noise)
      constraints all {
        running(hop(sink)) <= previous(running(hop(source)))
        for k in sites: mean(p(k)) <= 10 dBm
        speed <= 50 m/s
      }
      maximize mean(hop(sink))
      """;

  private static Plan plan(String method, Backend convex) {
    Settings usual = Solves.settings(method, 1e-4);
    return Planner.plan(
        Scenes.mission(SERVING),
        new Settings(
            method,
            usual.energyRule(),
            Scenes.SPARSE,
            convex,
            1,
            1,
            1e-4,
            null,
            1,
            progress -> {},
            () -> false));
  }

  @ParameterizedTest
  @ValueSource(strings = {"joint", "paper"})
  void aHeapThatRunsOutLateCostsOnlyTheRestOfTheSearch(String method) {
    AtomicInteger solves = new AtomicInteger();
    Plan plan =
        plan(
            method,
            Scenes.watched(
                program -> {
                  if (solves.incrementAndGet() > 2) {
                    throw new OutOfMemoryError();
                  }
                }));

    assertThat(plan.status()).isEqualTo(Plan.Status.STALLED);
    assertThat(plan.objective().value()).isPositive();
    assertThat(plan.run().notes()).anyMatch(note -> note.contains("heap") && note.contains("-Xmx"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"joint", "paper"})
  void aBackendThatNeverWorksIsNamedBesideASimplePlan(String method) {
    Plan plan =
        plan(
            method,
            Scenes.watched(
                program -> {
                  throw new IllegalStateException("no licence");
                }));

    assertThat(plan.status()).isEqualTo(Plan.Status.STALLED);
    assertThat(plan.run().notes())
        .anyMatch(note -> note.startsWith(Search.FAILURE) && note.contains("no licence"));
  }

  @Test
  void withNoTimeTheVariablesTakeSimpleValues() {
    Plan plan =
        Planner.plan(
            Scenes.mission(RELAY),
            Scenes.settings(Scenes.SPARSE, 1, 1).withTimeLimit(Duration.ZERO));

    assertThat(plan.status()).isEqualTo(Plan.Status.TIME_LIMIT);
    assertThat(plan.variables()).hasSize(2);
    assertThat(plan.run().convex().solves()).isZero();
  }

  @Test
  void aCoarseResultIsAPlanBeforeTheFirstSolveOnTheMissionsOwnSlots() {
    AtomicBoolean cancelled = new AtomicBoolean();
    Backend backend =
        Scenes.watched(program -> cancelled.compareAndSet(false, program.variables() > 8000));

    Plan plan =
        Planner.plan(
            Scenes.mission(RELAY), Scenes.settings(backend, 2, 1).withCancellation(cancelled::get));

    assertThat(plan.status()).isEqualTo(Plan.Status.INTERRUPTED);
    assertThat(plan.slots()).isEqualTo(2000);
    assertThat(plan.objective().value()).isGreaterThan(3);
  }

  @Test
  void aLargeFleetBeginsNoSolveAfterASignal() {
    Mission fleet =
        Scenes.mission(
            """
            horizon { duration = 100 s; slots = 20 }
            uav u[256] { altitude = 100 m }
            zone field = rectangle((0 m, 0 m), (2 km, 2 km))
            stations random 256 in field
            constraints all { speed <= 30 m/s; power <= 0.1 W }
            maximize min(rate)
            """);

    Plan plan =
        Planner.plan(fleet, Scenes.settings(Scenes.SPARSE, 2, 1).withCancellation(() -> true));

    assertThat(plan.status()).isEqualTo(Plan.Status.INTERRUPTED);
    assertThat(plan.run().convex().solves() + plan.run().lp().solves()).isZero();
  }
}
