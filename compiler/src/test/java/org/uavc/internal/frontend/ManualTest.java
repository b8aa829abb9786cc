package org.uavc.internal.frontend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.uavc.internal.units.Unit;

/** The reference and the examples say what the language does. */
class ManualTest {
  static final Path EXAMPLES = Path.of("../examples");

  static String reference() throws IOException {
    return (Files.readString(Path.of("../docs/language.md"))
            + Files.readString(Path.of("../docs/arrays.md"))
            + Files.readString(Path.of("../docs/choices.md"))
            + Files.readString(Path.of("../docs/cities.md")))
        .replace("\r", "");
  }

  static List<String> snippets() throws IOException {
    return Pattern.compile("(?s)```uav\n(.*?)```")
        .matcher(reference())
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(EXAMPLES)) {
      return files.filter(file -> file.toString().endsWith(".uav")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("snippets")
  void everySnippetIsPartOfAMission(String snippet) {
    String text = snippet.startsWith("mission") ? snippet : Snippets.complete(snippet);
    assertThat(MissionLoader.parse(text, "snippet.uav", EXAMPLES, Map.of()).source().warnings())
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyExampleLoadsWithoutAWarning(Path example) {
    assertThat(MissionLoader.load(example, Map.of()).source().warnings()).isEmpty();
  }

  @Test
  void theReferenceListsEveryUnitQuantityAndLimit() throws IOException {
    String reference = reference();
    assertThat(Unit.ALL).allMatch(unit -> reference.contains("`" + unit.symbol() + "`"));
    assertThat(Quantity.words()).allMatch(word -> reference.contains("| `" + word + "`"));
    assertThat(BuiltinName.words())
        .allMatch(
            word -> reference.contains("`" + word + "`") || reference.contains("`" + word + "("));
    assertThat(Stream.of(BlockKind.values()).flatMap(block -> block.keys().stream()))
        .allMatch(reference::contains);
    assertThat(Limit.values())
        .allMatch(limit -> reference.contains(String.format(Locale.ROOT, "| %,d |", limit.most())));
  }
}
