package org.uavc.internal.figure;

import java.util.List;
import java.util.function.DoubleFunction;
import org.uavc.internal.chart.Canvas;
import org.uavc.internal.chart.Chart;
import org.uavc.internal.chart.Colour;
import org.uavc.internal.chart.PathData;
import org.uavc.internal.chart.Pen;
import org.uavc.internal.chart.PlotArea;
import org.uavc.internal.chart.Scale;
import org.uavc.internal.chart.Text;
import org.uavc.internal.verify.GroundBox;
import org.uavc.plan.Flight;
import org.uavc.plan.Vector3;

/** A box of air, seen from above and from a little west or east of south, with its three axes. */
final class ObliqueView implements Projection {
  static final double LEFT = 46;

  private static final double RIGHT = 28;
  private static final double TURN = Math.toRadians(30);
  private static final double TILT = Math.toRadians(36);

  /** Heights are stretched until they are this share of the ground's size, so that they show. */
  private static final double LEAST_HEIGHT = 0.18;

  /** Heights above this share of it are shrunk, so that the figure fits a page. */
  private static final double MOST_HEIGHT = 1.2;

  private final GroundBox ground;
  private final double ceiling;
  private final boolean fromEast;
  private final double scale;
  private final double top;
  private final int width;

  /**
   * Lays the box out.
   *
   * @param ceiling its height in metres
   * @param top the room above it in pixels
   */
  ObliqueView(GroundBox ground, double ceiling, boolean fromEast, int width, double top) {
    this.ground = ground;
    this.ceiling = ceiling;
    this.fromEast = fromEast;
    this.width = width;
    this.top = top;
    scale =
        (width - LEFT - RIGHT)
            / (ground.width() * Math.cos(TURN) + ground.height() * Math.sin(TURN));
  }

  /**
   * Returns whether the flights run across the picture clearly more when seen from the east. A path
   * that runs away from the viewer falls on its own shadow.
   */
  static boolean isBetterFromEast(List<Flight> flights) {
    double gain = 0;
    for (Flight uav : flights) {
      for (Vector3 velocity : uav.velocity()) {
        double east = velocity.x() * Math.cos(TURN);
        double north = velocity.y() * Math.sin(TURN);
        gain += Math.abs(east + north) - 1.1 * Math.abs(east - north);
      }
    }
    return gain > 0;
  }

  /** Returns the round factor by which heights are drawn larger than lengths on the ground. */
  static double stretch(GroundBox ground, double ceiling) {
    double share = ceiling / ground.size();
    return share > MOST_HEIGHT
        ? 1 / Scale.roundedUp(share / MOST_HEIGHT)
        : Math.max(1, Scale.roundedUp(LEAST_HEIGHT / share));
  }

  /** Returns the pixels for each metre of height. */
  double rise() {
    return scale * Math.cos(TILT) * stretch(ground, ceiling);
  }

  @Override
  public double[] at(Vector3 point) {
    double inward = fromEast ? ground.east() - point.x() : point.x() - ground.west();
    double south = ground.north() - point.y();
    double nearer = (ground.width() - inward) * Math.sin(TURN) + south * Math.cos(TURN);
    double across = scale * (inward * Math.cos(TURN) + south * Math.sin(TURN));
    return new double[] {
      fromEast ? width - RIGHT - across : LEFT + across,
      top + rise() * (ceiling - point.z()) + scale * Math.sin(TILT) * nearer
    };
  }

  /** Returns the part of the canvas that the box takes. It has no scales. */
  PlotArea frame() {
    double bottom = at(new Vector3(near(), ground.south(), 0))[1];
    // The name of a short axis hangs lower than that of a long one.
    double slope = Math.min(ground.width() * Math.sin(TURN), ground.height() * Math.cos(TURN));
    double foot = Math.max(-16, 16 - scale * Math.sin(TILT) * slope / 2);
    Scale none = Scale.bare(0, 1);
    return new PlotArea(LEFT, top, width - LEFT - 2, bottom - top + foot, none, none);
  }

