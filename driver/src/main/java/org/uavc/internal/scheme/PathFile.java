package org.uavc.internal.scheme;

import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.diagnostic.Span;
import org.uavc.internal.mission.Decisions;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Track;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.motion.Spline;
import org.uavc.internal.syntax.Spelling;
import org.uavc.internal.text.TextFile;
import org.uavc.internal.text.TextFiles;

/** The rows of a path file: for each UAV, where it is at some times. */
public final class PathFile {
  /** Times that differ by less than this part of the duration are the same. */
  private static final double TIME_TOLERANCE = 1e-6;

  private static final List<String> NEEDED = List.of("time_s", "x_m", "y_m");
  private static final String COLUMNS =
      "a path file has the columns time_s, x_m and y_m, and may have uav and z_m, as trajectory.csv does";

  /** One row. The height is NaN if the file gives none. */
  record Sample(double time, Vec3 place, Span span) {}

  private final Mission mission;
  private final TextFile file;
  private final List<List<Sample>> samples = new ArrayList<>();
  private final Map<String, Integer> columns = new HashMap<>();

  private PathFile(Mission mission, TextFile file) {
    this.mission = mission;
    this.file = file;
    mission.uavs().forEach(uav -> samples.add(new ArrayList<>()));
  }

  /**
   * Reads the paths of all of a mission's UAVs.
   *
   * @param blame where the file was asked for
   * @throws DiagnosticException if the file is missing or wrong, or does not span the mission
   */
  public static PathFile read(Path path, Mission mission, Span blame) {
    PathFile read = new PathFile(mission, TextFiles.read(path, blame));
    read.parse();
    read.checkSpan();
    return read;
  }

  /** Returns the mission's duration; a free one is that of the file, as far as it may be. */
  public double duration() {
    double last =
        samples.stream().mapToDouble(own -> own.get(own.size() - 1).time()).max().orElseThrow();
    return Doubles.constrainToRange(
        last, mission.horizon().shortest(), mission.horizon().longest());
  }

  /** Returns the splines through the rows, whether or not they can be flown. */
  public List<Spline> paths() {
    Mission timed = mission.lasting(duration());
    return IntStream.range(0, samples.size())
        .mapToObj(m -> SplineFit.of(timed, m, track(m)))
        .toList();
  }

  /** Returns those splines as a plan that decides nothing else. */
  public Decisions decisions() {
    List<Spline> paths = paths();
    return new Decisions(
        paths.get(0).slot(),
        IntStream.range(0, paths.size())
            .mapToObj(m -> paths.get(m).flownBy(mission.uavs().get(m)))
            .toList(),
        List.of(),
        List.of());
  }

  /** Returns a UAV's rows, joined by straight lines. */
  Track track(int uav) {
    boolean heights = hasHeights(uav);
    return new Track(
        samples.get(uav).stream()
            .map(
                row ->
                    new Track.Fix(
                        row.time(), heights ? row.place() : Vec3.of(row.place().horizontal(), 0)))
            .toList(),
        Vec3.ZERO);
  }

  private boolean hasHeights(int uav) {
    return samples.get(uav).stream().noneMatch(row -> Double.isNaN(row.place().z()));
  }

  String name() {
    return file.name();
  }

  private void parse() {
    String heading = file.text().strip().lines().findFirst().orElse("");
    char separator = heading.contains(",") ? ',' : heading.contains(";") ? ';' : '\t';
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(true)
            .setIgnoreEmptyLines(false)
            .get();
    int offset = 0;
    try (CSVParser parser = CSVParser.parse(file.text(), format)) {
      for (CSVRecord record : parser) {
        offset = (int) record.getCharacterPosition();
        Span span = file.span(offset, file.text().length());
        if (record.stream().allMatch(String::isBlank)) {
          continue;
        }
        if (columns.isEmpty()) {
          readHeading(record, span);
        } else {
          readRow(record, span);
        }
      }
    } catch (IOException | UncheckedIOException broken) {
      throw error(
          file.span(offset, 1), "a quotation mark in this row or the next is not closed", COLUMNS);
    }
  }

