package org.uavc.internal.frontend;

import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Span;
import org.uavc.internal.formula.NodeRef;
import org.uavc.internal.syntax.Expression;

/**
 * What a name stands for.
 *
 * @param value what the name comes to in an expression, if it has a value by itself
 * @param written the expression that defines it
 */
public record Symbol(
    Kind kind, Span span, @Nullable Lazy<Value> value, @Nullable Expression written) {
  /** The kinds of thing that have a name. */
  public enum Kind {
    PARAM("a param"),
    LET("a `let` value"),
    FUNCTION("a `let` with parameters"),
    VARIABLE("a variable"),
    STATE("a state"),
    DATA("data"),
    TABLE("a table"),
    INDEX("an index"),
    ZONE("a zone"),
    BUILDING("a building"),
    STATION("a station"),
    SITE("a site"),
    UAV("a UAV"),
    GROUP("a group"),
    AIRFRAME("an airframe"),
    SET("a constraint set");

    private final String words;

    Kind(String words) {
      this.words = words;
    }

    static Kind of(NodeRef.Kind node) {
      return switch (node) {
        case UAV -> UAV;
        case STATION -> STATION;
        case SITE -> SITE;
      };
    }

    /** Returns words for it, such as "a param". */
    public String words() {
      return words;
    }
  }

  static Symbol of(Kind kind, Span span) {
    return new Symbol(kind, span, null, null);
  }
}
