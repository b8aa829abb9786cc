package org.uavc.internal.lsp;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.uavc.internal.frontend.Analysis;
import org.uavc.internal.frontend.BlockKind;
import org.uavc.internal.frontend.BuiltinName;
import org.uavc.internal.frontend.Draws;
import org.uavc.internal.frontend.Quantity;
import org.uavc.internal.frontend.Symbol.Kind;
import org.uavc.internal.stations.StationFiles;
import org.uavc.internal.syntax.Syntax;
import org.uavc.internal.units.Unit;

/** Offers what can stand at the cursor. The editor narrows the list down as the user types on. */
final class Completions {
  private static final String WORD = "[\\p{L}_][\\p{L}\\p{M}\\p{Nd}_]*+";
  private static final Pattern WORD_SO_FAR =
      Pattern.compile("(?<![\\p{L}\\p{Nd}_])" + WORD + "\\z");
  private static final Pattern UNIT_SO_FAR =
      Pattern.compile(
          "(?<![\\p{L}\\p{Nd}_])\\d[\\d.]*+(?:[eE][-+]?\\d++)?[ \\t]*+((?:\\p{L}[\\p{L}/^\\d]*+)?)\\z");
  private static final Pattern INDEX = Pattern.compile("(" + WORD + ")\\s+in\\s");
  private static final Pattern PARAMETERS = Pattern.compile("let\\s+" + WORD + "\\s*\\(([^)]*)\\)");
  private static final List<String> CONSTRAINT_WORDS =
      List.of("for", "in", "except", "where", "inside", "outside", "at", "during", "every");

  private final Analysis analysis;
  private final TypingContext context;
  private final Position cursor;
  private final Map<String, CompletionItem> items = new LinkedHashMap<>();
  private String typed = "";

  Completions(EditedMission mission, Position cursor) {
    this.analysis = mission.analysis();
    this.context = TypingContext.after(mission.linesBefore(cursor));
    this.cursor = cursor;
  }

  /** Returns a name as a mission must write it: in quotes, unless it is one word. */
  static String spelled(String name) {
    return name.matches(WORD)
        ? name
        : "\"" + name.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
  }

  CompletionList list() {
    if (context.inText()) {
      return new CompletionList(List.of());
    }
    String statement = context.statement();
    Matcher unit = UNIT_SO_FAR.matcher(statement);
    if (unit.find()) {
      typed = unit.group(1);
      Unit.ALL.forEach(
          each -> add(each.symbol(), CompletionItemKind.Unit, each.dimension().describe()));
      words(CONSTRAINT_WORDS);
    } else {
      Matcher word = WORD_SO_FAR.matcher(statement);
      typed = word.find() ? word.group() : "";
      afterText(statement.substring(0, statement.length() - typed.length()).strip());
    }
    return new CompletionList(List.copyOf(items.values()));
  }

  /** {@code before} is the statement up to the word that is being typed. */
  private void afterText(String before) {
    if (context.header().isEmpty()) {
      inStatement(before);
    } else if (context.header().startsWith("constraints")) {
      values();
      Stream.of(Quantity.values())
          .forEach(each -> add(each.word(), CompletionItemKind.Property, each.example()));
      words(CONSTRAINT_WORDS);
    } else if (before.isEmpty()) {
      fields();
    } else {
      String key = before.replaceFirst("\\s*=$", "");
      words(BlockKind.choices(key));
      if (items.isEmpty()) {
        values();
      }
    }
  }

  private void inStatement(String before) {
    if (before.isEmpty()) {
      words(Syntax.statementKeywords());
    } else if (before.equals("channel") || before.matches("airframe\\s.*:")) {
      (before.equals("channel") ? BlockKind.channels() : BlockKind.airframes())
          .forEach(model -> add(model.word(), CompletionItemKind.Class, ""));
    } else if (before.matches("uav\\s.*:")) {
      names(EnumSet.of(Kind.AIRFRAME));
    } else if (before.matches("(?s).*\\ssubject\\s+to\\b.*")) {
      names(EnumSet.of(Kind.SET));
    } else if (before.equals("stations") || before.equals("sites")) {
      words(List.of("from", "uniform", "random"));
    } else if (before.equals("buildings")) {
      words(List.of("from", "random in"));
    } else if (before.matches("buildings\\s+random")) {
      words(List.of("in"));
    } else if (before.matches("(?s)table\\s+[^\\s(]+\\s*(\\(.*\\))?")) {
      words(List.of("from"));
    } else if (before.matches("(?s)random\\s.*~")) {
      words(Draws.words());
    } else if (before.matches("(station|site)\\s+\\S+")) {
      words(List.of("at"));
    } else if (!before.matches(
        "mission|param|let|zone|airframe|uav|station|site|group|index|variable|state|given|table|building|random|constraints|scheme")) {
      // After those words comes a new name, which nothing can foresee.
      values();
      words(
          before.startsWith("variable")
              ? Stream.concat(Stream.of("per slot", "in"), Domains.words()).toList()
              : before.startsWith("given")
                  ? List.of("per slot", "from")
                  : before.matches("(?s)m..imize\\s.+") ? List.of("subject to") : List.of());
    }
  }

