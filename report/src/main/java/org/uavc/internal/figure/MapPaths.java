package org.uavc.internal.figure;

import java.util.ArrayList;
import java.util.List;
import org.uavc.internal.chart.Canvas;
import org.uavc.internal.chart.Colour;
import org.uavc.internal.chart.Legend;
import org.uavc.internal.chart.PathData;
import org.uavc.internal.chart.Pen;
import org.uavc.internal.chart.Scale;
import org.uavc.internal.chart.SeriesMarker;
import org.uavc.internal.markup.Decimals;
import org.uavc.internal.table.Cell;
import org.uavc.plan.Flight;
import org.uavc.plan.Margin;
import org.uavc.plan.Plan;
import org.uavc.plan.Vector3;

/** The UAVs' paths on a map, with their direction, their ends and their waypoints. */
final class MapPaths {
  private static final double ARROW_EVERY = 85;
  private static final int MOST_ARROWS = 5;
  private static final int MOST_TIME_MARKS = 12;
  private static final int MOST_BOLD_PATHS = 8;
  private static final Pen RIM = Canvas.RIM.withWidth(3);

  /** A state nearer than this to the last one drawn, in pixels, adds nothing to a path. */
  private static final double FINEST = 0.25;

  /** The flights that share a colour and an entry in the legend. */
  private record PathGroup(String name, Plan plan, List<Flight> uavs) {}

  private final List<PathGroup> groups;

  /** The seconds between the marks that let plans be compared, or 0 for arrows in their place. */
  private final double markInterval;

  private MapPaths(List<PathGroup> groups, double markInterval) {
    this.groups = groups;
    this.markInterval = markInterval;
  }

  static MapPaths byUav(Plan plan) {
    var groups = new ArrayList<PathGroup>();
    for (Flight uav : plan.uavs()) {
      groups.add(new PathGroup(uav.name(), plan, List.of(uav)));
    }
    return new MapPaths(groups, 0);
  }

  static MapPaths byPlan(List<NamedPlan> plans) {
    var groups = new ArrayList<PathGroup>();
    double longest = 0;
    for (NamedPlan named : plans) {
      groups.add(new PathGroup(named.name(), named.plan(), named.plan().uavs()));
      longest = Math.max(longest, named.plan().duration());
    }
    return new MapPaths(groups, Scale.roundedUp(longest / MOST_TIME_MARKS));
  }

  void explain(Legend legend) {
    boolean waypoints = false;
    for (int i = 0; i < groups.size(); i++) {
      PathGroup group = groups.get(i);
      Pen pen = Pen.series(i);
      legend.addSeries(
          group.name(), i, markInterval > 0 ? new SeriesMarker(i).on(pen) : Legend.line(pen));
      for (Flight uav : group.uavs()) {
        waypoints |= !waypoints(group.plan(), uav).isEmpty();
      }
    }
    Plan first = groups.get(0).plan();
    if (markInterval > 0) {
      legend.addRemark("marks every " + Decimals.significant(markInterval, 3) + " s");
    } else if (first.scheme() != null) {
      legend.addRemark(NamedPlan.of(first.scheme().name(), first).name());
    }
    MapSymbol.START.explain(legend, Colour.MUTED);
    MapSymbol.END.explain(legend, Colour.MUTED);
    if (waypoints) {
      MapSymbol.WAYPOINT.explain(legend, Colour.MUTED);
    }
  }

  /** Receives one flight of a plan, with the pen that draws it. */
  interface FlightVisitor {
    void visit(Plan plan, Flight uav, Pen pen);
  }

  void forEach(FlightVisitor visitor) {
    for (int i = 0; i < groups.size(); i++) {
      for (Flight uav : groups.get(i).uavs()) {
        visitor.visit(groups.get(i).plan(), uav, Pen.series(i));
      }
    }
  }

  /** Draws the curves. On a busy ground they get a rim of paper. */
  void paintLines(Canvas canvas, Projection view, Labels labels, boolean busy) {
    if (busy) {
      forEach((plan, uav, pen) -> canvas.stroke(curve(plan, uav, view, labels), RIM));
    }
    for (int i = 0; i < groups.size(); i++) {
      Pen pen = Pen.series(i).withWidth(groups.size() > MOST_BOLD_PATHS ? 1 : 1.3);
      canvas.beginSeries(i);
      for (Flight uav : groups.get(i).uavs()) {
        canvas.stroke(curve(groups.get(i).plan(), uav, view, labels), pen);
      }
      canvas.end();
    }
  }

  /** Draws the arrows or the marks of time, the waypoints and the ends. */
  void paintMarks(Canvas canvas, Projection view, Labels labels, boolean busy) {
    if (busy) {
      double r = MapSymbol.RADIUS;
      var rims = new PathData();
      forEach(
          (plan, uav, pen) -> {
            double[] start = view.at(uav.position().get(0));
            double[] end = view.at(uav.position().get(plan.slots()));
            rims.circle(start[0], start[1], r).box(end[0] - r, end[1] - r, 2 * r, 2 * r);
          });
      canvas.stroke(rims, RIM);
    }
    for (int i = 0; i < groups.size(); i++) {
      Plan plan = groups.get(i).plan();
      Pen pen = Pen.series(i);
      canvas.beginSeries(i);
      for (Flight uav : groups.get(i).uavs()) {
        if (markInterval > 0) {
          var marker = new SeriesMarker(i);
          marker.paint(canvas, timeMarks(plan, uav, view, marker), pen.colour());
        } else {
          canvas.fill(arrows(uav, view), pen.colour(), 1);
        }
        for (Vector3 waypoint : waypoints(plan, uav)) {
          stop(canvas, labels, MapSymbol.WAYPOINT, view.at(waypoint), pen);
        }
        stop(canvas, labels, MapSymbol.END, view.at(uav.position().get(plan.slots())), pen);
        stop(canvas, labels, MapSymbol.START, view.at(uav.position().get(0)), pen);
      }
      canvas.end();
    }
  }

