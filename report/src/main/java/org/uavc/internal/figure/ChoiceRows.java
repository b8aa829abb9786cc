package org.uavc.internal.figure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.uavc.internal.chart.Drawing;
import org.uavc.internal.chart.Legend;
import org.uavc.internal.chart.PlotArea;
import org.uavc.internal.figure.SlotBars.Bar;
import org.uavc.plan.Flight;
import org.uavc.plan.NamedValues;
import org.uavc.plan.Plan;

/**
 * The choices per slot of one name, drawn like the schedule: a row of bars for each member. Where
 * UAVs take turns at the other members, they share those rows and differ in colour.
 */
final class ChoiceRows {
  /** A figure of a few rows has room for tall ones, in which more levels can be told apart. */
  private static final double TALLEST = 64;

  private final Plan plan;
  private final String name;
  private final ChoiceLevels levels;
  private final List<String> uavs;
  private final boolean byUav;
  private final SlotBars bars;

  ChoiceRows(Plan plan, List<NamedValues> family) {
    this.plan = plan;
    name = family.get(0).name();
    levels = ChoiceLevels.of(family);
    uavs = plan.uavs().stream().map(Flight::name).toList();
    List<ValueEntry> entries = ValueEntry.of(family);
    int place = placeOfUav(entries);
    Map<List<String>, List<ValueEntry>> rows = rows(entries, place);
    byUav = place >= 0 && rows.values().stream().allMatch(this::takeTurns);
    if (!byUav) {
      rows = rows(entries, -1);
    }
    bars =
        new SlotBars(
            StationRows.of(
                rows.keySet().stream()
                    .map(keys -> keys.isEmpty() ? name : String.join(", ", keys))
                    .toList(),
                levels.onOrOff() ? StationRows.PLAIN : TALLEST),
            rows.values().stream().map(row -> bars(row, byUav ? place : -1)).toList(),
            plan.slot());
  }

  Drawing draw(int width) {
    var legend = new Legend(bars.rows().left(), width - 2);
    if (byUav) {
      bars.explain(legend, uavs);
    }
    legend.addRemark(
        levels.onOrOff()
            ? "bar: " + name + " is 1"
            : "height: "
                + name
                + " from "
                + levels.spelled(levels.low())
                + " to "
                + levels.spelled(levels.high()));
    PlotArea frame = bars.rows().overTime(plan.duration(), legend.height(), width);
    return new Drawing(
        name,
        width,
        frame,
        canvas -> {
          frame.drawX(canvas, TimeCharts.TIME.label());
          bars.rows().drawRuled(canvas, frame, bars.rows().named() ? "" : name);
          bars.paint(canvas, frame, byUav ? uavs.size() : 1);
          legend.draw(canvas);
        });
  }

  /** Returns which of several keys is always a UAV, or −1. */
  private int placeOfUav(List<ValueEntry> entries) {
    int count = entries.stream().mapToInt(it -> it.keys().size()).min().orElse(0);
    return IntStream.range(0, count > 1 ? count : 0)
        .filter(i -> entries.stream().allMatch(it -> uavs.contains(it.keys().get(i))))
        .findFirst()
        .orElse(-1);
  }

  /** Groups the entries by their keys, without the one at a place. */
  private static Map<List<String>, List<ValueEntry>> rows(List<ValueEntry> entries, int without) {
    var rows = new LinkedHashMap<List<String>, List<ValueEntry>>();
    for (ValueEntry entry : entries) {
      rows.computeIfAbsent(entry.keysWithout(without), absent -> new ArrayList<>()).add(entry);
    }
    return rows;
  }

  private boolean takeTurns(List<ValueEntry> row) {
    return IntStream.range(0, plan.slots())
        .allMatch(
            n -> row.stream().filter(it -> levels.share(it.values().get(n)) > 0).count() <= 1);
  }

  /** Slots in a row that have the same value make one bar. */
  private List<Bar> bars(List<ValueEntry> row, int placeOfUav) {
    var found = new ArrayList<Bar>();
    for (ValueEntry entry : row) {
      int series = placeOfUav < 0 ? 0 : uavs.indexOf(entry.keys().get(placeOfUav));
      double[] shares = entry.values().stream().mapToDouble(levels::share).toArray();
      for (int from = 0, to = 1; to <= shares.length; to++) {
        if (to == shares.length || shares[to] != shares[from]) {
          if (shares[from] > 0) {
            found.add(new Bar(series, from, to, shares[from]));
          }
          from = to;
        }
      }
    }
    return found;
  }
}
