package org.uavc.internal.stations.formats;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.uavc.internal.text.Cells;
import org.uavc.internal.text.Fault;
import org.uavc.internal.text.FileNotes;
import org.uavc.internal.text.TextFile;
import org.uavc.internal.text.TextFiles;

/** Tells a map file from a table by its first lines, and reads it. */
public final class Layers {
  private static final Pattern JSON = Pattern.compile("(?m)^[\\[\\s]{0,200}\\{\\s*\"");
  private static final Pattern MARKUP =
      Pattern.compile(
          "(?i)\\s*+<(\\?xml|!--|!DOCTYPE|(\\w+:)?(kml|gpx|html|Document|Folder|Placemark)\\b)");

  private Layers() {}

  /** Returns the features of GeoJSON, KML or GPX, or nothing if the text is none of them. */
  public static Optional<Layer> read(TextFile file, FileNotes notes) {
    return layer(file, false, notes);
  }

  /** The same for the content of a file of zones, which may also be KMZ. */
  public static Optional<Layer> zones(byte[] bytes, String name, FileNotes notes) {
    return text(bytes, name, TextFiles.MAX_BYTES, notes).flatMap(file -> layer(file, false, notes));
  }

  /** The same for a city's file, which is larger, and may have features without a geometry. */
  public static Optional<Layer> footprints(byte[] bytes, String name, FileNotes notes) {
    return text(bytes, name, Containers.MOST_EXPANDED, notes)
        .flatMap(file -> layer(file, true, notes));
  }

  private static Optional<TextFile> text(byte[] bytes, String name, int most, FileNotes notes) {
    return Containers.isZip(bytes)
        ? ZipArchive.of(bytes, name).kml(null, most, notes)
        : Optional.of(TextFiles.decode(bytes, name, null, most));
  }

  private static Optional<Layer> layer(TextFile file, boolean allowsUnplaced, FileNotes notes) {
    if (MARKUP.matcher(file.text()).lookingAt()) {
      return Optional.of(markup(file, notes));
    }
    return isJson(file) ? Optional.of(GeoJsonReader.read(file, allowsUnplaced)) : Optional.empty();
  }

  private static Layer markup(TextFile file, FileNotes notes) {
    XmlElement root = XmlElement.parse(file);
    return switch (root.name()) {
      case "kml", "Document", "Folder", "Placemark" -> KmlReader.read(file, root, notes);
      case "gpx" -> GpxReader.read(file, root);
      default ->
          throw Fault.error(
              "station-format",
              file.span(root.offset(), 1),
              "the file is neither KML nor GPX: its outermost element is "
                  + Cells.quoted(root.name()),
              "export it as CSV, GeoJSON or KML");
    };
  }

  private static boolean isJson(TextFile file) {
    String start =
        file.text()
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("//") && !line.startsWith("```"))
            .limit(3)
            .collect(Collectors.joining());
    return JSON.matcher(start).lookingAt() || start.equals("{}") || start.equals("[]");
  }
}
