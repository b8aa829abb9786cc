package org.uavc.internal.report;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.chart.Canvas;
import org.uavc.internal.figure.Figure;
import org.uavc.internal.page.Card;
import org.uavc.internal.pdf.PdfWriter;
import org.uavc.internal.table.Csv;

/** Turns figures into files: one in each format that was asked for, and a CSV of their numbers. */
public final class FigureWriter {
  private final Set<FigureFormat> formats;
  private final int width;
  private @Nullable PdfWriter pdf;

  /** Takes at least one format, and the width of every figure in pixels of 1/96 inch. */
  public FigureWriter(Collection<FigureFormat> formats, int width) {
    this.formats = EnumSet.copyOf(formats);
    this.width = width;
  }

  /** Returns a writer of SVG files, one column of a journal wide. */
  public static FigureWriter svg() {
    return new FigureWriter(List.of(FigureFormat.SVG), Canvas.COLUMN);
  }

  public int width() {
    return width;
  }

  /**
   * Adds a TrueType font for the letters that the PDF files' own font lacks.
   *
   * @throws IOException if it cannot be embedded
   */
  public void addFont(byte[] file) throws IOException {
    pdf().addFont(file);
  }

  /** Returns the texts of the PDF files so far in which a box stands for a letter. */
  public List<String> incompleteTexts() {
    return pdf == null ? List.of() : pdf.incompleteTexts();
  }

  /** Adds a figure's files by their names within the output folder, and returns its card. */
  Card write(Figure figure, Map<String, byte[]> files, UnaryOperator<String> placed) {
    String svg = figure.drawing().svg();
    var extensions = new ArrayList<String>();
    for (FigureFormat format : formats) {
      byte[] content =
          switch (format) {
            case SVG -> svg.getBytes(StandardCharsets.UTF_8);
            case PDF -> pdf().write(figure.drawing());
          };
      files.put(figure.file(format.extension()), content);
      extensions.add(format.extension());
    }
    files.put(figure.file("csv"), Csv.of(figure.numbers()));
    extensions.add("csv");
    return new Card(figure, svg, Maps.toMap(extensions, it -> placed.apply(figure.file(it))));
  }

  /**
   * Loading the library and its font takes as long as a small mission, so it waits until needed.
   */
  private PdfWriter pdf() {
    if (pdf == null) {
      pdf = new PdfWriter();
    }
    return pdf;
  }
}
