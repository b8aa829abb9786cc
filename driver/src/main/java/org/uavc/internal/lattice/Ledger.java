package org.uavc.internal.lattice;

import java.util.List;

/**
 * What each need has had on the best way to each place of a layer. A need's worth is the logarithm
 * of that, so its first slots in the light earn most, and a path goes on to the others.
 */
final class Ledger {
  /**
   * Something that should get much over the mission, such as a station's rate.
   *
   * @param weight its share of the care, on any scale
   * @param had the sum over the slots of what it gets from elsewhere
   */
  record Need(double weight, double had) {}

  /** One use of a slot: some needs, and what each would get at each place. */
  record Offer(int[] needs, double[][] amounts) {}

  private final double[] weights;
  private double[] totals;
  private double[] earlier = {};

  /** Opens the accounts of a first layer of so many places. */
  Ledger(List<Need> needs, int places) {
    double sum = needs.stream().mapToDouble(it -> Math.max(0, it.weight())).sum();
    weights =
        needs.stream()
            .mapToDouble(it -> sum > 0 ? Math.max(0, it.weight()) / sum : 1.0 / needs.size())
            .toArray();
    totals = new double[places * weights.length];
    for (int i = 0; i < totals.length; i++) {
      totals[i] = needs.get(i % weights.length).had() + Double.MIN_NORMAL;
    }
  }

  /**
   * Gives each need the most that is on offer for so many slots, so that a trickle counts for
   * nothing.
   */
  void prime(List<Offer> offers, double slots) {
    double[] most = new double[weights.length];
    for (Offer offer : offers) {
      for (int k = 0; k < offer.needs().length; k++) {
        for (double amount : offer.amounts()[k]) {
          most[offer.needs()[k]] =
              amount > most[offer.needs()[k]] ? amount : most[offer.needs()[k]];
        }
      }
    }
    for (int i = 0; i < totals.length; i++) {
      totals[i] += slots * most[i % most.length];
    }
  }

  int needs() {
    return weights.length;
  }

  /** Goes on to a layer of so many places. */
  void turn(int places) {
    double[] spare = earlier;
    earlier = totals;
    totals = spare.length == places * weights.length ? spare : new double[places * weights.length];
  }

  /** Carries the account of a place of the last layer over to one of this. */
  void carry(int source, int place) {
    System.arraycopy(
        earlier, source * weights.length, totals, place * weights.length, weights.length);
  }

  /** Books the best of some offers at a spot to a place's account, and returns its number. */
  int take(List<Offer> offers, int spot, int place) {
    int best = best(offers, spot, place);
    book(offers.get(best), spot, place);
    return best;
  }

  int best(List<Offer> offers, int spot, int place) {
    int best = 0;
    double most = 0;
    for (int i = 0; i < offers.size() && offers.size() > 1; i++) {
      Offer offer = offers.get(i);
      double gain = 0;
      for (int k = 0; k < offer.needs().length; k++) {
        double amount = offer.amounts()[k][spot];
        int need = offer.needs()[k];
        gain +=
            amount > 0
                ? weights[need] * amount / (totals[place * weights.length + need] + amount / 2)
                : 0;
      }
      best = gain > most ? i : best;
      most = gain > most ? gain : most;
    }
    return best;
  }

  /** Books an offer, and returns what it earns, where the whole mission is worth about 1. */
  double book(Offer offer, int spot, int place) {
    double gain = 0;
    for (int k = 0; k < offer.needs().length; k++) {
      int account = place * weights.length + offer.needs()[k];
      double ratio = offer.amounts()[k][spot] / totals[account];
      if (ratio > 0) {
        gain +=
            weights[offer.needs()[k]]
                * (ratio < 0.1 ? ratio / (1 + ratio / 2) : Math.log(1 + ratio));
        totals[account] += offer.amounts()[k][spot];
      }
    }
    return gain;
  }
}
