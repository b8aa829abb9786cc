package org.uavc.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.mozilla.universalchardet.prober.Big5Prober;
import org.mozilla.universalchardet.prober.CharsetProber;
import org.mozilla.universalchardet.prober.EUCJPProber;
import org.mozilla.universalchardet.prober.EUCKRProber;
import org.mozilla.universalchardet.prober.GB18030Prober;
import org.mozilla.universalchardet.prober.SBCSGroupProber;
import org.mozilla.universalchardet.prober.SJISProber;

/** Asks Mozilla's universal detector, which knows how often each language uses its letters. */
final class LanguageModels {
  /** The detector abstains on less than some hundred bytes, so a few names are repeated to this. */
  private static final int SAMPLE_BYTES = 4096;

  /** Letters beyond ASCII; the second byte of such a letter may be ASCII. */
  private static final Pattern FOREIGN = Pattern.compile("(?:\\P{ASCII}[@-~]?){1,100}");

  /** On a few repeated words, one model's 0.99 is no better than another's 0.7. */
  private static final double CEILING = 0.7;

  private static final String RUSSIAN = "WINDOWS-1251";

  private static final Pattern CAPITAL = Pattern.compile("[\\xC0-\\xDF]");

  private LanguageModels() {}

  /**
   * Returns each model's confidence that the text is in its language, given a file's bytes as
   * Latin-1.
   */
  static Map<String, Double> confidences(String bytes) {
    String words =
        FOREIGN
            .matcher(bytes)
            .results()
            .limit(SAMPLE_BYTES)
            .map(MatchResult::group)
            .distinct()
            .collect(Collectors.joining(" ", "", " "));
    Map<String, Double> confidences =
        ask(
            words,
            new GB18030Prober(),
            new EUCKRProber(),
            new Big5Prober(),
            new SJISProber(),
            new EUCJPProber(),
            new SBCSGroupProber());
    // The Russian model knows little of capitals, which stand 32 places before the small letters.
    String small =
        CAPITAL
            .matcher(words)
            .replaceAll(letter -> Character.toString(letter.group().charAt(0) + 32));
    Double lower = ask(small, new SBCSGroupProber()).get(RUSSIAN);
    if (lower != null) {
      confidences.merge(RUSSIAN, lower, Math::max);
    }
    return confidences;
  }

  private static Map<String, Double> ask(String words, CharsetProber... models) {
    byte[] sample = words.repeat(SAMPLE_BYTES / words.length() + 1).getBytes(ISO_8859_1);
    Map<String, Double> confidences = new HashMap<>();
    for (CharsetProber model : models) {
      if (model.handleData(sample, 0, sample.length) != CharsetProber.ProbingState.NOT_ME) {
        double confidence = Math.min(CEILING, model.getConfidence());
        confidences.put(model.getCharSetName(), confidence);
      }
    }
    return confidences;
  }
}
