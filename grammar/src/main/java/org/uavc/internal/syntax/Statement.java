package org.uavc.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Span;
import org.uavc.internal.syntax.Expression.Name;

/** A declaration at the top level of a file. Its span is that of its keyword. */
public sealed interface Statement {
  Span span();

  /** Returns the lines of its block. */
  default List<Field> fields() {
    return List.of();
  }

  /** Returns the values that it has outside its block. */
  default List<Expression> values() {
    return List.of();
  }

  /** Returns every value that it has, in its block or outside. */
  default List<Expression> expressions() {
    List<Expression> all = new ArrayList<>(values());
    for (Field field : fields()) {
      all.add(field.value());
      if (field.upTo() != null) {
        all.add(field.upTo());
      }
    }
    return all;
  }

  /** {@code key = value} in a block, or {@code key = value .. upTo}. */
  record Field(Name key, Expression value, @Nullable Expression upTo) {}

  /** A statement that declares stations, or sites when {@link #served} is false. */
  sealed interface Nodes extends Statement {
    boolean served();
  }

  /** {@code mission "title"}. */
  record Title(Name title, Span span) implements Statement {}

  /** {@code import "file"}. */
  record Import(Name file, Span span) implements Statement {}

  /** {@code param}, {@code let} or {@code zone}, with the value's text as it was written. */
  record Definition(
      Kind kind, Name name, List<Name> parameters, Expression value, String written, Span span)
      implements Statement {
    @Override
    public List<Expression> values() {
      return List.of(value);
    }

    /** The keyword. */
    public enum Kind {
      PARAM,
      LET,
      ZONE
    }
  }

  /** {@code origin geo(…)}. */
  record Origin(Expression place, Span span) implements Statement {
    @Override
    public List<Expression> values() {
      return List.of(place);
    }
  }

  /** {@code wind (east, north)}. */
  record Wind(Expression velocity, Span span) implements Statement {
    @Override
    public List<Expression> values() {
      return List.of(velocity);
    }
  }

  /** {@code access { … }}. */
  record Access(List<Field> fields, Span span) implements Statement {}

  /** {@code horizon { … }}. */
  record Horizon(List<Field> fields, Span span) implements Statement {}

  /** {@code channel model { … }}. */
  record Channel(Name model, List<Field> fields, Span span) implements Statement {}

  /** {@code airframe name: model { … }}. */
  record Frame(Name name, Name model, List<Field> fields, Span span) implements Statement {}

  /** {@code uav a, b[4]: airframe { … }}. */
  record Uavs(List<Member> members, @Nullable Name airframe, List<Field> fields, Span span)
      implements Statement {
    @Override
    public List<Expression> values() {
      return members.stream().map(Member::size).filter(Objects::nonNull).toList();
    }

    /** One UAV, or a group when it has a size. */
    public record Member(Name name, @Nullable Expression size) {}
  }

  /** {@code station name at place}. */
  record OneNode(boolean served, Name name, Expression place, List<Field> fields, Span span)
      implements Nodes {
    @Override
    public List<Expression> values() {
      return List.of(place);
    }
  }

  /** {@code stations from "file"}. */
  record FileNodes(boolean served, Name file, List<Field> fields, Span span) implements Nodes {}

  /** {@code stations random count in zone}, or with {@code uniform}. */
  record RandomNodes(
      boolean served,
      boolean uniform,
      Expression count,
      Expression zone,
      List<Field> fields,
      Span span)
      implements Nodes {
    @Override
    public List<Expression> values() {
      return List.of(count, zone);
    }
  }

  /** A statement that declares buildings. */
  sealed interface Buildings extends Statement {}

  /** {@code building name = prism { … }}. */
  record OneBuilding(Name name, Expression prism, List<Field> fields, Span span)
      implements Buildings {
    @Override
    public List<Expression> values() {
      return List.of(prism);
    }
  }

  /** {@code buildings from "file" { … }}. */
  record FileBuildings(Name file, List<Field> fields, Span span) implements Buildings {}

  /** {@code buildings random in zone { … }}. */
  record RandomBuildings(Expression zone, List<Field> fields, Span span) implements Buildings {
    @Override
    public List<Expression> values() {
      return List.of(zone);
    }
  }

  /** {@code group name = a, b}. */
  record Group(Name name, List<Name> members, Span span) implements Statement {}

  /** {@code index name = first .. last}. */
  record IndexGroup(Name name, Expression first, Expression last, Span span) implements Statement {
    @Override
    public List<Expression> values() {
      return List.of(first, last);
    }
  }

  /** {@code (groups)[axes] per slot}: what a variable or some data has a value for. */
  record Layout(List<Name> groups, List<Name> axes, boolean perSlot) {}

  /** A statement that names values which are laid out over groups, axes and slots. */
  sealed interface Family extends Statement {
    Name name();

    Layout layout();
  }

  /**
   * {@code variable name(groups) per slot in least .. most { … }}.
   *
   * @param domain the two ends of a range, one name of a set such as {@code phases}, or the choices
   * @param listed whether it has choices between braces
   */
  record Unknown(
      Name name,
      Layout layout,
      List<Expression> domain,
      boolean listed,
      List<Field> fields,
      Span span)
      implements Family {
    @Override
    public List<Expression> values() {
      return domain;
    }

    /** Returns the name of its set, such as {@code phases}; nothing for a range or a list. */
    public String setName() {
      Expression set = listed || domain.size() != 1 ? null : domain.get(0);
      Expression head = set instanceof Expression.Call call ? call.function() : set;
      return head instanceof Name word ? word.text() : "";
    }
  }

  /** {@code state name(k in group) { start = …; next = … }}. */
  record State(Name name, List<Expression.Index> indices, List<Field> fields, Span span)
      implements Statement {
    @Override
    public List<Expression> values() {
      return indices.stream().flatMap(Expression.Index::filters).toList();
    }
  }

  /** {@code given name(groups) from "file" { … }}. Without a file, the run must name one. */
  record Given(Name name, Layout layout, @Nullable Name file, List<Field> fields, Span span)
      implements Family {}

  /** {@code random name(groups) ~ law { … }}. */
  record Drawn(Name name, Layout layout, Name law, List<Field> fields, Span span)
      implements Family {}

  /**
   * {@code table name(first .. last, …) from "file" { … }}.
   *
   * @param ends the first and the last of each range in turn; none if the file gives the inputs
   */
  record Table(Name name, List<Expression> ends, Name file, List<Field> fields, Span span)
      implements Statement {
    @Override
    public List<Expression> values() {
      return ends;
    }

    public int arity() {
      return Math.max(1, ends.size() / 2);
    }
  }

  /** {@code constraints name { … }}. */
  record ConstraintSet(Name name, List<Clause> clauses, Span span) implements Statement {
    @Override
    public List<Expression> values() {
      return clauses.stream().flatMap(clause -> clause.values().stream()).toList();
    }
  }

  /** {@code maximize measure subject to sets}; the span runs to the end of the measure. */
  record Objective(boolean maximize, Expression measure, List<Name> sets, Span span)
      implements Statement {
    @Override
    public List<Expression> values() {
      return List.of(measure);
    }
  }

  /** {@code show a, b}. */
  record Show(List<Expression> formulas, Span span) implements Statement {
    @Override
    public List<Expression> values() {
      return formulas;
    }
  }

  /** {@code scheme "name" { … } subject to sets}. */
  record Baseline(Name name, List<Field> fields, List<Name> sets, Span span) implements Statement {}

  /** {@code solve { … }}. */
  record Solve(List<Field> fields, Span span) implements Statement {}
}
