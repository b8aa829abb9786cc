package org.uavc.internal.frontend;

import static java.util.Map.entry;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.diagnostic.Span;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Spelling;
import org.uavc.internal.units.Dimension;
import org.uavc.internal.units.Unit;

/** Looks units up, and says what to write in place of one that is not listed. */
final class Units {
  /** Other spellings, in lower case and without a plural s. */
  private static final Map<String, String> SPELLINGS =
      Map.ofEntries(
          entry("meter", "m"),
          entry("metre", "m"),
          entry("kilometer", "km"),
          entry("kilometre", "km"),
          entry("feet", "ft"),
          entry("sec", "s"),
          entry("second", "s"),
          entry("min", "min"),
          entry("minute", "min"),
          entry("hr", "h"),
          entry("hour", "h"),
          entry("mp", "m/s"),
          entry("m/sec", "m/s"),
          entry("kph", "km/h"),
          entry("kmh", "km/h"),
          entry("km/hr", "km/h"),
          entry("kt", "kn"),
          entry("knot", "kn"),
          entry("m/s2", "m/s^2"),
          entry("m2", "m^2"),
          entry("kg/m3", "kg/m^3"),
          entry("watt", "W"),
          entry("joule", "J"),
          entry("degree", "deg"),
          entry("hz", "Hz"),
          entry("b/", "bps"));

  private Units() {}

  static Unit named(Expression.Name written) {
    return Unit.named(written.text()).orElseThrow(() -> unknown(written.text(), written.span()));
  }

  static DiagnosticException unknown(String word, Span span) {
    List<String> symbols = Unit.ALL.stream().map(Unit::symbol).toList();
    String[] halves = word.split("/", -1);
    if (halves.length == 2
        && Unit.named(halves[0]).isPresent()
        && Unit.named(halves[1]).isPresent()) {
      return Faults.error(
          "unknown-unit",
          span,
          "`" + word + "` is not a unit",
          "divide by one of the second, as in `(5 " + halves[0] + " / 1 " + halves[1] + ")`");
    }
    // Only the letter case may differ: the nearest spelling is often another size, as with kWh.
    String help =
        symbols.stream()
            .filter(word::equalsIgnoreCase)
            .findFirst()
            .or(() -> Optional.ofNullable(SPELLINGS.get(singular(word))))
            .map(symbol -> "did you mean `" + symbol + "`?")
            .orElse("the units are " + String.join(" ", symbols));
    return Faults.error("unknown-unit", span, "`" + word + "` is not a unit", help);
  }

  /** Returns what to write for a number that lacks its unit. */
  static String advice(Expression bare, Dimension dimension) {
    return advice(bare, Unit.symbols(dimension));
  }

  static String advice(Expression bare, List<String> symbols) {
    if (symbols.isEmpty()) {
      return "give the number a unit";
    }
    return bare instanceof Expression.Literal literal
        ? "write " + Spelling.oneOf(symbols.stream().map(u -> literal.number() + " " + u).toList())
        : "write " + Spelling.oneOf(symbols) + " straight after a number";
  }

  private static String singular(String word) {
    return word.toLowerCase(Locale.ROOT).replaceFirst("s$", "");
  }
}
