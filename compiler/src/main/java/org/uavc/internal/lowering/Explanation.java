package org.uavc.internal.lowering;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Sets;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.uavc.diagnostic.Span;
import org.uavc.internal.convex.Atoms;
import org.uavc.internal.convex.Side;
import org.uavc.internal.convex.Treatment;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.ConstraintVisitor;
import org.uavc.internal.mission.Mission;

/** Says, line by line, what the convex step keeps exact, what it approximates, and how. */
public final class Explanation {
  private static final String EXACT = "kept exact: ";
  private static final String SAFE = "bounded safely: ";

  /** A term's text is cut to this many characters. */
  private static final int LONGEST_TERM = 48;

  private Explanation() {}

  /** Returns a paragraph for the objective, for each variable, and for each line of constraints. */
  public static String of(Mission stated) {
    Mission mission = Model.restated(stated);
    Model model = new Model(mission);
    Map<Span, Set<String>> lines = new LinkedHashMap<>();
    lines.put(mission.goalSpan(), describe(GoalLowering.treatments(model)));
    mission
        .variables()
        .forEach(
            variable ->
                lines.put(
                    variable.span(),
                    Sets.newLinkedHashSet(
                        List.of(
                            switch (variable.domain()) {
                              case RANGE ->
                                  variable.isDiscrete()
                                      ? "relaxed to its range at first, and then held at the choices that the search makes"
                                      : mission.declaresState(variable.span())
                                          ? EXACT
                                              + "simulated forwards at each iterate, and a variable for each slot within a step"
                                          : EXACT + "its range is two linear rows";
                              case TIMES -> "chosen by the search among the states";
                              case DISC -> EXACT + "a cone for each entry near the rim";
                              case PHASES ->
                                  "approximated: each entry moves along its circle's tangent, and is put back onto it";
                            }))));
    ByKind kinds = new ByKind(model);
    for (Constraint constraint : mission.constraints()) {
      lines
          .computeIfAbsent(constraint.span(), span -> new LinkedHashSet<>())
          .addAll(constraint.accept(kinds));
    }
    StringBuilder text = new StringBuilder();
    lines.forEach(
        (span, notes) -> {
          text.append(ConvexStep.origin(span)).append('\n');
          notes.forEach(note -> text.append("    ").append(note).append('\n'));
        });
    text.append('\n')
        .append(
            Treatments.areSafe(model)
                ? "Every bound is tight at the iterate and safe elsewhere, so each step keeps every limit.\n"
                : "Some models are right to first order only. Each step is checked against the true formulas,"
                    + " and shortened where needed. A limit that it breaks is mended by later steps.\n");
    if (mission.horizon().isFree()) {
      text.append(
          "The slot's length is a variable of each step; accelerations, energy and data are linearised in it.\n");
    }
    return text.toString();
  }

  private static Set<String> describe(List<Atoms.Note> notes) {
    Set<String> lines = new LinkedHashSet<>();
    for (Atoms.Note note : notes) {
      if (note.treatment() != Treatment.LINEAR) {
        lines.add(
            name(note.formula())
                + ", from "
                + (note.side() == Side.LOWER ? "below" : "above")
                + ", is "
                + note.treatment().words());
      }
    }
    lines.add(
        lines.isEmpty() ? Treatment.LINEAR.words() : "the rest is " + Treatment.LINEAR.words());
    return lines;
  }

  private static String name(Formula term) {
    if (term.operation() instanceof Operation.Read read
        && read.quantity() instanceof PlanQuantity.Rate) {
      return "each rate";
    }
    if (term.operation() instanceof Operation.Read read
        && read.quantity() instanceof PlanQuantity.Energy) {
      return "each energy";
    }
    String text = term.span().text();
    return "'"
        + (text.length() > LONGEST_TERM ? text.substring(0, LONGEST_TERM - 3) + "..." : text)
        + "'";
  }

