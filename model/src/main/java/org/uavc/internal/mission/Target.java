package org.uavc.internal.mission;

/** What a distance is measured to. */
public sealed interface Target {
  <R> R accept(Target.Visitor<R> visitor);

  /** Handles every kind of target. */
  interface Visitor<R> {
    R point(Fixed point);

    R moving(Moving node);

    R other(Other other);
  }

  /** A point, or a node that stands still; the label is its name or its coordinates. */
  record Fixed(String label, Vec position) implements Target {
    @Override
    public <R> R accept(Target.Visitor<R> visitor) {
      return visitor.point(this);
    }
  }

  /** A station or site that moves. */
  record Moving(String label, Track track) implements Target {
    @Override
    public <R> R accept(Target.Visitor<R> visitor) {
      return visitor.moving(this);
    }
  }

  /** Another UAV. */
  record Other(int uav) implements Target {
    @Override
    public <R> R accept(Target.Visitor<R> visitor) {
      return visitor.other(this);
    }
  }
}
