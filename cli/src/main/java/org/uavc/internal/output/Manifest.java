package org.uavc.internal.output;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32C;

/** Which files of a folder uavc wrote, by which command, and with what content. */
record Manifest(List<WrittenFile> entries) {
  record WrittenFile(String command, String fingerprint, String name) {
    static WrittenFile of(String command, String name, byte[] content) {
      CRC32C sum = new CRC32C();
      sum.update(content);
      return new WrittenFile(
          command, content.length + ":" + Long.toHexString(sum.getValue()), name);
    }

    WrittenFile named(String other) {
      return new WrittenFile(command, fingerprint, other);
    }

    /** Returns an entry that no content matches, so that the file counts as the user's. */
    WrittenFile givenUp() {
      return new WrittenFile(command, "read", name);
    }

    boolean isPlan() {
      return name.endsWith(".json") && !isMadeFromPlan();
    }

    /** Returns whether the file shows a saved plan, and so goes stale when that is replaced. */
    boolean isMadeFromPlan() {
      return command.startsWith("export") || command.equals("report");
    }

    /** Returns whether the file is there as it was written. */
    boolean isIntactIn(Path folder) throws IOException {
      Path file = folder.resolve(name);
      return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
          && fingerprint.startsWith(Files.size(file) + ":")
          && fingerprint.equals(of(command, name, Files.readAllBytes(file)).fingerprint);
    }
  }

  /** Returns where a folder's manifest lies. */
  static Path in(Path folder) {
    return folder.resolve(".uavc").resolve("manifest");
  }

  /** Reads a manifest. A damaged line claims no file, which errs towards keeping files. */
  static Manifest read(Path file) throws IOException {
    List<WrittenFile> entries = new ArrayList<>();
    if (Files.isRegularFile(file)) {
      for (String line :
          new String(Files.readAllBytes(file), StandardCharsets.UTF_8).split("\n", -1)) {
        String[] fields = line.split("\t", 3);
        if (fields.length == 3 && staysInside(fields[2])) {
          entries.add(new WrittenFile(fields[0], fields[1], fields[2]));
        }
      }
    }
    return new Manifest(entries);
  }

  static boolean staysInside(String name) {
    if (name.isEmpty() || name.chars().anyMatch(Character::isISOControl)) {
      return false;
    }
    Path path = Path.of(name);
    return path.getRoot() == null && !path.normalize().startsWith("..");
  }

  /** Returns the entries whose files are still as they were written. */
  List<WrittenFile> intactIn(Path folder) throws IOException {
    List<WrittenFile> intact = new ArrayList<>();
    for (WrittenFile entry : entries) {
      if (entry.isIntactIn(folder) && !intact.contains(entry)) {
        intact.add(entry);
      }
    }
    return intact;
  }

  byte[] bytes() {
    StringBuilder text = new StringBuilder();
    for (WrittenFile entry : entries) {
      text.append(String.join("\t", entry.command, entry.fingerprint, entry.name)).append('\n');
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }
}
