// Debugs `run` and `test`, which need no JVM.

const assert = require("node:assert/strict");
const { writeFileSync } = require("node:fs");
const { test } = require("node:test");
const { Editor, lineOf } = require("./editor");

const SUMS = { program: "Sums.rs", mode: "run" };
const SUMS_OUTPUT = "12 4 3 1\n";

test("steps go into, over and out of calls, and once round each loop", async (t) => {
  const editor = await Editor.launch(t, SUMS);
  await editor.breakAt("Sums.rs", "main 2");
  assert.equal(await editor.start(), "breakpoint main main 2");
  const steps = [
    ["stepIn", "sumTo sum 1"],
    ["next", "sumTo sum 2"],
    ["next", "sumTo sum 3"],
    ["next", "sumTo sum 2"],
    ["next", "sumTo sum 3"],
    ["stepIn", "twice twice 1"],
  ];
  for (const [command, place] of steps) {
    assert.equal(await editor.go(command), `step ${place}`);
  }
  assert.deepEqual(editor.stack(), ["twice twice 1", "sumTo sum 3", "main main 2"]);
  assert.deepEqual(await editor.read(["Locals"], 1), { last: "3", total: "2", i: "2" });
  assert.equal(await editor.evaluate("total + i * last", 1), "8");
  assert.equal(await editor.evaluate("n + calls"), "3");
  assert.equal(await editor.evaluate("twice(n + 1) + calls"), "8");
  assert.equal(await editor.go("stepOut"), "step sumTo sum 2");
  assert.match(await editor.go("stepOut"), /^step main \d+$/);
  assert.equal(await editor.go("stepIn"), "step a lambda lambda");
  assert.equal(await editor.evaluate("shared + point.x"), "2.5");
  assert.match(await editor.evaluate("unseen"), /^refused: `unseen` is not captured/);
  assert.equal(await editor.go("stepIn"), "step Point.scaled scaled");
  assert.equal(await editor.evaluate("label + x * factor"), '"a \\"point\\"3.0"');
  assert.equal(await editor.go("stepOut"), "step main main 3");
  assert.equal(await editor.go("next"), "step main main 4");
  assert.equal(await editor.go("next"), "exited 0");
  assert.equal(editor.output, SUMS_OUTPUT);
});

test("variables show objects and collections, and evaluating changes nothing", async (t) => {
  const editor = await Editor.launch(t, SUMS);
  await editor.breakAt("Sums.rs", "main 3");
  await editor.start();
  const point = 'Point {x=1.5, next=Point, label="a \\"point\\""}';
  const { big, ...locals } = await editor.read(["Locals"]);
  assert.match(big, /^\[0, 0, .*\.\.\.\]$/);
  const expected = { side: "RIGHT", boxed: "2.5", place: "(3.0, 4.0)", shared: "4", unseen: "9", total: "12" };
  assert.deepEqual(locals, { first: point, ...expected });
  assert.equal((await editor.read(["Locals", "first", "next", "next"])).x, "1.5");
  const page = { filter: "indexed", start: 40000, count: 2 };
  assert.deepEqual(await editor.read(["Locals", "big"], 0, page), { "[40000]": "0", "[40001]": "5" });
  assert.equal((await editor.read(["Globals"]))["tally.calls"], "3");
  assert.deepEqual(await editor.read(["Globals", "points"]), { "[0]": point });
  assert.deepEqual(await editor.read(["Globals", "ages"]), { '["Zoë"]': "7" });

  const cases = [
    ["sumTo(10) + shared", /^114$/],
    ["points.add(first) && points.size() == 2", /^true$/],
    ["points.removeIf(it -> it.x < total)", /^true$/],
    ["new Side[][] {{side}}[0]", /^\[RIGHT\]$/],
    ["place.length() / 0", /^Infinity$/],
    ["total = 1", /^refused: .*does not change variables/],
    ["totl", /^refused: .*`totl`/],
    ["1 +", /^refused: /],
    ["}} class", /^refused: /],
    ["", /^refused: /],
    ["big[-1]", /^refused: .*-1/],
    ["forever()", /^refused: .*20 million instructions/],
    ["new long[100000000]", /^refused: .*MiB/],
    ["Math.random()", /^refused: .*has an effect/],
    ["getX()", /^refused: .*only in a battle/],
  ];
  for (const [expression, result] of cases) {
    assert.match(await editor.evaluate(expression), result, expression);
  }
  const made = await editor.client.evaluateRequest({ expression: "new Point(total)" });
  const fields = await editor.client.variablesRequest(made.body);
  assert.equal(fields.body.variables[0].value, "12.0");
  assert.equal(await editor.go("continue"), "exited 0");
  assert.equal(editor.output, SUMS_OUTPUT);
});

