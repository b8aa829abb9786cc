package org.uavc.internal.frontend;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.diagnostic.Span;
import org.uavc.internal.formula.NodeRef;
import org.uavc.internal.frontend.Symbol.Kind;
import org.uavc.internal.frontend.Value.Node;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Expression.Name;
import org.uavc.internal.units.Dimension;

/** Resolves whom a quantity is about. */
record Subjects(Declarations mission) {
  /** Returns the nodes in their order and each once. A term that names none is about all. */
  List<Node> of(QuantityTerm term, Evaluator evaluator) {
    Quantity quantity = term.quantity();
    if (term.isBare()) {
      return all(quantity, term.span());
    }
    Map<Integer, Node> nodes = new TreeMap<>();
    boolean namesGroup = false;
    for (Expression named : term.written().parts()) {
      Value value = declared(named, evaluator, Kind.of(kind(quantity)));
      namesGroup |= value instanceof Value.Members;
      for (Node node : members(value, named, Kind.of(kind(quantity)).words())) {
        nodes.put(node.index(), checked(quantity, node, named));
      }
    }
    // A group may have any size, so that a sweep can start from one UAV.
    if (quantity == Quantity.SEPARATION && term.written().parts().size() == 1 && !namesGroup) {
      throw Faults.error(
          "wrong-count",
          term.span(),
          "`separation` needs at least two UAVs",
          "name them all, or none to keep every pair apart");
    }
    return List.copyOf(nodes.values());
  }

  /** Returns the arguments of each instance of a term: one node, or the two ends of a distance. */
  List<List<Value>> tuples(QuantityTerm term, Evaluator evaluator) {
    List<List<Value>> tuples = new ArrayList<>();
    if (term.quantity() == Quantity.DISTANCE) {
      addEnds(term, evaluator, tuples);
    } else if (term.quantity() == Quantity.SEPARATION) {
      List<Node> uavs = of(term, evaluator);
      for (int i = 0; i < uavs.size(); i++) {
        for (Node other : uavs.subList(i + 1, uavs.size())) {
          tuples.add(List.of(uavs.get(i), other));
        }
      }
    } else {
      of(term, evaluator).forEach(node -> tuples.add(List.of(node)));
    }
    mission.spend(tuples.size(), term.span());
    return tuples;
  }

  /** Returns every node that a quantity can be about. */
  List<Node> all(Quantity quantity, Span span) {
    List<Node> nodes = mission.groups.all(kind(quantity), span).nodes();
    if (quantity.about() == Quantity.About.AIRFRAMES) {
      nodes = nodes.stream().filter(this::hasAirframe).toList();
      if (nodes.isEmpty()) {
        throw noAirframe("no UAV has an airframe, so there is no `energy`", span);
      }
    } else if (nodes.isEmpty() && quantity != Quantity.POWER) {
      mission.environment.requireLinks("`" + quantity.word() + "`", span);
    }
    return nodes;
  }

  /**
   * Returns whom a bare quantity inside a formula is about: the line's subject, or the only one.
   */
  List<? extends Value> implied(Quantity quantity, Expression.Call bare, Evaluator evaluator) {
    List<Node> subject = evaluator.subject();
    if (subject.size() == (quantity == Quantity.SEPARATION ? 2 : 1)
        && quantity != Quantity.DISTANCE
        && subject.get(0).ref().kind() == kind(quantity)) {
      return subject.stream().map(node -> checked(quantity, node, bare)).toList();
    }
    List<List<Value>> all = tuples(new QuantityTerm(quantity, bare, false), evaluator);
    if (all.size() != 1) {
      String word = quantity.word();
      throw Faults.error(
          "wrong-count",
          bare.span(),
          "`" + word + "` does not say whose it is",
          "name the node in brackets, or write `sum("
              + word
              + ")`, `min("
              + word
              + ")` or `max("
              + word
              + ")`");
    }
    return all.get(0);
  }

  /** Returns the one node that a quantity in a formula is about. */
  Node one(Quantity quantity, Expression named, Evaluator evaluator) {
    return checked(
        quantity, single(declared(named, evaluator, Kind.of(kind(quantity))), named), named);
  }

  Node node(Expression named, Evaluator evaluator) {
    return single(evaluator.value(named), named);
  }

  /** Returns a node, or a vector of lengths. */
  Value place(Expression named, Evaluator evaluator) {
    Value value = evaluator.value(named);
    return value instanceof Value.Members
        ? single(value, named)
        : checkedPlace(value, named, evaluator);
  }

