package org.uavc.internal.latex;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Span;
import org.uavc.internal.frontend.Quantity;
import org.uavc.internal.frontend.Value;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Horizon;
import org.uavc.internal.mission.LastState;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Moment;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Zone;
import org.uavc.internal.syntax.Clause;
import org.uavc.internal.syntax.Clause.Timing;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Statement;
import org.uavc.internal.units.Dimension;

/** The objective and the constraints, one formula for each line of the mission. */
final class ProblemStatement {
  private final SymbolsInUse symbols;
  private final Mission mission;
  private final Typesetter outermost;

  /** The lines that came to comparisons, and so hold at the slots' first states only. */
  private final Set<Span> sampled = new HashSet<>();

  /** Those of them that hold at the last state too. */
  private final Set<Span> reachingLastState = new HashSet<>();

  ProblemStatement(SymbolsInUse symbols) {
    this.symbols = symbols;
    this.mission = symbols.mission();
    this.outermost = Typesetter.outermost(symbols);
    for (Constraint constraint : mission.constraints()) {
      if (constraint.untimed() instanceof Constraint.Comparison comparison) {
        sampled.add(comparison.span());
        boolean toTheEnd =
            !(constraint instanceof Constraint.AtEvents timed)
                || timed.to().equals(new Moment(Moment.FIXED, mission.slots()));
        if (toTheEnd && comparison.lastState() != LastState.FREE) {
          reachingLastState.add(comparison.span());
        }
      }
    }
  }

  /** Returns the objective first. Call it before the model, which defines what this uses. */
  List<Equation> equations() {
    List<Statement> statements = symbols.analysis().statements();
    Statement.Objective objective = all(statements, Statement.Objective.class).get(0);
    List<String> chosen = objective.sets().stream().map(Expression.Name::text).toList();
    List<Equation> lines = new ArrayList<>();
    for (Statement.ConstraintSet set : all(statements, Statement.ConstraintSet.class)) {
      if (chosen.isEmpty() || chosen.contains(set.name().text())) {
        set.clauses().stream().filter(this::wasRead).forEach(clause -> lines.add(line(clause)));
      }
    }
    List<String> unknowns = new ArrayList<>(List.of(symbols.of(Sign.POSITION)));
    if (mission.hasLinks()) {
      unknowns.addAll(List.of(symbols.of(Sign.SCHEDULE), symbols.of(Sign.POWER)));
      if (mission.access().sharedSlots()) {
        unknowns.add(symbols.of(Sign.SHARE));
      }
    }
    OwnValues own = new OwnValues(symbols);
    all(statements, Statement.State.class).forEach(state -> lines.addAll(own.recurrence(state)));
    for (Statement.Unknown variable : all(statements, Statement.Unknown.class)) {
      unknowns.add(symbols.own(variable.name().text(), !variable.layout().axes().isEmpty()));
      lines.add(own.domain(variable));
    }
    if (!mission.town().isEmpty()) {
      boolean keepsClear =
          mission.town().buildings().stream().anyMatch(it -> it.clearance() > 0)
              || mission.town().rasters().stream().anyMatch(it -> it.clearance() > 0);
      String inside = symbols.of(Sign.BUILDINGS);
      String outside =
          symbols.of(Sign.POSITION, "m")
              + "(t) \\notin "
              + (keepsClear ? symbols.of(Sign.KEEP_OUT) : inside);
      lines.add(
          new Equation(
              "",
              "",
              List.of(outside),
              "\\forall m \\in " + symbols.of(Sign.UAVS) + ",\\ \\forall t"));
    }
    addRanges(lines, unknowns);

    String sense =
        (objective.maximize() ? "\\max" : "\\min")
            + "_{"
            + String.join(",\\,", unknowns)
            + "} \\quad";
    Equation first = lines.get(0);
    lines.set(0, new Equation("\\text{subject to} \\quad", "", first.pieces(), first.condition()));
    lines.add(0, new Equation(sense, "", outermost.terms(objective.measure()), ""));
    return lines;
  }

