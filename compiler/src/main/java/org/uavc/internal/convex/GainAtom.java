package org.uavc.internal.convex;

/** The channel's gain across an offset (x, y, z). */
final class GainAtom extends PointwiseAtom {
  private final GainModel channel;
  private final boolean aerial;

  GainAtom(GainModel channel, boolean aerial) {
    this.channel = channel;
    this.aerial = aerial;
  }

  @Override
  double value(double[] x) {
    return channel.gain(x[0] * x[0] + x[1] * x[1], x[2], aerial);
  }

  @Override
  void differentiate(double[] x, double[] gradient, double[] hessian) {
    double[] log = channel.logGain(x[0], x[1], x[2], aerial);
    double gain = value(x);
    for (int i = 0; i < 3; i++) {
      gradient[i] = gain * log[1 + i];
      for (int j = 0; j < 3; j++) {
        hessian[3 * i + j] = gain * (log[4 + 3 * i + j] + log[1 + i] * log[1 + j]);
      }
    }
  }

  @Override
  public Interval interval(Interval[] x) {
    return new Interval(0, channel.greatest(x[2].abs().low()));
  }

  @Override
  public Monotonicity monotonicity(int argument, Interval[] x) {
    return Monotonicity.NEITHER;
  }
}
