package org.uavc.internal.frontend;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.Span;
import org.uavc.internal.formula.NodeRef;
import org.uavc.internal.frontend.Value.Node;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Station;
import org.uavc.internal.mission.Track;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.stations.FileSite;
import org.uavc.internal.stations.StationFile;
import org.uavc.internal.stations.StationFiles;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Expression.Name;
import org.uavc.internal.syntax.Statement;
import org.uavc.internal.syntax.Statement.Field;
import org.uavc.internal.units.Dimension;

/** The stations and sites, in the order written: named, drawn at random, or read from files. */
final class Ground {
  private static final ValueSpec WEIGHT = ValueSpec.plain("a weight", 1e-9, 1e9);
  private static final ValueSpec HEIGHT = new ValueSpec("a height", Dimension.LENGTH, -1e5, 1e8);

  /** The settings of one statement, and the fields that it gives its nodes besides. */
  private record Settings(Statement.Nodes statement, BlockFields known, List<Field> own) {
    String prefix(String otherwise) {
      return known.find("prefix").map(BlockFields::text).orElse(otherwise);
    }
  }

  private final Declarations mission;
  private final List<Lazy<Station>> stations = new ArrayList<>();
  private final List<Lazy<Station>> sites = new ArrayList<>();
  private final IdentityHashMap<Statement.FileNodes, StationFile> files = new IdentityHashMap<>();
  private int rows;

  Ground(Declarations mission) {
    this.mission = mission;
  }

  /** Reads a file. All are read before any is declared, since all bear on the origin. */
  void read(Statement.FileNodes statement) {
    Span span = statement.file().span();
    Limit.FILES.check(files.size() + 1, span);
    Map<String, Mission.Setting> options = new LinkedHashMap<>();
    for (Field field : statement.fields()) {
      if (isForTheReader(field)) {
        BlockFields.refuseRange(field);
        Expression value = field.value();
        String text =
            value instanceof Expression.Literal ? value.span().text() : BlockFields.text(value);
        BlockFields.putOnce(options, field, new Mission.Setting(text, field.key().span()));
      }
    }
    // A mistyped setting may be the reason why the file cannot be read, so it is reported first.
    fileSettings(statement);
    StationFile file = StationFiles.read(mission.sources.resolve(statement.file()), options, span);
    rows += file.sites().size();
    Limit.STATIONS.check(rows, span);
    mission.sources.dependOn(file.fingerprint());
    file.warnings().forEach(mission.log::add);
    mission.geography.survey(file.geographic());
    files.put(statement, file);
  }

  void declare(Statement.OneNode one) {
    String name = one.name().text();
    Span span = one.name().span();
    Settings settings = settings(one, one.served() ? "a station" : "a site", span, BlockKind.NODE);
    Supplier<Station> placed =
        () -> new Station(name, Track.still(place(one.place())), 1, List.of(), span);
    add(settings, name, span, one.place(), mission.evaluator, placed);
  }

  void declare(Statement.RandomNodes random) {
    Span span = random.span();
    String keyword = random.served() ? "stations" : "sites";
    Settings settings =
        settings(
            random,
            "`" + keyword + (random.uniform() ? " uniform`" : " random`"),
            span,
            BlockKind.RANDOM_NODES);
    Evaluator evaluator = mission.evaluator;
    long count = evaluator.count(random.count(), "the number of " + keyword);
    Limit.STATIONS.check((double) count + stations.size() + sites.size(), random.count().span());
    String prefix = settings.prefix("g");
    settings
        .known
        .find("seed")
        .filter(seed -> !random.uniform() && readsParam(seed, new HashSet<>()))
        .ifPresent(
            seed ->
                mission.log.add(
                    Diagnostic.warning(
                            "near-seeds",
                            seed.span(),
                            "near seeds give `" + keyword + " random` nearly the same first node")
                        .withHelp(
                            "for layouts that are independent, write `" + keyword + " uniform`")));
    Lazy<List<Vec>> points =
        new Lazy<>(
            prefix + 1,
            span,
            () -> {
              long seed = settings.known.find("seed").map(evaluator::seed).orElse(1L);
              return Scatter.draw(
                  evaluator.zone(random.zone()),
                  (int) count,
                  random.uniform() ? Draws.stream(seed, prefix) : new Random(seed)::nextDouble,
                  random.zone().span());
            });
    for (int index = 0; index < count; index++) {
      int at = index;
      String name = free(prefix + (index + 1), span);
      add(
          settings,
          name,
          span,
          null,
          evaluator,
          () ->
              new Station(name, Track.still(Vec3.of(points.get().get(at), 0)), 1, List.of(), span));
    }
  }

  void declare(Statement.FileNodes statement) {
    StationFile file = files.get(statement);
    if (file == null) {
      return; // It could not be read, which has been reported.
    }
    Settings settings = fileSettings(statement);
    String prefix = settings.prefix("");
    Lazy<List<Station>> placed =
        new Lazy<>(
            "origin",
            statement.span(),
            () -> file.stations(mission.geography.plane().orElse(null)));
    boolean keepsFormerNames = keepsFormerNames(file, prefix, statement.file());
    for (int index = 0; index < file.sites().size(); index++) {
      int at = index;
      FileSite row = file.sites().get(at);
      List<String> former = row.formerNames().stream().map(prefix::concat).toList();
      boolean renamed = !keepsFormerNames || former.isEmpty();
      String name = free(renamed ? prefix + row.name() : former.get(0), row.span());
      List<String> others = renamed ? former : List.of();
      others.forEach(old -> mission.symbols.alias(old, name));
      Evaluator evaluator =
          mission.evaluator.inRow(column -> row.column(column.text(), column.span()));
      add(
          settings,
          name,
          row.span(),
          null,
          evaluator,
          () -> new Station(name, placed.get().get(at).track(), row.weight(), others, row.span()));
    }
  }

