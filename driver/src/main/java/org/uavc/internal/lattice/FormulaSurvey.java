package org.uavc.internal.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.uavc.internal.formula.Axis;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.NodeRef;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.lattice.Ledger.Need;
import org.uavc.internal.lattice.Ledger.Offer;
import org.uavc.internal.lowering.GoalLowering;
import org.uavc.internal.mission.Airframe;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.motion.PowerModel;

/**
 * What a mission's formulas make of a UAV's place or speed in a slot. The objective's size is worth
 * 1 in each slot, and a worth is only compared with others of the same slot.
 *
 * <p>A slot's variables suit its old place. So each place is also tried with those of a few other
 * slots, the donors, and counts with the best. A stretch of flight can thus change its task.
 */
final class FormulaSurvey {
  /** A slot that is this near to a donor, as a part of the variables' sizes, adds nothing new. */
  private static final double ALIKE = 0.2;

  /** What the search's own margins and rounding leave of a limit that holds. */
  private static final double ROUNDING = 1e-5;

  private final Outlook outlook;
  private final Iterate at;
  private final Memo memo;
  private final int[] free;
  private final List<Integer> donors = new ArrayList<>();
  private final double size;

  FormulaSurvey(Outlook outlook) {
    this.outlook = outlook;
    at = outlook.at();
    memo = outlook.memo();
    free = outlook.terrain().freePerSlot();
    size = GoalLowering.size(at);
    chooseDonors();
  }

  /** Each is the slot that differs most from those before it. */
  private void chooseDonors() {
    double[] gaps = new double[at.mission().slots()];
    Arrays.fill(gaps, 1);
    int next = gaps.length / 2;
    while (free.length > 0
        && outlook.isPriced()
        && donors.size() < LatticeTuning.DONORS
        && gaps[next] > ALIKE) {
      int donor = next;
      donors.add(donor);
      double[] apart = new double[gaps.length];
      for (int v : free) {
        double[] values = at.variables().get(v);
        double peak = Arrays.stream(values).map(Math::abs).max().orElseThrow() + Double.MIN_NORMAL;
        Arrays.setAll(apart, n -> apart[n] + Math.abs(values[n] - values[donor]) / peak);
      }
      Arrays.setAll(gaps, n -> donors.size() == 1 ? apart[n] : Math.min(gaps[n], apart[n]));
      next =
          IntStream.range(0, gaps.length)
              .boxed()
              .max(Comparator.comparingDouble(n -> gaps[n]))
              .orElseThrow();
    }
  }

  /** Returns the worth of each place of a mesh at a state. */
  double[] worth(int state, Mesh mesh) {
    List<double[]> options =
        lenders(state).stream()
            .map(it -> worth(trial(state, mesh, it), state, mesh.size()))
            .toList();
    return options.stream()
        .reduce((a, b) -> combined(List.of("best"), a, b, FormulaSurvey::better))
        .orElseThrow();
  }

  /** Returns what each choice of variables would bring to the needs. */
  List<Offer> offers(int slot, Mesh mesh) {
    List<Formula> needs = outlook.terrain().needs();
    int[] all = IntStream.range(0, needs.size()).toArray();
    return lenders(slot).stream()
        .map(lender -> trial(slot, mesh, lender))
        .map(
            trial ->
                new Offer(
                    all,
                    needs.stream().map(it -> trial.of(it.argument(0))).toArray(double[][]::new)))
        .toList();
  }

  /** A need that is no branch of a worst case counts as an even one would. */
  List<Need> needs() {
    List<Formula> needs = outlook.terrain().needs();
    return needs.stream()
        .map(it -> new Need(outlook.prices().weight(it).orElse(1.0 / needs.size()), 0))
        .toList();
  }

  private static double better(double one, double other) {
    return other > one || Double.isNaN(one) ? other : one;
  }

  /** Returns the worth of flying at some airspeeds in a slot, on the present heading. */
  double[] worthOfSpeeds(int slot, double[] speeds) {
    int uav = outlook.uav();
    Airframe airframe = at.mission().uavs().get(uav).airframe();
    Vec wind = at.mission().wind();
    Vec air = at.path(uav).velocity(slot).minus(wind);
    Function<IntToDoubleFunction, Optional<double[]>> each =
        value -> Optional.of(IntStream.range(0, speeds.length).mapToDouble(value).toArray());
    IntToDoubleFunction power = i -> PowerModel.power(airframe, speeds[i], 0);
    double seconds = outlook.isPriced() ? at.slot() : at.duration();
    double now = PowerModel.power(airframe, air.norm(), 0);
    SlotTrial trial =
        new SlotTrial(
            outlook,
            slot,
            speeds.length,
            leaf -> {
              PlanQuantity read =
                  leaf.operation() instanceof Operation.Read it ? it.quantity() : null;
              if (read instanceof PlanQuantity.Velocity part
                  && part.uav() == uav
                  && part.axis() != Axis.UP) {
                Vec axis = part.axis() == Axis.EAST ? new Vec(1, 0) : new Vec(0, 1);
                return each.apply(i -> wind.plus(speeds[i], air.unitOr(new Vec(1, 0))).dot(axis));
              }
              if (new PlanQuantity.Energy(uav).equals(read)) {
                return each.apply(i -> at.energy(uav) + seconds * (power.applyAsDouble(i) - now));
              }
              return new PlanQuantity.Propulsion(uav).equals(read)
                  ? each.apply(power)
                  : Optional.empty();
            });
    return worth(trial, slot, speeds.length);
  }

