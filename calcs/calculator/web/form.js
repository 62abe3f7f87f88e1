// A card that the reader drives: fields, the working that follows them, and its buttons.

const LINK_VERSION = "1";

/** The address of a calculation: calculator.html#model=NAME&v=1&.ARGUMENT=VALUE. The format is in docs/formats.md. */
function linkOf(entry, { given, annex }) {
  const query = new URLSearchParams({ model: entry.name, v: LINK_VERSION });
  if (annex) query.append("annex", annex);
  for (const [name, value] of Object.entries(given)) {
    if (!Number.isNaN(value)) query.append(`.${name}`, optionOf(entry.model.quantities[name], value)?.[0] ?? value);
  }
  return `${new URL("../book/calculator.html", STATIC)}#${query}`;
}

function printCard(card) {
  typeset(card, true);
  if (!card.classList.contains("sheet-printed")) {
    card.classList.add("sheet-printed");
    addEventListener("afterprint", () => card.classList.remove("sheet-printed"), { once: true });
  }
  print();
}

/**
 * Turns `card` into a form for the model of `entry`. `start` holds the arguments `given`, the `annex` and the `steps` to show.
 * `changed` hears of each new state, and whether that still is the start.
 */
function mountForm(card, entry, start, changed) {
  const [head, body] = [card.querySelector(".sheet-head"), card.querySelector(".sheet-body")];
  const modelUnder = (annex) => ({ ...entry.model, ...entry.annexes[annex]?.changes });
  const annexes = Object.entries(entry.annexes).map(([key, { name }]) => node("option", { value: key }, name));
  const annex = node("select", { name: "annex" }, node("option", { value: "" }, "recommended values"), ...annexes);
  const [more, status] = [node("details", {}, node("summary", {}, "More inputs")), node("div", { className: "sheet-status", role: "status" })];
  const [first, second] = [node("div", { className: "sheet-fields" }), node("div", { className: "sheet-fields" })];
  const fields = new Map();
  let [model, state, lastTyped] = [];

  /** An annex may pass up other values than the recommended rule does, so fields come and go with it. */
  function arrange() {
    model = modelUnder(annex.value);
    const [names, needed] = [argumentsOf(model), reached(model, start.steps ?? Object.keys(model.quantities))];
    for (const [name, { element }] of fields) if (!names.includes(name)) (element.remove(), fields.delete(name));
    for (const name of names.filter((each) => !fields.has(each))) {
      fields.set(name, field(model, name, entry.pickers));
      const everyday = name in start.given || (model.inputs.includes(name) && !(name in model.defaults));
      (everyday && needed.has(name) ? first : second).append(fields.get(name).element);
    }
    more.hidden = !second.children.length;
  }

  function read() {
    const values = [...fields].map(([name, each]) => [name, each.value()]);
    const chosen = ([name, value]) => !model.quantities[name].choices || name in start.given || value !== valueOf(model.defaults[name] ?? NaN, {});
    return { given: Object.fromEntries(values.filter((pair) => pair[1] !== undefined && chosen(pair))), annex: annex.value };
  }

  function follow() {
    state = read();
    const result = work(model, state.given, start.steps);
    showWorking(body, model, result);
    const involved = reached(model, result.errors.flatMap((error) => (error.field ? [] : error.names)));
    const direct = result.errors[0]?.names.filter((name) => fields.has(name)) ?? [];
    const blamed = involved.has(lastTyped) ? lastTyped : (direct[0] ?? [...fields.keys()].find((name) => involved.has(name)));
    for (const [name, each] of fields) {
      const error = result.errors.find(({ field: at }) => (at ?? blamed) === name);
      each.mark(error?.message, direct.includes(name));
      each.showDefault(model, result.values);
      if (error && second.contains(each.element)) more.open = true;
    }
    update(head, [...head.querySelectorAll("button"), ...headOf(model, state.given)]); // a button keeps its focus
    const last = result.rows?.findLast(({ idle }) => !idle);
    const answer = last ? [math(`${model.quantities[last.name].symbol} = ${result.amount(last.name)}`), " ", last.remark.length === 1 ? last.remark[0] : ""] : [];
    const warnings = (result.notes ?? []).map((note) => noteOf(model, note));
    update(status, [...(last ? answer : [blamed || result.errors[0].field ? "No result" : result.errors[0].message]), ...warnings]);
    const same = ({ given }, other) => Object.entries(given).every(([name, value]) => other.given[name] === value);
    changed(state, state.annex === start.annex && same(state, start) && same(start, state));
    typeset(card);
  }

  function reset() {
    annex.value = start.annex;
    arrange();
    for (const [name, each] of fields) each.set(start.given[name]);
    lastTyped = undefined;
    follow();
  }

  function copyLink() {
    const box = node("input", { className: "sheet-link", readOnly: true, value: linkOf(entry, state), aria: { label: "Link to this calculation" } });
    const reply = node("small", {}, "Copy this link:");
    buttons.querySelector(".sheet-share")?.remove();
    buttons.append(node("div", { className: "sheet-share" }, reply, box));
    box.select();
    navigator.clipboard?.writeText(box.value).then(() => (reply.textContent = "Copied:"), () => {});
  }

  const button = (words, onclick) => node("button", { type: "button", onclick }, words);
  const buttons = node("div", { className: "sheet-buttons" }, button("Reset", reset), button("Copy link", copyLink), button("Print", () => printCard(card)));
  if (annexes.length) buttons.prepend(node("label", {}, "National values ", annex));
  more.append(second);
  const form = node("form", { className: "sheet-form", noValidate: true, aria: { label: `Inputs of: ${entry.model.title}` } }, first, more, buttons, status);
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("input", ({ target }) => {
    buttons.querySelector(".sheet-share")?.remove();
    if (target === annex) {
      const before = new Set(fields.keys());
      arrange();
      for (const [name, each] of fields) if (!before.has(name)) each.set(undefined);
    } else lastTyped = target.closest(".sheet-field")?.querySelector("[name]").name;
    follow();
  });
  head.after(form);
  reset();
  return { form, reset };
}
