// Starts `uavc lsp` for .uav files. All that the editor shows of a mission comes from that server.
// @ts-check
"use strict";

const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

/** @type {LanguageClient | undefined} */
let client;

async function start() {
  const command = vscode.workspace.getConfiguration("uavc").get("command", "uavc");
  // On Windows the launcher is a batch file, which only a shell can run.
  const shell = process.platform === "win32";
  client = new LanguageClient(
    "uavc",
    "uavc",
    { command: shell ? `"${command}"` : command, args: ["lsp"], options: { shell } },
    {
      documentSelector: [
        { scheme: "file", language: "uav" },
        { scheme: "untitled", language: "uav" },
      ],
    },
  );
  try {
    await client.start();
  } catch {
    client = undefined;
    vscode.window.showErrorMessage(
      `Could not run "${command} lsp". Put uavc on the PATH, or give its place in the setting uavc.command.`,
    );
  }
}

async function deactivate() {
  await client?.stop();
  client = undefined;
}

/** @param {vscode.ExtensionContext} context */
async function activate(context) {
  context.subscriptions.push(
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration("uavc.command")) {
        await deactivate();
        await start();
      }
    }),
  );
  await start();
}

module.exports = { activate, deactivate };
