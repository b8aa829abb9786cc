package org.uavc.internal.mission;

import com.google.common.base.Suppliers;
import com.google.common.math.IntMath;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The axes of an array, each with the names of its entries. A number has none. Immutable. */
public final class Shape {
  public static final Shape NUMBER = new Shape(List.of());

  private final List<List<String>> axes;
  private final Supplier<List<Map<String, Integer>>> places;

  public Shape(List<List<String>> axes) {
    this.axes = List.copyOf(axes);
    places = Suppliers.memoize(() -> axes.stream().map(Shape::placesOn).toList());
  }

  /** Returns the names of a list's entries, which count from 1. */
  public static List<String> counted(int length) {
    return IntStream.rangeClosed(1, length).mapToObj(Integer::toString).toList();
  }

  public List<List<String>> axes() {
    return axes;
  }

  public int rank() {
    return axes.size();
  }

  public int length(int axis) {
    return axes.get(axis).size();
  }

  public List<Integer> lengths() {
    return axes.stream().map(List::size).toList();
  }

  /** Returns the number of entries, or the largest int if there are more. */
  public int size() {
    return axes.stream().mapToInt(List::size).reduce(1, IntMath::saturatedMultiply);
  }

  /** Returns where a name stands on an axis, or −1. */
  public int place(int axis, String name) {
    return places.get().get(axis).getOrDefault(name, -1);
  }

  /**
   * Returns an entry's name on each axis. Entries are counted with the last axis varying fastest.
   */
  public List<String> names(int position) {
    String[] names = new String[rank()];
    int left = position;
    for (int axis = rank() - 1; axis >= 0; axis--) {
      names[axis] = axes.get(axis).get(left % length(axis));
      left /= length(axis);
    }
    return List.of(names);
  }

  /** Returns an entry's subscript, such as {@code [0, 2]}; nothing for a number. */
  public String subscript(int position) {
    return axes.isEmpty() ? "" : names(position).toString();
  }

  /** Returns words for some lengths, such as "a matrix of 3 x 4". */
  public static String describe(List<Integer> lengths) {
    String sizes = lengths.stream().map(String::valueOf).collect(Collectors.joining(" x "));
    return switch (lengths.size()) {
      case 0 -> "one number";
      case 1 -> "a vector of " + sizes;
      case 2 -> "a matrix of " + sizes;
      default -> "an array of " + sizes;
    };
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Shape shape && axes.equals(shape.axes);
  }

  @Override
  public int hashCode() {
    return lengths().hashCode();
  }

  private static Map<String, Integer> placesOn(List<String> axis) {
    Map<String, Integer> places = new HashMap<>();
    axis.forEach(name -> places.put(name, places.size()));
    return places;
  }
}
