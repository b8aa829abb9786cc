package org.uavc.internal.verify;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.uavc.internal.formula.NodeRef;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.mission.Window;
import org.uavc.internal.physics.FormulaInterpreter;
import org.uavc.internal.physics.Rounded;
import org.uavc.internal.physics.Series;

/** Gives formulas the numbers that they read from a plan. Those that it states count as exact. */
record PlanQuantities(Replay replay) implements PlanQuantity.Visitor<Series> {
  @Override
  public Series time(PlanQuantity.Time quantity) {
    return Series.of(replay.mission().slots() + 1, this::time);
  }

  /** A slot's length is itself rounded, so three slots of 0.1 s may or may not last 0.3 s. */
  private Rounded time(int state) {
    Rounded time = Rounded.exact(replay.decisions().slot()).times(Rounded.exact(state));
    return time.error() == 0 ? time : derived(time.value());
  }

  @Override
  public Series duration(PlanQuantity.Duration quantity) {
    return Series.exact(replay.duration());
  }

  @Override
  public Series coordinate(PlanQuantity.Coordinate quantity) {
    return stated(quantity, n -> replay.place(quantity.node(), n).along(quantity.axis()));
  }

  @Override
  public Series velocity(PlanQuantity.Velocity quantity) {
    return stated(quantity, n -> replay.path(quantity.uav()).velocity()[n].along(quantity.axis()));
  }

  @Override
  public Series acceleration(PlanQuantity.Acceleration quantity) {
    return stated(
        quantity, n -> replay.path(quantity.uav()).acceleration()[n].along(quantity.axis()));
  }

  @Override
  public Series propulsion(PlanQuantity.Propulsion quantity) {
    return computed(replay.propulsion(quantity.uav()));
  }

  @Override
  public Series energy(PlanQuantity.Energy quantity) {
    return computed(replay.energy(quantity.uav()));
  }

  @Override
  public Series rate(PlanQuantity.Rate quantity) {
    return computed(replay.links().rate(quantity.station(), replay.mission().whole()));
  }

  @Override
  public Series radioEnergy(PlanQuantity.RadioEnergy quantity) {
    return computed(replay.links().radioEnergy(replay.mission().sender(quantity.sender())));
  }

  @Override
  public Series delivered(PlanQuantity.Delivered quantity) {
    return Series.of(
        replay.mission().slots(),
        n -> derived(replay.links().rate(quantity.station(), new Window(n, n + 1))));
  }

  @Override
  public Series serving(PlanQuantity.Serving quantity) {
    return stated(
        quantity,
        n ->
            replay.links().of(NodeRef.station(quantity.station()), new Window(n, n + 1)).stream()
                .filter(link -> link.sent.uav() == quantity.uav())
                .mapToDouble(link -> link.sent.share())
                .sum());
  }

  @Override
  public Series given(PlanQuantity.Given quantity) {
    return stated(quantity, n -> quantity.in(n, replay.mission().slots()));
  }

  @Override
  public Series variable(PlanQuantity.Unknown quantity) {
    return Series.exact(replay.decisions().variables().get(quantity.variable()));
  }

  @Override
  public Series state(PlanQuantity.StateValue quantity) {
    return replay.state(quantity.state());
  }

  @Override
  public Series linkRange(PlanQuantity.LinkRange quantity) {
    throw new IllegalArgumentException("only a channel's formula reads a link's range");
  }

  @Override
  public Series linkElevation(PlanQuantity.LinkElevation quantity) {
    throw new IllegalArgumentException("only a channel's formula reads a link's elevation");
  }

  private Series stated(PlanQuantity quantity, IntToDoubleFunction value) {
    return Series.exact(
        IntStream.range(0, quantity.timing().count(replay.mission().slots()))
            .mapToDouble(value)
            .toArray());
  }

  private static Series computed(double... values) {
    return Series.of(values.length, n -> derived(values[n]));
  }

  private static Rounded derived(double value) {
    return Rounded.within(FormulaInterpreter.MODEL_ERROR, value);
  }
}
