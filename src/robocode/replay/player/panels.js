// Shows the text beside the field: a card for each robot, and the log of the round so far.

/** The log shows this many entries from before the current turn. */
const EARLIER_ENTRIES = 100;

/**
 * @param {string} name
 * @param {string} value
 * @returns {HTMLElement}
 */
function reading(name, value) {
  return html("div", {}, html("dt", {}, name), html("dd", {}, value));
}

/**
 * @param {HTMLElement} card
 * @param {Track} track
 * @param {number} turn
 */
function showCard(card, track, turn) {
  const state = stateAt(track, turn);
  const isAlive = isAliveAt(track, turn);
  card.classList.toggle("dead", !isAlive);
  part(card, ".bar div").style.width = `${Math.min(100, state.energy)}%`;
  part(card, ".energy span").textContent = isAlive ? state.energy.toFixed(1) : "destroyed";
  part(card, ".readings").replaceChildren(
    reading("x", state.x.toFixed(1)),
    reading("y", state.y.toFixed(1)),
    reading("speed", state.velocity.toFixed(1)),
    reading("gun heat", state.gunHeat.toFixed(2)),
    reading("body", `${(state.heading % 360).toFixed(1)}°`),
    reading("gun", `${(state.gunHeading % 360).toFixed(1)}°`),
    reading("radar", `${(state.radarHeading % 360).toFixed(1)}°`),
  );

  const { watches, cutAt } = track.notes;
  const isCut = cutAt !== null && turn >= cutAt;
  // A name has its row from the start of the round, so that the cards do not jump.
  const rows = watches.map(([name, { turns, texts }]) =>
    reading(name, isCut ? "" : (texts[countUpTo(turns, turn) - 1] ?? "")),
  );
  part(card, ".watches").replaceChildren(...rows);
  const notice = part(card, ".cut");
  notice.hidden = !isCut;
  notice.textContent =
    `From turn ${cutAt} of this round, what it printed and watched is left out ` +
    "to keep the page small.";
}

/** @typedef {{ turn: number, robot: number, kind: string, text: string }} Entry */

class Log {
  /**
   * @param {HTMLElement} element
   * @param {Robot[]} robots
   */
  constructor(element, robots) {
    this.element = element;
    this.robots = robots;
    /** @type {Entry[]} */
    this.entries = [];
    /** @type {number[]} */
    this.turns = [];
  }

  /** @param {Round} round */
  load(round) {
    const printed = round.robots.flatMap(({ notes: { lines } }, robot) =>
      lines.texts.map((text, index) => ({ turn: lines.turns[index], robot, kind: "line", text })),
    );
    // An error's first turn has its whole report among the printed lines.
    const reports = printed.filter(({ text }) => text.startsWith("error: "));
    const reported = new Set(reports.map(({ turn, robot }) => `${turn} ${robot}`));
    const marked = round.marks
      .filter(({ kind, turn, robot }) => kind !== "error" || !reported.has(`${turn} ${robot}`))
      .map((mark) => ({ ...mark, text: describeMark(mark, this.robots) }));
    reports.forEach((report) => (report.kind = "error"));
    this.entries = [...marked, ...printed].sort((a, b) => a.turn - b.turn);
    this.turns = this.entries.map(({ turn }) => turn);
  }

  /** @param {number} turn */
  show(turn) {
    const start = Math.max(0, countUpTo(this.turns, turn - 1) - EARLIER_ENTRIES);
    const shown = this.entries.slice(start, countUpTo(this.turns, turn));
    const rows = document.createDocumentFragment();
    for (const [index, entry] of shown.entries()) {
      const earlier = shown[index - 1];
      if (earlier?.turn !== entry.turn || earlier.robot !== entry.robot) {
        rows.append(this.source(entry, turn));
      }
      const timing = entry.turn === turn ? "now" : "past";
      rows.append(html("div", { class: `entry ${entry.kind} ${timing}` }, entry.text));
    }
    this.element.replaceChildren(rows);
    this.element.scrollTop = this.element.scrollHeight;
  }

  /**
   * Makes the heading of a robot's entries of one turn. A click on it goes to that turn.
   * @param {Entry} entry
   * @param {number} turn
   * @returns {HTMLElement}
   */
  source(entry, turn) {
    const robot = this.robots[entry.robot];
    const attributes = {
      class: entry.turn === turn ? "source now" : "source",
      style: `--robot: ${robot.colour}`,
      "data-turn": entry.turn,
    };
    return html("div", attributes, html("span", {}, String(entry.turn)), shortName(robot));
  }
}
