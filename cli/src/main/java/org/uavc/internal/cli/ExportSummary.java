package org.uavc.internal.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.uavc.internal.export.Export;
import org.uavc.internal.export.ExportFormat;
import org.uavc.internal.output.OutputFolder;

/** Says what {@code uavc export} wrote, and what a pilot must know before flying it. */
record ExportSummary(Terminal terminal, Export export) {
  void print(List<Export.File> files, OutputFolder folder) {
    PrintWriter out = terminal.out();
    out.println("Wrote " + Words.count(files.size(), "flight file") + ".");
    table(files, folder).lines(terminal.style()).forEach(out::println);
    if (export.format().flown()) {
      double worst =
          files.stream()
              .mapToDouble(file -> file.route().orElseThrow().deviation())
              .max()
              .orElse(0);
      out.println(
          "The legs are within a tolerance of "
              + metres(Math.max(worst, export.settings().tolerance()))
              + " of the planned path, and may cut into a zone by as much.");
      export
          .settings()
          .fenceMargin()
          .ifPresent(
              margin ->
                  out.println(
                      "The fence lets a UAV go " + metres(margin) + " beyond a zone's edge."));
      out.println("Altitudes are above home. Add a take-off and a landing before you fly.");
      files.forEach(file -> explain(file.uav(), file.route().orElseThrow()));
    }
    if (export.format() == ExportFormat.QGC) {
      warnOfFence(files);
    }
    terminal.note(
        "an autopilot will not keep the plan's timing, so separation is not assured in flight");
  }

  private TextTable table(List<Export.File> files, OutputFolder folder) {
    TextTable table =
        export.format().flown()
            ? new TextTable("lrrrl", "UAV", "Waypoints", "Items", "Strays by", "File")
            : new TextTable("lrl", "UAV", "Points", "File");
    for (Export.File file : files) {
      String points = String.valueOf(file.points());
      String path = folder.pathOf(file.name()).toString();
      file.route()
          .ifPresentOrElse(
              route ->
                  table.row(
                      file.uav(),
                      points,
                      String.valueOf(route.items()),
                      metres(route.deviation()),
                      path),
              () -> table.row(file.uav(), points, path));
    }
    return table;
  }

  private void explain(String uav, Export.RouteReport route) {
    double asked = export.settings().tolerance();
    if (route.tolerance() > asked) {
      terminal.note(
          Words.printable(uav)
              + " got a tolerance of "
              + metres(route.tolerance())
              + " instead of "
              + metres(asked)
              + ", to keep under "
              + export.settings().mostItems()
              + " mission items; --max-items changes that limit");
    }
    if (route.deviation() > route.tolerance()) {
      terminal.note(
          Words.printable(uav)
              + " strays by up to "
              + metres(route.deviation())
              + ", not "
              + metres(route.tolerance())
              + ", since an autopilot would skip closer waypoints; --acceptance-radius changes their spacing");
    }
    route.notes().forEach(note -> terminal.warning(Words.printable(note)));
  }

  private void warnOfFence(List<Export.File> files) {
    boolean empty = files.stream().anyMatch(file -> !file.route().orElseThrow().fenced());
    terminal.warning(
        "uploading a .plan replaces the vehicle's own geofence and rally points"
            + (empty ? ", and an empty fence leaves it with none" : ""));
    if (export.settings().fenceMargin().isEmpty()) {
      terminal.help(
          "--fence 10m writes the mission's zones as a fence, with that margin; or draw your own before you upload");
    }
  }

  /** Rounds up, since each of these lengths is a bound. */
  private static String metres(double length) {
    return BigDecimal.valueOf(length)
            .setScale(length < 1 ? 2 : 1, RoundingMode.CEILING)
            .stripTrailingZeros()
            .toPlainString()
        + " m";
  }
}
