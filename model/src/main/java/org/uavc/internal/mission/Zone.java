package org.uavc.internal.mission;

import java.util.List;

/** A named area. */
public sealed interface Zone {
  String name();

  /** A disc. */
  record Circle(String name, Vec centre, double radius) implements Zone {}

  /** A simple polygon, counter-clockwise, with no corner repeated. A rectangle is one. */
  record Polygon(String name, List<Vec> corners) implements Zone {
    public Polygon {
      corners = List.copyOf(corners);
    }
  }
}
