package org.uavc.internal.latex;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.uavc.internal.frontend.Analysis;
import org.uavc.internal.frontend.Symbol;
import org.uavc.internal.frontend.Value;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Zone;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Statement;

/** Hands out symbols, and remembers which were used, so that the document defines just those. */
final class SymbolsInUse {

  /**
   * The letters of the built-in symbols and of time. A user's name like these is set sans-serif.
   */
  private static final Set<String> TAKEN =
      Set.of(
          "T", "N", "B", "V", "P", "R", "D", "E", "d", "r", "h", "w", "x", "y", "z", "n", "t",
          "delta", "theta", "alpha", "tau", "gamma", "Gamma", "sigma");

  private final Analysis analysis;
  private final Mission mission;
  private final EnumSet<Sign> signs = EnumSet.of(Sign.UAVS, Sign.DURATION, Sign.SLOTS, Sign.SLOT);
  private final Set<String> names = new LinkedHashSet<>();
  private final Set<String> fields = new LinkedHashSet<>();
  private final Set<String> arrays = new HashSet<>();
  private final Map<String, Zone> zones = new LinkedHashMap<>();

  private boolean earlierSlots;
  private boolean windows;

  SymbolsInUse(Analysis analysis) {
    this.analysis = analysis;
    this.mission = analysis.mission().orElseThrow();
  }

  /** Notes that a formula looks back a slot, which the model must then explain. */
  void noteEarlierSlots() {
    earlierSlots = true;
  }

  boolean hasEarlierSlots() {
    return earlierSlots;
  }

  /** Notes that a rate is taken over a window, which the model must then explain. */
  void noteWindows() {
    windows = true;
  }

  boolean hasWindows() {
    return windows;
  }

  Analysis analysis() {
    return analysis;
  }

  Mission mission() {
    return mission;
  }

  String of(Sign sign) {
    signs.add(sign);
    return sign.letter();
  }

  String of(Sign sign, String subscript) {
    return of(sign) + "_{" + subscript + "}";
  }

  boolean uses(Sign... any) {
    return Stream.of(any).anyMatch(signs::contains);
  }

  /** Returns the symbol of one of the mission's own values or variables. */
  String own(String name) {
    names.add(name);
    return arrays.contains(name) ? bold(letter(name)) : letter(name);
  }

  /** The same, noting whether it is an array, which is then bold everywhere. */
  String own(String name, boolean array) {
    if (array) {
      arrays.add(name);
    }
    return own(name);
  }

  boolean isArray(Expression expression) {
    return analysis.value(expression).orElse(null) instanceof Value.Array;
  }

  /**
   * Returns whether an expression reads a variable, a state or data, whose arguments are all
   * subscripts.
   */
  boolean isFamily(Expression expression) {
    return expression instanceof Expression.Call call
        && (family(call.function().text()).isPresent() || isState(call.function().text()));
  }

  boolean isState(String name) {
    return analysis.declared(name).filter(it -> it.kind() == Symbol.Kind.STATE).isPresent();
  }

  Optional<Statement.Family> family(String name) {
    return ProblemStatement.all(analysis.statements(), Statement.Family.class).stream()
        .filter(it -> it.name().text().equals(name))
        .findFirst();
  }

  static String bold(String letter) {
    return letter.startsWith("\\text")
        ? "\\textbf{" + letter + "}"
        : letter.length() == 1 ? "\\mathbf{" + letter + "}" : "\\boldsymbol" + letter;
  }

  String field(String name) {
    fields.add(name);
    return letter(name);
  }

  String group(String name) {
    names.add(name);
    return (analysis.value(name).orElse(null) instanceof Value.Numbers
            ? "\\mathcal{I}_{"
            : "\\mathcal{G}_{")
        + Tex.text(name)
        + "}";
  }

  String zone(Zone zone) {
    zones.put(zone.name(), zone);
    return "\\mathcal{Z}_{" + Tex.text(zone.name()) + "}";
  }

  /** Returns the symbol for a name: a letter in italics, a Greek letter, or else the word. */
  static String letter(String name) {
    Optional<String> greek = Tex.greek(name);
    if (TAKEN.contains(greek.map(command -> command.substring(1)).orElse(name))) {
      return "\\textsf{" + greek.map(command -> command.substring(1)).orElse(name) + "}";
    }
    if (greek.isPresent()) {
      return "{" + greek.get() + "}";
    }
    return name.matches("[a-zA-Z]") ? name : "\\textit{" + Tex.escaped(name) + "}";
  }

  Set<Sign> signs() {
    return signs;
  }

  /** Returns the mission's own names that were used so far, in the order of their first use. */
  List<String> names() {
    return List.copyOf(names);
  }

  Set<String> fields() {
    return fields;
  }

  List<Zone> zones() {
    return List.copyOf(zones.values());
  }
}
