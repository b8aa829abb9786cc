package org.uavc.internal.stations;

import com.google.common.collect.ImmutableList;
import java.nio.charset.Charset;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.internal.mission.Mission.Setting;
import org.uavc.internal.text.Cells;
import org.uavc.internal.text.Fault;

/** The block after {@code stations from}, checked. */
record FileSettings(
    Map<String, Setting> block,
    Map<Role, Setting> columns,
    Optional<Layout> layout,
    Optional<CoordinateUnit> unit,
    Optional<Character> decimal,
    Optional<AxisOrder> order,
    Optional<Charset> encoding) {
  static final ImmutableList<String> KEYS =
      ImmutableList.copyOf(
          ("name x y latitude longitude position weight height time layout sheet variable crs unit"
                  + " decimal order encoding")
              .split(" "));

  static FileSettings of(Map<String, Setting> block) {
    block.forEach(
        (key, setting) -> {
          if (!KEYS.contains(key)) {
            throw wrong(
                setting,
                "a station file has no setting " + Cells.quoted(key),
                "the settings are " + String.join(", ", KEYS) + " and prefix");
          }
        });
    Map<Role, Setting> columns = new EnumMap<>(Role.class);
    for (Role role : Role.values()) {
      Optional.ofNullable(block.get(role.key())).ifPresent(column -> columns.put(role, column));
    }
    refuseMixed(block);
    return new FileSettings(
        block,
        columns,
        value(
            block,
            "layout",
            Layout::parse,
            "the columns' headings, such as \"x y\", \"id lat lon\" or \"_ x y\"; or the rows', as in \"x; y\""),
        value(block, "unit", CoordinateUnit::named, "m, km, ft, usft, deg or rad"),
        value(block, "decimal", FileSettings::mark, "\".\" or \",\""),
        value(
            block,
            "order",
            text -> Heading.of(text).order(),
            "\"lat lon\", \"lon lat\", \"x y\" or \"y x\""),
        value(
            block,
            "encoding",
            FileSettings::charset,
            "a name such as \"windows-1250\" or \"GBK\""));
  }

  boolean names(Role... roles) {
    return Stream.of(roles).anyMatch(columns::containsKey);
  }

  boolean namesCoordinates() {
    return names(Role.LATITUDE, Role.LONGITUDE, Role.X, Role.Y, Role.POSITION);
  }

  Optional<Setting> find(String key) {
    return Optional.ofNullable(block.get(key));
  }

  /** Returns the name of the coordinate system that the mission states. */
  Optional<Setting> crs() {
    return find("crs");
  }

  /** Refuses settings that mean nothing for the kind of file at hand. */
  void refuse(String reason, String... keys) {
    for (String key : keys) {
      Setting setting = block.get(key);
      if (setting != null) {
        throw wrong(setting, "the setting " + key + " does not apply: " + reason, "remove it");
      }
    }
  }

  private static void refuseMixed(Map<String, Setting> block) {
    List<Setting> ways =
        Stream.of(
                List.of("latitude", "longitude"),
                List.of("x", "y"),
                List.of("position"),
                List.of("layout"))
            .flatMap(way -> way.stream().filter(block::containsKey).limit(1))
            .map(block::get)
            .toList();
    if (ways.size() > 1) {
      throw wrong(
          ways.get(1),
          "the coordinates' columns are named in two ways",
          "give latitude and longitude, or x and y, or position, or layout");
    }
  }

  private static <T> Optional<T> value(
      Map<String, Setting> block, String key, Function<String, Optional<T>> read, String choices) {
    return Optional.ofNullable(block.get(key))
        .map(
            setting ->
                read.apply(setting.value().strip())
                    .orElseThrow(
                        () ->
                            wrong(
                                setting,
                                "unknown " + key + " " + Cells.quoted(setting.value()),
                                "use " + choices)));
  }

  private static Optional<Character> mark(String text) {
    return text.equals(".") || text.equals(",") ? Optional.of(text.charAt(0)) : Optional.empty();
  }

  private static Optional<Charset> charset(String name) {
    try {
      return Optional.of(Charset.forName(name));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private static DiagnosticException wrong(Setting setting, String cause, String fix) {
    return Fault.error("station-setting", setting.span(), cause, fix);
  }
}
