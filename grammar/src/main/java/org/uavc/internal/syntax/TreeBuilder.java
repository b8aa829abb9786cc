package org.uavc.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.misc.Interval;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Span;
import org.uavc.internal.syntax.Expression.Name;
import org.uavc.internal.syntax.Statement.Definition;

/** From the parser's contexts to statements. */
final class TreeBuilder {
  private final SourceText source;
  private final ExpressionBuilder expressions;

  TreeBuilder(SourceText source) {
    this.source = source;
    this.expressions = new ExpressionBuilder(source);
  }

  /** The first word tells which alternative of the grammar's rule was taken. */
  Statement statement(UavParser.StatementContext rule) {
    Span span = source.span(rule.getStart());
    int keyword = rule.getStart().getType();
    return switch (keyword) {
      case UavLexer.MISSION -> new Statement.Title(name(rule, 0), span);
      case UavLexer.IMPORT -> new Statement.Import(file(rule), span);
      case UavLexer.PARAM -> definition(Definition.Kind.PARAM, rule, span);
      case UavLexer.LET -> definition(Definition.Kind.LET, rule, span);
      case UavLexer.ZONE -> definition(Definition.Kind.ZONE, rule, span);
      case UavLexer.ORIGIN -> new Statement.Origin(value(rule, 0), span);
      case UavLexer.WIND -> new Statement.Wind(value(rule, 0), span);
      case UavLexer.HORIZON -> new Statement.Horizon(fields(rule), span);
      case UavLexer.CHANNEL -> new Statement.Channel(name(rule, 0), fields(rule), span);
      case UavLexer.ACCESS -> new Statement.Access(fields(rule), span);
      case UavLexer.AIRFRAME ->
          new Statement.Frame(name(rule, 0), name(rule, 1), fields(rule), span);
      case UavLexer.UAV -> uavs((UavParser.UavsContext) rule, span);
      case UavLexer.STATION, UavLexer.SITE ->
          new Statement.OneNode(
              keyword == UavLexer.STATION, name(rule, 0), value(rule, 0), fields(rule), span);
      case UavLexer.STATIONS, UavLexer.SITES -> nodes(keyword == UavLexer.STATIONS, rule, span);
      case UavLexer.BUILDING ->
          new Statement.OneBuilding(name(rule, 0), value(rule, 0), fields(rule), span);
      case UavLexer.BUILDINGS ->
          rule.getToken(UavLexer.FROM, 0) == null
              ? new Statement.RandomBuildings(value(rule, 0), fields(rule), span)
              : new Statement.FileBuildings(file(rule), fields(rule), span);
      case UavLexer.TABLE -> table((UavParser.TableContext) rule, span);
      case UavLexer.GROUP -> new Statement.Group(name(rule, 0), names(rule), span);
      case UavLexer.INDEX_GROUP -> {
        UavParser.RangeContext range = ((UavParser.IndexGroupContext) rule).range();
        yield new Statement.IndexGroup(name(rule, 0), value(range, 0), value(range, 1), span);
      }
      case UavLexer.VARIABLE -> {
        UavParser.DomainContext domain = ((UavParser.VariableContext) rule).domain();
        yield new Statement.Unknown(
            name(rule, 0),
            layout(rule),
            expressions.values(domain.value()),
            domain.OPEN_BLOCK() != null,
            fields(rule),
            span);
      }
      case UavLexer.STATE ->
          new Statement.State(
              name(rule, 0),
              ((UavParser.StateContext) rule).index().stream().map(expressions::index).toList(),
              fields(rule),
              span);
      case UavLexer.GIVEN ->
          new Statement.Given(
              name(rule, 0),
              layout(rule),
              rule.getToken(UavLexer.FROM, 0) == null ? null : file(rule),
              fields(rule),
              span);
      case UavLexer.RANDOM ->
          new Statement.Drawn(name(rule, 0), layout(rule), name(rule, 1), fields(rule), span);
      case UavLexer.CONSTRAINTS -> constraints((UavParser.ConstraintsContext) rule, span);
      case UavLexer.MAXIMIZE, UavLexer.MINIMIZE -> objective((UavParser.ObjectiveContext) rule);
      case UavLexer.SHOW ->
          new Statement.Show(expressions.values(((UavParser.ShowContext) rule).value()), span);
      case UavLexer.SCHEME -> new Statement.Baseline(name(rule, 0), fields(rule), sets(rule), span);
      case UavLexer.SOLVE -> new Statement.Solve(fields(rule), span);
      default -> throw new AssertionError("no statement starts with " + span.text());
    };
  }

