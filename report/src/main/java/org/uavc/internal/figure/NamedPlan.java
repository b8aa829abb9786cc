package org.uavc.internal.figure;

import org.uavc.plan.Plan;

/** A plan with the name that a legend gives it. */
public record NamedPlan(String name, Plan plan) {}
