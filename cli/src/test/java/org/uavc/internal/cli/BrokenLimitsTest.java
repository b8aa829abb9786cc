package org.uavc.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A random plan touches each limit of a random mission, whose ranges are up to a million times too
 * wide. It is verified, and it is refused once any one limit is 0.1 % tighter.
 */
class BrokenLimitsTest {
  private static final int SLOTS = 6;
  private static final int VARIABLES = 3;
  private static final int LIMITS = 4;
  private static final double BREACH = 1e-3;

  @TempDir Path folder;

  /** A positive formula, with its values as this test works them out. */
  private record Term(String text, IntToDoubleFunction value) {
    DoubleStream over(int first, int last) {
      return IntStream.range(first, last).mapToDouble(value);
    }
  }

  /**
   * A line with a place for its bound.
   *
   * @param tighter the sign of a change to the bound that breaks the line
   */
  private record Line(String pattern, double bound, int tighter) {
    String text(double breach) {
      return pattern.replace("#", number(bound * (1 + tighter * breach)));
    }
  }

  static LongStream seeds() {
    return LongStream.range(0, 150);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void verifyRefusesEachBreach(long seed) throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    StringBuilder world =
        new StringBuilder("horizon { duration = 6 s; slot = 1 s }\nuav u { altitude = 100 m }\n");
    List<Term> leaves = new ArrayList<>();
    List<String> stated = new ArrayList<>();
    for (int i = 0; i < VARIABLES; i++) {
      double size = Math.pow(10, random.nextDouble(-9, 6));
      double end = size * Math.pow(10, i == 0 ? 6 : random.nextDouble(0, 6));
      double[] values = random.doubles(i == 1 ? 1 : SLOTS, size / 10, size).toArray();
      world.append(
          "variable x%s %s in %s .. %s\n"
              .formatted(
                  i,
                  values.length > 1 ? "per slot" : "",
                  number(random.nextBoolean() ? 0 : -end),
                  number(end)));
      stated.add(
          "{\"name\": \"x" + i + "\", \"of\": [], \"values\": " + Arrays.toString(values) + "}");
      leaves.add(new Term("x" + i, n -> values[n % values.length]));
    }
    List<Line> lines = Stream.generate(() -> line(random, leaves)).limit(LIMITS).toList();
    Path plan = Files.writeString(folder.resolve("plan.json"), plan(stated));

    Cli valid = verify(world, lines, -1, plan);
    assertThat(valid.code()).as(valid.err()).isZero();
    for (int broken = 0; broken < LIMITS; broken++) {
      Cli refused = verify(world, lines, broken, plan);
      assertThat(refused.code()).as(lines.get(broken).text(BREACH)).isEqualTo(1);
      assertThat(refused.err())
          .contains("[broken-formula]", "tiny.uav:" + (4 + VARIABLES + broken) + ":");
      assertThat(refused.out()).contains(", 1 fault");
    }
  }

  private Cli verify(CharSequence world, List<Line> lines, int broken, Path plan)
      throws IOException {
    String rules =
        IntStream.range(0, LIMITS)
            .mapToObj(i -> lines.get(i).text(i == broken ? BREACH : 0))
            .collect(
                Collectors.joining(
                    "\n",
                    "constraints c { speed <= 20 m/s\n",
                    "\n}\nmaximize mean(x0 * x1 * x2)\n"));
    return Cli.run("verify", Missions.write(folder, world + rules), plan);
  }

  private static Line line(SplittableRandom random, List<Term> leaves) {
    // A variable per slot is in every line, so that each may have a window.
    Term slotted = leaves.get(2 * random.nextInt(2));
    Term other = term(random, leaves, random.nextInt(3));
    Term term =
        random.nextInt(3) == 0
            ? slotted
            : new Term(
                slotted.text + " * " + other.text,
                n -> slotted.value.applyAsDouble(n) * other.value.applyAsDouble(n));
    String text = term.text;
    double most = term.over(0, SLOTS).max().orElseThrow();
    double least = term.over(0, SLOTS).min().orElseThrow();
    double sum = term.over(0, SLOTS).sum();
    return switch (random.nextInt(9)) {
      case 0 -> new Line(text + " <= #", most, -1);
      case 1 -> new Line(text + " >= #", least, 1);
      case 2 -> new Line(text + " - # <= 0", most, -1);
      case 3 -> new Line("# - " + text + " <= 0", least, 1);
      case 4 -> new Line(text + " / # <= 1", most, -1);
      case 5 -> new Line("mean(" + text + ") == #", sum / SLOTS, random.nextBoolean() ? 1 : -1);
      case 6 -> new Line("running(" + text + ") <= # * 1 s", sum, -1);
      case 7 -> new Line(text + " == # at end", term.value.applyAsDouble(SLOTS - 1), 1);
      default ->
          new Line(text + " <= # during 1 s .. 4 s", term.over(1, 4).max().orElseThrow(), -1);
    };
  }

  private static Term term(SplittableRandom random, List<Term> leaves, int depth) {
    if (depth == 0) {
      return random.nextInt(4) == 0
          ? new Term("(east(u) / 1 m)", n -> 50 + 10 * n)
          : leaves.get(random.nextInt(VARIABLES));
    }
    Term first = term(random, leaves, depth - 1);
    Term second = term(random, leaves, depth - 1);
    IntToDoubleFunction a = first.value;
    IntToDoubleFunction b = second.value;
    return switch (random.nextInt(5)) {
      case 0 ->
          new Term(
              "(" + first.text + " + " + second.text + ")",
              n -> a.applyAsDouble(n) + b.applyAsDouble(n));
      case 1 ->
          new Term(
              "(" + first.text + " / " + second.text + ")",
              n -> a.applyAsDouble(n) / b.applyAsDouble(n));
      case 2 ->
          new Term(
              "max(" + first.text + ", " + second.text + ")",
              n -> Math.max(a.applyAsDouble(n), b.applyAsDouble(n)));
      case 3 -> new Term("sqrt(" + first.text + ")", n -> Math.sqrt(a.applyAsDouble(n)));
      default -> new Term("ln(2 + " + first.text + ")", n -> Math.log(2 + a.applyAsDouble(n)));
    };
  }

  private static String plan(List<String> variables) {
    return "{\"uavs\": [{\"position_m\": %s, \"velocity_mps\": %s}], \"variables\": %s}"
        .formatted(
            IntStream.rangeClosed(0, SLOTS).mapToObj(n -> List.of(50 + 10 * n, 0)).toList(),
            Collections.nCopies(SLOTS + 1, List.of(10, 0)),
            variables);
  }

  private static String number(double value) {
    return Double.toString(value).replace('E', 'e');
  }
}
