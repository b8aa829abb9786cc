package org.uavc.internal.lowering;

import java.util.List;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.mission.Window;
import org.uavc.ir.Affine;

/**
 * Keeps an offset in a convex set at every instant. A smooth path stays within the hull of its two
 * ends and of its arcs' middle Bézier points, so those are all that need a row. Where a track
 * bends, the joints between arcs need one too.
 */
final class KeepWithin implements Lowering {
  /** A convex set. */
  private interface ConvexSet {
    /** Returns how many metres inside a point is; negative outside. */
    double room(Vec3 point);

    /** Requires room/unit + give ≥ 0. */
    void require(ConvexStep step, Point point, double unit, Affine give);
  }

  /** Limits enter a program from this many units of length away. */
  private static final double LOOKAHEAD = 3;

  /** A window of fewer slots adds so few rows that they are always written. */
  private static final int FEW_SLOTS = 10;

  /** A turn may waste this part of a ball's radius. */
  private static final double ROUND_PRECISION = 0.01;

  /** A climb or dive may waste this many metres of height. */
  private static final double HEIGHT_PRECISION = 1;

  private final Traits traits;
  private final double unit;
  private final Offset offset;
  private final ConvexSet set;
  private final Window window;
  private final Subdivision subdivision;

  private KeepWithin(
      Traits traits, Model model, Offset offset, ConvexSet set, Window window, double precision) {
    this.traits = traits;
    this.offset = offset;
    this.set = set;
    this.window = window;
    unit = model.length();
    subdivision = Subdivision.of(model, offset, window, precision);
  }

  /** Returns ‖offset‖ ≤ radius. */
  static Lowering near(Model model, Offset offset, double radius, Window window) {
    Traits traits =
        Traits.geometric(
            "within a distance",
            model,
            window.slots() < FEW_SLOTS ? Double.POSITIVE_INFINITY : LOOKAHEAD);
    return new KeepWithin(
        traits,
        model,
        offset,
        new Ball(radius),
        window,
        radius > 0 ? ROUND_PRECISION * radius : Double.POSITIVE_INFINITY);
  }

  /**
   * Returns offset = 0 for a pin. {@link Pins} keeps it exactly, so it gets rows only where other
   * pins contradict it. A free duration may then still reconcile them.
   */
  static Lowering pinned(Model model, Offset offset, Window window) {
    Traits traits = Traits.geometric("position", model, -TOLERANCE_METRES / model.length());
    return new KeepWithin(traits, model, offset, new Ball(0), window, Double.POSITIVE_INFINITY);
  }

  /** Returns a ceiling or a floor on a UAV's altitude. */
  static Lowering altitude(Model model, int uav, boolean ceiling, double height, Window window) {
    boolean level = model.mission().uavs().get(uav).isLevel();
    Traits traits =
        Traits.geometric(
            ceiling ? "greatest altitude" : "least altitude",
            model,
            level ? -TOLERANCE_METRES / model.length() : LOOKAHEAD);
    return new KeepWithin(
        traits,
        model,
        Offset.from(uav, Vec3.ZERO, true),
        new Side(ceiling ? HalfSpace.below(height) : HalfSpace.above(height)),
        window,
        HEIGHT_PRECISION);
  }

  @Override
  public Traits traits() {
    return traits;
  }

  @Override
  public void limits(Iterate at, Limits out) {
    List<Arc> arcs = offset.arcs(at, window);
    for (int i = 0; i < arcs.size(); i++) {
      Arc arc = arcs.get(i);
      if (i == 0 || !offset.isSmooth()) {
        require(arc, Arc.FIRST, out);
      }
      if (!arc.isInstant()) {
        middles(arc, out);
        if (i == arcs.size() - 1) {
          require(arc, Arc.LAST, out);
        }
      }
    }
  }

  private void middles(Arc arc, Limits out) {
    if (subdivision.halves(arc, set.room(arc.hull().corner(Arc.MIDDLE)), set::room)) {
      arc.halves().forEach(half -> middles(half, out));
    } else {
      require(arc, Arc.MIDDLE, out);
    }
  }

  private void require(Arc arc, int corner, Limits out) {
    out.add(
        arc.slot(),
        set.room(arc.hull().corner(corner)) / unit,
        (step, give) -> set.require(step, offset.corner(step, arc, corner), unit, give));
  }

  private record Ball(double radius) implements ConvexSet {
    @Override
    public double room(Vec3 point) {
      return radius - point.norm();
    }

    /** A ball smaller than the margin has only its slack for a radius, whose price shrinks it. */
    @Override
    public void require(ConvexStep step, Point point, double unit, Affine give) {
      step.motion().within(point, unit, give.plus(Math.max(radius / unit, LimitWriter.MARGIN)));
    }
  }

  private record Side(HalfSpace side) implements ConvexSet {
    @Override
    public double room(Vec3 point) {
      return side.room(point);
    }

    @Override
    public void require(ConvexStep step, Point point, double unit, Affine give) {
      side.require(step, point, unit, give);
    }
  }
}
