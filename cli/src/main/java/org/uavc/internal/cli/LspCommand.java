package org.uavc.internal.cli;

import org.uavc.internal.lsp.MissionServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code uavc lsp}. */
@Command(
    name = "lsp",
    description = "Serve an editor, as a language server on standard input and output.",
    footer = "  uavc lsp")
final class LspCommand extends Subcommand {
  /** Several editors add this flag to every server that they start. */
  @Option(names = "--stdio", hidden = true)
  boolean stdio;

  @Override
  public Integer call() {
    return MissionServer.serve(System.in, System.out) ? ExitCode.OK : ExitCode.FAILED;
  }
}
