// @ts-check
// Plays the embedded plan.json on the map, in the table of UAVs, and as a cursor on the charts.

/**
 * @typedef {{name: string, position_m: number[][], velocity_mps: number[][], acceleration_mps2: number[][],
 *   power_w?: number[], rate_bpshz?: number[], serves?: (string | null)[]}} Uav
 * @typedef {{name: string, position_m: number[], track_m?: number[][]}} GroundNode
 * @typedef {{slot: number, begin: number, share: number, uav: string, station: string,
 *   power_w: number, rate_bpshz?: number}} Transmission
 * @typedef {{uav: string, node: string, in_formulas: boolean, blocked_states: number[][]}} Sightline
 */

/**
 * @type {{slot_s: number, uavs: Uav[], stations: GroundNode[], sites?: GroundNode[], transmissions?: Transmission[],
 *   surroundings?: {sightlines: Sightline[]}}}
 */
const plan = JSON.parse(document.querySelector(".plan")?.textContent ?? "");
const slots = plan.uavs[0].acceleration_mps2.length;
const stations = new Map(plan.stations.map((station) => [station.name, station]));
const movingNodes = [...plan.stations, ...(plan.sites ?? [])].filter((node) => node.track_m?.length);
const transmissions = transmissionsBySlot();
const sightlines = plan.surroundings?.sightlines ?? [];
const readLinks = sightlines.filter((line) => line.in_formulas && placeByName(line.node, 0));
const slider = /** @type {HTMLInputElement} */ (document.getElementById("time"));
const button = /** @type {HTMLElement} */ (document.getElementById("play"));
const clock = /** @type {HTMLElement} */ (document.getElementById("clock"));
const liveRows = [...document.querySelectorAll("tr")].filter((row) => row.matches(".live"));
const eventButtons = [...document.querySelectorAll("button")].filter((it) => it.closest(".events"));
const PLAY_SECONDS = Math.min(30, Math.max(8, slots / 8));

/** @param {string[]} names */
function drawings(...names) {
  return names.flatMap((name) => [...(document.getElementById(`figure-${name}`)?.querySelectorAll("svg") ?? [])]);
}

/** Version 1 of plan.json has only whole slots, and lists them with each UAV. */
function transmissionsBySlot() {
  /** @type {Transmission[][]} */
  const bySlot = Array.from({ length: slots }, () => []);
  for (const link of plan.transmissions ?? []) bySlot[link.slot].push(link);
  for (const uav of plan.transmissions ? [] : plan.uavs) {
    uav.serves?.forEach((station, slot) => {
      const link = { slot, begin: 0, share: 1, uav: uav.name, power_w: uav.power_w?.[slot] ?? 0, rate_bpshz: uav.rate_bpshz?.[slot] };
      if (station !== null) bySlot[slot].push({ ...link, station });
    });
  }
  return bySlot;
}

/** Returns where a station or a site is, at a time counted in slots. @param {GroundNode} node @param {number} time */
function placeOf(node, time) {
  if (!node.track_m?.length) return node.position_m;
  const slot = Math.min(Math.floor(time), slots - 1);
  const [from, to] = [node.track_m[slot], node.track_m[slot + 1]];
  return from.map((value, i) => value + (time - slot) * (to[i] - value));
}

/** Returns where a UAV is and what it does, at a time counted in slots. @param {Uav} uav @param {number} time */
function stateOf(uav, time) {
  const slot = Math.min(Math.floor(time), slots - 1);
  const t = (time - slot) * plan.slot_s;
  const [q, v, a] = [uav.position_m[slot], uav.velocity_mps[slot], uav.acceleration_mps2[slot]];
  // Of a shared slot, the link with the largest share stands for all.
  const [link] = transmissions[slot].filter((it) => it.uav === uav.name).sort((one, other) => other.share - one.share);
  const station = link && stations.get(link.station);
  const sight = sightlines.find((it) => it.uav === uav.name && it.node === link?.station);
  return {
    sight,
    blocked: sight !== undefined && isBlocked(sight, slot),
    position: [0, 1, 2].map((i) => q[i] + v[i] * t + (a[i] * t * t) / 2),
    velocity: [0, 1].map((i) => v[i] + a[i] * t),
    link: /** @type {Transmission | undefined} */ (link),
    station: station && placeOf(station, time),
  };
}

