package org.uavc.internal.output;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.collect.ImmutableMap.toImmutableMap;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.uavc.internal.output.Manifest.WrittenFile;

/**
 * A folder of results. A command's files replace those of its last run together or not at all, and
 * a file that uavc did not write, or that was edited since, is never lost. A file that the command
 * reads stays where and as it is.
 */
public final class OutputFolder {
  /** Stands in the folder while files are renamed, so that a kill just then is announced. */
  static final String MARKER = "INCOMPLETE.txt";

  private static final String BESIDE = "plan-";

  private static final byte[] MARKER_TEXT =
      """
      uavc was killed while it replaced the files here. Each file is whole, but they may come
      from two runs. Run the command again.
      """
          .getBytes(StandardCharsets.UTF_8);

  private final Path folder;
  private final ReadFiles read;
  private final Swap.Renamer renamer;

  OutputFolder(Path folder, Collection<Path> read, Swap.Renamer renamer) {
    this.folder = folder;
    this.read = ReadFiles.of(read);
    this.renamer = renamer;
  }

  /**
   * Checks that a folder can be written, before any long work is done. Creates nothing yet.
   *
   * @param read every file that the command or its mission reads, wherever it lies
   */
  public static OutputFolder at(Path folder, Collection<Path> read) {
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
    return new OutputFolder(folder, read, Swap.Renamer.ATOMIC);
  }

  public Path path() {
    return folder;
  }

  /** Returns the name that a result gets: its own, unless a file that is read has that. */
  public String nameOf(String result) {
    int file = result.lastIndexOf('/') + 1;
    return read.contains(folder.resolve(result))
        ? nameOf(result.substring(0, file) + BESIDE + result.substring(file))
        : result;
  }

  /** Returns where a result is written. */
  public Path pathOf(String result) {
    return folder.resolve(nameOf(result));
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
    Path state = AtomicFiles.parent(Manifest.in(folder));
    // A file lock keeps other processes out, but not this one's threads.
    synchronized (OutputFolder.class) {
      try {
        AtomicFiles.createFolders(state);
        try (FileChannel lock =
                FileChannel.open(
                    state.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            Swap swap = new Swap(acquire(lock, state), renamer)) {
          List<String> notes = new ArrayList<>();
          List<WrittenFile> others = replace(swap, command, files, notes);
          files.keySet().forEach(name -> noteIfRead(name, notes));
          notes.addAll(Leftovers.notes(folder, worthNaming(others, command, alone)));
          return notes;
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

  /** Replaces the command's files, and returns those of earlier runs that stay. */
  private List<WrittenFile> replace(
      Swap swap, String command, Map<String, byte[]> results, List<String> notes)
      throws IOException {
    Map<String, byte[]> files =
        results.entrySet().stream()
            .collect(toImmutableMap(it -> nameOf(it.getKey()), Map.Entry::getValue));
    Path manifest = Manifest.in(folder);
    Path marker = pathOf(MARKER);
    Manifest recorded = Manifest.read(manifest);
    List<WrittenFile> ours = recorded.intactIn(folder);
    List<WrittenFile> fresh = new ArrayList<>();
    files.forEach((name, content) -> fresh.add(WrittenFile.of(command, name, content)));
    Set<String> ourNames = ours.stream().map(WrittenFile::name).collect(Collectors.toSet());

    // Both runs' files are claimed first, so that the next run can tidy up after a kill.
    swap.put(manifest, new Manifest(concat(recorded.entries(), fresh)).bytes());
    swap.put(marker, MARKER_TEXT);
    for (WrittenFile entry : fresh) {
      Path file = folder.resolve(entry.name());
      if (Files.isDirectory(file)) {
        throw new OutputException("cannot write " + file + ": a folder has that name");
      }
      if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)
          && !ourNames.contains(entry.name())
          && !entry.isIntactIn(folder)) {
        Path aside = unusedName(file);
        swap.move(file, aside);
        notes.add(
            file
                + " was not as uavc wrote it, or was an input, so it is kept as "
                + aside.getFileName());
      }
      swap.put(file, requireNonNull(files.get(entry.name())));
    }
    Set<WrittenFile> others = new LinkedHashSet<>();
    for (WrittenFile entry : new LinkedHashSet<>(recorded.entries())) {
      Path file = folder.resolve(entry.name());
      if (files.containsKey(entry.name()) || !Files.exists(file)) {
        continue;
      }
      boolean superseded = entry.command().equals(command) || results.containsKey(entry.name());
      if (superseded && read.contains(file)) {
        // A later run may not know that the file is read, and must not lose it either.
        others.add(entry.givenUp());
      } else if (superseded && ours.contains(entry)) {
        swap.remove(file);
      } else if (ours.contains(entry) || !ourNames.contains(entry.name())) {
        others.add(entry);
      }
    }
    swap.put(manifest, new Manifest(concat(others, fresh)).bytes());
    swap.remove(marker);
    swap.commit();
    return List.copyOf(others);
  }

  private void noteIfRead(String result, List<String> notes) {
    Path file = folder.resolve(result);
    if (read.contains(file)) {
      notes.add(file + " is an input and stays as it is; the new one is " + pathOf(result));
    } else if (read.wasMissing(file)) {
      notes.add(
          "the mission names " + file + ", which was missing and now holds this run's result");
    }
  }

  /** Beside a plan, other commands' files are in their place unless they show an earlier plan. */
  private List<WrittenFile> worthNaming(List<WrittenFile> others, String command, boolean alone) {
    if (alone) {
      return concat(others, Leftovers.below(folder));
    }
    return others.stream()
        .filter(
            it ->
                it.command().equals(command)
                    || (it.isMadeFromPlan() && read.postdate(folder.resolve(it.name()))))
        .toList();
  }

  private static Path unusedName(Path file) {
    for (int number = 1; ; number++) {
      Path aside = file.resolveSibling(file.getFileName() + ".kept" + (number > 1 ? number : ""));
      if (!Files.exists(aside, LinkOption.NOFOLLOW_LINKS)) {
        return aside;
      }
    }
  }

  private static <T> List<T> concat(Collection<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
