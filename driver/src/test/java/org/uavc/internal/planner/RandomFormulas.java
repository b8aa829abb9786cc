package org.uavc.internal.planner;

import java.util.SplittableRandom;
import java.util.regex.Pattern;

/** Writes random formulas without a dimension, over a small mission's quantities. */
final class RandomFormulas {
  /** The same lengths, powers and times, in two systems of units. */
  record Units(String metre, String watt, String second) {
    static final Units SI = new Units("(1 m)", "(1 W)", "(1 s)");
    static final Units OTHER = new Units("(0.001 km)", "(1000 mW)", "(1000 ms)");
  }

  private static final String ARRAYS =
      """
      index g = 0 .. 2
      variable w[g] per slot in disc(1)
      variable shift[g] in phases
      random h[g, g] per slot ~ complex_normal
      random c[g] ~ normal
      """;

  private final SplittableRandom random;
  private final Units units;

  private final boolean arrays;

  RandomFormulas(long seed, Units units, boolean arrays) {
    this.arrays = arrays;
    random = new SplittableRandom(seed);
    this.units = units;
  }

  /** Returns a mission that maximises a random formula. */
  String mission() {
    return """
        horizon { duration = 12 * SECOND; slot = 2 * SECOND }
        channel air_to_ground { frequency = 2 GHz; noise = -90 dBm; a = 9.6; b = 0.16; los_loss = 1 dB; nlos_loss = 20 dB }
        airframe quad: rotary_wing {
          blade_power = 80 W; induced_power = 89 W; tip_speed = 120 m/s; induced_velocity = 4 m/s
          drag_ratio = 0.6; air_density = 1.2 kg/m^3; solidity = 0.05; disc_area = 0.5 m^2; mass = 2 kg
        }
        wind (2 m/s, -1 m/s)
        uav u: quad { altitude = 40 * METRE .. 120 * METRE }
        uav v { altitude = 150 * METRE }
        site a at (60 * METRE, 20 * METRE) { velocity = (1 m/s, 2 m/s) }
        site b at (-80 * METRE, 90 * METRE, 10 * METRE)
        variable p(sites) per slot in 0.01 * WATT .. 0.2 * WATT
        variable q in 0.5 .. 2
        ARRAYS
        constraints all {
          speed <= 15 * METRE / SECOND
          -3 m/s <= climb(u) <= 3 m/s
          position(u) == (0 m, 0 m) at start
          position(v) == (30 m, -50 m) at start
          for k in sites: mean(p(k)) <= 0.1 * WATT
        }
        maximize mean(FORMULA) + 1e-3 * q
        """
        .replace(
            "FORMULA",
            arrays
                ? ofArrays(3) + " + " + formula(2) + " + 1e-3 * real(sum(w) + sum(shift))"
                : formula(4))
        .replace("ARRAYS", arrays ? ARRAYS : "")
        .replace("METRE", units.metre())
        .replace("WATT", units.watt())
        .replace("SECOND", units.second());
  }

  private String formula(int depth) {
    if (depth == 0) {
      return pick(
          "q",
          "p(a) / WATT",
          "capacity(p(b) * gain(u, b) / noise) / 1 bps/Hz",
          "1e9 * gain(u, v)",
          "elevation(u, a)",
          "distance(u, a) / (100 * METRE)",
          "range(v, b) / (100 * METRE)",
          "east(a) / (100 * METRE)",
          "north(v) / (100 * METRE)",
          "altitude(u) / (100 * METRE)",
          "speed(u) / 10 m/s",
          "climb(u) / 1 m/s",
          "acceleration(u) / 5 m/s^2",
          "propulsion(u) / (100 * WATT)",
          "energy(u) / 1 kJ",
          "time / duration",
          "norm(velocity(v)) / 10 m/s",
          "sum(k in sites: p(k)) / WATT");
    }
    return pick(
            "(X + Y)",
            "(X - Y)",
            "X * Y",
            "X / (1 + (Y)^2)",
            "min(X, Y)",
            "max(X, Y)",
            "abs(X)",
            "sqrt(1 + (X)^2)",
            "ln(1 + (X)^2)",
            "log2(2 + sin(X))",
            "log10(2 + cos(X))",
            "atan(X)",
            "exp(sin(X))",
            "(2 + sin(X))^atan(Y)",
            "mean(X)",
            "peak(X)",
            "least(X)",
            "total(X) / duration",
            "running(X) / duration",
            "previous(X)")
        .replace("X", "{1}")
        .replace("Y", "{2}")
        .replace("{1}", formula(depth - 1))
        .replace("{2}", formula(random.nextInt(depth)));
  }

  private String ofArrays(int depth) {
    return grown(
        depth,
        "abs(#z)",
        "abs(#z)^2",
        "real(#z)",
        "imag(#z)",
        "norm(#v)",
        "norm(#m)",
        "max(abs(#v))",
        "ln(det(#d))",
        "real(trace(inverse(#d)))",
        "tanh(imag(inverse(#d)[0, 2]))",
        "erf(real(#z))",
        "q_function(real(#z))",
        "q_inverse(1 / (2 + abs(#z)))",
        "lambert_w(abs(#z))",
        "asin(0.9 * sin(real(#z))) * acos(0.5 * cos(imag(#z)))",
        "tan(sin(real(#z)))");
  }

  /**
   * In a template, #z is a complex number, #v a vector, #m a matrix, #d a definite one and #x a
   * real number.
   */
  private String grown(int depth, String... templates) {
    return Pattern.compile("#(.)")
        .matcher(pick(templates))
        .replaceAll(hole -> "(" + filling(hole.group(1), depth - 1) + ")");
  }

  private String filling(String kind, int depth) {
    return switch (kind) {
      case "z" ->
          depth <= 0
              ? pick("w[1]", "shift[0]", "h[2, 1]", "cis(q)")
              : grown(
                  depth,
                  "inner(#v, #v)",
                  "inner(#m, #m)",
                  "trace(#m)",
                  "#v[2]",
                  "#z * #z - conj(#z)",
                  "#z / (3 + cis(#x))",
                  "#z^3",
                  "complex(#x, #x)",
                  "exp(cis(#x))",
                  "sum(n in g where n < 2: #v[n])");
      case "v" ->
          depth <= 0
              ? pick("w", "shift", "c", "[n in g: cis(n * direction(u, a)[2])]")
              : grown(
                  depth,
                  "#m @ #v",
                  "#v * #v",
                  "#v - #z",
                  "conj(#v) / 2",
                  "[n in g: [#z, #x, 0][n + 1]]",
                  "mean(#v)",
                  "previous(#v)",
                  "at(#v, 4 s)",
                  "at(#v, end)",
                  "so_far(#v) / duration");
      case "m" ->
          depth <= 0
              ? pick("h", "identity(g)")
              : grown(
                  depth,
                  "outer(#v, #v)",
                  "adjoint(#m)",
                  "transpose(#m)",
                  "#m @ #m",
                  "#m + #z * #m",
                  "inverse(#d)");
      case "d" -> "identity(g) + F @ adjoint(F)".replace("F", "(" + filling("m", depth) + ")");
      default -> depth <= 0 ? formula(0) : ofArrays(depth);
    };
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
