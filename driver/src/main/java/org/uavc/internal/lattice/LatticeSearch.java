package org.uavc.internal.lattice;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.MapMaker;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.bcd.BlockException;
import org.uavc.internal.demand.Demands;
import org.uavc.internal.demand.LinkPrices;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.lattice.Outlook.Stance;
import org.uavc.internal.lowering.GoalLowering;
import org.uavc.internal.lowering.Lowerings;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Horizon;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.motion.Spline;
import org.uavc.internal.schedule.QuickSchedule;
import org.uavc.internal.schedule.ScheduleBlock;
import org.uavc.internal.search.Search;
import org.uavc.internal.verify.Verifier;

/**
 * Finds new paths on lattices, one UAV at a time: first over a wide area, again and again as the
 * prices learn, and then in ever narrower tubes around the best so far. For one thread.
 */
public final class LatticeSearch {
  /** How far the first lattice reaches. */
  public enum Reach {
    /** The whole region, at the present heights. */
    REGION,
    /** The whole region at all heights, and so with a coarser pitch. */
    SPACE,
    /** A corridor along the present path, which keeps its order of visits. */
    CORRIDOR,
    /** The tubes alone. */
    TUBES
  }

  private final Iterate first;
  private final Terrain terrain;
  private final Lowerings limits;
  private final ScheduleBlock schedule;
  private final SplittableRandom random;
  private final BooleanSupplier stop;
  private final double budget;
  private final Memo memo = new Memo();
  private final Map<Iterate, Double> violations = new MapMaker().weakKeys().makeMap();
  private double surroundings;
  private @Nullable Iterate best;

  public LatticeSearch(
      Iterate first, Search search, SplittableRandom random, BooleanSupplier stop) {
    this.random = random;
    this.stop = stop;
    this.first = first;
    Model model = first.model();
    terrain = new Terrain(first);
    limits = new Lowerings(model);
    surroundings = LatticeTuning.SURROUNDINGS * (1 + random.nextDouble());
    schedule = new ScheduleBlock(search.lp().newSolver(), stop);
    budget =
        (model.isRough() ? LatticeTuning.ROUGH_WORK : LatticeTuning.SMOOTH_WORK)
            / model.mission().uavs().size();
  }

  /**
   * Returns whether no descent can be trusted to lead from a start to a good plan. Variables mostly
   * give it a way out of a gap, so a comparison that reads them counts only once that has failed.
   */
  public static boolean isNeeded(Iterate start, boolean descentsFailed) {
    return start.model().isRough()
        || (!start.model().holdsPaths()
            && Terrain.brokenFences(start).stream()
                .anyMatch(line -> descentsFailed || Verifier.isDecidedByPaths(line)));
  }

  private static boolean keepsFences(Iterate at) {
    return Terrain.brokenFences(at).isEmpty();
  }

  /**
   * Returns a sketch's likeness on the lattice. The region and a free duration grow until there is
   * room and time for the way around the buildings and the gaps.
   */
  public Iterate start(Reach reach) {
    Iterate guide = first;
    Optional<Iterate> found = reroute(guide, reach, true);
    for (int i = 0;
        i < LatticeTuning.STRETCHES
            && found.filter(LatticeSearch::keepsFences).isEmpty()
            && !stop.getAsBoolean();
        i++) {
      guide = stretched(guide, LatticeTuning.STRETCH);
      surroundings *= LatticeTuning.STRETCH;
      Optional<Iterate> earlier = found;
      found = reroute(guide, i % 2 == 0 ? Reach.SPACE : Reach.REGION, true).or(() -> earlier);
    }
    return found.orElse(first);
  }

  /**
   * Returns the best of the paths that the lattices give, which may be worse than the present ones.
   * A wide lattice also tries another duration, since a convex step would slide every state off its
   * place.
   */
  public Optional<Iterate> move(Reach reach) {
    double change =
        reach == Reach.TUBES ? 0 : LatticeTuning.RETIMING * (2 * random.nextDouble() - 1);
    return reroute(stretched(first, 1 + change), reach, false);
  }

  private static Iterate stretched(Iterate at, double factor) {
    Horizon horizon = at.mission().horizon();
    double slot =
        Doubles.constrainToRange(factor * at.slot(), horizon.shortestSlot(), horizon.longestSlot());
    List<Spline> paths = at.paths().stream().map(path -> path.withSlot(slot)).toList();
    return horizon.isFree() ? at.with(at.model().flying(paths).paths(), at.schedule()) : at;
  }

