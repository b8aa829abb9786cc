package org.uavc.internal.convex;

/** The channel's gain across an offset (x, y, z), after which a line of sight may follow. */
final class GainAtom extends PointwiseAtom {
  private static final int AXES = 3;

  private final GainModel clear;
  private final GainModel blocked;
  private final boolean aerial;

  GainAtom(GainModel clear, GainModel blocked, boolean aerial) {
    this.clear = clear;
    this.blocked = blocked;
    this.aerial = aerial;
  }

  private GainModel channel(double[] x) {
    return x.length > AXES && x[AXES] == 0 ? blocked : clear;
  }

  @Override
  double value(double[] x) {
    return channel(x).gain(x[0] * x[0] + x[1] * x[1], x[2], aerial);
  }

  @Override
  void differentiate(double[] x, double[] gradient, double[] hessian) {
    double[] log = channel(x).logGain(x[0], x[1], x[2], aerial);
    double gain = value(x);
    for (int i = 0; i < AXES; i++) {
      gradient[i] = gain * log[1 + i];
      for (int j = 0; j < AXES; j++) {
        hessian[x.length * i + j] = gain * (log[4 + AXES * i + j] + log[1 + i] * log[1 + j]);
      }
    }
  }

  @Override
  public Interval interval(Interval[] x) {
    double rise = x[2].abs().low();
    return new Interval(0, Math.max(clear.greatest(rise), blocked.greatest(rise)));
  }

  @Override
  public Monotonicity monotonicity(int argument, Interval[] x) {
    return Monotonicity.NEITHER;
  }
}
