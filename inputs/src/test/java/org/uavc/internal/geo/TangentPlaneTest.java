package org.uavc.internal.geo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.junit.jupiter.api.Test;
import org.uavc.internal.mission.GeoPoint;
import org.uavc.internal.mission.Vec;

/** The plane against GeographicLib's geodesics, which share no formula with it. */
class TangentPlaneTest {
  @Property(seed = "1", tries = 200)
  void nearTheOriginItKeepsDistanceAndBearing(
      @ForAll @DoubleRange(min = -90, max = 90) double latitude,
      @ForAll @DoubleRange(min = -180, max = 180) double longitude,
      @ForAll @DoubleRange(max = 360) double bearing) {
    GeodesicData end = Geodesic.WGS84.Direct(latitude, longitude, bearing, 5000);

    Vec position =
        new TangentPlane(new GeoPoint(latitude, longitude))
            .toPlane(new GeoPoint(end.lat2, end.lon2));

    assertThat(position.distance(Vec.polar(5000, Math.toRadians(90 - bearing)))).isLessThan(1e-3);
  }

  @Property(seed = "2", tries = 200)
  void theWayBackIsExact(
      @ForAll @DoubleRange(min = -90, max = 90) double latitude,
      @ForAll @DoubleRange(min = -180, max = 180) double longitude,
      @ForAll @DoubleRange(max = TangentPlane.REACH) double distance,
      @ForAll @DoubleRange(max = 7) double angle) {
    TangentPlane plane = new TangentPlane(new GeoPoint(latitude, longitude));
    Vec position = Vec.polar(distance, angle);

    assertThat(plane.toPlane(plane.toGlobe(position)).distance(position)).isLessThan(1e-6);
  }

  @Test
  void theMiddleTakesTheShortWayAround() {
    assertThat(
            TangentPlane.middle(
                List.of(new GeoPoint(10, 1), new GeoPoint(11, -3), new GeoPoint(14, 0))))
        .isEqualTo(new GeoPoint(12, -1));
    assertThat(TangentPlane.middle(List.of(new GeoPoint(-16, 179.5), new GeoPoint(-17, -178.5))))
        .isEqualTo(new GeoPoint(-16.5, -179.5));
  }

  @Test
  void theAntipodeIsOutOfReach() {
    assertThat(new TangentPlane(new GeoPoint(0, 0)).reaches(new GeoPoint(0, 180))).isFalse();
  }
}
