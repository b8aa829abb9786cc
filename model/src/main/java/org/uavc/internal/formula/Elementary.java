package org.uavc.internal.formula;

/**
 * The smooth functions of one plain number. The front end finds a function here by its name, and
 * the search takes its value and derivatives from here. The verifier uses the constants alone.
 */
public enum Elementary {
  EXP("exp", "\\exp", Double.NEGATIVE_INFINITY) {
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
  LN("ln", "\\ln", 0) {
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
  LOG2("log2", "\\log_2", 0) {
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
  LOG10("log10", "\\log_{10}", 0) {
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
  SIN("sin", "\\sin", Double.NEGATIVE_INFINITY) {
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
  COS("cos", "\\cos", Double.NEGATIVE_INFINITY) {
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
  ATAN("atan", "\\arctan", Double.NEGATIVE_INFINITY) {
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
  CAPACITY("capacity", "C", -1) {
    @Override
    public double value(double x) {
      return Math.log1p(x) / LN_2;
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

  Elementary(String word, String latex, double edge) {
    this.word = word;
    this.latex = latex;
    this.edge = edge;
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
