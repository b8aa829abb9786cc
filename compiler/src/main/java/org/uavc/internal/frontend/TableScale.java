package org.uavc.internal.frontend;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.uavc.internal.frontend.Value.Scalar;
import org.uavc.internal.stations.GridFile;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.text.Cells;
import org.uavc.internal.units.Dimension;
import org.uavc.internal.units.Unit;

/**
 * How a table's numbers along one axis, or its values, are meant.
 *
 * @param size what 1 is in SI units; for decibels, what 0 is
 */
record TableScale(Dimension dimension, double size, boolean decibels) {
  static final TableScale PLAIN = new TableScale(Dimension.NONE, 1, false);

  private static final Pattern BRACKETED = Pattern.compile(".*[(\\[]\\s*(.*?)\\s*[)\\]]");

  /** What data sheets write for the language's units. */
  private static final Map<String, String> SPELLINGS =
      Map.of("dBi", "dB", "°", "deg", "degree", "deg", "degrees", "deg");

  static TableScale of(Unit unit) {
    return new TableScale(unit.dimension(), unit.times() / unit.per(), unit.isDecibel());
  }

  /** Returns the unit that a heading such as {@code input (mW)} ends in, if any. */
  static Optional<TableScale> of(GridFile.ColumnTitle heading) {
    Matcher bracketed = BRACKETED.matcher(Cells.plain(heading.text()));
    if (!bracketed.matches()) {
      return Optional.empty();
    }
    String word = bracketed.group(1);
    return Optional.of(
        switch (word) {
          case "", "-", "1", "rad" -> PLAIN;
          case "%" -> new TableScale(Dimension.NONE, 0.01, false);
          default ->
              of(
                  Units.named(
                      new Expression.Name(SPELLINGS.getOrDefault(word, word), heading.span())));
        });
  }

  /** Reads the field {@code unit}: a constant such as {@code 1 mW}, or a unit alone. */
  static TableScale of(Expression written, Declarations mission) {
    String word = written instanceof Expression.Name name ? name.text() : written.span().text();
    Optional<Unit> alone = Unit.named(word);
    if (alone.isPresent() && mission.symbols.find(word).map(Symbol::value).isEmpty()) {
      return of(alone.get());
    }
    Scalar unit = mission.evaluator.constant(written);
    if (unit.isDecibel()) {
      throw Faults.error(
          "decibel-arithmetic",
          written.span(),
          "a number in `unit` multiplies each value, so it cannot be in decibels",
          "for values in decibels, write `unit = dB` or `unit = dBm`");
    }
    return new TableScale(unit.dimension().settled(), unit.si(), false);
  }

  /** Returns a number of the file as a table holds it: in SI units, or in decibels above those. */
  double held(double number) {
    return decibels ? number + 10 * Math.log10(size) : number * size;
  }
}
