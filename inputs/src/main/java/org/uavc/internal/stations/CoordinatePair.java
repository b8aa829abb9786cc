package org.uavc.internal.stations;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.uavc.internal.text.Cells;

/** Two coordinates out of one cell, in the order written. */
record CoordinatePair(String first, String second, Form form) {
  /** What a cell's own form says about its order. */
  enum Form {
    BARE,
    /** In square brackets: programs write these either way round. */
    LIST,
    /** A point in well-known text, east first. */
    WKT,
    /** The same with a height. */
    WKT_RAISED
  }

  private static final int LONGEST = 200;
  private static final Pattern POINT =
      Pattern.compile("(?i)(?:SRID=\\d+;)?POINT ?Z?M? ?\\( *([^ ]+) +([^ ]+)( +[^ ]+){0,2} *\\)");
  private static final Pattern MULTIPOINT =
      Pattern.compile("(?i)(?:SRID=\\d+;)?MULTIPOINT ?Z?M? ?\\((.*)\\)");

  /** A decimal comma may stand beside a comma that parts the two, so the surer signs go first. */
  private static final List<Pattern> BREAKS =
      Stream.of("[;/|]", ", ", ",", " +", "(?<=[NS])(?=[0-9])").map(Pattern::compile).toList();

  /** Returns each point of a multipoint in well-known text, or else the cell itself. */
  static List<String> points(String cell) {
    Matcher many = MULTIPOINT.matcher(cell);
    return many.matches()
        ? Splitter.on(',')
            .trimResults(CharMatcher.anyOf("() "))
            .splitToStream(many.group(1))
            .map(point -> "POINT (" + point + ")")
            .toList()
        : List.of(cell);
  }

  /** Splits a cell, if there is just one way to. A multipoint gives its first point. */
  static Optional<CoordinatePair> split(String cell) {
    String first = points(cell).get(0);
    String text = first.length() > LONGEST ? "" : Cells.plain(first);
    Matcher point = POINT.matcher(text);
    if (point.matches()) {
      Form form = point.group(3) == null ? Form.WKT : Form.WKT_RAISED;
      return Optional.of(new CoordinatePair(point.group(1), point.group(2), form));
    }
    String inner = text.replaceFirst("^(?:\\((.*)\\)|\\[(.*)]|geo:(.*))$", "$1$2$3").strip();
    for (Pattern sign : BREAKS) {
      List<CoordinatePair> ways =
          sign.matcher(inner)
              .results()
              .map(
                  at ->
                      new CoordinatePair(
                          inner.substring(0, at.start()).strip(),
                          inner.substring(at.end()).strip(),
                          text.startsWith("[") ? Form.LIST : Form.BARE))
              .filter(CoordinatePair::sound)
              .toList();
      if (!ways.isEmpty()) {
        return ways.size() == 1 ? Optional.of(ways.get(0)) : Optional.empty();
      }
    }
    return Optional.empty();
  }

  /** Returns the order that hemisphere letters give. */
  Optional<AxisOrder> lettered() {
    return Angle.parse(first)
        .flatMap(Angle::axis)
        .map(
            axis ->
                axis == Role.LATITUDE
                    ? AxisOrder.LATITUDE_LONGITUDE
                    : AxisOrder.LONGITUDE_LATITUDE);
  }

  boolean couldBeDegrees() {
    return Stream.of(first, second)
        .allMatch(
            half ->
                Angle.parse(half).filter(angle -> Math.abs(angle.degrees()) <= 180).isPresent());
  }

  private boolean sound() {
    if (Numbers.plausible(first) && Numbers.plausible(second)) {
      return true;
    }
    // Bare "47 24 8 32" has too many readings: an angle in parts needs its signs or a letter.
    List<Angle> angles =
        Stream.of(first, second)
            .filter(half -> !half.matches("[-+0-9.,]+ [-+0-9., ]+"))
            .flatMap(half -> Angle.parse(half).stream())
            .toList();
    return angles.size() == 2
        && angles.get(0).axis().isPresent() == angles.get(1).axis().isPresent();
  }
}