  /** A {@code for} over a group without nodes asks for nothing. */
  private boolean wasRead(Clause clause) {
    return clause.operands().stream()
        .anyMatch(
            side ->
                symbols.analysis().value(side).isPresent()
                    || symbols.analysis().quantity(side).isPresent());
  }

  private Equation line(Clause clause) {
    List<String> ranges = new ArrayList<>();
    Typesetter typesetter = outermost.over(clause.indices(), ranges);
    Expression term =
        clause.operands().stream()
            .filter(side -> symbols.analysis().quantity(side).isPresent())
            .findFirst()
            .orElse(null);
    Quantity quantity = term == null ? null : symbols.analysis().quantity(term).orElseThrow();
    boolean continuous =
        quantity != null
            && quantity.extent() == Quantity.Extent.INSTANTS
            && !sampled.contains(clause.span());
    boolean perSlot =
        (quantity != null
                && (quantity.extent() == Quantity.Extent.SLOTS
                    || quantity.extent() == Quantity.Extent.INSTANTS))
            || clause.operands().stream()
                .anyMatch(
                    side -> symbols.analysis().value(side).map(Value::isPerSlot).orElse(false));
    Clause.When when = clause.when();
    if (continuous) {
      typesetter =
          typesetter.at(
              "("
                  + (when != null && when.timing() == Timing.AT
                      ? time(when.from(), typesetter)
                      : "t")
                  + ")");
    } else if (perSlot) {
      typesetter = typesetter.withinSlot();
    }
    typesetter = typesetter.about(subject(clause, term, typesetter, ranges));

    List<String> pieces = new ArrayList<>();
    for (int i = 0; i < clause.operands().size(); i++) {
      Expression side = clause.operands().get(i);
      List<String> terms =
          new ArrayList<>(
              quantity != null && side.equals(term)
                  ? List.of(limited(quantity, clause, typesetter))
                  : typesetter.terms(side));
      if (i > 0) {
        terms.set(0, "{}" + relation(clause.links().get(i - 1).relation()) + " " + terms.get(0));
      }
      pieces.addAll(terms);
    }
    String times = times(clause, continuous, perSlot, typesetter);
    ranges.replaceAll(range -> "\\forall " + range);
    if (!times.isEmpty()) {
      ranges.add(times);
    }
    return new Equation("", "", pieces, String.join(",\\ ", ranges));
  }

  /** Returns the index that the line's quantity, or a bare one within its formulas, is about. */
  private String subject(
      Clause clause, @Nullable Expression term, Typesetter typesetter, List<String> ranges) {
    Expression about =
        term != null
            ? term
            : clause.operands().stream()
                .map(this::bareQuantity)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    return about == null
        ? ""
        : new BuiltinNotation(typesetter)
            .subjects(symbols.analysis().quantity(about).orElseThrow(), about.parts(), ranges);
  }

