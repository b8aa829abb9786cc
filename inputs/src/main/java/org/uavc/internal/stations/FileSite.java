package org.uavc.internal.stations;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.uavc.diagnostic.Span;
import org.uavc.internal.mission.GeoPoint;
import org.uavc.internal.mission.Vec;

/**
 * A station as a file gives it, before the mission's origin is known.
 *
 * @param formerNames what release 1 called it, where that differs
 * @param fixes where it is, in rising order of time; a station that stands still has one
 */
public record FileSite(
    String name,
    List<String> formerNames,
    List<TimedPlace> fixes,
    double weight,
    Span span,
    ColumnValues values) {
  /** Where a site is, seen from above. */
  public sealed interface Place {
    /** Returns the place on the globe, if the file gives it so. */
    Optional<GeoPoint> geographic();

    /** Returns the place in the mission's frame, given the way there from the globe. */
    Vec position(Function<GeoPoint, Vec> projection);
  }

  /** A position in the mission's own frame. */
  public record Metres(Vec position) implements Place {
    @Override
    public Optional<GeoPoint> geographic() {
      return Optional.empty();
    }

    @Override
    public Vec position(Function<GeoPoint, Vec> projection) {
      return position;
    }
  }

  /** A position on the globe. */
  public record Degrees(GeoPoint point) implements Place {
    @Override
    public Optional<GeoPoint> geographic() {
      return Optional.of(point);
    }

    @Override
    public Vec position(Function<GeoPoint, Vec> projection) {
      return projection.apply(point);
    }
  }

  /** What one row says: a time in seconds, a place, and a height in metres. */
  public record TimedPlace(double time, Place place, double height, Span span) {}

  /** The numbers in a site's other columns. */
  public interface ColumnValues {
    double get(String heading, Span blame);
  }

  /** Returns the number that this site has in a column; {@code blame} is where it was asked for. */
  public double column(String heading, Span blame) {
    return values.get(heading, blame);
  }
}
