package org.uavc.internal.output;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.uavc.internal.output.Manifest.WrittenFile;

/** Finds and names the files that earlier runs left in a folder. */
final class Leftovers {
  /** Reaches the flights of a sweep's point, yet is quick where the output is a home folder. */
  private static final int DEEPEST_FOLDER = 3;

  private static final int MOST_NAMES = 12;

  private record Group(String command, String subfolder) {}

  private Leftovers() {}

  /** Returns the exports and reports in the subfolders, which have manifests of their own. */
  static List<WrittenFile> below(Path folder) {
    List<WrittenFile> found = new ArrayList<>();
    search(folder, "", DEEPEST_FOLDER, found);
    return found;
  }

  private static void search(Path folder, String prefix, int depth, List<WrittenFile> found) {
    for (Path child : subfolders(folder)) {
      String inside = prefix + child.getFileName() + "/";
      List<WrittenFile> entries = recordedIn(child);
      // What lies by another run's plan was made from that plan.
      if (entries.stream().anyMatch(WrittenFile::isPlan)) {
        continue;
      }
      entries.stream()
          .filter(WrittenFile::isMadeFromPlan)
          .forEach(entry -> found.add(entry.named(inside + entry.name())));
      if (depth > 1) {
        search(child, inside, depth - 1, found);
      }
    }
  }

  /** The results are written by now, so a folder that cannot be read is no reason to fail. */
  private static List<Path> subfolders(Path folder) {
    try (Stream<Path> children = Files.list(folder)) {
      return children.filter(Files::isDirectory).sorted().toList();
    } catch (IOException | UncheckedIOException unreadable) {
      return List.of();
    }
  }

  private static List<WrittenFile> recordedIn(Path folder) {
    try {
      return Manifest.read(Manifest.in(folder)).entries().stream()
          .filter(entry -> Files.exists(folder.resolve(entry.name())))
          .toList();
    } catch (IOException unreadable) {
      return List.of();
    }
  }

  /** Returns a note for each command and subfolder, so that a long list hides neither. */
  static List<String> notes(Path folder, List<WrittenFile> entries) {
    List<String> notes = new ArrayList<>();
    entries.stream()
        .collect(groupingBy(Leftovers::group, LinkedHashMap::new, toList()))
        .forEach(
            (group, files) ->
                notes.add(
                    folder
                        + " also holds "
                        + names(files)
                        + " from an earlier `uavc "
                        + group.command()
                        + "`, not from this run"));
    return notes;
  }

  private static Group group(WrittenFile entry) {
    return new Group(entry.command(), entry.name().substring(0, entry.name().lastIndexOf('/') + 1));
  }

  private static String names(List<WrittenFile> files) {
    int more = files.size() - MOST_NAMES;
    return files.stream().limit(MOST_NAMES).map(WrittenFile::name).collect(joining(", "))
        + (more > 0 ? " and " + more + " more beside them" : "");
  }
}
