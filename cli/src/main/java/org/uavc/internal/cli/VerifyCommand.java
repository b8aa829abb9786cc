package org.uavc.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.internal.audit.Audits;
import org.uavc.internal.figure.Wording;
import org.uavc.internal.json.PlanJson;
import org.uavc.internal.json.VerdictJson;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.physics.Quadrature;
import org.uavc.internal.physics.Quantities;
import org.uavc.internal.verify.StatedPlan;
import org.uavc.internal.verify.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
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

  @Option(names = "--json", description = "Print the verdict and the recomputed figures as JSON.")
  boolean json;

  @Override
  public Integer call() {
    StatedPlan plan = PlanJson.readStated(InputFiles.plan(planFile), planFile.toString());
    Mission mission = mission(plan.overrides());
    Verdict verdict = Audits.check(mission, plan);
    terminal().show(verdict.faults());
    terminal().show(verdict.remarks());
    if (json) {
      terminal().out().print(new String(VerdictJson.write(mission, plan, verdict), UTF_8));
    } else {
      summarize(mission, plan, verdict);
    }
    return verdict.holds() ? ExitCode.OK : ExitCode.FAILED;
  }

  private void summarize(Mission mission, StatedPlan plan, Verdict verdict) {
    Style style = terminal().style();
    PrintWriter out = terminal().out();
    String under =
        mission.source().overrides().entrySet().stream()
            .map(entry -> " --set " + Words.printable(entry.getKey() + "=" + entry.getValue()))
            .collect(Collectors.joining());
    String subject = planFile + " against " + options.file + under;
    out.println(
        verdict.holds()
            ? (verdict.isOutdated()
                    ? style.caution("Verified by an earlier release's checks only")
                    : style.good("Verified"))
                + ": "
                + subject
            : style.bad("Violated")
                + ": "
                + subject
                + ", "
                + Words.count(verdict.faults().size(), "fault"));
    if (!verdict.measured() || !Double.isFinite(verdict.objective())) {
      return;
    }
    out.println();
    String objective = Quantities.of(verdict.objective(), mission.objective().unit());
    out.println(
        "  "
            + Wording.objective(mission.goal().kind(), mission.goalSpan().text())
            + "  "
            + style.bold(objective));
    if (!verdict.energies().isEmpty() && plan.energyRule() != Quadrature.INTEGRAL) {
      out.println("  Energy is counted by the plan's own rule, " + plan.energyRule().label() + ".");
    }
    if (plan.scheme() != null) {
      out.println(
          "  The plan is judged under the scheme \""
              + Words.printable(plan.scheme().name())
              + "\".");
      verdict
          .waived()
          .forEach(
              line ->
                  out.println(
                      "  Waived: " + Words.printable(line.text() + "  (" + line.place() + ")")));
    }
    if (verdict.holds() && !verdict.isOutdated()) {
      out.println();
      BindingLimits.lines(verdict.margins(), style).forEach(out::println);
    }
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
