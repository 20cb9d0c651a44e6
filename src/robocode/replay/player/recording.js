// Unpacks a round, as round.rs packed it, and looks things up in it by turn.

/** The columns that Camera.java sends for a robot, each with what it was multiplied by. */
const SCALES = {
  x: 10,
  y: 10,
  heading: 10,
  gunHeading: 10,
  radarHeading: 10,
  energy: 10,
  velocity: 10,
  gunHeat: 100,
  bodyColour: 1,
  gunColour: 1,
  radarColour: 1,
};

/**
 * @typedef {keyof typeof SCALES} Column
 * @typedef {Record<Column, number>} State A robot in one turn. Headings are in degrees.
 * @typedef {{ name: string, colour: string }} Robot
 * @typedef {{ turns: number[], texts: string[] }} Timeline
 *
 * @typedef {object} Notes What a robot printed and watched.
 * @property {Timeline} lines
 * @property {[string, Timeline][]} watches
 * @property {number | null} cutAt The turn from which the text was left out.
 *
 * @typedef {object} Track One robot's round.
 * @property {number[][]} columns
 * @property {number | null} death
 * @property {Notes} notes
 *
 * @typedef {object} Flight A bullet. Its power and places are in tenths.
 * @property {number} shooter
 * @property {number} power
 * @property {number} first
 * @property {number} last
 * @property {[number, number]} from
 * @property {[number, number]} to
 *
 * @typedef {{ turn: number, robot: number } & (
 *   { kind: "hit", shooter: number, damage: number } | { kind: "wall" } | { kind: "death" } |
 *   { kind: "error", text: string })} Mark
 *
 * @typedef {{ lastTurn: number, robots: Track[], flights: Flight[], marks: Mark[] }} Round
 */

const COLUMNS = /** @type {Column[]} */ (Object.keys(SCALES));

/**
 * @param {string} packed JSON, compressed with gzip and encoded in Base64.
 * @returns {Promise<Round>}
 */
async function unpackRound(packed) {
  const bytes = Uint8Array.from(atob(packed), (character) => character.charCodeAt(0));
  const source = new ReadableStream({
    start(controller) {
      controller.enqueue(bytes);
      controller.close();
    },
  });
  /** @type {Round} */
  const round = await new Response(source.pipeThrough(new DecompressionStream("gzip"))).json();
  for (const { columns, notes } of round.robots) {
    columns.forEach(addUp);
    addUp(notes.lines.turns);
    notes.watches.forEach(([, changes]) => addUp(changes.turns));
  }
  return round;
}

/**
 * Turns differences back into the numbers that they were taken from.
 * @param {number[]} numbers
 */
function addUp(numbers) {
  for (let index = 1; index < numbers.length; index++) {
    numbers[index] += numbers[index - 1];
  }
}

/**
 * Returns a robot's state. A dead robot stays as it died.
 * @param {Track} track
 * @param {number} turn
 * @returns {State}
 */
function stateAt({ columns }, turn) {
  const row = Math.max(0, Math.min(turn, columns[0].length - 1));
  const entries = COLUMNS.map((name, index) => [name, columns[index][row] / SCALES[name]]);
  return /** @type {State} */ (Object.fromEntries(entries));
}

/**
 * @param {Track} track
 * @param {number} turn
 * @returns {boolean}
 */
function isAliveAt({ death }, turn) {
  return death === null || turn < death;
}

/**
 * Counts the turns of an ascending list that are no later than this one.
 * @param {number[]} turns
 * @param {number} turn
 * @returns {number}
 */
function countUpTo(turns, turn) {
  let [low, high] = [0, turns.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    [low, high] = turns[middle] <= turn ? [middle + 1, high] : [low, middle];
  }
  return low;
}

/**
 * Leaves out the package and the version, but keeps the number that tells copies apart.
 * @param {Robot} robot
 * @returns {string}
 */
function shortName({ name }) {
  const [className] = name.split(" ");
  return className.slice(className.lastIndexOf(".") + 1) + (name.match(/ \(.*\)$/)?.[0] ?? "");
}

/**
 * Says what happened to a mark's robot.
 * @param {Mark} mark
 * @param {Robot[]} robots
 * @returns {string}
 */
function describeMark(mark, robots) {
  switch (mark.kind) {
    case "hit":
      return `hit by ${shortName(robots[mark.shooter])} for ${mark.damage.toFixed(1)}`;
    case "wall":
      return "hit a wall";
    case "death":
      return "destroyed";
    case "error":
      return `error: ${mark.text}`;
  }
}
