// Streamlit opens whatever the address bar holds when it hears of a step in the browser's history.
const openAddress = () => dispatchEvent(new PopStateEvent("popstate"));
const toTop = () => document.querySelector("[data-testid=stMain]").scrollTo(0, 0);

// The links of `chrome.py`, followed without a reload, so that the visitor's session goes along.
addEventListener("click", (event) => {
  const link = event.target.closest?.(".hmt-nav a");
  // Streamlit's own links would open the next page as far down as this one is scrolled.
  if (event.target.closest?.("[data-testid=stPageLink] a") && !event.ctrlKey && !event.metaKey) toTop();
  if (!event.target.closest?.(".hmt-nav summary")) document.querySelector(".hmt-nav [open]")?.removeAttribute("open");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  if (link.hasAttribute("aria-current")) return;
  history.pushState({}, "", link.href);
  toTop();
  openAddress();
});

// A phone that was locked may come back to a new session, which knows none of the widgets on its screen.
// Streamlit would start that session with the user's next change, and lose it. So it is started at once.
const app = document.querySelector("[data-testid=stApp]");
new MutationObserver(() => app.dataset.testConnectionState === "CONNECTED" && openAddress()).observe(app, {
  attributeFilter: ["data-test-connection-state"],
});
