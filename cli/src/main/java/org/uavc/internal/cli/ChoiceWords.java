package org.uavc.internal.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.uavc.internal.figure.ArrayViews;
import org.uavc.internal.figure.ValueEntry;
import org.uavc.internal.physics.Quantities;
import org.uavc.plan.Plan;

/** Says in one line what a choice came to, for the summary. */
record ChoiceWords(Plan plan) {
  private static final int MOST_LEVELS = 4;
  private static final int MOST_MEMBERS = 6;

  /** Returns pairs of a name and its words. The choices for the whole mission come first. */
  List<List<String>> rows() {
    List<ValueEntry> all =
        ValueEntry.of(
            plan.choices().stream()
                .map(it -> it.isComplex() ? ArrayViews.roundedAngles(it) : it)
                .toList());
    List<List<String>> rows = new ArrayList<>();
    all.stream()
        .filter(it -> it.values().size() == 1)
        .collect(
            Collectors.groupingBy(it -> it.whole().name(), LinkedHashMap::new, Collectors.toList()))
        .forEach((name, members) -> rows.addAll(forTheMission(name, members)));
    all.stream()
        .filter(it -> it.values().size() > 1)
        .forEach(it -> rows.add(List.of(it.label(), overTime(it))));
    return rows;
  }

  /** With several groups, each member of the smallest has a row, as in {@code joins(u, …)}. */
  private static List<List<String>> forTheMission(String name, List<ValueEntry> members) {
    int place = ValueEntry.placeOfSmallestGroup(members);
    Map<String, List<ValueEntry>> rows = new LinkedHashMap<>();
    for (ValueEntry member : members) {
      String heading = name;
      if (place >= 0) {
        List<String> keys = new ArrayList<>(Collections.nCopies(member.keys().size(), "…"));
        keys.set(place, member.keys().get(place));
        heading += "(" + String.join(", ", keys) + ")";
      }
      rows.computeIfAbsent(heading, absent -> new ArrayList<>()).add(member);
    }
    return rows.entrySet().stream()
        .map(row -> List.of(row.getKey(), byMember(row.getValue(), place)))
        .toList();
  }

  /** Such as {@code 1 for a, c; 0 for the other 4}. */
  private static String byMember(List<ValueEntry> members, int placeInHeading) {
    ValueEntry first = members.get(0);
    if (first.keys().isEmpty()) {
      return spelled(first.values().get(0), first);
    }
    Map<Double, List<String>> levels = new TreeMap<>(Comparator.reverseOrder());
    for (ValueEntry member : members) {
      List<String> keys = member.keysWithout(placeInHeading);
      levels
          .computeIfAbsent(member.values().get(0) + 0.0, absent -> new ArrayList<>())
          .add(keys.size() == 1 ? keys.get(0) : "(" + String.join(", ", keys) + ")");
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
