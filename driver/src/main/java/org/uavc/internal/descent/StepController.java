package org.uavc.internal.descent;

import com.google.common.primitives.Doubles;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.uavc.backend.Request;
import org.uavc.backend.Solution;
import org.uavc.diagnostic.Span;
import org.uavc.internal.bcd.Block;
import org.uavc.internal.bcd.BlockException;
import org.uavc.internal.convex.CurvatureMemory;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.lowering.ActiveSet;
import org.uavc.internal.lowering.Elasticity;
import org.uavc.internal.lowering.Feasibility;
import org.uavc.internal.lowering.Lowerings;
import org.uavc.internal.lowering.TrajectoryProgram;
import org.uavc.internal.search.CheckedBackend;
import org.uavc.internal.search.SearchTuning;
import org.uavc.internal.search.Trace;

/**
 * The block over paths, powers and variables: sequential convex programming under one exact
 * penalty. Each step solves a convex model, searches along its line, and learns from what really
 * happened.
 *
 * <p>A safe bound is a model that never promises too much, so its steps go whole and nothing holds
 * them back. Where a model does promise too much, its own terms stiffen, and if that fails the
 * step's length gets a price, which is a trust region in its dual form. Limits that are far away
 * stay out of a program until a step trips on them. It belongs to one start.
 */
public final class StepController implements Block<Iterate> {
  /** A step may be cut to these parts. */
  private static final double[] PARTS = {1, 0.8, 0.5, 0.2, 0.05};

  /** One convex model, with its solution. */
  private record Proposal(TrajectoryProgram program, Solution solution, double promise) {}

  private final Lowerings lowerings;
  private final CheckedBackend.CheckedSolver solver;
  private final BooleanSupplier stop;
  private final Consumer<Trace.Step> trace;
  private final Acceptance acceptance;
  private final ActiveSet activeSet = new ActiveSet();
  private final CurvatureMemory curvature = new CurvatureMemory();

  private double stiffness;
  private @Nullable VariableProjection projection;

  /** The last iterate whose variables were at their best. */
  private @Nullable Iterate followed;

  private double penalty = SearchTuning.FIRST_PENALTY;

  /** What the last model promised, as if nothing had held its step back. */
  private double residual = Double.POSITIVE_INFINITY;

  /** What the next step is likely to gain: the residual, less what the last one has mended. */
  private double expected = Double.POSITIVE_INFINITY;

  /**
   * The steps in a row that have failed, and the programs in a row that could not keep the limits.
   */
  private int idle;

  private int doubts;
  private boolean margins = true;
  private boolean mendable;
  private Set<Span> resisting = Set.of();

  public StepController(
      Lowerings lowerings,
      CheckedBackend.CheckedSolver solver,
      BooleanSupplier stop,
      Consumer<Trace.Step> trace) {
    this.lowerings = lowerings;
    this.solver = solver;
    this.stop = stop;
    this.trace = trace;
    acceptance = new Acceptance(lowerings);
  }

  public Acceptance acceptance() {
    return acceptance;
  }

  /** Returns whether an iterate holds, or misses by no more than the models' own errors. */
  public boolean isViable(Iterate at) {
    return acceptance.feasibility(at).holds()
        || (doubts < SearchTuning.DOUBTS && acceptance.violation(at) < SearchTuning.NEARLY);
  }

  /** Returns the lines that held the last step back. */
  public Set<Span> resisting() {
    return resisting;
  }

  /** Says that the next iterate is near an optimum, so that no loose solve is wasted on it. */
  public void expectLittle() {
    residual = SearchTuning.LOOSE_TOLERANCE;
    expected = residual;
  }

  /** Begins with the caution that another controller has learned, on this grid or a coarser one. */
  public void adopt(StepController other) {
    curvature.adopt(other.curvature);
    stiffness = other.stiffness;
  }

  /** Forgets that steps have failed, for an iterate that has been changed from outside. */
  public void restart() {
    penalty = SearchTuning.FIRST_PENALTY;
    residual = Double.POSITIVE_INFINITY;
    expected = residual;
    idle = 0;
    doubts = 0;
  }

  @Override
  public Outlook outlook(double tolerance) {
    return residual <= SearchTuning.STATIONARY * tolerance
        ? Outlook.STATIONARY
        : idle >= SearchTuning.PATIENCE ? Outlook.STUCK : Outlook.PROMISING;
  }

