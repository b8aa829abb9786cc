package org.uavc.internal.frontend;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.uavc.internal.mission.Channel;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.EnergyRule;
import org.uavc.internal.mission.GeoPoint;
import org.uavc.internal.mission.Goal;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Propagation;
import org.uavc.internal.mission.Scheme;
import org.uavc.internal.mission.Station;
import org.uavc.internal.mission.Target;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.mission.Window;

/** Free time, heights, moving nodes, channels and schemes come to the right records. */
class WiderModelTest {
  private static final String FREE = "horizon { duration = 20 s .. 400 s; slots = 50 }\n";

  @Test
  void aFreeDurationKeepsDataAsDataAndEndAsTheLastState() {
    Mission mission =
        Snippets.load(
            FREE
                + """
                station clinic at (0 m, 0 m) { load = 3 Mbit; velocity = (1 m/s, 0 m/s) }
                constraints extra { data(clinic) >= load(clinic); position(scout) == clinic at end }
                minimize duration""");
    assertThat(mission.horizon().shortestSlot()).isEqualTo(0.4);
    assertThat(mission.horizon().longestSlot()).isEqualTo(8);
    assertThat(mission.goal()).isEqualTo(Goal.MIN_DURATION);
    assertThat(mission.all(Constraint.DataFloor.class))
        .extracting(Constraint.DataFloor::bits)
        .containsExactly(3e6);
    assertThat(mission.all(Constraint.PositionHold.class))
        .extracting(Constraint.PositionHold::window)
        .containsExactly(new Window(50, 50));
  }

  @Test
  void aPinOnAMovingStationIsWhereTheStationThenIs() {
    Mission mission =
        Snippets.load(
            """
            station boat at (200 m, 600 m, 5 m) { velocity = (4 m/s, -2 m/s) }
            constraints extra { position(scout) == boat at 10 s; distance(boat, relay) <= 50 m }""");
    Constraint.PositionPin pin = mission.all(Constraint.PositionPin.class).get(0);
    assertThat(pin.position()).isEqualTo(new Vec(240, 580));
    assertThat(pin.height()).isNull();
    Constraint.MaxDistance near = mission.all(Constraint.MaxDistance.class).get(0);
    assertThat(near.uav()).isEqualTo(1);
    assertThat(near.target()).isInstanceOf(Target.Moving.class);
  }

  @Test
  void onlyAPlannedAltitudeKeepsHeightsAndClimbs() {
    Mission mission =
        Snippets.load(
            """
            uav scout { altitude = 40 m .. 300 m }
            uav relay { altitude = 100 m }
            constraints extra {
              -6 m/s <= climb <= 8 m/s
              altitude <= 120 m
              position(scout, relay) == (0 m, 0 m, 100 m) at start
            }""");
    assertThat(mission.all(Constraint.ClimbLimit.class))
        .extracting(limit -> limit.uav() + " " + limit.ceiling() + " " + limit.limit())
        .containsExactly("0 false -6.0", "0 true 8.0");
    assertThat(mission.all(Constraint.AltitudeLimit.class))
        .extracting(Constraint.AltitudeLimit::uav)
        .containsExactly(0);
    assertThat(mission.all(Constraint.PositionPin.class))
        .extracting(Constraint.PositionPin::height)
        .containsExactly(100.0, null);
  }

  @Test
  void aLimitKeepsItsKindHoweverItIsSpelled() {
    Mission mission =
        Snippets.load(
            """
            param speed = 20 m/s
            let climb = 15 m/s
            constraints flight {
              for m in uavs except scout: speed(m) == 40 m/s * (1 - 50 * slot / duration)
              speed(scout) >= 3 m/s
              climb >= speed
              power == 20 dBm
              rate(clinic) >= 0.4 bps/Hz every 25 s
            }""");
    assertThat(mission.all(Constraint.Comparison.class)).isEmpty();
    assertThat(mission.uavs()).extracting(Uav::topSpeed).containsOnly(15.0);
    assertThat(mission.all(Constraint.MinSpeed.class))
        .extracting(Constraint.MinSpeed::limit)
        .containsExactly(20.0, 20.0, 20.0, 3.0);
    assertThat(mission.all(Constraint.MinPower.class)).hasSize(4);
    assertThat(mission.all(Constraint.RateFloor.class))
        .extracting(floor -> floor.window().first())
        .containsExactly(0, 25, 50, 75);
  }

  @Test
  void inTheUplinkTheStationsSend() {
    Mission mission =
        Snippets.load("access { direction = uplink }\nconstraints extra { radio_energy <= 1 J }");
    assertThat(mission.all(Constraint.MaxPower.class)).hasSize(2);
    assertThat(mission.uavs()).extracting(Uav::maxPower).containsOnly(0.0);
    assertThat(mission.all(Constraint.Comparison.class))
        .extracting(line -> line.subjects().get(0))
        .containsExactly("clinic", "bridge");
  }

