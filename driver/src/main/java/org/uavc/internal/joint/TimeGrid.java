package org.uavc.internal.joint;

import java.util.function.BooleanSupplier;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.lowering.Lowerings;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.schedule.QuickSchedule;

/** A mission on one time grid, with all that its starts share. Immutable. */
record TimeGrid(Model model, Lowerings lowerings) {
  static TimeGrid of(Model model) {
    return new TimeGrid(model, new Lowerings(model));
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

  /** Returns any grid's iterate as one that a plan could hold, with no solver. */
  Iterate planFrom(Iterate other, BooleanSupplier stop) {
    return other.model().equals(model) && (!needsRounding() || other.schedule().isWhole())
        ? other
        : QuickSchedule.rounded(adopt(other), stop);
  }
}
