package org.uavc.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.uavc.internal.figure.ArrayViews;
import org.uavc.internal.figure.EventFigure;
import org.uavc.internal.figure.TimeCharts;
import org.uavc.internal.mission.Shape;
import org.uavc.internal.table.Cell;
import org.uavc.internal.table.DataTable;
import org.uavc.plan.Flight;
import org.uavc.plan.NamedValues;
import org.uavc.plan.Plan;
import org.uavc.plan.Run;
import org.uavc.plan.ScheduledLink;
import org.uavc.plan.Service;
import org.uavc.plan.Vector3;

/** The CSV tables of a plan. Scripts read columns by place too, so new ones go at the end. */
final class PlanTables {
  private PlanTables() {}

  /** Returns the tables that a plan has, by the names of their files. */
  static Map<String, DataTable> of(Plan plan) {
    var tables = new LinkedHashMap<String, DataTable>();
    tables.put("trajectory.csv", trajectory(plan));
    tables.put("stations.csv", stations(plan));
    tables.put("history.csv", history(plan));
    if (plan.version() > 1 && !plan.transmissions().isEmpty()) {
      tables.put("transmissions.csv", transmissions(plan));
    }
    if (!plan.variables().isEmpty()) {
      tables.put("variables.csv", values(plan, plan.variables()));
    }
    if (!plan.shown().isEmpty()) {
      tables.put("shown.csv", values(plan, plan.shown()));
    }
    if (!plan.events().isEmpty()) {
      tables.put("events.csv", new EventFigure(plan).numbers());
    }
    return tables;
  }

  /** One row per UAV and state. The last state starts no slot, so its slot columns are empty. */
  private static DataTable trajectory(Plan plan) {
    var rows = new ArrayList<List<Cell>>();
    var none = new Vector3(Double.NaN, Double.NaN, Double.NaN);
    for (Flight uav : plan.uavs()) {
      for (int n = 0; n <= plan.slots(); n++) {
        Vector3 position = uav.position().get(n);
        Vector3 velocity = uav.velocity().get(n);
        Vector3 acceleration = n < plan.slots() ? uav.acceleration().get(n) : none;
        rows.add(
            List.of(
                Cell.of(uav.name()),
                Cell.of(n),
                Cell.of(n * plan.slot()),
                Cell.of(position.x()),
                Cell.of(position.y()),
                Cell.of(position.z()),
                Cell.of(velocity.x()),
                Cell.of(velocity.y()),
                Cell.of(TimeCharts.airspeed(plan, velocity)),
                Cell.of(acceleration.x()),
                Cell.of(acceleration.y()),
                entry(uav.power(), n),
                n < plan.slots() ? Cell.of(uav.serves().get(n).orElse("")) : Cell.EMPTY,
                entry(uav.rate(), n),
                entry(uav.propulsion(), n),
                Cell.of(velocity.z()),
                Cell.of(acceleration.z())));
      }
    }
    return table(
        "uav slot time_s x_m y_m z_m vx_mps vy_mps speed_mps ax_mps2 ay_mps2 power_w serves"
            + " rate_bpshz propulsion_w vz_mps az_mps2",
        rows);
  }

  private static DataTable stations(Plan plan) {
    Double bandwidth = plan.scene().bandwidth();
    var rows = new ArrayList<List<Cell>>();
    for (Service station : plan.stations()) {
      rows.add(
          List.of(
              Cell.of(station.name()),
              Cell.of(station.position().x()),
              Cell.of(station.position().y()),
              Cell.of(station.weight()),
              Cell.of(station.rate()),
              Cell.of(station.connected()),
              bandwidth == null
                  ? Cell.EMPTY
                  : Cell.of(station.rate() * bandwidth * plan.duration()),
              Cell.of(station.position().z()),
              Cell.of(station.radioEnergy())));
    }
    return table("station x_m y_m weight rate_bpshz connected_s data_bit z_m radio_energy_j", rows);
  }

  private static DataTable history(Plan plan) {
    var rows = new ArrayList<List<Cell>>();
    for (Run.Iteration step : plan.run().history()) {
      rows.add(
          List.of(
              Cell.of(step.start()),
              Cell.of(step.iteration()),
              Cell.of(step.phase()),
              Cell.of(step.claimed()),
              Cell.of(step.seconds()),
              Cell.of(step.start() == plan.run().winner() ? 1 : 0)));
    }
    String claimed = DataTable.header("claimed", plan.objective().unit());
    return table("start iteration phase " + claimed + " time_s winner", rows);
  }

  private static DataTable transmissions(Plan plan) {
    var rows = new ArrayList<List<Cell>>();
    for (ScheduledLink link : plan.transmissions()) {
      rows.add(
          List.of(
              Cell.of(link.slot()),
              Cell.of((link.slot() + link.begin()) * plan.slot()),
              Cell.of(link.begin()),
              Cell.of(link.share()),
              Cell.of(link.uav()),
              Cell.of(link.station()),
              Cell.of(link.power()),
              Cell.of(link.rate())));
    }
    return table("slot time_s begin share uav station power_w rate_bpshz", rows);
  }

  /**
   * One row per value. A value for the whole mission has neither a slot nor a time. Arrays and
   * complex values add two columns, and choices, events and states add those and a third.
   */
  private static DataTable values(Plan plan, List<NamedValues> all) {
    List<String> headers =
        List.of("name", "of", "slot", "time_s", "value", "unit", "entry", "imaginary", "kind");
    boolean plain = all.stream().allMatch(it -> it.kind() == NamedValues.Kind.PLAIN);
    int columns =
        headers.size() - (!plain ? 0 : all.stream().allMatch(ArrayViews::isNumber) ? 3 : 1);
    var rows = new ArrayList<List<Cell>>();
    for (NamedValues named : all) {
      boolean perSlot = named.slots() > 1;
      Cell of = Cell.of(String.join(", ", named.of()));
      Shape shape = new Shape(named.axes());
      List<Cell> entries =
          IntStream.range(0, shape.size())
              .mapToObj(i -> Cell.of(String.join(", ", shape.names(i))))
              .toList();
      for (int i = 0; i < named.values().size(); i++) {
        int n = i / entries.size();
        List<Cell> row =
            List.of(
                Cell.of(named.name()),
                of,
                perSlot ? Cell.of(n) : Cell.EMPTY,
                perSlot ? Cell.of(n * plan.slot()) : Cell.EMPTY,
                entry(named.values(), i),
                Cell.of(named.unit()),
                entries.get(i % entries.size()),
                entry(named.imaginary(), i),
                named.kind() == NamedValues.Kind.PLAIN
                    ? Cell.EMPTY
                    : Cell.of(named.kind().label()));
        rows.add(row.subList(0, columns));
      }
    }
    return new DataTable(headers.subList(0, columns), rows);
  }

  private static Cell entry(List<Double> values, int index) {
    return Cell.ofNullable(index < values.size() ? values.get(index) : null);
  }

  private static DataTable table(String headers, List<List<Cell>> rows) {
    return new DataTable(List.of(headers.split(" ", -1)), rows);
  }
}
