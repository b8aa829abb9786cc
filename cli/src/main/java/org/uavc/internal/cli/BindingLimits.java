package org.uavc.internal.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.uavc.diagnostic.Span;
import org.uavc.internal.physics.Quantities;
import org.uavc.plan.Margin;

/** The limits that a plan all but touches: the ones worth relaxing. */
final class BindingLimits {
  private static final int ROWS = 10;
  private static final int LONGEST_FORMULA = 60;

  private record WrittenLimit(String text, String place) {}

  private BindingLimits() {}

  /** Returns a table with a row for each limit. Equations always bind, so they are left out. */
  static List<String> lines(List<Margin> margins, Style style) {
    Map<WrittenLimit, Set<String>> subjects = new LinkedHashMap<>();
    for (Margin margin : margins) {
      if (margin.binds() && !margin.waived() && !isEquation(margin)) {
        subjects
            .computeIfAbsent(
                new WrittenLimit(text(margin), place(margin.source())),
                limit -> new LinkedHashSet<>())
            .add(subject(margin));
      }
    }
    if (subjects.isEmpty()) {
      return List.of(style.faint("  No limit binds."));
    }
    TextTable table = new TextTable("lll", "Binding limit", "For", "At");
    subjects.entrySet().stream()
        .limit(ROWS)
        .forEach(
            row ->
                table.row(
                    row.getKey().text,
                    Words.some(List.copyOf(row.getValue()), 3),
                    row.getKey().place));
    List<String> lines = new ArrayList<>(table.lines(style));
    if (subjects.size() > ROWS) {
      lines.add(style.faint("  and " + (subjects.size() - ROWS) + " more"));
    }
    return lines;
  }

  private static String text(Margin margin) {
    if (margin.quantity().equals("formula")) {
      return Words.shortened(margin.source().text(), LONGEST_FORMULA);
    }
    return margin.quantity()
        + " "
        + margin.relation()
        + " "
        + (isZone(margin)
            ? margin.subjects().get(1)
            : Quantities.of(margin.limit(), margin.unit()));
  }

  private static String subject(Margin margin) {
    return isZone(margin) ? margin.subjects().get(0) : String.join(" to ", margin.subjects());
  }

  /** The verifier checks {@code power == 0.1 W} as two limits, so its text has to tell. */
  private static boolean isEquation(Margin margin) {
    return margin.relation().equals("==") || margin.source().text().contains("==");
  }

  private static boolean isZone(Margin margin) {
    return margin.relation().equals("inside") || margin.relation().equals("outside");
  }

  private static String place(Span span) {
    return span.file().replaceFirst(".*[/\\\\]", "") + ":" + span.line();
  }
}
