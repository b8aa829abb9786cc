package org.uavc.internal.pdf;

import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.uavc.internal.chart.PathData;

/** Traces an outline on a PDF page, which knows only lines and cubic Bézier curves. */
final class PdfTracer implements PathData.Tracer {
  /**
   * Control points this far along the tangents, in radii, make a cubic all but a quarter circle.
   */
  private static final double QUARTER = 4 * (Math.sqrt(2) - 1) / 3;

  private final PDPageContentStream page;
  private double lastX;
  private double lastY;

  PdfTracer(PDPageContentStream page) {
    this.page = page;
  }

  @Override
  public void move(double x, double y) {
    PageAction.perform(() -> page.moveTo(rounded(x), rounded(y)));
    reach(x, y);
  }

  @Override
  public void line(double x, double y) {
    PageAction.perform(() -> page.lineTo(rounded(x), rounded(y)));
    reach(x, y);
  }

  /** A quadratic is the cubic whose control points lie two thirds of the way to its own. */
  @Override
  public void curve(double controlX, double controlY, double x, double y) {
    bend(controlX, controlY, 2.0 / 3, x, y);
  }

  @Override
  public void circle(double x, double y, double radius) {
    move(x - radius, y);
    bend(x - radius, y + radius, QUARTER, x, y + radius);
    bend(x + radius, y + radius, QUARTER, x + radius, y);
    bend(x + radius, y - radius, QUARTER, x, y - radius);
    bend(x - radius, y - radius, QUARTER, x - radius, y);
    close();
  }

  @Override
  public void close() {
    PageAction.perform(page::closePath);
  }

  /** Adds the cubic to (x, y) whose control points lie a share of the way towards a corner. */
  private void bend(double cornerX, double cornerY, double share, double x, double y) {
    float x1 = rounded(lastX + share * (cornerX - lastX));
    float y1 = rounded(lastY + share * (cornerY - lastY));
    float x2 = rounded(x + share * (cornerX - x));
    float y2 = rounded(y + share * (cornerY - y));
    PageAction.perform(() -> page.curveTo(x1, y1, x2, y2, rounded(x), rounded(y)));
    reach(x, y);
  }

  private void reach(double x, double y) {
    lastX = x;
    lastY = y;
  }

  /** Finer steps than this do not show, and would only lengthen the file. */
  private static float rounded(double pixels) {
    return Math.round(pixels * 32) / 32f;
  }
}
