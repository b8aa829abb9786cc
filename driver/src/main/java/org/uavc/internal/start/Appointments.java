package org.uavc.internal.start;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Target;
import org.uavc.internal.mission.Track;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.mission.Window;

/** Where each UAV should be at certain states. They cut its flight into legs. */
public final class Appointments {
  /** The legs into which the escort of a moving node is cut. */
  private static final int ESCORT_LEGS = 6;

  private final Mission mission;
  private final Airspaces airspaces;
  private final List<FlightEnvelope> envelopes;
  private final SplittableRandom random;
  private final List<TreeMap<Integer, Vec>> places = new ArrayList<>();

  Appointments(
      Mission mission,
      Airspaces airspaces,
      List<FlightEnvelope> envelopes,
      SplittableRandom random) {
    this.mission = mission;
    this.airspaces = airspaces;
    this.envelopes = envelopes;
    this.random = random;
    for (int m = 0; m < envelopes.size(); m++) {
      places.add(new TreeMap<>());
      for (Constraint.PositionPin pin : mission.on(m, Constraint.PositionPin.class)) {
        places.get(m).put(pin.state(), pin.position());
      }
      close(m, false);
      approachPins(m);
      keepZoneDates(m);
      escort(m);
    }
    keepWindowFloors();
    for (int m = 0; m < envelopes.size(); m++) {
      close(m, true);
    }
  }

  List<Leg> legs(int uav, double speed) {
    TreeMap<Integer, Vec> own = places.get(uav);
    TreeSet<Integer> cuts = new TreeSet<>(own.keySet());
    cuts.add(mission.slots());
    List<Leg> legs = new ArrayList<>();
    int first = 0;
    for (int last : cuts.tailSet(0, false)) {
      Window window = new Window(first, last);
      legs.add(
          new Leg(
              uav,
              window,
              own.get(first),
              own.get(last),
              own.isEmpty() && envelopes.get(uav).closed(),
              speed,
              airspaces.during(uav, window)));
      first = last;
    }
    return legs;
  }

  /** Gives a closed loop the same place at both ends; if forced, one between its appointments. */
  private void close(int uav, boolean forced) {
    TreeMap<Integer, Vec> own = places.get(uav);
    if (!envelopes.get(uav).closed() || own.isEmpty()) {
      return;
    }
    Vec base = own.getOrDefault(0, own.get(mission.slots()));
    if (base == null && forced) {
      double late = mission.slots() - own.lastKey();
      Vec last = own.lastEntry().getValue();
      Vec between =
          last.plus(late / (late + own.firstKey()), own.firstEntry().getValue().minus(last));
      base = airspaces.during(uav, new Window(0, 0)).nearest(between);
    }
    if (base != null) {
      own.putIfAbsent(0, base);
      own.putIfAbsent(mission.slots(), base);
    }
  }

  /** Lines the flight up with a pinned velocity, shortly before and after its place. */
  private void approachPins(int uav) {
    TreeMap<Integer, Vec> own = places.get(uav);
    Map<Integer, Vec> pinned = Map.copyOf(own);
    for (Constraint.VelocityPin pin : mission.on(uav, Constraint.VelocityPin.class)) {
      Vec place = pinned.get(pin.state());
      int lead =
          (int) (0.5 * pin.velocity().norm() / envelopes.get(uav).acceleration() / mission.slot());
      for (int state : new int[] {pin.state() - lead, pin.state() + lead}) {
        if (place != null && state > 0 && state < mission.slots()) {
          offer(uav, state, place.plus((state - pin.state()) * mission.slot(), pin.velocity()));
        }
      }
    }
  }

  /** Puts the UAV in each zone when its window opens and closes. */
  private void keepZoneDates(int uav) {
    for (Airspaces.ZoneLimit rule : airspaces.rules(uav)) {
      if (rule.inside()) {
        keepDate(uav, rule.window(), Vec.mean(ZoneOutlines.corners(rule.zone())));
      }
    }
  }

