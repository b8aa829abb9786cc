package org.uavc.internal.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Stream;

/**
 * The exponents of the base units. They need not be whole, since a formula may take a root of a
 * power or raise a range to -2.2. Cycles are counted only to tell bps/Hz from bits, which would
 * otherwise be the same thing.
 *
 * @param readings the other dimensions that the value may count as, where this one does not fit
 * @param open whether it fits every dimension, as a bare 0 does
 */
public record Dimension(
    double kilograms,
    double metres,
    double seconds,
    double bits,
    double cycles,
    List<Dimension> readings,
    boolean open) {
  public static final Dimension NONE = new Dimension(0, 0, 0, 0, 0);
  public static final Dimension MASS = new Dimension(1, 0, 0, 0, 0);
  public static final Dimension LENGTH = new Dimension(0, 1, 0, 0, 0);
  public static final Dimension TIME = new Dimension(0, 0, 1, 0, 0);
  public static final Dimension DATA = new Dimension(0, 0, 0, 1, 0);
  public static final Dimension CYCLES = new Dimension(0, 0, 0, 0, 1);
  public static final Dimension FREQUENCY = CYCLES.over(TIME);
  public static final Dimension AREA = LENGTH.times(LENGTH);
  public static final Dimension SPEED = LENGTH.over(TIME);
  public static final Dimension ACCELERATION = SPEED.over(TIME);
  public static final Dimension ENERGY = MASS.times(SPEED).times(SPEED);
  public static final Dimension POWER = ENERGY.over(TIME);
  public static final Dimension NOISE_DENSITY = POWER.over(FREQUENCY);
  public static final Dimension DENSITY = MASS.over(AREA).over(LENGTH);
  public static final Dimension BIT_RATE = DATA.over(TIME);
  public static final Dimension SPECTRAL_RATE = BIT_RATE.over(FREQUENCY);
  public static final Dimension EFFICIENCY = DATA.over(ENERGY);

  /** That of a bare 0. */
  public static final Dimension ANY = withReadings(List.of(NONE), true);

  /** That of log₂(x): a plain number, or else bps/Hz. */
  public static final Dimension LOGARITHM = withReadings(List.of(NONE, SPECTRAL_RATE), false);

  /** Each logarithm in a product adds a reading. No formula of the field needs more than a few. */
  private static final int MOST_READINGS = 6;

  /** Exponents closer than this are the same, so that the cube of a cube root is what it was. */
  private static final double ROUNDING = 1e-9;

  private record Named(Dimension dimension, String words, String unit) {}

  private static final List<Named> NAMES =
      List.of(
          new Named(NONE, "a plain number", ""),
          new Named(MASS, "a mass", "kg"),
          new Named(LENGTH, "a length", "m"),
          new Named(TIME, "a time", "s"),
          new Named(DATA, "an amount of data", "bit"),
          new Named(FREQUENCY, "a frequency", "Hz"),
          new Named(AREA, "an area", "m^2"),
          new Named(SPEED, "a speed", "m/s"),
          new Named(ACCELERATION, "an acceleration", "m/s^2"),
          new Named(ENERGY, "an energy", "J"),
          new Named(POWER, "a power", "W"),
          new Named(DENSITY, "a density", "kg/m^3"),
          new Named(BIT_RATE, "a bit rate", "bps"),
          new Named(SPECTRAL_RATE, "a rate in bps/Hz", "bps/Hz"),
          new Named(EFFICIENCY, "an efficiency in bit/J", "bit/J"),
          new Named(CYCLES, "a plain number", "cycle"),
          new Named(NOISE_DENSITY, "a noise density", "W/Hz"),
          new Named(SPECTRAL_RATE.times(TIME), "data per bandwidth, in bit/Hz", "bit/Hz"),
          new Named(SPECTRAL_RATE.over(POWER), "a value in bit/J/Hz", "bit/J/Hz"));

  private Dimension(double kilograms, double metres, double seconds, double bits, double cycles) {
    this(kilograms, metres, seconds, bits, cycles, List.of(), false);
  }

  public Dimension times(Dimension other) {
    return plus(other, 1);
  }

  public Dimension over(Dimension other) {
    return plus(other, -1);
  }

  public Dimension toThe(double exponent) {
    return NONE.plus(this, exponent);
  }

  /** Returns its first reading alone. */
  public Dimension settled() {
    return isSettled() ? this : new Dimension(kilograms, metres, seconds, bits, cycles);
  }

  /** Returns the dimension of a sum of two values that match: the readings that both have. */
  public Dimension sharedWith(Dimension other) {
    if (open || other.open) {
      return other.open ? this : other;
    }
    return isSettled() ? this : withReadings(all().filter(other::matches).toList(), false);
  }

  /** Tells whether one may stand for the other: 1 / 10 Hz is a time, but bps/Hz are not bits. */
  public boolean matches(Dimension other) {
    if (!isSettled() || !other.isSettled()) {
      return open || other.open || all().anyMatch(own -> other.all().anyMatch(own::matches));
    }
    return agreesButForCycles(other)
        && (!agreesButForCycles(DATA) || isClose(cycles, other.cycles));
  }

  /** Returns the largest exponent's size. */
  public double degree() {
    double most = Math.max(Math.abs(kilograms), Math.max(Math.abs(metres), Math.abs(seconds)));
    return Math.max(most, Math.max(Math.abs(bits), Math.abs(cycles)));
  }

  /** Returns words for a value of this dimension, such as "a speed". */
  public String describe() {
    return named().words;
  }

  /** Returns the SI unit, such as {@code m/s}; it is empty for a plain number. */
  public String unit() {
    return named().unit;
  }

  private Named named() {
    Named alike = null;
    for (Named name : NAMES) {
      if (settled().matches(name.dimension)) {
        if (isClose(cycles, name.dimension.cycles)) {
          return name;
        }
        alike = alike == null ? name : alike;
      }
    }
    return alike != null ? alike : new Named(this, "a value in " + spelledOut(), spelledOut());
  }

  /** Kilograms come into formulas through powers, so they are shown as watts. */
  private String spelledOut() {
    Dimension rest = plus(POWER, -kilograms);
    String factors =
        power("W", kilograms)
            + power("bit", bits)
            + power("m", rest.metres)
            + power("s", rest.seconds);
    return (factors + (seconds == 0 ? power("cycle", cycles) : "")).strip();
  }

  private static String power(String symbol, double exponent) {
    String shown =
        BigDecimal.valueOf(exponent).round(new MathContext(6)).stripTrailingZeros().toPlainString();
    return exponent == 0 ? "" : " " + symbol + (exponent == 1 ? "" : "^" + shown);
  }

  private boolean agreesButForCycles(Dimension other) {
    return isClose(kilograms, other.kilograms)
        && isClose(metres, other.metres)
        && isClose(seconds, other.seconds)
        && isClose(bits, other.bits);
  }

  private static boolean isClose(double a, double b) {
    return Math.abs(a - b) < ROUNDING;
  }

  private boolean isSettled() {
    return readings.isEmpty() && !open;
  }

  private Stream<Dimension> all() {
    return Stream.concat(Stream.of(settled()), readings.stream());
  }

  private static Dimension withReadings(List<Dimension> all, boolean open) {
    Dimension first = all.get(0);
    return new Dimension(
        first.kilograms,
        first.metres,
        first.seconds,
        first.bits,
        first.cycles,
        all.stream().distinct().limit(MOST_READINGS).skip(1).toList(),
        open);
  }

  private Dimension plus(Dimension other, double factor) {
    if (!isSettled() || !other.isSettled()) {
      return withReadings(
          all().flatMap(own -> other.all().map(theirs -> own.plus(theirs, factor))).toList(),
          open || (other.open && factor > 0));
    }
    return new Dimension(
        tidy(kilograms + factor * other.kilograms),
        tidy(metres + factor * other.metres),
        tidy(seconds + factor * other.seconds),
        tidy(bits + factor * other.bits),
        tidy(cycles + factor * other.cycles));
  }

  private static double tidy(double exponent) {
    // Adding zero turns -0.0 into 0.0.
    return isClose(exponent, Math.rint(exponent)) ? Math.rint(exponent) + 0.0 : exponent;
  }
}
