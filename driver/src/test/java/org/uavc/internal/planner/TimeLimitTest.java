package org.uavc.internal.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Ticker;
import com.google.common.collect.Iterables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uavc.api.NoPlanException;
import org.uavc.backend.Backend;
import org.uavc.internal.joint.Scenes;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.search.GivenStarts;
import org.uavc.internal.search.Search;
import org.uavc.internal.search.Settings;
import org.uavc.plan.Plan;

/** Time limits and interruptions, on a clock that only solves and the test itself move. */
class TimeLimitTest {
  private static final String FREE =
      """
      horizon { duration = 120 s; slot = 1 s }
      uav u[2]: quad { altitude = 100 m }
      zone field = rectangle((0 m, 0 m), (1500 m, 1500 m))
      stations random 6 in field { seed = 4 }
      constraints all { speed <= 20 m/s; acceleration <= 4 m/s^2; power <= 0.1 W; separation >= 20 m }
      maximize min(rate)
      """;

  private final AtomicLong nanos = new AtomicLong();
  private final Ticker ticker =
      new Ticker() {
        @Override
        public long read() {
          return nanos.get();
        }
      };

  private Plan plan(String text, Settings settings) {
    Mission mission = Scenes.mission(text);
    return Planner.plan(mission, null, new Search(mission, settings, GivenStarts.NONE, ticker));
  }

  private Settings eachSolveTakesASecond(int limit) {
    Backend slow = Scenes.watched(program -> nanos.addAndGet(1_000_000_000L));
    return Scenes.settings(slow, 8, 1).withTimeLimit(Duration.ofSeconds(limit));
  }

  @Test
  void withNoTimeAtAllASimplePlanIsTheAnswer() {
    Plan plan = plan(FREE, eachSolveTakesASecond(0));

    assertThat(plan.status()).isEqualTo(Plan.Status.TIME_LIMIT);
    assertThat(plan.objective().value()).isPositive();
    assertThat(plan.run().convex().solves()).isZero();
  }

  @Test
  void aLimitIsKeptToOneSolveAndTheTimeIsUsed() {
    double simple = plan(FREE, eachSolveTakesASecond(0)).objective().value();
    Plan plan = plan(FREE, eachSolveTakesASecond(20));

    assertThat(plan.status()).isEqualTo(Plan.Status.TIME_LIMIT);
    assertThat(plan.run().seconds()).isLessThanOrEqualTo(21);
    assertThat(plan.objective().value()).isGreaterThan(1.1 * simple);
  }

  @Test
  void anInterruptionOnTheCoarseGridKeepsWhatWasFoundThere() {
    double simple = plan(FREE, eachSolveTakesASecond(0)).objective().value();
    Plan plan =
        plan(
            FREE,
            eachSolveTakesASecond(0).withTimeLimit(null).withCancellation(() -> nanos.get() > 8e9));

    assertThat(plan.status()).isEqualTo(Plan.Status.INTERRUPTED);
    assertThat(plan.run().history()).allMatch(step -> step.phase().equals("coarse"));
    assertThat(plan.objective().value()).isGreaterThan(1.1 * simple);
  }

  @Test
  void aSolveThatIgnoresTheClockIsNotWaitedFor() {
    CountDownLatch release = new CountDownLatch(1);
    AtomicBoolean stuck = new AtomicBoolean();
    Backend deaf =
        Scenes.watched(
            program -> {
              stuck.set(true);
              Uninterruptibles.awaitUninterruptibly(release);
            });
    // Once the solve hangs, a second passes at each look for an interruption.
    Settings settings =
        Scenes.settings(deaf, 1, 1)
            .withTimeLimit(Duration.ofSeconds(3))
            .withCancellation(() -> nanos.addAndGet(stuck.get() ? 1_000_000_000L : 0) < 0);
    try {
      Plan plan = plan(FREE, settings);
      assertThat(plan.status()).isEqualTo(Plan.Status.TIME_LIMIT);
      assertThat(plan.objective().value()).isPositive();
    } finally {
      release.countDown();
    }
  }

  @Test
  void withNoTimeAndNoSimplePlanTheLimitIsBlamed() {

    assertThatThrownBy(() -> plan(Scenes.DETOUR, eachSolveTakesASecond(0)))
        .isInstanceOfSatisfying(
            NoPlanException.class,
            failure -> assertThat(failure.reason()).isEqualTo(NoPlanException.Reason.TIME_LIMIT));
  }

  @ParameterizedTest
  @ValueSource(ints = {14, 20, 24})
  void aDescentThatBreaksLimitsALittleStopsInTimeToMendThem(int limit) {
    String spiral =
        """
      horizon { duration = 2 s; slot = 1 s }
      uav u { altitude = 100 m }
      variable x in -9 .. 9 { guess = 1 }
      variable y in -9 .. 9 { guess = 0 }
      variable turn in 0 .. 90 { guess = 0 }
      constraints all { speed <= 1 m/s; x * x == cos(turn)^2; x * x + y * y == 1; y * x == sin(2 * turn) / 2 }
      maximize 1 + turn
      """;
    Backend slow = Scenes.watched(program -> nanos.addAndGet(1_000_000_000L));
    Plan plan = plan(spiral, Scenes.settings(slow, 1, 1).withTimeLimit(Duration.ofSeconds(limit)));
    assertThat(plan.objective().value())
        .isGreaterThan(0.9 * Iterables.getLast(plan.run().history()).claimed());
  }
}
