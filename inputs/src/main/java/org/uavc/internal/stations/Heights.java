package org.uavc.internal.stations;

import java.util.function.Supplier;
import org.uavc.diagnostic.Span;
import org.uavc.internal.text.Cells;
import org.uavc.internal.text.Fault;
import org.uavc.internal.text.FileNotes;

/** Reads heights, which count only where the mission names their column. */
final class Heights {
  private Heights() {}

  /** Returns a height in metres. The unit of the coordinates does not apply to it. */
  static double read(String cell, Heading heading, Numbers numbers) throws Fault {
    if (cell.isEmpty()) {
      throw new Fault("station-cell", "this row has no height", "fill it in; the ground is at 0");
    }
    return numbers.length(cell, heading.unit().orElse(CoordinateUnit.METRE));
  }

  /** Warns, once for a file, that it has heights which the mission does not ask for. */
  static void ignored(FileNotes notes, Supplier<Span> span, String what, String heading) {
    String named = Cells.quoted(heading);
    notes.warnOnce(
        "station-height",
        span,
        what
            + (heading.isEmpty() ? "" : " " + named)
            + " is ignored, so the stations are on the ground",
        heading.isEmpty()
            ? "give the heights a column of their own, and name it with the setting height"
            : "if these are heights above the ground, write { height = "
                + named
                + " } after the file's name");
  }
}
