package org.uavc.internal.joint;

import java.util.List;
import java.util.stream.Stream;
import org.uavc.internal.iterate.Iterate;

/** Where a candidate came from, and what it has reported so far. For one thread at a time. */
final class Lineage {
  /** What all the branches of one start share, so that its history is one line. */
  private static final class Course {
    private String phase = "coarse";
    private int rounds;
    private long work;
    private double claim = Double.NEGATIVE_INFINITY;
  }

  private final int number;
  private final Iterate origin;
  private final List<String> names;
  private final Course course;

  /** The names are those of the kinds of start. The number is 0 for a descent that is no start. */
  Lineage(int number, Iterate origin, List<String> names) {
    this(number, origin, names, new Course());
  }

  private Lineage(int number, Iterate origin, List<String> names, Course course) {
    this.number = number;
    this.origin = origin;
    this.names = names;
    this.course = course;
  }

  int number() {
    return number;
  }

  /** Returns where it began, on its first grid. */
  Iterate origin() {
    return origin;
  }

  /** Returns its kinds of start, and then the moves that it has taken. */
  List<String> names() {
    return names;
  }

  Lineage with(String move) {
    return new Lineage(
        number, origin, Stream.concat(names.stream(), Stream.of(move)).toList(), course);
  }

  /** Returns the same start with a course of its own, for another thread. */
  Lineage apart() {
    return new Lineage(number, origin, names);
  }

  String phase() {
    return course.phase;
  }

  void begin(String phase) {
    course.phase = phase;
    course.claim = Double.NEGATIVE_INFINITY;
  }

  int rounds() {
    return course.rounds;
  }

  /**
   * Returns the solver's work on all its branches. Unlike time, it is the same on every machine.
   */
  long work() {
    return course.work;
  }

  void spend(long work) {
    course.work += work;
  }

  int countRound() {
    return ++course.rounds;
  }

  /**
   * Returns the best worth in this phase. A move or a rounding that is still catching up claims no
   * less.
   */
  double claim(double worth) {
    course.claim = Math.max(course.claim, worth);
    return course.claim;
  }
}
