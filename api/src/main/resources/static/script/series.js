// The series that a symbol can be tied to: the uploaded files', and the contract's own.

import { button, byId, element, figure, fold, say } from "./dom.js";
import { contract, edited, reshaped } from "./draft.js";
import { field, remover } from "./fields.js";
import { decimal, notices, reporting, send } from "./server.js";
import { keepFiles, recallFiles } from "./store.js";

const MATCHES_SHOWN = 12;
let filed = [];

/** Reads the files, and keeps them only if all can be read. */
async function load(files) {
  byId("files").ariaBusy = "true";
  byId("files").replaceChildren(...files.map((file) => element("span", { className: "chip" }, `${file.name}… `)));
  await reporting(byId("file-faults"), async () => {
    const response = await send("/ui/series", files.map((file) => ["indices", file]), [decimal()]);
    filed = (await response.json()).series;
    await keepFiles("indices", files);
    return notices(response);
  });
  const kept = await recallFiles("indices");
  const without = (file) => button("×", () => load(kept.filter((other) => other !== file)), { className: "remove", "aria-label": say("row.remove") });
  byId("files").ariaBusy = "false";
  byId("files").replaceChildren(
    ...kept.map((file) => element("span", { className: "chip" }, file.name, without(file))),
    filed.length ? element("span", { className: "quiet" }, `${filed.length} ${say("files.series")}`) : "",
    element("datalist", { id: "areas" }, [...new Set(filed.map((series) => series.area))].filter(Boolean).map((value) => element("option", { value }))));
}

export async function watchUploads() {
  byId("upload").addEventListener("change", async ({ target }) => {
    const added = [...target.files];
    const kept = (await recallFiles("indices")).filter((file) => !added.some((other) => other.name === file.name));
    await load([...kept, ...added]);
    target.value = "";
  });
  await load(await recallFiles("indices"));
}

function matches(text) {
  const wanted = fold(text).split(/[^\p{L}\p{N}]+/u).filter(Boolean);
  const own = Object.keys(contract.indices ?? {}).map((index) => ({ index, area: "" }));
  const inArea = (series) => !series.area || !contract.area || fold(series.area) === fold(contract.area);
  return [...own, ...filed].filter((series) => inArea(series) && wanted.every((word) => fold(`${series.index} ${series.area}`).includes(word))).slice(0, MATCHES_SHOWN);
}

/** A field for an index's name that searches as one types. Arrows move through the matches and Enter picks one. */
export function indexField(owner, path) {
  const input = field(owner, "index", path);
  const list = element("ul", { role: "listbox", id: `matches-${path}`, hidden: true });
  let found = [];
  let active = -1;
  const open = (series) => {
    found = series;
    list.hidden = found.length === 0;
    input.ariaExpanded = String(!list.hidden);
    input.setAttribute("aria-activedescendant", active < 0 ? "" : `${list.id}-${active}`);
    list.replaceChildren(...found.map((each, position) => element("li",
      { role: "option", id: `${list.id}-${position}`, ariaSelected: String(position === active), onmousedown: () => pick(each) },
      each.index, element("small", {}, [each.area, each.first && `${each.first} – ${each.last}`].filter(Boolean).join(" · ")))));
  };
  const pick = (series) => {
    input.value = owner.index = series.index;
    if (series.area && !contract.area) document.querySelector('[data-path="area"]').value = contract.area = series.area;
    open([]);
    edited();
  };
  Object.assign(input, { role: "combobox", ariaExpanded: "false", placeholder: say("index.search"), onblur: () => open([]) });
  input.setAttribute("aria-controls", list.id);
  input.addEventListener("input", () => {
    active = -1;
    open(matches(input.value));
  });
  input.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      const all = matches(input.value);
      active = Math.max(0, Math.min(all.length - 1, active + step));
      open(all);
    } else if (event.key === "Enter" && found.length) pick(found[Math.max(0, active)]);
    else if (event.key === "Escape") open([]);
  });
  return element("div", { className: "search" }, input, list);
}

/** A field for a key of a mapping, which renames it in place. */
function keyField(mapping, key, label, valid = () => "") {
  return element("input", {
    value: key, "aria-label": label,
    onchange: ({ target }) => {
      const name = target.value.trim();
      target.setCustomValidity(name !== key && name in mapping ? say("own.taken") : valid(name));
      if (!target.reportValidity()) return;
      for (const [old, value] of Object.entries(mapping)) {
        delete mapping[old];
        mapping[old === key ? name : old] = value;
      }
      key = name;
      // Once the focus has moved on, so that it can be put back.
      setTimeout(reshaped);
    },
  });
}

function nextMonth(month) {
  const [year, number] = month.split("-").map(Number);
  return number === 12 ? `${year + 1}-01` : `${year}-${String(number + 1).padStart(2, "0")}`;
}

function monthFields(values, month) {
  const value = values[month];
  const versions = typeof value === "object" && value !== null && [value].flat();
  return element("span", { className: "month" },
    keyField(values, month, say("field.month"), (text) => (/^\d{4}-(0[1-9]|1[0-2])$/.test(text) ? "" : say("own.bad-month"))),
    versions ? element("span", { title: say("own.versions") }, versions.map((version) => version.value ?? version).join(" → "))
      : element("input", { value: figure(value ?? ""), className: "figure", "aria-label": say("field.value"),
        oninput: ({ target }) => { values[target.previousSibling.value in values ? target.previousSibling.value : month] = target.value; edited(); } }),
    remover(() => delete values[month]));
}

function addMonth(values) {
  const last = Object.keys(values).sort().pop();
  const first = [contract.baseMonth ?? "", new Date().toISOString().slice(0, 7)].find((month) => /^\d{4}-\d\d$/.test(month));
  values[last ? nextMonth(last) : first] = "";
  reshaped();
}

function ownSeries(name, values) {
  const operation = ["link", "multiply", "divide"].find((key) => key in values);
  return element("div", { className: "series", "data-path": `indices.${name}` },
    element("div", { className: "bar" }, keyField(contract.indices, name, say("own.name")), remover(() => delete contract.indices[name])),
    operation ? element("p", {}, `${say("own.derived")}: ${values[operation].join({ link: ` → ${values.at} → `, multiply: " × ", divide: " / " }[operation])}`)
      : element("div", { className: "months" }, Object.keys(values).map((month) => monthFields(values, month)), button(say("own.add-month"), () => addMonth(values))));
}

export function drawOwnSeries() {
  const add = () => {
    const all = (contract.indices ??= {});
    let number = Object.keys(all).length + 1;
    while (`${say("field.index")} ${number}` in all) number++;
    addMonth((all[`${say("field.index")} ${number}`] = {}));
  };
  byId("indices").replaceChildren(...Object.entries(contract.indices ?? {}).map(([name, values]) => ownSeries(name, values ?? {})), button(say("own.add"), add));
}
