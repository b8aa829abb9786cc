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
import org.uavc.internal.frontend.Value.Amount;
import org.uavc.internal.frontend.Value.Node;
import org.uavc.internal.frontend.Value.Scalar;
import org.uavc.internal.mission.Horizon;
import org.uavc.internal.mission.Moment;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Expression.Call;
import org.uavc.internal.units.Dimension;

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
                    .map(function -> functions().elementary(function, call, evaluator)));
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
      case LINE_OF_SIGHT -> geometry.sight(end(call, 0, in), end(call, 1, in), span);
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
      case DIRECTION -> geometry.direction(end(call, 0, in), end(call, 1, in), span);
      case DELIVERED, SERVING -> link(call, in);
      case MEAN -> linear(call, in, x -> mission.formulas.mean(x, span));
      case TOTAL ->
          times(linear(call, in, x -> mission.formulas.mean(x, span)), duration(span), span);
      case PEAK, LEAST -> extreme(call, in, builtin == Builtin.PEAK);
      case RUNNING -> integral(call, in, x -> mission.formulas.running(x, span));
      case SO_FAR -> integral(call, in, x -> mission.formulas.soFar(x, span));
      case PREVIOUS -> linear(call, in, x -> mission.formulas.previous(x, span));
      case AT -> at(call, in);
      case INDICATOR -> throw Indicators.withoutComparison(parts.get(0));
      case COUNT ->
          Scalar.of(
              mission.groups.elements(in.value(parts.get(0)), parts.get(0)).size(), Dimension.NONE);
      case PI -> Scalar.of(Math.PI, Dimension.NONE);
      case SUM, MIN, MAX -> gather(Aggregation.valueOf(builtin.name()), call, in);
      case SQRT -> functions().ofReal(call, in, x -> root(x, span));
      case ABS -> functions().ofAny(call, in, x -> mission.amounts.modulus(x, span));
      case NORM -> functions().norm(call, in);
      case CIS -> functions().ofPlain(call, in, x -> mission.amounts.cis(x, span));
      case COMPLEX -> functions().complex(call, in);
      case REAL, IMAG ->
          functions().ofAny(call, in, x -> mission.amounts.part(x, builtin == Builtin.IMAG, span));
      case CONJ -> functions().ofAny(call, in, x -> mission.amounts.conjugate(x, span));
      case INNER -> mission.matrices.inner(in.linear(parts.get(0)), in.linear(parts.get(1)), span);
      case OUTER -> mission.matrices.outer(call, in);
      case ADJOINT, TRANSPOSE -> mission.matrices.turned(call, in, builtin == Builtin.ADJOINT);
      case TRACE -> mission.matrices.trace(call, in);
      case IDENTITY -> mission.matrices.identity(call, in);
      case DET -> mission.matrices.determinant(call, in);
      case INVERSE -> mission.matrices.inverse(call, in);
      case LINEAR -> mission.entrywise(span, in.numeric(parts.get(0)), Builtins::ordinary);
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

  private NumberFunctions functions() {
    return new NumberFunctions(mission);
  }

  /** Returns {@code delivered(k)} or {@code serving(u, k)}. */
  private Scalar link(Call call, Evaluator evaluator) {
    List<Expression> parts = call.parts();
    mission.environment.requireLinks("`" + call.function().text() + "`", call.span());
    int station =
        mission.subjects.one(Quantity.RATE, parts.get(parts.size() - 1), evaluator).index();
    return parts.size() == 1
        ? read(new PlanQuantity.Delivered(station), Dimension.SPECTRAL_RATE, call.span())
        : read(
            new PlanQuantity.Serving(
                mission.subjects.one(Quantity.SPEED, parts.get(0), evaluator).index(), station),
            Dimension.NONE,
            call.span());
  }

  /** Applies a linear operation over time to each entry, and to each of its parts. */
  private Value linear(Call call, Evaluator evaluator, UnaryOperator<Formula> operation) {
    Span span = call.span();
    return mission.entrywise(
        span,
        functions().placeOrLinear(call, evaluator),
        entry -> mission.amounts.byParts(entry, x -> overTime(x, span, operation), span));
  }

  private Value extreme(Call call, Evaluator evaluator, boolean largest) {
    Span span = call.span();
    UnaryOperator<Formula> extreme = x -> mission.formulas.extremeInTime(largest, x, span);
    return functions().ofReal(call, evaluator, x -> overTime(x, span, extreme));
  }

  private Value integral(Call call, Evaluator evaluator, UnaryOperator<Formula> operation) {
    return times(linear(call, evaluator, operation), Scalar.of(1, Dimension.TIME), call.span());
  }

  private Scalar root(Scalar x, Span span) {
    return mission.arithmetic.power(x, Scalar.of(0.5, Dimension.NONE), span);
  }

  private static Value.Amount ordinary(Value.Amount x) {
    return x instanceof Scalar real ? real.in(Value.Notation.ORDINARY) : x;
  }

  private Value times(Value value, Scalar factor, Span span) {
    return mission.entrywise(
        span,
        value,
        x -> mission.amounts.apply(x, new Expression.Operator('*', span), factor, span));
  }

  private Value at(Call call, Evaluator evaluator) {
    Windows times = new Windows(mission, evaluator, null);
    Expression time = call.parts().get(1);
    Moment moment = times.moment(time);
    if (!moment.isFixed()) {
      Formula number =
          mission.arithmetic.formula(
              mission.arithmetic.over(evaluator.scalar(time), slot(time.span()), time.span()),
              time.span());
      return linear(
          call,
          evaluator,
          x -> {
            times.warnOfRunning(x, 0, call.span());
            return mission.formulas.atEvent(x, number, call.span());
          });
    }
    int state = moment.offset();
    return linear(
        call,
        evaluator,
        x -> {
          times.warnOfRunning(x, state, call.span());
          return mission.formulas.at((double) state / times.whole().slots(), x, call.span());
        });
  }

  private Scalar overTime(Scalar x, Span span, UnaryOperator<Formula> operation) {
    return Scalar.of(operation.apply(mission.arithmetic.formula(x, span)), x.dimension());
  }

  /** {@code min(a, b)}, or {@code min(rate)} over a quantity's subjects. */
  private Value gather(Aggregation how, Call call, Evaluator evaluator) {
    Span span = call.span();
    Expression only = call.parts().get(0);
    QuantityTerm term = call.parts().size() == 1 ? QuantityTerm.of(only, mission, evaluator) : null;
    if (term == null) {
      List<Value> values = call.parts().stream().map(evaluator::linear).toList();
      if (values.size() > 1) {
        return mission.entrywise(span, values, each -> how.of(each, mission, span));
      }
      if (values.get(0) instanceof Amount) {
        throw overWhat(how, call);
      }
      mission.spend(Entrywise.entries(values.get(0)).size(), span);
      return how.of(Entrywise.entries(values.get(0)), mission, span);
    }
    List<Amount> values = new ArrayList<>();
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
    return how.of(values, mission, span);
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
