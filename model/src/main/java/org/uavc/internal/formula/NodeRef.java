package org.uavc.internal.formula;

/** A UAV, station or site, as an index into the mission's list of that kind. */
public record NodeRef(Kind kind, int index) {
  /** The three kinds of node. */
  public enum Kind {
    UAV,
    STATION,
    SITE
  }

  public static NodeRef uav(int index) {
    return new NodeRef(Kind.UAV, index);
  }

  public static NodeRef station(int index) {
    return new NodeRef(Kind.STATION, index);
  }

  public static NodeRef site(int index) {
    return new NodeRef(Kind.SITE, index);
  }
}
