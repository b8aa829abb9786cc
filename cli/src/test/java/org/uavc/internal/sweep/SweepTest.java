package org.uavc.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.uavc.api.NoPlanException;
import org.uavc.api.SolveOptions;
import org.uavc.api.SolverException;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.internal.chart.Chart;
import org.uavc.internal.json.PlanJson;
import org.uavc.internal.mission.Decisions;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Trajectory;
import org.uavc.internal.mission.Transmission;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.search.Settings;
import org.uavc.internal.verify.Plans;
import org.uavc.plan.Plan;
import org.uavc.plan.Run;

/** A scripted planner stands in for the search, so that each point's own plan is known. */
class SweepTest {
  private static final String MISSION =
      """
      param top = 10 m/s
      param cap = 0.1 W
      param time = 4 s
      param step = 1 s
      horizon { duration = time; slot = step }
      channel free_space { gain_at_1m = -60 dB; noise = -110 dBm }
      airframe glider: fixed_wing { c1 = 9.26e-4; c2 = 2250; mass = 10 kg }
      uav pilot: glider { altitude = 100 m }
      stations from "sites.csv"
      constraints all { 1 m/s <= speed <= top; power <= cap }
      maximize min(rate)
      scheme far { path = file("path.csv") }
      """;
  private static final Run.Stage STAGE = new Run.Stage("sparse", 1, 0, 1, 0, 0);

  @TempDir Path folder;
  private final List<String> solved = Collections.synchronizedList(new ArrayList<>());
  private SolveOptions options = SolveOptions.defaults().withThreads(2);
  private List<Long> seeds = List.of(1L);
  private List<String> schemes = List.of();

  @BeforeEach
  void writeMission() throws IOException {
    Files.writeString(folder.resolve("m.uav"), MISSION);
    Files.writeString(folder.resolve("sites.csv"), "name,x,y\ng,0,0\n");
  }

  /** Flies east from this far east of the station, so nearer is better. */
  private static Plan flight(Mission mission, double east, double speed, double power) {
    int slots = mission.slots();
    var path = new Trajectory(new Vec3[slots + 1], new Vec3[slots + 1], new Vec3[slots]);
    Arrays.setAll(path.position(), n -> new Vec3(east + n * speed * mission.slot(), 0, 100));
    Arrays.fill(path.velocity(), new Vec3(speed, 0, 0));
    Arrays.fill(path.acceleration(), new Vec3(0, 0, 0));
    List<Transmission> links =
        IntStream.range(0, slots).mapToObj(n -> new Transmission(n, 0, 1, 0, 0, power)).toList();
    var decisions = new Decisions(mission.slot(), List.of(path), links, List.of());
    List<Run.Baseline> baselines = List.of(new Run.Baseline("static", 1));
    Run run = new Run("joint", 1, 1, 0, STAGE, STAGE, List.of(), 1, baselines, List.of());
    return Plans.assemble(mission, decisions, Plan.Status.CONVERGED, null, run);
  }

  private static double top(Mission mission) {
    return mission.uavs().get(0).topSpeed();
  }

  private static Plan plain(Mission mission, Settings settings) {
    return flight(mission, 0, 2, 0.01);
  }

  private Sweep sweep(String... vary) {
    List<Varied> varied =
        Stream.of(vary)
            .map(it -> it.split("=", 2))
            .map(it -> Varied.parse(it[0], it[1], ""))
            .toList();
    Grid grid = new Grid(varied, List.of(), List.of("joint"), seeds, schemes);
    return new Sweep(grid, folder.resolve("m.uav"), Map.of(), options, folder.resolve("out"));
  }

  private List<PointRow> run(BiFunction<Mission, Settings, Plan> planner, String... vary) {
    solved.clear();
    Sweep sweep = sweep(vary);
    Sweep.PointSolver logged =
        (job, starts) -> {
          String values = String.join(", ", job.mission().source().overrides().values());
          solved.add(
              values
                  + (job.scheme() != null
                      ? " as a scheme"
                      : " from a rival".repeat(starts.size())));
          return planner.apply(job.mission(), job.settings());
        };
    sweep.solve(Shard.WHOLE, logged, () -> false, step -> {});
    return sweep.merge().rows();
  }

  private static List<Integer> finders(List<PointRow> rows) {
    return rows.stream().map(row -> row.best() == null ? 0 : row.best().finder()).toList();
  }

