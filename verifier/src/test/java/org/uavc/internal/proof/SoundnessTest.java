package org.uavc.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.uavc.diagnostic.Span;
import org.uavc.internal.formula.Formulas;
import org.uavc.internal.frontend.Shorthand;
import org.uavc.internal.mission.Access;
import org.uavc.internal.mission.Airframe;
import org.uavc.internal.mission.Channel;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.EnergyRule;
import org.uavc.internal.mission.Goal;
import org.uavc.internal.mission.Horizon;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Sortie;
import org.uavc.internal.mission.Station;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Window;
import org.uavc.internal.mission.Zone;
import org.uavc.internal.verify.Samples;
import org.uavc.internal.verify.Verdict;
import org.uavc.internal.verify.Verifier;
import org.uavc.plan.Margin;

/** Flies at random, then writes limits that the flight only just keeps. */
class SoundnessTest {
  private static final Span LINE = Span.wholeFile("random");
  private static final List<Airframe> AIRFRAMES =
      List.of(
          new Airframe.FixedWing(9.26e-4, 2250, 10),
          new Airframe.RotaryWing(79.86, 88.63, 120, 4.03, 0.6, 1.225, 0.05, 0.503));

  private final Random random = new Random(1);

  @Test
  void aMissionThatWasFlownIsNeverRefusedAndNeverBeatsItsBound() {
    for (int trial = 0; trial < 600; trial++) {
      Mission free = mission();
      boolean loops = random.nextBoolean();
      List<Sortie> sorties =
          IntStream.range(0, free.uavs().size()).mapToObj(m -> sortie(free, m, loops)).toList();
      Mission mission = tightened(free.with(rules(free, sorties, loops)), sorties);
      Verdict verdict = Verifier.check(mission, sorties);
      assertThat(verdict.faults()).isEmpty();
      Proofs.refuseImpossible(mission);
      double room =
          (Bounds.of(mission).orElseThrow() - verdict.objective())
              * (mission.goal().minimizes() ? -1 : 1);
      assertThat(room)
          .as("trial %d, %s", trial, mission.goal())
          .isGreaterThanOrEqualTo(-1e-8 * verdict.objective());
    }
  }

  private Mission mission() {
    double spread = 30 * Math.pow(100, random.nextDouble());
    List<Uav> uavs =
        IntStream.range(0, 1 + random.nextInt(3))
            .mapToObj(
                m ->
                    new Uav(
                        "u" + m,
                        AIRFRAMES.get(random.nextInt(2)),
                        50 + 50 * random.nextInt(2),
                        500,
                        0.1,
                        LINE))
            .toList();
    List<Station> stations =
        IntStream.range(0, 1 + random.nextInt(4))
            .mapToObj(k -> new Station("g" + k, scatter(spread), 1 + random.nextInt(2), LINE))
            .toList();
    Horizon horizon = Horizon.fixed(4 + random.nextInt(30), 0.5 * (1 + random.nextInt(4)), LINE);
    Channel channel = new Channel(1e-6, 1e-14, 1e6);
    Goal goal = Goal.values()[random.nextInt(Goal.MAX_EFFICIENCY.ordinal() + 1)];
    return new Mission(
        "random",
        horizon,
        Vec.ZERO,
        channel,
        Access.DEFAULT,
        uavs,
        stations,
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        Shorthand.objective(goal, new Formulas(), horizon, channel, uavs, stations, LINE),
        List.of(),
        List.of(),
        EnergyRule.INTEGRAL,
        null,
        new Mission.Source("random", "", "", Map.of(), Map.of(), Map.of(), List.of()));
  }

  private Vec scatter(double spread) {
    return new Vec(random.nextGaussian(), random.nextGaussian()).times(spread);
  }

  /** Even circles and straight lines are the flights that come nearest to the bounds. */
  private Sortie sortie(Mission mission, int uav, boolean loops) {
    int stations = mission.stations().size();
    double speed = 0.5 + 35 * random.nextDouble();
    double turn = 2 * Math.PI / mission.slots();
    double wobble = random.nextInt(3);
    IntFunction<Vec> steering =
        n ->
            loops
                ? Vec.polar(speed, turn * (n + 1))
                    .minus(Vec.polar(speed, turn * n))
                    .times(1 / mission.slot())
                : scatter(wobble);
    int shift = mission.slots() % 2;
    return Samples.fly(
        mission,
        mission.stations().get(uav % stations).position(),
        new Vec(speed, 0),
        steering,
        n -> uav < stations ? (uav + shift * n) % stations : Sortie.IDLE);
  }

