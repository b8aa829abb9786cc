package org.uavc.internal.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.uavc.internal.chart.Colour;
import org.uavc.internal.chart.ColourBar;
import org.uavc.internal.chart.PathData;
import org.uavc.internal.report.TownPlans;
import org.uavc.internal.solid.AreaShapes;
import org.uavc.internal.solid.Solid;
import org.uavc.internal.solid.Solids;
import org.uavc.plan.Surroundings;

/** The geometry behind heat maps and oblique views, against plain enumeration. */
class PaintedShapesTest {
  private final Random random = new Random(1);

  @Test
  void aContourHoldsJustThePointsAboveItsLevel() {
    double[] places = IntStream.range(0, 12).mapToDouble(i -> 20 * i).toArray();
    double[][] values = new double[12][];
    for (int i = 0; i < 12; i++) {
      values[i] = random.ints(12, 0, 2).asDoubleStream().toArray();
    }
    var path = new PathData();
    new Contours(places, places, values).add(path, 0.5);

    Path2D filled = filled(path);
    for (int i = 0; i < 12; i++) {
      for (int j = 0; j < 12; j++) {
        assertThat(filled.contains(places[i] + (i < 6 ? 1 : -1), places[j] + (j < 6 ? 1 : -1)))
            .isEqualTo(values[i][j] > 0.5);
      }
    }
  }

  @Test
  void aTowerInACourtyardIsHiddenOnlyByTheNearWing() {
    var ring =
        new Surroundings.Building(
            "ring", TownPlans.square(0, 0, 50), List.of(TownPlans.square(0, 0, 20)), 30, 0);
    var tower = new Surroundings.Building("tower", TownPlans.square(0, 0, 10), List.of(), 90, 0);
    List<Solid> solids = new ArrayList<>(Solids.of(ring));
    solids.addAll(Solids.of(tower));

    var occlusion = new Occlusion(solids, at -> new double[] {at.x(), -at.y()}, 1);

    assertThat(occlusion.hidden(0, 50)).as("the ring's front").isZero();
    assertThat(occlusion.hidden(0, 10)).as("the tower's front").isCloseTo(20, within(1e-9));
    assertThat(occlusion.hidden(0, -20)).as("behind the tower").isCloseTo(80, within(1e-9));
    assertThat(occlusion.hidden(15, -20)).as("beside the tower").isZero();
    assertThat(occlusion.hidden(30, 0)).as("under a roof").isCloseTo(30, within(1e-9));
  }

  @Test
  void theBoxesOfARasterGiveEachCellItsHeight() {
    List<Double> heights = random.ints(9 * 7, 0, 3).mapToObj(it -> 10.0 * it).toList();
    var grid = new Surroundings.Grid(10, 20, 28, 41, 7, heights);

    List<Solid> boxes = Solids.of(new Surroundings.Raster(grid, 0));

    for (int i = 0; i < 9; i++) {
      for (int j = 0; j < 7; j++) {
        var centre = AreaShapes.GEOMETRY.createPoint(new Coordinate(11 + 2 * i, 21.5 + 3 * j));
        assertThat(
                boxes.stream()
                    .filter(it -> it.base().covers(centre))
                    .mapToDouble(Solid::height)
                    .sum())
            .isEqualTo(grid.value(i, j));
      }
    }
  }

  @Test
  void aColourBarCoversItsValuesWithRoundBands() {
    ColourBar bar = ColourBar.over("gain", -103, -77, Colour.heat());

    assertThat(List.of(bar.edge(0), bar.edge(bar.colours().size()))).containsExactly(-105.0, -75.0);
    assertThat(List.of(bar.colour(-103), bar.colour(-77)))
        .containsExactly(Colour.HEAT_1, Colour.HEAT_10);
    assertThat(ColourBar.over("flat", 0, 0, Colour.heat()).colours()).hasSize(1);
  }

  private static Path2D filled(PathData path) {
    var shape = new Path2D.Double(Path2D.WIND_NON_ZERO);
    path.trace(
        new PathData.Tracer() {
          @Override
          public void move(double x, double y) {
            shape.moveTo(x, y);
          }

          @Override
          public void line(double x, double y) {
            shape.lineTo(x, y);
          }

          @Override
          public void curve(double controlX, double controlY, double x, double y) {
            shape.quadTo(controlX, controlY, x, y);
          }

          @Override
          public void circle(double x, double y, double radius) {
            throw new AssertionError("a contour has no circles");
          }

          @Override
          public void close() {
            shape.closePath();
          }
        });
    return shape;
  }
}
