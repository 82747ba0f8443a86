// What every page does: the reader's choices, rows that open, and printing.

for (const choice of document.querySelectorAll("[data-cookie]")) {
  choice.addEventListener("change", () => {
    document.cookie = `${choice.dataset.cookie}=${choice.value}; path=/; max-age=31536000; samesite=strict`;
    history.replaceState(null, "", location.pathname + location.hash);
    location.reload();
  });
}

function toggle(opener) {
  const working = opener.closest("tr").nextElementSibling;
  working.hidden = !working.hidden;
  opener.setAttribute("aria-expanded", String(!working.hidden));
}

document.addEventListener("click", ({ target }) => {
  if (target.matches("button.opens")) toggle(target);
  if (target.matches("[data-print]")) print();
});

// A citation links to its rule, which opens.
const cited = document.querySelector("tr:target button.opens") ?? document.getElementById(location.hash.slice(1))?.querySelector("button.opens");
if (cited) toggle(cited);
