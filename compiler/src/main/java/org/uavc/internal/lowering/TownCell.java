package org.uavc.internal.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.uavc.internal.town.Extent;
import org.uavc.internal.town.Lot;
import org.uavc.internal.town.Skyline;

/**
 * Cuts a convex cell out of a town, nearest building first. A district that lies wholly behind an
 * earlier cut needs none of its own, so a cell has a few sides however many buildings there are.
 */
final class TownCell {
  /** A cell is open beyond its nearest sides. The line search sees what a step then trips on. */
  static final int MOST_SIDES = 16;

  /** What rounding leaves of a point that lies on a side, in metres. */
  static final double ON_SIDE = 1e-7;

  private TownCell() {}

  /**
   * Returns the sides of a cell.
   *
   * @param closed the part of a lot's box that matters
   * @param gap about the least room that such a box can leave
   * @param cut adds the sides that one building needs
   */
  static List<HalfSpace> of(
      Skyline town,
      double lookahead,
      UnaryOperator<Extent> closed,
      ToDoubleFunction<Extent> gap,
      BiConsumer<Lot.Solid, List<HalfSpace>> cut) {
    List<HalfSpace> sides = new ArrayList<>();
    Queue<Map.Entry<Double, Lot>> open = new PriorityQueue<>(Map.Entry.comparingByKey());
    town.root().ifPresent(root -> open.add(Map.entry(Double.NEGATIVE_INFINITY, root)));
    while (!open.isEmpty() && (sides.size() < MOST_SIDES || open.element().getKey() <= 0)) {
      Lot lot = open.remove().getValue();
      Extent box = closed.apply(lot.extent());
      if (gap.applyAsDouble(box) > Math.min(lookahead, Double.MAX_VALUE)
          || sides.stream().anyMatch(side -> box.most(side.normal()) <= side.level() + ON_SIDE)) {
        continue;
      }
      if (lot instanceof Lot.District district) {
        for (Lot part : district.parts()) {
          open.add(Map.entry(gap.applyAsDouble(closed.apply(part.extent())), part));
        }
      } else {
        cut.accept((Lot.Solid) lot, sides);
      }
    }
    return sides;
  }
}
