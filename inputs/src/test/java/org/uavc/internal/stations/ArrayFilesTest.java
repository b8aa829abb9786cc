package org.uavc.internal.stations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.uavc.diagnostic.Span;
import org.uavc.internal.stations.formats.ArrayFiles;
import org.uavc.internal.stations.formats.NumberArray;

/** Files of data, as NumPy, SciPy, MATLAB and spreadsheets save them. */
class ArrayFilesTest {
  private static final Path FILES = Path.of("src/test/resources/arrays");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"complex.npy", "fortran.npy", "several.npz", "several.mat", "numpy.csv"})
  void everyFormatGivesTheSameNumbersInTheSameOrder(String file) {
    NumberArray array = read(FILES.resolve(file), null);
    assertThat(array.real()).containsExactly(IntStream.range(0, 12).asDoubleStream().toArray());
    assertThat(array.imaginary())
        .containsExactly(IntStream.range(0, 12).mapToDouble(i -> i - 5.5).toArray());
    assertThat(array.fits(List.of(2, 3, 2))).isTrue();
    assertThat(array.fits(List.of(12, 1))).isTrue();
    assertThat(array.fits(List.of(3, 4))).isFalse();
    assertThat(array.fits(List.of(2, 3))).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5+2i,-3\n0.25j,4e1-1e-1i",
        "\uFEFFfirst;second\r\n1,5+2i;-3\r\n0,25j;40-0,1i\r\n\r\n",
        "% remark\n(1.5+2j) -3\n0.25j   40+-0.1j",
        "sep=;\n1.5+2i;-3\n0.25j;40-0.1i",
        "1.5 + 2i\t\u22123\t\n\"0.25j\"\t40 - 0.1i\t"
      })
  void aTableIsReadAsPeopleSaveIt(String text) throws IOException {
    NumberArray array = read(Files.writeString(folder.resolve("h.csv"), text), null);
    assertThat(array.lengths()).containsExactly(2, 2);
    assertThat(array.real()).containsExactly(1.5, -3, 0, 40);
    assertThat(array.imaginary()).containsExactly(2, 0, 0.25, -0.1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"several.npz", "several.mat"})
  void aSettingChoosesAmongSeveralArrays(String file) {
    assertThat(read(FILES.resolve(file), "other").real()).containsExactly(0, 1, 2);
    assertThat(read(FILES.resolve(file), "other").isComplex()).isFalse();
    assertThatThrownBy(() -> read(FILES.resolve(file), "H")).hasMessageContaining("no array `H`");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pickled.npy | pickled Python objects",
        "nan.npy | the entry [1, 2, 0] is NaN",
        "nan.mat | the entry (2, 3, 1) is NaN"
      })
  void aBadFileSaysWhatAndWhere(String file, String cause) {
    assertThatThrownBy(() -> read(FILES.resolve(file), null)).hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,2/3,NaN | h.csv:2:3",
        "nan,nan/3,4 | h.csv:1:1",
        "1,2/#NUM!,4/5,6 | h.csv:2:1",
        "1,2/3 | this row has 1 cells",
        "1,,2/3,4,5 | h.csv:1:"
      })
  void aBadTableSaysWhere(String rows, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve("h.csv"), rows.replace('/', '\n'));
    assertThatThrownBy(() -> read(file, null)).hasMessageContaining(cause);
  }

  @Test
  void aFileThatClaimsMoreThanItHoldsOrUnpacksPastTheLimitIsRefused() throws IOException {
    byte[] whole = Files.readAllBytes(FILES.resolve("complex.npy"));
    Path cut = Files.write(folder.resolve("cut.npy"), Arrays.copyOf(whole, whole.length - 1));
    assertThatThrownBy(() -> read(cut, null)).hasMessageContaining("ends too early");
    Path bomb = folder.resolve("bomb.npz");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(bomb))) {
      zip.putNextEntry(new ZipEntry("h.npy"));
      for (int mebibyte = 0; mebibyte <= 64; mebibyte++) {
        zip.write(new byte[1 << 20]);
      }
    }
    assertThatThrownBy(() -> read(bomb, null)).hasMessageContaining("more than 64 MiB");
  }

  private static NumberArray read(Path file, @Nullable String chosen) {
    return ArrayFiles.read(
        file, "h", chosen, Span.wholeFile("m.uav"), text -> NumberTable.read(text, warning -> {}));
  }
}
