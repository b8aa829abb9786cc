package org.uavc.internal.proof;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Window;
import org.uavc.internal.physics.Quantities;

/** Floors on rate and data that the links cannot carry, singly or together. */
record FloorProofs(Mission mission, List<Constraint.RateFloor> floors, Capacity capacity) {
  static Optional<Proof> find(Mission mission) {
    List<Constraint.RateFloor> floors = mission.all(Constraint.RateFloor.class);
    if (floors.isEmpty()) {
      return Optional.empty();
    }
    FloorProofs proofs = new FloorProofs(mission, floors, new Capacity(mission));
    List<Window> windows =
        Stream.concat(floors.stream().map(Constraint.RateFloor::window), Stream.of(mission.whole()))
            .distinct()
            .sorted(Comparator.comparingInt(Window::slots))
            .toList();
    return Proof.first(floors, proofs::singly).or(() -> Proof.first(windows, proofs::together));
  }

  /** Returns by station what the floors demand within a window, however well the rest goes. */
  double[] demands(Window window) {
    double[] demands = new double[mission.stations().size()];
    floors.forEach(
        it -> demands[it.station()] = Math.max(demands[it.station()], demand(it, window)));
    return demands;
  }

  private double demand(Constraint.RateFloor floor, Window window) {
    Window own = floor.window();
    int shared =
        Math.max(0, Math.min(own.last(), window.last()) - Math.max(own.first(), window.first()));
    return floor.limit() * own.slots()
        - (own.slots() - shared) * capacity.peak(floor.station()) * Proof.RATIO;
  }

  private Optional<Proof> singly(Constraint.RateFloor floor) {
    double most =
        capacity.alone(floor.station(), floor.window()) / Math.max(1, floor.window().slots());
    if (floor.limit() <= most * Proof.RATIO) {
      return Optional.empty();
    }
    return Proof.of(
        mission.stations().get(floor.station()).name()
            + " needs "
            + (floor.stated() == Constraint.RateFloor.Stated.BITS ? "data of " : "a rate of ")
            + Quantities.asStated(mission, floor, floor.limit())
            + " "
            + Quantities.when(mission, floor.window())
            + ", but gets at most "
            + Quantities.asStated(mission, floor, most)
            + " even if it is served alone, at full power and from as near as a UAV can come",
        floor);
  }

  private Optional<Proof> together(Window window) {
    double[] demands = demands(window);
    double needed = Arrays.stream(demands).sum();
    String shortfall;
    if (needed > capacity.together(window) * Proof.RATIO) {
      shortfall =
          "rates that add up to "
              + Quantities.of(needed / window.slots(), "bps/Hz")
              + ", but all links together carry at most "
              + Quantities.of(capacity.together(window) / window.slots(), "bps/Hz");
    } else if (capacity.linksFor(demands) > capacity.links(window)) {
      shortfall =
          (long) capacity.linksFor(demands)
              + " whole slots of service, but the UAVs can give only "
              + capacity.links(window);
    } else {
      return Optional.empty();
    }
    List<Constraint.RateFloor> principals =
        floors.stream()
            .filter(it -> demands[it.station()] > 0 && demand(it, window) == demands[it.station()])
            .toList();
    long stations = Arrays.stream(demands).filter(it -> it > 0).count();
    return Optional.of(
        new Proof(
            principals,
            Quantities.when(mission, window)
                + " the floors of "
                + stations
                + (stations == 1 ? " station" : " stations")
                + " need "
                + shortfall));
  }
}
