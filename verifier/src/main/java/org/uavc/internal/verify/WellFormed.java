package org.uavc.internal.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.Span;
import org.uavc.internal.mission.Decisions;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Trajectory;
import org.uavc.internal.mission.Transmission;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Variable;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.physics.Quantities;

/** Whether decisions can be measured at all: their lengths, numbers and indices. */
final class WellFormed {
  /** No plan comes near this, and no product of a few such numbers overflows. */
  private static final double LARGEST = 1e30;

  private final Mission mission;
  private final Decisions decisions;
  private final List<Diagnostic> faults = new ArrayList<>();

  private WellFormed(Mission mission, Decisions decisions) {
    this.mission = mission;
    this.decisions = decisions;
  }

  static List<Diagnostic> faults(Mission mission, Decisions decisions) {
    WellFormed check = new WellFormed(mission, decisions);
    check.outline();
    if (check.faults.isEmpty()) {
      check.trajectories();
      check.transmissions();
      check.variables();
    }
    return check.faults;
  }

  private void outline() {
    Span file = Span.wholeFile(mission.source().file());
    int uavs = decisions.trajectories().size();
    int variables = decisions.variables().size();
    if (uavs != mission.uavs().size()) {
      fault(file, "the plan flies " + uavs + " UAVs, but the mission has " + mission.uavs().size());
    } else if (variables != mission.variables().size()) {
      fault(
          file,
          "the plan has "
              + variables
              + " variables, but the mission has "
              + mission.variables().size());
    } else if (!(decisions.slot() > 0 && usable(decisions.slot()))) {
      fault(mission.horizon().span(), "the plan's slots have no usable length");
    }
  }

  private void trajectories() {
    for (int m = 0; m < mission.uavs().size(); m++) {
      Uav uav = mission.uavs().get(m);
      Trajectory path = decisions.trajectories().get(m);
      vectors(uav, "position", path.position(), mission.slots() + 1);
      vectors(uav, "velocity", path.velocity(), mission.slots() + 1);
      vectors(uav, "acceleration", path.acceleration(), mission.slots());
    }
  }

  private void vectors(Uav uav, String what, Vec3[] vectors, int needed) {
    if (vectors.length != needed) {
      faults.add(wrongLength(mission, uav, what, vectors.length, needed));
      return;
    }
    IntStream.range(0, needed)
        .filter(n -> !usable(vectors[n].x()) || !usable(vectors[n].y()) || !usable(vectors[n].z()))
        .findFirst()
        .ifPresent(
            n -> fault(uav.span(), uav.name() + " has no usable value for its " + what + at(n)));
  }

  /** Returns the fault of a UAV's list that does not fit the mission's slots. */
  static Diagnostic wrongLength(Mission mission, Uav uav, String what, int length, int needed) {
    return Diagnostic.error(
        "malformed-plan",
        uav.span(),
        uav.name()
            + " has "
            + length
            + " entries for its "
            + what
            + ", but "
            + mission.slots()
            + " slots need "
            + needed);
  }

  private void transmissions() {
    for (Transmission sent : decisions.transmissions()) {
      Optional<String> flaw = flaw(sent);
      if (flaw.isPresent()) {
        fault(
            Span.wholeFile(mission.source().file()),
            "a transmission" + at(sent.slot()) + " " + flaw.get());
        return;
      }
    }
  }

  private Optional<String> flaw(Transmission sent) {
    if (mission.radio() == null) {
      return Optional.of("has no channel in the mission");
    }
    if (!mission.whole().hasSlot(sent.slot())) {
      return Optional.of(
          "lies in slot " + sent.slot() + ", but the slots are 0 to " + (mission.slots() - 1));
    }
    if (sent.uav() < 0
        || sent.uav() >= mission.uavs().size()
        || sent.station() < 0
        || sent.station() >= mission.stations().size()) {
      return Optional.of("joins a UAV or a station that the mission lacks");
    }
    return usable(sent.power()) && usable(sent.begin()) && usable(sent.share())
        ? Optional.empty()
        : Optional.of("has no usable value for its power or its share");
  }

  private void variables() {
    for (int i = 0; i < mission.variables().size(); i++) {
      Variable variable = mission.variables().get(i);
      double[] values = decisions.variables().get(i);
      int needed = variable.perSlot() ? mission.slots() : 1;
      if (values.length != needed && variable.component().index() > 0) {
        continue;
      }
      if (values.length != needed) {
        fault(
            variable.span(),
            "the plan has "
                + values.length
                + " values for "
                + variable.label()
                + ", but it needs "
                + needed);
      } else if (!Arrays.stream(values).allMatch(Double::isFinite)) {
        fault(variable.span(), variable.label() + " has a value that is no finite number");
      }
    }
  }

  private String at(int state) {
    return " at " + Quantities.precisely(state * decisions.slot(), "s");
  }

  private void fault(Span span, String message) {
    faults.add(Diagnostic.error("malformed-plan", span, message));
  }

  private static boolean usable(double number) {
    return Math.abs(number) <= LARGEST;
  }
}
