package org.uavc.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.List;
import org.uavc.plan.Surroundings;
import org.uavc.plan.Vector3;

/** Writes a plan's surroundings, if it has any. {@link SurroundingsReader} is its inverse. */
final class SurroundingsWriter {
  private final JsonGenerator json;
  private final FieldWriter fields;

  SurroundingsWriter(JsonGenerator json) {
    this.json = json;
    this.fields = new FieldWriter(json);
  }

  void write(Surroundings all) throws IOException {
    if (!all.equals(Surroundings.NONE)) {
      json.writeObjectFieldStart("surroundings");
      fields.objects("buildings", all.buildings(), this::building);
      fields.objects("rasters", all.rasters(), this::raster);
      fields.objects("tables", all.tables(), this::table);
      fields.objects("sightlines", all.sightlines(), this::sightline);
      json.writeEndObject();
    }
  }

  private void building(Surroundings.Building building) throws IOException {
    json.writeStringField("name", building.name());
    fields.number("height_m", building.height());
    fields.number("clearance_m", building.clearance());
    json.writeFieldName("outline_m");
    ring(building.outline());
    if (!building.courtyards().isEmpty()) {
      json.writeArrayFieldStart("courtyards_m");
      for (List<Vector3> courtyard : building.courtyards()) {
        ring(courtyard);
      }
      json.writeEndArray();
    }
  }

  private void raster(Surroundings.Raster raster) throws IOException {
    fields.number("clearance_m", raster.clearance());
    grid(raster.heights());
  }

  private void table(Surroundings.Table table) throws IOException {
    json.writeStringField("name", table.name());
    json.writeStringField("unit", table.unit());
    fields.number("altitude_m", table.altitude());
    grid(table.grid());
  }

  /** A link changes seldom, so the file has the first and the last state of each blocked run. */
  private void sightline(Surroundings.Sightline line) throws IOException {
    json.writeStringField("uav", line.uav());
    json.writeStringField("node", line.node());
    json.writeBooleanField("in_formulas", line.inFormulas());
    json.writeArrayFieldStart("blocked_states");
    List<Boolean> seen = line.inSight();
    int first = 0;
    for (int n = 0; n < seen.size(); n++) {
      if (seen.get(n)) {
        first = n + 1;
      } else if (n + 1 == seen.size() || seen.get(n + 1)) {
        json.writeArray(new int[] {first, n}, 0, 2);
      }
    }
    json.writeEndArray();
  }

  private void grid(Surroundings.Grid grid) throws IOException {
    fields.numbers("east_m", List.of(grid.west(), grid.east()));
    fields.numbers("north_m", List.of(grid.south(), grid.north()));
    json.writeFieldName("values");
    rows(Lists.partition(grid.values(), grid.rows()));
  }

  private void ring(List<Vector3> corners) throws IOException {
    rows(Lists.transform(corners, it -> List.of(it.x(), it.y())));
  }

  /** Most of a raster is zeros, so whole numbers go without their point. */
  private void rows(List<List<Double>> rows) throws IOException {
    json.writeStartArray();
    for (List<Double> row : rows) {
      json.writeStartArray();
      for (double value : row) {
        if (value == (int) value) {
          json.writeNumber((int) value);
        } else {
          json.writeNumber(value);
        }
      }
      json.writeEndArray();
    }
    json.writeEndArray();
  }
}
