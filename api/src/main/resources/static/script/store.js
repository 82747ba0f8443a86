// What the browser keeps, since the server keeps nothing: text in localStorage, uploaded files in IndexedDB.

import { say } from "./dom.js";

export const recall = (key, otherwise) => JSON.parse(localStorage.getItem(`reajuste.${key}`)) ?? otherwise;

let warned = false;

export function keep(key, value) {
  try {
    localStorage.setItem(`reajuste.${key}`, JSON.stringify(value));
  } catch {
    if (!warned) alert(say("unsaved"));
    warned = true;
  }
}

/** Keeps another contract, and the one before it for undoing. */
export function replaceContract(contract) {
  keep("previous", recall("contract", {}));
  keep("contract", contract);
}

const finished = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

async function shelf(mode) {
  const opening = indexedDB.open("reajuste");
  opening.onupgradeneeded = () => opening.result.createObjectStore("files");
  return (await finished(opening)).transaction("files", mode).objectStore("files");
}

export const recallFiles = async (key) => (await finished((await shelf("readonly")).get(key))) ?? [];

/** Keeps copies, so that a file may be moved or changed on disk afterwards. */
export async function keepFiles(key, files) {
  const copies = await Promise.all(files.map(async (file) => new File([await file.arrayBuffer()], file.name)));
  await finished((await shelf("readwrite")).put(copies, key));
}

/** Makes every field with data-keep outlast a reload, and fields with the same name agree. */
export function keepFields(root = document) {
  for (const field of root.querySelectorAll("[data-keep]")) {
    const property = field.type === "checkbox" ? "checked" : "value";
    field[property] = recall(field.dataset.keep, field[property]);
    field.addEventListener("input", () => {
      keep(field.dataset.keep, field[property]);
      for (const twin of document.querySelectorAll(`[data-keep="${field.dataset.keep}"]`)) {
        if (twin !== field) twin[property] = field[property];
      }
    });
  }
}