test("breakpoints move to code, test conditions and print messages", async (t) => {
  const editor = await Editor.launch(t, SUMS);
  const placed = await editor.breakAt(
    "Sums.rs",
    "blank",
    { label: "sum 2", condition: "i == 2" },
    { label: "sum 4", condition: "total" },
    { line: 1000 },
  );
  assert.deepEqual(placed[0], { verified: true, line: lineOf("Sums.rs", "main 1") });
  assert.equal(placed[3].verified, false);
  assert.equal((await editor.breakAt("Hunter.rs", "first"))[0].verified, false);
  await editor.breakAt("lib/tally.rs", { label: "twice 2", logMessage: '"n" is {n} of {new int[] {3}[0]}' });
  assert.equal(await editor.start(), "breakpoint main main 1");
  assert.equal(await editor.go("continue"), "breakpoint sumTo sum 2");
  assert.equal(await editor.evaluate("total"), "6");
  assert.equal(editor.output, '"n" is 1 of 3\n"n" is 2 of 3\n');
  assert.equal(await editor.go("continue"), "breakpoint sumTo sum 4");
  assert.match(editor.stop.text, /expression failed: .*boolean/);
  assert.equal(await editor.go("continue"), "exited 0");
});

test("tests stop at an error, and a loop can be paused and left", async (t) => {
  const editor = await Editor.launch(t, { program: "Sums.rs", mode: "test" });
  await editor.breakAt("Sums.rs", "passes");
  assert.equal(await editor.start(), "breakpoint testPasses passes");
  assert.equal(await editor.go("continue"), "exception testFails fails");
  assert.match(editor.stop.text, /index 2/);
  assert.deepEqual(await editor.read(["Locals"]), { items: "[1, 2]", item: "2" });
  assert.equal(await editor.evaluate("items[item - 1]"), "2");
  await editor.breakAt("Sums.rs", "forever");
  assert.equal(await editor.go("continue"), "breakpoint forever forever");
  assert.match(editor.output, /^testPasses \.\.\. ok\n2\ntestFails \.\.\. FAILED\nerror: /);

  await editor.breakAt("Sums.rs");
  await editor.client.continueRequest({ threadId: editor.stop.threadId });
  assert.equal(await editor.evaluate("1"), "refused: the script is not stopped");
  await editor.client.pauseRequest({ threadId: editor.stop.threadId });
  assert.match(await editor.next(), /^pause forever/);
  const ended = new Promise((done) => editor.process.once("exit", done));
  await editor.client.disconnectRequest();
  assert.equal(await ended, 0);
});

test("errors stop nothing once their filter is off", async (t) => {
  const editor = await Editor.launch(t, { program: "Sums.rs", mode: "test", test: "testFails" });
  await editor.client.setExceptionBreakpointsRequest({ filters: [] });
  assert.equal(await editor.start(), "exited 1");
  assert.match(editor.output, /0 passed, 1 failed/);
});

test("a bundled module's text comes from the adapter", async (t) => {
  writeFileSync("Aim.rs", "import std.neighbours;\nvoid main() {\n new neighbours.Index(2); // call\n}\n");
  const editor = await Editor.launch(t, { program: "Aim.rs", mode: "run" });
  await editor.breakAt("Aim.rs", "call");
  await editor.start();
  await editor.go("stepIn");
  const { source } = editor.frames[0];
  assert.equal(source.name, "std/neighbours.rs");
  assert.match((await editor.client.sourceRequest(source)).body.content, /class Index/);
});

