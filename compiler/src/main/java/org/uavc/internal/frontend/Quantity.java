package org.uavc.internal.frontend;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The quantities that a line can limit without naming its subjects one by one. */
public enum Quantity {
  SPEED(About.UAVS, Extent.INSTANTS, "speed <= 30 m/s"),
  CLIMB(About.UAVS, Extent.INSTANTS, "climb <= 5 m/s"),
  ALTITUDE(About.UAVS, Extent.INSTANTS, "altitude >= 120 m during 10 s .. 30 s"),
  ACCELERATION(About.UAVS, Extent.SLOTS, "acceleration <= 5 m/s^2"),
  POWER(About.SENDERS, Extent.SLOTS, "power <= 0.1 W"),
  ENERGY(About.AIRFRAMES, Extent.MISSION, "energy <= 20 kJ"),
  RADIO_ENERGY(About.SENDERS, Extent.MISSION, "radio_energy <= 1 J"),
  SEPARATION(About.UAVS, Extent.INSTANTS, "separation >= 30 m"),
  DISTANCE(About.UAVS, Extent.INSTANTS, "distance(scout, clinic) <= 300 m"),
  POSITION(About.UAVS, Extent.INSTANTS, "position(scout) == (0 m, 0 m) at start"),
  VELOCITY(About.UAVS, Extent.INSTANTS, "velocity(scout) == (20 m/s, 0 m/s) at end"),
  CLOSED_LOOP(About.UAVS, Extent.MISSION, "closed_loop(scout)"),
  RATE(About.STATIONS, Extent.AVERAGE, "rate >= 1 bps/Hz"),
  DATA(About.STATIONS, Extent.AVERAGE, "data >= 10 Mbit");

  /** Who can be a quantity's subject. */
  public enum About {
    UAVS,
    /** The UAVs that have an airframe. */
    AIRFRAMES,
    STATIONS,
    /** The UAVs, or in the uplink the stations. */
    SENDERS
  }

  /** What a line's time means for a quantity. */
  public enum Extent {
    /** It has one value, and takes no time. */
    MISSION,
    /** It holds in each slot of a window. */
    SLOTS,
    /** It holds at every instant of a window. */
    INSTANTS,
    /** It is taken over a window's slots together. */
    AVERAGE
  }

  private static final Map<String, Quantity> BY_WORD = new LinkedHashMap<>();

  static {
    for (Quantity quantity : values()) {
      BY_WORD.put(quantity.word(), quantity);
    }
  }

  private final About about;
  private final Extent extent;
  private final String example;

  Quantity(About about, Extent extent, String example) {
    this.about = about;
    this.extent = extent;
    this.example = example;
  }

  public static Optional<Quantity> named(String word) {
    return Optional.ofNullable(BY_WORD.get(word));
  }

  public static List<String> words() {
    return List.copyOf(BY_WORD.keySet());
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns a line that limits it. */
  public String example() {
    return example;
  }

  /** Tells whether a constant of its name hides it, as one hides any built-in name. */
  boolean givesWay() {
    return this == CLIMB || this == ALTITUDE || this == RADIO_ENERGY;
  }

  public About about() {
    return about;
  }

  public Extent extent() {
    return extent;
  }

  /** Returns a help line that shows the quantity in use. */
  String usage() {
    return "write it as in `" + example + "`";
  }
}