  private @Nullable Expression bareQuantity(Expression formula) {
    if (formula instanceof Expression.Name) {
      // One that is summed over, as in sum(rate), was never worked out as a value.
      return symbols.analysis().quantity(formula).isPresent()
              && symbols.analysis().value(formula).isPresent()
          ? formula
          : null;
    }
    return formula.parts().stream()
        .map(this::bareQuantity)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** Returns the limited quantity, in the form that the other side has. */
  private String limited(Quantity quantity, Clause clause, Typesetter typesetter) {
    String subject = typesetter.subject();
    List<Value> others =
        clause.operands().stream()
            .flatMap(side -> symbols.analysis().value(side).stream())
            .toList();
    boolean horizontal =
        others.stream()
            .anyMatch(
                other ->
                    other instanceof Value.Node
                        || (other instanceof Value.Vector vector && vector.parts().size() == 2)
                        || (other instanceof Value.Area area
                            && !(area.zone() instanceof Zone.Prism)));
    if (horizontal && (quantity == Quantity.POSITION || quantity == Quantity.VELOCITY)) {
      return symbols.of(quantity == Quantity.POSITION ? Sign.PLACE : Sign.GROUND_VELOCITY, subject)
          + typesetter.when();
    }
    String symbol = new BuiltinNotation(typesetter).quantity(quantity, subject);
    Clause.When when = clause.when();
    if (quantity.extent() == Quantity.Extent.AVERAGE && when != null) {
      symbols.noteWindows();
      String from = time(when.from(), typesetter);
      symbol +=
          when.timing() == Timing.EVERY
              ? "(t, t + " + from + ")"
              : "(" + from + ", " + time(when.to(), typesetter) + ")";
    }
    boolean inBps =
        quantity == Quantity.RATE
            && others.stream()
                .anyMatch(
                    other ->
                        other instanceof Value.Scalar scalar
                            && !scalar.dimension().open()
                            && scalar.dimension().matches(Dimension.BIT_RATE));
    return inBps ? symbols.of(Sign.BANDWIDTH) + " \\, " + symbol : symbol;
  }

  private String times(Clause clause, boolean continuous, boolean perSlot, Typesetter typesetter) {
    Clause.When when = clause.when();
    boolean last = reachingLastState.contains(clause.span());
    if (when == null) {
      return continuous ? "\\forall t" : last ? "n = 0, \\dots, N" : perSlot ? "\\forall n" : "";
    }
    String from = time(when.from(), typesetter);
    String to = time(when.to(), typesetter);
    return switch (when.timing()) {
      case EVERY -> "t = 0, " + from + ", \\dots";
      case AT ->
          continuous ? "" : last ? "n = N" : from.equals("T") ? "n = N - 1" : "n\\delta = " + from;
      case DURING ->
          continuous
              ? from + " \\le t \\le " + to
              : perSlot ? from + " \\le n\\delta " + (last ? "\\le " : "< ") + to : "";
    };
  }

  /** {@code start} and {@code end} are times here even beside a station of that name. */
  private String time(Expression time, Typesetter typesetter) {
    if (time instanceof Expression.Name name && symbols.analysis().value(time).isEmpty()) {
      return name.text().equals("start") ? "0" : "T";
    }
    return typesetter.tex(time);
  }

  /** Adds the ranges of a free duration and of planned altitudes. */
  private void addRanges(List<Equation> lines, List<String> unknowns) {
    Map<List<Double>, List<String>> byRange = new LinkedHashMap<>();
    for (Uav uav : mission.uavs()) {
      byRange
          .computeIfAbsent(List.of(uav.lowest(), uav.highest()), absent -> new ArrayList<>())
          .add(Tex.text(uav.name()));
    }
    byRange.forEach(
        (range, names) -> {
          String altitude =
              symbols.of(Sign.ALTITUDE, names.size() == 1 ? names.get(0) : "m") + "(t)";
          String who =
              names.size() == 1
                  ? ""
                  : "\\forall m \\in "
                      + (byRange.size() == 1
                          ? symbols.of(Sign.UAVS)
                          : "\\{" + String.join(",", names) + "\\}")
                      + ",\\ ";
          String lowest = Tex.amount(range.get(0), "m");
          lines.add(
              range.get(0).equals(range.get(1))
                  ? new Equation("", "", List.of(altitude + " = " + lowest), who + "\\forall t")
                  : between(lowest, altitude, Tex.amount(range.get(1), "m"), who + "\\forall t"));
        });
    Horizon horizon = mission.horizon();
    if (horizon.isFree()) {
      unknowns.add("T");
      lines.add(
          between(
              Tex.amount(horizon.shortest(), "s"), "T", Tex.amount(horizon.longest(), "s"), ""));
    }
  }

  private static Equation between(String least, String symbol, String most, String condition) {
    return new Equation("", "", List.of(least + " \\le " + symbol + " \\le " + most), condition);
  }

  static String relation(Clause.Relation relation) {
    return switch (relation) {
      case AT_MOST -> "\\le";
      case AT_LEAST -> "\\ge";
      case EQUALS -> "=";
      case INSIDE -> "\\in";
      case OUTSIDE -> "\\notin";
    };
  }

  static <T extends Statement> List<T> all(List<Statement> statements, Class<T> kind) {
    return statements.stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
