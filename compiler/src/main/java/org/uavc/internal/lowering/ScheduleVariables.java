package org.uavc.internal.lowering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.demand.Demands;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.radio.LinkPattern;
import org.uavc.internal.radio.RadioModel;
import org.uavc.internal.radio.Schedule;
import org.uavc.ir.Affine;

/**
 * The schedule in a convex step: the powers of its links and the parts of its divided slots, each
 * over its value at the iterate. Which links are on the air stays the schedule's choice.
 *
 * <p>The parts let a step move time from one station to another while it moves the paths. Blocks
 * that only alternate cannot do that, and stall wherever stations compete for time.
 */
final class ScheduleVariables {
  /** The part of its limit that a live link keeps. Switching it off is the schedule's job. */
  private static final double LEAST_POWER = 1e-4;

  /** Where energy counts, a link may rightly be far below its limit. It keeps this of its power. */
  private static final double LEAST_KEPT = 0.05;

  /** A power this many times above its least will not get there in one step, and needs no row. */
  private static final double OUT_OF_REACH = 100;

  /** A part that shrinks to this much of itself is 0, but for the solver's residual. */
  private static final double VANISHED = 1e-5;

  private final ConvexStep step;
  private final RadioModel radio;
  private final Schedule schedule;
  private final boolean thrifty;
  // By slot and share, and then by link. Null for what is held at the iterate.
  private final @Nullable Affine[][] parts;
  private final @Nullable Affine[][][] powers;

  ScheduleVariables(ConvexStep step) {
    this.step = step;
    radio = step.at().model().radio();
    schedule = step.at().schedule();
    Mission mission = step.at().mission();
    thrifty = Demands.at(step.at()).isThrifty();
    parts = new Affine[mission.slots()][];
    powers = new Affine[mission.slots()][][];
    String origin =
        Stream.concat(
                mission.all(Constraint.MaxPower.class).stream(),
                mission.all(Constraint.MinPower.class).stream())
            .map(Constraint::span)
            .distinct()
            .map(ConvexStep::origin)
            .collect(Collectors.joining("; "));
    step.builder().block("each link's power", origin);
    for (int n = 0; n < powers.length; n++) {
      List<Schedule.Share> shares = schedule.in(n);
      powers[n] = new Affine[shares.size()][];
      for (int s = 0; s < shares.size(); s++) {
        powers[n][s] = new Affine[shares.get(s).pattern().links()];
        for (int link = 0; link < powers[n][s].length; link++) {
          powers[n][s][link] = writePower(n, shares.get(s).pattern(), link);
        }
      }
    }
    step.builder()
        .block("each slot is shared among its patterns", ConvexStep.origin(mission.goalSpan()));

    for (int n = 0; n < parts.length; n++) {
      parts[n] = new Affine[schedule.in(n).size()];
      if (schedule.in(n).stream().anyMatch(share -> share.part() < 1)) {
        writeParts(n);
      }
    }
  }

  /** Returns a share's part of its slot, or null if it is held. */
  @Nullable Affine part(int slot, int share) {
    return parts[slot][share];
  }

  /** Returns a link's power, or null if it is held. */
  @Nullable Affine power(int slot, int share, int link) {
    return powers[slot][share][link];
  }

  private @Nullable Affine writePower(int slot, LinkPattern pattern, int link) {
    double now = pattern.power()[link];
    double cap = radio.cap(radio.sender(pattern, link), slot);
    double least = leastPower(slot, pattern, link);
    // A link that disturbs nobody and spends nothing that counts has full power already.
    boolean harmless = !thrifty && (pattern.links() == 1 || !radio.interferes()) && now == cap;
    if (harmless || least >= cap) {
      return null;
    }
    Affine power = step.variable("power", 1);
    step.builder().nonNegative(Affine.ONE.plus(-now / cap, power));
    boolean counted = radio.deliveries().rates(pattern.station()[link], slot).length > 0;
    if (now < OUT_OF_REACH * least || !counted) {
      step.builder().nonNegative(power.plus(-least / now));
    }
    return power;
  }

  private double leastPower(int slot, LinkPattern pattern, int link) {
    int sender = radio.sender(pattern, link);
    double now = pattern.power()[link];
    return Math.max(
        radio.floor(sender, slot),
        thrifty ? LEAST_KEPT * now : Math.min(now, LEAST_POWER * radio.cap(sender, slot)));
  }

  private void writeParts(int slot) {
    Affine free = Affine.ONE;
    for (int s = 0; s < parts[slot].length; s++) {
      Affine part = step.variable("share", 1);
      step.builder().nonNegative(part);
      free = free.plus(-schedule.in(slot).get(s).part(), part);
      parts[slot][s] = part;
    }
    step.builder().nonNegative(free);
  }

  /** Returns the schedule at a point of the program, with what the solver overshot taken back. */
  Schedule read(double[] x) {
    List<List<Schedule.Share>> slots = new ArrayList<>();
    for (int n = 0; n < powers.length; n++) {
      List<Schedule.Share> before = schedule.in(n);
      double[] wanted = new double[before.size()];
      for (int s = 0; s < wanted.length; s++) {
        wanted[s] = before.get(s).part() * ratio(parts[n][s], x);
      }
      double total = Math.max(1, Arrays.stream(wanted).filter(part -> part > 0).sum());
      List<Schedule.Share> shares = new ArrayList<>();
      for (int s = 0; s < wanted.length; s++) {
        LinkPattern pattern = before.get(s).pattern();
        double[] watts = new double[pattern.links()];
        for (int link = 0; link < watts.length; link++) {
          double power = pattern.power()[link] * ratio(powers[n][s][link], x);
          watts[link] =
              radio.allowed(
                  radio.sender(pattern, link), n, Math.max(leastPower(n, pattern, link), power));
        }
        if (wanted[s] > VANISHED * before.get(s).part()) {
          shares.add(new Schedule.Share(pattern.withPower(watts), wanted[s] / total));
        }
      }
      slots.add(shares);
    }
    return new Schedule(slots);
  }

  private static double ratio(@Nullable Affine variable, double[] x) {
    return variable == null ? 1 : variable.at(x);
  }
}
