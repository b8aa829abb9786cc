package org.uavc.internal.verify;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.uavc.internal.frontend.MissionLoader;
import org.uavc.internal.mission.Decisions;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Trajectory;
import org.uavc.internal.mission.Transmission;
import org.uavc.internal.mission.Vec3;
import org.uavc.plan.Surroundings;

/** What a plan keeps of a town and of tables. Each UAV flies 400 m east, at a height of 50 m. */
class PlanSurroundingsTest {
  private static final String CHANNEL =
      "channel path_loss { gain_at_1m = -40 dB; exponent = 2; blocked_loss = 9 dB; noise = -95 dBm }\n";

  @TempDir private Path folder;

  @Test
  void onlyTheBuildingsAroundTheFlightAreKept() {
    Surroundings kept =
        fly(
            """
            building near = prism(circle((100 m, 60 m), 10 m), 20.004 m) { clearance = 3 m }
            building far = prism(circle((100 m, 900 m), 10 m), 20 m)
            """);

    assertThat(kept.buildings())
        .extracting(it -> it.name(), it -> it.height(), it -> it.clearance())
        .containsExactly(tuple("near", 20.0, 3.0));
    assertThat(kept.buildings().get(0).outline())
        .hasSize(48)
        .allMatch(it -> Math.abs(Math.hypot(it.x() - 100, it.y() - 60) - 10) < 0.01);
  }

  @Test
  void ofTooManyBuildingsTheNearestAreKept() {
    Surroundings kept =
        fly(
            """
            zone town = rectangle((0 m, 10 m), (400 m, 140 m))
            buildings random in town { built_share = 0.3; per_km2 = 160000; height_scale = 5 m; seed = 1 }
            """);

    assertThat(kept.buildings()).hasSize(5000).allMatch(it -> it.outline().get(0).y() < 100);
  }

  @Test
  void aRasterIsCutAndThinnedByItsGreatestHeights() throws IOException {
    write("h.npy", List.of(900, 300), at -> at == 301 * 300 + 100 ? 44.44 : 1);

    Surroundings.Grid grid =
        fly("buildings from \"h.npy\" { cell = 1 m }").rasters().get(0).heights();

    assertThat(List.of(grid.west(), grid.south(), grid.east(), grid.north()))
        .containsExactly(0.0, 0.0, 450.0, 150.0);
    assertThat(List.of(grid.columns(), grid.rows())).containsExactly(150, 50);
    assertThat(grid.value(100, 33)).isEqualTo(44.4);
    assertThat(grid.values()).filteredOn(it -> it != 1).hasSize(1);
  }

  @Test
  void aTableIsLaidOnTheGroundHoweverItsArgumentsAreSwappedShiftedAndScaled() throws IOException {
    write("t.npy", List.of(11, 601), at -> 30 * Math.floorDiv(at, 601) + at % 601);

    Surroundings.Table table =
        fly("""
                table t(0 m .. 100 m, 0 m .. 600 m) from "t.npy"
                let here = t(north(u) + 50 m, 700 m - 2 * east(u))
                show here
                """)
            .tables()
            .get(0);

    assertThat(table.altitude()).isNull();
    assertThat(table.grid().columns()).isEqualTo(201);
    assertCentres(table.grid(), (x, y) -> 3 * (y + 50) + 700 - 2 * x);
  }

  @Test
  void aTableOfTheAltitudeTooIsSlicedAndAPowerIsInDbm() throws IOException {
    write("t.npy", List.of(2, 2, 2), at -> -90 + 10 * at);

    Surroundings.Table table =
        fly("""
                table t(0 m .. 400 m, 0 m .. 100 m, 0 m .. 200 m) from "t.npy" { unit = dBm }
                let here = t(east(u), north(u), altitude(u))
                show here
                """)
            .tables()
            .get(0);

    assertThat(table.altitude()).isEqualTo(50);
    assertThat(table.unit()).isEqualTo("dBm");
    assertCentres(table.grid(), (x, y) -> -87.5 + x / 10 + y / 5);
  }

