package org.uavc.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+1", "-1+A1", "@SUM(A1)", "\t=1", "\r=1", " =1"})
  void textCannotBeAFormula(String name) {
    assertThat(row(Cell.of(name)).replace("\"", "")).isEqualTo("'" + name + ",1\n");
  }

  @Test
  void numbersKeepTheirSignAndEveryDigit() {
    assertThat(row(Cell.of(-(0.1 + 0.2)))).isEqualTo("-0.30000000000000004,1\n");
    assertThat(row(Cell.of(-7))).isEqualTo("-7,1\n");
  }

  @Test
  void whatIsNoNumberIsEmpty() {
    assertThat(Cell.of(Double.NaN)).isEqualTo(Cell.ofNullable(null)).isEqualTo(Cell.of(""));
  }

  @Test
  void commasAndQuotesAreQuoted() {
    assertThat(row(Cell.of("a,\"b\""))).isEqualTo("\"a,\"\"b\"\"\",1\n");
  }

  @Test
  void onlyAFileBeyondAsciiStartsWithAByteOrderMark() {
    assertThat(file(Cell.of("Église 北"))).isEqualTo("\ufeffa,b\nÉglise 北,1\n");
    assertThat(file(Cell.of("g1"))).isEqualTo("a,b\ng1,1\n");
  }

  private static String row(Cell cell) {
    return file(cell).substring("a,b\n".length());
  }

  private static String file(Cell cell) {
    var table = new DataTable(List.of("a", "b"), List.of(List.of(cell, Cell.of(1))));
    return new String(Csv.of(table), UTF_8);
  }
}
