package org.uavc.internal.formula;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.List;

/**
 * Measured values on a grid of one to three arguments: multilinear between its points, and constant
 * beyond its edges. Tables are large, so they compare by identity.
 */
public final class LookupTable {
  /** The unit of a table whose numbers are decibels. Its reader turns them into a ratio. */
  public static final String DECIBELS = "dB";

  private final String name;
  private final List<ImmutableDoubleArray> axes;
  private final ImmutableDoubleArray values;
  private final String unit;
  private final String resultUnit;

  /**
   * Takes everything in SI units, and finite.
   *
   * @param axes for each argument two points or more, strictly rising
   * @param values with the last argument varying fastest
   * @param resultUnit the SI unit of what the table gives, also where it holds decibels
   */
  public LookupTable(
      String name,
      List<ImmutableDoubleArray> axes,
      ImmutableDoubleArray values,
      String unit,
      String resultUnit) {
    this.resultUnit = resultUnit;
    this.name = name;
    this.axes = List.copyOf(axes);
    this.values = values;
    this.unit = unit;
  }

  /** A table that does not hold decibels. */
  public LookupTable(
      String name, List<ImmutableDoubleArray> axes, ImmutableDoubleArray values, String unit) {
    this(name, axes, values, unit, unit);
  }

  public String name() {
    return name;
  }

  public List<ImmutableDoubleArray> axes() {
    return axes;
  }

  public ImmutableDoubleArray values() {
    return values;
  }

  /** Returns the values' SI unit, nothing for plain numbers, or {@link #DECIBELS}. */
  public String unit() {
    return unit;
  }

  public String resultUnit() {
    return resultUnit;
  }

  @Override
  public String toString() {
    return name;
  }
}
