package org.uavc.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Guesses the code page of text that is not Unicode. Without a guess, it is Windows-1252. */
final class CodePages {
  /**
   * A code page, and what words in it look like. Bytes from another make a jumble of these.
   *
   * @param model the name of the detector's model of the language
   * @param prior what is added to the detector's confidence, which a few names leave low for all
   */
  private record Script(String charset, String model, double prior, String word) {}

  private static final String CYRILLIC = "(?<!\\p{L})[А-ЯЁІЇЄ]?[а-яёіїєґ]++(?!\\p{L})";
  private static final String CYRILLIC_OR_CAPITALS = CYRILLIC + "|(?<!\\p{L})[А-ЯЁІЇЄ]++(?!\\p{L})";
  private static final String HAN = "\\p{IsHan}";
  private static final String HANGUL = "\\p{IsHangul}";
  private static final String JAPANESE = "[\\p{IsHan}ぁ-ヿ]";

  /** Chinese comes first among the scripts of two bytes, since many in this field write it. */
  private static final List<Script> SCRIPTS =
      List.of(
          new Script("windows-1251", "WINDOWS-1251", 0.35, CYRILLIC_OR_CAPITALS),
          new Script("GB2312", "GB18030", 0.3, word(HAN)),
          new Script("GB18030", "GB18030", 0.15, word(HAN)),
          new Script("x-windows-949", "EUC-KR", 0.1, word(HANGUL)),
          new Script("x-windows-950", "BIG5", 0.1, word(HAN)),
          new Script("windows-31j", "SHIFT_JIS", 0.1, word(JAPANESE)),
          new Script("EUC-JP", "EUC-JP", 0.12, word(JAPANESE)),
          new Script("KOI8-R", "KOI8-R", -0.1, CYRILLIC),
          new Script("IBM866", "IBM866", -0.1, CYRILLIC),
          new Script("windows-1253", "ISO-8859-7", 0, "(?<!\\p{L})[Ά-Ϋ]?[ά-ώ]{3,}+(?!\\p{L})"),
          new Script("windows-1255", "WINDOWS-1255", -0.1, "(?<!\\p{L})[א-ת]{3,}+(?!\\p{L})"),
          new Script("x-windows-874", "TIS620", -0.1, "\\p{IsThai}{3,}"));

  /** Release 1 went by the words alone, and a tie went to the earlier of these. */
  private static final List<Script> FORMER_SCRIPTS =
      List.of(
          new Script("windows-1251", "", 0, CYRILLIC_OR_CAPITALS),
          new Script("EUC-KR", "", 0, HANGUL + "+"),
          new Script("GB2312", "", 0, HAN + "+"),
          new Script("windows-31j", "", 0, JAPANESE + "+"),
          new Script("GBK", "", 0, HAN + "+"));

  /** The least confidence at which letters that stand alone are not taken for accented Latin. */
  private static final double SURE = 0.6;

  /** In Windows-1252 these are signs, but within a word they are Polish or Slovak letters. */
  private static final Pattern CENTRAL_EUROPEAN =
      Pattern.compile("(?<=[a-zó])[³¹¿¾\\x9D\\x9F](?=[a-zóê])|[£¯¼][a-zó]{2}");

  /** The rare letters that two bytes of a Chinese character spell in UTF-8. */
  private static final Pattern CHANCE_LETTERS =
      Pattern.compile(
          "(?<![a-z\\P{ASCII}])[\\u0250-\\u02AF\\u0460-\\u05CF]{1,2}+(?![a-z\\P{ASCII}])");

  private CodePages() {}

  /** Tells whether valid UTF-8 is more likely a few Chinese characters, such as 站1 and 站2. */
  static boolean mayBeChance(String text) {
    return !CharMatcher.ascii().matchesAllOf(text) && share(text, CHANCE_LETTERS) == 1;
  }

  /** Returns the code page whose words the text forms, and whose language the detector finds. */
  static Optional<Charset> detect(byte[] bytes) {
    String asUtf8 = new String(bytes, UTF_8);
    int broken = CharMatcher.is(Encodings.REPLACEMENT).countIn(asUtf8);
    if (broken > 0 && 3 * broken < CharMatcher.ascii().negate().countIn(asUtf8)) {
      return Optional.empty(); // It is UTF-8 with a stray byte.
    }
    String asLatin = new String(bytes, ISO_8859_1);
    boolean inRuns = share(asLatin, Pattern.compile("\\P{ASCII}{2,}")) > 0.5;
    Map<String, Double> confidences = LanguageModels.confidences(asLatin);
    Optional<Charset> best = Optional.empty();
    double bestScore = 0;
    for (Script script : SCRIPTS) {
      double confidence = confidences.getOrDefault(script.model, 0.0);
      double share = share(bytes, script);
      double score = share * (confidence + script.prior);
      boolean believable =
          inRuns
              || (confidence > SURE && script.word.contains("{2,}") && hasLongWord(bytes, script));
      if (share > 0.5 && believable && score > bestScore) {
        best = Optional.of(Charset.forName(script.charset));
        bestScore = score;
      }
    }
    return best.or(
        () ->
            CENTRAL_EUROPEAN.matcher(asLatin).find()
                ? Optional.of(Charset.forName("windows-1250"))
                : Optional.empty());
  }

  /** Returns the guess of release 1, whose garbled names must still resolve. */
  static Optional<Charset> formerGuess(byte[] bytes) {
    if (!new String(bytes, UTF_8).contains(String.valueOf(Encodings.REPLACEMENT).repeat(3))) {
      return Optional.empty();
    }
    return FORMER_SCRIPTS.stream()
        .max(Comparator.comparingDouble(script -> share(bytes, script)))
        .filter(script -> share(bytes, script) > 0.5)
        .map(script -> Charset.forName(script.charset));
  }

  /** One character within a Latin word is a pair of accented letters, as in "Größe". */
  private static String word(String letter) {
    return letter + "{2,}|(?<![a-z]|[A-Z]{2})" + letter + "(?![a-z]|[A-Z]{2})";
  }

  private static boolean hasLongWord(byte[] bytes, Script script) {
    return Pattern.compile(script.word)
        .matcher(new String(bytes, Charset.forName(script.charset)))
        .results()
        .anyMatch(word -> word.group().length() > 2);
  }

  private static double share(byte[] bytes, Script script) {
    return Charset.isSupported(script.charset)
        ? Encodings.strictly(bytes, Charset.forName(script.charset))
            .map(text -> share(text, Pattern.compile(script.word)))
            .orElse(0.0)
        : 0;
  }

  /** Returns the share of the letters beyond ASCII that stand in words. */
  private static double share(String text, Pattern word) {
    long inWords =
        word.matcher(text).results().mapToLong(found -> found.end() - found.start()).sum();
    return inWords / (double) Math.max(1, CharMatcher.ascii().negate().countIn(text));
  }
}
