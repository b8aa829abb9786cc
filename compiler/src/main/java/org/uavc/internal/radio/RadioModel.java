package org.uavc.internal.radio;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.mission.Channel;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Station;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.motion.Spline;
import org.uavc.internal.town.Skyline;

/** Who sends, who hears whom, and what a link carries. Immutable. */
public final class RadioModel {
  private static final double LN_2 = Math.log(2);

  private final Mission mission;
  private final boolean uplink;
  private final boolean interferes;
  private final double noise;
  private final double gap;
  private final @Nullable PathLoss pathLoss;
  private final @Nullable PathLoss blockedLoss;
  private final Skyline skyline;
  private final PowerLimits limits;
  private final Deliveries deliveries;
  // Null for a station that moves.
  private final @Nullable Vec3[] places;

  public RadioModel(Mission mission) {
    this.mission = mission;
    uplink = mission.access().uplink();
    interferes = !mission.access().separateBands();
    Channel channel = mission.radio();
    pathLoss = channel == null ? null : new PathLoss(channel, true);
    blockedLoss = channel != null && channel.readsSight() ? new PathLoss(channel, false) : null;
    skyline = Skyline.of(mission.town());
    noise = channel == null ? 1 : channel.noise();
    gap = channel == null ? 1 : channel.gap();
    limits = new PowerLimits(mission);
    deliveries = new Deliveries(mission);
    places = new Vec3[mission.stations().size()];
    for (int k = 0; k < places.length; k++) {
      Station station = mission.stations().get(k);
      places[k] = station.track().moves() ? null : station.track().at(0);
    }
  }

  /** Returns log₂(1 + sinr). */
  public static double capacity(double sinr) {
    return (sinr < 1e-4 ? sinr * (1 - sinr * (0.5 - sinr / 3)) : Math.log(1 + sinr)) / LN_2;
  }

  /** Returns the path loss of a link in sight, in a mission that has a channel. */
  public PathLoss pathLoss() {
    return requireNonNull(pathLoss, "the mission has no channel");
  }

  /** Returns the path loss between two places. */
  public PathLoss pathLoss(Vec3 uav, Vec3 station) {
    return pathLoss(countsAsInSight(uav, station));
  }

  /** A channel that ignores the buildings need not ask the town. */
  private boolean countsAsInSight(Vec3 uav, Vec3 station) {
    return blockedLoss == null || skyline.sees(station, uav);
  }

  private PathLoss pathLoss(boolean inSight) {
    return inSight || blockedLoss == null ? pathLoss() : blockedLoss;
  }

  /** Returns the averages that the mission asks of its schedule. */
  public Deliveries deliveries() {
    return deliveries;
  }

  public boolean isUplink() {
    return uplink;
  }

  /** Returns whether links that are on the air together disturb each other. */
  public boolean interferes() {
    return interferes;
  }

  /** Returns the end of a link that sends. */
  public int sender(int uav, int station) {
    return uplink ? station : uav;
  }

  public int sender(LinkPattern pattern, int link) {
    return sender(pattern.uav()[link], pattern.station()[link]);
  }

  /** Returns the most that a sender may transmit in a slot, in W; 0 if it must be silent. */
  public double cap(int sender, int slot) {
    return limits.cap(sender, slot);
  }

  /** Returns the least that a sender may transmit in a slot while it sends, in W. */
  public double floor(int sender, int slot) {
    return limits.floor(sender, slot);
  }

  /** Returns the power that a sender may use in a slot and that is nearest to the wanted one. */
  public double allowed(int sender, int slot, double wanted) {
    return Math.min(cap(sender, slot), Math.max(floor(sender, slot), wanted));
  }

  /** Returns what one end of a link hears of one watt from the other, in units of the noise. */
  public double gain(Vec3 uav, Vec3 station) {
    return gain(uav, station, countsAsInSight(uav, station));
  }

