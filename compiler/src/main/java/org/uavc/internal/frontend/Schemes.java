package org.uavc.internal.frontend;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Span;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Scheme;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Spelling;
import org.uavc.internal.syntax.Statement;

/** The {@code scheme} statements. Their names are apart from the mission's other names. */
final class Schemes {
  private record Draft(
      Statement.Baseline statement,
      Scheme.@Nullable HeldPath path,
      @Nullable Path file,
      List<Constraint> constraints) {}

  private final Declarations mission;
  private final ConstraintSets sets;
  private final Map<String, Draft> drafts = new LinkedHashMap<>();

  Schemes(Declarations mission, ConstraintSets sets) {
    this.mission = mission;
    this.sets = sets;
  }

  void read(Statement.Baseline statement) {
    Expression.Name name = statement.name();
    SymbolTable.checkName(name.text(), name.span());
    Limit.SCHEMES.check(drafts.size() + 1, name.span());
    Draft first = drafts.get(name.text());
    if (first != null) {
      throw Faults.error(
          "duplicate-name",
          name.span(),
          "the scheme `" + name.text() + "` is declared twice",
          "the first is at " + first.statement.span().place());
    }
    BlockFields fields =
        new BlockFields(statement.fields(), "a scheme", name.span(), BlockKind.SCHEME);
    List<Constraint> constraints =
        statement.sets().isEmpty() ? List.of() : sets.chosen(statement.sets());
    Scheme.HeldPath path = null;
    Path file = null;
    if (statement.sets().isEmpty() || fields.find("path").isPresent()) {
      if (fields.get("path") instanceof Expression.Call call
          && call.function().text().equals("file")
          && call.parts().size() == 1) {
        path = Scheme.HeldPath.FILE;
        file = mission.sources.resolve(BlockFields.name(call.parts().get(0)));
      } else {
        path = named(fields.get("path"));
      }
    }
    drafts.put(name.text(), new Draft(statement, path, file, constraints));
  }

  /** Returns the schemes. Those that name no sets have the mission's own fleet and constraints. */
  List<Scheme> complete(List<Uav> uavs, List<Constraint> constraints, List<Formula> formulas) {
    List<Scheme> schemes = new ArrayList<>();
    drafts.forEach(
        (name, draft) -> {
          Span span = draft.statement.name().span();
          if (draft.statement.sets().isEmpty()) {
            schemes.add(new Scheme(name, draft.path, draft.file, uavs, constraints, span));
          } else {
            Envelopes envelopes = new Envelopes(mission, draft.constraints);
            List<Uav> fleet =
                envelopes.complete(
                    formulas, " to a set of the scheme `" + name + "`, at " + span.place());
            schemes.add(
                new Scheme(name, draft.path, draft.file, fleet, envelopes.constraints(), span));
          }
        });
    return schemes;
  }

  private static Scheme.HeldPath named(Expression written) {
    List<String> paths = BlockKind.choices("path");
    String word = written instanceof Expression.Name name ? name.text() : written.span().text();
    if (!paths.contains(word)) {
      throw Faults.error(
          "bad-setting",
          written.span(),
          "there is no path `" + word + "`",
          Spelling.advice(
              word, Stream.concat(paths.stream(), Stream.of("file(\"path.csv\")")).toList()));
    }
    return Scheme.HeldPath.valueOf(word.toUpperCase(Locale.ROOT));
  }
}
