package org.uavc.internal.frontend;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.internal.frontend.Value.Node;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Spelling;
import org.uavc.internal.syntax.Statement.Field;

/**
 * The fields that a mission gives its nodes for its own formulas, such as {@code load = 60 Mbit}.
 * One that no formula reads is an error, since it is most often a mistyped setting.
 */
final class NodeFields {
  /** The block that gives a field, for the message if it is never read. */
  private record Giver(Field field, String owner, List<String> settings) {}

  private final Declarations mission;
  private final Map<String, Map<String, Lazy<Value>>> byName = new LinkedHashMap<>();
  private final Map<String, Giver> givers = new LinkedHashMap<>();
  private final Set<String> read = new HashSet<>();
  private @Nullable Set<String> called;

  NodeFields(Declarations mission) {
    this.mission = mission;
  }

  /** Returns a block's fields that are no settings. {@code owner} names the block in messages. */
  List<Field> own(List<Field> block, String owner, List<String> settings) {
    List<Field> own = new ArrayList<>();
    Map<String, Field> seen = new HashMap<>();
    for (Field field : block) {
      BlockFields.putOnce(seen, field, field);
      String key = field.key().text();
      if (!settings.contains(key)) {
        Giver giver = new Giver(field, owner, settings);
        if (!called().contains(key)) {
          throw unread(giver);
        }
        BlockFields.refuseRange(field);
        givers.putIfAbsent(key, giver);
        own.add(field);
      }
    }
    return own;
  }

  void give(Node node, List<Field> fields, Evaluator evaluator) {
    for (Field field : fields) {
      String key = field.key().text();
      Lazy<Value> value =
          new Lazy<>(key, field.key().span(), () -> constant(field.value(), evaluator));
      byName.computeIfAbsent(key, absent -> new LinkedHashMap<>()).put(node.name(), value);
    }
  }

  boolean has(String name) {
    return byName.containsKey(name);
  }

  Optional<Lazy<Value>> find(String name, String node) {
    return Optional.ofNullable(byName.getOrDefault(name, Map.of()).get(node));
  }

  List<String> names() {
    return List.copyOf(byName.keySet());
  }

  /** Returns nothing if the call is of no field, or of a built-in name that this node keeps. */
  Optional<Value> read(Expression.Call call, Evaluator evaluator) {
    String name = call.function().text();
    Map<String, Lazy<Value>> values = byName.get(name);
    if (values == null || call.parts().size() != 1) {
      return Optional.empty();
    }
    Expression argument = call.parts().get(0);
    if (isBuiltIn(name)
        && !(evaluator.value(argument) instanceof Node named && values.containsKey(named.name()))) {
      return Optional.empty();
    }
    Node node = mission.subjects.node(argument, evaluator);
    Lazy<Value> value = values.get(node.name());
    if (value == null) {
      throw Faults.error(
          "missing-field",
          call.span(),
          "`" + node.name() + "` has no field `" + name + "`",
          "add `" + name + " = ...` to its block, or run over a group without it");
    }
    read.add(name);
    return Optional.of(value.get());
  }

  /** Works out every field. Call it after the formulas. */
  void check() {
    byName
        .values()
        .forEach(values -> values.values().forEach(value -> mission.log.attempt(value::get)));
  }

  /** A call of {@code altitude} may be of the built-in name, so only a real reading counts. */
  void refuseUnread() {
    givers.forEach(
        (name, giver) -> {
          if (isBuiltIn(name) && !read.contains(name)) {
            unread(giver).diagnostics().forEach(mission.log::add);
          }
        });
  }

  private static boolean isBuiltIn(String name) {
    return Quantity.named(name).isPresent()
        || BuiltinName.named(name).filter(builtin -> builtin.takes(1)).isPresent();
  }

  private static Value constant(Expression written, Evaluator evaluator) {
    Value value = evaluator.value(written);
    if (!value.isConstant()) {
      throw Faults.notConstant(written);
    }
    return value.sealed();
  }

  private Set<String> called() {
    if (called == null) {
      Set<String> names = new HashSet<>();
      mission.sources.forEachCall(call -> names.add(call.function().text()));
      called = names;
    }
    return called;
  }

  private DiagnosticException unread(Giver giver) {
    String key = giver.field.key().text();
    List<String> choices = new ArrayList<>(giver.settings);
    called().stream()
        .filter(name -> BuiltinName.named(name).isEmpty())
        .sorted()
        .forEach(choices::add);
    boolean isHeight =
        (key.equals("height") || key.equals("altitude")) && !giver.settings.contains("altitude");
    String otherwise =
        isHeight
            ? giver.settings.contains("height")
                ? "write `height = \"column\"`"
                : "a height is the third coordinate, as in `(800 m, 700 m, 30 m)`"
            : "read it in a formula as `"
                + key
                + "(k)`, or write "
                + Spelling.oneOf(giver.settings);
    return Faults.error(
        "unknown-field",
        giver.field.key().span(),
        giver.owner + " has no setting `" + key + "`, and no formula reads such a field",
        Spelling.closest(key, choices)
            .filter(choice -> !isHeight && !choice.equals(key))
            .map(choice -> "did you mean `" + choice + "`?")
            .orElse(otherwise));
  }
}
