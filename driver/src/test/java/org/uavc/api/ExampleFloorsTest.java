package org.uavc.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.uavc.internal.search.Search;
import org.uavc.plan.Plan;

/** A change to the search makes no example's plan worse. */
class ExampleFloorsTest {
  private static final Path EXAMPLES = Path.of("../examples");
  private static final String TABLE = "src/test/resources/org/uavc/api/example-floors.csv";

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(files = TABLE)
  void anExampleReachesItsFloor(String example, String relation, double limit) {
    Plan plan = Problem.load(EXAMPLES.resolve(example)).solve();
    Plan.Objective objective = plan.objective();

    assertThat(plan.run().notes()).as(example).noneMatch(note -> note.startsWith(Search.FAILURE));
    assertThat(relation).as(example).isEqualTo(objective.minimizes() ? "<=" : ">=");
    if (objective.minimizes()) {
      assertThat(objective.value()).as(example).isLessThanOrEqualTo(limit);
    } else {
      assertThat(objective.value()).as(example).isGreaterThanOrEqualTo(limit);
    }
  }

  @Test
  void everyExampleHasAFloor() throws IOException {
    List<Path> listed =
        Files.readAllLines(Path.of(TABLE)).stream()
            .filter(row -> !row.startsWith("#"))
            .map(row -> EXAMPLES.resolve(row.substring(0, row.indexOf(','))))
            .toList();
    try (Stream<Path> files = Files.walk(EXAMPLES)) {
      // The parts are there to be imported, and are no missions.
      assertThat(
              files.filter(
                  file ->
                      file.toString().endsWith(".uav")
                          && !file.startsWith(EXAMPLES.resolve("parts"))))
          .containsExactlyInAnyOrderElementsOf(listed);
    }
  }
}
