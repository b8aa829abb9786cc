package org.uavc.internal.lowering;

/**
 * How far a program's limits may give.
 *
 * @param penalty the cost of a unit of violation, where the objective is worth about 1 a slot
 * @param margins whether rows keep some room. Limits that pinch each other leave none, and then one
 *     row's margin would be another's violation
 */
public record Elasticity(Scope scope, double penalty, boolean margins) {
  public Elasticity(Scope scope, double penalty) {
    this(scope, penalty, true);
  }

  public Elasticity withMargins(boolean kept) {
    return new Elasticity(scope, penalty, kept);
  }

  /** For an iterate that holds: no limit may end up worse than it is. */
  public static final Elasticity RIGID = new Elasticity(Scope.NONE, 30);

  /** For an iterate that breaks some limits: those may give, at the same price. */
  public static final Elasticity YIELDING = new Elasticity(Scope.BROKEN, RIGID.penalty());

  /** Which limits may be broken at a price. */
  public enum Scope {
    NONE,
    BROKEN,
    ALL
  }
}
