package org.uavc.internal.frontend;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.uavc.internal.formula.Elementary;

/**
 * A name that formulas can use without declaring it: a {@link Builtin}, or one of the {@link
 * Elementary} functions.
 *
 * @param arguments how many it takes, or −1 for one or more
 * @param meaning one sentence on what it is
 */
public record BuiltinName(String word, int arguments, String example, String meaning) {
  private static final Map<String, BuiltinName> ALL = new LinkedHashMap<>();

  static {
    for (Builtin builtin : Builtin.values()) {
      ALL.put(builtin.word(), builtin.description());
    }
    for (Elementary function : Elementary.values()) {
      ALL.put(
          function.word(),
          new BuiltinName(function.word(), 1, function.word() + "(x)", function.meaning()));
    }
  }

  public static Optional<BuiltinName> named(String word) {
    return Optional.ofNullable(ALL.get(word));
  }

  public static List<BuiltinName> all() {
    return List.copyOf(ALL.values());
  }

  public static List<String> words() {
    return List.copyOf(ALL.keySet());
  }

  public boolean takes(int count) {
    return arguments < 0 ? count > 0 : count == arguments;
  }

  /** Tells whether it is a value by itself, as {@code noise} is. */
  boolean standsAlone() {
    return arguments == 0;
  }
}
