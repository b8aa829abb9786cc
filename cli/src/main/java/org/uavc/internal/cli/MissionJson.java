package org.uavc.internal.cli;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.formula.LookupTable;
import org.uavc.internal.json.JsonWriter;
import org.uavc.internal.mission.Access;
import org.uavc.internal.mission.Airframe;
import org.uavc.internal.mission.Building;
import org.uavc.internal.mission.Channel;
import org.uavc.internal.mission.Choices;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.GeoPoint;
import org.uavc.internal.mission.HeightMap;
import org.uavc.internal.mission.Horizon;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Propagation;
import org.uavc.internal.mission.Scheme;
import org.uavc.internal.mission.Shown;
import org.uavc.internal.mission.State;
import org.uavc.internal.mission.Station;
import org.uavc.internal.mission.Track;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Variable;
import org.uavc.internal.mission.Zone;

/**
 * A resolved mission as JSON, in SI units: what {@code check --json} prints. A field that has no
 * single value in a mission, such as the slot's length under a free duration, is null.
 */
record MissionJson(Mission mission, List<LookupTable> tables) {
  static byte[] write(Mission mission, List<LookupTable> tables) {
    return JsonWriter.indented(new MissionJson(mission, tables).fields()::write);
  }

  private JsonObject fields() {
    GeoPoint origin = mission.origin();
    Horizon horizon = mission.horizon();
    Channel channel = mission.radio();
    JsonObject propagation =
        channel == null ? null : channel.propagation().accept(new ChannelFields());
    Access access = mission.access();
    return new JsonObject()
        .and("format", "uavc-mission")
        .and("version", 1)
        .and("title", mission.title())
        .and("parameters", mission.source().parameters())
        .and("objective", mission.goal().kind())
        .and("objective_unit", mission.objective().unit())
        .and("slots", mission.slots())
        .and("slot_s", horizon.isFree() ? null : horizon.slot())
        .and("duration_range_s", List.of(horizon.shortest(), horizon.longest()))
        .and("gain_at_1m", channel == null ? null : gainAtOneMetre(channel.propagation()))
        .and("noise_w", channel == null ? null : channel.noise())
        .and("bandwidth_hz", channel == null ? null : channel.bandwidth())
        .and("gap", channel == null ? null : channel.gap())
        .and("channel", propagation)
        .and(
            "access",
            new JsonObject()
                .and("direction", access.uplink() ? "uplink" : "downlink")
                .and("bands", access.separateBands() ? "separate" : "shared")
                .and("schedule", access.sharedSlots() ? "shared" : "whole"))
        .and("wind_mps", mission.wind())
        .and("energy_rule", mission.energyRule().label())
        .and(
            "origin",
            origin == null
                ? null
                : new JsonObject()
                    .and("latitude_deg", origin.latitude())
                    .and("longitude_deg", origin.longitude()))
        .and("uavs", mission.uavs().stream().map(MissionJson::uav).toList())
        .and("stations", mission.stations().stream().map(MissionJson::node).toList())
        .and("sites", mission.sites().stream().map(MissionJson::node).toList())
        .and("zones", mission.zones().stream().map(zone -> zone.accept(new ZoneFields())).toList())
        .and("buildings", buildings(mission.town().buildings()))
        .and("rasters", mission.town().rasters().stream().map(MissionJson::raster).toList())
        .and("tables", tables.stream().map(MissionJson::table).toList())
        .and(
            "variables",
            mission.variables().stream()
                .filter(it -> it.component().index() == 0)
                .map(MissionJson::variable)
                .toList())
        .and("states", mission.states().stream().map(MissionJson::state).toList())
        .and("constraints", constraints(mission.constraints()))
        .and(
            "shown",
            mission.shown().stream()
                .filter(it -> it.component().index() == 0)
                .map(MissionJson::shown)
                .toList())
        .and("schemes", mission.schemes().stream().map(this::scheme).toList());
  }

