package org.uavc.internal.physics;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.uavc.internal.mission.Town;

/** Sorts a town into a tree of boxes, once, since a search verifies hundreds of plans in it. */
final class TownIndex {
  private static final LoadingCache<Town, TownPart> KNOWN =
      CacheBuilder.newBuilder().weakKeys().build(CacheLoader.from(TownIndex::build));

  private TownIndex() {}

  static TownPart of(Town town) {
    return KNOWN.getUnchecked(town);
  }

  /** JTS groups the footprints. Its tree knows no heights, so the groups are boxed anew. */
  private static TownPart build(Town town) {
    STRtree tree = new STRtree();
    town.buildings().stream()
        .map(BuildingPart::of)
        .forEach(part -> tree.insert(ground(part.box()), part));
    List<Object> parts = new ArrayList<>((List<?>) tree.itemsTree());
    town.rasters().stream()
        .map(RasterPart::of)
        .filter(it -> it.box().top() > 0)
        .forEach(parts::add);
    return district(parts);
  }

  private static TownPart district(List<?> members) {
    List<TownPart> parts = new ArrayList<>();
    Envelope ground = new Envelope();
    double top = 0;
    double clearance = 0;
    for (Object member : members) {
      TownPart part = member instanceof List<?> group ? district(group) : (TownPart) member;
      parts.add(part);
      ground.expandToInclude(ground(part.box()));
      top = Math.max(top, part.box().top());
      clearance = Math.max(clearance, part.clearance());
    }
    return new TownPart.District(Cuboid.over(ground, top), clearance, List.copyOf(parts));
  }

  private static Envelope ground(Cuboid box) {
    return new Envelope(box.west(), box.east(), box.south(), box.north());
  }
}
