package org.uavc.plan;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A plan that passed the verifier. Every figure is the verifier's, unless it is named a claim.
 *
 * @param slot the length of a slot in seconds
 * @param margins one per constraint and subject; those on pairs of UAVs give a line's closest pair
 */
public record Plan(
    Status status,
    double slot,
    Objective objective,
    List<Flight> uavs,
    List<Service> stations,
    List<Margin> margins,
    Scene scene,
    Run run) {
  /** Why the search ended. */
  public enum Status {
    CONVERGED,
    ITERATION_LIMIT,
    TIME_LIMIT,
    INTERRUPTED,
    STALLED;

    /** Returns the status as plan.json spells it. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * What the plan delivers.
   *
   * @param kind as in plan.json, such as {@code max_min_rate}
   * @param bound a proved limit that no plan can pass
   * @param claimed the value of the paper's last (P4), for that method alone
   */
  public record Objective(
      String kind, double value, String unit, @Nullable Double bound, @Nullable Double claimed) {
    public boolean minimizes() {
      return kind.startsWith("min_");
    }
  }

  public Plan {
    uavs = List.copyOf(uavs);
    stations = List.copyOf(stations);
    margins = List.copyOf(margins);
  }

  public int slots() {
    return uavs.get(0).power().size();
  }
}
