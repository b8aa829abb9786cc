package org.uavc.internal.joint;

import org.uavc.internal.iterate.Iterate;

/** Hears of the steps that starts take. It is called from several threads. */
interface StepLog {
  /** Hears of a step of repair, with the violation that is left. */
  void repairing(int start, int step, double violation);

  /** Hears of a round of descent. */
  void reached(int start, String phase, int iteration, Iterate at);

  /** Hears of an iterate that holds, before work on it that may not end in time. */
  default void leaving(int start, Iterate at) {}
}
