package org.uavc.internal.frontend;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.Span;
import org.uavc.internal.frontend.Value.Node;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Constraint.RateFloor.Stated;
import org.uavc.internal.mission.Target;
import org.uavc.internal.mission.Window;
import org.uavc.internal.units.Dimension;

/** The limits that have a kind of their own, because they hold between the samples too. */
record TypedLimits(Declarations mission, StatedLimit stated, Consumer<Constraint> sink) {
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

  /** Makes the constraints, or returns false if the limit is an ordinary comparison. */
  boolean read() {
    return switch (stated.quantity()) {
      case SPEED -> speed();
      case CLIMB, ALTITUDE -> vertical();
      case ACCELERATION -> !stated.isFloor() && acceleration();
      case POWER -> power();
      case ENERGY -> !stated.isFloor() && energy();
      case RADIO_ENERGY -> false;
      case SEPARATION -> !stated.isCeiling() && separation();
      case DISTANCE -> distance();
      case POSITION -> new Pinning(mission, stated, sink).position();
      case VELOCITY -> new Pinning(mission, stated, sink).velocity();
      case RATE, DATA -> !stated.isCeiling() && rate();
      case CLOSED_LOOP ->
          throw Faults.error(
              "wrong-relation",
              stated.link().span(),
              "`closed_loop` takes no relation",
              stated.quantity().usage());
    };
  }

  private boolean speed() {
    List<Node> uavs = subjects();
    Window window = stated.window();
    double least = stated.isFloor() ? stated.number(LEAST_SPEED) : 0;
    if (least >= NO_FLOOR) {
      each(uavs, uav -> new Constraint.MinSpeed(uav, least, window, stated.line()));
    }
    if (stated.isCeiling()) {
      double top = stated.number(TOP_SPEED);
      each(uavs, uav -> new Constraint.MaxSpeed(uav, top, window, stated.line()));
    }
    return true;
  }

  /** A UAV that flies level gets only those limits that it breaks, so that a proof names them. */
  private boolean vertical() {
    boolean climbs = stated.quantity() == Quantity.CLIMB;
    List<Node> uavs = subjects();
    Window window = stated.window();
    double limit = stated.number(climbs ? CLIMB : ALTITUDE);
    for (boolean ceiling : List.of(false, true)) {
      if (ceiling ? !stated.isCeiling() : !stated.isFloor()) {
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
                      stated.line(),
                      "`"
                          + uav.name()
                          + "` flies level "
                          + build.altitudes()
                          + ", so it cannot keep this limit")
                  .withHelp("give it a range, as in `altitude = 40 m .. 300 m`"));
        }
        sink.accept(
            climbs
                ? new Constraint.ClimbLimit(uav.index(), ceiling, limit, window, stated.line())
                : new Constraint.AltitudeLimit(uav.index(), ceiling, limit, window, stated.line()));
      }
    }
    return true;
  }

  private boolean acceleration() {
    List<Node> uavs = subjects();
    Window window = stated.window();
    double limit = stated.number(ACCELERATION);
    return each(uavs, uav -> new Constraint.MaxAcceleration(uav, limit, window, stated.line()));
  }

  private boolean power() {
    if (stated.windows().hasEvents()) {
      throw stated.windows().refusalOfEvents("`power`");
    }
    List<Node> senders = subjects();
    Window window = stated.window();
    double limit = stated.number(POWER_OR_SILENCE);
    if (stated.isFloor() && limit > 0) {
      each(senders, sender -> new Constraint.MinPower(sender, limit, window, stated.line()));
    }
    if (stated.isCeiling()) {
      double most = limit == 0 && !stated.windows().isWhole(window) ? 0 : stated.number(POWER);
      each(senders, sender -> new Constraint.MaxPower(sender, most, window, stated.line()));
    }
    return true;
  }

  private boolean energy() {
    List<Node> uavs = subjects();
    stated.window();
    double limit = stated.number(ENERGY);
    return each(uavs, uav -> new Constraint.MaxEnergy(uav, limit, stated.line()));
  }

  private boolean separation() {
    List<List<Value>> pairs = mission.subjects.tuples(stated.term(), stated.evaluator());
    Window window = stated.window();
    double limit = stated.number(FAR);
    if (limit >= NO_FLOOR) {
      for (List<Value> pair : pairs) {
        sink.accept(
            new Constraint.Separation(
                ((Node) pair.get(0)).index(),
                ((Node) pair.get(1)).index(),
                limit,
                window,
                stated.line()));
      }
    }
    return true;
  }

  private boolean distance() {
    List<List<Value>> pairs = mission.subjects.tuples(stated.term(), stated.evaluator());
    if (!pairs.stream()
        .allMatch(
            pair ->
                (isUav(pair.get(0)) && pair.get(1).isConstant())
                    || (isUav(pair.get(1)) && pair.get(0).isConstant()))) {
      return false;
    }
    Window window = stated.window();
    double limit = stated.number(stated.isCeiling() ? NEAR : FAR);
    for (List<Value> pair : pairs) {
      int far = isUav(pair.get(0)) ? 1 : 0;
      int uav = ((Node) pair.get(1 - far)).index();
      Target target =
          Pinning.target(
              pair.get(far), stated.term().written().parts().get(far), mission, stated.evaluator());
      if (stated.isFloor() && limit >= NO_FLOOR) {
        sink.accept(new Constraint.MinDistance(uav, target, limit, window, stated.line()));
      }
      if (stated.isCeiling()) {
        sink.accept(new Constraint.MaxDistance(uav, target, limit, window, stated.line()));
      }
    }
    return true;
  }

  private boolean rate() {
    String what = "`" + stated.quantity().word() + "`";
    List<Node> stations = subjects();
    Environment environment = mission.environment;
    environment.requireLinks(what, stated.term().span());
    List<Window> windows = stated.windows().averaging(what);
    Span line = stated.line();
    Stated wording = Stated.BPS_PER_HZ;
    double limit;
    double divisor = 1;
    if (stated.quantity() == Quantity.DATA) {
      wording = Stated.BITS;
      limit = stated.number(DATA);
      divisor = environment.bandwidth(what, line);
      if (environment.horizon().isFree()) {
        double bits = limit;
        return each(
            bits < NO_FLOOR ? List.of() : stations,
            station -> new Constraint.DataFloor(station, bits, line));
      }
      divisor *= windows.get(0).slots() * environment.horizon().slot();
    } else if (stated.evaluator().value(stated.value()) instanceof Value.Scalar scalar
        && !scalar.dimension().open()
        && scalar.dimension().matches(Dimension.BIT_RATE)) {
      wording = Stated.BPS;
      limit = stated.number(BIT_RATE);
      divisor = environment.bandwidth("a rate in bps", stated.value().span());
    } else {
      limit = stated.number(RATE);
    }
    if (limit / divisor >= NO_FLOOR) {
      for (Node station : stations) {
        for (Window window : windows) {
          sink.accept(
              new Constraint.RateFloor(station.index(), limit / divisor, window, wording, line));
        }
      }
    }
    return true;
  }

  private static boolean isUav(Value end) {
    return end instanceof Node node && node.isUav();
  }

  private List<Node> subjects() {
    return mission.subjects.of(stated.term(), stated.evaluator());
  }

  private boolean each(List<Node> subjects, IntFunction<Constraint> constraint) {
    for (Node subject : subjects) {
      sink.accept(constraint.apply(subject.index()));
    }
    return true;
  }
}
