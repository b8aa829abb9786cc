package org.uavc.internal.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.uavc.internal.figure.Figure;
import org.uavc.internal.figure.PlanFigures;
import org.uavc.internal.json.PlanJson;
import org.uavc.internal.page.Card;
import org.uavc.internal.page.PlanPage;
import org.uavc.internal.table.Csv;
import org.uavc.plan.Plan;

/** The files that show one plan, by relative name, with {@code /} between folders. */
public final class PlanFiles {
  private PlanFiles() {}

  /**
   * Returns every file that a run leaves in its folder.
   *
   * @param placed gives the name under which a file will lie, for the links to it
   */
  public static Map<String, byte[]> of(
      Plan plan, FigureWriter writer, UnaryOperator<String> placed) {
    var files = new LinkedHashMap<String, byte[]>();
    byte[] json = PlanJson.write(plan);
    files.put("plan.json", json);
    PlanTables.of(plan).forEach((name, table) -> files.put(name, Csv.of(table)));
    addFiguresAndPage(files, plan, json, writer, placed);
    return Collections.unmodifiableMap(files);
  }

  /** Returns the figures and the page alone, for a plan that is saved already. */
  public static Map<String, byte[]> redrawn(
      Plan plan, FigureWriter writer, UnaryOperator<String> placed) {
    var files = new LinkedHashMap<String, byte[]>();
    addFiguresAndPage(files, plan, PlanJson.write(plan), writer, placed);
    return Collections.unmodifiableMap(files);
  }

  private static void addFiguresAndPage(
      Map<String, byte[]> files,
      Plan plan,
      byte[] json,
      FigureWriter writer,
      UnaryOperator<String> placed) {
    List<String> written = files.keySet().stream().map(placed).toList();
    var cards = new ArrayList<Card>();
    for (Figure figure : PlanFigures.of(plan, writer.width())) {
      cards.add(writer.write(figure, files, placed));
    }
    files.put("report.html", PlanPage.of(plan, cards, written, json));
  }
}
