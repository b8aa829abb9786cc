package org.uavc.internal.frontend;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.diagnostic.Span;
import org.uavc.internal.formula.NodeRef;
import org.uavc.internal.frontend.Symbol.Kind;
import org.uavc.internal.frontend.Value.Members;
import org.uavc.internal.frontend.Value.Node;
import org.uavc.internal.frontend.Value.Scalar;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Expression.Index;
import org.uavc.internal.syntax.Expression.Name;
import org.uavc.internal.syntax.Statement;
import org.uavc.internal.units.Dimension;

/** The nodes of a mission, the groups that they form, and indices that run over those. */
final class Groups {
  private static final String WHO_IS_WHERE =
      "`stations` holds the nodes declared with `station`, and `sites` those with `site`";

  private static final ValueSpec END = ValueSpec.plain("an end of an index", -1e9, 1e9);

  private final Declarations mission;
  private final List<Node> uavs = new ArrayList<>();
  private final List<Node> stations = new ArrayList<>();
  private final List<Node> sites = new ArrayList<>();
  private final Map<String, List<Node>> joined = new HashMap<>();
  private final List<Lazy<Value>> listed = new ArrayList<>();
  private boolean complete;

  Groups(Declarations mission) {
    this.mission = mission;
  }

  /** Declares the next node of a kind. {@code written} is its place, where the mission has one. */
  Node add(NodeRef.Kind kind, String name, Span span, @Nullable Expression written) {
    List<Node> nodes = of(kind);
    Node node = new Node(new NodeRef(kind, nodes.size()), name);
    mission.symbols.declare(name, new Symbol(Kind.of(kind), span, Lazy.of(node), written));
    nodes.add(node);
    return node;
  }

  /** Puts a node into a group, which the first of its nodes declares. */
  void join(Name group, Node node) {
    List<Node> members = joined.get(group.text());
    if (members == null) {
      members = new ArrayList<>();
      mission.symbols.declare(
          group.text(), new Symbol(Kind.GROUP, group.span(), Lazy.of(new Members(members)), null));
      joined.put(group.text(), members);
    }
    if (members.isEmpty() || !members.get(members.size() - 1).name().equals(node.name())) {
      members.add(node);
    }
  }

  void declare(Statement.Group group) {
    Name name = group.name();
    Lazy<Value> members =
        new Lazy<>(
            name.text(),
            name.span(),
            () -> {
              Set<Node> nodes = new LinkedHashSet<>();
              group.members().forEach(member -> nodes.addAll(members(member, mission.evaluator)));
              mission.spend(nodes.size(), name.span());
              return new Members(List.copyOf(nodes));
            });
    mission.symbols.declare(name.text(), new Symbol(Kind.GROUP, name.span(), members, null));
    listed.add(members);
  }

  void declare(Statement.IndexGroup index) {
    Name name = index.name();
    Lazy<Value> numbers =
        new Lazy<>(
            name.text(),
            name.span(),
            () -> {
              long first = mission.evaluator.whole(index.first(), END);
              long last = mission.evaluator.whole(index.last(), END);
              if (last < first) {
                throw Faults.error(
                    "out-of-range",
                    index.last().span(),
                    "the index ends at " + last + ", below its start at " + first);
              }
              Limit.ENTRIES.check(last - first + 1.0, index.last().span());
              return new Value.Numbers(first, last);
            });
    mission.symbols.declare(name.text(), new Symbol(Kind.INDEX, name.span(), numbers, null));
    listed.add(numbers);
  }

  /** Says that every node has been declared, so that groups may be used. */
  void close() {
    complete = true;
  }

  boolean isClosed() {
    return complete;
  }

  void check() {
    listed.forEach(group -> mission.log.attempt(group::get));
  }

  int count(NodeRef.Kind kind) {
    return of(kind).size();
  }

  Members all(NodeRef.Kind kind, Span span) {
    requireComplete(span);
    return new Members(of(kind));
  }

  /** Returns the nodes that a name stands for. One node is a group too. */
  List<Node> members(Name group, Evaluator evaluator) {
    requireComplete(group.span());
    Value value = mission.subjects.declared(group, evaluator, Kind.GROUP);
    if (value instanceof Members members) {
      return members.nodes();
    }
    if (value instanceof Node node) {
      return List.of(node);
    }
    throw Faults.expected("a group", value, group);
  }

  /** Returns the nodes of a group, or the numbers of an index. */
  List<Value> elements(Name group, Evaluator evaluator) {
    return elements(mission.subjects.declared(group, evaluator, Kind.GROUP), group);
  }

