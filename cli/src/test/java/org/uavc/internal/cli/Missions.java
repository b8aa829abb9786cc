package org.uavc.internal.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Small missions for the command line's tests. */
final class Missions {
  /** Solves in a moment. */
  static final String TINY =
      """
      mission "Tiny"
      param budget = 5 kJ
      param time = 12 s
      horizon { duration = time; slot = 1 s }
      channel free_space { gain_at_1m = -60 dB; noise = -110 dBm }
      airframe glider: fixed_wing { c1 = 9.26e-4; c2 = 2250; mass = 10 kg }
      uav pilot: glider { altitude = 100 m }
      station clinic at (0 m, 0 m)
      station "Église 北" at (400 m, 100 m)
      constraints limits {
        3 m/s <= speed <= 40 m/s
        acceleration <= 5 m/s^2
        energy <= budget
        power <= 0.1 W
      }
      maximize min(rate)
      """;

  private Missions() {}

  static Path tiny(Path folder) throws IOException {
    return write(folder, TINY);
  }

  static Path write(Path folder, String text) throws IOException {
    return Files.writeString(folder.resolve("tiny.uav"), text);
  }

  /** Returns every file under a folder that a user would see, with its content. */
  static Map<String, String> contents(Path folder) throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> walk = Files.walk(folder)) {
      for (Path file : walk.filter(Files::isRegularFile).toList()) {
        if (!file.startsWith(folder.resolve(".uavc"))) {
          files.put(
              folder.relativize(file).toString(),
              new String(Files.readAllBytes(file), StandardCharsets.UTF_8));
        }
      }
    }
    return files;
  }
}
