package org.uavc.internal.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.uavc.internal.chart.Canvas;
import org.uavc.internal.chart.Chart;
import org.uavc.internal.chart.Colour;
import org.uavc.internal.chart.Drawing;
import org.uavc.internal.chart.Legend;
import org.uavc.internal.chart.PathData;
import org.uavc.internal.chart.Pen;
import org.uavc.internal.chart.PlotArea;
import org.uavc.internal.chart.Scale;
import org.uavc.internal.markup.Decimals;
import org.uavc.internal.mission.Shape;
import org.uavc.internal.table.Cell;
import org.uavc.internal.table.DataTable;
import org.uavc.plan.NamedValues;
import org.uavc.plan.Plan;

/**
 * The arrays of one name over time, as a map with a row for each entry. The hue shows an entry's
 * angle or its sign, and the depth of colour its size.
 */
final class ArrayMap {
  /** A figure has no room for more cells, so larger arrays show evenly spaced entries and slots. */
  private static final int MOST_ROWS = 96;

  private static final int MOST_COLUMNS = 100;
  private static final int MOST_MEMBERS = 8;
  private static final int SHADES = 4;
  private static final double HEIGHT = 170;

  /** Hues for the angles around the circle, from 0 on. */
  private static final List<Colour> HUES =
      List.of(
          Colour.BLUE,
          Colour.GREEN,
          Colour.ORANGE,
          Colour.VERMILION,
          Colour.PURPLE,
          Colour.INDIGO,
          Colour.WINE,
          Colour.SKY);

  private record Tile(
      int row, int column, String label, String entry, double time, double size, double angle) {}

  private final Plan plan;
  private final List<NamedValues> family;
  private final NamedValues first;
  private final int rowsEach;
  private final int columns;

  /** A beam's common angle means nothing, so its entries are turned until the first has none. */
  private final boolean relative;

  /** The angles in degrees that have a hue. An entry gets that of the nearest. */
  private final List<Double> hueAngles;

  ArrayMap(Plan plan, List<NamedValues> all) {
    this.plan = plan;
    family = all.subList(0, Math.min(all.size(), MOST_MEMBERS));
    first = family.get(0);
    rowsEach = Math.min(first.entries(), MOST_ROWS / family.size());
    columns = Math.min(first.slots(), MOST_COLUMNS);
    relative = first.isComplex() && !ArrayViews.isPhases(first);
    List<Double> taken =
        family.stream()
            .filter(it -> it.kind() == NamedValues.Kind.CHOICE && it.isComplex())
            .flatMap(it -> ArrayViews.roundedAngles(it).values().stream())
            .distinct()
            .sorted()
            .toList();
    // A few discrete phases each get a hue of their own.
    hueAngles =
        taken.isEmpty() || taken.size() > HUES.size()
            ? List.of(0.0, 60.0, 120.0, 180.0, 240.0, 300.0)
            : taken;
  }

  Figure figure(String stem, int width) {
    List<Tile> tiles = tiles();
    int rows = rowsEach * family.size();
    List<String> entries = tiles.stream().filter(it -> it.column == 0).map(it -> it.entry).toList();
    List<String> names =
        family.size() > 1
            ? family.stream().map(it -> String.join(", ", it.of())).toList()
            : entries;
    Scale y = Scale.upward(Chart.AxisSpec.categories("", names), -0.5, names.size() - 0.5, HEIGHT);
    double left = PlotArea.leftFor(y);
    double across = width - left - PlotArea.RIGHT;
    Legend legend = legend(left, width);
    PlotArea frame =
        new PlotArea(
            left,
            legend.height(),
            across,
            HEIGHT,
            Scale.across(TimeCharts.TIME, 0, plan.duration(), across),
            y);
    String title =
        first.name()
            + (relative
                ? ": angles from the first entry's"
                : first.isComplex() ? ": angles" : ": entries");
    return new Figure(
        stem,
        new Drawing(
            title,
            width,
            frame,
            canvas -> {
              frame.drawX(canvas, TimeCharts.TIME.label());
              frame.drawY(canvas);
              frame.nameY(
                  canvas, "Entries of " + first.name() + (relative ? ", against the first" : ""));
              paint(canvas, frame, tiles, rows);
              for (int member = 1; member < family.size(); member++) {
                canvas.line(
                    frame.left(),
                    frame.py(member - 0.5),
                    frame.right(),
                    frame.py(member - 0.5),
                    Pen.solid(Colour.INK, 0.8));
              }
              legend.draw(canvas);
            }),
        numbers(tiles),
        null);
  }