test("a launch that cannot work says why", async (t) => {
  writeFileSync("Broken.rs", "void main() {\n    ahaed(1);\n}\n");
  await assert.rejects(Editor.launch(t, { program: "Broken.rs" }), /Broken\.rs:2:5: .*ahaed/);
  await assert.rejects(Editor.launch(t, { program: "Absent.rs" }), /there is no file/);
  await assert.rejects(Editor.launch(t, { program: "Sums.rs", mode: "walk" }), /walk/);
});

test("a class file shows what its author wrote, and nothing that was made up for it", async (t) => {
  const editor = await Editor.launch(t, { program: "Ledger.rs", mode: "run" });
  await editor.breakAt("Ledger.rs", "run 1", "caught", "loop 1", "run 3");
  assert.equal(await editor.start(), "breakpoint Ledger.run run 1");
  assert.equal(editor.stack().length, 1);
  assert.deepEqual(await editor.read(["Locals", "this"]), { fee: "2", entries: "[]", seen: "{}" });
  assert.equal((await editor.read(["Globals"]))["Ledger.opened"], "1");
  assert.ok(!("this" in (await editor.read(["Globals"]))));
  assert.equal(await editor.go("stepIn"), "step new Ledger.Entry entry");
  assert.deepEqual(await editor.read(["Locals"]), { this: "Ledger.Entry {amount=0}", amount: "5" });
  assert.equal(await editor.evaluate("amount + fee + opened"), "8");
  // The step does not end in `ArrayList.add`.
  await editor.go("stepIn");
  assert.equal(await editor.go("stepIn"), "step Ledger.run run 2");

  assert.equal(await editor.go("continue"), "breakpoint Ledger.parse caught");
  assert.match((await editor.read(["Locals"])).e, /^NumberFormatException \{message=".*x/);
  assert.equal(await editor.evaluate('parse("y") + parse("4")'), "3");

  assert.equal(await editor.go("continue"), "breakpoint Ledger.run loop 1");
  await editor.breakAt("Ledger.rs", "run 3");
  for (const place of ["loop 2", "loop 1", "loop 2"]) {
    assert.equal(await editor.go("next"), `step Ledger.run ${place}`);
  }
  const { this: robot, ...locals } = await editor.read(["Locals"]);
  const order = "(a, b) -> a.amount - b.amount";
  assert.deepEqual(locals, { order, mode: "FAR", total: "7", entry: "Ledger.Entry {amount=1}" });
  assert.deepEqual(await editor.read(["Locals", "mode"]), { power: "1" });
  assert.deepEqual(await editor.read(["Locals", "this", "entries", "[0]"]), { amount: "7" });
  assert.deepEqual(await editor.read(["Locals", "this", "seen"]), { '["a"]': "[1, 2]" });
  const cases = [
    ["entries.get(1) == entry", "true"],
    ["Collections.max(entries, order).amount", "7"],
    ['new ArrayDeque<>(seen.get("a"))', "[1, 2]"],
    ["entries.removeIf(it -> it.amount == total) && entries.size() == 1", "true"],
    ["entries.size()", "2"],
  ];
  for (const [expression, result] of cases) {
    assert.equal(await editor.evaluate(expression), result, expression);
  }

  assert.equal(await editor.go("continue"), "breakpoint Ledger.run run 3");
  assert.match(await editor.go("stepIn"), /^step .*run task$/);
  assert.equal(await editor.evaluate("limit + fee"), "10");
  assert.equal(await editor.go("continue"), "exception Ledger.close throw");
  assert.match(editor.stop.text, /owes -10/);
  assert.equal((await editor.read(["Locals"])).owed, "-10");
  assert.match(await editor.evaluate("balance / (owed + 10)"), /^refused: .*zero/);
  assert.equal(await editor.go("next"), "step Ledger.close finally");
  assert.equal(await editor.go("continue"), "exited 1");
  assert.match(editor.output, /^99\nerror: .*owes -10/);
});
