package org.uavc.internal.lattice;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uavc.internal.demand.LinkPrices;
import org.uavc.internal.formula.Axis;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.lattice.Ledger.Need;
import org.uavc.internal.lattice.Ledger.Offer;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.mission.Window;
import org.uavc.internal.radio.LinkPattern;
import org.uavc.internal.radio.RadioModel;
import org.uavc.internal.radio.Schedule;
import org.uavc.internal.radio.SlotChannel;

/**
 * What a slot's scheduled links are worth at each place of one UAV, in the unit of {@link
 * FormulaSurvey}. At prices the UAV takes the best link that each place offers. Otherwise it keeps
 * its links, and pays for the time that they would need to carry as much as they do now.
 */
record LinkSurvey(Outlook outlook, LinkPrices prices) {
  double[] worth(int slot, Mesh mesh) {
    Iterate at = outlook.at();
    Memo memo = outlook.memo();
    List<double[]> terms = new ArrayList<>(List.of(memo.constant(0, mesh.size())));
    if (outlook.isPriced()) {
      List<double[]> options = options(slot).stream().map(it -> worth(slot, mesh, it)).toList();
      return memo.of(
          List.of("best", options),
          LatticeTuning.COPYING * options.size(),
          () -> greatest(options));
    }
    for (Schedule.Share share : at.schedule().in(slot)) {
      double now = worth(slot, Mesh.at(at.place(outlook.uav(), slot)), share.pattern())[0];
      double[] there = worth(slot, mesh, share.pattern());
      terms.add(
          memo.of(
              List.of("time", there, now, share.part()),
              LatticeTuning.ARITHMETIC,
              () ->
                  Arrays.stream(there)
                      .map(
                          it ->
                              share.part()
                                  * (now > 0 ? now - now * now / Math.max(it, 1e-9 * now) : it))
                      .toArray()));
    }
    return memo.sum(terms);
  }

  /** Returns the rate that each link of this UAV would bring to its station. */
  List<Offer> offers(int slot, Mesh mesh) {
    List<Offer> offers = new ArrayList<>();
    for (LinkPattern pattern : options(slot)) {
      int link = Ints.indexOf(pattern.uav(), outlook.uav());
      if (link >= 0) {
        double[] all = rates(slot, mesh, pattern);
        double[] own =
            outlook
                .memo()
                .of(
                    List.of(all, link),
                    LatticeTuning.COPYING,
                    () ->
                        IntStream.range(0, mesh.size())
                            .mapToDouble(i -> all[i * pattern.links() + link])
                            .toArray());
        offers.add(new Offer(new int[] {pattern.station()[link]}, new double[][] {own}));
      }
    }
    return offers;
  }

  /**
   * Returns for each station what its rate is worth now, and how much of it the other UAVs bring.
   */
  List<Need> needs() {
    Iterate at = outlook.at();
    int slots = at.mission().slots();
    int stations = at.mission().stations().size();
    // One that is left in the dark deserves no less care for that.
    double usual = IntStream.range(0, stations).mapToDouble(at::rate).average().orElseThrow();
    return IntStream.range(0, stations)
        .mapToObj(
            k ->
                new Need(
                    Math.max(usual, at.rate(k))
                        * IntStream.range(0, slots).mapToDouble(n -> prices.rate(k, n)).sum(),
                    IntStream.range(0, slots)
                        .filter(n -> at.links().airtime(outlook.uav(), k, n) == 0)
                        .mapToDouble(n -> at.rate(k, new Window(n, n + 1)))
                        .sum()))
        .toList();
  }

  private static double[] greatest(List<double[]> options) {
    double[] best = options.get(0).clone();
    for (double[] option : options) {
      for (int i = 0; i < best.length; i++) {
        best[i] = option[i] > best[i] ? option[i] : best[i];
      }
    }
    return best;
  }

