package org.uavc.internal.figure;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.uavc.internal.chart.Chart;
import org.uavc.plan.Flight;
import org.uavc.plan.Margin;
import org.uavc.plan.Plan;
import org.uavc.plan.Scene;
import org.uavc.plan.ScheduledLink;
import org.uavc.plan.Service;
import org.uavc.plan.Vector3;

/** Speed, altitude, power and energy over time, with the limits that apply. */
public final class TimeCharts {
  static final Chart.AxisSpec TIME = Chart.AxisSpec.fromZero("Time", "s");

  /** A change of height under this many metres is within the verifier's tolerance. */
  private static final double LEVEL = 1e-3;

  /** With more sending stations than this, a lane shows the power that one UAV listens to. */
  private static final int MOST_SENDERS = 12;

  private static final int MOST_PRISM_TOPS = 4;

  private TimeCharts() {}

  /** Returns the speed that a mission's limits mean: horizontal, and through the air. */
  public static double airspeed(Plan plan, Vector3 velocity) {
    double east = velocity.x() - plan.scene().wind().x();
    double north = velocity.y() - plan.scene().wind().y();
    return Math.sqrt(east * east + north * north);
  }

  /** Returns whether any UAV climbs or descends. */
  public static boolean changesAltitude(Plan plan) {
    for (Flight uav : plan.uavs()) {
      for (Vector3 position : uav.position()) {
        if (Math.abs(position.z() - uav.position().get(0).z()) > LEVEL) {
          return true;
        }
      }
    }
    return false;
  }

  static boolean isWindy(Plan plan) {
    return plan.scene().wind().x() != 0 || plan.scene().wind().y() != 0;
  }

  static Chart speed(Plan plan) {
    var speeds = new LinkedHashMap<String, double[]>();
    for (Flight uav : plan.uavs()) {
      var values = new double[plan.slots() + 1];
      Arrays.setAll(values, n -> airspeed(plan, uav.velocity().get(n)));
      speeds.put(uav.name(), values);
    }
    return chart(
        plan, "speed", isWindy(plan) ? "Airspeed" : "Speed", "m/s", Chart.Look.LINE, speeds);
  }

  /** Returns the heights, with the tops of the prisms as levels to hold them against. */
  static Chart altitude(Plan plan) {
    var heights = new LinkedHashMap<String, double[]>();
    for (Flight uav : plan.uavs()) {
      heights.put(uav.name(), uav.position().stream().mapToDouble(Vector3::z).toArray());
    }
    var tops = new LinkedHashSet<Chart.ReferenceLine>();
    for (Scene.Area zone : plan.scene().zones()) {
      if (zone.top() != null && !zone.role().equals("unused")) {
        tops.add(new Chart.ReferenceLine("top of " + zone.name(), zone.top()));
      }
    }
    Chart chart = chart(plan, "altitude", "Altitude", "m", Chart.Look.LINE, heights);
    List<Chart.ReferenceLine> rules = tops.size() > MOST_PRISM_TOPS ? List.of() : List.copyOf(tops);
    return new Chart(
        chart.name(), chart.title(), TIME, chart.y(), chart.series(), rules, chart.limits());
  }

  /**
   * Returns each sender's power. Of a shared slot it shows the most, which is what limits bound.
   */
  static Chart power(Plan plan) {
    boolean uplink = plan.scene().access().uplink();
    boolean byStation = uplink && plan.stations().size() <= MOST_SENDERS;
    List<String> lanes =
        byStation
            ? plan.stations().stream().map(Service::name).toList()
            : plan.uavs().stream().map(Flight::name).toList();
    var powers = new LinkedHashMap<String, double[]>();
    for (String lane : lanes) {
      powers.put(lane, new double[plan.slots() + 1]);
    }
    for (ScheduledLink link : plan.transmissions()) {
      double[] lane = requireNonNull(powers.get(byStation ? link.station() : link.uav()));
      lane[link.slot()] = Math.max(lane[link.slot()], link.power());
      // The last slot's power is repeated, to close its step.
      lane[plan.slots()] = lane[plan.slots() - 1];
    }
    String title = uplink && !byStation ? "Power sent to each UAV" : "Transmit power";
    return chart(plan, "power", title, "W", Chart.Look.STEPS, powers);
  }

  /** Returns the energy used so far by each UAV that has an airframe. */
  static Chart energy(Plan plan) {
    var used = new LinkedHashMap<String, double[]>();
    for (Flight uav : plan.uavs()) {
      if (uav.hasEnergy()) {
        used.put(uav.name(), spent(uav, plan.slot()));
      }
    }
    return chart(plan, "energy", "Energy used", "J", Chart.Look.LINE, used);
  }

  /**
   * A plan of release 1 has only the powers, and charges a fixed wing's gain in speed at the end.
   */
  private static double[] spent(Flight uav, double slot) {
    if (!uav.energyUsed().isEmpty()) {
      return Doubles.toArray(uav.energyUsed());
    }
    var spent = new double[uav.position().size()];
    for (int n = 0; n < uav.propulsion().size(); n++) {
      spent[n + 1] = spent[n] + slot * uav.propulsion().get(n);
    }
    spent[spent.length - 1] = uav.energy();
    return spent;
  }

  /** Returns the chart of a quantity, given each series' values at the states in its SI unit. */
  private static Chart chart(
      Plan plan,
      String quantity,
      String title,
      String siUnit,
      Chart.Look look,
      Map<String, double[]> values) {
    double most = 0;
    for (double[] own : values.values()) {
      for (double value : own) {
        most = Math.max(most, value);
      }
    }
    var unit = ScaledUnit.suiting(most, siUnit);
    var series = new ArrayList<Chart.Series>();
    for (Map.Entry<String, double[]> own : values.entrySet()) {
      var samples = new ArrayList<Chart.DataPoint>(plan.slots() + 1);
      for (int n = 0; n <= plan.slots(); n++) {
        samples.add(new Chart.DataPoint(n * plan.slot(), own.getValue()[n] / unit.size()));
      }
      series.add(new Chart.Series(own.getKey(), look, samples));
    }
    Chart.AxisSpec y = Chart.AxisSpec.fromZero(title, unit.symbol());
    return new Chart(
        quantity, title, TIME, y, series, List.of(), limits(plan, quantity, unit, values.keySet()));
  }

  /** Gathers the series under each limit, so that a shared one is drawn once. */
  private static List<Chart.LimitBand> limits(
      Plan plan, String quantity, ScaledUnit unit, Set<String> series) {
    var subjects = new LinkedHashMap<List<Double>, Set<String>>();
    for (Margin margin : plan.margins()) {
      if (margin.quantity().equals(quantity)) {
        List<Double> level = List.of(margin.limit() / unit.size(), margin.from(), margin.to());
        subjects.computeIfAbsent(level, key -> new LinkedHashSet<>()).addAll(margin.subjects());
      }
    }
    var limits = new ArrayList<Chart.LimitBand>();
    subjects.forEach(
        (level, names) -> {
          boolean forAll = names.containsAll(series) || Collections.disjoint(series, names);
          limits.add(
              new Chart.LimitBand(
                  forAll ? List.of() : List.copyOf(names),
                  level.get(0),
                  level.get(1),
                  level.get(2)));
        });
    return limits;
  }
}
