package org.uavc.internal.start;

import com.google.common.collect.Range;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Goal;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.schedule.QuickSchedule;

/**
 * Draws the starts of any mission whose paths are free. It calls no backend, so all backends get
 * the same starts. Thread-safe.
 */
public final class Starts {
  private static final int CHANGES_PER_STATION = 16;
  private static final int MOST_CHANGES = 800;

  /** Appraising by the formulas themselves costs more than a forecast of the rates. */
  private static final int FORMULA_CHANGES_PER_NODE = 4;

  private static final int MOST_FORMULA_CHANGES = 60;

  /** A start takes no longer than this part of what its budget lasts at the least power. */
  private static final double ENDURANCE = 0.75;

  /** However long the slots, "near a node" is measured by no more than this many altitudes. */
  private static final double MOST_ALTITUDES = 2.5;

  private static final Range<Integer> FEW_UAVS = Range.closed(2, 3);

  private final Model model;
  private final Mission mission;
  private final double length;
  private final MissionTraits traits;
  private final Airspaces airspaces;
  private final List<FlightEnvelope> envelopes;
  private final @Nullable LinkBudget budget;

  public Starts(Model model) {
    this.model = model;
    mission = model.mission();

    airspaces = Airspaces.of(model);
    double altitude = mission.uavs().stream().mapToDouble(Uav::highest).average().orElseThrow();
    length = Math.min(model.length(), MOST_ALTITUDES * altitude);
    envelopes =
        IntStream.range(0, mission.uavs().size())
            .mapToObj(m -> FlightEnvelope.of(mission, m))
            .toList();
    budget = mission.hasLinks() ? new LinkBudget(model) : null;
    traits = MissionTraits.of(mission, envelopes, budget);
  }

  /** Returns start number index, from 0: paths that meet the pins, variables, and no schedule. */
  public Iterate draw(int index, SplittableRandom random, BooleanSupplier hurry) {

    StartParameters parameters = StartParameters.of(index, traits, random);
    Mission timed =
        mission.horizon().isFree()
            ? mission.lasting(duration(index, parameters, random.nextLong()))
            : mission;
    RouteSketch sketch = sketch(timed, index, parameters, random);
    if (index % 2 == 1) {
      sketch.scatter(index % 4 == 3);
    }
    if (parameters.refined()) {
      refine(sketch, timed, hurry);
      // Between few UAVs every climb ends in the same routes, and its forecast is only a guess.
      if (index > 0
          && index % 2 == 0
          && FEW_UAVS.contains(envelopes.size())
          && mission.hasLinks()) {
        sketch.turnOneTour();
      }
    }
    return withVariables(model.flying(sketch.paths()));
  }

  /** Returns an iterate with first values of the variables that suit its paths. */
  public static Iterate withVariables(Iterate flight) {
    return VariableLevels.fitted(flight);
  }

  /**
   * Returns the most that a UAV can turn in a slot without leaving its speed limits, in radians.
   */
  public static double sharpestTurn(Mission mission, int uav) {
    FlightEnvelope envelope = FlightEnvelope.of(mission, uav);
    return envelope.canTurn() ? envelope.sharpestTurn(envelope.top()) : 0;
  }

  /** Guesses a free duration from the routes that would be flown if there were time for all. */
  private double duration(int index, StartParameters parameters, long seed) {
    double longest = mission.horizon().longest();
    double needed =
        sketch(mission.lasting(longest), index, parameters, new SplittableRandom(seed))
            .timeNeeded();
    double affordable =
        envelopes.stream().mapToDouble(it -> ENDURANCE * it.longestFlight()).min().orElseThrow();
    double wished =
        Math.min(
            parameters.stretch() * Math.max(needed, mission.horizon().shortest()),
            Math.max(needed, affordable));
    return Doubles.constrainToRange(wished, mission.horizon().shortest(), longest);
  }

  private RouteSketch sketch(
      Mission timed, int index, StartParameters parameters, SplittableRandom random) {
    Airspaces own = airspaces.variant(index);
    Appointments appointments = new Appointments(timed, own, envelopes, random);
    ServiceNeeds needs = ServiceNeeds.of(timed, traits, budget, parameters.visits(), random);
    List<Leg> legs = new ArrayList<>();
    List<PathBuilder> builders = new ArrayList<>();
    for (int m = 0; m < envelopes.size(); m++) {
      FlightEnvelope envelope = envelopes.get(m);
      legs.addAll(
          appointments.legs(m, envelope.averageSpeed(parameters.thrift(), timed.duration())));
      HeightProfile heights = new HeightProfile(timed, m, own.overflown(m), parameters.height());
      builders.add(new PathBuilder(timed, m, envelope, parameters, heights, length));
    }
    double heat = index < 1 ? 1e-3 : 0.003 + 0.05 * random.nextDouble();
    return new RouteSketch(new Tours(timed, legs, needs, random), builders, length, heat, random);
  }

  private void refine(RouteSketch sketch, Mission timed, BooleanSupplier hurry) {
    boolean fair =
        traits.goal() == Goal.MAX_MIN_RATE
            || (traits.isFormula() && !traits.rated().isEmpty() && !traits.readsPlaces());
    if (budget != null
        && (fair || (traits.heavyFloors() && traits.rated().isEmpty() && !traits.readsPlaces()))) {
      RateForecast forecast = new RateForecast(timed, budget, traits.rated());
      int changes = Math.min(MOST_CHANGES, CHANGES_PER_STATION * mission.stations().size());
      sketch.refine(paths -> new Appraisal(forecast.of(paths), 0), false, changes, hurry);
    } else if (traits.readsPlaces()
        || (traits.sumsRates() && !timed.all(Constraint.RateFloor.class).isEmpty())) {
      Iterate first = withVariables(model.flying(sketch.paths()));
      int changes = Math.min(MOST_FORMULA_CHANGES, FORMULA_CHANGES_PER_NODE * sketch.nodes());
      sketch.refine(
          paths -> Appraisal.of(QuickSchedule.of(first.with(paths, first.schedule()), hurry)),
          true,
          changes,
          hurry);
    }
  }
}
