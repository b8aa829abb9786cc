package org.uavc.internal.stations.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Span;
import org.uavc.internal.syntax.Spelling;
import org.uavc.internal.text.Cells;
import org.uavc.internal.text.Fault;
import org.uavc.internal.text.TextFile;
import org.uavc.internal.text.TextFiles;

/** Reads one array of numbers from a NumPy file, a MATLAB file or a table in text. */
public final class ArrayFiles {
  /** As many numbers of single precision as the largest file holds. */
  private static final int MOST_REAL = Containers.MOST_EXPANDED / 4;

  /** As many complex numbers as the largest file holds. */
  private static final int MOST_COMPLEX = Containers.MOST_EXPANDED / 16;

  private ArrayFiles() {}

  /**
   * Reads an array whose numbers are all finite.
   *
   * @param wanted the mission's name for it, which picks it from a file that has several
   * @param chosen the name that the mission says it has in the file, if it says any
   * @param table reads a file that is text
   */
  public static NumberArray read(
      Path path,
      String wanted,
      @Nullable String chosen,
      Span blame,
      Function<TextFile, NumberArray> table) {
    byte[] bytes = TextFiles.bytes(path, blame, Containers.MOST_EXPANDED);
    String name = path.toString();
    if (Containers.startsWith(bytes, NpyReader.SIGNATURE)) {
      return finite(NpyReader.read(bytes, name), name, false);
    }
    if (Containers.isZip(bytes)) {
      return finite(
          pick(ZipArchive.of(bytes, name).arrays(), wanted, chosen, name, blame), name, false);
    }
    if (Containers.isMatlab(bytes)) {
      return finite(
          pick(MatFileReader.arrays(bytes, name), wanted, chosen, name, blame), name, true);
    }
    return table.apply(TextFiles.read(path, blame));
  }

  /** Tells whether a file is one of NumPy's or MATLAB's that no other format shares. */
  public static boolean isArray(byte[] bytes) {
    return Containers.startsWith(bytes, NpyReader.SIGNATURE) || Containers.isMatlab(bytes);
  }

  static void checkCount(int count, boolean complex, String name) {
    int most = complex ? MOST_COMPLEX : MOST_REAL;
    if (count > most) {
      throw Containers.tooLarge(name, "the array holds more than " + most + " numbers");
    }
  }

  private static NumberArray pick(
      Map<String, Supplier<NumberArray>> arrays,
      String wanted,
      @Nullable String chosen,
      String file,
      Span blame) {
    List<String> names = List.copyOf(arrays.keySet());
    Supplier<NumberArray> array =
        arrays.get(chosen != null ? chosen : names.size() == 1 ? names.get(0) : wanted);
    if (array != null) {
      return array.get();
    }
    if (names.isEmpty()) {
      throw Fault.error(
          "data-format",
          blame,
          file + " holds no array of numbers",
          "save it as .npy, .npz, .mat or CSV");
    }
    throw Fault.error(
        "missing-array",
        blame,
        chosen == null
            ? file + " holds several arrays, and none is called `" + wanted + "`"
            : file + " holds no array `" + chosen + "`",
        "choose "
            + Spelling.oneOf(names.stream().limit(12).map(Cells::clean).toList())
            + ", as in { variable = \""
            + Cells.clean(names.get(0))
            + "\" }");
  }

  /** Names a bad number as the program that wrote the file would. */
  private static NumberArray finite(NumberArray array, String file, boolean matlab) {
    for (int i = 0; i < array.real().length; i++) {
      double number =
          Double.isFinite(array.real()[i]) && array.isComplex()
              ? array.imaginary()[i]
              : array.real()[i];
      if (!Double.isFinite(number)) {
        String place = array.subscripts(i, matlab ? 1 : 0).toString();
        throw Fault.error(
            "data-number",
            Span.wholeFile(file),
            "the entry "
                + (matlab ? place.replace('[', '(').replace(']', ')') : place)
                + " is "
                + (Double.isNaN(number) ? "NaN" : "infinite"),
            "give every entry a finite value");
      }
    }
    return array;
  }
}
