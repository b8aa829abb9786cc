package org.uavc.internal.barrier;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.uavc.backend.Solution;
import org.uavc.ir.Cone;
import org.uavc.ir.ConicProgram;
import org.uavc.ir.SparseMatrix;

/**
 * A program with its rows, columns and objective scaled to about 1 by Ruiz's method, and the way
 * back. The rows of one second-order cone share a factor, so that the cone stays the same.
 *
 * @param program R·A·C, R·b and cost·C·c, for the diagonal matrices of row and column factors
 */
public record RuizScaling(ConicProgram program, double[] row, double[] column, double cost) {
  private static final int SWEEPS = 8;

  /** Scales a program. It halts on one that is not finite. */
  public static RuizScaling of(ConicProgram program) {
    SparseMatrix a = program.a();
    EarlyExit.ifNotFinite(program);
    double[] value = a.value().clone();
    double[] row = new double[a.rows()];
    double[] column = new double[a.columns()];
    Arrays.fill(row, 1);
    Arrays.fill(column, 1);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      sweep(program, value, row, column);
    }
    double[] c = VectorMath.product(program.c(), column);
    double largest = Arrays.stream(c).map(Math::abs).max().orElse(0);
    double cost = largest > 0 ? 1 / largest : 1;
    ConicProgram scaled =
        new ConicProgram(
            VectorMath.times(cost, c),
            0,
            new SparseMatrix(a.rows(), a.columns(), a.rowStart(), a.column(), value),
            VectorMath.product(program.b(), row),
            program.cones(),
            List.of(),
            List.of());
    return new RuizScaling(scaled, row, column, cost);
  }

  /** Returns a point of the original program as one of the scaled program. */
  double[] scale(double[] x) {
    return IntStream.range(0, x.length).mapToDouble(j -> x[j] / column[j]).toArray();
  }

  /** Returns an answer to the scaled program as one to the original program. */
  public Solution unscale(Solution solution) {
    double[] x = solution.x();
    double[] z = solution.z();
    if (solution.status() == Solution.Status.UNBOUNDED) {
      x = VectorMath.times(-cost / VectorMath.dot(program.c(), x), x);
    } else if (solution.status() == Solution.Status.INFEASIBLE) {
      z = VectorMath.times(-1 / VectorMath.dot(program.b(), z), z);
    } else {
      z = VectorMath.times(1 / cost, z);
    }
    return new Solution(
        solution.status(),
        VectorMath.product(x, column),
        VectorMath.product(z, row),
        solution.iterations(),
        solution.message());
  }

  private static void sweep(ConicProgram program, double[] value, double[] row, double[] column) {
    SparseMatrix a = program.a();
    double[] rowStep = new double[row.length];
    double[] columnStep = new double[column.length];
    for (int i = 0; i < row.length; i++) {
      for (int e = a.rowStart()[i]; e < a.rowStart()[i + 1]; e++) {
        rowStep[i] = Math.max(rowStep[i], Math.abs(value[e]));
        columnStep[a.column()[e]] = Math.max(columnStep[a.column()[e]], Math.abs(value[e]));
      }
    }
    int first = 0;
    for (Cone cone : program.cones()) {
      int end = first + cone.size();
      if (cone.kind() == Cone.Kind.SECOND_ORDER) {
        double largest = 0;
        for (int i = first; i < end; i++) {
          largest = Math.max(largest, rowStep[i]);
        }
        Arrays.fill(rowStep, first, end, largest);
      }
      first = end;
    }
    step(rowStep, row);
    step(columnStep, column);
    for (int i = 0; i < row.length; i++) {
      for (int e = a.rowStart()[i]; e < a.rowStart()[i + 1]; e++) {
        value[e] *= rowStep[i] * columnStep[a.column()[e]];
      }
    }
  }

  /** Turns each norm into this sweep's factor, and gathers it. */
  private static void step(double[] norms, double[] factors) {
    for (int i = 0; i < norms.length; i++) {
      norms[i] = norms[i] > 0 ? 1 / Math.sqrt(norms[i]) : 1;
      factors[i] *= norms[i];
    }
  }
}
