package org.uavc.internal.search;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/**
 * Runs work on a thread of its own, and stops waiting for it soon after the time is up. Every phase
 * polls the clock, but one factorisation of a huge program on a busy core can take seconds.
 */
public final class Watchdog {
  private static final long POLL_MILLIS = 20;

  /** How long work that has been given up is awaited, where the heap is short. */
  private static final long RELEASE_SECONDS = 10;

  private Watchdog() {}

  /**
   * Returns the work's result, if it ended by itself. If not, it ends at its next look at the
   * clock, and nothing more is heard of it.
   *
   * @param grace the seconds to wait once the time is up; it is asked anew at each poll
   */
  public static <T> Optional<T> call(Search search, DoubleSupplier grace, Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(work::get);
    Thread thread = Workers.thread(task);
    thread.start();
    try {
      return await(search, grace, task);
    } finally {
      if (!task.isDone()) {
        search.clock().abandon();
        // What the work still holds may be the room that its plan needs to be written.
        Runtime heap = Runtime.getRuntime();
        if (heap.totalMemory() - heap.freeMemory() > heap.maxMemory() / 2) {
          Uninterruptibles.joinUninterruptibly(thread, RELEASE_SECONDS, TimeUnit.SECONDS);
        }
      }
    }
  }

  private static <T> Optional<T> await(Search search, DoubleSupplier grace, FutureTask<T> task) {
    BooleanSupplier over = search.until(1);
    double noticed = Double.POSITIVE_INFINITY;
    while (search.seconds() < noticed + grace.getAsDouble()) {
      try {
        return Optional.ofNullable(
            Uninterruptibles.getUninterruptibly(task, POLL_MILLIS, TimeUnit.MILLISECONDS));
      } catch (TimeoutException | OutOfMemoryError stillRunning) {
        // A full heap may strike this thread first. It is the work that must give way.
        noticed = over.getAsBoolean() ? Math.min(noticed, search.seconds()) : noticed;
      } catch (ExecutionException failed) {
        throw Workers.unwrapped(failed);
      }
    }
    search.clock().abandon();
    return Optional.empty();
  }
}
