package org.uavc.internal.latex;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.uavc.internal.formula.LookupTable;
import org.uavc.internal.frontend.Analysis;
import org.uavc.internal.frontend.Draws;
import org.uavc.internal.frontend.Symbol;
import org.uavc.internal.frontend.Value;
import org.uavc.internal.mission.Building;
import org.uavc.internal.mission.HeightMap;
import org.uavc.internal.mission.Horizon;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Propagation;
import org.uavc.internal.mission.State;
import org.uavc.internal.mission.Station;
import org.uavc.internal.mission.Track;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Zone;
import org.uavc.internal.syntax.Statement;

/** The table of the symbols that the document has used, and that of the nodes on the ground. */
record SymbolTables(SymbolsInUse symbols, Mission mission) {
  /** A longer list of nodes or corners is cut short: a paper would not print it either. */
  private static final int MOST_NAMES = 12;

  private static final int MOST_ROWS = 60;

  String ofSymbols() {
    List<List<String>> rows = new ArrayList<>();
    for (Sign sign : symbols.signs()) {
      rows.add(List.of(Tex.math(sign.general()), sign.meaning(), value(sign)));
    }
    symbols.names().forEach(name -> rows.add(own(name)));
    for (String field : symbols.fields()) {
      rows.add(
          List.of(
              Tex.math(SymbolsInUse.letter(field) + "_k"),
              "the field " + code(field) + " of node $k$",
              ofUavs(field)));
    }
    for (Zone zone : symbols.zones()) {
      rows.add(
          List.of(
              Tex.math(symbols.zone(zone)),
              "the zone " + code(zone.name()),
              zone.accept(new Outlines())));
    }
    return table(
        "@{}l>{\\raggedright}p{0.52\\linewidth}>{\\raggedright\\arraybackslash}p{0.28\\linewidth}@{}",
        List.of("Symbol", "Meaning", "Value"),
        rows);
  }

  /** Returns nothing for a mission without stations and sites. */
  String ofNodes() {
    List<Station> nodes =
        Stream.concat(mission.stations().stream(), mission.sites().stream()).toList();
    if (nodes.isEmpty()) {
      return "";
    }
    boolean moves = nodes.stream().anyMatch(node -> node.track().moves());
    List<String> heads =
        new ArrayList<>(List.of("Node", moves ? "$\\mathbf{p}_k(0)$" : "$\\mathbf{p}_k$"));
    if (moves) {
      heads.add("Motion");
    }
    if (symbols.uses(Sign.WEIGHT)) {
      heads.add("$w_k$");
    }
    symbols.fields().forEach(field -> heads.add(Tex.math(SymbolsInUse.letter(field) + "_k")));
    List<List<String>> rows = new ArrayList<>();
    for (Station node : nodes.subList(0, Math.min(nodes.size(), MOST_ROWS))) {
      List<String> row =
          new ArrayList<>(
              List.of(Tex.escaped(node.name()), Tex.math(Tex.point(node.track().at(0), true))));
      if (moves) {
        row.add(motion(node.track()));
      }
      if (symbols.uses(Sign.WEIGHT)) {
        row.add(Tex.math(Tex.number(node.weight())));
      }
      symbols.fields().forEach(field -> row.add(field(field, node.name()).orElse("")));
      rows.add(row);
    }
    if (nodes.size() > MOST_ROWS) {
      rows.add(List.of("and " + (nodes.size() - MOST_ROWS) + " more"));
    }
    return table("l".repeat(heads.size()), heads, rows);
  }

  private String value(Sign sign) {
    Horizon horizon = mission.horizon();
    Map<Sign, Supplier<String>> values =
        Map.ofEntries(
            Map.entry(Sign.UAVS, () -> names(mission.uavs().stream().map(Uav::name).toList())),
            Map.entry(
                Sign.STATIONS,
                () -> names(mission.stations().stream().map(Station::name).toList())),
            Map.entry(
                Sign.SITES, () -> names(mission.sites().stream().map(Station::name).toList())),
            Map.entry(
                Sign.DURATION,
                () -> horizon.isFree() ? "unknown" : Tex.math(Tex.amount(horizon.longest(), "s"))),
            Map.entry(Sign.SLOTS, () -> Tex.math(Integer.toString(horizon.slots()))),
            Map.entry(
                Sign.SLOT, () -> horizon.isFree() ? "" : Tex.math(Tex.amount(horizon.slot(), "s"))),
            Map.entry(Sign.BUILDINGS, this::buildings),
            Map.entry(Sign.KEEP_OUT, this::clearances),
            Map.entry(Sign.WIND, () -> Tex.math(velocity(mission.wind()))),
            Map.entry(Sign.GAIN_AT_ONE_METRE, () -> Tex.math(Tex.decibels(gainAtOneMetre(), "dB"))),
            Map.entry(
                Sign.NOISE, () -> Tex.math(Tex.decibels(1000 * mission.channel().noise(), "dBm"))),
            Map.entry(
                Sign.BANDWIDTH,
                () ->
                    Tex.math(
                        Tex.amount(requireNonNull(mission.channel().bandwidth()) / 1e6, "MHz"))),
            Map.entry(Sign.GAP, () -> Tex.math(Tex.decibels(mission.channel().gap(), "dB"))));
    return values.getOrDefault(sign, () -> "").get();
  }

