// Debugs real battles, with Robocode's sandbox on.

const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const { test } = require("node:test");
const { setTimeout: sleep } = require("node:timers/promises");
const { Editor } = require("./editor");

const DUEL = { program: "Hunter.rs", opponents: ["sample.Tracker"], rounds: 3, seed: 5 };

test("a debugged battle ends as the same seed does undebugged", async (t) => {
  const plain = JSON.parse(
    execFileSync(process.env.ROBOSCRIPT, "battle Hunter.rs sample.Tracker --rounds 3 --seed 5 --json".split(" ")),
  );
  const editor = await Editor.launch(t, { ...DUEL, args: ["--json"] });
  await editor.breakAt("Hunter.rs", "first", "scan 2");
  assert.equal(await editor.start(), "breakpoint main first");
  // Robocode gives a robot ten seconds to start.
  await sleep(11_000);

  assert.equal(await editor.go("continue"), "breakpoint onScannedRobot scan 2");
  assert.match(editor.stack()[1], /^main (drive|sweep)$/);
  const { distance } = await editor.read(["Locals"]);
  const event = await editor.read(["Locals", "e"]);
  assert.ok(Number(distance) > 0);
  assert.equal(event["getDistance()"], distance);
  assert.match(event["getName()"], /^"sample\.Tracker/);
  const turn = (await editor.read(["Robot"]))["getTime()"];
  assert.equal(event["getTime()"], turn);
  assert.equal(await editor.evaluate("e.getDistance() == distance && getEnergy() > 0"), "true");
  assert.match(await editor.evaluate("fireBullet(3)"), /^refused: .*takes a turn/);
  assert.match(await editor.evaluate("setFireBullet(3)"), /^refused: .*has an effect/);
  assert.match(await editor.evaluate("getEventPriority(null) + e.compareTo(null)"), /^refused: /);
  const power = await editor.evaluate("powerFor(distance)");

  await editor.breakAt("Hunter.rs");
  assert.equal(await editor.go("stepIn"), "step powerFor power");
  assert.equal(await editor.go("stepOut"), "step onScannedRobot scan 3");
  assert.equal(await editor.evaluate("power"), power);
  assert.equal(await editor.go("next"), "step onScannedRobot scan 4");
  // `fire` takes a turn, in which `onStatus` runs inside this handler.
  assert.equal(await editor.go("stepIn"), "step onStatus status");
  assert.deepEqual(editor.stack().slice(0, 2), ["onStatus status", "onScannedRobot scan 4"]);
  assert.equal(await editor.evaluate("e.getStatus().getTime() - 1"), turn);

  await editor.breakAt("Hunter.rs", "sweep");
  assert.equal(await editor.go("continue"), "breakpoint main sweep");
  const before = Number(await editor.evaluate("getTime()"));
  assert.match(await editor.go("next"), /^step main \d+$/);
  assert.ok(Number(await editor.evaluate("getTime()")) >= before + 18);

  await editor.breakAt(
    "Hunter.rs",
    { label: "status", condition: "getRoundNum() == 2 && getTime() == 140" },
    // Asking Robocode each time would pass its limit of 10,000 calls in a turn.
    { label: "busy", condition: "getRoundNum() == 1 && getEnergy() + getGunHeat() + getX() < 0" },
  );
  assert.equal(await editor.go("continue"), "breakpoint onStatus status");
  const robot = await editor.read(["Robot"]);
  assert.deepEqual([robot["getRoundNum()"], robot["getTime()"]], ["2", "140"]);

  // Robocode does not wait for a dead robot, and interrupts it when the round ends.
  await editor.breakAt("Hunter.rs", "death", "end");
  assert.equal(await editor.go("continue"), "breakpoint onBattleEnded end");
  await sleep(4_000);
  assert.equal(await editor.go("continue"), "breakpoint onDeath death");
  const { scans } = await editor.read(["Globals"]);
  assert.equal(await editor.go("continue"), "exited 0");

  const debugged = editor.report();
  assert.deepEqual(debugged.results, plain.results);
  assert.equal(debugged.turns, plain.turns);
  assert.ok(debugged.results.every((result) => result.score > 0));
  assert.equal(debugged.robots[0].skipped_turns, 0);
  assert.ok(Number(scans) > 0);
});

test("a class file's fields and its events are shown in a battle", async (t) => {
  const editor = await Editor.launch(t, { ...DUEL, program: "Lookout.rs", rounds: 1 });
  await editor.breakAt("Lookout.rs", { label: "seen", condition: "scans.size() == 2 && getEnergy() > 0" });
  assert.equal(await editor.start(), "breakpoint Lookout.onScannedRobot seen");
  assert.deepEqual(editor.stack(), ["Lookout.onScannedRobot seen", "Lookout.run sweep"]);
  assert.deepEqual(await editor.read(["Locals", "this"]), { scans: "[ScannedRobotEvent, ScannedRobotEvent]" });
  const first = await editor.read(["Locals", "this", "scans", "[0]"]);
  assert.equal(await editor.evaluate("scans.getFirst().getDistance()"), first["getDistance()"]);
  assert.match(first["getName()"], /^"sample\.Tracker/);
  assert.ok(Number((await editor.read(["Robot"]))["getTime()"]) > Number(first["getTime()"]));
  await editor.breakAt("Lookout.rs");
  assert.equal(await editor.go("continue"), "exited 0");
});

test("each script is a thread, and an error in a handler stops it", async (t) => {
  const editor = await Editor.launch(t, { ...DUEL, program: "Faulty.rs", opponents: ["Hunter.rs"], rounds: 1 });
  assert.equal(await editor.start(), "exception onScannedRobot fault");
  assert.deepEqual(editor.stack(), ["onScannedRobot fault", "main sweep"]);
  assert.match(editor.stop.text, /`missing`/);
  assert.match(await editor.evaluate("missing + e.getName()"), /^"null.*Hunter/);
  const { threads } = (await editor.client.threadsRequest()).body;
  assert.deepEqual(threads.map((thread) => thread.name).sort(), ["Faulty.rs", "Hunter.rs"]);

  await editor.client.setExceptionBreakpointsRequest({ filters: [] });
  await editor.breakAt("Hunter.rs", "scan 5");
  assert.equal(await editor.go("continue"), "breakpoint onScannedRobot scan 5");
  await editor.breakAt("Hunter.rs");
  // The handler returns to Robocode, so the step ends in whatever runs next.
  assert.match(await editor.go("next"), /^step (onStatus status|onScannedRobot scan 1|main)/);
  assert.equal(await editor.go("continue"), "exited 1");
  assert.match(editor.output, /error: .*`missing`/);
});
