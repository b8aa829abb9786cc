package org.uavc.internal.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/**
 * Runs one command after another in this process, for a program at the other end of two streams.
 *
 * <p>Each line that comes in is JSON: a command's words as an array, or {@code "interrupt"}, which
 * does for the latest command what Ctrl-C would. {@link ServedCommand} lists the answers.
 *
 * <p>The server ends with its input. It also ends between two commands if it is no longer as good
 * as new. A command that was not answered with {@code begun} can be given to a new server.
 */
final class CommandServer {
  /** After so long without a command, the process tidies up. */
  private static final long PAUSE_SECONDS = 2;

  /** How long a command has to finish its files, once the input has ended. */
  private static final Duration LAST_WAIT = Duration.ofSeconds(2);

  private static final JsonFactory JSON = new JsonFactory();

  private final BufferedReader requests;
  private final PrintStream answers;
  private final BlockingQueue<ServedCommand> waiting = new LinkedBlockingQueue<>();
  private final CountDownLatch ended = new CountDownLatch(1);
  private final Upkeep upkeep = new Upkeep();

  CommandServer(InputStream requests, PrintStream answers) {
    this.requests = new BufferedReader(new InputStreamReader(requests, StandardCharsets.UTF_8));
    this.answers = answers;
  }

  /** Returns when the process should end. */
  void serve() {
    Daemons.start("requests", this::listen);
    Daemons.start("commands", this::work);
    Uninterruptibles.awaitUninterruptibly(ended);
  }

  private void listen() {
    try {
      ServedCommand latest = null;
      for (String line = requests.readLine(); line != null; line = requests.readLine()) {
        if (!line.equals("\"interrupt\"")) {
          latest = new ServedCommand(words(line), answers);
          waiting.add(latest);
        } else if (latest != null) {
          latest.interrupt();
        }
      }
      if (latest != null) {
        latest.interrupt();
        latest.awaitEnd(LAST_WAIT);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      ended.countDown();
    }
  }

  private void work() {
    try {
      while (true) {
        ServedCommand command = waiting.poll(PAUSE_SECONDS, TimeUnit.SECONDS);
        if (command == null) {
          if (Upkeep.hasRunawaySearch()) {
            return;
          }
          upkeep.atPause();
          command = waiting.take();
        }
        if (!command.run()) {
          return;
        }
        upkeep.afterCommand();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      ended.countDown();
    }
  }

  private static List<String> words(String line) throws IOException {
    try (JsonParser json = JSON.createParser(line)) {
      if (json.nextToken() != JsonToken.START_ARRAY) {
        throw new IOException("a command must be an array of words");
      }
      List<String> words = new ArrayList<>();
      while (json.nextToken() == JsonToken.VALUE_STRING) {
        words.add(json.getText());
      }
      return words;
    }
  }
}
