package org.uavc.internal.stations;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.uavc.diagnostic.Span;
import org.uavc.internal.text.Cells;
import org.uavc.internal.text.Fault;
import org.uavc.internal.text.FileNotes;

/**
 * Reads a file's numbers. "1,234" means nothing by itself, so the file's other numbers decide
 * whether its mark is a decimal one.
 */
final class Numbers {
  private static final int LONGEST = 100;
  private static final String STATE_MARK =
      "state the decimal mark after the file's name: { decimal = \",\" } or { decimal = \".\" }";
  private static final Pattern NUMBER =
      Pattern.compile("([-+]?) ?([0-9.,][0-9.,' ]*?)([eE][-+]?[0-9]+)? ?([a-zA-Z]*)");
  private static final Pattern EITHER_WAY = Pattern.compile("[1-9][0-9]{0,2}[.,][0-9]{3}");
  private static final Pattern GROUPED =
      Pattern.compile("[0-9]*|[1-9][0-9]{0,2}([.,' ])[0-9]{3}(\\1[0-9]{3})*");

  /** The marks that some number of the file shows to be decimal. */
  private final Set<Character> decimals = new HashSet<>();

  private final boolean stated;
  private final Separator separator;
  private boolean wholeNumbers;
  private Optional<String> doubt = Optional.empty();

  Numbers(List<String> cells, Separator separator, Optional<Character> decimal) {
    this.separator = separator;
    this.stated = decimal.isPresent();
    decimal.ifPresentOrElse(decimals::add, () -> cells.forEach(this::learn));
  }

  /** Returns a reader for formats whose decimal mark is always a point. */
  static Numbers withPoint() {
    return new Numbers(List.of(), Separator.COMMA, Optional.of('.'));
  }

  /** Returns a reader that has also seen the cells of another column. */
  Numbers learning(List<String> cells) {
    Numbers more =
        new Numbers(cells, separator, stated ? decimals.stream().findFirst() : Optional.empty());
    more.decimals.addAll(decimals);
    more.wholeNumbers |= wholeNumbers;
    return more;
  }

  /** Tells whether a cell is a whole number without a sign. */
  static boolean isCount(String cell) {
    return cell.matches("[0-9]+");
  }

  /** Tells whether a cell is a number under some convention. */
  static boolean plausible(String cell) {
    return parts(cell)
        .filter(
            number ->
                number.group(4).isEmpty() || CoordinateUnit.named(number.group(4)).isPresent())
        .filter(
            number ->
                Stream.of('.', ',').anyMatch(mark -> digits(number.group(2), mark).isPresent()))
        .isPresent();
  }

  /** Returns a length in metres. A unit in the cell beats the column's. */
  double length(String cell, CoordinateUnit column) throws Fault {
    Matcher number = parts(cell).orElseThrow(() -> notANumber(cell));
    Optional<CoordinateUnit> unit =
        number.group(4).isEmpty() ? Optional.of(column) : CoordinateUnit.named(number.group(4));
    return value(
        cell, number, unit.filter(u -> !u.isAngle()).orElseThrow(() -> notANumber(cell)).factor());
  }

  /** Returns a number that has no unit. */
  double bare(String cell) throws Fault {
    return value(
        cell, parts(cell).filter(n -> n.group(4).isEmpty()).orElseThrow(() -> notANumber(cell)), 1);
  }

  /** Warns of the first reading that the user should check, once there has been one. */
  void warnOfDoubt(Supplier<Span> span, FileNotes notes) {
    doubt.ifPresent(reading -> notes.warnOnce("assumed-decimal", span, reading, STATE_MARK));
  }

  private double value(String cell, Matcher number, double factor) throws Fault {
    String body = number.group(2);
    char mark = stated ? decimals.iterator().next() : mark(cell, body);
    String digits = digits(body, mark).orElseThrow(() -> notANumber(cell));
    String exponent = Objects.requireNonNullElse(number.group(3), "");
    double value = Double.parseDouble(number.group(1) + digits + exponent) * factor;
    if (!Double.isFinite(value)) {
      throw new Fault(
          "station-number", Cells.quoted(cell) + " is too large a number", "correct it");
    }
    return value;
  }

  private char mark(String cell, String body) throws Fault {
    if (!EITHER_WAY.matcher(body).matches()) {
      return digits(body, '.').isPresent() ? '.' : ',';
    }
    char own = body.charAt(body.length() - 4);
    boolean usual = decimals.isEmpty() && own == '.' && separator != Separator.SEMICOLON;
    if (usual || decimals.equals(Set.of(own))) {
      return own;
    }
    String fraction = body.replace(',', '.');
    String thousands = body.replace(String.valueOf(own), "");
    boolean grouped = decimals.size() == 1;
    if (grouped || (decimals.isEmpty() && separator == Separator.SEMICOLON && !wholeNumbers)) {
      if (doubt.isEmpty()) {
        doubt =
            Optional.of(Cells.quoted(cell) + " was read as " + (grouped ? thousands : fraction));
      }
      return grouped ? decimals.iterator().next() : own;
    }
    throw new Fault(
        "ambiguous-number",
        Cells.quoted(cell) + " is ambiguous: it may be " + fraction + " or " + thousands,
        STATE_MARK);
  }

  private void learn(String cell) {
    String body = parts(cell).map(number -> number.group(2)).orElse("");
    boolean point = digits(body, '.').isPresent();
    if (point != digits(body, ',').isPresent()) {
      decimals.add(point ? '.' : ',');
    }
    wholeNumbers |= body.matches("[0-9]+");
  }

  private static Optional<Matcher> parts(String cell) {
    return Optional.of(cell)
        .filter(text -> text.length() <= LONGEST)
        .map(text -> NUMBER.matcher(Cells.plain(text)))
        .filter(Matcher::matches);
  }

  /** Returns the digits as Java reads them, if they are well formed under a decimal mark. */
  private static Optional<String> digits(String body, char mark) {
    int at = body.indexOf(mark);
    String whole = at < 0 ? body : body.substring(0, at);
    String fraction = at < 0 ? "" : body.substring(at + 1);
    boolean formed =
        GROUPED.matcher(whole).matches()
            && fraction.chars().allMatch(digit -> digit >= '0' && digit <= '9')
            && !(whole.isEmpty() && fraction.isEmpty());
    return formed ? Optional.of(whole.replaceAll("[.,' ]", "") + "." + fraction) : Optional.empty();
  }

  private static Fault notANumber(String cell) {
    return new Fault(
        "station-number",
        Cells.quoted(cell) + " is not a number",
        cell.startsWith("=")
            ? "formulas are not calculated here: open the file in a spreadsheet, and save it again"
            : "write it like -1240.75, or start the line with # if it is a remark");
  }
}
