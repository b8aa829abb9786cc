package org.uavc.internal.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.uavc.internal.formula.LookupTable;
import org.uavc.internal.frontend.Analysis;
import org.uavc.internal.frontend.BuiltinName;
import org.uavc.internal.frontend.Quantity;
import org.uavc.internal.frontend.Symbol;
import org.uavc.internal.frontend.Value;
import org.uavc.internal.frontend.Value.Scalar;
import org.uavc.internal.syntax.Expression;

/** Says what a name or a value is. The text is plain, so no name in it can become markup. */
record Hovers(Analysis analysis) {
  /** The most members of a group that are named. */
  private static final int LISTED = 12;

  Optional<Hover> of(Cursor cursor) {
    List<String> lines = new ArrayList<>();
    Expression.Name name = cursor.name();
    Optional<Value> value = Optional.ofNullable(cursor.expression()).flatMap(analysis::value);
    Analysis.Declared declared = cursor.declared(analysis).orElse(null);
    Optional<String> domain =
        Optional.ofNullable(cursor.expression()).flatMap(new Domains(analysis)::meaning);
    if (domain.isPresent()) {
      lines.add(domain.get());
    } else if (declared != null) {
      lines.add(declared.name() + ": " + kind(declared));
      value = value.or(() -> analysis.value(declared.name()));
    } else if (cursor.local() != null) {
      // An index or a parameter has no one value, and only its last was kept.
      lines.add(cursor.local().text() + ": a local name");
      value = Optional.empty();
    } else if (name != null && analysis.fields().contains(name.text())) {
      lines.add(name.text() + ": a field of the nodes");
    } else if (name != null && cursor.expression() != null) {
      BuiltinName.named(name.text())
          .map(builtin -> builtin.example() + "\n" + builtin.meaning())
          .or(
              () ->
                  Quantity.named(name.text())
                      .map(quantity -> "A quantity to limit, as in " + quantity.example()))
          .ifPresent(lines::add);
    }
    boolean varies =
        cursor.expression() != null && analysis.takesSeveralValues(cursor.expression());
    value.map(known -> describe(known, varies)).ifPresent(lines::add);
    return lines.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Hover(
                new MarkupContent(MarkupKind.PLAINTEXT, String.join("\n", lines)),
                EditedMission.range(cursor.span())));
  }

  /** Returns words such as "a param" or "an event". */
  String kind(Analysis.Declared declared) {
    return Optional.of(declared)
        .filter(it -> it.kind() == Symbol.Kind.VARIABLE)
        .flatMap(it -> new Domains(analysis).discrete(it.name()))
        .or(() -> analysis.table(declared.name()).map(Hovers::table))
        .or(
            () ->
                Optional.of(declared)
                    .filter(it -> it.kind() == Symbol.Kind.BUILDING)
                    .flatMap(this::building))
        .orElse(declared.kind().words().replace("`", ""));
  }

  private static String table(LookupTable table) {
    return table.axes().stream()
            .map(axis -> Integer.toString(axis.length()))
            .collect(Collectors.joining(" x ", "a table of ", " values"))
        + (table.unit().isEmpty() ? "" : " in " + table.unit());
  }

  private Optional<String> building(Analysis.Declared declared) {
    return analysis.mission().stream()
        .flatMap(mission -> mission.town().buildings().stream())
        .filter(building -> building.span().equals(declared.span()))
        .map(building -> String.format(Locale.ROOT, "a building, %.1f m high", building.height()))
        .findFirst();
  }

  /** {@code varies} says that the value is one of several, as under a {@code for}. */
  String describe(Value value, boolean varies) {
    if (value instanceof Value.Numbers index) {
      return "the whole numbers " + index.first() + " .. " + index.last();
    }
    if (!value.isConstant() || varies || value instanceof Value.Array) {
      boolean isState =
          value instanceof Scalar own && own.formula() != null && own.formula().state().isPresent();
      String when =
          isState
              ? ", with a value at the start and after each slot"
              : value.isPerSlot()
                  ? ", with a value in each slot"
                  : value.isConstant() ? "" : ", with one value for the mission";
      return value.describe()
          + (value instanceof Scalar scalar
              ? inUnit(scalar)
              : value instanceof Value.Array array
                  ? ", each entry " + array.entries().get(0).describe()
                  : "")
          + when;
    }
    if (value instanceof Scalar scalar) {
      return (scalar.isDecibel() ? scalar.text() + " = " : "")
          + scalar.siText()
          + ", "
          + scalar.dimension().describe();
    }
    if (value instanceof Value.Vector vector) {
      return vector.parts().stream()
              .map(Scalar::siText)
              .collect(Collectors.joining(", ", "(", "), "))
          + vector.describe();
    }
    if (value instanceof Value.Members group) {
      String names =
          group.nodes().stream()
              .limit(LISTED)
              .map(Value.Node::name)
              .collect(Collectors.joining(", "));
      return group.nodes().size()
          + " in the group: "
          + names
          + (group.nodes().size() > LISTED ? ", …" : "");
    }
    return value instanceof Value.Node node ? place(node) : value.describe();
  }

  private static String inUnit(Scalar scalar) {
    String unit = scalar.dimension().unit();
    return unit.isEmpty() || scalar.describe().endsWith(unit) ? "" : " in " + unit;
  }

  private String place(Value.Node node) {
    return analysis
        .mission()
        .filter(mission -> !node.isUav())
        .map(mission -> mission.ground(node.ref()).track().at(0))
        .map(
            at ->
                String.format(
                    Locale.ROOT,
                    "at (%.1f m, %.1f m, %.1f m) at the start",
                    at.x(),
                    at.y(),
                    at.z()))
        .orElse(node.describe());
  }
}
