package org.uavc.internal.frontend;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.Span;
import org.uavc.internal.frontend.Value.Node;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Constraint.RateFloor.Stated;
import org.uavc.internal.mission.Window;
import org.uavc.internal.units.Dimension;

/** The limits that have a kind of their own, because they hold between the samples too. */
record TypedLimits(Declarations mission, Demand demand, Consumer<Constraint> sink) {
  private static final ValueSpec TOP_SPEED = new ValueSpec("a top speed", Dimension.SPEED, 0, 1e4);
  private static final ValueSpec LEAST_SPEED =
      new ValueSpec("a least speed", Dimension.SPEED, 0, 1e4);
  private static final ValueSpec CLIMB =
      new ValueSpec("a limit on the climb", Dimension.SPEED, -1e4, 1e4);
  private static final ValueSpec ALTITUDE =
      new ValueSpec("a limit on the altitude", Dimension.LENGTH, 0, 1e7);
  private static final ValueSpec ACCELERATION =
      new ValueSpec("an acceleration limit", Dimension.ACCELERATION, 1e-6, 1e6);
  private static final ValueSpec POWER =
      new ValueSpec("a power limit", Dimension.POWER, 1e-15, 1e6);
  private static final ValueSpec POWER_OR_SILENCE =
      new ValueSpec("a power limit", Dimension.POWER, 0, 1e6);
  private static final ValueSpec ENERGY =
      new ValueSpec("an energy limit", Dimension.ENERGY, 0, 1e15);
  private static final ValueSpec NEAR =
      new ValueSpec("a greatest distance", Dimension.LENGTH, 1e-3, 1e9);
  private static final ValueSpec FAR = new ValueSpec("a least distance", Dimension.LENGTH, 0, 1e9);
  private static final ValueSpec RATE =
      new ValueSpec("a rate floor", Dimension.SPECTRAL_RATE, 0, 1e9);
  private static final ValueSpec BIT_RATE =
      new ValueSpec("a rate floor", Dimension.BIT_RATE, 0, 1e18);
  private static final ValueSpec DATA = new ValueSpec("a data floor", Dimension.DATA, 0, 1e24);

  /** A floor under this always holds, and the lowerings could not scale a row by it. */
  private static final double NO_FLOOR = 1e-12;

  /** Makes the constraints, or returns false if the demand is an ordinary comparison. */
  boolean read() {
    return switch (demand.quantity()) {
      case SPEED -> speed();
      case CLIMB, ALTITUDE -> vertical();
      case ACCELERATION -> !demand.isFloor() && acceleration();
      case POWER -> power();
      case ENERGY -> !demand.isFloor() && energy();
      case RADIO_ENERGY -> false;
      case SEPARATION -> !demand.isCeiling() && separation();
      case DISTANCE -> distance();
      case POSITION -> new Pinning(mission, demand, sink).position();
      case VELOCITY -> new Pinning(mission, demand, sink).velocity();
      case RATE, DATA -> !demand.isCeiling() && rate();
      case CLOSED_LOOP ->
          throw Faults.error(
              "wrong-relation",
              demand.link().span(),
              "`closed_loop` takes no relation",
              demand.quantity().usage());
    };
  }

  private boolean speed() {
    List<Node> uavs = subjects();
    Window window = demand.window();
    double least = demand.isFloor() ? demand.number(LEAST_SPEED) : 0;
    if (least >= NO_FLOOR) {
      each(uavs, uav -> new Constraint.MinSpeed(uav, least, window, demand.line()));
    }
    if (demand.isCeiling()) {
      double top = demand.number(TOP_SPEED);
      each(uavs, uav -> new Constraint.MaxSpeed(uav, top, window, demand.line()));
    }
    return true;
  }

  /** A UAV that flies level gets only those limits that it breaks, so that a proof names them. */
  private boolean vertical() {
    boolean climbs = demand.quantity() == Quantity.CLIMB;
    List<Node> uavs = subjects();
    Window window = demand.window();
    double limit = demand.number(climbs ? CLIMB : ALTITUDE);
    for (boolean ceiling : List.of(false, true)) {
      if (ceiling ? !demand.isCeiling() : !demand.isFloor()) {
        continue;
      }
      for (Node uav : uavs) {
        Fleet.Build build = mission.fleet.build(uav.index());
        double level = climbs ? 0 : build.lowest();
        if (build.isLevel() && (ceiling ? level <= limit : level >= limit)) {
          continue;
        }
        if (build.isLevel()) {
          mission.log.add(
              Diagnostic.warning(
                      "never-holds",
                      demand.line(),
                      "`"
                          + uav.name()
                          + "` flies level "
                          + build.altitudes()
                          + ", so it cannot keep this limit")
                  .withHelp("give it a range, as in `altitude = 40 m .. 300 m`"));
        }
        sink.accept(
            climbs
                ? new Constraint.ClimbLimit(uav.index(), ceiling, limit, window, demand.line())
                : new Constraint.AltitudeLimit(uav.index(), ceiling, limit, window, demand.line()));
      }
    }
    return true;
  }

