// Does what a user does in an editor, through Microsoft's client.

const { DebugClient } = require("@vscode/debugadapter-testsupport");
const { readFileSync } = require("node:fs");
const { resolve } = require("node:path");

const TIMEOUT_MS = 300_000;

/** Returns the number of the line that ends with this comment. */
function lineOf(file, label) {
  const index = readFileSync(file, "utf8").split("\n").findIndex((line) => line.endsWith(`// ${label}`));
  if (index < 0) {
    throw new Error(`${file} has no line ${label}`);
  }
  return index + 1;
}

class Editor {
  output = "";

  /** Starts an adapter that ends with the test, and launches without letting the script begin. */
  static async launch(test, configuration, spawnOptions) {
    const editor = new Editor();
    const client = (editor.client = new DebugClient(process.env.ROBOSCRIPT, "dap", "roboscript", spawnOptions));
    client.defaultTimeout = TIMEOUT_MS;
    client.on("output", (event) => (editor.output += event.body.output));
    editor.events = [];
    for (const name of ["stopped", "exited"]) {
      client.on(name, (event) => {
        editor.events.push(event);
        editor.wake?.();
      });
    }
    await client.start();
    editor.process = client._adapterProcess;
    test.after(() => editor.process.kill());
    await client.initializeRequest();
    const initialized = new Promise((done) => client.once("initialized", done));
    await client.launchRequest({ ...configuration, program: resolve(configuration.program) });
    await initialized;
    return editor;
  }

  /** Sets a file's breakpoints, each a label or an object with one. */
  async breakAt(file, ...places) {
    const breakpoints = places
      .map((place) => (typeof place === "string" ? { label: place } : place))
      .map(({ label, ...rest }) => ({ line: label && lineOf(file, label), ...rest }));
    const response = await this.client.setBreakpointsRequest({ source: { path: resolve(file) }, breakpoints });
    return response.body.breakpoints;
  }

  /** Waits for a stop or for the end, and words it as "reason function label" or "exited code". */
  async next() {
    if (this.events.length === 0) {
      await new Promise((done, fail) => {
        const timer = setTimeout(() => fail(new Error(`nothing happened after: ${this.output}`)), TIMEOUT_MS);
        this.wake = () => done(clearTimeout(timer));
      });
    }
    const { event, body } = this.events.shift();
    if (event === "exited") {
      return `exited ${body.exitCode}`;
    }
    this.stop = body;
    this.frames = (await this.client.stackTraceRequest({ threadId: body.threadId })).body.stackFrames;
    return `${body.reason} ${this.stack()[0]}`;
  }

  /** Words each call as its function and the label of its line, or else the line's number. */
  stack() {
    return this.frames.map(({ name, source, line }) => {
      const text = source.path ? readFileSync(source.path, "utf8").split("\n")[line - 1] : "";
      return `${name} ${text.split("// ")[1] ?? line}`;
    });
  }

  async start() {
    await this.client.configurationDoneRequest();
    return this.next();
  }

  /** `command` is continue, next, stepIn or stepOut. */
  async go(command) {
    await this.client.send(command, { threadId: this.stop.threadId });
    return this.next();
  }

  /** Follows a scope's name and then the names of parts, and returns each part's text by its name. */
  async read(path, frame = 0, paging = {}) {
    let parts = (await this.client.scopesRequest({ frameId: this.frames[frame].id })).body.scopes;
    for (const [index, name] of path.entries()) {
      const { variablesReference } = parts.find((part) => part.name === name);
      const page = index === path.length - 1 ? paging : {};
      parts = (await this.client.variablesRequest({ variablesReference, ...page })).body.variables;
    }
    return Object.fromEntries(parts.map((part) => [part.name, part.value]));
  }

  /** Returns the text of the value, or "refused: " and the reason. */
  evaluate(expression, frame = 0) {
    return this.client.evaluateRequest({ expression, frameId: this.frames[frame].id }).then(
      (response) => response.body.result,
      (error) => `refused: ${error.message}`,
    );
  }

  /** Returns what `battle --json` has printed. */
  report() {
    return JSON.parse(this.output.split("\n").find((line) => line.startsWith("{")));
  }
}

module.exports = { Editor, lineOf };