  /** Adds a row for each state of each path. */
  void list(List<List<Cell>> rows) {
    for (PathGroup group : groups) {
      for (Flight uav : group.uavs()) {
        for (int n = 0; n < uav.position().size(); n++) {
          rows.add(
              MapFigure.row(
                  group.name(), uav.name(), n * group.plan().slot(), uav.position().get(n)));
        }
      }
    }
  }

  /** Returns where a UAV is at some time after a state. */
  static Vector3 after(Flight uav, int state, double time) {
    Vector3 q = uav.position().get(state);
    Vector3 v = uav.velocity().get(state);
    Vector3 a = uav.acceleration().get(state);
    return new Vector3(
        q.x() + time * (v.x() + a.x() * time / 2),
        q.y() + time * (v.y() + a.y() * time / 2),
        q.z() + time * (v.z() + a.z() * time / 2));
  }

  /** Returns the true path: within a slot it is the Bézier curve on q, q + vδ/2 and the next q. */
  private static PathData curve(Plan plan, Flight uav, Projection view, Labels labels) {
    double[] last = view.at(uav.position().get(0));
    var path = new PathData().move(last[0], last[1]);
    double half = plan.slot() / 2;
    for (int n = 0; n < plan.slots(); n++) {
      Vector3 q = uav.position().get(n);
      Vector3 v = uav.velocity().get(n);
      double[] control =
          view.at(new Vector3(q.x() + half * v.x(), q.y() + half * v.y(), q.z() + half * v.z()));
      double[] next = view.at(uav.position().get(n + 1));
      double reach =
          Math.abs(control[0] - last[0])
              + Math.abs(control[1] - last[1])
              + Math.abs(next[0] - control[0])
              + Math.abs(next[1] - control[1]);
      if (reach > FINEST) {
        path.curve(control[0], control[1], next[0], next[1]);
        labels.line(last[0], last[1], next[0], next[1]);
        last = next;
      }
    }
    return path;
  }

  private PathData timeMarks(Plan plan, Flight uav, Projection view, SeriesMarker marker) {
    var marks = new PathData();
    for (int i = 1; i * markInterval < (plan.slots() - 1e-6) * plan.slot(); i++) {
      int state = (int) (i * markInterval / plan.slot());
      double[] at = view.at(after(uav, state, i * markInterval - state * plan.slot()));
      marker.at(marks, at[0], at[1]);
    }
    return marks;
  }

  private static PathData arrows(Flight uav, Projection view) {
    List<double[]> states = uav.position().stream().map(view::at).toList();
    var along = new double[states.size()];
    for (int n = 1; n < along.length; n++) {
      double across = states.get(n)[0] - states.get(n - 1)[0];
      double down = states.get(n)[1] - states.get(n - 1)[1];
      along[n] = along[n - 1] + Math.sqrt(across * across + down * down);
    }
    double length = along[along.length - 1];
    long count = Math.min(MOST_ARROWS, Math.round(length / ARROW_EVERY));
    var arrows = new PathData();
    for (int n = 0, drawn = 0; n < along.length && drawn < count; n++) {
      if (along[n] >= length * (drawn + 0.5) / count) {
        dart(arrows, states.get(n)[0], states.get(n)[1], view.direction(uav.velocity().get(n)));
        drawn++;
      }
    }
    return arrows;
  }

  /** Adds an arrowhead around a point. */
  static PathData dart(PathData path, double x, double y, Vector3 direction) {
    double heading = Math.atan2(-direction.y(), direction.x());
    path.move(x + 4.2 * Math.cos(heading), y + 4.2 * Math.sin(heading));
    for (int side = -1; side <= 1; side++) {
      double turn = heading + Math.PI + 0.72 * side;
      double reach = side == 0 ? 1.5 : 4.4;
      path.line(x + reach * Math.cos(turn), y + reach * Math.sin(turn));
    }
    return path.close();
  }

  private static void stop(Canvas canvas, Labels labels, MapSymbol symbol, double[] at, Pen pen) {
    symbol.paint(canvas, at[0], at[1], 1, pen.colour());
    labels.marker(at[0], at[1], 4);
  }

  /** Returns the places between its ends at which a UAV is pinned. */
  private static List<Vector3> waypoints(Plan plan, Flight uav) {
    var waypoints = new ArrayList<Vector3>();
    for (Margin margin : plan.margins()) {
      long state = Math.round(margin.from() / plan.slot());
      if (margin.quantity().equals("position")
          && margin.relation().equals("==")
          && margin.holds()
          && margin.subjects().indexOf(uav.name()) == 0
          && state > 0
          && state < plan.slots()) {
        waypoints.add(uav.position().get((int) state));
      }
    }
    return waypoints;
  }
}
