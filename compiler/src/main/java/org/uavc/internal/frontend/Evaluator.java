package org.uavc.internal.frontend;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.frontend.Value.Node;
import org.uavc.internal.frontend.Value.Scalar;
import org.uavc.internal.frontend.Value.Vector;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.mission.Zone;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Expression.Name;

/**
 * Works out expressions, and checks them against what their place takes. Inside a {@code for}, a
 * {@code sum} or a {@code let} with parameters, it also knows the local names.
 */
final class Evaluator {
  /** Reads the named column of the station file's row whose fields are being worked out. */
  interface RowReader {
    double number(Name column);
  }

  private final Declarations mission;
  private final Map<String, Value> locals;
  private final List<Node> subject;
  private final @Nullable RowReader row;

  Evaluator(Declarations mission) {
    this(mission, Map.of(), List.of(), null);
  }

  private Evaluator(
      Declarations mission,
      Map<String, Value> locals,
      List<Node> subject,
      @Nullable RowReader row) {
    this.mission = mission;
    this.locals = locals;
    this.subject = subject;
    this.row = row;
  }

  /** Returns an evaluator in which a local name hides any other. */
  Evaluator with(String name, Value value) {
    Map<String, Value> more = new LinkedHashMap<>(locals);
    more.put(name, value);
    return new Evaluator(mission, more, subject, row);
  }

  /** Returns an evaluator in which a bare quantity is about this node, or this pair. */
  Evaluator about(List<Node> nodes) {
    return new Evaluator(mission, locals, nodes, row);
  }

  Evaluator inRow(RowReader reader) {
    return new Evaluator(mission, locals, subject, reader);
  }

  Map<String, Value> locals() {
    return locals;
  }

  List<Node> subject() {
    return subject;
  }

  @Nullable RowReader row() {
    return row;
  }

  Value value(Expression expression) {
    try {
      mission.enter(expression.span());
      Value value = expression.accept(new Expansion(mission, this));
      mission.remember(expression, value);
      return value;
    } finally {
      mission.leave();
    }
  }

  /** Like {@link #value}, but a station or a site stands for where it is, seen from above. */
  Value operand(Expression expression) {
    Value value = value(expression);
    if (value instanceof Node node && node.isUav()) {
      throw Faults.error(
          "wrong-kind",
          expression.span(),
          "`" + expression.span().text() + "` is a UAV, but a value is needed",
          "its place is `position(" + expression.span().text() + ")`");
    }
    if (!(value instanceof Node node)) {
      return value;
    }
    // A node may be placed at another, so this too is a level of values within values.
    try {
      mission.enter(expression.span());
      return mission.geometry.position(node, expression.span()).horizontal();
    } finally {
      mission.leave();
    }
  }

  /** Like {@link #operand}, but it must be a number or an array. */
  Value numeric(Expression expression) {
    Value value = operand(expression);
    if (!Entrywise.isNumeric(value)) {
      throw Faults.expected("a number", value, expression);
    }
    return value;
  }

  /** Returns a number or an array that arithmetic may use, which one in decibels is not. */
  Value linear(Expression expression) {
    Value value = value(expression);
    if (!Entrywise.isNumeric(value)) {
      throw Faults.expected("a number", value, expression);
    }
    return withoutDecibels(value, expression);
  }

  static Value withoutDecibels(Value value, Expression expression) {
    if (Entrywise.entries(value).stream()
        .anyMatch(it -> it instanceof Scalar real && real.isDecibel())) {
      throw Arithmetic.needsLinear(expression.span());
    }
    return value;
  }

  /** The same, where it must also be real. {@code user} is the subject of the message. */
  Value real(Expression expression, String user) {
    Value value = linear(expression);
    if (Entrywise.isComplex(value)) {
      throw Faults.notReal(user, expression.span());
    }
    return value;
  }

  /** Returns the name of a node, or of a member of an index. */
  String member(Expression expression) {
    Value value = value(expression);
    return value instanceof Scalar
        ? Groups.memberName(value, expression)
        : mission.subjects.node(expression, this).name();
  }

  Scalar scalar(Expression expression) {
    Value value = value(expression);
    if (value instanceof Scalar scalar) {
      return scalar;
    }
    throw Faults.expected("a number", value, expression);
  }

