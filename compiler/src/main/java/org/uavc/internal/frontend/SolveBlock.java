package org.uavc.internal.frontend;

import java.util.LinkedHashMap;
import java.util.Map;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Statement;
import org.uavc.internal.units.Dimension;

/** The {@code solve} block. Which methods and backends exist is for the planner to say. */
final class SolveBlock {

  private static final ValueSpec TIME_LIMIT =
      new ValueSpec("a time limit", Dimension.TIME, 1e-3, 1e9);

  private SolveBlock() {}

  static Map<String, Mission.Setting> read(Statement.Solve solve, Evaluator evaluator) {
    BlockFields fields = new BlockFields(solve.fields(), "`solve`", solve.span(), BlockKind.SOLVE);
    Map<String, Mission.Setting> settings = new LinkedHashMap<>();
    for (String key : BlockKind.SOLVE.keys()) {
      fields
          .find(key)
          .map(value -> new Mission.Setting(text(key, fields, evaluator), value.span()))
          .ifPresent(setting -> settings.put(key, setting));
    }
    return settings;
  }

  private static String text(String key, BlockFields fields, Evaluator evaluator) {
    Expression value = fields.get(key);
    return switch (key) {
      case "seed" -> Long.toString(evaluator.seed(value));
      case "starts", "threads" ->
          Long.toString(evaluator.whole(value, ValueSpec.plain("the number of " + key, 1, 1000)));
      case "tolerance" ->
          Double.toString(evaluator.number(value, ValueSpec.plain("the tolerance", 1e-15, 1)));
      case "time_limit" -> Double.toString(evaluator.number(value, TIME_LIMIT));
      case "energy_rule" -> fields.choice(key);
      default -> BlockFields.text(value);
    };
  }
}
