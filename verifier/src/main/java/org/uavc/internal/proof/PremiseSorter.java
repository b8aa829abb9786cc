package org.uavc.internal.proof;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.ConstraintVisitor;
import org.uavc.internal.mission.Horizon;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Target;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Window;
import org.uavc.internal.physics.Quantities;

/** Files each kind of constraint among the premises, and returns whether any argument uses it. */
record PremiseSorter(Premises premises) implements ConstraintVisitor<Boolean> {
  private static final double ENDLESS = Double.POSITIVE_INFINITY;

  @Override
  public Boolean maxSpeed(Constraint.MaxSpeed it) {
    String phrase = "at " + Quantities.of(it.limit(), "m/s") + " or less" + when(it.window());
    return of(it).speeds.add(new SpeedRange(it.span(), it.window(), 0, it.limit(), null, phrase));
  }

  @Override
  public Boolean minSpeed(Constraint.MinSpeed it) {
    String phrase = "at " + Quantities.of(it.limit(), "m/s") + " or more" + when(it.window());
    return of(it)
        .speeds
        .add(new SpeedRange(it.span(), it.window(), it.limit(), ENDLESS, null, phrase));
  }

  @Override
  public Boolean maxAcceleration(Constraint.MaxAcceleration it) {
    return of(it).accelerations.add(it);
  }

  @Override
  public Boolean altitudeLimit(Constraint.AltitudeLimit it) {
    return it.ceiling()
        ? height(it, it.window(), -ENDLESS, it.limit(), Quantities.of(it.limit(), "m") + " or less")
        : height(it, it.window(), it.limit(), ENDLESS, Quantities.of(it.limit(), "m") + " or more");
  }

  @Override
  public Boolean climbLimit(Constraint.ClimbLimit it) {
    return it.ceiling()
        ? climb(
            it, it.window(), -ENDLESS, it.limit(), Quantities.of(it.limit(), "m/s") + " or less")
        : climb(
            it, it.window(), it.limit(), ENDLESS, Quantities.of(it.limit(), "m/s") + " or more");
  }

  @Override
  public Boolean maxEnergy(Constraint.MaxEnergy it) {
    return of(it).budgets.add(it);
  }

  /** What their heights cannot give, two UAVs must keep horizontally. */
  @Override
  public Boolean separation(Constraint.Separation it) {
    Uav one = premises.mission.uavs().get(it.uav());
    Uav other = premises.mission.uavs().get(it.other());
    double height = Math.max(one.highest() - other.lowest(), other.highest() - one.lowest());
    return it.limit() > height + Proof.METRES
        && pair(
            it,
            it.other(),
            false,
            Math.sqrt(it.limit() * it.limit() - height * height),
            it.window());
  }

  @Override
  public Boolean maxDistance(Constraint.MaxDistance it) {
    return distance(
        it,
        it.target(),
        true,
        it.limit(),
        it.window(),
        "within " + Quantities.of(it.limit(), "m") + " of ");
  }

  @Override
  public Boolean minDistance(Constraint.MinDistance it) {
    return distance(
        it,
        it.target(),
        false,
        it.limit(),
        it.window(),
        "at least " + Quantities.of(it.limit(), "m") + " from ");
  }

  @Override
  public Boolean positionPin(Constraint.PositionPin it) {
    Window instant = new Window(it.state(), it.state());
    of(it).positionPins.add(it);
    pinnedHeight(it, instant, it.height());
    return of(it)
        .required
        .add(
            place(
                it,
                GroundArea.disc(it.position(), 0),
                instant,
                "at " + Quantities.of(it.position(), "m")));
  }

  @Override
  public Boolean positionHold(Constraint.PositionHold it) {
    pinnedHeight(it, it.window(), it.height());
    if (it.target() instanceof Target.Fixed && it.window().slots() > 0) {
      velocity(it, it.window(), Vec.ZERO);
    }
    return distance(it, it.target(), true, 0, it.window(), "at ");
  }

  @Override
  public Boolean velocityPin(Constraint.VelocityPin it) {
    of(it).velocityPins.add(it);
    Window instant = new Window(it.state(), it.state());
    Double climb = it.climb();
    if (climb != null) {
      climb(it, instant, climb, climb, Quantities.of(climb, "m/s"));
    }
    return velocity(it, instant, it.velocity());
  }

  @Override
  public Boolean closedLoop(Constraint.ClosedLoop it) {
    return of(it).loops.add(it);
  }

  @Override
  public Boolean inside(Constraint.Inside it) {
    double top = GroundArea.top(it.zone());
    if (top < ENDLESS) {
      height(it, it.window(), -ENDLESS, top, Quantities.of(top, "m") + " or less");
    }
    return of(it)
        .required
        .add(place(it, GroundArea.of(it.zone()), it.window(), "inside " + it.zone().name()));
  }

