package org.uavc.internal.frontend;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.uavc.diagnostic.Span;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.NodeRef;
import org.uavc.internal.geo.TangentPlane;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.EnergyRule;
import org.uavc.internal.mission.Horizon;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Objective;
import org.uavc.internal.mission.Scheme;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Zone;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Statement;
import org.uavc.internal.syntax.Statement.Definition;

/**
 * From statements to a mission, in three rounds: declare every name, work out every meaning, and
 * check the whole. Each round reports all its mistakes; the next runs only if there were none.
 */
final class Checker {
  private final Declarations mission;
  private final Sources sources;
  private final DiagnosticLog log;
  private final Map<String, String> overrides;
  private final ConstraintSets sets;
  private final Schemes schemes;
  private final Shows shows;

  /** The expressions in force for the params, lets and zones. */
  private final List<Expression> defined = new ArrayList<>();

  private boolean definitionsDeclared;

  Checker(Declarations mission, Map<String, String> overrides) {
    this.mission = mission;
    this.sources = mission.sources;
    this.log = mission.log;
    this.overrides = overrides;
    this.sets = new ConstraintSets(mission);
    this.schemes = new Schemes(mission, sets);
    this.shows = new Shows(mission);
  }

  /** Works out what it can of a mission that is known to be wrong, for an {@link Analysis}. */
  void explore() {
    if (!definitionsDeclared) {
      declareDefinitions();
    }
    if (!mission.groups.isClosed()) {
      declareOthers();
    }
    checkDeclarations();
    sets.all();
    each(Statement.Objective.class, new Objectives(mission)::read);
  }

  Mission check() {
    log.stopOnErrors();
    Outline.check(sources, sources.mainName(), log);
    log.stopOnErrors();
    declareDefinitions();
    log.stopOnErrors();
    declareOthers();
    log.stopOnErrors();

    checkDeclarations();
    Statement.Objective statement = sources.all(Statement.Objective.class).get(0);
    Lazy<Objective> objective =
        new Lazy<>("objective", statement.span(), () -> new Objectives(mission).read(statement));
    List<Constraint> written = sets.chosen(statement.sets());
    each(Statement.Baseline.class, schemes::read);
    List<Constraint> everySet = sets.all();
    log.attempt(objective::get);
    Map<String, Mission.Setting> solve = new LinkedHashMap<>();
    each(Statement.Solve.class, block -> solve.putAll(SolveBlock.read(block, mission.evaluator)));
    mission.fields.check();
    log.stopOnErrors();
    each(Statement.Show.class, show -> show.formulas().forEach(shows::read));
    mission.functions.checkUncalled();
    log.stopOnErrors();

    List<Formula> others = new ArrayList<>(List.of(objective.get().formula()));
    others.addAll(mission.states.formulas());
    List<Formula> terms = terms(everySet, others);
    mission.variables.refuseUnused(terms, everySet);
    mission.fields.refuseUnread();
    log.attempt(() -> checkFormulaSize(terms));
    shows.all().forEach(shown -> others.add(shown.formula()));
    Envelopes envelopes = new Envelopes(mission, written);
    List<Uav> uavs =
        envelopes.complete(
            others,
            statement.sets().isEmpty()
                ? " to a `constraints` set"
                : " to a set named after `subject to`");
    List<Scheme> baselines = schemes.complete(uavs, envelopes.constraints(), others);
    log.stopOnErrors();

    Environment environment = mission.environment;
    Mission.Setting rule = solve.get("energy_rule");
    return new Mission(
        title(),
        environment.horizon(),
        environment.wind(),
        environment.radio(),
        environment.access(),
        uavs,
        mission.ground.stations(),
        mission.ground.sites(),
        zones(written),
        mission.town.get(),
        mission.variables.all(),
        mission.states.all(),
        envelopes.constraints(),
        objective.get(),
        shows.all(),
        baselines,
        rule == null
            ? EnergyRule.INTEGRAL
            : EnergyRule.valueOf(rule.value().toUpperCase(Locale.ROOT)),
        mission.geography.plane().map(TangentPlane::origin).orElse(null),
        source(solve));
  }

  /** Returns every term of the comparisons among some constraints, and of some other formulas. */
  static List<Formula> terms(List<Constraint> constraints, List<Formula> others) {
    List<Formula> roots = new ArrayList<>(others);
    for (Constraint constraint : constraints) {
      if (constraint.untimed() instanceof Constraint.Comparison comparison) {
        roots.add(comparison.left());
        roots.add(comparison.right());
      }
    }
    return Formula.inOrder(roots);
  }

