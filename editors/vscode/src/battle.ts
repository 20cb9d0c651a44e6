import { basename, dirname } from "node:path";
import * as vscode from "vscode";
import { isRobot } from "./launch";

/** The robot that fought last, which fights again while one of its modules is being edited. */
let lastRobot: vscode.Uri | undefined;

/** Returns the robot to fight with, or tells the user that there is none. */
export function currentRobot(): vscode.Uri | undefined {
  const active: vscode.TextDocument | undefined = vscode.window.activeTextEditor?.document;
  if (active?.languageId === "roboscript" && !active.isUntitled && isRobot(active.getText())) {
    lastRobot = active.uri;
  }
  if (lastRobot === undefined) {
    void vscode.window.showErrorMessage("Open a saved robot first: a script that has `void main()` or a robot's class.");
  }
  return lastRobot;
}

/** Returns false if a script could not be saved. */
export async function saveScripts(): Promise<boolean> {
  for (const document of vscode.workspace.textDocuments) {
    if (document.languageId === "roboscript" && document.isDirty && !document.isUntitled && !(await document.save())) {
      return false;
    }
  }
  return true;
}

export async function runBattle(program: string, inWindow: boolean): Promise<void> {
  const robot: vscode.Uri | undefined = currentRobot();
  if (robot === undefined || !(await saveScripts())) {
    return;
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
