package org.uavc.internal.paper;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.uavc.api.SolverException;
import org.uavc.backend.Request;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.internal.bcd.Block;
import org.uavc.internal.bcd.BlockException;
import org.uavc.internal.bcd.Descent;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.joint.NoPlanReport;
import org.uavc.internal.lowering.ActiveSet;
import org.uavc.internal.lowering.Feasibility;
import org.uavc.internal.lowering.Lowerings;
import org.uavc.internal.lowering.paper.AssociationProgram;
import org.uavc.internal.lowering.paper.NearestProgram;
import org.uavc.internal.lowering.paper.Relaxation;
import org.uavc.internal.lowering.paper.SurrogateProgram;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.search.CheckedBackend;
import org.uavc.internal.search.Search;
import org.uavc.internal.search.Watchdog;
import org.uavc.internal.start.Circles;
import org.uavc.internal.start.Clusters;
import org.uavc.ir.ConicProgram;

/** The steps that the methods {@code paper} and {@code circle} are made of, for one run. */
final class PaperSteps {
  private static final double TOLERANCE = 1e-7;
  private static final int MOST_REPAIRS = 30;
  private static final int MOST_HALVINGS = 3;
  private static final double LAST_PENALTY = 1e4;
  private static final double GRACE_SECONDS = 0.2;

  private final Mission mission;
  private final Search search;
  private final BooleanSupplier stop;
  private final Model model;
  private final Lowerings limits;
  private final Lowerings motion;
  private final Circles circles;
  private final CheckedBackend.CheckedSolver lp;
  private final CheckedBackend.CheckedSolver convex;
  private final ActiveSet activeSet = new ActiveSet();

  /** A point, and the value of the last subproblem that led to it. */
  record Claim(Relaxation point, double value) {
    static Claim of(Relaxation point) {
      return new Claim(point, point.objective());
    }
  }

  /** Throws a {@link DiagnosticException} if any line is beyond the method. */
  PaperSteps(Mission mission, Search search, List<Diagnostic> beyond) {
    if (!beyond.isEmpty()) {
      throw new DiagnosticException(beyond);
    }
    this.mission = mission;
    this.search = search;
    stop = search.until(1);
    model = new Model(mission);
    limits = new Lowerings(model);
    motion =
        new Lowerings(
            new Model(
                mission.with(
                    mission.constraints().stream()
                        .filter(it -> !(it instanceof Constraint.MaxEnergy))
                        .toList())));
    circles = Circles.of(mission, search.settings().seed());
    lp = search.lp().newSolver();
    convex = search.convex().newSolver();
  }

  /** Returns the paper's start, bent where it breaks a limit; or throws for lack of one. */
  Claim start() {
    Iterate flight = model.flying(circles.paths());
    ActiveSet near = new ActiveSet();
    int steps = 0;
    Feasibility feasibility = limits.feasibility(flight);
    for (double penalty = 10; !feasibility.holds(); penalty = Math.min(LAST_PENALTY, 4 * penalty)) {
      if (steps == MOST_REPAIRS || stop.getAsBoolean()) {
        search.convex().requireSomeSuccess();
        throw NoPlanReport.explain(mission, search, 1, flight.decisions(), Set.of());
      }
      search.note("the paper's circles break a limit, and were bent until they kept them all");
      NearestProgram program = new NearestProgram(flight, limits, near, penalty);
      steps++;
      try {
        flight =
            program.read(
                convex.solve(program.program(), new Request(TOLERANCE, stop, program.start())).x());
      } catch (BlockException cause) {
        failed(cause);
        steps = MOST_REPAIRS;
      }
      feasibility = limits.feasibility(flight);
      near.add(feasibility);
      search.repairing(1, steps, feasibility.violation());
    }
    return Claim.of(serving(circles, flight));
  }

