package org.uavc.internal.cli;

import picocli.CommandLine.Command;

/** {@code uavc serve}. It is for the Python package of the same release, and so is not listed. */
@Command(
    name = "serve",
    hidden = true,
    description = "Run the Python package's commands, from standard input.",
    footer = "  uavc serve")
final class ServeCommand extends Subcommand {
  @Override
  public Integer call() {
    new CommandServer(System.in, System.out).serve();
    return ExitCode.OK;
  }
}
