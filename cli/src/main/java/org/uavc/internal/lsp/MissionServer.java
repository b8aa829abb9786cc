package org.uavc.internal.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** One session with an editor, from its first message to its last. */
public final class MissionServer implements LanguageServer, WorkspaceService {
  private final ExecutorService worker = Executors.newSingleThreadExecutor();
  private final OpenMissions missions = new OpenMissions(worker);
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private volatile boolean shutDown;

  private MissionServer() {}

  /** Serves until the editor says exit or hangs up, and tells whether it asked for a shutdown. */
  public static boolean serve(InputStream in, OutputStream out) {
    MissionServer server = new MissionServer();
    ExecutorService reader = Executors.newSingleThreadExecutor();
    try {
      Launcher<LanguageClient> launcher =
          LSPLauncher.createServerLauncher(server, in, out, reader, messages -> messages);
      server.missions.connect(launcher.getRemoteProxy());
      var unused = launcher.startListening();
      // The reader has one thread, so this runs when the input has ended.
      reader.execute(server::exit);
      return server.ended.join();
    } finally {
      reader.shutdownNow();
      server.worker.shutdownNow();
    }
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    // A mission is short, and is checked whole in any case.
    sync.setChange(TextDocumentSyncKind.Full);
    sync.setSave(true);
    ServerCapabilities capabilities = new ServerCapabilities();
    capabilities.setTextDocumentSync(sync);
    capabilities.setCompletionProvider(new CompletionOptions(false, List.of("(")));
    capabilities.setHoverProvider(true);
    capabilities.setDefinitionProvider(true);
    capabilities.setCodeActionProvider(true);
    capabilities.setDocumentSymbolProvider(true);
    return CompletableFuture.completedFuture(
        new InitializeResult(capabilities, new ServerInfo("uavc")));
  }

  /** It is answered after all that was asked before it. */
  @Override
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    return CompletableFuture.supplyAsync(() -> null, worker);
  }

  @Override
  public void exit() {
    ended.complete(shutDown);
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return missions;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return this;
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {
    // The server has no settings.
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    missions.checkAllAgain();
  }
}
