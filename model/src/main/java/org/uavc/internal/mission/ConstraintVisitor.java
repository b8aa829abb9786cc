package org.uavc.internal.mission;

/** Handles every kind of constraint, so that a new one fails to compile until all know it. */
public interface ConstraintVisitor<R> {
  R maxSpeed(Constraint.MaxSpeed constraint);

  R minSpeed(Constraint.MinSpeed constraint);

  R maxAcceleration(Constraint.MaxAcceleration constraint);

  R altitudeLimit(Constraint.AltitudeLimit constraint);

  R climbLimit(Constraint.ClimbLimit constraint);

  R maxEnergy(Constraint.MaxEnergy constraint);

  R separation(Constraint.Separation constraint);

  R maxDistance(Constraint.MaxDistance constraint);

  R minDistance(Constraint.MinDistance constraint);

  R positionPin(Constraint.PositionPin constraint);

  R positionHold(Constraint.PositionHold constraint);

  R velocityPin(Constraint.VelocityPin constraint);

  R closedLoop(Constraint.ClosedLoop constraint);

  R inside(Constraint.Inside constraint);

  R outside(Constraint.Outside constraint);

  R clearOfBuildings(Constraint.ClearOfBuildings constraint);

  R maxPower(Constraint.MaxPower constraint);

  R minPower(Constraint.MinPower constraint);

  R rateFloor(Constraint.RateFloor constraint);

  R dataFloor(Constraint.DataFloor constraint);

  R comparison(Constraint.Comparison constraint);

  R atEvents(Constraint.AtEvents constraint);
}
