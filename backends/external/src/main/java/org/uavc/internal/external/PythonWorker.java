package org.uavc.internal.external;

import java.io.DataInput;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.uavc.backend.Solution.Status;

/**
 * A long-lived Python process that answers one question at a time. It starts with the first
 * question, and again after it has died or been stopped.
 */
final class PythonWorker {
  private static final long POLL_MILLISECONDS = 1;

  /** A new process takes seconds to load CVXPY, so a stopped solve gets this long to finish. */
  private static final long GRACE_MILLISECONDS = 200;

  private static final String INSTALL =
      "install Python 3 and run 'pip install cvxpy', or set UAVC_PYTHON to a Python that has it";

  private final String interpreter;
  private final ReentrantLock turn = new ReentrantLock(true);
  private final ExecutorService pipe = Executors.newCachedThreadPool(PythonWorker::daemon);
  private volatile @Nullable PythonProcess running;

  /** Reads the body of an answer. */
  @FunctionalInterface
  interface AnswerReader<T> {
    T read(DataInput in) throws IOException;
  }

  PythonWorker(String interpreter) {
    this.interpreter = interpreter;
  }

  /** Returns the Python to run. Only the environment chooses it, never a mission or a flag. */
  static String interpreter() {
    String chosen = System.getenv().getOrDefault("UAVC_PYTHON", "");
    boolean windows = System.getProperty("os.name", "").startsWith("Windows");
    return !chosen.isEmpty() ? chosen : windows ? "python" : "python3";
  }

  <T> T ask(byte[] question, AnswerReader<T> reader, BooleanSupplier stop) throws WorkerException {
    try {
      do {
        throwIf(stop);
      } while (!turn.tryLock(POLL_MILLISECONDS, TimeUnit.MILLISECONDS));
      try {
        return exchange(question, reader, stop);
      } finally {
        turn.unlock();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw stopped();
    }
  }

  /** Returns the process, if one is running. */
  Optional<ProcessHandle> handle() {
    return Optional.ofNullable(running).map(PythonProcess::handle);
  }

  private <T> T exchange(byte[] question, AnswerReader<T> reader, BooleanSupplier stop)
      throws WorkerException, InterruptedException {
    PythonProcess process = process();
    throwIf(stop);
    Future<T> answer = pipe.submit(() -> read(process.send(question), reader));
    try {
      while (!stop.getAsBoolean()) {
        if (finishes(answer, POLL_MILLISECONDS)) {
          return answer.get();
        }
      }
      finishes(answer, GRACE_MILLISECONDS);
      throw stopped();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof WorkerException reported) {
        throw reported;
      }
      String end = process.obituary();
      discard();
      throw new WorkerException(
          Status.FAILED,
          "the process of " + interpreter + " " + end + "; if that keeps happening, " + INSTALL);
    } finally {
      if (!answer.isDone()) {
        discard();
      }
    }
  }

  private static <T> T read(DataInput in, AnswerReader<T> reader)
      throws IOException, WorkerException {
    String fault = Protocol.readText(in);
    if (!fault.isEmpty()) {
      throw new WorkerException(Status.FAILED, fault);
    }
    return reader.read(in);
  }

  private static boolean finishes(Future<?> answer, long milliseconds)
      throws InterruptedException, ExecutionException {
    try {
      answer.get(milliseconds, TimeUnit.MILLISECONDS);
      return true;
    } catch (TimeoutException notYet) {
      return false;
    }
  }

  private PythonProcess process() throws WorkerException {
    PythonProcess process = running;
    if (process == null) {
      try {
        process = new PythonProcess(interpreter);
      } catch (IOException e) {
        throw new WorkerException(Status.FAILED, interpreter + " cannot be started; " + INSTALL);
      }
      running = process;
    }
    return process;
  }

  private void discard() {
    Optional.ofNullable(running).ifPresent(PythonProcess::kill);
    running = null;
  }

  private static void throwIf(BooleanSupplier stop) throws WorkerException {
    if (stop.getAsBoolean()) {
      throw stopped();
    }
  }

  private static WorkerException stopped() {
    return new WorkerException(Status.STOPPED, "stopped on request");
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "python-pipe");
    thread.setDaemon(true);
    return thread;
  }
}
