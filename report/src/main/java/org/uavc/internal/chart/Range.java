package org.uavc.internal.chart;

/** The least and the most of some values, for fitting a scale around them. */
public final class Range {
  /** A limit that would shrink the data by more than this is named, and not drawn. */
  private static final double MOST_STRETCH = 4;

  private final Chart.AxisSpec axis;
  private double min = Double.POSITIVE_INFINITY;
  private double max = Double.NEGATIVE_INFINITY;

  public Range(Chart.AxisSpec axis) {
    this.axis = axis;
    if (axis.spacing() == Chart.AxisSpec.Spacing.FROM_ZERO) {
      add(0);
    }
    if (!axis.categories().isEmpty()) {
      add(-0.5);
      add(axis.categories().size() - 0.5);
    }
  }

  /** Takes in a value, if the axis can show it. */
  public void add(double value) {
    if (Double.isFinite(value) && (value > 0 || !log())) {
      min = Math.min(min, value);
      max = Math.max(max, value);
    }
  }

  /** Whether a level lies near enough to be shown without flattening the data. */
  boolean reaches(double level) {
    double size = Math.max(Math.abs(min), Math.abs(max));
    return size < 1e-9 || Math.abs(level) <= MOST_STRETCH * size;
  }

  /** Returns the two ends, each moved out by a share of the span. An end at zero stays. */
  public double[] padded(double share) {
    if (min > max) {
      return new double[] {log() ? 0.1 : 0, 1};
    }
    if (log()) {
      double factor = Math.max(1.05, Math.pow(max / min, share));
      return new double[] {min / factor, max * factor};
    }
    double size = Math.max(Math.abs(min), Math.abs(max));
    // Differences in the last digits are noise, and must not fill the chart.
    double pad = max - min > 1e-4 * size ? share * (max - min) : size > 0 ? 0.05 * size : 1;
    return new double[] {min >= 0 ? Math.max(0, min - pad) : min - pad, max + pad};
  }

  private boolean log() {
    return axis.spacing() == Chart.AxisSpec.Spacing.LOG;
  }
}
