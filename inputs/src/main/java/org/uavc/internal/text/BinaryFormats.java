package org.uavc.internal.text;

import java.util.List;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.diagnostic.Span;

/** Recognises the files that get mistaken for text, in order to say what to do with each. */
final class BinaryFormats {
  private static final String AS_CSV = "save the sheet as .xlsx without a password, or as CSV";
  private static final String AS_TEXT = "save it as plain text in UTF-8";
  private static final String AS_GEOJSON = "export the layer as GeoJSON or CSV";

  private record Signature(String description, String fix, int... signature) {}

  private static final List<Signature> FORMATS =
      List.of(
          new Signature("a spreadsheet or another zip archive", AS_TEXT, 'P', 'K', 3, 4),
          new Signature(
              "an old .xls workbook, one with a password, or a Word document",
              AS_CSV,
              0xD0,
              0xCF,
              0x11,
              0xE0),
          new Signature("compressed with gzip", "unpack it first", 0x1F, 0x8B),
          new Signature("a PDF document", AS_TEXT, '%', 'P', 'D', 'F', '-'),
          new Signature("a rich-text document", AS_TEXT, '{', '\\', 'r', 't', 'f'),
          new Signature("a shapefile", AS_GEOJSON, 0, 0, 0x27, 0x0A),
          new Signature("a GeoPackage or database", AS_GEOJSON, "SQLite format".chars().toArray()),
          new Signature("a MATLAB data file", AS_TEXT, "MATLAB 5.0 MAT".chars().toArray()),
          new Signature(
              "a NumPy array", "write it with numpy.savetxt", 0x93, 'N', 'U', 'M', 'P', 'Y'),
          new Signature("in HDF5", "save the matrix as CSV, or with -v7", 0x89, 'H', 'D', 'F'));

  private BinaryFormats() {}

  static void refuse(byte[] bytes, String name) {
    for (Signature format : FORMATS) {
      if (Encodings.startsWith(bytes, format.signature())) {
        throw notText(
            Span.wholeFile(name),
            "the file is " + format.description() + ", not plain text",
            format.fix());
      }
    }
  }

  static void refuseZeros(TextFile file) {
    int zero = file.text().indexOf(0);
    if (zero >= 0) {
      Span at = file.span(zero, 1);
      // The line is not quoted: it may be any bytes at all.
      Span place = new Span(at.file(), at.line(), at.column(), 1, "");
      throw notText(place, "the file is binary, not text: it holds a NUL byte", AS_TEXT);
    }
  }

  private static DiagnosticException notText(Span span, String message, String fix) {
    return new DiagnosticException(Diagnostic.error("not-text", span, message).withHelp(fix));
  }
}