  @Override
  public Boolean clearOfBuildings(Constraint.ClearOfBuildings it) {
    of(it).clearOfBuildings = true;
    return true;
  }

  @Override
  public Boolean outside(Constraint.Outside it) {
    String phrase = "outside " + it.zone().name() + when(it.window());
    return of(it)
        .forbidden
        .add(
            new PlaceRule(
                it.span(),
                GroundArea.of(it.zone()),
                it.window(),
                phrase,
                GroundArea.top(it.zone())));
  }

  @Override
  public Boolean maxPower(Constraint.MaxPower it) {
    return premises.powerCeilings.add(it);
  }

  @Override
  public Boolean minPower(Constraint.MinPower it) {
    return premises.powerFloors.add(it);
  }

  @Override
  public Boolean rateFloor(Constraint.RateFloor it) {
    return premises.rateFloors.add(it);
  }

  /** The data needs the least rate if the mission lasts as long as it may. */
  @Override
  public Boolean dataFloor(Constraint.DataFloor it) {
    Mission mission = premises.mission;
    double rate =
        it.bits() / requireNonNull(mission.channel().bandwidth()) / mission.horizon().longest();
    return rateFloor(
        new Constraint.RateFloor(
            it.station(), rate, mission.whole(), Constraint.RateFloor.Stated.BITS, it.span()));
  }

  /** No argument reads formulas. */
  @Override
  public Boolean comparison(Constraint.Comparison it) {
    return false;
  }

  @Override
  public Boolean atEvents(Constraint.AtEvents it) {
    return false;
  }

  private boolean distance(
      Constraint.OnUav it,
      Target target,
      boolean ceiling,
      double limit,
      Window window,
      String words) {
    List<PlaceRule> places = ceiling ? of(it).required : of(it).forbidden;
    return target.accept(
        new Target.Visitor<Boolean>() {
          @Override
          public Boolean point(Target.Fixed point) {
            return places.add(
                place(it, GroundArea.disc(point.position(), limit), window, words + point.label()));
          }

          /** Takes the window's two ends, where the time and so the node's place are known. */
          @Override
          public Boolean moving(Target.Moving node) {
            Horizon horizon = premises.mission.horizon();
            return places.addAll(
                IntStream.of(window.first(), window.last())
                    .distinct()
                    .filter(state -> state == 0 || !horizon.isFree())
                    .mapToObj(
                        state -> {
                          Vec centre = node.track().at(state * horizon.longestSlot()).horizontal();
                          return place(
                              it,
                              GroundArea.disc(centre, limit),
                              new Window(state, state),
                              words + node.label());
                        })
                    .toList());
          }

          @Override
          public Boolean other(Target.Other other) {
            return pair(it, other.uav(), ceiling, limit, window);
          }
        });
  }

  private boolean velocity(Constraint.OnUav it, Window window, Vec velocity) {
    double airspeed = velocity.distance(premises.wind);
    String inWind =
        premises.wind.squaredNorm() == 0
            ? ""
            : ", which is " + Quantities.of(airspeed, "m/s") + " through the air,";
    String phrase = "at " + Quantities.of(velocity, "m/s") + inWind + when(window);
    return of(it)
        .speeds
        .add(new SpeedRange(it.span(), window, airspeed, airspeed, velocity, phrase));
  }

  private void pinnedHeight(Constraint.OnUav it, Window window, @Nullable Double height) {
    if (height != null) {
      height(it, window, height, height, Quantities.of(height, "m"));
    }
  }

  private boolean height(
      Constraint.OnUav it, Window window, double least, double most, String words) {
    return of(it)
        .heights
        .add(
            new Premises.VerticalRange(
                it.span(), window, least, most, "at a height of " + words + when(window)));
  }

  private boolean climb(
      Constraint.OnUav it, Window window, double least, double most, String words) {
    return of(it)
        .climbs
        .add(
            new Premises.VerticalRange(
                it.span(), window, least, most, "climbing at " + words + when(window)));
  }

  private boolean pair(
      Constraint.OnUav it, int other, boolean ceiling, double distance, Window window) {
    return premises.pairs.add(
        new Premises.PairDistance(it.span(), it.uav(), other, ceiling, distance, window));
  }

  private PlaceRule place(Constraint it, GroundArea area, Window window, String where) {
    return new PlaceRule(it.span(), area, window, where + when(window), ENDLESS);
  }

  private Premises.OfUav of(Constraint.OnUav it) {
    return premises.uavs.get(it.uav());
  }

  private String when(Window window) {
    return " " + Quantities.when(premises.mission, window);
  }
}
