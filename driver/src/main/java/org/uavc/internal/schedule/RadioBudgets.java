package org.uavc.internal.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.uavc.internal.demand.DemandRow;
import org.uavc.internal.demand.Demands;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.lowering.LimitWriter;
import org.uavc.internal.radio.LinkPattern;
import org.uavc.internal.radio.RadioModel;
import org.uavc.internal.radio.Schedule;

/** Meets the budgets on radio energy that a rounding has overdrawn, by turning senders down. */
final class RadioBudgets {
  private RadioBudgets() {}

  static Iterate meet(Iterate at) {
    RadioModel radio = at.model().radio();
    Demands demands = Demands.at(at);
    double[] levels = demands.levels();
    double[] factors = new double[at.mission().senders()];
    Arrays.fill(factors, 1);
    for (int r = 0; r < levels.length; r++) {
      DemandRow row = demands.rows().get(r);
      if (row.limit() == DemandRow.LimitKind.BUDGET && levels[r] < 1) {
        double unspent = row.level().constant();
        double factor = Math.max(0, unspent - row.aim(LimitWriter.MARGIN)) / (unspent - levels[r]);
        for (int delivery : row.level().deliveries()) {
          int sender = radio.deliveries().get(delivery).node();
          factors[sender] = Math.min(factors[sender], factor > 0 ? factor : 0);
        }
      }
    }
    if (Arrays.stream(factors).allMatch(factor -> factor == 1)) {
      return at;
    }
    List<List<Schedule.Share>> slots = new ArrayList<>();
    for (int n = 0; n < at.mission().slots(); n++) {
      List<Schedule.Share> shares = new ArrayList<>();
      for (Schedule.Share share : at.schedule().in(n)) {
        LinkPattern pattern = share.pattern();
        double[] powers = new double[pattern.links()];
        Arrays.setAll(powers, link -> factors[radio.sender(pattern, link)] * pattern.power()[link]);
        shares.add(new Schedule.Share(radio.fitted(pattern.withPower(powers), n), share.part()));
      }
      slots.add(shares);
    }
    return at.with(new Schedule(slots));
  }
}
