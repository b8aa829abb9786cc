package org.uavc.internal.frontend;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.diagnostic.Span;
import org.uavc.internal.formula.Axis;
import org.uavc.internal.formula.Elementary;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.NodeRef;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.frontend.Value.Node;
import org.uavc.internal.frontend.Value.Scalar;
import org.uavc.internal.mission.Horizon;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Expression.Call;
import org.uavc.internal.units.Dimension;
import org.uavc.internal.units.Unit;

/** What each built-in name comes to. */
record Builtins(Declarations mission) {
  /** Returns nothing if no built-in name takes so many arguments. A bare name has none. */
  Optional<Value> call(Call call, Evaluator evaluator) {
    String word = call.function().text();
    Quantity quantity = Quantity.named(word).orElse(null);
    if (quantity == Quantity.POWER || quantity == Quantity.CLOSED_LOOP) {
      throw notAFormula(quantity, call.span());
    }
    if (quantity != null && call.parts().isEmpty()) {
      return Optional.of(
          of(quantity, mission.subjects.implied(quantity, call, evaluator), call.span()));
    }
    if (BuiltinName.named(word).filter(name -> name.takes(call.parts().size())).isEmpty()) {
      return Optional.empty();
    }
    return Builtin.named(word)
        .map(builtin -> apply(builtin, call, evaluator))
        .or(
            () ->
                Elementary.named(word)
                    .map(
                        function ->
                            mission.arithmetic.function(
                                function, plain(call, evaluator), call.span())));
  }

  /** Returns one of the table's quantities as a formula, for one subject or one pair. */
  Value of(Quantity quantity, List<? extends Value> subject, Span span) {
    Geometry geometry = mission.geometry;
    Value first = subject.get(0);
    return switch (quantity) {
      case DISTANCE -> geometry.distance(first, subject.get(1), span);
      case SEPARATION -> geometry.range(first, subject.get(1), span);
      case POSITION -> geometry.position((Node) first, span);
      case ALTITUDE -> geometry.coordinate((Node) first, Axis.UP, span);
      case VELOCITY -> geometry.velocity((Node) first, span);
      case SPEED -> geometry.speed((Node) first, span);
      case CLIMB -> geometry.velocity((Node) first, span).parts().get(2);
      case ACCELERATION -> geometry.acceleration((Node) first, span);
      case ENERGY -> read(new PlanQuantity.Energy(((Node) first).index()), Dimension.ENERGY, span);
      case RATE -> rate((Node) first, span);
      case DATA -> data(rate((Node) first, span), "`data`", span);
      case RADIO_ENERGY -> {
        mission.environment.requireLinks("`radio_energy`", span);
        yield read(new PlanQuantity.RadioEnergy(((Node) first).index()), Dimension.ENERGY, span);
      }
      case POWER, CLOSED_LOOP -> throw notAFormula(quantity, span);
    };
  }

  Scalar duration(Span span) {
    Horizon horizon = mission.environment.horizon();
    return horizon.isFree()
        ? read(new PlanQuantity.Duration(), Dimension.TIME, span)
        : Scalar.of(horizon.longest(), Dimension.TIME);
  }

