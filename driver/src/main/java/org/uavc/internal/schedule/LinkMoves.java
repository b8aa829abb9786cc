package org.uavc.internal.schedule;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.demand.Column;
import org.uavc.internal.demand.LinearForm;
import org.uavc.internal.radio.Delivery;
import org.uavc.internal.radio.LinkPattern;
import org.uavc.internal.radio.RadioModel;

/**
 * The changes of one link that may raise a row of a schedule of whole slots. They need no prices,
 * so they reach patterns that the LP would never offer, such as one that serves a station badly
 * rather than not at all.
 */
final class LinkMoves {
  /** For each term of a row, at most this many pairs of a slot and a UAV are tried. */
  private static final int BREADTH = 200;

  /** A link that joins others is also tried at this part of its power, to spare them. */
  private static final double QUIET = 0.2;

  private final GainTable table;
  private final RadioModel radio;
  private final WholeSlots whole;
  // By delivery: slot × UAVs + UAV, the strongest link first.
  private final int[] @Nullable [] ranked;
  private final double[] usualPower;

  LinkMoves(GainTable table, WholeSlots whole) {
    this.table = table;
    this.whole = whole;
    radio = table.radio();
    ranked = new int[radio.deliveries().size()][];
    usualPower = usualPowers();
  }

  /** Returns the mean power of each sender whose energy counts, and else no limit. */
  private double[] usualPowers() {
    double[] sums = new double[radio.isUplink() ? table.stations() : table.uavs()];
    int[] counts = new int[sums.length];
    for (Column column : whole.columns()) {
      for (int link = 0; link < column.pattern().links(); link++) {
        int sender = radio.sender(column.pattern(), link);
        sums[sender] += column.pattern().power()[link];
        counts[sender]++;
      }
    }
    for (int sender = 0; sender < sums.length; sender++) {
      boolean thrifty = counts[sender] > 0 && radio.deliveries().power(sender) >= 0;
      sums[sender] = thrifty ? sums[sender] / counts[sender] : Double.POSITIVE_INFINITY;
    }
    return sums;
  }

  /**
   * Offers moves that might raise a level by what it needs, until one is taken, and returns whether
   * one was.
   */
  boolean offer(LinearForm level, double needed, Predicate<Column> takes) {
    for (int i = 0; i < level.deliveries().length; i++) {
      int number = level.deliveries()[i];
      Delivery delivery = radio.deliveries().get(number);
      double weight = level.weights()[i];
      boolean taken =
          weight < 0
              ? offerLess(delivery, takes)
              : delivery.kind() == Delivery.Averaged.RATE
                  && offerMore(number, needed * delivery.window().slots() / weight, takes);
      if (taken) {
        return true;
      }
    }
    return false;
  }

  /** Offers to drop each link that adds to a delivery. */
  private boolean offerLess(Delivery delivery, Predicate<Column> takes) {
    int tried = 0;
    for (int n = delivery.window().first(); n < delivery.window().last() && tried < BREADTH; n++) {
      LinkPattern pattern = whole.in(n).pattern();
      for (int link = 0; link < pattern.links(); link++) {
        int node =
            delivery.kind() == Delivery.Averaged.RATE
                ? pattern.station()[link]
                : radio.sender(pattern, link);
        if (node == delivery.node()) {
          tried++;
          if (takes.test(table.column(n, pattern.without(link), 0))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Offers a station links that could carry the needed rate, the strongest first. */
  private boolean offerMore(int number, double needed, Predicate<Column> takes) {
    int station = radio.deliveries().get(number).node();
    int tried = 0;
    for (int pair : ranked(number)) {
      int n = pair / table.uavs();
      int uav = pair % table.uavs();
      if (tried == BREADTH
          || RadioModel.capacity(radio.sinr(table.strength(n, uav, station), 0)) < needed) {
        break;
      }
      LinkPattern pattern = whole.in(n).pattern();
      int link = pattern.linkTo(station);
      boolean linked = link >= 0 && pattern.uav()[link] == uav;
      if (!linked || (pattern.links() > 1 && radio.interferes())) {
        tried++;
        if (linked
            ? offerClearer(n, pattern, link, takes)
            : offerLink(n, pattern, uav, station, takes)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean offerLink(
      int n, LinkPattern pattern, int uav, int station, Predicate<Column> takes) {
    int sender = radio.sender(uav, station);
    double power = radio.allowed(sender, n, usualPower[sender]);
    LinkPattern joined = pattern.with(uav, station, power);
    double quiet = radio.allowed(sender, n, QUIET * power);
    return takes.test(table.column(n, joined, 0))
        || (joined.links() > 1
            && radio.interferes()
            && quiet < power
            && takes.test(table.column(n, pattern.with(uav, station, quiet), 0)));
  }

  /** Offers to silence, or to turn down, the link that disturbs a link the most. */
  private boolean offerClearer(int n, LinkPattern pattern, int link, Predicate<Column> takes) {
    int loudest = link == 0 ? 1 : 0;
    for (int j = 0; j < pattern.links(); j++) {
      if (j != link
          && radio.heard(pattern, link, j, table.in(n))
              > radio.heard(pattern, link, loudest, table.in(n))) {
        loudest = j;
      }
    }
    double[] powers = pattern.power().clone();
    powers[loudest] = radio.allowed(radio.sender(pattern, loudest), n, powers[loudest] / 2);
    return takes.test(table.column(n, pattern.without(loudest), 0))
        || takes.test(table.column(n, pattern.withPower(powers), 0));
  }

  private int[] ranked(int number) {
    int[] pairs = ranked[number];
    if (pairs == null) {
      Delivery delivery = radio.deliveries().get(number);
      int uavs = table.uavs();
      pairs =
          Ranking.highestFirst(
              delivery.window().first() * uavs,
              delivery.window().last() * uavs,
              number,
              pair -> table.strength(pair / uavs, pair % uavs, delivery.node()));
      ranked[number] = pairs;
    }
    return pairs;
  }
}