  private boolean acceleration() {
    List<Node> uavs = subjects();
    Window window = demand.window();
    double limit = demand.number(ACCELERATION);
    return each(uavs, uav -> new Constraint.MaxAcceleration(uav, limit, window, demand.line()));
  }

  private boolean power() {
    List<Node> senders = subjects();
    Window window = demand.window();
    double limit = demand.number(POWER_OR_SILENCE);
    if (demand.isFloor() && limit > 0) {
      each(senders, sender -> new Constraint.MinPower(sender, limit, window, demand.line()));
    }
    if (demand.isCeiling()) {
      double most = limit == 0 && !demand.windows().isWhole(window) ? 0 : demand.number(POWER);
      each(senders, sender -> new Constraint.MaxPower(sender, most, window, demand.line()));
    }
    return true;
  }

  private boolean energy() {
    List<Node> uavs = subjects();
    demand.window();
    double limit = demand.number(ENERGY);
    return each(uavs, uav -> new Constraint.MaxEnergy(uav, limit, demand.line()));
  }

  private boolean separation() {
    List<List<Value>> pairs = mission.subjects.tuples(demand.term(), demand.evaluator());
    Window window = demand.window();
    double limit = demand.number(FAR);
    if (limit >= NO_FLOOR) {
      for (List<Value> pair : pairs) {
        sink.accept(
            new Constraint.Separation(
                ((Node) pair.get(0)).index(),
                ((Node) pair.get(1)).index(),
                limit,
                window,
                demand.line()));
      }
    }
    return true;
  }

  private boolean distance() {
    List<List<Value>> pairs = mission.subjects.tuples(demand.term(), demand.evaluator());
    if (!pairs.stream()
        .allMatch(
            pair ->
                (isUav(pair.get(0)) && pair.get(1).isConstant())
                    || (isUav(pair.get(1)) && pair.get(0).isConstant()))) {
      return false;
    }
    Window window = demand.window();
    double limit = demand.number(demand.isCeiling() ? NEAR : FAR);
    for (List<Value> pair : pairs) {
      int far = isUav(pair.get(0)) ? 1 : 0;
      int uav = ((Node) pair.get(1 - far)).index();
      Constraint.Target target =
          Pinning.target(
              pair.get(far), demand.term().written().parts().get(far), mission, demand.evaluator());
      if (demand.isFloor() && limit >= NO_FLOOR) {
        sink.accept(new Constraint.MinDistance(uav, target, limit, window, demand.line()));
      }
      if (demand.isCeiling()) {
        sink.accept(new Constraint.MaxDistance(uav, target, limit, window, demand.line()));
      }
    }
    return true;
  }

  private boolean rate() {
    String what = "`" + demand.quantity().word() + "`";
    List<Node> stations = subjects();
    Environment environment = mission.environment;
    environment.requireLinks(what, demand.term().span());
    List<Window> windows = demand.windows().averaging(what);
    Span line = demand.line();
    Stated stated = Stated.BPS_PER_HZ;
    double limit;
    double divisor = 1;
    if (demand.quantity() == Quantity.DATA) {
      stated = Stated.BITS;
      limit = demand.number(DATA);
      divisor = environment.bandwidth(what, line);
      if (environment.horizon().isFree()) {
        double bits = limit;
        return each(
            bits < NO_FLOOR ? List.of() : stations,
            station -> new Constraint.DataFloor(station, bits, line));
      }
      divisor *= windows.get(0).slots() * environment.horizon().slot();
    } else if (demand.evaluator().value(demand.value()) instanceof Value.Scalar scalar
        && scalar.dimension().matches(Dimension.BIT_RATE)) {
      stated = Stated.BPS;
      limit = demand.number(BIT_RATE);
      divisor = environment.bandwidth("a rate in bps", demand.value().span());
    } else {
      limit = demand.number(RATE);
    }
    if (limit / divisor >= NO_FLOOR) {
      for (Node station : stations) {
        for (Window window : windows) {
          sink.accept(
              new Constraint.RateFloor(station.index(), limit / divisor, window, stated, line));
        }
      }
    }
    return true;
  }

  private static boolean isUav(Value end) {
    return end instanceof Node node && node.isUav();
  }

  private List<Node> subjects() {
    return mission.subjects.of(demand.term(), demand.evaluator());
  }

  private boolean each(List<Node> subjects, IntFunction<Constraint> constraint) {
    for (Node subject : subjects) {
      sink.accept(constraint.apply(subject.index()));
    }
    return true;
  }
}
