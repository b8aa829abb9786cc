package org.uavc.internal.chart;

import java.util.function.Consumer;

/**
 * A figure that is laid out, and can be painted on any canvas.
 *
 * @param frame the box of its data, through which the page finds the values under the pointer
 */
public record Drawing(String title, int width, PlotArea frame, Consumer<Canvas> painter) {
  /** Returns the height in pixels, down to the name of the lower axis. */
  public int height() {
    return (int) Math.round(frame.bottom() + PlotArea.FOOT);
  }

  public String svg() {
    var canvas = new SvgCanvas(this);
    painter.accept(canvas);
    return canvas.finish();
  }
}