/** Returns where any node is, at a time counted in slots. @param {string} name @param {number} time */
function placeByName(name, time) {
  const uav = plan.uavs.find((it) => it.name === name);
  const node = stations.get(name) ?? plan.sites?.find((it) => it.name === name);
  return uav ? stateOf(uav, time).position : node && placeOf(node, time);
}

/** A slot's links are judged at its first state. @param {Sightline} line @param {number} time in slots */
function isBlocked(line, time) {
  return line.blocked_states.some(([first, last]) => first <= time && time < last + 1);
}

/** Puts the links that formulas read on a map, and returns what moves them. @param {SVGSVGElement} svg */
function animateSight(svg) {
  const frame = frameOf(svg);
  const overlay = draw(svg, "g", { class: "overlay" });
  const lines = readLinks.map((link) => {
    const m = plan.uavs.findIndex((uav) => uav.name === link.uav);
    const stroke = liveRows[m]?.querySelector("circle")?.getAttribute("fill") ?? "";
    return draw(overlay, "line", { class: "link judged read", stroke, "data-series": m });
  });
  return (/** @type {number} */ time) =>
    readLinks.forEach((link, k) => {
      const [from, to] = [link.uav, link.node].map((name) => placeByName(name, time) ?? [0, 0]);
      assign(lines[k], { x1: frame.px(from[0]), y1: frame.py(from[1]), x2: frame.px(to[0]), y2: frame.py(to[1]) });
      lines[k].classList.toggle("blocked", isBlocked(link, time));
    });
}

/** Puts the nodes that move on a map, and returns what moves them. @param {SVGSVGElement} svg */
function animateNodes(svg) {
  const frame = frameOf(svg);
  const overlay = draw(svg, "g", { class: "overlay" });
  const dots = movingNodes.map(() => draw(overlay, "circle", { class: "node", r: 3.5 }));
  return (/** @type {number} */ time) =>
    movingNodes.forEach((node, k) => {
      const [x, y] = placeOf(node, time);
      assign(dots[k], { cx: frame.px(x), cy: frame.py(y) });
    });
}

/** Puts the UAVs on a map, and returns what moves them. @param {SVGSVGElement} svg */
function animateMap(svg) {
  const frame = frameOf(svg);
  const overlay = draw(svg, "g", { class: "overlay" });
  return liveRows.map((row, m) => {
    const colour = row.querySelector("circle")?.getAttribute("fill") ?? "";
    const group = draw(overlay, "g", { "data-series": m });
    const link = draw(group, "line", { class: "link", stroke: colour });
    const ring = draw(group, "circle", { class: "ring", r: 6, stroke: colour });
    const marker = draw(group, "g", { class: "uav", fill: colour });
    const body = draw(marker, "path", { d: "M8.5 0L-6 6L-3 0L-6 -6Z" });
    return (/** @type {ReturnType<typeof stateOf>} */ state) => {
      const [x, y] = [frame.px(state.position[0]), frame.py(state.position[1])];
      const heading = (Math.atan2(-state.velocity[1], state.velocity[0]) * 180) / Math.PI;
      const station = state.station;
      assign(marker, { transform: `translate(${x} ${y})` });
      assign(body, { transform: `rotate(${heading})` });
      for (const part of [link, ring]) assign(part, { display: station ? "inline" : "none" });
      link.classList.toggle("judged", state.sight !== undefined);
      link.classList.toggle("blocked", state.blocked);
      if (station) {
        assign(link, { x1: x, y1: y, x2: frame.px(station[0]), y2: frame.py(station[1]) });
        assign(ring, { cx: frame.px(station[0]), cy: frame.py(station[1]) });
      }
    };
  });
}

/** Puts the cursor on a chart over time, and returns what moves it. @param {SVGSVGElement} svg */
function animateChart(svg) {
  const frame = frameOf(svg);
  const cursor = draw(svg, "line", { class: "cursor", y1: frame.top, y2: frame.bottom });
  svg.addEventListener("click", (event) => {
    pause();
    seek(Math.round(frame.pointed(event) / plan.slot_s));
  });
  return (/** @type {number} */ seconds) => assign(cursor, { x1: frame.px(seconds), x2: frame.px(seconds) });
}

