package org.uavc.internal.scheme;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uavc.api.NoPlanException;
import org.uavc.api.Problem;
import org.uavc.api.SolveOptions;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.diagnostic.Span;
import org.uavc.internal.joint.Scenes;
import org.uavc.plan.Plan;
import org.uavc.plan.Vector3;

class SchemesTest {
  private static final String PASS =
      """
      horizon { duration = 60 s; slot = 2 s }
      access { schedule = shared }
      uav u: quad { altitude = 100 m }
      station a at (-200 m, 200 m); station b at (200 m, -200 m)
      constraints flight { speed <= 25 m/s; acceleration <= 5 m/s^2; power <= 0.1 W }
      constraints route {
        position == (-300 m, 0 m) at start
        position == (300 m, 0 m) at end
      }
      maximize min(rate)
      scheme line { path = straight }
      scheme still { path = hover }
      scheme round { path = circle }
      scheme tour { path = fly_hover_fly }
      scheme own { path = file("path.csv") }
      scheme free subject to flight
      """;

  private static final SolveOptions QUICK = SolveOptions.defaults().withStarts(2).withThreads(1);

  @TempDir Path folder;

  private Problem problem(String text) {
    return Problem.parse(text + Scenes.PHYSICS, folder.resolve("pass.uav"), Map.of());
  }

  private Plan scheme(String text, String name) {
    return problem(text).solveScheme(name, QUICK);
  }

  private Plan along(String rows) throws IOException {
    Files.writeString(folder.resolve("path.csv"), rows);
    return scheme(PASS, "own");
  }

  private static List<Integer> waivedLines(Plan plan) {
    return requireNonNull(plan.scheme()).waived().stream().map(Span::line).toList();
  }

  @Test
  void aStraightPathJoinsThePinsEvenly() {
    Plan plan = scheme(PASS, "line");

    assertThat(plan.uavs().get(0).velocity())
        .allMatch(velocity -> Math.abs(velocity.x() - 10) < 1e-9 && velocity.y() == 0);
    assertThat(waivedLines(plan)).isEmpty();
  }

  @Test
  void hoveringWaivesThePinsAndSharesTheTimeEqually() {
    Plan plan = scheme(PASS, "still");

    assertThat(waivedLines(plan)).containsExactly(7, 8);
    assertThat(plan.objective().value())
        .isCloseTo(Math.log(1 + 1000 / 9.0) / Math.log(2) / 2, withinPercentage(0.01));
  }

  @Test
  void aTourWaitsEquallyLongAndKeepsTheLimits() {
    Plan plan = scheme(PASS.replace("60 s", "100 s"), "tour");
    List<Long> waits =
        plan.stations().stream()
            .map(
                station ->
                    plan.uavs().get(0).position().stream()
                        .filter(
                            at ->
                                Math.hypot(
                                        at.x() - station.position().x(),
                                        at.y() - station.position().y())
                                    < 0.1)
                        .count())
            .toList();

    assertThat(waivedLines(plan)).isEmpty();
    assertThat(waits.get(0)).isGreaterThan(8).isCloseTo(waits.get(1), within(1L));
  }

  @Test
  void aTourThatTakesTooLongSaysHowLong() {
    assertThatThrownBy(() -> scheme(PASS.replace("60 s", "30 s"), "tour"))
        .isInstanceOf(NoPlanException.class)
        .hasMessageContaining("takes 40.6 s");
  }

  @Test
  void aFreeDurationIsOptimisedAlongAHeldPath() {
    Plan plan =
        scheme(
            PASS.replace("duration = 60 s; slot = 2 s", "duration = 5 s .. 200 s; slots = 10")
                .replace("maximize min(rate)", "minimize duration"),
            "line");

    assertThat(waivedLines(plan)).isEmpty();
    assertThat(plan.objective().value()).isCloseTo(24, withinPercentage(0.2));
  }

  @Test
  void aStraightPathNeedsBothPins() {
    assertThatThrownBy(() -> scheme(PASS.replace("position == (300 m, 0 m) at end", ""), "line"))
        .isInstanceOf(DiagnosticException.class)
        .hasMessageContaining("no pin at the end");
  }

  @Test
  void anUnknownSchemeListsTheKnownOnes() {
    assertThatThrownBy(() -> scheme(PASS, "lien"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("'line', 'still', 'round'");
  }

  @Test
  void aPlansOwnPathGivesItsObjectiveAgain() throws IOException {
    Plan planned = problem(PASS).solve(QUICK);
    List<Vector3> places = planned.uavs().get(0).position();
    Plan again =
        along(
            "time_s,x_m,y_m\n"
                + IntStream.range(0, places.size())
                    .mapToObj(
                        n ->
                            String.format(
                                Locale.ROOT,
                                "%d,%.2f,%.2f%n",
                                2 * n,
                                places.get(n).x(),
                                places.get(n).y()))
                    .collect(Collectors.joining()));

    assertThat(waivedLines(again)).isEmpty();
    assertThat(again.objective().value())
        .isCloseTo(planned.objective().value(), withinPercentage(0.1));
    assertThat(scheme(PASS, "free").objective().value()).isGreaterThan(planned.objective().value());
  }

  @Test
  void theCornersOfAFewWaypointsAreRounded() throws IOException {
    Plan plan = along("time_s;x_m;y_m\n0;-300;0\n15;-200;200\n45;200;-200\n60;300;0\n");

    assertThat(waivedLines(plan)).isEmpty();
    assertThat(plan.uavs().get(0).position()).anyMatch(place -> place.y() > 170);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "time_s,x_m,y_m/0,0,0/50,0,0 | 3 | ends at 50 s, but the mission lasts 60 s",
        "time_s,x_m,y_m/5,0,0/60,0,0 | 2 | begins at 5 s",
        "uav,time_s,x_m,y_m/u,0,0,0/v,60,0,0 | 3 | no UAV",
        "time_s,x_m,y_m/0,0,0//0,1,0 | 4 | does not come after",
        "time_s,x_m,y_m/0,0,NaN | 2 | not a usable number",
        "t,x_m,y_m/0,0,0 | 1 | no column",
        "time_s,x_m,y_m/0,0,0/10,900,0/60,900,0 | 0 | cannot be flown"
      })
  void aWrongPathFileGetsItsLine(String rows, int line, String message) {
    assertThatThrownBy(() -> along(rows.replace('/', '\n')))
        .isInstanceOfSatisfying(
            DiagnosticException.class,
            failure -> {
              assertThat(failure.diagnostics().get(0).message()).contains(message);
              assertThat(failure.diagnostics().get(0).span().line()).isEqualTo(line);
            });
  }

  @Test
  void theMissionsPlanIsNeverUnderOneThatItIsGiven() {
    Plan good = problem(PASS).solve(QUICK);
    Plan invalid = scheme(PASS, "free");
    Plan plan =
        problem(PASS)
            .solve(QUICK.withPlansToBeat(List.of(invalid, good)).withCancellation(() -> true));

    assertThat(plan.objective().value()).isEqualTo(good.objective().value());
  }

  @Test
  void aPlanOnAnotherGridIsTheOnlyStart() {
    Plan coarse = problem(PASS).solve(QUICK);
    Plan fine =
        problem(PASS.replace("slot = 2 s", "slot = 1.5 s"))
            .solve(SolveOptions.defaults().withStartPlan(coarse));

    assertThat(fine.run().starts()).isOne();
    assertThat(fine.objective().value())
        .isCloseTo(coarse.objective().value(), withinPercentage(0.5));
  }
}
