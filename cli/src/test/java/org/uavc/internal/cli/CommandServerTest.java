package org.uavc.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class CommandServerTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final CountDownLatch served = new CountDownLatch(1);

  @TempDir Path folder;
  private PrintStream requests;
  private BufferedReader answers;

  @BeforeEach
  void start() throws IOException {
    Pipe in = Pipe.open();
    Pipe out = Pipe.open();
    requests = new PrintStream(Channels.newOutputStream(in.sink()), true, UTF_8);
    answers = new BufferedReader(Channels.newReader(out.source(), UTF_8));
    CommandServer server =
        new CommandServer(
            Channels.newInputStream(in.source()),
            new PrintStream(Channels.newOutputStream(out.sink()), false, UTF_8));
    Daemons.start(
        "server",
        () -> {
          server.serve();
          served.countDown();
        });
  }

  @AfterEach
  void itEndsWithItsInput() throws InterruptedException {
    requests.close();
    served.await();
  }

  @Test
  void eachCommandAnswersAsOnTheCommandLine() throws IOException {
    String mission = Missions.tiny(folder).toString();
    for (List<String> words :
        List.of(
            List.of("check", mission, "--json", "--set=budget=7kJ"),
            List.of("check", mission, "--set=budget=7m"),
            List.of("check", mission, "--json"))) {
      send(words);
      List<JsonNode> reply = until("ended");

      int code = Integer.parseInt(joined(reply, "ended", "code"));
      assertThat(new Cli(code, joined(reply, "out", "text"), joined(reply, "err", "text")))
          .isEqualTo(Cli.run(words.toArray()));
    }
  }

  @Test
  void anInterruptEndsOneSolveWithItsBestPlanAndLeavesTheNextAlone() throws IOException {
    String mission = Missions.tiny(folder).toString();
    send(List.of("compile-and-solve", mission, "--print-plan", "--starts=500", "--set=time=30s"));
    while (!joined(until("err"), "err", "text").contains("claims")) {
      // A start that claims a value has a plan to give.
    }
    send("interrupt");
    assertThat(status(until("ended"))).isEqualTo("interrupted");

    send("interrupt");
    send(List.of("compile-and-solve", mission, "--print-plan", "--starts=1"));
    assertThat(status(until("ended"))).isNotEqualTo("interrupted");
    assertThat(Path.of("out/tiny")).doesNotExist();
  }

  @Test
  void whatIsForThePythonPackageIsNeitherListedNorSuggested() {
    assertThat(Cli.run("--help").out()).doesNotContain("  serve");
    assertThat(Cli.run("serv").err()).doesNotContain("'serve'");
    assertThat(Cli.run("compile-and-solve", "m.uav", "--print-pla").err())
        .doesNotContain("--print-plan");
    assertThat(Cli.run("completion").out())
        .contains("--watch")
        .doesNotContain("--print-plan", "_serve");
  }

  private void send(Object request) throws IOException {
    requests.println(JSON.writeValueAsString(request));
  }

  private List<JsonNode> until(String kind) throws IOException {
    List<JsonNode> messages = new ArrayList<>();
    JsonNode latest;
    do {
      latest = JSON.readTree(answers.readLine());
      messages.add(latest);
    } while (!latest.path("kind").asText().equals(kind));
    return messages;
  }

  private static String joined(List<JsonNode> messages, String kind, String field) {
    return messages.stream()
        .filter(message -> message.path("kind").asText().equals(kind))
        .map(message -> message.path(field).asText())
        .collect(Collectors.joining());
  }

  private static String status(List<JsonNode> reply) throws IOException {
    return JSON.readTree(joined(reply, "out", "text")).required("status").asText();
  }
}
