package org.uavc.internal.descent;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.uavc.internal.iterate.ComplexArray;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.search.SearchTuning;

/** The kinds of value that a start gives complex arrays. The starts take them in turn. */
public enum BeamKind {
  ZERO_FORCING(0.01),
  REGULARISED(0.3),
  MATCHED(100),
  /** Not fitted at all, for optima that no beam of the textbook leads to. */
  RANDOM(Double.NaN);

  private final double ridge;

  BeamKind(double ridge) {
    this.ridge = ridge;
  }

  /** Returns the kind of start number index, from 0. */
  public static BeamKind of(int index) {
    List<BeamKind> kinds =
        Stream.of(values()).filter(it -> !SearchTuning.WITHOUT.contains(it.label())).toList();
    return kinds.get(index % kinds.size());
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-') + "-beams";
  }

  /** Returns an iterate with some arrays of this kind, about as long as they were. */
  public Iterate set(Iterate start, List<ComplexArray> arrays, SplittableRandom random) {
    return FirstBeams.of(start, arrays, ridge, random);
  }
}