  private Statement definition(Definition.Kind kind, ParserRuleContext rule, Span span) {
    ParserRuleContext value = rule.getRuleContext(UavParser.ValueContext.class, 0);
    Interval range = Interval.of(value.getStart().getStartIndex(), value.getStop().getStopIndex());
    String written = rule.getStart().getInputStream().getText(range);
    return new Definition(kind, name(rule, 0), names(rule), value(rule, 0), written, span);
  }

  private Statement uavs(UavParser.UavsContext rule, Span span) {
    List<Statement.Uavs.Member> members = new ArrayList<>();
    for (UavParser.MemberContext member : rule.member()) {
      Expression size = member.value() == null ? null : value(member, 0);
      members.add(new Statement.Uavs.Member(name(member, 0), size));
    }
    Name airframe = rule.name() == null ? null : name(rule, 0);
    return new Statement.Uavs(List.copyOf(members), airframe, fields(rule), span);
  }

  private Statement nodes(boolean served, ParserRuleContext rule, Span span) {
    UavParser.ScatterContext scatter = ((UavParser.NodesContext) rule).scatter();
    return scatter == null
        ? new Statement.FileNodes(served, file(rule), fields(rule), span)
        : new Statement.RandomNodes(
            served,
            scatter.UNIFORM() != null,
            value(scatter, 0),
            value(scatter, 1),
            fields(rule),
            span);
  }

  private Statement table(UavParser.TableContext rule, Span span) {
    List<Expression> ends =
        rule.range().stream().flatMap(range -> expressions.values(range.value()).stream()).toList();
    return new Statement.Table(name(rule, 0), ends, file(rule), fields(rule), span);
  }

  private Statement.Layout layout(ParserRuleContext owner) {
    UavParser.LayoutContext layout = owner.getRuleContext(UavParser.LayoutContext.class, 0);
    return new Statement.Layout(
        layout.groups == null ? List.of() : expressions.names(layout.groups.name()),
        layout.axes == null ? List.of() : expressions.names(layout.axes.name()),
        layout.PER() != null);
  }

  private Statement constraints(UavParser.ConstraintsContext rule, Span span) {
    List<Clause> clauses = new ArrayList<>();
    for (UavParser.ConstraintContext line : rule.constraint()) {
      List<Clause.Link> links = new ArrayList<>();
      for (UavParser.RelationContext relation : line.relation()) {
        links.add(expressions.link(relation));
      }
      clauses.add(
          new Clause(
              expressions.indices(line.indices()),
              expressions.values(line.value()),
              List.copyOf(links),
              when(line.when()),
              source.span(line)));
    }
    return new Statement.ConstraintSet(name(rule, 0), List.copyOf(clauses), span);
  }

  private Statement objective(UavParser.ObjectiveContext rule) {
    return new Statement.Objective(
        rule.sense.getType() == UavLexer.MAXIMIZE,
        value(rule, 0),
        sets(rule),
        source.span(rule.sense, rule.value().getStop()));
  }

  private List<Statement.Field> fields(ParserRuleContext owner) {
    UavParser.BlockContext block = owner.getRuleContext(UavParser.BlockContext.class, 0);
    if (block == null) {
      return List.of();
    }
    List<Statement.Field> fields = new ArrayList<>();
    for (UavParser.FieldContext field : block.field()) {
      Expression upTo = field.RANGE() == null ? null : value(field, 1);
      fields.add(new Statement.Field(name(field, 0), value(field, 0), upTo));
    }
    return List.copyOf(fields);
  }

  private Clause.@Nullable When when(UavParser.@Nullable WhenContext when) {
    if (when == null) {
      return null;
    }
    Span span = source.span(when);
    if (when.range() != null) {
      return new Clause.When(
          Clause.Timing.DURING, value(when.range(), 0), value(when.range(), 1), span);
    }
    Expression time = value(when, 0);
    Clause.Timing timing = when.AT() != null ? Clause.Timing.AT : Clause.Timing.EVERY;
    return new Clause.When(timing, time, time, span);
  }

  private List<Name> sets(ParserRuleContext owner) {
    UavParser.SetsContext sets = owner.getRuleContext(UavParser.SetsContext.class, 0);
    return sets == null ? List.of() : names(sets);
  }

  private List<Name> names(ParserRuleContext owner) {
    UavParser.NamesContext names = owner.getRuleContext(UavParser.NamesContext.class, 0);
    return names == null ? List.of() : expressions.names(names.name());
  }

  private Name file(ParserRuleContext owner) {
    return expressions.name(owner.getToken(UavLexer.STRING, 0).getSymbol());
  }

  private Name name(ParserRuleContext owner, int index) {
    return expressions.name(owner.getRuleContext(UavParser.NameContext.class, index));
  }

  private Expression value(ParserRuleContext owner, int index) {
    return expressions.value(owner.getRuleContext(UavParser.ValueContext.class, index));
  }
}