const nodeMovers = drawings("trajectories").flatMap((svg) => [animateSight(svg), animateNodes(svg)]);
const maps = drawings("trajectories").map(animateMap);
// The map of an array's entries runs over time too, and has no curves to read.
const overTime = [...document.querySelectorAll("#formulas figure")]
  .filter((figure) => !JSON.parse(figure.querySelector(".values")?.textContent ?? "{}").categories?.length)
  .map((figure) => figure.id.replace("figure-", ""));
// The tiles of choices for the whole mission have no scale at all.
const cursors = drawings(...new Set(["speed", "altitude", "power", "energy", "schedule", "separation", "events", ...overTime]))
  .filter((svg) => Number.isFinite(frameOf(svg).px(0)))
  .map(animateChart);
let now = 0;
let playing = 0;

/** @param {number} time in slots */
function seek(time) {
  now = time;
  slider.value = String(Math.floor(time));
  clock.textContent = `${digits(Math.floor(time) * plan.slot_s, 7)} s`;
  slider.setAttribute("aria-valuetext", clock.textContent);
  cursors.forEach((move) => move(time * plan.slot_s));
  nodeMovers.forEach((move) => move(time));
  eventButtons.forEach((it) => it.classList.toggle("passed", Number(it.dataset.slot) <= time));
  const shown = new Map(readLinks.map((line) => [line, isBlocked(line, time)]));
  plan.uavs.forEach((uav, m) => {
    const state = stateOf(uav, time);
    if (state.sight) shown.set(state.sight, state.blocked);
    const link = state.link;
    const wind = (liveRows[m].dataset.wind ?? "").split(" ").map(Number);
    /** @type {Record<string, string>} */
    const texts = {
      serves: link ? link.station + (link.share < 0.995 ? ` ${Math.round(100 * link.share)} %` : "") : "idle",
      rate: link?.rate_bpshz?.toFixed(2) ?? "–",
      power: link ? digits(link.power_w * 1000, 3) : "–",
      speed: Math.hypot(...state.velocity.map((value, i) => value - wind[i])).toFixed(1),
      altitude: state.position[2].toFixed(0),
    };
    maps.forEach((movers) => movers[m](state));
    liveRows[m].classList.toggle("idle", !link);
    for (const cell of [...liveRows[m].cells].slice(1)) cell.textContent = texts[cell.dataset.shows ?? ""];
  });
  const clear = [...shown.values()].filter((blocked) => !blocked).length;
  document.getElementById("sight")?.replaceChildren(shown.size ? `${clear} of ${shown.size} in sight now` : "");
}

function pause() {
  cancelAnimationFrame(playing);
  playing = 0;
  button.textContent = "Play";
}

function play() {
  const from = now < slots ? now : 0;
  const began = performance.now();
  button.textContent = "Pause";
  (function step() {
    seek(Math.min(slots, from + (((performance.now() - began) / 1000) * slots) / PLAY_SECONDS));
    if (now < slots) playing = requestAnimationFrame(step);
    else pause();
  })();
}

moreRows = (area, event) => {
  const station = plan.stations[Number(area.dataset.station)];
  if (!station || !area.ownerSVGElement) return [];
  const slot = Math.min(slots - 1, Math.floor(frameOf(area.ownerSVGElement).pointed(event) / plan.slot_s));
  const describe = (/** @type {Transmission} */ link) =>
    `${link.uav}, ${digits(link.rate_bpshz ?? 0, 3)} bps/Hz${link.share < 1 ? ` for ${digits(100 * link.share, 3)} %` : ""}`;
  const service = transmissions[slot].filter((link) => link.station === station.name).map(describe).join("; ") || "not served";
  return [[`at ${digits(slot * plan.slot_s, 7)} s: ${service}`]];
};
button.addEventListener("click", () => (playing ? pause() : play()));
slider.addEventListener("input", () => {
  pause();
  seek(slider.valueAsNumber);
});
for (const event of eventButtons) {
  event.addEventListener("click", () => {
    pause();
    seek(Number(event.dataset.slot));
  });
}
liveRows.forEach((row) => (row.tabIndex = 0));
linkSeries([...document.querySelectorAll("#figure-trajectories, .views figure, .panel table, #limits figure:not(#figure-power, #figure-energy), #service")]);
seek(0);
