package org.uavc.internal.stations.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.Ascii;
import com.google.common.base.Throwables;
import com.google.common.io.ByteStreams;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.diagnostic.Span;
import org.uavc.internal.text.Cells;
import org.uavc.internal.text.Fault;

/** Tells the binary formats by their first bytes, and holds what their readers share. */
public final class Containers {
  /** The most that a compressed file may expand to: eight times the largest file. */
  public static final int MOST_EXPANDED = 64 << 20;

  /** Work that hands a file to a library. */
  interface Opening<T> {
    T run() throws IOException;
  }

  private Containers() {}

  /** Tells whether a file is a zip archive, as workbooks and KMZ files are. */
  public static boolean isZip(byte[] bytes) {
    return startsWith(bytes, "PK\3\4") || startsWith(bytes, "PK\5\6");
  }

  /** Tells whether a file was saved by MATLAB, Octave or SciPy. */
  public static boolean isMatlab(byte[] bytes) {
    return startsWith(bytes, "MATLAB 5.0 MAT") || startsWith(bytes, "MATLAB 7.3 MAT");
  }

  static boolean startsWith(byte[] bytes, String signature) {
    return new String(bytes, 0, Math.min(bytes.length, signature.length()), ISO_8859_1)
        .equals(signature);
  }

  /**
   * Turns a library's failure on a damaged file into a diagnostic. The libraries believe the sizes
   * and the nesting that a file declares, so damage can also exhaust the heap or the stack.
   */
  static <T> T open(String name, String kind, Opening<T> opening) {
    try {
      return opening.run();
    } catch (DiagnosticException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      Throwable root = Throwables.getRootCause(e);
      boolean worded = root.getMessage() != null && !(root instanceof NullPointerException);
      String cause =
          worded
              ? Ascii.truncate(Cells.clean(String.valueOf(root.getMessage())), 120, "...")
              : "a part is malformed";
      throw damaged(name, kind, root instanceof EOFException ? "it ends too early" : cause);
    } catch (OutOfMemoryError | StackOverflowError e) {
      throw damaged(name, kind, "it declares a part of absurd size or depth");
    }
  }

  /** Reads a stream to its end without keeping it, and returns {@code before} plus its length. */
  static long measure(InputStream content, long before, String name) throws IOException {
    long total =
        before + ByteStreams.exhaust(ByteStreams.limit(content, MOST_EXPANDED + 1L - before));
    if (total > MOST_EXPANDED) {
      throw tooLarge(name, "the file expands to more than " + (MOST_EXPANDED >> 20) + " MiB");
    }
    return total;
  }

  static DiagnosticException tooLarge(String name, String cause) {
    return Fault.error(
        "file-too-large",
        Span.wholeFile(name),
        cause + ", which is the limit",
        "save only what this mission needs in a file of their own");
  }

  static DiagnosticException damaged(String name, String kind, String cause) {
    return Fault.error(
        "damaged-file",
        Span.wholeFile(name),
        "the " + kind + " is damaged: " + cause,
        "copy or save it again");
  }
}
