package org.uavc.plan;

import java.util.List;

/**
 * How a plan was found.
 *
 * @param seconds the wall time of the search
 * @param history every iteration of every start, by start
 * @param winner the start that the plan came from
 * @param notes what the user should know, such as a subproblem that failed
 */
public record Run(
    String method,
    long seed,
    int starts,
    double seconds,
    Stage lp,
    Stage convex,
    List<Iteration> history,
    int winner,
    List<Baseline> baselines,
    List<String> notes) {
  /**
   * The work of one backend.
   *
   * @param iterations the backend's own, over all its solves
   * @param seconds summed over threads
   * @param worstResidual the largest relative residual among the answers that were used
   */
  public record Stage(
      String backend,
      int solves,
      int failures,
      long iterations,
      double seconds,
      double worstResidual) {}

  /**
   * One round of a descent.
   *
   * @param phase {@code relaxed} while slots are shared, {@code polish} under a binary schedule
   * @param claimed the method's own value in the objective's unit; not verified
   * @param seconds since the search began
   */
  public record Iteration(int start, int iteration, String phase, double claimed, double seconds) {}

  /** A simple scheme's value with time shared optimally: {@code circle} or {@code static}. */
  public record Baseline(String name, double value) {}

  public Run {
    history = List.copyOf(history);
    baselines = List.copyOf(baselines);
    notes = List.copyOf(notes);
  }
}
