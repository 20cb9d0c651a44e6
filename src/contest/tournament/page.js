// Shows the figure and the command of the square that is clicked in the grid of pairings.
(() => {
  const grid = /** @type {HTMLTableElement} */ (document.getElementById("grid"));
  const panel = /** @type {HTMLElement} */ (document.getElementById("pairing"));

  /** @param {Event} event */
  function show(event) {
    const square = event.target;
    if (!(square instanceof HTMLTableCellElement) || !square.dataset.aps) return;
    const own = /** @type {HTMLElement} */ (square.parentElement).dataset;
    // The first cell of each row holds the name.
    const other = grid.tBodies[0].rows[square.cellIndex - 1].dataset;
    const seats = square.classList.contains("first") ? [own, other] : [other, own];
    const robots = seats.map((seat) => seat.argument).join(" ");

    grid.querySelector(".chosen")?.classList.remove("chosen");
    square.classList.add("chosen");
    panel.children[0].textContent = `${own.name} took ${square.dataset.aps}% against ${other.name}.`;
    panel.children[1].textContent =
      grid.dataset.melee ?? `roboscript battle ${robots} ${grid.dataset.options}`;
    panel.hidden = false;
  }

  grid.addEventListener("click", show);
  grid.addEventListener("focusin", show);
})();
