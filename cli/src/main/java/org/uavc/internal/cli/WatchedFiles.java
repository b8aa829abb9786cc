package org.uavc.internal.cli;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.output.ReadFiles;

/**
 * Tells whether some files have been saved since a moment. It asks for their attributes again and
 * again: Java's {@code WatchService} takes seconds on macOS, and sees neither through links, nor
 * into network drives, nor into a folder that is yet to be made.
 */
final class WatchedFiles {
  static final Duration POLL = Duration.ofMillis(10);

  /** An editor may remove or empty a file before it writes it. It gets this many polls to do so. */
  private static final int POLLS_FOR_A_GAP = 50;

  /** The identity tells a file that was renamed over another, whatever its time. */
  private record Stamp(@Nullable FileTime modified, long size, @Nullable Object identity) {
    static final Stamp MISSING = new Stamp(null, 0, null);

    static Stamp of(Path file) {
      try {
        var found = Files.readAttributes(file, BasicFileAttributes.class);
        return new Stamp(found.lastModifiedTime(), found.size(), found.fileKey());
      } catch (IOException notThere) {
        return MISSING;
      }
    }
  }

  private final Map<Path, Stamp> stamps = new HashMap<>();
  private boolean changed;

  /** Notes the files as they are now. They need not exist. */
  WatchedFiles(Collection<Path> files) {
    files.forEach(file -> stamps.put(file, Stamp.of(file)));
  }

  Set<Path> files() {
    return stamps.keySet();
  }

  /** Once true it stays so, even if a file that was moved away comes back as it was. */
  boolean changed() {
    changed = changed || !stamps.equals(new WatchedFiles(files()).stamps);
    return changed;
  }

  /** Takes files that uavc itself has just written as unchanged. */
  void accept(Collection<Path> written) {
    for (Path result : written) {
      stamps.replaceAll((file, stamp) -> ReadFiles.isSame(file, result) ? Stamp.of(file) : stamp);
    }
  }

  /** Waits until a file has been saved and the editor seems done with it, or until told to stop. */
  void awaitSave(BooleanSupplier stop) {
    while (!changed() && !stop.getAsBoolean()) {
      Uninterruptibles.sleepUninterruptibly(POLL);
    }
    WatchedFiles latest = new WatchedFiles(files());
    int steadyPolls = 0;
    while (steadyPolls < (hasGap(latest) ? POLLS_FOR_A_GAP : 1) && !stop.getAsBoolean()) {
      Uninterruptibles.sleepUninterruptibly(POLL);
      steadyPolls++;
      if (latest.changed()) {
        latest = new WatchedFiles(files());
        steadyPolls = 0;
      }
    }
  }

  private boolean hasGap(WatchedFiles now) {
    return now.stamps.entrySet().stream()
        .anyMatch(
            it -> it.getValue().size() == 0 && !it.getValue().equals(stamps.get(it.getKey())));
  }
}
