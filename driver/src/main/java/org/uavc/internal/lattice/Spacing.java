package org.uavc.internal.lattice;

import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Station;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.motion.FlightLimits;

/**
 * The finest lattice over all the region of a flight that some work affords. The region follows
 * from the nodes, the pins and the tables, and not from how far the town goes on.
 *
 * @param slots fewer than the mission's where one of those is too short to cross a few pitches
 * @param levels 1 to fly at the guide's heights
 */
record Spacing(Envelope region, double pitch, int slots, int levels) {
  /**
   * The strides in pitches at which a lattice loses least speed in any direction: those of the
   * steps (2, 1), (3, 1), (3, 3) and (5, 0).
   */
  private static final double[] STRIDES = {Math.sqrt(5), Math.sqrt(10), Math.sqrt(18), 5};

  private static final double COARSENING = 1.07;

  /** The memo has room for the arrays of so many slots. */
  private static final double ROOM = 1.6;

  /** A turn by one pitch may pass the limit on acceleration by this factor. */
  private static final double SHARPEST = 1.5;

  /** The region reaches a part of its own size beyond all that the mission names. */
  static Spacing of(Survey survey, int levels, double surroundings, double work) {
    Outlook outlook = survey.outlook();
    Iterate at = outlook.at();
    Envelope region = region(outlook, surroundings);
    Memo trial = new Memo();
    // What one slot needs must stay in the memo, or nothing would be found there in the next.
    int arrays = surveyOnePlace(outlook, trial);
    double asking = trial.workOnPlaces();
    int own = at.mission().slots();
    double top = at.mission().uavs().get(outlook.uav()).topSpeed();
    FlightLimits limits = at.model().pins(outlook.uav()).limits();
    double turn = SHARPEST * limits.acceleration().in(own / 2).most();
    double checking =
        outlook.town().reaches(at.mission().uavs().get(outlook.uav()).lowest())
            ? 2 * outlook.sightCost()
            : 0;
    double serving = LatticeTuning.ARITHMETIC * survey.needs().size();
    double size = Math.max(region.getWidth(), region.getHeight());
    for (double least = size / LatticeTuning.FINEST; ; least *= COARSENING) {
      double seconds = top > 0 ? Math.max(STRIDES[0] * least / top, Math.sqrt(least / turn)) : 0;
      int slots =
          (int)
              Math.max(
                  Math.min(own, LatticeTuning.LEAST_SLOTS), Math.min(own, at.duration() / seconds));
      double stride = top * at.duration() / slots;
      double pitch = least;
      for (double pitches : STRIDES) {
        pitch = stride / pitches >= least ? stride / pitches * (1 - 1e-9) : pitch;
      }
      double places = (1 + region.getWidth() / pitch) * (1 + region.getHeight() / pitch) * levels;
      double ways = Math.max(1, Math.PI * Math.pow(stride / pitch, 2)) * Math.min(levels, 3);
      double arc =
          checking
              * (places * ways * ways > LatticeTuning.MOST_VERDICTS ? 1 : LatticeTuning.NEW_ARCS);
      double halfway = places * (levels > 1 ? 8 : 4);
      double needed =
          halfway * asking * slots / own
              + places * slots * (LatticeTuning.STRIDE * ways + arc + serving);
      if ((needed <= work && halfway * arrays * ROOM <= Memo.CAPACITY) || least > size) {
        return new Spacing(region, pitch, slots, levels);
      }
    }
  }

  /** Surveys one place in every slot, to see how much changes. Returns the arrays of the first. */
  private static int surveyOnePlace(Outlook outlook, Memo memo) {
    int arrays = 0;
    Survey survey =
        new Survey(
            new Outlook(
                outlook.terrain(),
                outlook.at(),
                outlook.uav(),
                outlook.prices(),
                outlook.stance(),
                memo));
    for (int n = 0; n <= outlook.at().mission().slots(); n++) {
      survey.worth(n, Mesh.at(new Vec3(0, 0, outlook.at().place(outlook.uav(), n).z())));
      arrays = n == 0 ? memo.arrays() : arrays;
    }
    return arrays;
  }

  private static Envelope region(Outlook outlook, double surroundings) {
    Iterate at = outlook.at();
    Mission mission = at.mission();
    Envelope region = new Envelope();
    for (int n = 0; n <= mission.slots(); n++) {
      Vec place = at.path(outlook.uav()).position(n);
      region.expandToInclude(place.x(), place.y());
    }
    for (Station node :
        Stream.concat(mission.stations().stream(), mission.sites().stream()).toList()) {
      for (double time : new double[] {0, at.duration() / 2, at.duration()}) {
        region.expandToInclude(node.track().at(time).x(), node.track().at(time).y());
      }
    }
    region.expandBy(
        surroundings * Math.max(region.getWidth(), region.getHeight()) + at.model().length() / 2);
    outlook.terrain().maps().forEach(region::expandToInclude);
    Uav craft = mission.uavs().get(outlook.uav());
    Envelope reach = region;
    for (Constraint.PositionPin pin : mission.on(outlook.uav(), Constraint.PositionPin.class)) {
      Envelope around =
          new Envelope(
              pin.position().x(), pin.position().x(), pin.position().y(), pin.position().y());
      around.expandBy(
          at.model().length()
              + (craft.topSpeed() + mission.wind().norm())
                  * at.slot()
                  * Math.max(pin.state(), mission.slots() - pin.state()));
      reach = reach.intersects(around) ? reach.intersection(around) : reach;
    }
    return reach;
  }

  /**
   * Returns the lattice. Where a UAV can cross a pitch in a slot, all layers have the same places,
   * whose worths are then found once. A slower one keeps its guide's course, shifted by whole
   * pitches.
   *
   * @param shift where the places lie within a pitch, in parts of it
   */
  Lattice lattice(Iterate at, int uav, Vec shift, boolean closed) {
    Uav craft = at.mission().uavs().get(uav);
    boolean slow = craft.topSpeed() * at.duration() / slots < pitch;
    Vec3 first = at.place(uav, 0);
    Vec away = new Vec(region.getMinX(), region.getMinY()).minus(first.horizontal());
    Vec corner =
        slow
            ? new Vec(Math.floor(away.x() / pitch), Math.floor(away.y() / pitch)).times(pitch)
            : first.horizontal().plus(away).plus(pitch, shift);
    double climb =
        at.model().pins(uav).limits().climb().in(at.mission().slots() / 2).most()
            * at.duration()
            / slots;
    double rise =
        levels > 1
            ? Math.min(
                (craft.highest() - craft.lowest()) / (levels - 1),
                climb > 0 ? climb : Double.POSITIVE_INFINITY)
            : 0;
    return new Lattice(
        at,
        uav,
        slots,
        guide ->
            new Mesh(
                Vec3.of(
                    slow ? corner.plus(guide.horizontal()) : corner,
                    levels > 1 ? bottom(craft, guide.z(), rise) : guide.z()),
                pitch,
                rise,
                1 + (int) (region.getWidth() / pitch),
                1 + (int) (region.getHeight() / pitch),
                levels),
        closed);
  }

  /** Returns the lowest level, such that one is at a guide's height and most are allowed. */
  private double bottom(Uav craft, double height, double rise) {
    double below = Math.floor((height - craft.lowest()) / rise + 1e-6);
    double above = Math.floor((craft.highest() - height) / rise + 1e-6);
    return height
        - rise
            * Math.max(0, Math.min(below, Math.max(Math.floor(levels / 2.0), levels - 1 - above)));
  }
}