  private Value apply(Builtin builtin, Call call, Evaluator in) {
    Span span = call.span();
    List<Expression> parts = call.parts();
    Geometry geometry = mission.geometry;
    Arithmetic arithmetic = mission.arithmetic;
    Subjects subjects = mission.subjects;
    return switch (builtin) {
      case VELOCITY, SPEED, CLIMB, ACCELERATION, ENERGY, RATE, DATA, RADIO_ENERGY -> {
        Quantity quantity = Quantity.valueOf(builtin.name());
        yield of(quantity, List.of(subjects.one(quantity, parts.get(0), in)), span);
      }
      case POSITION -> geometry.position(subjects.node(parts.get(0), in), span);
      case EAST -> geometry.coordinate(subjects.node(parts.get(0), in), Axis.EAST, span);
      case NORTH -> geometry.coordinate(subjects.node(parts.get(0), in), Axis.NORTH, span);
      case ALTITUDE -> geometry.coordinate(subjects.node(parts.get(0), in), Axis.UP, span);
      case PROPULSION -> {
        Node uav = subjects.one(Quantity.ENERGY, parts.get(0), in);
        yield read(new PlanQuantity.Propulsion(uav.index()), Dimension.POWER, span);
      }
      case DISTANCE -> geometry.distance(end(call, 0, in), end(call, 1, in), span);
      case RANGE, SEPARATION -> geometry.range(end(call, 0, in), end(call, 1, in), span);
      case ELEVATION -> geometry.elevation(end(call, 0, in), end(call, 1, in), span);
      case GAIN -> geometry.gain(end(call, 0, in), end(call, 1, in), span);
      case TIME -> read(new PlanQuantity.Time(), Dimension.TIME, span);
      case EFFICIENCY -> efficiency(span);
      case DURATION, END -> duration(span);
      case SLOT -> slot(span);
      case START -> Scalar.of(0, Dimension.TIME);
      case NOISE ->
          Scalar.of(mission.environment.channel("`noise`", span).noise(), Dimension.POWER);
      case BANDWIDTH ->
          Scalar.of(mission.environment.bandwidth("this formula", span), Dimension.FREQUENCY);
      case WEIGHT -> weight(subjects.node(parts.get(0), in));
      case UAVS -> mission.groups.all(NodeRef.Kind.UAV, span);
      case STATIONS -> mission.groups.all(NodeRef.Kind.STATION, span);
      case SITES -> mission.groups.all(NodeRef.Kind.SITE, span);
      case MEAN -> overTime(call, in, x -> mission.formulas.mean(x, span));
      case TOTAL ->
          arithmetic.times(
              overTime(call, in, x -> mission.formulas.mean(x, span)), duration(span), span);
      case PEAK -> overTime(call, in, x -> mission.formulas.extremeInTime(true, x, span));
      case LEAST -> overTime(call, in, x -> mission.formulas.extremeInTime(false, x, span));
      case RUNNING ->
          arithmetic.times(
              overTime(call, in, x -> mission.formulas.running(x, span)),
              Scalar.of(1, Dimension.TIME),
              span);
      case PREVIOUS -> previous(call, in);
      case SUM, MIN, MAX -> gather(Aggregation.valueOf(builtin.name()), call, in);
      case SQRT ->
          arithmetic.power(in.ordinary(parts.get(0)), Scalar.of(0.5, Dimension.NONE), span);
      case ABS -> arithmetic.norm(List.of(in.ordinary(parts.get(0))), span);
      case NORM -> arithmetic.norm(components(parts.get(0), in), span);
      case LINEAR -> in.scalar(parts.get(0)).in(Value.Notation.ORDINARY);
      case GEO -> Value.Vector.point(mission.geography.place(call, in));
      case CIRCLE -> new Value.Area(ZoneShapes.circle(call, in));
      case RECTANGLE -> new Value.Area(ZoneShapes.rectangle(call, in));
      case POLYGON -> new Value.Area(ZoneShapes.polygon(call, in));
      case PRISM -> new Value.Area(ZoneShapes.prism(call, in));
      case FILE -> new Value.Area(mission.shapes.file(call));
      case COLUMN -> column(call, in);
    };
  }

  private Scalar read(PlanQuantity quantity, Dimension dimension, Span span) {
    return Scalar.of(mission.formulas.read(quantity, span), dimension);
  }

  private Value end(Call call, int index, Evaluator evaluator) {
    return mission.subjects.place(call.parts().get(index), evaluator);
  }

  private Scalar slot(Span span) {
    Horizon horizon = mission.environment.horizon();
    return horizon.isFree()
        ? mission.arithmetic.over(duration(span), Scalar.of(horizon.slots(), Dimension.NONE), span)
        : Scalar.of(horizon.slot(), Dimension.TIME);
  }

  private Scalar weight(Node node) {
    return Scalar.of(node.isUav() ? 1 : mission.ground.node(node.ref()).weight(), Dimension.NONE);
  }

  private Scalar rate(Node station, Span span) {
    mission.environment.requireLinks("`rate`", span);
    return read(new PlanQuantity.Rate(station.index()), Dimension.SPECTRAL_RATE, span);
  }

  private Scalar data(Scalar rate, String user, Span span) {
    Scalar bandwidth = Scalar.of(mission.environment.bandwidth(user, span), Dimension.FREQUENCY);
    return mission.arithmetic.times(
        mission.arithmetic.times(bandwidth, rate, span), duration(span), span);
  }

  private Scalar efficiency(Span span) {
    mission.environment.requireLinks("`efficiency`", span);
    Scalar bits = data(sumOfAll(Quantity.RATE, span), "`efficiency`", span);
    return mission.arithmetic.over(bits, sumOfAll(Quantity.ENERGY, span), span);
  }

  private Scalar sumOfAll(Quantity quantity, Span span) {
    List<Scalar> values = new ArrayList<>();
    for (Node node : mission.subjects.all(quantity, span)) {
      values.add((Scalar) of(quantity, List.of(node), span));
    }
    mission.spend(values.size(), span);
    return mission.arithmetic.sum(values, span);
  }

  private Scalar overTime(Call call, Evaluator evaluator, UnaryOperator<Formula> operation) {
    return overTime(evaluator.ordinary(call.parts().get(0)), call.span(), operation);
  }

