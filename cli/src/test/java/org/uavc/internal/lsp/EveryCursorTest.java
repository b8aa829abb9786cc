package org.uavc.internal.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.junit.jupiter.api.Test;

/** Wherever the cursor is in a text that is half typed, each question has an answer. */
class EveryCursorTest {
  private static final String MISSION =
      """
      horizon { duration = 9 s; slots = 9 } /* a "comment" */
      channel free_space { frequency = 2 GHz; noise = -110 dBm }
      uav "😀" { altitude = 50 m }
      site a at (0 m, 0 m) { load = 1 }; site b at (9 m, 0 m) { load = 2 }
      let f(k) = load(k) * gain("😀", k)
      constraints c { speed <= 9 m/s }
      maximize sum(k in sites except b: mean(f(k))) + mean(f(b))
      """;

  @Test
  void nothingFailsAsAMissionIsTyped() {
    int offers = 0;
    for (int length = 0; length <= MISSION.length(); length++) {
      String text = MISSION.substring(0, length);
      EditedMission mission = new EditedMission("untitled:Untitled-1", length, text);
      Position end = positionOf(text);
      offers += new Completions(mission, end).list().getItems().isEmpty() ? 0 : 1;
      Cursor.at(mission, end).ifPresent(new Hovers(mission.analysis())::of);
      assertThat(new Navigation(mission).outline()).hasSizeLessThanOrEqualTo(5);
      assertThat(QuickFixes.within(mission, new Range(end, end)))
          .allMatch(fix -> fix.getEdit() != null);
      assertThat(new EditorDiagnostics(mission).all())
          .allMatch(found -> found.getRange().getStart().getLine() <= end.getLine());
    }
    assertThat(offers).isGreaterThan(MISSION.length() / 2);
  }

  @Test
  void aFieldUnderAnIndexIsNotShownWithOneNodesValue() {
    assertThat(hover("= lo")).isEqualTo("load: a field of the nodes\na plain number");
    assertThat(hover("except b")).contains("at (9.0 m, 0.0 m, 0.0 m)");
    assertThat(hover("freq")).isEqualTo("2e9 Hz, a frequency");
  }

  @Test
  void nothingIsOfferedInACommentOrPastTheEnd() {
    EditedMission mission = new EditedMission("untitled:Untitled-1", 0, MISSION);
    assertThat(new Completions(mission, after("/* a")).list().getItems()).isEmpty();
    assertThat(Cursor.at(mission, new Position(99, 99))).isEmpty();
  }

  @Test
  void aSumOfTensOfThousandsOfTermsHasItsHover() {
    String text = MISSION + "variable v in 0 W .. 1 W\nlet long = v" + " + v".repeat(30_000);
    EditedMission mission = new EditedMission("untitled:Untitled-1", 0, text);

    assertThat(Cursor.at(mission, positionOf(text)).flatMap(new Hovers(mission.analysis())::of))
        .hasValueSatisfying(
            hover -> assertThat(hover.getContents().getRight().getValue()).contains("a power"));
  }

  private static String hover(String piece) {
    EditedMission mission = new EditedMission("untitled:Untitled-1", 0, MISSION);
    return Cursor.at(mission, after(piece))
        .flatMap(new Hovers(mission.analysis())::of)
        .orElseThrow()
        .getContents()
        .getRight()
        .getValue();
  }

  private static Position after(String piece) {
    return positionOf(MISSION.substring(0, MISSION.indexOf(piece) + piece.length()));
  }

  static Position positionOf(String before) {
    return new Position(
        (int) before.chars().filter(c -> c == '\n').count(),
        before.length() - 1 - before.lastIndexOf('\n'));
  }
}
