// Shows the frame under the slide's slider. `slide.py` makes the frames.
const { at, specs, frames, changes } = await inflated(bytesOf(document.getElementById("film").textContent));
const cells = [...document.querySelector("main").children];
const slider = document.getElementById("slider");
const onward = document.getElementById("app");
const opening = onward?.href;
const charts = []; // For each cell that holds one: its view, and the number of its spec.

async function put(part, place) {
  const cell = cells[place];
  if (charts[place]?.spec !== part.spec) {
    charts[place]?.view.finalize();
    charts[place] = undefined;
  }
  if (typeof part === "string") return void (cell.innerHTML = part);
  if (!charts[place]) {
    cell.innerHTML = "<div></div>";
    // With `ast`, Vega needs no eval, which a course site may forbid.
    const options = { renderer: "svg", actions: false, tooltip: false, ast: true };
    const { view } = await vegaEmbed(cell.firstChild, JSON.parse(specs[part.spec]), options);
    charts[place] = { view, spec: part.spec };
  }
  cell.firstChild.setAttribute("role", "img");
  cell.firstChild.setAttribute("aria-label", part.description);
  redraw(charts[place].view, rows(part));
}

async function show() {
  const [label, frame] = frames[slider.value];
  document.querySelector("output").textContent = label;
  slider.setAttribute("aria-valuetext", label);
  if (onward) {
    const address = new URL(opening);
    Object.entries(changes[label] ?? {}).forEach(([key, value]) => address.searchParams.set(key, value));
    onward.href = address;
  }
  await Promise.all(frame.map(put));
  document.body.dataset.running = label;
}

slider.max = frames.length - 1;
slider.value = frames.findIndex(([label]) => label === at);
let showing = show(); // One at a time, since a chart may have to be built.
slider.addEventListener("input", () => (showing = showing.then(show)));
document.getElementById("hand").hidden = frames.length < 2;
keepFilled("main > *");
