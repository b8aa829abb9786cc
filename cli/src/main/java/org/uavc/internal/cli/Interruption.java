package org.uavc.internal.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;

/**
 * Turns Ctrl-C and a polite kill into a request to stop. Once a command has something to save, the
 * process is held open until the command ends, and exits with the command's code.
 */
final class Interruption {
  private static final int PATIENCE_SECONDS = 60;

  private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
  private final Runnable onDefer;
  private volatile boolean requested;
  private volatile boolean deferred;
  private volatile boolean saving;

  Interruption() {
    this(() -> {});
  }

  /** Runs {@code onDefer} when the command begins to have something to save. */
  Interruption(Runnable onDefer) {
    this.onDefer = onDefer;
  }

  /** Holds the process open on a signal from now on, and returns what tells of one. */
  BooleanSupplier defer() {
    saving = true;
    onDefer.run();
    return deferQuietly();
  }

  /** As {@link #defer}, for a command that saves nothing more but may be writing just then. */
  BooleanSupplier deferQuietly() {
    deferred = true;
    return () -> requested;
  }

  /** Asks the command to stop. */
  void request() {
    requested = true;
  }

  void finish(int code) {
    exitCode.complete(code);
  }

  /** The shutdown hook. */
  void onShutdown(Terminal terminal) {
    request();
    if (!deferred || exitCode.isDone()) {
      return;
    }
    if (saving) {
      terminal.note("interrupted; saving what has been found");
    }
    try {
      Runtime.getRuntime().halt(exitCode.get(PATIENCE_SECONDS, TimeUnit.SECONDS));
    } catch (InterruptedException | ExecutionException | TimeoutException e) {
      terminal.error("the search did not stop in " + PATIENCE_SECONDS + " s, so nothing was saved");
    }
  }
}
