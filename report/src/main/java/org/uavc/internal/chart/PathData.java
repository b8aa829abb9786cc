package org.uavc.internal.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The outline of a shape, in a form that every kind of canvas can trace. */
public final class PathData {
  /** Receives an outline, piece by piece. */
  public interface Tracer {
    void move(double x, double y);

    void line(double x, double y);

    /** Adds a quadratic Bézier curve. */
    void curve(double controlX, double controlY, double x, double y);

    void circle(double x, double y, double radius);

    void close();
  }

  private enum Verb {
    MOVE,
    LINE,
    CURVE,
    CIRCLE,
    CLOSE
  }

  private final List<Verb> verbs = new ArrayList<>();
  private double[] numbers = new double[16];
  private int size;

  public PathData move(double x, double y) {
    return add(Verb.MOVE, x, y);
  }

  public PathData line(double x, double y) {
    return add(Verb.LINE, x, y);
  }

  /** Adds a quadratic Bézier curve. */
  public PathData curve(double controlX, double controlY, double x, double y) {
    return add(Verb.CURVE, controlX, controlY, x, y);
  }

  public PathData circle(double x, double y, double radius) {
    return add(Verb.CIRCLE, x, y, radius);
  }

  public PathData close() {
    return add(Verb.CLOSE);
  }

  public PathData box(double x, double y, double width, double height) {
    return move(x, y).line(x + width, y).line(x + width, y + height).line(x, y + height).close();
  }

  /** Adds a regular polygon whose first corner lies at the given angle from its centre. */
  public PathData polygon(double x, double y, double radius, int corners, double angle) {
    for (int i = 0; i < corners; i++) {
      double turn = angle + 2 * Math.PI * i / corners;
      add(i == 0 ? Verb.MOVE : Verb.LINE, x + radius * Math.cos(turn), y + radius * Math.sin(turn));
    }
    return close();
  }

  public boolean isEmpty() {
    return verbs.isEmpty();
  }

  /** Hands the pieces to a tracer, in the order in which they were added. */
  public void trace(Tracer tracer) {
    int at = 0;
    for (Verb verb : verbs) {
      switch (verb) {
        case MOVE -> tracer.move(numbers[at++], numbers[at++]);
        case LINE -> tracer.line(numbers[at++], numbers[at++]);
        case CURVE -> tracer.curve(numbers[at++], numbers[at++], numbers[at++], numbers[at++]);
        case CIRCLE -> tracer.circle(numbers[at++], numbers[at++], numbers[at++]);
        case CLOSE -> tracer.close();
      }
    }
  }

  private PathData add(Verb verb, double... operands) {
    if (size + operands.length > numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * numbers.length);
    }
    verbs.add(verb);
    for (double operand : operands) {
      numbers[size++] = operand;
    }
    return this;
  }
}