  List<Value> elements(Value group, Expression written) {
    if (group instanceof Value.Numbers numbers) {
      return LongStream.rangeClosed(numbers.first(), numbers.last())
          .<Value>mapToObj(n -> Scalar.of((double) n, Dimension.NONE))
          .toList();
    }
    requireComplete(written.span());
    if (group instanceof Members members) {
      return List.copyOf(members.nodes());
    }
    if (group instanceof Node) {
      return List.of(group);
    }
    throw Faults.expected("a group", group, written);
  }

  /** Returns the names of a group's members, of which there must be one at least. */
  List<String> names(Value group, Expression written) {
    List<String> names =
        elements(group, written).stream().map(member -> memberName(member, written)).toList();
    if (names.isEmpty()) {
      throw empty(written);
    }
    mission.spend(names.size(), written.span());
    return names;
  }

  /** Returns the name of a node, or of a whole number. */
  static String memberName(Value member, Expression written) {
    if (member instanceof Node node) {
      return node.name();
    }
    if (member instanceof Scalar number && number.isPlain()) {
      if (!number.isConstant()) {
        throw Faults.notConstant(written);
      }
      return Math.abs(number.si() - Math.rint(number.si())) <= 1e-9
          ? Long.toString(Math.round(number.si()))
          : Faults.number(number.si());
    }
    throw Faults.expected("a node or a whole number", member, written);
  }

  /** Runs an action for each choice of the indices, with those as local names. */
  void forEach(List<Index> indices, Evaluator evaluator, Consumer<Evaluator> action) {
    checkIndices(indices);
    bind(indices, evaluator, action);
  }

  static void checkIndices(List<Index> indices) {
    Set<String> names = new HashSet<>();
    for (Index index : indices) {
      Limit.INDICES.check(names.size() + 1, index.name().span());
      if (!names.add(index.name().text())) {
        throw Faults.error(
            "duplicate-name",
            index.name().span(),
            "the index `" + index.name().text() + "` is declared twice");
      }
    }
  }

  static DiagnosticException empty(Expression group) {
    return Faults.error(
        "empty-group",
        group.span(),
        "there is no node in `" + group.span().text() + "` to run over",
        WHO_IS_WHERE);
  }

  static Diagnostic warningOfEmpty(Name group, String consequence) {
    return Diagnostic.warning(
            "empty-group",
            group.span(),
            "there is no node in `" + group.text() + "`, so " + consequence)
        .withHelp(WHO_IS_WHERE);
  }

  private void bind(List<Index> indices, Evaluator evaluator, Consumer<Evaluator> action) {
    if (indices.isEmpty()) {
      action.accept(evaluator);
      return;
    }
    Index index = indices.get(0);
    List<Value> members = elements(index.group(), evaluator);
    Set<String> leftOut = new HashSet<>();
    for (Expression except : index.except()) {
      Value value = mission.subjects.declared(except, evaluator, Kind.GROUP);
      List<Value> others = value instanceof Scalar ? List.of(value) : elements(value, except);
      if (!others.isEmpty()
          && !members.isEmpty()
          && (others.get(0) instanceof Node) != (members.get(0) instanceof Node)) {
        throw Faults.expected(
            members.get(0) instanceof Node ? "a group" : "a whole number", value, except);
      }
      mission.spend(others.size(), except.span());
      others.forEach(other -> leftOut.add(memberName(other, except)));
    }
    mission.spend(members.size(), index.group().span());
    for (Value member : members) {
      Evaluator inner = evaluator.with(index.name().text(), member);
      if (!leftOut.contains(memberName(member, index.group()))
          && index.where().stream().allMatch(condition -> holds(condition, inner))) {
        bind(indices.subList(1, indices.size()), inner, action);
      }
    }
  }

  private static boolean holds(Expression.Condition condition, Evaluator evaluator) {
    Scalar left = evaluator.constant(condition.left());
    Scalar right = evaluator.constant(condition.right());
    Span sign = condition.link().span();
    if (!left.dimension().matches(right.dimension())) {
      throw Arithmetic.mismatch(
          "compare " + left.describe() + " with " + right.describe(), left, right, sign);
    }
    boolean equal = left.si() == right.si();
    return switch (condition.link().relation()) {
      case AT_MOST -> left.si() < right.si() || (equal && !condition.strict());
      case AT_LEAST -> left.si() > right.si() || (equal && !condition.strict());
      case EQUALS -> equal;
      case INSIDE, OUTSIDE ->
          throw Faults.error("wrong-relation", sign, "`where` compares two numbers");
    };
  }

  private void requireComplete(Span span) {
    if (!complete) {
      throw Faults.error(
          "circular-value", span, "the number of nodes cannot depend on a group of nodes");
    }
  }

  private List<Node> of(NodeRef.Kind kind) {
    return switch (kind) {
      case UAV -> uavs;
      case STATION -> stations;
      case SITE -> sites;
    };
  }
}
