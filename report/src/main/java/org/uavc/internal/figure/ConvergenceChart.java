package org.uavc.internal.figure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.uavc.internal.chart.Chart;
import org.uavc.plan.Plan;
import org.uavc.plan.Run;

/** What each start claimed at each iteration, against what the plan was verified to deliver. */
final class ConvergenceChart {
  private ConvergenceChart() {}

  static Chart of(Plan plan) {
    Run run = plan.run();
    var unit = ScaledUnit.suiting(plan.objective().value(), plan.objective().unit());
    var starts = new LinkedHashMap<Integer, List<Chart.DataPoint>>();
    var phases = new LinkedHashMap<String, List<Chart.DataPoint>>();
    for (Run.Iteration step : run.history()) {
      var point = new Chart.DataPoint(step.iteration(), step.claimed() / unit.size());
      if (step.start() == run.winner()) {
        phases.computeIfAbsent(step.phase(), phase -> new ArrayList<>()).add(point);
      } else {
        starts.computeIfAbsent(step.start(), start -> new ArrayList<>()).add(point);
      }
    }
    var series = new ArrayList<Chart.Series>();
    for (List<Chart.DataPoint> points : starts.values()) {
      if (points.size() > 1) {
        series.add(new Chart.Series("other starts", Chart.Look.FAINT, points));
      }
    }
    for (Map.Entry<String, List<Chart.DataPoint>> phase : phases.entrySet()) {
      String name = "claimed, " + phase.getKey();
      series.add(new Chart.Series(name, Chart.Look.MARKERS, phase.getValue()));
    }
    var rules = new ArrayList<Chart.ReferenceLine>();
    rules.add(new Chart.ReferenceLine("verified", plan.objective().value() / unit.size()));
    for (Run.Baseline baseline : run.baselines()) {
      rules.add(new Chart.ReferenceLine(baseline.name(), baseline.value() / unit.size()));
    }
    Chart.AxisSpec y = Chart.AxisSpec.linear(Wording.objective(plan), unit.symbol());
    return new Chart(
        "convergence", "Convergence", Chart.AxisSpec.whole("Iteration", ""), y, series, rules);
  }
}
