package org.uavc.internal.lowering;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Space that a path must keep out of. What is left need not be convex. */
interface Obstacle {
  /**
   * Returns half-spaces whose intersection is free of the obstacle, and holds the hull if that is
   * free of it too. A hull that is not gets half-spaces that lead it out.
   *
   * @param lookahead in metres; parts of the obstacle that are further away may be ignored
   */
  List<HalfSpace> cell(Hull hull, double lookahead);

  /**
   * Returns whether a hull cuts so deep that it should leave on the same side as its neighbours.
   */
  default boolean engulfs(Hull hull) {
    return false;
  }

  /** Returns that side for a run of such hulls, or null if each should take its own way. */
  default @Nullable HalfSpace commonExit(List<Hull> run) {
    return null;
  }
}
