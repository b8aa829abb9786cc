package org.uavc.internal.frontend;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.ImmutableDoubleArray;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.Span;
import org.uavc.internal.formula.NodeRef;
import org.uavc.internal.mission.Building;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.HeightMap;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Shape;
import org.uavc.internal.mission.Town;
import org.uavc.internal.mission.Zone;
import org.uavc.internal.stations.BuildingFile;
import org.uavc.internal.stations.GridFile;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Statement;
import org.uavc.internal.units.Dimension;

/** The buildings: named, laid out at random, or read from files of footprints or of heights. */
final class TownBuilder {
  private static final ValueSpec CLEARANCE =
      new ValueSpec("the clearance", Dimension.LENGTH, 0, 1e4);
  private static final ValueSpec HEIGHT =
      new ValueSpec("a building's height", Dimension.LENGTH, 0, 1e4);
  private static final ValueSpec CELL =
      new ValueSpec("the side of a cell", Dimension.LENGTH, 1e-2, 1e5);

  private final Declarations mission;

  /** What each statement adds. */
  private final List<Lazy<Town>> parts = new ArrayList<>();

  private @Nullable Town whole;
  private double buildings;
  private double corners;
  private double cells;
  private int files;

  TownBuilder(Declarations mission) {
    this.mission = mission;
  }

  /** Footprints are read at once, since they bear on the origin. */
  void declare(Statement.Buildings statement) {
    Supplier<Town> part;
    if (statement instanceof Statement.OneBuilding one) {
      mission.symbols.declare(
          one.name().text(), Symbol.of(Symbol.Kind.BUILDING, one.name().span()));
      part = () -> named(one);
    } else if (statement instanceof Statement.FileBuildings from) {
      Limit.FILES.check(++files, from.file().span());
      Path path = mission.sources.resolve(from.file());
      boolean isRaster =
          from.fields().stream().anyMatch(field -> field.key().text().equals("cell"));
      part = isRaster ? () -> raster(from, path) : footprints(from, path);
    } else {
      part = () -> random((Statement.RandomBuildings) statement);
    }
    parts.add(new Lazy<>("buildings", statement.span(), part));
  }

  void check() {
    parts.forEach(part -> mission.log.attempt(part::get));
    mission.log.attempt(
        () -> {
          if (!get().isEmpty()) {
            new NodeIndex(mission.ground).indoors(get()).forEach(mission.log::add);
          }
        });
  }

  Town get() {
    if (whole == null) {
      Town town =
          new Town(
              parts.stream().flatMap(part -> part.get().buildings().stream()).toList(),
              parts.stream().flatMap(part -> part.get().rasters().stream()).toList());
      whole = town.isEmpty() ? Town.NONE : town;
    }
    return whole;
  }

  /** Returns the constraints that keep each UAV out of the buildings, if there are any. */
  List<Constraint> constraints() {
    if (get().isEmpty()) {
      return List.of();
    }
    Span first = mission.sources.all(Statement.Buildings.class).get(0).span();
    return IntStream.range(0, mission.groups.count(NodeRef.Kind.UAV))
        .<Constraint>mapToObj(uav -> new Constraint.ClearOfBuildings(uav, first))
        .toList();
  }

  private Town named(Statement.OneBuilding one) {
    String name = one.name().text();
    BlockFields fields =
        new BlockFields(one.fields(), "a building", one.span(), BlockKind.BUILDING);
    if (!(mission.evaluator.zone(one.prism()) instanceof Zone.Prism prism)) {
      throw Faults.error(
          "wrong-kind",
          one.prism().span(),
          "a building needs a height, but this zone has none",
          "write `prism(" + one.prism().span().text() + ", 20 m)`, or the like");
    }
    count(1, one.span());
    Zone footprint = ZoneShapes.renamed(prism.base(), name);
    return new Town(
        List.of(new Building(name, footprint, prism.top(), clearance(fields), one.name().span())),
        List.of());
  }

