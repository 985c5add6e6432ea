// The outline round a set of cells of a Karnaugh map, left open where it goes on across the map's edge.

export const CELL = 52;
const OVERHANG = 7;
const RADIUS = 7;
const INSETS = [3, 6, 9, 12, 15];

/** For each term its distance from the cells' borders, so that the outlines of terms that overlap stay apart. */
export function insetsOf(terms) {
  const levels = [];
  for (const term of terms) {
    const overlaps = (other) => [...term.cells].some((bit, minterm) => bit + other.cells[minterm] === "11");
    const crowds = INSETS.map((_, level) => levels.filter((own, at) => own === level && overlaps(terms[at])).length);
    levels.push(crowds.indexOf(Math.min(...crowds)));
  }
  return levels.map((level) => INSETS[level]);
}

/** An SVG path for the cells that are true in `grid[row][column]`. */
export function outlinePath(grid, inset) {
  const [height, width] = [grid.length, grid[0].length];
  // Cells that span the whole map are closed at its edge, as in a textbook.
  const wrapsAcross = !grid.some((row) => row.every(Boolean));
  const wrapsDown = !grid[0].some((_, x) => grid.every((row) => row[x]));
  const wrapped = (at, size, wraps) => (wraps ? (at + size) % size : at);
  const has = (x, y) => Boolean(grid[wrapped(y, height, wrapsDown)]?.[wrapped(x, width, wrapsAcross)]);
  const onMap = (x, y) => x >= 0 && y >= 0 && x < width && y < height;

  /** From the middle of a cell's side that faces (nx, ny), along it towards (tx, ty). */
  const halfSide = (x, y, [nx, ny], [tx, ty]) => {
    const reach = CELL / 2 - inset;
    const [centreX, centreY] = [(x + 0.5) * CELL, (y + 0.5) * CELL];
    const at = (out, along) => `${centreX + nx * out + tx * along} ${centreY + ny * out + ty * along}`;
    const start = `M${at(reach, 0)}`;
    if (!has(x + tx, y + ty)) {
      const corner = `Q${at(reach, reach)} ${at(reach - RADIUS, reach)}`;
      return `${start}L${at(reach, reach - RADIUS)}${nx ? corner : ""}`;
    }
    if (!onMap(x + tx, y + ty)) return `${start}L${at(reach, CELL / 2 + OVERHANG)}`;
    return `${start}L${at(reach, CELL / 2 + (has(x + tx + nx, y + ty + ny) ? inset : 0))}`;
  };

  const sides = [[1, 0], [-1, 0], [0, 1], [0, -1]];
  const cellPath = (x, y) =>
    sides
      .filter(([nx, ny]) => !has(x + nx, y + ny))
      .map(([nx, ny]) => halfSide(x, y, [nx, ny], [ny, nx]) + halfSide(x, y, [nx, ny], [-ny, -nx]))
      .join("");
  return grid.flatMap((row, y) => row.map((inside, x) => (inside ? cellPath(x, y) : ""))).join("");
}
