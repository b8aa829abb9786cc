package org.uavc.internal.mission;

import org.uavc.diagnostic.Span;

/**
 * One limit on one subject. UAVs and stations are indices into the mission's lists. A line with
 * several subjects gives several constraints with one span.
 */
public sealed interface Constraint {
  Span span();

  /** A limit on one UAV, which may also name another. */
  sealed interface OnUav extends Constraint {
    int uav();
  }

  /** What a distance is measured to. */
  sealed interface Target {
    /** A station or a point; the label is its name or its coordinates. */
    record Point(String label, Vec position) implements Target {}

    /** Another UAV. */
    record Other(int uav) implements Target {}
  }

  /** {@code speed <= limit}. */
  record MaxSpeed(int uav, double limit, Window window, Span span) implements OnUav {}

  /** {@code speed >= limit}. */
  record MinSpeed(int uav, double limit, Window window, Span span) implements OnUav {}

  /** {@code acceleration <= limit}. */
  record MaxAcceleration(int uav, double limit, Window window, Span span) implements OnUav {}

  /** {@code power <= limit}. The limit may be 0 in a window: radio silence. */
  record MaxPower(int uav, double limit, Window window, Span span) implements OnUav {}

  /** {@code energy <= limit}. */
  record MaxEnergy(int uav, double limit, Span span) implements OnUav {}

  /** {@code separation >= limit} in three dimensions, with uav &lt; other. */
  record Separation(int uav, int other, double limit, Window window, Span span) implements OnUav {}

  /** {@code distance <= limit}, horizontally. */
  record MaxDistance(int uav, Target target, double limit, Window window, Span span)
      implements OnUav {}

  /** {@code distance >= limit}, horizontally. */
  record MinDistance(int uav, Target target, double limit, Window window, Span span)
      implements OnUav {}

  /** {@code position == point at} a state. */
  record PositionPin(int uav, int state, Vec position, Span span) implements OnUav {}

  /** {@code velocity == vector at} a state. */
  record VelocityPin(int uav, int state, Vec velocity, Span span) implements OnUav {}

  /** Position and velocity both return. */
  record ClosedLoop(int uav, Span span) implements OnUav {}

  /** {@code position inside zone}. */
  record Inside(int uav, Zone zone, Window window, Span span) implements OnUav {}

  /** {@code position outside zone}. */
  record Outside(int uav, Zone zone, Window window, Span span) implements OnUav {}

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
  }
}
