package org.uavc.internal.lsp;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/**
 * The missions that are open in the editor. One worker checks them and answers the questions in
 * order. It passes over a text that has been edited again, so quick typing builds no queue.
 */
final class OpenMissions implements TextDocumentService {
  private final Executor worker;
  private final Map<String, EditedMission> open = new ConcurrentHashMap<>();
  private @Nullable LanguageClient client;

  OpenMissions(Executor worker) {
    this.worker = worker;
  }

  void connect(LanguageClient editor) {
    client = editor;
  }

  /** A file that changed on the disk may be one that an open mission reads. */
  void checkAllAgain() {
    List.copyOf(open.values()).forEach(mission -> update(mission.afresh()));
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    var item = params.getTextDocument();
    update(new EditedMission(item.getUri(), item.getVersion(), item.getText()));
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    List<TextDocumentContentChangeEvent> changes = params.getContentChanges();
    var id = params.getTextDocument();
    if (!changes.isEmpty()) {
      update(
          new EditedMission(
              id.getUri(), id.getVersion(), changes.get(changes.size() - 1).getText()));
    }
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    checkAllAgain();
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    String uri = params.getTextDocument().getUri();
    open.remove(uri);
    worker.execute(() -> publish(new PublishDiagnosticsParams(uri, List.of())));
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return ask(
        params.getTextDocument(),
        mission -> Either.forRight(new Completions(mission, params.getPosition()).list()));
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams params) {
    return ask(
        params.getTextDocument(),
        mission ->
            Cursor.at(mission, params.getPosition())
                .flatMap(new Hovers(mission.analysis())::of)
                .orElse(null));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return ask(
        params.getTextDocument(),
        mission ->
            Either.forLeft(
                new Navigation(mission).definition(params.getPosition()).stream().toList()));
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return ask(
        params.getTextDocument(),
        mission ->
            QuickFixes.within(mission, params.getRange()).stream()
                .map(Either::<Command, CodeAction>forRight)
                .toList());
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return ask(
        params.getTextDocument(),
        mission ->
            new Navigation(mission)
                .outline().stream()
                    .map(Either::<SymbolInformation, DocumentSymbol>forRight)
                    .toList());
  }

  private void update(EditedMission mission) {
    open.put(mission.uri(), mission);
    worker.execute(
        () -> {
          if (mission.equals(open.get(mission.uri()))) {
            publish(
                new PublishDiagnosticsParams(
                    mission.uri(), new EditorDiagnostics(mission).all(), mission.version()));
          }
        });
  }

  /** The answer is about the text as it was when asked, and is null for one that is not open. */
  private <T> CompletableFuture<T> ask(
      TextDocumentIdentifier id, Function<EditedMission, @Nullable T> question) {
    EditedMission mission = open.get(id.getUri());
    return CompletableFuture.supplyAsync(
        () -> mission == null ? null : question.apply(mission), worker);
  }

  private void publish(PublishDiagnosticsParams diagnostics) {
    requireNonNull(client).publishDiagnostics(diagnostics);
  }
}
