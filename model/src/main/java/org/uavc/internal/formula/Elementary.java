package org.uavc.internal.formula;

import java.util.Optional;
import java.util.stream.Stream;

/**
 * The smooth functions of one plain number. The front end finds a function here by its name, and
 * the search takes its value and derivatives from here. The verifier uses the constants alone.
 */
public enum Elementary {
  EXP("exp", "\\exp", Double.NEGATIVE_INFINITY, "The exponential of a plain number.") {
    @Override
    public double value(double x) {
      return Math.exp(x);
    }

    @Override
    public double slope(double x) {
      return Math.exp(x);
    }

    @Override
    public double curvature(double x) {
      return Math.exp(x);
    }
  },
  LN("ln", "\\ln", 0, "The natural logarithm of a plain number.") {
    @Override
    public double value(double x) {
      return Math.log(x);
    }

    @Override
    public double slope(double x) {
      return 1 / x;
    }

    @Override
    public double curvature(double x) {
      return -1 / (x * x);
    }
  },
  LOG2("log2", "\\log_2", 0, "The logarithm to base 2 of a plain number.") {
    @Override
    public double value(double x) {
      return Math.log(x) / LN_2;
    }

    @Override
    public double slope(double x) {
      return 1 / (x * LN_2);
    }

    @Override
    public double curvature(double x) {
      return -1 / (x * x * LN_2);
    }
  },
  LOG10("log10", "\\log_{10}", 0, "The logarithm to base 10 of a plain number.") {
    @Override
    public double value(double x) {
      return Math.log10(x);
    }

    @Override
    public double slope(double x) {
      return 1 / (x * LN_10);
    }

    @Override
    public double curvature(double x) {
      return -1 / (x * x * LN_10);
    }
  },
  SIN("sin", "\\sin", Double.NEGATIVE_INFINITY, "The sine of an angle in radians.") {
    @Override
    public double value(double x) {
      return Math.sin(x);
    }

    @Override
    public double slope(double x) {
      return Math.cos(x);
    }

    @Override
    public double curvature(double x) {
      return -Math.sin(x);
    }
  },
  COS("cos", "\\cos", Double.NEGATIVE_INFINITY, "The cosine of an angle in radians.") {
    @Override
    public double value(double x) {
      return Math.cos(x);
    }

    @Override
    public double slope(double x) {
      return -Math.sin(x);
    }

    @Override
    public double curvature(double x) {
      return -Math.cos(x);
    }
  },
  ATAN("atan", "\\arctan", Double.NEGATIVE_INFINITY, "The inverse tangent, in radians.") {
    @Override
    public double value(double x) {
      return Math.atan(x);
    }

    @Override
    public double slope(double x) {
      return 1 / (1 + x * x);
    }

    @Override
    public double curvature(double x) {
      return -2 * x / ((1 + x * x) * (1 + x * x));
    }
  },
  /** log₂(1 + x). Unlike the others, its value has a unit: bps/Hz. */
  CAPACITY("capacity", "C", -1, "The rate log2(1 + x), in bps/Hz.") {
    @Override
    public double value(double x) {
      // log1p is several times slower, and only a small x needs it.
      return (Math.abs(x) < 0.5 ? Math.log1p(x) : Math.log(1 + x)) / LN_2;
    }

    @Override
    public double slope(double x) {
      return 1 / ((1 + x) * LN_2);
    }

    @Override
    public double curvature(double x) {
      return -1 / ((1 + x) * (1 + x) * LN_2);
    }
  };

  private static final double LN_2 = Math.log(2);
  private static final double LN_10 = Math.log(10);

  private final String word;
  private final String latex;
  private final double edge;
  private final String meaning;

  Elementary(String word, String latex, double edge, String meaning) {
    this.meaning = meaning;
    this.word = word;
    this.latex = latex;
    this.edge = edge;
  }

  /** Returns the function that a mission calls by this name. */
  public static Optional<Elementary> named(String word) {
    return Stream.of(values()).filter(function -> function.word.equals(word)).findFirst();
  }

  /** Returns one sentence on what it is, for an editor. */
  public String meaning() {
    return meaning;
  }

  /** Returns its name in a mission. */
  public String word() {
    return word;
  }

  /** Returns its name in a paper. */
  public String latex() {
    return latex;
  }

  /** Returns the number above which it is defined. */
  public double edge() {
    return edge;
  }

  public abstract double value(double x);

  /** Returns the first derivative. */
  public abstract double slope(double x);

  /** Returns the second derivative. */
  public abstract double curvature(double x);
}
