// Ranks the sections and formulas of the book for a query, and shows them. ../lookup/search.py gathers the data.
// The measure is BM25 over weighted fields. A query is a list of concepts, each with its synonyms and translations.
ConcreteBook.search = (data, stemmer) => {
  const { WORD, fold, words, telling } = ConcreteBook;
  const VAGUE = new Set("bemessen berechne berechnen berechnung calculate calculating calculation check clause compute ec ec2 en eq eqn equation eurocode example expression find formel formula happens more much need section 2 1992 1".split(" "));
  // A question asks with an adjective for what the book names with a noun.
  const ASKED = { "far apart": "spacing", "close together": "spacing", close: "spacing", thick: "thickness", thin: "thickness", deep: "depth", wide: "width", long: "length", big: "size", large: "size", strong: "strength", stiff: "stiffness" };
  const HOW = new RegExp(`\\bhow (${Object.keys(ASKED).join("|")})\\b(.*)`, "i");
  const FIELDS = { title: 7, above: 2, keys: 3, text: 1 };
  const ASIDES = /^(Exercises|Summary|References)$|(19\d\d|Swiss rules|older rules)$/;

  const stems = new Map();
  function stem(word) {
    if (!stems.has(word)) {
      const folded = fold(word);
      stems.set(word, /^[a-z]{4,}$/i.test(word) && !/.[A-Z]/.test(word) ? fold(stemmer.stemWord(word.toLowerCase().replace(/iz(?=[aei])/, "is"))) : folded);
    }
    return stems.get(word);
  }
  const terms = (text) => telling(text).map(stem);

  // What can be found: each section, and each formula under the address of the section that teaches it.
  const entries = [];
  const sections = new Map();
  const chapters = data.pages.filter(({ passages }) => passages[0]?.number).length;
  for (const { name, part, passages } of data.pages) {
    const [first] = passages;
    const early = first?.number ? 1 - (0.4 * first.number) / chapters : 0.3; // the basics before the special parts
    for (const passage of passages) {
      const { anchor, title, within, keys, text } = passage;
      const section = { ...passage, page: name, part, chapter: first, href: `${name}.html${anchor && "#"}${anchor}`, prior: early * (ASIDES.test(within || title) ? 0.4 : /^Explore|2023/.test(title) ? 0.75 : 1) };
      sections.set(`${name}#${anchor}`, section);
      entries.push({ section, prior: section.prior * (anchor ? 1 : 1.15), fields: { title, above: `${first.title} | ${within}`, keys, text } });
    }
  }
  for (const model of data.models) {
    const section = sections.get(`${model.page}#${model.anchor}`);
    const symbols = model.steps.flatMap(([symbol, name]) => [...new Set([symbol, name].map(fold))].map((_, i) => [symbol, name][i]));
    const fields = {
      title: `${model.title} | ${model.reference.replace(/EN [\d-]+(:\d+)?/g, "")}`,
      above: section?.chapter.title ?? "",
      keys: `${symbols.join(" | ")} | ${model.steps.map(([, , , , clause]) => clause).join(" | ")}`,
      text: model.steps.map(([, , meaning, german]) => `${meaning} | ${german}`).join(" | "),
    };
    entries.push({ section, model, prior: (section?.prior ?? 0.5) * (/^EN 199\d(?![-\d]*:2023)/.test(model.reference) ? 1 : 0.75), fields });
  }

  // Each field as " term term … ", so that a phrase is found as text, and for each term the entries that hold it.
  const holders = new Map();
  for (const entry of entries) {
    entry.terms = {};
    for (const [field, text] of Object.entries(entry.fields)) {
      const runs = text.split(" | ").map(terms);
      entry.terms[field] = { text: ` ${runs.map((run) => run.join(" ")).join(" | ")} `, length: runs.flat().length };
      for (const term of runs.flat()) (holders.get(term) ?? holders.set(term, new Set()).get(term)).add(entry);
    }
  }
  const usual = Object.fromEntries(Object.keys(FIELDS).map((field) => [field, entries.reduce((sum, entry) => sum + entry.terms[field].length, 0) / entries.length || 1]));

  // For a phrase, the others that it stands for, each with its weight.
  const others = new Map();
  const phrase = (text) => terms(text.replace(/\(.*?\)/g, "")).join(" ");
  const relate = (one, other, weight) => one && other && one !== other && (others.get(one) ?? others.set(one, new Map()).get(one)).set(other, weight);
  const spellings = (german) => german.split(/[,;] /).flatMap((text) => [phrase(text), phrase(text.replace(/ä/gi, "ae").replace(/ö/gi, "oe").replace(/ü/gi, "ue").replace(/ß/g, "ss")), phrase(text.normalize("NFD").replace(/\p{M}/gu, "").replace(/ß/g, "ss"))]);
  const pairs = [...data.terms, ...data.symbols.map(([, , ...pair]) => pair)];
  for (const [, , english, german] of data.models.flatMap(({ steps }) => steps)) relate(phrase(german), phrase(english), 0.6);
  for (const [english, german] of pairs) for (const spelt of spellings(german)) (relate(spelt, phrase(english), 0.9), relate(spelt, phrase(german), 1));
  for (const [symbol, name, meaning] of data.symbols) for (const typed of [symbol, name]) relate(phrase(typed), phrase(meaning), 0.8);
  for (const group of data.synonyms) for (const one of group) for (const other of group) relate(phrase(one), phrase(other), phrase(one).includes(" ") ? 0.8 : 0.65);

  const symbolic = new Set([...data.symbols, ...data.models.flatMap(({ steps }) => steps)].map(([symbol]) => fold(symbol)));

  function oneSlipApart(a, b) {
    let i = 0;
    while (i < a.length && a[i] === b[i]) i++;
    const swapped = a[i] === b[i + 1] && a[i + 1] === b[i] && a.slice(i + 2) === b.slice(i + 2);
    return swapped || [[1, 1], [1, 0], [0, 1]].some(([m, n]) => a.slice(i + m) === b.slice(i + n));
  }

  /** The phrases that may stand for one term: subclauses, and for a word that the book lacks, its nearest. */
  function near(term) {
    const known = [...new Set([...holders.keys(), ...others.keys()])];
    if (/\.\d/.test(term)) {
      const within = known.filter((other) => other.startsWith(term) && /^[.a-z]/.test(other.slice(term.length)));
      const outer = term.replace(/\.\d+$|[a-z]$/, "");
      return holders.has(term) || within.length ? within.map((other) => [other, 0.6]) : outer !== term && outer.includes(".") ? [[outer, 0.6], ...near(outer)] : [];
    }
    if (holders.has(term) || others.has(term) || term.length < 3) return [];
    const long = term.length > 4;
    const tests = [(other) => long && oneSlipApart(term, other), (other) => other.startsWith(term), (other) => long && other.length > 4 && other.length > term.length / 3 && (term.startsWith(other) || term.endsWith(other) || other.endsWith(term))];
    const found = tests.map((test) => known.filter(test)).find((list) => list.length) ?? [];
    return found.slice(0, 30).flatMap((other) => [[other, 0.8], ...[...(others.get(other) ?? [])].map(([text, weight]) => [text, 0.8 * weight])]);
  }

  /** Every run of a query's terms that means something, with the phrases that stand for it. */
  function conceptsOf(query) {
    const typed = telling(query.replace(/(\d)\(\d+\)P?/g, "$1").replace(HOW, (_, adjective, rest) => `${rest} ${ASKED[adjective.toLowerCase()]}`));
    const list = typed.map(stem);
    const needed = typed.map((word) => (VAGUE.has(word.toLowerCase()) && typed.some((other) => !VAGUE.has(other.toLowerCase())) ? 0.1 : 1));
    const concepts = [];
    for (let from = 0; from < Math.min(list.length, 12); from++) {
      for (let to = from + 1; to <= Math.min(list.length, from + 4); to++) {
        const text = list.slice(from, to).join(" ");
        const joined = typed.slice(from, to).join("");
        const ways = new Map([...(to - from > 1 ? [] : near(text)), ...(others.get(text) ?? []), ...(others.get(fold(joined)) ?? [])]);
        for (const [other, weight] of [...ways]) if (weight > 0.8) for (const [next, more] of others.get(other) ?? []) if (!ways.has(next)) ways.set(next, weight * more * 0.8);
        for (const same of [text, stem(joined), fold(joined)]) ways.set(same, 1);
        concepts.push({ from, to, ways });
      }
    }
    return { concepts, needed, typed };
  }

  const rarity = (count) => Math.log(1 + entries.length / (count + 5));

  /** How strongly each entry holds a phrase, from 0 to about 1, and more if that is its whole title. */
  function strengths(text) {
    const [found, pattern] = [new Map(), ` ${text} `];
    for (const entry of holders.get(text.split(" ")[0]) ?? []) {
      let sum = 0;
      for (const [field, weight] of Object.entries(FIELDS)) {
        const { text: held, length } = entry.terms[field];
        sum += (weight * (held.split(pattern).length - 1)) / (0.5 + (0.5 * length) / usual[field]);
      }
      if (sum) found.set(entry, sum / (sum + 6) + (entry.terms.title.text === pattern ? 0.25 : 0));
    }
    return found;
  }

  function rank(query) {
    const { concepts, needed, typed } = conceptsOf(query);
    const [scores, marked] = [new Map(), new Set()];
    for (const { from, to, ways } of concepts) {
      const best = new Map();
      const weigh = (entry, value) => best.set(entry, Math.max(value, best.get(entry) ?? 0) + 0.3 * Math.min(value, best.get(entry) ?? 0));
      for (const [text, weight] of ways) {
        for (const [entry, strength] of strengths(text)) (weigh(entry, weight * strength), text.split(" ").forEach((term) => marked.add(term)));
        // A translation or a meaning of several words may also be spread over a passage.
        const single = text.includes(" ") && weight < 1 ? text.split(" ").map(strengths) : [];
        for (const entry of single[0]?.keys() ?? []) weigh(entry, 0.6 * weight * Math.min(...single.map((each) => each.get(entry) ?? 0)));
      }
      for (const [entry, value] of best) {
        const parts = scores.get(entry) ?? scores.set(entry, needed.map(() => 0)).get(entry);
        for (let i = from; i < to; i++) parts[i] += value * rarity(best.size);
      }
    }
    const all = needed.reduce((sum, weight) => sum + weight, 0);
    const hits = new Map();
    // V_Rd,c is not v_Rd,c. A symbol alone is sought where it is first explained.
    const cased = typed.filter((word) => /[_,]|.[A-Z]/.test(word)).map((word) => new RegExp(`(?<!\\p{L})${[...word.replace(/[_,]/g, "")].join("[_,]?")}(?!\\p{L})`, "u"));
    const eagerness = typed.length === 1 && symbolic.has(fold(typed[0])) ? 4 : 1;
    const scored = [...scores].map(([entry, parts]) => {
      const covered = parts.reduce((sum, part, i) => sum + (part ? needed[i] : 0), 0) / all;
      const asTyped = cased.some((pattern) => Object.values(entry.fields).some((text) => pattern.test(text)));
      return [entry, parts.reduce((sum, part, i) => sum + needed[i] * part, 0) * covered ** 2 * entry.prior ** eagerness * (asTyped ? 1.6 : 1)];
    });
    for (const [{ section, model }, score] of scored.sort((a, b) => b[1] - a[1])) {
      const hit = hits.get(section ?? model) ?? hits.set(section ?? model, { section, models: [], score: 0, count: 0 }).get(section ?? model);
      if (score > hit.score / 3 && model) hit.models.push(model);
      hit.score += score * 0.3 ** hit.count++;
    }
    // The chapter that has most to say is preferred, but its further sections make room for other chapters.
    const [weights, seen, ranked] = [new Map(), new Map(), [...hits.values()].sort((a, b) => b.score - a.score)];
    for (const { section, score } of ranked) weights.set(section?.page, (weights.get(section?.page) ?? 0) + score ** 2);
    const greatest = Math.max(...weights.values());
    for (const hit of ranked) {
      const page = hit.section?.page;
      hit.score *= (1 + (0.4 * weights.get(page)) / greatest) * 0.8 ** seen.set(page, (seen.get(page) ?? -1) + 1).get(page);
    }
    ranked.sort((a, b) => b.score - a.score);
    return { hits: ranked.filter(({ score }) => score > ranked[0].score / 12).slice(0, 30), marked };
  }

  function node(tag, properties, ...children) {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
  }

  /** Text with its indices lowered, and with the words that were sought marked. */
  function shown(text, marked) {
    const pieces = [];
    let end = 0;
    for (const { 0: word, index } of text.matchAll(WORD)) {
      const [letter, ...indices] = word.split("_");
      const set = indices.length ? [letter, node("sub", {}, indices.join(","))] : [word];
      pieces.push(text.slice(end, index), ...(marked?.has(stem(word)) ? [node("mark", {}, ...set)] : set));
      end = index + word.length;
    }
    return [...pieces, text.slice(end)];
  }

  /** The stretch of a passage with most of the different words that were sought. */
  function excerpt(text, marked) {
    const found = [...text.matchAll(WORD)].filter(([word]) => marked.has(stem(word)));
    const variety = ({ index }) => new Set(found.filter((other) => other.index >= index && other.index < index + 160).map(([word]) => stem(word))).size;
    const at = found.reduce((best, each) => (variety(each) > variety(best) ? each : best), found[0])?.index ?? 0;
    const sentence = text.lastIndexOf(". ", at) + 2;
    const start = at < 90 ? 0 : at - sentence < 90 ? sentence : text.indexOf(" ", at - 60) + 1;
    const end = text.indexOf(" ", start + 240);
    return `${start && start !== sentence ? "… " : ""}${end < 0 ? text.slice(start) : `${text.slice(start, end)} …`}`;
  }

  function item({ section, models }, marked) {
    const entry = (model) => `book/formulas.html#${model.entry}`;
    const formulas = models.slice(0, 3).map((model) =>
      node("p", { className: "search-formula" }, node("a", { href: entry(model) }, ...shown(model.title, marked)), " ", node("small", {}, ...shown(model.reference, marked)), " ", node("a", { className: "formula-calculate", href: `book/calculator.html#model=${model.name}&v=1` }, "Calculate")),
    );
    if (!section) return node("li", {}, ...formulas);
    const { href, number, title, chapter, within, part, anchor, text } = section;
    const path = [part, anchor && chapter.title, within && `${number} ${within}`].filter(Boolean).join(" › ");
    return node("li", {}, node("a", { href, className: "search-title" }, within ? "" : `${number} `, ...shown(title)), node("small", {}, path), node("p", {}, ...shown(excerpt(text, marked), marked)), ...formulas);
  }

  /** What a symbol or a term means, if the query is just that. */
  function meanings(query) {
    const key = (text) => words(text).map(fold).join("");
    const lines = [
      ...data.symbols.filter(([symbol, name]) => [symbol, name].map(key).includes(key(query))).map(([symbol, , meaning]) => `${symbol}: ${meaning}`),
      ...pairs.filter(([english, german]) => key(german) === key(query) && key(english) !== key(query)).map(([english, german]) => `${german}: ${english}`),
      ...data.terms.filter((pair) => pair.map(key).includes(key(query)) && data.definitions[pair[0]]).map(([english]) => `${english}: ${data.definitions[english]}`),
    ];
    return [...new Set(lines)].slice(0, 4).map((line) => node("p", { className: "search-meaning" }, ...shown(line)));
  }

  /** The entries of the library's reference, if the query is the name of one, as it is typed in code. */
  function inLibrary(query) {
    const found = data.library.filter((path) => `.${path}`.endsWith(`.${query.replace(/\(\)?$/, "")}`)).slice(0, 4);
    const links = found.flatMap((path, i) => [i ? ", " : "In the library: ", node("a", { href: `book/library.html#${path}` }, path)]);
    return found.length ? [node("p", { className: "search-meaning search-library" }, ...links)] : [];
  }

  const [form, status, results] = [".book-search form", ".book-search [role=status]", "#search-results"].map((selector) => document.querySelector(selector));
  const field = form.elements.q;
  function show() {
    const query = field.value.trim().slice(0, 200);
    const [{ hits, marked }, named] = [rank(query), inLibrary(query)];
    status.textContent = !query ? "" : hits.length ? `The best ${hits.length === 1 ? "match" : `${hits.length} matches`}` : named.length ? "" : "Nothing was found. Try fewer or other words, or the formula index.";
    results.replaceChildren(...(query ? [...meanings(query), ...named] : []), node("ul", { className: "search" }, ...hits.map((hit) => item(hit, marked))));
  }
  function follow() {
    history.replaceState(null, "", `?${new URLSearchParams({ q: field.value })}`);
    show();
  }
  field.value ||= new URLSearchParams(location.search).get("q") ?? "";
  field.addEventListener("input", () => (clearTimeout(field.waiting), (field.waiting = setTimeout(follow, 200))));
  form.addEventListener("submit", (event) => (event.preventDefault(), follow()));
  show();
  results.dataset.ready = "";
};
