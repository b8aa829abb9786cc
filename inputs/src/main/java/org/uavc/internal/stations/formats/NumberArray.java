package org.uavc.internal.stations.formats;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;

/**
 * Numbers over some axes, of which the last varies fastest. Nobody may write to the arrays.
 *
 * @param imaginary empty for real numbers
 */
public record NumberArray(List<Integer> lengths, double[] real, double[] imaginary) {
  /** Takes numbers whose first axis varies fastest, as MATLAB and Fortran keep them. */
  static NumberArray ofColumns(List<Integer> lengths, double[] real, double[] imaginary) {
    return new NumberArray(lengths, byRows(lengths, real), byRows(lengths, imaginary));
  }

  public boolean isComplex() {
    return imaginary.length > 0;
  }

  /**
   * Returns whether it has the wanted lengths. Neighbouring axes may be joined, as a table must
   * join them, or split; but a transposed array does not fit.
   */
  public boolean fits(List<Integer> wanted) {
    Set<Long> own = strides(lengths);
    Set<Long> other = strides(wanted);
    return real.length == Collections.max(other)
        && (own.containsAll(other) || other.containsAll(own));
  }

  /** Returns a digest of the numbers, which is the same in every format. */
  public String fingerprint() {
    Hasher hasher = Hashing.sha256().newHasher();
    DoubleStream.concat(Arrays.stream(real), Arrays.stream(imaginary))
        .forEach(x -> hasher.putDouble(x + 0.0));
    return hasher.hash().toString();
  }

  /** Returns the subscripts of a position, counted from 0 or from 1. */
  List<Integer> subscripts(int position, int first) {
    Integer[] subscripts = new Integer[lengths.size()];
    int left = position;
    for (int axis = subscripts.length - 1; axis >= 0; axis--) {
      subscripts[axis] = first + left % lengths.get(axis);
      left /= lengths.get(axis);
    }
    return List.of(subscripts);
  }

  private static Set<Long> strides(List<Integer> lengths) {
    Set<Long> strides = new HashSet<>(Set.of(1L));
    lengths.forEach(length -> strides.add(Collections.max(strides) * length));
    return strides;
  }

  private static double[] byRows(List<Integer> lengths, double[] byColumns) {
    double[] byRows = new double[byColumns.length];
    for (int from = 0; from < byColumns.length; from++) {
      int to = 0;
      int left = from;
      for (int length : lengths) {
        to = to * length + left % length;
        left /= length;
      }
      byRows[to] = byColumns[from];
    }
    return byRows;
  }
}
