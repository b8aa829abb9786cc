package org.uavc.internal.formula;

import java.util.List;

/**
 * A complex value in the graph, built from real formulas. It enters a real one as an {@link
 * Operation.Part}. Like those, each distinct one is built once, and so is compared by identity.
 */
public final class ComplexFormula {
  /** What it does with its arguments. */
  public enum Kind {
    /** a + ib of its two real formulas. */
    PARTS,
    /** The same, where those are one entry of a complex variable. */
    VARIABLE,
    /** e^(ix) of its real formula. */
    CIS,
    CONJUGATE,
    SUM,
    /** The sum of the products of its arguments, taken two by two. */
    PRODUCTS,
    QUOTIENT,
    /**
     * The matrix of its arguments, row by row. It has no value unless Hermitian and positive
     * definite.
     */
    DEFINITE_MATRIX,
    /** The determinant of its argument, which is such a matrix. */
    DETERMINANT,
    /** One entry of the inverse of such a matrix. */
    INVERSE
  }

  private final Kind kind;
  private final List<ComplexFormula> arguments;
  private final List<Formula> reals;
  private final int entry;
  private final Timing timing;
  private final boolean readsVariable;
  private final int depth;

  ComplexFormula(Kind kind, List<ComplexFormula> arguments, List<Formula> reals, int entry) {
    this.kind = kind;
    this.arguments = arguments;
    this.reals = reals;
    this.entry = entry;
    Timing joint = Timing.MISSION;
    boolean reads = kind == Kind.VARIABLE;
    int deepest = 0;
    for (ComplexFormula argument : arguments) {
      joint = joint.with(argument.timing);
      reads |= argument.readsVariable;
      deepest = Math.max(deepest, argument.depth);
    }
    for (Formula real : reals) {
      joint = joint.with(real.timing());
      deepest = Math.max(deepest, real.depth());
    }
    timing = joint;
    readsVariable = reads;
    depth = deepest + 1;
  }

  public Kind kind() {
    return kind;
  }

  public List<ComplexFormula> arguments() {
    return arguments;
  }

  public List<Formula> reals() {
    return reals;
  }

  /** Returns which entry of an inverse it is, counted row by row. */
  public int entry() {
    return entry;
  }

  public Timing timing() {
    return timing;
  }

  /** Returns whether it reads a complex variable, other than through a real formula. */
  public boolean readsVariable() {
    return readsVariable;
  }

  public int depth() {
    return depth;
  }

  public boolean isConstant() {
    return kind == Kind.PARTS && reals.get(0).isConstant() && reals.get(1).isConstant();
  }
}
