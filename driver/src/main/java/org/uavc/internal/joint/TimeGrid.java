package org.uavc.internal.joint;

import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.uavc.internal.choice.Chooser;
import org.uavc.internal.descent.StandIn;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.lowering.Lowerings;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Track;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.motion.Spline;
import org.uavc.internal.schedule.QuickSchedule;
import org.uavc.internal.search.SearchTuning;
import org.uavc.internal.start.Splines;

/** A mission on one time grid, with all that its starts share. Immutable. */
record TimeGrid(Model model, Lowerings lowerings) {
  static TimeGrid of(Model model) {
    return new TimeGrid(model, new Lowerings(model));
  }

  /** Returns this grid with nothing presolved, so that each line can be made to give way. */
  TimeGrid asDeclared() {
    return of(Model.asDeclared(mission(), model.holdsPaths()));
  }

  /**
   * Returns a mission's grid with the paths held, and without the limits that they alone decide.
   */
  static TimeGrid holdingPaths(Mission mission) {
    return of(StandIn.holdingPaths(mission));
  }

  Mission mission() {
    return model.mission();
  }

  int slots() {
    return mission().slots();
  }

  /** Returns whether a plan gives each slot whole to one pattern of links. */
  boolean needsRounding() {
    return mission().hasLinks() && !mission().access().sharedSlots();
  }

  /**
   * Returns another grid's iterate on this one, with each slot's patterns and values carried over.
   */
  Iterate adopt(Iterate other) {
    return Resampling.onto(model, other.paths(), other.schedule(), other.variables());
  }

  /**
   * Does the same for a coarser grid's iterate that is to descend further. Links count at the
   * states alone, so in long slots a path may swing wide between them. Straight lines then do
   * better.
   */
  Iterate refine(Iterate coarser) {
    Iterate curved = adopt(coarser);
    if (!mission().hasLinks()
        || mission().objective().minimizes()
        || !mission().all(Constraint.MinSpeed.class).isEmpty()) {
      return curved;
    }
    List<Spline> lines =
        IntStream.range(0, coarser.paths().size())
            .mapToObj(m -> throughStates(coarser, m))
            .toList();
    Iterate straight = curved.with(model.flying(lines).paths(), curved.schedule());
    return straight.merit() > curved.merit() + SearchTuning.WIDE_SWING * Math.abs(curved.merit())
        ? straight
        : curved;
  }

  private Spline throughStates(Iterate coarser, int uav) {
    List<Track.Fix> fixes =
        IntStream.rangeClosed(0, coarser.mission().slots())
            .mapToObj(n -> new Track.Fix(n * coarser.slot(), coarser.place(uav, n)))
            .toList();
    return Splines.following(
            mission().uavs().get(uav), new Track(fixes, Vec3.ZERO), coarser.duration(), slots())
        .withSlot(
            Doubles.constrainToRange(
                coarser.duration() / slots(),
                mission().horizon().shortestSlot(),
                mission().horizon().longestSlot()));
  }

  /**
   * Returns the gain in a round at which descents toward this grid give way to the polish. Rounding
   * loses about the square of the stations for each slot, and gains far below that do not survive
   * it.
   */
  double earlyTolerance(double tolerance) {
    double grain =
        needsRounding() && !isSmall()
            ? Math.min(1, (double) mission().stations().size() / mission().fleetSlots())
            : 0;
    return Math.max(SearchTuning.EARLY * tolerance, SearchTuning.PART_OF_ROUNDING * grain * grain);
  }

  /** Returns whether a solve on this grid takes long enough to be worth avoiding. */
  boolean isLarge() {
    return isLarge(mission());
  }

  static boolean isLarge(Mission mission) {
    return SearchTuning.size(mission) >= SearchTuning.LARGE_GRID;
  }

  boolean isSmall() {
    return mission().fleetSlots() <= SearchTuning.SMALL_GRID;
  }

  /** Returns any grid's iterate as one that a plan could hold, with no solver. */
  Iterate planFrom(Iterate other, BooleanSupplier stop) {
    return Chooser.discrete(
        other.model().equals(model) && (!needsRounding() || other.schedule().isWhole())
            ? other
            : QuickSchedule.rounded(adopt(other), stop),
        stop);
  }
}
