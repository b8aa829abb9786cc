package org.uavc.internal.stations;

import java.util.function.Supplier;
import org.uavc.diagnostic.Span;
import org.uavc.internal.text.Cells;
import org.uavc.internal.text.Fault;
import org.uavc.internal.text.FileNotes;

/** Reads a station's weight, from a cell or a GeoJSON property. */
final class Weights {
  private Weights() {}

  static double read(String cell, Numbers numbers, Supplier<Span> span, FileNotes notes) {
    if (cell.isEmpty()) {
      notes.note("default-weight", span, "this station has no weight, so it gets 1");
      return 1;
    }
    try {
      double weight = numbers.bare(cell);
      if (weight <= 0) {
        throw new Fault(
            "station-weight",
            "the weight " + Cells.quoted(cell) + " is not positive",
            "delete a station that needs no service");
      }
      return weight;
    } catch (Fault fault) {
      throw fault.at(span.get());
    }
  }
}
