package org.uavc.internal.frontend;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.uavc.internal.frontend.Symbol.Kind;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.syntax.Clause;
import org.uavc.internal.syntax.Expression.Name;
import org.uavc.internal.syntax.Statement;

/** The named sets of constraints. Each is read once, for the mission and for its schemes. */
final class ConstraintSets {
  private final Declarations mission;
  private final List<Statement.ConstraintSet> sets;
  private final Map<String, List<Constraint>> read = new LinkedHashMap<>();
  private int made;

  ConstraintSets(Declarations mission) {
    this.mission = mission;
    this.sets = mission.sources.all(Statement.ConstraintSet.class);
  }

  void declare(Statement.ConstraintSet set) {
    mission.symbols.declare(set.name().text(), Symbol.of(Kind.SET, set.name().span()));
  }

  /** Returns the constraints of the sets after a {@code subject to}; no names means every set. */
  List<Constraint> chosen(List<Name> names) {
    Set<String> wanted = new HashSet<>();
    for (Name name : names) {
      mission.log.attempt(() -> mission.symbols.require(name, Kind.SET));
      wanted.add(name.text());
    }
    List<Constraint> applied = new ArrayList<>();
    for (Statement.ConstraintSet set : sets) {
      if (names.isEmpty() || wanted.contains(set.name().text())) {
        applied.addAll(constraints(set));
      }
    }
    return applied;
  }

  /**
   * Returns the constraints of every set that was chosen, and of the mission's other sets, which
   * are checked all the same. Imported ones are not: they may speak of another mission's UAVs.
   */
  List<Constraint> all() {
    sets.stream().filter(set -> mission.sources.isMain(set.span())).forEach(this::constraints);
    return read.values().stream().flatMap(List::stream).toList();
  }

  private List<Constraint> constraints(Statement.ConstraintSet set) {
    List<Constraint> known = read.get(set.name().text());
    if (known != null) {
      return known;
    }
    List<Constraint> constraints = new ArrayList<>();
    Consumer<Constraint> sink =
        constraint -> {
          made++;
          Limit.CONSTRAINTS.checkGrowing(made, constraint.span());
          constraints.add(constraint);
        };
    for (Clause clause : set.clauses()) {
      mission.log.attempt(new ConstraintReader(mission, clause, sink)::read);
    }
    read.put(set.name().text(), constraints);
    return constraints;
  }
}
