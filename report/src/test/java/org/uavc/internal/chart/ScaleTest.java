package org.uavc.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ScaleTest {
  @Property(seed = "1", tries = 300)
  void ticksLieWithinTheScaleAndTheirLabelsDoNotTouch(
      @ForAll @DoubleRange(min = -1000, max = 1000) double offset,
      @ForAll @DoubleRange(min = 1, max = 10) double span,
      @ForAll @IntRange(min = -15, max = 12) int power) {
    double size = Math.pow(10, power);
    Scale scale =
        Scale.across(Chart.AxisSpec.linear("", ""), offset * size, (offset + span) * size, 280);
    assertThat(scale.ticks().size()).isGreaterThanOrEqualTo(2);
    double end = Double.NEGATIVE_INFINITY;
    for (Scale.Tick tick : scale.ticks()) {
      double half = Text.width(tick.label(), Text.SMALL) / 2;
      assertThat(scale.share(tick.value())).isBetween(-1e-6, 1 + 1e-6);
      assertThat(280 * scale.share(tick.value()) - half).isGreaterThan(end);
      assertThat(Double.parseDouble(tick.label().replace('−', '-')))
          .isCloseTo(tick.value(), within(1e-6 * size));
      end = 280 * scale.share(tick.value()) + half;
    }
  }

  @Test
  void iterationsGetWholeTicksAndLogarithmsDecades() {
    assertThat(Scale.across(Chart.AxisSpec.whole("", ""), 0, 2, 280).ticks())
        .extracting(Scale.Tick::label)
        .containsExactly("0", "1", "2");
    assertThat(Scale.across(Chart.AxisSpec.log("", ""), 0.05, 200, 280).ticks())
        .extracting(Scale.Tick::label)
        .containsExactly("0.1", "1", "10", "100");
  }

  @Test
  void projectedCoordinatesGetRoundLabels() {
    Scale east = Scale.across(Chart.AxisSpec.linear("", ""), 4500.01, 4500.9, 280);
    assertThat(east.alike(5200.1, 5200.7).ticks())
        .extracting(Scale.Tick::label)
        .containsExactly("5200.2", "5200.4", "5200.6");
  }

  @Test
  void aLongNameKeepsBothEnds() {
    String cut = Text.fit("Weather station on the north ridge 17", Text.SMALL, 92);
    assertThat(cut).startsWith("Weather").endsWith("17").contains("…");
    assertThat(Text.width(cut, Text.SMALL)).isLessThanOrEqualTo(92);
  }
}
