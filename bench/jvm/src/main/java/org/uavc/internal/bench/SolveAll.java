package org.uavc.internal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.uavc.api.NoPlanException;
import org.uavc.api.SolveOptions;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.internal.audit.Audits;
import org.uavc.internal.frontend.MissionLoader;
import org.uavc.internal.json.PlanJson;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.options.SettingsMerger;
import org.uavc.internal.planner.Planner;
import org.uavc.internal.search.GivenStarts;
import org.uavc.internal.search.Settings;
import org.uavc.internal.search.Trace;
import org.uavc.internal.search.Workers;
import org.uavc.internal.verify.Verdict;
import org.uavc.plan.Plan;

/** Solves missions. One may have a witness, {@code M.witness.json} beside {@code M.uav}. */
public final class SolveAll {
  /** A plan whose objective is on energy may be this part worse than its witness. */
  private static final double ENERGY_ALLOWANCE = 0.01;

  /** Limits are written with six digits, and met to a thin margin. */
  private static final double ROUNDING = 1e-4;

  private SolveAll() {}

  /**
   * Takes the missions, and prints for each its outcome, seconds, and figures or cause. A plan's
   * objective and what led to it follow.
   */
  public static void main(String[] args) {
    Workers.forEach(Runtime.getRuntime().availableProcessors(), List.of(args), SolveAll::solve);
  }

  private static void solve(String file) {
    long began = System.nanoTime();
    try {
      Mission mission = MissionLoader.load(Path.of(file), Map.of());
      String proof = file.replaceFirst("\\.uav$", ".witness.json");
      Verdict witness =
          Files.exists(Path.of(proof))
              ? Audits.check(
                  mission, PlanJson.readStated(Files.readAllBytes(Path.of(proof)), proof))
              : null;
      if (witness != null && !witness.holds()) {
        Fields.print(file, "bad witness", 0, witness.faults().get(0).message());
        return;
      }
      double known = witness == null ? Double.NaN : witness.objective();
      Settings settings = SettingsMerger.merge(mission, SolveOptions.defaults().withThreads(1));
      Trace trace = Trace.recording();
      Plan.Objective found =
          Planner.planTraced(mission, null, settings, GivenStarts.NONE, trace).objective();
      Fields.print(
          file,
          outcome(mission, found, known),
          Fields.secondsSince(began),
          found.value() + " against the witness's " + known,
          found.value(),
          String.join(" ", trace.winners()));
    } catch (NoPlanException none) {
      Fields.print(
          file,
          none.reason().name().toLowerCase(Locale.ROOT).replace('_', ' '),
          Fields.secondsSince(began),
          none.diagnostics().stream().map(Diagnostic::message).collect(Collectors.joining("; ")));
    } catch (IOException | RuntimeException failure) {
      Fields.print(file, "failed", Fields.secondsSince(began), failure);
    }
  }

  private static String outcome(Mission mission, Plan.Objective found, double known) {
    double sign = found.minimizes() ? -1 : 1;
    Double bound = found.bound();
    if (bound != null
        && Math.max(sign * known, sign * found.value())
            > sign * bound + ROUNDING * Math.abs(bound)) {
      return "plan, and a false bound";
    }
    boolean energy = mission.objective().unit().endsWith("J");
    double allowed = (energy ? ENERGY_ALLOWANCE : ROUNDING) * Math.abs(known);
    return sign * found.value() < sign * known - allowed ? "plan, under its witness" : "plan";
  }
}
