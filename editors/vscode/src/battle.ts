import { basename, dirname } from "node:path";
import * as vscode from "vscode";

/** The robot that fought last, which fights again while one of its modules is being edited. */
let lastRobot: vscode.Uri | undefined;

export async function runBattle(program: string, inWindow: boolean): Promise<void> {
  const active: vscode.TextDocument | undefined = vscode.window.activeTextEditor?.document;
  if (active?.languageId === "roboscript" && !active.isUntitled && /\bvoid\s+main\s*\(/.test(active.getText())) {
    lastRobot = active.uri;
  }
  const robot: vscode.Uri | undefined = lastRobot;
  if (robot === undefined) {
    void vscode.window.showErrorMessage("Open a saved robot first: a script that has `void main()`.");
    return;
  }
  for (const document of vscode.workspace.textDocuments) {
    if (document.languageId === "roboscript" && document.isDirty && !document.isUntitled && !(await document.save())) {
      return;
    }
  }

  const settings: vscode.WorkspaceConfiguration = vscode.workspace.getConfiguration("roboscript", robot);
  const options: string[] = ["--rounds", String(settings.get<number>("rounds")), ...(inWindow ? ["--gui"] : [])];
  const entrants: string[] = [basename(robot.fsPath), ...settings.get<string[]>("opponents", [])];
  // No shell reads the arguments, so any file name is safe.
  const execution = new vscode.ProcessExecution(program, ["battle", ...options, "--", ...entrants], {
    cwd: dirname(robot.fsPath),
  });
  const scope: vscode.WorkspaceFolder | vscode.TaskScope =
    vscode.workspace.getWorkspaceFolder(robot) ?? vscode.TaskScope.Workspace;
  const task = new vscode.Task({ type: "roboscript" }, scope, `Battle ${entrants[0]}`, "RoboScript", execution, []);
  task.presentationOptions = { clear: true };
  await vscode.tasks.executeTask(task);
}
