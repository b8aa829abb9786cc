package org.uavc.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.Span;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Trajectory;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.physics.Quadrature;
import org.uavc.plan.AppliedScheme;
import org.uavc.plan.NamedValues;
import org.uavc.plan.Vector3;

/** The three excuses that a plan may have: its age, a free last state, and its scheme's path. */
class ExcusesTest {
  private static final String WORLD =
      Samples.PAIR + "variable p in 0 .. 1000\nscheme \"Hover\" { path = hover }";
  private static final Trajectory CRUISE =
      Samples.path(10, 1, new Vec3(0, 0, 100), new Vec3(10, 0, 0), n -> Vec3.ZERO);

  private static Verdict audit(
      String rule, Trajectory path, double p, Checks checks, boolean free, boolean waiving) {
    Mission mission = Samples.mission(10, WORLD, rule, "maximize p");
    Span line = mission.constraints().get(mission.constraints().size() - 1).span();
    return Samples.audit(
        mission,
        new StatedPlan(
            "plan.json",
            1.0,
            Quadrature.INTEGRAL,
            null,
            null,
            List.of(stated(path), stated(Samples.hover(400))),
            List.of(),
            List.of(),
            List.of(),
            List.of(new NamedValues("p", List.of(), "", List.of(p))),
            waiving ? new AppliedScheme("Hover", List.of(line)) : null,
            Map.of(),
            checks,
            free,
            null));
  }

  private static StatedPlan.StatedFlight stated(Trajectory path) {
    return new StatedPlan.StatedFlight(
        null,
        null,
        vectors(path.position()),
        vectors(path.velocity()),
        vectors(path.acceleration()),
        List.of(),
        List.of());
  }

  private static List<Vector3> vectors(Vec3[] all) {
    return Stream.of(all).map(it -> new Vector3(it.x(), it.y(), it.z())).toList();
  }

  private static List<String> remarks(Verdict verdict) {
    return verdict.remarks().stream().map(Diagnostic::code).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "p <= 1, 1.0009, 1.0011, broken-formula",
    "p <= 1, -9e-7, -11e-7, broken-range",
    "east(a) <= 90 m + p * 1 m, 0, -1, broken-formula"
  })
  void anEarlierPlanKeepsTheTolerancesOfItsRelease(
      String rule, double passed, double failed, String code) {
    Verdict excused = audit(rule, CRUISE, passed, Checks.EARLIER, false, false);

    assertThat(excused.holds() && excused.isOutdated()).isTrue();
    assertThat(remarks(excused)).containsExactly("earlier-checks", code);
    assertThat(audit(rule, CRUISE, passed, Checks.CURRENT, false, false).holds()).isFalse();
    assertThat(audit(rule, CRUISE, failed, Checks.EARLIER, false, false).holds()).isFalse();
    assertThat(audit("p <= 1", CRUISE, 1, Checks.EARLIER, false, false).isOutdated()).isFalse();
  }

  @Test
  void aFreeLastStateIsWarnedOfOnlyWhereItAloneBreaksALine() {
    Verdict warned = audit("east(a) <= 95 m", CRUISE, 0, Checks.CURRENT, true, false);

    assertThat(warned.holds()).isTrue();
    assertThat(remarks(warned)).containsExactly("free-last-state");
    assertThat(remarks(audit("east(a) <= 100 m", CRUISE, 0, Checks.CURRENT, true, false)))
        .isEmpty();
    Verdict refused = audit("east(a) <= 85 m", CRUISE, 0, Checks.CURRENT, true, false);
    assertThat(refused.holds()).isFalse();
    assertThat(remarks(refused)).isEmpty();
  }

  @Test
  void aWaiverNeedsTheSchemesPositionsAndVelocities() {
    String rule = "mean(east(a)) >= 900 m";
    Trajectory zigzag =
        Samples.path(
            10,
            1,
            new Vec3(0, 0, 100),
            new Vec3(0.004, 0, 0),
            n -> new Vec3(n % 2 == 0 ? -0.008 : 0.008, 0, 0));

    assertThat(remarks(audit(rule, Samples.hover(0.0009), 0, Checks.CURRENT, false, true)))
        .containsExactly("waived-line");
    Map.of(Samples.hover(0.0011), "a is 0.0011 m off it at 0 s", zigzag, "a is 0.004 m/s off it")
        .forEach(
            (path, words) -> {
              Verdict verdict = audit(rule, path, 0, Checks.CURRENT, false, true);
              assertThat(verdict.holds()).isFalse();
              assertThat(verdict.remarks())
                  .singleElement()
                  .matches(it -> it.message().contains(words));
              assertThat(audit(rule, path, 0, Checks.EARLIER, false, true).isOutdated()).isTrue();
            });
  }
}
