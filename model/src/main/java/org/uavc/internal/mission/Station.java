package org.uavc.internal.mission;

import org.uavc.diagnostic.Span;

/** A receiver on the ground. Its weight is positive. */
public record Station(String name, Vec position, double weight, Span span) {}
