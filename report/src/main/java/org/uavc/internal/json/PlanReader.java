package org.uavc.internal.json;

import com.google.common.collect.Lists;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.uavc.internal.verify.SlotSummary;
import org.uavc.plan.Flight;
import org.uavc.plan.NamedValues;
import org.uavc.plan.Plan;
import org.uavc.plan.ScheduledLink;
import org.uavc.plan.Service;
import org.uavc.plan.Site;
import org.uavc.plan.Vector3;

/** Reads the part of plan.json that every tool must write, and checks that it hangs together. */
final class PlanReader {
  private final JsonValue root;
  private final int slots;
  private final Set<String> uavs;
  private final Set<String> stations;

  PlanReader(JsonValue root) {
    this.root = root;
    JsonValue flights = root.get("uavs").required();
    if (flights.isAbsent()) {
      throw flights.fault("is empty");
    }
    uavs = distinctNames(flights);
    stations = distinctNames(root.get("stations"));
    slots =
        flights.map(uav -> uav.get("acceleration_mps2").required().rows(it -> it).size()).get(0);
    if (slots == 0) {
      throw flights.fault("has no slots: `acceleration_mps2` is empty");
    }
  }

  Plan plan(int version) {
    double slot = root.get("slot_s").number();
    if (slot <= 0) {
      throw root.get("slot_s").fault("must be above 0");
    }
    List<ScheduledLink> links =
        version == 1
            ? served()
            : root.get("transmissions").required().map(this::checkedTransmission);
    links.sort(Comparator.comparingInt(ScheduledLink::slot));
    return new Plan(
        root.get("status").oneOf(Plan.Status.values(), Plan.Status::label),
        slot,
        objective(root.get("objective").required()),
        root.get("uavs")
            .map(
                uav ->
                    flight(
                        uav,
                        version == 1
                            ? perSlot(uav)
                            : SlotSummary.of(uav.get("name").text(), slots, links))),
        root.get("stations").map(this::station),
        root.get("margins").map(ExtrasReader::margin),
        ExtrasReader.scene(root.get("mission")),
        ExtrasReader.run(root.get("run")),
        version,
        StatedReader.energyRule(root.get("energy_rule")).label(),
        links,
        root.get("variables").map(node -> variable(node, slot)),
        root.get("shown").map(this::shown),
        root.get("sites")
            .map(site -> new Site(site.get("name").text(), position(site), track(site))),
        ExtrasReader.scheme(root.get("scheme")),
        root.get("warnings").map(JsonValue::text),
        root.get("checks").isAbsent() ? 0 : root.get("checks").count(),
        root.get("last_state").is("free"),
        new SurroundingsReader(slots).read(root.get("surroundings")));
  }

  static Vector3 vector(JsonValue node) {
    List<Double> parts = node.map(JsonValue::number);
    if (parts.size() != 3) {
      throw node.fault("must be a vector [x, y, z]");
    }
    return new Vector3(parts.get(0), parts.get(1), parts.get(2));
  }

  static ScheduledLink transmission(JsonValue node) {
    return new ScheduledLink(
        node.get("slot").required().count(),
        node.get("begin").number(0),
        node.get("share").number(1),
        node.get("uav").text(),
        node.get("station").text(),
        node.get("power_w").number(),
        node.get("rate_bpshz").number(Double.NaN));
  }

  private static Set<String> distinctNames(JsonValue list) {
    var names = new HashSet<String>();
    for (JsonValue name : list.map(item -> item.get("name"))) {
      if (!names.add(name.text())) {
        throw name.fault("repeats the name \"" + name.text() + "\"");
      }
    }
    return names;
  }

  private static Plan.Objective objective(JsonValue node) {
    return new Plan.Objective(
        node.get("kind").text(),
        node.get("value").number(),
        node.get("unit").text(""),
        node.get("bound").numberOrNull(),
        node.get("claimed").numberOrNull(),
        node.get("text").text(""));
  }

  private Service station(JsonValue node) {
    return new Service(
        node.get("name").text(),
        position(node),
        node.get("weight").number(1),
        node.get("rate_bpshz").number(),
        node.get("connected_s").number(),
        node.get("radio_energy_j").number(0),
        track(node));
  }

  private static Vector3 position(JsonValue node) {
    return vector(node.get("position_m").required());
  }

