package org.uavc.internal.frontend;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;
import org.uavc.diagnostic.Span;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Zone;
import org.uavc.internal.stations.ZoneFile;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Expression.Call;
import org.uavc.internal.units.Dimension;

/** The shapes of zones. Each is named after its place in the file, until it is given a name. */
final class ZoneShapes {
  /** The least size of a zone in metres, which is as finely as positions are verified. */
  private static final double THINNEST = 1e-3;

  private static final ValueSpec RADIUS =
      new ValueSpec("the radius", Dimension.LENGTH, THINNEST, 1e9);
  private static final ValueSpec TOP =
      new ValueSpec("the top of a prism", Dimension.LENGTH, THINNEST, 1e7);

  private final Declarations mission;
  private final IdentityHashMap<Call, ZoneFile> files = new IdentityHashMap<>();

  ZoneShapes(Declarations mission) {
    this.mission = mission;
  }

  /**
   * Reads the file of a call of {@code file}. All are read first, since they bear on the origin.
   */
  void survey(Call call) {
    if (call.function().text().equals("file")
        && call.parts().size() == 1
        && mission.functions.arity("file") != 1) {
      read(call);
    }
  }

  Zone file(Call call) {
    ZoneFile file = read(call);
    Zone zone = file.zone(name(call), mission.geography.plane(call.span()));
    int corners =
        zone instanceof Zone.Region region
            ? region.rings().stream().mapToInt(List::size).sum()
            : zone instanceof Zone.Polygon polygon ? polygon.corners().size() : 0;
    Limit.FILE_CORNERS.check(corners, call.span());
    return zone;
  }

  static Zone circle(Call call, Evaluator evaluator) {
    return new Zone.Circle(
        name(call),
        evaluator.point(call.parts().get(0)),
        evaluator.number(call.parts().get(1), RADIUS));
  }

  static Zone rectangle(Call call, Evaluator evaluator) {
    Vec a = evaluator.point(call.parts().get(0));
    Vec b = evaluator.point(call.parts().get(1));
    Vec low = new Vec(Math.min(a.x(), b.x()), Math.min(a.y(), b.y()));
    Vec high = new Vec(Math.max(a.x(), b.x()), Math.max(a.y(), b.y()));
    if (high.x() - low.x() < THINNEST || high.y() - low.y() < THINNEST) {
      throw Faults.error(
          "bad-shape", call.span(), "the rectangle has no area", "give two opposite corners");
    }
    return rectangle(name(call), low, high);
  }

  static Zone rectangle(String name, Vec low, Vec high) {
    return new Zone.Polygon(
        name, List.of(low, new Vec(high.x(), low.y()), high, new Vec(low.x(), high.y())));
  }

  static Zone polygon(Call call, Evaluator evaluator) {
    Limit.CORNERS.check(call.parts().size(), call.function().span());
    return new Zone.Polygon(
        name(call), simple(call.parts().stream().map(evaluator::point).toList(), call.span()));
  }

  static Zone prism(Call call, Evaluator evaluator) {
    Zone base = evaluator.zone(call.parts().get(0));
    if (base instanceof Zone.Prism) {
      throw Faults.error(
          "bad-shape",
          call.parts().get(0).span(),
          "the base of a prism is flat, but this is a prism");
    }
    return new Zone.Prism(name(call), base, evaluator.number(call.parts().get(1), TOP));
  }

  static Zone renamed(Zone zone, String name) {
    return zone.accept(
        new Zone.Visitor<Zone>() {
          @Override
          public Zone circle(Zone.Circle circle) {
            return new Zone.Circle(name, circle.centre(), circle.radius());
          }

          @Override
          public Zone polygon(Zone.Polygon polygon) {
            return new Zone.Polygon(name, polygon.corners());
          }

          @Override
          public Zone region(Zone.Region region) {
            return new Zone.Region(name, region.patches());
          }

          @Override
          public Zone prism(Zone.Prism prism) {
            return new Zone.Prism(name, prism.base().accept(this), prism.top());
          }
        });
  }

  static Polygon geometry(List<Vec> outline, List<List<Vec>> holes) {
    return new GeometryFactory()
        .createPolygon(
            ring(outline), holes.stream().map(ZoneShapes::ring).toArray(LinearRing[]::new));
  }

  /** Returns a point as the language writes it, to the millimetre. */
  static String label(Vec point) {
    return Stream.of(point.x(), point.y())
        .map(part -> Faults.amount(Math.rint(part * 1000) / 1000, Dimension.LENGTH))
        .collect(Collectors.joining(", ", "(", ")"));
  }

  private ZoneFile read(Call call) {
    ZoneFile file = files.get(call);
    if (file == null) {
      Expression.Name name = BlockFields.name(call.parts().get(0));
      Limit.FILES.check(files.size() + 1, name.span());
      file = ZoneFile.read(mission.sources.resolve(name), name.span());
      mission.sources.dependOn(file.fingerprint());
      file.warnings().forEach(mission.log::add);
      mission.geography.survey(file.geographic());
      files.put(call, file);
    }
    return file;
  }

  private static String name(Call call) {
    return call.function().text() + " on line " + call.span().line();
  }

  private static LinearRing ring(List<Vec> corners) {
    return new GeometryFactory()
        .createLinearRing(
            Stream.concat(corners.stream(), Stream.of(corners.get(0)))
                .map(corner -> new Coordinate(corner.x(), corner.y()))
                .toArray(Coordinate[]::new));
  }

  /** Returns the corners counter-clockwise, without the repeats that map tools write. */
  private static List<Vec> simple(List<Vec> written, Span span) {
    List<Vec> corners = new ArrayList<>();
    for (Vec corner : written) {
      if (corners.isEmpty() || corner.distance(corners.get(corners.size() - 1)) >= THINNEST) {
        corners.add(corner);
      }
    }
    while (corners.size() > 1
        && corners.get(corners.size() - 1).distance(corners.get(0)) < THINNEST) {
      corners.remove(corners.size() - 1);
    }
    if (corners.size() < 3) {
      throw Faults.error("bad-shape", span, "a polygon needs at least three different corners");
    }
    Polygon polygon = geometry(corners, List.of());
    if (polygon.convexHull().getArea() < THINNEST * polygon.getLength() / 4) {
      throw Faults.error("bad-shape", span, "the polygon has no area: its corners lie on a line");
    }
    TopologyValidationError fault = new IsValidOp(polygon).getValidationError();
    if (fault != null) {
      Coordinate at = fault.getCoordinate();
      throw Faults.error(
          "bad-shape",
          span,
          "the polygon's outline meets itself at " + label(new Vec(at.x, at.y)),
          "list the corners in order around the outline");
    }
    if (!Orientation.isCCW(polygon.getCoordinates())) {
      Collections.reverse(corners);
    }
    return corners;
  }
}
