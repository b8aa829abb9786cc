package org.uavc.internal.figure;

import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.uavc.internal.chart.Canvas;
import org.uavc.internal.chart.Colour;
import org.uavc.internal.chart.Frame;
import org.uavc.internal.chart.Legend;
import org.uavc.internal.chart.PathData;
import org.uavc.internal.table.Cell;
import org.uavc.plan.Plan;
import org.uavc.plan.Scene;
import org.uavc.plan.Service;
import org.uavc.plan.Vector3;

/** What a map shows beside the paths. Where plans share something, it is drawn once. */
final class MapGround {
  private static final int MOST_NAMES = 60;

  /** Names would bury the paths if each node had less room than this, in square pixels. */
  private static final double ROOM_PER_NAME = 2200;

  /** A station or a site. Its track has one position if it stands still, or else one per state. */
  private record Landmark(
      MapSymbol symbol, String name, List<Vector3> track, double slot, String tip) {}

  private final Collection<Landmark> landmarks;
  private final Map<Scene.Area, String> zones = new LinkedHashMap<>();

  MapGround(List<Plan> plans) {
    var distinct = new LinkedHashMap<List<Object>, Landmark>();
    for (Plan plan : plans) {
      for (Service station : plan.stations()) {
        String tip = plans.size() == 1 ? Wording.tip(station) : station.name();
        distinct.putIfAbsent(
            List.of(station.name(), station.position().x(), station.position().y()),
            new Landmark(
                MapSymbol.STATION, station.name(), List.of(station.position()), plan.slot(), tip));
      }
      for (Scene.Area zone : plan.scene().zones()) {
        zones.putIfAbsent(zone, MapZones.name(plan, zone));
      }
    }
    landmarks = distinct.values();
  }

  void explain(Legend legend) {
    var symbols = EnumSet.noneOf(MapSymbol.class);
    for (Landmark landmark : landmarks) {
      symbols.add(landmark.symbol());
    }
    for (MapSymbol symbol : symbols) {
      symbol.explain(legend, Colour.INK);
    }
    MapZones.explain(zones.keySet(), legend);
  }

  void paintZones(Canvas canvas, Frame frame, Labels labels) {
    zones.forEach((zone, name) -> MapZones.draw(canvas, frame, labels, zone, name));
  }

  /** Draws the nodes, then their names and those of the zones wherever there is room. */
  void paintNodes(Canvas canvas, Frame frame, Labels labels) {
    int count = landmarks.size();
    boolean roomy = count <= MOST_NAMES && frame.width() * frame.height() >= count * ROOM_PER_NAME;
    for (Landmark landmark : landmarks) {
      double[] at = start(frame, landmark);
      landmark.symbol().paint(canvas, at[0], at[1], roomy ? 1 : 0.75, Colour.INK);
      labels.marker(at[0], at[1], 2.5);
    }
    for (Landmark landmark : landmarks) {
      double[] at = start(frame, landmark);
      if (roomy) {
        labels.beside(canvas, landmark.name(), List.of(at), Colour.INK);
      }
      canvas.tip(new PathData().circle(at[0], at[1], 7), landmark.tip(), -1);
    }
    zones.forEach((zone, name) -> MapZones.label(canvas, frame, labels, zone, name));
  }

  /** Adds a row for each position of each node. */
  void list(List<List<Cell>> rows) {
    for (Landmark landmark : landmarks) {
      List<Vector3> track = landmark.track();
      for (int n = 0; n < track.size(); n++) {
        double time = track.size() == 1 ? Double.NaN : n * landmark.slot();
        rows.add(MapFigure.row(landmark.symbol().meaning(), landmark.name(), time, track.get(n)));
      }
    }
  }

  private static double[] start(Frame frame, Landmark landmark) {
    Vector3 position = landmark.track().get(0);
    return new double[] {frame.px(position.x()), frame.py(position.y())};
  }
}
