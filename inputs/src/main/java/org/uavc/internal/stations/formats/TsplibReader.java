package org.uavc.internal.stations.formats;

import com.google.common.base.Splitter;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.diagnostic.Span;
import org.uavc.internal.stations.formats.Layer.Feature;
import org.uavc.internal.stations.formats.Layer.PlacedText;
import org.uavc.internal.stations.formats.Layer.Vertex;
import org.uavc.internal.text.Cells;
import org.uavc.internal.text.Fault;
import org.uavc.internal.text.FileNotes;
import org.uavc.internal.text.TextFile;

/**
 * Reads TSPLIB and the routing formats built on it, such as CVRPLIB and OPLib. A section that gives
 * each node one value becomes a property: {@code DEMAND_SECTION} gives {@code demand}.
 */
public final class TsplibReader {
  private static final Pattern SECTION =
      Pattern.compile(
          "(?mi)^\\h*+(NODE_COORD|DISPLAY_DATA|EDGE_WEIGHT|EDGE_DATA|TOUR)_SECTION[\\h:]*+$");
  private static final Pattern BLANKS = Pattern.compile("[\\h,]+");
  private static final String SUFFIX = "_SECTION";

  /** The words of a line of data. */
  private record Line(List<String> words, int offset) {}

  private final TextFile file;
  private final Map<String, PlacedText> keywords = new HashMap<>();
  private final Map<String, List<Line>> sections = new LinkedHashMap<>();

  private TsplibReader(TextFile file) {
    this.file = file;
  }

  /** Returns the nodes of an instance, or nothing if the text is no instance. */
  public static Optional<Layer> read(TextFile file, FileNotes notes) {
    if (!SECTION.matcher(file.text()).find()) {
      return Optional.empty();
    }
    TsplibReader reader = new TsplibReader(file);
    reader.split();
    return Optional.of(reader.layer(notes));
  }

  private void split() {
    List<Line> section = new ArrayList<>();
    int offset = 0;
    for (String raw : Splitter.on('\n').split(file.text())) {
      String line = raw.strip();
      List<String> parts = Splitter.on(':').limit(2).trimResults().splitToList(line);
      String key = parts.get(0).toUpperCase(Locale.ROOT);
      if (key.equals("EOF")) {
        return;
      } else if (key.endsWith(SUFFIX)) {
        String name = key.substring(0, key.length() - SUFFIX.length());
        section = sections.computeIfAbsent(name, unused -> new ArrayList<>());
      } else if (parts.size() == 2) {
        keywords.put(key, new PlacedText(parts.get(1).toUpperCase(Locale.ROOT), offset));
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        section.add(new Line(Splitter.on(BLANKS).omitEmptyStrings().splitToList(line), offset));
      }
      offset += raw.length() + 1;
    }
  }

  private Layer layer(FileNotes notes) {
    boolean drawn = !sections.containsKey("NODE_COORD");
    List<Line> nodes = sections.getOrDefault(drawn ? "DISPLAY_DATA" : "NODE_COORD", List.of());
    if (nodes.isEmpty()) {
      throw Fault.error(
          "station-tsplib",
          Span.wholeFile(file.name()),
          "this TSPLIB file gives no coordinates, which stations need",
          "take an instance that has a NODE_COORD_SECTION");
    }
    checkCount(nodes.size(), notes);
    String metric =
        drawn ? "" : keywords.getOrDefault("EDGE_WEIGHT_TYPE", new PlacedText("", 0)).text();
    boolean geographic = metric.equals("GEO") || metric.equals("GEOM");
    List<Feature> features = new ArrayList<>();
    Map<String, Feature> byId = new HashMap<>();
    for (Line line : nodes) {
      Feature feature = Feature.blank(line.words.get(0), line.offset);
      feature.points().add(vertex(line, geographic, metric.equals("GEO")));
      features.add(feature);
      byId.put(feature.id(), feature);
    }
    sections.forEach((name, lines) -> addProperty(name.toLowerCase(Locale.ROOT), lines, byId));
    String reading =
        geographic
            ? "with latitude and longitude in degrees"
                + (metric.equals("GEO") ? " and minutes" : "")
            : drawn ? "at the places given for drawing them" : "with x and y";
    notes.note(
        "assumed-layout",
        () -> file.span(nodes.get(0).offset, 1),
        "this is a TSPLIB instance: every node"
            + (sections.containsKey("DEPOT") ? ", the depot too," : "")
            + " is a station, "
            + reading);
    Layer.MapFormat format =
        geographic ? Layer.MapFormat.TSPLIB_GEOGRAPHIC : Layer.MapFormat.TSPLIB;
    return new Layer(file, format, Optional.empty(), features);
  }

  /** Some relatives leave depots or chargers out of the count, so only too few is an error. */
  private void checkCount(int count, FileNotes notes) {
    PlacedText stated = keywords.get("DIMENSION");
    Integer dimension = stated == null ? null : Ints.tryParse(stated.text());
    if (stated == null || dimension == null || dimension == count) {
      return;
    }
    Span span = file.span(stated.offset(), "DIMENSION".length());
    String cause = "the DIMENSION is " + dimension + ", but the file lists " + count + " nodes";
    if (count < dimension) {
      throw Fault.error(
          "station-tsplib", span, cause, "it may be cut short; if not, correct the DIMENSION");
    }
    notes.note("more-nodes", () -> span, cause + "; all were read");
  }

  private Vertex vertex(Line line, boolean geographic, boolean minutes) {
    List<String> words = line.words;
    if (words.size() < 3) {
      throw wrong(line, "a node needs its number and two coordinates");
    }
    // Relatives put other things after the coordinates, so a height must be announced.
    boolean raised =
        keywords.values().stream().anyMatch(value -> value.text().matches("\\w+_3D|THREED_COORDS"));
    String height = raised && words.size() > 3 ? words.get(3) : "";
    if (!geographic) {
      return new Vertex(words.get(1), words.get(2), height, "", line.offset);
    }
    UnaryOperator<String> angle = word -> minutes ? degrees(word, line) : word;
    return new Vertex(
        angle.apply(words.get(2)), angle.apply(words.get(1)), height, "", line.offset);
  }

  /** The type GEO writes 16°47′ as 16.47. */
  private String degrees(String word, Line line) {
    Double figure = Doubles.tryParse(word);
    if (figure == null) {
      throw wrong(line, Cells.quoted(word) + " is not a number");
    }
    double minutes = 100 * (figure % 1);
    return Double.toString(figure - figure % 1 + minutes / 60);
  }

  private static void addProperty(String name, List<Line> lines, Map<String, Feature> byId) {
    if (name.startsWith("edge") || !lines.stream().allMatch(line -> line.words.size() == 2)) {
      return;
    }
    for (Line line : lines) {
      Feature feature = byId.get(line.words.get(0));
      if (feature != null) {
        feature.properties().put(name, new PlacedText(line.words.get(1), line.offset));
      }
    }
  }

  private DiagnosticException wrong(Line line, String cause) {
    return Fault.error(
        "station-tsplib", file.span(line.offset, 1), cause, "write a node like 7 10.5 420.25");
  }
}
