package org.uavc.internal.lowering.paper;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.uavc.internal.lowering.ConvexStep;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Station;
import org.uavc.ir.Affine;
import org.uavc.ir.ConicProgram;
import org.uavc.ir.ProgramBuilder;

/** (P2.1): the LP over the shares α, with the way back from its solution. */
public final class AssociationProgram {
  /** Beyond this many shares, a station is offered only the UAVs that it hears best. */
  private static final int SHARES = 100_000;

  /** What an interior-point solver leaves of a share that should be 0. */
  private static final double SLIVER = 1e-6;

  private final Relaxation at;
  private final ProgramBuilder builder = new ProgramBuilder();

  /** By slot, UAV and station: the share's variable, or −1. */
  private final int[][][] variables;

  private final ConicProgram program;

  public AssociationProgram(Relaxation at) {
    this.at = at;
    Mission mission = at.mission();
    int stations = mission.stations().size();
    variables = new int[mission.slots()][mission.uavs().size()][stations];
    List<Affine.Sum> sums = Stream.generate(Affine.Sum::new).limit(stations).toList();
    String origin = ConvexStep.origin(mission.goalSpan());
    builder.block("(P2.1): one station a UAV, one UAV a station", origin);
    for (int n = 0; n < mission.slots(); n++) {
      shareSlot(n, sums);
    }
    Affine least = builder.variable("mu").times(mission.slots());
    for (int k = 0; k < stations; k++) {
      Station station = mission.stations().get(k);
      builder.block(station.name() + ": rate", origin);
      builder.nonNegative(sums.get(k).total().minus(least));
    }
    builder.minimize(least.times(-1));
    program = builder.build();
  }

  private void shareSlot(int slot, List<Affine.Sum> sums) {
    double[][] rates = Relaxation.weightedRates(at.mission(), at.heard()[slot]);
    int offered = Math.min(rates.length, Math.max(2, SHARES / sums.size() / variables.length));
    List<Affine.Sum> busy = Stream.generate(Affine.Sum::new).limit(rates.length).toList();
    for (int k = 0; k < sums.size(); k++) {
      int station = k;
      double weakest =
          Arrays.stream(rates)
              .mapToDouble(row -> row[station])
              .sorted()
              .toArray()[rates.length - offered];
      Affine free = Affine.ONE;
      for (int m = 0; m < rates.length; m++) {
        variables[slot][m][k] = -1;
        if (rates[m][k] >= weakest || at.shares()[slot][m][k] > 0) {
          variables[slot][m][k] = builder.variables();
          Affine share = builder.variable("alpha");
          builder.nonNegative(share);
          free = free.minus(share);
          busy.get(m).add(1, share);
          sums.get(k).add(rates[m][k], share);
        }
      }
      if (rates.length > 1) {
        builder.nonNegative(free);
      }
    }
    busy.forEach(sum -> builder.nonNegative(Affine.ONE.minus(sum.total())));
  }

  public ConicProgram program() {
    return program;
  }

  /** Returns the point with a solution's shares. */
  public Relaxation read(double[] x) {
    double[][][] shares = Relaxation.table(at.mission());
    for (int n = 0; n < shares.length; n++) {
      for (int m = 0; m < shares[n].length; m++) {
        int[] own = variables[n][m];
        Arrays.setAll(
            shares[n][m], k -> own[k] < 0 || x[own[k]] < SLIVER ? 0 : Math.min(1, x[own[k]]));
      }
    }
    return new Relaxation(at.flight(), at.heard(), shares);
  }
}
