package org.uavc.internal.frontend;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.diagnostic.Span;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.units.Dimension;

/** Shorthand for errors, and the way that they show numbers. */
final class Faults {
  static final String MISSING_STATEMENT = "missing-statement";

  private Faults() {}

  static DiagnosticException error(String code, Span span, String message) {
    return new DiagnosticException(Diagnostic.error(code, span, message));
  }

  static DiagnosticException error(String code, Span span, String message, String help) {
    return new DiagnosticException(Diagnostic.error(code, span, message).withHelp(help));
  }

  static DiagnosticException expected(String wanted, Value value, Expression at) {
    if (value instanceof Value.Complex && wanted.equals("a number")) {
      return notReal("this place", at.span());
    }
    return error(
        "wrong-kind",
        at.span(),
        at instanceof Expression.Name name
            ? "`" + name.text() + "` is " + value.describe() + ", but " + wanted + " is needed"
            : "expected " + wanted + ", but this is " + value.describe());
  }

  /** {@code user} is the subject of the message, such as "the objective". */
  static DiagnosticException notReal(String user, Span span) {
    return error(
        "not-real",
        span,
        user + " needs a real value, but this is complex",
        "take `real(...)` or `abs(...)` of it");
  }

  static DiagnosticException notConstant(Expression at) {
    return error(
        "not-constant",
        at.span(),
        "a constant is needed here, but this changes with time or with the plan");
  }

  static DiagnosticException wrongCount(Expression.Call call, int count, String example) {
    String takes =
        count < 0
            ? "one value or more"
            : count == 0 ? "no values" : count == 1 ? "1 value" : count + " values";
    return error(
        "wrong-count",
        call.span(),
        "`" + call.function().text() + "` takes " + takes + ", not " + call.parts().size(),
        "write it as in `" + example + "`");
  }

  /** Returns a finite number in at most twelve digits, as the language would read it. */
  static String number(double value) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(12)).stripTrailingZeros();
    double size = Math.abs(value);
    return size == 0 || (size >= 1e-4 && size < 1e7)
        ? rounded.toPlainString()
        : rounded.toString().replace("E+", "e").replace('E', 'e');
  }

  /** Returns a value with its SI unit. */
  static String amount(double value, Dimension dimension) {
    return (number(value) + " " + dimension.unit()).strip();
  }

  /** Returns "`a`, `b` and `c`". */
  static String all(List<String> words) {
    String last = "`" + words.get(words.size() - 1) + "`";
    return words.size() == 1
        ? last
        : "`" + String.join("`, `", words.subList(0, words.size() - 1)) + "` and " + last;
  }
}
