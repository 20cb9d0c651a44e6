import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { createOnigScanner, createOnigString, loadWASM } from "vscode-oniguruma";
import { type IGrammar, type IToken, Registry, parseRawGrammar } from "vscode-textmate";
import { isScript } from "../src/folders";
import { completed, isRobot } from "../src/launch";

async function loadGrammar(): Promise<IGrammar> {
  await loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm")));
  const path: string = "syntaxes/roboscript.tmLanguage.json";
  const registry = new Registry({ onigLib: Promise.resolve({ createOnigScanner, createOnigString }), loadGrammar: async () => null });
  return registry.addGrammar(parseRawGrammar(readFileSync(path, "utf8"), path));
}

test("the grammar gives each word its scope", async (): Promise<void> => {
  const grammar: IGrammar = await loadGrammar();
  const cases: [line: string, word: string, scope: string][] = [
    ["private int array xs = {1};", "private", "storage.modifier"],
    ["private int array xs = {1};", "array", "storage.type.primitive"],
    ["array[0] = x1;", "array", "variable.other"],
    ["array[0] = x1;", "x1", "variable.other"],
    ["when (getEnergy() < 1.5e-3) {}", "when", "keyword.control"],
    ["when (getEnergy() < 1.5e-3) {}", "getEnergy", "entity.name.function"],
    ["when (getEnergy() < 1.5e-3) {}", "1.5e-3", "constant.numeric"],
    ["vec größe = Rules.MAX_VELOCITY;", "vec", "storage.type.primitive"],
    ["vec größe = Rules.MAX_VELOCITY;", "größe", "variable.other"],
    ["vec größe = Rules.MAX_VELOCITY;", "Rules", "entity.name.type"],
    ["vec größe = Rules.MAX_VELOCITY;", "MAX_VELOCITY", "variable.other.constant"],
    ['print("a // b\\"", c); // d', "a // b", "string.quoted.double"],
    ['print("a // b\\"", c); // d', '\\"', "constant.character.escape"],
    ['print("a // b\\"", c); // d', "// d", "comment.line.double-slash"],
    ["import std.radar;", "std.radar", "entity.name.namespace"],
    ["@droid", "@droid", "storage.type.annotation"],
  ];
  for (const [line, word, scope] of cases) {
    const tokens: IToken[] = grammar.tokenizeLine(line, null).tokens;
    const token: IToken | undefined = tokens.find((token: IToken) => line.slice(token.startIndex, token.endIndex) === word);
    assert.equal(token?.scopes.at(-1), `${scope}.roboscript`, `${word} in ${line}`);
  }
});

test("only files under a marker are scripts, and a nearer Rust project wins", (): void => {
  const root: string = mkdtempSync(join(tmpdir(), "roboscript-"));
  try {
    for (const name of ["bots/.roboscript", "bots/tool/Cargo.toml", "bots/tool/demo/.roboscript"]) {
      mkdirSync(dirname(join(root, name)), { recursive: true });
      writeFileSync(join(root, name), "");
    }
    const scripts: string[] = ["bots/Scout.rs", "bots/lib/gun.rs", "bots/tool/demo/Demo.rs"];
    const others: string[] = ["loose.rs", "bots/Scout.java", "bots/tool/src/main.rs"];
    assert.deepEqual([...scripts, ...others].filter((name: string) => isScript(join(root, name))), scripts);
  } finally {
    rmSync(root, { recursive: true });
  }
});

test("F5 without a launch.json fights the open robot in the window", (): void => {
  const settings = { opponents: ["sample.Walls"], rounds: 3 };
  assert.deepEqual(completed({}, "/bots/Scout.rs", settings), {
    type: "roboscript",
    request: "launch",
    name: "Debug a battle",
    mode: "battle",
    window: true,
    program: "/bots/Scout.rs",
    ...settings,
  });
  const chosen = completed({ window: false, rounds: 1 }, "Scout.rs", settings);
  assert.deepEqual([chosen.window, chosen.rounds, chosen.opponents], [false, 1, ["sample.Walls"]]);
  const texts: string[] = ["void main() {}", "public class Scout extends robocode.AdvancedRobot {}", "class Gun {}"];
  assert.deepEqual(texts.map(isRobot), [true, true, false]);
});
