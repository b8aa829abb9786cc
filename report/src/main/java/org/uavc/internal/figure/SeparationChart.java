package org.uavc.internal.figure;

import java.util.ArrayList;
import java.util.List;
import org.uavc.internal.chart.Chart;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.physics.Arc;
import org.uavc.internal.physics.Extreme;
import org.uavc.plan.Flight;
import org.uavc.plan.Margin;
import org.uavc.plan.Plan;
import org.uavc.plan.Vector3;

/** The distance between the two nearest UAVs, at each state and wherever it dips between. */
final class SeparationChart {
  private SeparationChart() {}

  static Chart of(Plan plan) {
    var points = new ArrayList<Chart.Sample>();
    points.add(new Chart.Sample(0, least(plan, 0, 0, 0).value()));
    for (int n = 0; n < plan.slots(); n++) {
      Extreme dip = least(plan, n, 0, plan.slot());
      if (dip.time() > 0 && dip.time() < plan.slot()) {
        points.add(new Chart.Sample(n * plan.slot() + dip.time(), dip.value()));
      }
      double end = least(plan, n, plan.slot(), plan.slot()).value();
      points.add(new Chart.Sample((n + 1) * plan.slot(), end));
    }
    var limits = new ArrayList<Chart.Limit>();
    for (Margin margin : plan.margins()) {
      if (margin.quantity().equals("separation")) {
        limits.add(new Chart.Limit(List.of(), margin.limit(), margin.from(), margin.to()));
      }
    }
    return new Chart(
        "separation",
        "Least separation",
        TimeCharts.TIME,
        Chart.Axis.fromZero("Least separation", "m"),
        List.of(new Chart.Series("nearest pair", Chart.Look.LINE, points)),
        List.of(),
        limits);
  }

  /** Returns the least distance between two times, which count from the start of the slot. */
  private static Extreme least(Plan plan, int slot, double from, double to) {
    int count = plan.uavs().size();
    var arcs = new Arc[count];
    var heights = new double[count];
    var reaches = new double[count];
    for (int m = 0; m < count; m++) {
      Flight uav = plan.uavs().get(m);
      Vector3 position = uav.position().get(slot);
      Vec velocity = level(uav.velocity().get(slot));
      Vec acceleration = level(uav.acceleration().get(slot));
      arcs[m] = new Arc(level(position), velocity, acceleration, 0, plan.slot()).between(from, to);
      heights[m] = position.z();
      reaches[m] = arcs[m].reach();
    }
    var least = new Extreme(Double.POSITIVE_INFINITY, from);
    for (int m = 0; m < count; m++) {
      for (int j = 0; j < m; j++) {
        if (arcs[m].position().distance(arcs[j].position()) - reaches[m] - reaches[j]
            < least.value()) {
          Extreme level = arcs[m].seenFrom(arcs[j]).nearest();
          double distance = Math.hypot(level.value(), heights[m] - heights[j]);
          least = least.lesser(new Extreme(distance, level.time()));
        }
      }
    }
    return least;
  }

  private static Vec level(Vector3 vector) {
    return new Vec(vector.x(), vector.y());
  }
}
