package org.uavc.internal.frontend;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.diagnostic.Span;
import org.uavc.internal.formula.NodeRef;
import org.uavc.internal.frontend.Symbol.Kind;
import org.uavc.internal.frontend.Value.Members;
import org.uavc.internal.frontend.Value.Node;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Expression.Index;
import org.uavc.internal.syntax.Expression.Name;
import org.uavc.internal.syntax.Statement;

/** The nodes of a mission, the groups that they form, and indices that run over those. */
final class Groups {
  static final String WHO_IS_WHERE =
      "`stations` holds the nodes declared with `station`, and `sites` those with `site`";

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

  /** Runs an action for each choice of the indices, with those as local names. */
  void forEach(List<Index> indices, Evaluator evaluator, Consumer<Evaluator> action) {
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
    bind(indices, evaluator, action);
  }

  static DiagnosticException empty(Name group) {
    return Faults.error(
        "empty-group",
        group.span(),
        "there is no node in `" + group.text() + "` to run over",
        WHO_IS_WHERE);
  }

  private void bind(List<Index> indices, Evaluator evaluator, Consumer<Evaluator> action) {
    if (indices.isEmpty()) {
      action.accept(evaluator);
      return;
    }
    Index index = indices.get(0);
    List<Node> members = members(index.group(), evaluator);
    if (members.isEmpty()) {
      throw empty(index.group());
    }
    Set<String> leftOut = new HashSet<>();
    for (Name except : index.except()) {
      List<Node> nodes = members(except, evaluator);
      mission.spend(nodes.size(), except.span());
      nodes.forEach(node -> leftOut.add(node.name()));
    }
    mission.spend(members.size(), index.group().span());
    for (Node node : members) {
      if (!leftOut.contains(node.name())) {
        bind(indices.subList(1, indices.size()), evaluator.with(index.name().text(), node), action);
      }
    }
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
