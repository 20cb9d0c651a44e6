// Tests who can reach the adapter, and that no process outlives a session.

const assert = require("node:assert/strict");
const { execFileSync, spawn } = require("node:child_process");
const { once } = require("node:events");
const { connect } = require("node:net");
const { test } = require("node:test");
const { setTimeout: sleep } = require("node:timers/promises");
const { Editor } = require("./editor");

/** Returns the id and the command line of the battle command, and of its JVM. */
function descendants(editor) {
  const childOf = (parent) => {
    const line = execFileSync("pgrep", ["-a", "-P", String(parent)], { encoding: "utf8" });
    return { id: parseInt(line), line };
  };
  const command = childOf(editor.process.pid);
  return [command, childOf(command.id)];
}

async function expectToEnd(processes) {
  // A process that has ended stays listed, as Z, until something collects it.
  const isRunning = ({ id }) => {
    try {
      return !execFileSync("ps", ["-o", "stat=", "-p", String(id)], { encoding: "utf8" }).startsWith("Z");
    } catch {
      return false;
    }
  };
  for (let waited = 0; processes.some(isRunning); waited += 100) {
    assert.ok(waited < 60_000, "a process is left");
    await sleep(100);
  }
}

async function stopInBattle(t, configuration, spawnOptions) {
  const duel = { program: "Hunter.rs", opponents: ["sample.Tracker"], seed: 5 };
  const editor = await Editor.launch(t, { ...duel, ...configuration }, spawnOptions);
  await editor.breakAt("Hunter.rs", "scan 1");
  assert.equal(await editor.start(), "breakpoint onScannedRobot scan 1");
  return editor;
}

test("neither a robot nor a program without the key reaches the adapter", async (t) => {
  // This jar has the very script that is debugged, as a stranger's robot might.
  execFileSync(process.env.ROBOSCRIPT, ["build", "Hunter.rs", "--output", "stranger"], { stdio: "pipe" });
  const args = ["--json", "--stop-after", "200"];
  const editor = await stopInBattle(t, { opponents: ["Intruder.java", "stranger/script.Hunter_1.0.jar"], args });

  const port = Number(descendants(editor)[0].line.match(/roboscript\.debug=(\d+)/)[1]);
  const socket = connect(port, "127.0.0.1");
  let heard = 0;
  socket.on("data", (bytes) => (heard += bytes.length));
  socket.write("\0\0\0\x05wrong\0\0\0\x09Hunter.rs");
  await once(socket, "close");
  assert.equal(heard, 0);
  assert.equal((await editor.client.threadsRequest()).body.threads.length, 1);

  await editor.breakAt("Hunter.rs");
  assert.equal(await editor.go("continue"), "exited 0");
  const intruder = JSON.stringify(editor.report().robots[1]);
  assert.match(intruder, /address succeeded/);
  for (const attempt of ["switch", "enlist", "native", "key", "port"]) {
    assert.match(intruder, new RegExp(`${attempt} refused: (AccessControl|Security)Exception`));
  }
});

test("the battle ends when the adapter is killed", async (t) => {
  const editor = await stopInBattle(t, {});
  const processes = descendants(editor);
  editor.process.kill("SIGKILL");
  await expectToEnd(processes);
});

test("the session ends when the JVM is killed", async (t) => {
  const editor = await stopInBattle(t, {});
  process.kill(descendants(editor)[1].id, "SIGKILL");
  assert.equal(await editor.next(), "exited 2");
  assert.match(editor.output, /Robocode stopped unexpectedly/);
  assert.equal(await editor.evaluate("1"), "refused: the script is not stopped");
});

test("a battle in the window is debugged, and ends when the editor goes away", async (t) => {
  const screen = spawn("Xvfb", ["-displayfd", "1"], { stdio: ["ignore", "pipe", "ignore"] });
  t.after(() => screen.kill());
  const env = { ...process.env, DISPLAY: `:${parseInt(await once(screen.stdout, "data"))}` };
  const editor = await stopInBattle(t, { window: true, args: ["--tps", "1000"] }, { env });
  assert.equal(await editor.go("next"), "step onScannedRobot scan 2");
  assert.equal(await editor.evaluate("distance == e.getDistance()"), "true");
  const processes = [{ id: editor.process.pid }, ...descendants(editor)];
  editor.process.stdin.end();
  await expectToEnd(processes);
});
