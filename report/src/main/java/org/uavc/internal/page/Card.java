package org.uavc.internal.page;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.chart.Chart;
import org.uavc.internal.chart.Drawing;
import org.uavc.internal.figure.Figure;
import org.uavc.internal.json.JsonWriter;
import org.uavc.internal.markup.Markup;

/**
 * A figure as a page shows it, with the values for its tips.
 *
 * @param links the figure's files by their extensions
 */
public record Card(Figure figure, String svg, Map<String, String> links) {
  /** A pointer cannot tell more samples of a line apart, so a longer one gives tips for some. */
  private static final int MOST_TIPS = 2000;

  /** Adds the card. Given a wide drawing as well, the page shows whichever suits the screen. */
  public void addTo(Document page, String caption, @Nullable Drawing wide) {
    Markup html = page.html();
    String title = figure.drawing().title();
    html.open("figure", wide == null ? "card" : "card broad").set("id", "figure-" + figure.name());
    html.open("figcaption").element("h3", title);
    for (Map.Entry<String, String> link : links.entrySet()) {
      String extension = link.getKey();
      String format = extension.toUpperCase(Locale.ROOT);
      html.open("a").set("href", link.getValue());
      html.set("download", figure.name() + "." + extension);
      html.set("aria-label", title + " as " + format).text(format).close();
    }
    html.close().open("div", "plot column").trusted(svg).close();
    if (wide != null) {
      html.open("div", "plot wide").trusted(wide.svg()).close();
    }
    if (!caption.isEmpty()) {
      html.open("p", "caption").text(caption).close();
    }
    Chart chart = figure.chart();
    if (chart != null) {
      page.data("values", JsonWriter.compact(json -> values(json, chart)));
    }
    html.close();
  }

  private static void values(JsonGenerator json, Chart chart) throws IOException {
    json.writeStartObject();
    json.writeStringField("x", chart.x().label());
    json.writeStringField("y", chart.y().label());
    json.writeArrayFieldStart("categories");
    for (String category : chart.x().categories()) {
      json.writeString(category);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("levels");
    for (Chart.ReferenceLine rule : chart.rules()) {
      level(json, rule.name(), rule.y(), -Double.MAX_VALUE, Double.MAX_VALUE);
    }
    for (Chart.LimitBand limit : chart.limits()) {
      level(json, limit.name(), limit.y(), limit.from(), limit.to());
    }
    json.writeEndArray();
    json.writeArrayFieldStart("series");
    for (Chart.Series series : chart.series()) {
      if (series.look() != Chart.Look.FAINT) {
        series(json, series);
      }
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void level(JsonGenerator json, String name, double y, double from, double to)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("name", name);
    json.writeNumberField("y", y);
    json.writeNumberField("from", from);
    json.writeNumberField("to", to);
    json.writeEndObject();
  }

  /** A tip shows five digits, so single precision does, at half the size. */
  private static void series(JsonGenerator json, Chart.Series series) throws IOException {
    json.writeStartObject();
    json.writeStringField("name", series.name());
    json.writeBooleanField("steps", series.look() == Chart.Look.STEPS);
    json.writeArrayFieldStart("points");
    List<Chart.DataPoint> samples = series.samples();
    for (int i = 0; i < samples.size(); i += 1 + samples.size() / MOST_TIPS) {
      Chart.DataPoint point = samples.get(i);
      if (Double.isFinite(point.x() + point.y())) {
        json.writeStartArray();
        json.writeNumber(point.x());
        json.writeNumber((float) point.y());
        if (point.high() > point.low()) {
          json.writeNumber((float) point.low());
          json.writeNumber((float) point.high());
        }
        json.writeEndArray();
      }
    }
    json.writeEndArray();
    json.writeEndObject();
  }
}
