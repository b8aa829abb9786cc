package org.uavc.internal.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.Span;
import org.uavc.internal.formula.NodeRef;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Transmission;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.mission.Window;
import org.uavc.internal.physics.Quantities;
import org.uavc.internal.physics.Radio;
import org.uavc.internal.physics.Sightlines;
import org.uavc.internal.physics.Tolerance;

/** What a plan's transmissions carry, moment by moment, and whether they fit together. */
final class LinkReplay {
  private final Replay replay;
  private final Mission mission;

  /** In order of slot, and then of beginning. */
  private final List<Carried> links;

  private final Map<NodeRef, List<Carried>> byNode = new HashMap<>();
  private final Map<NodeRef, Diagnostic> faults = new LinkedHashMap<>();

  /** A transmission and what it carries. */
  static final class Carried {
    final Transmission sent;

    /** Its rate in bps/Hz, averaged over the whole slot. */
    double amount;

    Carried(Transmission sent) {
      this.sent = sent;
    }

    double end() {
      return sent.begin() + sent.share();
    }
  }

  LinkReplay(Replay replay) {
    this.replay = replay;
    this.mission = replay.mission();
    links =
        replay.decisions().transmissions().stream()
            .sorted(
                Comparator.comparingInt(Transmission::slot)
                    .thenComparingDouble(Transmission::begin)
                    .thenComparingInt(Transmission::uav))
            .map(Carried::new)
            .toList();
    int first = 0;
    for (int i = 0; i < links.size(); i++) {
      Transmission sent = links.get(i).sent;
      for (NodeRef node : List.of(NodeRef.uav(sent.uav()), NodeRef.station(sent.station()))) {
        byNode.computeIfAbsent(node, it -> new ArrayList<>()).add(links.get(i));
      }
      if (i + 1 == links.size() || links.get(i + 1).sent.slot() != sent.slot()) {
        playSlot(links.subList(first, i + 1));
        first = i + 1;
      }
    }
  }

  /** Returns every link, in order of time. */
  List<Carried> all() {
    return links;
  }

  /** Returns the links of a UAV or a station in a window's slots. */
  List<Carried> of(NodeRef node, Window window) {
    List<Carried> own = byNode.getOrDefault(node, List.of());
    return own.subList(firstFrom(own, window.first()), firstFrom(own, window.last()));
  }

  /** Returns a station's average rate over a window's slots, in bps/Hz. */
  double rate(int station, Window window) {
    double amount =
        of(NodeRef.station(station), window).stream().mapToDouble(it -> it.amount).sum();
    return amount / Math.max(1, window.slots());
  }

  /** Returns the seconds for which a station has a link. */
  double connected(int station) {
    return overTime(NodeRef.station(station), sent -> 1);
  }

  /** Returns what a node spends on sending, in J. */
  double radioEnergy(NodeRef node) {
    boolean sends = mission.access().uplink() == (node.kind() == NodeRef.Kind.STATION);
    return sends ? overTime(node, Transmission::power) : 0;
  }

  /** Returns, for each node, the first time that it is in two links or has no usable gain. */
  Collection<Diagnostic> faults() {
    return faults.values();
  }

  private double overTime(NodeRef node, ToDoubleFunction<Transmission> value) {
    return replay.decisions().slot()
        * of(node, mission.whole()).stream()
            .mapToDouble(it -> it.sent.share() * value.applyAsDouble(it.sent))
            .sum();
  }

  /** Cuts a slot wherever a link begins or ends, so that each part has fixed links. */
  private void playSlot(List<Carried> slot) {
    double[] cuts = new double[2 * slot.size()];
    Arrays.setAll(cuts, i -> i % 2 == 0 ? slot.get(i / 2).sent.begin() : slot.get(i / 2).end());
    Arrays.sort(cuts);
    List<Carried> onAir = new ArrayList<>();
    int next = 0;
    for (int i = 0; i + 1 < cuts.length; i++) {
      double now = cuts[i];
      while (next < slot.size() && slot.get(next).sent.begin() <= now) {
        onAir.add(slot.get(next++));
      }
      onAir.removeIf(link -> link.end() <= now);
      // A shorter part is an overlap that rounding made, and carries nothing.
      if (cuts[i + 1] - now >= Tolerance.ROUNDING) {
        playPart(onAir, cuts[i + 1] - now);
      }
    }
  }

  private void playPart(List<Carried> onAir, double share) {
    boolean uplink = mission.access().uplink();
    for (Carried link : onAir) {
      Transmission own = link.sent;
      double interference = 0;
      for (Carried neighbour : onAir) {
        Transmission other = neighbour.sent;
        if (neighbour.equals(link)) {
          continue;
        }
        forbidDoubleUse(own, other);
        if (!mission.access().separateBands()) {
          interference +=
              uplink
                  ? heard(other, own.uav(), other.station())
                  : heard(other, other.uav(), own.station());
        }
      }
      double signal = heard(own, own.uav(), own.station());
      link.amount += share * Radio.rate(mission.channel(), signal, interference);
    }
  }

  /** Returns what is received of a transmission between a UAV and a station, in W. */
  private double heard(Transmission sent, int uav, int station) {
    // A negative power is a fault of its own, and counts as silence here.
    if (sent.power() <= 0) {
      return 0;
    }
    NodeRef ground = NodeRef.station(station);
    Vec3 above = replay.place(NodeRef.uav(uav), sent.slot());
    Vec3 below = replay.place(ground, sent.slot());
    Vec3 offset = above.minus(below);
    boolean inSight =
        !mission.channel().readsSight() || Sightlines.of(mission.town()).sees(above, below);
    double gain = Radio.gain(mission.channel(), offset, /* aerial= */ false, inSight);
    if (gain >= 0 && Double.isFinite(gain)) {
      return sent.power() * gain;
    }
    report(
        ground,
        "undefined-term",
        () ->
            "the channel's gain between "
                + name(uav)
                + " and "
                + mission.name(ground)
                + (gain < 0 ? " is negative " : " has no finite value ")
                + replay.inSlot(sent.slot())
                + ", at a range of "
                + Quantities.of(offset.norm(), "m"));
    return 0;
  }

  private void forbidDoubleUse(Transmission one, Transmission other) {
    if (one.uav() == other.uav()) {
      report(
          NodeRef.uav(one.uav()),
          "shared-uav",
          () -> name(one.uav()) + " is in two links at once " + replay.inSlot(one.slot()));
    } else if (one.station() == other.station()) {
      NodeRef station = NodeRef.station(one.station());
      report(
          station,
          "shared-station",
          () ->
              name(one.uav())
                  + " and "
                  + name(other.uav())
                  + " both serve "
                  + mission.name(station)
                  + " "
                  + replay.inSlot(one.slot()));
    }
  }

  private void report(NodeRef node, String code, Supplier<String> message) {
    Span declared =
        node.kind() == NodeRef.Kind.UAV
            ? mission.uavs().get(node.index()).span()
            : mission.ground(node).span();
    faults.computeIfAbsent(node, it -> Diagnostic.error(code, declared, message.get()));
  }

  private String name(int uav) {
    return mission.uavs().get(uav).name();
  }

  /** Returns the index of the first link in or after a slot. */
  private static int firstFrom(List<Carried> links, int slot) {
    int low = 0;
    int high = links.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (links.get(middle).sent.slot() < slot) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