  /**
   * At first only broken limits give, so that a route stays on its side of a zone. When that
   * stalls, all may.
   */
  @Override
  public Iterate improve(Iterate from) throws BlockException {
    Iterate at = from.equals(followed) ? from : follow(from);
    boolean viable = isViable(at);
    Elasticity.Scope scope =
        viable ? Elasticity.Scope.NONE : idle < 2 ? Elasticity.Scope.BROKEN : Elasticity.Scope.ALL;
    double accuracy =
        Doubles.constrainToRange(
            SearchTuning.ACCURACY * expected,
            SearchTuning.FINE_TOLERANCE,
            SearchTuning.LOOSE_TOLERANCE);
    // A program that fails counts as a step that failed, and a stiffer one is easier to solve.
    double before = stiffness;
    idle++;
    stiffness = Math.max(SearchTuning.LEAST_STIFFNESS, SearchTuning.STIFFENING * before);
    residual = Double.POSITIVE_INFINITY;
    expected = residual;
    Proposal proposal = propose(at, new Elasticity(scope, penalty, margins), before, accuracy);
    stiffness = before;
    Iterate end = proposal.program().read(proposal.solution().x(), 1);
    // An objective whose optimum is 0 would otherwise shrink for ever, each time by all that is
    // left.
    boolean vanishes = Math.abs(end.objective()) < SearchTuning.VANISHED * Math.abs(at.objective());
    Iterate whole = follow(vanishes ? accurate(proposal) : end);
    proposal.program().learn(proposal.solution().z(), whole);
    if (projection != null && viable && whole.undefinedTerm().isEmpty()) {
      curvature.fitPlaces(projection.curvatures(at, whole));
    }
    Iterate next = search("step", proposal, whole, this::follow);

    if (proposal.program().foresees(acceptance.feasibility(whole))
        && at.undefinedTerm().isEmpty()) {
      fitStiffness(proposal, whole, accuracy);
    }
    doubts = mendable ? 0 : doubts + (viable ? 1 : SearchTuning.DOUBTS);
    if (mendable) {
      // A loose solve cannot show that less than its own tolerance is left.
      double unseen = accuracy > SearchTuning.FINE_TOLERANCE ? accuracy : 0;
      residual = isViable(at) ? Math.max(unseen, proposal.promise() * (1 + before)) : residual;
      double mended =
          acceptance.price()
              * Math.max(0, acceptance.violation(at) - acceptance.violation(next, at));
      expected = Math.max(unseen, residual - mended * (1 + before));

      idle =
          acceptance.gain(at, next) > SearchTuning.FAIR_SHARE * proposal.promise()
                  && !next.equals(at)
              ? 0
              : idle;
      penalty = penalty > SearchTuning.SAFE_PENALTY * at.mission().slots() ? penalty / 2 : penalty;
    } else {

      boolean mending =
          acceptance.violation(next, at) < SearchTuning.STILL_MENDING * acceptance.violation(at);
      idle = mending ? Math.min(idle - 1, scope == Elasticity.Scope.ALL ? 2 : 0) : idle;
      // Limits that pinch each other leave no room for margins, and that is then all that is
      // broken.
      margins &= mending || acceptance.violation(at) > SearchTuning.PINCHED;
      penalty = Math.min(SearchTuning.LAST_PENALTY, SearchTuning.STIFFENING * penalty);
    }
    followed = projection == null ? next : projection.renewed(next, acceptance, stop);
    return followed;
  }

  /** Takes a step to full accuracy. Loose ones stop short of the limits that bind only weakly. */
  public Iterate sharpen(Iterate at) throws BlockException {
    Proposal proposal =
        propose(at, Elasticity.RIGID.withMargins(margins), stiffness, SearchTuning.TIGHT_TOLERANCE);
    return search("sharpen", proposal, accurate(proposal), same -> same);
  }

  /**
   * Returns an iterate that holds, if a few stiff steps find one. They move little but what the
   * limits need, as Newton's method would.
   */
  public Iterate restore(Iterate broken, int steps) throws BlockException {
    Iterate at = broken;
    double own = SearchTuning.RESTORING_STIFFNESS;
    int failures = 0;
    for (int step = 0;
        step < steps && failures < 2 && !stop.getAsBoolean() && !acceptance.feasibility(at).holds();
        step++) {
      double before = acceptance.violation(at);
      Elasticity firm =
          new Elasticity(Elasticity.Scope.NONE, SearchTuning.RESTORING_PENALTY, margins);
      boolean near = before < 100 * SearchTuning.MENDABLE;
      Proposal proposal =
          propose(at, firm, own, near ? SearchTuning.FINE_TOLERANCE : SearchTuning.LOOSE_TOLERANCE);
      Iterate next = search("restore", proposal, accurate(proposal), same -> same);
      if (acceptance.violation(next, at) > SearchTuning.MENDED_PART * before) {
        boolean pinched = margins && near;
        margins &= !pinched;
        failures += pinched ? 0 : 1;
      }
      own *= near ? SearchTuning.STIFFENING : 1;
      at = next;
    }
    return at;
  }

