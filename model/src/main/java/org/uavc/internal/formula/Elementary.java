package org.uavc.internal.formula;

import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;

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
  TAN("tan", "\\tan", Double.NEGATIVE_INFINITY, "The tangent of an angle in radians.") {
    @Override
    public double value(double x) {
      return Math.tan(x);
    }

    @Override
    public double slope(double x) {
      return 1 + value(x) * value(x);
    }

    @Override
    public double curvature(double x) {
      return 2 * value(x) * slope(x);
    }
  },
  ASIN("asin", "\\arcsin", -1, 1, "The inverse sine, in radians.") {
    @Override
    public double value(double x) {
      return Math.asin(x);
    }

    @Override
    public double slope(double x) {
      return 1 / Math.sqrt(1 - x * x);
    }

    @Override
    public double curvature(double x) {
      return x * Math.pow(slope(x), 3);
    }
  },
  ACOS("acos", "\\arccos", -1, 1, "The inverse cosine, in radians.") {
    @Override
    public double value(double x) {
      return Math.acos(x);
    }

    @Override
    public double slope(double x) {
      return -ASIN.slope(x);
    }

    @Override
    public double curvature(double x) {
      return -ASIN.curvature(x);
    }
  },
  TANH("tanh", "\\tanh", Double.NEGATIVE_INFINITY, "The hyperbolic tangent.") {
    @Override
    public double value(double x) {
      return Math.tanh(x);
    }

    @Override
    public double slope(double x) {
      return Math.pow(Math.cosh(x), -2);
    }

    @Override
    public double curvature(double x) {
      return -2 * value(x) * slope(x);
    }
  },
  ERF("erf", "\\operatorname{erf}", Double.NEGATIVE_INFINITY, "The error function.") {
    @Override
    public double value(double x) {
      return Erf.value(x);
    }

    @Override
    public double slope(double x) {
      return 2 / Math.sqrt(Math.PI) * Math.exp(-x * x);
    }

    @Override
    public double curvature(double x) {
      return -2 * x * slope(x);
    }
  },
  Q_FUNCTION(
      "q_function",
      "Q",
      Double.NEGATIVE_INFINITY,
      "The chance that a standard normal value exceeds x.") {
    @Override
    public double value(double x) {
      return Erfc.value(x / Math.sqrt(2)) / 2;
    }

    @Override
    public double slope(double x) {
      return -Math.exp(-x * x / 2) / Math.sqrt(2 * Math.PI);
    }

    @Override
    public double curvature(double x) {
      return -x * slope(x);
    }
  },
  Q_INVERSE(
      "q_inverse",
      "Q^{-1}",
      0,
      1,
      "The value that a standard normal one exceeds with the chance x.") {
    @Override
    public double value(double x) {
      return Math.sqrt(2) * InverseErfc.value(2 * x);
    }

    @Override
    public double slope(double x) {
      return 1 / Q_FUNCTION.slope(value(x));
    }

    @Override
    public double curvature(double x) {
      return value(x) * slope(x) * slope(x);
    }
  },
  LAMBERT_W("lambert_w", "W_0", -1 / Math.E, "The w of at least -1 with w * exp(w) = x.") {
    @Override
    public double value(double x) {
      return LambertW.of(x);
    }

    @Override
    public double slope(double x) {
      return Math.exp(-value(x)) / (1 + value(x));
    }

    @Override
    public double curvature(double x) {
      return -slope(x) * slope(x) * (2 + value(x)) / (1 + value(x));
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
  private final double top;
  private final String meaning;

  Elementary(String word, String latex, double edge, String meaning) {
    this(word, latex, edge, Double.POSITIVE_INFINITY, meaning);
  }

  Elementary(String word, String latex, double edge, double top, String meaning) {
    this.top = top;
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

  /** Returns the number below which it is defined. */
  public double top() {
    return top;
  }

  public abstract double value(double x);

  /** Returns the first derivative. */
  public abstract double slope(double x);

  /** Returns the second derivative. */
  public abstract double curvature(double x);
}
