package org.uavc.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.uavc.internal.geo.TangentPlane;
import org.uavc.internal.mission.GeoPoint;
import org.uavc.plan.Flight;
import org.uavc.plan.Plan;

/**
 * A flight as an autopilot is told it.
 *
 * @param home on the ground under the first waypoint
 * @param tolerance the one that the legs were picked with
 */
record Route(List<RouteLeg> legs, List<MissionItem> items, GeoPoint home, double tolerance) {
  /** A change of speed below this share is not worth an item. */
  private static final double SAME_SPEED = 0.002;

  /** How near the search comes to the least tolerance that fits, as a ratio. */
  private static final double PRECISION = 1.02;

  /**
   * Returns the route of the least tolerance, from the asked one up, that keeps to the limit on
   * items.
   */
  static Route of(Plan plan, Flight flight, Placement placement, AutopilotSettings settings) {
    Autopilot autopilot = new Autopilot(flight.airframe().equals("fixed_wing"), settings.radius());
    List<Waypoint> samples =
        PathSamples.of(flight, plan.slot(), plan.scene().wind(), settings.tolerance());
    DoubleFunction<Route> within =
        tolerance ->
            of(Thinning.legs(samples, autopilot, tolerance), autopilot, placement, tolerance);
    Route route = within.apply(settings.tolerance());
    double tooFine = route.tolerance;
    while (route.items.size() > settings.usableItems()) {
      if (route.tolerance > TangentPlane.REACH) {
        throw new ExportException(
            "the path of "
                + flight.name()
                + " needs "
                + route.items.size()
                + " mission items at any tolerance; give a larger --max-items");
      }
      tooFine = route.tolerance;
      route = within.apply(2 * tooFine);
    }
    while (route.tolerance > PRECISION * tooFine) {
      Route middle = within.apply(Math.sqrt(tooFine * route.tolerance));
      if (middle.items.size() > settings.usableItems()) {
        tooFine = middle.tolerance;
      } else {
        route = middle;
      }
    }
    return route;
  }

  private static Route of(
      List<RouteLeg> legs, Autopilot autopilot, Placement placement, double tolerance) {
    List<MissionItem> items = new ArrayList<>();
    double set = 0;
    for (RouteLeg leg : legs) {
      Waypoint from = leg.from();
      GeoPoint place = placement.locate(from.position());
      double altitude = hundredths(from.place().z());
      double hold = Math.rint(leg.hold());
      items.add(
          autopilot.fixedWing() && hold > 0
              ? new MissionItem.Loiter(place, altitude, hold)
              : new MissionItem.Goto(place, altitude, hold, autopilot.radius(from)));
      double speed = leg.seconds() > 0 ? hundredths(speed(leg, autopilot)) : set;
      if (Math.abs(speed - set) > SAME_SPEED * speed) {
        set = speed;
        items.add(new MissionItem.Speed(speed, autopilot.fixedWing()));
      }
    }
    return new Route(legs, items, placement.locate(legs.get(0).from().position()), tolerance);
  }

  /** A leg is shorter than the arc that it stands for, and a wing must not slow down for that. */
  private static double speed(RouteLeg leg, Autopilot autopilot) {
    Waypoint from = leg.from();
    Waypoint to = leg.to();
    return autopilot.fixedWing()
        ? (to.flown() - from.flown()) / (to.time() - from.time())
        : Math.max(Autopilot.CREEP / 2, from.position().distance(to.position()) / leg.seconds());
  }

  /** Returns a bound on how far the legs stray from the planned position, at equal times. */
  double deviation() {
    return legs.stream().mapToDouble(RouteLeg::deviation).max().orElse(0);
  }

  private static double hundredths(double value) {
    return Math.round(value * 100) / 100.0;
  }
}
