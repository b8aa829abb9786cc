package org.uavc.internal.study;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.uavc.api.NoPlanException;
import org.uavc.api.SolverException;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.internal.search.Search;
import org.uavc.plan.Plan;

/**
 * How one run of a study ended.
 *
 * @param status the plan's status, or why there is no plan: {@code impossible}, {@code none_found},
 *     {@code none_in_time}, {@code interrupted}, {@code invalid} or {@code failed}
 * @param message on one line; empty if there is nothing to tell
 */
public record RunOutcome(String status, String message, double seconds, @Nullable Plan plan) {
  public static final String INTERRUPTED = Plan.Status.INTERRUPTED.label();
  public static final String INVALID = "invalid";
  public static final String FAILED = "failed";

  /** Runs a search. Whatever goes wrong in it becomes a status. */
  public static RunOutcome of(Supplier<Plan> search) {
    long began = System.nanoTime();
    RunOutcome outcome = attempt(search);
    double seconds = (System.nanoTime() - began) / 1e9;
    return new RunOutcome(outcome.status, outcome.message, seconds, outcome.plan);
  }

  /** The outcome of a mission that cannot be read, or that its method cannot state. */
  public static RunOutcome invalid(DiagnosticException cause) {
    return without(INVALID, errors(cause.diagnostics()));
  }

  /** Returns whether the same run, made again, would be expected to end in the same way. */
  public boolean isFinal() {
    return !status.equals(INTERRUPTED)
        && !status.equals(FAILED)
        && !message.contains(Search.FAILURE);
  }

  private static RunOutcome attempt(Supplier<Plan> search) {
    try {
      Plan plan = search.get();
      return new RunOutcome(plan.status().label(), String.join("; ", plan.run().notes()), 0, plan);
    } catch (NoPlanException none) {
      String status =
          switch (none.reason()) {
            case PROVED_IMPOSSIBLE -> "impossible";
            case NONE_FOUND -> "none_found";
            case TIME_LIMIT -> "none_in_time";
            case INTERRUPTED -> INTERRUPTED;
          };
      String causes = errors(none.diagnostics());
      return without(status, causes.isEmpty() ? String.valueOf(none.getMessage()) : causes);
    } catch (DiagnosticException wrong) {
      return invalid(wrong);
    } catch (SolverException failure) {
      return without(FAILED, String.valueOf(failure.getMessage()));
    } catch (OutOfMemoryError full) {
      return without(
          FAILED, "out of memory; allow more with JAVA_OPTS=-Xmx…, or use fewer --threads");
    } catch (RuntimeException | LinkageError | StackOverflowError fault) {
      return without(FAILED, "an internal fault: " + fault);
    }
  }

  private static RunOutcome without(String status, String message) {
    return new RunOutcome(status, message.replaceAll("\\s+", " "), 0, null);
  }

  /** Names lines but no files, so that a row does not depend on the folder that it was run from. */
  private static String errors(List<Diagnostic> diagnostics) {
    return diagnostics.stream()
        .filter(it -> it.severity() == Diagnostic.Severity.ERROR)
        .map(it -> (it.span().line() == 0 ? "" : "line " + it.span().line() + ": ") + it.message())
        .distinct()
        .collect(Collectors.joining("; "));
  }
}
