package org.uavc.internal.formula;

import com.google.common.primitives.ImmutableDoubleArray;

/** What a formula can read from a plan. Every other name of the language is built from these. */
public sealed interface PlanQuantity {
  <R> R accept(Visitor<R> visitor);

  /** Returns whether the flights alone decide it, whatever the links and the variables are. */
  default boolean isOfFlights() {
    return switch (source()) {
      case PLACES, MOTION -> true;
      case LINKS, VARIABLES -> false;
    };
  }

  /** Returns whether the length of the slots alone decides it. */
  default boolean followsClock() {
    return this instanceof Time
        || this instanceof Duration
        || (this instanceof Coordinate place && place.node().kind() != NodeRef.Kind.UAV);
  }

  default boolean isPlaceOfUav() {
    return this instanceof Coordinate place && place.node().kind() == NodeRef.Kind.UAV;
  }

  Source source();

  /** The part of a plan that decides a quantity. */
  enum Source {
    /** The times and places of the states. */
    PLACES,
    /** Velocities and accelerations, which a path given as places leaves to be fitted. */
    MOTION,
    LINKS,
    /** The user's variables, or states, which may rest on anything. */
    VARIABLES
  }

  Timing timing();

  /** Handles every quantity, so that a new one fails to compile until each interpreter has it. */
  interface Visitor<R> {
    R time(Time quantity);

    R duration(Duration quantity);

    R coordinate(Coordinate quantity);

    R velocity(Velocity quantity);

    R acceleration(Acceleration quantity);

    R propulsion(Propulsion quantity);

    R energy(Energy quantity);

    R rate(Rate quantity);

    R radioEnergy(RadioEnergy quantity);

    R delivered(Delivered quantity);

    R serving(Serving quantity);

    R given(Given quantity);

    R variable(Unknown quantity);

    R state(StateValue quantity);

    R linkRange(LinkRange quantity);

    R linkElevation(LinkElevation quantity);
  }

  /** The time of the state. */
  record Time() implements PlanQuantity {
    @Override
    public Source source() {
      return Source.PLACES;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.time(this);
    }

    @Override
    public Timing timing() {
      return Timing.STATES;
    }
  }

  /** The mission's duration, where it is free. A fixed one is a constant. */
  record Duration() implements PlanQuantity {
    @Override
    public Source source() {
      return Source.PLACES;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.duration(this);
    }

    @Override
    public Timing timing() {
      return Timing.MISSION;
    }
  }

  /** One coordinate of a node. Those that never change are constants instead. */
  record Coordinate(NodeRef node, Axis axis) implements PlanQuantity {
    @Override
    public Source source() {
      return Source.PLACES;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.coordinate(this);
    }

    @Override
    public Timing timing() {
      return Timing.STATES;
    }
  }

  /** One part of a UAV's velocity over the ground. */
  record Velocity(int uav, Axis axis) implements PlanQuantity {
    @Override
    public Source source() {
      return Source.MOTION;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.velocity(this);
    }

    @Override
    public Timing timing() {
      return Timing.STATES;
    }
  }

  /** One part of a UAV's acceleration. */
  record Acceleration(int uav, Axis axis) implements PlanQuantity {
    @Override
    public Source source() {
      return Source.MOTION;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.acceleration(this);
    }

    @Override
    public Timing timing() {
      return Timing.SLOTS;
    }
  }

  /** The propulsion power of a UAV that has an airframe, without the climb. */
  record Propulsion(int uav) implements PlanQuantity {
    @Override
    public Source source() {
      return Source.MOTION;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.propulsion(this);
    }

    @Override
    public Timing timing() {
      return Timing.SLOTS;
    }
  }

  /** The energy of a UAV that has an airframe, by the mission's rule. */
  record Energy(int uav) implements PlanQuantity {
    @Override
    public Source source() {
      return Source.MOTION;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.energy(this);
    }

    @Override
    public Timing timing() {
      return Timing.MISSION;
    }
  }

  /** A station's average rate over the mission, in bps/Hz. */
  record Rate(int station) implements PlanQuantity {
    @Override
    public Source source() {
      return Source.LINKS;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.rate(this);
    }

    @Override
    public Timing timing() {
      return Timing.MISSION;
    }
  }

  /** What a sender spends on its transmissions: a UAV, or in the uplink a station. */
  record RadioEnergy(int sender) implements PlanQuantity {
    @Override
    public Source source() {
      return Source.LINKS;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.radioEnergy(this);
    }

    @Override
    public Timing timing() {
      return Timing.MISSION;
    }
  }

  /** A station's rate in each slot, in bps/Hz. */
  record Delivered(int station) implements PlanQuantity {
    @Override
    public Source source() {
      return Source.LINKS;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.delivered(this);
    }

    @Override
    public Timing timing() {
      return Timing.SLOTS;
    }
  }

  /** The share of each slot in which a link is on. */
  record Serving(int uav, int station) implements PlanQuantity {
    @Override
    public Source source() {
      return Source.LINKS;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.serving(this);
    }

    @Override
    public Timing timing() {
      return Timing.SLOTS;
    }
  }

  /** Data with a value for each slot, which the time alone decides. */
  record Given(ImmutableDoubleArray values) implements PlanQuantity {
    /** Returns the value for a slot. Fewer slots than the mission's take those at their middles. */
    public double in(int slot, int slots) {
      return values.get((int) ((slot + 0.5) * values.length() / slots));
    }

    @Override
    public Source source() {
      return Source.PLACES;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.given(this);
    }

    @Override
    public Timing timing() {
      return Timing.SLOTS;
    }
  }

  /** One of the user's variables, as an index into the mission's list. */
  record Unknown(int variable, boolean isPerSlot) implements PlanQuantity {
    @Override
    public Source source() {
      return Source.VARIABLES;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.variable(this);
    }

    @Override
    public Timing timing() {
      return isPerSlot ? Timing.SLOTS : Timing.MISSION;
    }
  }

  /** One of the user's states, as an index into the mission's list. */
  record StateValue(int state) implements PlanQuantity {
    @Override
    public Source source() {
      return Source.VARIABLES;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.state(this);
    }

    @Override
    public Timing timing() {
      return Timing.STATES;
    }
  }

  /** A link's range. It occurs in the gain of a formula channel, and nowhere else. */
  record LinkRange() implements PlanQuantity {
    @Override
    public Source source() {
      return Source.PLACES;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.linkRange(this);
    }

    @Override
    public Timing timing() {
      return Timing.MISSION;
    }
  }

  /** A link's elevation. It occurs in the gain of a formula channel, and nowhere else. */
  record LinkElevation() implements PlanQuantity {
    @Override
    public Source source() {
      return Source.PLACES;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.linkElevation(this);
    }

    @Override
    public Timing timing() {
      return Timing.MISSION;
    }
  }
}
