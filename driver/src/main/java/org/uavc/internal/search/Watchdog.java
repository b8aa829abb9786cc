package org.uavc.internal.search;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;

/**
 * Runs a search on a thread of its own, and stops waiting for it soon after its time is up. Every
 * phase polls the clock, but one factorisation of a huge program on a busy core can take seconds.
 */
public final class Watchdog {
  private static final long POLL_MILLIS = 20;

  private Watchdog() {}

  /**
   * Returns whether the work ended by itself. If not, it ends at its next look at the clock, and
   * nothing more is heard of it.
   *
   * @param grace the seconds to wait once the time is up; it is asked anew at each poll
   */
  public static boolean run(Search search, DoubleSupplier grace, Runnable work) {
    FutureTask<Boolean> task = new FutureTask<>(work, true);
    Thread thread = new Thread(task, "uavc-search");
    thread.setDaemon(true);
    thread.start();
    BooleanSupplier over = search.until(1);
    double noticed = Double.POSITIVE_INFINITY;
    while (search.seconds() < noticed + grace.getAsDouble()) {
      try {
        return Boolean.TRUE.equals(
            Uninterruptibles.getUninterruptibly(task, POLL_MILLIS, TimeUnit.MILLISECONDS));
      } catch (TimeoutException stillRunning) {
        noticed = over.getAsBoolean() ? Math.min(noticed, search.seconds()) : noticed;
      } catch (ExecutionException failed) {
        throw Workers.unwrapped(failed);
      }
    }
    search.closeLog();
    return false;
  }
}