  private void readHeading(CSVRecord record, Span span) {
    for (int i = 0; i < record.size(); i++) {
      columns.putIfAbsent(record.get(i).toLowerCase(Locale.ROOT), i);
    }
    for (String name : NEEDED) {
      if (!columns.containsKey(name)) {
        throw error(span, "there is no column '" + name + "'", COLUMNS);
      }
    }
    if (!columns.containsKey("uav") && samples.size() > 1) {
      throw error(
          span,
          "the mission has " + samples.size() + " UAVs, but there is no column 'uav'",
          "add one that says whose path each row belongs to");
    }
  }

  private void readRow(CSVRecord record, Span span) {
    List<Sample> own = samples.get(columns.containsKey("uav") ? uav(cell(record, "uav"), span) : 0);
    double time = number(record, "time_s", span);
    double height = cell(record, "z_m").isEmpty() ? Double.NaN : number(record, "z_m", span);
    if (!own.isEmpty()) {
      Sample last = own.get(own.size() - 1);
      if (time <= last.time()) {
        throw error(
            span,
            "the time "
                + seconds(time)
                + " does not come after "
                + seconds(last.time())
                + " on line "
                + last.span().line(),
            "sort each UAV's rows by time, with one row for each time");
      }
      if (Double.isNaN(height) != Double.isNaN(last.place().z())) {
        throw error(
            span,
            "only some of this UAV's rows have a height",
            "fill in z_m in all of them, or in none");
      }
    }
    own.add(
        new Sample(
            time,
            new Vec3(number(record, "x_m", span), number(record, "y_m", span), height),
            span));
  }

  private int uav(String written, Span span) {
    List<String> names = mission.uavs().stream().map(Uav::name).toList();
    // Tables put an apostrophe before a name that a spreadsheet would take for a formula.
    int index =
        names.indexOf(
            names.contains(written) || !written.startsWith("'") ? written : written.substring(1));
    if (index < 0) {
      throw error(
          span, "the mission has no UAV '" + written + "'", Spelling.advice(written, names));
    }
    return index;
  }

  private double number(CSVRecord record, String column, Span span) {
    String cell = cell(record, column);
    Double value = Doubles.tryParse(cell);
    if (value == null || !(Math.abs(value) < 1e12)) {
      throw error(
          span,
          cell.isEmpty()
              ? column + " is empty in this row"
              : "'" + cell + "' under " + column + " is not a usable number",
          "write plain numbers with a decimal point, in seconds and metres");
    }
    return value;
  }

  private String cell(CSVRecord record, String column) {
    int index = columns.getOrDefault(column, record.size());
    return index < record.size() ? record.get(index) : "";
  }

  private void checkSpan() {
    for (int m = 0; m < samples.size(); m++) {
      if (samples.get(m).isEmpty()) {
        throw error(
            Span.wholeFile(file.name()),
            "there are no rows for the UAV '" + mission.uavs().get(m).name() + "'",
            COLUMNS);
      }
    }
    double duration = duration();
    for (int m = 0; m < samples.size(); m++) {
      String whose = "the path of " + mission.uavs().get(m).name();
      Sample first = samples.get(m).get(0);
      Sample last = samples.get(m).get(samples.get(m).size() - 1);
      if (first.time() > TIME_TOLERANCE * duration) {
        throw error(
            first.span(),
            whose + " begins at " + seconds(first.time()),
            "add a row for 0 s, when the mission begins");
      }
      if (last.time() < (1 - TIME_TOLERANCE) * duration) {
        throw error(
            last.span(),
            whose
                + " is too short: it ends at "
                + seconds(last.time())
                + ", but the mission lasts "
                + seconds(duration),
            "add a row for " + seconds(duration) + "; the same place again means to wait there");
      }
    }
  }

  static String seconds(double time) {
    return BigDecimal.valueOf(time).round(new MathContext(6)).stripTrailingZeros().toPlainString()
        + " s";
  }

  private static DiagnosticException error(Span span, String message, String help) {
    return new DiagnosticException(Diagnostic.error("bad-path", span, message).withHelp(help));
  }
}
