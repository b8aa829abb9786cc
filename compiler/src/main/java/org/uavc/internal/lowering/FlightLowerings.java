package org.uavc.internal.lowering;

import java.util.ArrayList;
import java.util.List;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.ConstraintVisitor;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.mission.Window;
import org.uavc.internal.motion.Pins;
import org.uavc.internal.town.Skyline;

/** The lowerings of the limits on flight. A subclass adds those of the radio and of formulas. */
abstract class FlightLowerings implements ConstraintVisitor<List<Lowering>> {
  /** A turn may waste this part of a distance that must be kept. */
  private static final double PRECISION = 0.01;

  private final Model model;

  FlightLowerings(Model model) {
    this.model = model;
  }

  /** Returns the limits that no line of a constraint set states: each UAV's range of altitudes. */
  static List<Constraint> impliedLimits(Mission mission) {
    List<Constraint> limits = new ArrayList<>();
    for (int m = 0; m < mission.uavs().size(); m++) {
      Uav uav = mission.uavs().get(m);
      if (!uav.isLevel()) {
        limits.add(
            new Constraint.AltitudeLimit(m, false, uav.lowest(), mission.whole(), uav.span()));
        limits.add(
            new Constraint.AltitudeLimit(m, true, uav.highest(), mission.whole(), uav.span()));
      }
    }
    return limits;
  }

  @Override
  public List<Lowering> maxSpeed(Constraint.MaxSpeed limit) {
    return List.of(new SpeedCeiling(limit));
  }

  @Override
  public List<Lowering> minSpeed(Constraint.MinSpeed limit) {
    if (limit.limit() <= 0) {
      return List.of();
    }
    List<Lowering> lowerings = new ArrayList<>(List.of(new SpeedFloor(limit)));
    Pins pins = model.pins(limit.uav());
    for (Window run : pins.steadyRuns()) {
      if (limit.window().first() <= run.first()
          && run.first() <= limit.window().last()
          && limit.limit() == pins.limits().speed().at(run.first()).least()) {
        lowerings.add(new SteadySpeed(limit.uav(), run));
      }
    }
    return lowerings;
  }

  @Override
  public List<Lowering> maxAcceleration(Constraint.MaxAcceleration limit) {
    return List.of(new AccelerationCeiling(model, limit));
  }

  @Override
  public List<Lowering> altitudeLimit(Constraint.AltitudeLimit limit) {
    return List.of(
        KeepWithin.altitude(model, limit.uav(), limit.ceiling(), limit.limit(), limit.window()));
  }

  @Override
  public List<Lowering> climbLimit(Constraint.ClimbLimit limit) {
    return List.of(new ClimbBound(limit));
  }

  @Override
  public List<Lowering> maxEnergy(Constraint.MaxEnergy limit) {
    return List.of(new EnergyBudget(limit, model.mission().slots()));
  }

  /** Two level UAVs need only make up horizontally what their heights do not give. */
  @Override
  public List<Lowering> separation(Constraint.Separation limit) {
    Uav one = model.mission().uavs().get(limit.uav());
    Uav other = model.mission().uavs().get(limit.other());
    double apart =
        Math.max(0, Math.max(one.lowest() - other.highest(), other.lowest() - one.highest()));
    if (apart >= limit.limit()) {
      return List.of();
    }
    boolean level = one.isLevel() && other.isLevel();
    double radius =
        level ? Math.sqrt(limit.limit() * limit.limit() - apart * apart) : limit.limit();
    return keepAway(Offset.between(limit.uav(), limit.other(), !level), radius, limit.window());
  }

  @Override
  public List<Lowering> maxDistance(Constraint.MaxDistance limit) {
    return List.of(
        KeepWithin.near(
            model, Offset.from(limit.uav(), limit.target()), limit.limit(), limit.window()));
  }

  @Override
  public List<Lowering> minDistance(Constraint.MinDistance limit) {
    return limit.limit() > 0
        ? keepAway(Offset.from(limit.uav(), limit.target()), limit.limit(), limit.window())
        : List.of();
  }

  @Override
  public List<Lowering> positionPin(Constraint.PositionPin pin) {
    Double height = pin.height();
    Offset offset =
        Offset.from(
            pin.uav(), Vec3.of(pin.position(), height == null ? 0 : height), height != null);
    return List.of(KeepWithin.pinned(model, offset, new Window(pin.state(), pin.state())));
  }

  @Override
  public List<Lowering> positionHold(Constraint.PositionHold hold) {
    Offset offset = Offset.from(hold.uav(), hold.target());
    // Pins solve for one UAV at a time, so two that must coincide are held together by rows.
    List<Lowering> lowerings = new ArrayList<>();
    lowerings.add(
        offset.other() == Offset.NOBODY
            ? KeepWithin.pinned(model, offset, hold.window())
            : KeepWithin.near(model, offset, 0, hold.window()));
    Double height = hold.height();
    if (height != null) {
      lowerings.add(KeepWithin.altitude(model, hold.uav(), true, height, hold.window()));
      lowerings.add(KeepWithin.altitude(model, hold.uav(), false, height, hold.window()));
    }
    return lowerings;
  }

  @Override
  public List<Lowering> velocityPin(Constraint.VelocityPin pin) {
    return List.of(new VelocityCheck(pin));
  }

  @Override
  public List<Lowering> closedLoop(Constraint.ClosedLoop loop) {
    return List.of(new LoopCheck(model, loop.uav()));
  }

  @Override
  public List<Lowering> inside(Constraint.Inside limit) {
    return limit.zone().accept(new ZoneLowerings(model, limit.uav(), true, limit.window()));
  }

  @Override
  public List<Lowering> clearOfBuildings(Constraint.ClearOfBuildings limit) {
    Mission mission = model.mission();
    return List.of(
        new KeepClear(
            "clear of the buildings",
            model,
            Offset.from(limit.uav(), Vec3.ZERO, true),
            new TownObstacle(Skyline.of(mission.town()), mission.uavs().get(limit.uav()).isLevel()),
            mission.whole(),
            ZoneLowerings.OUTSIDE_PRECISION));
  }

  @Override
  public List<Lowering> outside(Constraint.Outside limit) {
    return limit.zone().accept(new ZoneLowerings(model, limit.uav(), false, limit.window()));
  }

  private List<Lowering> keepAway(Offset offset, double radius, Window window) {
    double precision =
        Math.max(ZoneLowerings.OUTSIDE_PRECISION * offset.uavs().size(), PRECISION * radius);
    return List.of(
        new KeepClear(
            "beyond a distance", model, offset, new RoundObstacle(radius), window, precision));
  }
}
