package org.uavc.internal.start;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.uavc.internal.search.SearchTuning;

/**
 * The kinds of path that a start may fly. Each says how large a share of a mission's starts it
 * should get.
 */
enum RouteKind {
  /** The shortest tours of all nodes that matter, improved by a hill climb. */
  TOUR,

  /** Tours in another order, or without some node, where there is no time for all. */
  SCATTERED_TOUR,

  /**
   * Between few UAVs every hill climb ends in the same routes, so one is turned around afterwards.
   */
  TURNED_TOUR,

  /** Tours of some nodes and of places between them, where nobody knows which are worth a visit. */
  PARTIAL_TOUR,

  /** Tours that go only a part of the way to their nodes. */
  NEAR_TOUR,

  /** Tours that are flown again and again, where a value carries over from slot to slot. */
  LAPS,

  /** The way from pin to pin, since floors may be met in passing. */
  DIRECT,

  /** Wide circles, for a tight budget or a fixed wing that flies far in a slot. */
  ORBIT,

  /** The way through a random place, since a formula may favour one where no node is. */
  DETOUR;

  /** A kind's first turn comes this part of the way through its first interval. */
  private static final double FIRST_TURN = 0.25;

  private int share(MissionTraits traits) {
    return switch (this) {
      case TOUR -> !traits.hasNodes() ? 0 : traits.isFair() ? 4 : 2;
      case SCATTERED_TOUR -> !traits.hasNodes() ? 0 : traits.isFair() ? 3 : 2;
      case TURNED_TOUR -> traits.fewSenders() ? 3 : 0;
      case PARTIAL_TOUR -> traits.hasNodes() && traits.choosesNodes() ? 4 : 0;
      case NEAR_TOUR -> !traits.hasNodes() ? 0 : traits.savesEnergy() ? 3 : 1;
      case LAPS ->
          traits.hasNodes() && traits.recurs() && (traits.readsPlaces() || traits.isFair()) ? 6 : 0;
      case DIRECT -> traits.choosesNodes() || traits.rated().isEmpty() ? 1 : 0;
      case ORBIT -> traits.isLean() ? 10 : traits.hasNodes() ? 1 : 0;
      case DETOUR -> !traits.readsPlaces() ? 0 : traits.hasNodes() ? 1 : 7;
    };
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
      int count = SearchTuning.WITHOUT.contains(route.label()) ? 0 : route.share(traits);
      for (int turn = 0; turn < count; turn++) {
        turns.add(Map.entry(turns.isEmpty() ? 0 : (turn + FIRST_TURN) / count, route));
      }
    }
    return turns.isEmpty()
        ? List.of(DIRECT)
        : turns.stream().sorted(Map.Entry.comparingByKey()).map(Map.Entry::getValue).toList();
  }
}