  private List<JsonObject> constraints(List<Constraint> constraints) {
    return constraints.stream().map(new ConstraintFields(mission)::of).toList();
  }

  private static @Nullable Double gainAtOneMetre(Propagation propagation) {
    Propagation law =
        propagation instanceof Propagation.AirToGround model
            ? model.law()
            : propagation.given(true);
    return law instanceof Propagation.PowerLaw power ? power.gain() : null;
  }

  private static JsonObject uav(Uav uav) {
    return new JsonObject()
        .and("name", uav.name())
        .and("altitude_m", uav.isLevel() ? uav.lowest() : null)
        .and("altitude_range_m", List.of(uav.lowest(), uav.highest()))
        .and("speed_max_mps", uav.topSpeed())
        .and("power_max_w", uav.maxPower())
        .and("airframe", uav.airframe().accept(new AirframeFields()).orElse(null));
  }

  private static JsonObject node(Station node) {
    Track track = node.track();
    List<JsonObject> fixes =
        track.fixes().stream()
            .map(fix -> new JsonObject().and("time_s", fix.time()).and("position_m", fix.place()))
            .toList();
    return new JsonObject()
        .and("name", node.name())
        .and("position_m", track.at(0))
        .and("weight", node.weight())
        .andIfAny("velocity_mps", track.drift().squaredNorm() > 0 ? track.drift() : null)
        .andIfAny("track", fixes.size() > 1 ? fixes : null)
        .andIfAny("former_names", node.formerNames().isEmpty() ? null : node.formerNames());
  }

  private static JsonObject buildings(List<Building> buildings) {
    DoubleSummaryStatistics heights =
        buildings.stream().mapToDouble(Building::height).summaryStatistics();
    return new JsonObject()
        .and("count", buildings.size())
        .and(
            "height_range_m",
            buildings.isEmpty() ? null : List.of(heights.getMin(), heights.getMax()));
  }

  private static JsonObject raster(HeightMap raster) {
    return new JsonObject()
        .and("shape", List.of(raster.columns(), raster.rows()))
        .and("cell_m", raster.cell())
        .and("height_max_m", raster.heights().stream().max().orElseThrow())
        .and("clearance_m", raster.clearance());
  }

  private static JsonObject table(LookupTable table) {
    return new JsonObject()
        .and("name", table.name())
        .and("shape", table.axes().stream().map(ImmutableDoubleArray::length).toList())
        .and(
            "ranges",
            table.axes().stream()
                .map(axis -> List.of(axis.get(0), axis.get(axis.length() - 1)))
                .toList())
        .and("unit", table.unit());
  }

  private static JsonObject variable(Variable variable) {
    Choices choices = variable.choices();
    return new JsonObject()
        .and("name", variable.name())
        .and("of", variable.of())
        .and("shape", variable.component().shape().lengths())
        .and("domain", domain(variable))
        .andIfAny(
            "choices", choices instanceof Choices.Listed listed ? listed.values().asList() : null)
        .andIfAny("phases", choices != null && variable.isComplex() ? choices.count() : null)
        .and("per_slot", variable.perSlot())
        .and("unit", variable.unit())
        .and("range", List.of(variable.low(), variable.high()))
        .and("guess", variable.guess());
  }

  private static String domain(Variable variable) {
    if (variable.domain() == Variable.Domain.RANGE && variable.isDiscrete()) {
      return variable.choices() instanceof Choices.Listed ? "choices" : "integers";
    }
    return variable.domain().name().toLowerCase(Locale.ROOT);
  }

  private static JsonObject state(State state) {
    return new JsonObject()
        .and("name", state.name())
        .and("of", state.of())
        .and("unit", state.unit())
        .and("start", state.start().isConstant() ? state.start().constant() : null)
        .and("source", state.span().place());
  }

  private static JsonObject shown(Shown shown) {
    return new JsonObject()
        .and("name", shown.name())
        .and("of", shown.of())
        .and("per_slot", shown.formula().isPerSlot())
        .and("unit", shown.unit());
  }

