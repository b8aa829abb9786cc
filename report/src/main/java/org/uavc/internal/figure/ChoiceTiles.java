package org.uavc.internal.figure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.uavc.internal.chart.Canvas;
import org.uavc.internal.chart.Colour;
import org.uavc.internal.chart.Drawing;
import org.uavc.internal.chart.Legend;
import org.uavc.internal.chart.PathData;
import org.uavc.internal.chart.Pen;
import org.uavc.internal.chart.PlotArea;
import org.uavc.internal.chart.Scale;
import org.uavc.internal.chart.Text;
import org.uavc.plan.NamedValues;

/**
 * The choices for the whole mission of one name: a tile for each member, which is filled where it
 * is chosen. With two groups or more, the smallest one has a band of tiles for each of its members.
 */
final class ChoiceTiles {
  /** With more tiles than this the zeros are left out, and then those that are still too many. */
  private static final int MOST_TILES = 240;

  private static final double HEIGHT = 17;
  private static final double GAP = 2;
  private static final double BAND_GAP = 5;
  private static final double WIDEST_TILE = 130;
  private static final double WIDEST_BAND_NAME = 70;

  /** The deepest fill on which text is still easy to read. */
  private static final double DEEPEST = 0.5;

  private record Tile(ValueEntry entry, String text) {}

  private final String name;
  private final ChoiceLevels levels;
  private final Map<String, List<Tile>> bands = new LinkedHashMap<>();
  private final List<String> remarks = new ArrayList<>();

  ChoiceTiles(List<NamedValues> family) {
    name = family.get(0).name();
    levels = ChoiceLevels.of(family);
    List<ValueEntry> all = ValueEntry.of(family);
    List<ValueEntry> kept =
        all.stream().filter(it -> all.size() <= MOST_TILES || it.values().get(0) != 0).toList();
    int place = ValueEntry.placeOfSmallestGroup(all);
    for (ValueEntry entry : kept.subList(0, Math.min(kept.size(), MOST_TILES))) {
      List<String> keys = entry.keysWithout(place);
      String band = place < 0 ? "" : entry.keys().get(place);
      String text =
          (keys.isEmpty() ? name : String.join(", ", keys))
              + (levels.onOrOff() ? "" : ": " + levels.spelled(entry.values().get(0)));
      bands.computeIfAbsent(band, absent -> new ArrayList<>()).add(new Tile(entry, text));
    }
    if (levels.onOrOff()) {
      remarks.add("filled: " + name + " is 1");
    } else if (all.size() > 1) {
      remarks.add("darker: " + name + " is larger");
    }
    if (kept.size() < all.size()) {
      remarks.add("zeros are left out");
    }
    if (kept.size() > MOST_TILES) {
      remarks.add("the first " + MOST_TILES + " of " + kept.size());
    }
  }

  Drawing draw(int width) {
    double left =
        8 + Math.min(WIDEST_BAND_NAME, Text.width(List.copyOf(bands.keySet()), Text.SMALL));
    double room = width - left - PlotArea.RIGHT;
    List<String> texts = bands.values().stream().flatMap(List::stream).map(Tile::text).toList();
    double least = Math.min(WIDEST_TILE, Text.width(texts, Text.SMALL) + 10);
    int longest = bands.values().stream().mapToInt(List::size).max().orElse(1);
    double lines = Math.ceil(longest / Math.max(1, Math.floor(room / least)));
    int columns = (int) Math.ceil(longest / lines);
    double height = bands.values().stream().mapToDouble(band -> height(band, columns)).sum();
    var legend = new Legend(left, width - 2);
    remarks.forEach(legend::addRemark);
    // The tiles reach into the room of the lower axis, since there is none. That nothing runs along
    // the frame tells the player that this is no chart over time.
    double aboveFoot = Math.max(1, height - PlotArea.FOOT);
    var frame =
        new PlotArea(left, legend.height(), room, aboveFoot, Scale.bare(0, 0), Scale.bare(0, 1));
    return new Drawing(
        name,
        width,
        frame,
        canvas -> {
          paint(canvas, frame, columns);
          legend.draw(canvas);
        });
  }

  private void paint(Canvas canvas, PlotArea frame, int columns) {
    double pitch = Math.min(WIDEST_TILE, frame.width() / columns);
    double top = frame.top();
    for (Map.Entry<String, List<Tile>> band : bands.entrySet()) {
      String heading = Text.fit(band.getKey(), Text.SMALL, WIDEST_BAND_NAME);
      canvas.text(
          heading, frame.left() - 5, top + HEIGHT / 2, Text.SMALL, Canvas.Align.END, Colour.INK);
      for (int i = 0; i < band.getValue().size(); i++) {
        double x = frame.left() + (i % columns) * pitch;
        double y = top + Math.floorDiv(i, columns) * (HEIGHT + GAP);
        paint(canvas, band.getValue().get(i), x, y, pitch - GAP);
      }
      top += height(band.getValue(), columns);
    }
  }

  private void paint(Canvas canvas, Tile tile, double x, double y, double width) {
    double value = tile.entry().values().get(0);
    double share = levels.share(value);
    PathData box = new PathData().box(x, y, width, HEIGHT);
    if (share > 0) {
      canvas.fill(box, Colour.BLUE, DEEPEST * share);
    }
    canvas.stroke(box, Pen.solid(share > 0 ? Colour.BLUE : Colour.FAINT, 0.6));
    String text = Text.fit(tile.text(), Text.SMALL, width - 4);
    Colour ink = share > 0 ? Colour.INK : Colour.MUTED;
    canvas.text(text, x + width / 2, y + HEIGHT / 2, Text.SMALL, Canvas.Align.MIDDLE, ink);
    canvas.tip(box, tile.entry().label() + " = " + levels.spelled(value), -1);
  }

  private static double height(List<Tile> band, int columns) {
    return Math.ceil((double) band.size() / columns) * (HEIGHT + GAP) + BAND_GAP;
  }
}
