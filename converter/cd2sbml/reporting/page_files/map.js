"use strict";
document.body.classList.add("scripted");

// Pan and zoom. All panes share one view. While it changes, the drawn picture is only stretched,
// which is quick on a map of any size; it is drawn again when the view has come to rest.
// A "spot" is a box on one map: { pane, x, y, width, height }, in that map's own coordinates.
const maps = (() => {
  const REST_MS = 150;
  const STEP_PX = 80;
  const DRAG_PX = 4;
  const ZOOM = 1.5;
  const MOST_SCALE = 20;
  const CLOSE_SCALE = 1.25; // of the view of one entry
  const LEAST_READABLE_SCALE = 0.6;
  const WORTH_PARTING = 1.25; // how much larger two views must show the maps than one
  const LARGEST_TINTED = 300 * 300;

  // Returns the part of a picture's canvas that has something on it.
  function inkedArea(picture) {
    const background = picture.querySelector(":scope > rect");
    background?.setAttribute("display", "none");
    const ink = picture.getBBox();
    background?.removeAttribute("display");
    const canvas = picture.viewBox.baseVal;
    const x = Math.max(ink.x, canvas.x);
    const y = Math.max(ink.y, canvas.y);
    const width = Math.min(ink.x + ink.width, canvas.x + canvas.width) - x;
    const height = Math.min(ink.y + ink.height, canvas.y + canvas.height) - y;
    if (width > 0 && height > 0) return { x, y, width, height };
    return { x: canvas.x, y: canvas.y, width: canvas.width, height: canvas.height };
  }

  const panes = [...document.querySelectorAll(".pane")].map((element, number) => {
    const [x, y] = element.dataset.offset.split(" ").map(Number);
    const [picture, overlay] = element.querySelectorAll(".sheet > svg");
    const whole = { pane: number, ...inkedArea(picture) };
    const sheet = element.firstElementChild;
    // `aside` slides one pane against the others, to show something that moved far.
    return { element, sheet, picture, overlay, whole, offset: { x, y }, aside: { x: 0, y: 0 } };
  });
  if (!panes.length) return null;

  const holder = document.getElementById("panes");
  const afterDrawing = [];
  let view; // the point of the first map in the middle of a pane, and the screen px for each px
  let drawn; // the view that was last drawn
  let timer;
  let leastScale;
  let dragged = false;

  const shownPanes = () => panes.filter((pane) => !pane.element.parentElement.hidden);

  function paneSize() {
    const { clientWidth, clientHeight } = shownPanes()[0].element;
    return [clientWidth || 1, clientHeight || 1];
  }

  function draw() {
    clearTimeout(timer);
    drawn = view;
    const [width, height] = paneSize().map((side) => side / view.scale);
    for (const { picture, overlay, sheet, offset, aside } of panes) {
      const x = view.x + offset.x + aside.x - width / 2;
      const y = view.y + offset.y + aside.y - height / 2;
      for (const svg of [picture, overlay]) svg.setAttribute("viewBox", `${x} ${y} ${width} ${height}`);
      sheet.style.transform = "";
    }
    holder.classList.toggle("far", view.scale < LEAST_READABLE_SCALE);
    for (const act of afterDrawing) act(view.scale);
  }

  function glide(next) {
    view = next;
    const [width, height] = paneSize();
    const stretch = view.scale / drawn.scale;
    const x = (drawn.x - view.x) * view.scale + (width / 2) * (1 - stretch);
    const y = (drawn.y - view.y) * view.scale + (height / 2) * (1 - stretch);
    for (const { sheet } of panes) sheet.style.transform = `translate(${x}px, ${y}px) scale(${stretch})`;
    clearTimeout(timer);
    timer = setTimeout(draw, REST_MS);
  }

  function pan(x, y) {
    glide({ ...view, x: view.x + x / view.scale, y: view.y + y / view.scale });
  }

  // The point (x, y), in screen pixels from the middle, stays where it is.
  function zoom(factor, x = 0, y = 0) {
    const scale = Math.min(Math.max(view.scale * factor, leastScale), MOST_SCALE);
    const slide = 1 / view.scale - 1 / scale;
    glide({ x: view.x + x * slide, y: view.y + y * slide, scale });
  }

  // Returns the middle and the size of the box around some spots, on the first map.
  function around(spots) {
    let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
    for (const { pane, x, y, width, height } of spots) {
      const { offset } = panes[pane];
      left = Math.min(left, x - offset.x);
      top = Math.min(top, y - offset.y);
      right = Math.max(right, x - offset.x + width);
      bottom = Math.max(bottom, y - offset.y + height);
    }
    return { x: (left + right) / 2, y: (top + bottom) / 2, width: right - left, height: bottom - top };
  }

  function viewOf(spots, margin, mostScale) {
    const [width, height] = paneSize();
    const box = around(spots);
    const scale = Math.min(width / (box.width + margin), height / (box.height + margin), mostScale);
    return { x: box.x, y: box.y, scale };
  }

  // Goes to some spots. If one view for both maps would make them much smaller and hard to read,
  // each map goes to its own.
  function frame(spots, margin, mostScale) {
    for (const pane of panes) pane.aside = { x: 0, y: 0 };
    view = viewOf(spots, margin, mostScale);
    const own = panes.map((_, number) => spots.filter((spot) => spot.pane === number));
    if (view.scale < LEAST_READABLE_SCALE && own.every((listed) => listed.length)) {
      const views = own.map((listed) => viewOf(listed, margin, mostScale));
      const scale = Math.min(...views.map((apart) => apart.scale));
      if (scale > WORTH_PARTING * view.scale) {
        view = { ...views[0], scale };
        views.forEach(({ x, y }, number) => {
          panes[number].aside = { x: x - view.x, y: y - view.y };
        });
      }
    }
    draw();
  }

  function fit() {
    frame(panes.map((pane) => pane.whole), 60, CLOSE_SCALE);
    leastScale = view.scale / 3;
  }

  function show(spots) {
    if (spots.length) frame(spots, 160, CLOSE_SCALE);
  }

  // Shows all the spots of one thing at first, and each of them in turn when it is asked for again.
  const tour = { subject: null, stop: 0 };
  function visit(subject, spots) {
    const own = panes.map((_, number) => spots.filter((spot) => spot.pane === number));
    const count = Math.max(...own.map((listed) => listed.length));
    tour.stop = subject === tour.subject && count > 1 ? (tour.stop + 1) % (count + 1) : 0;
    tour.subject = subject;
    show(tour.stop ? own.flatMap((listed) => listed[tour.stop - 1] ?? []) : spots);
  }

  // Lights up some spots, in place of those that were lit before.
  function spotlight(spots) {
    const layers = panes.map((pane) => pane.overlay.querySelector(".spotlight"));
    for (const layer of layers) layer.replaceChildren();
    for (const { pane, x, y, width, height } of spots) {
      const frame = document.createElementNS(layers[pane].namespaceURI, "rect");
      const box = { x: x - 8, y: y - 8, width: width + 16, height: height + 16, rx: 6 };
      for (const [name, value] of Object.entries(box)) frame.setAttribute(name, value);
      frame.classList.toggle("large", width * height > LARGEST_TINTED);
      layers[pane].append(frame);
    }
  }

  function spotOf(mark) {
    const [x, y, width, height] = mark.dataset.box.split(" ").map(Number);
    return { pane: panes.findIndex((pane) => pane.element.contains(mark)), x, y, width, height };
  }

  // Two maps stand side by side or one above the other, whichever shows them larger.
  function arrange() {
    const width = Math.max(...panes.map((pane) => pane.whole.width));
    const height = Math.max(...panes.map((pane) => pane.whole.height));
    const across = holder.clientWidth / width;
    const down = holder.clientHeight / height;
    holder.classList.toggle("stacked", Math.min(across, down / 2) > Math.min(across / 2, down));
  }

  const keys = {
    ArrowLeft: () => pan(-STEP_PX, 0),
    ArrowRight: () => pan(STEP_PX, 0),
    ArrowUp: () => pan(0, -STEP_PX),
    ArrowDown: () => pan(0, STEP_PX),
    "+": () => zoom(ZOOM),
    "=": () => zoom(ZOOM),
    "-": () => zoom(1 / ZOOM),
    0: fit,
  };

  // One pointer drags the map, and two also zoom it.
  function listenToPointers(element) {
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
      const x = last.clientX - event.clientX;
      const y = last.clientY - event.clientY;
      if (!dragged && Math.hypot(x, y) < DRAG_PX) return;
      dragged = true;
      element.setPointerCapture(event.pointerId);
      const spreadBefore = pointers.size === 2 && spread();
      pointers.set(event.pointerId, event);
      if (spreadBefore) zoom(spread() / spreadBefore);
      pan(x / pointers.size, y / pointers.size);
    });
    for (const end of ["pointerup", "pointercancel"]) {
      window.addEventListener(end, (event) => pointers.delete(event.pointerId));
    }
  }

  function onWheel(event) {
    event.preventDefault();
    const { left, top, width, height } = event.currentTarget.getBoundingClientRect();
    const turned = event.deltaY * (event.deltaMode ? 30 : 1);
    zoom(ZOOM ** (-turned / 150), event.clientX - left - width / 2, event.clientY - top - height / 2);
  }

  function onKey(event) {
    if (!(event.key in keys) || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    keys[event.key]();
  }

  function showOnly(event) {
    const wanted = event.target.value;
    panes.forEach((pane, number) => {
      pane.element.parentElement.hidden = wanted !== "" && Number(wanted) !== number;
    });
    draw();
  }

  const fade = document.getElementById("fade");
  function setFaded(faded) {
    fade.checked = faded;
    holder.classList.toggle("faded", faded);
  }

  function onMark(act) {
    holder.addEventListener("click", (event) => {
      const mark = event.target.closest(".mark");
      if (mark && !dragged) act(mark);
    });
  }

  function onDraw(act) {
    afterDrawing.push(act);
    act(view.scale);
  }

  for (const { element } of panes) {
    listenToPointers(element);
    element.addEventListener("wheel", onWheel, { passive: false });
    element.addEventListener("keydown", onKey);
  }
  document.getElementById("zoom-in").addEventListener("click", keys["+"]);
  document.getElementById("zoom-out").addEventListener("click", keys["-"]);
  document.getElementById("fit").addEventListener("click", fit);
  document.getElementById("which")?.addEventListener("change", showOnly);
  fade.addEventListener("change", () => setFaded(fade.checked));
  setFaded(fade.checked);
  arrange();
  fit();
  window.addEventListener("resize", () => {
    arrange();
    draw();
  });

  return { panes, holder, show, visit, spotlight, spotOf, setFaded, onMark, onDraw };
})();
