package org.uavc.internal.frontend;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.internal.mission.Building;
import org.uavc.internal.mission.HeightMap;
import org.uavc.internal.mission.Station;
import org.uavc.internal.mission.Town;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.text.FileNotes;
import org.uavc.internal.units.Dimension;

/** The stations and sites, by where they are when the mission begins. */
final class NodeIndex {
  /** A node that is no farther inside a wall than this, in metres, stands at the wall. */
  private static final double WALL = 1e-3;

  private final List<Station> nodes;
  private final STRtree tree = new STRtree();

  NodeIndex(Ground ground) {
    nodes = Stream.concat(ground.stations().stream(), ground.sites().stream()).toList();
    nodes.forEach(node -> tree.insert(ZoneCover.square(place(node).horizontal(), 0), node));
  }

  List<Station> within(Envelope box) {
    List<Station> found = new ArrayList<>();
    tree.query(box, node -> found.add((Station) node));
    return found;
  }

  /** Returns one warning for all the nodes that are inside a building, if any are. */
  List<Diagnostic> indoors(Town town) {
    IdentityHashMap<Station, String> inside = new IdentityHashMap<>();
    for (Building building : town.buildings()) {
      ZoneCover cover = ZoneCover.of(building.footprint());
      for (Station node : within(cover.box())) {
        if (place(node).z() < building.height() && cover.covers(place(node).horizontal(), WALL)) {
          inside.putIfAbsent(
              node, "the building `" + building.name() + "`" + roof(building.height()));
        }
      }
    }
    FileNotes notes = new FileNotes();
    for (Station node : nodes) {
      for (HeightMap raster : town.rasters()) {
        double height = height(raster, place(node));
        if (height > 0 && place(node).z() < height) {
          inside.putIfAbsent(node, "a building of the raster" + roof(height));
        }
      }
      String building = inside.get(node);
      if (building != null) {
        notes.warn(
            "inside-building",
            node::span,
            "`"
                + node.name()
                + (node.track().moves() ? "` starts" : "` is")
                + " inside "
                + building
                + " where nothing is in sight",
            "move it into the open, or give it a height that puts it on the roof");
      }
    }
    return notes.all();
  }

  private static String roof(double height) {
    return ", under a roof at "
        + Faults.amount(Math.rint(height * 1000) / 1000, Dimension.LENGTH)
        + ",";
  }

  /** Returns the lowest of the cells that a place lies in or touches. */
  private static double height(HeightMap raster, Vec3 place) {
    double lowest = Double.POSITIVE_INFINITY;
    for (double x : new double[] {place.x() - WALL, place.x() + WALL}) {
      for (double y : new double[] {place.y() - WALL, place.y() + WALL}) {
        lowest =
            Math.min(
                lowest,
                raster.height(
                    (int) Math.floor(x / raster.cell()), (int) Math.floor(y / raster.cell())));
      }
    }
    return lowest;
  }

  private static Vec3 place(Station node) {
    return node.track().at(0);
  }
}
