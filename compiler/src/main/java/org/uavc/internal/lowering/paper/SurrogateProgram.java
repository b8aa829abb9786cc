package org.uavc.internal.lowering.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.lowering.ActiveSet;
import org.uavc.internal.lowering.ConvexStep;
import org.uavc.internal.lowering.Elasticity;
import org.uavc.internal.lowering.LimitWriter;
import org.uavc.internal.lowering.Lowerings;
import org.uavc.internal.lowering.Point;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.EnergyRule;
import org.uavc.internal.mission.Mission;
import org.uavc.ir.Affine;
import org.uavc.ir.ConicProgram;
import org.uavc.ir.ProgramBuilder;

/**
 * (P4): the convex problem over paths and B under fixed shares, with the way back from its
 * solution. Each B is a variable of its own, as a part of its greatest value at the iterate.
 */
public final class SurrogateProgram {
  /** ln x ≥ ln x̄ + n·(1 − (x̄/x)^(1/n)) stands for the logarithm, with n = 2 to this power. */
  private static final int SQUARE_ROOTS = 3;

  private final Relaxation at;
  private final ConvexStep step;
  private final ProgramBuilder builder;

  /** B by slot, UAV and station, in units of the noise. */
  private final Affine[][][] heard;

  private final List<Affine> rates;
  private final ConicProgram program;

  /**
   * Lowers (P4) around a point whose flight keeps its limits.
   *
   * @param motion the lowerings of all limits but energy
   */
  public SurrogateProgram(Relaxation at, Lowerings motion, ActiveSet activeSet) {
    this.at = at;
    Mission mission = at.mission();
    int slots = mission.slots();
    String origin = ConvexStep.origin(mission.goalSpan());
    step = new ConvexStep(at.flight());
    builder = step.builder();
    heard = new Affine[slots][][];
    builder.block("(P4): B under Appendix D's surrogate", origin);
    Arrays.setAll(heard, this::boundHeard);
    List<Affine> bounds = new ArrayList<>();
    for (int k = 0; k < mission.stations().size(); k++) {
      builder.block(mission.stations().get(k).name() + ": logarithms", origin);
      bounds.add(rate(k));
    }
    rates = List.copyOf(bounds);
    builder.block("(P4): each rate reaches mu", origin);
    Affine least = step.variable("mu", at.objective()).times(slots);
    rates.forEach(rate -> builder.nonNegative(rate.minus(least)));
    for (Constraint.MaxEnergy budget : mission.all(Constraint.MaxEnergy.class)) {
      builder.block(
          mission.uavs().get(budget.uav()).name() + ": energy with lambda",
          ConvexStep.origin(budget.span()));
      double allowed =
          Math.max(budget.limit() * (1 - LimitWriter.MARGIN), at.flight().energy(budget.uav()));
      // The paper's own bound is for its sum over the states.
      Affine energy =
          mission.energyRule() == EnergyRule.SAMPLED
              ? SlackEnergy.bound(step, budget.uav())
              : step.motion().energy(budget.uav());
      builder.nonNegative(Affine.ONE.plus(-1 / allowed, energy).times(slots));
    }
    builder.minimize(LimitWriter.write(step, motion, activeSet, Elasticity.RIGID).minus(least));
    program = builder.build();
  }

  private Affine[][] boundHeard(int slot) {
    Mission mission = at.mission();
    double[][] loudest = Relaxation.loudest(at.flight(), slot);
    Affine[][] bounded = new Affine[loudest.length][loudest[0].length];
    for (int m = 0; m < loudest.length; m++) {
      double altitude = mission.uavs().get(m).altitude();
      Point position = step.motion().position(m, slot);
      Point move = position.minus(position.now());
      Affine squaredMove = step.variable("squared_move", 0);
      builder.rotated(squaredMove, Affine.ONE, move.x(1 / altitude), move.y(1 / altitude));
      for (int k = 0; k < loudest[m].length; k++) {
        Affine part =
            step.variable("B", loudest[m][k] > 0 ? at.heard()[slot][m][k] / loudest[m][k] : 0);
        GainSurrogate surrogate =
            GainSurrogate.around(
                position.now().minus(mission.stations().get(k).position()), altitude);
        builder.nonNegative(part);
        builder.nonNegative(surrogate.ratio(move.x(1), move.y(1), squaredMove).minus(part));
        bounded[m][k] = part.times(loudest[m][k]);
      }
    }
    return bounded;
  }

  /** Returns Σ α·(log₂(1 + ΣB) − the tangent of log₂(1 + the others' B)) over all slots. */
  private Affine rate(int station) {
    Affine.Sum nats = new Affine.Sum();
    for (int n = 0; n < heard.length; n++) {
      Affine total = Affine.ONE;
      double totalNow = 1;
      double served = 0;
      for (int m = 0; m < heard[n].length; m++) {
        total = total.plus(heard[n][m][station]);
        totalNow += at.heard()[n][m][station];
        served += at.shares()[n][m][station];
      }
      if (served > 0) {
        nats.add(served, logarithm(total.times(1 / totalNow)).plus(Math.log(totalNow)));
      }
      for (int m = 0; m < heard[n].length; m++) {
        double share = at.shares()[n][m][station];
        if (share > 0) {
          double restNow = totalNow - at.heard()[n][m][station];
          Affine rest = total.minus(heard[n][m][station]);
          nats.add(-share, rest.times(1 / restNow).plus(Math.log(restNow) - 1));
        }
      }
    }
    return nats.total().times(1 / Math.log(2));
  }

  /** Returns a minorant of the logarithm that is tight at 1. */
  private Affine logarithm(Affine argument) {
    Affine root = argument;
    for (int i = 0; i < SQUARE_ROOTS; i++) {
      Affine next = step.variable("log", 1);
      builder.rotated(root, Affine.ONE, next);
      root = next;
    }
    Affine inverse = step.variable("log", 1);
    builder.rotated(inverse, root, Affine.ONE);
    return Affine.ONE.minus(inverse).times(1 << SQUARE_ROOTS);
  }

  public ConicProgram program() {
    return program;
  }

  /** Returns the iterate as a point of the program. */
  public double[] start() {
    return step.start();
  }

  /** Returns the program's least rate at a point, in bps/Hz. */
  public double value(double[] x) {
    return rates.stream().mapToDouble(rate -> rate.at(x)).min().orElseThrow() / heard.length;
  }

  /** Returns the point of (P3) that a solution stands for. */
  public Relaxation read(double[] x) {
    Iterate flight = step.read(x, 1);
    double[][][] values = new double[heard.length][][];
    for (int n = 0; n < values.length; n++) {
      values[n] = Relaxation.loudest(flight, n);
      for (int m = 0; m < values[n].length; m++) {
        for (int k = 0; k < values[n][m].length; k++) {
          values[n][m][k] = Math.max(0, Math.min(values[n][m][k], heard[n][m][k].at(x)));
        }
      }
    }
    return new Relaxation(flight, values, at.shares());
  }
}
