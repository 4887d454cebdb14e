// What the keys do in more than one view.

/** @type {Partial<Record<string, {down: number, right: number}>>} */
const ARROWS = {
  ArrowUp: { down: -1, right: 0 },
  ArrowDown: { down: 1, right: 0 },
  ArrowLeft: { down: 0, right: -1 },
  ArrowRight: { down: 0, right: 1 },
};

/**
 * Lets the arrow keys move the focus about a grid.
 * @param {HTMLElement[][]} grid by row, and then by column
 */
export function moveByArrows(grid) {
  for (const [row, cells] of grid.entries()) {
    for (const [column, cell] of cells.entries()) {
      cell.addEventListener("keydown", (event) => {
        const arrow = ARROWS[event.key];
        if (!arrow) return;
        event.preventDefault();
        grid[row + arrow.down]?.[column + arrow.right]?.focus();
      });
    }
  }
}

/**
 * Acts on Enter, but not on the one with which a Chinese input method accepts a word.
 * @param {HTMLInputElement} input
 * @param {() => void} act
 */
export function onEnter(input, act) {
  input.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing) return;
    event.preventDefault();
    act();
  });
}

/**
 * Reports whether the focus should wait in a box for another digit. No value in column j is above
 * j + 1, so from j = 9 on a 1 may be the start of 10.
 * @param {string} typed
 * @param {number} j from 0
 */
export function mayTakeAnotherDigit(typed, j) {
  const value = Number(typed);
  return value > 0 && value * 10 <= j + 1;
}
