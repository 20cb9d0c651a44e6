// Draws the battlefield in one turn. Robocode's y axis points up, and SVG's points down.

/** Robocode gives this colour to a robot that chooses none. Such a robot gets its seat's. */
const UNCHOSEN_COLOUR = 0x29298c;
const RADAR_RANGE = 1200;
const GRID_SPACING = 100;
const TRAIL_TURNS = 40;
const BURST_TURNS = 20;

class FieldView {
  /**
   * @param {Element} element
   * @param {number} width
   * @param {number} height
   * @param {Robot[]} robots
   */
  constructor(element, width, height, robots) {
    this.width = width;
    this.height = height;
    this.robots = robots;
    /** Labels keep their size on the screen, however large the field is. */
    this.textSize = Math.max(width / 800, height / 600) * 14;
    this.scene = svg("g", { "font-size": this.textSize });
    // A nested picture clips the radar beams to the field.
    const ground = svg("rect", { class: "ground", width, height });
    element.append(svg("svg", { width, height }, ground, this.grid(), this.scene));
  }

  /** @returns {SVGElement} */
  grid() {
    let path = "";
    for (let x = GRID_SPACING; x < this.width; x += GRID_SPACING) {
      path += `M${x} 0V${this.height}`;
    }
    for (let y = GRID_SPACING; y < this.height; y += GRID_SPACING) {
      path += `M0 ${this.height - y}H${this.width}`;
    }
    return svg("path", { class: "grid", d: path });
  }

  /**
   * @param {Round} round
   * @param {number} turn
   */
  show(round, turn) {
    const living = [...round.robots.entries()].filter(([, track]) => isAliveAt(track, turn));
    const flying = round.flights.filter(({ first, last }) => first <= turn && turn <= last);
    const recent = round.marks.filter((mark) => mark.turn <= turn && turn < mark.turn + BURST_TURNS);
    // Only the latest of a robot's hits is drawn, since their numbers would overlap.
    const bursts = [...new Map(recent.map((mark) => [`${mark.robot} ${mark.kind}`, mark])).values()];
    this.scene.replaceChildren(
      ...living.map(([robot, track]) => this.beam(robot, track, turn)),
      ...living.map(([robot, track]) => this.trail(robot, track, turn)),
      ...living.map(([robot, track]) => this.tank(robot, stateAt(track, turn))),
      ...flying.map((flight) => this.bullet(flight, turn)),
      ...bursts.flatMap((mark) => this.burst(mark, stateAt(round.robots[mark.robot], turn), turn)),
      ...living.map(([robot, track]) => this.label(robot, stateAt(track, turn))),
    );
  }

  /**
   * @param {{ x: number, y: number }} place
   * @returns {string}
   */
  moveTo({ x, y }) {
    return `translate(${x} ${this.height - y})`;
  }

  /**
   * Draws the sector that the radar swept in this turn.
   * @param {number} robot
   * @param {Track} track
   * @param {number} turn
   * @returns {SVGElement}
   */
  beam(robot, track, turn) {
    const state = stateAt(track, turn);
    /** @type {(degrees: number) => string} */
    const edge = (degrees) => {
      const radians = (degrees * Math.PI) / 180;
      return `${RADAR_RANGE * Math.sin(radians)} ${-RADAR_RANGE * Math.cos(radians)}`;
    };
    const earlier = stateAt(track, turn - 1).radarHeading;
    const isClockwise = (state.radarHeading - earlier + 360) % 360 < 180;
    const arc = `A${RADAR_RANGE} ${RADAR_RANGE} 0 0 ${Number(isClockwise)}`;
    return svg("path", {
      class: "beam",
      color: this.robots[robot].colour,
      transform: this.moveTo(state),
      d: `M0 0L${edge(earlier)}${arc} ${edge(state.radarHeading)}Z`,
    });
  }

