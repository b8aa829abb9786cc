package org.uavc.internal.joint;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uavc.internal.bcd.Block;
import org.uavc.internal.bcd.BlockException;
import org.uavc.internal.convex.Atoms;
import org.uavc.internal.convex.Treatment;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.lowering.Lowerings;
import org.uavc.internal.lowering.Treatments;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.mission.Window;
import org.uavc.internal.motion.Spline;

/**
 * Lets the slots at which a choice changes hands move in time.
 *
 * <p>A limit such as "within reach of the best tower" is bounded, slot by slot, by the branch that
 * leads now. A descent therefore keeps each tower's number of slots, and stalls once one tower has
 * too few. This move frees the slots on either side of each handover to see which way the flight
 * would slip, passes the handover that many slots earlier or later, and descends again.
 */
final class Handovers {
  /** A flight that would slip by less than this part of a slot keeps its timing. */
  private static final double SLIP = 0.15;

  /** The move is tried only if free handovers would gain this part of the objective. */
  private static final double LEAST_GAIN = 1e-3;

  private static final int REPAIRS = 6;
  private static final int STEPS = 2;

  private Handovers() {}

  /** Returns an iterate that holds and is no worse than one that holds. */
  static Iterate shift(Iterate at, TrajectoryBlock trajectory, Block<Iterate> schedule)
      throws BlockException {
    BitSet handovers = new BitSet();
    List<Constraint> loose =
        at.mission().constraints().stream()
            .flatMap(line -> withoutHandovers(line, at, handovers))
            .toList();
    if (handovers.isEmpty() || at.model().holdsPaths()) {
      return at;
    }
    Iterate free = trajectory.under(new Lowerings(at.model(), loose)).improve(at);
    if (free.merit() <= at.merit() + LEAST_GAIN * Math.abs(at.merit())) {
      return at;
    }
    List<Spline> paths =
        IntStream.range(0, at.paths().size())
            .mapToObj(
                m ->
                    at.model()
                        .pins(m)
                        .impose(retimed(at, m, slips(at.path(m), free.path(m), handovers))))
            .toList();
    Iterate next = at.with(paths, at.schedule());
    TrajectoryBlock bound = trajectory.under(trajectory.lowerings());
    ElasticPhase repair = new ElasticPhase(trajectory.lowerings(), bound, schedule);
    for (int step = 0; step < REPAIRS && !bound.accepts(next); step++) {
      next = repair.step(next);
    }
    for (int step = 0; step < STEPS && bound.accepts(next); step++) {
      next = bound.improve(next);
    }
    return bound.accepts(next) && next.merit() > at.merit() ? next : at;
  }

  /** Returns by how many slots the free flight is ahead, at the control points around handovers. */
  private static NavigableMap<Integer, Long> slips(Spline path, Spline free, BitSet handovers) {
    TreeMap<Integer, Long> slips = new TreeMap<>();
    handovers.stream()
        .forEach(
            n -> {
              Vec stride = path.position(n).minus(path.position(n - 1));
              double ahead =
                  free.position(n).minus(path.position(n)).dot(stride)
                      / Math.max(1e-12, stride.squaredNorm());
              long slip =
                  Math.abs(ahead) < SLIP
                      ? 0
                      : (long) Math.signum(ahead) * Math.max(1, Math.round(Math.abs(ahead)));
              slips.put(n - 1, slip);
              slips.put(n + 1, slip);
            });
    slips.put(0, 0L);
    slips.put(path.slots() + 1, 0L);
    return slips;
  }

  /**
   * Returns the same curve, flown ahead of its time by the slips, which are joined by straight
   * lines.
   */
  private static Spline retimed(Iterate at, int uav, NavigableMap<Integer, Long> slips) {
    Spline path = at.path(uav);
    Uav craft = at.mission().uavs().get(uav);
    int last = path.slots() + 1;
    Vec3[] control = new Vec3[last + 1];
    for (int i = 0; i <= last; i++) {
      Map.Entry<Integer, Long> before = requireNonNull(slips.floorEntry(i));
      Map.Entry<Integer, Long> after = requireNonNull(slips.ceilingEntry(i));
      double part = (double) (i - before.getKey()) / Math.max(1, after.getKey() - before.getKey());
      double index =
          Math.max(
              0,
              Math.min(
                  last, i + before.getValue() + part * (after.getValue() - before.getValue())));
      int below = Math.min(last - 1, (int) index);
      control[i] =
          path.control(craft, below)
              .times(below + 1 - index)
              .plus(index - below, path.control(craft, below + 1));
    }
    return Spline.of(craft, control, path.slot());
  }

  /** Returns a line without the slots beside its handovers, and notes the slots that begin one. */
  private static Stream<Constraint> withoutHandovers(
      Constraint constraint, Iterate at, BitSet handovers) {
    if (!(constraint instanceof Constraint.Comparison line)) {
      return Stream.of(constraint);
    }
    BitSet kept = new BitSet();
    kept.set(line.window().first(), line.window().last());
    for (Atoms.Note note : Treatments.of(at.model(), line)) {
      if (note.treatment() == Treatment.LEADING_BRANCH
          && note.formula().isPerSlot()
          && line.isPerSlot()) {
        for (int n = line.window().first() + 1; n < line.window().last(); n++) {
          if (leader(note.formula(), at, n - 1) != leader(note.formula(), at, n)) {
            kept.clear(n - 1, n + 1);
            handovers.set(n);
          }
        }
      }
    }
    List<Constraint> parts = new ArrayList<>();
    for (int first = kept.nextSetBit(0);
        first >= 0;
        first = kept.nextSetBit(kept.nextClearBit(first))) {
      Window window = new Window(first, kept.nextClearBit(first));
      parts.add(
          window.last() == line.window().last()
              ? line.retimed(whole -> window)
              : line.inSlots(window));
    }
    return kept.cardinality() == line.window().slots() ? Stream.of(constraint) : parts.stream();
  }

  private static int leader(Formula choice, Iterate at, int slot) {
    int branch = 0;
    while (branch + 1 < choice.arguments().size()
        && at.formulas().of(choice.argument(branch), slot) != at.formulas().of(choice, slot)) {
      branch++;
    }
    return branch;
  }
}