  private JsonObject scheme(Scheme scheme) {
    return new JsonObject()
        .and("name", scheme.name())
        .and("path", scheme.path() == null ? null : scheme.path().name().toLowerCase(Locale.ROOT))
        .andIfAny("file", scheme.file() == null ? null : scheme.file().toString())
        .andIfAny(
            "constraints",
            scheme.constraints().equals(mission.constraints())
                ? null
                : constraints(scheme.constraints()));
  }

  private static final class ChannelFields implements Propagation.Visitor<JsonObject> {
    @Override
    public JsonObject powerLaw(Propagation.PowerLaw law) {
      return new JsonObject()
          .and("kind", law.exponent() == 2 ? "free_space" : "path_loss")
          .and("exponent", law.exponent());
    }

    @Override
    public JsonObject airToGround(Propagation.AirToGround model) {
      return powerLaw(model.law())
          .and("kind", "air_to_ground")
          .and("a", model.a())
          .and("b", model.b())
          .and("los_loss", model.losLoss())
          .and("nlos_loss", model.nlosLoss());
    }

    @Override
    public JsonObject bySight(Propagation.BySight model) {
      JsonObject clear = model.clear().accept(this).and("reads_line_of_sight", true);
      return model.clear() instanceof Propagation.PowerLaw law
              && model.blocked() instanceof Propagation.PowerLaw blocked
          ? clear
              .and("blocked_exponent", blocked.exponent())
              .and("blocked_loss", law.gain() / blocked.gain())
          : clear;
    }

    @Override
    public JsonObject custom(Propagation.Custom model) {
      return new JsonObject().and("kind", "formula");
    }
  }

  private static final class AirframeFields implements Airframe.Visitor<Optional<JsonObject>> {
    @Override
    public Optional<JsonObject> fixedWing(Airframe.FixedWing wing) {
      return Optional.of(
          new JsonObject()
              .and("kind", "fixed_wing")
              .and("c1", wing.c1())
              .and("c2", wing.c2())
              .and("mass_kg", wing.mass()));
    }

    @Override
    public Optional<JsonObject> rotaryWing(Airframe.RotaryWing rotor) {
      return Optional.of(
          new JsonObject()
              .and("kind", "rotary_wing")
              .and("blade_power_w", rotor.bladePower())
              .and("induced_power_w", rotor.inducedPower())
              .and("tip_speed_mps", rotor.tipSpeed())
              .and("induced_velocity_mps", rotor.inducedVelocity())
              .and("drag_ratio", rotor.dragRatio())
              .and("air_density_kgpm3", rotor.airDensity())
              .and("solidity", rotor.solidity())
              .and("disc_area_m2", rotor.discArea())
              .andIfAny("mass_kg", rotor.mass() > 0 ? rotor.mass() : null));
    }

    @Override
    public Optional<JsonObject> none() {
      return Optional.empty();
    }
  }

  private static final class ZoneFields implements Zone.Visitor<JsonObject> {
    @Override
    public JsonObject circle(Zone.Circle circle) {
      return named(circle).and("centre_m", circle.centre()).and("radius_m", circle.radius());
    }

    @Override
    public JsonObject polygon(Zone.Polygon polygon) {
      return named(polygon).and("corners_m", polygon.corners());
    }

    @Override
    public JsonObject region(Zone.Region region) {
      return named(region)
          .and(
              "polygons",
              region.patches().stream()
                  .map(
                      patch ->
                          new JsonObject()
                              .and("corners_m", patch.outline())
                              .and("holes_m", patch.holes()))
                  .toList());
    }

    @Override
    public JsonObject prism(Zone.Prism prism) {
      return prism.base().accept(this).and("name", prism.name()).and("top_m", prism.top());
    }

    private static JsonObject named(Zone zone) {
      return new JsonObject().and("name", zone.name());
    }
  }
}
