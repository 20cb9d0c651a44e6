// Plots each robot's energy through a round, with its hits and errors.

/** The plot has a rule at each multiple of this much energy. */
const RULE_SPACING = 50;

class EnergyPlot {
  /**
   * @param {HTMLElement} element
   * @param {Robot[]} robots
   */
  constructor(element, robots) {
    this.element = element;
    this.robots = robots;
    this.cursor = html("div", { class: "cursor" });
    this.lastTurn = 1;
  }

  /** @param {Round} round */
  load(round) {
    this.lastTurn = Math.max(1, round.lastTurn);
    const energies = round.robots.map(({ columns }) =>
      columns[COLUMNS.indexOf("energy")].map((value) => value / SCALES.energy),
    );
    const top = 1.1 * energies.flat().reduce((a, b) => Math.max(a, b), 100);
    /** @type {(turn: number, energy: number) => string} */
    const position = (turn, energy) =>
      `left: ${(100 * turn) / this.lastTurn}%; bottom: ${(100 * energy) / top}%;`;

    const rules = [];
    const spacing = RULE_SPACING * Math.ceil(top / (4 * RULE_SPACING));
    for (let energy = 0; energy < top; energy += spacing) {
      rules.push(html("div", { class: "rule", style: position(0, energy) }, String(energy)));
    }
    const lines = energies.map((values, robot) =>
      svg("polyline", {
        stroke: this.robots[robot].colour,
        points: values.map((energy, turn) => `${turn},${top - energy}`).join(" "),
      }),
    );
    const viewBox = `0 0 ${this.lastTurn} ${top}`;
    const picture = svg("svg", { viewBox, preserveAspectRatio: "none" }, ...lines);
    this.element.replaceChildren(...rules, picture, this.cursor);
    for (const mark of round.marks) {
      // Errors go along the bottom, where even hundreds of them hide no line.
      const { energy } = stateAt(round.robots[mark.robot], mark.turn);
      const height = mark.kind === "error" ? 0 : energy;
      this.element.append(this.symbol(mark, position(mark.turn, height)));
    }
  }

  /**
   * @param {Mark} mark
   * @param {string} position
   * @returns {HTMLElement}
   */
  symbol(mark, position) {
    const robot = this.robots[mark.robot];
    return html("span", {
      class: `mark ${mark.kind}`,
      style: `${position} --robot: ${robot.colour}`,
      title: `Turn ${mark.turn}, ${shortName(robot)}: ${describeMark(mark, this.robots)}`,
      "data-turn": mark.turn,
    });
  }

  /** @param {number} turn */
  show(turn) {
    this.cursor.style.left = `${(100 * turn) / this.lastTurn}%`;
  }

  /**
   * Returns the turn under the pointer. A mark stands for its exact turn.
   * @param {PointerEvent} event
   * @returns {number}
   */
  turnAt(event) {
    if (event.target instanceof HTMLElement && event.target.dataset.turn) {
      return Number(event.target.dataset.turn);
    }
    const { left, width } = this.element.getBoundingClientRect();
    return Math.round(((event.clientX - left) / width) * this.lastTurn);
  }
}
