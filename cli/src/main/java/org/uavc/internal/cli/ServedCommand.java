package org.uavc.internal.cli;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.PrintStream;
import java.io.StringWriter;
import java.io.Writer;
import java.lang.ref.SoftReference;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CountDownLatch;

/**
 * One command of a {@link CommandServer}. Its answers are lines of JSON, told apart by {@code
 * kind}:
 *
 * <ul>
 *   <li>{@code begun} comes first, and {@code ended} last, with the exit {@code code};
 *   <li>{@code out} and {@code err} hold {@code text} for the standard streams;
 *   <li>{@code interruptible} says that from now on an interrupt leaves something worth waiting
 *       for;
 *   <li>the others are those of {@link MessageLog}.
 * </ul>
 */
final class ServedCommand {
  private final List<String> words;
  private final PrintStream answers;
  private final MessageLog log = new MessageLog(this::send);
  private final Interruption interruption =
      new Interruption(() -> log.write("interruptible", json -> {}));
  private final CountDownLatch ended = new CountDownLatch(1);
  private boolean gaveOutput;

  /** The Python of the external backends would not see a solver that the user installs next. */
  private boolean lackedSolver;

  ServedCommand(List<String> words, PrintStream answers) {
    this.words = words;
    this.answers = answers;
  }

  /** Runs the command, and returns whether the process is fit for another. */
  boolean run() {
    log.write("begun", json -> {});
    // Java clears this before it gives up for lack of memory, which may leave any class half made.
    SoftReference<Object> room = new SoftReference<>(new Object());
    Terminal terminal = new Terminal(stream("out"), stream("err"), log);
    int code =
        new RootCommand(terminal, interruption, Instant.now()).run(words.toArray(String[]::new));
    synchronized (log) {
      log.write("ended", json -> json.writeNumberField("code", code));
      ended.countDown();
    }
    // A verdict against a plan has the code of a failure too.
    boolean failed = code == ExitCode.FAILED && !gaveOutput;
    return room.get() != null && !failed && !lackedSolver;
  }

  void interrupt() {
    interruption.request();
  }

  void awaitEnd(Duration patience) {
    boolean unused = Uninterruptibles.awaitUninterruptibly(ended, patience);
  }

  private void send(byte[] line) {
    // A search that was given up may still speak, and must not be taken for the next command.
    if (ended.getCount() > 0) {
      // A backend may have left a line of its own unfinished.
      answers.write('\n');
      answers.writeBytes(line);
      answers.flush();
    }
  }

  private Writer stream(String kind) {
    return new StringWriter() {
      @Override
      public void flush() {
        String text = toString();
        getBuffer().setLength(0);
        if (!text.isEmpty()) {
          gaveOutput |= kind.equals("out");
          lackedSolver |= kind.equals("err") && text.contains("pip install");
          log.write(kind, json -> json.writeStringField("text", text));
        }
      }
    };
  }
}
