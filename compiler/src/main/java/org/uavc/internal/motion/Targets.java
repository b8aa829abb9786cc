package org.uavc.internal.motion;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.mission.Target;
import org.uavc.internal.mission.Track;
import org.uavc.internal.mission.Vec3;

/** Tells the targets whose places are known beforehand from those that the search moves. */
public final class Targets {
  private Targets() {}

  /** Returns a target's track, or null if it is another UAV. */
  public static @Nullable Track track(Target target) {
    return target
        .accept(
            new Target.Visitor<Optional<Track>>() {
              @Override
              public Optional<Track> point(Target.Fixed point) {
                return Optional.of(Track.still(Vec3.of(point.position(), 0)));
              }

              @Override
              public Optional<Track> moving(Target.Moving node) {
                return Optional.of(node.track());
              }

              @Override
              public Optional<Track> other(Target.Other other) {
                return Optional.empty();
              }
            })
        .orElse(null);
  }
}
