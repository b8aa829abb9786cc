package org.uavc.internal.start;

import java.util.List;
import java.util.SplittableRandom;

/**
 * The choices that tell one start from another.
 *
 * @param thrift 0 for the boldest pace that the budget allows, 1 for the cheapest
 * @param turn the part of the acceleration limit to circle with
 * @param reach the part of the way to its stations that a UAV goes
 * @param ease how widely corners are rounded
 * @param stretch a free duration, over the time that the routes need
 */
record StartParameters(
    RouteKind route,
    double thrift,
    double turn,
    double reach,
    double ease,
    Height height,
    double stretch) {
  /** Where a UAV flies whose altitude is planned, unless a limit or an obstacle says otherwise. */
  enum Height {
    LOW,
    BEST_GAIN,
    MIDDLE,
    HIGH
  }

  // The starts go through each of these lists in turn. The first entries are the most usual.
  private static final List<Height> HEIGHTS =
      List.of(Height.BEST_GAIN, Height.LOW, Height.BEST_GAIN, Height.MIDDLE, Height.LOW);

  /** Nobody knows which height a formula favours. */
  private static final List<Height> FORMULA_HEIGHTS =
      List.of(Height.BEST_GAIN, Height.LOW, Height.MIDDLE, Height.HIGH, Height.MIDDLE);

  private static final List<Double> EASES = List.of(1.0, 1.0, 0.5);
  private static final List<Double> HASTY_STRETCHES = List.of(1.05, 1.05, 1.05, 1.4, 1.15, 2.5);
  private static final List<Double> PATIENT_STRETCHES =
      List.of(Double.POSITIVE_INFINITY, 1.2, 1.05, 3.0);

  /** The part of the starts that are thrifty where heavy floors may leave no room for that. */
  private static final double HOPE_FOR_THRIFT = 0.25;

  /** Returns the choices of start number index, from 0. */
  static StartParameters of(
      int index, RouteKind route, MissionTraits traits, SplittableRandom random) {
    boolean thrifty =
        traits.savesEnergy()
            && (!traits.heavyFloors() || (index > 0 && random.nextDouble() < HOPE_FOR_THRIFT));
    double chance = index == 0 ? 0 : random.nextDouble();
    return new StartParameters(
        route,
        // An orbit's speed sets its number of laps, which no descent can change.
        thrifty ? 1 - (route == RouteKind.ORBIT ? chance : 0.3 * chance * chance) : 0,
        (traits.cramped() || thrifty) && index > 0
            ? 0.9 * Math.pow(thrifty ? 0.1 : 0.6, random.nextDouble())
            : 0.8,
        route == RouteKind.NEAR_TOUR ? 0.3 + 0.7 * random.nextDouble() : 1,
        inTurn(EASES, index),
        inTurn(traits.readsHeights() ? FORMULA_HEIGHTS : HEIGHTS, index),
        inTurn(traits.prefersHaste() ? HASTY_STRETCHES : PATIENT_STRETCHES, index));
  }

  private static <T> T inTurn(List<T> choices, int index) {
    return choices.get(index % choices.size());
  }
}
