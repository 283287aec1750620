"use strict";
// Step 1: files, by dropping or by choosing. Each is a File, with the names that lead to it.

let pickedInto = [];

async function upload(files) {
  if (!files.length) return;
  complain("");
  try {
    await inTurn(() => send(files));
  } catch (error) {
    complain(error.message);
    if (!(await deskStatus()).files) return go("drop");
  }
  await go("confirm");
}

async function send(files) {
  const { limit, limitText } = document.body.dataset, faults = [];
  const items = new Set(files.map(it => it.names[0])), lower = [...items].map(it => it.toLowerCase());
  for (const name of items) {
    // A shapefile's parts may come one at a time. Only a whole one replaces all of the old.
    const isPart = /\.shp$/i.test(name) && !lower.includes(name.toLowerCase().replace(/shp$/, "dbf"));
    if (!isPart) await ask("DELETE", "files", { name, replacing: "yes" });
  }
  for (const [at, { file, names }] of files.entries()) {
    busy(`Taking ${file.name} (${at + 1} of ${files.length})…`);
    try {
      if (file.size > limit) throw new Error(`${file.name} is over ${limitText}. Zip it, or use the command.`);
      await ask("PUT", "files", names.map(name => ["name", name]), file);
    } catch (error) {
      faults.push(error.message);
    }
  }
  if (faults.length) throw new Error(faults.slice(0, 3).join(" "));
}

async function filesOf(entry, above) {
  const names = [...above, entry.name];
  if (entry.isFile) return [{ file: await new Promise((...ends) => entry.file(...ends)), names }];
  const reader = entry.createReader(), files = [];
  for (let some; (some = await new Promise((...ends) => reader.readEntries(...ends))).length;) {
    for (const inner of some) if (!inner.name.startsWith(".")) files.push(...await filesOf(inner, names));
  }
  return files;
}

function pick(into) {
  pickedInto = into;
  byId("picker").click();
}

actions.pick = () => pick([]);
actions.pickPrevious = () => pick(["previous"]);
actions.example = async () => {
  await change("POST", "example");
  await go("confirm");
};

byId("picker").addEventListener("change", guarded(async ({ target }) => {
  const files = [...target.files].map(file => ({ file, names: [...pickedInto, file.name] }));
  target.value = "";
  await upload(files);
}));

for (const name of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(name, event => {
    event.preventDefault();
    document.body.classList.toggle("dragging", name === "dragover");
  });
}

document.addEventListener("drop", guarded(async ({ dataTransfer }) => {
  const items = [...dataTransfer.items].filter(item => item.kind === "file");
  const found = items.map(item => {
    const entry = item.webkitGetAsEntry(), file = item.getAsFile();
    return entry?.isDirectory ? filesOf(entry, []) : [{ file, names: [file.name] }];
  });
  await upload((await Promise.all(found)).flat());
}));
