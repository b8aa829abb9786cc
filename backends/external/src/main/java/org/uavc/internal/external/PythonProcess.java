package org.uavc.internal.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import java.io.BufferedReader;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.TimeUnit;

/** One run of {@code cvxpy_worker.py}, from its start to its end. */
final class PythonProcess {
  /**
   * The script travels in this jar and is sent on standard input, so it always fits this version.
   * The current folder is taken off Python's path, so that no file beside a mission is imported.
   */
  private static final String BOOTSTRAP =
      "import sys; sys.path[:] = filter(None, sys.path);"
          + " exec(sys.stdin.buffer.read(int(sys.argv[1])))";

  /**
   * The worker's first line. What comes before it is the chatter of a wrapper or a start-up file.
   */
  private static final String GREETING = "uavc worker ready\n";

  private static final long PATIENCE_MILLISECONDS = 2000;

  private final Process process;
  private final byte[] script;
  private final DataInputStream answers;
  private final Thread listener = new Thread(this::listen, "python-stderr");
  private volatile String lastWords = "";
  private boolean greeted;

  PythonProcess(String interpreter) throws IOException {
    script = Resources.toByteArray(Resources.getResource(getClass(), "cvxpy_worker.py"));
    process =
        new ProcessBuilder(interpreter, "-c", BOOTSTRAP, Integer.toString(script.length)).start();
    answers = new DataInputStream(process.getInputStream());
    listener.setDaemon(true);
    listener.start();
  }

  /** Sends a question, and returns the stream on which its answer comes. */
  DataInputStream send(byte[] question) throws IOException {
    if (!greeted) {
      write(script);
      StringBuilder heard = new StringBuilder();
      while (!heard.toString().endsWith(GREETING)) {
        heard.append((char) answers.readUnsignedByte());
      }
      greeted = true;
    }
    write(question);
    return answers;
  }

  /** Says how the process ended, after its pipes broke. */
  String obituary() throws InterruptedException {
    boolean ended = process.waitFor(PATIENCE_MILLISECONDS, TimeUnit.MILLISECONDS);
    listener.join(PATIENCE_MILLISECONDS);
    return (ended ? "ended with exit code " + process.exitValue() : "stopped answering")
        + (lastWords.isEmpty() ? "" : " (" + lastWords + ")");
  }

  ProcessHandle handle() {
    return process.toHandle();
  }

  void kill() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
  }

  private void write(byte[] bytes) throws IOException {
    OutputStream out = process.getOutputStream();
    out.write(bytes);
    out.flush();
  }

  private void listen() {
    try (BufferedReader errors = process.errorReader(UTF_8)) {
      for (String line = errors.readLine(); line != null; line = errors.readLine()) {
        lastWords = line.isBlank() ? lastWords : line.strip();
      }
    } catch (IOException killed) {
      // Killing the process closes the stream, and the last line that was read still stands.
    }
  }
}
