package org.uavc.internal.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.uavc.diagnostic.Span;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Target;
import org.uavc.internal.mission.Trajectory;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.mission.Window;
import org.uavc.internal.mission.Zone;
import org.uavc.internal.verify.Verifier;
import org.uavc.plan.Margin;

/**
 * Writes random rules of every kind that the proofs read, each at what a flight only just keeps.
 */
final class TightRules {
  private static final Span LINE = Span.wholeFile("random");

  private final RandomFlight flight;
  private final Random random;
  private final Mission free;
  private final List<Constraint> rules = new ArrayList<>();

  TightRules(RandomFlight flight) {
    this.flight = flight;
    random = flight.random;
    free = flight.free;
  }

  Mission mission() {
    for (int m = 0; m < free.uavs().size(); m++) {
      always(m);
      sometimes(m);
      sometimes(m);
    }
    for (int sender = 0; sender < free.senders(); sender++) {
      rules.add(new Constraint.MaxPower(sender, 0.1, free.whole(), LINE));
      rules.add(new Constraint.MinPower(sender, 0.1, window(), LINE));
    }
    IntStream.range(0, free.stations().size()).forEach(this::floor);
    return free.with(rules);
  }

  private void always(int m) {
    tight(limit -> new Constraint.MaxSpeed(m, limit, free.whole(), LINE));
    tight(limit -> new Constraint.MinSpeed(m, limit, free.whole(), LINE));
    if (free.uavs().get(m).hasAirframe()) {
      tight(limit -> new Constraint.MaxEnergy(m, limit, LINE));
    }
    if (flight.loops) {
      rules.add(new Constraint.ClosedLoop(m, LINE));
    }
    if (m > 0) {
      Window window = window();
      tight(limit -> new Constraint.Separation(0, m, limit, window, LINE));
    }
  }

  private void sometimes(int m) {
    Trajectory path = flight.decisions.trajectories().get(m);
    int state = random.nextInt(free.slots() + 1);
    Vec3 place = path.position()[state];
    Vec near = place.horizontal().plus(flight.scatter(30));
    Target target =
        switch (random.nextInt(3)) {
          case 0 -> new Target.Moving("it", free.stations().get(0).track());
          case 1 -> m > 0 ? new Target.Other(0) : new Target.Fixed("it", Vec.ZERO);
          default -> new Target.Fixed("it", near);
        };
    boolean ceiling = random.nextBoolean();
    Zone zone = zone(near, place.z());
    var here = new Target.Fixed("here", place.horizontal());
    List<BiFunction<Double, Window, Constraint>> kinds =
        List.of(
            (limit, window) ->
                new Constraint.PositionPin(m, state, place.horizontal(), place.z(), LINE),
            (limit, window) ->
                new Constraint.PositionHold(m, here, place.z(), new Window(state, state), LINE),
            (limit, window) ->
                new Constraint.VelocityPin(
                    m,
                    state,
                    path.velocity()[state].horizontal(),
                    path.velocity()[state].z(),
                    LINE),
            (limit, window) -> new Constraint.MaxSpeed(m, limit, window, LINE),
            (limit, window) -> new Constraint.MaxAcceleration(m, limit, window, LINE),
            (limit, window) -> new Constraint.AltitudeLimit(m, ceiling, limit, window, LINE),
            (limit, window) -> new Constraint.ClimbLimit(m, ceiling, limit, window, LINE),
            (limit, window) -> new Constraint.MaxDistance(m, target, limit, window, LINE),
            (limit, window) -> new Constraint.MinDistance(m, target, limit, window, LINE),
            (limit, window) -> new Constraint.Inside(m, zone, window, LINE),
            (limit, window) -> new Constraint.Outside(m, zone, window, LINE));
    for (var kind : kinds) {
      Window window = window();
      if (random.nextBoolean()) {
        tight(limit -> kind.apply(limit, window));
      }
    }
  }

  private Zone zone(Vec centre, double height) {
    IntFunction<List<Vec>> square =
        size ->
            IntStream.range(0, 4)
                .mapToObj(i -> centre.plus(Vec.polar(size, i * Math.PI / 2)))
                .toList();
    Zone base =
        random.nextBoolean()
            ? new Zone.Polygon("it", square.apply(80))
            : new Zone.Region(
                "it",
                List.of(
                    new Zone.Region.Patch(
                        square.apply(3000),
                        List.of(square.apply(random.nextBoolean() ? 5 : 900)))));
    return random.nextBoolean()
        ? base
        : new Zone.Prism("it", base, height + 5 * random.nextGaussian());
  }

  private void floor(int station) {
    Window window = window();
    if (free.horizon().isFree()) {
      tight(limit -> new Constraint.DataFloor(station, limit, LINE));
    }
    tight(
        limit ->
            new Constraint.RateFloor(
                station, limit, window, Constraint.RateFloor.Stated.BPS_PER_HZ, LINE));
  }

  private Window window() {
    int first = random.nextInt(free.slots());
    return random.nextBoolean()
        ? free.whole()
        : new Window(first, first + 1 + random.nextInt(free.slots() - first));
  }

  /**
   * Adds a rule with its limit at what the flight needs. One without a limit must hold as it is.
   */
  private void tight(Function<Double, Constraint> rule) {
    Margin margin =
        Verifier.check(free.with(List.of(rule.apply(0.0))), flight.decisions).margins().get(0);
    if (margin.relation().equals("<=") || margin.relation().equals(">=")) {
      rules.add(rule.apply(margin.worst()));
    } else if (margin.slack() >= -1e-9) {
      rules.add(rule.apply(0.0));
    }
  }
}
