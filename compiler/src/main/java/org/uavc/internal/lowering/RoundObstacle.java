package org.uavc.internal.lowering;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A disc or a ball around the origin. For any unit vector u, the half-space u·p ≥ radius misses it;
 * u is chosen to leave the hull the most room.
 */
record RoundObstacle(double radius) implements Obstacle {
  /** A hull is engulfed once it cuts this part of the radius deep. */
  private static final double DEEP = 0.1;

  /** A common exit may ask a hull to cross the centre by up to this part of the radius. */
  private static final double CROSSING = 0.3;

  @Override
  public List<HalfSpace> cell(Hull hull, double lookahead) {
    return isFar(hull, lookahead) ? List.of() : List.of(exit(hull));
  }

  @Override
  public boolean engulfs(Hull hull) {
    return !isFar(hull, 0) && exit(hull).room(hull) < -DEEP * radius;
  }

  /** A brief pass is pushed out to one side: pushing each slot its own way would tear the path. */
  @Override
  public @Nullable HalfSpace commonExit(List<Hull> run) {
    HalfSpace exit =
        exit(Collections.min(run, Comparator.comparingDouble(hull -> exit(hull).room(hull))));
    return run.stream().allMatch(hull -> hull.least(exit.normal()) > -CROSSING * radius)
        ? exit
        : null;
  }

  private boolean isFar(Hull hull, double lookahead) {
    return hull.anchor().norm() - hull.reach() - radius > lookahead;
  }

  private HalfSpace exit(Hull hull) {
    return new HalfSpace(hull.awayFromOrigin(), radius);
  }
}
