package org.uavc.internal.lowering;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.uavc.internal.convex.Convexifier;
import org.uavc.internal.convex.Side;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.SightStakes;
import org.uavc.internal.mission.Track;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.radio.LinkPattern;
import org.uavc.internal.radio.RadioModel;
import org.uavc.internal.radio.Schedule;
import org.uavc.internal.town.Skyline;
import org.uavc.ir.Affine;

/**
 * A step's models take each line of sight as it is. So where a change would do harm, the line's
 * ends stay in a convex cell in which it cannot change: a signal stays in sight, and interference
 * hidden. These are no limits of the mission, and the iterate always keeps them.
 */
final class KeptSights implements Lowering {
  /** Shadows enter a program from this many units of length away. */
  private static final double LOOKAHEAD = 3;

  /** A shadow is a cliff and no slope, so its rows keep more room than a limit's. */
  private static final double MARGIN = 1e-4;

  /** Where limits must be mended, a line of sight gives way before any of them. */
  private static final Elasticity GIVING = new Elasticity(Elasticity.Scope.ALL, 3);

  /**
   * One end of a line.
   *
   * @param along gives direction · place in the step
   */
  private record End(Vec3 now, boolean moves, Function<Vec3, Affine> along) {
    static End of(Point point) {
      return new End(point.place(), !point.isFixed(), point::dot);
    }

    /** Returns direction · its move. */
    Affine move(Vec3 direction) {
      return moves ? along.apply(direction).plus(-direction.dot(now)) : Affine.ZERO;
    }
  }

  private final ConvexStep step;
  private final Skyline town;

  private KeptSights(ConvexStep step) {
    this.step = step;
    town = Skyline.of(step.at().mission().town());
  }

  /** Writes the rows, and returns what their slacks cost. */
  static Affine write(ConvexStep step, Elasticity limits) {
    return step.at().mission().town().isEmpty() || step.at().undefinedTerm().isPresent()
        ? Affine.ZERO
        : LimitWriter.write(
            step,
            new KeptSights(step),
            step.at().mission().goalSpan(),
            limits.scope() == Elasticity.Scope.NONE ? Elasticity.RIGID : GIVING);
  }

  @Override
  public Traits traits() {
    return new Traits("the same side of each shadow", 1, LOOKAHEAD, 0, MARGIN);
  }

  @Override
  public void limits(Iterate at, Limits out) {
    for (Formula part : at.model().presolved().order()) {
      if (part.operation() instanceof Operation.Sight
          && part.arguments().stream().anyMatch(step.formulas()::moves)) {
        BitSet slots = SightStakes.of(at, part);
        slots.stream().forEach(n -> keep(n, end(part, 0, n), end(part, 3, n), out));
      }
    }
    if (at.mission().hasLinks() && at.mission().channel().readsSight()) {
      for (int n = 0; n < at.mission().slots(); n++) {
        keepLinks(at, n, out);
      }
    }
  }

  private End end(Formula sight, int first, int slot) {
    List<Formula> place = sight.arguments().subList(first, first + 3);
    double[] now = place.stream().mapToDouble(it -> step.at().formulas().of(it, slot)).toArray();
    Convexifier models = step.formulas();
    return new End(
        new Vec3(now[0], now[1], now[2]),
        place.stream().anyMatch(models::moves),
        direction -> {
          double[] factors = {direction.x(), direction.y(), direction.z()};
          Affine.Sum sum = new Affine.Sum();
          for (int i = 0; i < factors.length; i++) {
            sum.add(factors[i], models.model(place.get(i), slot, Side.LOWER.through(factors[i])));
          }
          return sum.total();
        });
  }

  private void keepLinks(Iterate at, int slot, Limits out) {
    RadioModel radio = at.model().radio();
    Set<List<Integer>> kept = new HashSet<>();
    for (Schedule.Share share : at.schedule().in(slot)) {
      LinkPattern pattern = share.pattern();
      for (int uav : pattern.uav()) {
        for (int station : pattern.station()) {
          Track track = at.mission().stations().get(station).track();
          End ground = End.of(step.motion().position(track, slot));
          End air = End.of(step.motion().position(uav, slot));
          boolean signal = pattern.joins(uav, station);
          if ((signal || radio.interferes())
              && signal == town.sees(ground.now(), air.now())
              && kept.add(List.of(uav, station))) {
            keep(slot, ground, air, out);
          }
        }
      }
    }
  }

  /** The rows are exact if one end stays, which is then the eye. */
  private void keep(int slot, End one, End other, Limits out) {
    End eye = other.moves() ? one : other;
    End end = other.moves() ? other : one;
    if (!end.moves()) {
      return;
    }
    double unit = step.at().model().length();
    Shadows shadows = new Shadows(town, eye.now());
    for (Shadows.Face face :
        town.sees(eye.now(), end.now())
            ? shadows.lit(end.now(), LOOKAHEAD * unit)
            : shadows.dark(end.now())) {
      double room = Math.max(0, face.side().room(end.now())) / unit;
      Vec3 direction = face.side().normal().times(1 / unit);
      out.add(
          slot,
          room,
          (same, give) ->
              step.builder()
                  .nonNegative(
                      end.move(direction)
                          .plus(eye.move(direction.times(face.lever())))
                          .plus(give)
                          .plus(room)));
    }
  }
}
