package org.uavc.internal.choice;

import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.uavc.internal.convex.LiveValues;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.mission.Window;

/**
 * Anneals the paths on a board together with its choices. It judges thousands of changes in the
 * time of one convex step, and so can find another shape of flight.
 */
final class Drags {
  /** The shortest drag, in units of length. The longest is the size of the scene. */
  private static final double SHORTEST = 0.01;

  /** The part of the changes that cut a slot out of a flight. */
  private static final double CUTS = 0.05;

  /** The part of the changes that are to the choices alone. */
  private static final double FLIPS = 0.6;

  /** In so many stages, the price of the limits rises by this factor. */
  private static final int STAGES = 20;

  private static final double RISE = 10;

  /** A change that reaches no formula still costs about as much as so many values. */
  private static final int LEAST_WORK = 10;

  private final Board board;
  private final Changes changes;
  private final SplittableRandom random;
  private final List<DraggedPath> paths;
  private final int slots;
  private final double length;
  private final double widest;

  Drags(Board board, SplittableRandom random) {
    this.board = board;
    changes = new Changes(board, random);
    this.random = random;
    Model model = board.space().model();
    paths = board.paths();
    slots = model.mission().slots();
    length = model.length();
    Vec own = paths.get(0).point(0).horizontal();
    widest =
        Stream.concat(model.mission().stations().stream(), model.mission().sites().stream())
            .mapToDouble(node -> node.position().distance(own) / 2)
            .reduce(2 * length, Math::max);
  }

  /**
   * Cools from a temperature, while the limits' price rises from another, until so many values are
   * worked out.
   */
  void anneal(double hottest, double cheapest, double budget, BooleanSupplier stop) {
    LiveValues live = board.live();
    long tries = 0;
    for (int stage = 1; stage <= STAGES && !stop.getAsBoolean(); stage++) {
      double done = (stage - 1.0) / (STAGES - 1);
      double temperature = hottest * Math.pow(Chooser.COOLED, done);
      double price = cheapest * Math.pow(RISE, done);
      board.price(line -> price, 0);
      for (; live.work() + LEAST_WORK * tries < budget * stage / STAGES; tries++) {
        double before = live.total();
        live.keep();
        double after = changes.count() > 0 && random.nextDouble() < FLIPS ? changes.any() : any();
        if (!(after - before <= temperature * random.nextExponential())) {
          live.back(0);
        }
      }
    }
  }

  /** Makes one change, and returns the new cost; infinity if a pin forbids it. */
  private double any() {
    DraggedPath path = paths.get(random.nextInt(paths.size()));
    int point = random.nextInt(slots + 2);
    if (slots > 2 && random.nextDouble() < CUTS) {
      return cut(path, point);
    }
    double size = SHORTEST * length * Math.pow(widest / (SHORTEST * length), random.nextDouble());
    Vec3 way =
        Vec3.of(
            Vec.polar(size, random.nextDouble(2 * Math.PI)),
            random.nextBoolean() ? 0 : size * random.nextGaussian() / 2);
    Optional<Window> moved = path.drag(point, path.point(point).plus(1, way));
    if (moved.isPresent() && size > length / 2) {
      changes.settle(moved.get());
    }
    return moved.isPresent() ? board.live().total() : Double.POSITIVE_INFINITY;
  }

  /** The slots up to another come one sooner or later, and take their choices along. */
  private double cut(DraggedPath path, int gone) {
    int doubled = random.nextBoolean() ? random.nextInt(slots + 2) : slots + 1;
    if (doubled == gone || !path.cut(gone, doubled)) {
      return Double.POSITIVE_INFINITY;
    }
    changes.slide(
        Math.min(slots - 1, doubled),
        Ints.constrainToRange(gone - random.nextInt(2), 0, slots - 1));
    return board.live().total();
  }
}
