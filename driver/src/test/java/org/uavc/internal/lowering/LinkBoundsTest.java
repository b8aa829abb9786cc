package org.uavc.internal.lowering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.uavc.backend.Request;
import org.uavc.backend.Solution;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.joint.Scenes;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.motion.Spline;
import org.uavc.internal.radio.LinkPattern;
import org.uavc.internal.radio.RadioScenes;
import org.uavc.internal.radio.Schedule;
import org.uavc.internal.verify.Verifier;
import org.uavc.ir.Affine;
import org.uavc.ir.ConicProgram;
import org.uavc.ir.ProgramBuilder;

/**
 * The models of rates and radio energies, on random missions that mix the direction, the bands,
 * planned altitudes, moving stations and divided slots.
 */
class LinkBoundsTest {
  private static final int NODES = 5;
  private static final int SLOTS = 3;
  private static final String FIXED = "duration = 6 s";

  private static final List<String> POWER_LAWS =
      List.of(RadioScenes.FREE_SPACE, RadioScenes.pathLoss(3.2), RadioScenes.pathLoss(1.6));

  private static final List<String> CHANNELS =
      Stream.concat(POWER_LAWS.stream(), Stream.of(RadioScenes.CITY, RadioScenes.RICIAN)).toList();

  /** The models of one step, and the point of its program at which they are tightest. */
  private record Probe(List<Affine> rates, List<Affine> energies, double[] x, Iterate reached) {}

  private static String pick(Random random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Stations 1 km apart are far enough to be bounded in bulk; at 150 m each gets its own cone. */
  private static Iterate iterate(String channel, String duration, Random random) {
    Mission mission =
        RadioScenes.mission(
            channel
                + RadioScenes.stations(NODES - 1, random.nextBoolean() ? 1000 : 150)
                + """
                station boat at (-400 m, 300 m, 20 m) { velocity = (4 m/s, -2 m/s) }
                horizon { %s; slots = 3 }
                access { direction = %s; bands = %s; schedule = shared }
                uav u[5] { altitude = %s }
                constraints all { speed <= 50 m/s; %s }
                maximize sum(rate) - sum(radio_energy) / 1 J * 1 bps/Hz
                """
                    .formatted(
                        duration,
                        pick(random, List.of("uplink", "downlink")),
                        pick(random, List.of("shared", "shared", "separate")),
                        pick(random, List.of("100 m", "20 m .. 300 m")),
                        pick(
                            random,
                            List.of("power <= 0.1 W", "power <= 0.1 W", "power == 0.05 W"))));
    Model model = new Model(mission);
    List<Spline> paths = new ArrayList<>();
    for (int m = 0; m < NODES; m++) {
      Vec3 above = Vec3.of(mission.stations().get(m).position(), 100);
      Vec3[] control = new Vec3[SLOTS + 2];
      for (int i = 0; i < control.length; i++) {
        control[i] =
            above.plus(
                new Vec3(
                    random.nextDouble(20, 90),
                    random.nextDouble(-60, 60),
                    random.nextDouble(-20, 20)));
      }
      paths.add(Spline.of(mission.uavs().get(m), control, 2));
    }
    List<List<Schedule.Share>> slots = new ArrayList<>();
    for (int n = 0; n < SLOTS; n++) {
      LinkPattern all =
          LinkPattern.of(
              IntStream.range(0, NODES).toArray(), random.doubles(NODES, 0.02, 0.06).toArray());
      LinkPattern lone = LinkPattern.SILENT.with(n, n + 1, 0.05);
      all = model.radio().fitted(all, n);
      slots.add(
          n == 0
              ? List.of(new Schedule.Share(all, 1))
              : List.of(new Schedule.Share(all, 0.4), new Schedule.Share(lone, 0.2)));
    }
    return model.flying(paths).with(new Schedule(slots));
  }

  /** Holds every decision at a random point that lies some way from the iterate. */
  private static Probe probe(Iterate at, boolean tangents, double away, Random random) {
    ConvexStep step = new ConvexStep(at);
    Set<String> decisions = Set.of("power", "share");
    int moves = step.builder().variables();
    LinkBounds links = step.links();
    List<Affine> rates = new ArrayList<>();
    List<Affine> energies = new ArrayList<>();
    Affine cost = Affine.ZERO;
    for (int k = 0; k < NODES; k++) {
      Affine rate = links.rate(k, at.mission().whole());
      Affine energy = links.radioEnergy(k);
      rates.add(tangents ? links.rateTangent(k, at.mission().whole()) : rate);
      energies.add(tangents ? links.radioEnergyTangent(k) : energy);
      cost = cost.plus(-1 / at.rate(k), rate).plus(1 / at.links().radioEnergy(k), energy);
    }
    ProgramBuilder builder = step.builder();
    double[] start = step.start();
    for (ConicProgram.Variables run : builder.build().names()) {
      for (int j = run.first(); j < run.first() + run.count(); j++) {
        if (j < moves || decisions.contains(run.name())) {
          double shift = away * random.nextDouble(-1, 1) * (j < moves ? 0.2 : 0.5);
          builder.zero(Affine.variable(j).plus(-start[j] - shift));
        }
      }
    }
    builder.minimize(cost);
    Solution solution = Scenes.SPARSE.newSolver().solve(builder.build(), Request.of(1e-10));
    assertThat(solution.hasPoint()).as(solution.status().name()).isTrue();
    return new Probe(rates, energies, solution.x(), step.read(solution.x(), 1));
  }

  @Property(tries = 40, seed = "1")
  void underAPowerLawTheBoundsAreSafe(@ForAll long seed) {
    Random random = new Random(seed);
    Probe probe = probe(iterate(pick(random, POWER_LAWS), FIXED, random), false, 0.6, random);
    for (int k = 0; k < NODES; k++) {
      assertThat(probe.rates().get(k).at(probe.x())).isLessThan(probe.reached().rate(k) + 1e-7);
      assertThat(probe.energies().get(k).at(probe.x()))
          .isGreaterThan(probe.reached().links().radioEnergy(k) - 1e-8);
    }
  }

  /** A move of 1e-3 changes the truth by about as much, and a model that is right errs by 1e-6. */
  @Property(tries = 60, seed = "2")
  void everyModelIsRightToFirstOrder(
      @ForAll long seed, @ForAll boolean tangents, @ForAll boolean free) {
    Random random = new Random(seed);
    Iterate at = iterate(pick(random, CHANNELS), free ? "duration = 3 s .. 12 s" : FIXED, random);
    Probe probe = probe(at, tangents, 1e-3, random);
    for (int k = 0; k < NODES; k++) {
      assertThat(probe.rates().get(k).at(probe.x()))
          .isCloseTo(probe.reached().rate(k), withinPercentage(1e-3));
      assertThat(probe.energies().get(k).at(probe.x()))
          .isCloseTo(probe.reached().links().radioEnergy(k), withinPercentage(1e-3));
    }
  }

  @Property(tries = 30, seed = "3")
  void theProgramStartsAtTheTruthAndTheVerifierAgrees(@ForAll long seed) {
    Random random = new Random(seed);
    Iterate at = iterate(pick(random, CHANNELS), FIXED, random);
    ConvexStep step = new ConvexStep(at);
    for (int k = 0; k < NODES; k++) {
      assertThat(step.now(step.links().rate(k, at.mission().whole())))
          .isCloseTo(at.rate(k), within(1e-10));
    }
    assertThat(Verifier.check(at.mission(), at.decisions()).objective())
        .isCloseTo(at.objective(), within(1e-9));
  }
}
