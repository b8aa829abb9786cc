package org.uavc.internal.iterate;

import java.util.List;
import java.util.stream.IntStream;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.motion.Pins;
import org.uavc.internal.motion.Spline;
import org.uavc.internal.radio.RadioModel;
import org.uavc.internal.radio.Schedule;

/** A mission with what every iterate of it needs worked out once. Immutable. */
public final class Model {
  private final Mission mission;
  private final RadioModel radio;
  private final List<Pins> pins;
  private final double length;

  public Model(Mission mission) {
    this.mission = mission;
    radio = new RadioModel(mission);
    pins = IntStream.range(0, mission.uavs().size()).mapToObj(m -> new Pins(mission, m)).toList();
    double altitude = mission.uavs().stream().mapToDouble(Uav::altitude).average().orElseThrow();
    double stride =
        mission.slot() * mission.uavs().stream().mapToDouble(Uav::topSpeed).average().orElseThrow();
    length = Math.max(stride, Math.min(altitude, 20 * stride));
  }

  public Mission mission() {
    return mission;
  }

  public RadioModel radio() {
    return radio;
  }

  public Pins pins(int uav) {
    return pins.get(uav);
  }

  /** Returns the programs' unit of length: the altitude, kept near the distance flown in a slot. */
  public double length() {
    return length;
  }

  /** Returns the iterate that flies these paths, bent to meet the pins, in silence. */
  public Iterate flying(List<Spline> paths) {
    List<Spline> pinned =
        IntStream.range(0, paths.size()).mapToObj(m -> pins(m).impose(paths.get(m))).toList();
    return new Iterate(this, pinned, Schedule.silent(mission.slots()));
  }
}