  /** The same where the line of sight is known. */
  public double gain(Vec3 uav, Vec3 station, boolean inSight) {
    double east = uav.x() - station.x();
    double north = uav.y() - station.y();
    return pathLoss(inSight).gain(east * east + north * north, uav.z() - station.z(), false)
        / noise;
  }

  /** Returns the gain between a UAV at its least altitude and a station where it starts. */
  public double gain(int uav, Vec position, int station) {
    return gain(Vec3.of(position, mission.uavs().get(uav).lowest()), place(station, 0));
  }

  /** Returns the channel in a slot of the given flights. Gains are worked out on demand. */
  public SlotChannel gains(List<Spline> paths, int slot) {
    Vec3[] uavs = new Vec3[paths.size()];
    for (int m = 0; m < uavs.length; m++) {
      Spline path = paths.get(m);
      uavs[m] = Vec3.of(path.position(slot), path.height(mission.uavs().get(m), slot));
    }
    double time = slot * paths.get(0).slot();
    return (uav, station) -> gain(uavs[uav], place(station, time));
  }

  public Vec3 place(int station, double time) {
    Vec3 still = places[station];
    return still != null ? still : mission.stations().get(station).track().at(time);
  }

  /**
   * Returns the SINR, less the gap, of a signal against interference. Both are in units of the
   * noise.
   */
  public double sinr(double signal, double interference) {
    return signal / (gap * (1 + interference));
  }

  /** Returns the gain from the sender of one link to the receiver of another. */
  public double crossGain(
      SlotChannel gains, int fromUav, int fromStation, int toUav, int toStation) {
    if (!interferes) {
      return 0;
    }
    return uplink ? gains.between(toUav, fromStation) : gains.between(fromUav, toStation);
  }

  /** Returns what a link's receiver hears of the sender of a link, which may be its own. */
  public double heard(LinkPattern pattern, int link, int from, SlotChannel gains) {
    int[] uav = pattern.uav();
    int[] station = pattern.station();
    return pattern.power()[from]
        * (from == link
            ? gains.between(uav[link], station[link])
            : crossGain(gains, uav[from], station[from], uav[link], station[link]));
  }

  /** Returns each link's rate in bps/Hz. */
  public double[] rates(LinkPattern pattern, SlotChannel gains) {
    double[] rates = new double[pattern.links()];
    for (int link = 0; link < rates.length; link++) {
      double interference = 0;
      for (int from = 0; from < rates.length; from++) {
        interference += from == link ? 0 : heard(pattern, link, from, gains);
      }
      rates[link] = capacity(sinr(heard(pattern, link, link, gains), interference));
    }
    return rates;
  }

  /** Returns the rate of a link from straight overhead at full power: the scale of all rates. */
  public double overheadRate() {
    double lowest = mission.uavs().stream().mapToDouble(Uav::lowest).min().orElseThrow();
    double ground =
        mission.stations().stream().mapToDouble(k -> k.track().at(0).z()).min().orElse(0);
    double gain = pathLoss().gain(0, Math.max(1, Math.abs(lowest - ground)), false) / noise;
    double rate = capacity(sinr(limits.greatest() * gain, 0));
    return rate > 0 ? rate : 1;
  }

  /** Returns the greatest power that any sender may use, in W. */
  public double greatestPower() {
    return limits.greatest();
  }

  /** Returns a pattern with its powers moved into a slot's limits, less its forbidden links. */
  public LinkPattern fitted(LinkPattern pattern, int slot) {
    int[] serves = new int[mission.uavs().size()];
    double[] powers = new double[serves.length];
    Arrays.fill(serves, LinkPattern.IDLE);
    for (int link = 0; link < pattern.links(); link++) {
      int uav = pattern.uav()[link];
      powers[uav] = allowed(sender(pattern, link), slot, pattern.power()[link]);
      serves[uav] = powers[uav] > 0 ? pattern.station()[link] : LinkPattern.IDLE;
    }
    return LinkPattern.of(serves, powers);
  }
}
