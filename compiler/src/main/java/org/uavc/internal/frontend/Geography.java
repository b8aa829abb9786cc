package org.uavc.internal.frontend;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Span;
import org.uavc.internal.geo.TangentPlane;
import org.uavc.internal.mission.GeoPoint;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Statement;

/** The origin, and geographic positions on the plane there. */
final class Geography {
  private static final ValueSpec LATITUDE =
      ValueSpec.plain("the latitude, which comes first,", -90, 90);
  private static final ValueSpec LONGITUDE = ValueSpec.plain("the longitude", -180, 360);

  private final Declarations mission;
  private final List<Expression.Call> calls = new ArrayList<>();
  private final List<GeoPoint> rows = new ArrayList<>();
  private @Nullable Lazy<Optional<TangentPlane>> plane;

  Geography(Declarations mission) {
    this.mission = mission;
  }

  void declare(Statement.Origin origin) {
    plane = new Lazy<>("origin", origin.span(), () -> Optional.of(stated(origin.place())));
  }

  /** Counts a call towards the default origin, if it is of {@code geo}. */
  void survey(Expression.Call call) {
    if (isGeo(call)) {
      calls.add(call);
    }
  }

  /** Counts a file's places towards the default origin. */
  void survey(List<GeoPoint> places) {
    rows.addAll(places);
  }

  /** Returns the plane, once everything has been surveyed, unless nothing is geographic. */
  Optional<TangentPlane> plane() {
    if (plane == null) {
      plane = new Lazy<>("origin", Span.wholeFile(mission.sources.mainName()), this::middle);
    }
    return plane.get();
  }

  /** Returns the plane for a place that is given in degrees. */
  TangentPlane plane(Span place) {
    return plane()
        .orElseThrow(
            () ->
                Faults.error(
                    Faults.MISSING_STATEMENT,
                    place,
                    "this place needs an origin",
                    "add a line such as `origin geo(47.3977, 8.5456)`"));
  }

  Vec place(Expression.Call call, Evaluator evaluator) {
    GeoPoint point = degrees(call, evaluator);
    TangentPlane on = plane(call.span());
    if (!on.reaches(point)) {
      throw Faults.error(
          "far-from-origin",
          call.span(),
          String.format(
              Locale.ROOT,
              "this place is %,.0f km from the origin, but the map is flat only within %.0f km",
              on.distance(point) / 1000,
              TangentPlane.REACH / 1000),
          "the latitude comes first; south and west are negative");
    }
    return on.toPlane(point);
  }

  private TangentPlane stated(Expression place) {
    if (mission.symbols.written(place) instanceof Expression.Call call && isGeo(call)) {
      return new TangentPlane(degrees(call, mission.evaluator));
    }
    throw Faults.error(
        "wrong-kind",
        place.span(),
        "the origin must be a geographic position",
        "write `origin geo(latitude, longitude)`");
  }

  private Optional<TangentPlane> middle() {
    List<GeoPoint> places = new ArrayList<>();
    calls.forEach(call -> places.add(degrees(call, mission.evaluator)));
    places.addAll(rows);
    return places.isEmpty()
        ? Optional.empty()
        : Optional.of(new TangentPlane(TangentPlane.middle(places)));
  }

  private static GeoPoint degrees(Expression.Call call, Evaluator evaluator) {
    BuiltinName geo = Builtin.GEO.description();
    if (!geo.takes(call.parts().size())) {
      throw Faults.wrongCount(call, geo.arguments(), geo.example());
    }
    double latitude = evaluator.degrees(call.parts().get(0), LATITUDE);
    double longitude = evaluator.degrees(call.parts().get(1), LONGITUDE);
    return new GeoPoint(latitude, longitude > 180 ? longitude - 360 : longitude);
  }

  private boolean isGeo(Expression.Call call) {
    return call.function().text().equals("geo")
        && mission.functions.arity("geo") != call.parts().size();
  }
}
