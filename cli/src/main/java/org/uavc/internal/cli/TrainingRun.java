package org.uavc.internal.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Does a little of everything that users do most, so that Java can list the classes in use. The
 * launcher archives those classes once, and later starts map them instead of loading them.
 */
public final class TrainingRun {
  private TrainingRun() {}

  public static void main(String[] args) throws IOException {
    run(Path.of(""));
    Main.main(new String[] {"--version"});
  }

  /** Works in a folder, and returns each command's exit code. */
  static List<Integer> run(Path folder) throws IOException {
    String first = folder.resolve("first.uav").toString();
    List<String> missions = new ArrayList<>(List.of(first));
    for (String name :
        List.of("training-formulas.uav", "training-uplink.uav", "training-arrays.uav")) {
      missions.add(Files.writeString(folder.resolve(name), Resources.text(name)).toString());
    }
    Path output = folder.resolve("out");
    Terminal silent =
        new Terminal(Writer.nullWriter(), Writer.nullWriter(), false, false, Map.of());
    List<Integer> codes = new ArrayList<>();
    Consumer<List<String>> uavc =
        words ->
            codes.add(
                new RootCommand(silent, new Interruption(), Instant.now())
                    .run(words.toArray(String[]::new)));
    uavc.accept(List.of("init", first));
    Files.writeString(folder.resolve("sites.csv"), "name,x,y,weight\nborehole,10.5,420,2\n");
    Path listed = folder.resolve("listed.uav");
    Files.writeString(listed, Resources.text("first.uav") + "stations from \"sites.csv\"\n");
    uavc.accept(List.of("check", listed.toString()));
    for (String mission : missions) {
      uavc.accept(List.of("check", mission, "--json"));
      uavc.accept(
          List.of(
              "compile-and-solve",
              mission,
              "--output=" + output,
              "--tolerance=0.5",
              "--starts=2",
              "--time-limit=20s"));
      uavc.accept(List.of("verify", mission, output.resolve("plan.json").toString()));
    }
    return codes;
  }
}
