package org.uavc.internal.lowering;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Window;
import org.uavc.internal.radio.LinkPattern;
import org.uavc.internal.radio.RadioModel;
import org.uavc.internal.radio.Schedule;
import org.uavc.ir.Affine;

/**
 * Concave lower bounds on the rates of a schedule's links, jointly in position and power.
 *
 * <p>With x = d²/p and y the noise and interference over β₀, the SINR is γ = 1/(xy), and ln(1 + γ)
 * is convex in (x, y). So ln(1 + γ) ≥ ln(1 + γ̄) + γ̄/(1 + γ̄)·(2 − x/x̄ − y/ȳ), where a bar marks
 * the iterate. x is a quadratic over a linear term; {@link Interference} bounds the terms of y.
 */
final class LinkBounds {
  /** The part of its limit that a live link keeps. Switching it off is the schedule's job. */
  private static final double LEAST_POWER = 1e-4;

  private record Term(int slot, double factor, Affine value) {}

  private final ConvexStep step;
  private final RadioModel radio;
  private final List<List<Term>> terms = new ArrayList<>();
  private final BitSet[] counted;
  // Each power over its value at the iterate, by slot, share and link.
  private final Affine[][][] powers;

  LinkBounds(ConvexStep step) {
    this.step = step;
    radio = step.at().model().radio();
    Mission mission = step.at().mission();
    counted = new BitSet[mission.stations().size()];
    for (int k = 0; k < counted.length; k++) {
      terms.add(new ArrayList<>());
      counted[k] = new BitSet();
      counted[k].set(0, mission.goal().minimizes() ? 0 : mission.slots());
    }
    for (Constraint.RateFloor floor : mission.all(Constraint.RateFloor.class)) {
      counted[floor.station()].set(floor.window().first(), floor.window().last());
    }
    powers = new Affine[mission.slots()][][];
    writePowers();
    step.builder()
        .block("each link's path loss and interference", ConvexStep.origin(mission.goalSpan()));
    for (int n = 0; n < mission.slots(); n++) {
      List<Schedule.Share> shares = step.at().schedule().in(n);
      Interference interference = new Interference(step, n, shares);
      for (int s = 0; s < shares.size(); s++) {
        for (int link = 0; link < powers[n][s].length; link++) {
          if (counted[shares.get(s).pattern().station()[link]].get(n)) {
            writeLink(n, shares.get(s), powers[n][s], link, interference);
          }
        }
      }
    }
  }

  /** Returns a lower bound on a station's average rate over a window, in bps/Hz. */
  Affine rate(int station, Window window) {
    Affine.Sum sum = new Affine.Sum();
    for (Term term : terms.get(station)) {
      if (window.hasSlot(term.slot())) {
        sum.add(term.factor() / window.slots(), term.value());
      }
    }
    return sum.total();
  }

  /** Returns the schedule with a solution's powers. */
  Schedule read(double[] x) {
    List<List<Schedule.Share>> slots = new ArrayList<>();
    for (int n = 0; n < powers.length; n++) {
      List<Schedule.Share> shares = new ArrayList<>();
      for (Schedule.Share share : step.at().schedule().in(n)) {
        LinkPattern pattern = share.pattern();
        double[] watts = new double[pattern.links()];
        for (int link = 0; link < watts.length; link++) {
          double cap = radio.cap(pattern.uav()[link], n);
          double wanted = pattern.power()[link] * powers[n][shares.size()][link].at(x);
          watts[link] = Math.max(LEAST_POWER * cap, Math.min(cap, wanted));
        }
        shares.add(new Schedule.Share(pattern.withPower(watts), share.part()));
      }
      slots.add(shares);
    }
    return new Schedule(slots);
  }

  private void writePowers() {
    Mission mission = step.at().mission();
    String origin =
        mission.all(Constraint.MaxPower.class).stream()
            .map(limit -> ConvexStep.origin(limit.span()))
            .distinct()
            .collect(Collectors.joining("; "));
    step.builder().block("each link's power", origin);
    for (int n = 0; n < powers.length; n++) {
      List<Schedule.Share> shares = step.at().schedule().in(n);
      powers[n] = new Affine[shares.size()][];
      for (int s = 0; s < shares.size(); s++) {
        powers[n][s] = new Affine[shares.get(s).pattern().links()];
        for (int link = 0; link < powers[n][s].length; link++) {
          powers[n][s][link] = power(n, shares.get(s).pattern(), link);
        }
      }
    }
  }

  private Affine power(int slot, LinkPattern pattern, int link) {
    if (pattern.links() == 1) {
      // It disturbs nobody, and the schedule gives it full power.
      return Affine.ONE;
    }
    double used = pattern.power()[link] / radio.cap(pattern.uav()[link], slot);
    Affine power = step.variable("power", 1);
    step.builder().nonNegative(Affine.ONE.plus(-used, power));
    if (used < 100 * LEAST_POWER || !counted[pattern.station()[link]].get(slot)) {
      step.builder().nonNegative(power.plus(-LEAST_POWER / used));
    }
    return power;
  }

  private void writeLink(
      int slot, Schedule.Share share, Affine[] power, int link, Interference interference) {
    Mission mission = step.at().mission();
    LinkPattern pattern = share.pattern();
    int uav = pattern.uav()[link];
    int station = pattern.station()[link];
    Point position = interference.position(uav);
    Point ground = position.minus(mission.stations().get(station).position());
    double range = Math.sqrt(radio.squaredRange(uav, position.now(), station));
    Affine loss = step.variable("link", 1);
    Affine height = Affine.constant(mission.uavs().get(uav).altitude() / range);
    step.builder().rotated(loss, power[link], height, ground.x(1 / range), ground.y(1 / range));

    double[] heard = new double[pattern.links()];
    double rest = 1;
    for (int j = 0; j < heard.length; j++) {
      int sender = pattern.uav()[j];
      heard[j] =
          pattern.power()[j] * radio.gain(sender, interference.position(sender).now(), station);
      rest += j == link ? 0 : heard[j];
    }
    double sinr = heard[link] / rest;
    double slope = share.part() * sinr / (1 + sinr) / Math.log(2);
    List<Term> sum = terms.get(station);
    sum.add(
        new Term(
            slot, share.part() * RadioModel.capacity(sinr) + slope * (2 - 1 / rest), Affine.ONE));
    sum.add(new Term(slot, -slope, loss));
    for (int j = 0; j < heard.length; j++) {
      if (j != link) {
        sum.add(
            new Term(
                slot,
                -slope * heard[j] / rest,
                interference.bound(pattern.uav()[j], power[j], station)));
      }
    }
  }
}
