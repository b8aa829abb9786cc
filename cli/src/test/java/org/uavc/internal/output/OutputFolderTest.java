package org.uavc.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
  private static final Map<String, String> OLD =
      Map.of("plan.json", "old plan", "figures/a.svg", "old a", "figures/gone.svg", "old");
  private static final Map<String, String> NEW =
      Map.of("plan.json", "new plan", "figures/a.svg", "new a", "table.csv", "new");

  @TempDir Path root;

  @Test
  void aRunReplacesTheLastOneAndLeavesOtherFilesAlone() throws IOException {
    write(at(root), OLD);
    Files.writeString(root.resolve("figures/mine.svg"), "mine");

    assertThat(write(at(root), NEW)).isEmpty();
    assertThat(visible(root))
        .containsAllEntriesOf(NEW)
        .containsEntry("figures/mine.svg", "mine")
        .hasSize(4);
  }

  @Test
  void aForeignOrEditedFileIsKeptAndAnnounced() throws IOException {
    write(at(root), OLD);
    Files.writeString(root.resolve("table.csv"), "mine");
    Files.writeString(root.resolve("table.csv.kept"), "mine too");
    Files.writeString(root.resolve("figures/a.svg"), "OLD a");
    Files.writeString(root.resolve("figures/gone.svg"), "edited");

    assertThat(String.join("\n", write(at(root), NEW)))
        .contains("table.csv.kept2", "a.svg.kept", "gone.svg");
    assertThat(visible(root))
        .containsAllEntriesOf(NEW)
        .containsEntry("table.csv.kept", "mine too")
        .containsEntry("table.csv.kept2", "mine")
        .containsEntry("figures/a.svg.kept", "OLD a")
        .containsEntry("figures/gone.svg", "edited");
  }

  @Test
  void anotherCommandsResultsStayAndAreAnnounced() {
    OutputFolder folder = at(root);
    write(folder, OLD);

    assertThat(folder.writeBeside("export", bytes(Map.of("u1.kml", "flight")))).isEmpty();
    assertThat(write(folder, NEW))
        .singleElement()
        .asString()
        .contains("u1.kml", "earlier `uavc export`");
    assertThat(root.resolve("u1.kml")).hasContent("flight");
  }

  @Test
  void aFileThatIsReadIsNeitherReplacedNorRemovedThoughUavcWroteIt() throws IOException {
    write(at(root), OLD);
    OutputFolder folder =
        at(root, root.resolve("figures/a.svg"), root.resolve("figures/../figures/gone.svg"));

    assertThat(String.join("\n", write(folder, NEW))).contains("plan-a.svg", "gone.svg");
    assertThat(folder.nameOf("figures/a.svg")).isEqualTo("figures/plan-a.svg");
    assertThat(visible(root))
        .containsEntry("figures/a.svg", "old a")
        .containsEntry("figures/plan-a.svg", "new a")
        .containsEntry("figures/gone.svg", "old")
        .hasSize(5);
  }

  @Test
  void aFileThatWasOnceReadIsNotLostToARunThatDoesNotReadIt() throws IOException {
    write(at(root), OLD);
    write(at(root, root.resolve("figures/a.svg"), root.resolve("figures/gone.svg")), NEW);

    assertThat(String.join("\n", write(at(root), NEW))).contains("a.svg.kept", "gone.svg");
    assertThat(visible(root))
        .containsAllEntriesOf(NEW)
        .containsEntry("figures/a.svg.kept", "old a")
        .containsEntry("figures/gone.svg", "old")
        .hasSize(5);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFileThatIsReadIsKnownThroughLinks(@TempDir Path elsewhere) throws IOException {
    write(at(root), OLD);
    Path toFolder = Files.createSymbolicLink(elsewhere.resolve("results"), root);
    Path toFile = Files.createSymbolicLink(elsewhere.resolve("a"), root.resolve("figures/a.svg"));
    Path own = Files.writeString(elsewhere.resolve("own.csv"), "mine");
    Path link = Files.createSymbolicLink(root.resolve("table.csv"), own);

    write(at(root, toFolder.resolve("plan.json"), toFile, link), NEW);

    assertThat(toFile).hasContent("old a");
    assertThat(link).isSymbolicLink().hasContent("mine");
    assertThat(visible(root))
        .containsEntry("plan.json", "old plan")
        .containsEntry("plan-plan.json", "new plan");
  }

  @Test
  void aResultGivesWayAsOftenAsItMust() throws IOException {
    Path first = Files.writeString(root.resolve("table.csv"), "first");
    Path second = Files.writeString(root.resolve("plan-table.csv"), "second");

    write(at(root, first, second), NEW);

    assertThat(visible(root))
        .containsEntry("table.csv", "first")
        .containsEntry("plan-table.csv", "second")
        .containsEntry("plan-plan-table.csv", "new");
  }

  @Test
  void aMissingInputThatARunMakesIsAnnounced() {
    assertThat(write(at(root, root.resolve("table.csv")), NEW))
        .singleElement()
        .asString()
        .contains("table.csv", "was missing");
    assertThat(root.resolve("table.csv")).hasContent("new");
  }

  @Test
  void exportsInSubfoldersAreNamedUnlessTheyLieByAnotherPlan() throws IOException {
    write(at(root.resolve("other")), OLD);
    for (String folder : List.of("flights", "a/b/c", "other/flights", "emptied")) {
      at(root.resolve(folder)).writeBeside("export", bytes(Map.of("u1.kml", "flight")));
    }
    Files.delete(root.resolve("emptied/u1.kml"));

    assertThat(write(at(root), NEW))
        .satisfiesExactly(
            note -> assertThat(note).contains(" a/b/c/u1.kml "),
            note -> assertThat(note).contains(" flights/u1.kml "));
  }

  @Test
  void anExportNamesOtherFormatsOnlyIfTheyAreOlderThanItsPlan() throws IOException {
    Path plan = Files.writeString(root.resolve("plan.json"), "plan");
    Map<String, byte[]> waypoints = bytes(Map.of("u1.waypoints", "flight"));
    at(root, plan).writeBeside("export kml", bytes(Map.of("u1.kml", "flight")));
    assertThat(at(root, plan).writeBeside("export wpl", waypoints)).isEmpty();

    Files.setLastModifiedTime(root.resolve("u1.kml"), FileTime.fromMillis(1000));

    assertThat(at(root, plan).writeBeside("export wpl", waypoints))
        .singleElement()
        .asString()
        .contains("u1.kml");
  }

  @Test
  void aFailureAtAnyRenameLeavesTheOldRunWhole() throws IOException {
    write(at(root), OLD);
    Files.writeString(root.resolve("table.csv"), "mine");
    Map<String, String> before = visible(root);
    int failures = 0;
    while (failsAt(failures)) {
      assertThat(visible(root)).isEqualTo(before);
      failures++;
    }
    assertThat(failures).isGreaterThan(NEW.size());
    assertThat(visible(root))
        .containsAllEntriesOf(NEW)
        .containsEntry("table.csv.kept", "mine")
        .hasSize(4);
  }

  @Test
  void aKillAtAnyRenameIsAnnouncedOrHarmlessAndTheNextRunTidiesUp(@TempDir Path copies)
      throws IOException {
    write(at(root), OLD);
    List<Path> moments = new ArrayList<>();
    Swap.Renamer photographer =
        (from, to) -> {
          moments.add(copy(root, copies.resolve("moment" + moments.size())));
          Swap.Renamer.ATOMIC.rename(from, to);
        };
    write(new OutputFolder(root, List.of(), photographer), NEW);

    assertThat(moments).hasSizeGreaterThan(NEW.size());
    for (Path moment : moments) {
      Map<String, String> left = visible(moment);
      assertThat(left.equals(OLD) || left.equals(NEW) || left.containsKey(OutputFolder.MARKER))
          .as("%s", left)
          .isTrue();
      assertThat(left.get("plan.json")).isIn("old plan", "new plan");
      assertThat(write(at(moment), Map.of("plan.json", "third"))).isEmpty();
      assertThat(visible(moment)).isEqualTo(Map.of("plan.json", "third"));
    }
  }

  @Test
  void noNameAndNoManifestLeadsOutOfTheFolder() throws IOException {
    Path folder = root.resolve("out");
    Path outside = Files.writeString(root.resolve("thesis.tex"), "precious");
    var claim = Manifest.WrittenFile.of("run", "../thesis.tex", Files.readAllBytes(outside));
    AtomicFiles.write(folder.resolve(".uavc/manifest"), new Manifest(List.of(claim)).bytes());

    write(at(folder), NEW);
    assertThatThrownBy(() -> write(at(folder), Map.of("a/../../thesis.tex", "x")))
        .isInstanceOf(IllegalArgumentException.class);
    assertThat(outside).hasContent("precious");
  }

  @Test
  void checkingAFolderCreatesNothingAndRefusesAFile() throws IOException {
    at(root.resolve("a/b"));
    assertThat(root).isEmptyDirectory();

    Path file = Files.writeString(root.resolve("a"), "text");
    assertThatThrownBy(() -> at(file.resolve("b"))).hasMessageContaining(file + " is not a folder");
  }

  @Test
  void createNeverOverwrites() throws IOException {
    Path file = Files.writeString(root.resolve("a"), "mine");

    assertThatThrownBy(() -> AtomicFiles.create(file, new byte[1]))
        .isInstanceOf(OutputException.class);
    assertThat(visible(root)).isEqualTo(Map.of("a", "mine"));
  }

  private static OutputFolder at(Path folder, Path... read) {
    return OutputFolder.at(folder, List.of(read));
  }

  private boolean failsAt(int rename) {
    AtomicInteger count = new AtomicInteger();
    Swap.Renamer flaky =
        (from, to) -> {
          if (count.getAndIncrement() == rename) {
            throw new IOException("No space left on device");
          }
          Swap.Renamer.ATOMIC.rename(from, to);
        };
    try {
      write(new OutputFolder(root, List.of(), flaky), NEW);
      return false;
    } catch (OutputException e) {
      assertThat(e).hasMessageEndingWith("no space left on device");
      return true;
    }
  }

  private static List<String> write(OutputFolder folder, Map<String, String> files) {
    return folder.write("run", bytes(files));
  }

  private static Map<String, byte[]> bytes(Map<String, String> files) {
    Map<String, byte[]> bytes = new TreeMap<>();
    files.forEach((name, text) -> bytes.put(name, text.getBytes(StandardCharsets.UTF_8)));
    return bytes;
  }

  private static Map<String, String> visible(Path folder) throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> walk = Files.walk(folder)) {
      for (Path file : walk.filter(Files::isRegularFile).toList()) {
        if (!file.startsWith(folder.resolve(".uavc"))) {
          files.put(folder.relativize(file).toString().replace('\\', '/'), Files.readString(file));
        }
      }
    }
    return files;
  }

  private static Path copy(Path from, Path to) throws IOException {
    try (Stream<Path> walk = Files.walk(from)) {
      for (Path file : walk.toList()) {
        Files.copy(file, to.resolve(from.relativize(file)), StandardCopyOption.REPLACE_EXISTING);
      }
    }
    return to;
  }
}