  private String buildings() {
    List<String> parts = new ArrayList<>();
    List<Building> prisms = mission.town().buildings();
    if (!prisms.isEmpty()) {
      parts.add(
          prisms.size()
              + (prisms.size() == 1 ? " prism" : " prisms")
              + " of height "
              + lengths(prisms.stream().mapToDouble(Building::height)));
    }
    for (HeightMap raster : mission.town().rasters()) {
      parts.add(
          "a raster of "
              + Tex.math(raster.columns() + " \\times " + raster.rows())
              + " cells of "
              + Tex.math(Tex.amount(raster.cell(), "m")));
    }
    return listed(parts);
  }

  private String clearances() {
    return "a clearance of "
        + lengths(
            DoubleStream.concat(
                mission.town().buildings().stream().mapToDouble(Building::clearance),
                mission.town().rasters().stream().mapToDouble(HeightMap::clearance)));
  }

  /** Returns the least and the greatest of some lengths, to a centimetre. */
  private static String lengths(DoubleStream metres) {
    DoubleSummaryStatistics all =
        metres.map(length -> Math.rint(100 * length) / 100).summaryStatistics();
    return (all.getMin() == all.getMax() ? "" : Tex.math(Tex.number(all.getMin())) + " to ")
        + Tex.math(Tex.amount(all.getMax(), "m"));
  }

  private List<String> lookup(LookupTable table, String symbol) {
    String file =
        ProblemStatement.all(symbols.analysis().statements(), Statement.Table.class).stream()
            .filter(it -> it.name().text().equals(table.name()))
            .findFirst()
            .orElseThrow()
            .file()
            .text();
    String points =
        table.axes().stream()
            .map(axis -> Integer.toString(axis.length()))
            .collect(Collectors.joining(" \\times "));
    return List.of(
        symbol,
        "the table "
            + code(table.name())
            + ": "
            + (table.axes().size() == 1 ? "linear" : "multilinear")
            + (table.unit().equals(LookupTable.DECIBELS) ? " in decibels" : "")
            + " between its points, and constant beyond its edges",
        Tex.math(points) + " points from " + code(file));
  }

  private double gainAtOneMetre() {
    Propagation model = mission.channel().propagation().given(true);
    return (model instanceof Propagation.AirToGround mixed
            ? mixed.law()
            : (Propagation.PowerLaw) model)
        .gain();
  }

  private List<String> own(String name) {
    Analysis analysis = symbols.analysis();
    Value value = analysis.value(name).orElse(null);
    String symbol = Tex.math(symbols.own(name));
    if (value instanceof Value.Numbers index) {
      return List.of(
          Tex.math(symbols.group(name)),
          "the index " + code(name),
          Tex.math(index.first() + ", \\dots, " + index.last()));
    }
    Optional<LookupTable> table = analysis.table(name);
    if (table.isPresent()) {
      return lookup(table.get(), symbol);
    }
    Statement.Family family = symbols.family(name).orElse(null);
    if (family instanceof Statement.Given given) {
      return List.of(
          symbol,
          "the data " + code(name),
          given.file() == null ? "given" : "from " + code(given.file().text()));
    }
    if (family instanceof Statement.Drawn drawn) {
      return List.of(
          symbol, "the random " + code(name), "one draw, each entry from " + Tex.math(law(drawn)));
    }
    if (value instanceof Value.Members group) {
      return List.of(
          Tex.math(symbols.group(name)),
          "the group " + code(name),
          names(group.nodes().stream().map(Value.Node::name).toList()));
    }
    if (value != null && Tex.isPrintable(value)) {
      boolean isParam = analysis.declared(name).orElseThrow().kind() == Symbol.Kind.PARAM;
      return List.of(
          symbol,
          (isParam ? "the parameter " : "the constant ") + code(name),
          Tex.math(Tex.constant(value)));
    }
    Optional<State> state =
        mission.states().stream().filter(it -> it.name().equals(name)).findFirst();
    if (state.isPresent()) {
      return List.of(
          symbol,
          "the state " + code(name) + ", for $n = 0, \\dots, N$",
          "computed" + inUnit(state.get().unit()));
    }
    return mission.variables().stream()
        .filter(variable -> variable.name().equals(name))
        .findFirst()
        .map(
            variable ->
                List.of(
                    symbol,
                    (variable.isEvent()
                            ? "the time of the event "
                            : variable.isDiscrete() ? "the choice " : "the variable ")
                        + code(name),
                    "unknown" + inUnit(variable.unit())))
        .orElse(List.of(symbol, "the formula " + code(name) + ", defined above", ""));
  }

