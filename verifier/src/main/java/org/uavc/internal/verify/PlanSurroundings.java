package org.uavc.internal.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.mission.Building;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.HeightMap;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Vec;
import org.uavc.plan.Plan;
import org.uavc.plan.Scene;
import org.uavc.plan.Surroundings;
import org.uavc.plan.Vector3;

/** Cuts a mission's town down to what a plan's figures need, so that plan.json stays small. */
final class PlanSurroundings {
  /** A column of a journal has little more than a point for each of so many cells. */
  static final int MOST_CELLS = 201;

  private static final int MOST_BUILDINGS = 5000;
  private static final int CIRCLE_CORNERS = 48;

  /** So many states of each path decide which buildings are near it. */
  private static final int PATH_SAMPLES = 200;

  private PlanSurroundings() {}

  static Surroundings of(Replay replay, Plan plan) {
    Mission mission = replay.mission();
    List<Formula> formulas = Formula.inOrder(writtenFormulas(mission));
    GroundBox box = GroundBox.of(List.of(plan)).mapped();
    List<Surroundings.Building> buildings =
        mission.town().buildings().stream()
            .flatMap(it -> parts(it).stream())
            .filter(it -> GroundBox.around(it.outline(), 0).meets(box))
            .toList();
    return new Surroundings(
        buildings.size() > MOST_BUILDINGS ? nearest(buildings, plan) : buildings,
        mission.town().rasters().stream().flatMap(it -> thinned(it, box).stream()).toList(),
        new PlaceTables(replay, box).among(formulas),
        mission.town().isEmpty() ? List.of() : new PlanSightlines(replay).among(formulas));
  }

  /** Returns the objective, the comparisons, the shown formulas and the states. */
  static List<Formula> writtenFormulas(Mission mission) {
    List<Formula> formulas = new ArrayList<>(mission.roots());
    mission.shown().forEach(shown -> formulas.add(shown.formula()));
    mission.states().forEach(state -> formulas.addAll(state.formulas()));
    for (Constraint.AtEvents timed : mission.all(Constraint.AtEvents.class)) {
      if (timed.limit() instanceof Constraint.Comparison line) {
        formulas.addAll(List.of(line.left(), line.right()));
      }
    }
    return formulas;
  }

  private static List<Surroundings.Building> parts(Building building) {
    return SceneOfMission.areas(building.footprint(), "outside").stream()
        .map(
            part ->
                new Surroundings.Building(
                    building.name(),
                    rounded(outline(part)),
                    part.holes().stream().map(PlanSurroundings::rounded).toList(),
                    centimetres(building.height()),
                    building.clearance()))
        .toList();
  }

  private static List<Vector3> outline(Scene.Area area) {
    Vector3 centre = area.points().get(0);
    return area.radius() == 0
        ? area.points()
        : IntStream.range(0, CIRCLE_CORNERS)
            .mapToObj(i -> Vec.polar(area.radius(), 2 * Math.PI * i / CIRCLE_CORNERS))
            .map(it -> new Vector3(centre.x() + it.x(), centre.y() + it.y(), 0))
            .toList();
  }

  private static List<Vector3> rounded(List<Vector3> ring) {
    return ring.stream()
        .map(it -> new Vector3(centimetres(it.x()), centimetres(it.y()), 0))
        .toList();
  }

  private static double centimetres(double metres) {
    return Math.round(100 * metres) / 100.0;
  }

  private static List<Surroundings.Building> nearest(List<Surroundings.Building> all, Plan plan) {
    double[] squares = new double[all.size()];
    for (int i = 0; i < squares.length; i++) {
      GroundBox box = GroundBox.around(all.get(i).outline(), 0);
      squares[i] = Double.MAX_VALUE;
      for (var uav : plan.uavs()) {
        for (int n = 0; n <= plan.slots(); n += 1 + plan.slots() / PATH_SAMPLES) {
          Vector3 at = uav.position().get(n);
          double x = Math.max(0, Math.max(box.west() - at.x(), at.x() - box.east()));
          double y = Math.max(0, Math.max(box.south() - at.y(), at.y() - box.north()));
          squares[i] = Math.min(squares[i], x * x + y * y);
        }
      }
    }
    return IntStream.range(0, all.size())
        .boxed()
        .sorted(Comparator.comparingDouble(i -> squares[i]))
        .limit(MOST_BUILDINGS)
        .map(all::get)
        .toList();
  }

  /** Joins cells into squares, each of which is as high as its highest. */
  private static Optional<Surroundings.Raster> thinned(HeightMap map, GroundBox box) {
    double cell = map.cell();
    if (!box.meets(new GroundBox(0, 0, cell * map.columns(), cell * map.rows()))) {
      return Optional.empty();
    }
    int west = (int) Math.max(0, box.west() / cell);
    int south = (int) Math.max(0, box.south() / cell);
    int across = (int) Math.min(map.columns(), Math.ceil(box.east() / cell)) - west;
    int upward = (int) Math.min(map.rows(), Math.ceil(box.north() / cell)) - south;
    int stride = 1 + (Math.max(across, upward) - 1) / MOST_CELLS;
    int columns = 1 + (across - 1) / stride;
    int rows = 1 + (upward - 1) / stride;
    double[] heights = new double[columns * rows];
    for (int i = 0; i < columns * stride; i++) {
      for (int j = 0; j < rows * stride; j++) {
        int at = i / stride * rows + j / stride;
        heights[at] = Math.max(heights[at], map.height(west + i, south + j));
      }
    }
    var grid =
        new Surroundings.Grid(
            cell * west,
            cell * south,
            cell * (west + columns * stride),
            cell * (south + rows * stride),
            rows,
            Arrays.stream(heights).mapToObj(it -> Math.round(10 * it) / 10.0).toList());
    return Optional.of(new Surroundings.Raster(grid, map.clearance()));
  }
}
