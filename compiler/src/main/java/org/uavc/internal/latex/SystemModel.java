package org.uavc.internal.latex;

import java.util.ArrayList;
import java.util.List;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.mission.Access;
import org.uavc.internal.mission.Channel;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Propagation;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Statement;

/** The prose and equations of what the language has built in, as far as the problem uses it. */
record SystemModel(Glossary glossary, Mission mission) {
  /** Each part may bring in symbols of the parts before it, so they are written from the last. */
  String text() {
    String energy =
        glossary.uses(Sign.ENERGY, Sign.PROPULSION)
            ? new EnergyModel(glossary, mission).text()
            : "";
    String links = mission.hasLinks() ? links() : "";
    String channel = glossary.uses(Sign.GAIN) ? channel() : "";
    return motion() + channel + links + energy;
  }

  private String motion() {
    String p = glossary.of(Sign.POSITION, "m");
    String v = glossary.of(Sign.VELOCITY, "m");
    String a = glossary.of(Sign.ACCELERATION, "m");
    List<Equation> equations = new ArrayList<>();
    equations.add(
        Equation.of(
            p + "[n+1]",
            p + "[n] + " + v + "[n] \\, \\delta + \\tfrac{1}{2} " + a + "[n] \\, \\delta^2",
            ""));
    equations.add(Equation.of(v + "[n+1]", v + "[n] + " + a + "[n] \\, \\delta", ""));
    if (glossary.uses(Sign.SPEED)) {
      String wind = mission.wind().squaredNorm() > 0 ? " - " + glossary.of(Sign.WIND) : "";
      equations.add(
          Equation.of(
              "V_m[n]", "\\|" + glossary.of(Sign.GROUND_VELOCITY, "m") + "[n]" + wind + "\\|", ""));
    }
    if (glossary.uses(Sign.RANGE)) {
      equations.add(Equation.of("r_{a,b}[n]", "\\|\\mathbf{p}_a[n] - \\mathbf{p}_b[n]\\|", ""));
    }
    if (glossary.uses(Sign.DISTANCE, Sign.ELEVATION)) {
      equations.add(
          Equation.of(
              glossary.of(Sign.DISTANCE, "a,b") + "[n]",
              "\\|" + glossary.of(Sign.PLACE, "a") + "[n] - \\mathbf{q}_b[n]\\|",
              ""));
    }
    if (glossary.uses(Sign.ELEVATION)) {
      equations.add(
          Equation.of("\\theta_{a,b}[n]", "\\arctan \\frac{|z_a[n] - z_b[n]|}{d_{a,b}[n]}", ""));
    }
    return """
        \\paragraph{Motion.} The duration $T$ is divided into $N$ slots of length $\\delta$, numbered
        $n = 0, \\dots, N-1$. We write $[n]$ for a value at the start of slot $n$, and $(t)$ for one at
        the time $t \\in [0, T]$. Each UAV $m \\in \\mathcal{M}$ accelerates evenly within a slot:
        """
        + Equation.block(equations)
        + (glossary.hasEarlierSlots()
            ? "A term that is taken at a slot before the first is 0.\n"
            : "")
        + "\n";
  }

  private String channel() {
    return "\\paragraph{Channel.} The power gain between two nodes is\n"
        + Equation.block(mission.channel().propagation().accept(new Gains()))
        + "\n";
  }

