package org.uavc.ir;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;

/** An immutable affine function of a program's variables. A variable may occur more than once. */
public final class Affine {
  public static final Affine ZERO = constant(0);
  public static final Affine ONE = constant(1);

  final int[] variables;
  final double[] coefficients;
  final double constant;

  private Affine(int[] variables, double[] coefficients, double constant) {
    this.variables = variables;
    this.coefficients = coefficients;
    this.constant = constant;
  }

  public static Affine constant(double value) {
    return new Affine(new int[0], new double[0], value);
  }

  public static Affine variable(int index) {
    return new Affine(new int[] {index}, new double[] {1}, 0);
  }

  /**
   * Returns constant + Σ coefficients[i] · x[variables[i]]. Nobody may write to the arrays
   * afterwards.
   */
  public static Affine of(double constant, int[] variables, double[] coefficients) {
    checkArgument(variables.length == coefficients.length, "each variable needs one coefficient");
    return new Affine(variables, coefficients, constant);
  }

  public Affine plus(double value) {
    return new Affine(variables, coefficients, constant + value);
  }

  public Affine plus(Affine other) {
    return plus(1, other);
  }

  /** Returns this + factor · other. For long sums, use {@link Sum}. */
  public Affine plus(double factor, Affine other) {
    int own = variables.length;
    int[] joined = Arrays.copyOf(variables, own + other.variables.length);
    double[] values = Arrays.copyOf(coefficients, joined.length);
    for (int i = own; i < joined.length; i++) {
      joined[i] = other.variables[i - own];
      values[i] = factor * other.coefficients[i - own];
    }
    return new Affine(joined, values, constant + factor * other.constant);
  }

  public Affine minus(Affine other) {
    return plus(-1, other);
  }

  public Affine times(double factor) {
    double[] values = new double[coefficients.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = factor * coefficients[i];
    }
    return new Affine(variables, values, factor * constant);
  }

  /** Returns the function's value at x. */
  public double at(double[] x) {
    double sum = constant;
    for (int i = 0; i < variables.length; i++) {
      sum += coefficients[i] * x[variables[i]];
    }
    return sum;
  }

  /** Adds up many terms in linear time. */
  public static final class Sum {
    private int[] variables = new int[16];
    private double[] coefficients = new double[16];
    private int size;
    private double constant;

    public void add(double value) {
      constant += value;
    }

    public void add(double factor, Affine term) {
      int needed = size + term.variables.length;
      if (needed > variables.length) {
        variables = Arrays.copyOf(variables, 2 * needed);
        coefficients = Arrays.copyOf(coefficients, 2 * needed);
      }
      for (int i = 0; i < term.variables.length; i++) {
        variables[size] = term.variables[i];
        coefficients[size++] = factor * term.coefficients[i];
      }
      constant += factor * term.constant;
    }

    public Affine total() {
      return new Affine(
          Arrays.copyOf(variables, size), Arrays.copyOf(coefficients, size), constant);
    }
  }
}
