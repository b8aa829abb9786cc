package org.uavc.internal.figure;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.chart.Chart;
import org.uavc.plan.Flight;
import org.uavc.plan.Margin;
import org.uavc.plan.Plan;
import org.uavc.plan.Vector3;

/** The distance between the two nearest UAVs, at each state and wherever it dips between. */
final class SeparationChart {
  /**
   * A pair's squared distance is a quartic in time, so a slot has at most two dips to tell apart.
   */
  private static final int PARTS = 4;

  private static final int HALVINGS = 40;

  private final Plan plan;
  private final List<Flight> uavs;

  private SeparationChart(Plan plan) {
    this.plan = plan;
    this.uavs = plan.uavs();
  }

  static Chart of(Plan plan) {
    var limits = new ArrayList<Chart.LimitBand>();
    for (Margin margin : plan.margins()) {
      if (margin.quantity().equals("separation")) {
        limits.add(new Chart.LimitBand(List.of(), margin.limit(), margin.from(), margin.to()));
      }
    }
    return new Chart(
        "separation",
        "Least separation",
        TimeCharts.TIME,
        Chart.AxisSpec.fromZero("Least separation", "m"),
        List.of(
            new Chart.Series("nearest pair", Chart.Look.LINE, new SeparationChart(plan).samples())),
        List.of(),
        limits);
  }

  private List<Chart.DataPoint> samples() {
    var samples = new ArrayList<Chart.DataPoint>();
    samples.add(atState(0));
    for (int n = 0; n < plan.slots(); n++) {
      Chart.DataPoint end = atState(n + 1);
      double atEnds = Math.min(samples.get(samples.size() - 1).y(), end.y());
      Chart.DataPoint dip = deepestDip(n, atEnds);
      if (dip != null) {
        samples.add(dip);
      }
      samples.add(end);
    }
    return samples;
  }

  private Chart.DataPoint atState(int state) {
    double least = Double.POSITIVE_INFINITY;
    for (int m = 0; m < uavs.size(); m++) {
      for (int j = 0; j < m; j++) {
        least =
            Math.min(
                least,
                distance(uavs.get(m).position().get(state), uavs.get(j).position().get(state)));
      }
    }
    return new Chart.DataPoint(state * plan.slot(), least);
  }

  /** Returns the closest approach within a slot, if it is closer than the given distance. */
  private Chart.@Nullable DataPoint deepestDip(int slot, double ceiling) {
    var reaches = new double[uavs.size()];
    for (int m = 0; m < reaches.length; m++) {
      List<Vector3> velocity = uavs.get(m).velocity();
      reaches[m] =
          plan.slot() * Math.max(length(velocity.get(slot)), length(velocity.get(slot + 1)));
    }
    Chart.DataPoint deepest = null;
    double least = ceiling;
    for (int m = 0; m < reaches.length; m++) {
      for (int j = 0; j < m; j++) {
        Flight a = uavs.get(m);
        Flight b = uavs.get(j);
        double apart = distance(a.position().get(slot), b.position().get(slot));
        for (int part = 0; part < PARTS && apart - reaches[m] - reaches[j] < least; part++) {
          double time =
              dipTime(a, b, slot, plan.slot() * part / PARTS, plan.slot() * (part + 1) / PARTS);
          double distance = distance(MapPaths.after(a, slot, time), MapPaths.after(b, slot, time));
          if (distance < least) {
            least = distance;
            deepest = new Chart.DataPoint(slot * plan.slot() + time, distance);
          }
        }
      }
    }
    return deepest;
  }

  /**
   * Returns when two UAVs stop closing in on each other, or NaN if they do not between the times.
   */
  private static double dipTime(Flight a, Flight b, int slot, double from, double to) {
    if (!closing(a, b, slot, from) || closing(a, b, slot, to)) {
      return Double.NaN;
    }
    double early = from;
    double late = to;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (early + late) / 2;
      if (closing(a, b, slot, middle)) {
        early = middle;
      } else {
        late = middle;
      }
    }
    return early;
  }

  private static boolean closing(Flight a, Flight b, int slot, double time) {
    Vector3 gap = minus(MapPaths.after(a, slot, time), MapPaths.after(b, slot, time));
    Vector3 v = minus(a.velocity().get(slot), b.velocity().get(slot));
    Vector3 change = minus(a.acceleration().get(slot), b.acceleration().get(slot));
    return dot(gap, v) + time * dot(gap, change) < 0;
  }

  private static double distance(Vector3 a, Vector3 b) {
    return length(minus(a, b));
  }

  private static double length(Vector3 a) {
    return Math.sqrt(dot(a, a));
  }

  private static Vector3 minus(Vector3 a, Vector3 b) {
    return new Vector3(a.x() - b.x(), a.y() - b.y(), a.z() - b.z());
  }

  private static double dot(Vector3 a, Vector3 b) {
    return a.x() * b.x() + a.y() * b.y() + a.z() * b.z();
  }
}
