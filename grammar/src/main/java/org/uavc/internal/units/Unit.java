package org.uavc.internal.units;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A unit of the language. It is {@code times / per} of the SI unit: as a fraction of whole numbers,
 * 72 km/h comes to exactly 20 m/s. For decibels the fraction is the reference level.
 */
public record Unit(String symbol, Dimension dimension, double times, double per) {
  /** Every unit; the first of each dimension is the SI unit. */
  public static final List<Unit> ALL =
      List.of(
          new Unit("m", Dimension.LENGTH, 1, 1),
          new Unit("km", Dimension.LENGTH, 1000, 1),
          new Unit("ft", Dimension.LENGTH, 3048, 10_000),
          new Unit("s", Dimension.TIME, 1, 1),
          new Unit("ms", Dimension.TIME, 1, 1000),
          new Unit("min", Dimension.TIME, 60, 1),
          new Unit("h", Dimension.TIME, 3600, 1),
          new Unit("m/s", Dimension.SPEED, 1, 1),
          new Unit("km/h", Dimension.SPEED, 1000, 3600),
          new Unit("kn", Dimension.SPEED, 1852, 3600),
          new Unit("m/s^2", Dimension.ACCELERATION, 1, 1),
          new Unit("W", Dimension.POWER, 1, 1),
          new Unit("mW", Dimension.POWER, 1, 1000),
          new Unit("uW", Dimension.POWER, 1, 1e6),
          new Unit("kW", Dimension.POWER, 1000, 1),
          new Unit("dBm", Dimension.POWER, 1, 1000),
          new Unit("dBW", Dimension.POWER, 1, 1),
          new Unit("dB", Dimension.NONE, 1, 1),
          new Unit("dBm/Hz", Dimension.NOISE_DENSITY, 1, 1000),
          new Unit("deg", Dimension.NONE, Math.PI, 180),
          new Unit("cycle", Dimension.CYCLES, 1, 1),
          new Unit("cycles/bit", Dimension.CYCLES.over(Dimension.DATA), 1, 1),
          new Unit("J", Dimension.ENERGY, 1, 1),
          new Unit("mJ", Dimension.ENERGY, 1, 1e3),
          new Unit("uJ", Dimension.ENERGY, 1, 1e6),
          new Unit("kJ", Dimension.ENERGY, 1e3, 1),
          new Unit("MJ", Dimension.ENERGY, 1e6, 1),
          new Unit("Wh", Dimension.ENERGY, 3600, 1),
          new Unit("kg", Dimension.MASS, 1, 1),
          new Unit("g", Dimension.MASS, 1, 1000),
          new Unit("Hz", Dimension.FREQUENCY, 1, 1),
          new Unit("kHz", Dimension.FREQUENCY, 1e3, 1),
          new Unit("MHz", Dimension.FREQUENCY, 1e6, 1),
          new Unit("GHz", Dimension.FREQUENCY, 1e9, 1),
          new Unit("bit", Dimension.DATA, 1, 1),
          new Unit("kbit", Dimension.DATA, 1e3, 1),
          new Unit("Mbit", Dimension.DATA, 1e6, 1),
          new Unit("Gbit", Dimension.DATA, 1e9, 1),
          new Unit("bps", Dimension.BIT_RATE, 1, 1),
          new Unit("kbps", Dimension.BIT_RATE, 1e3, 1),
          new Unit("Mbps", Dimension.BIT_RATE, 1e6, 1),
          new Unit("Gbps", Dimension.BIT_RATE, 1e9, 1),
          new Unit("bps/Hz", Dimension.SPECTRAL_RATE, 1, 1),
          new Unit("m^2", Dimension.AREA, 1, 1),
          new Unit("kg/m^3", Dimension.DENSITY, 1, 1));

  private static final Map<String, Unit> SPELLINGS = spell();

  /** Returns the unit that a symbol, or another spelling of it, stands for. */
  public static Optional<Unit> named(String symbol) {
    return Optional.ofNullable(SPELLINGS.get(symbol));
  }

  /** Returns every way to write a unit, in alphabetical order. */
  public static List<String> spellings() {
    return SPELLINGS.keySet().stream().sorted().toList();
  }

  /** Adds the spellings of papers to the symbols: Mbits, bit/s, bits/s/Hz, cycles and μW. */
  private static Map<String, Unit> spell() {
    Map<String, Unit> units = new HashMap<>();
    for (Unit unit : ALL) {
      String symbol = unit.symbol;
      units.put(symbol, unit);
      if (symbol.endsWith("bit") || symbol.equals("cycle")) {
        units.put(symbol.concat("s"), unit);
      }
      units.put(symbol.replace("bps", "bit/s"), unit);
      units.put(symbol.replace("bps", "bits/s"), unit);
      units.put(symbol.replace("cycles", "cycle"), unit);
      units.put(symbol.replace('u', 'μ'), unit);
    }
    return units;
  }

  /** Returns the symbols of a dimension's units, the SI unit first. */
  public static List<String> symbols(Dimension dimension) {
    List<String> exact = new ArrayList<>();
    List<String> alike = new ArrayList<>();
    for (Unit unit : ALL) {
      if (unit.dimension.matches(dimension)) {
        (unit.dimension.cycles() == dimension.cycles() ? exact : alike).add(unit.symbol);
      }
    }
    return exact.isEmpty() ? alike : exact;
  }

  public boolean isDecibel() {
    return symbol.startsWith("dB");
  }

  /** Returns so many of this unit in SI units; decibels become a ratio or watts. */
  public double toSi(double amount) {
    return isDecibel() ? Math.pow(10, amount / 10 + Math.log10(times / per)) : amount * times / per;
  }
}
