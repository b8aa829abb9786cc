package org.uavc.internal.proof;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.uavc.internal.frontend.MissionLoader;
import org.uavc.internal.mission.Decisions;
import org.uavc.internal.mission.EnergyRule;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Trajectory;
import org.uavc.internal.mission.Transmission;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.verify.Samples;

/** A random mission without rules, and a flight in it. A widened one draws on every new feature. */
final class RandomFlight {
  private static final List<String> CHANNELS =
      List.of(
          "free_space { gain_at_1m = -60 dB",
          "path_loss { gain_at_1m = -50 dB; exponent = 2.7",
          "free_space { gain_at_1m = -60 dB; gap = 5 dB",
          "air_to_ground { gain_at_1m = -60 dB; a = 9.6; b = 0.16; los_loss = 1 dB; nlos_loss = 20 dB",
          "formula { gain = 1e-6 * (1 + elevation) * (1 m / range)^2");

  private static final List<String> OBJECTIVES =
      List.of(
          "maximize min(rate)",
          "maximize sum(rate)",
          "minimize sum(energy)",
          "minimize max(energy)",
          "maximize efficiency",
          "minimize duration");

  final Random random;
  final Mission free;
  final Decisions decisions;
  final boolean loops;
  private final boolean widened;

  RandomFlight(long seed, boolean widened) {
    random = new Random(new SplittableRandom(seed).nextLong());
    this.widened = widened;
    int slots = 4 + random.nextInt(30);
    double slot = 0.5 * (1 + random.nextInt(4));
    loops = random.nextBoolean();
    Mission parsed = MissionLoader.parse(text(slots, slot), "random.uav", Path.of("."), Map.of());
    free =
        parsed
            .with(List.of())
            .with(random.nextBoolean() ? EnergyRule.INTEGRAL : EnergyRule.SAMPLED);
    List<Trajectory> paths =
        IntStream.range(0, free.uavs().size()).mapToObj(m -> path(m, slot)).toList();
    decisions = new Decisions(slot, paths, schedule(), List.of());
  }

  Vec scatter(double spread) {
    return new Vec(random.nextGaussian(), random.nextGaussian()).times(spread);
  }

  private boolean sometimes() {
    return widened && random.nextInt(3) == 0;
  }

  private String text(int slots, double slot) {
    boolean freeTime = sometimes();
    double duration = slots * slot;
    List<String> lines = new ArrayList<>();
    String range =
        duration / (1 + random.nextInt(2)) + " s .. " + duration * (1.000001 + random.nextInt(2));
    lines.add(
        "horizon { duration = " + (freeTime ? range : duration) + " s; slots = " + slots + " }");
    lines.add(
        "channel "
            + CHANNELS.get(sometimes() ? random.nextInt(CHANNELS.size()) : 0)
            + "; noise = -110 dBm; bandwidth = 1 MHz }");
    lines.add(
        "access { direction = "
            + (sometimes() ? "uplink" : "downlink")
            + "; bands = "
            + (sometimes() ? "separate" : "shared")
            + "; schedule = "
            + (sometimes() ? "shared" : "whole")
            + " }");
    lines.add(sometimes() ? "wind " + written(scatter(8), "m/s", "") : "");
    for (int m = random.nextInt(3); m >= 0; m--) {
      String airframe = m > 0 && sometimes() ? "" : random.nextBoolean() ? ": wing" : ": heavy";
      lines.add(
          "uav u"
              + m
              + airframe
              + " { altitude = "
              + (50 + 50 * random.nextInt(2))
              + " m"
              + (sometimes() ? " .. 900 m }" : " }"));
    }
    double spread = 30 * Math.pow(100, random.nextDouble());
    for (int k = random.nextInt(4); k >= 0; k--) {
      String moving = sometimes() ? "; velocity = " + written(scatter(10), "m/s", "") : "";
      lines.add(
          "station g"
              + k
              + " at "
              + written(scatter(spread), "m", sometimes() ? ", 30 m" : "")
              + " { weight = "
              + (1 + random.nextInt(2))
              + moving
              + " }");
    }
    lines.add(OBJECTIVES.get(random.nextInt(OBJECTIVES.size() - (freeTime ? 0 : 1))));
    return String.join("\n", lines)
        + "\nairframe wing: fixed_wing { c1 = 9.26e-4; c2 = 2250; mass = 10 kg }\n"
        + Samples.HEAVY
        + "constraints loose { 0.001 m/s <= speed <= 500 m/s; power <= 0.1 W }";
  }

  private static String written(Vec vector, String unit, String third) {
    return String.format(
        Locale.ROOT, "(%.2f %s, %.2f %s%s)", vector.x(), unit, vector.y(), unit, third);
  }

  /** Even circles and straight lines are the flights that come nearest to the bounds. */
  private Trajectory path(int index, double slot) {
    Uav uav = free.uavs().get(index);
    double speed = 0.5 + 35 * random.nextDouble();
    double turn = 2 * Math.PI / free.slots();
    double wobble = random.nextInt(3);
    IntFunction<Vec> steering =
        n ->
            loops
                ? Vec.polar(speed, turn * (n + 1)).minus(Vec.polar(speed, turn * n)).times(1 / slot)
                : scatter(wobble);
    double climb = uav.isLevel() || loops ? 0 : 3 * random.nextGaussian() / 2;
    double height = uav.lowest() + Math.max(0, -climb * slot * free.slots());
    Vec start = free.stations().get(index % free.stations().size()).position();
    return Samples.path(
        free.slots(),
        slot,
        Vec3.of(start, height),
        new Vec3(speed, 0, climb),
        n -> Vec3.of(steering.apply(n), 0));
  }

  /** Each UAV keeps to one station or takes them in turn, also within a slot where it may. */
  private List<Transmission> schedule() {
    int stations = free.stations().size();
    int parts = free.access().sharedSlots() ? stations : 1;
    int shift = random.nextInt(2);
    List<Transmission> sent = new ArrayList<>();
    for (int i = 0; i < free.slots() * parts; i++) {
      for (int m = 0; m < Math.min(free.uavs().size(), stations); m++) {
        sent.add(
            new Transmission(
                i / parts,
                (double) (i % parts) / parts,
                1.0 / parts,
                m,
                (m + shift * i) % stations,
                0.1));
      }
    }
    return sent;
  }
}
