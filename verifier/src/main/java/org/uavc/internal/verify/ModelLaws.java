package org.uavc.internal.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.internal.formula.NodeRef;
import org.uavc.internal.mission.Horizon;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Trajectory;
import org.uavc.internal.mission.Transmission;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.physics.Extreme;
import org.uavc.internal.physics.Quantities;
import org.uavc.internal.physics.Tolerance;

/** The rules of the model that no mission has to state. Each is reported at its first breach. */
final class ModelLaws {
  private final Replay replay;
  private final Mission mission;
  private final List<Diagnostic> faults = new ArrayList<>();

  private ModelLaws(Replay replay) {
    this.replay = replay;
    this.mission = replay.mission();
  }

  static List<Diagnostic> faults(Replay replay) {
    ModelLaws laws = new ModelLaws(replay);
    laws.duration();
    for (int m = 0; m < replay.mission().uavs().size(); m++) {
      laws.motion(m);
      laws.altitude(m);
      laws.transmissions(m);
    }
    laws.faults.addAll(replay.links().faults());
    laws.faults.addAll(new ValueLaws(replay).faults());
    return laws.faults;
  }

  private void duration() {
    Horizon horizon = mission.horizon();
    double allowed = Math.max(horizon.shortest(), Math.min(horizon.longest(), replay.duration()));
    if (Math.abs(replay.duration() - allowed) > Tolerance.ROUNDING * allowed) {
      String side = replay.duration() > allowed ? "at most " : "at least ";
      faults.add(
          Diagnostic.error(
              "broken-duration",
              horizon.span(),
              "the plan lasts "
                  + Quantities.precisely(replay.duration(), "s")
                  + ", but must last "
                  + side
                  + Quantities.precisely(allowed, "s")));
    }
  }

  private void motion(int uav) {
    Trajectory path = replay.path(uav);
    double slot = replay.decisions().slot();
    equation(
        uav,
        n -> replay.arc(uav, n).seenFrom(path.position()[n + 1]).at(slot),
        Tolerance.POSITION,
        "m",
        " from the position to which its velocity and acceleration lead");
    equation(
        uav,
        n -> replay.arc(uav, n).velocityAt(slot).minus(path.velocity()[n + 1]),
        Tolerance.VELOCITY,
        "m/s",
        " off the velocity to which its acceleration leads");
  }

  /** Checks an equation of motion in each slot, and then over each run of slots. */
  private void equation(
      int uav, IntFunction<Vec3> residual, double tolerance, String unit, String from) {
    Vec3[] residuals = IntStream.range(0, mission.slots()).mapToObj(residual).toArray(Vec3[]::new);
    int[] broken = slotsWhere(n -> residuals[n].norm() > tolerance);
    forbid(
        uav,
        "broken-motion",
        broken,
        n -> "ends " + Quantities.of(residuals[n].norm(), unit) + from);
    Drift drift = Drift.of(residuals);
    if (broken.length == 0 && drift.amount() > tolerance && replay.checks() == Checks.CURRENT) {
      Uav culprit = mission.uavs().get(uav);
      faults.add(
          Diagnostic.error(
              "broken-motion",
              culprit.span(),
              culprit.name()
                  + " drifts "
                  + Quantities.of(drift.amount(), unit)
                  + from
                  + ", between "
                  + Quantities.precisely(replay.time(drift.run().first()), "s")
                  + " and "
                  + Quantities.precisely(replay.time(drift.run().last()), "s")));
    }
  }

  private void altitude(int index) {
    Uav uav = mission.uavs().get(index);
    Extremes extremes = new Extremes(replay);
    for (boolean ceiling : new boolean[] {true, false}) {
      double limit = ceiling ? uav.highest() : uav.lowest();
      double sign = ceiling ? 1 : -1;
      Extreme height = extremes.altitude(index, mission.whole(), ceiling);
      if (sign * (height.value() - limit) > Tolerance.POSITION) {
        String side = uav.isLevel() ? "not " : ceiling ? "above " : "below ";
        offAltitude(uav, "altitude", height, "m", side + Quantities.precisely(limit, "m"));
        return;
      }
      Extreme climb = extremes.climb(index, mission.whole(), ceiling);
      if (uav.isLevel() && sign * climb.value() > Tolerance.VELOCITY) {
        offAltitude(uav, "vertical velocity", climb, "m/s", "not 0 m/s");
        return;
      }
    }
  }

  private void offAltitude(Uav uav, String what, Extreme worst, String unit, String allowed) {
    faults.add(
        Diagnostic.error(
            "broken-altitude",
            uav.span(),
            "the "
                + what
                + " of "
                + uav.name()
                + " is "
                + Quantities.precisely(worst.value(), unit)
                + " at "
                + Quantities.of(worst.time(), "s")
                + ", "
                + allowed));
  }

  private void transmissions(int uav) {
    List<Transmission> sent =
        replay.links().of(NodeRef.uav(uav), mission.whole()).stream()
            .map(link -> link.sent)
            .toList();
    forbid(
        uav,
        "negative-power",
        sent,
        it -> it.power() < 0,
        it -> "has a negative power, " + Quantities.of(it.power(), "W") + ",");
    Function<Transmission, String> link =
        it ->
            "has a link that begins at "
                + Quantities.precisely(it.begin(), "")
                + " with a share of "
                + Quantities.precisely(it.share(), "");
    double slack = Tolerance.ROUNDING;
    if (mission.access().sharedSlots()) {
      forbid(
          uav,
          "broken-share",
          sent,
          it -> it.begin() < -slack || it.share() < -slack || it.begin() + it.share() > 1 + slack,
          link.andThen(text -> text + ", which does not fit"));
    } else {
      forbid(
          uav,
          "broken-share",
          sent,
          it -> Math.abs(it.begin()) > slack || Math.abs(it.share() - 1) > slack,
          link.andThen(text -> text + ", though the schedule has whole slots,"));
    }
  }

  private int[] slotsWhere(IntPredicate broken) {
    return IntStream.range(0, mission.slots()).filter(broken).toArray();
  }

  private void forbid(
      int uav,
      String code,
      List<Transmission> sent,
      Predicate<Transmission> broken,
      Function<Transmission, String> what) {
    List<Transmission> culprits = sent.stream().filter(broken).toList();
    int[] slots = culprits.stream().mapToInt(Transmission::slot).distinct().toArray();
    forbid(uav, code, slots, n -> what.apply(culprits.get(0)));
  }

  private void forbid(int uav, String code, int[] slots, IntFunction<String> what) {
    if (slots.length > 0) {
      faults.add(breach(replay, uav, code, slots, what.apply(slots[0])));
    }
  }

  /** Returns the fault of a UAV that does something in some slots, worded for the first of them. */
  static Diagnostic breach(Replay replay, int uav, String code, int[] slots, String what) {
    Uav culprit = replay.mission().uavs().get(uav);
    String others = slots.length > 1 ? " (the first of " + slots.length + " such slots)" : "";
    return Diagnostic.error(
        code, culprit.span(), culprit.name() + " " + what + " " + replay.inSlot(slots[0]) + others);
  }
}
