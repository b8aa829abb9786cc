package org.uavc.internal.cli;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParentCommand;

/**
 * What every command can reach. {@code call} returns the exit code; what it throws, {@link
 * Failures} turns into a message and a code.
 */
abstract class Subcommand implements Callable<Integer> {
  @ParentCommand @Nullable RootCommand root;

  final Terminal terminal() {
    return requireNonNull(root).terminal;
  }

  /** Returns when the process began, or when a kept process was given this command. */
  final Instant started() {
    return requireNonNull(root).started;
  }

  /** From this call on, Ctrl-C turns the result true and waits for the command to end. */
  final BooleanSupplier deferInterruption() {
    return requireNonNull(root).interruption.defer();
  }

  /** The same, for a command that has nothing more to save after Ctrl-C. */
  final BooleanSupplier deferInterruptionQuietly() {
    return requireNonNull(root).interruption.deferQuietly();
  }
}