  @Test
  void aChannelMayBeGivenByFrequencyAndNoiseDensity() {
    Channel channel =
        Snippets.load(
                """
                channel air_to_ground {
                  frequency = 2 GHz; noise = -174 dBm/Hz + 4 dB; bandwidth = 1 MHz; gap = 10 dB
                  a = 9.61 deg; b = 0.16; los_loss = 0 dB; nlos_loss = 20 dB
                }""")
            .channel();
    Propagation.AirToGround model = (Propagation.AirToGround) channel.propagation();
    assertThat(10 * Math.log10(model.law().gain())).isCloseTo(-38.468, withinPercentage(1e-2));
    assertThat(
            List.of(
                channel.noise() * 1e14,
                channel.gap() / 10,
                model.a() / 9.61,
                model.nlosLoss() / 100,
                model.losLoss()))
        .allSatisfy(ratio -> assertThat(ratio).isCloseTo(1, withinPercentage(1e-9)));
  }

  @Test
  void degreesMeanTheSameInAPlaceWithOrWithoutTheirUnit() {
    GeoPoint origin = requireNonNull(Snippets.load("origin geo(47.5 deg, 8.5)").origin());
    assertThat(origin.latitude()).isCloseTo(47.5, withinPercentage(1e-12));
  }

  @Test
  void aFileGivesHeightsFieldsAndAGroup() {
    Mission mission =
        Snippets.load(
            """
            stations from "ids.csv" { height = "h"; load = column("mbit") * 1 Mbit; weight = column("mbit") / 30; group = masts }
            constraints extra { for k in masts: data(k) >= load(k) }""");
    assertThat(mission.stations().get(0).track().at(0)).isEqualTo(new Vec3(0, 0, 30));
    assertThat(mission.stations()).extracting(Station::weight).startsWith(2.0, 3.0);
    assertThat(mission.all(Constraint.RateFloor.class))
        .extracting(Constraint.RateFloor::limit)
        .containsExactly(0.3, 0.45);
  }

  @Test
  void filesWhoseIdsClashKeepTheirFormerNames() {
    Mission mission = Snippets.load("station \"2\" at (0 m, 0 m)\nstations from \"motes.txt\"");
    assertThat(mission.stations()).extracting(Station::name).startsWith("2", "motes_1", "motes_2");
  }

  @Test
  void aMissionWithoutLinksNeedsNoRadio() {
    Mission mission =
        MissionLoader.parse(
            """
            horizon { duration = 10 s; slots = 10 }
            uav u { altitude = 0 m .. 50 m }
            constraints all { speed <= 0 m/s }
            maximize mean(altitude(u))""",
            "m.uav",
            Snippets.RESOURCES,
            Map.of());
    assertThat(mission.radio()).isNull();
    assertThat(mission.hasLinks()).isFalse();
    assertThat(mission.uavs().get(0).topSpeed()).isZero();
  }

  @Test
  void aSchemeHasTheLimitsOfItsOwnSets() {
    Mission mission =
        Snippets.load(
            """
            constraints slow { speed <= 9 m/s }
            scheme "Slow and straight" { path = straight } subject to flight, slow
            scheme mine { path = file("path.csv") }
            solve { energy_rule = sampled }
            maximize min(rate) subject to flight""");
    assertThat(mission.uavs().get(0).topSpeed()).isEqualTo(50);
    assertThat(mission.schemes())
        .extracting(scheme -> scheme.uavs().get(0).topSpeed())
        .containsExactly(9.0, 50.0);
    assertThat(mission.schemes())
        .extracting(Scheme::path)
        .containsExactly(Scheme.HeldPath.STRAIGHT, Scheme.HeldPath.FILE);
    assertThat(mission.energyRule()).isEqualTo(EnergyRule.SAMPLED);
  }

  @Test
  void aMissionWithASyntaxErrorStillTellsItsNames() {
    Analysis analysis =
        Snippets.analyse("let broken = (1 +\nparam budget = 2 kJ\nlet twice = 2 * budget");
    assertThat(analysis.mission()).isEmpty();
    assertThat(analysis.diagnostics()).hasSize(1);
    assertThat(analysis.declared("scout"))
        .get()
        .extracting(Analysis.Declared::kind)
        .isEqualTo(Symbol.Kind.UAV);
    assertThat(analysis.value("twice"))
        .get()
        .extracting(value -> ((Value.Scalar) value).text())
        .isEqualTo("4000 J");
  }
}
