package org.uavc.internal.lsp;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Where in a mission somebody is typing. It is read from the bare text before the cursor, because a
 * statement that is half typed has no syntax tree.
 *
 * @param header what stands before the brace of the block that the cursor is in; empty outside one
 * @param block the text of that block before the current statement
 * @param statement the current statement, field or constraint, up to the cursor
 * @param inText whether the cursor is in a comment or between quotes
 */
record TypingContext(String header, String block, String statement, boolean inText) {
  private static final Pattern TEXT =
      Pattern.compile("(?://|#)[^\\n]*+|/\\*(?s:.*?)(?:\\*/|\\z)|\"[^\"\\n]*+\"?");

  /** The braces of a variable's choices open no block. */
  private static final Pattern BEFORE_CHOICES = Pattern.compile("(?s)\\s*variable\\s.*\\bin\\s*");

  /** Stands for the cursor, to show whether a comment or a quoted text swallows it. */
  private static final String MARK = "\0";

  static TypingContext after(List<String> lines) {
    String marked =
        TEXT.matcher(String.join("\n", lines) + MARK)
            .replaceAll(text -> text.group().startsWith("\"") ? "_" : " ");
    String code = marked.replace(MARK, "");
    String header = "";
    String previous = "";
    int blockStart = 0;
    int start = 0;
    int depth = 0;
    boolean inChoices = false;
    for (int at = 0; at < code.length(); at++) {
      char sign = code.charAt(at);
      if (sign == '{' && BEFORE_CHOICES.matcher(code).region(start, at).matches()) {
        inChoices = true;
        sign = '(';
      } else if (sign == '}' && inChoices) {
        inChoices = false;
        sign = ')';
      }
      depth =
          sign == '{' || sign == '}'
              ? 0
              : Math.max(
                  0,
                  depth + (sign == '(' || sign == '[' ? 1 : sign == ')' || sign == ']' ? -1 : 0));
      if ("{};".indexOf(sign) >= 0 || (sign == '\n' && depth == 0)) {
        // A block's brace may stand on a line of its own.
        previous =
            code.substring(start, at).isBlank() ? previous : code.substring(start, at).strip();
        start = at + 1;
        header = sign == '{' ? previous : sign == '}' ? "" : header;
        blockStart = sign == '{' ? start : blockStart;
      }
    }
    return new TypingContext(
        header,
        header.isEmpty() ? "" : code.substring(blockStart, start),
        code.substring(start).stripLeading(),
        !marked.endsWith(MARK));
  }
}
