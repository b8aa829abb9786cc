package org.uavc.internal.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Span;

/**
 * One node of the graph: an operation on other formulas. {@link Formulas} builds each distinct node
 * once, so formulas are compared by identity and a term that is used twice is worked out once.
 */
public final class Formula {
  private final Operation operation;
  private final List<Formula> arguments;
  private final Timing timing;
  private final int depth;
  private final Span span;

  /** Formulas are keys in every hot loop, and asking the JVM is slow until that is compiled. */
  private final int hash = System.identityHashCode(this);

  Formula(Operation operation, List<Formula> arguments, Span span) {
    this.operation = operation;
    this.arguments = List.copyOf(arguments);
    this.span = span;
    Timing joint = Timing.MISSION;
    int deepest = 0;
    for (Formula argument : arguments) {
      joint = joint.with(argument.timing);
      deepest = Math.max(deepest, argument.depth);
    }
    depth = deepest + 1;
    timing = operation.timing(joint);
  }

  /** Returns every formula that the roots use, each once and after its arguments. */
  public static List<Formula> inOrder(Collection<Formula> roots) {
    return inOrder(roots, part -> true);
  }

  /** The same, without looking into the formulas that fail a test. */
  public static List<Formula> inOrder(Collection<Formula> roots, Predicate<Formula> opens) {
    Set<Formula> opened = new HashSet<>();
    Set<Formula> ordered = new LinkedHashSet<>();
    Deque<Formula> pending = new ArrayDeque<>(roots);
    while (!pending.isEmpty()) {
      Formula next = pending.element();
      if (opened.add(next)) {
        for (int i = opens.test(next) ? next.arguments.size() - 1 : -1; i >= 0; i--) {
          pending.push(next.arguments.get(i));
        }
      } else {
        ordered.add(pending.pop());
      }
    }
    return List.copyOf(ordered);
  }

  public Operation operation() {
    return operation;
  }

  public List<Formula> arguments() {
    return arguments;
  }

  public Formula argument(int index) {
    return arguments.get(index);
  }

  /**
   * Returns whether it has a value for each slot, taken at the slot's first state. Otherwise it has
   * one value, which stands for every slot where it meets a formula that has many.
   */
  public boolean isPerSlot() {
    return timing != Timing.MISSION;
  }

  public Timing timing() {
    return timing;
  }

  /** Returns the number of operations on the longest way from it to a constant or a quantity. */
  public int depth() {
    return depth;
  }

  /** Returns the first place where the mission writes it. */
  public Span span() {
    return span;
  }

  public boolean isConstant() {
    return operation instanceof Operation.Constant;
  }

  /** Returns the value of a formula that is constant. */
  public double constant() {
    return ((Operation.Constant) operation).value();
  }

  /** Returns the index of the user's variable that it is, if it is one. */
  public OptionalInt variable() {
    return operation instanceof Operation.Read read
            && read.quantity() instanceof PlanQuantity.Unknown unknown
        ? OptionalInt.of(unknown.variable())
        : OptionalInt.empty();
  }

  /** Returns the index of the user's state that it is, if it is one. */
  public OptionalInt state() {
    return operation instanceof Operation.Read read
            && read.quantity() instanceof PlanQuantity.StateValue value
        ? OptionalInt.of(value.state())
        : OptionalInt.empty();
  }

  /** Returns the quantities that it reads from a plan, each once. */
  public List<PlanQuantity> quantities() {
    List<PlanQuantity> found = new ArrayList<>();
    for (Formula part : inOrder(List.of(this))) {
      if (part.operation instanceof Operation.Read read) {
        found.add(read.quantity());
      }
    }
    return found;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return operation + " at " + span.place();
  }
}
