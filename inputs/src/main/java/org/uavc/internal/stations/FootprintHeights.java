package org.uavc.internal.stations;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.stations.formats.Layer;
import org.uavc.internal.stations.formats.Layer.Feature;
import org.uavc.internal.stations.formats.Layer.PlacedText;
import org.uavc.internal.text.Cells;
import org.uavc.internal.text.Fault;

/** Finds each footprint's height: in a property, or else where KML extrudes it to a flat roof. */
final class FootprintHeights {
  private static final String CODE = "missing-height";

  /** More than this, in metres, is a mark for a missing value, or another quantity. */
  private static final double TALLEST = 9000;

  /** So many footprints without a height are named one by one. */
  private static final int NAMED = 10;

  /** A height, or else the error that its want is. */
  record Height(@Nullable Double metres, @Nullable Diagnostic fault) {}

  private final Layer layer;
  private final String key;
  private final Numbers numbers = new Numbers(List.of(), Separator.COMMA, Optional.empty());

  /** The help for a footprint without the property. */
  private final String advice;

  FootprintHeights(Layer layer, Mission.@Nullable Setting stated) {
    this.layer = layer;
    this.key = stated == null ? "height" : stated.value();
    List<String> keys =
        layer.features().stream()
            .flatMap(it -> it.properties().keySet().stream())
            .distinct()
            .toList();
    boolean known = keys.stream().anyMatch(key::equalsIgnoreCase);
    String choice =
        "name the property, as in { height = \"roof\" }; the file's are " + Cells.list(keys);
    if (stated != null && !known) {
      throw Fault.error(
          CODE,
          stated.span(),
          "no feature of " + layer.file().name() + " has the property " + Cells.quoted(key),
          keys.isEmpty()
              ? "the file has no properties: write { default_height = 10 m } instead"
              : "the file's are " + Cells.list(keys));
    }
    this.advice =
        (known || keys.isEmpty() ? "give it one in metres" : choice)
            + "; or add { default_height = 10 m }, where 0 m leaves it out";
  }

  /** Returns a property that holds anything. A name that differs in letter case will do. */
  static Optional<PlacedText> property(Feature feature, String key) {
    return Stream.concat(
            Stream.ofNullable(feature.properties().get(key)),
            feature.properties().entrySet().stream()
                .filter(it -> it.getKey().equalsIgnoreCase(key))
                .map(Map.Entry::getValue))
        .filter(value -> !value.text().isEmpty())
        .findFirst();
  }

  /** Refuses the footprints without a height, or notes how many take the default. */
  static void report(List<Height> heights, boolean hasDefault, Consumer<Diagnostic> notes) {
    List<Diagnostic> faults = heights.stream().map(Height::fault).filter(Objects::nonNull).toList();
    if (faults.isEmpty()) {
      return;
    }
    Diagnostic first = faults.get(0);
    if (hasDefault) {
      notes.accept(
          Diagnostic.note(
              "default-height",
              first.span(),
              first.message() + ", so `default_height` is used" + more(faults.size() - 1)));
      return;
    }
    // Where no footprint has a height, the mistake is one.
    int named = faults.size() == heights.size() ? 1 : Math.min(NAMED, faults.size());
    List<Diagnostic> errors = new ArrayList<>(faults.subList(0, named - 1));
    Diagnostic last = faults.get(named - 1);
    errors.add(
        new Diagnostic(
            last.severity(),
            CODE,
            last.span(),
            last.message() + more(faults.size() - named),
            last.help()));
    throw new DiagnosticException(errors);
  }

  Height of(Feature feature) {
    PlacedText written = property(feature, key).or(() -> roof(feature)).orElse(null);
    if (written == null) {
      return unusable(feature.offset(), "this footprint has no " + Cells.quoted(key));
    }
    String problem;
    try {
      // OpenStreetMap writes feet with an apostrophe.
      double metres = numbers.length(written.text().replace("'", " ft"), CoordinateUnit.METRE);
      if (metres >= 0 && metres <= TALLEST) {
        return new Height(metres, null);
      }
      problem =
          Cells.quoted(written.text())
              + (metres < 0 ? " is negative" : " is more than any building's");
    } catch (Fault fault) {
      problem = String.valueOf(fault.getMessage());
    }
    return unusable(written.offset(), "the height " + problem);
  }

  private static Optional<PlacedText> roof(Feature feature) {
    return feature.roof().stream()
                .map(corner -> Doubles.tryParse(corner.height()))
                .distinct()
                .count()
            == 1
        ? Optional.of(
                new PlacedText(feature.roof().get(0).height(), feature.roof().get(0).offset()))
            .filter(it -> !it.text().isEmpty())
        : Optional.empty();
  }

  private Height unusable(int offset, String cause) {
    return new Height(null, Diagnostic.error(CODE, layer.span(offset), cause).withHelp(advice));
  }

  private static String more(int count) {
    return count == 0 ? "" : " (and " + count + " more like it)";
  }
}
