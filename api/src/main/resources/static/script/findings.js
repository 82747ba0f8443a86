// Reviews the contract as it is typed, and puts each finding beside the field that it concerns.

import { byId, element, remark, remarks, say } from "./dom.js";
import { contract } from "./draft.js";
import { Refusal, contractPart, send } from "./server.js";

let latest = 0;

/** The field of a path, else the row or section that holds it. */
export function holder(path) {
  for (let part = path; ; part = part.replace(/\.?[^.[]*$|\[\d+]$/, "").replace(/\[$/, "")) {
    const found = document.querySelector(`#editor [data-path="${CSS.escape(part)}"]`);
    if (found) return found;
  }
}

function place(path, item, severity) {
  const at = holder(path);
  const row = at.closest("tr");
  const list = Object.assign(remarks([item]), { className: "remarks finding" });
  if (severity === "error" && at.matches("input, select")) at.ariaInvalid = "true";
  if (row) row.after(element("tr", { className: "finding" }, element("td", { colSpan: row.cells.length }, list)));
  else (at.closest("label") ?? at).append(list);
}

const ruleLink = (regime, rule, text) => element("small", {}, element("a", { href: `/regimes/${regime}#${rule}` }, text));

function showProvisions({ regime, provisions }) {
  for (const row of document.querySelectorAll("[data-provision]")) {
    const { value, mandatory, rule, source } = provisions[row.dataset.provision];
    const standing = element("span", { className: mandatory ? "tag fixed" : "tag" }, say(mandatory ? "clauses.mandatory" : "clauses.default"));
    row.querySelector(".given").replaceChildren(value, " ", standing, ruleLink(regime, rule, source));
  }
}

/** The ruling, or as much as is known where the contract cannot be read. */
async function hear() {
  const ask = async (part) => (await send("/ui/ruling", [part])).json();
  try {
    return await ask(contractPart());
  } catch (failure) {
    if (!(failure instanceof Refusal)) throw failure;
    const { jurisdiction, regime, kind, pricing, currency, dates, baseMonth } = contract;
    const heading = await ask(["contract", JSON.stringify({ jurisdiction, regime, kind, pricing, currency, dates, baseMonth })]).catch(() => ({}));
    return { ...heading, findings: failure.errors.map((error) => ({ ...error, severity: "error" })) };
  }
}

export async function review() {
  const turn = ++latest;
  const ruling = contract.jurisdiction ? await hear() : { findings: [] };
  if (turn !== latest) return;
  document.querySelectorAll(".finding").forEach((old) => old.remove());
  document.querySelectorAll("[aria-invalid]").forEach((field) => field.removeAttribute("aria-invalid"));
  document.querySelectorAll(".given").forEach((cell) => cell.replaceChildren());
  if (ruling.provisions) showProvisions(ruling);
  for (const { path, severity, message, rule, evidence } of ruling.findings) {
    place(path, remark(severity, message, rule ? ruleLink(ruling.regime, rule, `${rule} [${say(`evidence.${evidence}`)}]`) : null), severity);
  }
  const errors = ruling.findings.filter((finding) => finding.severity === "error");
  const verdict = errors.length ? element("a", { href: `#${encodeURIComponent(errors[0].path)}`, className: "bad" }, `${say("status.faults")} ${errors.length}`) : say("status.clear");
  byId("status").replaceChildren(...(contract.jurisdiction ? [ruling.title ? `${ruling.title}. ` : "", verdict] : [say("status.start")]));
}
