package org.uavc.fuzz;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.diagnostic.Span;
import org.uavc.internal.geo.TangentPlane;
import org.uavc.internal.mission.GeoPoint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.stations.StationFile;
import org.uavc.internal.stations.StationFiles;

/**
 * Reads station files: tables with and without a header, TSPLIB, GeoJSON, KML and GPX. The input's
 * length picks the settings, so that seeds are plain files.
 */
public final class StationFuzzer {
  private static final List<Map<String, String>> SETTINGS =
      List.of(
          Map.of("x", "1", "y", "2"),
          Map.of("position", "2", "order", "lon lat"),
          Map.of("name", "name", "weight", "weight", "decimal", ","),
          Map.of("unit", "km"),
          Map.of("time", "t"),
          Map.of("time", "time", "height", "z"),
          Map.of("layout", "id x y"),
          Map.of("layout", "x; y"),
          Map.of("crs", "EPSG:32632"));

  private StationFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    read(input, Map.of());
    read(input, SETTINGS.get(input.length % SETTINGS.size()));
  }

  private static void read(byte[] input, Map<String, String> settings) {
    Map<String, Mission.Setting> block = new HashMap<>();
    settings.forEach(
        (key, value) -> block.put(key, new Mission.Setting(value, Span.wholeFile("m.uav"))));
    try {
      StationFile file = StationFiles.read(input, "sites.csv", block);
      List<GeoPoint> places = file.geographic();
      Checks.stations(
          file.stations(places.isEmpty() ? null : new TangentPlane(TangentPlane.middle(places))));
      Checks.readable(file.warnings());
      Checks.finite(file.sites().get(0).column("1", Span.wholeFile("m.uav")));
    } catch (DiagnosticException refusal) {
      Checks.readable(refusal.diagnostics());
    }
  }
}
