// Puts the sign of each mark where it covers no label of the map.
(() => {
  if (!maps) return;
  const RADIUS = 9; // on the screen
  const CELL = 100; // of the grid that finds the labels near a point

  function* cellsOf(left, top, right, bottom) {
    for (let x = Math.floor(left / CELL); x <= right / CELL; x++) {
      for (let y = Math.floor(top / CELL); y <= bottom / CELL; y++) yield `${x} ${y}`;
    }
  }

  // Returns the boxes of a picture's texts in its own coordinates, by the cells that they touch.
  function indexLabels(picture) {
    const fromScreen = picture.getScreenCTM().inverse();
    const grid = new Map();
    for (const text of picture.querySelectorAll("text")) {
      const shown = text.getBoundingClientRect();
      const { x: left, y: top } = new DOMPoint(shown.left, shown.top).matrixTransform(fromScreen);
      const { x: right, y: bottom } = new DOMPoint(shown.right, shown.bottom).matrixTransform(fromScreen);
      if ((right - left) * (bottom - top) > 1e4 * CELL * CELL) continue;
      for (const cell of cellsOf(left, top, right, bottom)) {
        if (!grid.has(cell)) grid.set(cell, []);
        grid.get(cell).push({ left, top, right, bottom });
      }
    }
    return grid;
  }

  function coversLabel(grid, { x, y }, radius) {
    for (const cell of cellsOf(x - radius, y - radius, x + radius, y + radius)) {
      for (const { left, top, right, bottom } of grid.get(cell) ?? []) {
        if (left < x + radius && right > x - radius && top < y + radius && bottom > y - radius) return true;
      }
    }
    return false;
  }

  // Yields places just outside a mark's frame, or along its lines, the best first.
  function* candidates(mark, radius) {
    const path = mark.querySelector("path");
    if (path) {
      const length = path.getTotalLength();
      for (const share of [0.3, 0.6, 0.45, 0.15, 0.8]) yield path.getPointAtLength(share * length);
      return;
    }
    const { x, y, width, height } = maps.spotOf(mark);
    for (const gap of [0.4 * radius, 1.5 * radius]) {
      const columns = [x - gap, x + width + gap, x + width / 2];
      const rows = [y - gap, y + height + gap];
      for (const row of rows) for (const column of columns) yield { x: column, y: row };
    }
  }

  const sizes = new Map(); // of each badge, when it was last placed

  // Places the badges that are in or near the view and not yet of this size.
  function place(pane, grid, size) {
    const radius = RADIUS * size;
    const view = pane.overlay.viewBox.baseVal;
    const marks = [...pane.overlay.querySelectorAll(".mark")].filter((mark) => {
      const { x, y, width, height } = maps.spotOf(mark);
      const isAcross = x < view.x + 2 * view.width && view.x - view.width < x + width;
      const isDown = y < view.y + 2 * view.height && view.y - view.height < y + height;
      return isAcross && isDown && sizes.get(mark) !== size;
    });
    // All places are found before any is set, so that the browser lays the page out only once.
    const places = marks.map((mark) => {
      for (const point of candidates(mark, radius)) {
        if (!coversLabel(grid, point, radius)) return point;
      }
      return null;
    });
    marks.forEach((mark, number) => {
      const badge = mark.querySelector(".badge");
      const point = places[number];
      badge.toggleAttribute("hidden", !point);
      if (point) badge.setAttribute("transform", `translate(${point.x} ${point.y}) scale(${size})`);
      sizes.set(mark, size);
    });
  }

  const marked = maps.panes.filter((pane) => pane.overlay.querySelector(".mark"));
  const grids = marked.map((pane) => indexLabels(pane.picture));
  maps.onDraw((scale) => {
    // A sign keeps its size on the screen, but shrinks somewhat when the map is far away.
    const size = Math.min(1 / scale, 0.45 / scale + 1);
    marked.forEach((pane, number) => place(pane, grids[number], size));
  });
})();
