package org.uavc.internal.latex;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.uavc.internal.mission.Airframe;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Uav;

/** The propulsion power and energy of each airframe in the fleet, with its constants in place. */
record EnergyModel(SymbolsInUse symbols, Mission mission)
    implements Airframe.Visitor<List<String>> {
  String text() {
    Map<Airframe, List<Uav>> fleets = new LinkedHashMap<>();
    for (Uav uav : mission.uavs()) {
      if (uav.hasAirframe()) {
        fleets.computeIfAbsent(uav.airframe(), absent -> new ArrayList<>()).add(uav);
      }
    }
    StringBuilder text = new StringBuilder("\\paragraph{Energy.} ");
    fleets.forEach(
        (airframe, uavs) -> {
          String who =
              uavs.size() == mission.uavs().size()
                  ? "each UAV $m$"
                  : uavs.stream()
                      .map(uav -> Tex.escaped(uav.name()))
                      .collect(Collectors.joining(", ", "$m$ among ", ""));
          text.append("In SI units, the propulsion power and energy of ")
              .append(who)
              .append(" are\n")
              .append(
                  Equation.block(
                      List.of(
                          new Equation(
                              symbols.of(Sign.PROPULSION, "m"), "=", airframe.accept(this), ""),
                          new Equation(
                              symbols.of(Sign.ENERGY, "m"), "=", energy(airframe, uavs), ""))));
        });
    return text + "\n";
  }

  @Override
  public List<String> fixedWing(Airframe.FixedWing wing) {
    String speed = symbols.of(Sign.SPEED, "m");
    return List.of(
        Tex.number(wing.c1()) + " \\, " + speed + "^3",
        "{}+ \\frac{"
            + Tex.number(wing.c2())
            + "}{"
            + speed
            + "} \\left(1 + \\frac{\\|\\mathbf{a}_m\\|^2}{"
            + Tex.number(Airframe.GRAVITY)
            + "^2}\\right)");
  }

  @Override
  public List<String> rotaryWing(Airframe.RotaryWing rotor) {
    String speed = symbols.of(Sign.SPEED, "m");
    String hover = Tex.number(rotor.inducedVelocity());
    String drag =
        Stream.of(rotor.dragRatio(), rotor.airDensity(), rotor.solidity(), rotor.discArea())
            .map(Tex::number)
            .collect(Collectors.joining(" \\cdot "));
    return List.of(
        Tex.number(rotor.bladePower())
            + " \\left(1 + \\frac{3 "
            + speed
            + "^2}{{"
            + Tex.number(rotor.tipSpeed())
            + "}^2}\\right)",
        "{}+ "
            + Tex.number(rotor.inducedPower())
            + " \\left(\\sqrt{1 + \\frac{"
            + speed
            + "^4}{4 \\cdot {"
            + hover
            + "}^4}} - \\frac{"
            + speed
            + "^2}{2 \\cdot {"
            + hover
            + "}^2}\\right)^{1/2}",
        "{}+ \\tfrac{1}{2} \\cdot " + drag + " \\, " + speed + "^3");
  }

  @Override
  public List<String> none() {
    return List.of("0");
  }

  private List<String> energy(Airframe airframe, List<Uav> uavs) {
    List<String> terms = new ArrayList<>();
    terms.add(
        switch (mission.energyRule()) {
          case INTEGRAL -> "\\int_0^T P^{\\mathrm{fly}}_m(t) \\, \\mathrm{d}t";
          case SAMPLED -> "\\delta \\sum_{n=0}^{N-1} P^{\\mathrm{fly}}_m[n]";
        });
    String mass = Tex.number(airframe.mass());
    if (airframe instanceof Airframe.FixedWing) {
      terms.add("{}+ \\tfrac{1}{2} \\cdot " + mass + " \\max\\{0, V_m(T)^2 - V_m(0)^2\\}");
    }
    if (uavs.stream().anyMatch(uav -> !uav.isLevel())) {
      terms.add(
          "{}+ "
              + mass
              + " \\cdot "
              + Tex.number(Airframe.GRAVITY)
              + switch (mission.energyRule()) {
                case INTEGRAL -> " \\int_0^T \\max\\{0, \\dot{z}_m(t)\\} \\, \\mathrm{d}t";
                case SAMPLED -> " \\sum_{n=0}^{N-1} \\max\\{0, z_m[n+1] - z_m[n]\\}";
              });
    }
    return terms;
  }
}
