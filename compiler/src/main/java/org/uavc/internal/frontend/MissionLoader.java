package org.uavc.internal.frontend;

import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Span;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.text.TextFile;
import org.uavc.internal.text.TextFiles;

/**
 * Reads and checks missions. A wrong one ends in a {@link org.uavc.diagnostic.DiagnosticException};
 * the warnings of a right one are in its source.
 */
public final class MissionLoader {
  private MissionLoader() {}

  /** Reads a file. The overrides give params new values, as text such as {@code 30kJ}. */
  public static Mission load(Path file, Map<String, String> overrides) {
    TextFile main = TextFiles.read(file, Span.wholeFile(file.toString()));
    return check(main, file, Sources.folderOf(file), overrides);
  }

  /** Reads text. Diagnostics call it {@code name}, and the files it names lie in {@code folder}. */
  public static Mission parse(
      String text, String name, Path folder, Map<String, String> overrides) {
    return check(TextFiles.of(text, name), null, folder, overrides);
  }

  private static Mission check(
      TextFile main, @Nullable Path path, Path folder, Map<String, String> overrides) {
    DiagnosticLog log = new DiagnosticLog();
    Sources sources = new Sources(main, path, folder, log);
    log.stopOnErrors();
    Outline.check(sources, main.name(), log);
    log.stopOnErrors();
    // Sorted, so that neither the digest nor the messages depend on the order of the flags.
    return new Checker(new Declarations(sources, log), new TreeMap<>(overrides)).check();
  }
}
