package org.uavc.internal.lattice;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.motion.FlightLimits;

/** The ways from one layer of a lattice to the next that a UAV's limits allow. */
final class Strides {
  /** The speeds at which the formulas are asked. The worth of others lies between. */
  private static final int SPEEDS = 8;

  /** What rounding leaves of a limit that a path keeps, in m/s. */
  private static final double ROUNDING = 1e-6;

  /**
   * One way, as the change in column, row and level.
   *
   * @param move the same in metres
   */
  record Stride(int east, int north, int up, Vec3 move, double worth) {}

  private Strides() {}

  /**
   * Returns the strides through a state. A guide that breaks a limit may be followed all the same.
   */
  static List<Stride> through(int state, Lattice lattice, Survey survey) {
    Iterate at = survey.outlook().at();
    int uav = survey.outlook().uav();
    Uav craft = at.mission().uavs().get(uav);
    int own = lattice.missionState(state);
    FlightLimits limits = at.model().pins(uav).limits();
    double seconds = lattice.guide().slot();
    double airspeed = lattice.guide().velocity(state).distance(at.mission().wind());
    double fastest =
        Math.max(
                limits.speed().at(own).most(),
                state == 0 || state == lattice.slots() || lattice.layer(state).size() == 1
                    ? airspeed
                    : 0)
            + ROUNDING;
    double slowest = Math.min(limits.speed().at(own).least(), airspeed) - ROUNDING;
    double rising =
        Math.max(limits.climb().at(own).most(), lattice.guide().climb(state)) + ROUNDING;
    double sinking =
        Math.min(limits.climb().at(own).least(), lattice.guide().climb(state)) - ROUNDING;
    double[] worths =
        survey.worthOfSpeeds(
            Math.min(own, at.mission().slots() - 1),
            IntStream.rangeClosed(0, SPEEDS).mapToDouble(i -> fastest * i / SPEEDS).toArray());
    Mesh from = lattice.layer(state);
    Mesh to = lattice.layer(state + 1);
    Vec3 shift = to.corner().minus(from.corner());
    Vec3 still = Vec3.of(at.mission().wind().times(seconds), 0).minus(shift);
    double reach = fastest * seconds / from.pitch();
    List<Stride> strides = new ArrayList<>();
    for (int up = 1 - from.levels(); up < to.levels(); up++) {
      double climb = (shift.z() + up * from.rise()) / seconds;
      for (int north : span(still.y() / from.pitch(), reach, from.rows(), to.rows())) {
        for (int east : span(still.x() / from.pitch(), reach, from.columns(), to.columns())) {
          Vec3 move =
              shift.plus(new Vec3(east * from.pitch(), north * from.pitch(), up * from.rise()));
          double speed = move.horizontal().times(1 / seconds).distance(at.mission().wind());
          if (slowest <= speed && speed <= fastest && sinking <= climb && climb <= rising) {
            double haste = (speed * speed + climb * climb) / Math.pow(craft.topSpeed() + 1, 2);
            strides.add(
                new Stride(
                    east,
                    north,
                    up,
                    move,
                    between(worths, speed / fastest) - LatticeTuning.HASTE * haste));
          }
        }
      }
    }
    return strides;
  }

  private static int[] span(double middle, double reach, int from, int to) {
    return IntStream.rangeClosed(
            (int) Math.max(1 - from, Math.floor(middle - reach)),
            (int) Math.min(to - 1, Math.ceil(middle + reach)))
        .toArray();
  }

  /**
   * Speeds at which a formula has no value, as a fixed wing's power has none at 0, count as the
   * next.
   */
  private static double between(double[] worths, double part) {
    int below = Math.min(SPEEDS - 1, (int) (part * SPEEDS));
    double worth = worths[below] + (part * SPEEDS - below) * (worths[below + 1] - worths[below]);
    return Double.isFinite(worth)
        ? worth
        : Double.isFinite(worths[below + 1]) ? worths[below + 1] : 0;
  }
}
