package org.uavc.internal.lattice;

import com.google.common.primitives.Doubles;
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
 * @param rise the distance between levels, which span all altitudes; 0 to fly at the guide's
 *     heights
 */
record Spacing(Envelope region, double pitch, int slots, double rise) {
  /**
   * The strides in pitches at which a lattice loses least speed in any direction: those of the
   * steps (2, 1), (3, 1), (3, 3) and (5, 0).
   */
  private static final double[] STRIDES = {Math.sqrt(5), Math.sqrt(10), Math.sqrt(18), 5};

  private static final double COARSENING = 1.07;
  private static final double ROUNDING = 1e-6;

  /** The memo has room for the arrays of so many slots. */
  private static final double ROOM = 1.6;

  /** A turn by one pitch may pass the limit on acceleration by this factor. */
  private static final double SHARPEST = 1.5;

  /** The region reaches a part of its own size beyond all that the mission names. */
  static Spacing of(Survey survey, boolean spatial, double surroundings, double work) {
    Outlook outlook = survey.outlook();
    Iterate at = outlook.at();
    Envelope region = region(outlook, surroundings);
    Memo trial = new Memo();
    // What one slot needs must stay in the memo, or nothing would be found there in the next.
    int arrays = surveyOnePlace(outlook, spatial, trial);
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
      double rise = spatial ? rise(outlook, at.duration() / slots) : 0;
      int levels = levels(at.mission().uavs().get(outlook.uav()), rise);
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
        return new Spacing(region, pitch, slots, rise);
      }
    }
  }

  /** Surveys one place in every slot, to see how much changes. Returns the arrays of the first. */
  private static int surveyOnePlace(Outlook outlook, boolean spatial, Memo memo) {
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
      survey.worth(
          n, Mesh.at(new Vec3(0, 0, outlook.at().place(outlook.uav(), spatial ? 0 : n).z())));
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

  /** A UAV can go from one level to the next in a slot, unless it cannot climb at all. */
  private static double rise(Outlook outlook, double seconds) {
    Iterate at = outlook.at();
    Uav craft = at.mission().uavs().get(outlook.uav());
    FlightLimits.Interval climb =
        at.model().pins(outlook.uav()).limits().climb().in(at.mission().slots() / 2);
    double step = Math.min(climb.most(), -climb.least()) * seconds;
    double range = craft.highest() - craft.lowest();
    return step > 0
        ? Doubles.constrainToRange(
            step, range / LatticeTuning.MOST_LEVELS, range / LatticeTuning.LEVELS)
        : range / LatticeTuning.LEVELS;
  }

  private static int levels(Uav craft, double rise) {
    return rise > 0 ? 1 + (int) ((craft.highest() - craft.lowest()) / rise + ROUNDING) : 1;
  }

  /**
   * Returns the lattice. Where a UAV can cross a pitch in a slot, all layers have the same places,
   * whose worths are then found once. A slower one keeps its guide's course, shifted by whole
   * pitches. One in space has a place straight above the first, for the climb out of a street.
   *
   * @param shift where else the places lie within a pitch, in parts of it
   */
  Lattice lattice(Iterate at, int uav, Vec shift, boolean closed) {
    Uav craft = at.mission().uavs().get(uav);
    boolean slow = craft.topSpeed() * at.duration() / slots < pitch;
    Vec3 first = at.place(uav, 0);
    Vec away = new Vec(region.getMinX(), region.getMinY()).minus(first.horizontal());
    Vec offset =
        new Vec(Math.floor(away.x() / pitch), Math.floor(away.y() / pitch))
            .plus(slow || rise > 0 ? Vec.ZERO : shift)
            .times(pitch);
    double bottom =
        rise > 0
            ? first.z() - rise * Math.floor((first.z() - craft.lowest()) / rise + ROUNDING)
            : 0;
    return new Lattice(
        at,
        uav,
        slots,
        guide ->
            new Mesh(
                Vec3.of(
                    (slow ? guide : first).horizontal().plus(offset),
                    rise > 0 ? bottom : guide.z()),
                pitch,
                rise,
                2 + (int) (region.getWidth() / pitch),
                2 + (int) (region.getHeight() / pitch),
                levels(craft, rise)),
        closed);
  }
}
