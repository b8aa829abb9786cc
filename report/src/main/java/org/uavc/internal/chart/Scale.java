package org.uavc.internal.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.uavc.internal.markup.Decimals;

/** The stretch of values along one side of a frame, with round ticks as far apart as they need. */
public record Scale(double min, double max, boolean log, List<Tick> ticks) {
  /** A labelled value. */
  public record Tick(double value, String label) {}

  private static final int[] ROUND = {1, 2, 5};

  /** Returns a scale without ticks. */
  public static Scale bare(double min, double max) {
    return new Scale(min, max, false, List.of());
  }

  /** Returns a scale that runs across, over the given length in pixels. */
  public static Scale across(Chart.AxisSpec axis, double min, double max, double pixels) {
    return of(axis, min, max, pixels, true);
  }

  /** Returns a scale that runs upward. */
  public static Scale upward(Chart.AxisSpec axis, double min, double max, double pixels) {
    return of(axis, min, max, pixels, false);
  }

  /** Returns the least of 1, 2 or 5 times a power of ten that is at least a positive value. */
  public static double roundedUp(double value) {
    double decade = Math.pow(10, Math.floor(Math.log10(value)));
    for (int lead : ROUND) {
      if (lead * decade >= value) {
        return lead * decade;
      }
    }
    return 10 * decade;
  }

  /** Returns a linear scale whose ticks are as far apart as this one's. */
  public Scale alike(double from, double to) {
    double step = ticks.size() > 1 ? ticks.get(1).value() - ticks.get(0).value() : (to - from) / 2;
    // Far from the origin the difference is inexact, and its error would show in the labels.
    double round = new BigDecimal(step, new MathContext(1)).doubleValue();
    return new Scale(from, to, false, multiples(from, to, round));
  }

  /** Returns how far along the scale a value lies, from 0 to 1. */
  public double share(double value) {
    return log ? Math.log(value / min) / Math.log(max / min) : (value - min) / (max - min);
  }

  public double labelWidth() {
    double widest = 0;
    for (Tick tick : ticks) {
      widest = Math.max(widest, Text.width(tick.label(), Text.SMALL));
    }
    return widest;
  }

  private static Scale of(
      Chart.AxisSpec axis, double min, double max, double pixels, boolean across) {
    boolean log = axis.spacing() == Chart.AxisSpec.Spacing.LOG;
    if (!axis.categories().isEmpty()) {
      return new Scale(min, max, false, named(axis.categories(), pixels));
    }
    if (log && max / min >= 8) {
      return new Scale(min, max, true, decades(min, max, pixels));
    }
    int exponent = (int) Math.floor(Math.log10((max - min) * 20 / pixels));
    if (axis.spacing() == Chart.AxisSpec.Spacing.WHOLE) {
      exponent = Math.max(0, exponent);
    }
    for (int i = 0; ; i++) {
      double step = ROUND[i % 3] * Math.pow(10, exponent + Math.floorDiv(i, 3));
      var scale = new Scale(min, max, log, multiples(min, max, step));
      double needed = across ? Math.max(36, scale.labelWidth() + 12) : 22;
      if (scale.ticks.size() < 2 || pixels * step / (max - min) >= needed) {
        return scale;
      }
    }
  }

  private static List<Tick> multiples(double min, double max, double step) {
    var ticks = new ArrayList<Tick>();
    long first = (long) Math.ceil(min / step - 1e-9);
    for (long i = first; i * step <= max + step * 1e-9 && ticks.size() < 1000; i++) {
      ticks.add(tick(i * step));
    }
    return aligned(ticks);
  }

  /** Gives plain labels one number of decimals: 1.0 beside 1.5. */
  private static List<Tick> aligned(List<Tick> ticks) {
    int decimals = 0;
    for (Tick tick : ticks) {
      if (tick.label().contains("e")) {
        return ticks;
      }
      decimals = Math.max(decimals, decimals(tick.label()));
    }
    var padded = new ArrayList<Tick>();
    for (Tick tick : ticks) {
      int missing = tick.value() == 0 ? 0 : decimals - decimals(tick.label());
      String point = missing > 0 && missing == decimals ? "." : "";
      padded.add(new Tick(tick.value(), tick.label() + point + "0".repeat(missing)));
    }
    return padded;
  }

  private static int decimals(String label) {
    return label.contains(".") ? label.length() - label.indexOf('.') - 1 : 0;
  }

  private static List<Tick> decades(double min, double max, double pixels) {
    double perDecade = pixels / Math.log10(max / min);
    int stride = (int) Math.ceil(36 / perDecade);
    var ticks = new ArrayList<Tick>();
    for (int power = (int) Math.floor(Math.log10(min)); power <= Math.log10(max); power++) {
      for (int lead : ROUND) {
        double value = lead * Math.pow(10, power);
        boolean wanted = lead == 1 ? power % stride == 0 : perDecade > 90;
        if (wanted && value >= min && value <= max) {
          ticks.add(tick(value));
        }
      }
    }
    return ticks;
  }

  private static List<Tick> named(List<String> names, double pixels) {
    double room = pixels / names.size();
    int stride = (int) Math.ceil(Math.min(44, Text.width(names, Text.SMALL) + 4) / room);
    var ticks = new ArrayList<Tick>();
    for (int i = 0; i < names.size(); i += stride) {
      ticks.add(new Tick(i, Text.fit(names.get(i), Text.SMALL, room * stride - 3)));
    }
    return ticks;
  }

  static Tick tick(double value) {
    return new Tick(value, Decimals.significant(value, 12).replace('-', '−'));
  }
}
