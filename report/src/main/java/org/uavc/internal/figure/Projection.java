package org.uavc.internal.figure;

import org.uavc.internal.chart.PlotArea;
import org.uavc.plan.Vector3;

/** Takes a point in metres to its x and y on a canvas. It is affine, so curves keep their form. */
interface Projection {
  double[] at(Vector3 point);

  /** Returns the view of a map. */
  static Projection fromAbove(PlotArea frame) {
    return point -> new double[] {frame.px(point.x()), frame.py(point.y())};
  }

  /** Returns the way that a vector points on the canvas, with y counting upward. */
  default Vector3 direction(Vector3 vector) {
    double[] from = at(new Vector3(0, 0, 0));
    double[] to = at(vector);
    return new Vector3(to[0] - from[0], from[1] - to[1], 0);
  }
}
