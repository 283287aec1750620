"use strict";
// Speaking to this tab's desk on the server. The server escapes all text; these scripts never build markup.

const key = new URLSearchParams(location.search).get("key");
const byId = id => document.getElementById(id);
const actions = {}; // by the data-do of a button
let desk = null;

class Outdated extends Error {}

function addressOf(path, query = {}) {
  const pairs = Array.isArray(query) ? query : Object.entries(query);
  return `desks${desk ? `/${desk}/${path}` : ""}?${new URLSearchParams([["key", key], ...pairs])}`;
}

async function ask(method, path, query, body) {
  let response;
  try {
    response = await fetch(addressOf(path, query), { method, body });
  } catch {
    throw new Error("crosswalk does not answer. If its window was closed, start `crosswalk serve` again.");
  }
  if (response.status === 409) throw new Outdated();
  if (!response.ok) throw new Error(await response.text());
  return response;
}

// Changes reach the server in the order in which they were made.
let changes = Promise.resolve(), refusal = null;
function inTurn(work) {
  const done = changes.then(work);
  changes = done.catch(error => { refusal = error; });
  return done;
}
const change = (method, path, query) => inTurn(() => ask(method, path, query));

// A reload keeps its desk. A copied tab has the same name, but not the lock, and gets a desk of its own.
async function openDesk() {
  const hold = name => new Promise(held => {
    const forever = () => { held(true); return new Promise(() => {}); };
    navigator.locks.request(name, { signal: AbortSignal.timeout(700) }, forever).catch(() => held(false));
  });
  desk = sessionStorage.getItem(key);
  if (desk && await hold(desk) && (await fetch(addressOf("status"))).ok) return;
  desk = null;
  desk = await (await ask("POST")).text();
  await hold(desk);
  sessionStorage.setItem(key, desk);
}

function complain(message) {
  byId("problem").textContent = message;
  byId("problem").hidden = !message;
}

function busy(message) {
  byId("busy").textContent = message;
}

// For a handler of an event: what goes wrong is said on the page.
function guarded(handler) {
  return async (...given) => {
    try {
      await handler(...given);
    } catch (error) {
      if (error instanceof Outdated) return;
      busy("");
      complain(error.message);
    }
  };
}

const latest = new Map();
function supersede(slot) {
  const turn = {};
  latest.set(slot, turn);
  return () => { if (latest.get(slot) !== turn) throw new Outdated(); };
}

// Fill an element from the server. An answer that a later request has overtaken is dropped.
async function load(id, path, query) {
  const check = supersede(id), fresh = document.createElement("template");
  await changes;
  fresh.innerHTML = await (await ask("GET", path, query)).text();
  check();
  const focused = document.activeElement;
  patch(byId(id), fresh.content);
  if (!focused.isConnected) (byId(focused.id) ?? byId(id).querySelector("#layers, h1"))?.focus({ preventScroll: true });
}

// Change only what differs, so that the focus, an open menu and half-typed text all stay.
function patch(parent, fresh) {
  const wanted = [...fresh.childNodes], ids = new Set(wanted.map(node => node.id));
  for (const node of [...parent.children]) if (node.id && !ids.has(node.id)) node.remove();
  let old = parent.firstChild;
  for (const node of wanted) {
    const same = node.id && [...parent.children].find(child => child.id === node.id);
    while (same && old && old !== same && !old.id) old = removed(old);
    if (old && old.nodeName === node.nodeName && old.id === node.id) {
      update(old, node);
      old = old.nextSibling;
    } else {
      if (same) same.remove();
      parent.insertBefore(node, old);
    }
  }
  while (old) old = removed(old);
}

function removed(node) {
  const next = node.nextSibling;
  node.remove();
  return next;
}

function update(old, node) {
  if (node.nodeType !== Node.ELEMENT_NODE) {
    if (old.data !== node.data) old.data = node.data;
    return;
  }
  const { value, checked } = node;
  for (const { name } of [...old.attributes]) if (!node.hasAttribute(name) && name !== "open") old.removeAttribute(name);
  for (const it of node.attributes) if (old.getAttribute(it.name) !== it.value) old.setAttribute(it.name, it.value);
  patch(old, node);
  if (old.matches("[type=checkbox], [type=radio]")) old.checked = checked;
  else if (old.matches("select[name], input[name]:not(:focus), [data-word]:not(:focus)")) old.value = value;
}

document.addEventListener("click", guarded(async event => {
  const button = event.target.closest("[data-do]");
  if (!button) return;
  complain("");
  await actions[button.dataset.do](button);
}));