  /** Offers the fields that the block does not have yet. */
  private void fields() {
    List<String> header = List.of(context.header().split("[\\s:]+", -1));
    String last = header.get(header.size() - 1);
    List<String> keys =
        switch (header.get(0)) {
          case "station", "site" -> ofNodes(BlockKind.NODE.keys());
          case "stations", "sites" ->
              ofNodes(
                  header.contains("random") || header.contains("uniform")
                      ? BlockKind.RANDOM_NODES.keys()
                      : Stream.concat(
                              StationFiles.SETTINGS.stream(), BlockKind.FILE_NODES.keys().stream())
                          .toList());
          case "buildings" ->
              header.contains("random")
                  ? BlockKind.RANDOM_BUILDINGS.keys()
                  : Stream.concat(
                          BlockKind.FOOTPRINTS.keys().stream(), BlockKind.RASTER.keys().stream())
                      .toList();
          case "channel", "airframe" -> keys(last);
          default -> keys(header.get(0));
        };
    for (String key : keys) {
      if (!Pattern.compile("(?m)(^|;)\\s*" + Pattern.quote(key) + "\\s*=")
          .matcher(context.block())
          .find()) {
        add(key, CompletionItemKind.Field, "").setTextEdit(edit(key + " = "));
      }
    }
  }

  private List<String> ofNodes(List<String> settings) {
    return Stream.concat(settings.stream(), analysis.fields().stream().map(Completions::spelled))
        .toList();
  }

  private static List<String> keys(String block) {
    return Stream.of(BlockKind.values())
        .filter(kind -> kind.word().equals(block))
        .flatMap(kind -> kind.keys().stream())
        .toList();
  }

  private void values() {
    INDEX
        .matcher(
            (context.header().startsWith("state") ? context.header() + " " : "")
                + context.statement())
        .results()
        .forEach(index -> add(index.group(1), CompletionItemKind.Variable, "an index"));
    Matcher let = PARAMETERS.matcher(context.statement());
    if (let.lookingAt()) {
      Stream.of(let.group(1).split(",", -1))
          .filter(name -> !name.isBlank())
          .forEach(name -> add(name.strip(), CompletionItemKind.Variable, "a parameter"));
    }
    names(EnumSet.complementOf(EnumSet.of(Kind.AIRFRAME, Kind.SET, Kind.BUILDING)));
    analysis
        .fields()
        .forEach(field -> add(spelled(field), CompletionItemKind.Field, "a field of the nodes"));
    for (BuiltinName builtin : BuiltinName.all()) {
      if (!items.containsKey(builtin.word())) {
        add(builtin.word(), CompletionItemKind.Function, builtin.example())
            .setDocumentation(builtin.meaning());
      }
    }
  }

  private void names(Set<Kind> kinds) {
    Hovers hovers = new Hovers(analysis);
    for (Analysis.Declared declared : analysis.declared()) {
      if (kinds.contains(declared.kind())) {
        boolean isValue = declared.kind() == Kind.PARAM || declared.kind() == Kind.LET;
        String detail =
            analysis
                .value(declared.name())
                .filter(value -> isValue)
                .map(value -> hovers.describe(value, false))
                .orElseGet(() -> hovers.kind(declared));
        add(spelled(declared.name()), CompletionItemKind.Variable, detail);
      }
    }
  }

  private void words(List<String> words) {
    words.forEach(word -> add(word, CompletionItemKind.Keyword, ""));
  }

  /** The first offer of a label stands, so a mission's own name hides a built-in one. */
  private CompletionItem add(String label, CompletionItemKind kind, String detail) {
    return items.computeIfAbsent(
        label,
        absent -> {
          CompletionItem item = new CompletionItem(label);
          item.setKind(kind);
          item.setDetail(detail);
          item.setFilterText(label.replace("\"", ""));
          item.setTextEdit(edit(label));
          return item;
        });
  }

  private Either<TextEdit, org.eclipse.lsp4j.InsertReplaceEdit> edit(String text) {
    Position start =
        new Position(cursor.getLine(), Math.max(0, cursor.getCharacter() - typed.length()));
    return Either.forLeft(new TextEdit(new Range(start, cursor), text));
  }
}
