package org.uavc.internal.figure;

import java.util.Locale;
import org.uavc.internal.chart.Canvas;
import org.uavc.internal.chart.Colour;
import org.uavc.internal.chart.Legend;
import org.uavc.internal.chart.PathData;
import org.uavc.internal.chart.Pen;

/** The signs on a map. UAVs often stop right over a station, so their signs are hollow. */
enum MapSymbol {
  STATION,
  SITE,
  START,
  END,
  WAYPOINT,
  EVENT;

  static final double RADIUS = 4.2;

  String meaning() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Draws the sign around a point, at a share of its usual size. */
  void paint(Canvas canvas, double x, double y, double scale, Colour colour) {
    double r = scale * RADIUS;
    var path = new PathData();
    Pen pen = Pen.solid(colour, 1);
    switch (this) {
      case STATION ->
          canvas.shape(path.polygon(x, y, r, 3, -Math.PI / 2), colour, Colour.PAPER, 0.6);
      case SITE -> {
        path.move(x - 0.7 * r, y - 0.7 * r).line(x + 0.7 * r, y + 0.7 * r);
        path.move(x - 0.7 * r, y + 0.7 * r).line(x + 0.7 * r, y - 0.7 * r);
        canvas.stroke(path, pen.withWidth(1.6));
      }
      case START -> canvas.stroke(path.circle(x, y, r), pen);
      case END -> canvas.stroke(path.box(x - r, y - r, 2 * r, 2 * r), pen);
      case WAYPOINT -> canvas.stroke(path.polygon(x, y, 1.33 * r, 4, 0), pen);
      case EVENT -> canvas.shape(path.polygon(x, y, r, 4, 0), colour, Colour.PAPER, 0.6);
    }
  }

  void explain(Legend legend, Colour colour) {
    legend.addMarker(meaning(), (canvas, x, y) -> paint(canvas, x, y, 1, colour));
  }
}
