// Streamlit adds a CSS rule for each place of a slider's thumb. WebKit restyles the whole page when a sheet
// changes, which costs it several frames, but not when a new sheet follows all the others.
const streamlitSheet = document.querySelector("style[data-emotion=st-emotion-cache]")?.sheet;
if (streamlitSheet) {
  streamlitSheet.insertRule = (rule, index) => {
    if (!/linear-gradient\(\s*to right/.test(rule)) return CSSStyleSheet.prototype.insertRule.call(streamlitSheet, rule, index);
    document.documentElement.append(Object.assign(document.createElement("style"), { textContent: rule }));
    return index;
  };
}
