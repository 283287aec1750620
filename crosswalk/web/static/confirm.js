"use strict";
// Steps 2 and 3: each choice goes to the server, which sends the form again.

async function refreshForm() {
  await load("confirm", "confirm");
  guarded(load)("confirm", "confirm", { preview: "yes" });
}

async function changeForm(method, path, query) {
  supersede("confirm");
  byId("preview").setAttribute("aria-busy", "true");
  try {
    await change(method, path, query);
  } finally {
    await refreshForm();
  }
}

const choose = (kind, name, value = "") => changeForm("POST", "choices", { kind, name, value });

actions.agree = button => {
  button.closest("tr").querySelector("select").focus();
  return choose("column", button.name, button.value);
};
actions.forget = button => {
  byId("add").focus();
  return choose("forget", button.value);
};
actions.remove = async button => {
  byId("add").focus();
  await changeForm("DELETE", "files", { name: button.value });
  if (!(await deskStatus()).files) await go("drop");
};

byId("confirm").addEventListener("change", guarded(({ target }) => {
  complain("");
  return choose(target.dataset.kind, target.name, target.type === "checkbox" && !target.checked ? "" : target.value);
}));

// Stepping through a closed menu would choose each entry on the way, and take its role from another column.
byId("confirm").addEventListener("keydown", event => {
  if (!event.target.matches("select") || !["ArrowUp", "ArrowDown"].includes(event.key) || !event.target.showPicker) return;
  event.preventDefault();
  event.target.showPicker();
});

const deskStatus = async () => (await ask("GET", "status")).json();

// Pressing "Run" leaves a field, whose value may then be refused. So may a file that is still on its way.
for (const name of ["pointerdown", "keydown"]) document.addEventListener(name, () => { refusal = null; }, true);

actions.run = async () => {
  await changes;
  if (refusal) throw refusal;
  await change("POST", "run");
  forgetResult();
  await go("run");
};

actions.cancel = async () => {
  supersede("run");
  await change("DELETE", "run");
  await go("confirm");
  complain("The run was cancelled, and wrote nothing.");
};

async function followRun() {
  const check = supersede("run");
  for (;;) {
    const { state, records, share, message } = await deskStatus();
    check();
    if (state === "done") return go("result");
    if (state !== "running") {
      complain(message ?? "");
      return go("confirm");
    }
    const isEnding = share >= 1;
    if (share && !isEnding) byId("progress").value = share;
    else byId("progress").removeAttribute("value");
    const counted = `${records.toLocaleString("en-US")} records${isEnding ? ". Writing the files…" : ""}`;
    byId("records").textContent = records ? counted : "Reading the files…";
    await new Promise(later => setTimeout(later, 200));
  }
}
