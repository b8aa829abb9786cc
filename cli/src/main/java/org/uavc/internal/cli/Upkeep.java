package org.uavc.internal.cli;

import com.google.common.base.Stopwatch;
import java.time.Duration;
import org.uavc.internal.search.Workers;

/** Keeps a process that runs many commands from growing. */
final class Upkeep {
  /** A full collection between two commands takes about a hundredth of this. */
  private static final Duration BETWEEN_COLLECTIONS = Duration.ofSeconds(2);

  /** The serial collector gives spare heap back over so many collections. */
  private static final int SHRINKING_STEPS = 4;

  private final Runtime heap = Runtime.getRuntime();
  private final long firstSize = heap.totalMemory();
  private final Stopwatch sinceCollection = Stopwatch.createStarted();

  /** Left to itself, Java lets old garbage spread over hundreds of megabytes before it collects. */
  void afterCommand() {
    if (sinceCollection.elapsed().compareTo(BETWEEN_COLLECTIONS) > 0) {
      System.gc();
      sinceCollection.reset().start();
    }
  }

  /** Gives back the heap that a large solve has added. */
  void atPause() {
    for (int step = 0; step < SHRINKING_STEPS && heap.totalMemory() > firstSize; step++) {
      System.gc();
    }
  }

  /**
   * Tells whether a search that was given up still runs, as in a backend that ignores the clock.
   */
  static boolean hasRunawaySearch() {
    return Thread.getAllStackTraces().keySet().stream()
        .anyMatch(
            it ->
                it.getName().equals(Workers.THREAD_NAME) && it.getState() == Thread.State.RUNNABLE);
  }
}
