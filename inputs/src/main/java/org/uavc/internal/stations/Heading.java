package org.uavc.internal.stations;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uavc.internal.text.Cells;

/**
 * A column's heading, taken apart into lower-case words without accents.
 *
 * @param english the heading in English, if the glossary knows any of its words
 */
record Heading(String text, List<String> words, Optional<Heading> english) {
  /** Ranks from here on are of headings with words that we do not know. */
  static final int LOOSE = 1000;

  /** A heading that needs the glossary yields to any that does not, as it did in release 1. */
  private static final int TRANSLATED = 10 * LOOSE;

  static final int NO_MATCH = Integer.MAX_VALUE;

  private static final int LONGEST = 120;
  private static final Pattern ACCENT = Pattern.compile("\\p{M}");
  private static final Pattern BREAK =
      Pattern.compile(
          "[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?i:(?<=station|site|node|sensor|user)(?=name|id)|(?<=gps|decimal)(?=lat|lon))");

  /** Words that do not change what a column holds. */
  private static final Set<String> FILLERS =
      Set.of(
          ("in of the wgs wgs84 84 epsg 4326 utm local decimal dec gps geo 2d coord coords coordinate"
                  + " coordinates koordinate pos position loc location point station site sensor node"
                  + " user n e s w north east south west")
              .split(" "));

  static Heading of(String text) {
    boolean worded = text.length() <= LONGEST && text.chars().anyMatch(Character::isLetter);
    Optional<String> english =
        worded ? HeadingGlossary.english(Cells.plain(text)) : Optional.empty();
    return new Heading(
        text,
        wordsOf(text),
        english.map(other -> new Heading(other, wordsOf(other), Optional.empty())));
  }

  private static List<String> wordsOf(String text) {
    if (text.length() > LONGEST) {
      return List.of();
    }
    String spelled = Cells.plain(text).replace("°", " deg ").replace('ı', 'i');
    String bare = ACCENT.matcher(Normalizer.normalize(spelled, Normalizer.Form.NFD)).replaceAll("");
    return BREAK
        .splitAsStream(bare)
        .filter(word -> !word.isEmpty())
        .map(word -> word.toLowerCase(Locale.ROOT))
        .toList();
  }

  /** Returns how well this heading fits a role; less is better. */
  int rank(Role role) {
    int rank = rankAsWritten(role);
    int translated = english.map(other -> other.rankAsWritten(role)).orElse(NO_MATCH);
    return rank != NO_MATCH || translated == NO_MATCH ? rank : TRANSLATED + translated;
  }

  boolean needsGlossary(Role role) {
    return rank(role) != rankAsWritten(role);
  }

  private int rankAsWritten(Role role) {
    boolean both = orderAsWritten().isPresent();
    if (both && role != Role.POSITION) {
      return NO_MATCH;
    }
    int word = both ? 0 : firstIn(role.headings());
    if (word < 0) {
      return NO_MATCH;
    }
    boolean axis = role.compareTo(Role.Y) <= 0;
    if (!axis && role != Role.POSITION && role != Role.HEIGHT && namesAnAxis()) {
      return NO_MATCH;
    }
    return switch (role) {
      case LATITUDE, LONGITUDE -> strangers(role).isEmpty() ? 0 : LOOSE;
      // "Latitude north" is no northing, and "north gate" is none either.
      case X, Y -> {
        if (has(Role.LATITUDE) || has(Role.LONGITUDE)) {
          yield NO_MATCH;
        }
        yield strangers(role).isEmpty() ? Math.min(word, 1) : word <= 2 ? LOOSE : NO_MATCH;
      }
      case POSITION -> strangers(role).isEmpty() && (both || !namesAnAxis()) ? word : NO_MATCH;
      case NAME -> rankAsName(word);
      case WEIGHT ->
          words.size() == 1 || (unit().isEmpty() && strangers(role).isEmpty()) ? 0 : NO_MATCH;
      case HEIGHT -> words.contains("name") ? NO_MATCH : word;
      case TIME -> word;
    };
  }

  /** "Site name" beats "site", which beats "site id"; "site type" is no name. */
  private int rankAsName(int word) {
    List<String> names = Role.NAME.headings();
    if (strangers(Role.NAME).isEmpty()) {
      return 2 * word + (words.size() > 1 ? 1 : 0);
    }
    return words.contains("name") || words.contains("nom") || words.contains("id")
        ? LOOSE + (words.contains("id") ? names.size() : 0)
        : NO_MATCH;
  }

  /** Returns the order of a heading that names both coordinates. */
  Optional<AxisOrder> order() {
    return orderAsWritten().or(() -> english.flatMap(Heading::order));
  }

  private Optional<AxisOrder> orderAsWritten() {
    if (words.contains("xy")) {
      return Optional.of(AxisOrder.X_Y);
    } else if (words.stream().anyMatch(word -> word.startsWith("latl"))) {
      return Optional.of(AxisOrder.LATITUDE_LONGITUDE);
    } else if (words.stream().anyMatch(Set.of("lonlat", "lnglat", "longlat")::contains)) {
      return Optional.of(AxisOrder.LONGITUDE_LATITUDE);
    }
    return Stream.of(AxisOrder.values())
        .filter(order -> has(order.first()) && indexOf(order.first()) < indexOf(order.second()))
        .findFirst();
  }

  Optional<CoordinateUnit> unit() {
    if (words.contains("us") && (words.contains("ft") || words.contains("feet"))) {
      return Optional.of(CoordinateUnit.SURVEY_FOOT);
    }
    return words.stream()
        .flatMap(word -> CoordinateUnit.named(word).stream())
        .findFirst()
        .or(() -> english.flatMap(Heading::unit));
  }

  /** Tells whether the column counts southward or westward, as "Longitude (°W)" does. */
  boolean reversed(Role role) {
    if (!has(role)) {
      return english.filter(other -> other.reversed(role)).isPresent();
    }
    // The letter counts only at the end: "Station's latitude" has one too.
    boolean letter = words.size() > 1 && List.of("s", "w").contains(words.get(words.size() - 1));
    return (letter || hasAny("south", "west")) && !hasAny("n", "e", "north", "east");
  }

  boolean hasAny(String... wanted) {
    return Stream.of(wanted).anyMatch(words::contains);
  }

  boolean has(Role role) {
    return indexOf(role) >= 0;
  }

  /** Tells whether a heading is the one that a mission names, whatever its case and spacing. */
  boolean resembles(String wanted) {
    return !words.isEmpty() && String.join("", words).equals(String.join("", of(wanted).words));
  }

  /** Returns the words that neither the role, a unit nor a filler accounts for. */
  List<String> strangers(Role role) {
    return words.stream()
        .filter(word -> !role.headings().contains(word) && !FILLERS.contains(word))
        .filter(word -> CoordinateUnit.named(word).isEmpty())
        .filter(word -> role != Role.POSITION || !of(word).namesAnAxis())
        .toList();
  }

  private boolean namesAnAxis() {
    return has(Role.LATITUDE) || has(Role.LONGITUDE) || has(Role.X) || has(Role.Y);
  }

  private int indexOf(Role role) {
    return IntStream.range(0, words.size())
        .filter(at -> role.headings().contains(words.get(at)))
        .findFirst()
        .orElse(-1);
  }

  private int firstIn(List<String> headings) {
    String joined = String.join("", words);
    for (int at = 0; at < headings.size(); at++) {
      if (words.contains(headings.get(at)) || joined.equals(headings.get(at))) {
        return at;
      }
    }
    return -1;
  }
}
