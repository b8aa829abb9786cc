package org.uavc.internal.joint;

import org.uavc.internal.bcd.BlockException;
import org.uavc.internal.iterate.Iterate;

/** Hears of the rounds that starts take. It is called from several threads. */
interface StepLog {
  /** For the trials of choices, most of which are thrown away. */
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

        @Override
        public void failed(Lineage start, BlockException cause) {}
      };

  /** Hears of a round of repair, with the violation that is left. */
  void repairing(Lineage start, double violation);

  /** Hears of a round of descent: its objective, signed so that more is better, and its time. */
  void reached(Lineage start, Iterate at, double worth, double seconds);

  /** Hears of a viable iterate, before work on it that may not end in time. */
  void leaving(Lineage start, Iterate at);

  /** Hears of a solve that failed, after which the start goes on from its last good iterate. */
  void failed(Lineage start, BlockException cause);
}
