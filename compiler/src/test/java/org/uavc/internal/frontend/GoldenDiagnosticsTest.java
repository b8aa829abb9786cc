package org.uavc.internal.frontend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.DiagnosticException;

/**
 * Each case of a .golden file is a title, a snippet, and its diagnostics after "> ". With {@code
 * -Dgolden.update} the files are rewritten, for review in the diff.
 */
class GoldenDiagnosticsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "syntax",
        "values",
        "declarations",
        "constraints",
        "model",
        "formulas",
        "arrays",
        "choices",
        "buildings",
        "tables"
      })
  void snippetsGiveTheirDiagnostics(String topic) throws IOException {
    Path file = Snippets.RESOURCES.resolve(topic + ".golden");
    String actual =
        Stream.of(Files.readString(file).split("(?m)^(?==== )"))
            .map(GoldenDiagnosticsTest::run)
            .collect(Collectors.joining("\n"));
    if (System.getProperty("golden.update") != null) {
      Files.writeString(file, actual);
    }
    assertThat(actual).isEqualToNormalizingNewlines(Files.readString(file));
  }

  @Test
  void everyCodeHasACaseAndIsInTheReference() throws IOException {
    String code =
        text(Path.of("src/main/java/org/uavc/internal/frontend"))
            + text(Path.of("../grammar/src/main/java/org/uavc/internal/syntax"));
    List<String> codes =
        Pattern.compile("\\.(?:error|warning|note)\\(\\s*\"([a-z-]+)\"")
            .matcher(code)
            .results()
            .map((MatchResult match) -> match.group(1))
            .filter(name -> !name.equals("bad-range")) // It concerns flags: see SweepValuesTest.
            .distinct()
            .toList();
    String cases = text(Snippets.RESOURCES);
    String reference = Files.readString(Path.of("../docs/language.md"));

    assertThat(codes).hasSizeGreaterThan(30);
    assertThat(codes).filteredOn(name -> !cases.contains("[" + name + "]")).isEmpty();
    assertThat(codes).filteredOn(name -> !reference.contains("`" + name + "`")).isEmpty();
  }

  private static String run(String written) {
    List<String> lines = written.lines().filter(line -> !line.startsWith(">")).toList();
    String title = lines.get(0);
    String snippet = String.join("\n", lines.subList(1, lines.size())).stripTrailing();
    String[] set = title.replaceFirst("^.* // --set |^.*", "").split("=", 2);
    List<Diagnostic> said;
    try {
      Map<String, String> overrides = set.length == 2 ? Map.of(set[0], set[1]) : Map.of();
      said = Snippets.load(snippet, overrides).source().warnings();
    } catch (DiagnosticException refused) {
      said = refused.diagnostics();
    }
    assertThat(said).as(title).isNotEmpty();
    String folder = Snippets.RESOURCES.resolve("files/x").toString().replaceFirst("x$", "");
    return said.stream()
        .flatMap(diagnostic -> diagnostic.render().replace(folder, "").lines())
        .collect(Collectors.joining("\n> ", title + "\n" + snippet + "\n> ", "\n"));
  }

  private static String text(Path folder) throws IOException {
    StringBuilder text = new StringBuilder();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        text.append(Files.readString(file));
      }
    }
    return text.toString();
  }
}
