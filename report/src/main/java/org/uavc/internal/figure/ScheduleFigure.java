package org.uavc.internal.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.uavc.internal.chart.Canvas;
import org.uavc.internal.chart.Colour;
import org.uavc.internal.chart.Drawing;
import org.uavc.internal.chart.Legend;
import org.uavc.internal.chart.PathData;
import org.uavc.internal.chart.Pen;
import org.uavc.internal.chart.PlotArea;
import org.uavc.internal.chart.Scale;
import org.uavc.internal.chart.Text;
import org.uavc.internal.figure.SlotBars.Bar;
import org.uavc.internal.table.Cell;
import org.uavc.internal.table.DataTable;
import org.uavc.plan.Flight;
import org.uavc.plan.Plan;
import org.uavc.plan.ScheduledLink;

/**
 * Who serves whom, and when: a row per station. Rows are grouped by the UAV that serves them most
 * and follow its visits, so that a tour reads as a staircase.
 */
public final class ScheduleFigure {
  private static final double WIDEST_UAV_NAME = 60;

  /** A share of at least this is drawn as a whole slot. */
  private static final double WHOLE = 1 - 1e-6;

  /** A station with its visits, its main UAV, and the middle of that UAV's service. */
  private record StationVisits(int station, List<Bar> visits, int uav, double middle) {}

  private final Plan plan;
  private final List<String> uavs;
  private final List<StationVisits> timelines = new ArrayList<>();
  private final StationRows rows;
  private final SlotBars bars;

  public ScheduleFigure(Plan plan) {
    this.plan = plan;
    uavs = plan.uavs().stream().map(Flight::name).toList();
    Map<String, List<Bar>> visits = visits();
    for (int k = 0; k < plan.stations().size(); k++) {
      timelines.add(timeline(k, visits.getOrDefault(plan.stations().get(k).name(), List.of())));
    }
    timelines.sort(
        Comparator.comparingInt(StationVisits::uav).thenComparingDouble(StationVisits::middle));
    rows =
        StationRows.of(
            timelines.stream().map(it -> plan.stations().get(it.station()).name()).toList(),
            hasShares() ? StationRows.TALL : StationRows.PLAIN);
    bars = new SlotBars(rows, timelines.stream().map(StationVisits::visits).toList(), plan.slot());
  }

  Figure figure(int width) {
    var numbers = new ArrayList<List<Cell>>();
    for (int row = 0; row < timelines.size(); row++) {
      for (Bar visit : timelines.get(row).visits()) {
        numbers.add(
            List.of(
                Cell.of(rows.names().get(row)),
                Cell.of(uavs.get(visit.series())),
                Cell.of(visit.from() * plan.slot()),
                Cell.of(visit.to() * plan.slot()),
                Cell.of(visit.share())));
      }
    }
    List<String> headers = List.of("station", "uav", "from_s", "to_s", "share");
    return new Figure("schedule", draw(width), new DataTable(headers, numbers), null);
  }

  /** Lays out the figure at the given width. */
  public Drawing draw(int figureWidth) {
    double uavRoom = rows.named() ? 0 : Math.min(WIDEST_UAV_NAME, Text.width(uavs, Text.SMALL));
    double left = rows.left() + uavRoom;
    double width = figureWidth - left - PlotArea.RIGHT;
    Legend legend = legend(left, figureWidth);
    Scale x = Scale.across(TimeCharts.TIME, 0, plan.slots() * plan.slot(), width);
    var frame = new PlotArea(left, legend.height(), width, rows.height(), x, Scale.bare(0, 1));
    return new Drawing(
        "Schedule",
        figureWidth,
        frame,
        canvas -> {
          frame.drawX(canvas, TimeCharts.TIME.label());
          paintGroups(canvas, frame);
          bars.paint(canvas, frame, uavs.size());
          rows.drawAxis(canvas, frame, "by main UAV");
          for (int row = 0; row < timelines.size(); row++) {
            int station = timelines.get(row).station();
            PathData band = rows.band(frame, row, left, frame.right(), 1, new PathData());
            canvas.tip(band, Wording.tip(plan.stations().get(station)), station);
          }
          legend.draw(canvas);
        });
  }

  private Legend legend(double left, int figureWidth) {
    var legend = new Legend(left, figureWidth - 2);
    bars.explain(legend, uavs);
    if (hasShares()) {
      legend.addRemark("height: share of the slot");
    }
    return legend;
  }

  private boolean hasShares() {
    return timelines.stream()
        .flatMap(it -> it.visits().stream())
        .anyMatch(it -> it.share() < WHOLE);
  }

  /** Rules off each UAV's stations, and names the UAV where the stations go unnamed. */
  private void paintGroups(Canvas canvas, PlotArea frame) {
    for (int first = 0, end = 1; end <= timelines.size(); end++) {
      int uav = timelines.get(first).uav();
      if (end == timelines.size() || timelines.get(end).uav() != uav) {
        double top = rows.top(frame, first);
        double bottom = rows.top(frame, end);
        canvas.line(frame.left(), top, frame.right(), top, Pen.solid(Colour.FAINT, 0.5));
        if (!rows.named() && uav < uavs.size() && bottom - top >= Text.SMALL) {
          String name = Text.fit(uavs.get(uav), Text.SMALL, WIDEST_UAV_NAME);
          double y = (top + bottom) / 2;
          canvas.text(name, frame.left() - 4, y, Text.SMALL, Canvas.Align.END, Colour.INK);
        }
        first = end;
      }
    }
  }

  /** Returns each station's visits in the order of time. Whole slots in a row make one visit. */
  private Map<String, List<Bar>> visits() {
    var visits = new HashMap<String, List<Bar>>();
    for (ScheduledLink link : plan.transmissions()) {
      List<Bar> own = visits.computeIfAbsent(link.station(), name -> new ArrayList<>());
      append(own, uavs.indexOf(link.uav()), link.slot(), link.share());
    }
    return visits;
  }

  private static void append(List<Bar> visits, int uav, int slot, double share) {
    int end = visits.size() - 1;
    Bar last = end >= 0 && visits.get(end).series() == uav ? visits.get(end) : null;
    if (last != null && last.from() == slot) {
      visits.remove(end);
      append(visits, uav, slot, last.share() + share);
    } else if (last != null && last.to() == slot && last.share() >= WHOLE && share >= WHOLE) {
      visits.set(end, new Bar(uav, last.from(), slot + 1, 1));
    } else {
      visits.add(new Bar(uav, slot, slot + 1, share));
    }
  }

  /** A station that nobody serves gets the UAV after the last, and so comes at the end. */
  private StationVisits timeline(int station, List<Bar> visits) {
    var slots = new double[uavs.size() + 1];
    var moments = new double[uavs.size() + 1];
    int main = uavs.size();
    for (Bar visit : visits) {
      double served = visit.share() * (visit.to() - visit.from());
      slots[visit.series()] += served;
      moments[visit.series()] += served * (visit.to() + visit.from()) / 2;
      main = slots[visit.series()] > slots[main] ? visit.series() : main;
    }
    return new StationVisits(
        station, visits, main, slots[main] > 0 ? moments[main] / slots[main] : 0);
  }
}
