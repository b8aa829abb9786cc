// @ts-check
// Values under the pointer or the arrow keys, for every figure. Names only ever become text nodes.
"use strict";

/**
 * @typedef {{name: string, steps: boolean, points: number[][]}} Series
 * @typedef {{name: string, y: number, from: number, to: number}} Level
 * @typedef {{x: string, y: string, categories: string[], levels: Level[], series: Series[]}} Values
 */

const tip = /** @type {HTMLElement} */ (document.getElementById("tip"));

/** @param {number} value */
function digits(value, count = 5) {
  const rounded = Number(value.toPrecision(count));
  return rounded !== 0 && Math.abs(rounded) < 1e-4 ? rounded.toExponential() : String(rounded);
}

/** @param {Element} parent @param {string} tag @param {Record<string, string | number>} values */
function draw(parent, tag, values) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  assign(element, values);
  return parent.appendChild(element);
}

/** @param {Element} element @param {Record<string, string | number>} values */
function assign(element, values) {
  for (const [name, value] of Object.entries(values)) element.setAttribute(name, String(value));
}

/** Maps between a figure's values and its pixels; see PlotArea.java. @param {SVGSVGElement} svg */
function frameOf(svg) {
  /** @type {number[]} */
  const [left, top, width, height, x0, x1, y0, y1, log] = JSON.parse(svg.dataset.frame ?? "");
  const warp = log ? Math.log : Number;
  return {
    top,
    bottom: top + height,
    px: (/** @type {number} */ x) => left + (width * (warp(x) - warp(x0))) / (warp(x1) - warp(x0)),
    py: (/** @type {number} */ y) => top + (height * (y1 - y)) / (y1 - y0),
    /** Returns the x under the pointer. @param {MouseEvent} event */
    pointed(event) {
      const box = svg.getBoundingClientRect();
      const pixel = ((event.clientX - box.left) * svg.viewBox.baseVal.width) / box.width;
      const share = Math.max(0, Math.min(1, (pixel - left) / width));
      return log ? x0 * (x1 / x0) ** share : x0 + share * (x1 - x0);
    },
  };
}

/** Shows rows of a name and a value near a point. @param {string[][]} rows */
function showTip(rows, x = 0, y = 0) {
  tip.replaceChildren();
  for (const row of rows) {
    const line = tip.appendChild(document.createElement("div"));
    row.forEach((text, i) => {
      const cell = line.appendChild(document.createElement("span"));
      cell.textContent = text;
      cell.className = i ? "number" : "";
    });
  }
  tip.hidden = false;
  tip.style.left = "0";
  const { offsetWidth: width, offsetHeight: height } = tip;
  tip.style.left = `${Math.max(4, x + 18 + width < innerWidth ? x + 14 : x - 14 - width)}px`;
  tip.style.top = `${Math.max(4, Math.min(y + 14, innerHeight - height - 4))}px`;
}

/**
 * Lets the keyboard walk through a figure's entries.
 * @param {SVGSVGElement} svg @param {number} count
 * @param {(index: number) => void} show @param {() => void} clear
 */
function walk(svg, count, show, clear) {
  let index = -1;
  const leave = () => {
    tip.hidden = true;
    clear();
  };
  svg.tabIndex = 0;
  svg.addEventListener("blur", leave);
  svg.addEventListener("pointerleave", (event) => event.pointerType === "touch" || leave());
  addEventListener("scroll", () => document.activeElement === svg || leave(), { passive: true });
  svg.addEventListener("keydown", (event) => {
    /** @type {Record<string, number>} */
    const moves = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1, PageDown: 10, PageUp: -10, Home: -count, End: count };
    if (event.key === "Escape") leave();
    if (!(event.key in moves) || !count) return;
    event.preventDefault();
    index = Math.max(0, Math.min(count - 1, index + moves[event.key]));
    show(index);
  });
}