  /**
   * Where some models are flat, returns the iterate after its variables have followed its paths.
   */
  private Iterate follow(Iterate at) {
    if (at.model().tape().isEmpty() || at.undefinedTerm().isPresent()) {
      return at;
    }
    projection = projection != null ? projection : new VariableProjection(at.model());
    double tolerance =
        Doubles.constrainToRange(
            SearchTuning.FOLLOWING_ACCURACY * expected,
            SearchTuning.FINE_TOLERANCE,
            SearchTuning.ROUGH_FOLLOWING);
    Iterate next = projection.follow(at, tolerance, stop);
    return acceptance.gain(at, next) >= 0 ? next : at;
  }

  private Proposal propose(Iterate at, Elasticity elasticity, double held, double tolerance)
      throws BlockException {
    TrajectoryProgram program =
        new TrajectoryProgram(
            at,
            lowerings,
            activeSet,
            elasticity,
            held + (at.model().tape().isPresent() ? SearchTuning.FLAT_STIFFNESS : 0),
            curvature);
    double asked = Math.max(SearchTuning.TIGHT_TOLERANCE, tolerance * Math.sqrt(program.scale()));
    Solution solution = solver.solve(program.program(), new Request(asked, stop, program.start()));
    int slots = at.mission().slots();
    mendable = program.violation(solution.x()) / slots < SearchTuning.MENDABLE;
    resisting =
        mendable && acceptance.feasibility(at).holds() ? Set.of() : program.resisting(solution.z());
    double mended =
        Doubles.constrainToRange(program.mended(solution.x()) / slots, 0, acceptance.violation(at));
    return new Proposal(
        program,
        solution,
        acceptance.promise(program.promised(solution.x()), mended, elasticity.penalty(), mendable));
  }

  /** An interior point stops just short of a range's end, where only the end itself may hold. */
  private Iterate accurate(Proposal proposal) {
    Iterate found = proposal.program().read(proposal.solution().x(), 1);
    Iterate snapped =
        found.variables().isEmpty() ? found : proposal.program().snapped(proposal.solution().x());
    return snapped.undefinedTerm().isEmpty()
            && acceptance.violation(snapped, found) <= acceptance.violation(found)
        ? snapped
        : found;
  }

  /**
   * Returns the best point along a step. A limit that had no rows made no promise, so the step is
   * cut short of breaking one.
   */
  private Iterate search(
      String kind, Proposal proposal, Iterate whole, UnaryOperator<Iterate> correction) {
    TrajectoryProgram program = proposal.program();
    Iterate at = program.at();

    Iterate best = at;
    double most = 0;
    double taken = 0;
    for (double part : PARTS) {
      Iterate next =
          part == 1 ? whole : correction.apply(program.read(proposal.solution().x(), part));
      Feasibility after = acceptance.feasibility(next);
      activeSet.add(after);
      double gain = acceptance.pricedGain(at, next);
      boolean blind =
          !program.foresees(after) && acceptance.violation(next, at) > 2 * acceptance.violation(at);
      if (!blind && gain > most) {
        best = next;
        most = gain;
        taken = part;
      }
      if (taken > 0
          && (taken > part || most > SearchTuning.GOOD_SHARE * part * proposal.promise())) {
        break;
      }
    }
    trace.accept(
        new Trace.Step(
            kind,
            at.mission().slots(),
            best.objective(),
            acceptance.violation(best),
            proposal.promise(),
            most,
            taken,
            stiffness,
            acceptance.price(),
            (long) proposal.solution().iterations() * program.program().a().entries()
                + (projection == null ? 0 : projection.takeWork())));
    return best;
  }

  /**
   * A step that failed gets the stiffness that would have halved it, unless its terms' learning
   * will do. A promise within the solver's accuracy says nothing against the model.
   */
  private void fitStiffness(Proposal proposal, Iterate whole, double accuracy) {
    Iterate at = proposal.program().at();
    double share = acceptance.pricedGain(at, whole) / proposal.promise();

    if (proposal.promise() < SearchTuning.FINE_TOLERANCE || share > SearchTuning.GOOD_SHARE) {
      stiffness =
          stiffness > SearchTuning.LEAST_STIFFNESS ? stiffness / SearchTuning.STIFFENING : 0;
    } else if (share < SearchTuning.FAIR_SHARE && proposal.promise() > accuracy) {
      double halving =
          proposal.promise() * at.mission().slots() / proposal.program().squaredLength(whole);
      stiffness =
          2 * stiffness + Math.min(1 + 2 * stiffness, SearchTuning.FIRST_STIFFENING * halving);
    }
  }
}
