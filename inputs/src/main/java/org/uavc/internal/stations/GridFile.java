package org.uavc.internal.stations;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.Span;
import org.uavc.internal.stations.formats.ArrayFiles;
import org.uavc.internal.stations.formats.Layers;
import org.uavc.internal.stations.formats.NumberArray;
import org.uavc.internal.text.Fault;
import org.uavc.internal.text.FileNotes;

/**
 * Real numbers on a grid, from a NumPy file, a MATLAB file or text, and where each stands there.
 */
public final class GridFile {
  /** A column's heading. */
  public record ColumnTitle(String text, Span span) {}

  private final String name;
  private final NumberArray numbers;
  private @Nullable NumberTable text;

  /** Reads a file, and picks its array as {@link ArrayFiles#read} does. */
  public GridFile(
      Path path,
      String wanted,
      @Nullable String chosen,
      Span blame,
      Consumer<Diagnostic> warnings) {
    name = path.toString();
    numbers =
        ArrayFiles.read(
            path,
            wanted,
            chosen,
            blame,
            file -> {
              if (Layers.read(file, new FileNotes()).isPresent()) {
                throw Fault.error(
                    "data-format",
                    blame,
                    name + " is a map, but a grid of numbers is needed",
                    "name a .npy, .npz, .mat or CSV file; footprints take no `cell`");
              }
              text = NumberTable.of(file, warnings);
              return text.numbers();
            });
    if (numbers.isComplex()) {
      throw Fault.error(
          "data-number",
          blame,
          name + " holds complex numbers, but real ones are needed",
          "save their moduli, or their real parts");
    }
  }

  public List<Integer> lengths() {
    return numbers.lengths();
  }

  /** Returns the numbers, with the last axis varying fastest. Nobody may write to them. */
  public double[] values() {
    return numbers.real();
  }

  /** Returns a column's heading, if the file is text and has any. */
  public Optional<ColumnTitle> heading(int column) {
    return Optional.ofNullable(text)
        .flatMap(NumberTable::headings)
        .map(row -> new ColumnTitle(row.cell(column), row.span(column)));
  }

  /** Returns where a number stands in a text, or else the whole file. */
  public Span span(int position) {
    return text == null ? Span.wholeFile(name) : text.span(position);
  }

  /** Returns a text that changes when the numbers, their shape or their headings do. */
  public String fingerprint() {
    return numbers.fingerprint()
        + lengths()
        + Optional.ofNullable(text)
            .flatMap(NumberTable::headings)
            .map(row -> row.cells().toString())
            .orElse("");
  }
}
