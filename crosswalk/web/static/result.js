"use strict";
// Steps 4 and 5. The server filters the findings, and sends a page of them at a time.

let addressMap = null, isResultShown = false, typing = null;

const filter = () => ({ show: byId("show").value, text: byId("text").value });
const refreshOutcome = () => load("outcome", "result");

function forgetResult() {
  addressMap?.map.remove();
  addressMap = null;
  isResultShown = false;
  for (const id of ["outcome", "rows", "record", "marks", "download"]) supersede(id);
  for (const id of ["outcome", "rows", "record", "download"]) byId(id).replaceChildren();
}

async function showFindings() {
  if (isResultShown) return addressMap?.map.invalidateSize();
  isResultShown = true;
  const lines = await (await ask("GET", "map/lines")).json();
  byId("mapped").hidden = !lines.bounds.length;
  if (lines.bounds.length) addressMap = new AddressMap(lines, showRowOf);
  const points = async () => addressMap?.all.show(await (await ask("GET", "map/points")).arrayBuffer());
  await Promise.all([refilter(), points()]);
}

async function refilter() {
  const check = supersede("marks");
  await turnTo({});
  if (!addressMap) return;
  const marks = await (await ask("GET", "map/marks", filter())).arrayBuffer();
  check();
  addressMap.marks.show(marks);
}

async function turnTo(place) {
  await load("rows", "rows", { ...filter(), ...place });
  byId("scroller")?.scrollTo(0, 0);
}

async function showRowOf(id) {
  await turnTo({ at: id });
  const row = byId(`finding-${id}`);
  if (!row) return; // the filter has changed meanwhile
  byId("scroller").scrollTo(0, row.offsetTop - 60);
  await select(row, false);
}

// The table is one stop for Tab, and the arrow keys move within it.
async function select(row, zooms) {
  for (const other of byId("rows").querySelectorAll("[data-finding]")) {
    other.ariaCurrent = other === row ? "true" : null;
    for (const control of other.querySelectorAll("button, input")) control.tabIndex = other === row ? 0 : -1;
  }
  await load("record", "record", { id: row.dataset.finding });
  const position = byId("record").firstElementChild.dataset.position;
  addressMap?.point(position ? position.split(",").map(Number) : [], zooms);
  byId("filters").scrollIntoView();
}

async function changeResult(method, path, query) {
  await change(method, path, query);
  await refreshOutcome();
}

actions.turn = button => turnTo({ start: button.value });
actions.settle = button => {
  return changeResult("POST", "words", { word: button.name, meaning: button.ariaPressed === "true" ? "" : button.value });
};
actions.acceptAll = async () => {
  await changeResult("POST", "accepted", filter());
  await turnTo({});
};
actions.copy = async () => {
  await navigator.clipboard.writeText(byId("command").textContent);
  busy("Copied.");
  setTimeout(busy, 1500, "");
};

byId("result").addEventListener("change", guarded(async ({ target }) => {
  const { word, accept } = target.dataset;
  if (word) await changeResult("POST", "words", { word, meaning: target.value });
  if (accept) await changeResult(target.checked ? "POST" : "DELETE", "accepted", { id: accept });
  if (target.id === "show") await refilter();
}));

byId("result").addEventListener("input", ({ target }) => {
  if (target.id !== "text") return;
  clearTimeout(typing);
  typing = setTimeout(guarded(refilter), 250);
});

byId("rows").addEventListener("click", guarded(async ({ target }) => {
  const row = target.closest("[data-finding]");
  if (row && !target.closest("[data-accept], [data-field]")) await select(row, true);
}));

byId("rows").addEventListener("keydown", guarded(async event => {
  const row = event.target.closest("[data-finding]");
  const next = { ArrowDown: row?.nextElementSibling, ArrowUp: row?.previousElementSibling }[event.key];
  if (!next?.dataset.finding) return;
  event.preventDefault();
  next.querySelector("button").focus();
  await select(next, true);
}));

async function refreshDownloads() {
  await load("download", "download");
  for (const link of document.querySelectorAll("[data-download]")) link.href = addressOf(`download/${link.dataset.download}`);
}
