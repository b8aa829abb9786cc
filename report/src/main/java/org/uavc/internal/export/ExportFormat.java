package org.uavc.internal.export;

import java.util.Locale;

/** The kinds of file that a plan is exported to. */
public enum ExportFormat {
  QGC(".plan"),
  WPL(".waypoints"),
  KML(".kml"),
  GEOJSON(".geojson"),
  MAT(".mat");

  private final String extension;

  ExportFormat(String extension) {
    this.extension = extension;
  }

  String extension() {
    return extension;
  }

  /** Returns the format's name on the command line. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Tells whether an autopilot flies the file. The other formats keep every state of the plan. */
  public boolean flown() {
    return this == QGC || this == WPL;
  }
}
