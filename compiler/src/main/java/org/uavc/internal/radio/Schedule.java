package org.uavc.internal.radio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uavc.internal.mission.Transmission;

/** For each slot, the patterns that share it. The parts of a slot add up to at most 1. */
public record Schedule(List<List<Share>> slots) {
  /** A stretch of a slot that is shorter than this is an error of rounding. */
  private static final double INSTANT = 1e-9;

  /** A pattern, and the part of its slot that it gets. */
  public record Share(LinkPattern pattern, double part) {}

  public static Schedule silent(int slots) {
    return new Schedule(Collections.nCopies(slots, List.of()));
  }

  /** Returns the schedule that gives each slot whole to one pattern. */
  public static Schedule binary(List<LinkPattern> patterns) {
    return new Schedule(patterns.stream().map(pattern -> List.of(new Share(pattern, 1))).toList());
  }

  /** Returns the schedule of a plan. Each stretch in which the same links are on is one share. */
  public static Schedule of(List<Transmission> transmissions, int slots) {
    List<List<Transmission>> bySlot =
        Stream.<List<Transmission>>generate(ArrayList::new).limit(slots).toList();
    transmissions.forEach(sent -> bySlot.get(sent.slot()).add(sent));
    return new Schedule(bySlot.stream().map(Schedule::stretches).toList());
  }

  private static List<Share> stretches(List<Transmission> sent) {
    double[] cuts =
        sent.stream()
            .flatMapToDouble(link -> DoubleStream.of(link.begin(), link.begin() + link.share()))
            .sorted()
            .toArray();
    List<Share> shares = new ArrayList<>();
    for (int i = 1; i < cuts.length; i++) {
      double middle = (cuts[i - 1] + cuts[i]) / 2;
      LinkPattern pattern = LinkPattern.SILENT;
      for (Transmission link : sent) {
        if (link.power() > 0 && link.begin() < middle && middle < link.begin() + link.share()) {
          pattern = pattern.with(link.uav(), link.station(), link.power());
        }
      }
      if (cuts[i] - cuts[i - 1] > INSTANT && pattern.links() > 0) {
        shares.add(new Share(pattern, cuts[i] - cuts[i - 1]));
      }
    }
    return shares;
  }

  public List<Share> in(int slot) {
    return slots.get(slot);
  }

  /** Returns whether no slot is divided. */
  public boolean isWhole() {
    return slots.stream().flatMap(List::stream).allMatch(share -> share.part() == 1);
  }

  /** Returns whether each slot's leading pattern has the same links in both, at whatever powers. */
  public boolean hasLinksOf(Schedule other) {
    return IntStream.range(0, slots.size()).allMatch(n -> leading(n).hasLinksOf(other.leading(n)));
  }

  /** Returns the pattern with the largest part of a slot. */
  public LinkPattern leading(int slot) {
    Share best = new Share(LinkPattern.SILENT, 0);
    for (Share share : in(slot)) {
      best = share.part() > best.part() ? share : best;
    }
    return best.pattern();
  }

  /** Returns the schedule that gives each slot whole to its leading pattern. */
  public Schedule leaders() {
    return binary(IntStream.range(0, slots.size()).mapToObj(this::leading).toList());
  }

  /**
   * Returns the links as a plan lists them. A slot's patterns follow each other, and a link that
   * stays on from one to the next at the same power is one transmission.
   */
  public List<Transmission> transmissions() {
    List<Transmission> all = new ArrayList<>();
    for (int n = 0; n < slots.size(); n++) {
      double begin = 0;
      LinkPattern before = LinkPattern.SILENT;
      int[] entries = {};
      for (Share share : in(n)) {
        LinkPattern pattern = share.pattern();
        double part = Math.min(share.part(), 1 - begin);
        int[] earlier = entries;
        entries = new int[pattern.links()];
        for (int link = 0; part > 0 && link < entries.length; link++) {
          int uav = pattern.uav()[link];
          int station = pattern.station()[link];
          double power = pattern.power()[link];
          int same = Arrays.binarySearch(before.uav(), uav);
          if (same >= 0 && before.station()[same] == station && before.power()[same] == power) {
            entries[link] = earlier[same];
            double began = all.get(entries[link]).begin();
            all.set(
                entries[link],
                new Transmission(n, began, begin + part - began, uav, station, power));
          } else {
            entries[link] = all.size();
            all.add(new Transmission(n, begin, part, uav, station, power));
          }
        }
        before = pattern;
        begin += part;
      }
    }
    return all;
  }
}
