package org.uavc.internal.sparse;

import java.util.Arrays;
import org.uavc.internal.sparse.kkt.KktSystem;
import org.uavc.internal.sparse.kkt.Vectors;

/** The residuals of the current iterate, in the scaled program. */
final class Assessment {
  /** r_d = −Aᵀz − c·τ. */
  final double[] dualResidual;

  /** r_p = A·x + s − b·τ. */
  final double[] primalResidual;

  double dualNorm;
  double primalNorm;
  double cx;
  double bz;

  /** How far z is from proving that there is no feasible point: ‖Aᵀz‖/−bᵀz. */
  double certificateError;

  /** How far x is from being a ray of descent: ‖A·x + s‖/−cᵀx. */
  double rayError;

  private final ScaledProgram program;
  private final KktSystem kkt;

  Assessment(ScaledProgram program, KktSystem kkt) {
    this.program = program;
    this.kkt = kkt;
    dualResidual = new double[program.c.length];
    primalResidual = new double[program.b.length];
  }

  void assess(EmbeddedPoint point) {
    cx = Vectors.dot(program.c, point.x);
    bz = Vectors.dot(program.b, point.z);

    Arrays.fill(dualResidual, 0);
    kkt.subtractTransposed(point.z, dualResidual);
    certificateError = point.isDiverging() && bz < 0 ? Vectors.largest(dualResidual) / -bz : 1;
    Vectors.combine(1, dualResidual, -point.tau, program.c, dualResidual);
    dualNorm = Vectors.largest(dualResidual);

    kkt.times(point.x, primalResidual);
    Vectors.combine(1, primalResidual, 1, point.s, primalResidual);
    rayError = point.isDiverging() && cx < 0 ? Vectors.largest(primalResidual) / -cx : 1;
    Vectors.combine(1, primalResidual, -point.tau, program.b, primalResidual);
    primalNorm = Vectors.largest(primalResidual);
  }
}
