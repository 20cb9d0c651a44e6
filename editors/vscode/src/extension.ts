import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { runBattle } from "./battle";
import { registerDebugger } from "./debug";
import { MARKER, isScript } from "./folders";

const LANGUAGE: string = "roboscript";

let client: LanguageClient | undefined;
/** Each file is claimed once, so that the user can switch it back to Rust. */
const claimed: WeakSet<vscode.TextDocument> = new WeakSet();

function program(): string {
  return vscode.workspace.getConfiguration(LANGUAGE).get<string>("path") || "roboscript";
}

export function activate(context: vscode.ExtensionContext): void {
  const scripts: vscode.FileSystemWatcher = vscode.workspace.createFileSystemWatcher("**/*.rs");
  const markers: vscode.FileSystemWatcher = vscode.workspace.createFileSystemWatcher(`**/${MARKER}`);

  const meet = (document: vscode.TextDocument): void => {
    if (document.languageId === LANGUAGE) {
      void start(scripts);
    } else if (!claimed.has(document) && document.uri.scheme === "file" && isScript(document.uri.fsPath)) {
      claimed.add(document);
      void vscode.languages.setTextDocumentLanguage(document, LANGUAGE);
    }
  };
  const meetAll = (): void => vscode.workspace.textDocuments.forEach(meet);
  const restart = async (): Promise<void> => {
    await deactivate();
    meetAll();
  };

  context.subscriptions.push(
    scripts,
    markers,
    markers.onDidCreate(meetAll),
    vscode.workspace.onDidOpenTextDocument(meet),
    vscode.workspace.onDidChangeConfiguration((change: vscode.ConfigurationChangeEvent): void => {
      if (change.affectsConfiguration("roboscript.path")) {
        void restart();
      }
    }),
    vscode.commands.registerCommand("roboscript.runBattle", () => runBattle(program(), true)),
    vscode.commands.registerCommand("roboscript.runBattleWithoutWindow", () => runBattle(program(), false)),
    vscode.commands.registerCommand("roboscript.restartServer", restart),
    ...registerDebugger(program),
  );
  meetAll();
}

/** Only a script starts the server, so that nothing runs in a Rust project. */
async function start(scripts: vscode.FileSystemWatcher): Promise<void> {
  if (client !== undefined) {
    return;
  }
  client = new LanguageClient(
    LANGUAGE,
    "RoboScript",
    { command: program(), args: ["lsp"] },
    {
      documentSelector: ["file", "untitled"].map((scheme: string) => ({ scheme, language: LANGUAGE })),
      synchronize: { fileEvents: scripts },
    },
  );
  try {
    await client.start();
  } catch {
    const advice: string = `Cannot run "${program()}". Put RoboScript on your PATH, or set roboscript.path.`;
    if (await vscode.window.showErrorMessage(advice, "Open Settings")) {
      await vscode.commands.executeCommand("workbench.action.openSettings", "roboscript.path");
    }
  }
}

export async function deactivate(): Promise<void> {
  const stopping: LanguageClient | undefined = client;
  client = undefined;
  if (stopping?.needsStop()) {
    await stopping.stop();
  }
}
