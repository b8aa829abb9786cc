package org.uavc.internal.frontend;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Span;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Formulas;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.mission.Channel;
import org.uavc.internal.mission.Goal;
import org.uavc.internal.mission.Horizon;
import org.uavc.internal.mission.Objective;
import org.uavc.internal.mission.Station;
import org.uavc.internal.mission.Uav;

/** The formulas that the objectives with a name of their own stand for. */
public final class Shorthand {
  private Shorthand() {}

  /**
   * Returns one of the six named objectives.
   *
   * @param channel needed for efficiency alone
   */
  public static Objective objective(
      Goal goal,
      Formulas formulas,
      Horizon horizon,
      @Nullable Channel channel,
      List<Uav> uavs,
      List<Station> stations,
      Span span) {
    List<Formula> rates =
        IntStream.range(0, stations.size())
            .mapToObj(k -> formulas.read(new PlanQuantity.Rate(k), span))
            .toList();
    List<Formula> energies =
        IntStream.range(0, uavs.size())
            .filter(m -> uavs.get(m).hasAirframe())
            .mapToObj(m -> formulas.read(new PlanQuantity.Energy(m), span))
            .toList();
    Formula duration =
        horizon.isFree()
            ? formulas.read(new PlanQuantity.Duration(), span)
            : formulas.constant(horizon.longest(), span);
    return switch (goal) {
      case MAX_MIN_RATE ->
          new Objective(
              goal,
              formulas.extreme(
                  false,
                  IntStream.range(0, rates.size())
                      .mapToObj(
                          k -> formulas.scaled(1 / stations.get(k).weight(), rates.get(k), span))
                      .toList(),
                  span),
              "bps/Hz",
              span);
      case MAX_SUM_RATE ->
          new Objective(
              goal,
              formulas.weighted(rates, stations.stream().map(Station::weight).toList(), span),
              "bps/Hz",
              span);
      case MIN_SUM_ENERGY -> new Objective(goal, formulas.sum(energies, span), "J", span);
      case MIN_MAX_ENERGY -> new Objective(goal, formulas.extreme(true, energies, span), "J", span);
      case MAX_EFFICIENCY -> {
        double bandwidth = requireNonNull(requireNonNull(channel).bandwidth());
        Formula bits =
            formulas.times(
                formulas.scaled(bandwidth, formulas.sum(rates, span), span), duration, span);
        yield new Objective(
            goal, formulas.over(bits, formulas.sum(energies, span), span), "bit/J", span);
      }
      case MIN_DURATION -> new Objective(goal, duration, "s", span);
      case MAX_FORMULA, MIN_FORMULA ->
          throw new IllegalArgumentException(goal + " is no shorthand");
    };
  }
}
