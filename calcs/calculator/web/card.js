// Puts a working on the page, in the form that calcs/symbolic/sheet.py gives it.

/** An element. Texts among its children stay text. */
function node(tag, properties = {}, ...children) {
  const { dataset, aria = {}, ...rest } = properties;
  const made = Object.assign(document.createElement(tag), rest);
  Object.assign(made.dataset, dataset);
  for (const [name, value] of Object.entries(aria)) made.setAttribute(`aria-${name}`, value);
  made.append(...children.filter((child) => child !== "" && child !== false));
  return made;
}

/** Gives `parent` these children, but keeps each node that is as before, since a formula is costly to lay out. */
function update(parent, children) {
  const before = [...parent.childNodes];
  children.forEach((child, i) => {
    const [old, made] = [before[i], typeof child === "string" ? new Text(child) : child];
    if (old === made || old?.isEqualNode(made)) return;
    if (!old) return parent.append(made);
    if (!(made instanceof Element) || old.nodeName !== made.nodeName || old.className !== made.className || old.dataset.latex !== made.dataset.latex) return old.replaceWith(made);
    for (const name of old.getAttributeNames()) if (name !== "tabindex" && !made.hasAttribute(name)) old.removeAttribute(name);
    for (const { name, value } of made.attributes) if (old.getAttribute(name) !== value) old.setAttribute(name, value);
    if (!made.dataset.latex) update(old, [...made.childNodes]);
  });
  for (const old of before.slice(children.length)) old.remove();
}

const math = (tex) => node("span", { className: "math", dataset: { latex: tex } });
const byTurns = (pieces) => pieces.map((piece, i) => (i % 2 ? math(piece) : piece));

/** A text of the model, with symbols for the names in it. */
const prose = (model, text) => byTurns(model.prose.find(([plain]) => plain === text)?.[1] ?? [text]);
const noteOf = (model, note) => node("div", { className: "sheet-note" }, "Outside the range of validity: ", ...prose(model, note), ".");

const typesetBefore = new Map();
let metrics;

function typesetOne(span) {
  const tex = span.dataset.latex;
  if (!typesetBefore.has(tex)) {
    if (typesetBefore.size > 3000) typesetBefore.clear();
    metrics ??= MathJax.getMetricsFor(span.closest("section") ?? document.body, false);
    typesetBefore.set(tex, MathJax.tex2chtml(`\\displaystyle ${tex}`, { ...metrics, display: false }));
  }
  span.replaceChildren(typesetBefore.get(tex).cloneNode(true));
}

/** Typesets what waits within `root`: first what is in view, then the rest in slices, unless `all` is wanted at once. */
function typeset(root, all = false) {
  const waiting = [...root.querySelectorAll("[data-latex]:empty")];
  const inView = waiting.filter((span) => {
    const { top, bottom } = span.getBoundingClientRect();
    return all || (span.offsetParent && bottom > 0 && top < innerHeight);
  });
  const start = performance.now();
  inView.forEach(typesetOne);
  for (const span of waiting) if (!span.firstChild && (typesetBefore.has(span.dataset.latex) || performance.now() - start < 15)) typesetOne(span);
  MathJax.startup.output.styleSheet(MathJax.startup.document); // adds the rules for characters that are new
  clearTimeout(root.typesetting);
  if (root.querySelector("[data-latex]:empty")) root.typesetting = setTimeout(typeset, 20, root);
  else root.typesetting = setTimeout(settle, 200, root);
}

function settle(root) {
  for (const row of root.querySelectorAll(".sheet-line")) row.style.minHeight = "";
  window.fitEquations?.(undefined, root);
}

function rowOf(model, { name, clause, idle, parts, remark }, value) {
  const words = [...prose(model, model.quantities[name].meaning), clause && ` · ${clause}`, remark.length ? " · " : ""];
  const why = node("span", { className: "sheet-remark" }, ...byTurns(remark));
  const row = node("div", { className: "sheet-line", hidden: idle, dataset: { step: name, value } });
  if (!idle) row.append(node("div", { className: "sheet-small" }, ...words, why), node("div", { className: "sheet-math" }, ...parts.map(math)));
  return row;
}

/** Fills the body of a card with what `work` returned. */
function showWorking(body, model, { errors, premises, rows, notes, values, whole }) {
  if (errors.length) return body.replaceChildren(node("p", { className: "sheet-note" }, "No result until the marked input is put right."));
  const heights = new Map([...body.querySelectorAll(".sheet-line")].map((row) => [row.dataset.step, row.offsetHeight]));
  const lines = rows.map((row) => {
    const made = rowOf(model, row, values[row.name]);
    if (heights.has(row.name) && !row.idle) made.style.minHeight = `${heights.get(row.name)}px`; // so that nothing jumps until it is typeset
    return made;
  });
  const given = premises.map(([name, tex]) => node("span", { title: model.quantities[name].meaning }, math(tex)));
  const omits = model.omits.flatMap((text, i) => [i ? "; " : "Not included: ", ...prose(model, text)]);
  update(body, [
    ...(given.length ? [node("div", { className: "sheet-given" }, node("span", {}, whole ? "Given" : "With"), ...given)] : []),
    ...lines,
    ...notes.map((note) => noteOf(model, note)),
    ...(model.omits.length ? [node("div", { className: "sheet-omits sheet-small" }, ...omits, ".")] : []),
  ]);
}

function headOf(model, given) {
  const whose = whoseValues(model, given);
  const about = [...prose(model, model.reference), whose.join("") && " · ", ...byTurns(whose), " · numbers in N, mm and MPa"];
  return [node("strong", {}, model.title), node("br"), node("span", { className: "sheet-small" }, ...about)];
}
