package org.uavc.internal.figure;

import java.util.List;
import java.util.Set;

/**
 * A unit with a prefix, for an axis.
 *
 * @param size how many of the plain unit it holds
 */
public record ScaledUnit(String symbol, double size) {
  private static final Set<String> TAKE_LARGE_PREFIXES =
      Set.of("J", "W", "Hz", "bit", "bps", "bit/J");
  private static final Set<String> TAKE_SMALL_PREFIXES = Set.of("J", "W");
  private static final List<String> PREFIXES = List.of("p", "n", "µ", "m", "", "k", "M", "G");

  /** Returns the multiple of a unit in which values up to this size read best. */
  public static ScaledUnit suiting(double value, String plain) {
    int none = PREFIXES.indexOf("");
    int prefix = none;
    double size = Math.abs(value);
    while (TAKE_LARGE_PREFIXES.contains(plain) && size >= 2e3 && prefix + 1 < PREFIXES.size()) {
      size /= 1000;
      prefix++;
    }
    while (TAKE_SMALL_PREFIXES.contains(plain) && size > 0 && size < 0.5 && prefix > 0) {
      size *= 1000;
      prefix--;
    }
    return new ScaledUnit(PREFIXES.get(prefix) + plain, Math.pow(1000, prefix - none));
  }
}
