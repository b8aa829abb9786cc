package org.uavc.internal.figure;

import java.util.ArrayList;
import java.util.List;
import org.uavc.internal.chart.Canvas;
import org.uavc.internal.chart.Colour;
import org.uavc.internal.chart.Drawing;
import org.uavc.internal.chart.Legend;
import org.uavc.internal.chart.PathData;
import org.uavc.internal.chart.Pen;
import org.uavc.internal.chart.PlotArea;
import org.uavc.internal.chart.Text;
import org.uavc.internal.table.Cell;
import org.uavc.internal.table.DataTable;
import org.uavc.plan.Flight;
import org.uavc.plan.Plan;
import org.uavc.plan.Vector3;

/** The events of a plan: a time line with a row for each, and their marks on the map. */
public final class EventFigure {
  /** More labels than this would hide the map. */
  private static final int MOST_LABELS = 24;

  private final Plan plan;
  private final List<EventMark> events;

  public EventFigure(Plan plan) {
    this.plan = plan;
    events = EventMark.of(plan);
  }

  /** Returns a row for each event and UAV, with where that UAV is then. */
  public DataTable numbers() {
    var rows = new ArrayList<List<Cell>>();
    for (EventMark event : events) {
      if (event.uavs().isEmpty()) {
        rows.add(row(event, "", new Vector3(Double.NaN, Double.NaN, Double.NaN)));
      }
      for (Flight uav : event.uavs()) {
        rows.add(row(event, uav.name(), uav.position().get(event.state())));
      }
    }
    return new DataTable(List.of("event", "slot", "time_s", "uav", "x_m", "y_m", "z_m"), rows);
  }

  Figure figure(int width) {
    StationRows rows =
        StationRows.of(events.stream().map(EventMark::label).toList(), StationRows.PLAIN);
    var legend = new Legend(rows.left(), width - 2);
    for (int m = 0; m < plan.uavs().size() && plan.uavs().size() > 1; m++) {
      Flight uav = plan.uavs().get(m);
      if (events.stream().anyMatch(event -> event.uavs().equals(List.of(uav)))) {
        legend.addSeries(
            uav.name(), m, (canvas, x, y) -> MapSymbol.EVENT.paint(canvas, x, y, 1, colour(uav)));
      }
    }
    PlotArea frame = rows.overTime(plan.duration(), legend.height(), width);
    var drawing =
        new Drawing(
            "Events",
            width,
            frame,
            canvas -> {
              frame.drawX(canvas, TimeCharts.TIME.label());
              rows.drawRuled(canvas, frame, rows.named() ? "Event" : "Events, by time");
              for (int row = 0; row < events.size(); row++) {
                paintRow(canvas, frame, rows, row);
              }
              legend.draw(canvas);
            });
    return new Figure("events", drawing, numbers(), null);
  }

  void explain(Legend legend) {
    if (events.stream().anyMatch(event -> !event.uavs().isEmpty())) {
      MapSymbol.EVENT.explain(legend, Colour.MUTED);
    }
  }

  /** Marks the events on a map. Call it before any label is placed, so that none covers a mark. */
  void paintMarks(Canvas canvas, PlotArea frame, Labels labels) {
    for (EventMark event : events) {
      for (Flight uav : event.uavs()) {
        double[] at = place(frame, event, uav);
        MapSymbol.EVENT.paint(canvas, at[0], at[1], 1, colour(uav));
        labels.marker(at[0], at[1], 3);
      }
    }
  }

  /** Names the events on a map. Call it last, since the nodes' names matter more. */
  void paintLabels(Canvas canvas, PlotArea frame, Labels labels) {
    for (EventMark event : events) {
      List<double[]> places = event.uavs().stream().map(uav -> place(frame, event, uav)).toList();
      if (!places.isEmpty() && events.size() <= MOST_LABELS) {
        labels.beside(canvas, event.label(), places, colour(event));
      }
      places.forEach(at -> canvas.tip(new PathData().circle(at[0], at[1], 4), event.tip(), -1));
    }
  }

  private void paintRow(Canvas canvas, PlotArea frame, StationRows rows, int row) {
    EventMark event = events.get(row);
    double x = frame.px(event.time());
    double y = rows.top(frame, row) + rows.each() / 2;
    MapSymbol.EVENT.paint(canvas, x, y, rows.named() ? 1 : 0.75, colour(event));
    if (rows.named()) {
      String text = event.when() + (event.uavs().size() > 1 ? ": " + event.uavNames() : "");
      boolean late = x > frame.left() + frame.width() / 2;
      canvas.text(
          Text.fit(text, Text.SMALL, frame.width() / 2),
          late ? x - 8 : x + 8,
          y,
          Text.SMALL,
          late ? Canvas.Align.END : Canvas.Align.START,
          Colour.INK);
    }
    canvas.tip(
        rows.band(frame, row, frame.left(), frame.right(), 1, new PathData()), event.tip(), -1);
  }

  /** An event of several UAVs, or of none, has no UAV's colour. */
  private Colour colour(EventMark event) {
    return event.uavs().size() == 1 ? colour(event.uavs().get(0)) : Colour.MUTED;
  }

  private Colour colour(Flight uav) {
    return Pen.series(plan.uavs().indexOf(uav)).colour();
  }

  private static double[] place(PlotArea frame, EventMark event, Flight uav) {
    Vector3 at = uav.position().get(event.state());
    return new double[] {frame.px(at.x()), frame.py(at.y())};
  }

  private static List<Cell> row(EventMark event, String uav, Vector3 at) {
    return List.of(
        Cell.of(event.label()),
        Cell.of(event.state()),
        Cell.of(event.time()),
        Cell.of(uav),
        Cell.of(at.x()),
        Cell.of(at.y()),
        Cell.of(at.z()));
  }
}