  private Window window(Mission mission) {
    int first = random.nextInt(mission.slots());
    return random.nextBoolean()
        ? mission.whole()
        : new Window(first, first + 1 + random.nextInt(mission.slots() - first));
  }

  /** Returns rules whose limits are yet to be set; each has a line of its own. */
  private List<Constraint> rules(Mission mission, List<Sortie> sorties, boolean loops) {
    List<Constraint> rules = new ArrayList<>();
    for (int m = 0; m < sorties.size(); m++) {
      Sortie sortie = sorties.get(m);
      rules.add(new Constraint.MaxSpeed(m, 0, mission.whole(), LINE));
      rules.add(new Constraint.MinSpeed(m, 0, mission.whole(), LINE));
      rules.add(new Constraint.MaxPower(m, 0, mission.whole(), LINE));
      rules.add(new Constraint.MaxEnergy(m, 0, LINE));
      for (int round = 0; round < 2; round++) {
        int state = random.nextInt(mission.slots() + 1);
        Vec near = sortie.position()[state].plus(scatter(30));
        Constraint.Target target =
            m > 0 && random.nextBoolean()
                ? new Constraint.Target.Other(0)
                : new Constraint.Target.Point("it", near);
        Zone square =
            new Zone.Polygon(
                "it",
                IntStream.range(0, 4)
                    .mapToObj(i -> near.plus(Vec.polar(80, i * Math.PI / 2)))
                    .toList());
        Stream.of(
                new Constraint.PositionPin(m, state, sortie.position()[state], LINE),
                new Constraint.VelocityPin(m, state, sortie.velocity()[state], LINE),
                new Constraint.MaxSpeed(m, 0, window(mission), LINE),
                new Constraint.MaxAcceleration(m, 0, window(mission), LINE),
                new Constraint.MaxDistance(m, target, 0, window(mission), LINE),
                new Constraint.MinDistance(m, target, 0, window(mission), LINE),
                new Constraint.Inside(m, square, window(mission), LINE),
                new Constraint.Outside(m, square, window(mission), LINE))
            .filter(it -> random.nextBoolean())
            .forEach(rules::add);
      }
      if (loops) {
        rules.add(new Constraint.ClosedLoop(m, LINE));
      }
      if (m > 0) {
        rules.add(new Constraint.Separation(0, m, 0, window(mission), LINE));
      }
    }
    for (int k = 0; k < mission.stations().size(); k++) {
      rules.add(
          new Constraint.RateFloor(
              k, 0, window(mission), Constraint.RateFloor.Stated.BPS_PER_HZ, LINE));
    }
    return rules;
  }

  /** Sets each limit to what the flight needs, and drops the zones that it does not keep. */
  private static Mission tightened(Mission mission, List<Sortie> sorties) {
    List<Constraint> tight = new ArrayList<>();
    for (Constraint rule : mission.constraints()) {
      Margin margin = Verifier.check(mission.with(List.of(rule)), sorties).margins().get(0);
      if (margin.relation().equals("<=") || margin.relation().equals(">=")) {
        tight.add(limited(rule, margin.worst()));
      } else if (margin.holds()) {
        tight.add(rule);
      }
    }
    return mission.with(tight);
  }

  private static Constraint limited(Constraint rule, double limit) {
    if (rule instanceof Constraint.MaxSpeed it) {
      return new Constraint.MaxSpeed(it.uav(), limit, it.window(), LINE);
    } else if (rule instanceof Constraint.MinSpeed it) {
      return new Constraint.MinSpeed(it.uav(), limit, it.window(), LINE);
    } else if (rule instanceof Constraint.MaxAcceleration it) {
      return new Constraint.MaxAcceleration(it.uav(), limit, it.window(), LINE);
    } else if (rule instanceof Constraint.MaxPower it) {
      return new Constraint.MaxPower(it.sender(), limit, it.window(), LINE);
    } else if (rule instanceof Constraint.MaxEnergy it) {
      return new Constraint.MaxEnergy(it.uav(), limit, LINE);
    } else if (rule instanceof Constraint.MaxDistance it) {
      return new Constraint.MaxDistance(it.uav(), it.target(), limit, it.window(), LINE);
    } else if (rule instanceof Constraint.MinDistance it) {
      return new Constraint.MinDistance(it.uav(), it.target(), limit, it.window(), LINE);
    } else if (rule instanceof Constraint.Separation it) {
      return new Constraint.Separation(it.uav(), it.other(), limit, it.window(), LINE);
    }
    var floor = (Constraint.RateFloor) rule;
    return new Constraint.RateFloor(floor.station(), limit, floor.window(), floor.stated(), LINE);
  }
}
