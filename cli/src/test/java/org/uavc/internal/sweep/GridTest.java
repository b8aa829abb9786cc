package org.uavc.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GridTest {
  private static final Grid GRID =
      new Grid(
          List.of(Varied.parse("budget", "1kJ..3kJ", ""), Varied.parse("fleet", "1,2", "")),
          List.of(7L, 8L),
          List.of("joint", "circle"),
          List.of(1L),
          List.of());

  @Test
  void pointsAreEveryCombinationWithTheFirstParamSlowest() {
    List<String> points = GRID.points().stream().map(GRID::describe).toList();
    assertThat(points).hasSize(24).doesNotHaveDuplicates();
    assertThat(GRID.size()).isEqualTo(24);
    assertThat(points.get(1)).isEqualTo("budget = 1 kJ, fleet = 1, layout = 7, circle, seed 1");
    assertThat(points.get(8)).isEqualTo("budget = 2 kJ, fleet = 1, layout = 7, joint, seed 1");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5, 24, 40})
  void shardsSplitThePointsEvenly(int count) {
    List<GridPoint> dealt = new ArrayList<>();
    for (int index = 1; index <= count; index++) {
      Shard shard = new Shard(index, count);
      List<GridPoint> share =
          GRID.points().stream().filter(point -> shard.has(point.number() - 1)).toList();
      assertThat(share.size()).isBetween(24 / count, 24 / count + 1);
      dealt.addAll(share);
    }
    assertThat(dealt).containsExactlyInAnyOrderElementsOf(GRID.points());
  }

  @Test
  void twoShardsShareEachOfTwoMethods() {
    assertThat(GRID.points().stream().filter(point -> new Shard(1, 2).has(point.number() - 1)))
        .filteredOn(point -> point.method().equals("joint"))
        .hasSize(6);
  }

  @Test
  void valuesAreNumbersInTheFirstUnitAndComeOnce() {
    Varied varied = Varied.parse("budget", "36kJ,5Wh,10Wh,1e3J", "");
    assertThat(varied.unit()).isEqualTo("kJ");
    assertThat(varied.values())
        .containsExactly(
            new Varied.ParamValue("36 kJ", 36),
            new Varied.ParamValue("5 Wh", 18),
            new Varied.ParamValue("1e3 J", 1));
    assertThat(Varied.parse("n", "1e3", "").values())
        .containsExactly(new Varied.ParamValue("1e3", 1000));
  }

  @Test
  void pointsInThePlaneAreCategories() {
    Varied varied = Varied.parse("home", "(0m,0m),(5m,5m)", "");
    assertThat(varied.numeric()).isFalse();
    assertThat(varied.values()).extracting(Varied.ParamValue::number).containsExactly(0.0, 1.0);
  }
}
