package org.uavc.internal.start;

import java.util.List;
import java.util.SplittableRandom;
import org.uavc.internal.mission.Goal;

/**
 * The choices that tell one start from another.
 *
 * @param thrift 0 for the boldest pace that the budget allows, 1 for the cheapest
 * @param turn the part of the acceleration limit to circle with
 * @param reach the part of the way to its stations that a UAV goes
 * @param ease how widely corners are rounded
 * @param orbits whether UAVs without appointments fly circles instead of tours
 * @param refined whether a hill climb improves the routes
 * @param stretch a free duration, over the time that the routes need
 */
record StartParameters(
    double thrift,
    double turn,
    double reach,
    double ease,
    boolean orbits,
    Visits visits,
    boolean refined,
    Height height,
    double stretch) {
  /** Which of the nodes that might matter the routes go to. */
  enum Visits {
    ALL,
    SOME,
    NONE
  }

  /** Where a UAV flies whose altitude is planned, unless a limit or an obstacle says otherwise. */
  enum Height {
    LOW,
    BEST_GAIN,
    MIDDLE
  }

  /** Nobody knows which nodes a formula draws a UAV to, so its starts try these in turn. */
  private static final List<Visits> FORMULA_VISITS =
      List.of(
          Visits.ALL,
          Visits.ALL,
          Visits.NONE,
          Visits.SOME,
          Visits.SOME,
          Visits.ALL,
          Visits.SOME,
          Visits.SOME);

  private static final List<Height> HEIGHTS =
      List.of(Height.BEST_GAIN, Height.LOW, Height.BEST_GAIN, Height.MIDDLE, Height.LOW);

  private static final double[] HASTY_STRETCHES = {1.05, 1.05, 1.05, 1.4, 1.15, 2.5};
  private static final double[] PATIENT_STRETCHES = {Double.POSITIVE_INFINITY, 1.2, 1.05, 3};

  /** Returns the choices of start number index, from 0. The first ones are the most usual. */
  static StartParameters of(int index, MissionTraits traits, SplittableRandom random) {
    // A formula may weigh energy much or little.
    // Heavy floors may leave no room for thrift.
    boolean costly =
        (traits.savesEnergy() && !(traits.heavyFloors() && index % 4 != 2))
            || (traits.isFormula() && traits.readsEnergy() && index % 4 == 1);
    boolean lean = traits.tightBudget() || traits.longSlots() || (costly && traits.savesEnergy());
    Visits visits = visits(index, traits);
    double[] stretches = traits.prefersHaste() ? HASTY_STRETCHES : PATIENT_STRETCHES;
    return new StartParameters(
        costly ? 1 - 0.3 * random.nextDouble() * (index % 2) : 0,
        lean && index > 0 ? 0.9 * Math.pow(costly ? 0.1 : 0.6, random.nextDouble()) : 0.8,
        index < 2 || (!costly && index % 8 != 5) ? 1 : 0.3 + 0.7 * random.nextDouble(),
        index % 3 == 2 ? 0.5 : 1,
        lean ? index % 3 != 0 : index % 8 == 7,
        visits,
        traits.goal() == Goal.MAX_MIN_RATE
            || (visits != Visits.NONE && index % (traits.readsPlaces() ? 3 : 2) == 0),
        HEIGHTS.get(index % HEIGHTS.size()),
        stretches[index % stretches.length]);
  }

  private static Visits visits(int index, MissionTraits traits) {
    if (traits.sumsRates() || (traits.readsPlaces() && traits.goal() != Goal.MAX_MIN_RATE)) {
      return FORMULA_VISITS.get(index % FORMULA_VISITS.size());
    }
    // Floors may be met in passing, with no detour at all.
    return traits.rated().isEmpty() && index % 8 == 2 ? Visits.NONE : Visits.ALL;
  }
}
