package org.uavc.internal.export;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.uavc.internal.mission.GeoPoint;

/** The {@code QGC WPL 110} list: a line of twelve fields for each item, after the home position. */
final class WaypointList {
  private WaypointList() {}

  static byte[] write(Route route) {
    List<MissionItem> items = route.items();
    StringBuilder text = new StringBuilder("QGC WPL 110\n");
    GeoPoint home = route.home();
    // Home is in MAV_FRAME_GLOBAL. The autopilot replaces it with the place where it is armed.
    text.append(line(0, 0, 16, new double[] {0, 0, 0, 0, home.latitude(), home.longitude(), 0}));
    for (int at = 0; at < items.size(); at++) {
      MissionItem item = items.get(at);
      text.append(line(at + 1, item.frame(), item.command(), item.parameters()));
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  /** The format has no agreed spelling of NaN, so an open parameter is 0. */
  private static String line(int index, int frame, int command, double[] parameters) {
    String values =
        DoubleStream.of(parameters)
            .mapToObj(value -> Placement.decimal(Double.isNaN(value) ? 0 : value))
            .collect(Collectors.joining("\t"));
    return index
        + "\t"
        + (index == 0 ? 1 : 0)
        + "\t"
        + frame
        + "\t"
        + command
        + "\t"
        + values
        + "\t1\n";
  }
}
