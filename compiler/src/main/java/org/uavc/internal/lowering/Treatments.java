package org.uavc.internal.lowering;

import java.util.List;
import java.util.stream.Stream;
import org.uavc.internal.convex.Atoms;
import org.uavc.internal.convex.Side;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Propagation;

/** How the convex step treats each of a mission's lines. */
public final class Treatments {
  private Treatments() {}

  /** Returns the treatment of each part of a comparison. */
  public static List<Atoms.Note> of(Model model, Constraint.Comparison line) {
    List<Side> sides =
        switch (line.relation()) {
          case AT_MOST -> List.of(Side.UPPER);
          case AT_LEAST -> List.of(Side.LOWER);
          case EQUAL -> List.of(Side.values());
        };
    return sides.stream()
        .flatMap(
            side ->
                Stream.concat(
                    model.atoms().treatments(line.left(), side).stream(),
                    model.atoms().treatments(line.right(), side.opposite()).stream()))
        .toList();
  }

  /** Returns whether no model promises more than is true, so that a step needs no safeguard. */
  public static boolean areSafe(Model model) {
    Mission mission = model.mission();
    return MotionVariables.isSafe(model)
        && (!mission.hasLinks()
            || mission.channel().propagation().given(true) instanceof Propagation.PowerLaw)
        && Stream.concat(
                GoalLowering.treatments(model).stream(),
                mission.all(Constraint.Comparison.class).stream()
                    .flatMap(line -> of(model, line).stream()))
            .allMatch(note -> note.treatment().isSafe());
  }
}
