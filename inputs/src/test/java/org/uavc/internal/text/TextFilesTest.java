package org.uavc.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uavc.diagnostic.Span;

/** Text as editors save it. */
class TextFilesTest {
  private static final String TEXT = "name,x\nÉglise 北,1\n";

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "UTF-32BE,true"
  })
  void readsUnicodeWithoutAWord(String charset, boolean marked) {
    TextFile file = decode(((marked ? "\uFEFF" : "") + TEXT).getBytes(Charset.forName(charset)));

    assertThat(file.text()).isEqualTo(TEXT);
    assertThat(file.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252,Église Mühle €",
    "windows-1252,Größe Grüße",
    "windows-1252,Süd",
    "windows-1252,ESTAÇÃO Conceição",
    "windows-1252,Hyvinkää Ääne",
    "windows-1252,47°24' Cœur 3 m³",
    "windows-1250,Łódź Wrocław",
    "windows-1251,Северные ворота",
    "windows-1251,Пост",
    "windows-1251,СЕВЕРНАЯ БАЗА",
    "KOI8-R,Москва Тверь",
    "windows-1253,Αθήνα Πάτρα",
    "windows-1255,ירושלים חיפה",
    "x-windows-874,กรุงเทพ เชียงใหม่",
    "GB2312,北门基站 图书馆",
    "GB2312,基站1 基站2",
    "GB2312,站1 站2",
    "GB2312,甲 乙 丙",
    "GB2312,北京 成都",
    "GB2312,南门",
    "GB2312,号楼",
    "GB2312,用户A",
    "GB18030,朱镕基",
    "x-windows-950,台北 高雄",
    "x-windows-950,基地台",
    "windows-31j,東京タワー",
    "windows-31j,センサー",
    "EUC-JP,東京 さくら",
    "x-windows-949,서울 부산",
    "x-windows-949,서울역 기지국"
  })
  void guessesACodePageAndSaysSo(String charset, String name) {
    TextFile file = decode(("name\r\n1," + name).getBytes(Charset.forName(charset)));

    assertThat(file.text()).isEqualTo("name\n1," + name);
    assertThat(file.warnings())
        .singleElement()
        .satisfies(warning -> assertThat(warning.render()).contains("f:2:", charset));
  }

  @Test
  void aStrayByteSpoilsNothingElse() {
    assertThat(decode(new byte[] {(byte) 0xC3, (byte) 0xA9, 't', (byte) 0xE9}).text())
        .isEqualTo("été");
  }

  @Test
  void aStatedEncodingIsUsed() {
    Charset polish = Charset.forName("windows-1250");

    assertThat(TextFiles.decode("Łódź".getBytes(polish), "f", polish).text()).isEqualTo("Łódź");
  }

  @Test
  void tidiesLineEndsAndAccents() {
    assertThat(TextFiles.of("a\r\nb\rc\r\r\nd\u2028e\u0301\u001a", "f").text())
        .isEqualTo("a\nb\nc\nd\né");
  }

  @Test
  void spansCountCodePointsAndStayOnTheirLine() {
    assertThat(TextFiles.of("one\n😀 two\nthree", "f").span(7, 99))
        .isEqualTo(new Span("f", 2, 3, 3, "😀 two"));
  }

  @Test
  void refusesWhatIsNotText() {
    assertThatThrownBy(() -> decode(new byte[] {'P', 'K', 3, 4, 0}))
        .hasMessageContaining("spreadsheet")
        .hasMessageContaining("zip archive");
    assertThatThrownBy(() -> decode(new byte[] {1, 0, 0, 2, 3})).hasMessageContaining("binary");
    assertThatThrownBy(() -> decode(new byte[] {-1, -2, 'a', 0, 'b'}))
        .hasMessageContaining("not valid UTF-16LE");
  }

  @Test
  void namesTheCauseWhenAFileCannotBeRead(@TempDir Path folder) throws IOException {
    Span blame = new Span("m.uav", 6, 15, 1, "");
    Path large = Files.write(folder.resolve("Sites.csv.txt"), new byte[TextFiles.MAX_BYTES + 1]);

    assertThatThrownBy(() -> TextFiles.read(folder.resolve("sites.csv"), blame))
        .hasMessageContaining("m.uav:6:15")
        .hasMessageContaining("did you mean Sites.csv.txt?");
    assertThatThrownBy(() -> TextFiles.read(folder, blame)).hasMessageContaining("folder");
    assertThatThrownBy(() -> TextFiles.read(large, blame)).hasMessageContaining("8 MiB");
  }

  @Test
  void findsAWindowsPath() {
    assertThat(TextFiles.resolve(Path.of("a"), "data\\sites.csv", Span.wholeFile("m")))
        .isEqualTo(Path.of("a", "data", "sites.csv"));
  }

  private static TextFile decode(byte[] bytes) {
    return TextFiles.decode(bytes, "f", null);
  }
}
