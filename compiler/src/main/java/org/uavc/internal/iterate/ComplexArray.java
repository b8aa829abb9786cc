package org.uavc.internal.iterate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.uavc.internal.mission.Variable;

/**
 * The entries of one complex variable, for one choice of its members. In the mission's list each
 * real part is followed by its imaginary one.
 *
 * @param first the index of the first real part
 * @param end the index after the last imaginary part
 */
public record ComplexArray(int first, int end, double radius, boolean phases, boolean perSlot) {
  /**
   * A modulus within this part of the radius is left as it is, far inside the verifier's allowance.
   */
  private static final double ROUNDING = 1e-13;

  /** Returns those of a mission. */
  static List<ComplexArray> of(List<Variable> variables) {
    return IntStream.range(0, variables.size())
        .filter(v -> variables.get(v).isComplex() && variables.get(v).component().index() == 0)
        .mapToObj(
            v -> {
              Variable own = variables.get(v);
              return new ComplexArray(
                  v,
                  v + own.component().count(),
                  own.high(),
                  own.domain() == Variable.Domain.PHASES,
                  own.perSlot());
            })
        .toList();
  }

  public int entries() {
    return (end - first) / 2;
  }

  /** Returns the length of the whole array in each slot. */
  public double[] norms(List<double[]> variables) {
    double[] norms = new double[variables.get(first).length];
    for (double[] part : variables.subList(first, end)) {
      for (int n = 0; n < norms.length; n++) {
        norms[n] += part[n] * part[n];
      }
    }
    Arrays.setAll(norms, n -> Math.sqrt(norms[n]));
    return norms;
  }

  /** Returns the factor that takes an entry to the nearest value that it may have. */
  public double shrinking(double re, double im) {
    double square = re * re + im * im;
    double rim = radius * radius;
    return square > (1 + ROUNDING) * rim || (phases && square < (1 - ROUNDING) * rim)
        ? radius / Math.sqrt(square)
        : 1;
  }

  /** Replaces the parts of each entry that has left its disc or its circle. */
  void project(List<double[]> variables) {
    for (int v = first; v < end; v += 2) {
      double[] re = variables.get(v);
      double[] im = variables.get(v + 1);
      boolean copied = false;
      for (int n = 0; n < re.length; n++) {
        double factor = shrinking(re[n], im[n]);
        if (factor != 1) {
          re = copied ? re : re.clone();
          im = copied ? im : im.clone();
          copied = true;
          re[n] = Double.isFinite(factor) ? factor * re[n] : radius;
          im[n] = Double.isFinite(factor) ? factor * im[n] : 0;
        }
      }
      variables.set(v, re);
      variables.set(v + 1, im);
    }
  }
}
