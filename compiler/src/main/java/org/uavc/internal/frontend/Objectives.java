package org.uavc.internal.frontend;

import com.google.common.collect.ImmutableMap;
import java.util.stream.Collectors;
import org.uavc.internal.mission.Channel;
import org.uavc.internal.mission.Goal;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Spelling;
import org.uavc.internal.syntax.Statement;

/** The {@code maximize} or {@code minimize} statement. */
final class Objectives {
  private static final ImmutableMap<String, Goal> GOALS =
      ImmutableMap.of(
          "maximize min(rate)", Goal.MAX_MIN_RATE,
          "maximize sum(rate)", Goal.MAX_SUM_RATE,
          "minimize sum(energy)", Goal.MIN_SUM_ENERGY,
          "minimize max(energy)", Goal.MIN_MAX_ENERGY,
          "maximize efficiency", Goal.MAX_EFFICIENCY);

  private Objectives() {}

  static Goal read(Statement.Objective objective, Lazy<Channel> channel) {
    String written = (objective.maximize() ? "maximize " : "minimize ") + text(objective.measure());
    Goal goal = GOALS.get(written);
    if (goal == null) {
      throw Faults.error(
          "unknown-objective",
          objective.span(),
          "there is no objective `" + written + "`",
          "write " + Spelling.oneOf(GOALS.keySet()));
    }
    if (goal == Goal.MAX_EFFICIENCY) {
      Channels.bandwidth(channel.get(), "`efficiency`", objective.measure().span());
    }
    return goal;
  }

  private static String text(Expression measure) {
    if (measure instanceof Expression.Call call) {
      return call.function().text()
          + call.parts().stream().map(Objectives::text).collect(Collectors.joining(", ", "(", ")"));
    }
    return measure instanceof Expression.Name name ? name.text() : measure.span().text();
  }
}
