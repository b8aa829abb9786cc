package org.uavc.internal.frontend;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.uavc.diagnostic.Span;
import org.uavc.internal.formula.Formulas;
import org.uavc.internal.geo.TangentPlane;
import org.uavc.internal.mission.Access;
import org.uavc.internal.mission.Channel;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.EnergyRule;
import org.uavc.internal.mission.Horizon;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Zone;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Statement;
import org.uavc.internal.text.TextFile;

/**
 * From statements to a mission, in three rounds: declare every name, work out every meaning, and
 * check the whole. Each round reports all its mistakes; the next runs only if there were none.
 */
final class Checker {
  private final TextFile main;
  private final Sources sources;
  private final Map<String, String> overrides;
  private final Findings findings;
  private final Scope scope = new Scope();
  private final Evaluator evaluator = new Evaluator(scope, this::place, this::duration);
  private final Definitions definitions = new Definitions(scope, evaluator);
  private final Fleet fleet = new Fleet(scope, evaluator);
  private final Geography geography;
  private final Ground ground;
  private final Statement.Objective objective;
  private final ConstraintSets sets;
  private final Lazy<Timeline> timeline;
  private final Lazy<Channel> channel;

  /** The sources must have passed {@link Outline#check}. */
  Checker(TextFile main, Sources sources, Map<String, String> overrides, Findings findings) {
    this.main = main;
    this.sources = sources;
    this.overrides = overrides;
    this.findings = findings;
    Statement.Origin origin = sources.first(Statement.Origin.class).orElse(null);
    geography = new Geography(origin, Span.wholeFile(main.name()), scope, evaluator);
    ground = new Ground(scope, evaluator, geography);
    objective = sources.first(Statement.Objective.class).orElseThrow();
    sets = new ConstraintSets(scope, sources.all(Statement.ConstraintSet.class), objective.sets());
    Statement.Horizon horizon = sources.first(Statement.Horizon.class).orElseThrow();
    timeline = new Lazy<>("horizon", horizon.span(), () -> Timeline.read(horizon, evaluator));
    Statement.Channel radio = sources.first(Statement.Channel.class).orElseThrow();
    channel =
        new Lazy<>("channel", radio.span(), () -> Channels.read(radio, scope, evaluator, findings));
  }

  Mission check() {
    declareNames();
    findings.stopOnErrors();

    definitions.check(findings);
    findings.attempt(this::checkSize);
    findings.attempt(channel::get);
    findings.attempt(geography::plane);
    fleet.check(findings);
    ground.check(findings);
    Subjects subjects = new Subjects(scope, evaluator, fleet.members().size(), ground.size());
    ConstraintReader reader =
        new ConstraintReader(subjects, new Windows(scope, evaluator, timeline), channel);
    List<Constraint> written = sets.read(reader, main.name(), findings);
    findings.attempt(() -> Objectives.read(objective, channel));
    Map<String, Mission.Setting> solve = new LinkedHashMap<>();
    each(Statement.Solve.class, block -> solve.putAll(SolveBlock.read(block, evaluator)));
    findings.stopOnErrors();

    Envelopes envelopes = new Envelopes(written, timeline.get().whole());
    List<Uav> uavs = envelopes.complete(fleet.members(), sets.where(), findings);
    findings.stopOnErrors();

    Horizon horizon =
        Horizon.fixed(timeline.get().slots(), timeline.get().slot(), timeline.get().span());
    return new Mission(
        title(),
        horizon,
        Vec.ZERO,
        channel.get(),
        Access.DEFAULT,
        uavs,
        ground.stations(),
        List.of(),
        zones(written),
        List.of(),
        envelopes.constraints(),
        Shorthand.objective(
            Objectives.read(objective, channel),
            new Formulas(),
            horizon,
            channel.get(),
            uavs,
            ground.stations(),
            objective.span()),
        List.of(),
        List.of(),
        EnergyRule.INTEGRAL,
        geography.plane().map(TangentPlane::origin).orElse(null),
        source(solve));
  }

  private void declareNames() {
    each(
        Statement.Definition.class,
        one -> geography.survey(definitions.declare(one, overrides.get(one.name().text()))));
    findings.stopOnErrors();
    overrides.keySet().forEach(name -> findings.attempt(() -> definitions.checkOverride(name)));
    each(Statement.OneStation.class, station -> geography.survey(station.place()));
    each(Statement.RandomStations.class, random -> geography.survey(random.zone()));
    each(
        Statement.ConstraintSet.class,
        set -> set.clauses().forEach(clause -> clause.operands().forEach(geography::survey)));
    each(Statement.FileStations.class, file -> ground.read(file, sources, findings));
    sets.declare(findings);
    each(Statement.Frame.class, fleet::declare);
    each(Statement.Uavs.class, fleet::declare);
    each(Statement.class, ground::declare);
  }

  private void checkSize() {
    double links = (double) fleet.members().size() * ground.size() * timeline.get().slots();
    Limit.LINKS.check(links, timeline.get().span());
  }

  private String title() {
    return sources
        .first(Statement.Title.class)
        .map(title -> title.title().text())
        .orElseGet(() -> main.name().replaceAll("^.*[/\\\\]|\\.uav$", ""));
  }

  /** Returns the declared zones, and then those that constraints spell out. */
  private List<Zone> zones(List<Constraint> constraints) {
    Set<Zone> zones = new LinkedHashSet<>(definitions.zones());
    for (Constraint constraint : constraints) {
      if (constraint instanceof Constraint.Inside inside) {
        zones.add(inside.zone());
      } else if (constraint instanceof Constraint.Outside outside) {
        zones.add(outside.zone());
      }
    }
    return List.copyOf(zones);
  }

  private Mission.Source source(Map<String, Mission.Setting> solve) {
    overrides.forEach((name, value) -> sources.dependOn(name + "=" + value));
    return new Mission.Source(
        main.name(),
        main.text(),
        sources.finishDigest(),
        definitions.parameters(),
        overrides,
        solve,
        findings.all());
  }

  private <T extends Statement> void each(Class<T> kind, Consumer<T> action) {
    sources.all(kind).forEach(statement -> findings.attempt(() -> action.accept(statement)));
  }

  private Vec place(Expression.Call geo) {
    return geography.place(geo);
  }

  private double duration() {
    return timeline.get().duration();
  }
}