  void check() {
    stations.forEach(station -> mission.log.attempt(station::get));
    sites.forEach(site -> mission.log.attempt(site::get));
  }

  Station node(NodeRef ref) {
    return (ref.kind() == NodeRef.Kind.STATION ? stations : sites).get(ref.index()).get();
  }

  List<Station> stations() {
    return stations.stream().map(Lazy::get).toList();
  }

  List<Station> sites() {
    return sites.stream().map(Lazy::get).toList();
  }

  private boolean readsParam(Expression written, Set<String> seen) {
    Symbol symbol =
        written instanceof Name name && seen.add(name.text())
            ? mission.symbols.find(name.text()).orElse(null)
            : null;
    return symbol == null
        ? written.parts().stream().anyMatch(part -> readsParam(part, seen))
        : symbol.kind() == Symbol.Kind.PARAM
            || (symbol.written() != null && readsParam(symbol.written(), seen));
  }

  /** {@code weight = "w"} names a column, and {@code weight = 2 * column("w")} is a value. */
  private static boolean isForTheReader(Field field) {
    String key = field.key().text();
    return key.equals("weight")
        ? field.value() instanceof Name || field.value() instanceof Expression.Literal
        : StationFiles.SETTINGS.contains(key);
  }

  private Settings fileSettings(Statement.FileNodes statement) {
    List<String> keys =
        Stream.concat(StationFiles.SETTINGS.stream(), BlockKind.FILE_NODES.keys().stream())
            .distinct()
            .toList();
    List<Field> rest = statement.fields().stream().filter(field -> !isForTheReader(field)).toList();
    String owner = "a station file";
    return new Settings(
        statement,
        BlockFields.known(rest, owner, statement.span(), BlockKind.FILE_NODES),
        mission.fields.own(statement.fields(), owner, keys));
  }

  private Settings settings(Statement.Nodes statement, String owner, Span span, BlockKind block) {
    List<Field> own = mission.fields.own(statement.fields(), owner, block.keys());
    return new Settings(statement, BlockFields.known(statement.fields(), owner, span, block), own);
  }

  /** A file whose rows were once told apart by number must still load where its ids clash. */
  private boolean keepsFormerNames(StationFile file, String prefix, Name written) {
    for (FileSite row : file.sites()) {
      String name = prefix + row.name();
      if (!row.formerNames().isEmpty()
          && (mission.symbols.find(name).isPresent() || mission.sources.declares(name))) {
        mission.log.add(
            Diagnostic.note(
                    "former-name",
                    written.span(),
                    "the name `"
                        + name
                        + "` in this file is taken, so its rows are called `"
                        + prefix
                        + row.formerNames().get(0)
                        + "` and so on")
                .withHelp("to use the file's names, add `{ prefix = \"north\" }`"));
        return true;
      }
    }
    return false;
  }

  /** Returns a name that the user did not write, and can change with a prefix, if it is free. */
  private String free(String name, Span span) {
    Optional<Symbol> taken = mission.symbols.find(name);
    if (taken.isPresent()) {
      throw Faults.error(
          "duplicate-name",
          span,
          "the name `" + name + "` is declared twice: also at " + taken.get().span().place(),
          "give these stations other names with `{ prefix = \"north\" }`");
    }
    return name;
  }

  private void add(
      Settings settings,
      String name,
      Span span,
      @Nullable Expression place,
      Evaluator evaluator,
      Supplier<Station> placed) {
    Limit.STATIONS.check(stations.size() + sites.size() + 1, span);
    boolean served = settings.statement.served();
    Node node =
        mission.groups.add(served ? NodeRef.Kind.STATION : NodeRef.Kind.SITE, name, span, place);
    (served ? stations : sites)
        .add(new Lazy<>(name, span, () -> completed(placed.get(), settings.known, evaluator)));
    mission.fields.give(node, settings.own, evaluator);
    settings
        .known
        .find("group")
        .ifPresent(group -> mission.groups.join(BlockFields.name(group), node));
  }

  /** Adds the block's weight and velocity to a node that has its place. */
  private static Station completed(Station placed, BlockFields fields, Evaluator evaluator) {
    double weight =
        fields.find("weight").map(value -> evaluator.number(value, WEIGHT)).orElse(placed.weight());
    Vec3 drift =
        fields.find("velocity").map(value -> evaluator.velocity(value).orLevel()).orElse(Vec3.ZERO);
    return new Station(
        placed.name(),
        new Track(placed.track().fixes(), drift),
        weight,
        placed.formerNames(),
        placed.span());
  }

  private Vec3 place(Expression written) {
    Vec3 place = mission.evaluator.place(written).orLevel();
    HEIGHT.accept(Value.Scalar.of(place.z(), Dimension.LENGTH), written, written);
    return place;
  }
}
