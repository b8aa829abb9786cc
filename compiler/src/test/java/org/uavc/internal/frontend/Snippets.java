package org.uavc.internal.frontend;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.text.TextFiles;

/** Makes a whole mission of a few lines, by adding after them whatever they do not declare. */
final class Snippets {
  static final Path RESOURCES = Path.of("src/test/resources/org/uavc/internal/frontend");

  private record Filler(String unless, String line) {}

  private static final List<Filler> FILLERS =
      List.of(
          new Filler("horizon", "horizon { duration = 100 s; slot = 1 s }"),
          new Filler(
              "channel",
              "channel free_space { gain_at_1m = -60 dB; noise = -110 dBm; bandwidth = 2 MHz }"),
          new Filler(
              "airframe glider|parts/airframes",
              "airframe glider: fixed_wing { c1 = 9.26e-4; c2 = 2250; mass = 10 kg }"),
          new Filler(
              "airframe quad|parts/airframes",
              "airframe quad: rotary_wing { blade_power = 80 W; induced_power = 89 W;"
                  + " tip_speed = 120 m/s; induced_velocity = 4 m/s; drag_ratio = 0.6;"
                  + " air_density = 1.2 kg/m^3; solidity = 0.05; disc_area = 0.5 m^2 }"),
          new Filler("uav scout", "uav scout: glider { altitude = 100 m }"),
          new Filler("uav .*relay", "uav relay: glider { altitude = 120 m }"),
          new Filler("uav swarm", "uav swarm[2]: quad { altitude = 50 m }"),
          new Filler("station clinic", "station clinic at (200 m, 300 m)"),
          new Filler("station bridge", "station bridge at (900 m, 100 m)"),
          new Filler("zone fire", "zone fire = circle((600 m, 560 m), 150 m)"),
          new Filler("zone field", "zone field = rectangle((0 m, 0 m), (1 km, 1 km))"),
          new Filler(
              "constraints flight",
              "constraints flight { 3 m/s <= speed <= 50 m/s; power <= 1 W }"),
          new Filler("m..imize", "maximize min(rate)"));

  private Snippets() {}

  static String complete(String snippet) {
    return FILLERS.stream()
        .filter(filler -> !Pattern.compile(filler.unless).matcher(snippet).find())
        .map(Filler::line)
        .collect(Collectors.joining("\n", snippet + "\n", "\n"));
  }

  /** Returns an evaluator for a mission that declares nothing. */
  static Evaluator evaluator() {
    DiagnosticLog log = new DiagnosticLog();
    Sources sources = new Sources(TextFiles.of("", "m.uav"), null, RESOURCES, log);
    return new Declarations(sources, log).evaluator;
  }

  static Analysis analyse(String snippet) {
    return MissionLoader.analyse(complete(snippet), "m.uav", RESOURCES.resolve("files"), Map.of());
  }

  /** The UAVs are scout, relay, swarm1 and swarm2, and the stations clinic and bridge. */
  static Mission load(String snippet) {
    return load(snippet, Map.of());
  }

  static Mission load(String snippet, Map<String, String> overrides) {
    return MissionLoader.parse(complete(snippet), "m.uav", RESOURCES.resolve("files"), overrides);
  }
}
