package org.uavc.internal.figure;

import java.util.ArrayList;
import java.util.List;
import org.uavc.internal.chart.Canvas;
import org.uavc.internal.chart.Chart;
import org.uavc.internal.chart.PlotArea;
import org.uavc.internal.chart.Scale;
import org.uavc.plan.Flight;
import org.uavc.plan.Plan;
import org.uavc.plan.Scene;
import org.uavc.plan.Service;
import org.uavc.plan.Site;
import org.uavc.plan.Vector3;

/** The part of the ground that a map shows: its centre and its size, in metres. */
record MapView(double east, double north, double width, double height) {
  private static final double LEAST_SIZE = 20;
  private static final double KILOMETRES_FROM = 5000;

  /** Takes in the paths and the stations, and each zone that does not dwarf them. */
  static MapView of(List<Plan> plans) {
    double[] box = {Double.MAX_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};
    for (Plan plan : plans) {
      includePathsAndNodes(box, plan);
    }
    double most = 2 * size(box);
    for (Plan plan : plans) {
      for (Scene.Area zone : plan.scene().zones()) {
        double[] wider = box.clone();
        for (Vector3 point : zone.points()) {
          include(wider, point, zone.radius());
        }
        box = size(wider) <= most ? wider : box;
      }
    }
    double rim = 0.12 * size(box);
    return new MapView(
        (box[0] + box[2]) / 2, (box[1] + box[3]) / 2, box[2] - box[0] + rim, box[3] - box[1] + rim);
  }

  /** Returns the metres in the unit of the axes. */
  double unit() {
    return Math.max(width, height) >= KILOMETRES_FROM ? 1000 : 1;
  }

  Chart.AxisSpec axis(String direction) {
    return Chart.AxisSpec.linear(direction, unit() == 1 ? "m" : "km");
  }

  /** Returns a frame in metres, with one scale for both axes. */
  PlotArea frame(int figureWidth, double top) {
    // The room for the northings' labels depends on the ticks, and the ticks on the room.
    return frameFrom(PlotArea.leftFor(frameFrom(40, figureWidth, top).y()), figureWidth, top);
  }

  private PlotArea frameFrom(double left, int figureWidth, double top) {
    double across = figureWidth - left - PlotArea.RIGHT;
    double tallest = figureWidth > 1.5 * Canvas.COLUMN ? 0.74 : 1.1;
    double upward = across * Math.max(0.45, Math.min(tallest, height / width));
    double half = Math.max(width / across, height / upward) / 2;
    double unit = unit();
    double west = east - half * across;
    double south = north - half * upward;
    Scale x = Scale.across(axis(""), west / unit, (2 * east - west) / unit, across);
    Scale y = x.alike(south / unit, (2 * north - south) / unit);
    return new PlotArea(left, top, across, upward, inMetres(x), inMetres(y));
  }

  private Scale inMetres(Scale scale) {
    var ticks = new ArrayList<Scale.Tick>();
    for (Scale.Tick tick : scale.ticks()) {
      ticks.add(new Scale.Tick(tick.value() * unit(), tick.label()));
    }
    return new Scale(scale.min() * unit(), scale.max() * unit(), false, ticks);
  }

  private static void includePathsAndNodes(double[] box, Plan plan) {
    for (Flight uav : plan.uavs()) {
      for (int n = 0; n < plan.slots(); n++) {
        include(box, uav.position().get(n), 0);
        // With slots that are few and long, the path bulges out between its samples.
        include(box, MapPaths.after(uav, n, plan.slot() / 2), 0);
      }
      include(box, uav.position().get(plan.slots()), 0);
    }
    for (Service station : plan.stations()) {
      include(box, station.position(), 0);
      station.track().forEach(position -> include(box, position, 0));
    }
    for (Site site : plan.sites()) {
      include(box, site.position(), 0);
      site.track().forEach(position -> include(box, position, 0));
    }
  }

  private static double size(double[] box) {
    return Math.max(LEAST_SIZE, Math.max(box[2] - box[0], box[3] - box[1]));
  }

  private static void include(double[] box, Vector3 point, double radius) {
    box[0] = Math.min(box[0], point.x() - radius);
    box[1] = Math.min(box[1], point.y() - radius);
    box[2] = Math.max(box[2], point.x() + radius);
    box[3] = Math.max(box[3], point.y() + radius);
  }
}
