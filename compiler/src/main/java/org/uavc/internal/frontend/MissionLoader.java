package org.uavc.internal.frontend;

import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.DiagnosticException;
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

  /**
   * Reads a file. The overrides give params new values, as text such as {@code 30kJ}, and {@code
   * given} data the path of its file.
   */
  public static Mission load(Path file, Map<String, String> overrides) {
    return checker(read(file), overrides).check();
  }

  /** Reads text. Diagnostics call it {@code name}, and the files it names lie in {@code folder}. */
  public static Mission parse(
      String text, String name, Path folder, Map<String, String> overrides) {
    return checker(declarations(TextFiles.of(text, name), null, folder), overrides).check();
  }

  /** Like {@link #load}, but only a file that cannot be read is an exception. */
  public static Analysis analyse(Path file, Map<String, String> overrides) {
    return analyse(read(file), overrides);
  }

  /** Like {@link #parse}, but the errors are part of the result. */
  public static Analysis analyse(
      String text, String name, Path folder, Map<String, String> overrides) {
    return analyse(declarations(TextFiles.of(text, name), null, folder), overrides);
  }

  private static Analysis analyse(Declarations declarations, Map<String, String> overrides) {
    Checker checker = checker(declarations, overrides);
    try {
      Mission mission = checker.check();
      return new Analysis(declarations, mission.source().warnings(), mission);
    } catch (DiagnosticException refused) {
      checker.explore();
      return new Analysis(declarations, refused.diagnostics(), null);
    }
  }

  private static Declarations read(Path file) {
    return declarations(
        TextFiles.read(file, Span.wholeFile(file.toString())), file, Sources.folderOf(file));
  }

  private static Declarations declarations(TextFile main, @Nullable Path path, Path folder) {
    DiagnosticLog log = new DiagnosticLog();
    return new Declarations(new Sources(main, path, folder, log), log);
  }

  private static Checker checker(Declarations declarations, Map<String, String> overrides) {
    // Sorted, so that neither the digest nor the messages depend on the order of the flags.
    return new Checker(declarations, new TreeMap<>(overrides));
  }
}
