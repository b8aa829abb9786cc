package org.uavc.internal.figure;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.uavc.plan.NamedValues;

/** Arrays and complex values as real numbers, of which a table or a chart can show a few. */
public final class ArrayViews {
  private ArrayViews() {}

  public static boolean isNumber(NamedValues values) {
    return values.axes().isEmpty() && !values.isComplex();
  }

  /** Returns whether every entry has the modulus 1, so that only its angle says anything. */
  public static boolean isPhases(NamedValues values) {
    return values.isComplex()
        && IntStream.range(0, values.values().size())
            .allMatch(i -> Math.abs(modulus(values, i) - 1) < 1e-6);
  }

  /** Returns the length of all entries together, in each slot. */
  private static NamedValues norms(NamedValues values) {
    int entries = values.entries();
    return numbers(
        values,
        IntStream.range(0, values.slots())
            .mapToDouble(
                n ->
                    Math.sqrt(
                        IntStream.range(n * entries, (n + 1) * entries)
                            .mapToDouble(i -> Math.pow(modulus(values, i), 2))
                            .sum())));
  }

  /** Returns whether an array's squares are powers, as a beam's are. */
  public static boolean isAmplitude(NamedValues values) {
    return values.unit().equals("W^0.5");
  }

  /** Returns a beam's power in each slot, or else an array's norm. */
  public static NamedValues strengths(NamedValues values) {
    NamedValues norms = norms(values);
    return isAmplitude(values)
        ? new NamedValues(
            values.name(),
            values.of(),
            "W",
            norms.values().stream().map(norm -> norm * norm).toList())
        : norms;
  }

  /** Returns each entry's modulus if it is complex, and else the entry itself. */
  static NamedValues sizes(NamedValues values) {
    return numbers(
        values,
        IntStream.range(0, values.values().size())
            .mapToDouble(i -> values.isComplex() ? modulus(values, i) : values.values().get(i)));
  }

  /** Returns each entry's angle in degrees. */
  public static NamedValues angles(NamedValues values) {
    return new NamedValues(
            values.name(),
            values.of(),
            "deg",
            IntStream.range(0, values.values().size())
                .mapToObj(
                    i ->
                        Math.toDegrees(
                            Math.atan2(values.imaginary().get(i), values.values().get(i))))
                .toList())
        .withKind(values.kind(), List.of());
  }

  /** Returns discrete phases as a real array of degrees in 0 .. 360, where equal ones are equal. */
  public static NamedValues roundedAngles(NamedValues phases) {
    List<Double> degrees =
        angles(phases).values().stream()
            .map(angle -> Math.floorMod(Math.round(1000 * angle), 360_000) / 1000.0)
            .toList();
    return new NamedValues(phases.name(), phases.of(), "deg", degrees, phases.axes(), List.of());
  }

  private static double modulus(NamedValues values, int index) {
    return Math.hypot(
        values.values().get(index), values.isComplex() ? values.imaginary().get(index) : 0);
  }

  private static NamedValues numbers(NamedValues like, DoubleStream numbers) {
    return new NamedValues(like.name(), like.of(), like.unit(), numbers.boxed().toList())
        .withKind(like.kind(), like.uavs());
  }
}
