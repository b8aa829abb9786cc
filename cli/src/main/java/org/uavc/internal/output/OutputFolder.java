package org.uavc.internal.output;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A folder of results. A command's files replace those of its last run together or not at all, and
 * a file that uavc did not write, or that was edited since, is never lost.
 */
public final class OutputFolder {
  /** Stands in the folder while files are renamed, so that a kill just then is announced. */
  static final String MARKER = "INCOMPLETE.txt";

  private static final byte[] MARKER_TEXT =
      """
      uavc was killed while it replaced the files here. Each file is whole, but they may come
      from two runs. Run the command again.
      """
          .getBytes(StandardCharsets.UTF_8);

  private final Path folder;
  private final Swap.Renamer renamer;

  OutputFolder(Path folder, Swap.Renamer renamer) {
    this.folder = folder;
    this.renamer = renamer;
  }

  /** Checks that a folder can be written, before any long work is done. Creates nothing yet. */
  public static OutputFolder at(Path folder) {
    Path existing = folder;
    while (existing.getParent() != null && !Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
      existing = existing.getParent();
    }
    if (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
      existing = Path.of(".");
    }
    if (!Files.isDirectory(existing)) {
      throw new OutputException("cannot write " + folder + ": " + existing + " is not a folder");
    }
    try {
      Files.delete(Files.createFile(AtomicFiles.draftIn(existing)));
    } catch (IOException e) {
      throw new OutputException(folder, e);
    }
    return new OutputFolder(folder, Swap.Renamer.ATOMIC);
  }

  public Path path() {
    return folder;
  }

  /**
   * Writes the files of one run in place of those that the same command wrote before.
   *
   * @param command such as {@code compare} or {@code export --format kml}
   * @param files by their name within the folder, with {@code /} between folders
   * @return what the user must be told, other commands' results in the folder included
   */
  public List<String> write(String command, Map<String, byte[]> files) {
    return write(command, files, true);
  }

  /** As {@link #write}, for files that belong beside other results, as exports do by a plan. */
  public List<String> writeBeside(String command, Map<String, byte[]> files) {
    return write(command, files, false);
  }

  private List<String> write(String command, Map<String, byte[]> files, boolean alone) {
    for (String name : files.keySet()) {
      checkArgument(Manifest.staysInside(name), "%s would leave the output folder", name);
    }
    Path state = folder.resolve(".uavc");
    // A file lock keeps other processes out, but not this one's threads.
    synchronized (OutputFolder.class) {
      try {
        AtomicFiles.createFolders(state);
        try (FileChannel lock =
                FileChannel.open(
                    state.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            Swap swap = new Swap(acquire(lock, state), renamer)) {
          return replace(swap, state.resolve("manifest"), command, files, alone);
        }
      } catch (IOException e) {
        throw new OutputException(folder, e);
      }
    }
  }

  /** Waits for the folder's lock, and returns the staging folder that is then ours. */
  private static Path acquire(FileChannel lock, Path state) {
    try {
      lock.lock();
      return state.resolve("staging");
    } catch (IOException noLocksOnThisFileSystem) {
      return AtomicFiles.draftIn(state);
    }
  }

  private List<String> replace(
      Swap swap, Path manifest, String command, Map<String, byte[]> files, boolean alone)
      throws IOException {
    Manifest recorded = Manifest.read(manifest);
    List<Manifest.WrittenFile> ours = recorded.intactIn(folder);
    List<Manifest.WrittenFile> fresh = new ArrayList<>();
    files.forEach((name, content) -> fresh.add(Manifest.WrittenFile.of(command, name, content)));
    Set<String> ourNames =
        ours.stream().map(Manifest.WrittenFile::name).collect(Collectors.toSet());
    List<String> notes = new ArrayList<>();

    // Both runs' files are claimed first, so that the next run can tidy up after a kill.
    swap.put(manifest, new Manifest(concat(recorded.entries(), fresh)).bytes());
    swap.put(folder.resolve(MARKER), MARKER_TEXT);
    for (Manifest.WrittenFile entry : fresh) {
      Path file = folder.resolve(entry.name());
      if (Files.isDirectory(file)) {
        throw new OutputException("cannot write " + file + ": a folder has that name");
      }
      if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)
          && !ourNames.contains(entry.name())
          && !entry.isIntactIn(folder)) {
        Path aside = unusedName(file);
        swap.move(file, aside);
        notes.add(file + " was not as uavc wrote it, so it is kept as " + aside.getFileName());
      }
      swap.put(file, requireNonNull(files.get(entry.name())));
    }
    List<Manifest.WrittenFile> others = new ArrayList<>();
    for (Manifest.WrittenFile entry : new LinkedHashSet<>(recorded.entries())) {
      Path file = folder.resolve(entry.name());
      if (files.containsKey(entry.name()) || !Files.exists(file)) {
        continue;
      }
      if (entry.command().equals(command) && ours.contains(entry)) {
        swap.remove(file);
      } else if (ours.contains(entry) || !ourNames.contains(entry.name())) {
        others.add(entry);
      }
    }
    swap.put(manifest, new Manifest(concat(others, fresh)).bytes());
    swap.remove(folder.resolve(MARKER));
    swap.commit();
    notes.addAll(
        leftovers(others.stream().filter(e -> alone || e.command().equals(command)).toList()));
    return notes;
  }

  private List<String> leftovers(List<Manifest.WrittenFile> entries) {
    Map<String, List<String>> byCommand = new LinkedHashMap<>();
    for (Manifest.WrittenFile entry : entries) {
      byCommand.computeIfAbsent(entry.command(), command -> new ArrayList<>()).add(entry.name());
    }
    List<String> notes = new ArrayList<>();
    byCommand.forEach(
        (command, names) ->
            notes.add(
                folder
                    + " also holds "
                    + String.join(", ", names.subList(0, Math.min(3, names.size())))
                    + (names.size() > 3 ? " and " + (names.size() - 3) + " more" : "")
                    + " from an earlier `uavc "
                    + command
                    + "`, not from this run"));
    return notes;
  }

  private static Path unusedName(Path file) {
    for (int number = 1; ; number++) {
      Path aside = file.resolveSibling(file.getFileName() + ".kept" + (number > 1 ? number : ""));
      if (!Files.exists(aside, LinkOption.NOFOLLOW_LINKS)) {
        return aside;
      }
    }
  }

  private static <T> List<T> concat(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
