"use strict";
// Pan and zoom. All panes share one view. While it changes, the drawn picture is only stretched,
// which is quick on a map of any size; it is drawn again when the view has come to rest.
const maps = (() => {
  const REST_MS = 150, STEP_PX = 80, ZOOM = 1.5, MOST_SCALE = 20, DRAG_PX = 4;
  const panes = [...document.querySelectorAll(".pane")].map((element) => {
    const [x, y] = element.dataset.offset.split(" ").map(Number);
    const svgs = [...element.querySelectorAll(".sheet > svg")];
    const { x: left, y: top, width, height } = svgs[0].viewBox.baseVal;
    const whole = { x: left - x, y: top - y, width, height };
    return { element, svgs, whole, offset: { x, y }, sheet: element.firstElementChild };
  });
  if (!panes.length) return { show() {}, onMark() {} };

  // The point of the map in the middle of a pane, and screen pixels for each of the map's.
  let view, drawn, timer, leastScale, dragged = false;
  const size = () => [panes[0].element.clientWidth || 1, panes[0].element.clientHeight || 1];

  function draw() {
    clearTimeout(timer);
    drawn = view;
    const [width, height] = size().map((side) => side / view.scale);
    for (const { svgs, sheet, offset } of panes) {
      const box = [view.x + offset.x - width / 2, view.y + offset.y - height / 2, width, height];
      for (const svg of svgs) svg.setAttribute("viewBox", box.join(" "));
      sheet.style.transform = "";
      svgs[1].style.setProperty("--badge", Math.min(1 / view.scale, 0.45 / view.scale + 1));
    }
  }

  function glide(next) {
    view = next;
    const [width, height] = size(), stretch = view.scale / drawn.scale;
    const x = (drawn.x - view.x) * view.scale + (width / 2) * (1 - stretch);
    const y = (drawn.y - view.y) * view.scale + (height / 2) * (1 - stretch);
    for (const { sheet } of panes) sheet.style.transform = `translate(${x}px, ${y}px) scale(${stretch})`;
    clearTimeout(timer);
    timer = setTimeout(draw, REST_MS);
  }

  const pan = (x, y) => glide({ ...view, x: view.x + x / view.scale, y: view.y + y / view.scale });

  // The point (x, y), in screen pixels from the middle, stays where it is.
  function zoom(factor, x = 0, y = 0) {
    const scale = Math.min(Math.max(view.scale * factor, leastScale), MOST_SCALE);
    const slide = 1 / view.scale - 1 / scale;
    glide({ x: view.x + x * slide, y: view.y + y * slide, scale });
  }

  function frame(boxes, margin, mostScale) {
    const [width, height] = size();
    const left = Math.min(...boxes.map((b) => b.x)), right = Math.max(...boxes.map((b) => b.x + b.width));
    const top = Math.min(...boxes.map((b) => b.y)), bottom = Math.max(...boxes.map((b) => b.y + b.height));
    const scale = Math.min(width / (right - left + margin), height / (bottom - top + margin), mostScale);
    view = { x: (left + right) / 2, y: (top + bottom) / 2, scale };
    draw();
  }

  function fit() {
    frame(panes.map((pane) => pane.whole), 10, 2);
    leastScale = view.scale / 2;
  }

  function boxOf(mark) {
    const { offset } = panes.find((pane) => pane.element.contains(mark));
    const { e, f } = mark.transform.baseVal[0].matrix, { width, height } = mark.firstElementChild;
    return { x: e - offset.x, y: f - offset.y, width: width.baseVal.value, height: height.baseVal.value };
  }

  const keys = {
    ArrowLeft: () => pan(-STEP_PX, 0), ArrowRight: () => pan(STEP_PX, 0),
    ArrowUp: () => pan(0, -STEP_PX), ArrowDown: () => pan(0, STEP_PX),
    "+": () => zoom(ZOOM), "=": () => zoom(ZOOM), "-": () => zoom(1 / ZOOM), 0: fit,
  };

  function listen(element) {
    const pointers = new Map();
    const spread = () => {
      const [a, b] = pointers.values();
      return Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY) || 1;
    };
    element.addEventListener("pointerdown", (event) => {
      dragged = false;
      pointers.set(event.pointerId, event);
    });
    element.addEventListener("pointermove", (event) => {
      const last = pointers.get(event.pointerId);
      if (!last || !event.buttons) return;
      const x = last.clientX - event.clientX, y = last.clientY - event.clientY;
      if (!dragged && Math.hypot(x, y) < DRAG_PX) return;
      dragged = true;
      element.setPointerCapture(event.pointerId);
      const before = pointers.size === 2 && spread();
      pointers.set(event.pointerId, event);
      if (before) zoom(spread() / before);
      pan(x / pointers.size, y / pointers.size);
    });
    for (const end of ["pointerup", "pointercancel"]) {
      window.addEventListener(end, (event) => pointers.delete(event.pointerId));
    }
    element.addEventListener("wheel", (event) => {
      event.preventDefault();
      const { left, top, width, height } = element.getBoundingClientRect();
      const turned = event.deltaY * (event.deltaMode ? 30 : 1);
      zoom(ZOOM ** (-turned / 150), event.clientX - left - width / 2, event.clientY - top - height / 2);
    }, { passive: false });
    element.addEventListener("keydown", (event) => {
      if (!(event.key in keys) || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      keys[event.key]();
    });
  }

  document.body.classList.add("scripted");
  panes.forEach((pane) => listen(pane.element));
  document.getElementById("zoom-in").addEventListener("click", keys["+"]);
  document.getElementById("zoom-out").addEventListener("click", keys["-"]);
  document.getElementById("fit").addEventListener("click", fit);
  window.addEventListener("resize", draw);
  fit();

  return {
    show: (marks) => marks.length && frame(marks.map(boxOf), 200, 1.5),
    onMark(act) {
      document.getElementById("panes").addEventListener("click", (event) => {
        const mark = event.target.closest(".mark");
        if (mark && !dragged) act(mark);
      });
    },
  };
})();
