package org.uavc.internal.descent;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.uavc.internal.convex.Interval;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.iterate.ComplexArray;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.mission.Variable;
import org.uavc.internal.presolve.Angles;

/**
 * The augmented Lagrangian over all variables as one vector, in which a large change is about 1.
 */
final class VariableHill implements Lbfgs.Hill {
  private final Iterate at;
  private final AugmentedLagrangian.Around function;
  private final Angles angles;

  /** The real variables whose ranges have ends. */
  private final boolean[] boxed;

  // By variable: where its values begin in the vector, their unit, and its place on the tape.
  private final int[] offsets;
  private final double[] units;
  private final double[][] values;
  private final double[][] adjoints;

  VariableHill(Iterate at, AugmentedLagrangian.Around function) {
    this.at = at;
    this.function = function;
    angles = at.model().presolved().angles();
    boxed = new boolean[at.variables().size()];
    List<Variable> variables = at.mission().variables();
    int states = at.mission().slots() + 1;
    offsets = new int[variables.size() + 1];
    units = new double[variables.size()];
    Map<String, Double> longest = at.model().longestArrays(at.variables());
    for (int v = 0; v < units.length; v++) {
      Variable own = variables.get(v);
      offsets[v + 1] = offsets[v] + at.variables().get(v).length;
      double extent =
          own.isComplex()
              ? longest.getOrDefault(own.name(), own.high())
              : angles.has(v) ? angles.unit() : at.extents().variable(v);
      boxed[v] = !own.isComplex() && !angles.has(v);
      // One value for the mission acts in every slot.
      units[v] = (extent > 0 ? extent : 1) / (own.perSlot() ? 1 : Math.sqrt(states - 1));
    }
    values = new double[units.length][];
    adjoints = new double[units.length][];
    Arrays.fill(values, new double[states]);
    Arrays.fill(adjoints, new double[states]);
    for (Formula leaf : at.model().tape().orElseThrow().leaves()) {
      leaf.variable()
          .ifPresent(
              v -> {
                values[v] = function.sweep().values(leaf);
                adjoints[v] = at.model().holds(v) ? adjoints[v] : function.sweep().adjoints(leaf);
              });
    }
  }

  /** Returns the iterate's own point. */
  double[] start() {
    double[] x = new double[offsets[units.length]];
    for (int v = 0; v < units.length; v++) {
      for (int n = 0; n < length(v); n++) {
        x[offsets[v] + n] = at.variables().get(v)[n] / units[v];
      }
    }
    return x;
  }

  /** Returns the slot of each unknown, counted from 1, or 0 for one of the whole mission. */
  int[] slots() {
    return IntStream.range(0, units.length)
        .flatMap(v -> length(v) == 1 ? IntStream.of(0) : IntStream.rangeClosed(1, length(v)))
        .toArray();
  }

  Iterate iterate(double[] x) {
    return at.withVariables(
        IntStream.range(0, units.length)
            .mapToObj(
                v ->
                    IntStream.range(0, length(v))
                        .mapToDouble(
                            n ->
                                isComplex(v)
                                    ? units[v] * x[offsets[v] + n]
                                    : angles.within(v, range(v, n), units[v] * x[offsets[v] + n]))
                        .toArray())
            .toList());
  }

  @Override
  public double at(double[] x, double[] gradient) {
    at.model().arrays().forEach(array -> project(array, x));
    for (int v = 0; v < units.length; v++) {
      double[] own = values[v];
      int first = offsets[v];
      int length = length(v);
      for (int n = 0; n < length && boxed[v]; n++) {
        x[first + n] = range(v, n).clamp(units[v] * x[first + n]) / units[v];
      }
      for (int n = 0; n < own.length; n++) {
        own[n] = units[v] * x[first + Math.min(n, length - 1)];
      }
    }
    double value = function.evaluate();
    Arrays.fill(gradient, 0);
    for (int v = 0; v < units.length; v++) {
      double[] own = adjoints[v];
      int first = offsets[v];
      int length = length(v);
      for (int n = 0; n < own.length; n++) {
        gradient[first + Math.min(n, length - 1)] +=
            Double.isFinite(own[n]) ? units[v] * own[n] : 0;
      }
      for (int n = 0; n < length && boxed[v]; n++) {
        double end = gradient[first + n] > 0 ? range(v, n).high() : range(v, n).low();
        gradient[first + n] = x[first + n] == end / units[v] ? 0 : gradient[first + n];
      }
    }
    at.model().arrays().forEach(array -> alongRim(array, x, gradient));
    return value;
  }

  private void project(ComplexArray array, double[] x) {
    for (int v = array.first(); v < array.end(); v += 2) {
      for (int re = offsets[v], im = offsets[v + 1]; re < offsets[v + 1]; re++, im++) {
        double factor = array.shrinking(units[v] * x[re], units[v] * x[im]);
        x[re] *= factor;
        x[im] *= factor;
      }
    }
  }

  /** Takes the radial part out of the gradient of each entry that cannot follow it. */
  private void alongRim(ComplexArray array, double[] x, double[] gradient) {
    double rim = Math.pow(array.radius() / units[array.first()], 2);
    for (int v = array.first(); v < array.end(); v += 2) {
      for (int re = offsets[v], im = offsets[v + 1]; re < offsets[v + 1]; re++, im++) {
        double outwards = (gradient[re] * x[re] + gradient[im] * x[im]) / rim;
        if (array.phases() || (outwards > 0 && x[re] * x[re] + x[im] * x[im] > (1 - 1e-9) * rim)) {
          gradient[re] -= outwards * x[re];
          gradient[im] -= outwards * x[im];
        }
      }
    }
  }

  private int length(int variable) {
    return offsets[variable + 1] - offsets[variable];
  }

  private boolean isComplex(int variable) {
    return at.mission().variables().get(variable).isComplex();
  }

  private Interval range(int variable, int slot) {
    return at.model().ranges().of(variable, slot);
  }
}
