package org.uavc.internal.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import org.uavc.diagnostic.Span;
import org.uavc.internal.markup.Decimals;
import org.uavc.internal.markup.Markup;
import org.uavc.internal.physics.Quantities;
import org.uavc.plan.Margin;
import org.uavc.plan.Plan;

/** Each constraint as it was written, with the subject that comes nearest to its limit. */
final class MarginTable {
  /** Less than the verifier's tolerance on positions and velocities, and so shown as 0. */
  private static final double NEGLIGIBLE_MOTION = 5e-4;

  private static final double NEGLIGIBLE_SHARE = 1e-5;

  private MarginTable() {}

  static void add(Markup html, Plan plan) {
    var constraints = new LinkedHashMap<String, List<Margin>>();
    for (Margin margin : plan.margins()) {
      String key = margin.source().place() + margin.quantity() + margin.relation();
      constraints.computeIfAbsent(key, place -> new ArrayList<>()).add(margin);
    }
    List<String> headers = List.of("Line", "Constraint", "Nearest", "Limit", "Worst", "Margin", "");
    Tables.begin(html, "Constraints", headers, i -> i >= 3 && i <= 5);
    for (List<Margin> margins : constraints.values()) {
      margins.sort(Comparator.comparing(Margin::holds).thenComparingDouble(Margin::slack));
      row(html, plan, margins);
    }
    Tables.end(html);
  }

  private static void row(Markup html, Plan plan, List<Margin> margins) {
    Margin nearest = margins.get(0);
    Span source = nearest.source();
    html.open("tr").open("td", "word");
    if (source.file().equals(plan.scene().file())) {
      html.open("a").set("href", "#line-" + source.line()).text(Integer.toString(source.line()));
      html.close();
    } else {
      html.text(source.file().replaceAll(".*[/\\\\]", "") + ":" + source.line());
    }
    html.close().open("td", "prose");
    String written = source.text();
    String line = source.lineText();
    int at = line.indexOf(written);
    // The span may cover one side of a chain alone, which reads best within its line.
    html.open("code").open("span", "context").text(line.substring(0, at).stripLeading()).close();
    html.text(written).open("span", "context");
    html.text(line.substring(at + written.length()).stripTrailing()).close().close().close();
    subjects(html, margins);
    boolean measured = nearest.relation().equals("<=") || nearest.relation().equals(">=");
    String sign = nearest.relation().equals("<=") ? "≤ " : "≥ ";
    number(html, "limit", measured ? sign + amount(nearest, nearest.limit()) : "");
    boolean pin = nearest.relation().equals("==");
    double error =
        nearest.quantity().equals("formula")
            ? Math.abs(nearest.worst() - nearest.limit())
            : nearest.worst();
    String worst = amount(nearest, pin ? error : nearest.worst());
    number(html, "worst", measured ? worst : pin ? worst + " off" : "");
    number(html, "margin", pin ? "" : slack(nearest));
    String kept = pin ? "met" : nearest.binds() ? "binds" : "room";
    String state = nearest.waived() ? "waived" : nearest.holds() ? kept : "broken";
    html.open("td").open("span", "badge " + state).text(state).close().close().close();
    html.trusted("\n");
  }

  private static void subjects(Markup html, List<Margin> margins) {
    html.open("td", "word");
    String first = String.join(", ", margins.get(0).subjects());
    if (margins.size() == 1) {
      html.text(first).close();
      return;
    }
    html.open("details").open("summary").text(first + " ");
    html.element("small", "of " + margins.size()).close().open("ul");
    for (Margin margin : margins) {
      html.open("li").text(String.join(", ", margin.subjects()) + " ");
      html.element("small", "margin " + slack(margin)).close();
    }
    html.close().close().close();
  }

  private static void number(Markup html, String name, String text) {
    html.open("td", "number").set("data-name", name).text(text).close();
  }

  /** A margin is a difference of near figures, so three digits are all that mean something. */
  private static String slack(Margin margin) {
    double slack = margin.slack();
    return amount(
        margin,
        Double.isFinite(slack) ? Double.parseDouble(Decimals.significant(slack, 3)) : slack);
  }

  private static String amount(Margin margin, double value) {
    boolean motion = margin.unit().equals("m") || margin.unit().equals("m/s");
    double noise =
        Math.max(motion ? NEGLIGIBLE_MOTION : 0, NEGLIGIBLE_SHARE * Math.abs(margin.limit()));
    return Double.isFinite(value)
        ? Quantities.of(Math.abs(value) < noise ? 0 : value, margin.unit().replace("^2", "²"))
        : "–";
  }
}
