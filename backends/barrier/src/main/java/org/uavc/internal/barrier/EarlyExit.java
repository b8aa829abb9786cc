package org.uavc.internal.barrier;

import java.util.Arrays;
import java.util.stream.Stream;
import org.uavc.backend.Request;
import org.uavc.backend.Solution;
import org.uavc.ir.ConicProgram;

/** Ends a solve from any depth, also from inside a library's loop. */
public final class EarlyExit extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Solution.Status status;
  private final String reason;

  public EarlyExit(Solution.Status status, String reason) {
    super(reason, null, false, false);
    this.status = status;
    this.reason = reason;
  }

  /** Throws if the request says to stop, or the thread is interrupted. */
  public static void ifStopped(Request request) {
    if (request.stop().getAsBoolean() || Thread.currentThread().isInterrupted()) {
      throw new EarlyExit(Solution.Status.STOPPED, "stopped on request");
    }
  }

  /** Throws if the program holds an infinity or a NaN. */
  public static void ifNotFinite(ConicProgram program) {
    if (!Stream.of(program.a().value(), program.b(), program.c())
        .allMatch(values -> Arrays.stream(values).allMatch(Double::isFinite))) {
      throw new EarlyExit(Solution.Status.FAILED, "the program holds a number that is not finite");
    }
  }

  /** Throws unless the numbers fit the limit, and at this many bytes each a quarter of the heap. */
  public static void ifTooLarge(String what, long numbers, long limit, int bytesEach) {
    long fitting = Math.min(limit, Runtime.getRuntime().maxMemory() / 4 / bytesEach);
    if (numbers > fitting) {
      throw new EarlyExit(
          Solution.Status.REFUSED,
          "the program is too large for this backend: "
              + what
              + " would hold more than "
              + fitting
              + " numbers; use the sparse backend"
              + (fitting < limit ? " or a larger heap" : ""));
    }
  }

  public Solution.Status status() {
    return status;
  }

  public Solution solution(int iterations) {
    return Solution.without(status, iterations, reason);
  }
}