  private List<Vector3> track(JsonValue node) {
    JsonValue track = node.get("track_m");
    return track.isAbsent() ? List.of() : vectors(track, slots + 1);
  }

  private Flight flight(JsonValue node, SlotSummary links) {
    return new Flight(
        node.get("name").text(),
        node.get("airframe").text(""),
        node.get("energy_j").number(Double.NaN),
        vectors(node.get("position_m"), slots + 1),
        vectors(node.get("velocity_mps"), slots + 1),
        vectors(node.get("acceleration_mps2"), slots),
        links.power(),
        links.serves(),
        links.rate(),
        numbersIfAny(node.get("propulsion_w"), slots),
        node.get("integral_energy_j").number(Double.NaN),
        node.get("radio_energy_j").number(Double.NaN),
        numbersIfAny(node.get("energy_used_j"), slots + 1));
  }

  /** Returns a UAV's links as version 1 has them. */
  private SlotSummary perSlot(JsonValue uav) {
    JsonValue power = uav.get("power_w").required();
    JsonValue serves = uav.get("serves").required();
    return new SlotSummary(
        sized(power, slots, power.map(JsonValue::number)),
        sized(
            serves,
            slots,
            serves.map(name -> name.optionalText().map(text -> known(name, stations, "stations")))),
        numbersIfAny(uav.get("rate_bpshz"), slots));
  }

  private List<ScheduledLink> served() {
    return ScheduledLink.wholeSlots(root.get("uavs").map(uav -> flight(uav, perSlot(uav))));
  }

  private ScheduledLink checkedTransmission(JsonValue node) {
    ScheduledLink link = transmission(node);
    known(node.get("uav"), uavs, "UAVs");
    known(node.get("station"), stations, "stations");
    if (link.slot() < 0 || link.slot() >= slots) {
      throw node.get("slot").fault("must be from 0 to " + (slots - 1));
    }
    return link;
  }

  /** A {@code kind} that uavc does not know may be another tool's own field, and is ignored. */
  private NamedValues variable(JsonValue node, double slot) {
    NamedValues values = ValuesReader.read(node, JsonValue::number);
    if (!node.get("kind").is(NamedValues.Kind.EVENT.label())) {
      perSlotOrOnce(node, values);
      return node.get("kind").is(NamedValues.Kind.CHOICE.label())
          ? values.withKind(NamedValues.Kind.CHOICE, List.of())
          : values;
    }
    if (values.slots() != 1
        || values.values().stream().anyMatch(time -> time < 0 || time > (slots + 0.5) * slot)) {
      throw node.get("values").fault("must be one time within the plan, since it is an event");
    }
    return values.withKind(
        NamedValues.Kind.EVENT, node.get("uavs").map(name -> known(name, uavs, "UAVs")));
  }

  /** Another tool's state is known by its N + 1 values alone. */
  private NamedValues shown(JsonValue node) {
    NamedValues values = ValuesReader.read(node, value -> value.number(Double.NaN));
    boolean likeState =
        values.slots() == slots + 1 && values.axes().isEmpty() && !values.isComplex();
    if (likeState) {
      return values.withKind(NamedValues.Kind.STATE, List.of());
    }
    if (node.get("kind").is(NamedValues.Kind.STATE.label())) {
      throw node.get("values")
          .fault("must be " + (slots + 1) + " real numbers, since it is a state");
    }
    perSlotOrOnce(node, values);
    return values;
  }

  private void perSlotOrOnce(JsonValue node, NamedValues values) {
    if (values.slots() != 1) {
      sized(node.get("values"), slots, Lists.partition(values.values(), values.entries()));
    }
  }

  private static String known(JsonValue name, Set<String> names, String kind) {
    if (!names.contains(name.text())) {
      throw name.fault("names \"" + name.text() + "\", which is not among the plan's " + kind);
    }
    return name.text();
  }

  private List<Vector3> vectors(JsonValue node, int size) {
    return sized(node, size, node.required().rows(PlanReader::vector));
  }

  private List<Double> numbersIfAny(JsonValue node, int size) {
    return node.isAbsent() ? List.of() : sized(node, size, node.map(JsonValue::number));
  }

  private <T> List<T> sized(JsonValue node, int size, List<T> values) {
    if (values.size() != size) {
      throw node.fault(
          "has " + values.size() + " entries, but a plan of " + slots + " slots needs " + size);
    }
    return values;
  }
}