  /** Draws the floor and the two far walls with their grids, and the axes on the near edges. */
  void paintAxes(Canvas canvas) {
    double unit = MapView.unit(ground.size());
    double s = ground.south();
    double n = ground.north();
    var axis = Chart.AxisSpec.linear("", "");
    Scale east =
        Scale.across(
            axis,
            ground.west() / unit,
            ground.east() / unit,
            scale * ground.width() * Math.cos(TURN));
    Scale north = Scale.upward(axis, s / unit, n / unit, 0.6 * scale * ground.height());
    Scale up = Scale.upward(axis, 0, ceiling, 1.5 * rise() * ceiling);
    var grid = new PathData();
    for (Scale.Tick tick : east.ticks()) {
      double x = unit * tick.value();
      through(grid, new Vector3(x, s, 0), new Vector3(x, n, 0), new Vector3(x, n, ceiling));
    }
    for (Scale.Tick tick : north.ticks()) {
      double y = unit * tick.value();
      through(
          grid,
          new Vector3(near(), y, 0),
          new Vector3(far(), y, 0),
          new Vector3(far(), y, ceiling));
    }
    up.ticks().forEach(tick -> aroundBack(grid, tick.value()));
    canvas.stroke(grid, PlotArea.GRID);
    var edges = aroundBack(aroundBack(new PathData(), 0), ceiling);
    through(edges, new Vector3(near(), n, 0), new Vector3(near(), n, ceiling));
    through(edges, new Vector3(far(), n, 0), new Vector3(far(), n, ceiling));
    through(edges, new Vector3(far(), s, 0), new Vector3(far(), s, ceiling));
    canvas.stroke(edges, Pen.solid(Colour.FAINT, 0.5));
    String name = unit == 1 ? " (m)" : " (km)";
    paintAxis(canvas, "East" + name, east, x -> new Vector3(unit * x, s, 0), !fromEast);
    paintAxis(canvas, "North" + name, north, y -> new Vector3(near(), unit * y, 0), fromEast);
    paintHeights(canvas, up);
  }

  /** Draws an axis on the ground. Its labels lie under it, and to its right or its left. */
  private void paintAxis(
      Canvas canvas, String name, Scale ticks, DoubleFunction<Vector3> place, boolean right) {
    double[] from = at(place.apply(ticks.min()));
    double[] to = at(place.apply(ticks.max()));
    double angle = Math.atan((to[1] - from[1]) / (to[0] - from[0]));
    double outX = -Math.sin(angle);
    double outY = Math.cos(angle);
    var line = new PathData().move(from[0], from[1]).line(to[0], to[1]);
    for (Scale.Tick tick : ticks.ticks()) {
      double[] at = at(place.apply(tick.value()));
      line.move(at[0], at[1]).line(at[0] + 3 * outX, at[1] + 3 * outY);
      double room = width - 1 - Text.width(tick.label(), Text.SMALL);
      double x = right ? Math.min(at[0] + 1, room) : at[0] - 3;
      Canvas.Align align = right ? Canvas.Align.START : Canvas.Align.END;
      canvas.text(tick.label(), x, at[1] + 9, Text.SMALL, align, Colour.INK);
    }
    canvas.stroke(line, PlotArea.AXIS);
    double gap = 24 + Math.abs(outX) * ticks.labelWidth();
    canvas.slanted(
        name,
        (from[0] + to[0]) / 2 + gap * outX,
        (from[1] + to[1]) / 2 + gap * outY,
        Math.toDegrees(angle));
  }

  private void paintHeights(Canvas canvas, Scale up) {
    double foot = at(new Vector3(ground.west(), fromEast ? ground.south() : ground.north(), 0))[1];
    var line = new PathData().move(LEFT, foot).line(LEFT, foot - rise() * ceiling);
    for (Scale.Tick tick : up.ticks()) {
      double y = foot - rise() * tick.value();
      line.move(LEFT - 3, y).line(LEFT, y);
      canvas.text(tick.label(), LEFT - 5, y, Text.SMALL, Canvas.Align.END, Colour.INK);
    }
    canvas.stroke(line, PlotArea.AXIS);
    canvas.upright("Altitude (m)", foot - Math.max(rise() * ceiling / 2, 28));
  }

  private PathData aroundBack(PathData path, double height) {
    return through(
        path,
        new Vector3(near(), ground.north(), height),
        new Vector3(far(), ground.north(), height),
        new Vector3(far(), ground.south(), height));
  }

  /** Returns the easting of the box's side that is towards the viewer. */
  private double near() {
    return fromEast ? ground.east() : ground.west();
  }

  private double far() {
    return fromEast ? ground.west() : ground.east();
  }

  /** Adds a line through some points. */
  PathData through(PathData path, Vector3 first, Vector3... others) {
    path.move(at(first)[0], at(first)[1]);
    for (Vector3 point : others) {
      path.line(at(point)[0], at(point)[1]);
    }
    return path;
  }
}
