package org.uavc.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.uavc.api.NoPlanException;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.verify.Samples;

class ProofsTest {
  private static final String GROUND =
      """
      uav wing: glider { altitude = 100 m }
      uav a, b: quad { altitude = 100 m }
      station west at (0 m, 0 m)
      station east at (400 m, 0 m)
      zone pond = circle((0 m, 0 m), 50 m)
      zone field = rectangle((-100 m, -100 m), (100 m, 100 m))
      zone shed = rectangle((-10 m, -10 m), (10 m, 10 m))
      zone far = rectangle((300 m, -10 m), (400 m, 10 m))
      constraints wings {
      speed(wing) >= 20 m/s
      }
      """;

  private static Mission mission(String rules) {
    return Samples.mission(20, GROUND, rules, "maximize min(rate)");
  }

  /** Columns: the rules, the mission's own lines that also take part, and part of the message. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          speed(a) >= 9 m/s during 0 s .. 5 s; speed(a) <= 8 m/s during 5 s .. 9 s | | but these are 1 m/s apart
          velocity(a) == (60 m/s, 0 m/s) at start | speed <= 50 m/s | at 50 m/s or less from 0 s to 20 s and at (60 m/s, 0 m/s) at 0 s
          velocity(wing) == (0 m/s, 0 m/s) at end | speed(wing) >= 20 m/s | these are 20 m/s apart
          velocity(a) == (9 m/s, 0 m/s) at 1 s; velocity(a) == (-9 m/s, 0 m/s) at 3 s; acceleration <= 5 m/s^2 | | 18 m/s apart and its velocity can change by at most 10 m/s
          velocity(a) == (1 m/s, 0 m/s) at start; velocity(a) == (0 m/s, 0 m/s) at end; closed_loop(a) | | these are 1 m/s apart
          position(a) == west at start; position(a) == east at 7 s | speed <= 50 m/s | it is 400 m from the one to the other and it can fly at most 350 m
          position(a) == west at 3 s; position(a) == east at 3 s | | it is 400 m from the one to the other
          position(a) == west at start; position(a) == east at 15 s; closed_loop(a) | speed <= 50 m/s | at most 250 m
          position(a) == west at start; distance(a, east) <= 100 m during 5 s .. 9 s | speed <= 50 m/s | it is 300 m
          position(a) == west at 4 s; position outside pond | | outside pond from 0 s to 20 s, but it is 50 m
          position(a) == east at 4 s; position(a) inside field | | it is 300 m
          position(a) == west at 4 s; distance(a, west) >= 7 m | | it is 7 m
          position(a) inside shed; position(a) outside field | | it is 90 m
          position(a) inside shed; position(a) outside pond | | it is 35.858 m
          position(a) inside field; position(a) inside far | | it is 200 m
          position(a) == (-90 m, 0 m) at start; velocity(a) == (50 m/s, 0 m/s) at start; acceleration <= 5 m/s^2; position(a) outside pond | | misses that by 7.5 m or more at 1 s
          closed_loop(wing); acceleration <= 5 m/s^2 | speed(wing) >= 20 m/s | a full turn takes 25.133 s
          position(wing) inside pond; acceleration <= 5 m/s^2 | speed(wing) >= 20 m/s | turns too widely
          position(a, b) == west at start; separation >= 10 m | | they are at most 0 m apart at 0 s
          position(a, b) inside shed; separation >= 30 m | | they are at most 28.284 m apart
          distance(a, b) <= 5 m at 3 s; separation >= 10 m | | at least 10 m apart horizontally from 0 s to 20 s and at most 5 m
          position(a) == west at end; position(b) == east at end; distance(b, a) <= 300 m | | they are at least 400 m apart at 20 s
          energy(wing) <= 1.9 kJ | | wing needs at least 2 kJ of energy for this flight (100 W for 20 s), but may spend only 1.9 kJ
          energy(a) <= 2.5 kJ | | (126.01 W for 20 s)
          energy(wing) <= 2.7 kJ; closed_loop(wing) | speed(wing) >= 20 m/s | of energy
          energy(a) <= 3 kJ; position(a) == west at start; position(a) == east at end | | of energy
          rate(west) >= 10 bps/Hz | power <= 0.1 W | but gets at most 9.9672 bps/Hz
          data(west) >= 1 Mbit during 2 s .. 4 s; power <= 0 W during 1 s .. 5 s | | needs data of 1 Mbit from 2 s to 4 s, but gets at most 0 bit
          rate(west) >= 9.9 bps/Hz; position outside field | power <= 0.1 W | but gets at most 8.9687 bps/Hz
          rate >= 5 bps/Hz | power <= 0.1 W | add up to 10 bps/Hz, but all links together carry at most 9.9672 bps/Hz
          rate >= 1 bps/Hz during 0 s .. 1 s; power(a, b) <= 0 W during 0 s .. 1 s | | 2 whole slots of service, but the UAVs can give only 1
          """)
  void provesAndQuotesJustTheLinesThatTakePart(
      String rules, @Nullable String also, String message) {
    List<String> lines = new ArrayList<>(List.of(rules.split("; ", -1)));
    if (also != null) {
      lines.add(also);
    }
    assertThatThrownBy(() -> Proofs.refuseImpossible(mission(rules + "; energy <= 1 MJ")))
        .isInstanceOfSatisfying(
            NoPlanException.class,
            refusal -> {
              assertThat(refusal.reason()).isEqualTo(NoPlanException.Reason.PROVED_IMPOSSIBLE);
              assertThat(refusal.diagnostics().get(0).message()).contains(message);
              assertThat(refusal.diagnostics())
                  .extracting(it -> it.span().lineText())
                  .containsExactlyInAnyOrderElementsOf(lines);
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "position(a) == west at start; position(a) == east at 8 s",
        "position(a) == (50 m, 0 m) at start; position(a) outside pond; position(a) inside pond",
        "position(a) == west at start; position(a) outside pond during 1 s .. 20 s",
        "position(a) == west at start; position(b) == (10 m, 0 m) at start; separation >= 10 m",
        "energy(wing) <= 2000.04 J",
        "rate(west) >= 9.967 bps/Hz",
        "rate >= 4.98 bps/Hz",
        "rate(west) >= 9.9 bps/Hz during 0 s .. 10 s; rate(east) >= 9.9 bps/Hz during 10 s .. 20 s"
      })
  void letsPassWhatCanJustBeFlown(String rules) {
    assertThatCode(() -> Proofs.refuseImpossible(mission(rules))).doesNotThrowAnyException();
  }
}
