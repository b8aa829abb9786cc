package org.uavc.internal.figure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.uavc.internal.chart.Chart;
import org.uavc.plan.Flight;
import org.uavc.plan.Margin;
import org.uavc.plan.Plan;
import org.uavc.plan.Vector3;

/** Speed, power and energy over time: a series per UAV, with the limits that apply. */
final class TimeCharts {
  static final Chart.Axis TIME = Chart.Axis.fromZero("Time", "s");

  private TimeCharts() {}

  static Chart speed(Plan plan) {
    var unit = new ScaledUnit("m/s", 1);
    return chart(plan, "speed", "Speed", unit, Chart.Look.LINE, TimeCharts::speeds);
  }

  static Chart power(Plan plan) {
    double most = 0;
    for (Flight uav : plan.uavs()) {
      most = Math.max(most, Collections.max(uav.power()));
    }
    var unit = ScaledUnit.suiting(most, "W");
    return chart(plan, "power", "Transmit power", unit, Chart.Look.STEPS, TimeCharts::powers);
  }

  static Chart energy(Plan plan) {
    double most = 0;
    for (Flight uav : plan.uavs()) {
      most = Math.max(most, uav.energy());
    }
    var unit = ScaledUnit.suiting(most, "J");
    return chart(
        plan, "energy", "Energy used", unit, Chart.Look.LINE, uav -> spent(uav, plan.slot()));
  }

  private static double[] speeds(Flight uav) {
    var speeds = new double[uav.velocity().size()];
    for (int n = 0; n < speeds.length; n++) {
      Vector3 velocity = uav.velocity().get(n);
      speeds[n] = Math.sqrt(velocity.x() * velocity.x() + velocity.y() * velocity.y());
    }
    return speeds;
  }

  /** The last slot's power is repeated, to close its step. */
  private static double[] powers(Flight uav) {
    int slots = uav.power().size();
    var powers = new double[slots + 1];
    for (int n = 0; n <= slots; n++) {
      powers[n] = uav.power().get(Math.min(n, slots - 1));
    }
    return powers;
  }

  /** The model charges a fixed wing's gain in speed at the end, so the last point includes it. */
  private static double[] spent(Flight uav, double slot) {
    var spent = new double[uav.power().size() + 1];
    for (int n = 0; n < uav.propulsion().size(); n++) {
      spent[n + 1] = spent[n] + slot * uav.propulsion().get(n);
    }
    spent[spent.length - 1] = uav.energy();
    return spent;
  }

  private static Chart chart(
      Plan plan,
      String quantity,
      String title,
      ScaledUnit unit,
      Chart.Look style,
      Function<Flight, double[]> reader) {
    var series = new ArrayList<Chart.Series>();
    for (Flight uav : plan.uavs()) {
      double[] values = reader.apply(uav);
      var points = new ArrayList<Chart.Sample>(values.length);
      for (int n = 0; n < values.length; n++) {
        points.add(new Chart.Sample(n * plan.slot(), values[n] / unit.size()));
      }
      series.add(new Chart.Series(uav.name(), style, points));
    }
    Chart.Axis y = Chart.Axis.fromZero(title, unit.symbol());
    return new Chart(quantity, title, TIME, y, series, List.of(), limits(plan, quantity, unit));
  }

  /** Gathers the UAVs under each limit, so that a shared one is drawn once. */
  private static List<Chart.Limit> limits(Plan plan, String quantity, ScaledUnit unit) {
    var subjects = new LinkedHashMap<List<Double>, Set<String>>();
    for (Margin margin : plan.margins()) {
      if (margin.quantity().equals(quantity)) {
        List<Double> level = List.of(margin.limit() / unit.size(), margin.from(), margin.to());
        subjects.computeIfAbsent(level, key -> new LinkedHashSet<>()).addAll(margin.subjects());
      }
    }
    var limits = new ArrayList<Chart.Limit>();
    subjects.forEach(
        (level, names) ->
            limits.add(
                new Chart.Limit(
                    names.size() == plan.uavs().size() ? List.of() : List.copyOf(names),
                    level.get(0),
                    level.get(1),
                    level.get(2))));
    return limits;
  }
}
