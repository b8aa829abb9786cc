package org.uavc.internal.presolve;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Streams;
import com.google.common.graph.Traverser;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.uavc.internal.convex.Atoms;
import org.uavc.internal.convex.Evaluation;
import org.uavc.internal.convex.SlotBySlot;
import org.uavc.internal.formula.Formula;

/**
 * Definitions that read each other in earlier slots, or one by itself. They go through time
 * together.
 */
public final class Recurrence {
  private final List<Definition> members;
  private final SlotBySlot course;

  private Recurrence(List<Definition> members, Atoms atoms) {
    this.members = members;
    course =
        new SlotBySlot(
            atoms,
            members.stream().map(Definition::unknown).toList(),
            members.stream().flatMap(it -> it.formulas().stream()).toList());
  }

  /**
   * Groups definitions, each group after those that it reads. Where some read each other within one
   * slot, the first of them is left out.
   */
  static List<Recurrence> of(Collection<Definition> definitions, Atoms atoms) {
    Map<Formula, Definition> byUnknown = Maps.uniqueIndex(definitions, Definition::unknown);
    Map<Definition, List<Definition>> reads =
        Maps.toMap(
            definitions,
            it ->
                Formula.inOrder(it.formulas()).stream()
                    .map(byUnknown::get)
                    .filter(Objects::nonNull)
                    .toList());
    ListMultimap<Definition, Definition> readers = ArrayListMultimap.create();
    reads.forEach((reader, read) -> read.forEach(it -> readers.put(it, reader)));
    // Kosaraju's two passes.
    List<Definition> finished =
        ImmutableList.copyOf(
            Traverser.<Definition>forGraph(readers::get)
                .depthFirstPostOrder(Lists.reverse(List.copyOf(definitions))));
    Set<Definition> left = new HashSet<>(definitions);
    List<Recurrence> groups = new ArrayList<>();
    for (Definition next : Lists.reverse(finished)) {
      if (left.contains(next)) {
        List<Definition> members =
            Streams.stream(
                    Traverser.<Definition>forGraph(
                            it -> Iterables.filter(requireNonNull(reads.get(it)), left::contains))
                        .breadthFirst(next))
                .sorted(Comparator.comparingInt(Definition::variable))
                .toList();
        members.forEach(left::remove);
        Recurrence group = new Recurrence(members, atoms);
        groups.addAll(
            group.course.isCausal()
                ? List.of(group)
                : of(members.subList(1, members.size()), atoms));
      }
    }
    return groups;
  }

  public List<Definition> members() {
    return members;
  }

  /** Returns whether a value carries over from slot to slot. */
  public boolean recurs() {
    return course.recurs();
  }

  /**
   * Puts new arrays in the place of its variables' values.
   *
   * @param others must not have been asked for anything that reads those
   */
  public void fill(List<double[]> variables, Evaluation others, Ranges ranges) {
    members.forEach(it -> variables.set(it.variable(), variables.get(it.variable()).clone()));
    SlotBySlot.Values known = course.over(variables, others);
    for (int n = 0; n < variables.get(members.get(0).variable()).length; n++) {
      for (Definition member : members) {
        double[] values = variables.get(member.variable());
        values[n] = member.value(n, values[n], known::of, ranges);
      }
    }
  }
}
