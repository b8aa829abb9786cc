package org.uavc.internal.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.uavc.internal.figure.ValueEntry;
import org.uavc.internal.physics.Quantities;
import org.uavc.plan.Plan;

/** Says in one line what a choice came to, for the summary. */
record ChoiceWords(Plan plan) {
  private static final int MOST_LEVELS = 4;
  private static final int MOST_MEMBERS = 6;

  /**
   * Returns pairs of a name and its words. The members of a choice for the whole mission share a
   * pair, and those come first.
   */
  List<List<String>> rows() {
    List<ValueEntry> all =
        ValueEntry.of(plan.choices().stream().filter(it -> !it.isComplex()).toList());
    List<List<String>> rows = new ArrayList<>();
    all.stream()
        .filter(it -> it.values().size() == 1)
        .collect(
            Collectors.groupingBy(it -> it.whole().name(), LinkedHashMap::new, Collectors.toList()))
        .forEach((name, members) -> rows.add(List.of(name, byMember(members))));
    all.stream()
        .filter(it -> it.values().size() > 1)
        .forEach(it -> rows.add(List.of(it.label(), overTime(it))));
    return rows;
  }

  /** Such as {@code 1 for a, c; 0 for 4 others}. */
  private static String byMember(List<ValueEntry> members) {
    ValueEntry first = members.get(0);
    if (first.keys().isEmpty()) {
      return spelled(first.values().get(0), first);
    }
    Map<Double, List<String>> levels = new TreeMap<>(Comparator.reverseOrder());
    for (ValueEntry member : members) {
      String keys = String.join(", ", member.keys());
      levels
          .computeIfAbsent(member.values().get(0) + 0.0, absent -> new ArrayList<>())
          .add(member.keys().size() > 1 ? "(" + keys + ")" : keys);
    }
    return levels.size() > MOST_LEVELS
        ? span(List.copyOf(levels.keySet()), first)
        : levels.entrySet().stream()
            .map(
                level ->
                    spelled(level.getKey(), first)
                        + " for "
                        + some(level.getValue(), level.getKey() == 0 && levels.size() > 1))
            .collect(Collectors.joining("; "));
  }

  /** Such as {@code 1 for 14 s; 0 for 46 s}. */
  private String overTime(ValueEntry entry) {
    Map<Double, Integer> slots = new TreeMap<>(Comparator.reverseOrder());
    entry.values().forEach(value -> slots.merge(value + 0.0, 1, Integer::sum));
    return slots.size() > MOST_LEVELS
        ? span(List.copyOf(slots.keySet()), entry)
        : slots.entrySet().stream()
            .map(
                level ->
                    spelled(level.getKey(), entry)
                        + " for "
                        + Quantities.of(level.getValue() * plan.slot(), "s"))
            .collect(Collectors.joining("; "));
  }

  private static String some(List<String> names, boolean areTheRest) {
    if (areTheRest && names.size() > MOST_MEMBERS / 2) {
      return "the other " + names.size();
    }
    return String.join(", ", names.subList(0, Math.min(names.size(), MOST_MEMBERS)))
        + (names.size() > MOST_MEMBERS ? " and " + (names.size() - MOST_MEMBERS) + " more" : "");
  }

  private static String span(List<Double> falling, ValueEntry entry) {
    return falling.size()
        + " values from "
        + spelled(falling.get(falling.size() - 1), entry)
        + " to "
        + spelled(falling.get(0), entry);
  }

  private static String spelled(double value, ValueEntry entry) {
    return Quantities.of(value, entry.whole().unit()).strip();
  }
}