  /** What becomes of each kind of constraint. */
  private record ByKind(Model model) implements ConstraintVisitor<Collection<String>> {
    private static final ImmutableList<String> SOLVED =
        ImmutableList.of(EXACT + "solved for the path's control points, so it needs no row");
    private static final ImmutableList<String> HULL =
        ImmutableList.of(
            SAFE + "on the control points, whose hull holds the path at every instant");
    private static final ImmutableList<String> PARTED =
        ImmutableList.of(
            SAFE + "by a half-plane in each slot, which holds the path at every instant");
    private static final ImmutableList<String> POWER =
        ImmutableList.of(EXACT + "a range for each link's power");
    private static final ImmutableList<String> FLOOR =
        ImmutableList.of(
            "linear in the schedule's program; in the paths' program, each link's rate gives way to a concave model that is tight at the iterate");

    @Override
    public Collection<String> maxSpeed(Constraint.MaxSpeed limit) {
      return List.of(EXACT + "a cone at each state; velocity is linear between them");
    }

    @Override
    public Collection<String> minSpeed(Constraint.MinSpeed limit) {
      return List.of(SAFE + "by the speed along the present heading, at both ends of each slot");
    }

    @Override
    public Collection<String> maxAcceleration(Constraint.MaxAcceleration limit) {
      return List.of(EXACT + "a cone in each slot");
    }

    @Override
    public Collection<String> altitudeLimit(Constraint.AltitudeLimit limit) {
      return HULL;
    }

    @Override
    public Collection<String> climbLimit(Constraint.ClimbLimit limit) {
      return List.of(EXACT + "a linear row at each state");
    }

    @Override
    public Collection<String> maxEnergy(Constraint.MaxEnergy limit) {
      return List.of(SAFE + "by the airframe's convex bound on its power, summed along the path");
    }

    @Override
    public Collection<String> separation(Constraint.Separation limit) {
      return PARTED;
    }

    @Override
    public Collection<String> maxDistance(Constraint.MaxDistance limit) {
      return HULL;
    }

    @Override
    public Collection<String> minDistance(Constraint.MinDistance limit) {
      return PARTED;
    }

    @Override
    public Collection<String> positionPin(Constraint.PositionPin pin) {
      return SOLVED;
    }

    @Override
    public Collection<String> positionHold(Constraint.PositionHold hold) {
      return List.of(EXACT + "the path is tied to the place");
    }

    @Override
    public Collection<String> velocityPin(Constraint.VelocityPin pin) {
      return SOLVED;
    }

    @Override
    public Collection<String> closedLoop(Constraint.ClosedLoop loop) {
      return SOLVED;
    }

    @Override
    public Collection<String> inside(Constraint.Inside limit) {
      return List.of(
          SAFE
              + "by a convex part of the zone in each slot, which holds the path at every instant");
    }

    @Override
    public Collection<String> clearOfBuildings(Constraint.ClearOfBuildings limit) {
      return List.of(
          "bounded safely: by a convex cell between the buildings in each slot, which holds the path at every instant",
          "each line of sight is taken as it is, and kept on its side of each shadow where a change would do harm");
    }

    @Override
    public Collection<String> outside(Constraint.Outside limit) {
      return PARTED;
    }

    @Override
    public Collection<String> maxPower(Constraint.MaxPower limit) {
      return POWER;
    }

    @Override
    public Collection<String> minPower(Constraint.MinPower limit) {
      return POWER;
    }

    @Override
    public Collection<String> rateFloor(Constraint.RateFloor floor) {
      return FLOOR;
    }

    @Override
    public Collection<String> dataFloor(Constraint.DataFloor floor) {
      return FLOOR;
    }

    @Override
    public Collection<String> atEvents(Constraint.AtEvents line) {
      return List.of(
          "left out while the events are relaxed; once they are chosen, it is treated as at any other time");
    }

    @Override
    public Collection<String> comparison(Constraint.Comparison line) {
      return describe(Treatments.of(model, line));
    }
  }
}
