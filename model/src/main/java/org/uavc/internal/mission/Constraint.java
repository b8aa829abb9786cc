package org.uavc.internal.mission;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Span;
import org.uavc.internal.formula.Formula;

/**
 * One limit on one subject. UAVs and stations are indices into the mission's lists. A line with
 * several subjects gives several constraints with one span.
 *
 * <p>A {@link Comparison} holds at the states. The other kinds exist because they hold at every
 * instant, or shape the program itself, and so have hand-made bounds.
 */
public sealed interface Constraint {
  Span span();

  <R> R accept(ConstraintVisitor<R> visitor);

  /** Returns this on another time grid, given where each window moves to. */
  Constraint retimed(UnaryOperator<Window> move);

  /** Returns what it asks for, whoever chooses its time. */
  default Constraint untimed() {
    return this instanceof AtEvents timed ? timed.limit() : this;
  }

  /** Returns whether it says what an aircraft can do, rather than what the mission asks of it. */
  default boolean isOnAircraft() {
    return this instanceof MaxSpeed
        || this instanceof MinSpeed
        || this instanceof MaxAcceleration
        || this instanceof ClimbLimit;
  }

  /** A limit on one UAV, which may also name another. */
  sealed interface OnUav extends Constraint {
    int uav();

    /** Returns its UAV, and then the other if it names one. */
    default List<Integer> uavs() {
      Target target =
          this instanceof MaxDistance near
              ? near.target()
              : this instanceof MinDistance far
                  ? far.target()
                  : this instanceof PositionHold hold ? hold.target() : null;
      if (target instanceof Target.Other other) {
        return List.of(uav(), other.uav());
      }
      return this instanceof Separation pair ? List.of(uav(), pair.other()) : List.of(uav());
    }
  }

  /** {@code speed <= limit}, horizontally and through the air. */
  record MaxSpeed(int uav, double limit, Window window, Span span) implements OnUav {
    @Override
    public <R> R accept(ConstraintVisitor<R> visitor) {
      return visitor.maxSpeed(this);
    }

    @Override
    public Constraint retimed(UnaryOperator<Window> move) {
      return new MaxSpeed(uav, limit, move.apply(window), span);
    }
  }

  /** {@code speed >= limit}, horizontally and through the air. */
  record MinSpeed(int uav, double limit, Window window, Span span) implements OnUav {
    @Override
    public <R> R accept(ConstraintVisitor<R> visitor) {
      return visitor.minSpeed(this);
    }

    @Override
    public Constraint retimed(UnaryOperator<Window> move) {
      return new MinSpeed(uav, limit, move.apply(window), span);
    }
  }

  /** {@code acceleration <= limit}, on the whole vector. */
  record MaxAcceleration(int uav, double limit, Window window, Span span) implements OnUav {
    @Override
    public <R> R accept(ConstraintVisitor<R> visitor) {
      return visitor.maxAcceleration(this);
    }

    @Override
    public Constraint retimed(UnaryOperator<Window> move) {
      return new MaxAcceleration(uav, limit, move.apply(window), span);
    }
  }

  /** {@code altitude <= limit} if it is a ceiling, and else {@code altitude >= limit}. */
  record AltitudeLimit(int uav, boolean ceiling, double limit, Window window, Span span)
      implements OnUav {
    @Override
    public <R> R accept(ConstraintVisitor<R> visitor) {
      return visitor.altitudeLimit(this);
    }

    @Override
    public Constraint retimed(UnaryOperator<Window> move) {
      return new AltitudeLimit(uav, ceiling, limit, move.apply(window), span);
    }
  }

  /** {@code climb <= limit} if it is a ceiling, and else {@code climb >= limit}. */
  record ClimbLimit(int uav, boolean ceiling, double limit, Window window, Span span)
      implements OnUav {
    @Override
    public <R> R accept(ConstraintVisitor<R> visitor) {
      return visitor.climbLimit(this);
    }

    @Override
    public Constraint retimed(UnaryOperator<Window> move) {
      return new ClimbLimit(uav, ceiling, limit, move.apply(window), span);
    }
  }

  /** {@code energy <= limit}. */
  record MaxEnergy(int uav, double limit, Span span) implements OnUav {
    @Override
    public <R> R accept(ConstraintVisitor<R> visitor) {
      return visitor.maxEnergy(this);
    }

    @Override
    public Constraint retimed(UnaryOperator<Window> move) {
      return this;
    }
  }

  /** {@code separation >= limit} in three dimensions, with uav &lt; other. */
  record Separation(int uav, int other, double limit, Window window, Span span) implements OnUav {
    @Override
    public <R> R accept(ConstraintVisitor<R> visitor) {
      return visitor.separation(this);
    }