/** Reads every series at one x. @param {SVGSVGElement} svg @param {Values} values */
function readLines(svg, values) {
  const frame = frameOf(svg);
  const stops = [...new Set(values.series.flatMap((series) => series.points.map((point) => point[0])))];
  stops.sort((a, b) => a - b);
  const steps = values.series.every((series) => series.steps);
  const line = draw(svg, "line", { class: "cursor reading", y1: frame.top, y2: frame.bottom, display: "none" });
  const unit = (/** @type {string} */ label) => label.match(/ \(([^()]*)\)$/)?.[1] ?? "";

  /** @param {number} x @param {number} left @param {number} top */
  function show(x, left, top) {
    const name = values.x.replace(/ \([^()]*\)$/, "");
    const rows = [[`${name} ${values.categories[x] ?? digits(x, 7)} ${unit(values.x)}`, unit(values.y)]];
    for (const series of values.series) {
      const reached = series.points.filter((point) => point[0] <= x).pop();
      // Of many choices, only those that are made are worth a row.
      if (steps && values.series.length > 12 && reached?.[1] === 0) continue;
      if (reached && (reached[0] === x || series.steps)) {
        const spread = reached.length > 2 ? ` (${digits(reached[2], 4)} to ${digits(reached[3], 4)})` : "";
        rows.push([series.name, digits(reached[1]) + spread]);
      }
    }
    for (const level of values.levels.filter((it) => it.from <= x && x <= it.to).slice(0, 8)) {
      if (Number.isFinite(level.y)) rows.push([level.name, digits(level.y)]);
    }
    assign(line, { x1: frame.px(x), x2: frame.px(x), display: "inline" });
    showTip(rows, left, top);
  }

  /** @param {PointerEvent} event */
  function point(event) {
    const x = frame.pointed(event);
    const gap = (/** @type {number} */ stop) => (steps && stop > x ? Infinity : Math.abs(frame.px(stop) - frame.px(x)));
    if (stops.length) show(stops.reduce((a, b) => (gap(b) < gap(a) ? b : a)), event.clientX, event.clientY);
  }

  svg.addEventListener("pointermove", point);
  svg.addEventListener("pointerdown", point);
  walk(svg, stops.length, (index) => {
    const box = svg.getBoundingClientRect();
    show(stops[index], box.left + (frame.px(stops[index]) * box.width) / svg.viewBox.baseVal.width, box.top + 16);
  }, () => assign(line, { display: "none" }));
}

/** More rows for the tip of an area. The player sets it. @type {(area: SVGElement, event: PointerEvent) => string[][]} */
let moreRows = () => [];

/** Shows the titles of a figure's areas at once, where a browser would wait. @param {SVGSVGElement} svg */
function readAreas(svg) {
  const areas = /** @type {SVGElement[]} */ ([...svg.querySelectorAll(".tip")]);
  const rows = new Map(areas.map((area) => [area, (area.textContent ?? "").split("\n").map((text) => [text])]));
  areas.forEach((area) => area.replaceChildren());
  const mark = (/** @type {EventTarget | null} */ current) =>
    areas.forEach((area) => area.classList.toggle("current", area === current));

  /** @param {PointerEvent} event */
  function point(event) {
    const area = /** @type {SVGElement} */ (event.target);
    const found = rows.get(area);
    mark(area);
    if (found) showTip([...found, ...moreRows(area, event)], event.clientX, event.clientY);
    else tip.hidden = true;
  }

  svg.addEventListener("pointermove", point);
  svg.addEventListener("pointerdown", point);
  walk(svg, areas.length, (index) => {
    const box = areas[index].getBoundingClientRect();
    mark(areas[index]);
    showTip(rows.get(areas[index]) ?? [], box.left + box.width / 2, box.top + box.height / 2);
  }, () => mark(null));
}

/** Fades all series but the one pointed at. @param {Element[]} scope figures that share their series */
function linkSeries(scope) {
  const parts = scope.flatMap((figure) => [...figure.querySelectorAll("[data-series]")]);
  /** @param {string | null} chosen */
  const fade = (chosen) =>
    parts.forEach((part) => part.classList.toggle("faded", chosen !== null && part.getAttribute("data-series") !== chosen));
  for (const part of parts.filter((it) => it.matches("tr") || it.querySelector("text"))) {
    for (const type of ["pointerenter", "focus"]) part.addEventListener(type, () => fade(part.getAttribute("data-series")));
    for (const type of ["pointerleave", "blur"]) part.addEventListener(type, () => fade(null));
  }
}

for (const figure of document.querySelectorAll("figure")) {
  const values = figure.querySelector(".values");
  for (const svg of figure.querySelectorAll("svg")) {
    if (values) readLines(svg, JSON.parse(values.textContent ?? ""));
    else readAreas(svg);
  }
  if (figure.closest(".study")) linkSeries([figure]);
}
