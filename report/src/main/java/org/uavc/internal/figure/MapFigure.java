package org.uavc.internal.figure;

import java.util.ArrayList;
import java.util.List;
import org.uavc.internal.chart.Drawing;
import org.uavc.internal.chart.Legend;
import org.uavc.internal.chart.PlotArea;
import org.uavc.internal.table.Cell;
import org.uavc.internal.table.DataTable;
import org.uavc.plan.Plan;
import org.uavc.plan.Vector3;

/** The flight from above, to scale: the ground, and the paths of one plan or of several. */
public final class MapFigure {
  private static final String NAME = "trajectories";

  private final List<Plan> plans;
  private final MapGround ground;
  private final MapPaths paths;

  /** None where several plans share the map, whose marks are those of equal times. */
  private final List<EventFigure> events;

  private MapFigure(List<Plan> plans, MapPaths paths, List<EventFigure> events) {
    this.events = events;
    this.plans = plans;
    this.ground = new MapGround(plans);
    this.paths = paths;
  }

  /** Returns the map of one plan, with a colour for each UAV. */
  public static MapFigure of(Plan plan) {
    return new MapFigure(List.of(plan), MapPaths.byUav(plan), List.of(new EventFigure(plan)));
  }

  /** Returns one map for several plans, with a colour for each and marks at equal times. */
  static MapFigure shared(List<NamedPlan> plans) {
    return new MapFigure(
        plans.stream().map(NamedPlan::plan).toList(), MapPaths.byPlan(plans), List.of());
  }

  Figure figure(int width) {
    var rows = new ArrayList<List<Cell>>();
    paths.list(rows);
    ground.list(rows);
    var numbers = new DataTable(List.of("series", "name", "time_s", "x_m", "y_m", "z_m"), rows);
    return new Figure(NAME, draw(width), numbers, null);
  }

  /** Lays out the map at the given width. */
  public Drawing draw(int width) {
    MapView view = MapView.of(plans);
    var legend = new Legend(view.frame(width, 0).left(), width - 2);
    paths.explain(legend);
    events.forEach(it -> it.explain(legend));
    ground.explain(legend);
    PlotArea frame = view.frame(width, legend.height());
    return new Drawing(
        "Trajectories",
        width,
        frame,
        canvas -> {
          frame.drawX(canvas, view.axis("East").label());
          frame.drawY(canvas);
          frame.nameY(canvas, view.axis("North").label());
          canvas.stroke(frame.outline(), PlotArea.AXIS);
          canvas.beginClip("map-" + width, frame);
          var labels = new Labels(frame);
          ground.paintBeneath(canvas, frame, labels);
          paths.paint(canvas, frame, labels);
          events.forEach(it -> it.paintMarks(canvas, frame, labels));
          ground.paintNodes(canvas, frame, labels);
          events.forEach(it -> it.paintLabels(canvas, frame, labels));
          canvas.end();
          legend.draw(canvas);
        });
  }

  /** Returns a row of the map's numbers. What stands still has no time. */
  static List<Cell> row(String series, String name, double time, Vector3 position) {
    return List.of(
        Cell.of(series),
        Cell.of(name),
        Cell.of(time),
        Cell.of(position.x()),
        Cell.of(position.y()),
        Cell.of(position.z()));
  }
}
