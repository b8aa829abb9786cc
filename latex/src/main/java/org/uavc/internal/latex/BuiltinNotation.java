package org.uavc.internal.latex;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.uavc.internal.formula.Elementary;
import org.uavc.internal.frontend.Builtin;
import org.uavc.internal.frontend.Quantity;
import org.uavc.internal.frontend.Value;
import org.uavc.internal.latex.Typesetter.Binding;
import org.uavc.internal.latex.Typesetter.Piece;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Station;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.syntax.Expression;

/** How each built-in name is written in a paper. */
record BuiltinNotation(Typesetter outer) {
  private static final String HERMITIAN = "\\mathsf{H}";

  Piece builtin(Expression whole, String word, List<Expression> parts) {
    return Builtin.named(word)
        .map(builtin -> builtin(builtin, whole, parts))
        .orElseGet(() -> elementary(Elementary.named(word).orElseThrow(), parts.get(0)));
  }

  /** Papers have no symbol for the capacity, and write it out. */
  private Piece elementary(Elementary function, Expression argument) {
    return function == Elementary.CAPACITY
        ? function("\\log_2", "1 + " + argument.accept(outer).atLeast(Binding.OPERATOR))
        : function(function.latex(), outer.tex(argument));
  }

  private Piece builtin(Builtin builtin, Expression whole, List<Expression> parts) {
    SymbolsInUse symbols = outer.symbols();
    String time = outer.timeOf(whole);
    return switch (builtin) {
      case VELOCITY, SPEED, CLIMB, ACCELERATION, ENERGY, RATE, DATA, RADIO_ENERGY, SEPARATION ->
          Piece.atom(quantity(Quantity.valueOf(builtin.name()), indices(parts)));
      case POSITION, EAST, NORTH, ALTITUDE, PROPULSION, DISTANCE, RANGE, ELEVATION, GAIN, WEIGHT ->
          Piece.atom(symbols.of(Sign.valueOf(builtin.name()), indices(parts)) + time);
      case DURATION, SLOT, BANDWIDTH, UAVS, STATIONS, SITES ->
          Piece.atom(symbols.of(Sign.valueOf(builtin.name())));
      case NOISE -> new Piece(symbols.of(Sign.NOISE), Binding.POWER);
      case TIME -> time();
      case START -> Piece.atom("0");
      case END -> Piece.atom("T");
      case EFFICIENCY ->
          new Piece(
              "\\frac{" + total(Quantity.DATA) + "}{" + total(Quantity.ENERGY) + "}",
              Binding.PRODUCT);
      case MEAN -> overTime("\\frac{1}{N} \\sum_{#=0}^{N-1} ", false, parts.get(0));
      case TOTAL -> overTime("\\delta \\sum_{#=0}^{N-1} ", false, parts.get(0));
      case PEAK -> overTime("\\max_{#} ", false, parts.get(0));
      case LEAST -> overTime("\\min_{#} ", false, parts.get(0));
      case RUNNING -> running(parts.get(0));
      case PREVIOUS -> previous(parts.get(0));
      case SUM, MIN, MAX -> gather(builtin.word(), parts);
      case SQRT -> Piece.atom("\\sqrt{" + outer.tex(parts.get(0)) + "}");
      case ABS -> Piece.atom("\\left|" + outer.tex(parts.get(0)) + "\\right|");
      case NORM ->
          Piece.atom(
              "\\left\\|"
                  + outer.tex(parts.get(0))
                  + "\\right\\|"
                  + (isMatrix(parts.get(0)) ? "_{\\mathrm{F}}" : ""));
      case DIRECTION -> Piece.atom(symbols.of(Sign.DIRECTION, indices(parts)) + time);
      case LINE_OF_SIGHT -> Piece.atom(symbols.of(Sign.SIGHT, indices(parts)) + time);
      case DELIVERED -> Piece.atom(symbols.of(Sign.DELIVERED, indices(parts)) + time);
      case SERVING -> Piece.atom(symbols.of(Sign.SERVING, indices(parts)) + time);
      case SO_FAR -> overTime("\\delta \\sum_{#<" + slot() + "} ", true, parts.get(0));
      case AT -> parts.get(0).accept(outer.at("(" + outer.tex(parts.get(1)) + ")"));
      case COUNT -> Piece.atom("|" + outer.set(parts.get(0)) + "|");
      case PI -> Piece.atom("\\pi");
      case CIS ->
          new Piece(
              "\\mathrm{e}^{\\mathrm{j} "
                  + parts.get(0).accept(outer).atLeast(Binding.PRODUCT)
                  + "}",
              Binding.POWER);
      case COMPLEX ->
          new Piece(
              outer.tex(parts.get(0))
                  + " + \\mathrm{j} "
                  + parts.get(1).accept(outer).atLeast(Binding.PRODUCT),
              Binding.SUM);
      case REAL -> function("\\operatorname{Re}", outer.tex(parts.get(0)));
      case IMAG -> function("\\operatorname{Im}", outer.tex(parts.get(0)));
      case CONJ -> marked(parts.get(0), "*");
      case ADJOINT -> marked(parts.get(0), HERMITIAN);
      case TRANSPOSE -> marked(parts.get(0), "\\mathsf{T}");
      case INVERSE -> marked(parts.get(0), "-1");
      case INNER -> inner(parts);
      case OUTER ->
          Typesetter.product(List.of(parts.get(0).accept(outer), marked(parts.get(1), HERMITIAN)));
      case TRACE -> function("\\operatorname{tr}", outer.tex(parts.get(0)));
      case DET -> function("\\det", outer.tex(parts.get(0)));
      case IDENTITY -> Piece.atom("\\mathbf{I}");
      case LINEAR -> parts.get(0).accept(outer);
      case INDICATOR ->
          throw new IllegalArgumentException(
              "the compiler refuses an indicator without a comparison");
      case GEO, CIRCLE, RECTANGLE, POLYGON, PRISM, FILE, COLUMN ->
          Piece.atom(
              outer
                  .analysis()
                  .value(whole)
                  .map(Tex::constant)
                  .orElse(Tex.text(whole.span().text())));
    };
  }

