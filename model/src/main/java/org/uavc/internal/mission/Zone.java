package org.uavc.internal.mission;

import java.util.List;
import java.util.stream.Stream;

/** A named area, or a body of air. All but a prism reach to any height. */
public sealed interface Zone {
  String name();

  <R> R accept(Visitor<R> visitor);

  /** Handles every kind of zone. */
  interface Visitor<R> {
    R circle(Circle circle);

    R polygon(Polygon polygon);

    R region(Region region);

    R prism(Prism prism);
  }

  /** A disc. */
  record Circle(String name, Vec centre, double radius) implements Zone {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.circle(this);
    }
  }

  /** A simple polygon, counter-clockwise, with no corner repeated. A rectangle is one. */
  record Polygon(String name, List<Vec> corners) implements Zone {
    public Polygon {
      corners = List.copyOf(corners);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.polygon(this);
    }
  }

  /**
   * Several polygons, with holes. No two rings cross, and the zone lies to the left of every edge:
   * outlines run counter-clockwise and holes clockwise.
   */
  record Region(String name, List<Patch> patches) implements Zone {
    /** One connected part. */
    public record Patch(List<Vec> outline, List<List<Vec>> holes) {
      public Patch {
        outline = List.copyOf(outline);
        holes = holes.stream().map(List::copyOf).toList();
      }
    }

    public Region {
      patches = List.copyOf(patches);
    }

    /** Returns every outline and every hole. */
    public List<List<Vec>> rings() {
      return patches.stream()
          .flatMap(patch -> Stream.concat(Stream.of(patch.outline()), patch.holes().stream()))
          .toList();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.region(this);
    }
  }

  /** The air above a base, which is no prism, from the ground up to a height. */
  record Prism(String name, Zone base, double top) implements Zone {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.prism(this);
    }
  }
}
