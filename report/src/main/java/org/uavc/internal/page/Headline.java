package org.uavc.internal.page;

import java.util.ArrayList;
import java.util.List;
import org.uavc.internal.figure.Waivers;
import org.uavc.internal.figure.Wording;
import org.uavc.internal.markup.Decimals;
import org.uavc.internal.markup.Markup;
import org.uavc.internal.physics.Quantities;
import org.uavc.plan.Plan;
import org.uavc.plan.Run;

/** The top of a plan's page: what the plan delivers, against its bound and the baselines. */
final class Headline {
  private record ValueBar(String id, String name, String remark, double value) {}

  private Headline() {}

  /** Adds the verdict. A plan that was read from a file is not called verified. */
  static void add(Markup html, Plan plan, boolean verified) {
    Plan.Objective objective = plan.objective();
    html.open("section", "card verdict").set("aria-label", "Verdict").open("div");
    html.open("p", "eyebrow").text(Wording.objective(plan)).close();
    String[] amount = Quantities.of(objective.value(), objective.unit()).split(" ", 2);
    html.open("p", "amount").set("id", "objective").element("strong", amount[0]);
    html.text(amount.length > 1 ? " " + amount[1] : "").close().open("p");
    List<String> waived = Waivers.lines(plan);
    if (verified) {
      html.open("span", "badge good").text("Verified").close();
      html.text(
          waived.isEmpty()
              ? " Every constraint holds"
              : " Every constraint that is not waived holds");
      html.text(plan.freeLastState() ? " in the slots; the last state is free. " : ". ");
    } else {
      html.open("span", "badge").text("As saved").close();
      html.text(" Drawn from the plan's file, which uavc verify can check. ");
    }
    boolean converged = plan.status() == Plan.Status.CONVERGED;
    html.open("span", converged ? "" : "warning").text(ending(plan.status())).close().close();
    html.close().open("div", "bars");
    List<ValueBar> bars = bars(plan);
    double most = bars.stream().mapToDouble(bar -> Math.abs(bar.value())).max().orElseThrow();
    for (ValueBar bar : bars) {
      html.open("div", "bar " + bar.id()).open("span").text(bar.name() + " ");
      html.element("small", bar.remark()).close();
      html.open("span", "number").text(Quantities.of(bar.value(), objective.unit())).close();
      String width = Decimals.significant(most > 0 ? 100 * Math.abs(bar.value()) / most : 0, 4);
      html.open("i").set("style", "width:" + width + "%").close().close();
    }
    html.close();
    if (objective.claimed() != null) {
      html.open("p", "note");
      html.text("The claim is the value of the paper's (P4), which lets interference vanish.");
      html.text(" The plan's real powers still interfere.").close();
    }
    for (String line : waived) {
      html.open("p", "note warning")
          .text("The scheme's path breaks, and so waives, " + line)
          .close();
    }
    for (String warning : plan.warnings()) {
      html.open("p", "note warning").text(warning).close();
    }
    for (String note : plan.run().notes()) {
      html.open("p", "note").text(note).close();
    }
    html.close();
  }

  private static List<ValueBar> bars(Plan plan) {
    Plan.Objective objective = plan.objective();
    double value = objective.value();
    var bars = new ArrayList<ValueBar>();
    bars.add(new ValueBar("delivered", "This plan", "", value));
    Double bound = objective.bound();
    if (bound != null) {
      String side = objective.minimizes() ? "less" : "more";
      bars.add(new ValueBar("bound", "Proved bound", "no plan can give " + side, bound));
    }
    Double claimed = objective.claimed();
    if (claimed != null) {
      bars.add(new ValueBar("claimed", "Claimed", "not verified", claimed));
    }
    for (Run.Baseline baseline : plan.run().baselines()) {
      String name =
          switch (baseline.name()) {
            case "circle" -> "Circling UAVs";
            case "static" -> "Static access point";
            default -> baseline.name();
          };
      String gain = Decimals.significant(value / baseline.value(), 3);
      String remark = baseline.value() > 0 ? "this plan gives " + gain + "× that" : "";
      bars.add(new ValueBar("baseline", name, remark, baseline.value()));
    }
    bars.removeIf(bar -> !Double.isFinite(bar.value()));
    return bars;
  }

  private static String ending(Plan.Status status) {
    return switch (status) {
      case CONVERGED -> "The search converged.";
      case ITERATION_LIMIT -> "The search ended at its iteration limit.";
      case TIME_LIMIT -> "The time limit ended the search; more time may give a better plan.";
      case INTERRUPTED -> "The search was interrupted; this is the best plan until then.";
      case STALLED -> "The search stalled; this is the best plan until then.";
    };
  }
}
