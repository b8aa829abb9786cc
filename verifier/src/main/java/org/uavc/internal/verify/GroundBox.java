package org.uavc.internal.verify;

import java.util.ArrayList;
import java.util.List;
import org.uavc.plan.Flight;
import org.uavc.plan.Plan;
import org.uavc.plan.Scene;
import org.uavc.plan.Vector3;

/** A rectangle of the ground, in metres. It decides what a map shows, and so what a plan keeps. */
public record GroundBox(double west, double south, double east, double north) {
  /** A UAV that hovers is shown with this much ground, or more among buildings or on a table. */
  private static final double LEAST_SIZE = 20;

  public static final double LEAST_SURROUNDINGS = 200;

  /** Takes in the paths and the nodes, and each zone that does not dwarf them. */
  public static GroundBox of(List<Plan> plans) {
    GroundBox box = around(plans.stream().flatMap(it -> places(it).stream()).toList(), 0);
    double most = 2 * box.size();
    for (Plan plan : plans) {
      for (Scene.Area zone : plan.scene().zones()) {
        GroundBox wider = box.with(around(zone.points(), zone.radius()));
        box = wider.size() <= most ? wider : box;
      }
    }
    return box;
  }

  /** Returns the least box that holds a circle around each of some points. */
  public static GroundBox around(List<Vector3> points, double radius) {
    double far = Double.MAX_VALUE;
    GroundBox box = new GroundBox(far, far, -far, -far);
    for (Vector3 it : points) {
      box =
          box.with(
              new GroundBox(it.x() - radius, it.y() - radius, it.x() + radius, it.y() + radius));
    }
    return box;
  }

  public double width() {
    return east - west;
  }

  public double height() {
    return north - south;
  }

  public double size() {
    return Math.max(LEAST_SIZE, Math.max(width(), height()));
  }

  /** Returns a box with the same centre, which is at least so wide and so high. */
  public GroundBox atLeast(double width, double height) {
    double x = Math.max(0, width - width()) / 2;
    double y = Math.max(0, height - height()) / 2;
    return new GroundBox(west - x, south - y, east + x, north + y);
  }

  public boolean meets(GroundBox other) {
    return west < other.east && other.west < east && south < other.north && other.south < north;
  }

  /** Returns this box with all that a map of it shows at any width, and a rim beyond that. */
  GroundBox mapped() {
    GroundBox least = atLeast(LEAST_SURROUNDINGS, LEAST_SURROUNDINGS);
    double rim = 0.25 * least.size();
    return least.atLeast(
        Math.max(least.width(), 1.4 * least.height()) + rim,
        Math.max(least.height(), 0.5 * least.width()) + rim);
  }

  private GroundBox with(GroundBox other) {
    return new GroundBox(
        Math.min(west, other.west),
        Math.min(south, other.south),
        Math.max(east, other.east),
        Math.max(north, other.north));
  }

  private static List<Vector3> places(Plan plan) {
    List<Vector3> places = new ArrayList<>();
    double half = plan.slot() / 2;
    for (Flight uav : plan.uavs()) {
      places.addAll(uav.position());
      for (int n = 0; n < plan.slots(); n++) {
        // With slots that are few and long, the path bulges out between its samples.
        Vector3 q = uav.position().get(n);
        Vector3 v = uav.velocity().get(n);
        Vector3 a = uav.acceleration().get(n);
        places.add(
            new Vector3(
                q.x() + half * (v.x() + a.x() * half / 2),
                q.y() + half * (v.y() + a.y() * half / 2),
                0));
      }
    }
    plan.stations().forEach(it -> places.add(it.position()));
    plan.stations().forEach(it -> places.addAll(it.track()));
    plan.sites().forEach(it -> places.add(it.position()));
    plan.sites().forEach(it -> places.addAll(it.track()));
    return places;
  }
}
