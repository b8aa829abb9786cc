package org.uavc.internal.frontend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.google.common.primitives.ImmutableDoubleArray;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.LookupTable;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Propagation;

/** Tables from files, and their values. */
class TableCallsTest {
  @TempDir Path folder;

  /** A slash in the file stands for a line end. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0,1,2/10,11,14 | t(0 m .. 1 km, 0 s .. 2 s) | | t(500 m, 1.5 s) | 7
      0,1,2/10,11,14 | t(0 m .. 1 km, 0 s .. 2 s) | | t(9 km, -1 s) | 10
      0,1,2/10,11,14 | t(0 .. 1 km, 0 .. 2 s) | unit = 2 mW | t(1 km, 2 s) | 0.028 W
      0,1,2/10,11,14 | t(0 m .. 1 km, 0 s .. 2 s) | | sum(t([0 m, 1 km], 1 s)) | 12
      0/10/40 | t(0 deg .. 90 deg) | unit = km | t(22.5 deg) | 5000 m
      0,-20 | t(0 m .. 2 m) | unit = dB | t(1 m) | 0.1
      0,20 | t(0 m .. 2 m) | unit = dBm | t(1 m) | 0.01 W
      0,1,2 | t(0 dB .. 20 dB) | | t(10) | 1
      in (mW),out (µW)/0,0/1,200/5,1800 | t | | t(3 mW) | 0.001 W
      in [mW];out [mW]/0;0/1,5;3 | t | | t(1 mW) | 0.002 W
      in (dBm),share (%)/-20,10/0,50 | t | | t(0.1 mW) | 0.3
      in (dBm),share (%)/-20,10/0,50 | t | | t(-10 dBm) + t(0 W) | 0.4
      angle (°),gain (dBi)/0,20/90,0 | t | | t(45 deg) | 10
      1,5/3,9 | t | unit = 1 s | t(2) | 7 s
      """)
  void aConstantPointGivesItsValue(
      String rows, String head, @Nullable String fields, String call, String value)
      throws IOException {
    Analysis analysis =
        analyse(
            rows,
            "table "
                + head
                + " from \"t.csv\" { "
                + Objects.toString(fields, "")
                + " }\nlet x = "
                + call);

    assertThat(analysis.diagnostics()).isEmpty();
    assertThat(((Value.Scalar) analysis.value("x").orElseThrow()).siText()).isEqualTo(value);
  }

  @Test
  void aTableInDecibelsHoldsThemAndServesAChannel() throws IOException {
    Mission mission =
        analyse(
                "-30/0",
                """
        table t(0 deg .. 90 deg) from "t.csv" { unit = dB }
        channel formula { gain = t(elevation); noise = -95 dBm }""")
            .mission()
            .orElseThrow();

    Formula gain = ((Propagation.Custom) mission.channel().propagation()).gain();
    assertThat(Formula.inOrder(List.of(gain)))
        .map(Formula::operation)
        .filteredOn(Operation.Lookup.class::isInstance)
        .map(lookup -> ((Operation.Lookup) lookup).table())
        .extracting(LookupTable::unit, LookupTable::values, table -> table.axes().get(0))
        .containsExactly(
            tuple(
                LookupTable.DECIBELS,
                ImmutableDoubleArray.of(-30, 0),
                ImmutableDoubleArray.of(0, Math.PI / 2)));
  }

  @Test
  void theDigestFollowsTheNumbersTheirShapeAndTheirUnits() throws IOException {
    Set<String> digests = new HashSet<>();
    for (String rows :
        List.of("1,2,3/4,5,6", "1,2,3/4,5,7", "1,2/3,4/5,6", "a (m),b/1,2/3,4/5,6")) {
      digests.add(
          analyse(rows, "table t(0 .. 1, 0 .. 1) from \"t.csv\"")
              .mission()
              .orElseThrow()
              .source()
              .digest());
    }

    assertThat(digests).hasSize(4);
  }

  private Analysis analyse(String rows, String snippet) throws IOException {
    Files.writeString(folder.resolve("t.csv"), rows.replace('/', '\n'));
    return MissionLoader.analyse(Snippets.complete(snippet), "m.uav", folder, Map.of());
  }
}
