package org.uavc.internal.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SymbolKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the editor knows of choices, states and events. */
class ChoicesInEditorTest {
  private static final String MISSION =
      """
      horizon { duration = 9 s; slots = 9 }
      uav u { altitude = 50 m }
      site a at (0 m, 0 m)
      param strong = 2 W
      variable p per slot in {0 W, strong}
      variable copies in integers(1, 8)
      variable visit in times
      state heat(spot in sites) { start = 0 J; next = heat(spot) + p * slot }
      constraints c { speed <= 9 m/s; heat(a) <= 5 J at visit }
      maximize copies + mean(indicator(east(u) > 1 m))
      """;

  private final EditedMission mission = new EditedMission("untitled:Untitled-1", 0, MISSION);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (spot) + p | p: a choice among {0 W, strong}
          maximize cop | copies: a choice among integers(1, 8)
          J at vis | visit: an event
          in tim | makes the variable an event
          m/s; he | with a value at the start and after each slot
          mean(indic | 1 where the comparison holds
          """)
  void aHoverSaysWhatANameIs(String before, String words) {
    var hover = Cursor.at(mission, after(before)).flatMap(new Hovers(mission.analysis())::of);

    assertThat(hover.orElseThrow().getContents().getRight().getValue()).contains(words);
  }

  @Test
  void completionKnowsTheSetsAndAStatesFieldsAndIndices() {
    assertThat(offers("variable visit in ")).contains("times", "integers", "phases");
    assertThat(offers("in {0 W, ")).contains("strong").doesNotContain("guess");
    assertThat(offers("in sites) { ")).contains("start", "next");
    assertThat(offers("next = heat(")).contains("spot");
  }

  @Test
  void theOutlineTellsEventsAndStatesFromOtherVariables() {
    assertThat(new Navigation(mission).outline())
        .extracting(DocumentSymbol::getName, DocumentSymbol::getKind)
        .contains(
            tuple("p", SymbolKind.Variable),
            tuple("visit", SymbolKind.Event),
            tuple("heat", SymbolKind.Property));
  }

  @Test
  void nothingFailsAsTheyAreTyped() {
    for (int length = MISSION.indexOf("variable"); length <= MISSION.length(); length++) {
      String text = MISSION.substring(0, length);
      var typed = new EditedMission("untitled:Untitled-1", length, text);
      Position end = EveryCursorTest.positionOf(text);
      Cursor.at(typed, end).ifPresent(new Hovers(typed.analysis())::of);
      assertThat(new Completions(typed, end).list().getItems())
          .noneMatch(it -> it.getLabel().isBlank());
      assertThat(new Navigation(typed).outline()).hasSizeLessThanOrEqualTo(8);
    }
  }

  private List<String> offers(String before) {
    return new Completions(mission, after(before))
        .list().getItems().stream().map(CompletionItem::getLabel).toList();
  }

  private static Position after(String piece) {
    return EveryCursorTest.positionOf(
        MISSION.substring(0, MISSION.indexOf(piece) + piece.length()));
  }
}
