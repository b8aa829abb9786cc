package org.uavc.internal.frontend;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Span;
import org.uavc.internal.frontend.Symbol.Kind;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Zone;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Spelling;
import org.uavc.internal.syntax.Statement.Definition;
import org.uavc.internal.syntax.Syntax;

/** {@code param}, {@code let} and {@code zone}, with the overrides applied. */
final class Definitions {
  private final Declarations mission;
  private final List<Lazy<Value>> values = new ArrayList<>();
  private final List<Lazy<Value>> zones = new ArrayList<>();
  private final Map<String, String> parameters = new LinkedHashMap<>();

  Definitions(Declarations mission) {
    this.mission = mission;
  }

  /** Declares a name, and returns the expression that is in force for it. */
  Expression declare(Definition definition, @Nullable String override) {
    String name = definition.name().text();
    Kind kind = Kind.valueOf(definition.kind().name());
    boolean overridden = kind == Kind.PARAM && override != null;
    String text = overridden ? requireNonNull(override).strip() : definition.written();
    Expression written = overridden ? Syntax.value(text, flag(name)) : definition.value();
    Lazy<Value> value =
        new Lazy<>(
            name,
            definition.name().span(),
            kind == Kind.LET ? States.HINT : null,
            () -> evaluate(definition, written, overridden));
    mission.symbols.declare(name, new Symbol(kind, definition.name().span(), value, written));
    values.add(value);
    if (kind == Kind.ZONE) {
      zones.add(value);
    } else if (kind == Kind.PARAM) {
      parameters.put(name, text);
    }
    return written;
  }

  /** Refuses an override of anything but a param. */
  void checkOverride(String name) {
    Symbol symbol = mission.symbols.find(name).orElse(null);
    if ((symbol != null && symbol.kind() == Kind.PARAM) || mission.data.given().contains(name)) {
      return;
    }
    List<String> params = new ArrayList<>(mission.symbols.names(Kind.PARAM));
    params.addAll(mission.data.given());
    throw Faults.error(
        "unknown-param",
        Span.wholeFile(flag(name)),
        "the mission has no param "
            + (mission.data.given().isEmpty() ? "`" : "or given data `")
            + name
            + "`",
        symbol != null && symbol.kind() == Kind.LET
            ? "change `let` to `param` at " + symbol.span().place()
            : params.isEmpty()
                ? "declare it in the mission with `param " + name + " = ...`"
                : Spelling.advice(name, params));
  }

  /** Works out every value, used or not. */
  void check() {
    values.forEach(value -> mission.log.attempt(value::get));
  }

  List<Zone> zones() {
    return zones.stream().map(zone -> ((Value.Area) zone.get()).zone()).toList();
  }

  Map<String, String> parameters() {
    return parameters;
  }

  private Value evaluate(Definition definition, Expression written, boolean overridden) {
    String name = definition.name().text();
    Evaluator evaluator = mission.evaluator;
    if (definition.kind() == Definition.Kind.ZONE) {
      return new Value.Area(ZoneShapes.renamed(evaluator.zone(written), name));
    }
    Value value = evaluator.value(written);
    if (definition.kind() == Definition.Kind.PARAM && !value.isConstant()) {
      throw Faults.notConstant(written);
    }
    // A default that is overridden may lie far from the origin, so places are left to their uses.
    if (overridden && !hasPlace(definition.value())) {
      checkSameKind(name, kind(definition.value()), kind(written), written);
    }
    return value;
  }

  private static void checkSameKind(String name, Value usual, Value given, Expression written) {
    if (usual.describe().equals(given.describe())) {
      return;
    }
    String message = "the param `" + name + "` is " + usual.describe();
    if (usual instanceof Value.Scalar wanted
        && given instanceof Value.Scalar bare
        && bare.isPlain()) {
      throw Faults.error(
          "missing-unit",
          written.span(),
          message + ", so its value needs a unit",
          Units.advice(written, wanted.dimension()));
    }
    throw Faults.error(
        "wrong-dimension", written.span(), message + ", but this is " + given.describe());
  }

  /** A station and a point are of one kind. */
  private Value kind(Expression written) {
    Value value = mission.evaluator.value(written);
    return value instanceof Value.Node node && !node.isUav() ? Value.Vector.point(Vec.ZERO) : value;
  }

  private static boolean hasPlace(Expression expression) {
    return (expression instanceof Expression.Call call
            && List.of("geo", "file").contains(call.function().text()))
        || expression.parts().stream().anyMatch(Definitions::hasPlace);
  }

  private static String flag(String name) {
    return "--set " + name;
  }
}
