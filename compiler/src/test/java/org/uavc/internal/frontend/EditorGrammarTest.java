package org.uavc.internal.frontend;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.uavc.internal.syntax.Syntax;
import org.uavc.internal.units.Unit;

/** The TextMate grammar knows the language's words. Its patterns mean the same to Java. */
class EditorGrammarTest {
  private final Map<String, Pattern> scopes = new HashMap<>();

  EditorGrammarTest() throws IOException {
    Path file = Path.of("../editors/vscode/uav.tmLanguage.json");
    for (JsonNode rule : new ObjectMapper().readTree(file.toFile()).get("patterns")) {
      if (rule.has("match")) {
        scopes.put(rule.get("name").asText(), Pattern.compile(rule.get("match").asText()));
      }
    }
  }

  @Test
  void everyKeywordAndQuantityIsColouredAsAWholeWord() {
    for (String word : Syntax.keywords()) {
      assertThat(scopesOf(word)).singleElement().asString().startsWith("keyword.");
      assertThat(scopesOf(word + "_1")).isEmpty();
    }
    assertThat(BuiltinName.words()).allMatch(word -> scopesOf(word).size() == 1);
    for (String word : Quantity.words()) {
      assertThat(scopesOf(word)).containsExactly("support.function.quantity.uav");
    }
  }

  @Test
  void everyUnitIsColouredWholeAfterANumber() {
    for (String unit : Unit.spellings()) {
      Matcher number = scopes.get("constant.numeric.uav").matcher("1.5e3 " + unit);
      assertThat(number.lookingAt()).isTrue();
      assertThat(number.group(1)).isEqualTo(unit);
    }
    assertThat(scopesOf("km")).isEmpty();
  }

  private List<String> scopesOf(String text) {
    return scopes.keySet().stream().filter(name -> scopes.get(name).matcher(text).find()).toList();
  }
}
