package org.uavc.internal.descent;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.uavc.internal.convex.Atoms;
import org.uavc.internal.convex.Tape;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.iterate.ComplexArray;
import org.uavc.internal.iterate.Iterate;

/**
 * First values for complex arrays. A formula reads an array through inner products, and wants some
 * of them large and the others small. In each slot, ridge regression finds the array that gives
 * just that: zero-forcing with a small ridge, and the matched beam or aligned phases with a large
 * one.
 */
final class FirstBeams {
  /**
   * An array that more inner products read is matched, since their system would cost their cube.
   */
  private static final int MOST_ROWS = 128;

  /**
   * One part of an inner product: its slope in each component of one array, and its target, by
   * slot.
   */
  private record Reading(Map<Integer, double[]> slopes, double[] targets) {}

  private FirstBeams() {}

  /**
   * Returns an iterate with some arrays drawn at random, at the size of their declarations'
   * longest, and then fitted under a ridge unless that is NaN.
   */
  static Iterate of(
      Iterate start, List<ComplexArray> arrays, double ridge, SplittableRandom random) {
    Map<String, Double> longest = start.model().longestArrays(start.variables());
    List<double[]> values = new ArrayList<>(start.variables());
    for (ComplexArray array : arrays) {
      double size =
          longest.getOrDefault(
                  start.mission().variables().get(array.first()).name(), array.radius())
              / Math.sqrt(array.end() - array.first());
      for (int v = array.first(); v < array.end(); v++) {
        values.set(
            v,
            DoubleStream.generate(() -> size * random.nextGaussian())
                .limit(values.get(v).length)
                .toArray());
      }
    }
    Iterate at = start.withVariables(values);
    return Double.isNaN(ridge) || at.undefinedTerm().isPresent() || at.model().tape().isEmpty()
        ? at
        : fitted(at, arrays, ridge);
  }

  /** Fits one declaration after another, since a product of two is linear in each. */
  private static Iterate fitted(Iterate start, List<ComplexArray> free, double ridge) {
    Iterate at = start;
    for (List<ComplexArray> declaration :
        free.stream()
            .collect(
                Collectors.groupingBy(
                    array -> start.mission().variables().get(array.first()).name(),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values()) {
      ListMultimap<ComplexArray, Reading> readings = readings(at, declaration);
      List<double[]> values = new ArrayList<>(at.variables());
      for (ComplexArray array : declaration) {
        fit(array, readings.get(array), ridge, values);
      }
      Iterate next = at.withVariables(values);
      at = next.undefinedTerm().isEmpty() ? next : at;
    }
    return at;
  }

  private static ListMultimap<ComplexArray, Reading> readings(
      Iterate at, List<ComplexArray> arrays) {
    Atoms atoms = at.model().atoms();
    AugmentedLagrangian.Around function = new AugmentedLagrangian(at.model()).new Around(at);
    function.evaluate();
    ListMultimap<Object, Formula> products =
        MultimapBuilder.linkedHashKeys().arrayListValues().build();
    for (Formula part : at.model().tape().orElseThrow().operations()) {
      if (part.operation() instanceof Operation.Part own
          && atoms.isFlat(part)
          && part.argument(0).variable().isEmpty()) {
        products.put(own.whole(), part);
      }
    }
    ListMultimap<ComplexArray, Reading> readings =
        MultimapBuilder.hashKeys().arrayListValues().build();
    for (List<Formula> parts : Multimaps.asMap(products).values()) {
      for (Formula part : parts) {
        Tape tape = atoms.tape(part);
        double[][] slopes = tape.slopes(at.formulas());
        NavigableMap<Integer, double[]> byVariable = new TreeMap<>();
        IntStream.range(0, slopes.length)
            .forEach(
                i -> tape.leaves().get(i).variable().ifPresent(v -> byVariable.put(v, slopes[i])));
        double[] targets =
            IntStream.range(0, at.mission().slots())
                .mapToDouble(n -> target(part, parts, function.sweep(), part.isPerSlot() ? n : 0))
                .toArray();
        for (ComplexArray array : arrays) {
          Map<Integer, double[]> own = byVariable.subMap(array.first(), array.end());
          if (!own.isEmpty()) {
            readings.put(array, new Reading(own, targets));
          }
        }
      }
    }
    return readings;
  }

  /**
   * Returns one part of the unit number in whose direction a value should grow; 0 if it should
   * shrink, and NaN if that is all one.
   */
  private static double target(Formula part, List<Formula> parts, Tape.Sweep sweep, int slot) {
    double growth = 0;
    double length = 0;
    for (Formula each : parts) {
      growth += sweep.adjoints(each)[slot] * sweep.values(each)[slot];
      length = Math.hypot(length, sweep.adjoints(each)[slot]);
    }
    return length > 0 && growth < 0 ? 0 : sweep.adjoints(part)[slot] / length;
  }

  /** An array for the whole mission is fitted to the middle slot. Each keeps its length. */
  private static void fit(
      ComplexArray array, List<Reading> readings, double ridge, List<double[]> values) {
    double[] norms = array.norms(values);
    values.subList(array.first(), array.end()).replaceAll(double[]::clone);
    for (int n = 0; n < norms.length && !readings.isEmpty(); n++) {
      int slot = array.perSlot() ? n : readings.get(0).targets.length / 2;
      DMatrixRMaj beam =
          regression(
              array,
              readings.stream().filter(it -> Double.isFinite(it.targets[slot])).toList(),
              slot,
              ridge);
      double factor = norms[n] / NormOps_DDRM.normF(beam);
      for (int i = 0; i < beam.numRows && Double.isFinite(factor); i++) {
        values.get(array.first() + i)[n] = factor * beam.get(i);
      }
    }
  }

  /** Returns Aᵀ(AAᵀ + ridge·I)⁻¹t, where the rows of A are the slopes at unit length. */
  private static DMatrixRMaj regression(
      ComplexArray array, List<Reading> readings, int slot, double ridge) {
    DMatrixRMaj rows = new DMatrixRMaj(readings.size(), array.end() - array.first());
    DMatrixRMaj weights = new DMatrixRMaj(readings.size(), 1);
    for (int r = 0; r < readings.size(); r++) {
      Reading reading = readings.get(r);
      double length =
          Math.sqrt(
              reading.slopes.values().stream()
                  .mapToDouble(slope -> slope[slot] * slope[slot])
                  .sum());
      for (Map.Entry<Integer, double[]> slope : reading.slopes.entrySet()) {
        rows.set(
            r, slope.getKey() - array.first(), length > 0 ? slope.getValue()[slot] / length : 0);
      }
      weights.set(r, reading.targets[slot]);
    }
    if (!readings.isEmpty() && readings.size() <= MOST_ROWS) {
      DMatrixRMaj gram = CommonOps_DDRM.multTransB(rows, rows, null);
      CommonOps_DDRM.addEquals(gram, ridge, CommonOps_DDRM.identity(readings.size()));
      CommonOps_DDRM.solveSPD(gram, weights.copy(), weights);
    }
    return readings.isEmpty()
        ? new DMatrixRMaj(rows.numCols, 1)
        : CommonOps_DDRM.multTransA(rows, weights, null);
  }
}
