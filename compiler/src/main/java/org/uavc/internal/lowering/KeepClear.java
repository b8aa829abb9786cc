package org.uavc.internal.lowering;

import java.util.ArrayList;
import java.util.List;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.mission.Window;

/**
 * Keeps an offset out of an obstacle at every instant. Each arc's three Bézier points stay in a
 * convex cell that misses the obstacle, and the arc lies within their triangle.
 */
final class KeepClear implements Lowering {
  /** Limits enter a program from this many units of length away. */
  private static final double LOOKAHEAD = 1.5;

  /** Rows between two UAVs join their parts of the factorisation, so they wait longer. */
  private static final double PAIR_LOOKAHEAD = 0.3;

  private final Traits traits;
  private final double unit;
  private final Offset offset;
  private final Obstacle obstacle;
  private final Window window;
  private final Subdivision subdivision;

  /** The precision is the clearance in metres that a turn may waste. */
  KeepClear(
      String label,
      Model model,
      Offset offset,
      Obstacle obstacle,
      Window window,
      double precision) {
    this.offset = offset;
    this.obstacle = obstacle;
    this.window = window;
    traits =
        Traits.geometric(
            label, model, offset.other() == Offset.NOBODY ? LOOKAHEAD : PAIR_LOOKAHEAD);
    unit = model.length();
    subdivision = Subdivision.of(model, offset, window, precision);
  }

  @Override
  public Traits traits() {
    return traits;
  }

  @Override
  public void limits(Iterate at, Limits out) {
    List<Arc> engulfed = new ArrayList<>();
    for (Arc arc : offset.arcs(at, window)) {
      visit(arc, engulfed, out);
    }
    free(engulfed, out);
  }

  private void visit(Arc arc, List<Arc> engulfed, Limits out) {
    List<HalfSpace> cell = obstacle.cell(arc.hull(), out.lookahead(arc.slot()) * unit);
    double room = room(cell, arc.hull());
    if (subdivision.halves(arc, room, this::roomAt)) {
      arc.halves().forEach(half -> visit(half, engulfed, out));
    } else if (room < 0 && obstacle.engulfs(arc.hull())) {
      engulfed.add(arc);
    } else {
      free(engulfed, out);
      cell.forEach(side -> require(arc, side, out));
    }
  }

  private double roomAt(Vec3 point) {
    Hull dot = new Hull(List.of(point));
    return room(obstacle.cell(dot, 0), dot);
  }

  private static double room(List<HalfSpace> cell, Hull hull) {
    double room = Double.POSITIVE_INFINITY;
    for (HalfSpace side : cell) {
      room = Math.min(room, side.room(hull));
    }
    return room;
  }

  /** Leads a run of arcs that cut deep into the obstacle out of it, and empties the list. */
  private void free(List<Arc> run, Limits out) {
    if (run.isEmpty()) {
      return;
    }
    HalfSpace exit = obstacle.commonExit(run.stream().map(Arc::hull).toList());
    for (Arc arc : run) {
      (exit == null ? obstacle.cell(arc.hull(), 0) : List.of(exit))
          .forEach(side -> require(arc, side, out));
    }
    run.clear();
  }

  private void require(Arc arc, HalfSpace side, Limits out) {
    for (int i = Arc.FIRST; i <= (arc.isInstant() ? Arc.FIRST : Arc.LAST); i++) {
      int corner = i;
      out.add(
          arc.slot(),
          side.room(arc.hull().corner(i)) / unit,
          (step, give) -> side.require(step, offset.corner(step, arc, corner), unit, give));
    }
  }
}
