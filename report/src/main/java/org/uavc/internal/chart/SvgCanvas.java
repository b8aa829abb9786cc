package org.uavc.internal.chart;

import java.util.Locale;
import org.uavc.internal.markup.Decimals;
import org.uavc.internal.markup.Markup;

/** Writes SVG with attributes and no style sheet, so that Inkscape and Word show the same. */
final class SvgCanvas implements Canvas {
  private final Markup svg = new Markup();

  SvgCanvas(Drawing drawing) {
    int width = drawing.width();
    int height = drawing.height();
    svg.open("svg").set("xmlns", "http://www.w3.org/2000/svg");
    svg.set("width", width * 0.75 + "pt").set("height", height * 0.75 + "pt");
    svg.set("viewBox", "0 0 " + width + " " + height);
    svg.set("role", "img").set("aria-label", drawing.title());
    svg.set("font-family", "Helvetica, Arial, 'Liberation Sans', sans-serif");
    svg.set("stroke-linejoin", "round").set("data-frame", drawing.frame().describe());
    fill(new PathData().box(0, 0, width, height), Colour.PAPER, 1);
  }

  @Override
  public void stroke(PathData path, Pen pen) {
    if (!path.isEmpty()) {
      openPath(path).set("fill", "none");
      setPen(pen).closeEmpty();
    }
  }

  @Override
  public void fill(PathData path, Colour colour, double opacity) {
    if (!path.isEmpty()) {
      openPath(path).set("fill", colour.light());
      if (opacity < 1) {
        svg.set("fill-opacity", opacity);
      }
      svg.closeEmpty();
    }
  }

  @Override
  public void text(String text, double x, double y, double size, Align align, Colour colour) {
    openText(x, y, size, align).set("fill", colour.light()).text(text).close().trusted("\n");
  }

  @Override
  public void label(String text, double x, double y, Colour colour) {
    openText(x, y, Text.SMALL, Align.MIDDLE).set("fill", "none").set("aria-hidden", "true");
    setPen(RIM).text(text).close();
    text(text, x, y, Text.SMALL, Align.MIDDLE, colour);
  }

  @Override
  public void slanted(String text, double x, double y, double degrees) {
    String place = Math.round(x) + " " + Math.round(y);
    svg.open("g").set("transform", "translate(" + place + ") rotate(" + Math.round(degrees) + ")");
    text(text, 0, 0, Text.SIZE, Align.MIDDLE, Colour.INK);
    end();
  }

  @Override
  public void beginSeries(int index) {
    svg.open("g").set("data-series", index);
  }

  @Override
  public void beginClip(String id, PlotArea frame) {
    svg.open("clipPath").set("id", id);
    openPath(frame.outline()).closeEmpty().close();
    svg.open("g").set("clip-path", "url(#" + id + ")");
  }

  @Override
  public void end() {
    svg.close();
  }

  @Override
  public void tip(PathData area, String tip, int station) {
    openPath(area).set("class", "tip").set("fill", "none").set("pointer-events", "all");
    if (station >= 0) {
      svg.set("data-station", station);
    }
    svg.element("title", tip).close().trusted("\n");
  }

  String finish() {
    return svg.finish() + "\n";
  }

  private Markup setPen(Pen pen) {
    svg.set("stroke", pen.colour().light()).set("stroke-width", pen.width());
    if (!pen.dash().isEmpty()) {
      var dashes = new StringBuilder();
      for (double length : pen.dash()) {
        Decimals.appendHundredths(dashes, length).append(' ');
      }
      svg.set("stroke-dasharray", dashes.toString().strip());
    }
    return pen.opacity() < 1 ? svg.set("stroke-opacity", pen.opacity()) : svg;
  }

  private Markup openPath(PathData path) {
    var commands = new PathCommands();
    path.trace(commands);
    return svg.open("path").setTrusted("d", commands.text);
  }

  private Markup openText(double x, double y, double size, Align align) {
    svg.open("text").set("x", x).set("y", y + BASELINE * size).set("font-size", size);
    return svg.set("text-anchor", align.name().toLowerCase(Locale.ROOT));
  }

  /** Spells an outline in the commands of an SVG path. */
  private static final class PathCommands implements PathData.Tracer {
    final StringBuilder text = new StringBuilder();

    @Override
    public void move(double x, double y) {
      pair('M', x, y);
    }

    @Override
    public void line(double x, double y) {
      pair('L', x, y);
    }

    @Override
    public void curve(double controlX, double controlY, double x, double y) {
      pair('Q', controlX, controlY);
      pair(' ', x, y);
    }

    @Override
    public void circle(double x, double y, double radius) {
      move(x - radius, y);
      for (int side = 1; side >= -1; side -= 2) {
        pair('A', radius, radius);
        text.append(" 0 0 0");
        pair(' ', x + side * radius, y);
      }
      close();
    }

    @Override
    public void close() {
      text.append('Z');
    }

    private void pair(char command, double x, double y) {
      Decimals.appendHundredths(text.append(command), x);
      Decimals.appendHundredths(text.append(' '), y);
    }
  }
}