  private List<Tile> tiles() {
    List<Tile> tiles = new ArrayList<>();
    Shape shape = new Shape(first.axes());
    for (int member = 0; member < family.size(); member++) {
      NamedValues own = family.get(member);
      List<Double> sizes = ArrayViews.sizes(own).values();
      List<Double> angles =
          own.isComplex()
              ? ArrayViews.angles(own).values()
              : sizes.stream().map(size -> size < 0 ? 180.0 : 0).toList();
      for (int row = 0; row < rowsEach; row++) {
        int entry = row * first.entries() / rowsEach;
        for (int column = 0; column < columns; column++) {
          int slot = column * first.slots() / columns;
          int at = slot * first.entries();
          double angle =
              Math.IEEEremainder(angles.get(at + entry) - (relative ? angles.get(at) : 0), 360);
          tiles.add(
              new Tile(
                  member * rowsEach + row,
                  column,
                  own.label(),
                  String.join(", ", shape.names(entry)),
                  slot * plan.slot(),
                  Math.abs(sizes.get(at + entry)),
                  angle));
        }
      }
    }
    return tiles;
  }

  /** Cells of one look share a path, which keeps the file small. */
  private void paint(Canvas canvas, PlotArea frame, List<Tile> tiles, int rows) {
    double largest =
        tiles.stream().mapToDouble(Tile::size).filter(Double::isFinite).max().orElse(0);
    double width = frame.width() / columns;
    double height = frame.height() / rows;
    Map<Integer, PathData> paths = new TreeMap<>();
    for (Tile tile : tiles) {
      int shade = (int) Math.round(SHADES * tile.size / largest);
      int hue = hue(tile.angle);
      if (shade > 0) {
        paths
            .computeIfAbsent(shade * HUES.size() + hue, look -> new PathData())
            .box(
                frame.left() + tile.column * width,
                frame.bottom() - (tile.row + 1) * height,
                width,
                height);
      }
    }
    paths.forEach(
        (look, path) ->
            canvas.fill(
                path,
                HUES.get(look % HUES.size()),
                Math.floor((double) look / HUES.size()) / SHADES));
  }

  private int hue(double angle) {
    return IntStream.range(0, hueAngles.size())
        .boxed()
        .min(
            Comparator.comparingDouble(
                i -> Math.abs(Math.IEEEremainder(angle - hueAngles.get(i), 360))))
        .orElseThrow();
  }

  private Legend legend(double left, int width) {
    Legend legend = new Legend(left, width - 2);
    for (int hue = 0; hue < hueAngles.size(); hue += first.isComplex() ? 1 : hueAngles.size() / 2) {
      Colour colour = HUES.get(hue);
      legend.add(
          first.isComplex()
              ? Decimals.significant(hueAngles.get(hue), 4) + "°"
              : hue == 0 ? "positive" : "negative",
          (canvas, x, y) -> canvas.fill(new PathData().box(x - 4, y - 4, 8, 8), colour, 1));
    }
    if (!ArrayViews.isPhases(first)) {
      legend.add(
          "paler is smaller",
          (canvas, x, y) ->
              canvas.fill(new PathData().box(x - 4, y - 4, 8, 8), HUES.get(0), 1.0 / SHADES));
    }
    return legend;
  }

  private DataTable numbers(List<Tile> tiles) {
    return new DataTable(
        List.of("array", "entry", "time_s", DataTable.header("size", first.unit()), "angle_deg"),
        tiles.stream()
            .map(
                it ->
                    List.of(
                        Cell.of(it.label),
                        Cell.of(it.entry),
                        Cell.of(it.time),
                        Cell.of(it.size),
                        Cell.of(it.angle)))
            .toList());
  }
}