  /** Returns the start on some paths: full power, to the nearest station of each one's cluster. */
  static Relaxation serving(Circles circles, Iterate flight) {
    Clusters clusters = circles.clusters();
    double[][][] shares = Relaxation.table(circles.mission());
    for (int n = 0; n < shares.length; n++) {
      for (int m = 0; m < shares[n].length; m++) {
        Vec position = flight.path(m).position(n);
        double[] own = shares[n][m];
        clusters.members().get(m).stream()
            .min(Comparator.comparingDouble(k -> clusters.points().get(k).distance(position)))
            .ifPresent(k -> own[k] = 1);
      }
    }
    return Relaxation.atFullPower(flight, shares);
  }

  /** Solves (P2.1). */
  Claim associate(Claim claim) throws BlockException {
    AssociationProgram program = new AssociationProgram(claim.point());
    return Claim.of(
        program.read(lp.solve(program.program(), new Request(TOLERANCE, stop, null)).x()));
  }

  /** Solves (P4), again if the step trips on a limit that was too far away to be in it. */
  Claim move(Claim claim) throws BlockException {
    while (true) {
      SurrogateProgram program = surrogate(claim);
      double[] x =
          convex.solve(program.program(), new Request(TOLERANCE, stop, program.start())).x();
      Relaxation next = program.read(x);
      if (limits.feasibility(next.flight()).holds()) {
        return new Claim(next, program.value(x));
      }
      if (!activeSet.add(motion.feasibility(next.flight()))) {
        return shortened(program, x);
      }
    }
  }

  /**
   * The bound on the energy's integral is safe only for moderate steps, so a long one is halved.
   */
  private Claim shortened(SurrogateProgram program, double[] x) throws BlockException {
    double[] start = program.start();
    double[] nearer = x.clone();
    for (int halving = 0; halving < MOST_HALVINGS; halving++) {
      Arrays.setAll(nearer, j -> (start[j] + nearer[j]) / 2);
      Relaxation next = program.read(nearer);
      if (limits.feasibility(next.flight()).holds()) {
        return new Claim(next, program.value(nearer));
      }
    }
    throw new BlockException("the answer to (P4) was too inexact to keep the limits");
  }

  /** Runs blocks in turn from the start. Whatever ends that, the last whole round is kept. */
  Descent.Result<Claim> descend(List<Block<Claim>> blocks, int rounds) {
    Claim start = start();
    search.reached(1, "relaxed", 0, start.value());
    AtomicReference<Claim> latest = new AtomicReference<>(start);
    Descent.Observer<Claim> observer =
        new Descent.Observer<>() {
          private int iteration;

          @Override
          public void round(Claim claim, double gain) {
            latest.set(claim);
            search.reached(1, "relaxed", ++iteration, claim.value());
          }

          @Override
          public void failure(BlockException cause) {
            failed(cause);
          }
        };
    Descent<Claim> descent = Descent.plain(blocks, Claim::value, observer);
    Descent.Rule rule = new Descent.Rule(search.settings().tolerance(), rounds, stop);
    try {
      Optional<Descent.Result<Claim>> result =
          Watchdog.call(search, () -> GRACE_SECONDS, () -> descent.from(start, rule));
      search.requireWorkingBackends();
      return result.orElseGet(
          () -> new Descent.Result<>(requireNonNull(latest.get()), Descent.End.STOPPED));
    } catch (RuntimeException | VirtualMachineError failure) {
      search.fail(failure);
      return new Descent.Result<>(requireNonNull(latest.get()), Descent.End.STALLED);
    }
  }

  /** Returns (P2.1) at the start, and the (P4) that follows it. */
  Map<String, ConicProgram> firstSubproblems() {
    Claim start = start();
    try {
      return ImmutableMap.of(
          "schedule",
          new AssociationProgram(start.point()).program(),
          "trajectory",
          surrogate(associate(start)).program());
    } catch (BlockException cause) {
      throw new SolverException(String.valueOf(cause.getMessage()));
    }
  }

  private SurrogateProgram surrogate(Claim claim) {
    return new SurrogateProgram(claim.point(), motion, activeSet);
  }

  private void failed(BlockException cause) {
    if (!stop.getAsBoolean()) {
      search.note(cause.getMessage() + "; the last good iterate was kept");
    }
  }
}