  /** Returns a number that is known before there is a plan. */
  Scalar constant(Expression expression) {
    Scalar scalar = scalar(expression);
    if (!scalar.isConstant()) {
      throw Faults.notConstant(expression);
    }
    return scalar;
  }

  double number(Expression expression, ValueSpec spec) {
    return spec.accept(value(expression), expression, written(expression));
  }

  /** Returns a plain number of degrees. Written with {@code deg}, it means the same. */
  double degrees(Expression expression, ValueSpec spec) {
    Value value = value(expression);
    if (value instanceof Scalar angle && angle.notation() == Value.Notation.DEGREES) {
      value = Scalar.of(Math.toDegrees(angle.si()), angle.dimension());
    }
    return spec.accept(value, expression, written(expression));
  }

  long whole(Expression expression, ValueSpec spec) {
    double number = number(expression, spec);
    if (Math.abs(number - Math.rint(number)) > 1e-9) {
      throw Faults.error(
          "not-whole",
          written(expression).span(),
          spec.what() + " must be a whole number, not " + Faults.number(number));
    }
    return Math.round(number);
  }

  /** Returns how many there are of something, at least one. The caller applies its limit. */
  long count(Expression expression, String what) {
    return whole(expression, ValueSpec.plain(what, 1, Double.MAX_VALUE));
  }

  /** Returns a seed, which a double must hold exactly. */
  long seed(Expression expression) {
    return whole(expression, ValueSpec.plain("a seed", -9e15, 9e15));
  }

  /** Returns a fixed point, seen from above. */
  Vec point(Expression expression) {
    return place(expression).horizontal();
  }

  Coordinates place(Expression expression) {
    return vector(
        expression, ValueSpec.COORDINATE, "a point such as `(200 m, 50 m)`, or a station");
  }

  Coordinates velocity(Expression expression) {
    return vector(expression, ValueSpec.VELOCITY, "a velocity such as `(20 m/s, 0 m/s)`");
  }

  Zone zone(Expression expression) {
    if (expression instanceof Name name && !locals.containsKey(name.text())) {
      mission.symbols.require(expression, Symbol.Kind.ZONE, Symbol.Kind.LET, Symbol.Kind.PARAM);
    }
    Value value = value(expression);
    if (value instanceof Value.Area area) {
      return area.zone();
    }
    throw Faults.expected("a zone, such as a `circle` or a `polygon`", value, expression);
  }

  /** Follows the mission's names to the expression that they stand for. */
  Expression written(Expression use) {
    return use instanceof Name name && locals.containsKey(name.text())
        ? use
        : mission.symbols.written(use);
  }

  private Coordinates vector(Expression expression, ValueSpec part, String wanted) {
    Value value = operand(expression);
    if (!(value instanceof Vector vector)) {
      throw Faults.expected(wanted, value, expression);
    }
    if (!vector.isConstant()) {
      throw Faults.notConstant(expression);
    }
    Expression written = written(expression);
    int size = vector.parts().size();
    if (vector.horizontal().parts().stream().allMatch(Scalar::isPlain)
        && !vector.horizontal().parts().stream().allMatch(it -> it.dimension().open())) {
      String unit = part.dimension().unit();
      throw Faults.error(
          "missing-unit",
          written.span(),
          (size == 2 ? "both numbers need" : "each number needs") + " a unit",
          "write `(20 %s, 5 %s)`".replace("%s", unit)
              + (unit.equals("m") ? ", or `geo(latitude, longitude)`" : ""));
    }
    double[] numbers = new double[size];
    for (int i = 0; i < size; i++) {
      Expression at = written instanceof Expression.Tuple ? written.parts().get(i) : written;
      numbers[i] = part.accept(vector.parts().get(i), at, written(at));
    }
    return new Coordinates(new Vec(numbers[0], numbers[1]), size == 3 ? numbers[2] : null);
  }

  /** A constant vector, whose third part is null if only two were written. */
  record Coordinates(Vec horizontal, @Nullable Double up) {
    Vec3 orLevel() {
      return Vec3.of(horizontal, up == null ? 0 : up);
    }
  }
}
