package org.uavc.internal.paper;

import java.util.Optional;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.ConstraintVisitor;
import org.uavc.internal.mission.Window;

/**
 * Names each kind of limit that the paper's problem lacks. It has limits on speed, acceleration,
 * energy, separation and power, and only over the whole mission.
 */
record MissingLimits(Window whole) implements ConstraintVisitor<Optional<String>> {
  private Optional<String> unlessWhole(Window window) {
    return window.equals(whole)
        ? Optional.empty()
        : Optional.of("limits for less than the whole mission");
  }

  @Override
  public Optional<String> maxSpeed(Constraint.MaxSpeed limit) {
    return unlessWhole(limit.window());
  }

  @Override
  public Optional<String> minSpeed(Constraint.MinSpeed limit) {
    return unlessWhole(limit.window());
  }

  @Override
  public Optional<String> maxAcceleration(Constraint.MaxAcceleration limit) {
    return unlessWhole(limit.window());
  }

  @Override
  public Optional<String> maxEnergy(Constraint.MaxEnergy limit) {
    return Optional.empty();
  }

  @Override
  public Optional<String> separation(Constraint.Separation limit) {
    return unlessWhole(limit.window());
  }

  @Override
  public Optional<String> maxPower(Constraint.MaxPower limit) {
    return unlessWhole(limit.window());
  }

  @Override
  public Optional<String> minPower(Constraint.MinPower limit) {
    return limit.limit() > 0 ? Optional.of("floors on power") : Optional.empty();
  }

  @Override
  public Optional<String> altitudeLimit(Constraint.AltitudeLimit limit) {
    return Optional.of("limits on altitude");
  }

  @Override
  public Optional<String> climbLimit(Constraint.ClimbLimit limit) {
    return Optional.of("limits on climb");
  }

  @Override
  public Optional<String> maxDistance(Constraint.MaxDistance limit) {
    return Optional.of("limits on distance");
  }

  @Override
  public Optional<String> minDistance(Constraint.MinDistance limit) {
    return Optional.of("limits on distance");
  }

  @Override
  public Optional<String> positionPin(Constraint.PositionPin pin) {
    return Optional.of("pinned positions");
  }

  @Override
  public Optional<String> positionHold(Constraint.PositionHold hold) {
    return Optional.of("pinned positions");
  }

  @Override
  public Optional<String> velocityPin(Constraint.VelocityPin pin) {
    return Optional.of("pinned velocities");
  }

  @Override
  public Optional<String> closedLoop(Constraint.ClosedLoop loop) {
    return Optional.of("closed loops");
  }

  @Override
  public Optional<String> inside(Constraint.Inside limit) {
    return Optional.of("zones");
  }

  @Override
  public Optional<String> clearOfBuildings(Constraint.ClearOfBuildings limit) {
    return Optional.of("buildings");
  }

  @Override
  public Optional<String> outside(Constraint.Outside limit) {
    return Optional.of("zones");
  }

  @Override
  public Optional<String> rateFloor(Constraint.RateFloor floor) {
    return Optional.of("floors on rate or data");
  }

  @Override
  public Optional<String> dataFloor(Constraint.DataFloor floor) {
    return Optional.of("floors on rate or data");
  }

  @Override
  public Optional<String> comparison(Constraint.Comparison line) {
    return Optional.of("formulas or limits on radio_energy");
  }

  @Override
  public Optional<String> atEvents(Constraint.AtEvents line) {
    return Optional.of("events");
  }
}