    @Override
    public Constraint retimed(UnaryOperator<Window> move) {
      return new Separation(uav, other, limit, move.apply(window), span);
    }
  }

  /** {@code distance <= limit}, horizontally. */
  record MaxDistance(int uav, Target target, double limit, Window window, Span span)
      implements OnUav {
    @Override
    public <R> R accept(ConstraintVisitor<R> visitor) {
      return visitor.maxDistance(this);
    }

    @Override
    public Constraint retimed(UnaryOperator<Window> move) {
      return new MaxDistance(uav, target, limit, move.apply(window), span);
    }
  }

  /** {@code distance >= limit}, horizontally. */
  record MinDistance(int uav, Target target, double limit, Window window, Span span)
      implements OnUav {
    @Override
    public <R> R accept(ConstraintVisitor<R> visitor) {
      return visitor.minDistance(this);
    }

    @Override
    public Constraint retimed(UnaryOperator<Window> move) {
      return new MinDistance(uav, target, limit, move.apply(window), span);
    }
  }

  /** {@code position == point at} a state. A height of null is free. */
  record PositionPin(int uav, int state, Vec position, @Nullable Double height, Span span)
      implements OnUav {
    /** A pin that leaves the height free. */
    public PositionPin(int uav, int state, Vec position, Span span) {
      this(uav, state, position, null, span);
    }

    @Override
    public <R> R accept(ConstraintVisitor<R> visitor) {
      return visitor.positionPin(this);
    }

    @Override
    public Constraint retimed(UnaryOperator<Window> move) {
      return new PositionPin(
          uav, move.apply(new Window(state, state)).first(), position, height, span);
    }
  }

  /**
   * {@code position == target} throughout a window, or at an instant where the target's place is
   * not known beforehand. A height of null is free.
   */
  record PositionHold(int uav, Target target, @Nullable Double height, Window window, Span span)
      implements OnUav {
    @Override
    public <R> R accept(ConstraintVisitor<R> visitor) {
      return visitor.positionHold(this);
    }

    @Override
    public Constraint retimed(UnaryOperator<Window> move) {
      return new PositionHold(uav, target, height, move.apply(window), span);
    }
  }

  /** {@code velocity == vector at} a state, over the ground. A climb of null is free. */
  record VelocityPin(int uav, int state, Vec velocity, @Nullable Double climb, Span span)
      implements OnUav {
    /** A pin that leaves the climb free. */
    public VelocityPin(int uav, int state, Vec velocity, Span span) {
      this(uav, state, velocity, null, span);
    }

    @Override
    public <R> R accept(ConstraintVisitor<R> visitor) {
      return visitor.velocityPin(this);
    }

    @Override
    public Constraint retimed(UnaryOperator<Window> move) {
      return new VelocityPin(
          uav, move.apply(new Window(state, state)).first(), velocity, climb, span);
    }
  }

  /** Position and velocity both return, in three dimensions. */
  record ClosedLoop(int uav, Span span) implements OnUav {
    @Override
    public <R> R accept(ConstraintVisitor<R> visitor) {
      return visitor.closedLoop(this);
    }

    @Override
    public Constraint retimed(UnaryOperator<Window> move) {
      return this;
    }
  }

  /** {@code position inside zone}. */
  record Inside(int uav, Zone zone, Window window, Span span) implements OnUav {
    @Override
    public <R> R accept(ConstraintVisitor<R> visitor) {
      return visitor.inside(this);
    }

    @Override
    public Constraint retimed(UnaryOperator<Window> move) {
      return new Inside(uav, zone, move.apply(window), span);
    }
  }

  /** {@code position outside zone}. */
  record Outside(int uav, Zone zone, Window window, Span span) implements OnUav {
    @Override
    public <R> R accept(ConstraintVisitor<R> visitor) {
      return visitor.outside(this);
    }

    @Override
    public Constraint retimed(UnaryOperator<Window> move) {
      return new Outside(uav, zone, move.apply(window), span);
    }
  }

  /** A UAV keeps out of the town's buildings. The span is where the first of them is declared. */
  record ClearOfBuildings(int uav, Span span) implements OnUav {
    @Override
    public <R> R accept(ConstraintVisitor<R> visitor) {
      return visitor.clearOfBuildings(this);
    }

    @Override
    public Constraint retimed(UnaryOperator<Window> move) {
      return this;
    }
  }

  /**
   * {@code power <= limit} for a UAV, or in the uplink a station. The limit may be 0 in a window:
   * radio silence.
   */
  record MaxPower(int sender, double limit, Window window, Span span) implements Constraint {
    @Override
    public <R> R accept(ConstraintVisitor<R> visitor) {
      return visitor.maxPower(this);
    }

