package org.uavc.internal.cli;

import java.nio.file.Path;
import java.util.List;
import org.uavc.internal.output.OutputException;
import org.uavc.internal.output.OutputFolder;

/** Opens output folders for commands. */
final class Outputs {
  private Outputs() {}

  /**
   * Refuses a folder that cannot be written, as a wrong command and before any work is done.
   *
   * @param read the files that the command reads, which the folder then keeps as they are
   */
  static OutputFolder folder(Path path, List<Path> read) {
    try {
      return OutputFolder.at(path, read);
    } catch (OutputException e) {
      throw new UsageException(
          e.getMessage() + "; nothing was changed, and -o chooses another folder");
    }
  }
}
