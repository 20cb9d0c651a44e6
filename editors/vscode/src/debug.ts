import * as vscode from "vscode";
import { currentRobot, saveScripts } from "./battle";
import { type Launch, completed } from "./launch";

const TYPE: string = "roboscript";

/** Lets VS Code start `roboscript dap`, with or without a launch.json. */
export function registerDebugger(program: () => string): vscode.Disposable[] {
  return [
    vscode.debug.registerDebugAdapterDescriptorFactory(TYPE, {
      createDebugAdapterDescriptor: (): vscode.DebugAdapterExecutable =>
        new vscode.DebugAdapterExecutable(program(), ["dap"]),
    }),
    vscode.debug.registerDebugConfigurationProvider(TYPE, { resolveDebugConfiguration }),
    vscode.commands.registerCommand("roboscript.debugBattle", () => start({})),
    vscode.commands.registerCommand("roboscript.debugMain", () => start({ name: "Debug main", mode: "run" })),
    vscode.commands.registerCommand("roboscript.debugTests", () => start({ name: "Debug tests", mode: "test" })),
  ];
}

async function start(given: Partial<Launch>): Promise<void> {
  await vscode.debug.startDebugging(undefined, { type: TYPE, request: "launch", name: "Debug a battle", ...given });
}

/** Returning nothing cancels the session. */
async function resolveDebugConfiguration(
  folder: vscode.WorkspaceFolder | undefined,
  given: Partial<Launch>,
): Promise<Launch | undefined> {
  let script: vscode.Uri | undefined;
  if (given.program === undefined) {
    script = given.mode === "test" ? vscode.window.activeTextEditor?.document.uri : currentRobot();
  }
  const program: string | undefined = given.program ?? script?.fsPath;
  if (program === undefined || !(await saveScripts())) {
    return undefined;
  }
  const settings: vscode.WorkspaceConfiguration = vscode.workspace.getConfiguration(TYPE, script ?? folder);
  return completed(given, program, {
    opponents: settings.get<string[]>("opponents", []),
    rounds: settings.get<number>("rounds"),
  });
}
