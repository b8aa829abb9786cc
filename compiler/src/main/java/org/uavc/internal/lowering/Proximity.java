package org.uavc.internal.lowering;

import java.util.ArrayList;
import java.util.List;
import org.uavc.internal.convex.CurvatureMemory;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.mission.Mission;
import org.uavc.ir.Affine;

/**
 * The squared length of a step, in which a large move of one unknown in one slot counts about 1.
 * Unlike a trust region, a price on it lets a few unknowns go far where a limit needs them to.
 */
final class Proximity {
  private Proximity() {}

  /**
   * Upper bounds on a step's squared length.
   *
   * @param bend the same for the paths alone, with each place weighted by its hidden curvature
   */
  record Squares(Affine length, Affine bend) {}

  /** Writes a cone for each slot. */
  static Squares of(ConvexStep step, CurvatureMemory curvature) {
    Iterate at = step.at();
    Mission mission = at.mission();
    step.builder().block("the step's length", ConvexStep.origin(mission.goalSpan()));
    Affine.Sum sum = new Affine.Sum();
    Affine.Sum bend = new Affine.Sum();
    for (int m = 0; m < mission.uavs().size(); m++) {
      for (int i = 0; i < mission.slots() + 2; i++) {
        Point point = step.motion().control(m, i);
        if (!point.isFixed()) {
          Point move = point.minus(point.place());
          double scale = 1 / at.model().length();
          Affine square =
              square(
                  step,
                  point.isLevel()
                      ? List.of(move.x(scale), move.y(scale))
                      : List.of(move.x(scale), move.y(scale), move.z(scale)));
          sum.add(1, square);
          // A control point lies between two states.
          bend.add(
              (curvature.ofPlaces((i - 1.0) / mission.slots())
                      + curvature.ofPlaces((double) i / mission.slots()))
                  / 2,
              square);
        }
      }
    }
    List<Affine> forTheMission = new ArrayList<>(step.variables().moves(false, 0));
    if (mission.horizon().isFree()) {
      forTheMission.add(step.motion().stretch().plus(-1));
    }
    sum.add(mission.slots(), square(step, forTheMission));
    for (int n = 0; n < mission.slots(); n++) {
      sum.add(1, square(step, step.variables().moves(true, n)));
    }
    return new Squares(sum.total(), bend.total());
  }

  /** Returns the squared length of the step to an iterate. */
  static double between(ConvexStep step, Iterate to) {
    Iterate at = step.at();
    int slots = at.mission().slots();
    double sum = slots * Math.pow(to.slot() / at.slot() - 1, 2) + step.variables().squaredMove(to);
    for (int m = 0; m < at.paths().size(); m++) {
      for (int n = 0; n <= slots; n++) {
        sum += Math.pow(to.place(m, n).minus(at.place(m, n)).norm() / at.model().length(), 2);
      }
    }
    return sum;
  }

  private static Affine square(ConvexStep step, List<Affine> moves) {
    if (moves.isEmpty()) {
      return Affine.ZERO;
    }
    Affine square = step.variable("length", 0);
    step.builder().rotated(square, Affine.ONE, moves.toArray(Affine[]::new));
    return square;
  }
}
