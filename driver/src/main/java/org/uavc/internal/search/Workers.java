package org.uavc.internal.search;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;

/** Runs independent jobs on a few threads. Results keep their order, so timing changes nothing. */
public final class Workers {
  /** Formulas are walked by recursion, and may nest as deeply as the front end's limit. */
  private static final long STACK_BYTES = 64 << 20;

  /** Every thread of a search has this name, so that one which outlives it can be found. */
  public static final String THREAD_NAME = "uavc-search";

  private Workers() {}

  static Thread thread(Runnable task) {
    Thread thread = new Thread(null, task, THREAD_NAME, STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  public static <T, R> List<R> map(int threads, List<T> items, Function<T, R> job) {
    if (threads <= 1 || items.size() <= 1) {
      return items.stream().map(job).toList();
    }
    ExecutorService pool =
        Executors.newFixedThreadPool(Math.min(threads, items.size()), Workers::thread);
    List<Future<R>> futures =
        items.stream().map(item -> pool.submit(() -> job.apply(item))).toList();
    try {
      List<R> results = new ArrayList<>();
      for (Future<R> future : futures) {
        results.add(Uninterruptibles.getUninterruptibly(future));
      }
      return results;
    } catch (ExecutionException failed) {
      throw unwrapped(failed);
    } finally {
      // No job may outlive the call: it would still report progress and hold memory.
      futures.forEach(future -> future.cancel(false));
      pool.shutdown();
      Uninterruptibles.awaitTerminationUninterruptibly(pool);
    }
  }

  /** Throws a job's own failure if it is unchecked, and otherwise returns it wrapped. */
  static RuntimeException unwrapped(ExecutionException failed) {
    Throwable cause = Objects.requireNonNullElse(failed.getCause(), failed);
    Throwables.throwIfUnchecked(cause);
    return new IllegalStateException(cause);
  }

  public static <T> void forEach(int threads, List<T> items, Consumer<T> job) {
    map(
        threads,
        items,
        item -> {
          job.accept(item);
          return item;
        });
  }
}
