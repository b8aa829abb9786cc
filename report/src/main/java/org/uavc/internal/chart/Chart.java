package org.uavc.internal.chart;

import java.util.List;

/**
 * Lines over two axes.
 *
 * @param name the stem of the figure's file
 */
public record Chart(
    String name,
    String title,
    AxisSpec x,
    AxisSpec y,
    List<Series> series,
    List<ReferenceLine> rules,
    List<LimitBand> limits) {
  /**
   * What runs along one side.
   *
   * @param unit empty for a plain number
   * @param categories if there are any, the names of the values 0, 1, 2 and so on
   */
  public record AxisSpec(String quantity, String unit, Spacing spacing, List<String> categories) {
    /** How values map to lengths. {@code WHOLE} is linear, with ticks at whole numbers only. */
    public enum Spacing {
      LINEAR,
      FROM_ZERO,
      WHOLE,
      LOG
    }

    public AxisSpec {
      categories = List.copyOf(categories);
    }

    public static AxisSpec linear(String quantity, String unit) {
      return new AxisSpec(quantity, unit, Spacing.LINEAR, List.of());
    }

    public static AxisSpec fromZero(String quantity, String unit) {
      return new AxisSpec(quantity, unit, Spacing.FROM_ZERO, List.of());
    }

    public static AxisSpec whole(String quantity, String unit) {
      return new AxisSpec(quantity, unit, Spacing.WHOLE, List.of());
    }

    public static AxisSpec log(String quantity, String unit) {
      return new AxisSpec(quantity, unit, Spacing.LOG, List.of());
    }

    public static AxisSpec categories(String quantity, List<String> names) {
      return new AxisSpec(quantity, "", Spacing.WHOLE, names);
    }

    /** Returns the name with its unit, such as {@code Energy budget (kJ)}. */
    public String label() {
      return unit.isEmpty() ? quantity : quantity + " (" + unit + ")";
    }
  }

  /** A value with its spread, such as the least and the most over seeds. NaN breaks the line. */
  public record DataPoint(double x, double y, double low, double high) {
    public DataPoint(double x, double y) {
      this(x, y, y, y);
    }
  }

  /** One line. Series of one name share a colour and an entry in the legend. */
  public record Series(String name, Look look, List<DataPoint> samples) {
    public Series {
      samples = List.copyOf(samples);
    }
  }

  /**
   * How a series is drawn. {@code STEPS} holds each value until the next; {@code FAINT} is grey.
   */
  public enum Look {
    LINE,
    MARKERS,
    STEPS,
    FAINT
  }

  /** A level to measure against, such as a baseline. */
  public record ReferenceLine(String name, double y) {}

  /** A level that the named series may not cross between two values of x; all, if none is named. */
  public record LimitBand(List<String> series, double y, double from, double to) {
    public LimitBand {
      series = List.copyOf(series);
    }

    public String name() {
      return series.isEmpty() ? "limit" : "limit of " + String.join(", ", series);
    }
  }

  public Chart {

    series = List.copyOf(series);
    rules = List.copyOf(rules);
    limits = List.copyOf(limits);
  }

  /** Makes a chart without limits. */
  public Chart(
      String name,
      String title,
      AxisSpec x,
      AxisSpec y,
      List<Series> series,
      List<ReferenceLine> rules) {
    this(name, title, x, y, series, rules, List.of());
  }
}
