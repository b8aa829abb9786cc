package org.uavc.internal.start;

import java.util.List;
import org.uavc.internal.mission.Vec;

/** Where a UAV may fly for a while. */
interface Airspace {
  /** No zones at all. Most missions have none, and need not load a geometry library. */
  Airspace OPEN =
      new Airspace() {
        @Override
        public boolean allows(Vec point) {
          return true;
        }

        @Override
        public Vec nearest(Vec point) {
          return point;
        }

        @Override
        public List<Vec> route(Vec from, Vec to) {
          return List.of(from, to);
        }
      };

  boolean allows(Vec point);

  /** Returns the allowed point that is nearest to one. */
  Vec nearest(Vec point);

  /** Returns the corners of a short way, with both ends; a straight line if there is none. */
  List<Vec> route(Vec from, Vec to);
}