  private Scalar overTime(Scalar x, Span span, UnaryOperator<Formula> operation) {
    return Scalar.of(operation.apply(mission.arithmetic.formula(x, span)), x.dimension());
  }

  private Value previous(Call call, Evaluator evaluator) {
    Span span = call.span();
    List<Scalar> earlier =
        components(call.parts().get(0), evaluator).stream()
            .map(part -> overTime(part, span, x -> mission.formulas.previous(x, span)))
            .toList();
    return earlier.size() == 1 ? earlier.get(0) : new Value.Vector(earlier);
  }

  /** {@code min(a, b)}, or {@code min(rate)} over a quantity's subjects. */
  private Scalar gather(Aggregation how, Call call, Evaluator evaluator) {
    Span span = call.span();
    Expression only = call.parts().get(0);
    QuantityTerm term = call.parts().size() == 1 ? QuantityTerm.of(only, mission, evaluator) : null;
    List<Scalar> values = new ArrayList<>();
    if (term == null) {
      call.parts().forEach(part -> values.add(evaluator.ordinary(part)));
      if (values.size() == 1) {
        throw overWhat(how, call);
      }
      return how.of(values, mission.arithmetic, span);
    }
    mission.quantities.put(only, term.quantity());
    boolean weighted = term.quantity() == Quantity.RATE && term.isBare();
    for (List<Value> subject : mission.subjects.tuples(term, evaluator)) {
      Value value = of(term.quantity(), subject, only.span());
      if (!(value instanceof Scalar each)) {
        throw Faults.expected("a number", value, only);
      }
      Scalar weight = weighted ? weight((Node) subject.get(0)) : Scalar.of(1, Dimension.NONE);
      values.add(
          how == Aggregation.SUM
              ? mission.arithmetic.times(weight, each, span)
              : mission.arithmetic.over(each, weight, span));
    }
    if (values.isEmpty()) {
      throw Faults.error(
          "empty-group", only.span(), "`" + only.span().text() + "` is about nobody");
    }
    return how.of(values, mission.arithmetic, span);
  }

  private static DiagnosticException overWhat(Aggregation how, Call call) {
    String word = call.function().text();
    String inTime = how == Aggregation.SUM ? "total" : how == Aggregation.MIN ? "least" : "peak";
    return Faults.error(
        "wrong-count",
        call.span(),
        "`" + word + "` of one value does not say what it runs over",
        "write `" + word + "(k in sites: ...)` over nodes, or `" + inTime + "(...)` over time");
  }

  private static Scalar plain(Call call, Evaluator evaluator) {
    Expression argument = call.parts().get(0);
    Scalar x = evaluator.ordinary(argument);
    if (!x.isPlain()) {
      String unit = x.dimension().unit();
      boolean isSnr = call.function().text().equals("capacity") && unit.equals("W");
      throw Faults.error(
          "wrong-dimension",
          argument.span(),
          "`" + call.function().text() + "` takes a plain number, but this is " + x.describe(),
          isSnr
              ? "divide the received power by `noise`"
              : Unit.named(unit).isPresent()
                  ? "divide it by a value of its kind, such as `1 " + unit + "`"
                  : "divide it by a value of its kind");
    }
    return x;
  }

  private static List<Scalar> components(Expression expression, Evaluator evaluator) {
    Value value = evaluator.operand(expression);
    if (value instanceof Value.Vector vector) {
      return vector.parts();
    }
    return List.of(
        value instanceof Scalar scalar && !scalar.isDecibel()
            ? scalar
            : evaluator.ordinary(expression));
  }

  private static Scalar column(Call call, Evaluator evaluator) {
    Evaluator.RowReader row = evaluator.row();
    if (row == null) {
      throw Faults.error(
          "wrong-kind",
          call.span(),
          "`column` has a meaning only in the block after `stations from` or `sites from`",
          "give the nodes a field there, as in `load = column(\"mbit\") * 1 Mbit`");
    }
    Expression heading = call.parts().get(0);
    String text =
        heading instanceof Expression.Literal ? heading.span().text() : BlockFields.text(heading);
    return Scalar.of(row.number(new Expression.Name(text, heading.span())), Dimension.NONE);
  }

  private static DiagnosticException notAFormula(Quantity quantity, Span span) {
    return Faults.error(
        "bad-constraint",
        span,
        quantity == Quantity.POWER
            ? "`power` can only be compared, by itself, with a constant"
            : "`closed_loop` is a line by itself",
        quantity == Quantity.POWER
            ? "limit the mean with `radio_energy`, or declare a `variable` for the power"
            : quantity.usage());
  }
}