  /** Works out a value, but offers the names of one kind for a name that is not declared. */
  Value declared(Expression named, Evaluator evaluator, Kind wanted) {
    if (named instanceof Name name
        && !evaluator.locals().containsKey(name.text())
        && mission.symbols.find(name).isEmpty()
        && BuiltinName.named(name.text()).isEmpty()) {
      throw wanted == Kind.UAV
          ? mission.symbols.undeclared(name, wanted.words(), wanted, Kind.GROUP)
          : mission.symbols.undeclared(name, wanted.words(), wanted);
    }
    return evaluator.value(named);
  }

  private void addEnds(QuantityTerm term, Evaluator evaluator, List<List<Value>> tuples) {
    List<Expression> parts = term.written().parts();
    if (parts.size() != 2) {
      throw Faults.error(
          "wrong-count",
          term.span(),
          "`distance` takes two ends, each a node, a group or a point",
          term.quantity().usage());
    }
    List<? extends Value> from = ends(parts.get(0), evaluator);
    List<? extends Value> to = ends(parts.get(1), evaluator);
    Limit.CONSTRAINTS.check((double) from.size() * to.size(), term.span());
    for (Value a : from) {
      for (Value b : to) {
        // A group may be measured against one of its own members.
        if (!(a instanceof Node one
            && b instanceof Node other
            && one.name().equals(other.name()))) {
          tuples.add(List.of(a, b));
        }
      }
    }
    if (parts.get(0) instanceof Name a
        && parts.get(1) instanceof Name b
        && a.text().equals(b.text())
        && evaluator.value(a) instanceof Node) {
      throw Faults.error("bad-constraint", b.span(), "a UAV has no distance to itself");
    }
  }

  private List<? extends Value> ends(Expression named, Evaluator evaluator) {
    Value value = evaluator.value(named);
    return value instanceof Value.Members group
        ? group.nodes()
        : List.of(checkedPlace(value, named, evaluator));
  }

  private static Value checkedPlace(Value value, Expression named, Evaluator evaluator) {
    if (value instanceof Value.Vector vector && vector.isConstant()) {
      evaluator.place(named);
    } else if (!(value instanceof Node)
        && !(value instanceof Value.Vector vector
            && vector.parts().stream()
                .allMatch(part -> part.dimension().matches(Dimension.LENGTH)))) {
      throw Faults.expected("a node or a point", value, named);
    }
    return value;
  }

  private static Node single(Value value, Expression named) {
    List<Node> nodes = members(value, named, "a node");
    if (nodes.size() != 1) {
      String group = named.span().text();
      throw Faults.error(
          "wrong-kind",
          named.span(),
          "`" + group + "` is a group, but one node is needed",
          "write `for k in " + group + ":` before the line, or `sum(k in " + group + ": ...)`");
    }
    return nodes.get(0);
  }

  private static List<Node> members(Value value, Expression named, String wanted) {
    if (value instanceof Value.Members group) {
      return group.nodes();
    }
    if (value instanceof Node node) {
      return List.of(node);
    }
    throw Faults.expected(wanted, value, named);
  }

  private Node checked(Quantity quantity, Node node, Expression named) {
    NodeRef.Kind wanted = kind(quantity);
    if (node.ref().kind() != wanted) {
      String message =
          "`"
              + node.name()
              + "` is "
              + node.describe()
              + ", but "
              + Kind.of(wanted).words()
              + " is needed";
      if (quantity.about() == Quantity.About.SENDERS) {
        String senders = wanted == NodeRef.Kind.UAV ? "downlink, the UAVs" : "uplink, the stations";
        throw Faults.error(
            "wrong-kind",
            named.span(),
            message,
            "in the " + senders + " send; `access { direction = ... }` says which");
      }
      throw wanted == NodeRef.Kind.STATION && !node.isUav()
          ? Faults.error(
              "wrong-kind",
              named.span(),
              message,
              "the schedule serves no site: declare it as a `station`")
          : Faults.error("wrong-kind", named.span(), message);
    }
    if (quantity.about() == Quantity.About.AIRFRAMES && !hasAirframe(node)) {
      throw noAirframe("`" + node.name() + "` has no airframe, and so no energy", named.span());
    }
    return node;
  }

  private boolean hasAirframe(Node uav) {
    return mission.fleet.build(uav.index()).hasAirframe();
  }

  private NodeRef.Kind kind(Quantity quantity) {
    return switch (quantity.about()) {
      case UAVS, AIRFRAMES -> NodeRef.Kind.UAV;
      case STATIONS -> NodeRef.Kind.STATION;
      case SENDERS ->
          mission.environment.access().uplink() ? NodeRef.Kind.STATION : NodeRef.Kind.UAV;
    };
  }

  private static DiagnosticException noAirframe(String message, Span span) {
    return Faults.error(
        "missing-airframe",
        span,
        message,
        "declare an `airframe`, and name it as in `uav u: quad { ... }`");
  }
}
