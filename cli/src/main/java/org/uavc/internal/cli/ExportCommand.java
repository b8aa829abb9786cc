package org.uavc.internal.cli;

import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.export.AutopilotSettings;
import org.uavc.internal.export.Export;
import org.uavc.internal.export.ExportException;
import org.uavc.internal.export.ExportFormat;
import org.uavc.internal.export.MatlabPlan;
import org.uavc.internal.export.Placement;
import org.uavc.internal.geo.TangentPlane;
import org.uavc.internal.json.PlanJson;
import org.uavc.internal.mission.GeoPoint;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.output.OutputFolder;
import org.uavc.plan.Plan;
import org.uavc.plan.Scene;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code uavc export}. */
@Command(
    name = "export",
    description =
        "Write a flight file for each UAV, for a ground station or a map, or the plan for MATLAB.",
    footer = "  uavc export out/relief/plan.json --format qgc --origin 47.3977,8.5456 -o flights")
final class ExportCommand extends Subcommand {
  private static final String DEFAULT_START = "2000-01-01T00:00:00Z";

  @Parameters(index = "0", paramLabel = "PLAN", description = "The plan.json file.")
  Path file = Path.of("");

  @Option(
      names = "--format",
      required = true,
      paramLabel = "FORMAT",
      converter = ExportFlags.FormatFlag.class,
      completionCandidates = ExportFlags.FormatFlag.class,
      description =
          "qgc (QGroundControl plan), wpl (waypoint list), kml, geojson or mat (MATLAB and Octave).")
  ExportFormat format = ExportFormat.QGC;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Where to write (default: the folder flights beside the plan).")
  @Nullable Path output;

  @Option(
      names = "--origin",
      paramLabel = "LAT,LON",
      converter = ExportFlags.OriginFlag.class,
      description = "Where the plan's (0 m, 0 m) lies, in degrees (default: the plan's origin).")
  @Nullable GeoPoint origin;

  @Option(
      names = "--origin-at",
      paramLabel = "X,Y",
      converter = ExportFlags.AnchorFlag.class,
      description = "For projected coordinates: the position in the plan that --origin gives.")
  @Nullable Vec anchor;

  @Option(
      names = "--tolerance",
      paramLabel = "METRES",
      converter = ExportFlags.LengthFlag.class,
      description =
          "How far the legs between waypoints may stray from the path (default: 2 m, or the bend of one slot if that is more).")
  @Nullable Double tolerance;

  @Option(
      names = "--acceptance-radius",
      paramLabel = "METRES",
      converter = ExportFlags.LengthFlag.class,
      description =
          "How near a waypoint counts as reached; legs are longer (default: by the airframe and its speed).")
  @Nullable Double radius;

  @Option(
      names = "--max-items",
      paramLabel = "N",
      converter = ExportFlags.ItemsFlag.class,
      description =
          "How many mission items the autopilot holds (default: "
              + AutopilotSettings.USUAL_ITEMS
              + ", as PX4).")
  @Nullable Integer mostItems;

  @Option(
      names = "--fence",
      paramLabel = "MARGIN",
      converter = ExportFlags.LengthFlag.class,
      description =
          "For qgc: write the zones as a geofence that stands back from the flight by this many metres.")
  @Nullable Double fence;

  @Option(
      names = "--start",
      paramLabel = "TIME",
      converter = ExportFlags.TimeFlag.class,
      description = "When a KML track begins (default: " + DEFAULT_START + ").")
  @Nullable Instant start;

  @Override
  public Integer call() {
    refuseIdleFlags();
    Plan plan = PlanJson.read(InputFiles.plan(file), file.toString());
    Path target = output == null ? file.resolveSibling("flights") : output;
    if (format == ExportFormat.MAT) {
      OutputFolder folder = write(target, Map.of(MatlabPlan.FILE_NAME, MatlabPlan.write(plan)));
      terminal()
          .out()
          .println(
              "Wrote " + folder.pathOf(MatlabPlan.FILE_NAME) + ", which holds the struct plan.");
      return ExitCode.OK;
    }
    Export export =
        new Export(
            format,
            new Placement(new TangentPlane(origin(plan)), anchor == null ? Vec.ZERO : anchor),
            new AutopilotSettings(
                tolerance == null ? AutopilotSettings.defaultTolerance(plan) : tolerance,
                optional(radius),
                mostItems == null ? AutopilotSettings.USUAL_ITEMS : mostItems,
                optional(fence)),
            start == null ? Instant.parse(DEFAULT_START) : start);
    List<Export.File> files;
    try {
      files = export.files(plan);
    } catch (ExportException e) {
      throw new UsageException(Words.printable(file + ": " + e.getMessage()));
    }
    Map<String, byte[]> contents = new LinkedHashMap<>();
    files.forEach(written -> contents.put(written.name(), written.content()));
    new ExportSummary(terminal(), export).print(files, write(target, contents));
    return ExitCode.OK;
  }

  private OutputFolder write(Path target, Map<String, byte[]> contents) {
    OutputFolder folder = Outputs.folder(target, List.of(file));
    folder.writeBeside("export --format " + format.label(), contents).forEach(terminal()::note);
    return folder;
  }

  private static OptionalDouble optional(@Nullable Double value) {
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  private void refuseIdleFlags() {
    if (origin != null && format == ExportFormat.MAT) {
      throw new UsageException("--origin is not for mat, which keeps the plan's metres");
    }
    if (fence != null && format != ExportFormat.QGC) {
      throw new UsageException("--fence is for qgc, the only format that holds a geofence");
    }
    if (anchor != null && origin == null) {
      throw new UsageException("--origin-at needs --origin, the place where that position lies");
    }
    if (!format.flown() && (tolerance != null || radius != null || mostItems != null)) {
      String flag =
          tolerance != null
              ? "--tolerance"
              : radius != null ? "--acceptance-radius" : "--max-items";
      throw new UsageException(
          flag + " is for qgc and wpl; " + format.label() + " keeps every state of the plan");
    }
    if (start != null && format != ExportFormat.KML) {
      throw new UsageException("--start is for kml, the only format with a time of day");
    }
  }

  private GeoPoint origin(Plan plan) {
    Scene.Origin own = plan.scene().origin();
    GeoPoint stated = own == null ? null : new GeoPoint(own.latitude(), own.longitude());
    if (origin == null) {
      if (stated == null) {
        throw new UsageException(
            file
                + " has no origin, so its place on Earth is not known; give the latitude and longitude of (0 m, 0 m), as in --origin 47.3977,8.5456");
      }
      return stated;
    }
    if (stated != null && !stated.equals(origin)) {
      terminal()
          .note(
              "--origin moves the flight away from the plan's own origin, "
                  + Words.fixed(stated.latitude(), 6)
                  + ","
                  + Words.fixed(stated.longitude(), 6));
    }
    return origin;
  }
}
