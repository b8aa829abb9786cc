package org.uavc.internal.frontend;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.ImmutableDoubleArray;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Span;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.frontend.Value.Amount;
import org.uavc.internal.frontend.Value.Scalar;
import org.uavc.internal.mission.Shape;
import org.uavc.internal.stations.NumberTable;
import org.uavc.internal.stations.formats.ArrayFiles;
import org.uavc.internal.stations.formats.NumberArray;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Spelling;
import org.uavc.internal.syntax.Statement;
import org.uavc.internal.units.Dimension;

/**
 * The values that a mission takes from files, with {@code given}, or draws, with {@code random}.
 */
final class DataSets {
  private record Loaded(
      FamilyLayout layout, NumberArray numbers, Scalar unit, Map<Integer, Value> read) {}

  private record Declared(Statement.Family statement, Lazy<Loaded> loaded) {}

  private final Declarations mission;
  private final Map<String, Declared> declared = new LinkedHashMap<>();
  private double values;

  DataSets(Declarations mission) {
    this.mission = mission;
  }

  /** The override, if any, is the path of a file that takes the place of the mission's own. */
  void declare(Statement.Given given, @Nullable String override) {
    declare(given, BlockKind.GIVEN, (layout, fields) -> load(given, layout, fields, override));
  }

  void declare(Statement.Drawn drawn) {
    declare(drawn, BlockKind.RANDOM, (layout, fields) -> draw(drawn, layout, fields));
  }

  /** Returns the number of groups that some data runs over, or −1 if there is none of that name. */
  int arity(String name) {
    Declared data = declared.get(name);
    return data == null ? -1 : data.statement.layout().groups().size();
  }

  /** Returns the names that a run may give a file for. */
  List<String> given() {
    return declared.keySet().stream()
        .filter(name -> requireNonNull(declared.get(name)).statement instanceof Statement.Given)
        .toList();
  }

  void check() {
    declared.values().forEach(data -> mission.log.attempt(data.loaded::get));
  }

  Value read(Expression.Call call, Evaluator evaluator) {
    Loaded data = requireNonNull(declared.get(call.function().text())).loaded.get();
    return data.read.computeIfAbsent(
        data.layout.member(call, evaluator), member -> value(data, member, call.span()));
  }

  private void declare(
      Statement.Family statement,
      BlockKind block,
      BiFunction<FamilyLayout, BlockFields, NumberArray> source) {
    Expression.Name name = statement.name();
    mission.symbols.declare(name.text(), Symbol.of(Symbol.Kind.DATA, name.span()));
    declared.put(
        name.text(),
        new Declared(
            statement,
            new Lazy<>(
                name.text(),
                name.span(),
                () -> {
                  BlockFields fields =
                      new BlockFields(
                          statement.fields(), "`" + block.word() + "`", name.span(), block);
                  Scalar unit =
                      fields.find("unit").map(this::unit).orElse(Scalar.of(1, Dimension.NONE));
                  FamilyLayout layout = FamilyLayout.of(statement, mission);
                  values += layout.entries() * layout.slots();
                  Limit.DATA_VALUES.check(values, name.span());
                  return new Loaded(layout, source.apply(layout, fields), unit, new HashMap<>());
                })));
  }

  private Scalar unit(Expression written) {
    Scalar unit = mission.evaluator.constant(written);
    if (unit.isDecibel()) {
      throw Faults.error(
          "decibel-arithmetic",
          written.span(),
          "`unit` multiplies each value, so it cannot be in decibels",
          "write `linear(-30 dB)` for a factor, or `10^(x / 10)` where the data x is in dB");
    }
    return unit;
  }

  private NumberArray draw(Statement.Drawn drawn, FamilyLayout layout, BlockFields fields) {
    String law = drawn.law().text();
    if (!Draws.words().contains(law)) {
      throw Faults.error(
          "unknown-model",
          drawn.law().span(),
          "there is no law `" + law + "`",
          Spelling.advice(law, Draws.words()));
    }
    long seed = fields.find("seed").map(mission.evaluator::seed).orElse(1L);
    return Draws.valueOf(law.toUpperCase(Locale.ROOT))
        .draw((int) (layout.entries() * layout.slots()), Draws.stream(seed, drawn.name().text()));
  }

  private NumberArray load(
      Statement.Given given, FamilyLayout layout, BlockFields fields, @Nullable String override) {
    String name = given.name().text();
    Expression.Name file = given.file();
    Span blame = file == null || override != null ? given.name().span() : file.span();
    Path path;
    if (override != null) {
      path = mission.sources.resolveFlag(override, blame);
    } else if (file != null) {
      path = mission.sources.resolve(file);
    } else {
      throw Faults.error(
          "missing-data",
          blame,
          "`" + name + "` has no values",
          "add `from \"" + name + ".npy\"`, or run with `--data " + name + "=FILE`");
    }
    NumberArray numbers =
        ArrayFiles.read(
            path,
            name,
            fields.find("variable").map(BlockFields::text).orElse(null),
            blame,
            text -> NumberTable.read(text, mission.log::add));
    if (!numbers.fits(layout.lengths())) {
      Statement.Layout written = given.layout();
      List<String> order =
          Stream.concat(
                  Stream.concat(written.groups().stream(), written.axes().stream())
                      .map(Expression.Name::text),
                  written.perSlot() ? Stream.of("slots") : Stream.empty())
              .toList();
      throw Faults.error(
          "wrong-shape",
          blame,
          "`"
              + name
              + "` needs "
              + Shape.describe(layout.lengths())
              + ", but "
              + path.getFileName()
              + " holds "
              + Shape.describe(numbers.lengths()),
          order.isEmpty()
              ? "name what it runs over, as in `given " + name + "(sites)[antennas] per slot`"
              : "save it as " + String.join(" x ", order) + ", in that order");
    }
    mission.sources.dependOn(numbers.fingerprint());
    return numbers;
  }

  private Value value(Loaded data, int member, Span span) {
    Shape shape = data.layout.shape();
    NumberArray numbers = data.numbers;
    List<Amount> entries = new ArrayList<>();
    for (int entry = member * shape.size(); entry < (member + 1) * shape.size(); entry++) {
      Scalar real = part(data, numbers.real(), entry, span);
      entries.add(
          numbers.isComplex()
              ? mission.amounts.complex(real, part(data, numbers.imaginary(), entry, span), span)
              : real);
      mission.spend(1, span);
    }
    return Entrywise.shaped(shape, entries);
  }

  private Scalar part(Loaded data, double[] numbers, int entry, Span span) {
    int slots = data.layout.slots();
    Dimension dimension = data.unit.dimension();
    double[] scaled =
        Arrays.stream(numbers, entry * slots, (entry + 1) * slots)
            .map(x -> Arithmetic.finite(x * data.unit.si(), dimension, span).si())
            .toArray();
    return data.layout.isPerSlot()
        ? Scalar.of(
            mission.formulas.read(
                new PlanQuantity.Given(ImmutableDoubleArray.copyOf(scaled)), span),
            dimension)
        : Scalar.of(scaled[0], dimension);
  }
}