    @Override
    public Constraint retimed(UnaryOperator<Window> move) {
      return new MaxPower(sender, limit, move.apply(window), span);
    }
  }

  /** {@code power >= limit} while sending. Silence is always allowed. */
  record MinPower(int sender, double limit, Window window, Span span) implements Constraint {
    @Override
    public <R> R accept(ConstraintVisitor<R> visitor) {
      return visitor.minPower(this);
    }

    @Override
    public Constraint retimed(UnaryOperator<Window> move) {
      return new MinPower(sender, limit, move.apply(window), span);
    }
  }

  /**
   * A floor on a station's average rate over the window's slots, in bps/Hz. Floors in bps and on
   * data come to this too; {@code stated} tells how to speak of them.
   */
  record RateFloor(int station, double limit, Window window, Stated stated, Span span)
      implements Constraint {
    /** How the user wrote the floor. */
    public enum Stated {
      BPS_PER_HZ,
      BPS,
      BITS
    }

    @Override
    public <R> R accept(ConstraintVisitor<R> visitor) {
      return visitor.rateFloor(this);
    }

    @Override
    public Constraint retimed(UnaryOperator<Window> move) {
      return new RateFloor(station, limit, move.apply(window), stated, span);
    }
  }

  /** {@code data >= bits} where the duration is free, so that it is no fixed rate. */
  record DataFloor(int station, double bits, Span span) implements Constraint {
    @Override
    public <R> R accept(ConstraintVisitor<R> visitor) {
      return visitor.dataFloor(this);
    }

    @Override
    public Constraint retimed(UnaryOperator<Window> move) {
      return this;
    }
  }

  /**
   * Any two formulas. If a side has a value for each slot, it holds in the window's slots.
   *
   * @param summands what the sides add up, as written. Their sizes set the allowance
   * @param unit the sides' SI unit
   * @param subjects the nodes that {@code for}, or a bare quantity, stands for here
   */
  record Comparison(
      Formula left,
      Relation relation,
      Formula right,
      List<Formula> summands,
      String unit,
      List<String> subjects,
      Window window,
      LastState lastState,
      Span span)
      implements Constraint {
    public Comparison {
      summands = List.copyOf(summands);
      subjects = List.copyOf(subjects);
    }

    public boolean isPerSlot() {
      return left.isPerSlot() || right.isPerSlot();
    }

    /** Returns the indices of the sides' values that are compared. The last state's index is N. */
    public Window samples() {
      return !isPerSlot()
          ? new Window(0, 1)
          : switch (lastState) {
            case FREE -> window;
            case ALSO -> new Window(window.first(), window.last() + 1);
            case ONLY -> new Window(window.last(), window.last() + 1);
          };
    }

    /** Returns this comparison in some slots, and at no other state. */
    public Comparison inSlots(Window slots) {
      return in(slots, LastState.FREE);
    }

    public Comparison in(Window slots, LastState last) {
      return new Comparison(left, relation, right, summands, unit, subjects, slots, last, span);
    }

    @Override
    public <R> R accept(ConstraintVisitor<R> visitor) {
      return visitor.comparison(this);
    }

    @Override
    public Constraint retimed(UnaryOperator<Window> move) {
      return new Comparison(
          left, relation, right, summands, unit, subjects, move.apply(window), lastState, span);
    }
  }

  /**
   * A limit whose window the plan chooses. Where its two ends meet, the limit holds at that time.
   *
   * @param limit the same for the whole mission, or at its first state
   */
  record AtEvents(Constraint limit, Moment from, Moment to) implements Constraint {
    @Override
    public Span span() {
      return limit.span();
    }

    /** Returns the variables that decide its window. */
    public List<Integer> events() {
      return Stream.of(from, to).filter(it -> !it.isFixed()).map(Moment::event).toList();
    }

    /** Returns the limit between two of a mission's states. */
    public Constraint between(int first, int last, int slots) {
      int slot = Math.min(first, slots - 1);
      Window inSlots = first < last ? new Window(first, last) : new Window(slot, slot + 1);
      if (limit instanceof Comparison line) {
        return line.in(
            inSlots,
            last < slots || line.lastState() == LastState.FREE
                ? LastState.FREE
                : first < last ? LastState.ALSO : LastState.ONLY);
      }
      // A pin on the velocity stands at the window's end, and a comparison covers the slots before
      // it.
      return limit.retimed(
          own ->
              limit instanceof MaxAcceleration
                  ? inSlots
                  : new Window(own.slots() == 0 ? last : first, last));
    }

    @Override
    public <R> R accept(ConstraintVisitor<R> visitor) {
      return visitor.atEvents(this);
    }

    @Override
    public Constraint retimed(UnaryOperator<Window> move) {
      return this;
    }
  }
}
