package org.uavc.fuzz;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.uavc.internal.frontend.MissionLoader;

/**
 * Loads missions whose formulas are grown from a grammar, with the input's bytes making each
 * choice. Unlike mangled text they always parse and mostly have the right dimensions, so they get
 * deep into the checker.
 */
public final class FormulaFuzzer {
  /** Past this depth each hole takes its first choice, which has no holes of its own. */
  private static final int DEEPEST = 7;

  private static final Pattern HOLE = Pattern.compile("<([a-z]+)>");

  private static final String MISSION =
      """
      horizon { <horizon> }
      channel <channel>; noise = -110 dBm; bandwidth = 1 MHz }
      access { <access> }
      airframe wing: fixed_wing { c1 = 9.26e-4; c2 = 2250; mass = 10 kg }
      uav u: wing { altitude = <altitude> }
      uav v { altitude = <altitude> }
      station a at (0 m, 0 m) { load = 2; group = pair }
      station b at (300 m, 0 m, 20 m) { load = 3; velocity = (1 m/s, 0 m/s); group = pair }
      site e at (100 m, 100 m) { load = 0 }
      zone z = prism(circle(a, 10 m), 50 m)
      variable x per slot in 0 .. 1
      variable y(stations) in -1 .. 1
      index g = 0 .. 2
      variable w[g] per slot in <domain>
      random h(stations)[g, g] <data>
      <shadow>
      let f(k, t) = t * <number>
      let k = <node>
      constraints flight { 3 m/s <= speed <= 30 m/s; power <= 1 W; x + y(a) + norm(w) <= load(b) }
      constraints more {
        <line>
        <line>
      }
      <sense> <objective>
      show <shown>
      """;