  @Test
  void aPlanPassesToLooserPointsAndNeverToTighterOnes() throws IOException {
    Map<Double, Double> east = Map.of(5.0, 500.0, 10.0, 0.0, 20.0, 300.0, 30.0, 400.0);
    List<PointRow> rows =
        run((m, s) -> flight(m, east.get(top(m)), top(m), 0.1), "top=30m/s,5m/s,20m/s,10m/s");
    assertThat(finders(rows)).containsExactly(4, 2, 4, 4);
    PointRow loosest = rows.get(0);
    assertThat(loosest.best().objective().value()).isGreaterThan(loosest.own().objective().value());
    Plan taken =
        PlanJson.read(Files.readAllBytes(folder.resolve("out").resolve(loosest.best().file())), "");
    assertThat(taken.scene().overrides()).containsEntry("top", "30 m/s");
    assertThat(taken.run().baselines()).isEmpty();
    assertThat(taken.run().notes()).singleElement().asString().contains("top = 10 m/s");
  }

  @Test
  void aPlanCrossesTheGridAndFillsAPointThatFoundNone() {
    List<PointRow> rows =
        run(
            (m, s) -> {
              if (top(m) == 5 && m.uavs().get(0).maxPower() < 0.15) {
                return flight(m, 0, 5, 0.1);
              }
              throw new NoPlanException(NoPlanException.Reason.NONE_FOUND, "no luck", List.of());
            },
            "top=2m/s,5m/s,9m/s",
            "cap=0.2W,0.1W");
    assertThat(finders(rows)).containsExactly(0, 0, 4, 4, 4, 4);
    assertThat(rows.get(0).status()).isEqualTo("none_found");
    assertThat(rows.get(4).status()).isEqualTo("converged");
    assertThat(rows.get(4).ownStatus()).isEqualTo("none_found");
  }

  @Test
  void plansStayWithinTheirSeedAndHorizon() {
    seeds = List.of(1L, 2L);
    List<PointRow> rows =
        run((m, s) -> flight(m, 100.0 * s.seed() * m.slots(), 2, 0.1), "time=2s,4s");
    assertThat(finders(rows)).containsExactly(1, 2, 3, 4);
  }

  @Test
  void aFailureIsARowAndIsTriedAgain() {
    List<PointRow> rows =
        run(
            (m, s) -> {
              if (top(m) == 1.5) {
                throw new SolverException("the backend gave up");
              }
              return plain(m, s);
            },
            "top=1.5m/s,5m/s");
    assertThat(rows).extracting(PointRow::status).containsExactly("failed", "converged");
    assertThat(rows.get(0).message()).isEqualTo("the backend gave up");
    run((m, s) -> flight(m, 0, 1.2, 0.1), "top=1.5m/s,5m/s");
    assertThat(solved).containsExactly("1.5 m/s");
  }

  @Test
  void aWrongCombinationIsARowButAWrongValueStopsTheSweep() {
    assertThat(run(SweepTest::plain, "time=3s,4s", "step=1s,2s"))
        .extracting(PointRow::status)
        .containsExactly("converged", "invalid", "converged", "converged");
    assertThatThrownBy(() -> sweep("top=5m/s,7kJ")).isInstanceOf(DiagnosticException.class);
  }

  @Test
  void onlyUnchangedPointsAreReused() throws IOException {
    run(SweepTest::plain, "top=5m/s,6m/s");
    options = options.withThreads(1);
    run(SweepTest::plain, "top=5m/s..7m/s");
    assertThat(solved).containsExactly("7 m/s");

    for (SolveOptions other :
        List.of(
            options.withStarts(2),
            options.withTolerance(0.01),
            options.withLpBackend("ojalgo"),
            options.withConvexBackend("ojalgo"),
            options.withTimeLimit(Duration.ofHours(1)))) {
      options = other;
      run(SweepTest::plain, "top=5m/s");
      assertThat(solved).hasSize(1);
    }
    Files.writeString(folder.resolve("sites.csv"), "name,x,y\ng,0,1\n");
    assertThat(sweep("top=5m/s").pending(Shard.WHOLE)).isEqualTo(1);
    assertThat(sweep("top=5m/s").otherPoints()).isEqualTo(8);
  }

