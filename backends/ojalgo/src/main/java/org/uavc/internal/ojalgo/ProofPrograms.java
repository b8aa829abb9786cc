package org.uavc.internal.ojalgo;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.uavc.internal.barrier.BoundedForm;
import org.uavc.ir.Affine;
import org.uavc.ir.ConicProgram;
import org.uavc.ir.ProgramBuilder;
import org.uavc.ir.SparseMatrix;

/** Linear programs whose optima are proofs about another, since ojAlgo's simplex gives none. */
final class ProofPrograms {
  private ProofPrograms() {}

  /**
   * Minimises the sum of the rows' violations. Its first rows are the program's, and if the least
   * sum is positive their duals are a certificate of infeasibility.
   */
  static ConicProgram leastViolation(ConicProgram program) {
    ProgramBuilder builder = withVariables(program);
    BitSet zero = BoundedForm.zeroRows(program);
    List<Affine> violations = new ArrayList<>();
    for (int i = 0; i < program.rows(); i++) {
      Affine row = linearPart(program.a(), i).plus(program.b()[i]);
      // Rows that hold at the origin cannot clash by themselves, and may stay as they are.
      if (zero.get(i) ? program.b()[i] != 0 : program.b()[i] < 0) {
        Affine violation = builder.variable("violation");
        violations.add(violation);
        row = row.plus(-Math.signum(program.b()[i]), violation);
      }
      add(builder, row, zero.get(i));
    }
    Affine.Sum sum = new Affine.Sum();
    for (Affine violation : violations) {
      builder.nonNegative(violation);
      sum.add(1, violation);
    }
    builder.minimize(sum.total());
    return builder.build();
  }

  /** Minimises cᵀx over −A·x ∈ K and cᵀx ≥ −1. If that reaches −1, x is a ray. */
  static ConicProgram ray(ConicProgram program) {
    ProgramBuilder builder = withVariables(program);
    BitSet zero = BoundedForm.zeroRows(program);
    for (int i = 0; i < program.rows(); i++) {
      add(builder, linearPart(program.a(), i), zero.get(i));
    }
    Affine.Sum cost = new Affine.Sum();
    for (int j = 0; j < program.variables(); j++) {
      cost.add(program.c()[j], Affine.variable(j));
    }
    builder.nonNegative(cost.total().plus(1));
    builder.minimize(cost.total());
    return builder.build();
  }

  private static ProgramBuilder withVariables(ConicProgram program) {
    ProgramBuilder builder = new ProgramBuilder();
    while (builder.variables() < program.variables()) {
      builder.variable("x");
    }
    return builder;
  }

  private static Affine linearPart(SparseMatrix a, int row) {
    Affine.Sum sum = new Affine.Sum();
    for (int e = a.rowStart()[row]; e < a.rowStart()[row + 1]; e++) {
      sum.add(-a.value()[e], Affine.variable(a.column()[e]));
    }
    return sum.total();
  }

  private static void add(ProgramBuilder builder, Affine row, boolean zero) {
    if (zero) {
      builder.zero(row);
    } else {
      builder.nonNegative(row);
    }
  }
}
