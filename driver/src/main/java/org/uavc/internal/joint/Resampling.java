package org.uavc.internal.joint;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Decisions;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Trajectory;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.motion.Spline;
import org.uavc.internal.radio.Schedule;

/** Carries paths, a schedule and the user's variables over to a model with another time grid. */
final class Resampling {
  private Resampling() {}

  /** Returns a plan's decisions as an iterate of a model. */
  static Iterate onto(Model model, Decisions decisions) {
    Mission mission = model.mission();
    List<Spline> paths =
        IntStream.range(0, mission.uavs().size())
            .mapToObj(
                m ->
                    spline(
                        decisions.trajectories().get(m), decisions.slot(), mission.uavs().get(m)))
            .toList();
    return onto(
        model,
        paths,
        Schedule.of(decisions.transmissions(), paths.get(0).slots()),
        decisions.variables());
  }

  /** A flight of another duration is flown faster or slower, along the same curve. */
  static Iterate onto(
      Model model, List<Spline> paths, Schedule schedule, List<double[]> variables) {
    Mission mission = model.mission();
    int slots = mission.slots();
    int before = paths.get(0).slots();
    double stretched = paths.get(0).slot() * before / slots;
    double slot =
        Doubles.constrainToRange(
            stretched, mission.horizon().shortestSlot(), mission.horizon().longestSlot());
    Iterate flight =
        model.flying(
            paths.stream()
                .map(
                    path ->
                        (before == slots ? path : path.resampled(slots, stretched)).withSlot(slot))
                .toList());
    IntUnaryOperator source =
        n -> (int) Math.min(before - 1, Math.round((double) n * before / slots));
    List<List<Schedule.Share>> shares =
        IntStream.range(0, slots)
            .mapToObj(
                n ->
                    schedule.in(source.applyAsInt(n)).stream()
                        .map(
                            share ->
                                new Schedule.Share(
                                    model.radio().fitted(share.pattern(), n), share.part()))
                        .toList())
            .toList();
    List<double[]> values = model.firstValues();
    for (int i = 0; i < Math.min(values.size(), variables.size()); i++) {

      double[] known = variables.get(i);
      int index = i;
      // Each value keeps its stretch of time, and so a mean keeps its budget.
      if (known.length > 0) {
        Arrays.setAll(
            values.get(i),
            n ->
                model
                    .ranges()
                    .of(index, n)
                    .clamp(known[(int) ((n + 0.5) * known.length / values.get(index).length)]));
      }
    }
    return new Iterate(model, flight.paths(), new Schedule(shares), values);
  }

  /** The control points lie half a slot's flight behind each state, and the last one ahead. */
  private static Spline spline(Trajectory flight, double slot, Uav uav) {
    int last = flight.position().length - 1;
    Vec3[] control = new Vec3[last + 2];
    Arrays.setAll(
        control,
        i ->
            flight.position()[Math.min(i, last)].plus(
                i > last ? slot / 2 : -slot / 2, flight.velocity()[Math.min(i, last)]));
    return Spline.of(uav, control, slot);
  }
}
