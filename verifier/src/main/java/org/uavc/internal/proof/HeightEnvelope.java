package org.uavc.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.uavc.internal.mission.Horizon;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Window;
import org.uavc.internal.physics.Quantities;

/** The altitudes that one UAV can have at each state, given its limits on climbing. */
final class HeightEnvelope {
  private final Uav uav;
  private final Horizon horizon;
  private final Premises.OfUav known;
  private final double[] lowest;
  private final double[] highest;

  /** By slot: the most that it can rise, and the most that it can fall. */
  private final double[] rise;

  private final double[] fall;

  HeightEnvelope(Mission mission, Uav uav, Premises.OfUav known) {
    this.uav = uav;
    this.known = known;
    int slots = mission.slots();
    rise = ReachEnvelope.filled(slots, uav.highest() - uav.lowest());
    fall = rise.clone();
    horizon = mission.horizon();
    for (Premises.VerticalRange climb : known.climbs) {
      ReachEnvelope.lower(rise, climb.window(), Math.max(0, climb.most()) * horizon.longestSlot());
      ReachEnvelope.lower(
          fall, climb.window(), Math.max(0, -climb.least()) * horizon.longestSlot());
    }
    lowest = ReachEnvelope.filled(slots + 1, uav.lowest());
    highest = ReachEnvelope.filled(slots + 1, uav.highest());
    for (Premises.VerticalRange range : known.heights) {
      for (int n = range.window().first(); n <= range.window().last(); n++) {
        lowest[n] = Math.max(lowest[n], range.least());
        highest[n] = Math.min(highest[n], range.most());
      }
    }
    for (int n = 0; n < slots; n++) {
      lowest[n + 1] = Math.max(lowest[n + 1], lowest[n] - fall[n]);
      highest[n + 1] = Math.min(highest[n + 1], highest[n] + rise[n]);
    }
    for (int n = slots - 1; n >= 0; n--) {
      lowest[n] = Math.max(lowest[n], lowest[n + 1] - rise[n]);
      highest[n] = Math.min(highest[n], highest[n + 1] + fall[n]);
    }
  }

  /** Returns the least vertical distance at a state from a band of heights. */
  double gap(int state, double bottom, double top) {
    return Math.max(0, Math.max(lowest[state] - top, bottom - highest[state]));
  }

  /** Returns an altitude that it cannot pass at one of a window's states at least. */
  double ceiling(Window window) {
    return Arrays.stream(highest, window.first(), window.last() + 1).min().orElseThrow();
  }

  /** Returns the least that it must climb in all. */
  double leastClimb() {
    double climb = 0;
    double height = highest[0];
    for (int n = 1; n < lowest.length; n++) {
      climb += Math.max(0, lowest[n] - height);
      height = Math.min(highest[n], Math.max(lowest[n], height));
    }
    return climb;
  }

  /** Returns the runs of a window's states at which it must be under a height. */
  List<Window> under(double top, Window window) {
    List<Window> runs = new ArrayList<>();
    int first = window.first();
    for (int n = first; n <= window.last() + 1; n++) {
      if (n > window.last() || highest[n] >= top - Proof.METRES) {
        if (n > first) {
          runs.add(new Window(first, n - 1));
        }
        first = n + 1;
      }
    }
    return runs;
  }

  /** Finds altitudes and climbs that contradict each other, or come too soon after another. */
  Optional<Proof> conflict() {
    return Proof.first(known.heights, known.heights, this::conflict)
        .or(() -> Proof.first(known.climbs, known.climbs, this::opposed))
        .or(() -> Proof.first(known.climbs, this::tooLong));
  }

  private Optional<Proof> opposed(Premises.VerticalRange slow, Premises.VerticalRange fast) {
    boolean together =
        slow.window().first() <= fast.window().last()
            && fast.window().first() <= slow.window().last();
    return together && fast.least() - slow.most() > Proof.METRES_PER_SECOND
        ? Proof.of(
            uav.name() + " must be both " + fast.phrase() + " and " + slow.phrase(),
            fast.line(),
            slow.line())
        : Optional.empty();
  }

  private Optional<Proof> tooLong(Premises.VerticalRange climb) {
    double rate = Math.max(climb.least(), -climb.most()) - Proof.METRES_PER_SECOND;
    double room = uav.highest() - uav.lowest();
    return Math.max(0, rate) * climb.window().slots() * horizon.shortestSlot() > room + Proof.METRES
        ? Proof.of(
            uav.name()
                + " must be "
                + climb.phrase()
                + ", but its altitudes span only "
                + Quantities.of(room, "m"),
            climb.line(),
            uav.span())
        : Optional.empty();
  }

  private Optional<Proof> conflict(Premises.VerticalRange low, Premises.VerticalRange high) {
    double gap = high.least() - low.most();
    if (gap <= Proof.METRES) {
      return Optional.empty();
    }
    double possible =
        sum(rise, low.window().last(), high.window().first())
            + sum(fall, high.window().last(), low.window().first());
    if (gap <= possible + Proof.METRES) {
      return Optional.empty();
    }
    return Proof.of(
        uav.name()
            + " must be "
            + low.phrase()
            + " and "
            + high.phrase()
            + ", but these are "
            + Quantities.of(gap, "m")
            + " apart"
            + (possible > 0
                ? " and its height can change by at most "
                    + Quantities.of(possible, "m")
                    + " in between"
                : ""),
        high.line(),
        low.line());
  }

  private static double sum(double[] bySlot, int from, int to) {
    return from < to ? Arrays.stream(bySlot, from, to).sum() : 0;
  }
}
