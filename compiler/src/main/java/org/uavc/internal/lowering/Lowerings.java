package org.uavc.internal.lowering;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Window;
import org.uavc.internal.mission.Zone;

/** The lowering of each of a mission's constraints. Immutable. */
public final class Lowerings {
  /** A constraint with its lowering. */
  record Entry(Constraint constraint, Lowering lowering) {}

  private final List<Entry> entries = new ArrayList<>();

  public Lowerings(Model model) {
    for (Constraint constraint : model.mission().constraints()) {
      Lowering lowering = lower(model, constraint);
      if (lowering != null) {
        entries.add(new Entry(constraint, lowering));
      }
    }
  }

  List<Entry> entries() {
    return entries;
  }

  /** Measures an iterate against every limit. */
  public Feasibility feasibility(Iterate at) {
    return Feasibility.of(this, at);
  }

  /**
   * Returns null for what needs no rows: see {@link Pins} for pins, {@link RadioModel} for power.
   */
  private static @Nullable Lowering lower(Model model, Constraint constraint) {
    if (constraint instanceof Constraint.MaxSpeed limit) {
      return new SpeedCeiling(limit);
    } else if (constraint instanceof Constraint.MinSpeed limit) {
      return limit.limit() > 0 ? new SpeedFloor(limit) : null;
    } else if (constraint instanceof Constraint.MaxAcceleration limit) {
      return new AccelerationCeiling(limit);
    } else if (constraint instanceof Constraint.MaxEnergy limit) {
      return new EnergyBudget(limit, model.mission().slots());
    } else if (constraint instanceof Constraint.RateFloor floor) {
      return floor.limit() > 0 ? new ServiceFloor(floor, model.mission().slots()) : null;
    } else if (constraint instanceof Constraint.Separation limit) {
      return separation(model, limit);
    } else if (constraint instanceof Constraint.MaxDistance limit) {
      return new KeepNear(
          model, Offset.of(limit.uav(), limit.target()), limit.limit(), limit.window());
    } else if (constraint instanceof Constraint.MinDistance limit) {
      return limit.limit() > 0
          ? new KeepAway(
              model, Offset.of(limit.uav(), limit.target()), limit.limit(), limit.window())
          : null;
    } else if (constraint instanceof Constraint.Inside limit) {
      return zone(model, limit.uav(), limit.zone(), true, limit.window());
    } else if (constraint instanceof Constraint.Outside limit) {
      return zone(model, limit.uav(), limit.zone(), false, limit.window());
    }
    return null;
  }

  private static @Nullable Lowering separation(Model model, Constraint.Separation limit) {
    List<Uav> uavs = model.mission().uavs();
    double vertical = uavs.get(limit.uav()).altitude() - uavs.get(limit.other()).altitude();
    double squared = limit.limit() * limit.limit() - vertical * vertical;
    Offset offset = new Offset(limit.uav(), limit.other(), Vec.ZERO);
    return squared > 0 ? new KeepAway(model, offset, Math.sqrt(squared), limit.window()) : null;
  }

  private static Lowering zone(Model model, int uav, Zone zone, boolean inside, Window window) {
    if (zone instanceof Zone.Circle circle) {
      Offset offset = new Offset(uav, Offset.NOBODY, circle.centre());
      return inside
          ? new KeepNear(model, offset, circle.radius(), window)
          : new KeepAway(model, offset, circle.radius(), window);
    }
    return new PolygonSide(model, uav, (Zone.Polygon) zone, inside, window);
  }
}
