// The review of a pasted formula.

import { byId, say } from "./dom.js";
import { reportPage } from "./report.js";

const show = reportPage({ route: "/ui/review", parts: () => [["text", byId("formula").value]], name: () => say("review.go").toLowerCase() });

// A verdict must not stay under a formula that has changed since.
byId("options").addEventListener("input", () => {
  byId("result").replaceChildren();
  document.querySelector(".downloads").hidden = true;
});
if (byId("options").checkValidity()) show();
