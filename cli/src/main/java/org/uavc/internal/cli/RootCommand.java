package org.uavc.internal.cli;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** {@code uavc} itself: finds the subcommand, runs it, and turns every failure into a message. */
@Command(
    name = "uavc",
    description = "Compiles a UAV communication mission and solves it for a verified plan.",
    synopsisSubcommandLabel = "COMMAND",
    commandListHeading = "%nCommands:%n",
    footerHeading = "%nExample:%n",
    footer = {
      "  uavc init first.uav",
      "  uavc compile-and-solve first.uav",
      "",
      "Exit codes: 0 done; 1 a failure, or a plan that breaks its mission; 2 a wrong",
      "command or input file; 3 no feasible plan. `uavc COMMAND --help` says more."
    })
final class RootCommand {
  private static final List<Map.Entry<String, Class<? extends Subcommand>>> SUBCOMMANDS =
      List.of(
          Map.entry("init", InitCommand.class),
          Map.entry("check", CheckCommand.class),
          Map.entry("compile-and-solve", SolveCommand.class),
          Map.entry("verify", VerifyCommand.class),
          Map.entry("compile", CompileCommand.class),
          Map.entry("compare", CompareCommand.class),
          Map.entry("sweep", SweepCommand.class),
          Map.entry("report", ReportCommand.class),
          Map.entry("export", ExportCommand.class),
          Map.entry("solve-cbf", SolveCbfCommand.class),
          Map.entry("backends", BackendsCommand.class),
          Map.entry("lsp", LspCommand.class),
          Map.entry("serve", ServeCommand.class),
          Map.entry("completion", CompletionCommand.class));

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      order = Integer.MAX_VALUE,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  final Terminal terminal;
  final Interruption interruption;
  final Instant started;

  RootCommand(Terminal terminal, Interruption interruption, Instant started) {
    this.terminal = terminal;
    this.interruption = interruption;
    this.started = started;
  }

  /** Runs a command line and returns its exit code. */
  int run(String... args) {
    if (args.length > 0 && args[0].equals("help")) {
      return args.length > 1 ? run(args[1], "--help") : run("--help");
    }
    try {
      int code = dispatch(parser(args.length == 0 ? "" : args[0]), args);
      if (terminal.out().checkError() && code == ExitCode.OK) {
        terminal.error("cannot write to standard output");
        return ExitCode.FAILED;
      }
      return code;
    } catch (Exception | Error failure) {
      return Failures.report(terminal, failure);
    } finally {
      terminal.err().flush();
    }
  }

  private int dispatch(CommandLine parser, String[] args) throws Exception {
    List<CommandLine> chain = parser.parseArgs(args).asCommandLineList();
    CommandLine chosen = chain.get(chain.size() - 1);
    Ansi ansi = terminal.style().colour() ? Ansi.ON : Ansi.OFF;
    if (version) {
      terminal.out().println("uavc " + Resources.text("version.txt").strip());
    } else if (help) {
      chosen.usage(terminal.out(), ansi);
    } else if (chosen.getCommand() instanceof Subcommand subcommand) {
      return subcommand.call();
    } else {
      chosen.usage(terminal.err(), Ansi.OFF);
      return ExitCode.BAD_INPUT;
    }
    return ExitCode.OK;
  }

  /** Reading a command's annotations is slow, so only the one that was named is read. */
  CommandLine parser(String firstWord) {
    boolean named =
        firstWord.equals("--version")
            || SUBCOMMANDS.stream().anyMatch(entry -> entry.getKey().equals(firstWord));
    CommandLine parser = new CommandLine(this);
    for (var entry : SUBCOMMANDS) {
      if (!named || entry.getKey().equals(firstWord)) {
        CommandLine subcommand = new CommandLine(entry.getValue());
        subcommand
            .getCommandSpec()
            .usageMessage()
            .sortOptions(false)
            .abbreviateSynopsis(true)
            .parameterListHeading("%n")
            .footerHeading("%nExample:%n");
        parser.addSubcommand(entry.getKey(), subcommand);
      }
    }
    return parser
        .registerConverter(Path.class, Flags::path)
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpLongOptionsMaxWidth(26);
  }
}
