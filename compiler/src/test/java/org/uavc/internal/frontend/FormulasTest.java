package org.uavc.internal.frontend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uavc.internal.formula.Axis;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.mission.Constraint.Comparison;
import org.uavc.internal.mission.Goal;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Variable;
import org.uavc.internal.mission.Window;

/** Formulas come to the right graph: their values, their sharing, and what they stand for. */
class FormulasTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -2^2                                       | -4
          2^3^2                                      | 512
          2^-1                                       | 0.5
          10⁻³ * 2²                                  | 0.004
          (3 m)^2 / 3 m^2                            | 3
          ((8 m)^(1/3))^3 / 1 m                      | 8
          sqrt(9 W * 4 W) / 1 W                      | 6
          sin(30 deg) + cos(0) + atan(0)             | 1.5
          ln(exp(2)) + log2(8) + log10(100)          | 7
          capacity(7) / 1 bit/s/Hz                   | 3
          abs(-2) + min(1, 5, 3) + max(1, 5, 3)      | 8
          norm((3 m, 4 m, 12 m)) / 1 m               | 13
          4 * linear(20 dBm) / 1 W                   | 0.4
          2 Mbits / 1 Mbit/s / 1 s                   | 2
          1 GHz / (1000 cycle / 1 bit) / 1 Mbps      | 1
          (1 mJ + 1 uJ) / (1 μW * 1 s)               | 1001
          bandwidth * slot / duration / 1 Hz         | 20000
          total(2 W) / 1 J                           | 200
          sum(k in stations: east(k)) / 1 m          | 1100
          max(k in stations, j in stations except k: north(k) - north(j)) / 1 m | 200
          sum(m in scout except scout: gain(m, m) + 1)   | 0
          min(altitude) / 1 m                        | 50
          range((3 m, 0 m, 4 m), (0 m, 0 m)) / 1 m   | 5
          elevation((5 m, 0 m, 5 m), (0 m, 0 m)) / 1 deg | 45
          """)
  void constantsAreFolded(String formula, double expected) {
    Value value = Snippets.analyse("let x = " + formula).value("x").orElseThrow();
    assertThat(value.isConstant()).isTrue();
    assertThat(value.describe()).isEqualTo("a plain number");
    assertThat(((Value.Scalar) value).si()).isCloseTo(expected, withinPercentage(1e-9));
  }

  @Test
  void aParameterHidesAnOuterNameAndOnlyInItsOwnBody() {
    Analysis analysis =
        Snippets.analyse("let k = 10\nlet outer = k\nlet f(k) = k + outer\nlet x = f(1)");
    assertThat(analysis.value("x")).get().extracting(x -> ((Value.Scalar) x).si()).isEqualTo(11.0);
  }

  @Test
  void anOwnNameHidesOnlyTheBuiltInOneThatTakesAsManyArguments() {
    Comparison line = only("let gain = -60 dB\nconstraints extra { gain(scout, clinic) <= gain }");
    assertThat(line.left().operation()).isEqualTo(new Operation.Gain(false));
    assertThat(line.right().constant()).isCloseTo(1e-6, withinPercentage(1e-9));
  }

  @Test
  void aParamNamedLikeAQuantityIsItsValueBesideAFormula() {
    Comparison line =
        only(
            "param power = 0.1 W\nvariable p per slot in 0 W .. 1 W\nconstraints extra { mean(p) <= power }");
    assertThat(line.right().constant()).isEqualTo(0.1);
  }

  @Test
  void aBareQuantityStandsForEachOfItsSubjects() {
    List<Comparison> lines = comparisons("constraints extra { 2 * speed <= altitude / 1 s }");
    assertThat(lines)
        .extracting(line -> line.subjects().get(0))
        .containsExactly("scout", "relay", "swarm1", "swarm2");
    assertThat(lines)
        .extracting(line -> line.right().constant())
        .containsExactly(100.0, 120.0, 50.0, 50.0);
    assertThat(lines.get(1).left().quantities())
        .containsExactly(
            new PlanQuantity.Velocity(1, Axis.EAST), new PlanQuantity.Velocity(1, Axis.NORTH));
  }

  @Test
  void aComparisonAtATimeHoldsInTheSlotThatStartsThere() {
    List<Comparison> lines =
        comparisons(
            "constraints extra { east(scout) <= 0 m at 7 s; east(scout) <= 0 m at end; east(scout) <= 0 m during 2 s .. 4 s }");
    assertThat(lines)
        .extracting(Comparison::window)
        .containsExactly(new Window(7, 8), new Window(99, 100), new Window(2, 4));
  }

  @Test
  void summandsAreFoundThroughBracketsSumsAndLets() {
    Comparison line =
        only(
            """
            variable x in -7 m .. 5 m
            let both = sum(m in swarm: east(m))
            constraints extra { both - (x + 3 m) <= 2 * north(scout) }""");
    assertThat(line.summands().stream().filter(Formula::isConstant).map(Formula::constant))
        .containsExactly(3.0);
    assertThat(line.summands()).hasSize(5).contains(line.right());
  }

  @Test
  void aVariableOverTwoGroupsHasOneUnknownForEachPair() {
    Mission mission =
        Snippets.load(
            """
            variable p(swarm, stations) per slot in -10 dBm .. 20 dBm { guess = 10 mW }
            minimize mean(p(swarm2, clinic))""");
    assertThat(mission.variables()).hasSize(4);
    Variable third = mission.variables().get(2);
    assertThat(third.of()).containsExactly("swarm2", "clinic");
    assertThat(third.high()).isCloseTo(0.1, withinPercentage(1e-9));
    assertThat(third.guess()).isEqualTo(0.01);
    assertThat(mission.objective().formula().quantities())
        .containsExactly(new PlanQuantity.Unknown(2, true));
    assertThat(mission.objective().unit()).isEqualTo("W");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          maximize min(k in stations: rate(k) / weight(k)) | MAX_MIN_RATE
          maximize rate(clinic) * 2 + rate(bridge)         | MAX_SUM_RATE
          maximize min(k in stations: rate(k))             | MAX_FORMULA
          maximize min(rate(stations))                     | MAX_FORMULA
          minimize energy                                  | MIN_SUM_ENERGY
          minimize max(m in uavs: energy(m))               | MIN_MAX_ENERGY
          maximize (efficiency) * 1                        | MAX_EFFICIENCY
          minimize min(rate)                               | MIN_FORMULA
          minimize max(radio_energy)                       | MIN_FORMULA
          """)
  void anObjectiveKeepsItsNameHoweverItIsSpelled(String line, Goal goal) {
    assertThat(Snippets.load("station clinic at (0 m, 0 m) { weight = 2 }\n" + line).goal())
        .isEqualTo(goal);
  }

  @Test
  void showRecordsALetForEachArgumentThatItIsUsedWith() {
    Mission mission =
        Snippets.load(
            """
            variable f(stations) in 0 .. 1
            let cube(x) = x^3
            let heard(k) = gain(scout, k)
            maximize sum(k in stations: mean(heard(k)) + cube(f(k))) + cube(2)
            show heard, cube, speed(swarm), position(relay)""");
    assertThat(mission.shown())
        .extracting(shown -> shown.name() + shown.of())
        .containsExactly(
            "heard[clinic]",
            "heard[bridge]",
            "cube[f(clinic)]",
            "cube[f(bridge)]",
            "cube[2]",
            "speed[swarm1]",
            "speed[swarm2]",
            "position[relay, east]",
            "position[relay, north]",
            "position[relay, up]");
  }

  private static Comparison only(String snippet) {
    List<Comparison> lines = comparisons(snippet);
    assertThat(lines).hasSize(1);
    return lines.get(0);
  }

  private static List<Comparison> comparisons(String snippet) {
    return Snippets.load(snippet).all(Comparison.class);
  }
}
