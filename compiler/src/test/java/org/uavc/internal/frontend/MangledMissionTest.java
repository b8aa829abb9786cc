package org.uavc.internal.frontend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.mission.Mission;

/** Whatever happens to a mission's text, the answer is a sound mission or a diagnostic. */
class MangledMissionTest {
  private static final Pattern PIECE = Pattern.compile("(?s)\\d[\\d.e]*|\\w+|\\s+|.");
  private static final List<String> ODDITIES =
      List.of(
          "0",
          "-1",
          "1e308",
          "1e-320",
          "1e999",
          "NaN",
          "2.5",
          "1e9",
          "\"\"",
          "\"",
          "/*",
          "()",
          "\r",
          "\0",
          "\uD800",
          "😀",
          "北",
          "^2",
          "..",
          "dBm",
          "dB",
          "end",
          "geo(90, 0)",
          "geo(geo(1, 2), 3)");

  private final List<List<String>> missions = new ArrayList<>();
  private final List<String> words;

  MangledMissionTest() throws IOException {
    for (Path example : ManualTest.examples()) {
      missions.add(pieces(Files.readString(example)));
    }
    ManualTest.snippets().forEach(snippet -> missions.add(pieces(Snippets.complete(snippet))));
    words =
        missions.stream()
            .flatMap(List::stream)
            .filter(piece -> piece.matches("[a-zA-Z].*"))
            .toList();
  }

  @Property(tries = 2000, seed = "17")
  void noManglingGivesAnythingButAMissionOrADiagnostic(@ForAll Random random) {
    List<String> pieces = new ArrayList<>(any(missions, random));
    for (int edits = 1 + random.nextInt(2); edits > 0 && !pieces.isEmpty(); edits--) {
      mangle(pieces, random);
    }
    try {
      Mission mission = parse(String.join("", pieces));
      assertThat(
              List.of(
                      mission.horizon(),
                      Optional.ofNullable(mission.radio()),
                      mission.sites(),
                      mission.variables(),
                      Formula.inOrder(List.of(mission.objective().formula())),
                      mission.uavs(),
                      mission.stations(),
                      mission.zones(),
                      mission.constraints())
                  .toString())
          .doesNotContainPattern("(?<!name|label)=-?(NaN|Infinity)");
      assertThat(mission.slots()).isPositive();
      assertThat(mission.uavs())
          .isNotEmpty()
          .allMatch(uav -> uav.topSpeed() >= 0 && uav.lowest() <= uav.highest());
    } catch (DiagnosticException refused) {
      assertThat(refused.diagnostics()).anyMatch(d -> d.severity() == Diagnostic.Severity.ERROR);
      assertThat(refused.diagnostics())
          .allMatch(d -> !d.message().matches("(?s).*(null|Infinity).*"));
    }
  }

  @Test
  void aDeletedSignIsNamed() {
    String text =
        """
        param budget = 20 kJ
        horizon { duration = 100 s; slot = 1 s }
        airframe glider: fixed_wing {
          c1 = 9.26e-4
          c2 = 2250; mass = 10 kg
        }
        uav scout, swarm[2]: glider { altitude = 100 m }
        station clinic at (200 m, 300 m) { weight = 2 }
        zone fire = circle((600 m, 560 m), 150 m)
        constraints flight {
          3 m/s <= speed(scout, swarm) <= 50 m/s; energy <= budget
          distance(scout, clinic) <= 90 m during 10 s .. 20 s
          position(scout) == (0 m, 0 m) at start
        }
        maximize min(rate) subject to flight, flight
        """;
    List<String> unnamed = new ArrayList<>();
    for (MatchResult sign :
        Pattern.compile("[<=]=|\\.\\.|[(){}\\[\\],:;=]").matcher(text).results().toList()) {
      String broken = text.substring(0, sign.start()) + " " + text.substring(sign.end());
      try {
        parse(broken);
        unnamed.add("accepted: " + broken);
      } catch (DiagnosticException refused) {
        String message = refused.diagnostics().get(0).message();
        if (!message.replaceFirst(" after .*", "").contains("`" + sign.group() + "`")) {
          unnamed.add(refused.getMessage());
        }
      }
    }
    assertThat(unnamed).isEmpty();
  }

  @Property(tries = 300, seed = "18")
  void anAnalysisHasTheDiagnosticsOfACheck(@ForAll Random random) {
    List<String> pieces = new ArrayList<>(any(missions, random));
    mangle(pieces, random);
    String text = String.join("", pieces);
    List<Diagnostic> said;
    try {
      said = parse(text).source().warnings();
    } catch (DiagnosticException refused) {
      said = refused.diagnostics();
    }
    assertThat(MissionLoader.analyse(text, "m.uav", ManualTest.EXAMPLES, Map.of()).diagnostics())
        .isEqualTo(said);
  }

  private void mangle(List<String> pieces, Random random) {
    int at = random.nextInt(pieces.size());
    switch (random.nextInt(8)) {
      case 0 -> pieces.remove(at);
      case 1 -> pieces.add(at, any(ODDITIES, random));
      case 2 -> pieces.subList(at + 1, pieces.size()).clear();
      case 3 -> pieces.add(at, any(any(missions, random), random));
      // Like for like gets past the parser, and so tries the checker.
      case 4, 5 -> replace(pieces, "\\d.*", any(ODDITIES.subList(0, 8), random), random);
      default -> replace(pieces, "[a-zA-Z].*", any(words, random), random);
    }
  }

  private static void replace(List<String> pieces, String kind, String with, Random random) {
    List<Integer> places = matching(pieces, kind);
    if (!places.isEmpty()) {
      pieces.set(any(places, random), with);
    }
  }

  private static List<Integer> matching(List<String> pieces, String kind) {
    Pattern pattern = Pattern.compile(kind);
    return IntStream.range(0, pieces.size())
        .filter(at -> pattern.matcher(pieces.get(at)).matches())
        .boxed()
        .toList();
  }

  private static <T> T any(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static List<String> pieces(String text) {
    return PIECE.matcher(text.replaceAll("//.*", "")).results().map(MatchResult::group).toList();
  }

  private static Mission parse(String text) {
    return MissionLoader.parse(text, "m.uav", ManualTest.EXAMPLES, Map.of());
  }
}
