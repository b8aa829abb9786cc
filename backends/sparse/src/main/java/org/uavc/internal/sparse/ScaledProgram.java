package org.uavc.internal.sparse;

import java.util.Arrays;
import org.uavc.internal.sparse.kkt.Vectors;
import org.uavc.ir.Cone;
import org.uavc.ir.ConicProgram;

/**
 * A program as the method sees it: rows in the layout's order, and equilibrated by Ruiz's iteration
 * to E·A·D, β·E·b and γ·D·c. The rows of a second-order cone share one factor.
 */
final class ScaledProgram {
  private static final int MAX_PASSES = 10;

  /** A pass that changes no row or column by more than this factor is the last. */
  private static final double SETTLED = 4;

  /** No row is scaled up once its constant has reached this size. */
  private static final double LOOSEST = 1e4;

  final double[] entries;
  final double[] b;
  final double[] c;

  /** What takes a scaled slack or primal residual back to the program's units: 1/(βE). */
  final double[] primalUnit;

  /** What takes a scaled dual residual back to the program's units: 1/(γD). */
  final double[] dualUnit;

  private final int[] place;
  private final int[] column;

  /** For each row, and each entry's row, the first row that shares its factor. */
  private final int[] leader;

  private final int[] entryLeader;
  private double costUnit;

  ScaledProgram(ConicProgram program, int[] place) {
    this.place = place;
    column = program.a().column();
    entries = new double[program.a().entries()];
    b = new double[program.rows()];
    c = new double[program.variables()];
    primalUnit = new double[b.length];
    dualUnit = new double[c.length];
    leader = new int[b.length];
    entryLeader = new int[entries.length];
    int[] start = program.a().rowStart();
    int first = 0;
    for (Cone cone : program.cones()) {
      lead(cone, first, start);
      first += cone.size();
    }
  }

  private void lead(Cone cone, int first, int[] start) {
    for (int i = first; i < first + cone.size(); i++) {
      leader[i] = cone.kind() == Cone.Kind.SECOND_ORDER ? first : i;
      for (int e = start[i]; e < start[i + 1]; e++) {
        entryLeader[e] = leader[i];
      }
    }
  }

  /** Takes the numbers of a program with this pattern. */
  void load(ConicProgram program) {
    System.arraycopy(program.a().value(), 0, entries, 0, entries.length);
    double[] rowFactor = new double[b.length];
    double[] columnFactor = new double[c.length];
    Arrays.fill(rowFactor, 1);
    Arrays.fill(columnFactor, 1);
    double[] rowStep = new double[b.length];
    double[] columnStep = new double[c.length];
    boolean moving = true;
    for (int pass = 0; pass < MAX_PASSES && moving; pass++) {
      findLargest(rowStep, columnStep);
      keepLooseRowsSmall(program.b(), rowFactor, rowStep);
      moving = takeInverseRoots(rowStep, rowFactor);
      moving |= takeInverseRoots(columnStep, columnFactor);
      rescale(rowStep, columnStep);
    }
    scaleSides(program, rowFactor, columnFactor);
    // A few loose bounds must not shrink the rest of b, while the large costs set the duals' size.
    costUnit = normalise(b, primalUnit, meanRoot(b)) * normalise(c, dualUnit, mean(c));
  }

  /** Returns what takes a scaled objective back to the program's units: 1/(βγ). */
  double costUnit() {
    return costUnit;
  }

  /** Returns factor·x in the program's units. */
  double[] primal(double[] x, double factor) {
    double[] out = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      out[j] = x[j] * (factor * costUnit) / dualUnit[j];
    }
    return out;
  }

  /** Sets out to a point of the program, scaled. */
  void scalePrimal(double[] x, double[] out) {
    for (int j = 0; j < x.length; j++) {
      out[j] = x[j] * dualUnit[j] / costUnit;
    }
  }

  /** Returns factor·z in the program's units and order. */
  double[] dual(double[] z, double factor) {
    double[] out = new double[z.length];
    for (int i = 0; i < z.length; i++) {
      out[i] = z[place[i]] * (factor * costUnit) / primalUnit[place[i]];
    }
    return out;
  }

  private void scaleSides(ConicProgram program, double[] rowFactor, double[] columnFactor) {
    for (int i = 0; i < b.length; i++) {
      b[place[i]] = rowFactor[leader[i]] * program.b()[i];
      primalUnit[place[i]] = 1 / rowFactor[leader[i]];
    }
    for (int j = 0; j < c.length; j++) {
      c[j] = columnFactor[j] * program.c()[j];
      dualUnit[j] = 1 / columnFactor[j];
    }
  }

  /**
   * A row whose entries are dust beside its constant binds nothing, and scaled up it would swamp b.
   */
  private void keepLooseRowsSmall(double[] sides, double[] rowFactor, double[] inRow) {
    for (int i = 0; i < sides.length; i++) {
      int row = leader[i];
      inRow[row] = Math.max(inRow[row], Math.min(1, rowFactor[row] * Math.abs(sides[i]) / LOOSEST));
    }
  }

  private void findLargest(double[] inRow, double[] inColumn) {
    Arrays.fill(inRow, 0);
    Arrays.fill(inColumn, 0);
    for (int e = 0; e < entries.length; e++) {
      double size = Math.abs(entries[e]);
      if (size > inRow[entryLeader[e]]) {
        inRow[entryLeader[e]] = size;
      }
      if (size > inColumn[column[e]]) {
        inColumn[column[e]] = size;
      }
    }
  }

  /** Turns norms into steps, adds them to the factors, and returns whether any is large. */
  private static boolean takeInverseRoots(double[] step, double[] factor) {
    boolean large = false;
    for (int i = 0; i < step.length; i++) {
      step[i] = step[i] > 0 ? 1 / Math.sqrt(step[i]) : 1;
      factor[i] *= step[i];
      large |= step[i] > SETTLED || step[i] < 1 / SETTLED;
    }
    return large;
  }

  private void rescale(double[] rowStep, double[] columnStep) {
    for (int e = 0; e < entries.length; e++) {
      entries[e] *= rowStep[entryLeader[e]] * columnStep[column[e]];
    }
  }

  private static double normalise(double[] v, double[] unit, double size) {
    Vectors.scale(1 / size, v, v);
    Vectors.scale(size, unit, unit);
    return size;
  }

  /** Returns the mean size of the entries that are not 0, or 1 if there are none. */
  private static double mean(double[] v) {
    int count = 0;
    for (double entry : v) {
      count += entry == 0 ? 0 : 1;
    }
    return count == 0 ? 1 : Vectors.sumOfSizes(v) / count;
  }

  /** Returns the square of the mean of the entries' square roots. */
  private static double meanRoot(double[] v) {
    double[] roots = new double[v.length];
    for (int i = 0; i < v.length; i++) {
      roots[i] = Math.sqrt(Math.abs(v[i]));
    }
    double mean = mean(roots);
    return mean * mean;
  }
}
