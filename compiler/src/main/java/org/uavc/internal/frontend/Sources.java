package org.uavc.internal.frontend;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Span;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Statement;
import org.uavc.internal.syntax.Syntax;
import org.uavc.internal.text.TextFile;
import org.uavc.internal.text.TextFiles;

/** The statements of a mission and of all that it imports, in the order written. */
final class Sources {
  private final DiagnosticLog log;
  private final List<Statement> statements = new ArrayList<>();
  private final Map<String, Path> folders = new HashMap<>();
  private final Set<Path> seen = new HashSet<>();
  private final Map<Path, String> open = new LinkedHashMap<>();
  private final MessageDigest digest = sha256();
  private final TextFile main;
  private @Nullable Set<String> nodeNames;
  private final List<Expression.Name> named = new ArrayList<>();
  private final Set<Path> files = new LinkedHashSet<>();
  private long characters;

  /** {@code path} is null for text that came from no file. */
  Sources(TextFile main, @Nullable Path path, Path folder, DiagnosticLog log) {
    this.log = log;
    this.main = main;
    if (path != null) {
      files.add(path);
    }
    // No import can resolve to a relative identity.
    Path identity = path == null ? Path.of("") : identity(path);
    log.attempt(() -> read(main, identity, folder, Span.wholeFile(main.name())));
  }

  List<Statement> all() {
    return statements;
  }

  <T extends Statement> List<T> all(Class<T> kind) {
    List<T> found = new ArrayList<>();
    for (Statement statement : statements) {
      if (kind.isInstance(statement)) {
        found.add(kind.cast(statement));
      }
    }
    return found;
  }

  /** Returns the names of the files that were looked for. */
  List<Expression.Name> named() {
    return List.copyOf(named);
  }

  /** Returns the mission's own file, and where the named ones were looked for. */
  List<Path> files() {
    return List.copyOf(files);
  }

  String mainName() {
    return main.name();
  }

  String mainText() {
    return main.text();
  }

  /** Tells whether a span lies in the mission's own file, and not in one that it imports. */
  boolean isMain(Span span) {
    return span.file().equals(main.name());
  }

  /** Tells whether a {@code station} or {@code site} statement has this name. */
  boolean declares(String node) {
    if (nodeNames == null) {
      nodeNames =
          all(Statement.OneNode.class).stream()
              .map(one -> one.name().text())
              .collect(Collectors.toSet());
    }
    return nodeNames.contains(node);
  }

  void forEachCall(Consumer<Expression.Call> action) {
    statements.forEach(
        statement -> statement.expressions().forEach(each -> forEachCall(each, action)));
  }

  static void forEachCall(Expression expression, Consumer<Expression.Call> action) {
    if (expression instanceof Expression.Call call) {
      action.accept(call);
    }
    for (Expression part : expression.parts()) {
      forEachCall(part, action);
    }
  }

  /** Finds a file, starting from the folder of the file that names it. */
  Path resolve(Expression.Name file) {
    if (file.text().isBlank()) {
      throw Faults.error("bad-name", file.span(), "a file name cannot be empty");
    }
    named.add(file);
    Path folder = requireNonNull(folders.get(file.span().file()));
    Path path = TextFiles.resolve(folder, file.text(), file.span());
    files.add(path);
    return path;
  }

  /** Finds a file that a flag names, starting from the working folder. */
  Path resolveFlag(String file, Span blame) {
    Path path = TextFiles.resolve(Path.of(""), file, blame);
    files.add(path);
    return path;
  }

  /** Makes some text part of the digest. Its length goes first, so that borders count. */
  void dependOn(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    digest.update(ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
    digest.update(bytes);
  }

  String finishDigest() {
    return HexFormat.of().formatHex(digest.digest());
  }

  private void read(TextFile file, Path identity, Path folder, Span blame) {
    characters += file.text().length();
    Limit.CHARACTERS.check((double) characters, blame);
    file.warnings().forEach(log::add);
    dependOn(file.text());
    folders.put(file.name(), folder);
    seen.add(identity);
    Syntax.Parsed parsed = Syntax.file(file.text(), file.name());
    parsed.errors().forEach(log::add);
    open.put(identity, file.name());
    for (Statement statement : parsed.statements()) {
      if (statement instanceof Statement.Import inclusion) {
        log.attempt(() -> include(inclusion.file()));
      } else {
        statements.add(statement);
      }
    }
    open.remove(identity);
  }

  private void include(Expression.Name name) {
    Path path = resolve(name);
    Path identity = identity(path);
    if (open.containsKey(identity)) {
      List<String> files = List.copyOf(open.values());
      List<String> cycle = files.subList(files.indexOf(open.get(identity)), files.size());
      throw Faults.error(
          "import-cycle",
          name.span(),
          "the imports form a cycle: " + String.join(" -> ", cycle) + " -> " + cycle.get(0),
          "move what the files share into a file of its own");
    }
    if (!seen.contains(identity)) {
      Limit.IMPORT_DEPTH.check(open.size(), name.span());
      Limit.FILES.check(seen.size() + 1, name.span());
      read(TextFiles.read(path, name.span()), identity, folderOf(path), name.span());
    }
  }

  static Path folderOf(Path file) {
    return file.resolveSibling("");
  }

  private static Path identity(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException notThere) {
      return path.toAbsolutePath();
    }
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every Java platform has SHA-256", e);
    }
  }
}
