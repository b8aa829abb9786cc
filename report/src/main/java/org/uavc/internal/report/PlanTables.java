package org.uavc.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.uavc.internal.table.Cell;
import org.uavc.internal.table.DataTable;
import org.uavc.plan.Flight;
import org.uavc.plan.Plan;
import org.uavc.plan.Run;
import org.uavc.plan.Service;
import org.uavc.plan.Vector3;

/** The CSV tables of a plan. */
final class PlanTables {
  private PlanTables() {}

  /** Returns the tables that a plan has, by the names of their files. */
  static Map<String, DataTable> of(Plan plan) {
    var tables = new LinkedHashMap<String, DataTable>();
    tables.put("trajectory.csv", trajectory(plan));
    tables.put("stations.csv", stations(plan));
    tables.put("history.csv", history(plan));
    return tables;
  }

  /** One row per UAV and state. The last state starts no slot, so its slot columns are empty. */
  static DataTable trajectory(Plan plan) {
    var rows = new ArrayList<List<Cell>>();
    for (Flight uav : plan.uavs()) {
      for (int n = 0; n <= plan.slots(); n++) {
        Vector3 position = uav.position().get(n);
        Vector3 velocity = uav.velocity().get(n);
        boolean slot = n < plan.slots();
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
                Cell.of(Math.hypot(velocity.x(), velocity.y())),
                slot ? Cell.of(uav.acceleration().get(n).x()) : Cell.EMPTY,
                slot ? Cell.of(uav.acceleration().get(n).y()) : Cell.EMPTY,
                entry(uav.power(), n),
                slot ? Cell.of(uav.serves().get(n).orElse("")) : Cell.EMPTY,
                entry(uav.rate(), n),
                entry(uav.propulsion(), n)));
      }
    }
    return table(
        "uav slot time_s x_m y_m z_m vx_mps vy_mps speed_mps ax_mps2 ay_mps2 power_w serves"
            + " rate_bpshz propulsion_w",
        rows);
  }

  static DataTable stations(Plan plan) {
    Double bandwidth = plan.scene().bandwidth();
    double duration = plan.slots() * plan.slot();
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
              bandwidth == null ? Cell.EMPTY : Cell.of(station.rate() * bandwidth * duration)));
    }
    return table("station x_m y_m weight rate_bpshz connected_s data_bit", rows);
  }

  static DataTable history(Plan plan) {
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

  private static Cell entry(List<Double> values, int index) {
    return Cell.ofNullable(index < values.size() ? values.get(index) : null);
  }

  private static DataTable table(String headers, List<List<Cell>> rows) {
    return new DataTable(List.of(headers.split(" ", -1)), rows);
  }
}
