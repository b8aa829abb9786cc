package org.uavc.internal.lsp;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolKind;
import org.uavc.diagnostic.Span;
import org.uavc.internal.frontend.Analysis;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Statement;

/** Finds where names are declared. */
record Navigation(EditedMission mission) {
  Optional<Location> definition(Position position) {
    return Cursor.at(mission, position).flatMap(this::declaration).map(mission::location);
  }

  /**
   * Returns the text's own declarations in their order. Nodes that it did not name are left out.
   */
  List<DocumentSymbol> outline() {
    return mission.analysis().declared().stream()
        .filter(
            declared ->
                mission.holds(declared.span()) && declared.span().text().contains(declared.name()))
        .sorted(Comparator.comparingInt((Analysis.Declared declared) -> declared.span().line()))
        .map(this::symbol)
        .toList();
  }

  private Optional<Span> declaration(Cursor cursor) {
    Expression.Name name = cursor.name();
    if (name == null || cursor.local() != null) {
      return Optional.ofNullable(cursor.local()).map(Expression.Name::span);
    }
    Analysis analysis = mission.analysis();
    if (cursor.expression() instanceof Expression.Call && analysis.fields().contains(name.text())) {
      return analysis.statements().stream()
          .filter(
              statement ->
                  statement instanceof Statement.Nodes || statement instanceof Statement.Uavs)
          .flatMap(statement -> statement.fields().stream())
          .filter(field -> field.key().text().equals(name.text()))
          .map(field -> field.key().span())
          .findFirst();
    }
    return cursor.declared(analysis).map(Analysis.Declared::span);
  }

  private DocumentSymbol symbol(Analysis.Declared declared) {
    SymbolKind kind =
        switch (declared.kind()) {
          case PARAM, LET, DATA -> SymbolKind.Constant;
          case FUNCTION, TABLE -> SymbolKind.Function;
          case VARIABLE ->
              new Domains(mission.analysis()).isEvent(declared.name())
                  ? SymbolKind.Event
                  : SymbolKind.Variable;
          case STATE -> SymbolKind.Property;
          case STATION, SITE, UAV, ZONE, BUILDING -> SymbolKind.Object;
          case GROUP, INDEX -> SymbolKind.Array;
          case AIRFRAME -> SymbolKind.Struct;
          case SET -> SymbolKind.Namespace;
        };
    Range range = EditedMission.range(declared.span());
    return new DocumentSymbol(declared.name(), kind, range, range);
  }
}
