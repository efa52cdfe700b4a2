// Vega renames its clip paths in place, and WebKit goes on knowing each by its old name, so marks go unpainted
// while the DOM is right. Putting the definitions back where they were makes it look again.
const rebind = (defs) => defs?.parentNode?.insertBefore(defs, defs.nextSibling);

document.querySelectorAll("svg.marks defs").forEach(rebind);
new MutationObserver((changes) => {
  const renamed = changes.filter(({ target, oldValue }) => target.tagName === "clipPath" && target.id !== oldValue);
  new Set(renamed.map(({ target }) => target.parentNode)).forEach(rebind);
}).observe(document.body, { subtree: true, attributeFilter: ["id"], attributeOldValue: true });
