package org.uavc.internal.stations;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.uavc.internal.text.Cells;
import org.uavc.internal.text.Fault;

/**
 * An angle as maps print it: 47.4012, 47°24'04.3"N, N47 24.072, 47:24:04.3 or 47d24m04.3s.
 *
 * @param axis what the hemisphere's letter says that it is
 */
record Angle(double degrees, Optional<Role> axis) {
  private static final int LONGEST = 100;
  private static final String PART = "([0-9]+(?:[.,][0-9]*)?|[.,][0-9]+)";
  private static final String SIDE = "((?i:north|south|east|west|[nsew]))?";
  private static final Pattern DECIMAL = Pattern.compile("[-+]?" + PART + "([eE][-+]?[0-9]+)?");
  private static final Pattern SEXAGESIMAL =
      Pattern.compile(
          SIDE
              + " *([-+]?) *"
              + PART
              + "(?:(?: *(?:°|deg|d|:) *| +|-)"
              + PART
              + "(?:(?: *[':] *| +|-)"
              + PART
              + " *\"?| *m *"
              + PART
              + " *s?| *['m])?"
              + "| *(?:°|deg|d))?"
              + " *"
              + SIDE);

  static Optional<Angle> parse(String cell) {
    String text = cell.length() > LONGEST ? "" : Cells.plain(cell);
    if (DECIMAL.matcher(text).matches()) {
      return Optional.of(new Angle(number(text), Optional.empty()));
    }
    Matcher parts = SEXAGESIMAL.matcher(text);
    if (!parts.matches() || (parts.group(1) != null && parts.group(7) != null)) {
      return Optional.empty();
    }
    List<String> figures =
        IntStream.rangeClosed(3, 6).mapToObj(parts::group).filter(Objects::nonNull).toList();
    double degrees = 0;
    for (int at = 0; at < figures.size(); at++) {
      double figure = number(figures.get(at));
      if ((at > 0 && figure >= 60)
          || (at < figures.size() - 1 && !figures.get(at).matches("[0-9]+"))) {
        return Optional.empty();
      }
      degrees += figure / Math.pow(60, at);
    }
    boolean minus = parts.group(2).equals("-");
    String side = parts.group(1) != null ? parts.group(1) : parts.group(7);
    if (side == null) {
      return Optional.of(new Angle(minus ? -degrees : degrees, Optional.empty()));
    }
    char letter = Character.toUpperCase(side.charAt(0));
    boolean negative = letter == 'S' || letter == 'W';
    Role axis = letter == 'N' || letter == 'S' ? Role.LATITUDE : Role.LONGITUDE;
    return minus && !negative
        ? Optional.empty()
        : Optional.of(new Angle(negative ? -degrees : degrees, Optional.of(axis)));
  }

  /** Reads a cell as a latitude or a longitude, in degrees. */
  static double read(String cell, Role role, CoordinateUnit unit, boolean reversed) throws Fault {
    Angle angle =
        parse(cell)
            .orElseThrow(
                () ->
                    new Fault(
                        "station-angle",
                        Cells.quoted(cell) + " is not a " + role.key(),
                        "write it like 47.4012 or 47°24'04.3\"N, with N, S, E or W and minutes and seconds under 60"));
    if (angle.axis.isPresent() && angle.axis.get() != role) {
      throw new Fault(
          "station-angle",
          Cells.quoted(cell)
              + " is a "
              + angle.axis.get().key()
              + ", where the "
              + role.key()
              + " belongs",
          "latitude and longitude seem to be swapped");
    }
    boolean turn = reversed && angle.axis.isEmpty();
    if (turn && angle.degrees < 0) {
      throw new Fault(
          "station-angle",
          Cells.quoted(cell) + " is negative in a column that already counts south or west",
          "take the direction out of the heading, or the sign off the values");
    }
    return inRange((turn ? -1 : 1) * angle.degrees * unit.factor(), role, cell);
  }

  /** Longitudes may also count from 0 to 360, as in climate data. */
  static double inRange(double degrees, Role role, String cell) throws Fault {
    boolean latitude = role == Role.LATITUDE;
    if (latitude ? Math.abs(degrees) <= 90 : degrees >= -180 && degrees <= 360) {
      return degrees > 180 ? degrees - 360 : degrees;
    }
    throw new Fault(
        "station-angle",
        role.key()
            + " "
            + Cells.quoted(cell)
            + " is not between "
            + (latitude ? "-90 and 90" : "-180 and 180"),
        Math.abs(degrees) <= 180
            ? "latitude and longitude seem to be swapped"
            : "give degrees; coordinates in metres go by the names x and y");
  }

  private static double number(String text) {
    return Double.parseDouble(text.replace(',', '.'));
  }
}
