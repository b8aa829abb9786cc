package org.uavc.internal.move;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.uavc.internal.formula.Timing;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.motion.Spline;

/**
 * Flies an iterate's curve at other times, and takes each slot's variables and each event along.
 */
final class TimeWarp {
  private TimeWarp() {}

  /** Returns whether a mission's formulas read the flight state by state, and it may be changed. */
  static boolean applies(Move.Standstill here) {
    Model model = here.at().model();
    return here.viable()
        && !model.holdsPaths()
        && model.mission().slots() > 2
        && model.presolved().order().stream().anyMatch(part -> part.timing() == Timing.STATES);
  }

  /** The source gives for each new time the old one, both in slots. */
  static Iterate of(Iterate at, DoubleUnaryOperator source) {
    int slots = at.mission().slots();
    List<Spline> paths = new ArrayList<>();
    for (int m = 0; m < at.paths().size(); m++) {
      Uav uav = at.mission().uavs().get(m);
      Vec3[] control = new Vec3[slots + 2];
      for (int i = 0; i < control.length; i++) {
        // Control point i belongs to the middle of slot i − 1.
        double index = Doubles.constrainToRange(source.applyAsDouble(i - 0.5) + 0.5, 0, slots + 1);
        int below = (int) Math.min(slots, index);
        control[i] =
            at.path(m)
                .control(uav, below)
                .times(below + 1 - index)
                .plus(index - below, at.path(m).control(uav, below + 1));
      }
      paths.add(at.model().pins(m).impose(Spline.of(uav, control, at.slot())));
    }
    List<double[]> values = new ArrayList<>();
    for (double[] own : at.variables()) {
      int v = values.size();
      if (at.mission().variables().get(v).isEvent()) {
        values.add(
            new double[] {
              IntStream.rangeClosed(0, slots)
                  .boxed()
                  .min(Comparator.comparingDouble(n -> Math.abs(source.applyAsDouble(n) - own[0])))
                  .orElseThrow()
            });
        continue;
      }
      values.add(
          IntStream.range(0, own.length)
              .mapToDouble(
                  n ->
                      at.model()
                          .ranges()
                          .of(v, n)
                          .clamp(
                              own[
                                  (int)
                                      Doubles.constrainToRange(
                                          source.applyAsDouble(n + 0.5), 0, own.length - 1)]))
              .toArray());
    }
    return new Iterate(at.model(), paths, at.schedule(), values);
  }
}
