package org.uavc.internal.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;

/**
 * The files that a command or its mission reads, under whatever name or link they are reached.
 *
 * @param missing those that are named but were not there, as a scheme's path file may be
 */
public record ReadFiles(List<Path> present, List<Path> missing) {
  static ReadFiles of(Collection<Path> files) {
    return new ReadFiles(
        files.stream().filter(Files::exists).toList(),
        files.stream().filter(file -> !Files.exists(file)).toList());
  }

  boolean contains(Path file) {
    return isAmong(present, file);
  }

  /** Returns whether a file is one of those that were missing. */
  boolean wasMissing(Path file) {
    return isAmong(missing, file);
  }

  /** Returns whether a file is older than one of these, and so was not made from them. */
  boolean postdate(Path file) {
    long made = file.toFile().lastModified();
    return present.stream().anyMatch(read -> read.toFile().lastModified() > made);
  }

  private static boolean isAmong(List<Path> files, Path file) {
    return Files.exists(file) && files.stream().anyMatch(read -> isSame(read, file));
  }

  /** Returns whether two paths lead to one file. */
  public static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException oneIsGone) {
      return false;
    }
  }
}
