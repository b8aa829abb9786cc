package org.uavc.internal.latex;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.frontend.Builtin;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Propagation;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Statement;

/** The prose and equations of what the language has built in, as far as the problem uses it. */
record SystemModel(SymbolsInUse symbols, Mission mission) {
  private static final String EVENTS =
      """
      A window that an event decides must lie within $[0, T]$, and may not end before it begins. Where
      its ends meet, its constraint holds at that time. Where it ends at $T$, it includes $n = N$ for
      terms that have a value there.
      """;

  /** Each part may bring in symbols of the parts before it, so they are written from the last. */
  String text() {
    String energy =
        symbols.uses(Sign.ENERGY, Sign.PROPULSION) ? new EnergyModel(symbols, mission).text() : "";
    String links = mission.hasLinks() ? new LinkModel(symbols, mission).text() : "";
    String channel = symbols.uses(Sign.GAIN) ? channel() : "";
    String sight = symbols.uses(Sign.SIGHT) ? sight() : "";
    return motion() + sight + channel + links + energy;
  }

  private String motion() {
    String p = symbols.of(Sign.POSITION, "m");
    String v = symbols.of(Sign.VELOCITY, "m");
    String a = symbols.of(Sign.ACCELERATION, "m");
    List<Equation> equations = new ArrayList<>();
    equations.add(
        Equation.of(
            p + "[n+1]",
            p + "[n] + " + v + "[n] \\, \\delta + \\tfrac{1}{2} " + a + "[n] \\, \\delta^2",
            ""));
    equations.add(Equation.of(v + "[n+1]", v + "[n] + " + a + "[n] \\, \\delta", ""));
    if (symbols.uses(Sign.SPEED)) {
      String wind = mission.wind().squaredNorm() > 0 ? " - " + symbols.of(Sign.WIND) : "";
      equations.add(
          Equation.of(
              "V_m[n]", "\\|" + symbols.of(Sign.GROUND_VELOCITY, "m") + "[n]" + wind + "\\|", ""));
    }
    if (symbols.uses(Sign.RANGE)) {
      equations.add(Equation.of("r_{a,b}[n]", "\\|\\mathbf{p}_a[n] - \\mathbf{p}_b[n]\\|", ""));
    }
    if (symbols.uses(Sign.DISTANCE, Sign.ELEVATION)) {
      equations.add(
          Equation.of(
              symbols.of(Sign.DISTANCE, "a,b") + "[n]",
              "\\|" + symbols.of(Sign.PLACE, "a") + "[n] - \\mathbf{q}_b[n]\\|",
              ""));
    }
    if (symbols.uses(Sign.ELEVATION)) {
      equations.add(
          Equation.of("\\theta_{a,b}[n]", "\\arctan \\frac{|z_a[n] - z_b[n]|}{d_{a,b}[n]}", ""));
    }
    return """
        \\paragraph{Motion.} The duration $T$ is divided into $N$ slots of length $\\delta$, numbered
        $n = 0, \\dots, N-1$. We write $[n]$ for a value at the start of slot $n$, and $(t)$ for one at
        the time $t \\in [0, T]$. Each UAV $m \\in \\mathcal{M}$ accelerates evenly within a slot:
        """
        + Equation.block(equations)
        + (symbols.hasEarlierSlots()
            ? "A term that is taken at a slot before the first is 0.\n"
            : "")
        + (mission.all(Constraint.AtEvents.class).isEmpty() ? "" : EVENTS)
        + "\n";
  }

  private String sight() {
    String inSight = symbols.of(Sign.SIGHT, "a,b") + "[n]";
    if (mission.town().isEmpty()) {
      return "\\paragraph{Line of sight.} There are no buildings, so "
          + Tex.math(inSight + " = 1")
          + ".\n\n";
    }
    String cases =
        "\\begin{cases} 0 & \\text{if } (1 - \\lambda) \\, \\mathbf{p}_a[n] + \\lambda \\, \\mathbf{p}_b[n] \\in "
            + symbols.of(Sign.BUILDINGS)
            + " \\text{ for some } \\lambda \\in [0, 1], \\\\ 1 & \\text{otherwise.} \\end{cases}";
    return "\\paragraph{Line of sight.} Two nodes are in sight unless the line between them enters a building:\n"
        + Equation.block(List.of(Equation.of(inSight, cases, "")))
        + "\n";
  }

  private String channel() {
    return "\\paragraph{Channel.} The power gain between two nodes is\n"
        + Equation.block(mission.channel().propagation().accept(new Gains()))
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
      String chance = symbols.of(Sign.LINE_OF_SIGHT, "a,b") + "[n]";
      String loss =
          Tex.decibels(model.losLoss(), "")
              + " \\, "
              + chance
              + " + "
              + Tex.decibels(model.nlosLoss(), "")
              + " \\, (1 - "
              + chance
              + ")";
      String degrees = "\\tfrac{180}{\\pi} " + symbols.of(Sign.ELEVATION, "a,b") + "[n]";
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
    public List<Equation> bySight(Propagation.BySight model) {
      String inSight = symbols.of(Sign.SIGHT, "a,b") + "[n]";
      if (!(model.clear() instanceof Propagation.PowerLaw clear
          && model.blocked() instanceof Propagation.PowerLaw blocked)) {
        return written(
            Typesetter.outermost(symbols).with(Builtin.LINE_OF_SIGHT.word(), inSight),
            model.clear(),
            model.blocked());
      }
      String loss =
          blocked.gain() == clear.gain()
              ? ""
              : " \\cdot 10^{-" + Tex.decibels(clear.gain() / blocked.gain(), "") + "/10}";
      return List.of(
          Equation.of(GAIN, decay(clear), "\\text{if } " + inSight + " = 1"),
          Equation.of(GAIN, decay(blocked) + loss, "\\text{if } " + inSight + " = 0"));
    }

    @Override
    public List<Equation> custom(Propagation.Custom model) {
      // Without buildings, or where it makes no difference, every link is in sight.
      String sight = Builtin.LINE_OF_SIGHT.word();
      Typesetter outer = Typesetter.outermost(symbols);
      return written(symbols.analysis().arity(sight) == 0 ? outer : outer.with(sight, "1"), model);
    }

    /**
     * Sets a formula channel's gain as the mission wrote it, given what it came to in each state.
     */
    private List<Equation> written(Typesetter outer, Propagation... states) {
      Expression gain =
          ProblemStatement.all(symbols.analysis().statements(), Statement.Channel.class)
              .get(0)
              .fields()
              .stream()
              .filter(field -> field.key().text().equals("gain"))
              .findFirst()
              .orElseThrow()
              .value();
      Typesetter link = outer.with("range", symbols.of(Sign.RANGE, "a,b") + "[n]");
      if (Stream.of(states)
          .anyMatch(
              state ->
                  ((Propagation.Custom) state)
                      .gain()
                      .quantities()
                      .contains(new PlanQuantity.LinkElevation()))) {
        link = link.with("elevation", symbols.of(Sign.ELEVATION, "a,b") + "[n]");
      }
      return List.of(new Equation(GAIN, "=", link.terms(gain), ""));
    }

    private String decay(Propagation.PowerLaw law) {
      return symbols.of(Sign.GAIN_AT_ONE_METRE)
          + " \\left(\\frac{"
          + symbols.of(Sign.RANGE, "a,b")
          + "[n]}{1\\,\\mathrm{m}}\\right)^{-"
          + Tex.number(law.exponent())
          + "}";
    }
  }
}
