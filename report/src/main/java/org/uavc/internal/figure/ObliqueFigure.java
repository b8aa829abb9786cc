package org.uavc.internal.figure;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.uavc.internal.chart.Canvas;
import org.uavc.internal.chart.Drawing;
import org.uavc.internal.chart.Legend;
import org.uavc.internal.markup.Decimals;
import org.uavc.internal.table.Cell;
import org.uavc.internal.verify.GroundBox;
import org.uavc.plan.Flight;
import org.uavc.plan.Plan;
import org.uavc.plan.Vector3;

/** The flight in three dimensions, among the buildings and the zones. */
public final class ObliqueFigure {
  public static final String NAME = "trajectories-3d";

  /** The narrower side of the ground is at least this share of the wider. */
  private static final double LEAST_SHAPE = 0.45;

  private final MapGround nodes;
  private final MapPaths paths;
  private final MapBuildings buildings;
  private final ObliqueZones zones;
  private final GroundBox ground;
  private final double ceiling;
  private final boolean fromEast;

  private ObliqueFigure(List<Plan> plans, MapPaths paths) {
    this.paths = paths;
    nodes = new MapGround(plans);
    List<Flight> flights = plans.stream().flatMap(plan -> plan.uavs().stream()).toList();
    fromEast = ObliqueView.isBetterFromEast(flights);
    double flown =
        flights.stream()
            .flatMap(uav -> uav.position().stream())
            .mapToDouble(Vector3::z)
            .reduce(Math.max(1, nodes.highest()), Math::max);
    GroundBox box = MapView.of(plans).box();
    double least =
        Math.max(LEAST_SHAPE * box.size(), Math.min(flown, GroundBox.LEAST_SURROUNDINGS));
    ground = box.atLeast(least, least);
    Envelope within = envelope(ground);
    buildings = new MapBuildings(plans, within, envelope(GroundBox.of(plans)));
    zones = new ObliqueZones(nodes.zones(), within);
    // A zone far above all else must not flatten the flight.
    double highest = Math.max(flown, buildings.highest());
    ceiling = 1.08 * Math.max(highest, Math.min(3 * highest, zones.highest()));
  }

  /** Returns the view of one plan, with a colour for each UAV. */
  public static ObliqueFigure of(Plan plan) {
    return new ObliqueFigure(List.of(plan), MapPaths.byUav(plan));
  }

  /** Returns one view for several plans, with a colour for each. */
  static ObliqueFigure shared(List<NamedPlan> plans) {
    return new ObliqueFigure(plans.stream().map(NamedPlan::plan).toList(), MapPaths.byPlan(plans));
  }

  Figure figure(int width) {
    var rows = new ArrayList<List<Cell>>();
    paths.list(rows);
    nodes.list(rows);
    return new Figure(NAME, draw(width), MapFigure.numbers(rows), null);
  }

  /** Lays out the view at the given width. */
  public Drawing draw(int width) {
    // What is hidden decides the legend, and the legend's height where the view begins.
    var trial = new ObliqueView(ground, ceiling, fromEast, width, 0);
    Legend legend = legend(width, cues(trial, occlusion(trial)));
    var view = new ObliqueView(ground, ceiling, fromEast, width, legend.height());
    return new Drawing(
        "Trajectories in three dimensions",
        width,
        view.frame(),
        canvas -> {
          paint(canvas, view);
          legend.draw(canvas);
        });
  }

  private Legend legend(int width, List<HeightCues> cues) {
    var legend = new Legend(ObliqueView.LEFT, width - 2);
    paths.explain(legend);
    nodes.explainNodesAndZones(legend);
    HeightCues.explain(cues, legend);
    double stretch = ObliqueView.stretch(ground, ceiling);
    if (stretch != 1) {
      String factor = Decimals.significant(stretch > 1 ? stretch : 1 / stretch, 3);
      legend.addRemark(
          "heights " + (stretch > 1 ? "exaggerated " : "reduced ") + factor + " times");
    }
    buildings.explain(legend);
    return legend;
  }

  private void paint(Canvas canvas, ObliqueView view) {
    Occlusion occlusion = occlusion(view);
    List<HeightCues> cues = cues(view, occlusion);
    boolean busy = !buildings.solids().isEmpty();
    var labels = new Labels(view.frame(), busy);
    view.paintAxes(canvas);
    zones.paintBases(canvas, view);
    cues.forEach(it -> it.paintShadow(canvas));
    buildings.paintRoofs(canvas, view, view.rise());
    occlusion.paintWalls(canvas);
    zones.paintPrisms(canvas, view, ceiling, labels);
    nodes.paintMasts(canvas, view);
    nodes.paintTracks(canvas, view, labels, busy);
    cues.forEach(it -> it.paintDrops(canvas, cues.size()));
    paths.paintLines(canvas, view, labels, busy);
    cues.forEach(it -> it.paintVeil(canvas));
    paths.paintMarks(canvas, view, labels, busy);
    nodes.paintNodes(canvas, view, labels);
    cues.forEach(it -> it.paintAltitude(canvas, labels));
    zones.paintNames(canvas, view, ceiling, labels);
  }

  private static Envelope envelope(GroundBox box) {
    return new Envelope(box.west(), box.east(), box.south(), box.north());
  }

  private Occlusion occlusion(ObliqueView view) {
    return new Occlusion(buildings.solids(), view, view.rise());
  }

  private List<HeightCues> cues(ObliqueView view, Occlusion occlusion) {
    var cues = new ArrayList<HeightCues>();
    paths.forEach(
        (plan, uav, pen) -> cues.add(new HeightCues(plan, uav, pen.colour(), view, occlusion)));
    return cues;
  }
}
