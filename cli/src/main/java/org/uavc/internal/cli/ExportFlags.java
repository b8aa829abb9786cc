package org.uavc.internal.cli;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Iterator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.uavc.internal.export.ExportFormat;
import org.uavc.internal.mission.GeoPoint;
import org.uavc.internal.mission.Vec;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of the flags of {@code uavc export}. */
final class ExportFlags {
  private static final String NUMBER = "([-+]?(?:\\d{1,12}(?:\\.\\d*)?|\\.\\d+))";

  private ExportFlags() {}

  /** Takes two numbers as a map or a mission gives them: "1,2", "1, 2" or "geo(1, 2)". */
  private static Vec pair(String text, String expected) {
    Matcher pair =
        Pattern.compile("(?:geo)?\\(? *" + NUMBER + " *, *" + NUMBER + " *\\)?")
            .matcher(text.strip().replace('−', '-'));
    if (!pair.matches()) {
      throw wrong(text, expected);
    }
    return new Vec(Double.parseDouble(pair.group(1)), Double.parseDouble(pair.group(2)));
  }

  private static TypeConversionException wrong(String text, String expected) {
    return new TypeConversionException("'" + text + "' is not " + expected);
  }

  static final class FormatFlag implements ITypeConverter<ExportFormat>, Iterable<String> {
    @Override
    public ExportFormat convert(String text) {
      return Stream.of(ExportFormat.values())
          .filter(format -> format.label().equalsIgnoreCase(text))
          .findFirst()
          .orElseThrow(() -> wrong(text, "one of " + String.join(", ", this)));
    }

    @Override
    public Iterator<String> iterator() {
      return Stream.of(ExportFormat.values()).map(ExportFormat::label).iterator();
    }
  }

  static final class OriginFlag implements ITypeConverter<GeoPoint> {
    @Override
    public GeoPoint convert(String text) {
      String expected =
          "a latitude (-90 to 90) and then a longitude (-180 to 180), such as 47.3977,8.5456";
      Vec pair = pair(text, expected);
      if (Math.abs(pair.x()) > 90 || Math.abs(pair.y()) > 180) {
        throw wrong(text, expected);
      }
      return new GeoPoint(pair.x(), pair.y());
    }
  }

  static final class AnchorFlag implements ITypeConverter<Vec> {
    @Override
    public Vec convert(String text) {
      return pair(text, "x and y in metres, such as 465700,5249400");
    }
  }

  static final class LengthFlag implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      Matcher length = Pattern.compile(NUMBER + " ?m?").matcher(text);
      double metres = length.matches() ? Double.parseDouble(length.group(1)) : 0;
      if (metres < 0.01) {
        throw wrong(text, "a length of 0.01 m or more, such as 5 or 5m");
      }
      return metres;
    }
  }

  static final class ItemsFlag implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      // MAVLink counts items in 16 bits.
      int count = text.matches("[0-9]{1,5}") ? Integer.parseInt(text) : 0;
      if (count < 10 || count > 65_535) {
        throw wrong(text, "a number of mission items from 10 to 65535");
      }
      return count;
    }
  }

  static final class TimeFlag implements ITypeConverter<Instant> {
    @Override
    public Instant convert(String text) {
      try {
        // Years with a sign are left out: KML has none.
        return OffsetDateTime.parse(text.matches("[1-9].*") ? text : "").toInstant();
      } catch (DateTimeParseException e) {
        throw wrong(
            text, "a time with its zone, such as 2030-05-01T09:30:00Z or 2030-05-01T11:30+02:00");
      }
    }
  }
}
