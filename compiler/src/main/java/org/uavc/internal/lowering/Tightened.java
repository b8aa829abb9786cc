package org.uavc.internal.lowering;

import java.util.Arrays;
import org.dhatim.fastexcel.reader.Row;
import org.uavc.internal.iterate.Iterate;

/**
 * A lowering whose limits must keep more room than the mission asks for.
 *
 * @param extra that room, by slot or state
 */
record Tightened(Lowering original, double[] extra) implements Lowering {
  /** Backing off by just what is lacking would only approach the limit. */
  private static final double OVERSHOOT = 1.5;

  /** Returns a lowering that asks, in some slots, for more room than it has at an iterate. */
  static Tightened by(double[] lacks, Lowering lowering, Iterate at) {
    Tightened before =
        lowering instanceof Tightened known
            ? known
            : new Tightened(lowering, new double[lacks.length]);
    double[] rooms = new double[lacks.length];
    Arrays.fill(rooms, Double.POSITIVE_INFINITY);
    before.original.limits(
        at,
        new Limits() {
          @Override
          public double lookahead(int slot) {
            return lacks[slot] > 0 ? Double.POSITIVE_INFINITY : 0;
          }

          @Override
          public void add(int slot, double room, Row row) {
            rooms[slot] = Math.min(rooms[slot], room);
          }
        });
    double[] extra = before.extra.clone();
    for (int n = 0; n < extra.length; n++) {
      double wanted = rooms[n] + OVERSHOOT * lacks[n];
      extra[n] = lacks[n] > 0 && Double.isFinite(wanted) ? Math.max(extra[n], wanted) : extra[n];
    }
    return new Tightened(before.original, extra);
  }

  @Override
  public Lowering measuredBy(Iterate ruler) {
    return new Tightened(original.measuredBy(ruler), extra);
  }

  @Override
  public Traits traits() {
    return original.traits();
  }

  @Override
  public void limits(Iterate at, Limits out) {
    original.limits(
        at,
        new Limits() {
          @Override
          public double lookahead(int slot) {
            return out.lookahead(slot) + extra[slot];
          }

          @Override
          public void add(int slot, double room, Row row) {
            out.add(
                slot, room - extra[slot], (step, give) -> row.write(step, give.plus(-extra[slot])));
          }
        });
  }
}
