// The review of a pasted formula.

import { byId, say } from "./dom.js";
import { reportPage } from "./report.js";

const show = reportPage({ route: "/ui/review", parts: () => [["text", byId("formula").value]], name: () => say("review.go").toLowerCase() });

if (byId("options").checkValidity()) show();
