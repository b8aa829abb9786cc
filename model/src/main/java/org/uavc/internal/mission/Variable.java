package org.uavc.internal.mission;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Span;
import org.uavc.internal.formula.Formula;

/**
 * One real unknown of the user's. A declaration gives one for each member of its groups, each entry
 * of its array, and each part of a complex entry.
 *
 * @param of the members that it belongs to; none for a variable of the whole mission
 * @param choices null unless it is discrete. Those of phases count the steps around the circle, and
 *     those of an event the states
 * @param low the least value, in SI units; it may equal the highest
 * @param high the highest value, which for a complex entry is also the radius
 * @param unit the SI unit, as plan.json spells it
 * @param indicator the indicator that it stands for in the search, if it is none of the user's
 */
public record Variable(
    String name,
    List<String> of,
    Component component,
    Domain domain,
    @Nullable Choices choices,
    boolean perSlot,
    double low,
    double high,
    @Nullable Double guess,
    String unit,
    Span span,
    @Nullable Formula indicator) {
  /** The kinds of set in which an entry lies. */
  public enum Domain {
    RANGE,
    /** Complex, with a modulus of at most the radius. */
    DISC,
    /** Complex, with a modulus of 1. */
    PHASES,
    /** An event: the time of a state. */
    TIMES
  }

  public Variable {
    of = List.copyOf(of);
  }

  /** A real number in a range. */
  public Variable(
      String name,
      List<String> of,
      boolean perSlot,
      double low,
      double high,
      @Nullable Double guess,
      String unit,
      Span span) {
    this(
        name, of, Component.ALONE, Domain.RANGE, null, perSlot, low, high, guess, unit, span, null);
  }

  public boolean isComplex() {
    return domain == Domain.DISC || domain == Domain.PHASES;
  }

  public boolean isEvent() {
    return domain == Domain.TIMES;
  }

  public boolean isDiscrete() {
    return choices != null;
  }

  /** Returns it with some choices in the place of its range. */
  public Variable among(Choices others) {
    return new Variable(
        name,
        of,
        component,
        domain,
        others,
        perSlot,
        others.get(0),
        others.get(others.count() - 1),
        null,
        unit,
        span,
        indicator);
  }

  /** Returns the binary variable that stands for an indicator, where one is given. */
  public static Variable binary(boolean perSlot, @Nullable Formula indicator, Span span) {
    return new Variable(
        span.text(),
        List.of(),
        Component.ALONE,
        Domain.RANGE,
        Choices.of(0, 1),
        perSlot,
        0,
        1,
        null,
        "",
        span,
        indicator);
  }

  /** Returns the size of the range's larger end. */
  public double largest() {
    return Math.max(Math.abs(low), Math.abs(high));
  }

  /** Returns the whole that it belongs to as a mission writes it, such as {@code p(source)}. */
  public String label() {
    return of.isEmpty() ? name : name + "(" + String.join(", ", of) + ")";
  }
}
