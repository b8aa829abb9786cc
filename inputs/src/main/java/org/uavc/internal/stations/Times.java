package org.uavc.internal.stations;

import com.google.common.primitives.Doubles;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.uavc.internal.text.Cells;
import org.uavc.internal.text.Fault;
import org.uavc.internal.text.FileNotes;

/** Reads the times of tracks: numbers, clock readings such as 0:01:30, or ISO 8601 dates. */
final class Times {
  private static final Map<String, Double> SECONDS_IN =
      Map.of(
          "s", 1.0, "sec", 1.0, "seconds", 1.0, "ms", 1e-3, "min", 60.0, "minutes", 60.0, "h",
          3600.0, "hours", 3600.0);
  private static final Pattern CLOCK =
      Pattern.compile("([0-9]{1,4}):([0-5][0-9]):([0-5][0-9](?:[.,][0-9]{1,9})?)");
  private static final Pattern DATE = Pattern.compile("[0-9]{4}[-/][0-9]{2}[-/][0-9]{2}[T ].*");
  private static final Pattern WITH_UNIT = Pattern.compile("(.*[0-9]) ?([a-z]+)");

  /** No mission starts this late, in seconds; such a number counts from 1970. */
  private static final double EPOCH_LIKE = 1e8;

  private Times() {}

  /**
   * Returns each row's time in seconds of the mission. Numbers are taken as they are. With dates or
   * a clock, the mission starts at the earliest.
   */
  static double[] read(Listing listing, int column, Numbers numbers, FileNotes notes) {
    List<Listing.Attributes> rows =
        listing.entries().stream().map(Listing.ListedPlace::cells).toList();
    String first = rows.get(0).cell(column);
    boolean dated = DATE.matcher(first).matches();
    boolean clocked = CLOCK.matcher(first).matches();
    double unit =
        listing.headings().get(column).words().stream()
            .flatMap(word -> Stream.ofNullable(SECONDS_IN.get(word)))
            .findFirst()
            .orElse(1.0);
    double[] times = new double[rows.size()];
    for (int at = 0; at < times.length; at++) {
      String cell = rows.get(at).cell(column);
      try {
        times[at] =
            dated ? between(first, cell) : clocked ? clock(cell) : number(cell, unit, numbers);
      } catch (Fault fault) {
        throw notATime(cell).at(rows.get(at).span(column));
      }
    }
    double start = Doubles.min(times);
    if (dated || (clocked && start > 0) || start > EPOCH_LIKE) {
      Listing.Attributes earliest = rows.get(Doubles.indexOf(times, start));
      notes.note(
          "track-start",
          () -> earliest.span(column),
          "this is the file's earliest time, so the mission starts at it");
      Arrays.setAll(times, at -> times[at] - start);
    }
    return times;
  }

  private static double number(String cell, double unit, Numbers numbers) throws Fault {
    Matcher parts = WITH_UNIT.matcher(cell);
    Double own = parts.matches() ? SECONDS_IN.get(parts.group(2)) : null;
    double seconds = own == null ? numbers.bare(cell) * unit : numbers.bare(parts.group(1)) * own;
    if (!Double.isFinite(seconds)) {
      throw notATime(cell);
    }
    return seconds;
  }

  private static double clock(String cell) throws Fault {
    Matcher parts = CLOCK.matcher(cell);
    if (!parts.matches()) {
      throw notATime(cell);
    }
    return 3600.0 * Integer.parseInt(parts.group(1))
        + 60 * Integer.parseInt(parts.group(2))
        + Double.parseDouble(parts.group(3).replace(',', '.'));
  }

  private static double between(String first, String cell) throws Fault {
    Duration passed = Duration.between(instant(first), instant(cell));
    return passed.toSeconds() + passed.toNanosPart() / 1e9;
  }

  private static Instant instant(String cell) throws Fault {
    try {
      var parsed =
          DateTimeFormatter.ISO_DATE_TIME.parseBest(
              cell.replace('/', '-').replace(' ', 'T'), OffsetDateTime::from, LocalDateTime::from);
      return parsed instanceof LocalDateTime local
          ? local.toInstant(ZoneOffset.UTC)
          : Instant.from(parsed);
    } catch (DateTimeException e) {
      throw notATime(cell);
    }
  }

  private static Fault notATime(String cell) {
    return new Fault(
        "station-time",
        cell.isEmpty() ? "this row has no time" : Cells.quoted(cell) + " is not a time",
        "write all times in one way: like 90, 0:01:30 or 2030-05-01T09:31:30Z");
  }
}
