package org.uavc.internal.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.uavc.internal.chart.Canvas;
import org.uavc.internal.chart.Colour;
import org.uavc.internal.chart.Legend;
import org.uavc.internal.chart.PathData;
import org.uavc.internal.chart.Pen;
import org.uavc.internal.markup.Decimals;
import org.uavc.plan.Flight;
import org.uavc.plan.Plan;
import org.uavc.plan.Service;
import org.uavc.plan.Site;
import org.uavc.plan.Surroundings;
import org.uavc.plan.Vector3;

/**
 * What tells a reader where a path lies in an oblique view: its shadow, lines that drop from it,
 * and a veil over it behind buildings. A UAV that hovers gets its altitude and its lines of sight.
 */
final class HeightCues {
  /** A path is followed in steps of so many pixels. */
  private static final double STEP = 1;

  private static final double DROP_EVERY = 14;
  private static final int MOST_DROPS = 80;
  private static final int MOST_SIGHTLINES = 40;
  private static final double PALE = 0.35;
  private static final List<Double> BLOCKED = List.of(2.5, 2.0);

  private final Plan plan;
  private final Flight uav;
  private final Colour colour;
  private final ObliqueView view;
  private final Occlusion occlusion;
  private final List<Vector3> points = new ArrayList<>();

  HeightCues(Plan plan, Flight uav, Colour colour, ObliqueView view, Occlusion occlusion) {
    this.plan = plan;
    this.uav = uav;
    this.colour = colour;
    this.view = view;
    this.occlusion = occlusion;
    points.add(uav.position().get(0));
    for (int n = 0; n < plan.slots(); n++) {
      int steps = 1 + (int) (apart(uav.position().get(n), uav.position().get(n + 1)) / STEP);
      for (int i = 1; i <= steps; i++) {
        Vector3 next = MapPaths.after(uav, n, plan.slot() * i / steps);
        if (apart(points.get(points.size() - 1), next) > STEP / 2) {
          points.add(next);
        }
      }
    }
  }

  static void explain(List<HeightCues> all, Legend legend) {
    if (all.stream().anyMatch(it -> !it.veil().isEmpty())) {
      legend.add("behind a building", Legend.line(new Pen(Colour.MUTED, 1.3, Pen.SOLID, PALE)));
    }
    if (all.stream().anyMatch(it -> !it.sightlines(true).isEmpty())) {
      legend.add("in sight", Legend.line(sightPen(Colour.MUTED, true)));
    }
    if (all.stream().anyMatch(it -> !it.sightlines(false).isEmpty())) {
      legend.add("blocked", Legend.line(sightPen(Colour.MUTED, false)));
    }
  }

  /** Draws the path on the ground, which the buildings then cover. */
  void paintShadow(Canvas canvas) {
    if (!hovers()) {
      List<Coordinate> below =
          points.stream()
              .map(it -> view.at(foot(it)))
              .map(it -> new Coordinate(it[0], it[1]))
              .toList();
      canvas.stroke(Outlines.line(below), new Pen(colour, 1, Pen.SOLID, 0.4));
    }
  }

  /** Draws upright lines from the path, down to the ground or to what hides it. */
  void paintDrops(Canvas canvas, int paths) {
    var drops = new PathData();
    int every = (int) Math.max(DROP_EVERY / STEP, 1.0 * paths * points.size() / MOST_DROPS);
    for (int i = 0; i < points.size(); i++) {
      double[] foot = view.at(foot(points.get(i)));
      double top = view.at(points.get(i))[1];
      double bottom = foot[1] - occlusion.hidden(foot[0], foot[1]);
      if ((i % every == 0 || i == points.size() - 1) && bottom > top) {
        drops.move(foot[0], top).line(foot[0], bottom);
      }
    }
    canvas.stroke(drops, new Pen(colour, hovers() ? 0.9 : 0.5, Pen.SOLID, hovers() ? 0.9 : 0.6));
    if (hovers()) {
      // Where a roof hides the foot, dots still lead to the place on the ground.
      double[] foot = view.at(foot(points.get(0)));
      double top =
          Math.max(view.at(points.get(0))[1], foot[1] - occlusion.hidden(foot[0], foot[1]));
      canvas.line(foot[0], top, foot[0], foot[1], new Pen(colour, 0.9, List.of(1.0, 1.5), 1));
      canvas.shape(new PathData().circle(foot[0], foot[1], 1.8), colour, Colour.PAPER, 0.5);
    }
    canvas.stroke(sightlines(true), sightPen(colour, true));
    canvas.stroke(sightlines(false), sightPen(colour, false));
  }

  void paintVeil(Canvas canvas) {
    canvas.stroke(veil(), new Pen(Colour.PAPER, 1.8, Pen.SOLID, 1 - PALE));
  }

  void paintAltitude(Canvas canvas, Labels labels) {
    if (hovers()) {
      String altitude = Decimals.significant(points.get(0).z(), 3) + " m up";
      labels.beside(canvas, altitude, List.of(view.at(points.get(0))), colour);
    }
  }

  private boolean hovers() {
    return points.size() == 1;
  }

  private PathData veil() {
    var veil = new PathData();
    boolean behind = false;
    for (Vector3 point : points) {
      double[] foot = view.at(foot(point));
      double y = view.at(point)[1];
      // A path that grazes a wall or a roof is not behind it.
      boolean hidden = occlusion.hidden(foot[0], foot[1] + STEP / 2) > foot[1] - y + STEP;
      if (hidden && behind) {
        veil.line(foot[0], y);
      } else if (hidden) {
        veil.move(foot[0], y);
      }
      behind = hidden;
    }
    return veil;
  }

  private PathData sightlines(boolean inSight) {
    var lines = new PathData();
    List<Surroundings.Sightline> all = plan.surroundings().sightlines();
    if (!hovers() || all.size() > MOST_SIGHTLINES) {
      return lines;
    }
    for (Surroundings.Sightline line : all) {
      if (line.uav().equals(uav.name()) && line.inSight().get(0) == inSight) {
        standing(line.node()).ifPresent(at -> view.through(lines, points.get(0), at));
      }
    }
    return lines;
  }

  /** Returns the place of a node that stands still. */
  private Optional<Vector3> standing(String name) {
    return Stream.concat(
            plan.stations().stream()
                .filter(it -> it.name().equals(name) && it.track().isEmpty())
                .map(Service::position),
            plan.sites().stream()
                .filter(it -> it.name().equals(name) && it.track().isEmpty())
                .map(Site::position))
        .findFirst();
  }

  private static Pen sightPen(Colour colour, boolean inSight) {
    return new Pen(colour, 0.8, inSight ? Pen.SOLID : BLOCKED, 1);
  }

  private double apart(Vector3 one, Vector3 other) {
    double[] from = view.at(one);
    double[] to = view.at(other);
    return Math.hypot(to[0] - from[0], to[1] - from[1]);
  }

  private static Vector3 foot(Vector3 point) {
    return new Vector3(point.x(), point.y(), 0);
  }
}
