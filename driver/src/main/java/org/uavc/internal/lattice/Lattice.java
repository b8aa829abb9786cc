package org.uavc.internal.lattice;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.motion.Spline;

/**
 * The places that each control point of one UAV's path may take: a layer for each. It may have
 * fewer slots than the mission. Control points that a pin ties stay near a guide, which meets the
 * pins.
 */
final class Lattice {
  private final Mission mission;
  private final Spline guide;
  private final Mesh[] layers;
  private final double stride;
  private List<?> judged = List.of();
  private byte[] verdicts = {};
  private final NavigableMap<Integer, Constraint.PositionPin> pins = new TreeMap<>();

  /**
   * Lays the layers out.
   *
   * @param free gives the layer for a control point of the guide. All are spaced alike
   * @param closed whether a loop is closed where the guide closes it, or else left open
   */
  Lattice(Iterate at, int uav, int slots, Function<Vec3, Mesh> free, boolean closed) {
    mission = at.mission();
    Uav craft = mission.uavs().get(uav);
    guide =
        slots == mission.slots()
            ? at.path(uav)
            : at.path(uav).resampled(slots, at.duration() / slots);
    stride = (craft.topSpeed() + mission.wind().norm()) * guide.slot();
    Vec3[] control = new Vec3[slots + 2];
    Arrays.setAll(control, i -> guide.control(craft, i));
    layers = Arrays.stream(control).map(free).toArray(Mesh[]::new);
    if (craft.topSpeed() == 0 && mission.on(uav, Constraint.PositionPin.class).isEmpty()) {
      return;
    }
    boolean loops = !mission.on(uav, Constraint.ClosedLoop.class).isEmpty();
    for (Constraint.PositionPin pin : mission.on(uav, Constraint.PositionPin.class)) {
      int state = loops && pin.state() == mission.slots() ? 0 : own(pin.state());
      pins.put(state, pin);
      Vec3 now = control[state].plus(control[state + 1]).times(0.5);
      Vec3 miss = Vec3.of(pin.position(), pin.height() == null ? now.z() : pin.height()).minus(now);
      Mesh usual = layers[state];
      int sideways = Math.min(usual.columns() / 2, (int) Math.ceil(stride / usual.pitch()));
      for (int i = state; i <= state + 1; i++) {
        layers[i] =
            Mesh.around(
                control[i].plus(miss),
                usual.pitch(),
                usual.rise(),
                sideways,
                pin.height() == null ? usual.levels() - 1 : Math.min(1, usual.levels() - 1));
      }
    }
    mission
        .on(uav, Constraint.VelocityPin.class)
        .forEach(pin -> fix(control, pin.state(), pin.state()));
    mission
        .on(uav, Constraint.PositionHold.class)
        .forEach(hold -> fix(control, hold.window().first(), hold.window().last()));
    if (loops && closed) {
      fix(control, 0, 0);
      fix(control, mission.slots(), mission.slots());
    }
  }

  private void fix(Vec3[] control, int first, int last) {
    for (int i = own(first); i <= own(last) + 1; i++) {
      layers[i] = Mesh.around(control[i], layers[i].pitch(), layers[i].rise(), 0, 0);
      pins.remove(Math.min(i, own(last)));
    }
  }

  private int own(int state) {
    return (int) Math.round((double) state * slots() / mission.slots());
  }

  int slots() {
    return guide.slots();
  }

  boolean isPinned(int state) {
    return pins.containsKey(state);
  }

  Spline guide() {
    return guide;
  }

  /** Returns what is known of the arcs of one kind of layer. Only the latest kind is kept. */
  byte[] verdicts(List<?> kind, int size) {
    if (!kind.equals(judged)) {
      judged = kind;
      verdicts = new byte[size];
    }
    return verdicts;
  }

  Mesh layer(int index) {
    return layers[index];
  }

  /** Returns the mission's state that is nearest to one of its own. */
  int missionState(int state) {
    return (int) Math.round((double) state * mission.slots() / slots());
  }

  /** Gives −∞ to the places of a layer from which the next pin is out of reach. */
  void prune(int index, double[] worths) {
    Map.Entry<Integer, Constraint.PositionPin> next = pins.higherEntry(index);
    for (int i = 0; next != null && i < worths.length; i++) {
      if (worths[i] > Double.NEGATIVE_INFINITY
          && layers[index].place(i).horizontal().distance(next.getValue().position())
              > (next.getKey() - index + 1) * stride) {
        worths[i] = Double.NEGATIVE_INFINITY;
      }
    }
  }

  /** Returns the worths of a state's places, with −∞ wherever a pin does not let the UAV be. */
  double[] pinned(int state, Mesh places, double[] worths) {
    Constraint.PositionPin pin = pins.get(state);
    if (pin == null) {
      return worths;
    }
    double[] only = new double[worths.length];
    Arrays.setAll(
        only,
        i -> {
          Vec3 place = places.place(i);
          Vec3 wanted = Vec3.of(pin.position(), pin.height() == null ? place.z() : pin.height());
          boolean there = place.minus(wanted).norm() <= 1e-6 * (1 + places.pitch());
          return there ? worths[i] : Double.NEGATIVE_INFINITY;
        });
    return only;
  }
}
