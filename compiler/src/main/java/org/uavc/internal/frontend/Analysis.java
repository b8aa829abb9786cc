package org.uavc.internal.frontend;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.Span;
import org.uavc.internal.formula.LookupTable;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Statement;

/**
 * What the front end learned of a mission's text, also where the text is wrong. It serves the tools
 * that speak of the mission as it was written, such as an editor or a typeset statement.
 */
public final class Analysis {
  /** A name that the mission declares. A station from a file has the span of its row. */
  public record Declared(String name, Symbol.Kind kind, Span span) {}

  private final Declarations declarations;
  private final List<Diagnostic> diagnostics;
  private final @Nullable Mission mission;

  Analysis(Declarations declarations, List<Diagnostic> diagnostics, @Nullable Mission mission) {
    this.declarations = declarations;
    this.diagnostics = List.copyOf(diagnostics);
    this.mission = mission;
  }

  /** Returns the statements that could be parsed, with those of imported files in their place. */
  public List<Statement> statements() {
    return List.copyOf(declarations.sources.all());
  }

  /** Returns the errors, warnings and notes that {@code uavc check} would print. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** Returns the mission, unless there was an error. */
  public Optional<Mission> mission() {
    return Optional.ofNullable(mission);
  }

  public List<Declared> declared() {
    List<Declared> all = new ArrayList<>();
    declarations
        .symbols
        .all()
        .forEach((name, symbol) -> all.add(new Declared(name, symbol.kind(), symbol.span())));
    return all;
  }

  public Optional<Declared> declared(String name) {
    return declarations
        .symbols
        .find(name)
        .map(symbol -> new Declared(name, symbol.kind(), symbol.span()));
  }

  /** Returns what a declared name comes to, if it has a value by itself and that is sound. */
  public Optional<Value> value(String name) {
    return declarations.symbols.find(name).map(Symbol::value).flatMap(Lazy::ifSound);
  }

  /**
   * Returns what one of the statements' expressions came to, if it was worked out. One that was
   * worked out several times, as in a {@code for}, gives a value per slot if it ever had one.
   */
  public Optional<Value> value(Expression expression) {
    return Optional.ofNullable(declarations.results.get(expression));
  }

  /** Returns the table's quantity that an expression was read as, in a line or in a {@code sum}. */
  public Optional<Quantity> quantity(Expression expression) {
    return Optional.ofNullable(declarations.quantities.get(expression));
  }

  /** Tells whether an expression came to different values, as one under a {@code for} may. */
  public boolean takesSeveralValues(Expression expression) {
    return declarations.varying.contains(expression);
  }

  /** Returns how many arguments one of the mission's names takes, or −1 if it is no value. */
  public int arity(String name) {
    int arity = declarations.arity(name);
    return declarations.symbols.find(name).map(Symbol::value).isPresent() ? 0 : arity;
  }

  /** Returns the names of the files that the mission reads, where they are written. */
  public List<Expression.Name> files() {
    return declarations.sources.named();
  }

  /** Returns the mission's own file, and where the named ones were looked for. */
  public List<Path> paths() {
    return declarations.sources.files();
  }

  /** Returns the tables that could be read. */
  public List<LookupTable> tables() {
    return declarations.tables.all();
  }

  public Optional<LookupTable> table(String name) {
    return tables().stream().filter(table -> table.name().equals(name)).findFirst();
  }

  /** Returns the names of the fields that the mission gives its nodes. */
  public List<String> fields() {
    return declarations.fields.names();
  }

  /** Returns a node's own field. */
  public Optional<Value> field(String name, String node) {
    return declarations.fields.find(name, node).flatMap(Lazy::ifSound);
  }
}