  private static final Map<String, String> CHOICES =
      Map.ofEntries(
          Map.entry("horizon", "duration = 10 s; slot = 1 s | duration = 5 s .. 50 s; slots = 4"),
          Map.entry(
              "channel",
              "free_space { frequency = 2 GHz | formula { gain = (range / 1 m)^-2 * <constant>"
                  + " | formula { gain = sin(elevation) * <number>"),
          Map.entry("access", "schedule = shared | direction = uplink | bands = separate"),
          Map.entry("altitude", "100 m | 40 m .. 200 m"),
          Map.entry(
              "shadow",
              "let unused = 1 | param energy = 9 kJ | let climb = 2 m/s | let gain = -60 dB"
                  + " | let rate = mean(x) * 1 bps/Hz | let sum(p, q) = p - q | let time = 2 s"
                  + " | station start at e | let distance(p, q) = range(p, q) | let min = 1"),
          Map.entry("domain", "disc(1) | phases | 0 .. 1 | disc(<constant>) | phases { guess = <complex> }"),
Map.entry("data", "~ complex_normal | per slot ~ normal | ~ uniform { seed = <constant>; unit = <constant> }"),
Map.entry("complex", "cis(x) | <number> | complex(<number>, <number>) | <array>[<constant>] | inner(<array>, <array>)"
 + " | trace(<matrix>) | (<complex> - <complex>) | <complex> * <complex> | <complex> / <complex>"
 + " | (<complex>)^(<constant>) | <function>(<complex>) | sum(<array>) | <matrix>[0, <constant>] | <any>"),
Map.entry("array", "w | [1, x, 0] | [n in <group>: <complex>] | [n in g where n <relation> <constant>: w[n]]"
 + " | (<matrix> @ <array>) | (<array> + <array>) | (<array> * <array>) | (<complex> * <array>)"
 + " | <function>(<array>) | direction(<node>, <node>) | <matrix>[1] | <gather>(n in g except 1: <array>) | (<any>)"),
Map.entry("matrix", "h(a) | identity(g) | outer(<array>, <array>) | adjoint(<matrix>) | inverse(<matrix>)"
 + " | (<matrix> @ <matrix>) | (<matrix> + <matrix>) | [m in g, n in <group>: <complex>] | [<array>, <array>] | (<any>)"),
Map.entry("sense", "maximize | minimize"),
          Map.entry(
              "objective",
              "min(rate) | mean(<number>) | peak(<length>) | energy | duration | efficiency"
                  + " | max(radio_energy) | <number>"),
          Map.entry(
              "shown", "x | <array> | <matrix> | speed | f(a, 1) | f | <number> | <vector> | distance(uavs, <node>)"),
          Map.entry(
              "line",
              "closed_loop | <array> <relation> <array> <when> | <complex> == <complex>"
+ " | <number> <relation> <number> <when> | for k in <group>: <line>"
                  + " | <length> <relation> <length> <when> | 0 m <= <length> <= <length>"
                  + " | position(<uav>) == <vector> <when> | position == <node> <when>"
                  + " | velocity(<uav>) == <vector> / 1 s <when> | position outside z <when>"
                  + " | speed <relation> <length> / 1 s <when> | climb <relation> <length> / 1 s"
                  + " | altitude <relation> <length> <when> | separation <relation> <length> <when>"
                  + " | distance(<group>, <node>) <relation> <length> <when>"
                  + " | rate <relation> <number> * 1 bps/Hz <when> | data >= <number> * 1 bit <when>"
                  + " | energy <relation> <number> * 1 J | radio_energy <= <length> * 1 J / 1 m"
                  + " | 2 * speed <= acceleration * slot | <vector> == <vector> | <any> <= <any>"),
          Map.entry("relation", "<= | >= | =="),
          Map.entry("when", " |  | at start | at end | during 1 s .. end | every 5 s | at time"),
          Map.entry("uav", "u | v"),
          Map.entry("node", "a | b | e | u | v"),
          Map.entry("group", "stations | uavs | sites | pair | u | stations except b | g | g where 1 < 0"),
          Map.entry("constant", "1 | 0 | 2 | 0.5 | -1 | 1e200 | 1e-200 | 30 deg | linear(3 dB)"),
          Map.entry(
              "number",
              "x | <constant> | y(a) | weight(k) | load(b) | f(<node>, <number>) | time / duration"
                  + " | gain(<uav>, k) | elevation(<node>, <node>) | (<number> + <number>)"
                  + " | (<number> - <number>) | <number> * <number> | <number> / <number>"
                  + " | (<number>)^(<number>) | (-(<number>)) | (<length>) / (<length>)"
                  + " | <function>(<number>) | capacity(<number>) / 1 bps/Hz"
                  + " | running(<number>) / slot | total(<number>) / 1 s | max(<number>, <number>)"
                  + " | <gather>(k in <group>: <number>) | <gather>(rate) / 1 bps/Hz"
                  + " | abs(<complex>) | real(<complex>) | norm(<array>) | det(<matrix>) | count(<any>)"
+ " | at(<number>, <constant> * 1 s) | so_far(<number>) / slot | serving(<uav>, <node>)"
+ " | delivered(<node>) / 1 bps/Hz | sum(k in u except u: <number>) | <any>"),
          Map.entry("function", "sqrt | exp | ln | sin | abs | mean | peak | least | previous | conj | imag | cis"
+ " | asin | q_inverse | lambert_w | log2"),
          Map.entry("gather", "sum | min | max"),
          Map.entry(
              "length",
              "50 m | <number> * 1 m | east(<node>) | altitude(<node>) | range(<node>, <vector>)"
                  + " | distance(<node>, k) | norm(<vector>) | speed(<uav>) * slot"
                  + " | (<length> + <length>) | <gather>(separation)"),
          Map.entry(
              "vector",
              "(5 m, 5 m) | position(<node>) | (<length>, <length>, 100 m) | (<vector> - <vector>)"
                  + " | velocity(<uav>) * 1 s | previous(<vector>) | (b + (1 m, 0 m))"),
          Map.entry(
              "any",
              "z | g | <array> | <matrix> | <complex> | <vector> | <length> | <node> | stations | 3 dB | energy | power | f | y | gain"
                  + " | <function>(<any>) | <gather>(<any>) | gain(<any>, <any>) | f(<any>, <any>)"
                  + " | speed(<any>) | circle(<any>, <any>) | geo(<any>, 1)"));

  private FormulaFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String text = grow(MISSION, 0, ByteBuffer.wrap(input));
    try {
      MissionFuzzer.check(MissionLoader.analyse(text, "grown.uav", Path.of(""), Map.of()));
    } catch (RuntimeException finding) {
      throw new IllegalStateException("in this mission:\n" + text, finding);
    }
  }

  private static String grow(String template, int depth, ByteBuffer input) {
    return HOLE.matcher(template)
        .replaceAll(
            hole -> {
              List<String> choices = List.of(CHOICES.get(hole.group(1)).split(" \\| ", -1));
              boolean chooses = depth < DEEPEST && input.hasRemaining();
              int choice = chooses ? Byte.toUnsignedInt(input.get()) % choices.size() : 0;
              return Matcher.quoteReplacement(grow(choices.get(choice), depth + 1, input));
            });
  }
}
