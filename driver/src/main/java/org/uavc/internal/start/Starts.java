package org.uavc.internal.start;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.descent.BeamKind;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Zone;
import org.uavc.internal.schedule.QuickSchedule;

/**
 * Draws the starts of any mission whose paths are free. It calls no backend, so all backends get
 * the same starts. Thread-safe.
 */
public final class Starts {
  private static final int CHANGES_PER_STATION = 16;

  private static final int PAIRS_PER_STATION = 3;

  /** A cap on the changes times the stations, which each forecast goes through. */
  private static final int MOST_WORK = 50_000;

  /** Appraising by the formulas themselves costs more than a forecast of the rates. */
  private static final int FORMULA_CHANGES_PER_NODE = 4;

  private static final int MOST_FORMULA_CHANGES = 60;

  /** A start takes no longer than this part of what its budget lasts at the least power. */
  private static final double ENDURANCE = 0.75;

  /** However long the slots, "near a node" is measured by no more than this many altitudes. */
  private static final double MOST_ALTITUDES = 2.5;

  /** Multiples of this fill a circle or an interval evenly, however many there are. */
  private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;

  /** A start, with the names of its kinds. */
  public record Drawn(Iterate iterate, List<String> names) {}

  /** Draws start number index, from 0. */
  @FunctionalInterface
  public interface Source {
    Drawn draw(int index, SplittableRandom random, BooleanSupplier hurry);
  }

  private final Model model;
  private final Mission mission;
  private final double length;
  private final MissionTraits traits;
  private final List<RouteKind> rotation;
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
    traits = MissionTraits.of(model, envelopes, budget);
    rotation = RouteKind.rotation(traits);
  }

  /** Returns start number index, from 0: paths that meet the pins, variables, and no schedule. */
  public Drawn draw(int index, SplittableRandom random, BooleanSupplier hurry) {
    RouteKind route = rotation.get(index % rotation.size());
    StartParameters parameters = StartParameters.of(index, route, traits, random);
    long seed = random.nextLong();
    Mission timed =
        mission.horizon().isFree() ? mission.lasting(duration(index, parameters, seed)) : mission;
    RouteSketch sketch = sketch(timed, index, parameters, new SplittableRandom(seed));
    switch (route) {
      case SCATTERED_TOUR, NEAR_TOUR -> sketch.scatter(random.nextBoolean());
      case LAPS -> sketch.repeat(timed.duration() * (1 - 0.6 * (index * GOLDEN % 1)));
      case TOUR, TURNED_TOUR, PARTIAL_TOUR, DIRECT, ORBIT, DETOUR -> {}
    }
    // The climb's guide is only a guess, so most starts that choose among nodes go without it.
    if (traits.isFair()
        || route == RouteKind.TOUR
        || (route != RouteKind.DIRECT && random.nextInt(3) == 0)) {
      refine(sketch, timed, hurry);
    }
    if (route == RouteKind.TURNED_TOUR) {
      sketch.turnOneTour();
    }
    Drawn values = along(model.flying(sketch.paths()), index, random, hurry);
    return new Drawn(
        values.iterate(),
        Stream.concat(Stream.of(route.label()), values.names().stream()).toList());
  }

  /** Returns a start on given paths. */
  public static Drawn along(
      Iterate flight, int index, SplittableRandom random, BooleanSupplier hurry) {
    List<String> names = new ArrayList<>();
    Iterate at = flight;
    if (!flight.model().arrays().isEmpty()) {
      at = BeamLevels.fitted(at, BeamKind.of(index), random);
      names.add(BeamKind.of(index).label());
    }
    if (VariableSearch.applies(flight.model())) {
      at = FirstValues.of(index).vary(VariableLevels.fitted(at), random, hurry);
      names.add(FirstValues.of(index).label());
    }
    return new Drawn(at, names);
  }

  /** Returns how many different starts {@link #along} has. */
  public static int kindsAlong(Model model) {
    return !model.arrays().isEmpty()
        ? BeamKind.values().length
        : VariableSearch.applies(model) ? FirstValues.values().length : 1;
  }

  /** Returns an iterate with first values of the variables that suit its paths. */
  public static Iterate withVariables(Iterate flight) {
    return VariableLevels.fitted(
        BeamLevels.fitted(flight, BeamKind.REGULARISED, new SplittableRandom(0)));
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
    ServiceNeeds needs =
        ServiceNeeds.of(
            timed, traits, budget, parameters.route(), detours(index, parameters), random);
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

  /** Successive detours lie a golden angle apart, at radii that fill the disc evenly. */
  private List<Vec> detours(int index, StartParameters parameters) {
    Zone.Circle world = airspaces.world(1.2, 1);
    return IntStream.range(0, parameters.route() == RouteKind.DETOUR ? envelopes.size() : 0)
        .map(m -> index * envelopes.size() + m)
        .mapToObj(
            i ->
                world
                    .centre()
                    .plus(
                        Vec.polar(
                            world.radius() * Math.sqrt(i * Math.sqrt(2) % 1),
                            2 * Math.PI * GOLDEN * i)))
        .toList();
  }

  /** A round of descent costs as the fleet squared, so a large one is worth a longer climb. */
  private int forecasts() {
    int stations = mission.stations().size();
    int pairs = Math.min(envelopes.size() * envelopes.size(), PAIRS_PER_STATION * stations);
    return Math.max(
        Math.min(MOST_WORK / stations, CHANGES_PER_STATION * stations),
        CHANGES_PER_STATION * pairs);
  }

  private void refine(RouteSketch sketch, Mission timed, BooleanSupplier hurry) {
    boolean fair =
        traits.isFair()
            && mission.objective().formula().quantities().stream()
                .noneMatch(PlanQuantity.Coordinate.class::isInstance);
    if (budget != null
        && (fair || (traits.heavyFloors() && traits.rated().isEmpty() && !traits.readsPlaces()))) {
      RateForecast forecast = new RateForecast(timed, budget, traits.rated());
      sketch.refine(paths -> new Appraisal(forecast.of(paths), 0), false, forecasts(), hurry);
    } else if (traits.readsPlaces()
        || (traits.sumsRates() && !timed.all(Constraint.RateFloor.class).isEmpty())) {
      Iterate first = withVariables(model.flying(sketch.paths()));
      int changes =
          Math.min(
              MOST_FORMULA_CHANGES, FORMULA_CHANGES_PER_NODE * sketch.nodes() * envelopes.size());
      sketch.refine(
          paths -> Appraisal.of(QuickSchedule.of(first.with(paths, first.schedule()), hurry)),
          true,
          changes,
          hurry);
    }
  }
}
