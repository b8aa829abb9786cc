package org.uavc.internal.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Changes several files together. All that needs time or disk space happens while the change is
 * being described, in a staging folder; {@link #commit} only renames, and takes its renames back if
 * one fails.
 */
final class Swap implements AutoCloseable {
  /** Renames a file over another. */
  @FunctionalInterface
  interface Renamer {
    Renamer ATOMIC = (from, to) -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);

    void rename(Path from, Path to) throws IOException;
  }

  /** One rename. The backup holds what was at the target before. */
  private record Rename(Path from, Path to, @Nullable Path backup) {}

  private final Path staging;
  private final Renamer renamer;
  private final List<Rename> steps = new ArrayList<>();
  private final Set<Path> vacated = new HashSet<>();
  private int slots;

  Swap(Path staging, Renamer renamer) throws IOException {
    this.staging = staging;
    this.renamer = renamer;
    Files.createDirectories(staging);
    clearStaging();
  }

  void put(Path file, byte[] content) throws IOException {
    Path draft = slot();
    AtomicFiles.writeThrough(draft, content);
    AtomicFiles.createFolders(AtomicFiles.parent(file));
    boolean replaces = Files.exists(file) && !vacated.contains(file);
    steps.add(new Rename(draft, file, replaces ? backUp(file) : null));
  }

  void move(Path from, Path to) {
    vacated.add(from);
    steps.add(new Rename(from, to, null));
  }

  void remove(Path file) {
    move(file, slot());
  }

  void commit() throws IOException {
    int done = 0;
    try {
      for (; done < steps.size(); done++) {
        renamer.rename(steps.get(done).from, steps.get(done).to);
      }
    } finally {
      if (done < steps.size()) {
        undo(done);
      }
    }
  }

  private void undo(int done) throws IOException {
    for (int i = done - 1; i >= 0; i--) {
      Rename step = steps.get(i);
      if (step.backup == null) {
        renamer.rename(step.to, step.from);
      } else {
        renamer.rename(step.backup, step.to);
      }
    }
  }

  private Path backUp(Path file) throws IOException {
    Path backup = slot();
    try {
      return Files.createLink(backup, file);
    } catch (IOException | UnsupportedOperationException noHardLinks) {
      return Files.copy(file, backup, LinkOption.NOFOLLOW_LINKS);
    }
  }

  private Path slot() {
    return staging.resolve(Integer.toString(slots++));
  }

  private void clearStaging() throws IOException {
    try (var files = Files.newDirectoryStream(staging)) {
      for (Path file : files) {
        Files.delete(file);
      }
    }
  }

  @Override
  public void close() throws IOException {
    clearStaging();
    Files.delete(staging);
  }
}
