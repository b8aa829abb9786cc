package org.uavc.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.uavc.plan.Flight;
import org.uavc.plan.NamedValues;
import org.uavc.plan.Plan;
import org.uavc.plan.ScheduledLink;
import org.uavc.plan.Service;
import org.uavc.plan.Vector3;

/** Writes plan.json in the plan's own version. {@link PlanReader} is its inverse. */
final class PlanWriter {
  private final JsonGenerator json;
  private final FieldWriter fields;

  PlanWriter(JsonGenerator json) {
    this.json = json;
    this.fields = new FieldWriter(json);
  }

  void write(Plan plan) throws IOException {
    json.writeStartObject();
    json.writeStringField("format", PlanJson.FORMAT);
    json.writeNumberField("version", plan.version());
    if (plan.checks() > 0) {
      json.writeNumberField("checks", plan.checks());
    }
    if (plan.freeLastState()) {
      json.writeStringField("last_state", "free");
    }
    json.writeStringField("status", plan.status().label());
    json.writeStringField("energy_rule", plan.energyRule());
    fields.number("slot_s", plan.slot());
    objective(plan.objective());
    fields.objects("uavs", plan.uavs(), flight -> flight(flight, plan.version()));
    fields.objects(
        "stations", plan.stations(), station -> station(station, plan.scene().access().uplink()));
    if (plan.version() > 1) {
      fields.objects(
          "sites", plan.sites(), site -> node(site.name(), site.position(), site.track()));
      fields.objects("transmissions", plan.transmissions(), this::transmission);
      fields.objects("variables", plan.variables(), this::values);
    }
    fields.objects("shown", plan.shown(), this::values);
    new ExtrasWriter(json).write(plan);
    new SurroundingsWriter(json).write(plan.surroundings());
    json.writeEndObject();
  }

  private void objective(Plan.Objective objective) throws IOException {
    json.writeObjectFieldStart("objective");
    json.writeStringField("kind", objective.kind());
    fields.number("value", objective.value());
    json.writeStringField("unit", objective.unit());
    fields.number("bound", objective.bound());
    if (objective.claimed() != null) {
      fields.number("claimed", objective.claimed());
    }
    json.writeStringField("text", objective.text());
    json.writeEndObject();
  }

  private void flight(Flight flight, int version) throws IOException {
    json.writeStringField("name", flight.name());
    json.writeStringField("airframe", flight.airframe());
    fields.number("energy_j", flight.energy());
    fields.number("integral_energy_j", flight.integralEnergy());
    fields.number("radio_energy_j", flight.radioEnergy());
    fields.vectors("position_m", flight.position());
    fields.vectors("velocity_mps", flight.velocity());
    fields.vectors("acceleration_mps2", flight.acceleration());
    if (version == 1) {
      fields.numbers("power_w", flight.power());
      json.writeArrayFieldStart("serves");
      for (Optional<String> station : flight.serves()) {
        json.writeString(station.orElse(null));
      }
      json.writeEndArray();
    }
    fields.numbers("rate_bpshz", flight.rate());
    fields.numbers("propulsion_w", flight.propulsion());
    fields.numbers("energy_used_j", flight.energyUsed());
  }

  private void station(Service station, boolean sends) throws IOException {
    node(station.name(), station.position(), station.track());
    fields.number("weight", station.weight());
    fields.number("rate_bpshz", station.rate());
    fields.number("connected_s", station.connected());
    if (sends) {
      fields.number("radio_energy_j", station.radioEnergy());
    }
  }

  private void node(String name, Vector3 position, List<Vector3> track) throws IOException {
    json.writeStringField("name", name);
    fields.vector("position_m", position);
    if (!track.isEmpty()) {
      fields.vectors("track_m", track);
    }
  }

  private void transmission(ScheduledLink link) throws IOException {
    json.writeNumberField("slot", link.slot());
    fields.number("begin", link.begin());
    fields.number("share", link.share());
    json.writeStringField("uav", link.uav());
    json.writeStringField("station", link.station());
    fields.number("power_w", link.power());
    fields.number("rate_bpshz", link.rate());
  }

  private void values(NamedValues values) throws IOException {
    json.writeStringField("name", values.name());
    fields.texts("of", values.of());
    json.writeStringField("unit", values.unit());
    if (values.kind() != NamedValues.Kind.PLAIN) {
      json.writeStringField("kind", values.kind().label());
    }
    if (values.kind() == NamedValues.Kind.EVENT) {
      fields.texts("uavs", values.uavs());
    }
    if (!values.axes().isEmpty() || values.isComplex()) {
      json.writeFieldName("shape");
      json.writeArray(Ints.toArray(values.shape()), 0, values.axes().size());
      json.writeArrayFieldStart("axes");
      for (List<String> axis : values.axes()) {
        json.writeArray(axis.toArray(String[]::new), 0, axis.size());
      }
      json.writeEndArray();
    }
    fields.numbers("values", values.values(), values.shape());
    if (values.isComplex()) {
      fields.numbers("imaginary", values.imaginary(), values.shape());
    }
  }
}
