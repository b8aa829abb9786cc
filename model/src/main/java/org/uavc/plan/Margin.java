package org.uavc.plan;

import java.util.List;
import org.uavc.diagnostic.Span;

/**
 * How a plan stands to one constraint.
 *
 * @param quantity speed, acceleration, altitude, climb, power, energy, radio_energy, separation,
 *     distance, position, velocity, closed_loop, rate, data, or formula for any other comparison
 * @param subjects the UAV or station, then the other UAV, target or zone if there is one; a formula
 *     may have none
 * @param relation {@code <=}, {@code >=}, {@code ==}, {@code inside} or {@code outside}
 * @param limit in {@code unit}; 0 for pins, loops and zones; a formula's right side in its worst
 *     slot
 * @param worst the plan's worst value: for pins and loops the error, for zones the clearance, for a
 *     formula its left side
 * @param slack the room left in {@code unit}; negative when the limit is passed
 * @param holds whether the constraint is met, within the verifier's tolerance
 * @param binds whether the plan all but touches the limit
 * @param from the start of the constraint's window in seconds
 * @param to its end
 * @param waived whether the plan's scheme excuses it from this line
 */
public record Margin(
    String quantity,
    List<String> subjects,
    String relation,
    double limit,
    double worst,
    double slack,
    String unit,
    boolean holds,
    boolean binds,
    double from,
    double to,
    Span source,
    boolean waived) {
  public Margin {
    subjects = List.copyOf(subjects);
  }

  /** The margin of a line that is not waived. */
  public Margin(
      String quantity,
      List<String> subjects,
      String relation,
      double limit,
      double worst,
      double slack,
      String unit,
      boolean holds,
      boolean binds,
      double from,
      double to,
      Span source) {
    this(
        quantity, subjects, relation, limit, worst, slack, unit, holds, binds, from, to, source,
        false);
  }
}
