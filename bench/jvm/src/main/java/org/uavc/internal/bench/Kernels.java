package org.uavc.internal.bench;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.uavc.api.SolveOptions;
import org.uavc.backend.Request;
import org.uavc.backend.Solution;
import org.uavc.backend.Solver;
import org.uavc.internal.frontend.MissionLoader;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.options.SettingsMerger;
import org.uavc.internal.planner.Planner;
import org.uavc.internal.search.Settings;
import org.uavc.internal.sparse.kkt.KktForm;
import org.uavc.internal.sparse.kkt.KktSystem;
import org.uavc.internal.sparse.kkt.RowLayout;
import org.uavc.ir.ConicProgram;

/** The steps of the sparse solver, on a mission's first trajectory subproblem. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter and calls prepare.
public class Kernels {

  @Param("missions/wide-2x6.uav")
  public String file;

  private ConicProgram program;
  private Solver solver;
  private RowLayout layout;
  private KktSystem kkt;
  private double[] centre;
  private double[] x;
  private double[] y;

  @Setup
  public void prepare() {
    Mission mission = MissionLoader.load(Path.of(file), Map.of());
    Settings settings = SettingsMerger.merge(mission, SolveOptions.defaults());
    program = requireNonNull(Planner.firstSubproblems(mission, settings).get("trajectory"));
    solver = settings.convexBackend().newSolver();
    layout = new RowLayout(program, KktForm.CONDENSED);
    kkt = new KktSystem(layout, () -> false);
    kkt.load(program.a().value());
    x = new double[program.variables()];
    y = new double[program.rows()];
    centre = new double[program.rows()];
    layout.cones().shift(centre, 1);
    checkState(scaleCones(), "the cones' centre must lie inside them");
    factor();
  }

  /** The ordering and the symbolic factorisation, done once for a pattern. */
  @Benchmark
  public KktSystem analyse() {
    return new KktSystem(new RowLayout(program, KktForm.CONDENSED), () -> false);
  }

  @Benchmark
  public boolean scaleCones() {
    return layout.cones().scale(centre, centre, y);
  }

  /** The assembly of the KKT matrix and its LDLᵀ. */
  @Benchmark
  public void factor() {
    kkt.factor(() -> false);
  }

  @Benchmark
  public double[] substitute() {
    kkt.solve(program.c(), centre, x, y);
    return x;
  }

  /** A whole solve of a pattern that the solver has seen. */
  @Benchmark
  public Solution solveAgain() {
    return solver.solve(program, Request.of(1e-8));
  }
}
