package org.uavc.internal.physics;

import java.util.ArrayList;
import java.util.List;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;

/**
 * A stretch of flight under one acceleration: a parabola, or a single instant when its duration is
 * 0. Methods take times counted from its beginning; an {@link Extreme} has the mission's time.
 */
public record FlightArc(
    Vec3 position, Vec3 velocity, Vec3 acceleration, double begins, double duration) {
  private static final int HALVINGS = 60;

  /** An arc at height 0. */
  public FlightArc(Vec position, Vec velocity, Vec acceleration, double begins, double duration) {
    this(Vec3.of(position, 0), Vec3.of(velocity, 0), Vec3.of(acceleration, 0), begins, duration);
  }

  public static FlightArc instant(Vec3 position, double time) {
    return new FlightArc(position, Vec3.ZERO, Vec3.ZERO, time, 0);
  }

  public Vec3 at(double time) {
    return position.plus(time, velocity).plus(time * time / 2, acceleration);
  }

  public Vec3 velocityAt(double time) {
    return velocity.plus(time, acceleration);
  }

  /** Returns the middle control point; the arc lies in the triangle of it and the two ends. */
  public Vec3 control() {
    return position.plus(duration / 2, velocity);
  }

  /** Returns a distance from its first point that the arc does not pass. */
  public double reach() {
    return duration * (velocity.norm() + duration * acceleration.norm() / 2);
  }

  public FlightArc between(double from, double to) {
    return new FlightArc(at(from), velocityAt(from), acceleration, begins + from, to - from);
  }

  public FlightArc seenFrom(Vec3 point) {
    return new FlightArc(position.minus(point), velocity, acceleration, begins, duration);
  }

  /** Returns this arc as seen from another over the same time. */
  public FlightArc seenFrom(FlightArc other) {
    return new FlightArc(
        position.minus(other.position),
        velocity.minus(other.velocity),
        acceleration.minus(other.acceleration),
        begins,
        duration);
  }

  /** Returns the path of the velocity, whose distance from the origin is the speed. */
  public FlightArc hodograph() {
    return new FlightArc(
        /* position= */ velocity, /* velocity= */ acceleration, Vec3.ZERO, begins, duration);
  }

  /** Returns this arc as seen from above. */
  public FlightArc horizontal() {
    return new FlightArc(
        position.horizontal(), velocity.horizontal(), acceleration.horizontal(), begins, duration);
  }

  /** Returns the least height. */
  public Extreme lowest() {
    return heights().stream().reduce(Extreme::lesser).orElseThrow();
  }

  /** Returns the greatest height. */
  public Extreme highest() {
    return heights().stream().reduce(Extreme::greater).orElseThrow();
  }

  /** Returns all the height that it gains, also where it sinks before or after. */
  public double ascent() {
    double level = -velocity.z() / acceleration.z();
    double turn = interior(level) ? level : 0;
    return Math.max(0, rise(turn)) + Math.max(0, rise(duration) - rise(turn));
  }

  private double rise(double time) {
    return time * (velocity.z() + time * acceleration.z() / 2);
  }

  /** Returns the least distance from the origin. */
  public Extreme nearest() {
    return candidates().stream().reduce(Extreme::lesser).orElseThrow();
  }

  /** Returns the greatest distance from the origin. */
  public Extreme farthest() {
    return candidates().stream().reduce(Extreme::greater).orElseThrow();
  }

  /** Returns the times strictly within the arc at which a + b·t + c·t² is 0, in order. */
  public double[] roots(double a, double b, double c) {
    // This form does not cancel. Where a root does not exist it is NaN or infinite, and drops out.
    double q = -(b + Math.copySign(Math.sqrt(b * b - 4 * a * c), b)) / 2;
    double one = q / c;
    double other = a / q;
    if (interior(one) && interior(other)) {
      return new double[] {Math.min(one, other), Math.max(one, other)};
    }
    if (interior(one) || interior(other)) {
      return new double[] {interior(one) ? one : other};
    }
    return new double[0];
  }

  /** The height is extreme at an end, or where the climb is 0. */
  private List<Extreme> heights() {
    double level = -velocity.z() / acceleration.z();
    return List.of(heightAt(0), heightAt(interior(level) ? level : 0), heightAt(duration));
  }

  private Extreme heightAt(double time) {
    return new Extreme(at(time).z(), begins + time);
  }

  private boolean interior(double time) {
    return time > 0 && time < duration;
  }

  /**
   * The distance is extreme at an end or where the cubic q·v is 0. Between the roots of its
   * derivative the cubic is monotone, so that halving finds each of its roots.
   */
  private List<Extreme> candidates() {
    double[] bends =
        roots(
            velocity.squaredNorm() + position.dot(acceleration),
            3 * velocity.dot(acceleration),
            1.5 * acceleration.squaredNorm());
    List<Extreme> found = new ArrayList<>();
    found.add(distanceAt(0));
    double from = 0;
    for (int i = 0; i <= bends.length; i++) {
      double to = i < bends.length ? bends[i] : duration;
      if (recedes(from) != recedes(to)) {
        found.add(distanceAt(turn(from, to)));
      }
      found.add(distanceAt(to));
      from = to;
    }
    return found;
  }

  private double turn(double from, double to) {
    boolean first = recedes(from);
    double low = from;
    double high = to;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (low + high) / 2;
      if (recedes(middle) == first) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  private boolean recedes(double time) {
    return at(time).dot(velocityAt(time)) > 0;
  }

  private Extreme distanceAt(double time) {
    return new Extreme(at(time).norm(), begins + time);
  }
}
