package org.uavc.internal.figure;

import org.uavc.plan.Plan;

/** A plan with the name that a legend gives it. */
public record NamedPlan(String name, Plan plan) {
  /** Returns a plan under a name, to which is added what its scheme waives. */
  public static NamedPlan of(String name, Plan plan) {
    return new NamedPlan(Waivers.legendName(name, Waivers.kinds(plan)), plan);
  }
}
