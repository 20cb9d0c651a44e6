import { statSync } from "node:fs";
import { dirname, extname, join } from "node:path";

export const MARKER: string = ".roboscript";
const RUST_MANIFESTS: readonly string[] = ["Cargo.toml", "rust-project.json"];

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Going up from a `.rs` file, the first folder with the marker or a Rust project's manifest decides. */
export function isScript(path: string): boolean {
  if (extname(path).toLowerCase() !== ".rs") {
    return false;
  }
  for (let child: string = path; dirname(child) !== child; child = dirname(child)) {
    const has = (name: string): boolean => isFile(join(dirname(child), name));
    if (has(MARKER)) {
      return true;
    }
    if (RUST_MANIFESTS.some(has)) {
      return false;
    }
  }
  return false;
}
