package org.uavc.internal.verify;

import java.util.List;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.mission.Access;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.ConstraintVisitor;
import org.uavc.internal.mission.Goal;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Shown;
import org.uavc.internal.mission.Station;
import org.uavc.plan.Scene;

/**
 * Chooses the version of plan.json: 1 where release 1 has the mission's model, however spelled, and
 * 3 where a variable is an array or complex.
 */
final class PlanVersion implements ConstraintVisitor<Boolean> {
  private PlanVersion() {}

  static int of(Mission mission) {
    PlanVersion kinds = new PlanVersion();
    boolean first =
        !mission.horizon().isFree()
            && mission.wind().squaredNorm() == 0
            && mission.hasLinks()
            && mission.channel().isFreeSpace()
            && mission.channel().gap() == 1
            && mission.access().equals(Access.DEFAULT)
            && mission.uavs().stream().allMatch(uav -> uav.isLevel() && uav.hasAirframe())
            && mission.stations().stream()
                .map(Station::track)
                .allMatch(track -> !track.moves() && track.at(0).z() == 0)
            && mission.sites().isEmpty()
            && mission.town().isEmpty()
            && !showsTable(mission)
            && mission.variables().isEmpty()
            && mission.states().isEmpty()
            && has(mission.goal())
            && mission.constraints().stream().allMatch(it -> it.accept(kinds));
    return first
        ? 1
        : mission.variables().stream().allMatch(it -> it.component().isAlone()) ? 2 : 3;
  }

  /** Anywhere else, a table is in a formula that already asks for a later version. */
  private static boolean showsTable(Mission mission) {
    return Formula.inOrder(mission.shown().stream().map(Shown::formula).toList()).stream()
        .anyMatch(it -> it.operation() instanceof Operation.Lookup);
  }

  private static boolean has(Goal goal) {
    return switch (goal) {
      case MAX_MIN_RATE, MAX_SUM_RATE, MIN_SUM_ENERGY, MIN_MAX_ENERGY, MAX_EFFICIENCY -> true;
      case MIN_DURATION, MAX_FORMULA, MIN_FORMULA -> false;
    };
  }

  private static boolean isPlain(Scene.Area area) {
    return area.holes().isEmpty() && area.top() == null;
  }

  @Override
  public Boolean inside(Constraint.Inside constraint) {
    List<Scene.Area> parts = SceneOfMission.areas(constraint.zone(), "inside");
    return parts.size() == 1 && isPlain(parts.get(0));
  }

  @Override
  public Boolean clearOfBuildings(Constraint.ClearOfBuildings limit) {
    return false;
  }

  @Override
  public Boolean outside(Constraint.Outside constraint) {
    return SceneOfMission.areas(constraint.zone(), "outside").stream()
        .allMatch(PlanVersion::isPlain);
  }

  @Override
  public Boolean maxSpeed(Constraint.MaxSpeed constraint) {
    return true;
  }

  @Override
  public Boolean minSpeed(Constraint.MinSpeed constraint) {
    return true;
  }

  @Override
  public Boolean maxAcceleration(Constraint.MaxAcceleration constraint) {
    return true;
  }

  @Override
  public Boolean altitudeLimit(Constraint.AltitudeLimit constraint) {
    return false;
  }

  @Override
  public Boolean climbLimit(Constraint.ClimbLimit constraint) {
    return false;
  }

  @Override
  public Boolean maxEnergy(Constraint.MaxEnergy constraint) {
    return true;
  }

  @Override
  public Boolean separation(Constraint.Separation constraint) {
    return true;
  }

  @Override
  public Boolean maxDistance(Constraint.MaxDistance constraint) {
    return true;
  }

  @Override
  public Boolean minDistance(Constraint.MinDistance constraint) {
    return true;
  }

  @Override
  public Boolean positionPin(Constraint.PositionPin constraint) {
    return true;
  }

  @Override
  public Boolean positionHold(Constraint.PositionHold constraint) {
    return false;
  }

  @Override
  public Boolean velocityPin(Constraint.VelocityPin constraint) {
    return true;
  }

  @Override
  public Boolean closedLoop(Constraint.ClosedLoop constraint) {
    return true;
  }

  @Override
  public Boolean maxPower(Constraint.MaxPower constraint) {
    return true;
  }

  @Override
  public Boolean minPower(Constraint.MinPower constraint) {
    return false;
  }

  @Override
  public Boolean rateFloor(Constraint.RateFloor constraint) {
    return true;
  }

  @Override
  public Boolean dataFloor(Constraint.DataFloor constraint) {
    return false;
  }

  @Override
  public Boolean comparison(Constraint.Comparison constraint) {
    return false;
  }

  @Override
  public Boolean atEvents(Constraint.AtEvents constraint) {
    return false;
  }
}
