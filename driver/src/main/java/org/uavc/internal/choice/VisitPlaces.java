package org.uavc.internal.choice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.uavc.internal.formula.Axis;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.NodeRef;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Track;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.start.Appointments;
import org.uavc.internal.start.ZoneOutlines;

/** Finds the disc to which a limit keeps a UAV, as a guide for ordering visits. */
final class VisitPlaces {
  /** A disc on the ground, whose centre may move. */
  record Disc(int uav, Track centre, double radius) {}

  private VisitPlaces() {}

  /** Returns one for each UAV that a limit is about. A formula's has no radius yet. */
  static List<Disc> of(Constraint limit) {
    return limit instanceof Constraint.Comparison line
        ? around(line)
        : typed(limit).stream().toList();
  }

  private static Optional<Disc> typed(Constraint limit) {
    if (limit instanceof Constraint.MaxDistance near) {
      return Appointments.track(near.target())
          .map(track -> new Disc(near.uav(), track, near.limit()));
    }
    if (limit instanceof Constraint.PositionHold hold) {
      return Appointments.track(hold.target()).map(track -> new Disc(hold.uav(), track, 0));
    }
    if (limit instanceof Constraint.PositionPin pin) {
      return Optional.of(still(pin.uav(), pin.position(), 0));
    }
    if (limit instanceof Constraint.Inside inside) {
      List<Vec> corners = ZoneOutlines.corners(inside.zone());
      Vec middle = Vec.mean(corners);
      return Optional.of(
          still(
              inside.uav(),
              middle,
              Math.sqrt(0.5) * corners.stream().mapToDouble(middle::distance).min().orElseThrow()));
    }
    return Optional.empty();
  }

  /**
   * A formula that measures from a UAV to one fixed point is taken to want them near each other.
   */
  private static List<Disc> around(Constraint.Comparison line) {
    Map<PlanQuantity.Coordinate, Set<Double>> centres = new HashMap<>();
    for (Formula part : Formula.inOrder(List.of(line.left(), line.right()))) {
      if (part.operation() instanceof Operation.Gain
          || part.operation() instanceof Operation.Norm
          || part.operation() instanceof Operation.Elevation) {
        for (Formula offset : part.arguments()) {
          boolean shifted =
              offset.operation() instanceof Operation.Sum && offset.arguments().size() == 1;
          if ((shifted ? offset.argument(0) : offset).operation() instanceof Operation.Read read
              && read.quantity() instanceof PlanQuantity.Coordinate place
              && place.node().kind() == NodeRef.Kind.UAV
              && place.axis() != Axis.UP) {
            centres
                .computeIfAbsent(place, key -> new HashSet<>())
                .add(
                    offset.operation() instanceof Operation.Sum sum
                        ? -sum.offset() / sum.weights().get(0) + 0.0
                        : 0.0);
          }
        }
      }
    }
    List<Disc> discs = new ArrayList<>();
    for (int uav : new TreeSet<>(centres.keySet().stream().map(it -> it.node().index()).toList())) {
      List<Double> centre =
          Stream.of(Axis.EAST, Axis.NORTH)
              .flatMap(
                  axis ->
                      centres
                          .getOrDefault(
                              new PlanQuantity.Coordinate(NodeRef.uav(uav), axis), Set.of())
                          .stream())
              .toList();
      if (centre.size() == 2) {
        discs.add(still(uav, new Vec(centre.get(0), centre.get(1)), 0));
      }
    }
    return discs;
  }

  private static Disc still(int uav, Vec centre, double radius) {
    return new Disc(uav, Track.still(Vec3.of(centre, 0)), radius);
  }
}