  /**
   * @param {number} robot
   * @param {Track} track
   * @param {number} turn
   * @returns {SVGElement}
   */
  trail(robot, track, turn) {
    const states = Array.from({ length: TRAIL_TURNS }, (_, age) => stateAt(track, turn - age));
    const points = states.map(({ x, y }) => `${x},${this.height - y}`).join(" ");
    return svg("polyline", { class: "trail", color: this.robots[robot].colour, points });
  }

  /**
   * @param {number} robot
   * @param {State} state
   * @returns {SVGElement}
   */
  tank(robot, state) {
    /** @type {(name: string, heading: number, colour: number, path: string) => SVGElement} */
    const piece = (name, heading, colour, path) => {
      const chosen = `#${colour.toString(16).padStart(6, "0")}`;
      const fill = colour === UNCHOSEN_COLOUR ? "currentColor" : chosen;
      return svg("path", { class: name, transform: `rotate(${heading})`, fill, d: path });
    };
    const color = this.robots[robot].colour;
    return svg(
      "g",
      { class: "tank", "data-robot": robot, color, transform: this.moveTo(state) },
      piece("treads", state.heading, UNCHOSEN_COLOUR, "M-18-18h7v36h-7zM11-18h7v36h-7z"),
      piece("body", state.heading, state.bodyColour, "M-11-11L0-19L11-11V16H-11z"),
      piece("gun", state.gunHeading, state.gunColour, "M-2.5-29h5V-8.5a9 9 0 1 1-5 0z"),
      piece("radar", state.radarHeading, state.radarColour, "M-8-5Q0 1 8-5Q0 11-8-5z"),
    );
  }

  /**
   * @param {number} robot
   * @param {State} state
   * @returns {SVGElement}
   */
  label(robot, { x, y }) {
    const gap = 28;
    const hasRoomBelow = y > gap + this.textSize;
    const baseline = this.height - y + (hasRoomBelow ? gap + 0.8 * this.textSize : -gap);
    const margin = 3 * this.textSize;
    const anchor = x < margin ? "start" : x > this.width - margin ? "end" : "middle";
    const attributes = { x, y: baseline, fill: this.robots[robot].colour, "text-anchor": anchor };
    return svg("text", attributes, shortName(this.robots[robot]));
  }

  /**
   * @param {Flight} flight
   * @param {number} turn
   * @returns {SVGElement}
   */
  bullet({ shooter, power, first, last, from, to }, turn) {
    /** @type {(when: number) => number[]} */
    const placeAt = (when) => {
      const share = last === first ? 0 : (when - first) / (last - first);
      const [x, y] = from.map((start, axis) => (start + (to[axis] - start) * share) / 10);
      return [x, this.height - y];
    };
    const [[cx, cy], tail] = [placeAt(turn), placeAt(Math.max(first, turn - 2))];
    return svg(
      "g",
      { class: "bullet", color: this.robots[shooter].colour },
      svg("path", { d: `M${cx} ${cy}L${tail}` }),
      svg("circle", { cx, cy, r: 2 + power / 10 }),
    );
  }

  /**
   * Draws a recent hit or death as a ring that grows and fades.
   * @param {Mark} mark
   * @param {State} state
   * @param {number} turn
   * @returns {SVGElement[]}
   */
  burst(mark, state, turn) {
    if (mark.kind !== "hit" && mark.kind !== "death") {
      return [];
    }
    const age = (turn - mark.turn) / BURST_TURNS;
    const attributes = { class: `burst ${mark.kind}`, opacity: 1 - age };
    const burst = svg("g", { ...attributes, transform: this.moveTo(state) });
    burst.append(svg("circle", { r: 24 + age * (mark.kind === "hit" ? mark.damage + 8 : 60) }));
    if (mark.kind === "hit") {
      // The damage goes on the side that has more room, since the name is above or below.
      const side = state.x < this.width / 2 ? 1 : -1;
      const place = { x: side * (32 + 20 * age), y: 5, "text-anchor": side > 0 ? "start" : "end" };
      burst.append(svg("text", place, `−${mark.damage.toFixed(1)}`));
    }
    return [burst];
  }
}
