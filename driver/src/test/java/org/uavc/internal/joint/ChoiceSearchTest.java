package org.uavc.internal.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.uavc.internal.planner.Planner;
import org.uavc.plan.Plan;

/** Missions with choices, states and events, whose optima are known. */
class ChoiceSearchTest {
  private static final String STILL =
      """
      horizon { duration = 8 s; slot = 1 s }
      uav u { altitude = 100 m }
      site a at (0 m, 0 m); site b at (300 m, 0 m)
      constraints still { speed <= 0 m/s; position == (0 m, 0 m) at start }
      """;

  /** The UAVs fly 100 m in a slot, and a turn at b costs a part of one. */
  private static final String ROAD =
      """
      horizon { duration = 150 s; slot = 5 s }
      uav u[%d] { altitude = 100 m }
      site a at (200 m, 0 m); site b at (400 m, 0 m); site c at (-600 m, 0 m)
      variable visit(sites) in times
      constraints flight { speed <= 20 m/s; position == (0 m, 0 m) at start }
      """;

  /** Each load costs its square, so every set of items needs a solve of its own. */
  private static String knapsack(int[] worth, int[] weight, String declaration) {
    return IntStream.range(0, worth.length)
            .mapToObj(
                i ->
                    "site k%d at (0 m, %d m) { worth = %d; mass = %d }\n"
                        .formatted(i, i, worth[i], weight[i]))
            .collect(Collectors.joining())
        + """
        horizon { duration = 1 s; slots = 1 }
        uav u { altitude = 100 m }
        variable load in 0 .. 20
        %s
        constraints all { speed <= 0 m/s; sum(k in sites: mass(k) * x(k)) <= load }
        maximize sum(k in sites: worth(k) * x(k)) - load^2 / 20 + sin(load) / 1e9
        """
            .formatted(declaration);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "variable x(sites) in {0, 1}",
        "variable x(sites) in 0 .. 1\nconstraints binary { for k in sites: x(k) * (1 - x(k)) <= 0 }"
      })
  void aFewChoicesAreSearchedCompletelyAndEqualEnumeration(String declaration) {
    SplittableRandom random = new SplittableRandom(5);
    for (int trial = 0; trial < 4; trial++) {
      int[] worth = random.ints(7, 2, 15).toArray();
      int[] weight = random.ints(7, 2, 10).toArray();
      double best = 0;
      for (int set = 0; set < 1 << 7; set++) {
        int load = sum(weight, set);
        best = load > 20 ? best : Math.max(best, sum(worth, set) - load * load / 20.0);
      }

      Plan plan = Scenes.plan(knapsack(worth, weight, declaration));

      assertThat(plan.objective().value()).isCloseTo(best, within(1e-3 * best));
      assertThat(plan.run().notes())
          .anyMatch(note -> note.contains("128 combinations of choices was complete"));
    }
  }

  private static int sum(int[] values, int set) {
    return IntStream.range(0, values.length).map(i -> ((set >> i) & 1) * values[i]).sum();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          state age { start = 0; next = (1 - x) * age + 1 } | age >= 0 | mean(age) + at(age, end) / 8
          variable age per slot in 0 .. 1e6 | age == (1 - x) * previous(age) + 1 | mean(age)
          variable age per slot in 0 .. 1e6 | age >= previous(age) + 1 - 1e4 * x; age >= 1 | mean(age)
          """)
  void aStateARecurrenceAndABigMRowGiveOneOptimum(String age, String rules, String objective) {
    Plan plan =
        Scenes.plan(
            STILL
                + "variable x per slot in {0, 1}\n%s\nconstraints c { total(x) <= 2 s; %s }\nminimize %s\n"
                    .formatted(age, rules, objective));

    // Two polls cut the eight slots into runs of 3, 3 and 2.
    assertThat(plan.objective().value()).isCloseTo((6 + 6 + 3) / 8.0, within(1e-5));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          soon | 1 | constraints near { for k in sites: distance(u1, k) <= 60 m at visit(k) } | minimize sum(k in sites: visit(k)) | 100
          late | 1 | constraints near { for k in sites: distance(u1, k) <= 60 m at visit(k) } | minimize sum(k in sites: end - visit(k)) | 50
          by anybody | 2 | constraints near { for k in sites: min(m in uavs: distance(m, k)) <= 60 m at visit(k) } | minimize sum(k in sites: visit(k)) | 60
          by a chosen UAV | 2 | variable x(uavs, sites) in {0, 1} @ constraints near { for k in sites: x(u1, k) + x(u2, k) == 1; for m in uavs, k in sites: distance(m, k) <= 60 m + (1 - x(m, k)) * 5 km at visit(k) } | minimize sum(k in sites: visit(k)) | 60
          if at all | 1 | variable x(sites) in {0, 1} @ constraints near { for k in sites: visit(k) <= 40 s; for k in sites: distance(u1, k) <= 60 m + (1 - x(k)) * 5 km at visit(k) } | maximize sum(k in sites: x(k)) | 2
          """)
  void visitsAreOrderedAndTimed(
      String name, int uavs, String lines, String objective, double best) {
    Plan plan =
        Scenes.plan(ROAD.formatted(uavs) + lines.replace(" @ ", "\n") + "\n" + objective + "\n");

    assertThat(plan.objective().value()).isCloseTo(best, within(1e-9));
    assertThat(plan.run().notes()).noneMatch(note -> note.contains("failed"));
  }

  @Test
  void anIndicatorCountsTheSitesThatOneDiscCanHold() {
    Plan plan =
        Scenes.plan(
            """
        horizon { duration = 1 s; slots = 1 }
        uav u { altitude = 100 m }
        site a at (0 m, 0 m); site b at (50 m, 0 m)
        site c at (1000 m, 0 m); site d at (1198 m, 0 m); site e at (1100 m, 95 m)
        constraints all { speed <= 0 m/s }
        maximize sum(k in sites: mean(indicator(distance(u, k) <= 100 m)))
        """);

    assertThat(plan.objective().value()).isEqualTo(3);
  }

  @Test
  void aStateWithAStartMayFollowBeams() {
    Plan plan =
        Scenes.plan(
            STILL
                + """
        index antennas = 1 .. 2
        variable w[antennas] per slot in disc(1)
        state heard { start = 1; next = heard + abs(inner([1, -1], w))^2 }
        maximize at(heard, end)
        """);

    assertThat(plan.objective().value()).isCloseTo(1 + 8 * 4, within(0.01));
  }

  @Test
  void whereOnlyTheRelaxationHasAPlanTheMessageSaysSo() {
    assertThatThrownBy(
            () ->
                Scenes.plan(
                    STILL
                        + """
        variable x(sites) in {0, 1}
        constraints c { x(a) + x(b) == 1; x(a) == x(b) }
        maximize x(a)
        """))
        .hasMessageContaining("only the relaxation has a plan");
  }

  @Test
  void aStateThatOverflowsUnderEveryPlanIsNamedWithItsSlot() {
    assertThatThrownBy(
            () ->
                Scenes.plan(
                    STILL.replace("8 s", "20 s").replace("0 m/s", "9 m/s")
                        + """
        state q { start = 2; next = q^2 + gain(u, a) }
        minimize mean(q)
        """))
        .hasMessageContaining("the state q overflows in the slot from 9 s to 10 s");
  }

  @Test
  void aSignalEndsTheBranchingWithAPlanAndWithoutTheClaimThatItWasComplete() {
    SplittableRandom random = new SplittableRandom(6);
    String text =
        knapsack(
            random.ints(12, 5, 9).toArray(),
            random.ints(12, 2, 5).toArray(),
            "variable x(sites) in {0, 1}");
    AtomicInteger solves = new AtomicInteger();
    Plan whole =
        Planner.plan(
            Scenes.mission(text),
            Scenes.settings(Scenes.watched(program -> solves.incrementAndGet()), 1, 1));
    int half = solves.getAndSet(0) / 2;

    Plan cut =
        Planner.plan(
            Scenes.mission(text),
            Scenes.settings(
                Scenes.watched(program -> solves.incrementAndGet()),
                1,
                1,
                () -> solves.get() >= half));

    assertThat(whole.run().notes()).anyMatch(note -> note.contains("was complete"));
    assertThat(cut.run().notes()).noneMatch(note -> note.contains("was complete"));
    assertThat(cut.status()).isEqualTo(Plan.Status.INTERRUPTED);
    assertThat(solves.get()).isLessThan(half + 3);
  }

  @Test
  void thePlanIsTheSameOnAnyNumberOfThreads() {
    String text =
        STILL.replace("0 m/s", "40 m/s")
            + """
        variable x(sites) per slot in {0, 1}
        constraints c { x(a) + x(b) <= 1 }
        maximize min(k in sites: mean(x(k) * capacity(0.1 W * gain(u, k) / noise)))
        """;

    assertThat(
            IntStream.of(1, 3)
                .mapToObj(
                    threads ->
                        Planner.plan(
                                Scenes.mission(text), Scenes.settings(Scenes.SPARSE, 3, threads))
                            .objective()
                            .value())
                .distinct())
        .hasSize(1);
  }
}