  /** Returns its work so far, in the unit of the solvers' work. */
  public long work() {
    return (long) (memo.work() / LatticeTuning.PER_SOLVER_WORK);
  }

  private Optional<Iterate> reroute(Iterate from, Reach reach, boolean sketched) {
    Iterate at = scheduled(terrain.withIndicators(from));
    boolean found = false;
    for (int uav = 0; uav < at.paths().size() && (uav == 0 || !stop.getAsBoolean()); uav++) {
      best = reach == Reach.TUBES ? at : null;
      LinkPrices links = linkPrices(at, sketched);
      Prices prices = new Prices(terrain, at, links, sketched ? LatticeTuning.SCATTER : 0, random);
      double pitch =
          reach == Reach.TUBES ? corridorPitch(at, uav) : explore(at, uav, prices, reach);
      if (best != null && at.model().isRough()) {
        refine(uav, prices, pitch);
      }
      found |= best != null;
      at = best != null ? best : at;
    }
    return found ? Optional.of(at) : Optional.empty();
  }

  /** Runs the wide passes, and returns their pitch. */
  private double explore(Iterate from, int uav, Prices prices, Reach reach) {
    Uav craft = from.mission().uavs().get(uav);
    Iterate at = from;
    double limit = memo.work() + budget;
    Lattice lattice;
    if (reach == Reach.CORRIDOR) {
      lattice = tube(at, uav, corridorPitch(at, uav), LatticeTuning.CORRIDOR, 0, 0);
    } else {
      boolean spatial = !craft.isLevel() && (reach == Reach.SPACE || craft.topSpeed() == 0);

      Survey survey = survey(at, uav, prices, prices.canChange() ? Stance.IN_TURN : Stance.PRICED);
      Spacing spacing =
          Spacing.of(
              survey,
              spatial,
              surroundings,
              prices.canChange() ? LatticeTuning.PART * budget : budget);
      Vec shift = new Vec(random.nextDouble(), random.nextDouble());
      if (!at.mission().on(uav, Constraint.ClosedLoop.class).isEmpty()) {
        at = anchored(at, uav, spacing.lattice(at, uav, shift, false), prices);
      }
      lattice = spacing.lattice(at, uav, shift, true);
    }
    double pitch = lattice.layer(0).pitch();
    // A UAV that gets nowhere cannot serve one need after another.
    boolean travels = craft.topSpeed() * at.duration() > LatticeTuning.CORRIDOR * pitch;
    if (travels
        && (pass(lattice, survey(at, uav, prices, Stance.PRICED)).isEmpty()
            || !prices.canChange())) {
      return pitch;
    }
    for (int pass = 0; pass < LatticeTuning.PASSES; pass++) {
      Iterate last = at;
      at =
          pass(lattice, survey(at, uav, prices, travels ? Stance.IN_TURN : Stance.ALIKE))
              .orElse(at);
      prices.learn(at, linkPrices(at, false));
      if (lead(at, last) == 0 || (pass > 0 && memo.work() > limit) || stop.getAsBoolean()) {
        break;
      }
    }
    return pitch;
  }

  /** A loop is closed where the best open path begins. */
  private Iterate anchored(Iterate at, int uav, Lattice open, Prices prices) {
    Uav craft = at.mission().uavs().get(uav);
    return Trellis.best(open, survey(at, uav, prices, Stance.IN_TURN))
        .map(
            path -> {
              Vec3[] control = new Vec3[path.slots() + 2];
              Arrays.setAll(
                  control, i -> path.control(craft, i < path.slots() ? i : i - path.slots()));
              return flying(at, uav, Spline.of(craft, control, path.slot()));
            })
        .orElse(at);
  }