  @Test
  void aPointStartsFromItsSchemesPlansAndIsSolvedAgainWhenOneOfThemIs() throws IOException {
    schemes = List.of("far");
    List<PointRow> rows = run(SweepTest::plain, "top=5m/s");
    assertThat(solved).containsExactly("5 m/s as a scheme", "5 m/s from a rival");
    run(SweepTest::plain, "top=5m/s");
    assertThat(solved).isEmpty();

    Files.delete(folder.resolve("out").resolve(rows.get(1).own().file()));
    assertThat(sweep("top=5m/s").pending(Shard.WHOLE)).isEqualTo(2);
    run(SweepTest::plain, "top=5m/s");
    assertThat(solved).containsExactly("5 m/s as a scheme", "5 m/s from a rival");

    Files.writeString(folder.resolve("path.csv"), "another path");
    assertThat(sweep("top=5m/s").pending(Shard.WHOLE)).isEqualTo(2);
  }

  @Test
  void aSchemeBorrowsNoPlan() {
    schemes = List.of("far");

    assertThat(finders(run((m, s) -> flight(m, 100 * top(m), 2, 0.1), "top=5m/s,9m/s")))
        .containsExactly(1, 2, 1, 4);
  }

  @Test
  void aSweepKeepsTheEnergyRuleThatItBeganWith() {
    SolveOptions usual = options;
    options = usual.withEnergyRule("sampled");
    run(SweepTest::plain, "top=5m/s");

    options = usual;
    assertThat(sweep("top=5m/s").warnings())
        .singleElement()
        .asString()
        .contains("sampled energy rule, and keeps it");
    assertThat(run(SweepTest::plain, "top=5m/s,6m/s"))
        .allMatch(row -> row.best().energyRule().equals("sampled"));
    assertThat(solved).containsExactly("6 m/s");

    options = usual.withEnergyRule("integral");
    assertThatThrownBy(() -> sweep("top=5m/s"))
        .isInstanceOf(DiagnosticException.class)
        .hasMessageContaining("cannot change it");
  }

  @Test
  void aDamagedOrFalsifiedPointIsSolvedAgain() throws IOException {
    List<PointRow> rows = run(SweepTest::plain, "top=5m/s..8m/s");
    List<Path> plans =
        rows.stream().map(row -> folder.resolve("out").resolve(row.own().file())).toList();
    Files.writeString(plans.get(0), Files.readString(plans.get(0)).substring(0, 200));
    Files.writeString(plans.get(1), Files.readString(plans.get(1)).replace("0.01", "5.01"));
    Files.writeString(plans.get(2).resolveSibling("point.json"), "");
    run(SweepTest::plain, "top=5m/s..8m/s");
    assertThat(solved).containsExactlyInAnyOrder("5 m/s", "6 m/s", "7 m/s");
  }

  @Test
  void anInterruptedPointKeepsItsPlanAndIsNotReused() throws IOException {
    options = options.withThreads(1);
    AtomicBoolean cancelled = new AtomicBoolean();
    Sweep sweep = sweep("top=5m/s..7m/s");
    sweep.solve(
        Shard.WHOLE,
        (job, starts) -> {
          Plan plan = plain(job.mission(), job.settings());
          cancelled.set(top(job.mission()) == 6);
          boolean stopped = job.settings().cancelled().getAsBoolean();
          return plan.withRun(stopped ? Plan.Status.INTERRUPTED : plan.status(), plan.run());
        },
        cancelled::get,
        step -> {});
    try (Stream<Path> files = Files.walk(folder)) {
      assertThat(files.filter(file -> file.endsWith("plan.json"))).hasSize(2);
    }
    assertThat(sweep.pending(Shard.WHOLE)).isEqualTo(2);
  }

  @Test
  void theChartShowsTheMeanAndSpreadOverSeeds() {
    seeds = List.of(1L, 2L);
    List<PointRow> rows = run((m, s) -> flight(m, 100.0 * s.seed(), 2, 0.1), "top=9m/s,5m/s");
    double most = rows.get(0).best().objective().value();
    double least = rows.get(1).best().objective().value();
    SweepReport report = sweep("top=9m/s,5m/s").merge();
    Chart chart = new SweepCharts(report).charts().get(0);
    assertThat(chart.x().label()).isEqualTo("top (m/s)");
    assertThat(chart.series().get(0).samples())
        .containsExactly(
            new Chart.DataPoint(5, (least + most) / 2, least, most),
            new Chart.DataPoint(9, (least + most) / 2, least, most));
  }
}
