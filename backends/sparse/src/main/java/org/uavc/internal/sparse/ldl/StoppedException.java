package org.uavc.internal.sparse.ldl;

import java.util.function.BooleanSupplier;

/** Ends a solve from inside any long phase, once the request's stop signal is on. */
public final class StoppedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** A loop whose steps are short polls once in this many. */
  private static final int STEPS_PER_POLL = 1024;

  private StoppedException() {
    super("stopped on request", null, false, false);
  }

  /** Throws if the signal is on. */
  public static void poll(BooleanSupplier stop) {
    if (stop.getAsBoolean()) {
      throw new StoppedException();
    }
  }

  /** Polls at some of a loop's steps. */
  static void poll(BooleanSupplier stop, int step) {
    if (step % STEPS_PER_POLL == 0) {
      poll(stop);
    }
  }
}
