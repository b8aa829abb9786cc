package org.uavc.fuzz;
import org.uavc.internal.stations.formats.ArrayFiles;
import org.uavc.internal.stations.formats.NumberArray;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.internal.stations.NumberTable;
import org.uavc.diagnostic.Span;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.nio.file.Files;

import static com.google.common.base.Preconditions.checkState;

/** Reads files of data: NumPy's, MATLAB's, and tables of real or complex numbers. */
public final class ArrayFuzzer {
  private ArrayFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    Path file = Files.write(Files.createTempFile("uavc-", ".data"), input);
    try {
      NumberArray array = ArrayFiles.read(file, "h", null, Span.wholeFile("fuzz"), text -> NumberTable.read(text, warning -> Checks.readable(List.of(warning))));
      Checks.finite(array);
      checkState(array.real().length == 0 || array.fits(array.lengths()), "the numbers do not fill their shape");
    } catch (DiagnosticException refused) {
      Checks.readable(refused.diagnostics());
    } finally {
      Files.delete(file);
    }
  }
}
