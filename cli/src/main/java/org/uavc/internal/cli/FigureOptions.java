package org.uavc.internal.cli;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.internal.chart.Canvas;
import org.uavc.internal.report.FigureFormat;
import org.uavc.internal.report.FigureWriter;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flags that say how figures are written. */
final class FigureOptions {
  /** For commands that are run for their figures, where the time to load PDFBox does not count. */
  static final List<FigureFormat> EVERY_FORMAT = List.of(FigureFormat.values());

  @Option(
      names = "--format",
      split = ",",
      paramLabel = "NAME",
      description =
          "The figures' formats, svg or pdf (default: both, but svg for compile-and-solve).")
  List<String> formats = new ArrayList<>();

  @Option(
      names = "--width",
      paramLabel = "WIDTH",
      converter = Width.class,
      description =
          "column (88 mm, the default), page (181 mm), or a length such as 84mm or 3.3in.")
  int width = Canvas.COLUMN;

  @Option(
      names = "--font",
      paramLabel = "FILE",
      description = "A TrueType font for the letters that a PDF's own lacks, such as Chinese ones.")
  @Nullable Path font;

  /** Returns the writer, and refuses a wrong format or font before any long work is done. */
  FigureWriter writer(List<FigureFormat> usual) {
    List<FigureFormat> chosen =
        formats.isEmpty() ? usual : formats.stream().map(FigureOptions::format).toList();
    var writer = new FigureWriter(chosen, width);
    if (font != null) {
      if (!chosen.contains(FigureFormat.PDF)) {
        throw new UsageException("--font is for PDF figures; add --format svg,pdf");
      }
      try {
        writer.addFont(InputFiles.font(font));
      } catch (IOException | RuntimeException unfit) {
        Throwables.throwIfInstanceOf(unfit, DiagnosticException.class);
        throw new UsageException(
            "--font: " + font + " is not a TrueType font (.ttf or .ttc) that may be embedded");
      }
    }
    return writer;
  }

  /** Returns a command's other inputs together with the font. */
  List<Path> withFont(List<Path> inputs) {
    return Stream.concat(inputs.stream(), Stream.ofNullable(font)).toList();
  }

  /** Tells which names the PDF figures could not spell. */
  static void warn(FigureWriter writer, Terminal terminal) {
    List<String> texts =
        writer.incompleteTexts().stream().map(text -> '"' + Words.printable(text) + '"').toList();
    if (!texts.isEmpty()) {
      terminal.warning(
          "the PDF figures show a box for each letter that their font lacks, in "
              + Words.some(texts, 3));
      terminal.help(
          "give a font that has them with --font FILE.ttf; the SVG figures keep every letter");
    }
  }

  private static FigureFormat format(String name) {
    List<String> known = EVERY_FORMAT.stream().map(FigureFormat::extension).toList();
    return EVERY_FORMAT.get(
        known.indexOf(Misuse.oneOf("--format", name.strip().toLowerCase(Locale.ROOT), known)));
  }

  /** Reads a figure's width, and gives it in whole pixels that do not exceed it. */
  static final class Width implements ITypeConverter<Integer> {
    private static final int PAGE = 684;
    private static final double PIXELS_PER_MM = 96 / 25.4;

    /** In a narrower figure, text of 8 points leaves no room for the data. */
    private static final int LEAST_MM = 60;

    private static final int MOST_MM = 400;

    @Override
    public Integer convert(String text) {
      if (text.equals("column") || text.equals("page")) {
        return text.equals("page") ? PAGE : Canvas.COLUMN;
      }
      Matcher length = Pattern.compile("(\\d+\\.?\\d*) ?(mm|cm|in|pt)").matcher(text);
      double millimetres = 0;
      if (length.matches()) {
        double unit =
            switch (length.group(2)) {
              case "cm" -> 10;
              case "in" -> 25.4;
              case "pt" -> 25.4 / 72.27; // TeX's point, in which it prints \columnwidth.
              default -> 1;
            };
        millimetres = unit * Double.parseDouble(length.group(1));
      }
      if (millimetres < LEAST_MM || millimetres > MOST_MM) {
        throw new TypeConversionException(
            "'"
                + text
                + "' is not column, page, or a length from "
                + LEAST_MM
                + "mm to "
                + MOST_MM
                + "mm, in mm, cm, in or pt");
      }
      return (int) (millimetres * PIXELS_PER_MM + 1e-9);
    }
  }
}
