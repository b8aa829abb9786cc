package org.uavc.internal.formula;

import java.util.List;

/** What a formula does with its arguments. */
public sealed interface Operation {
  <R> R accept(Visitor<R> visitor);

  /** Returns when the result has values, given when all of its arguments have. */
  Timing timing(Timing arguments);

  /** Returns whether its value in one slot may rest on its arguments' in others. */
  boolean readsOtherSlots();

  /** An operation that is worked out in each slot by itself. */
  sealed interface InSlot extends Operation {
    @Override
    default Timing timing(Timing arguments) {
      return arguments;
    }

    @Override
    default boolean readsOtherSlots() {
      return false;
    }
  }

  /** An operation along time. */
  sealed interface OverSlots extends Operation {
    @Override
    default boolean readsOtherSlots() {
      return true;
    }
  }

  /** Handles every operation, so that a new one fails to compile until each interpreter has it. */
  interface Visitor<R> {
    R constant(Constant operation);

    R read(Read operation);

    R sum(Sum operation);

    R product(Product operation);

    R quotient(Quotient operation);

    R power(Power operation);

    R apply(Apply operation);

    R extreme(Extreme operation);

    R norm(Norm operation);

    R elevation(Elevation operation);

    R gain(Gain operation);

    R sight(Sight operation);

    R lookup(Lookup operation);

    R mean(Mean operation);

    R extremeInTime(ExtremeInTime operation);

    R running(Running operation);

    R previous(Previous operation);

    R at(At operation);

    R atEvent(AtEvent operation);

    R indicator(Indicator operation);

    R dot(Dot operation);

    R part(Part operation);
  }

  /** A finite number. */
  record Constant(double value) implements InSlot {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.constant(this);
    }
  }

  /** A quantity of the plan. */
  record Read(PlanQuantity quantity) implements InSlot {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.read(this);
    }

    @Override
    public Timing timing(Timing arguments) {
      return quantity.timing();
    }
  }

  /** The offset, plus each argument times its weight. */
  record Sum(double offset, List<Double> weights) implements InSlot {
    public Sum {
      weights = List.copyOf(weights);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.sum(this);
    }
  }

  /** The product of two arguments. */
  record Product() implements InSlot {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.product(this);
    }
  }

  /** The first argument over the second. */
  record Quotient() implements InSlot {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.quotient(this);
    }
  }

  /** The argument to a constant power, as {@link Math#pow} has it. */
  record Power(double exponent) implements InSlot {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.power(this);
    }
  }

  /** A smooth function of one number. */
  record Apply(Elementary function) implements InSlot {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.apply(this);
    }
  }

  /** The greatest or the least of the arguments. */
  record Extreme(boolean greatest) implements InSlot {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.extreme(this);
    }
  }

  /** The Euclidean length of the arguments. Of one argument, it is the absolute value. */
  record Norm() implements InSlot {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.norm(this);
    }
  }

  /** The angle in radians, never negative, of an offset east, north and up. */
  record Elevation() implements InSlot {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.elevation(this);
    }
  }

  /**
   * The channel's gain across an offset east, north and up. It is aerial between two UAVs. Where
   * the channel depends on the line of sight, that is a fourth argument.
   */
  record Gain(boolean aerial) implements InSlot {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.gain(this);
    }
  }

  /**
   * 0 where the line between two points passes through a building, and else 1. The arguments are
   * one point's east, north and up, and then the other's.
   */
  record Sight() implements InSlot {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.sight(this);
    }
  }

  /** A table's value at the arguments. */
  record Lookup(LookupTable table) implements InSlot {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.lookup(this);
    }
  }

  /** The argument's mean over the slots. */
  record Mean() implements OverSlots {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.mean(this);
    }

    @Override
    public Timing timing(Timing arguments) {
      return Timing.MISSION;
    }
  }

  /** The argument's greatest or least value over the slots. */
  record ExtremeInTime(boolean greatest) implements OverSlots {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.extremeInTime(this);
    }

    @Override
    public Timing timing(Timing arguments) {
      return Timing.MISSION;
    }
  }

  /** The slot length times the argument's sum up to and with each slot. */
  record Running() implements OverSlots {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.running(this);
    }

    @Override
    public Timing timing(Timing arguments) {
      return Timing.SLOTS;
    }
  }

  /**
   * The first argument's value one slot earlier. In the first slot it is the second, or else 0.
   *
   * @param atStates whether the last state counts too, and has the last slot's value
   */
  record Previous(boolean atStates) implements OverSlots {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.previous(this);
    }

    @Override
    public Timing timing(Timing arguments) {
      return atStates ? Timing.STATES : Timing.SLOTS;
    }
  }

  /**
   * The argument's value at one time.
   *
   * @param share the time as a part of the duration, which means the same on a coarser grid
   * @param timing the argument's
   */
  record At(double share, Timing timing) implements OverSlots {
    /** Returns the state, or the last slot for the end of a formula that has no last state. */
    public int index(int slots) {
      return Math.min((int) Math.round(share * slots), timing.count(slots) - 1);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.at(this);
    }

    @Override
    public Timing timing(Timing arguments) {
      return Timing.MISSION;
    }
  }

  /**
   * The first argument's value at the state whose number is the second. A formula that has no last
   * state gives its last slot's value there.
   */
  record AtEvent() implements OverSlots {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.atEvent(this);
    }

    @Override
    public Timing timing(Timing arguments) {
      return Timing.MISSION;
    }
  }

  /**
   * 1 where the first argument is above the second, or unless it is strict, equal to it; else 0.
   */
  record Indicator(boolean strict) implements InSlot {
    public double of(double large, double small) {
      return Double.isNaN(large - small)
          ? Double.NaN
          : large > small || (large == small && !strict) ? 1 : 0;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.indicator(this);
    }
  }

  /** The sum of the products of the arguments, taken two by two, each product times its weight. */
  record Dot(List<Double> weights) implements InSlot {
    public Dot {
      weights = List.copyOf(weights);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.dot(this);
    }
  }

  /**
   * The real or the imaginary part of a complex value. Its argument is the same in real operations,
   * which is all that the search reads. The verifier reads the complex value instead.
   */
  record Part(ComplexFormula whole, boolean imaginary) implements InSlot {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.part(this);
    }

    @Override
    public Timing timing(Timing arguments) {
      return arguments.with(whole.timing());
    }
  }
}
