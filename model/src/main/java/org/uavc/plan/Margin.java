package org.uavc.plan;

import java.util.List;
import org.uavc.diagnostic.Span;

/**
 * How a plan stands to one constraint.
 *
 * @param quantity speed, acceleration, power, energy, separation, distance, position, velocity,
 *     closed_loop, rate or data
 * @param subjects the UAV or station, then the other UAV, target or zone if there is one
 * @param relation {@code <=}, {@code >=}, {@code ==}, {@code inside} or {@code outside}
 * @param limit in {@code unit}; 0 for pins, loops and zones
 * @param worst the plan's worst value: for pins and loops the error, for zones the clearance
 * @param slack the room left in {@code unit}; negative when the limit is passed
 * @param holds whether the constraint is met, within the verifier's tolerance
 * @param binds whether the plan all but touches the limit
 * @param from the start of the constraint's window in seconds
 * @param to its end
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
    Span source) {
  public Margin {
    subjects = List.copyOf(subjects);
  }
}
