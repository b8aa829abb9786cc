package org.uavc.internal.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Hovers, completions and definitions for buildings and tables. */
class TownInEditorTest {
  private static final String MISSION =
      """
      horizon { duration = 4 s; slot = 1 s }
      uav u { altitude = 50 m }
      building hall = prism(circle((0 m, 0 m), 9 m), 20 m) { clearance = 1 m }
      buildings random in circle((0 m, 0 m), 1 km) { per_km2 = 9; built_share = 0.3; height_scale = 9 m }
      buildings from "grid.csv" { cell = 1 m }
      table outage(0 m .. 1 km, 0 m .. 1 km) from "grid.csv" { unit = dB }
      constraints c { speed <= 9 m/s }
      minimize mean(outage(east(u), north(u)) - line_of_sight(u, (0 m, 20 m)))
      """;

  private final EditedMission mission;

  TownInEditorTest(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("grid.csv"), "0,1,2\n3,4,5");
    mission = new EditedMission(folder.resolve("m.uav").toUri().toString(), 0, MISSION);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      building ha | hall: a building, 20.0 m high
      mean(out | outage: a table of 2 x 3 values in dB
      - line_of | 0 where a building stands between
      """)
  void aHoverSaysWhatANameIs(String before, String words) {
    var hover = Cursor.at(mission, after(before)).flatMap(new Hovers(mission.analysis())::of);

    assertThat(hover.orElseThrow().getContents().getRight().getValue()).contains(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      '20 m) { ' | clearance
      'buildings ' | from
      '1 km) { ' | height_scale
      'buildings from "grid.csv" { ' | default_height
      '0 m .. 1 km) ' | from
      '1 km) from "grid.csv" { ' | unit
      'mean(' | outage
      """)
  void completionKnowsTheNewWords(String before, String offer) {
    assertThat(new Completions(mission, after(before)).list().getItems())
        .extracting(CompletionItem::getLabel)
        .contains(offer);
  }

  @Test
  void aCallLeadsToItsTable() {
    assertThat(
            new Navigation(mission)
                .definition(after("mean(out"))
                .orElseThrow()
                .getRange()
                .getStart())
        .isEqualTo(new Position(5, 6));
  }

  private static Position after(String piece) {
    return EveryCursorTest.positionOf(
        MISSION.substring(0, MISSION.indexOf(piece) + piece.length()));
  }
}
