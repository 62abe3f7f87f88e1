// Typesets a page: what is in view at once, the rest in slices that leave the page alive. It runs just before MathJax.
// A long chapter has a thousand formulas, a third of them repeats, and every insertion costs a layout of the whole page.
(() => {
  const SLICE = 30; // ms
  const DELIMITED = /^\s*\\([([])(.*)\\[)\]]\s*$/s;
  const made = new Map();
  const narrow = matchMedia("(max-width: 600px)").matches;
  let metrics, moved;

  /** Asking where any other element lies would lay out a section that ./opening.js has put off. */
  const laidOut = (element) => element && element.checkVisibility?.({ contentVisibilityAuto: true }) !== false;

  /** The text node of an element that holds one formula and nothing else but its number. */
  function sourceOf(element) {
    const [text, ...more] = [...element.childNodes].filter((child) => child.textContent.trim() && !child.matches?.(".eqno"));
    return text?.nodeType === Node.TEXT_NODE && !more.length && DELIMITED.test(text.data) && !/\\\)[^]*\\\(|\\\][^]*\\\[/.test(text.data) ? text : null;
  }

  /** Equations that stand side by side, one below the other. Words between two of them go with the second. */
  function stacked(tex) {
    const rows = [""];
    let depth = 0;
    for (const token of tex.match(/\\(?:[a-zA-Z]+|[^])|[^]/g) ?? []) {
      depth += ["{", "\\left", "\\begin"].includes(token) - ["}", "\\right", "\\end"].includes(token);
      const parts = token === "\\qquad" && !depth;
      if (parts && !/^\s*(\\text\{[^{}]*\}|\\[A-Za-z]*arrow)?\s*$/.test(rows.at(-1))) rows.push("");
      else rows[rows.length - 1] += parts ? "\\quad " : token;
    }
    return rows.length > 1 ? `\\begin{gathered}${rows.join("\\\\[0.6ex]{}")}\\end{gathered}` : tex;
  }

  async function make({ data }) {
    if (made.has(data)) return;
    const [, bracket, given] = data.match(DELIMITED);
    const tex = bracket === "[" && narrow ? stacked(given) : given;
    made.set(data, await MathJax.tex2chtmlPromise(tex, { ...metrics, display: bracket === "[" }));
  }

  /** Puts formulas in, and keeps the paragraph that is being read where it is. */
  function place(texts, last = false) {
    const reading = [...document.querySelectorAll(".bd-article section > *:not(section)")].find((node) => laidOut(node) && node.getBoundingClientRect().bottom > 60);
    const before = reading?.getBoundingClientRect().top;
    for (const text of texts) text.replaceWith(made.get(text.data).cloneNode(true));
    if (last) delete document.documentElement.dataset.opening;
    const sheet = MathJax.chtmlStylesheet();
    if (!sheet.isConnected) document.head.append(sheet);
    if (reading && scrollY) scrollBy({ top: reading.getBoundingClientRect().top - before, behavior: "instant" });
  }

  async function placeInView(texts) {
    moved = false;
    const near = texts.filter((text) => {
      const box = laidOut(text.parentElement) && text.parentElement.getBoundingClientRect();
      return box?.height && box.bottom > 0 && box.top < 1.5 * innerHeight;
    });
    for (const text of near) await make(text);
    if (near.length) place(near);
  }

  async function pageReady() {
    const found = [...document.querySelectorAll(".math:not([data-latex], [data-tex])")].map((element) => [element, sourceOf(element)]);
    const texts = found.map(([, text]) => text).filter(Boolean);
    const others = found.filter(([element, text]) => !text && /\\[([]|\\begin|\$\$/.test(element.textContent)).map(([element]) => element);
    metrics = MathJax.getMetricsFor(document.querySelector(".bd-article section") ?? document.body, true);
    moved = true;
    let start = -SLICE;
    for (const text of texts) {
      if (performance.now() - start > SLICE) {
        if (moved) await placeInView(texts);
        if (!document.hidden) await new Promise((resolve) => setTimeout(resolve));
        start = performance.now();
      }
      await make(text);
    }
    place(texts.filter((text) => text.isConnected), true);
    if (others.length) await MathJax.typesetPromise(others);
  }

  addEventListener("scroll", () => (moved = true), { passive: true });
  window.MathJax = { ...window.MathJax, startup: { pageReady } };
})();
