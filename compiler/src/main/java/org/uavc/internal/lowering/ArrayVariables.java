package org.uavc.internal.lowering;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.iterate.ComplexArray;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Variable;
import org.uavc.ir.Affine;

/**
 * One complex array in a convex step. It counts as one unknown, and so its changes are measured
 * against its whole length. A phase moves along its circle's tangent, and the iterate puts it back.
 */
final class ArrayVariables {
  /** An array near 0 is measured in this part of the longest that its declaration has. */
  private static final double LEAST_UNIT = 0.1;

  /** Within this part of the radius, an entry needs no cone: a step would hardly take it out. */
  private static final double INSIDE = 0.6;

  private final ConvexStep step;
  private final ComplexArray array;
  private final Variable declared;
  private final double[] units;

  /** By component and slot. A phase has one for both its parts. */
  private final @Nullable Affine[][] changes;

  private ArrayVariables(ConvexStep step, ComplexArray array, Map<String, Double> longest) {
    this.step = step;
    this.array = array;
    declared = step.at().mission().variables().get(array.first());
    double least = LEAST_UNIT * longest.getOrDefault(declared.name(), array.radius());
    units =
        Arrays.stream(array.norms(step.at().variables()))
            .map(norm -> Math.max(norm, least))
            .toArray();
    changes = new Affine[array.end() - array.first()][units.length];
  }

  /** Returns them by the index of their first component. */
  static NavigableMap<Integer, ArrayVariables> of(ConvexStep step) {
    Model model = step.at().model();
    Map<String, Double> longest = model.longestArrays(step.at().variables());
    NavigableMap<Integer, ArrayVariables> all = new TreeMap<>();
    model
        .arrays()
        .forEach(array -> all.put(array.first(), new ArrayVariables(step, array, longest)));
    return all;
  }

  /** Returns one component in SI units. */
  Affine value(int variable, int slot) {
    int component = variable - array.first();
    int own = array.phases() ? component - component % 2 : component;
    Affine change = changes[own][slot];
    if (change == null) {
      change = step.variable(declared.name(), 0);
      changes[own][slot] = change;
    }
    double slope =
        !array.phases() ? units[slot] : component == own ? -now(own + 1, slot) : now(own, slot);
    return change.times(slope).plus(now(component, slot));
  }

  /** Adds the changes that are in use, in a slot or for the mission. */
  void addMoves(boolean perSlot, int slot, List<Affine> moves) {
    for (int i = 0; i < changes.length && perSlot == array.perSlot(); i++) {
      Affine change = changes[i][slot];
      if (change != null) {
        moves.add(array.phases() ? change.times(1 / units[slot]) : change);
      }
    }
  }

  void writeDiscs() {
    step.builder().block(declared.name() + ": disc", ConvexStep.origin(declared.span()));
    for (int i = 0; i < changes.length && !array.phases(); i += 2) {
      for (int n = 0; n < units.length; n++) {
        if ((changes[i][n] != null || changes[i + 1][n] != null)
            && Math.hypot(now(i, n), now(i + 1, n)) > INSIDE * array.radius()) {
          step.builder()
              .secondOrder(
                  Affine.ONE,
                  value(array.first() + i, n).times(1 / array.radius()),
                  value(array.first() + i + 1, n).times(1 / array.radius()));
        }
      }
    }
  }

  /** Returns one component at a point of the program. */
  double[] read(int variable, double[] x) {
    int component = variable - array.first();
    @Nullable Affine[] own = changes[array.phases() ? component - component % 2 : component];
    return IntStream.range(0, units.length)
        .mapToDouble(n -> own[n] == null ? now(component, n) : value(variable, n).at(x))
        .toArray();
  }

  private double now(int component, int slot) {
    return step.at().variables().get(array.first() + component)[slot];
  }
}
