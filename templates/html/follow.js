// Tooltips and the highlighting of what feeds a check. The links work without this script.
"use strict";
const target = (link) => link.getAttribute("href").slice(1);
const symbolsIn = (element) => element.querySelectorAll(".step ms > a");
let shown = null;

function hideTip() {
  if (shown) shown.hidden = true;
  shown = null;
}

function showTip(link) {
  hideTip();
  shown = document.getElementById("tip-" + target(link));
  if (!shown) return;
  shown.hidden = false;
  const box = link.getBoundingClientRect();
  const room = document.documentElement.clientWidth - shown.offsetWidth - 8;
  shown.style.left = scrollX + Math.max(8, Math.min(box.left, room)) + "px";
  shown.style.top = scrollY + box.bottom + 6 + "px";
}

for (const link of symbolsIn(document)) {
  link.setAttribute("aria-describedby", "tip-" + target(link));
  for (const event of ["mouseenter", "focus"]) link.addEventListener(event, () => showTip(link));
  for (const event of ["mouseleave", "blur", "click"]) link.addEventListener(event, hideTip);
}
addEventListener("keydown", (event) => event.key === "Escape" && hideTip());

function markFeeders(id) {
  const line = document.getElementById(id)?.closest(".step, tr, .scroll");
  if (!line || line.classList.contains("feeds")) return;
  line.classList.add("feeds");
  for (const used of line.dataset.uses?.split(" ") ?? []) markFeeders(used);
}

const buttons = document.querySelectorAll("button[data-step]");
for (const button of buttons) {
  button.hidden = false;
  button.addEventListener("click", () => {
    const on = button.getAttribute("aria-pressed") !== "true";
    for (const line of document.querySelectorAll(".feeds")) line.classList.remove("feeds");
    for (const other of buttons) other.setAttribute("aria-pressed", on && other === button);
    if (on) markFeeders(button.dataset.step);
  });
}
