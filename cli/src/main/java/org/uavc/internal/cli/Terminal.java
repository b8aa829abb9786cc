package org.uavc.internal.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.uavc.diagnostic.Diagnostic;

/** Standard output for results and standard error for the rest, always in UTF-8. Thread-safe. */
final class Terminal {
  private static final String ERASE_LINE = "\r\033[K";

  private final PrintWriter out;
  private final PrintWriter err;
  private final Style outStyle;
  private final Style errStyle;
  private final boolean live;
  private final MessageLog log;
  private boolean statusShown;

  Terminal(
      Writer out,
      Writer err,
      boolean outIsTerminal,
      boolean errIsTerminal,
      Map<String, String> environment) {
    this(
        out,
        err,
        outIsTerminal,
        errIsTerminal,
        environment,
        MessageLog.inFile(environment.getOrDefault("UAVC_MESSAGE_LOG", "")));
  }

  /** A terminal for another program, which gets plain text. */
  Terminal(Writer out, Writer err, MessageLog log) {
    this(out, err, false, false, Map.of(), log);
  }

  private Terminal(
      Writer out,
      Writer err,
      boolean outIsTerminal,
      boolean errIsTerminal,
      Map<String, String> environment,
      MessageLog log) {
    this.log = log;
    boolean capable = !"dumb".equals(environment.get("TERM"));
    boolean colour = capable && environment.getOrDefault("NO_COLOR", "").isEmpty();
    this.out = new PrintWriter(out, true);
    this.err = new PrintWriter(err, true);
    this.outStyle = new Style(colour && outIsTerminal);
    this.errStyle = new Style(colour && errIsTerminal);
    this.live = capable && errIsTerminal;
  }

  /** The process's own streams. Java cannot tell which is a terminal, so the launcher says. */
  static Terminal system() {
    String terminals = System.getProperty("uavc.terminals", "");
    return new Terminal(
        new OutputStreamWriter(new StandardOutput(), StandardCharsets.UTF_8),
        new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), StandardCharsets.UTF_8),
        terminals.contains("out"),
        terminals.contains("err"),
        System.getenv());
  }

  synchronized PrintWriter out() {
    clearStatus();
    return out;
  }

  synchronized PrintWriter err() {
    clearStatus();
    return err;
  }

  MessageLog log() {
    return log;
  }

  /** Returns the style of standard output. */
  Style style() {
    return outStyle;
  }

  /** Returns whether {@link #status} redraws one line, rather than adding lines. */
  boolean isLive() {
    return live;
  }

  /** Shows progress: in place on a terminal, as a plain line in a pipe. */
  synchronized void status(String line) {
    if (live) {
      // Wrapping is off meanwhile: only the last row of a wrapped line could be erased.
      err.print(ERASE_LINE + "\033[?7l" + errStyle.faint(line) + "\033[?7h");
      err.flush();
      statusShown = true;
    } else {
      err.println(line);
    }
  }

  synchronized void clearStatus() {
    if (statusShown) {
      err.print(ERASE_LINE);
      err.flush();
      statusShown = false;
    }
  }

  synchronized void error(String message) {
    err().println("uavc: " + errStyle.bad("error:") + " " + message);
  }

  synchronized void warning(String message) {
    err().println(errStyle.caution("warning:") + " " + message);
  }

  synchronized void help(String advice) {
    err().println("  " + errStyle.remark("help:") + " " + advice);
  }

  synchronized void note(String message) {
    err().println(errStyle.remark("note:") + " " + message);
  }

  synchronized void show(List<Diagnostic> diagnostics) {
    for (Diagnostic diagnostic : diagnostics) {
      log.diagnostic(diagnostic);
      String label = diagnostic.severity().name().toLowerCase(Locale.ROOT) + ":";
      String painted =
          switch (diagnostic.severity()) {
            case ERROR -> errStyle.bad(label);
            case WARNING -> errStyle.caution(label);
            case NOTE -> errStyle.remark(label);
          };
      err().println(diagnostic.render().replaceFirst(" " + label, " " + painted));
    }
  }

  /** A reader that leaves early, as {@code head} does, is no failure. A full disk is one. */
  private static final class StandardOutput extends FileOutputStream {
    StandardOutput() {
      super(FileDescriptor.out);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      try {
        super.write(bytes, offset, length);
      } catch (IOException e) {
        if (!String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
          throw e;
        }
      }
    }
  }
}