  private Town random(Statement.RandomBuildings random) {
    Span span = random.span();
    BlockFields fields =
        new BlockFields(random.fields(), "`buildings random`", span, BlockKind.RANDOM_BUILDINGS);
    BuildingGrid grid = BuildingGrid.read(random.zone(), fields, mission.evaluator);
    count(grid.cells(), fields.get("per_km2").span());
    List<Building> laid = grid.buildings(new NodeIndex(mission.ground), clearance(fields), span);
    if (laid.isEmpty() && grid.cells() > 0 && grid.share() > 0 && grid.heightScale() > 0) {
      mission.log.add(
          Diagnostic.warning(
                  "no-buildings",
                  span,
                  "every building would leave the zone or cover a node, so there are none")
              .withHelp("widen the zone, or raise `per_km2`"));
    }
    return new Town(laid, List.of());
  }

  private Supplier<Town> footprints(Statement.FileBuildings from, Path path) {
    Span span = from.file().span();
    Mission.Setting property =
        BlockFields.known(from.fields(), "a file of footprints", from.span(), BlockKind.FOOTPRINTS)
            .find("height")
            .map(TownBuilder::property)
            .orElse(null);
    BuildingFile.SizeCheck size =
        (footprints, more) -> {
          count((double) footprints, span);
          corners += (double) more;
          Limit.BUILDING_CORNERS.check(corners, span);
        };
    BuildingFile file =
        BuildingFile.read(path, property, size, span)
            .orElseThrow(
                () ->
                    Faults.error(
                        "missing-field",
                        span,
                        "this file is not GeoJSON or KML, and a raster of heights needs `cell`",
                        "add the side of a cell, as in `{ cell = 1 m }`"));
    mission.sources.dependOn(file.fingerprint());
    file.warnings().forEach(mission.log::add);
    mission.geography.survey(file.geographic());
    return () -> {
      BlockFields fields =
          new BlockFields(from.fields(), "a file of footprints", from.span(), BlockKind.FOOTPRINTS);
      Double otherwise =
          fields
              .find("default_height")
              .map(value -> mission.evaluator.number(value, HEIGHT))
              .orElse(null);
      return new Town(
          file.buildings(
              mission.geography.plane(span), otherwise, clearance(fields), mission.log::add),
          List.of());
    };
  }

  private static Mission.Setting property(Expression written) {
    if (written instanceof Expression.Name name) {
      return new Mission.Setting(name.text(), name.span());
    }
    throw Faults.error(
        "wrong-kind",
        written.span(),
        "`height` names a property of the file, in double quotes",
        "for footprints without a height, write `default_height = " + written.span().text() + "`");
  }

  private Town raster(Statement.FileBuildings from, Path path) {
    Span span = from.file().span();
    BlockFields fields = new BlockFields(from.fields(), "a raster", from.span(), BlockKind.RASTER);
    double cell = mission.evaluator.number(fields.get("cell"), CELL);
    double clearance = clearance(fields);
    GridFile file =
        new GridFile(
            path,
            "heights",
            fields.find("variable").map(BlockFields::text).orElse(null),
            span,
            mission.log::add);
    double[] heights = file.values();
    if (file.lengths().size() != 2 || heights.length == 0) {
      throw Faults.error(
          "wrong-shape",
          span,
          "a raster is a matrix of heights, but "
              + path.getFileName()
              + " holds "
              + Shape.describe(file.lengths()),
          "save it as east x north, in that order");
    }
    cells += heights.length;
    Limit.RASTER_CELLS.check(cells, span);
    mission.sources.dependOn(file.fingerprint());
    int rows = file.lengths().get(1);
    for (int at = 0; at < heights.length; at++) {
      if (heights[at] < 0) {
        throw Faults.error(
            "data-number",
            file.span(at),
            "the height in row "
                + (at / rows + 1)
                + " and column "
                + (at % rows + 1)
                + ", counted from 1, is negative: "
                + Faults.number(heights[at]),
            "give heights above the ground, and 0 where there is no building");
      }
    }
    return Doubles.max(heights) == 0
        ? Town.NONE
        : new Town(
            List.of(),
            List.of(
                new HeightMap(
                    cell,
                    file.lengths().get(0),
                    rows,
                    ImmutableDoubleArray.copyOf(heights),
                    clearance,
                    span)));
  }

  private double clearance(BlockFields fields) {
    return fields
        .find("clearance")
        .map(value -> mission.evaluator.number(value, CLEARANCE))
        .orElse(0.0);
  }

  private void count(double more, Span span) {
    buildings += more;
    Limit.BUILDINGS.check(buildings, span);
  }
}
