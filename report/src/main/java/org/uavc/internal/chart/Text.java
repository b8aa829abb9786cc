package org.uavc.internal.chart;

import java.util.List;

/** Measures text without a font, by the advance widths that Helvetica and Arial share. */
public final class Text {
  /** The names of axes, in pixels: 9 points. */
  public static final double SIZE = 12;

  /** All other text, in pixels: 8 points, the least that journals accept. */
  public static final double SMALL = 10.67;

  private static final int FIRST_WIDE_SCRIPT = 0x2e80;

  private Text() {}

  public static double width(String text, double size) {
    double ems = 0;
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      ems += advance(text.codePointAt(i));
    }
    return ems * size;
  }

  /** Returns the width of the widest text. */
  public static double width(List<String> texts, double size) {
    double widest = 0;
    for (String text : texts) {
      widest = Math.max(widest, width(text, size));
    }
    return widest;
  }

  /** Cuts the middle out of text that is too wide, since names often differ only at the end. */
  public static String fit(String text, double size, double room) {
    if (width(text, size) <= room) {
      return text;
    }
    int[] points = text.codePoints().toArray();
    String best = "…";
    for (int kept = 1; kept < points.length; kept++) {
      int tail = kept / 2;
      String cut =
          new String(points, 0, kept - tail) + "…" + new String(points, points.length - tail, tail);
      if (width(cut, size) > room) {
        break;
      }
      best = cut;
    }
    return best;
  }

  private static double advance(int point) {
    if (point >= FIRST_WIDE_SCRIPT || "W@%…".indexOf(point) >= 0) {
      return 1;
    } else if ("'ijl".indexOf(point) >= 0) {
      return 0.23;
    } else if (" !,./:;I[\\]ft|".indexOf(point) >= 0) {
      return 0.28;
    } else if ("()-`r{}\"*".indexOf(point) >= 0) {
      return 0.34;
    } else if ("cksvxyz".indexOf(point) >= 0) {
      return 0.5;
    } else if ("Mm".indexOf(point) >= 0) {
      return 0.84;
    }
    return point == 'w' || Character.isUpperCase(point) ? 0.72 : 0.56;
  }
}
