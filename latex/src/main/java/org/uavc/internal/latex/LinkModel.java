package org.uavc.internal.latex;

import java.util.ArrayList;
import java.util.List;
import org.uavc.internal.mission.Access;
import org.uavc.internal.mission.Mission;

/** The schedule, and the rates, data and radio energy that follow from it. */
record LinkModel(SymbolsInUse symbols, Mission mission) {
  private static final String OVER_UAVS = "\\sum_{m \\in \\mathcal{M}} ";
  private static final String OVER_STATIONS = "\\sum_{k \\in \\mathcal{K}} ";

  String text() {
    Access access = mission.access();
    List<Equation> equations = new ArrayList<>(schedule());
    equations.add(sinr());
    equations.addAll(totals());
    String bands =
        mission.fleetSharesBand() ? ", all on one band" : ", each UAV on a band of its own";
    return "\\paragraph{Links.} "
        + (access.uplink() ? "The stations send to the UAVs" : "The UAVs send to the stations")
        + (mission.uavs().size() == 1 ? "" : bands)
        + ".\n"
        + (access.sharedSlots()
            ? "A slot may be divided in time into parts $\\ell$, each with its own links and powers.\n"
            : "")
        + "At any moment a UAV is in one link at most, and so is a station:\n"
        + Equation.block(equations)
        + "A limit on the power $P$ holds whenever its sender is in a link.\n"
        + (symbols.hasWindows()
            ? "With two times, as in $R_k(t_1, t_2)$, rate and data are those of the slots with\n$t_1 \\le n\\delta < t_2$ alone.\n"
            : "")
        + "\n";
  }

  private List<Equation> schedule() {
    String link = link();
    String stations = "\\sum_{k \\in " + symbols.of(Sign.STATIONS) + "} ";
    String once =
        "\\{0, 1\\}, \\quad " + stations + link + " \\le 1, \\quad " + OVER_UAVS + link + " \\le 1";
    Equation whole = new Equation(link, "\\in", List.of(once), "");
    return mission.access().sharedSlots()
        ? List.of(
            whole,
            new Equation(
                "\\tau_\\ell[n]", "\\ge", List.of("0, \\quad " + overParts() + "\\le 1"), ""))
        : List.of(whole);
  }

  private Equation sinr() {
    String heard =
        mission.access().uplink()
            ? "P_i" + when() + " \\, h_{m,i}[n]"
            : "P_j" + when() + " \\, h_{j,k}[n]";
    String others =
        "\\sum_{j \\ne m} \\sum_{i \\in \\mathcal{K}} \\alpha_{j,i}"
            + when()
            + " \\, "
            + heard
            + " + ";
    String signal = power() + " \\, " + symbols.of(Sign.GAIN, "m,k") + "[n]";
    String disturbance = (mission.fleetSharesBand() ? others : "") + symbols.of(Sign.NOISE);
    return Equation.of(
        symbols.of(Sign.SINR, "m,k") + when(), "\\frac{" + signal + "}{" + disturbance + "}", "");
  }

  private List<Equation> totals() {
    String sinr = symbols.of(Sign.SINR, "m,k") + when();
    String ratio =
        mission.channel().gap() == 1 ? sinr : "\\frac{" + sinr + "}{" + symbols.of(Sign.GAP) + "}";
    String overTime = "\\sum_{n=0}^{N-1} " + overParts();
    String rate =
        "\\frac{1}{N} "
            + overTime
            + OVER_UAVS
            + link()
            + " \\log_2"
            + Tex.bracketed("1 + " + ratio);
    List<Equation> equations =
        new ArrayList<>(List.of(Equation.of(symbols.of(Sign.RATE, "k"), rate, "")));
    if (symbols.uses(Sign.DATA)) {
      equations.add(Equation.of("D_k", symbols.of(Sign.BANDWIDTH) + " \\, T \\, R_k", ""));
    }
    if (symbols.uses(Sign.RADIO_ENERGY)) {
      String partners = mission.access().uplink() ? OVER_UAVS : OVER_STATIONS;
      equations.add(
          Equation.of(
              symbols.of(Sign.RADIO_ENERGY, sender()),
              "\\delta " + overTime + partners + link() + " \\, " + power(),
              ""));
    }
    return equations;
  }

  private String link() {
    return symbols.of(Sign.SCHEDULE, "m,k") + when();
  }

  private String power() {
    return symbols.of(Sign.POWER, sender()) + when();
  }

  private String sender() {
    return mission.access().uplink() ? "k" : "m";
  }

  private String when() {
    return mission.access().sharedSlots() ? "[n,\\ell]" : "[n]";
  }

  private String overParts() {
    return mission.access().sharedSlots()
        ? "\\sum_{\\ell} " + symbols.of(Sign.SHARE, "\\ell") + "[n] "
        : "";
  }
}
