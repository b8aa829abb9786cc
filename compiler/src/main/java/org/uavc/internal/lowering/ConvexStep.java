package org.uavc.internal.lowering;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Span;
import org.uavc.internal.convex.Convexifier;
import org.uavc.internal.convex.CurvatureMemory;
import org.uavc.internal.iterate.Iterate;
import org.uavc.ir.Affine;
import org.uavc.ir.ProgramBuilder;

/**
 * A convex program around an iterate, under construction. Its parts write their variables and cones
 * into it as they are first needed. Auxiliary variables are scaled to be about 1 at the iterate.
 */
public final class ConvexStep {
  private final Iterate at;
  private final ProgramBuilder builder = new ProgramBuilder();
  private double[] start = new double[1024];
  private final MotionVariables motion;
  private final UserVariables variables;
  private final Convexifier formulas;
  private final Convexifier equalities;
  private @Nullable LinkBounds links;

  /** A step with nothing learned from earlier ones. */
  public ConvexStep(Iterate at) {
    this(at, new CurvatureMemory());
  }

  ConvexStep(Iterate at, CurvatureMemory curvature) {

    this.at = at;
    motion = new MotionVariables(this);
    variables = new UserVariables(this);
    formulas =
        new Convexifier(
            at.model().atoms(),
            at.formulas(),
            at.extents(),
            new QuantityModels(this, false),
            curvature);
    equalities =
        new Convexifier(
            at.model().atoms(),
            at.formulas(),
            at.extents(),
            new QuantityModels(this, true),
            curvature);
  }

  /** Returns how a block of rows names the place that it came from. */
  public static String origin(Span span) {
    return span.place() + "  " + span.text();
  }

  public Iterate at() {
    return at;
  }

  public ProgramBuilder builder() {
    return builder;
  }

  /** Adds a variable with the value that it has at the iterate. */
  public Affine variable(String name, double now) {
    if (builder.variables() == start.length) {
      start = Arrays.copyOf(start, 2 * start.length);
    }
    start[builder.variables()] = now;
    return builder.variable(name);
  }

  /** Returns an expression's value at the iterate. */
  public double now(Affine expression) {
    return expression.at(start);
  }

  /** Returns the iterate as a point of the program. */
  public double[] start() {
    return Arrays.copyOf(start, builder.variables());
  }

  UserVariables variables() {
    return variables;
  }

  Convexifier formulas() {
    return formulas;
  }

  /** Returns the models for equalities, which share nothing with the others. */
  Convexifier equalities() {
    return equalities;
  }

  public MotionVariables motion() {
    return motion;
  }

  /** Returns the bounds on what the links deliver and cost. The first call writes their cones. */
  LinkBounds links() {
    if (links == null) {
      links = new LinkBounds(this);
    }
    return links;
  }

  /** Returns the iterate that lies the given part of the way to a solution. */
  public Iterate read(double[] solution, double part) {
    return read(solution, part, false);
  }

  /** The same, with the variables that all but touch an end of their range put onto it, or not. */
  Iterate read(double[] solution, double part, boolean snapped) {
    double[] x = start();
    for (int j = 0; j < x.length; j++) {
      x[j] += part * (solution[j] - x[j]);
    }
    return new Iterate(
        at.model(),
        motion.read(x),
        links == null ? at.schedule() : links.read(x),
        variables.read(x, snapped));
  }
}
