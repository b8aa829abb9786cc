package org.uavc.internal.compare;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.uavc.internal.chart.Chart;
import org.uavc.internal.figure.NamedPlan;
import org.uavc.internal.study.ObjectiveAxis;
import org.uavc.plan.Plan;
import org.uavc.plan.Run;

/** The figure of a comparison: what each run's winning start claims, against time. */
final class Convergence {
  /** Beyond this ratio between the runs' times, a linear axis would hide the fast ones. */
  private static final double WIDE = 10;

  private Convergence() {}

  static List<Chart> charts(List<NamedPlan> plans, ObjectiveAxis measure) {
    List<Chart.Series> series = new ArrayList<>();
    DoubleSummaryStatistics ends = new DoubleSummaryStatistics();
    for (NamedPlan named : plans) {
      List<Chart.DataPoint> points = points(named.plan().run(), measure);
      if (!points.isEmpty()) {
        // A method of one step has no line to draw.
        Chart.Look look = points.size() < 3 ? Chart.Look.MARKERS : Chart.Look.LINE;
        series.add(new Chart.Series(named.name() + caveat(named.plan()), look, points));
        ends.accept(points.get(points.size() - 1).x());
      }
    }
    if (series.isEmpty()) {
      return List.of();
    }
    Chart.AxisSpec time =
        ends.getMax() > WIDE * ends.getMin()
            ? Chart.AxisSpec.log("Time", "s")
            : Chart.AxisSpec.fromZero("Time", "s");
    Chart.AxisSpec claim =
        Chart.AxisSpec.linear(measure.quantity() + " claimed", measure.unit().symbol());
    return List.of(
        new Chart("convergence", "Convergence against time", time, claim, series, List.of()));
  }

  private static List<Chart.DataPoint> points(Run run, ObjectiveAxis measure) {
    return run.history().stream()
        .filter(step -> step.start() == run.winner())
        .map(step -> new Chart.DataPoint(step.seconds(), measure.scaled(step.claimed())))
        .toList();
  }

  /**
   * The paper's method claims far more than it delivers, and its line must not pass for the best.
   */
  private static String caveat(Plan plan) {
    return plan.objective().claimed() == null
        ? ""
        : String.format(Locale.ROOT, " (delivers %.2f)", plan.objective().value());
  }
}
