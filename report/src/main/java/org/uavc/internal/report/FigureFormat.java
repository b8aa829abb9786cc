package org.uavc.internal.report;

import java.util.Locale;

/** The kinds of file in which a figure can be written. */
public enum FigureFormat {
  SVG,
  PDF;

  /** Returns the format as a flag and a file's name spell it. */
  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }
}
