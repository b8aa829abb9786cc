package org.uavc.internal.paper;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.Span;
import org.uavc.internal.mission.Airframe;
import org.uavc.internal.mission.Channel;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Goal;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Propagation;
import org.uavc.internal.mission.Station;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Variable;

/** What the paper's problem and its circles can state. All else is refused by name. */
final class PaperScope {
  private static final String HELP = "use --method joint, which handles the whole language";

  private final Mission mission;
  private final String method;
  private final List<Diagnostic> errors = new ArrayList<>();

  private PaperScope(Mission mission, String method) {
    this.mission = mission;
    this.method = method;
  }

  /** Returns an error for each kind of thing that circles at full power cannot honour. */
  static List<Diagnostic> beyondCircles(Mission mission, String method) {
    PaperScope scope = new PaperScope(mission, method);
    if (mission.goal() != Goal.MAX_MIN_RATE) {
      scope.refuse(mission.goalSpan(), "has no objective but maximize min(rate)");
    }
    scope.checkFlight();
    scope.checkRadio();
    scope.checkLines();
    return scope.errors;
  }

  /** Returns an error for each kind of thing that the paper's (P1) cannot state. */
  static List<Diagnostic> beyondPaper(Mission mission) {
    PaperScope scope = new PaperScope(mission, "paper");
    scope.refuseFirst(
        mission.uavs(),
        uav -> !hasEnergyModel(uav.airframe()),
        Uav::span,
        uav -> "has no energy model for rotary wings such as " + uav.name());
    scope.refuseFirst(
        mission.stations(),
        station -> station.weight() != 1,
        Station::span,
        station -> "has no weights, but " + station.name() + " has one");
    scope.errors.addAll(beyondCircles(mission, "paper"));
    return scope.errors;
  }

  private static boolean hasEnergyModel(Airframe airframe) {
    return airframe.accept(
        new Airframe.Visitor<Boolean>() {
          @Override
          public Boolean fixedWing(Airframe.FixedWing wing) {
            return true;
          }

          @Override
          public Boolean rotaryWing(Airframe.RotaryWing rotor) {
            return false;
          }

          /** Such a UAV has no budget, so nothing is missing. */
          @Override
          public Boolean none() {
            return true;
          }
        });
  }

  private void checkFlight() {
    if (mission.horizon().isFree()) {
      refuse(mission.horizon().span(), "has no free duration");
    }
    if (mission.wind().squaredNorm() > 0) {
      refuse(statement("wind"), "has no wind");
    }
    refuseFirst(
        mission.uavs(),
        uav -> !uav.isLevel(),
        Uav::span,
        uav -> "has no planned altitude, but " + uav.name() + " has one");
    refuseFirst(
        mission.variables(),
        variable -> true,
        Variable::span,
        variable -> "has no variables of your own, such as " + variable.name());
  }

  private void checkRadio() {
    Channel channel = mission.radio();
    if (channel != null && !channel.isFreeSpace()) {
      refuse(
          statement("channel"),
          "has no channel but free_space, and this mission's is " + name(channel.propagation()));
    }
    if (channel != null && channel.gap() != 1) {
      refuse(statement("channel"), "has no gap to capacity");
    }
    if (mission.access().uplink()) {
      refuse(statement("access"), "has no uplink");
    }
    if (mission.access().separateBands()) {
      refuse(statement("access"), "has no separate bands");
    }
    if (mission.access().sharedSlots()) {
      refuse(statement("access"), "has no shared schedule; it gives each slot whole");
    }
    refuseFirst(
        mission.stations(),
        station -> station.track().moves(),
        Station::span,
        station -> "has no moving stations, such as " + station.name());
    refuseFirst(
        mission.stations(),
        station -> station.track().at(0).z() != 0,
        Station::span,
        station -> "has no stations above the ground, such as " + station.name());
  }

  private static String name(Propagation propagation) {
    return propagation.accept(
        new Propagation.Visitor<String>() {
          @Override
          public String powerLaw(Propagation.PowerLaw law) {
            return "path_loss";
          }

          @Override
          public String airToGround(Propagation.AirToGround model) {
            return "air_to_ground";
          }

          @Override
          public String bySight(Propagation.BySight model) {
            return "one that buildings block";
          }

          @Override
          public String custom(Propagation.Custom model) {
            return "a formula";
          }
        });
  }

  private void checkLines() {
    Map<String, Span> first = new LinkedHashMap<>();
    MissingLimits missing = new MissingLimits(mission.whole());
    for (Constraint constraint : mission.constraints()) {
      constraint.accept(missing).ifPresent(kind -> first.putIfAbsent(kind, constraint.span()));
    }
    first.forEach((kind, span) -> refuse(span, "has no " + kind));
  }

  private <T> void refuseFirst(
      List<T> all, Predicate<T> beyond, Function<T, Span> span, Function<T, String> lack) {
    all.stream().filter(beyond).findFirst().ifPresent(it -> refuse(span.apply(it), lack.apply(it)));
  }

  private Span statement(String word) {
    return mission.source().statements().getOrDefault(word, mission.goalSpan());
  }

  private void refuse(Span span, String lack) {
    errors.add(
        Diagnostic.error("beyond-method", span, "the method " + method + " " + lack)
            .withHelp(HELP));
  }
}