  private void keepDate(int uav, Window window, Vec middle) {
    for (int state : new int[] {window.first(), window.last()}) {
      boolean open = window.slots() > 0 && (state == 0 || state == mission.slots());
      if (!open && !places.get(uav).containsKey(state)) {
        places
            .get(uav)
            .put(
                state,
                airspaces
                    .during(uav, new Window(state, state))
                    .nearest(likelyPlace(uav, state, middle)));
      }
    }
  }

  /** Keeps the UAV with each moving node that it must stay over or near. */
  private void escort(int uav) {
    mission
        .on(uav, Constraint.PositionHold.class)
        .forEach(it -> escort(uav, it.target(), it.window()));
    mission
        .on(uav, Constraint.MaxDistance.class)
        .forEach(it -> escort(uav, it.target(), it.window()));
  }

  private void escort(int uav, Target target, Window window) {
    Track track = track(target).filter(Track::moves).orElse(null);
    for (int i = 0; track != null && i <= ESCORT_LEGS; i++) {
      int state = window.first() + window.slots() * i / ESCORT_LEGS;
      places.get(uav).putIfAbsent(state, track.at(state * mission.slot()).horizontal());
    }
  }

  /** Returns where a target is over time. That of another UAV is not known beforehand. */
  public static Optional<Track> track(Target target) {
    return target.accept(
        new Target.Visitor<Optional<Track>>() {
          @Override
          public Optional<Track> point(Target.Fixed point) {
            return Optional.of(Track.still(Vec3.of(point.position(), 0)));
          }

          @Override
          public Optional<Track> moving(Target.Moving node) {
            return Optional.of(node.track());
          }

          @Override
          public Optional<Track> other(Target.Other other) {
            return Optional.empty();
          }
        });
  }

  /** Returns where the other appointments would have the UAV, drawn toward the zone's middle. */
  private Vec likelyPlace(int uav, int state, Vec middle) {
    Map.Entry<Integer, Vec> before = places.get(uav).floorEntry(state);
    Map.Entry<Integer, Vec> after = places.get(uav).ceilingEntry(state);
    Vec likely = before != null ? before.getValue() : after != null ? after.getValue() : middle;
    if (before != null && after != null) {
      double part = (double) (state - before.getKey()) / (after.getKey() - before.getKey());
      likely = likely.plus(part, after.getValue().minus(likely));
    }
    return canKeep(uav, state, middle)
        ? likely.plus(0.5 + 0.5 * random.nextDouble(), middle.minus(likely))
        : likely;
  }

  /** Sends some UAV that has the time to a station with a floor over a short window. */
  private void keepWindowFloors() {
    Map<List<Object>, Integer> covered = new HashMap<>();
    mission
        .all(Constraint.RateFloor.class)
        .forEach(
            it ->
                covered.merge(List.of(it.station(), it.span()), it.window().slots(), Integer::sum));
    for (Constraint.RateFloor floor : mission.all(Constraint.RateFloor.class)) {
      // A floor that recurs all through the mission says nothing about when to visit.
      if (2 * covered.getOrDefault(List.of(floor.station(), floor.span()), 0) > mission.slots()
          || random.nextInt(3) == 0) {
        continue;
      }
      int state = (floor.window().first() + floor.window().last()) / 2;
      int first = random.nextInt(places.size());
      for (int turn = 0; turn < places.size(); turn++) {
        int uav = (first + turn) % places.size();
        Vec place =
            airspaces
                .during(uav, new Window(state, state))
                .nearest(
                    mission
                        .stations()
                        .get(floor.station())
                        .track()
                        .at(state * mission.slot())
                        .horizontal());
        if (offer(uav, state, place)) {
          break;
        }
      }
    }
  }

  private boolean offer(int uav, int state, Vec place) {
    return canKeep(uav, state, place) && places.get(uav).putIfAbsent(state, place) == null;
  }

  private boolean canKeep(int uav, int state, Vec place) {
    double stride = 0.85 * envelopes.get(uav).top() * mission.slot();
    return places.get(uav).entrySet().stream()
        .allMatch(
            other -> other.getValue().distance(place) <= stride * Math.abs(other.getKey() - state));
  }
}