  /** Returns one of the table's quantities for a subject, which may be an index. */
  String quantity(Quantity quantity, String subject) {
    SymbolsInUse symbols = outer.symbols();
    return switch (quantity) {
      case SPEED, CLIMB, ALTITUDE, DISTANCE, POSITION, VELOCITY, POWER ->
          symbols.of(Sign.valueOf(quantity.name()), subject) + outer.when();
      case SEPARATION -> symbols.of(Sign.RANGE, subject) + outer.when();
      case ACCELERATION -> "\\|" + symbols.of(Sign.ACCELERATION, subject) + outer.when() + "\\|";
      case ENERGY, RADIO_ENERGY, RATE, DATA -> symbols.of(Sign.valueOf(quantity.name()), subject);
      case CLOSED_LOOP -> {
        String position = symbols.of(Sign.POSITION, subject);
        String velocity = symbols.of(Sign.VELOCITY, subject);
        yield position
            + "(0) = "
            + position
            + "(T), \\quad "
            + velocity
            + "(0) = "
            + velocity
            + "(T)";
      }
    };
  }

  /** Returns the subscript for a quantity's subjects, and adds what it runs over to a list. */
  String subjects(Quantity quantity, List<Expression> named, List<String> ranges) {
    if (quantity == Quantity.DISTANCE) {
      return one("a", named.subList(0, 1), ranges) + "," + one("b", named.subList(1, 2), ranges);
    }
    String letter = outer.freeLetter(isAboutStations(quantity) ? "k" : "m");
    if (quantity == Quantity.SEPARATION) {
      if (named.size() == 2 && named.stream().noneMatch(outer::isGroup)) {
        return indices(named);
      }
      String other = outer.freeLetter("j");
      ranges.add(
          letter
              + " \\ne "
              + other
              + " \\in "
              + (named.isEmpty() ? everyone(quantity) : union(named)));
      return letter + "," + other;
    }
    if (!named.isEmpty()) {
      return one(letter, named, ranges);
    }
    if (names(quantity).size() == 1) {
      return soleSubject(quantity);
    }
    ranges.add(letter + " \\in " + everyone(quantity));
    return letter;
  }

  /** Returns whom a bare quantity is about where there is no choice. */
  String soleSubject(Quantity quantity) {
    return names(quantity).stream()
        .limit(quantity == Quantity.SEPARATION ? 2 : 1)
        .map(Tex::text)
        .collect(Collectors.joining(","));
  }

  private String one(String letter, List<Expression> named, List<String> ranges) {
    if (named.size() == 1 && !outer.isGroup(named.get(0))) {
      return outer.index(named.get(0));
    }
    ranges.add(letter + " \\in " + union(named));
    return letter;
  }

  private String union(List<Expression> named) {
    return named.stream().anyMatch(outer::isGroup)
        ? named.stream().map(outer::set).collect(Collectors.joining(" \\cup "))
        : "\\{" + indices(named) + "\\}";
  }

  private String everyone(Quantity quantity) {
    if (isAboutStations(quantity)) {
      return outer.symbols().of(Sign.STATIONS);
    }
    return names(quantity).size() == outer.symbols().mission().uavs().size()
        ? outer.symbols().of(Sign.UAVS)
        : names(quantity).stream().map(Tex::text).collect(Collectors.joining(",", "\\{", "\\}"));
  }

  private List<String> names(Quantity quantity) {
    Mission mission = outer.symbols().mission();
    return isAboutStations(quantity)
        ? mission.stations().stream().map(Station::name).toList()
        : mission.uavs().stream()
            .filter(uav -> uav.hasAirframe() || quantity.about() != Quantity.About.AIRFRAMES)
            .map(Uav::name)
            .toList();
  }

  private boolean isAboutStations(Quantity quantity) {
    return switch (quantity.about()) {
      case UAVS, AIRFRAMES -> false;
      case STATIONS -> true;
      case SENDERS -> outer.symbols().mission().access().uplink();
    };
  }

