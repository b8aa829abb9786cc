package org.uavc.internal.start;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.uavc.internal.search.SearchTuning;

/**
 * The kinds of path that a start may fly. Each says how large a share of a mission's starts it
 * should get.
 */
enum RouteKind {
  /** The shortest tours of all nodes that matter, improved by a hill climb. */
  TOUR(traits -> !traits.hasNodes() ? 0 : traits.isFair() ? 4 : 2),

  /** Tours in another order, or without some node, where there is no time for all. */
  SCATTERED_TOUR(traits -> !traits.hasNodes() ? 0 : traits.isFair() ? 3 : 2),

  /**
   * Between few UAVs every hill climb ends in the same routes, so one is turned around afterwards.
   */
  TURNED_TOUR(traits -> traits.fewSenders() ? 3 : 0),

  /** Tours of some nodes and of places between them, where nobody knows which are worth a visit. */
  PARTIAL_TOUR(traits -> traits.hasNodes() && traits.choosesNodes() ? 4 : 0),

  /** Tours that go only a part of the way to their nodes. */
  NEAR_TOUR(traits -> !traits.hasNodes() ? 0 : traits.savesEnergy() ? 3 : 1),

  /** Tours that are flown again and again, where a value carries over from slot to slot. */
  LAPS(traits -> traits.hasNodes() && traits.readsPlaces() && traits.recurs() ? 6 : 0),

  /** The way from pin to pin, since floors may be met in passing. */
  DIRECT(traits -> traits.choosesNodes() || traits.rated().isEmpty() ? 1 : 0),

  /** Wide circles, for a tight budget or a fixed wing that flies far in a slot. */
  ORBIT(traits -> traits.isLean() ? 10 : traits.hasNodes() ? 1 : 0),

  /** The way through a random place, since a formula may favour one where no node is. */
  DETOUR(traits -> !traits.readsPlaces() ? 0 : traits.hasNodes() ? 1 : 7);

  /** A kind's first turn comes this part of the way through its first interval. */
  private static final double FIRST_TURN = 0.25;

  private final ToIntFunction<MissionTraits> share;

  RouteKind(ToIntFunction<MissionTraits> share) {
    this.share = share;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /**
   * Returns one cycle of the kinds that suit a mission. The plainest is first, and each is spread
   * evenly.
   */
  static List<RouteKind> rotation(MissionTraits traits) {
    List<Map.Entry<Double, RouteKind>> turns = new ArrayList<>();
    for (RouteKind route : values()) {
      int count = SearchTuning.WITHOUT.contains(route.label()) ? 0 : route.share.applyAsInt(traits);
      for (int turn = 0; turn < count; turn++) {
        turns.add(Map.entry(turns.isEmpty() ? 0 : (turn + FIRST_TURN) / count, route));
      }
    }
    return turns.isEmpty()
        ? List.of(DIRECT)
        : turns.stream().sorted(Map.Entry.comparingByKey()).map(Map.Entry::getValue).toList();
  }
}
