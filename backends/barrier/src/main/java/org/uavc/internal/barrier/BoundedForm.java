package org.uavc.internal.barrier;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.uavc.ir.Cone;
import org.uavc.ir.ConicProgram;
import org.uavc.ir.SparseMatrix;

/**
 * A linear program as LP libraries take it: bounds on the variables, inequalities A·x ≤ b and
 * equalities. A row with one entry becomes a bound. The arrays are shared: nobody may write to
 * them.
 */
public final class BoundedForm {
  private static final int NO_ROW = -1;

  private final ConicProgram program;
  private final double[] lower;
  private final double[] upper;
  private final int[] lowerRow;
  private final int[] upperRow;
  private final int[] inequalities;
  private final int[] equalities;

  public BoundedForm(ConicProgram program) {
    this.program = program;
    int n = program.variables();
    lower = new double[n];
    upper = new double[n];
    lowerRow = new int[n];
    upperRow = new int[n];
    Arrays.fill(lower, Double.NEGATIVE_INFINITY);
    Arrays.fill(upper, Double.POSITIVE_INFINITY);
    Arrays.fill(lowerRow, NO_ROW);
    Arrays.fill(upperRow, NO_ROW);
    BitSet zero = zeroRows(program);
    BitSet kept = new BitSet();
    for (int i = 0; i < program.rows(); i++) {
      kept.set(i, !zero.get(i) && !takeAsBound(i));
    }
    equalities = zero.stream().toArray();
    inequalities = kept.stream().toArray();
  }

  /** Returns the rows of a program that are equalities. */
  public static BitSet zeroRows(ConicProgram program) {
    BitSet zero = new BitSet();
    int first = 0;
    for (Cone cone : program.cones()) {
      zero.set(first, first + cone.size(), cone.kind() == Cone.Kind.ZERO);
      first += cone.size();
    }
    return zero;
  }

  public double[] lower() {
    return lower;
  }

  public double[] upper() {
    return upper;
  }

  /** Returns the program's rows that are inequalities and not bounds. */
  public int[] inequalities() {
    return inequalities;
  }

  /** Returns the program's rows that are equalities. */
  public int[] equalities() {
    return equalities;
  }

  /** Returns the inequalities and then the equalities. */
  public int[] rows() {
    return IntStream.concat(Arrays.stream(inequalities), Arrays.stream(equalities)).toArray();
  }

  /**
   * Returns a dual for each of the program's rows, given a multiplier for each of {@link #rows}. A
   * variable's reduced cost is the dual of the bound that it presses on.
   */
  public double[] duals(IntToDoubleFunction multiplier) {
    SparseMatrix a = program.a();
    double[] z = new double[a.rows()];
    int[] rows = rows();
    for (int k = 0; k < rows.length; k++) {
      z[rows[k]] = multiplier.applyAsDouble(k);
    }
    double[] reduced = VectorMath.plus(program.c(), 1, a.transposeTimes(z));
    for (int j = 0; j < reduced.length; j++) {
      int row = reduced[j] > 0 ? lowerRow[j] : upperRow[j];
      if (row != NO_ROW) {
        z[row] = -reduced[j] / a.value()[a.rowStart()[row]];
      }
    }
    return z;
  }

  /**
   * Returns whether the row can go: it is empty and holds, or is now a bound. One that contradicts
   * an earlier bound stays, since libraries reject crossed bounds.
   */
  private boolean takeAsBound(int row) {
    SparseMatrix a = program.a();
    int e = a.rowStart()[row];
    if (a.rowStart()[row + 1] == e) {
      return program.b()[row] >= 0;
    }
    if (a.rowStart()[row + 1] != e + 1 || a.value()[e] == 0) {
      return false;
    }
    int j = a.column()[e];
    double bound = program.b()[row] / a.value()[e];
    boolean fromBelow = a.value()[e] < 0;
    if (fromBelow ? bound > upper[j] : bound < lower[j]) {
      return false;
    }
    if (fromBelow && bound > lower[j]) {
      lower[j] = bound;
      lowerRow[j] = row;
    } else if (!fromBelow && bound < upper[j]) {
      upper[j] = bound;
      upperRow[j] = row;
    }
    return true;
  }
}
