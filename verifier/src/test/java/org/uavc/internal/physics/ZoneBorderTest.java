package org.uavc.internal.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Zone;

class ZoneBorderTest {
  private static final int SAMPLES = 2000;

  private static Vec near(Vec centre, double spread, Random random) {
    return centre.plus(spread, new Vec(random.nextGaussian(), random.nextGaussian()));
  }

  private static Zone star(Vec centre, Random random) {
    int corners = 3 + random.nextInt(9);
    return new Zone.Polygon(
        "star",
        IntStream.range(0, corners)
            .mapToObj(
                i ->
                    centre.plus(Vec.polar(5 + 60 * random.nextDouble(), 2 * Math.PI * i / corners)))
            .toList());
  }

  /** The exact value is one that the arc reaches, and no sample lies under it. */
  @Property(tries = 600, seed = "1")
  void noInstantIsWorseThanTheExtreme(@ForAll @LongRange(max = Long.MAX_VALUE) long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    Vec centre = random.nextBoolean() ? Vec.ZERO : new Vec(500_000, 9_000_000);
    Zone zone = random.nextInt(3) == 0 ? new Zone.Circle("disc", centre, 40) : star(centre, random);
    ZoneBorder fence = ZoneBorder.of(zone, random.nextBoolean());
    double bend = List.of(0.0, 1e-9, 5.0, 80.0).get(random.nextInt(4));
    FlightArc arc =
        new FlightArc(
            near(centre, 40, random),
            near(Vec.ZERO, 30, random),
            near(Vec.ZERO, bend, random),
            7,
            2);
    Extreme exact = fence.clearance(arc);
    double sampled =
        IntStream.rangeClosed(0, SAMPLES)
            .mapToDouble(i -> fence.clearance(arc.at(2.0 * i / SAMPLES)))
            .min()
            .orElseThrow();
    assertThat(exact.value()).isLessThanOrEqualTo(sampled + 1e-6);
    assertThat(fence.clearance(arc.at(exact.time() - 7))).isCloseTo(exact.value(), within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-5e-4, -1e-9, 0, 1e-9, 5e-4})
  void followsAFlightAlongTheBorder(double offset) {
    Zone square =
        new Zone.Polygon(
            "square", List.of(Vec.ZERO, new Vec(100, 0), new Vec(100, 100), new Vec(0, 100)));
    FlightArc along = new FlightArc(new Vec(10, offset), new Vec(50, 0), Vec.ZERO, 0, 1);
    assertThat(ZoneBorder.of(square, true).clearance(along).value())
        .isCloseTo(offset, within(1e-12));
  }
}
