package org.uavc.internal.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.uavc.diagnostic.Span;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Window;
import org.uavc.internal.physics.Quantities;

/**
 * A mission's constraints, sorted into the facts that the arguments use. This is where each kind of
 * constraint is accepted or left out. Leaving one out only makes a mission easier, so whatever is
 * proved without it stays true.
 */
final class Premises {
  final Mission mission;
  final Vec wind;
  final List<OfUav> uavs = new ArrayList<>();
  final List<PairDistance> pairs = new ArrayList<>();
  final List<Constraint.MaxPower> powerCeilings = new ArrayList<>();
  final List<Constraint.MinPower> powerFloors = new ArrayList<>();
  final List<Constraint.RateFloor> rateFloors = new ArrayList<>();

  /** What is known of one UAV. */
  static final class OfUav {
    final List<SpeedRange> speeds = new ArrayList<>();
    final List<VerticalRange> heights = new ArrayList<>();
    final List<PlaceRule> required = new ArrayList<>();
    final List<PlaceRule> forbidden = new ArrayList<>();
    final List<Constraint.MaxAcceleration> accelerations = new ArrayList<>();
    final List<VerticalRange> climbs = new ArrayList<>();
    final List<Constraint.PositionPin> positionPins = new ArrayList<>();
    final List<Constraint.VelocityPin> velocityPins = new ArrayList<>();
    final List<Constraint.ClosedLoop> loops = new ArrayList<>();
    final List<Constraint.MaxEnergy> budgets = new ArrayList<>();
    boolean clearOfBuildings;
  }

  /**
   * The altitudes, or rates of climb, that one line allows through a window; the phrase completes
   * "it must be …".
   */
  record VerticalRange(Span line, Window window, double least, double most, String phrase) {}

  /** A horizontal distance that two UAVs must keep, as a floor or as a ceiling. */
  record PairDistance(
      Span line, int uav, int other, boolean ceiling, double distance, Window window) {
    boolean samePair(PairDistance tie) {
      return (uav == tie.uav && other == tie.other) || (uav == tie.other && other == tie.uav);
    }
  }

  Premises(Mission mission) {
    this(mission, mission.wind());
  }

  /** Sorts a mission's constraints under any wind, which shows whether a proof rests on its own. */
  Premises(Mission mission, Vec wind) {
    this.mission = mission;
    this.wind = wind;
    for (Uav uav : mission.uavs()) {
      OfUav own = new OfUav();
      String range =
          Quantities.of(uav.lowest(), "m")
              + (uav.isLevel() ? "" : " to " + Quantities.of(uav.highest(), "m"));
      own.heights.add(
          new VerticalRange(
              uav.span(), mission.whole(), uav.lowest(), uav.highest(), "at a height of " + range));
      if (uav.isLevel()) {
        own.climbs.add(new VerticalRange(uav.span(), mission.whole(), 0, 0, "flying level"));
      }
      uavs.add(own);
    }
    PremiseSorter sorter = new PremiseSorter(this);
    mission.constraints().forEach(constraint -> constraint.accept(sorter));
  }

  /** Returns what each UAV can do at most. */
  List<ReachEnvelope> fleet() {
    return IntStream.range(0, uavs.size()).mapToObj(m -> new ReachEnvelope(this, m)).toList();
  }
}
