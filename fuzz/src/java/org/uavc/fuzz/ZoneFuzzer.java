package org.uavc.fuzz;

import org.uavc.diagnostic.DiagnosticException;
import org.uavc.internal.geo.TangentPlane;
import org.uavc.internal.stations.ZoneFile;

/** Reads the polygons of GeoJSON and KML files. */
public final class ZoneFuzzer {
  private ZoneFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    try {
      ZoneFile file = ZoneFile.read(input, "zone.kml");
      Checks.finite(file.zone("z", new TangentPlane(TangentPlane.middle(file.geographic()))));
      Checks.readable(file.warnings());
    } catch (DiagnosticException refusal) {
      Checks.readable(refusal.diagnostics());
    }
  }
}
