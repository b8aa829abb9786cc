package org.uavc.internal.verify;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.uavc.internal.formula.Axis;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.LookupTable;
import org.uavc.internal.formula.NodeRef;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Vec3;
import org.uavc.plan.Surroundings;

/** Finds the tables that formulas read at a UAV's place, and takes their part within a box. */
record PlaceTables(Replay replay, GroundBox box) {
  private static final int MOST_TABLES = 4;

  /** Values keep so many digits of their spread, which is more than a colour can tell. */
  private static final int DIGITS = 3;

  /** An argument that is offset + scale × one of a UAV's coordinates. */
  private record Argument(int uav, Axis axis, double offset, double scale) {}

  /** Evenly spaced points of a table's axis: their indices, and the ends of their cells. */
  private record Points(List<Integer> indices, double from, double to) {}

  List<Surroundings.Table> among(List<Formula> formulas) {
    Map<LookupTable, Surroundings.Table> found = new LinkedHashMap<>();
    for (Formula formula : formulas) {
      if (formula.operation() instanceof Operation.Lookup lookup
          && !found.containsKey(lookup.table())
          && found.size() < MOST_TABLES) {
        of(lookup.table(), formula.arguments()).ifPresent(it -> found.put(lookup.table(), it));
      }
    }
    return List.copyOf(found.values());
  }

  private Optional<Surroundings.Table> of(LookupTable table, List<Formula> arguments) {
    List<Argument> place =
        arguments.stream().limit(2).flatMap(it -> argument(it).stream()).toList();
    List<Axis> axes = place.stream().map(Argument::axis).toList();
    int x = axes.indexOf(Axis.EAST);
    int y = axes.indexOf(Axis.NORTH);
    if (x < 0 || y < 0 || place.get(x).uav != place.get(y).uav) {
      return Optional.empty();
    }
    int uav = place.get(x).uav;
    boolean sliced = arguments.size() > 2;
    Optional<Argument> third = sliced ? altitude(arguments.get(2), uav) : Optional.empty();
    Points east = points(table.axes().get(x), place.get(x), box.west(), box.east());
    Points north = points(table.axes().get(y), place.get(y), box.south(), box.north());
    if ((sliced && third.isEmpty()) || east.indices.isEmpty() || north.indices.isEmpty()) {
      return Optional.empty();
    }
    double altitude =
        Arrays.stream(replay.path(uav).position()).mapToDouble(Vec3::z).average().orElseThrow();
    int layers = sliced ? table.axes().get(2).length() : 1;
    double layer =
        third
            .map(it -> index(table.axes().get(2), it, altitude))
            .map(it -> Math.max(0, Math.min(layers - 1, it)))
            .orElse(0.0);
    // Decibels of a power are held above 1 W, and people read them above 1 mW.
    boolean dBm = table.unit().equals(LookupTable.DECIBELS) && table.resultUnit().equals("W");
    List<Double> values = new ArrayList<>();
    for (int i : east.indices) {
      for (int j : north.indices) {
        int first = ((x == 0 ? i : j) * table.axes().get(1).length() + (x == 0 ? j : i)) * layers;
        double below = table.values().get(first + (int) layer);
        double above = table.values().get(first + (int) Math.ceil(layer));
        values.add(below + layer % 1 * (above - below) + (dBm ? 30 : 0));
      }
    }
    var grid =
        new Surroundings.Grid(
            east.from, north.from, east.to, north.to, north.indices.size(), rounded(values));
    return Optional.of(
        new Surroundings.Table(
            table.name(), dBm ? "dBm" : table.unit(), sliced ? altitude : null, grid));
  }

  private static Optional<Argument> argument(Formula formula) {
    if (formula.operation() instanceof Operation.Sum sum && sum.weights().size() == 1) {
      double weight = sum.weights().get(0);
      return argument(formula.argument(0))
          .map(
              it ->
                  new Argument(
                      it.uav, it.axis, sum.offset() + weight * it.offset, weight * it.scale));
    }
    return formula.operation() instanceof Operation.Read read
            && read.quantity() instanceof PlanQuantity.Coordinate place
            && place.node().kind() == NodeRef.Kind.UAV
        ? Optional.of(new Argument(place.node().index(), place.axis(), 0, 1))
        : Optional.empty();
  }

  /** The altitude of a UAV that flies level is a constant in formulas. */
  private Optional<Argument> altitude(Formula formula, int index) {
    Uav uav = replay.mission().uavs().get(index);
    return uav.isLevel() && formula.isConstant() && formula.constant() == uav.altitude()
        ? Optional.of(new Argument(index, Axis.UP, 0, 1))
        : argument(formula).filter(it -> it.uav == index && it.axis == Axis.UP);
  }

  /** Returns where a coordinate falls among an axis's points, which are even in such a table. */
  private static double index(ImmutableDoubleArray axis, Argument argument, double metres) {
    double span = axis.get(axis.length() - 1) - axis.get(0);
    return (argument.offset + argument.scale * metres - axis.get(0)) / span * (axis.length() - 1);
  }

  /** Returns the points that cover a stretch of the ground, in the order of rising metres. */
  private static Points points(
      ImmutableDoubleArray axis, Argument argument, double from, double to) {
    double one = index(axis, argument, from);
    double other = index(axis, argument, to);
    int low = (int) Math.max(0, Math.floor(Math.min(one, other)));
    int high = (int) Math.min(axis.length() - 1, Math.ceil(Math.max(one, other)));
    if (high <= low) {
      return new Points(List.of(), from, to);
    }
    int stride = 1 + (high - low) / PlanSurroundings.MOST_CELLS;
    int count = 1 + (high - low) / stride;
    List<Integer> indices =
        IntStream.range(0, count)
            .mapToObj(i -> one < other ? low + i * stride : high - i * stride)
            .toList();
    double cell = stride * (axis.get(1) - axis.get(0)) / Math.abs(argument.scale);
    double first = (axis.get(indices.get(0)) - argument.offset) / argument.scale - cell / 2;
    return new Points(indices, first, first + count * cell);
  }

  private static List<Double> rounded(List<Double> values) {
    DoubleSummaryStatistics range = values.stream().mapToDouble(it -> it).summaryStatistics();
    double decade = Math.ceil(Math.log10(range.getMax() - range.getMin()));
    double scale = Math.pow(10, Math.max(0, DIGITS - decade));
    return Double.isFinite(scale)
        ? values.stream().map(it -> Math.rint(it * scale) / scale + 0.0).toList()
        : values;
  }
}
