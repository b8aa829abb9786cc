package org.uavc.internal.latex;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * One numbered formula.
 *
 * @param lead what stands before the column on which a block of formulas is aligned
 * @param sign what joins the lead to the pieces, such as {@code =}; it may be empty
 * @param pieces the rest; a long formula breaks between two of them
 * @param condition where it holds, such as {@code \forall n}; it may be empty
 */
record Equation(String lead, String sign, List<String> pieces, String condition) {
  /** About how many characters fit on a line. A longer line is shrunk to fit. */
  private static final int LINE = 78;

  static Equation of(String lead, String right, String condition) {
    return new Equation(lead, "=", List.of(right), condition);
  }

  /** Returns formulas as one aligned block, or nothing if there are none. */
  static String block(List<Equation> equations) {
    return equations.isEmpty()
        ? ""
        : equations.stream()
            .map(Equation::rows)
            .collect(Collectors.joining(" \\\\\n", "\\begin{align}\n", "\n\\end{align}\n"));
  }

  private String rows() {
    List<String> all = new ArrayList<>(pieces);
    if (!condition.isEmpty()) {
      all.set(all.size() - 1, all.get(all.size() - 1) + ",");
      all.add("\\quad " + condition);
    }
    List<String> rows = new ArrayList<>();
    // At the start of a column, a minus sign would be spaced as a subtraction.
    String row =
        sign.isEmpty() ? (all.get(0).startsWith("-") ? "\\mathopen{}" : "") : "{}" + sign + " ";
    for (int i = 0; i < all.size(); i++) {
      if (i > 0 && Tex.width(row + all.get(i)) > LINE) {
        rows.add(row);
        row = "\\qquad ";
      }
      row += all.get(i) + " ";
    }
    rows.add(row);
    return "  "
        + lead
        + " & "
        + rows.stream()
            .map(each -> Tex.width(each) > LINE / 2 ? "\\fit{" + each.strip() + "}" : each.strip())
            .collect(Collectors.joining(" \\notag \\\\\n    & "));
  }
}
