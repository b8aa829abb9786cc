package org.uavc.internal.search;

import com.google.common.collect.Multiset;
import com.google.common.collect.TreeMultiset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** What each start did, step by step, and which starts and moves paid. Thread-safe. */
public final class Trace {
  /**
   * One convex step. Gains are parts of the objective's size, and none of these figures is
   * verified.
   *
   * @param part how much of the step was taken
   * @param work the solver's iterations times the program's entries
   */
  public record Step(
      String kind,
      int slots,
      double claimed,
      double violation,
      double promised,
      double gained,
      double part,
      double stiffness,
      double price,
      long work) {}

  private record Row(int start, String text) {}

  private static final String HEADER =
      "start,event,slots,claimed,violation,promised,gained,part,stiffness,price,work";

  private final boolean kept;
  private final List<Row> rows = new ArrayList<>();
  private final Multiset<String> tried = TreeMultiset.create();
  private List<String> lineage = List.of();

  private Trace(boolean kept) {
    this.kept = kept;
  }

  public static Trace recording() {
    return new Trace(true);
  }

  /** Returns one that forgets everything. */
  public static Trace off() {
    return new Trace(false);
  }

  public synchronized void step(int start, Step step) {
    if (kept) {
      rows.add(
          new Row(
              start,
              String.format(
                  Locale.ROOT,
                  "%s,%d,%.9g,%.3g,%.3g,%.3g,%s,%.3g,%.3g,%d",
                  step.kind(),
                  step.slots(),
                  step.claimed(),
                  step.violation(),
                  step.promised(),
                  step.gained(),
                  step.part(),
                  step.stiffness(),
                  step.price(),
                  step.work())));
    }
  }

  /** Notes that a kind of start was drawn, or that a move was tried. */
  public synchronized void tried(int start, String name) {
    if (kept) {
      tried.add(name);
      rows.add(new Row(start, name + ",,,,,,,,,"));
    }
  }

  /** Notes the kinds of start and the moves that led to the plan. */
  public synchronized void won(List<String> names) {
    if (kept) {
      lineage = names;
      names.stream().filter(name -> !tried.contains(name)).forEach(tried::add);
    }
  }

  public synchronized List<String> winners() {
    return lineage;
  }

  /** Returns the steps as CSV, start by start. */
  public synchronized String steps() {
    return rows.stream()
        .sorted(Comparator.comparingInt(Row::start))
        .map(row -> row.start() + "," + row.text() + "\n")
        .collect(Collectors.joining("", HEADER + "\n", ""));
  }

  /** Returns as CSV how often each start and move was tried, and how often it led to the plan. */
  public synchronized String tally() {
    return tried.entrySet().stream()
        .map(
            it ->
                it.getElement()
                    + ","
                    + it.getCount()
                    + ","
                    + Collections.frequency(lineage, it.getElement())
                    + "\n")
        .collect(Collectors.joining("", "name,tried,won\n", ""));
  }
}
