// Shrinks an equation that is a little wider than its column. A much wider one scrolls, except in print.
window.fitEquations = (smallest = 0.72, root = document) => {
  const formulas = [...root.querySelectorAll(".bd-article mjx-container")].filter((node) => !node.closest("table"));
  for (const node of formulas) node.firstElementChild.style.fontSize = "";
  const room = (node) => node.closest(".sheet-math, .sheet-given, .sheet-form, div.math, p, li, .cell_output, section").clientWidth - (node.closest("div.math")?.querySelector(".eqno")?.offsetWidth + 14 || 6);
  const scales = formulas.map((node) => room(node) / node.firstElementChild.getBoundingClientRect().width);
  formulas.forEach((node, i) => {
    if (scales[i] > 0 && scales[i] < 1) node.firstElementChild.style.fontSize = `${Math.floor(100 * Math.max(smallest, scales[i]))}%`;
  });
  // What scrolls must be within reach of the keyboard, and must show that there is more.
  const boxes = [...root.querySelectorAll(".bd-article :is(.sheet-math, span.math, div.math, .text_latex, .eqno + mjx-container, .pst-scrollable-table-container)")];
  const found = boxes.map((node) => [node, node.scrollWidth > node.clientWidth + (node.matches("span") ? 4 : 0), hasMore(node)]);
  for (const [node, scrolls, more] of found) {
    if (scrolls) node.tabIndex = 0;
    node.toggleAttribute("data-more", more);
  }
};

const hasMore = (node) => node.scrollWidth - node.scrollLeft > node.clientWidth + 4; // a slanted letter overhangs a little
addEventListener("scroll", ({ target }) => target.matches?.(".bd-article [tabindex]") && target.toggleAttribute("data-more", hasMore(target)), true);

// The formula index has too many equations to set them all at once.
async function typesetOpened({ target }) {
  const waiting = [...target.querySelectorAll("[data-tex]:empty")];
  for (const node of waiting) node.textContent = `\\(\\displaystyle ${node.dataset.tex}\\)`;
  if (waiting.length) await MathJax.typesetPromise(waiting);
  fitEquations();
}

// The labels of a chart are too small on a phone.
function offerEnlarging(picture) {
  const frame = Object.assign(document.createElement("div"), { className: "figure-frame" });
  const button = Object.assign(document.createElement("button"), { type: "button", className: "figure-enlarge", textContent: "Enlarge" });
  button.setAttribute("aria-pressed", false);
  button.onclick = () => {
    const large = button.getAttribute("aria-pressed") === "false";
    button.setAttribute("aria-pressed", large);
    frame.tabIndex = large ? 0 : -1;
  };
  const whole = picture.closest("a") ?? picture;
  whole.replaceWith(frame, button);
  frame.append(whole);
}

addEventListener("DOMContentLoaded", () => document.querySelectorAll(".cell_output figure img").forEach(offerEnlarging));

// From a file, a browser shows a notebook as text and does not save it. ../furniture.py writes the script.
addEventListener("click", (event) => {
  const link = event.target.closest?.("a[download][href$='.ipynb']");
  if (link?.protocol !== "file:") return;
  event.preventDefault();
  ConcreteBook.save = (notebook) => {
    const href = URL.createObjectURL(new Blob([JSON.stringify(notebook, null, 1)], { type: "application/x-ipynb+json" }));
    Object.assign(document.createElement("a"), { href, download: link.pathname.split("/").pop() }).click();
  };
  document.head.append(Object.assign(document.createElement("script"), { src: `${link.href}.js` }));
});

let handled = false;
for (const kind of ["wheel", "pointerdown", "keydown"]) addEventListener(kind, () => (handled = true), { once: true, passive: true });

addEventListener("load", async () => {
  await window.MathJax?.startup?.promise.catch(reportError);
  delete document.documentElement.dataset.opening; // if typesetting has failed
  fitEquations();
  if (!handled && performance.getEntriesByType("navigation")[0]?.type === "navigate") document.querySelector(":target")?.scrollIntoView({ behavior: "instant" });
  let width = innerWidth;
  addEventListener("resize", () => innerWidth !== width && ((width = innerWidth), fitEquations()));
  document.addEventListener("toggle", typesetOpened, true);
  document.documentElement.dataset.typeset = "done";
});
