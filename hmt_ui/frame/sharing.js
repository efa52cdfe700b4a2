// The Share panel's buttons. Over plain http a browser has no `navigator.clipboard`, so they copy a selection.
window.hmtSharing ??= (event) => {
  const link = event.target.closest?.(".hmt-link");
  const button = event.target.closest?.("button");
  const large = link?.querySelector("dialog");
  if (large?.open) large.close();
  else if (button?.matches(".hmt-code")) large.showModal();
  else if (button?.matches(".hmt-copy")) {
    getSelection().selectAllChildren(link.querySelector(".hmt-address"));
    button.textContent = document.execCommand("copy") ? "Copied" : "Selected: now copy it";
  }
};
addEventListener("click", window.hmtSharing);
