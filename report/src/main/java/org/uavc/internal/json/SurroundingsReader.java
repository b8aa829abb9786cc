package org.uavc.internal.json;

import java.util.Arrays;
import java.util.List;
import org.uavc.plan.Surroundings;
import org.uavc.plan.Vector3;

/** Reads the surroundings of a plan with so many slots. A file need not have any. */
record SurroundingsReader(int slots) {
  Surroundings read(JsonValue node) {
    return new Surroundings(
        node.get("buildings").map(SurroundingsReader::building),
        node.get("rasters")
            .map(it -> new Surroundings.Raster(grid(it), it.get("clearance_m").number(0))),
        node.get("tables").map(SurroundingsReader::table),
        node.get("sightlines").map(this::sightline));
  }

  private static Surroundings.Building building(JsonValue node) {
    if (node.get("height_m").number() < 0) {
      throw node.get("height_m").fault("must not be negative");
    }
    return new Surroundings.Building(
        node.get("name").text(""),
        ring(node.get("outline_m")),
        node.get("courtyards_m").map(SurroundingsReader::ring),
        node.get("height_m").number(),
        node.get("clearance_m").number(0));
  }

  private static Surroundings.Table table(JsonValue node) {
    return new Surroundings.Table(
        node.get("name").text(),
        node.get("unit").text(""),
        node.get("altitude_m").numberOrNull(),
        grid(node));
  }

  private Surroundings.Sightline sightline(JsonValue node) {
    Boolean[] inSight = new Boolean[slots + 1];
    Arrays.fill(inSight, true);
    for (JsonValue run : node.get("blocked_states").rows(it -> it)) {
      List<Integer> ends = run.map(JsonValue::count);
      if (ends.size() != 2 || ends.get(0) < 0 || ends.get(0) > ends.get(1) || ends.get(1) > slots) {
        throw run.fault("must be a first and a last state, from 0 to " + slots);
      }
      Arrays.fill(inSight, ends.get(0), ends.get(1) + 1, false);
    }
    return new Surroundings.Sightline(
        node.get("uav").text(),
        node.get("node").text(),
        node.get("in_formulas").is(true),
        List.of(inSight));
  }

  private static Surroundings.Grid grid(JsonValue node) {
    List<Double> east = ends(node.get("east_m"));
    List<Double> north = ends(node.get("north_m"));
    List<List<Double>> columns = node.get("values").map(it -> it.map(JsonValue::number));
    int rows = columns.isEmpty() ? 0 : columns.get(0).size();
    if (rows == 0 || columns.stream().anyMatch(it -> it.size() != rows)) {
      throw node.get("values").fault("must be lists of numbers, all of one length");
    }
    return new Surroundings.Grid(
        east.get(0),
        north.get(0),
        east.get(1),
        north.get(1),
        rows,
        columns.stream().flatMap(List::stream).toList());
  }

  private static List<Double> ends(JsonValue node) {
    List<Double> ends = node.map(JsonValue::number);
    if (ends.size() != 2 || ends.get(0) >= ends.get(1)) {
      throw node.fault("must be two numbers, the smaller first");
    }
    return ends;
  }

  private static List<Vector3> ring(JsonValue node) {
    List<List<Double>> corners = node.map(it -> it.map(JsonValue::number));
    if (corners.size() < 3 || corners.stream().anyMatch(it -> it.size() != 2)) {
      throw node.fault("must be three corners [x, y] or more");
    }
    return corners.stream().map(it -> new Vector3(it.get(0), it.get(1), 0)).toList();
  }
}
