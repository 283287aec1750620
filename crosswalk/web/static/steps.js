"use strict";
// Which step is shown.

const steps = {
  drop: {},
  confirm: { before: refreshForm },
  run: { after: followRun },
  result: { before: refreshOutcome, after: showFindings },
  download: { before: refreshDownloads },
};

async function go(step) {
  const check = supersede("step"), slow = setTimeout(busy, 300, "Reading your files…");
  try {
    await steps[step].before?.();
  } finally {
    clearTimeout(slow);
    busy("");
  }
  const { state, files } = await deskStatus(), isRunning = state === "running", isDone = state === "done";
  check();
  const open = { drop: !isRunning, confirm: files && !isRunning, run: isRunning, result: isDone, download: isDone };
  for (const button of document.querySelectorAll("nav [data-step]")) {
    const own = button.dataset.step;
    byId(own).hidden = own !== step;
    button.disabled = !open[own];
    button.ariaCurrent = own === step ? "step" : null;
  }
  scrollTo(0, 0);
  byId(step).querySelector("h1").focus({ preventScroll: true });
  await steps[step].after?.();
}

actions.startAgain = async () => {
  if ((await deskStatus()).files && !window.confirm("Remove your files and choices from this page?")) return;
  await ask("DELETE", "");
  location.reload();
};

// A flag in a message leads to its field.
document.addEventListener("click", guarded(async event => {
  const { step, field } = event.target.closest("[data-step], [data-field]")?.dataset ?? {};
  if (!step && !field) return;
  event.preventDefault();
  complain("");
  await go(step ?? "confirm");
  const control = field && (byId(field) ?? byId("target"));
  control?.closest("details")?.setAttribute("open", "");
  control?.focus();
}));

guarded(async () => {
  await openDesk();
  const { state, files } = await deskStatus();
  await go({ running: "run", done: "result" }[state] ?? (files ? "confirm" : "drop"));
})();
