package org.uavc.internal.formula;

/** The three directions. */
public enum Axis {
  EAST,
  NORTH,
  UP
}
