package org.uavc.internal.report;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.uavc.internal.chart.Chart;
import org.uavc.internal.chart.Drawing;
import org.uavc.internal.chart.Lines;
import org.uavc.internal.figure.Figure;
import org.uavc.internal.markup.Markup;
import org.uavc.internal.page.Document;
import org.uavc.internal.page.Tables;
import org.uavc.internal.table.DataTable;

/**
 * The page and figures of a comparison, a sweep or several saved plans.
 *
 * @param notes sentences to show under the title
 */
public record StudyPage(
    String title, List<String> notes, List<Figure> figures, List<Section> tables) {
  private static final int WIDE = 900;

  /** A table under a heading. A text cell in a column named {@code plan} links to that file. */
  public record Section(String heading, DataTable table) {}

  public StudyPage {
    notes = List.copyOf(notes);
    figures = List.copyOf(figures);
    tables = List.copyOf(tables);
  }

  /**
   * Returns {@code report.html} and the files of each figure, by relative name.
   *
   * @param placed gives the name under which a file will lie, for the links to it
   */
  public Map<String, byte[]> files(FigureWriter writer, UnaryOperator<String> placed) {
    var files = new LinkedHashMap<String, byte[]>();
    var page = new Document(title, "charts.js");
    Markup html = page.html();
    html.open("header").open("p", "eyebrow").text("uavc study").close().element("h1", title);
    for (String note : notes) {
      html.open("p", "facts").text(note).close();
    }
    html.close().open("div", "grid study");
    for (Figure figure : figures) {
      Chart chart = figure.chart();
      Drawing wide = figures.size() == 1 && chart != null ? Lines.draw(chart, WIDE) : null;
      writer.write(figure, files, placed).addTo(page, "", wide);
    }
    html.close();
    for (int i = 0; i < tables.size(); i++) {
      Section section = tables.get(i);
      Tables.add(
          page.section("table-" + (i + 1), section.heading()), section.heading(), section.table());
      html.close();
    }
    files.put("report.html", page.finish());
    return Collections.unmodifiableMap(files);
  }
}
