package org.uavc.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.internal.figure.Wording;
import org.uavc.internal.json.PlanJson;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.physics.Quantities;
import org.uavc.internal.verify.Audit;
import org.uavc.internal.verify.StatedPlan;
import org.uavc.internal.verify.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code uavc verify}. */
@Command(
    name = "verify",
    description = {
      "Check any plan, also another tool's, against a mission.",
      "The --set values that a plan records apply again, unless --set replaces them."
    },
    footer = "  uavc verify first.uav out/first/plan.json")
final class VerifyCommand extends Subcommand {
  @Mixin MissionOptions options = new MissionOptions();

  @Parameters(index = "1", paramLabel = "PLAN", description = "The plan.json file.")
  Path planFile = Path.of("");

  @Override
  public Integer call() {
    StatedPlan plan = PlanJson.readStated(InputFiles.plan(planFile), planFile.toString());
    Mission mission = mission(plan.overrides());
    Verdict verdict = Audit.check(mission, plan);
    terminal().show(verdict.faults());
    terminal().show(verdict.remarks());
    Style style = terminal().style();
    PrintWriter out = terminal().out();
    String under =
        mission.source().overrides().entrySet().stream()
            .map(entry -> " --set " + Words.printable(entry.getKey() + "=" + entry.getValue()))
            .collect(Collectors.joining());
    String subject = planFile + " against " + options.file + under;
    if (!verdict.holds()) {
      out.println(
          style.bad("Violated")
              + ": "
              + subject
              + ", "
              + Words.count(verdict.faults().size(), "fault"));
      return ExitCode.FAILED;
    }
    out.println(style.good("Verified") + ": " + subject);
    out.println();
    out.println(
        "  "
            + Wording.objective(mission.goal().kind())
            + "  "
            + style.bold(Quantities.of(verdict.objective(), mission.objective().unit())));
    out.println();
    BindingLimits.lines(verdict.margins(), style).forEach(out::println);
    return ExitCode.OK;
  }

  private Mission mission(Map<String, String> recorded) {
    Map<String, String> given = options.overrides;
    Map<String, String> merged = new LinkedHashMap<>(recorded);
    merged.putAll(given);
    options.overrides = merged;
    try {
      return options.load(terminal());
    } catch (DiagnosticException unfit) {
      // The plan may be for another mission, with other params. The audit will tell.
      if (merged.equals(given)) {
        throw unfit;
      }
      options.overrides = given;
      Mission mission = options.load(terminal());
      terminal()
          .note("the --set values that the plan records do not fit this mission, and are left out");
      return mission;
    }
  }
}
