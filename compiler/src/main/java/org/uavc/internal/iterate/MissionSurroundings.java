package org.uavc.internal.iterate;

import org.uavc.internal.convex.Atoms;
import org.uavc.internal.convex.GainModel;
import org.uavc.internal.convex.Side;
import org.uavc.internal.convex.Treatment;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.radio.PathLoss;

/** What a mission's own model adds to the operations of its formulas. */
final class MissionSurroundings implements Atoms.Surroundings {
  private final Mission mission;

  MissionSurroundings(Mission mission) {
    this.mission = mission;
  }

  @Override
  public int slots() {
    return mission.slots();
  }

  @Override
  public boolean hasFreeDuration() {
    return mission.horizon().isFree();
  }

  @Override
  public GainModel channel() {
    PathLoss loss = new PathLoss(mission.channel());
    return new GainModel() {
      @Override
      public double gain(double squaredDistance, double rise, boolean aerial) {
        return loss.gain(squaredDistance, rise, aerial);
      }

      @Override
      public double[] logGain(double x, double y, double z, boolean aerial) {
        return loss.logGain(x, y, z, aerial);
      }
    };
  }

  @Override
  public Treatment treatment(PlanQuantity quantity, Side side) {
    return quantity.accept(
        new PlanQuantity.Visitor<Treatment>() {
          @Override
          public Treatment time(PlanQuantity.Time time) {
            return Treatment.LINEAR;
          }

          @Override
          public Treatment duration(PlanQuantity.Duration duration) {
            return Treatment.LINEAR;
          }

          @Override
          public Treatment coordinate(PlanQuantity.Coordinate coordinate) {
            return Treatment.LINEAR;
          }

          @Override
          public Treatment velocity(PlanQuantity.Velocity velocity) {
            return Treatment.LINEAR;
          }

          @Override
          public Treatment acceleration(PlanQuantity.Acceleration acceleration) {
            return Treatment.LINEAR;
          }

          @Override
          public Treatment propulsion(PlanQuantity.Propulsion propulsion) {
            return Treatment.QUADRATIC;
          }

          @Override
          public Treatment energy(PlanQuantity.Energy energy) {
            return side == Side.UPPER ? Treatment.FUSED : Treatment.LINEARISED;
          }

          @Override
          public Treatment rate(PlanQuantity.Rate rate) {
            return side == Side.LOWER ? Treatment.FUSED : Treatment.LINEARISED;
          }

          @Override
          public Treatment radioEnergy(PlanQuantity.RadioEnergy energy) {
            return side == Side.UPPER ? Treatment.FUSED : Treatment.LINEARISED;
          }

          @Override
          public Treatment variable(PlanQuantity.Unknown unknown) {
            return Treatment.LINEAR;
          }

          @Override
          public Treatment linkRange(PlanQuantity.LinkRange range) {
            return Treatment.LINEAR;
          }

          @Override
          public Treatment linkElevation(PlanQuantity.LinkElevation elevation) {
            return Treatment.LINEAR;
          }
        });
  }
}
