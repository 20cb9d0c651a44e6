// Plays the rounds, and connects the buttons, the slider and the keys.

const TURNS_PER_SECOND = 30;
/** After a longer gap between two frames, such as in a hidden tab, playing goes on where it was. */
const LONGEST_FRAME_SECONDS = 0.25;

class Player {
  /** @param {HTMLElement} root */
  constructor(root) {
    this.root = root;
    this.cards = parts(root, ".card");
    this.roundButtons = parts(root, "[data-round]");
    this.slider = /** @type {HTMLInputElement} */ (part(root, ".slider"));
    this.speed = /** @type {HTMLSelectElement} */ (part(root, ".speed"));
    /** A replay that is only a part of its page leaves the address and most keys alone. */
    this.ownsPage = document.body.classList.contains("replay-page");

    const robots = this.cards.map((card) => ({
      name: part(card, ".name").textContent ?? "",
      colour: card.dataset.colour ?? "",
    }));
    const { width, height } = root.dataset;
    this.field = new FieldView(part(root, ".field"), Number(width), Number(height), robots);
    this.plot = new EnergyPlot(part(root, ".plot"), robots);
    this.log = new Log(part(root, ".log"), robots);

    /** @type {Round | null} This is null while a round is being unpacked. */
    this.round = null;
    this.roundIndex = 0;
    this.turn = 0;
    /** @type {number | null} The request for the next animation frame, while playing. */
    this.animation = null;
  }

  async start() {
    await this.openAddress();
    part(this.root, ".notice").remove();
    this.listenToControls();
    this.listenToPlot();
    const keyboard = this.ownsPage ? document.documentElement : this.root;
    keyboard.addEventListener("keydown", (event) => this.press(event));
    if (this.ownsPage) {
      addEventListener("hashchange", () => this.openAddress());
    }
  }

  /** Goes to the moment in an address such as `#round=2&turn=340`, or else to the start. */
  async openAddress() {
    const address = new URLSearchParams(this.ownsPage ? location.hash.slice(1) : "");
    /** @type {(name: string) => number} */
    const number = (name) => Math.trunc(Number(address.get(name))) || 0;
    await this.openRound(number("round") - 1, number("turn"));
  }

  /**
   * @param {number} index
   * @param {number} turn
   */
  async openRound(index, turn) {
    const wanted = Math.max(0, Math.min(index, this.roundButtons.length - 1));
    this.roundIndex = wanted;
    this.round = null;
    const round = await unpackRound(this.roundButtons[wanted].dataset.round ?? "");
    if (this.roundIndex !== wanted) {
      return;
    }
    this.round = round;
    this.roundButtons.forEach((button, each) => {
      button.setAttribute("aria-pressed", String(each === wanted));
    });
    this.slider.max = String(round.lastTurn);
    this.plot.load(round);
    this.log.load(round);
    this.show(turn);
  }

  /** @param {number} turn */
  show(turn) {
    const round = this.round;
    if (round === null) {
      return;
    }
    this.turn = Math.max(0, Math.min(turn, round.lastTurn));
    this.slider.value = String(this.turn);
    part(this.root, ".clock").textContent = `Turn ${this.turn} of ${round.lastTurn}`;
    this.field.show(round, this.turn);
    this.plot.show(this.turn);
    this.cards.forEach((card, robot) => showCard(card, round.robots[robot], this.turn));
    this.log.show(this.turn);
  }

  /**
   * Stops playing, and shows a turn.
   * @param {number} turn
   */
  seek(turn) {
    this.pause();
    this.show(turn);
  }

  /** @param {1 | -1} direction */
  seekMark(direction) {
    const turns = this.round?.marks.map(({ turn }) => turn) ?? [];
    const index = direction > 0 ? countUpTo(turns, this.turn) : countUpTo(turns, this.turn - 1) - 1;
    this.seek(turns[index] ?? direction * Infinity);
  }

  play() {
    if (this.isAtEnd()) {
      this.openRound(0, 0);
    }
    part(this.root, "[data-action=play]").textContent = "Pause";
    let earlier = performance.now();
    // The turns that have come due, and the fraction of the next one.
    let due = 0;
    /** @param {number} now */
    const animate = (now) => {
      const seconds = Math.max(0, Math.min((now - earlier) / 1000, LONGEST_FRAME_SECONDS));
      earlier = now;
      due += seconds * TURNS_PER_SECOND * Number(this.speed.value);
      this.animation = requestAnimationFrame(animate);
      if (due >= 1) {
        this.advance(Math.floor(due));
        due %= 1;
      }
    };
    this.animation = requestAnimationFrame(animate);
  }

  /** @param {number} turns */
  advance(turns) {
    if (this.isAtEnd()) {
      this.pause();
    } else if (this.turn === this.round?.lastTurn) {
      this.openRound(this.roundIndex + 1, 0);
    } else {
      this.show(this.turn + turns);
    }
  }

  /** @returns {boolean} */
  isAtEnd() {
    return this.turn === this.round?.lastTurn && this.roundIndex === this.roundButtons.length - 1;
  }

  pause() {
    if (this.animation !== null) {
      cancelAnimationFrame(this.animation);
      this.animation = null;
    }
    part(this.root, "[data-action=play]").textContent = "Play";
  }

  /**
   * @param {string} action
   * @param {number} stride The turns in one step.
   */
  act(action, stride) {
    /** @type {Record<string, () => void>} */
    const actions = {
      play: () => (this.animation === null ? this.play() : this.pause()),
      back: () => this.seek(this.turn - stride),
      forward: () => this.seek(this.turn + stride),
      earlier: () => this.seekMark(-1),
      later: () => this.seekMark(1),
      previousRound: () => this.openRound(this.roundIndex - 1, 0),
      nextRound: () => this.openRound(this.roundIndex + 1, 0),
    };
    actions[action]();
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    /** @type {Record<string, string | undefined>} */
    const actions = {
      " ": "play",
      arrowleft: "back",
      arrowright: "forward",
      p: "earlier",
      n: "later",
      "[": "previousRound",
      "]": "nextRound",
    };
    const action = actions[event.key.toLowerCase()];
    const isShortcut = event.ctrlKey || event.metaKey || event.altKey;
    if (action !== undefined && !isShortcut && event.target !== this.speed) {
      event.preventDefault();
      this.act(action, event.shiftKey ? 10 : 1);
    }
  }

  listenToControls() {
    for (const button of parts(this.root, "[data-action]")) {
      button.addEventListener("click", (event) => {
        this.act(button.dataset.action ?? "", event.shiftKey ? 10 : 1);
      });
    }
    this.roundButtons.forEach((button, index) => {
      button.addEventListener("click", () => this.openRound(index, 0));
    });
    this.slider.addEventListener("input", () => this.seek(Number(this.slider.value)));
    // While playing, a row is replaced before a whole click on it is over.
    this.log.element.addEventListener("pointerdown", ({ target }) => {
      const source = target instanceof Element ? target.closest("[data-turn]") : null;
      if (source !== null) {
        this.seek(Number(source.getAttribute("data-turn")));
      }
    });
  }

  listenToPlot() {
    const plot = this.plot.element;
    plot.addEventListener("pointerdown", (event) => {
      this.seek(this.plot.turnAt(event));
      plot.setPointerCapture(event.pointerId);
    });
    plot.addEventListener("pointermove", (event) => {
      if (plot.hasPointerCapture(event.pointerId)) {
        this.seek(this.plot.turnAt(event));
      }
    });
  }
}

new Player(/** @type {HTMLElement} */ (document.currentScript?.parentElement)).start();
