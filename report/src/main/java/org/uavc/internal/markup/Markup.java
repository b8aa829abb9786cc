package org.uavc.internal.markup;

import static com.google.common.base.Preconditions.checkState;

import java.util.ArrayDeque;
import java.util.Deque;

/** Builds SVG or HTML. All text and every attribute is escaped, unless it is passed as trusted. */
public final class Markup {
  private final StringBuilder out = new StringBuilder();
  private final Deque<String> open = new ArrayDeque<>();
  private boolean inTag;

  public Markup open(String tag) {
    endTag();
    out.append('<').append(tag);
    open.push(tag);
    inTag = true;
    return this;
  }

  public Markup open(String tag, String classes) {
    return open(tag).set("class", classes);
  }

  /** Sets an attribute of the element that was just opened. */
  public Markup set(String name, String value) {
    checkState(inTag, "%s comes after the element's content", name);
    out.append(' ').append(name).append("=\"");
    escape(value);
    out.append('"');
    return this;
  }

  /** Sets an attribute to a length, to two decimals. */
  public Markup set(String name, double value) {
    return set(name, Decimals.hundredths(value));
  }

  /** Sets an attribute without escaping it. Never pass anything that a user wrote. */
  public Markup setTrusted(String name, CharSequence value) {
    out.append(' ').append(name).append("=\"").append(value.toString()).append('"');
    return this;
  }

  public Markup text(String text) {
    endTag();
    escape(text);
    return this;
  }

  /** Adds a whole element that holds only text. */
  public Markup element(String tag, String text) {
    return open(tag).text(text).close();
  }

  /** Adds markup as it is. Never pass anything that a user wrote. */
  public Markup trusted(String markup) {
    endTag();
    out.append(markup);
    return this;
  }

  public Markup close() {
    endTag();
    out.append("</").append(open.pop()).append('>');
    return this;
  }

  /** Closes an SVG element without content, or an HTML element that can have none. */
  public Markup closeEmpty() {
    open.pop();
    out.append("/>\n");
    inTag = false;
    return this;
  }

  /** Closes whatever is open, and returns the whole. */
  public String finish() {
    while (!open.isEmpty()) {
      close();
    }
    return out.toString();
  }

  private void endTag() {
    if (inTag) {
      out.append('>');
      inTag = false;
    }
  }

  private void escape(String text) {
    for (int i = 0; i < text.length(); ) {
      int point = text.codePointAt(i);
      i += Character.charCount(point);
      switch (point) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '"' -> out.append("&quot;");
        default -> out.appendCodePoint(legalInXml(point) ? point : 0xfffd);
      }
    }
  }

  private static boolean legalInXml(int point) {
    return point < ' '
        ? point == '\t' || point == '\n' || point == '\r'
        : point < 0xd800 || (point > 0xdfff && point < 0xfffe) || point > 0xffff;
  }
}
