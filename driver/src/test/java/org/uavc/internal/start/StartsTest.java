package org.uavc.internal.start;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.joint.Scenes;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.mission.Window;

class StartsTest {
  private static Iterate start(String text, int index) {
    return new Starts(new Model(Scenes.mission(text)))
        .draw(index, new SplittableRandom(1), () -> false)
        .iterate();
  }

  private static List<Vec3> places(Iterate start) {
    return IntStream.rangeClosed(0, start.mission().slots())
        .mapToObj(n -> start.place(0, n))
        .toList();
  }

  @Test
  void oneStartGoesOverAPrismAndTheNextAroundIt() {
    String text =
        """
        horizon { duration = 80 s; slot = 2 s }
        uav u { altitude = 30 m .. 150 m }
        zone tower = prism(circle((300 m, 0 m), 80 m), 90 m)
        constraints all {
          speed <= 15 m/s; -4 m/s <= climb <= 4 m/s; position outside tower
          position == (0 m, 0 m, 30 m) at start; position == (600 m, 0 m, 30 m) at end
        }
        minimize mean(altitude(u))
        """;
    Predicate<Vec3> above = place -> place.horizontal().distance(new Vec(300, 0)) < 75;

    assertThat(places(start(text, 0)))
        .filteredOn(above)
        .isNotEmpty()
        .allMatch(place -> place.z() > 90);
    assertThat(places(start(text, 1))).noneMatch(above).allMatch(place -> place.z() < 31);
  }

  @Test
  void aStartKeepsUpWithAStationThatMoves() {
    Iterate start =
        start(
            """
        horizon { duration = 60 s; slot = 1 s }
        uav u { altitude = 100 m }
        station boat at (0 m, 0 m) { velocity = (10 m/s, 0 m/s) }
        constraints all { speed <= 20 m/s; power <= 0.1 W }
        maximize min(rate)
        """,
            0);

    assertThat(
            IntStream.rangeClosed(0, 60)
                .mapToDouble(n -> start.path(0).position(n).distance(new Vec(10 * n, 0))))
        .allMatch(distance -> distance < 30);
  }

  @Test
  void aStartKeepsItsAirspeedInAWind() {
    Iterate start =
        start(
            """
        horizon { duration = 100 s; slot = 1 s }
        wind (-10 m/s, 0 m/s)
        uav u: wing { altitude = 100 m }
        station a at (0 m, 0 m); station b at (900 m, 0 m)
        constraints all { 12 m/s <= speed <= 30 m/s; power <= 0.1 W }
        maximize min(rate)
        """,
            0);

    assertThat(
            IntStream.rangeClosed(0, 100)
                .mapToDouble(n -> start.path(0).velocity(n).distance(new Vec(-10, 0))))
        .allMatch(speed -> speed >= 12 && speed <= 30.001);
  }

  @Test
  void aFreeDurationIsGuessedFromTheTourAndTheLoads() {
    String text =
        """
        horizon { duration = 10 s .. 2000 s; slots = 50 }
        uav u { altitude = 100 m }
        station g at (1000 m, 0 m)
        constraints all { speed <= 20 m/s; power <= 0.1 W; data >= 10 Mbit; position == (0 m, 0 m) at start; closed_loop }
        minimize duration
        """;

    assertThat(start(text, 0).duration()).isBetween(100.0, 125.0);
    // At 10 Mbit/s from straight above, this load takes 500 s.
    assertThat(start(text.replace("10 Mbit", "5 Gbit"), 0).duration()).isBetween(500.0, 800.0);
  }

  @Test
  void sharesStartAtALevelThatTheirSumAllows() {
    Iterate start =
        start(
            """
        horizon { duration = 5 s; slot = 1 s }
        uav u { altitude = 100 m }
        site a at (0 m, 0 m); site b at (100 m, 0 m); site c at (0 m, 100 m); site d at (100 m, 100 m)
        variable share(sites) per slot in 0 .. 1
        constraints all { speed <= 20 m/s; sum(k in sites: share(k)) <= 1 }
        maximize min(k in sites: mean(share(k) * gain(u, k)))
        """,
            0);

    assertThat(start.variables()).allSatisfy(values -> assertThat(values).containsOnly(0.25));
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 30})
  void aTourOfPlacesOnACircleGoesRoundIt(int count) {
    List<Vec> places =
        IntStream.range(0, count)
            .mapToObj(i -> Vec.polar(100, 2 * Math.PI * (i * 11 % count) / count))
            .toList();
    Leg loop = new Leg(0, new Window(0, 1), null, null, true, 1, Airspace.OPEN);
    List<Vec> tour = ShortestTour.through(places, loop);

    assertThat(loop.length(tour.toArray(Vec[]::new), IntStream.range(0, count).boxed().toList()))
        .isCloseTo(count * 200 * Math.sin(Math.PI / count), within(1e-6));
  }
}
