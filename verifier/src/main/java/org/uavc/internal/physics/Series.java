package org.uavc.internal.physics;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;

/** A formula's values at each state or slot, or its one value, which stands for all of them. */
public final class Series {
  private final double[] values;
  private final double[] lows;
  private final double[] highs;

  private Series(double[] values, double[] lows, double[] highs) {
    this.values = values;
    this.lows = lows;
    this.highs = highs;
  }

  /** Takes the array over. */
  public static Series exact(double... values) {
    return new Series(values, values, values);
  }

  /** Asks for the entries in order. */
  public static Series of(int length, IntFunction<Rounded> entry) {
    Series series = new Series(new double[length], new double[length], new double[length]);
    for (int n = 0; n < length; n++) {
      series.set(n, entry.apply(n));
    }
    return series;
  }

  void set(int index, Rounded entry) {
    values[index] = entry.value();
    lows[index] = entry.low();
    highs[index] = entry.high();
  }

  public int length() {
    return values.length;
  }

  public Rounded at(int index) {
    int n = values.length == 1 ? 0 : index;
    return new Rounded(values[n], lows[n], highs[n]);
  }

  public double value(int index) {
    return values[values.length == 1 ? 0 : index];
  }

  /** Returns the values of so many slots, which leaves out the last state's. */
  public DoubleStream inSlots(int slots) {
    return Arrays.stream(values).limit(slots);
  }
}