  private static String inUnit(String unit) {
    return unit.isEmpty() ? "" : ", in " + Tex.math(Tex.unit(unit));
  }

  private String law(Statement.Drawn drawn) {
    String law =
        switch (Draws.valueOf(drawn.law().text().toUpperCase(Locale.ROOT))) {
          case COMPLEX_NORMAL -> "\\mathcal{CN}(0, 1)";
          case NORMAL -> "\\mathcal{N}(0, 1)";
          case UNIFORM -> "\\mathcal{U}(0, 1)";
        };
    return law
        + drawn.fields().stream()
            .filter(field -> field.key().text().equals("unit"))
            .flatMap(field -> symbols.analysis().value(field.value()).stream())
            .map(unit -> " \\cdot " + Tex.constant(unit))
            .collect(Collectors.joining());
  }

  /** The table of nodes has the fields of stations and sites; a UAV's are given here. */
  private String ofUavs(String field) {
    return mission.uavs().stream()
        .flatMap(
            uav ->
                field(field, uav.name())
                    .map(value -> Tex.escaped(uav.name()) + ": " + value)
                    .stream())
        .limit(MOST_NAMES)
        .collect(Collectors.joining(", "));
  }

  private Optional<String> field(String field, String node) {
    return symbols.analysis().field(field, node).map(value -> Tex.math(Tex.constant(value)));
  }

  private static String motion(Track track) {
    if (track.fixes().size() > 1) {
      return "a track through " + track.fixes().size() + " points";
    }
    return track.moves() ? Tex.math(velocity(track.drift().horizontal())) : "";
  }

  private static String velocity(Vec velocity) {
    return "("
        + Tex.number(velocity.x())
        + ", "
        + Tex.number(velocity.y())
        + ")\\,"
        + Tex.unit("m/s");
  }

  private static String names(List<String> names) {
    return listed(names.stream().map(Tex::escaped).toList());
  }

  private static String listed(List<String> items) {
    return String.join(", ", items.subList(0, Math.min(items.size(), MOST_NAMES)))
        + (items.size() > MOST_NAMES ? " and " + (items.size() - MOST_NAMES) + " more" : "");
  }

  private static String code(String name) {
    return "\\texttt{" + Tex.escaped(name) + "}";
  }

  private static String table(String columns, List<String> heads, List<List<String>> rows) {
    return "\\begin{longtable}{"
        + columns
        + "}\n\\hline\n"
        + String.join(" & ", heads)
        + " \\\\\n\\hline\n"
        + rows.stream()
            .map(row -> String.join(" & ", row) + " \\\\\n")
            .collect(Collectors.joining())
        + "\\hline\n\\end{longtable}\n";
  }

  /** Describes each kind of zone. */
  private static final class Outlines implements Zone.Visitor<String> {
    @Override
    public String circle(Zone.Circle circle) {
      return "within "
          + Tex.math(Tex.amount(circle.radius(), "m"))
          + " of "
          + Tex.math(Tex.point(circle.centre()));
    }

    @Override
    public String polygon(Zone.Polygon polygon) {
      return "the polygon "
          + listed(polygon.corners().stream().map(corner -> Tex.math(Tex.point(corner))).toList());
    }

    @Override
    public String region(Zone.Region region) {
      return "the area within " + region.rings().size() + " outlines from a file";
    }

    @Override
    public String prism(Zone.Prism prism) {
      return prism.base().accept(this)
          + ", up to a height of "
          + Tex.math(Tex.amount(prism.top(), "m"));
    }
  }
}