  /** Returns another iterate with the variables that made each of its places worth most. */
  Iterate suited(Iterate moved) {
    List<double[]> variables = new ArrayList<>(at.variables());
    for (int v : free) {
      variables.set(v, variables.get(v).clone());
    }
    Ledger ledger = new Ledger(needs(), 1);
    for (int n = 0; n < at.mission().slots() && !donors.isEmpty(); n++) {
      int slot = n;
      Mesh place = Mesh.at(moved.place(outlook.uav(), n));
      int lender =
          outlook.stance() == Outlook.Stance.IN_TURN && !needs().isEmpty()
              ? lenders(n).get(ledger.take(offers(n, place), 0, 0))
              : lenders(n).stream()
                  .max(
                      Comparator.comparingDouble(
                          it ->
                              better(
                                  Double.NEGATIVE_INFINITY,
                                  worth(trial(slot, place, it), slot, 1)[0])))
                  .orElseThrow();
      for (int v : free) {
        variables.get(v)[n] = at.variables().get(v)[lender];
      }
    }
    return outlook.terrain().withIndicators(moved.withVariables(variables));
  }

  private List<Integer> lenders(int state) {
    List<Integer> slots = new ArrayList<>(List.of(Math.min(state, at.mission().slots() - 1)));
    slots.addAll(donors);
    return slots;
  }

  private SlotTrial trial(int state, Mesh mesh, int lender) {
    return new SlotTrial(
        outlook,
        state,
        mesh.size(),
        leaf -> {
          if (leaf.operation() instanceof Operation.Read read
              && read.quantity() instanceof PlanQuantity.Coordinate place
              && place.node().equals(NodeRef.uav(outlook.uav()))) {
            return Optional.of(outlook.coordinates(mesh, place.axis()));
          }
          return !donors.isEmpty() && leaf.variable().isPresent() && leaf.isPerSlot()
              ? Optional.of(memo.constant(at.values(leaf)[lender], mesh.size()))
              : Optional.empty();
        });
  }

  private double[] worth(SlotTrial trial, int state, int count) {
    List<double[]> terms = new ArrayList<>(List.of(memo.constant(0, count)));
    double slots = outlook.isPriced() ? at.mission().slots() : 1;
    Formula objective = at.mission().objective().formula();
    if (trial.changes(objective)) {
      double factor = (at.mission().objective().minimizes() ? -slots : slots) / size;
      double now = trial.now(objective);
      double from = Double.isNaN(now) ? 0 : now;
      terms.add(
          combined(
              List.of(factor, from),
              trial.of(objective),
              terms.get(0),
              (x, zero) -> factor * (x - from)));
    }
    for (Terrain.Line line : outlook.terrain().lines()) {
      if ((!line.isPerSlot() || line.samples().hasSlot(state))
          && (trial.changes(line.small()) || trial.changes(line.large()))) {
        terms.add(worth(trial, line, slots));
      }
    }
    return memo.sum(terms);
  }

  /**
   * A limit that is broken costs a toll, unless something else can give. Room in one that binds
   * pays.
   */
  private double[] worth(SlotTrial trial, Terrain.Line line, double slots) {
    double[] small = trial.of(line.small());
    double[] large = trial.of(line.large());
    boolean binds =
        Prices.room(trial.now(line.small()), trial.now(line.large())) < LatticeTuning.BINDING;
    if (line.isPerSlot() && !line.pliable()) {
      return combined(
          List.of("toll"),
          small,
          large,
          (a, b) ->
              Prices.room(a, b) >= -ROUNDING
                  ? 0
                  : LatticeTuning.TOLL * (10 * Prices.room(a, b) - 1));
    }
    double price =
        line.isPerSlot()
            ? (binds ? LatticeTuning.FIRST_PRICE : 0)
            : outlook.isPriced() ? slots * outlook.prices().multiplier(line) : 0;
    double shortfall =
        Math.max(price, line.isPerSlot() || !outlook.isPriced() ? LatticeTuning.SHORTFALL : 0);
    return combined(
        List.of("room", price, shortfall),
        small,
        large,
        (a, b) -> Prices.room(a, b) * (b > a ? price : shortfall));
  }

  private double[] combined(
      List<?> name, double[] one, double[] other, DoubleBinaryOperator function) {
    return memo.of(
        List.of(name, one, other),
        LatticeTuning.ARITHMETIC,
        () -> {
          double[] values = new double[one.length];
          for (int i = 0; i < values.length; i++) {
            values[i] = function.applyAsDouble(one[i], other[i]);
          }
          return values;
        });
  }
}
