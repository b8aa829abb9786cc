package org.uavc.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.uavc.backend.Backend;
import org.uavc.backend.BackendFamily;
import org.uavc.backend.Backends;
import org.uavc.ir.Cone;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code uavc backends}. */
@Command(
    name = "backends",
    description = "List the installed solvers, and whose code does their work.",
    footer = "  UAVC_CLASSPATH=my-backend.jar uavc backends")
final class BackendsCommand extends Subcommand {
  @Parameters(paramLabel = "NAME", description = "Show only these, such as external:ECOS.")
  List<String> names = new ArrayList<>();

  @Override
  public Integer call() {
    TextTable backends =
        new TextTable("lllll", "Backend", "Version", "Accuracy", "Cones", "Method");
    TextTable parts =
        new TextTable("llll", "Backend", "Stage", "The library's part", "uavc's part");
    List<Backend> listed =
        names.isEmpty()
            ? Backends.installed()
            : names.stream().map(name -> BackendNames.find("backends", name)).toList();
    for (Backend backend : listed) {
      Backend.Info info = backend.info();
      String accuracy = String.format(Locale.ROOT, "%.0e", info.accuracy());
      backends.row(info.name(), info.version(), accuracy, cones(info), info.description());
      addRow(parts, info.name(), "LP", backend.linearParts());
      if (info.cones().contains(Cone.Kind.SECOND_ORDER)) {
        addRow(parts, info.name(), "SOCP", backend.conicParts());
      }
    }
    backends.lines(terminal().style()).forEach(terminal().out()::println);
    terminal().out().println();
    parts.lines(terminal().style()).forEach(terminal().out()::println);
    if (names.isEmpty()) {
      for (BackendFamily family : Backends.families()) {
        terminal().out().printf("%n%s:NAME is %s.%n", family.prefix(), family.description());
      }
    }
    Backends.broken().forEach(terminal()::note);
    return ExitCode.OK;
  }

  private static String cones(Backend.Info info) {
    return info.cones().stream()
        .sorted()
        .map(kind -> kind.name().toLowerCase(Locale.ROOT).replace('_', '-'))
        .collect(Collectors.joining(", "));
  }

  private static void addRow(TextTable table, String backend, String stage, Backend.Parts parts) {
    table.row(backend, stage, orNone(parts.library()), orNone(parts.ours()));
  }

  private static String orNone(String part) {
    return part.isEmpty() ? "none" : part;
  }
}
