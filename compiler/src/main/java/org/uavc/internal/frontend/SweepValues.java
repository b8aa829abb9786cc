package org.uavc.internal.frontend;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Syntax;
import org.uavc.internal.units.Unit;

/**
 * Lists and ranges as a sweep gives them, with the language's units. {@code flag} names the place
 * in a {@link DiagnosticException}, such as {@code --vary}.
 */
public final class SweepValues {
  private static final int LONGEST_RANGE = 10_000;
  private static final Pattern RANGE = Pattern.compile("\\.\\.|\u2026");
  private static final Pattern STEP = Pattern.compile(":|\\bstep(?![\\p{L}_])");

  /** Numbers in one unit, whose symbol is empty for plain numbers. */
  public record Axis(String unit, List<Double> numbers) {}

  private SweepValues() {}

  /**
   * Expands a list of values and ranges, such as {@code 5kJ,10kJ..30kJ:10kJ} or {@code 1..9 step
   * 2}, into texts that can override a param. A range steps in the unit in which it is written, by
   * 1 unless it says otherwise, and includes its end if a step lands there.
   */
  public static List<String> list(String text, String flag) {
    List<String> values = new ArrayList<>();
    for (String item : items(text)) {
      String[] ends = RANGE.split(item, 2);
      if (ends.length == 1) {
        Syntax.value(item, flag);
        values.add(item.strip());
      } else {
        String[] rest = STEP.split(ends[1], 2);
        values.addAll(range(ends[0], rest[0], rest.length == 1 ? "1" : rest[1], flag));
      }
    }
    return values;
  }

  /** Returns values as numbers in the first one's unit, if all are numbers of one kind. */
  public static Optional<Axis> axis(List<String> values) {
    try {
      List<Expression.Literal> literals = values.stream().map(text -> literal(text, "")).toList();
      Expression.Name symbol = literals.get(0).unit();
      Unit unit = symbol == null ? null : Units.named(symbol);
      List<Double> numbers = literals.stream().map(each -> inUnit(each, unit)).toList();
      return numbers.stream().allMatch(Double::isFinite)
          ? Optional.of(new Axis(unit == null ? "" : unit.symbol(), numbers))
          : Optional.empty();
    } catch (DiagnosticException notOfOneKind) {
      return Optional.empty();
    }
  }

  private static double inUnit(Expression.Literal literal, @Nullable Unit unit) {
    Unit own = literal.unit() == null ? null : Units.named(literal.unit());
    if (unit == null
        || own == null
        || own.equals(unit)
        || !own.dimension().equals(unit.dimension())) {
      return amount(literal, unit, false).doubleValue();
    }
    double ratio = Arithmetic.literal(literal).si() / unit.toSi(unit.isDecibel() ? 0 : 1);
    double number = unit.isDecibel() ? 10 * Math.log10(ratio) : ratio;
    return Double.isFinite(number) ? Double.parseDouble(Faults.number(number)) : number;
  }

  /** Splits at the commas outside brackets. */
  private static List<String> items(String text) {
    List<String> items = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int at = 0; at < text.length(); at++) {
      char sign = text.charAt(at);
      depth += sign == '(' ? 1 : sign == ')' ? -1 : 0;
      if (sign == ',' && depth == 0) {
        items.add(text.substring(start, at));
        start = at + 1;
      }
    }
    items.add(text.substring(start));
    return items;
  }

  private static List<String> range(String from, String to, String by, String flag) {
    Expression.Literal first = literal(from, flag);
    Expression.Literal last = literal(to, flag);
    Expression.Literal stride = literal(by, flag);
    Expression.Name symbol = first.unit() != null ? first.unit() : last.unit();
    Unit unit = symbol == null ? null : Units.named(symbol);
    BigDecimal start = amount(first, unit, false);
    BigDecimal span = amount(last, unit, false).subtract(start);
    BigDecimal step = amount(stride, unit, true).abs();
    if (step.signum() == 0) {
      throw Faults.error("bad-range", stride.span(), "a range cannot step by zero");
    }
    if (span.abs().compareTo(step.multiply(BigDecimal.valueOf(LONGEST_RANGE))) >= 0) {
      throw Faults.error(
          "bad-range",
          last.span(),
          "a range may hold at most " + LONGEST_RANGE + " values",
          "give it a longer step, as in `10kJ..50kJ:10kJ`");
    }
    BigDecimal signed = span.signum() < 0 ? step.negate() : step;
    // The slack lets a step that was converted from another unit reach the end.
    int steps = (int) (span.abs().divide(step, MathContext.DECIMAL64).doubleValue() + 1e-9);
    return IntStream.rangeClosed(0, steps)
        .mapToObj(i -> start.add(signed.multiply(BigDecimal.valueOf(i))).stripTrailingZeros())
        .map(n -> Math.abs(n.scale()) > 20 ? n.toString() : n.toPlainString())
        .map(number -> unit == null ? number : number + " " + unit.symbol())
        .toList();
  }

  private static Expression.Literal literal(String text, String flag) {
    Expression written = Syntax.value(text, flag);
    if (written instanceof Expression.Literal literal) {
      Arithmetic.literal(literal);
      return literal;
    }
    throw Faults.error(
        "bad-range",
        written.span(),
        "a range is made of numbers",
        "write it as in `10kJ..50kJ:10kJ`");
  }

  /** Returns a number in the range's unit. */
  private static BigDecimal amount(
      Expression.Literal literal, @Nullable Unit unit, boolean isStep) {
    double number = Double.parseDouble(literal.number());
    if (literal.unit() == null) {
      return BigDecimal.valueOf(number);
    }
    Unit own = Units.named(literal.unit());
    if (own.equals(unit) || (isStep && unit != null && unit.isDecibel() && own.isDecibel())) {
      return BigDecimal.valueOf(number);
    }
    if (unit == null
        || own.isDecibel()
        || unit.isDecibel()
        || !own.dimension().equals(unit.dimension())) {
      throw Faults.error(
          "bad-range",
          literal.span(),
          "a range in "
              + (unit == null ? "plain numbers" : unit.symbol())
              + " cannot use "
              + own.symbol(),
          "write both ends and the step in one unit");
    }
    return BigDecimal.valueOf(own.toSi(number))
        .divide(BigDecimal.valueOf(unit.toSi(1)), new MathContext(14));
  }
}
