package org.uavc.internal.pdf;

import com.google.common.primitives.Floats;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceRGB;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.uavc.internal.chart.Canvas;
import org.uavc.internal.chart.Colour;
import org.uavc.internal.chart.PathData;
import org.uavc.internal.chart.Pen;
import org.uavc.internal.chart.PlotArea;
import org.uavc.internal.chart.Text;

/** Paints on a PDF page whose coordinates are already those of a canvas. */
final class PdfCanvas implements Canvas {
  private final PDPageContentStream page;
  private final Lettering lettering;
  private final Map<Double, PDExtendedGraphicsState> opacities = new HashMap<>();

  PdfCanvas(PDPageContentStream page, Lettering lettering) {
    this.page = page;
    this.lettering = lettering;
  }

  @Override
  public void stroke(PathData path, Pen pen) {
    if (!path.isEmpty()) {
      apart(
          () -> {
            setPen(pen);
            path.trace(new PdfTracer(page));
            page.stroke();
          });
    }
  }

  @Override
  public void fill(PathData path, Colour colour, double opacity) {
    if (!path.isEmpty()) {
      apart(
          () -> {
            page.setNonStrokingColor(rgb(colour));
            setOpacity(opacity);
            path.trace(new PdfTracer(page));
            page.fill();
          });
    }
  }

  @Override
  public void text(String text, double x, double y, double size, Align align, Colour colour) {
    apart(
        () -> {
          page.setNonStrokingColor(rgb(colour));
          write(text, x, y, size, align);
        });
  }

  @Override
  public void label(String text, double x, double y, Colour colour) {
    apart(
        () -> {
          setPen(RIM);
          page.setRenderingMode(RenderingMode.STROKE);
          write(text, x, y, Text.SMALL, Align.MIDDLE);
        });
    text(text, x, y, Text.SMALL, Align.MIDDLE, colour);
  }

  @Override
  public void slanted(String text, double x, double y, double degrees) {
    apart(
        () -> {
          page.transform(Matrix.getRotateInstance(Math.toRadians(degrees), (float) x, (float) y));
          text(text, 0, 0, Text.SIZE, Align.MIDDLE, Colour.INK);
        });
  }

  @Override
  public void beginSeries(int index) {
    PageAction.perform(page::saveGraphicsState);
  }

  @Override
  public void beginClip(String id, PlotArea frame) {
    PageAction.perform(page::saveGraphicsState);
    frame.outline().trace(new PdfTracer(page));
    PageAction.perform(page::clip);
  }

  @Override
  public void end() {
    PageAction.perform(page::restoreGraphicsState);
  }

  @Override
  public void tip(PathData area, String tip, int station) {
    // Paper has no pointer.
  }

  /** Keeps what an action sets, such as a dash, from reaching later shapes. */
  private void apart(PageAction action) {
    PageAction.perform(page::saveGraphicsState);
    PageAction.perform(action);
    end();
  }

  private void write(String text, double x, double y, double size, Align align) throws IOException {
    List<Lettering.FontRun> runs = lettering.set(text);
    double width = 0;
    for (Lettering.FontRun run : runs) {
      width += run.font().getStringWidth(run.letters()) * size / 1000;
    }
    double left =
        switch (align) {
          case START -> x;
          case MIDDLE -> x - width / 2;
          case END -> x - width;
        };
    page.beginText();
    // The page is upside down, so the letters are turned once more.
    page.setTextMatrix(new Matrix(1, 0, 0, -1, (float) left, (float) (y + BASELINE * size)));
    for (Lettering.FontRun run : runs) {
      page.setFont(run.font(), (float) size);
      page.showText(run.letters());
    }
    page.endText();
  }

  private void setPen(Pen pen) throws IOException {
    page.setStrokingColor(rgb(pen.colour()));
    page.setLineWidth((float) pen.width());
    page.setLineDashPattern(Floats.toArray(pen.dash()), 0);
    setOpacity(pen.opacity());
  }

  private void setOpacity(double opacity) throws IOException {
    if (opacity < 1) {
      page.setGraphicsStateParameters(opacities.computeIfAbsent(opacity, PdfCanvas::translucent));
    }
  }

  private static PDExtendedGraphicsState translucent(double opacity) {
    var state = new PDExtendedGraphicsState();
    state.setStrokingAlphaConstant((float) opacity);
    state.setNonStrokingAlphaConstant((float) opacity);
    return state;
  }

  private static PDColor rgb(Colour colour) {
    int bits = Integer.decode(colour.light());
    float[] parts = {(bits >> 16) / 255f, (bits >> 8 & 255) / 255f, (bits & 255) / 255f};
    return new PDColor(parts, PDDeviceRGB.INSTANCE);
  }
}
