package org.uavc.internal.figure;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uavc.internal.mission.Shape;
import org.uavc.plan.NamedValues;

/**
 * One entry of a real array, or a number by itself.
 *
 * @param keys the members that it belongs to, and then its name along each axis
 * @param label as a mission writes it, such as {@code open(a)[2]}
 * @param values one for each slot, or a single one
 */
public record ValueEntry(NamedValues whole, List<String> keys, String label, List<Double> values) {
  /** Returns every entry of some values, in order. */
  public static List<ValueEntry> of(List<NamedValues> wholes) {
    return wholes.stream().flatMap(ValueEntry::entries).toList();
  }

  /** Returns which key of some entries has the fewest members, or −1 unless they have several. */
  public static int placeOfSmallestGroup(List<ValueEntry> entries) {
    int count = entries.stream().mapToInt(it -> it.keys.size()).min().orElse(0);
    // Of groups that are equally small the last is taken, which is an array's axis if there is one.
    return IntStream.iterate(count - 1, i -> count > 1 && i >= 0, i -> i - 1)
        .boxed()
        .min(
            Comparator.comparingLong(
                i -> entries.stream().map(it -> it.keys.get(i)).distinct().count()))
        .orElse(-1);
  }

  /** Returns its keys but for the one at a place; all of them for −1. */
  public List<String> keysWithout(int place) {
    return IntStream.range(0, keys.size()).filter(i -> i != place).mapToObj(keys::get).toList();
  }

  private static Stream<ValueEntry> entries(NamedValues whole) {
    Shape shape = new Shape(whole.axes());
    return IntStream.range(0, shape.size())
        .mapToObj(
            i ->
                new ValueEntry(
                    whole,
                    Stream.concat(whole.of().stream(), shape.names(i).stream()).toList(),
                    whole.label() + shape.subscript(i),
                    IntStream.range(0, whole.slots())
                        .mapToObj(n -> whole.values().get(n * shape.size() + i))
                        .toList()));
  }
}
