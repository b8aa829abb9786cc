package org.uavc.internal.figure;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import org.uavc.internal.chart.Canvas;
import org.uavc.internal.chart.Colour;
import org.uavc.internal.chart.Legend;
import org.uavc.internal.chart.PathData;
import org.uavc.internal.chart.Pen;
import org.uavc.internal.chart.PlotArea;
import org.uavc.internal.chart.Text;
import org.uavc.internal.markup.Decimals;
import org.uavc.plan.Margin;
import org.uavc.plan.Plan;
import org.uavc.plan.Scene;
import org.uavc.plan.Vector3;

/** Draws and names the zones of a map. */
final class MapZones {
  private static final int CIRCLE_CORNERS = 24;

  private MapZones() {}

  static void explain(Collection<Scene.Area> zones, Legend legend) {
    for (String role : zones.stream().map(Scene.Area::role).distinct().sorted().toList()) {
      legend.add(
          meaning(role),
          (canvas, x, y) -> paint(canvas, new PathData().box(x - 6, y - 4, 13, 8), role));
    }
  }

  /**
   * Names a zone with its top, and whom and when it concerns, so that a lawful path across it is no
   * puzzle.
   */
  static String name(Plan plan, Scene.Area zone) {
    var uavs = new LinkedHashSet<String>();
    var windows = new LinkedHashSet<String>();
    for (Margin margin : plan.margins()) {
      if (margin.relation().equals(zone.role())
          && margin.subjects().lastIndexOf(zone.name()) == 1) {
        uavs.add(margin.subjects().get(0));
        windows.add(Wording.window(plan, margin));
      }
    }
    var scope = new ArrayList<String>();
    if (zone.top() != null) {
      scope.add("up to " + Decimals.significant(zone.top(), 4) + " m");
    }
    if (uavs.size() < plan.uavs().size()) {
      scope.addAll(uavs.size() > 2 ? List.of("some UAVs") : uavs);
    }
    if (windows.size() > 1) {
      scope.add("at times");
    } else if (!windows.contains("")) {
      scope.addAll(windows);
    }
    return scope.isEmpty() ? zone.name() : zone.name() + " (" + String.join(", ", scope) + ")";
  }

  static void draw(Canvas canvas, PlotArea frame, Labels labels, Scene.Area zone, String name) {
    List<double[]> corners = corners(frame, zone);
    var path = new PathData();
    if (zone.radius() > 0) {
      Vector3 centre = zone.points().get(0);
      path.circle(frame.px(centre.x()), frame.py(centre.y()), radius(frame, zone));
    } else {
      ring(path, corners, true);
      for (List<Vector3> hole : zone.holes()) {
        ring(
            path,
            hole.stream().map(it -> new double[] {frame.px(it.x()), frame.py(it.y())}).toList(),
            false);
      }
    }
    paint(canvas, path, zone.role());
    double[] last = corners.get(corners.size() - 1);
    for (double[] corner : corners) {
      labels.line(last[0], last[1], corner[0], corner[1]);
      last = corner;
    }
    canvas.tip(path, name + "\n" + meaning(zone.role()), -1);
  }

  /** Adds a closed outline. A hole is cut by running round it the other way. */
  private static void ring(PathData path, List<double[]> corners, boolean clockwise) {
    double area = 0;
    for (int i = 0; i < corners.size(); i++) {
      double[] next = corners.get((i + 1) % corners.size());
      area += corners.get(i)[0] * next[1] - next[0] * corners.get(i)[1];
    }
    List<double[]> ordered = (area > 0) == clockwise ? corners : Lists.reverse(corners);
    path.move(ordered.get(0)[0], ordered.get(0)[1]);
    for (double[] corner : ordered.subList(1, ordered.size())) {
      path.line(corner[0], corner[1]);
    }
    path.close();
  }

  /** A closed zone is named within; a zone to fly in at its edge, out of the way of the paths. */
  static void label(Canvas canvas, PlotArea frame, Labels labels, Scene.Area zone, String name) {
    List<double[]> corners = corners(frame, zone);
    boolean closed = zone.role().equals("outside");
    Colour colour = colour(zone.role());
    double width = Text.width(name, Text.SMALL);
    if (!closed
        || !zone.holes().isEmpty()
        || !labels.centred(canvas, name, interior(corners, width), colour)) {
      var edges = new ArrayList<double[]>();
      double[] last = corners.get(corners.size() - 1);
      for (double[] corner : corners) {
        edges.add(new double[] {(last[0] + corner[0]) / 2, (last[1] + corner[1]) / 2});
        last = corner;
      }
      labels.beside(canvas, name, edges, colour);
    }
  }

  static Colour colour(String role) {
    return role.equals("outside") ? Colour.DANGER : Colour.MUTED;
  }

  private static String meaning(String role) {
    return switch (role) {
      case "outside" -> "keep out";
      case "inside" -> "stay in";
      default -> "zone";
    };
  }

  static void paint(Canvas canvas, PathData path, String role) {
    switch (role) {
      case "outside" -> {
        canvas.fill(path, Colour.DANGER, 0.12);
        canvas.stroke(path, new Pen(Colour.DANGER, 0.8, Pen.SOLID, 0.7));
      }
      case "inside" -> canvas.stroke(path, new Pen(Colour.MUTED, 0.9, List.of(5.0, 2.5), 1));
      default -> canvas.stroke(path, new Pen(Colour.FAINT, 0.8, List.of(1.0, 2.0), 1));
    }
  }

  /** Returns the middles of level cuts through a polygon that are wide enough, central first. */
  private static List<double[]> interior(List<double[]> corners, double width) {
    double top = corners.stream().mapToDouble(corner -> corner[1]).min().orElseThrow();
    double bottom = corners.stream().mapToDouble(corner -> corner[1]).max().orElseThrow();
    var places = new ArrayList<double[]>();
    for (double share : new double[] {0.5, 0.37, 0.63, 0.25, 0.75, 0.12, 0.88}) {
      double y = top + share * (bottom - top);
      var crossings = new ArrayList<Double>();
      double[] last = corners.get(corners.size() - 1);
      for (double[] corner : corners) {
        if ((last[1] > y) != (corner[1] > y)) {
          crossings.add(last[0] + (y - last[1]) * (corner[0] - last[0]) / (corner[1] - last[1]));
        }
        last = corner;
      }
      Collections.sort(crossings);
      for (int i = 1; i < crossings.size(); i += 2) {
        if (crossings.get(i) - crossings.get(i - 1) > width + 4) {
          places.add(new double[] {(crossings.get(i - 1) + crossings.get(i)) / 2, y});
        }
      }
    }
    return places;
  }

  /** Returns the outline in pixels; for a circle, that of a polygon near to it. */
  private static List<double[]> corners(PlotArea frame, Scene.Area zone) {
    var corners = new ArrayList<double[]>();
    int each = zone.radius() > 0 ? CIRCLE_CORNERS : 1;
    for (Vector3 point : zone.points()) {
      for (int i = 0; i < each; i++) {
        double turn = 2 * Math.PI * i / each;
        double x = frame.px(point.x()) + radius(frame, zone) * Math.sin(turn);
        corners.add(new double[] {x, frame.py(point.y()) - radius(frame, zone) * Math.cos(turn)});
      }
    }
    return corners;
  }

  private static double radius(PlotArea frame, Scene.Area zone) {
    return zone.radius() * frame.width() / (frame.x().max() - frame.x().min());
  }
}
