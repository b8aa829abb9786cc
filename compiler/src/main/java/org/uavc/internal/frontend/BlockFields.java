package org.uavc.internal.frontend;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.diagnostic.Span;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Spelling;
import org.uavc.internal.syntax.Statement.Field;

/** A block's {@code key = value} lines, with none unknown, repeated or missing. */
final class BlockFields {
  private final Map<String, Field> fields = new LinkedHashMap<>();
  private final String owner;
  private final Span span;

  /** {@code owner} names the block in messages, such as "the horizon". */
  BlockFields(List<Field> written, String owner, Span span, BlockKind block) {
    this.owner = owner;
    this.span = span;
    List<String> known = block.keys();
    for (Field field : written) {
      String key = field.key().text();
      if (!known.contains(key)) {
        throw Faults.error(
            "unknown-field",
            field.key().span(),
            owner + " has no field `" + key + "`",
            advice(key, block));
      }
      if (!key.equals("duration") && !key.equals("altitude")) {
        refuseRange(field);
      }
      putOnce(fields, field, field);
    }
    List<String> missing = new ArrayList<>(block.required());
    missing.removeAll(fields.keySet());
    if (!missing.isEmpty()) {
      throw lacks(Faults.all(missing), missing.get(0));
    }
  }

  /** Reads the fields that a block knows, and passes over those that are the user's own. */
  static BlockFields known(List<Field> written, String owner, Span span, BlockKind block) {
    List<Field> known = new ArrayList<>(written);
    known.removeIf(field -> !block.keys().contains(field.key().text()));
    return new BlockFields(known, owner, span, block);
  }

  /** Returns a field's value, which must be given. */
  Expression get(String key) {
    return find(key).orElseThrow(() -> lacks("`" + key + "`", key));
  }

  Optional<Expression> find(String key) {
    Field field = fields.get(key);
    return field == null ? Optional.empty() : Optional.of(field.value());
  }

  /** Returns the second end, if a field is a range. */
  Optional<Expression> upTo(String key) {
    Field field = fields.get(key);
    return field == null ? Optional.empty() : Optional.ofNullable(field.upTo());
  }

  /** Returns whichever of two fields is given, and refuses both and neither. */
  String either(String first, String second) {
    Field other = fields.get(second);
    if (other == null && !fields.containsKey(first)) {
      throw lacks("`" + first + "` or `" + second + "`", first);
    }
    if (other != null && fields.containsKey(first)) {
      throw Faults.error(
          "repeated-field",
          other.key().span(),
          "`" + first + "` and `" + second + "` say the same thing",
          "keep one of them");
    }
    return other == null ? first : second;
  }

  /** Returns the word that a field chooses, or its default. */
  String choice(String key) {
    List<String> choices = BlockKind.choices(key);
    String word = find(key).map(BlockFields::text).orElse(choices.get(0));
    if (!choices.contains(word)) {
      throw Faults.error(
          "bad-setting",
          get(key).span(),
          "`" + key + "` cannot be `" + word + "`",
          Spelling.advice(word, choices));
    }
    return word;
  }

  /** Returns a value that is a word or a quoted text. */
  static String text(Expression value) {
    return name(value).text();
  }

  static Expression.Name name(Expression value) {
    if (value instanceof Expression.Name name) {
      return name;
    }
    throw Faults.error(
        "wrong-kind", value.span(), "expected a word or a text", "put it in double quotes");
  }

  static <T> void putOnce(Map<String, T> map, Field field, T value) {
    if (map.putIfAbsent(field.key().text(), value) != null) {
      throw Faults.error(
          "repeated-field", field.key().span(), "`" + field.key().text() + "` is given twice");
    }
  }

  static void refuseRange(Field field) {
    if (field.upTo() != null) {
      throw Faults.error(
          "wrong-kind",
          field.upTo().span(),
          "`" + field.key().text() + "` takes one value, not a range",
          "to try several values, make it a `param` and use `uavc sweep`");
    }
  }

  /** A field of another channel model is no typing slip. */
  private static String advice(String key, BlockKind block) {
    if (BlockKind.channels().contains(block) && !key.equals("gain")) {
      for (BlockKind other : BlockKind.channels()) {
        if (other.keys().contains(key)) {
          return "it belongs to `channel " + other.word() + "`";
        }
      }
    }
    return Spelling.advice(key, block.keys());
  }

  private DiagnosticException lacks(String what, String first) {
    return Faults.error(
        "missing-field",
        span,
        owner + " lacks " + what,
        "add `" + first + " = ...` between `{` and `}`");
  }
}
