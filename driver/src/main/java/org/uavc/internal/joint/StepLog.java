package org.uavc.internal.joint;

import org.uavc.internal.iterate.Iterate;

/** Hears of the rounds that starts take. It is called from several threads. */
interface StepLog {
  StepLog SILENT =
      new StepLog() {
        @Override
        public void repairing(Lineage start, double violation) {
          start.countRound();
        }

        @Override
        public void reached(Lineage start, Iterate at, double worth, double seconds) {
          start.countRound();
        }

        @Override
        public void leaving(Lineage start, Iterate at) {}
      };

  /** Hears of a round of repair, with the violation that is left. */
  void repairing(Lineage start, double violation);

  /** Hears of a round of descent: its objective, signed so that more is better, and its time. */
  void reached(Lineage start, Iterate at, double worth, double seconds);

  /** Hears of a viable iterate, before work on it that may not end in time. */
  void leaving(Lineage start, Iterate at);
}
