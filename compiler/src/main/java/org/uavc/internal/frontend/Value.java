package org.uavc.internal.frontend;

import com.google.common.collect.Sets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.formula.ComplexFormula;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.NodeRef;
import org.uavc.internal.formula.Timing;
import org.uavc.internal.mission.Shape;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Zone;
import org.uavc.internal.units.Dimension;

/** What an expression comes to. */
public sealed interface Value {
  /** Returns words for its kind, such as "a speed". */
  String describe();

  /** Tells whether it is known before there is a plan. */
  default boolean isConstant() {
    return true;
  }

  default boolean isPerSlot() {
    return false;
  }

  /** Returns it without the memory of the terms that it was added up from. */
  default Value sealed() {
    return this;
  }

  /** How a constant was written, where that limits what may be done with it. */
  enum Notation {
    ORDINARY,
    DECIBELS,
    DEGREES
  }

  /** A real or a complex number. */
  sealed interface Amount extends Value {
    Dimension dimension();

    /** Returns what it was added up from, or else itself. */
    List<? extends Amount> summands();

    @Override
    Amount sealed();
  }

  /**
   * An amount in SI units: a finite constant, or a formula of the plan.
   *
   * @param si the constant; it means nothing where there is a formula
   * @param terms what it was added up from, which sets the tolerance of a comparison
   */
  record Scalar(
      double si,
      @Nullable Formula formula,
      Dimension dimension,
      Notation notation,
      List<Scalar> terms)
      implements Amount {
    static Scalar of(double si, Dimension dimension) {
      return new Scalar(si, null, dimension, Notation.ORDINARY, List.of());
    }

    static Scalar of(Formula formula, Dimension dimension) {
      return formula.isConstant()
          ? of(formula.constant(), dimension)
          : new Scalar(0, formula, dimension, Notation.ORDINARY, List.of());
    }

    Scalar in(Notation other) {
      return new Scalar(si, formula, dimension, other, terms);
    }

    Scalar summedFrom(List<Scalar> summands) {
      return new Scalar(si, formula, dimension, notation, summands);
    }

    /** A shared sum is opened only once. */
    @Override
    public List<Scalar> summands() {
      List<Scalar> summands = new ArrayList<>();
      Set<Scalar> seen = Sets.newIdentityHashSet();
      Deque<Scalar> pending = new ArrayDeque<>(List.of(this));
      while (!pending.isEmpty()) {
        Scalar next = pending.remove();
        if (seen.add(next)) {
          pending.addAll(next.terms);
          if (next.terms.isEmpty()) {
            summands.add(next);
          }
        }
      }
      return summands;
    }

    @Override
    public Scalar sealed() {
      return summedFrom(List.of());
    }

    @Override
    public boolean isConstant() {
      return formula == null;
    }

    @Override
    public boolean isPerSlot() {
      return formula != null && formula.isPerSlot();
    }

    public boolean isDecibel() {
      return notation == Notation.DECIBELS;
    }

    /** Returns a constant as a mission would write it, in SI units or else in decibels. */
    public String text() {
      if (!isDecibel() || si == 0) {
        return siText();
      }
      String unit = isGain() ? " dB" : dimension.matches(Dimension.POWER) ? " dBm" : " dBm/Hz";
      return Faults.number(10 * Math.log10(si) + (isGain() ? 0 : 30)) + unit;
    }

    public String siText() {
      return Faults.amount(si, dimension);
    }

    boolean isPlain() {
      return !isDecibel() && dimension.matches(Dimension.NONE);
    }

    boolean isGain() {
      return isDecibel() && dimension.matches(Dimension.NONE);
    }

    @Override
    public String describe() {
      return isGain() ? "a gain in dB" : dimension.describe();
    }
  }

  /**
   * A complex amount in SI units.
   *
   * @param terms what it was added up from, each once
   */
  record Complex(ComplexFormula formula, Dimension dimension, List<Amount> terms)
      implements Amount {
    @Override
    public List<Amount> summands() {
      return terms.isEmpty() ? List.of(this) : terms;
    }

    @Override
    public Complex sealed() {
      return new Complex(formula, dimension, List.of());
    }

    @Override
    public boolean isConstant() {
      return formula.isConstant();
    }

    @Override
    public boolean isPerSlot() {
      return formula.timing() != Timing.MISSION;
    }

    @Override
    public String describe() {
      return "a complex "
          + (dimension.unit().isEmpty() ? "number" : "value in " + dimension.unit());
    }
  }

  /**
   * A vector, a matrix or more, of one dimension. Its last axis varies fastest among the entries.
   */
  record Array(Shape shape, List<Amount> entries, boolean isConstant, boolean isPerSlot)
      implements Value {
    Array(Shape shape, List<Amount> entries) {
      this(
          shape,
          entries,
          entries.stream().allMatch(Value::isConstant),
          entries.stream().anyMatch(Value::isPerSlot));
    }

    public boolean isComplex() {
      return entries.stream().anyMatch(Complex.class::isInstance);
    }

    @Override
    public Array sealed() {
      return new Array(shape, entries.stream().map(Amount::sealed).toList(), isConstant, isPerSlot);
    }

    @Override
    public String describe() {
      return Shape.describe(shape.lengths());
    }
  }

  /** The whole numbers of an {@code index}, from the first to the last. */
  record Numbers(long first, long last) implements Value {
    @Override
    public String describe() {
      return "an index";
    }
  }

  /** A point or a velocity: east and north, and perhaps up. */
  record Vector(List<Scalar> parts) implements Value {
    static Vector point(Vec at) {
      return new Vector(
          List.of(Scalar.of(at.x(), Dimension.LENGTH), Scalar.of(at.y(), Dimension.LENGTH)));
    }

    Vector horizontal() {
      return new Vector(parts.subList(0, 2));
    }

    @Override
    public boolean isConstant() {
      return parts.stream().allMatch(Scalar::isConstant);
    }

    @Override
    public boolean isPerSlot() {
      return parts.stream().anyMatch(Scalar::isPerSlot);
    }

    @Override
    public Vector sealed() {
      return new Vector(parts.stream().map(Scalar::sealed).toList());
    }

    @Override
    public String describe() {
      Dimension dimension = parts.get(0).dimension();
      return dimension.matches(Dimension.LENGTH)
          ? "a point"
          : dimension.matches(Dimension.SPEED) ? "a velocity" : "a vector";
    }
  }

  /** A shape on the ground, or a prism. */
  record Area(Zone zone) implements Value {
    @Override
    public String describe() {
      return "a zone";
    }
  }

  /** A UAV, a station or a site. */
  record Node(NodeRef ref, String name) implements Value {
    public boolean isUav() {
      return ref.kind() == NodeRef.Kind.UAV;
    }

    int index() {
      return ref.index();
    }

    @Override
    public String describe() {
      return Symbol.Kind.of(ref.kind()).words();
    }
  }

  /** Several nodes, each once. */
  record Members(List<Node> nodes) implements Value {
    @Override
    public String describe() {
      return "a group";
    }
  }
}
