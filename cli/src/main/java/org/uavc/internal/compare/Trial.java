package org.uavc.internal.compare;

import java.time.Duration;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.uavc.backend.Backend;
import org.uavc.backend.Request;
import org.uavc.backend.Residuals;
import org.uavc.backend.Solution;
import org.uavc.internal.search.Settings;
import org.uavc.ir.ConicProgram;

/**
 * One backend on one subproblem.
 *
 * @param objective the program's own, which is scaled and minimised; null without a point
 * @param residual computed here, from the program and the answer; null if there is no answer
 * @param seconds the least of a few solves, since the first also loads and compiles the code
 */
public record Trial(
    String backend,
    String status,
    @Nullable Double objective,
    @Nullable Double residual,
    int iterations,
    double seconds,
    String message) {
  private static final double TOLERANCE = 1e-8;
  private static final int MOST_SOLVES = 10;
  private static final double PATIENCE_SECONDS = 1;

  /** Loading a library may by itself take seconds, so a first solve of up to this is repeated. */
  private static final double FIRST_PATIENCE_SECONDS = 3;

  static Trial of(Backend backend, ConicProgram program, Settings settings) {
    long began = System.nanoTime();
    Trial best = once(backend, program, settings);
    for (int solves = 1;
        solves < MOST_SOLVES
            && best.objective != null
            && secondsSince(began) < (solves == 1 ? FIRST_PATIENCE_SECONDS : PATIENCE_SECONDS);
        solves++) {
      Trial next = once(backend, program, settings);
      best = next.objective != null && next.seconds < best.seconds ? next : best;
    }
    return best;
  }

  private static Trial once(Backend backend, ConicProgram program, Settings settings) {
    long began = System.nanoTime();
    Duration limit = settings.timeLimit();
    BooleanSupplier stop =
        () ->
            settings.cancelled().getAsBoolean()
                || (limit != null && System.nanoTime() - began > limit.toNanos());
    Solution answer;
    try {
      answer = backend.newSolver().solve(program, Request.of(TOLERANCE).withStop(stop));
    } catch (RuntimeException | LinkageError | OutOfMemoryError fault) {
      answer = Solution.without(Solution.Status.FAILED, 0, fault.toString());
    }
    double seconds = secondsSince(began);
    double residual = Residuals.of(program, answer).worst();
    boolean measured = Double.isFinite(residual);
    return new Trial(
        backend.info().name(),
        answer.status().name().toLowerCase(Locale.ROOT),
        answer.hasPoint() && measured ? Double.valueOf(program.objective(answer.x())) : null,
        measured ? Double.valueOf(residual) : null,
        answer.iterations(),
        seconds,
        answer.message());
  }

  private static double secondsSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e9;
  }
}