  /** Halves the pitch whenever no stance finds a better path in the tube. */
  private void refine(int uav, Prices prices, double widest) {
    Iterate at = best();
    Uav craft = at.mission().uavs().get(uav);
    double limit = memo.work() + LatticeTuning.PART * budget * Math.sqrt(at.paths().size());
    double climb =
        at.model().pins(uav).limits().climb().in(at.mission().slots() / 2).most() * at.slot();
    double pitch = Math.min(widest, corridorPitch(at, uav));
    int repeats = 0;
    while (pitch > LatticeTuning.FINEST_PITCH * at.model().length()
        && memo.work() < limit
        && !stop.getAsBoolean()) {
      Iterate before = best();
      double rise =
          Math.min(
              (craft.highest() - craft.lowest()) / LatticeTuning.LEVELS,
              climb > 0 ? Math.min(pitch, climb) : pitch);
      for (Stance stance :
          prices.canChange() ? List.of(Stance.PRICED, Stance.ALIKE) : List.of(Stance.PRICED)) {
        if (!craft.isLevel()) {
          pass(
              tube(best(), uav, pitch, 0, rise, LatticeTuning.CORRIDOR),
              survey(best(), uav, prices, stance));
        }
        Lattice tube =
            craft.isLevel()
                ? tube(best(), uav, pitch, LatticeTuning.TUBE, 0, 0)
                : tube(best(), uav, pitch, LatticeTuning.SPATIAL_TUBE, rise, 1);
        pass(tube, survey(best(), uav, prices, stance))
            .ifPresent(next -> prices.learn(next, linkPrices(next, false)));
      }
      boolean again =
          lead(best(), before) > LatticeTuning.WORTH_REPEATING && ++repeats < LatticeTuning.PASSES;
      pitch = again ? pitch : pitch / 2;
    }
  }

  private Iterate best() {
    return requireNonNull(best);
  }

  private double corridorPitch(Iterate at, int uav) {
    double stride = at.mission().uavs().get(uav).topSpeed() * at.slot();
    return stride > 0
        ? Math.min(stride, at.model().length()) / Math.sqrt(10)
        : at.model().length() / LatticeTuning.CORRIDOR;
  }

  private static Lattice tube(
      Iterate at, int uav, double pitch, int sideways, double rise, int upwards) {
    return new Lattice(
        at,
        uav,
        at.mission().slots(),
        guide -> Mesh.around(guide, pitch, rise, sideways, upwards),
        true);
  }

  private Survey survey(Iterate at, int uav, Prices prices, Stance stance) {
    return new Survey(new Outlook(terrain, at, uav, prices, stance, memo));
  }

  /** Returns the iterate on a lattice's best path, and keeps it if it is the best so far. */
  private Optional<Iterate> pass(Lattice lattice, Survey survey) {
    Outlook outlook = survey.outlook();
    Mission mission = outlook.at().mission();
    memo.spend(
        mission.fleetSlots()
            * (LatticeTuning.JUDGING * outlook.town().effort()
                + LatticeTuning.SCHEDULING * mission.stations().size()));
    Optional<Iterate> next =
        Trellis.best(lattice, survey)
            .map(path -> scheduled(survey.suited(flying(outlook.at(), outlook.uav(), path))));
    next.filter(it -> best == null || lead(it, best) > 0).ifPresent(it -> best = it);
    return next;
  }

  /** Returns the part by which one iterate is better, with a price on what each breaks. */
  private double lead(Iterate one, Iterate other) {
    double broken = violation(one) - violation(other);
    double gain =
        one.merit() == other.merit()
            ? 0
            : (one.merit() - other.merit())
                / Math.max(GoalLowering.size(one), GoalLowering.size(other));
    return gain - LatticeTuning.VIOLATION * broken / one.mission().slots();
  }

  private double violation(Iterate at) {
    return violations.computeIfAbsent(at, key -> limits.feasibility(at).violation());
  }

  private static Iterate flying(Iterate at, int uav, Spline path) {
    List<Spline> paths = new ArrayList<>(at.paths());
    paths.set(uav, at.model().pins(uav).impose(path));
    return at.with(paths, at.schedule());
  }

  private Iterate scheduled(Iterate at) {
    try {
      return schedule.improve(at);
    } catch (BlockException cause) {
      return QuickSchedule.of(at, stop);
    }
  }

  /** A sketch leaves some stations in the dark, and its LP would then care for those alone. */
  private @Nullable LinkPrices linkPrices(Iterate at, boolean even) {
    if (!at.mission().hasLinks()) {
      return null;
    }
    Demands demands = Demands.at(at);
    double[] prices = even ? demands.evenPrices() : schedule.pricesFor(demands).clone();
    for (int row = 0; even && row < prices.length; row++) {
      prices[row] *= Math.exp(LatticeTuning.SCATTER * (2 * random.nextDouble() - 1));
    }
    return demands.linkPrices(prices);
  }
}
