package org.uavc.internal.frontend;

import java.util.List;
import java.util.stream.Stream;
import org.uavc.diagnostic.Span;
import org.uavc.internal.mission.Shape;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Statement;

/**
 * What a variable or some data has values for: each choice of members, each entry, and perhaps each
 * slot.
 *
 * @param members has an axis for each group in round brackets
 */
record FamilyLayout(Statement.Family statement, Shape members, Shape shape, int slots) {
  static FamilyLayout of(Statement.Family statement, Declarations mission) {
    Statement.Layout written = statement.layout();
    Span span = statement.name().span();
    Limit.INDICES.check(written.groups().size(), span);
    Limit.AXES.check(written.axes().size(), span);
    Shape shape = over(written.axes(), mission);
    Limit.ENTRIES.check(count(shape), span);
    return new FamilyLayout(
        statement,
        over(written.groups(), mission),
        shape,
        written.perSlot() ? mission.environment.horizon().slots() : 1);
  }

  boolean isPerSlot() {
    return statement.layout().perSlot();
  }

  /** Returns the number of entries of all members together, which may be too large for an int. */
  double entries() {
    return count(members) * count(shape);
  }

  /** Returns the lengths of the groups, the axes and the slots, in the order of a data file. */
  List<Integer> lengths() {
    return Stream.of(
            members.lengths(), shape.lengths(), isPerSlot() ? List.of(slots) : List.<Integer>of())
        .flatMap(List::stream)
        .toList();
  }

  /** Returns the number of the choice of members that a call names. */
  int member(Expression.Call call, Evaluator evaluator) {
    int member = 0;
    for (int i = 0; i < call.parts().size(); i++) {
      Expression argument = call.parts().get(i);
      String name = evaluator.member(argument);
      int place = members.place(i, name);
      if (place < 0) {
        Expression.Name own = statement.name();
        throw Faults.error(
            "wrong-kind",
            argument.span(),
            "`"
                + name
                + "` is not in `"
                + statement.layout().groups().get(i).text()
                + "`, so it has no `"
                + own.text()
                + "`",
            "`" + own.text() + "` is declared at " + own.span().place());
      }
      member = member * members.length(i) + place;
    }
    return member;
  }

  private static Shape over(List<Expression.Name> groups, Declarations mission) {
    return new Shape(
        groups.stream()
            .map(
                group ->
                    mission.groups.names(
                        mission.subjects.declared(group, mission.evaluator, Symbol.Kind.GROUP),
                        group))
            .toList());
  }

  private static double count(Shape shape) {
    return shape.lengths().stream().mapToDouble(it -> it).reduce(1, (a, b) -> a * b);
  }
}