  private void declareDefinitions() {
    definitionsDeclared = true;
    Environment environment = mission.environment;
    each(Statement.Horizon.class, environment::declare);
    each(Statement.Channel.class, environment::declare);
    each(Statement.Wind.class, environment::declare);
    each(Statement.Access.class, environment::declare);
    each(Statement.Origin.class, mission.geography::declare);
    each(Statement.IndexGroup.class, mission.groups::declare);
    each(
        Statement.Given.class,
        given -> mission.data.declare(given, overrides.get(given.name().text())));
    each(Statement.Drawn.class, mission.data::declare);
    each(Statement.Table.class, mission.tables::declare);
    each(
        Definition.class,
        definition -> {
          if (definition.parameters().isEmpty()) {
            defined.add(
                mission.definitions.declare(definition, overrides.get(definition.name().text())));
          } else {
            mission.functions.declare(definition);
          }
        });
  }

  private void declareOthers() {
    overrides.keySet().forEach(name -> log.attempt(() -> mission.definitions.checkOverride(name)));
    survey();
    each(Statement.FileNodes.class, mission.ground::read);
    each(Statement.Buildings.class, mission.town::declare);
    each(Statement.ConstraintSet.class, sets::declare);
    each(Statement.Unknown.class, mission.variables::declare);
    each(Statement.State.class, mission.states::declare);
    each(Statement.Group.class, mission.groups::declare);
    each(Statement.Frame.class, mission.fleet::declare);
    each(Statement.Uavs.class, mission.fleet::declare);
    each(Statement.Nodes.class, this::declareNodes);
    mission.groups.close();
  }

  private void declareNodes(Statement.Nodes nodes) {
    if (nodes instanceof Statement.OneNode one) {
      mission.ground.declare(one);
    } else if (nodes instanceof Statement.RandomNodes random) {
      mission.ground.declare(random);
    } else {
      mission.ground.declare((Statement.FileNodes) nodes);
    }
  }

  /** Finds the geographic places, whose middle is the origin unless the mission states one. */
  private void survey() {
    List<Expression> places = new ArrayList<>(defined);
    for (Statement statement : sources.all()) {
      if (!(statement instanceof Definition
          || statement instanceof Statement.Baseline
          || statement instanceof Statement.FileNodes)) {
        places.addAll(statement.expressions());
      }
    }
    for (Expression place : places) {
      Sources.forEachCall(
          place,
          call -> {
            mission.geography.survey(call);
            log.attempt(() -> mission.shapes.survey(call));
          });
    }
  }

  private void checkDeclarations() {
    mission.variables.check();
    mission.data.check();
    mission.tables.check();
    mission.states.check();
    mission.definitions.check();
    mission.environment.check();
    log.attempt(this::checkSize);
    log.attempt(mission.geography::plane);
    mission.fleet.check();
    mission.ground.check();
    mission.groups.check();
    mission.town.check();
  }

  private void checkSize() {
    Horizon horizon = mission.environment.horizon();
    double pairs =
        (double) mission.groups.count(NodeRef.Kind.UAV)
            * mission.groups.count(NodeRef.Kind.STATION);
    Limit.LINKS.check(pairs * horizon.slots(), horizon.span());
  }

  private void checkFormulaSize(List<Formula> terms) {
    Horizon horizon = mission.environment.horizon();
    double perSlot = (double) terms.stream().filter(Formula::isPerSlot).count();
    Limit.TERM_VALUES.check(perSlot * horizon.slots(), horizon.span());
  }

  private String title() {
    List<Statement.Title> titles = sources.all(Statement.Title.class);
    return titles.isEmpty()
        ? sources.mainName().replaceAll("^.*[/\\\\]|\\.uav$", "")
        : titles.get(0).title().text();
  }

  /** Returns the declared zones, and then those that constraints spell out. */
  private List<Zone> zones(List<Constraint> constraints) {
    Set<Zone> zones = new LinkedHashSet<>(mission.definitions.zones());
    for (Constraint constraint : constraints) {
      if (constraint.untimed() instanceof Constraint.Inside inside) {
        zones.add(inside.zone());
      } else if (constraint.untimed() instanceof Constraint.Outside outside) {
        zones.add(outside.zone());
      }
    }
    return List.copyOf(zones);
  }

  private Mission.Source source(Map<String, Mission.Setting> solve) {
    // A file of data counts by its numbers, wherever it lies.
    Map<String, String> params = Maps.filterKeys(overrides, name -> mission.data.arity(name) < 0);
    params.forEach((name, value) -> sources.dependOn(name + "=" + value));
    Map<String, Span> statements = new HashMap<>();
    sources.all(Statement.Wind.class).forEach(wind -> statements.put("wind", wind.span()));
    sources
        .all(Statement.Channel.class)
        .forEach(channel -> statements.put("channel", channel.span()));
    sources.all(Statement.Access.class).forEach(access -> statements.put("access", access.span()));
    return new Mission.Source(
        sources.mainName(),
        sources.mainText(),
        sources.finishDigest(),
        mission.definitions.parameters(),
        params,
        solve,
        log.all(),
        statements,
        sources.files());
  }

  private <T extends Statement> void each(Class<T> kind, Consumer<T> action) {
    for (T statement : sources.all(kind)) {
      log.attempt(() -> action.accept(statement));
    }
  }
}
