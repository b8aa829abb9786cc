package org.uavc.internal.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.uavc.internal.figure.NamedPlan;
import org.uavc.internal.figure.PlanFigures;
import org.uavc.internal.figure.Waivers;
import org.uavc.internal.figure.Wording;
import org.uavc.internal.table.Cell;
import org.uavc.internal.table.Csv;
import org.uavc.internal.table.DataTable;
import org.uavc.internal.table.TableBuilder;

/** The figures, table and page that show several saved plans side by side. */
public final class SharedFiles {
  private SharedFiles() {}

  /** Returns the files by their names within the output folder. */
  public static Map<String, byte[]> of(
      List<NamedPlan> plans, FigureWriter writer, UnaryOperator<String> placed) {
    DataTable table =
        new TableBuilder<NamedPlan>()
            .add("name", it -> Cell.of(it.name()))
            .add("status", it -> Cell.of(it.plan().status().label()))
            .add("objective", it -> Cell.of(Wording.objective(it.plan())))
            .add("value", it -> Cell.of(it.plan().objective().value()))
            .add("unit", it -> Cell.of(it.plan().objective().unit()))
            .add("duration_s", it -> Cell.of(it.plan().duration()))
            .add("waived", it -> Cell.of(String.join("; ", Waivers.lines(it.plan()))))
            .table(plans);
    String title =
        plans.stream()
            .map(it -> it.plan().scene().title())
            .distinct()
            .collect(Collectors.joining("; "));
    var page =
        new StudyPage(
            title,
            List.of("The values are those that the saved plans state."),
            PlanFigures.shared(plans, writer.width()),
            List.of(new StudyPage.Section("Plans", table)));
    var files = new LinkedHashMap<>(page.files(writer, placed));
    files.put("plans.csv", Csv.of(table));
    return files;
  }
}
