// Puts what is in view first while a page opens. It stands in the head, after explorer.js.
(() => {
  // book.css then leaves distant sections without a layout, until typeset.js ends this. A place to return to needs true heights.
  if (!location.hash && performance.getEntriesByType("navigation")[0]?.type === "navigate") document.documentElement.dataset.opening = "";

  // Only the first explorer holds up the rest of the page.
  const mount = ConcreteBook.mountExplorer;
  let count = 0;
  ConcreteBook.mountExplorer = (...given) =>
    count++ && document.readyState === "loading" ? addEventListener("DOMContentLoaded", () => mount(...given)) : mount(...given);
})();
