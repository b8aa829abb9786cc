package org.uavc.internal.move;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.uavc.internal.formula.Timing;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.motion.Spline;

/**
 * Flies the same curve at other times. A descent moves each slot a little, so a slot keeps its
 * task: its tower, its user, its side of a steep curve. This move hands slots from one task to
 * another.
 */
record Retiming() implements Move {
  @Override
  public String name() {
    return "retiming";
  }

  @Override
  public int patience(Standstill here) {
    Mission mission = here.at().mission();
    boolean timed =
        here.at().model().presolved().order().stream()
            .anyMatch(part -> part.timing() == Timing.STATES);
    return here.viable() && timed && !here.at().model().holdsPaths() && mission.slots() > 2
        ? Integer.getInteger("rp", 3)
        : 0;
  }

  @Override
  public Optional<Iterate> propose(Standstill here, int attempt, SplittableRandom random) {
    Iterate at = here.at();
    int slots = at.mission().slots();
    List<Spline> paths = new ArrayList<>();
    DoubleUnaryOperator source =
        attempt == 0 && at.mission().horizon().isFree() ? evenPace(at) : shift(slots, random);
    for (int m = 0; m < at.paths().size(); m++) {
      Vec3[] control = new Vec3[slots + 2];
      for (int i = 0; i < control.length; i++) {
        // Control point i belongs to the middle of slot i − 1.
        double index = i == 0 || i > slots ? i : source.applyAsDouble(i - 0.5) + 0.5;
        int below = (int) Math.min(slots, index);
        Uav uav = at.mission().uavs().get(m);
        control[i] =
            at.path(m)
                .control(uav, below)
                .times(below + 1 - index)
                .plus(index - below, at.path(m).control(uav, below + 1));
      }
      paths.add(
          at.model().pins(m).impose(Spline.of(at.mission().uavs().get(m), control, at.slot())));
    }
    List<double[]> values = new ArrayList<>();
    for (double[] own : at.variables()) {
      int v = values.size();
      values.add(
          IntStream.range(0, own.length)
              .mapToDouble(
                  n ->
                      at.model()
                          .ranges()
                          .of(v, n)
                          .clamp(
                              own[Math.min(own.length - 1, (int) source.applyAsDouble(n + 0.5))]))
              .toArray());
    }
    return Optional.of(new Iterate(at.model(), paths, at.schedule(), values));
  }

  /**
   * Returns for each new time, in slots, the old one: one moment comes earlier or later, and the
   * rest follow.
   */
  private static DoubleUnaryOperator shift(int slots, SplittableRandom random) {
    double from = random.nextDouble(0.1, 0.9) * slots;
    double slip = (random.nextBoolean() ? 1 : -1) * (1 + random.nextDouble(0.1) * slots);
    double to = Doubles.constrainToRange(from + slip, 0.5, slots - 0.5);
    return time ->
        time < to ? time * from / to : slots - (slots - time) * (slots - from) / (slots - to);
  }

  /** The same for a flight of the first UAV at one speed. */
  private static DoubleUnaryOperator evenPace(Iterate at) {
    int slots = at.mission().slots();
    double[] flown = new double[slots + 1];
    for (int n = 1; n <= slots; n++) {
      flown[n] = flown[n - 1] + 1e-9 + at.place(0, n).minus(at.place(0, n - 1)).norm();
    }
    return time -> {
      double length = flown[slots] * time / slots;
      int found = Arrays.binarySearch(flown, length);
      int n = Math.min(slots - 1, found >= 0 ? found : -found - 2);
      return n + (length - flown[n]) / (flown[n + 1] - flown[n]);
    };
  }
}