  private Piece marked(Expression value, String mark) {
    return new Piece(
        "{" + value.accept(outer).atLeast(Binding.ATOM) + "}^{" + mark + "}", Binding.POWER);
  }

  private Piece inner(List<Expression> parts) {
    Piece second = parts.get(1).accept(outer);
    String product = marked(parts.get(0), HERMITIAN).tex() + " " + second.atLeast(Binding.POWER);
    return isMatrix(parts.get(0))
        ? function("\\operatorname{tr}", product)
        : new Piece(product, Binding.PRODUCT);
  }

  private boolean isMatrix(Expression value) {
    return outer.analysis().value(value).orElse(null) instanceof Value.Array array
        && array.shape().rank() > 1;
  }

  private String total(Quantity quantity) {
    return gather("sum", quantity, List.of()).tex();
  }

  private Piece gather(String function, List<Expression> parts) {
    Quantity quantity =
        parts.size() == 1 ? outer.analysis().quantity(parts.get(0)).orElse(null) : null;
    if (quantity != null) {
      return gather(function, quantity, parts.get(0).parts());
    }
    if (parts.size() == 1) {
      String letter = outer.freeLetter("i");
      return Typesetter.gathered(
          function,
          List.of(letter),
          Piece.atom("\\left[" + outer.tex(parts.get(0)) + "\\right]_{" + letter + "}"));
    }
    return function.equals("sum")
        ? new Piece(
            parts.stream()
                .map(part -> part.accept(outer).atLeast(Binding.OPERATOR))
                .collect(Collectors.joining(" + ")),
            Binding.SUM)
        : new Piece(
            "\\"
                + function
                + "\\left\\{"
                + parts.stream().map(outer::tex).collect(Collectors.joining(", "))
                + "\\right\\}",
            Binding.POWER);
  }

  private Piece gather(String function, Quantity quantity, List<Expression> named) {
    List<String> ranges = new ArrayList<>();
    String subject = subjects(quantity, named, ranges);
    String each = quantity(quantity, subject);
    boolean weighted =
        outer.symbols().mission().stations().stream().anyMatch(station -> station.weight() != 1);
    if (quantity == Quantity.RATE && named.isEmpty() && weighted) {
      String weight = outer.symbols().of(Sign.WEIGHT, subject);
      each =
          function.equals("sum") ? weight + " \\, " + each : "\\frac{" + each + "}{" + weight + "}";
    }
    Piece body = new Piece(each, Binding.PRODUCT);
    return ranges.isEmpty() ? body : Typesetter.gathered(function, ranges, body);
  }

  /** {@code #} in the operator stands for its own slot index, which must differ from the outer. */
  private Piece overTime(String operator, boolean usesOuterSlot, Expression argument) {
    String outerIndex = isAtTime() ? "n" : slot().replaceFirst("-.*", "");
    String index = usesOuterSlot || outer.inSlot() ? outerIndex + "'" : "n";
    Piece body = argument.accept(outer.at("[" + index + "]").withinSlot());
    return new Piece(
        operator.replace("#", index) + body.atLeast(Binding.OPERATOR), Binding.OPERATOR);
  }

  private Piece time() {
    if (isAtTime()) {
      return new Piece(moment(), Binding.SUM);
    }
    String slot = slot().contains("-") ? "(" + slot() + ")" : slot();
    return new Piece(slot + "\\delta", Binding.PRODUCT);
  }

  /** No slot begins at the mission's end, so the total there is that of the last slot. */
  private Piece running(Expression argument) {
    String last = moment().equals("T") ? "N-1" : slot();
    return overTime("\\delta \\sum_{#=0}^{" + last + "} ", true, argument);
  }

  /** A running total to slot −1 is an empty sum; any other term is 0 there by convention. */
  private Piece previous(Expression argument) {
    outer.symbols().noteEarlierSlots();
    Piece earlier =
        argument.accept(outer.at(isAtTime() ? "(" + moment() + " - \\delta)" : slotBefore()));
    return argument instanceof Expression.Chain
        ? Piece.atom("\\left[" + earlier.tex() + "\\right]")
        : earlier;
  }

  private String slotBefore() {
    String[] slot = slot().split("-", -1);
    return "[" + slot[0] + "-" + (slot.length == 1 ? 1 : Integer.parseInt(slot[1]) + 1) + "]";
  }

  /** Returns the number of the slot at which values are taken. */
  private String slot() {
    if (!isAtTime()) {
      return moment();
    }
    boolean isSum = moment().matches(".*[-+] .*");
    return (isSum ? "(" + moment() + ")" : moment()) + "/\\delta";
  }

  /** Returns whether values are taken at a time, such as an event's, instead of at a slot. */
  private boolean isAtTime() {
    return outer.when().startsWith("(");
  }

  private String moment() {
    return outer.when().substring(1, outer.when().length() - 1);
  }

  private String indices(List<Expression> nodes) {
    return nodes.stream().map(outer::index).collect(Collectors.joining(","));
  }

  private static Piece function(String name, String argument) {
    return new Piece(name + "\\mathopen{}" + Tex.bracketed(argument), Binding.POWER);
  }
}
