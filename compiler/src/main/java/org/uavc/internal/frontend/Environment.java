package org.uavc.internal.frontend;

import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Span;
import org.uavc.internal.formula.NodeRef;
import org.uavc.internal.mission.Access;
import org.uavc.internal.mission.Channel;
import org.uavc.internal.mission.Horizon;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Statement;

/** What surrounds the flight: the horizon, the wind, the channel and the access to it. */
final class Environment {
  private final Declarations mission;
  private @Nullable Lazy<Horizon> horizon;
  private @Nullable Lazy<Channel> channel;
  private @Nullable Lazy<Channel> radio;
  private Lazy<Vec> wind = Lazy.of(Vec.ZERO);
  private Lazy<Access> access = Lazy.of(Access.DEFAULT);

  Environment(Declarations mission) {
    this.mission = mission;
  }

  void declare(Statement.Horizon block) {
    horizon = new Lazy<>("horizon", block.span(), () -> Timeline.read(block, mission.evaluator));
  }

  void declare(Statement.Channel block) {
    Channels channels = new Channels(mission);
    Lazy<Channel> written = new Lazy<>("channel", block.span(), () -> channels.read(block));
    channel = written;
    radio = new Lazy<>("channel", block.span(), () -> channels.inTown(written.get(), block));
  }

  void declare(Statement.Wind statement) {
    wind = new Lazy<>("wind", statement.span(), () -> readWind(statement.velocity()));
  }

  void declare(Statement.Access block) {
    access = new Lazy<>("access", block.span(), () -> readAccess(block));
  }

  void check() {
    mission.log.attempt(this::horizon);
    mission.log.attempt(this::radio);
    mission.log.attempt(this::wind);
    mission.log.attempt(this::access);
  }

  Horizon horizon() {
    if (horizon == null) {
      throw Faults.error(
          Faults.MISSING_STATEMENT,
          Span.wholeFile(mission.sources.mainName()),
          "the mission has no horizon");
    }
    return horizon.get();
  }

  Vec wind() {
    return wind.get();
  }

  Access access() {
    return access.get();
  }

  boolean hasChannel() {
    return channel != null;
  }

  /** Returns the channel as it is among the mission's buildings, or without any. */
  @Nullable Channel radio() {
    return radio == null ? null : radio.get();
  }

  /**
   * Returns the channel as written, which the thing at this span cannot do without. It does not
   * wait for the buildings, whose places may depend on its noise.
   */
  Channel channel(String user, Span span) {
    if (channel == null) {
      throw Faults.error(
          Faults.MISSING_STATEMENT,
          span,
          user + " needs a channel",
          "add a line such as `channel free_space { gain_at_1m = -60 dB; noise = -110 dBm }`");
    }
    return channel.get();
  }

  double bandwidth(String user, Span span) {
    Double bandwidth = channel(user, span).bandwidth();
    if (bandwidth == null) {
      throw Channels.missingBandwidth(user, span);
    }
    return bandwidth;
  }

  /** Refuses a mission without links to schedule. */
  void requireLinks(String user, Span span) {
    if (mission.groups.all(NodeRef.Kind.STATION, span).nodes().isEmpty()) {
      throw Faults.error(
          Faults.MISSING_STATEMENT,
          span,
          user + " needs a station",
          mission.groups.count(NodeRef.Kind.SITE) > 0
              ? "the schedule serves no site: declare those that it should serve with `station`"
              : "add a line such as `station g1 at (0 m, 0 m)`");
    }
    channel(user, span);
  }

  private Vec readWind(Expression written) {
    Evaluator.Coordinates velocity = mission.evaluator.velocity(written);
    if (velocity.up() != null && velocity.up() != 0) {
      throw Faults.error(
          "wrong-count",
          written.span(),
          "the wind is horizontal: it has two parts, east and north");
    }
    return velocity.horizontal();
  }

  private static Access readAccess(Statement.Access block) {
    BlockFields fields =
        new BlockFields(block.fields(), "`access`", block.span(), BlockKind.ACCESS);
    return new Access(
        fields.choice("direction").equals("uplink"),
        fields.choice("bands").equals("separate"),
        fields.choice("schedule").equals("shared"));
  }
}