  /** The other UAVs keep their leading links, unless this one takes over the station. */
  private List<LinkPattern> options(int slot) {
    Iterate at = outlook.at();
    RadioModel radio = at.model().radio();
    LinkPattern leading = at.schedule().leading(slot);
    int own = Ints.indexOf(leading.uav(), outlook.uav());
    LinkPattern others = own < 0 ? leading : leading.without(own);
    List<LinkPattern> options = new ArrayList<>(List.of(others));
    for (int k = 0; k < at.mission().stations().size(); k++) {
      int sender = radio.sender(outlook.uav(), k);
      // Where power has a price, the best is what fills the water to that level.
      double cost = prices.power(sender);
      double power =
          radio.allowed(
              sender, slot, cost > 0 ? prices.rate(k, slot) / cost : Double.POSITIVE_INFINITY);
      if (power > 0 && prices.rate(k, slot) + prices.airtime(outlook.uav(), k, slot) > 0) {
        options.add(others.with(outlook.uav(), k, power));
      }
    }
    return options;
  }

  private double[] worth(int slot, Mesh mesh, LinkPattern pattern) {
    Iterate at = outlook.at();
    RadioModel radio = at.model().radio();
    int links = pattern.links();
    int slots = at.mission().slots();
    double[] earnings = new double[links];
    double fixed = 0;
    for (int link = 0; link < links; link++) {
      int station = pattern.station()[link];
      earnings[link] = slots * prices.rate(station, slot) * outlook.weightOfNeeds();
      fixed +=
          slots
              * (prices.airtime(pattern.uav()[link], station, slot)
                  - pattern.power()[link] * prices.power(radio.sender(pattern, link)));
    }
    double base = fixed;
    double[] rates = rates(slot, mesh, pattern);
    return outlook
        .memo()
        .of(
            List.of(rates, mesh, Doubles.asList(earnings), base),
            LatticeTuning.COPYING * links,
            () -> {
              double[] worth = new double[mesh.size()];
              for (int i = 0; i < worth.length; i++) {
                worth[i] = base;
                for (int link = 0; link < links; link++) {
                  worth[i] += earnings[link] * rates[i * links + link];
                }
              }
              return worth;
            });
  }

  /** Returns the rates of a pattern's links, place by place. */
  private double[] rates(int slot, Mesh mesh, LinkPattern pattern) {
    Iterate at = outlook.at();
    RadioModel radio = at.model().radio();
    SlotChannel now = radio.gains(at.paths(), slot);
    int stations = at.mission().stations().size();
    double[][] own = new double[stations][];
    double[] others = new double[at.paths().size() * stations];
    List<Object> sources =
        new ArrayList<>(List.of(Ints.asList(pattern.uav()), Doubles.asList(pattern.power())));
    for (int station : pattern.station()) {
      own[station] = gains(mesh, radio.place(station, slot * at.slot()));
      sources.add(own[station]);
      for (int uav : pattern.uav()) {
        others[uav * stations + station] = uav == outlook.uav() ? 0 : now.between(uav, station);
        sources.add(others[uav * stations + station]);
      }
    }
    int links = pattern.links();
    return outlook
        .memo()
        .of(
            sources,
            LatticeTuning.FUNCTION + LatticeTuning.ARITHMETIC * links,
            () -> {
              double[] rates = new double[mesh.size() * links];
              IntStream.range(0, mesh.size())
                  .forEach(
                      i -> {
                        SlotChannel there =
                            (uav, station) ->
                                uav == outlook.uav()
                                    ? own[station][i]
                                    : others[uav * stations + station];
                        System.arraycopy(radio.rates(pattern, there), 0, rates, i * links, links);
                      });
              return rates;
            });
  }

  private double[] gains(Mesh mesh, Vec3 station) {
    RadioModel radio = outlook.at().model().radio();
    return outlook
        .memo()
        .of(
            List.of(mesh, station),
            LatticeTuning.FUNCTION + outlook.sightCost(),
            () -> {
              double[][] ends =
                  Stream.concat(
                          Stream.of(Axis.values())
                              .map(
                                  axis ->
                                      outlook.memo().constant(station.along(axis), mesh.size())),
                          Stream.of(Axis.values()).map(axis -> outlook.coordinates(mesh, axis)))
                      .toArray(double[][]::new);
              double[] gains = new double[mesh.size()];
              outlook.town().fill(ends, gains);
              Arrays.setAll(gains, i -> radio.gain(mesh.place(i), station, gains[i] > 0));
              return gains;
            });
  }
}