  private String links() {
    Access access = mission.access();
    Channel channel = mission.channel();
    String when = access.sharedSlots() ? "[n,\\ell]" : "[n]";
    String alpha = glossary.of(Sign.SCHEDULE, "m,k") + when;
    String stations = glossary.of(Sign.STATIONS);
    String parts =
        access.sharedSlots() ? "\\sum_{\\ell} " + glossary.of(Sign.SHARE, "\\ell") + "[n] " : "";
    boolean interferes = mission.uavs().size() > 1 && !access.separateBands();
    String others =
        access.uplink()
            ? "\\sum_{j \\ne m} \\sum_{i \\in \\mathcal{K}} \\alpha_{j,i}"
                + when
                + " \\, P_i"
                + when
                + " \\, h_{m,i}[n] + "
            : "\\sum_{j \\ne m} \\sum_{i \\in \\mathcal{K}} \\alpha_{j,i}"
                + when
                + " \\, P_j"
                + when
                + " \\, h_{j,k}[n] + ";
    String power = glossary.of(Sign.POWER, access.uplink() ? "k" : "m") + when;
    String sinr = glossary.of(Sign.SINR, "m,k") + when;

    List<Equation> equations = new ArrayList<>();
    equations.add(
        new Equation(
            alpha,
            "\\in",
            List.of(
                "\\{0, 1\\}, \\quad \\sum_{k \\in "
                    + stations
                    + "} "
                    + alpha
                    + " \\le 1, \\quad \\sum_{m \\in \\mathcal{M}} "
                    + alpha
                    + " \\le 1"),
            ""));
    if (access.sharedSlots()) {
      equations.add(
          new Equation("\\tau_\\ell[n]", "\\ge", List.of("0, \\quad " + parts + "\\le 1"), ""));
    }
    equations.add(
        Equation.of(
            sinr,
            "\\frac{"
                + power
                + " \\, "
                + glossary.of(Sign.GAIN, "m,k")
                + "[n]}{"
                + (interferes ? others : "")
                + glossary.of(Sign.NOISE)
                + "}",
            ""));
    String ratio =
        channel.gap() == 1 ? sinr : "\\frac{" + sinr + "}{" + glossary.of(Sign.GAP) + "}";
    equations.add(
        Equation.of(
            glossary.of(Sign.RATE, "k"),
            "\\frac{1}{N} \\sum_{n=0}^{N-1} "
                + parts
                + "\\sum_{m \\in \\mathcal{M}} "
                + alpha
                + " \\log_2"
                + Tex.bracketed("1 + " + ratio),
            ""));
    if (glossary.uses(Sign.DATA)) {
      equations.add(Equation.of("D_k", glossary.of(Sign.BANDWIDTH) + " \\, T \\, R_k", ""));
    }
    if (glossary.uses(Sign.RADIO_ENERGY)) {
      String partners =
          access.uplink() ? "\\sum_{m \\in \\mathcal{M}} " : "\\sum_{k \\in \\mathcal{K}} ";
      equations.add(
          Equation.of(
              glossary.of(Sign.RADIO_ENERGY, access.uplink() ? "k" : "m"),
              "\\delta \\sum_{n=0}^{N-1} " + parts + partners + alpha + " \\, " + power,
              ""));
    }
    return "\\paragraph{Links.} "
        + (access.uplink() ? "The stations send to the UAVs" : "The UAVs send to the stations")
        + (mission.uavs().size() == 1
            ? ". "
            : interferes ? ", all on one band. " : ", each UAV on a band of its own. ")
        + (access.sharedSlots()
            ? "A slot may be divided in time into parts $\\ell$, each with its own links and powers. "
            : "")
        + "At any moment a UAV is in one link at most, and so is a station:\n"
        + Equation.block(equations)
        + "A limit on the power $P$ holds whenever its sender is in a link.\n"
        + (glossary.hasWindows()
            ? "With two times, as in $R_k(t_1, t_2)$, rate and data are those of the slots with $t_1 \\le n\\delta < t_2$ alone.\n"
            : "")
        + "\n";
  }

  /** The equations of each channel model. */
  private final class Gains implements Propagation.Visitor<List<Equation>> {
    private static final String GAIN = "h_{a,b}[n]";

    @Override
    public List<Equation> powerLaw(Propagation.PowerLaw law) {
      return List.of(Equation.of(GAIN, decay(law), ""));
    }

    @Override
    public List<Equation> airToGround(Propagation.AirToGround model) {
      String chance = glossary.of(Sign.LINE_OF_SIGHT, "a,b") + "[n]";
      String loss =
          Tex.decibels(model.losLoss(), "")
              + " \\, "
              + chance
              + " + "
              + Tex.decibels(model.nlosLoss(), "")
              + " \\, (1 - "
              + chance
              + ")";
      String degrees = "\\tfrac{180}{\\pi} " + glossary.of(Sign.ELEVATION, "a,b") + "[n]";
      String a = Tex.number(model.a());
      return List.of(
          Equation.of(
              GAIN, decay(model.law()) + " \\cdot 10^{-\\left(" + loss + "\\right)/10}", ""),
          Equation.of(
              chance,
              "\\frac{1}{1 + "
                  + a
                  + " \\exp\\left(-"
                  + Tex.number(model.b())
                  + " \\left("
                  + degrees
                  + " - "
                  + a
                  + "\\right)\\right)}",
              mission.uavs().size() > 1 ? "\\text{and 1 between two UAVs}" : ""));
    }

    @Override
    public List<Equation> custom(Propagation.Custom model) {
      Expression gain =
          ProblemStatement.all(glossary.analysis().statements(), Statement.Channel.class)
              .get(0)
              .fields()
              .stream()
              .filter(field -> field.key().text().equals("gain"))
              .findFirst()
              .orElseThrow()
              .value();
      Typesetter link =
          Typesetter.outermost(glossary).with("range", glossary.of(Sign.RANGE, "a,b") + "[n]");
      if (model.gain().quantities().contains(new PlanQuantity.LinkElevation())) {
        link = link.with("elevation", glossary.of(Sign.ELEVATION, "a,b") + "[n]");
      }
      return List.of(new Equation(GAIN, "=", link.terms(gain), ""));
    }

    private String decay(Propagation.PowerLaw law) {
      return glossary.of(Sign.GAIN_AT_ONE_METRE)
          + " \\left(\\frac{"
          + glossary.of(Sign.RANGE, "a,b")
          + "[n]}{1\\,\\mathrm{m}}\\right)^{-"
          + Tex.number(law.exponent())
          + "}";
    }
  }
}
