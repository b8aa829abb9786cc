package org.uavc.internal.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;
import org.uavc.internal.chart.Canvas;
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

  private final String name;
  private final List<Plan> plans;
  private final MapGround ground;
  private final MapPaths paths;
  private final Optional<HeatMap> heat;

  /** None where several plans share the map, whose marks are those of equal times. */
  private final List<EventFigure> events;

  /** A map has room for one table. Each one after the first gets a map of its own. */
  private MapFigure(List<Plan> plans, MapPaths paths, List<EventFigure> events, int table) {
    this.events = events;
    this.plans = plans;
    this.ground = new MapGround(plans);
    this.paths = paths;
    name = table == 0 ? NAME : NAME + "-table-" + (table + 1);
    heat =
        MapView.widest(plans).surroundings().tables().stream()
            .skip(table)
            .findFirst()
            .map(HeatMap::new);
  }

  /** Returns the map of one plan, with a colour for each UAV. */
  public static MapFigure of(Plan plan) {
    return overTable(plan, 0);
  }

  /** Returns the same over one of the plan's tables. */
  static MapFigure overTable(Plan plan, int table) {
    return new MapFigure(
        List.of(plan), MapPaths.byUav(plan), List.of(new EventFigure(plan)), table);
  }

  /** Returns one map for several plans, with a colour for each and marks at equal times. */
  static MapFigure shared(List<NamedPlan> plans) {
    return new MapFigure(
        plans.stream().map(NamedPlan::plan).toList(), MapPaths.byPlan(plans), List.of(), 0);
  }

  Figure figure(int width) {
    var rows = new ArrayList<List<Cell>>();
    paths.list(rows);
    ground.list(rows);
    MapBuildings buildings = buildings(width);
    buildings.list(rows);
    return new Figure(name, draw(width, buildings), numbers(rows), null);
  }

  /** Lays out the map at the given width. */
  public Drawing draw(int width) {
    return draw(width, buildings(width));
  }

  private MapBuildings buildings(int width) {
    PlotArea frame = MapView.of(plans).frame(width, 0);
    var shown = new Envelope(frame.x().min(), frame.x().max(), frame.y().min(), frame.y().max());
    return new MapBuildings(plans, shown, shown);
  }

  private Drawing draw(int width, MapBuildings buildings) {
    MapView view = MapView.of(plans);
    var legend = new Legend(view.frame(width, 0).left(), width - 2);
    paths.explain(legend);
    events.forEach(it -> it.explain(legend));
    ground.explainNodesAndZones(legend);
    ground.explainWind(legend);
    heat.ifPresent(it -> legend.addBar(it.bar()));
    buildings.explain(legend);
    PlotArea frame = view.frame(width, legend.height());
    return new Drawing(
        name.equals(NAME) ? "Trajectories" : "Trajectories over " + heat.orElseThrow().bar().name(),
        width,
        frame,
        canvas -> {
          frame.drawX(canvas, view.axis("East").label());
          frame.drawY(canvas);
          frame.nameY(canvas, view.axis("North").label());
          canvas.beginClip(name + "-" + width, frame);
          paintWithin(canvas, frame, buildings);
          canvas.end();
          canvas.stroke(frame.outline(), PlotArea.AXIS);
          legend.draw(canvas);
        });
  }

  private void paintWithin(Canvas canvas, PlotArea frame, MapBuildings buildings) {
    Projection view = Projection.fromAbove(frame);
    boolean busy = heat.isPresent() || !buildings.solids().isEmpty();
    var labels = new Labels(frame, busy);
    heat.ifPresent(it -> it.paint(canvas, frame));
    buildings.paintRoofs(canvas, view, 0);
    ground.paintZones(canvas, frame, labels);
    ground.paintTracks(canvas, view, labels, busy);
    paths.paintLines(canvas, view, labels, busy);
    paths.paintMarks(canvas, view, labels, busy);
    events.forEach(it -> it.paintMarks(canvas, frame, labels));
    ground.paintNodes(canvas, view, labels);
    ground.nameZones(canvas, frame, labels);
    events.forEach(it -> it.paintLabels(canvas, frame, labels));
  }

  static DataTable numbers(List<List<Cell>> rows) {
    return new DataTable(List.of("series", "name", "time_s", "x_m", "y_m", "z_m"), rows);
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
