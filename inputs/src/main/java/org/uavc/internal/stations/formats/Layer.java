package org.uavc.internal.stations.formats;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.uavc.diagnostic.Span;
import org.uavc.internal.text.TextFile;

/**
 * The features of a map file, in its order, with their coordinates still as written.
 *
 * @param crs the coordinate system that the file names, if any
 */
public record Layer(
    TextFile file, MapFormat format, Optional<PlacedText> crs, List<Feature> features) {
  /** The kind of file, which also tells what its coordinates are unless it names a system. */
  public enum MapFormat {
    GEOJSON,
    KML,
    GPX,
    /** A routing instance on a plane. */
    TSPLIB,
    /** A routing instance in degrees. */
    TSPLIB_GEOGRAPHIC
  }

  /** A text and the offset at which it stands in the file. */
  public record PlacedText(String text, int offset) {}

  /** A position. {@code time} is that of a track's point; it and {@code height} may be empty. */
  public record Vertex(String east, String north, String height, String time, int offset) {}

  /**
   * One thing on the map.
   *
   * @param points its separate points
   * @param track the timed points of a recorded path
   * @param polygons each is an outline followed by its holes
   * @param roof the corners of the polygons that are extruded from the ground
   * @param shapes what the file calls each of its geometries that is no point
   */
  public record Feature(
      String id,
      Map<String, PlacedText> properties,
      List<Vertex> points,
      List<Vertex> track,
      List<List<List<Vertex>>> polygons,
      List<Vertex> roof,
      List<PlacedText> shapes,
      int offset) {
    /** Starts a feature, which its reader then fills. */
    static Feature blank(String id, int offset) {
      return new Feature(
          id,
          new LinkedHashMap<>(),
          new ArrayList<>(),
          new ArrayList<>(),
          new ArrayList<>(),
          new ArrayList<>(),
          new ArrayList<>(),
          offset);
    }
  }

  public Span span(int offset) {
    return file.span(offset, 1);
  }
}
