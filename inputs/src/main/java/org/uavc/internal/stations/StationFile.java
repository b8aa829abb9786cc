package org.uavc.internal.stations;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.internal.geo.TangentPlane;
import org.uavc.internal.mission.GeoPoint;
import org.uavc.internal.mission.Station;
import org.uavc.internal.mission.Track;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.text.Cells;

/**
 * The sites of one file, in its order and with distinct names.
 *
 * @param fingerprint changes when the file does: its text, or the digest of a binary file
 */
public record StationFile(String fingerprint, List<FileSite> sites, List<Diagnostic> warnings) {
  public StationFile {
    sites = List.copyOf(sites);
    warnings = List.copyOf(warnings);
  }

  /** Returns the places that are given in degrees. */
  public List<GeoPoint> geographic() {
    return sites.stream()
        .flatMap(site -> site.fixes().stream())
        .flatMap(fix -> fix.place().geographic().stream())
        .toList();
  }

  /** Returns the stations in metres. The plane is needed if any place is geographic. */
  public List<Station> stations(@Nullable TangentPlane plane) {
    List<Station> stations = new ArrayList<>();
    for (FileSite site : sites) {
      List<Track.Fix> fixes = new ArrayList<>();
      for (FileSite.TimedPlace fix : site.fixes()) {
        Vec position =
            fix.place().position(point -> project(site, fix, point, requireNonNull(plane)));
        fixes.add(new Track.Fix(fix.time(), Vec3.of(position, fix.height())));
      }
      stations.add(
          new Station(
              site.name(),
              new Track(fixes, Vec3.ZERO),
              site.weight(),
              site.formerNames(),
              site.span()));
    }
    return stations;
  }

  private Vec project(FileSite site, FileSite.TimedPlace fix, GeoPoint point, TangentPlane plane) {
    if (plane.reaches(point)) {
      return plane.toPlane(point);
    }
    refuseStray();
    throw Places.tooFar("station " + Cells.quoted(site.name()), fix.span(), point, plane);
  }

  /** One stray row drags a default origin away from all the others, so the stray is blamed. */
  private void refuseStray() {
    List<GeoPoint> points =
        geographic().stream().sorted(Comparator.comparingDouble(GeoPoint::latitude)).toList();
    TangentPlane median = new TangentPlane(points.get(points.size() / 2));
    if (2 * points.stream().filter(median::reaches).count() <= points.size()) {
      return;
    }
    for (FileSite site : sites) {
      for (FileSite.TimedPlace fix : site.fixes()) {
        if (fix.place().geographic().filter(point -> !median.reaches(point)).isPresent()) {
          throw Places.tooFar(
              "station " + Cells.quoted(site.name()) + " is far from the file's other stations",
              fix.span(),
              "check its signs and the order of latitude and longitude");
        }
      }
    }
  }
}
