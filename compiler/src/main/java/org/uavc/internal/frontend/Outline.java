package org.uavc.internal.frontend;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.Span;
import org.uavc.internal.syntax.Statement;

/** The statements that a mission must have, and those that it may have only once. */
final class Outline {
  private record Part(
      String words, String example, int least, int most, Class<? extends Statement> kind) {
    static Part once(String words, String example, Class<? extends Statement> kind) {
      return new Part(words, example, example.isEmpty() ? 0 : 1, 1, kind);
    }
  }

  private static final List<Part> PARTS =
      List.of(
          Part.once("title", "", Statement.Title.class),
          Part.once("origin", "", Statement.Origin.class),
          Part.once("solve block", "", Statement.Solve.class),
          Part.once("horizon", "horizon { duration = 100 s; slot = 1 s }", Statement.Horizon.class),
          Part.once("channel", "", Statement.Channel.class),
          Part.once("wind", "", Statement.Wind.class),
          Part.once("access block", "", Statement.Access.class),
          new Part(
              "UAV", "uav u1 { altitude = 100 m }", 1, Integer.MAX_VALUE, Statement.Uavs.class),
          Part.once("objective", "maximize min(rate)", Statement.Objective.class));

  private Outline() {}

  static void check(Sources sources, String file, DiagnosticLog log) {
    List<Part> missing = new ArrayList<>();
    for (Part part : PARTS) {
      List<? extends Statement> found = sources.all(part.kind);
      if (found.size() < part.least) {
        missing.add(part);
      } else if (found.size() > part.most) {
        log.add(
            Diagnostic.error(
                    "repeated-statement",
                    found.get(1).span(),
                    "a mission has only one " + part.words)
                .withHelp("the first is at " + found.get(0).span().place()));
      }
    }
    if (!missing.isEmpty()) {
      String lacks = missing.stream().map(Part::words).collect(Collectors.joining(", no "));
      log.add(
          Diagnostic.error(
                  "missing-statement", new Span(file, 1, 1, 0, ""), "the mission has no " + lacks)
              .withHelp(
                  missing.size() == 1
                      ? "add a line such as `" + missing.get(0).example + "`"
                      : "`uavc init` writes a whole mission to start from"));
    }
  }
}
