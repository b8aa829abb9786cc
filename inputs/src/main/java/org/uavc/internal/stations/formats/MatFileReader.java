package org.uavc.internal.stations.formats;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.math.IntMath;
import com.google.common.primitives.Ints;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import org.uavc.diagnostic.Span;
import org.uavc.internal.text.Fault;
import org.uavc.internal.text.TextFile;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sources;

/**
 * Opens a MATLAB file of level 5, which {@code save}, Octave's {@code save -v7} and SciPy write.
 */
public final class MatFileReader {
  private static final String KIND = "MATLAB file";
  private static final int HEADER_BYTES = 128;
  private static final int TAG_BYTES = 8;

  /** The tag of a variable that is compressed. */
  private static final int COMPRESSED = 15;

  private MatFileReader() {}

  /** Returns every variable, or group of vectors, that can be laid out as a table. */
  public static List<Sheet> sheets(byte[] bytes, String name) {
    return Containers.open(name, KIND, () -> MatVariables.sheets(variables(bytes, name), name));
  }

  /** Returns the numeric variables by their names. */
  static Map<String, Supplier<NumberArray>> arrays(byte[] bytes, String name) {
    Map<String, Supplier<NumberArray>> arrays = new LinkedHashMap<>();
    Containers.open(name, KIND, () -> variables(bytes, name))
        .forEach(
            (key, array) -> {
              if (array instanceof Matrix matrix) {
                arrays.put(key, () -> Containers.open(name, KIND, () -> numbers(matrix, name)));
              }
            });
    return arrays;
  }

  private static NumberArray numbers(Matrix matrix, String name) {
    List<Integer> lengths = Ints.asList(matrix.getDimensions());
    int count = lengths.stream().reduce(1, IntMath::saturatedMultiply);
    ArrayFiles.checkCount(count, matrix.isComplex(), name);
    int rows = matrix.getNumRows();
    // A sparse matrix can be read by row and column alone.
    boolean flat = lengths.size() == 2;
    return NumberArray.ofColumns(
        lengths,
        IntStream.range(0, count)
            .mapToDouble(i -> flat ? matrix.getDouble(i % rows, i / rows) : matrix.getDouble(i))
            .toArray(),
        IntStream.range(0, matrix.isComplex() ? count : 0)
            .mapToDouble(
                i ->
                    flat
                        ? matrix.getImaginaryDouble(i % rows, i / rows)
                        : matrix.getImaginaryDouble(i))
            .toArray());
  }

  /** Turns a failure in laying out a variable into a diagnostic, as for the file itself. */
  static TextFile layOut(String name, Supplier<List<List<String>>> rows) {
    return Containers.open(name, KIND, () -> Sheet.text(name, rows.get()));
  }

  private static Map<String, Array> variables(byte[] bytes, String name) throws IOException {
    if (Containers.startsWith(bytes, "MATLAB 7.3")) {
      throw Fault.error(
          "station-format",
          Span.wholeFile(name),
          "the MATLAB file has version 7.3, which is HDF5 and cannot be read",
          "save it again with save(file, '-v7')");
    }
    checkSizes(bytes, name);
    // The subsystem holds objects, such as tables, whose layout is not published.
    MatFile file =
        Mat5.newReader(Sources.wrap(bytes))
            .setBufferAllocator(new BoundedHeap())
            .disableSubsystemProcessing()
            .readMat();
    Map<String, Array> variables = new LinkedHashMap<>();
    file.getEntries().forEach(entry -> variables.put(entry.getName(), entry.getValue()));
    return variables;
  }

  /** Walks the variables' tags, to see that each is whole and that they expand within the limit. */
  private static void checkSizes(byte[] bytes, String name) throws IOException {
    if (bytes.length < HEADER_BYTES) {
      throw new EOFException();
    }
    ByteBuffer in = ByteBuffer.wrap(bytes);
    in.order(bytes[HEADER_BYTES - 1] == 'M' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    long expanded = 0;
    for (int at = HEADER_BYTES; at < bytes.length; ) {
      int start = at + TAG_BYTES;
      int size = start > bytes.length ? -1 : in.getInt(at + Integer.BYTES);
      if (size < 0 || size > bytes.length - start) {
        throw new EOFException();
      }
      if (in.getInt(at) == COMPRESSED) {
        try (InputStream content =
            new InflaterInputStream(new ByteArrayInputStream(bytes, start, size))) {
          expanded = Containers.measure(content, expanded, name);
        }
      }
      at = start + size;
    }
  }

  /** The library's own allocator takes memory outside the heap, as much as a tag asks for. */
  private static final class BoundedHeap implements BufferAllocator {
    private long taken;

    @Override
    public ByteBuffer allocate(int size) {
      taken += size;
      // Text takes two bytes a letter in memory, and is copied once.
      checkArgument(
          size >= 0 && taken <= 4L * Containers.MOST_EXPANDED, "it declares a part of absurd size");
      return ByteBuffer.allocate(size);
    }

    @Override
    public void release(ByteBuffer buffer) {}
  }
}