  @Test
  void otherTablesAreLeftOut() throws IOException {
    write("t.npy", List.of(2, 2, 2), at -> at);

    assertThat(
            fly(
                """
                table t(0 m .. 400 m, 0 m .. 100 m, 0 s .. 10 s) from "t.npy"
                table far(1 km .. 2 km, 0 m .. 1 km, 0 m .. 1 km) from "t.npy"
                let here = t(east(u), north(u), time) + far(east(u), north(u), altitude(u))
                show here
                """))
        .isEqualTo(Surroundings.NONE);
  }

  @Test
  void theLinksOfFormulasAndOfTheScheduleSayWhenTheyAreBlocked() {
    Surroundings kept =
        fly(
            CHANNEL
                + """
                uav v { altitude = 50 m }
                building wall = prism(rectangle((150 m, 40 m), (250 m, 41 m)), 99 m)
                station served at (200 m, 80 m); station idle at (0 m, 80 m)
                site still at (200 m, 80 m, 2 m); site unread at (9 m, 80 m)
                site walker at (0 m, 80 m) { velocity = (40 m/s, 0 m/s) }
                constraints radio { power <= 1 W }
                let heard = gain(still, u) + line_of_sight(u, walker) + line_of_sight(v, u)
                show heard
                """,
            new Transmission(0, 0, 1, 0, 0, 1));

    assertThat(kept.sightlines())
        .extracting(it -> it.uav(), it -> it.node(), it -> it.inFormulas(), it -> blocked(it))
        .containsExactlyInAnyOrder(
            tuple("u", "still", true, List.of(3, 4, 5, 6, 7)),
            tuple("u", "walker", true, List.of(4, 5, 6)),
            tuple("u", "v", true, List.of(4, 5, 6)),
            tuple("u", "served", false, List.of(3, 4, 5, 6, 7)));
  }

  private static List<Integer> blocked(Surroundings.Sightline line) {
    return IntStream.rangeClosed(0, 10).filter(n -> !line.inSight().get(n)).boxed().toList();
  }

  private static void assertCentres(Surroundings.Grid grid, DoubleBinaryOperator expected) {
    for (int i = 0; i < grid.columns(); i++) {
      for (int j = 0; j < grid.rows(); j++) {
        double x = grid.west() + (i + 0.5) * (grid.east() - grid.west()) / grid.columns();
        double y = grid.south() + (j + 0.5) * (grid.north() - grid.south()) / grid.rows();
        assertThat(grid.value(i, j)).isCloseTo(expected.applyAsDouble(x, y), within(1e-6));
      }
    }
  }

  /** A second UAV flies 100 m north of the first. */
  private Surroundings fly(String declarations, Transmission... links) {
    String text =
        "horizon { duration = 10 s; slot = 1 s }\nuav u { altitude = 50 m }\n"
            + declarations
            + "\nconstraints all { speed <= 50 m/s }\nmaximize mean(east(u))\n";
    Mission mission = MissionLoader.parse(text, "test.uav", folder, Map.of());
    List<Trajectory> paths =
        IntStream.range(0, mission.uavs().size())
            .mapToObj(
                m ->
                    Samples.path(
                        10, 1, new Vec3(0, 100 * m, 50), new Vec3(40, 0, 0), n -> Vec3.ZERO))
            .toList();
    return Samples.plan(mission, new Decisions(1, paths, List.of(links), List.of())).surroundings();
  }

  private void write(String name, List<Integer> shape, IntToDoubleFunction value)
      throws IOException {
    String lengths = shape.toString().replace('[', '(').replace(']', ')');
    byte[] header =
        ("{'descr': '<f8', 'fortran_order': False, 'shape': " + lengths + ", }\n")
            .getBytes(US_ASCII);
    int count = shape.stream().reduce(1, Math::multiplyExact);
    ByteBuffer bytes =
        ByteBuffer.allocate(10 + header.length + 8 * count).order(ByteOrder.LITTLE_ENDIAN);
    bytes.put((byte) 0x93).put("NUMPY".getBytes(US_ASCII)).putShort((short) 1);
    bytes.putShort((short) header.length).put(header);
    IntStream.range(0, count).mapToDouble(value).forEach(bytes::putDouble);
    Files.write(folder.resolve(name), bytes.array());
  }
}
