package org.uavc.internal.figure;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.uavc.internal.chart.Canvas;
import org.uavc.internal.chart.Colour;
import org.uavc.internal.chart.Legend;
import org.uavc.internal.chart.PathData;
import org.uavc.internal.chart.Pen;
import org.uavc.internal.chart.PlotArea;
import org.uavc.internal.markup.Decimals;
import org.uavc.internal.table.Cell;
import org.uavc.plan.Plan;
import org.uavc.plan.Scene;
import org.uavc.plan.Service;
import org.uavc.plan.Site;
import org.uavc.plan.Vector3;

/** What a map shows beside the paths. Where plans share something, it is drawn once. */
final class MapGround {
  static final int MOST_NAMES = 60;

  /** Names would bury the paths if each node had less room than this, in square pixels. */
  private static final double ROOM_PER_NAME = 2200;

  /** A station or a site. Its track has one position if it stands still, or else one per state. */
  private record Landmark(
      MapSymbol symbol, String name, List<Vector3> track, double slot, String tip) {}

  private static final Pen TRACK = new Pen(Colour.MUTED, 0.8, List.of(1.0, 1.5), 1);

  private final Collection<Landmark> landmarks;
  private final Map<Scene.Area, String> zones = new LinkedHashMap<>();
  private final Set<Vector3> winds = new LinkedHashSet<>();

  MapGround(List<Plan> plans) {
    // A node is the same in two plans if it has the same name, and begins and ends at the same
    // places.
    var distinct = new LinkedHashMap<List<Object>, Landmark>();
    for (Plan plan : plans) {
      for (Landmark landmark : landmarks(plan, plans.size() == 1)) {
        Vector3 first = landmark.track().get(0);
        Vector3 last = landmark.track().get(landmark.track().size() - 1);
        distinct.putIfAbsent(
            List.of(landmark.name(), first.x(), first.y(), last.x(), last.y()), landmark);
      }
      var names = new HashMap<String, String>();
      for (Scene.Area zone : plan.scene().zones()) {
        zones.putIfAbsent(
            zone, names.computeIfAbsent(zone.name(), it -> MapZones.name(plan, zone)));
      }
      if (TimeCharts.isWindy(plan)) {
        winds.add(plan.scene().wind());
      }
    }
    landmarks = distinct.values();
  }

  private static List<Landmark> landmarks(Plan plan, boolean withRates) {
    var landmarks = new ArrayList<Landmark>();
    for (Service station : plan.stations()) {
      List<Vector3> track =
          station.track().isEmpty() ? List.of(station.position()) : station.track();
      String tip =
          withRates && PlanFigures.hasService(plan) ? Wording.tip(station) : station.name();
      landmarks.add(new Landmark(MapSymbol.STATION, station.name(), track, plan.slot(), tip));
    }
    for (Site site : plan.sites()) {
      List<Vector3> track = site.track().isEmpty() ? List.of(site.position()) : site.track();
      landmarks.add(new Landmark(MapSymbol.SITE, site.name(), track, plan.slot(), site.name()));
    }
    return landmarks;
  }

  /** Returns the zones with their labels. */
  Map<Scene.Area, String> zones() {
    return zones;
  }

  double highest() {
    return landmarks.stream()
        .flatMap(it -> it.track().stream())
        .mapToDouble(Vector3::z)
        .max()
        .orElse(0);
  }

  void explainNodesAndZones(Legend legend) {
    var symbols = EnumSet.noneOf(MapSymbol.class);
    for (Landmark landmark : landmarks) {
      symbols.add(landmark.symbol());
    }
    for (MapSymbol symbol : symbols) {
      symbol.explain(legend, Colour.INK);
    }
    if (landmarks.stream().anyMatch(landmark -> landmark.track().size() > 1)) {
      legend.add("track", Legend.line(TRACK));
    }
    MapZones.explain(zones.keySet(), legend);
  }

  void explainWind(Legend legend) {
    for (Vector3 wind : winds) {
      double speed = Math.hypot(wind.x(), wind.y());
      legend.addMarker(
          "wind, " + Decimals.significant(speed, 3) + " m/s",
          (canvas, x, y) -> {
            double east = 3 * wind.x() / speed;
            double north = 3 * wind.y() / speed;
            canvas.line(x - 2 * east, y + 2 * north, x, y, Pen.solid(Colour.INK, 1));
            canvas.fill(
                MapPaths.dart(new PathData(), x + east / 2, y - north / 2, wind), Colour.INK, 1);
          });
    }
  }

  void paintZones(Canvas canvas, PlotArea frame, Labels labels) {
    zones.forEach((zone, name) -> MapZones.draw(canvas, frame, labels, zone, name));
  }

  /** Draws a line from each node down to the ground. */
  void paintMasts(Canvas canvas, ObliqueView view) {
    var masts = new PathData();
    for (Landmark landmark : landmarks) {
      Vector3 at = landmark.track().get(0);
      view.through(masts, at, new Vector3(at.x(), at.y(), 0));
    }
    canvas.stroke(masts, Pen.solid(Colour.INK, 0.7));
  }

  /**
   * Draws the tracks of the nodes that move. On a busy ground, tracks and nodes get paper under
   * them.
   */
  void paintTracks(Canvas canvas, Projection view, Labels labels, boolean busy) {
    var tracks = new PathData();
    var heads = new PathData();
    var discs = new PathData();
    for (Landmark landmark : landmarks) {
      double[] last = view.at(landmark.track().get(0));
      discs.circle(last[0], last[1], 5);
      Vector3 direction = null;
      for (Vector3 position : landmark.track()) {
        double[] next = view.at(position);
        if (Math.abs(next[0] - last[0]) + Math.abs(next[1] - last[1]) > 1) {
          (direction == null ? tracks.move(last[0], last[1]) : tracks).line(next[0], next[1]);
          labels.line(last[0], last[1], next[0], next[1]);
          direction = new Vector3(next[0] - last[0], last[1] - next[1], 0);
          last = next;
        }
      }
      if (direction != null) {
        MapPaths.dart(heads, last[0], last[1], direction);
      }
    }
    if (busy) {
      canvas.stroke(tracks, Canvas.RIM);
      canvas.fill(discs, Colour.PAPER, 0.8);
    }
    canvas.stroke(tracks, TRACK);
    canvas.fill(heads, Colour.MUTED, 1);
  }

  /** Draws the nodes, then their names wherever there is room. */
  void paintNodes(Canvas canvas, Projection view, Labels labels) {
    int count = landmarks.size();
    boolean roomy = count <= MOST_NAMES && labels.room() >= count * ROOM_PER_NAME;
    for (Landmark landmark : landmarks) {
      double[] at = view.at(landmark.track().get(0));
      landmark.symbol().paint(canvas, at[0], at[1], roomy ? 1 : 0.75, Colour.INK);
      labels.marker(at[0], at[1], 2.5);
    }
    for (Landmark landmark : landmarks) {
      double[] at = view.at(landmark.track().get(0));
      if (roomy) {
        labels.beside(canvas, landmark.name(), List.of(at), Colour.INK);
      }
      canvas.tip(new PathData().circle(at[0], at[1], 7), landmark.tip(), -1);
    }
  }

  void nameZones(Canvas canvas, PlotArea frame, Labels labels) {
    // A zone of several parts is named once.
    var named = new HashSet<String>();
    zones.forEach(
        (zone, name) -> {
          if (named.size() < MOST_NAMES && named.add(name)) {
            MapZones.label(canvas, frame, labels, zone, name);
          }
        });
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
}
