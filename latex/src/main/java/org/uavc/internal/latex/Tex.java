package org.uavc.internal.latex;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.uavc.internal.frontend.Value;
import org.uavc.internal.frontend.Value.Scalar;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;

/** Text, numbers and units in LaTeX. Whatever a user wrote goes through {@link #escaped}. */
final class Tex {
  /** Enough for any constant that a paper prints, and few enough to hide rounding. */
  private static final MathContext DIGITS = new MathContext(8);

  private static final String GREEK_LETTERS = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";
  private static final List<String> GREEK_NAMES =
      List.of(
          ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau"
                  + " upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega")
              .split(" ", -1));

  private Tex() {}

  /** Returns the command for a Greek letter, which may be spelled out or given as itself. */
  static Optional<String> greek(String name) {
    int index = name.length() == 1 ? GREEK_LETTERS.indexOf(name) : GREEK_NAMES.indexOf(name);
    return index < 0 ? Optional.empty() : Optional.of("\\" + GREEK_NAMES.get(index));
  }

  /** Returns text in which no character is a command, or joins its neighbour to a ligature. */
  static String escaped(String text) {
    StringBuilder safe = new StringBuilder();
    text.codePoints()
        .forEach(
            character ->
                safe.append(
                    switch (character) {
                      case '\\' -> "\\textbackslash{}";
                      case '^' -> "\\textasciicircum{}";
                      case '~' -> "\\textasciitilde{}";
                      case '<' -> "\\textless{}";
                      case '>' -> "\\textgreater{}";
                      case '|' -> "\\textbar{}";
                      case '`' -> "\\textasciigrave{}";
                      case '"' -> "\\texttt{\\char34}";
                      case '{', '}', '$', '&', '#', '%', '_' -> "\\" + (char) character;
                      case '[', ']', '*', '-' -> "{" + (char) character + "}";
                      default -> isBlank(character) ? " " : Character.toString(character);
                    }));
    return safe.toString();
  }

  /** Returns a name in upright letters, for use in a formula. */
  static String text(String name) {
    return "\\text{" + escaped(name) + "}";
  }

  static String math(String formula) {
    return "$" + formula + "$";
  }

  static String number(double value) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros();
    double size = Math.abs(value);
    if (size == 0 || (size >= 1e-3 && size < 1e6)) {
      return rounded.toPlainString();
    }
    int exponent = rounded.precision() - rounded.scale() - 1;
    String digits = rounded.scaleByPowerOfTen(-exponent).toPlainString();
    return (digits.equals("1") ? "" : digits + "\\times ") + "10^{" + exponent + "}";
  }

  /** Returns a number with one of the language's units, such as {@code m/s^2}, or with none. */
  static String amount(double value, String unit) {
    if (unit.equals("deg")) {
      return "{" + number(value) + "}^{\\circ}";
    }
    return unit.isEmpty() ? number(value) : number(value) + "\\," + unit(unit);
  }

  static String unit(String unit) {
    String upright = unit.replaceAll("\\^([-0-9.]+)", "^{$1}").replace(" ", "\\,");
    return "\\mathrm{" + upright.replaceFirst("^[uμ]", "\\\\mu ") + "}";
  }

  static String decibels(double ratio, String unit) {
    return amount(Math.rint(1e5 * Math.log10(ratio)) / 1e4, unit);
  }

  static String point(Vec3 place, boolean withHeight) {
    return "("
        + number(centimetres(place.x()))
        + ", "
        + number(centimetres(place.y()))
        + (withHeight ? ", " + number(centimetres(place.z())) : "")
        + ")\\,\\mathrm{m}";
  }

  static String point(Vec place) {
    return point(Vec3.of(place, 0), false);
  }

  /** Returns whether a value is a constant that a table's cell can hold. */
  static boolean isPrintable(Value value) {
    return value.isConstant() && !(value instanceof Value.Array || value instanceof Value.Complex);
  }

  /** Returns a constant, a node's name or a group's members. */
  static String constant(Value value) {
    if (value instanceof Scalar scalar) {
      String[] written = scalar.text().split(" ", 2);
      return amount(Double.parseDouble(written[0]), written.length == 2 ? written[1] : "");
    }
    if (value instanceof Value.Vector vector) {
      return vector.parts().stream().map(Tex::constant).collect(Collectors.joining(", ", "(", ")"));
    }
    return text(value instanceof Value.Node node ? node.name() : value.describe());
  }

  static String bracketed(String formula) {
    return "\\left(" + formula + "\\right)";
  }

  /** Returns about how many characters wide a formula prints. */
  static int width(String formula) {
    return formula
        .replaceAll("\\\\(text|mathrm|mathit|mathbf|mathcal|left|right|frac|,)", "")
        .replaceAll("\\\\[a-zA-Z]+", "x")
        .replaceAll("[{}_^ ]", "")
        .length();
  }

  private static double centimetres(double metres) {
    return Math.rint(metres * 100) / 100;
  }

  private static boolean isBlank(int character) {
    int type = Character.getType(character);
    return Character.isSpaceChar(character)
        || type == Character.CONTROL
        || type == Character.FORMAT
        || type == Character.SURROGATE;
  }
}
