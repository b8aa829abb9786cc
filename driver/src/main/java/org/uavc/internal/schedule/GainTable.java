package org.uavc.internal.schedule;

import org.jspecify.annotations.Nullable;
import org.uavc.internal.demand.Column;
import org.uavc.internal.demand.Demands;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.radio.LinkPattern;
import org.uavc.internal.radio.RadioModel;
import org.uavc.internal.radio.SlotChannel;

/**
 * The gain between each UAV and station in each slot of one iterate's paths, and what patterns
 * deliver under them. A slot's matrix is filled when it is first used. For one thread.
 */
final class GainTable {
  /** One slot's gains, row by row for the UAVs. */
  record Matrix(double[] values, int stations) implements SlotChannel {
    @Override
    public double between(int uav, int station) {
      return values[uav * stations + station];
    }
  }

  private final Iterate at;
  private final Demands demands;
  private final @Nullable Matrix[] matrices;

  GainTable(Iterate at, Demands demands) {
    this.at = at;
    this.demands = demands;
    matrices = new Matrix[at.mission().slots()];
  }

  RadioModel radio() {
    return at.model().radio();
  }

  Demands demands() {
    return demands;
  }

  int slots() {
    return matrices.length;
  }

  int uavs() {
    return at.paths().size();
  }

  int stations() {
    return at.mission().stations().size();
  }

  Matrix in(int slot) {
    Matrix matrix = matrices[slot];
    if (matrix == null) {
      SlotChannel gains = radio().gains(at.paths(), slot);
      int stations = stations();
      double[] values = new double[uavs() * stations];
      for (int i = 0; i < values.length; i++) {
        values[i] = gains.between(i / stations, i % stations);
      }
      matrix = new Matrix(values, stations);
      matrices[slot] = matrix;
    }
    return matrix;
  }

  /** Returns a link's signal at full power, in units of the noise. */
  double strength(int slot, int uav, int station) {
    return radio().cap(radio().sender(uav, station), slot) * in(slot).between(uav, station);
  }

  /** Returns a pattern as a column that holds a part of its slot. */
  Column column(int slot, LinkPattern pattern, double held) {
    SlotChannel gains = matrices[slot];
    double[] rates =
        radio().rates(pattern, gains != null ? gains : radio().gains(at.paths(), slot));
    return demands.column(slot, pattern, rates, held);
  }
}
