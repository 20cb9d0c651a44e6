/** A launch configuration. docs/debugging.md describes all of its fields. */
export interface Launch {
  type: string;
  request: string;
  name: string;
  program?: string;
  mode?: "battle" | "run" | "test";
  opponents?: string[];
  rounds?: number;
  window?: boolean;
}

export interface Settings {
  opponents: string[];
  rounds: number | undefined;
}

/** Tells a robot from a module: it has `main`, or it is a class that extends one of Robocode's. */
export function isRobot(text: string): boolean {
  return /\bvoid\s+main\s*\(|\bclass\s+\S+\s+extends\s+[\w.]*Robot\b/.test(text);
}

/**
 * Fills in what a configuration leaves out. F5 without a launch.json gives an empty one, which becomes a battle in
 * Robocode's window.
 */
export function completed(given: Partial<Launch>, program: string, settings: Settings): Launch {
  return {
    type: "roboscript",
    request: "launch",
    name: "Debug a battle",
    mode: "battle",
    window: true,
    ...settings,
    ...given,
    program,
  };
}
