// Shows one view at a time, and passes everything else to the engine.
import { find, part, save } from "./dom.js";
import { Cancelled, Engine } from "./engine.js";
import { fillExample, formRequest, showNotices } from "./form.js";
import { connectSliders } from "./whatif.js";
/** @import {Reply, Request} from "./protocol.js" */

const engine = new Engine(part("engine").textContent ?? "");
const progress = find("progress", HTMLProgressElement);
const files = find("files", HTMLInputElement);
const resetSliders = connectSliders(ask);

/**
 * The request whose answer is on show.
 * @type {Request | undefined}
 */
let shown;

/**
 * @param {"start" | "form" | "busy" | "result"} view
 * @param {string} [focus]
 */
function show(view, focus = `${view}-title`) {
  for (const id of ["start", "form", "busy", "result"]) part(id).hidden = id !== view;
  document.body.dataset.state = view;
  part(focus).focus({ preventScroll: true });
  scrollTo(0, 0);
}

function stopped() {
  shown = undefined;
  part("stopped").hidden = false;
  show("start");
}

/**
 * Gives nothing if the request was cancelled or the engine stopped.
 * @param {Request} request
 */
async function ask(request) {
  try {
    return await engine.ask(request, (done) => (progress.value = done));
  } catch (error) {
    if (!(error instanceof Cancelled)) stopped();
    return undefined;
  }
}

/** @param {Request} request */
async function value(request) {
  part("stopped").hidden = true;
  progress.removeAttribute("value");
  show("busy", "cancel");
  const reply = await ask(request);
  if (!reply) return;
  shown = request;
  if (reply.html) showResult(request, reply);
  else show("form");
  if (request.action === "fill") showNotices(reply.notices ?? []);
}

/**
 * @param {Request} request
 * @param {Reply} reply
 */
function showResult(request, reply) {
  part("brief").innerHTML = reply.html;
  part("notices").replaceChildren(
    ...(reply.notices ?? []).map(({ message }) => Object.assign(document.createElement("li"), { textContent: message })),
  );
  part("problem").hidden = true;
  part("download").hidden = part("print").hidden = reply.state === "failed";
  part("edit").hidden = request.action !== "fill";
  part("simulate").hidden = !reply.canSimulate;
  part("whatif").hidden = reply.state !== "valued";
  if (reply.state === "valued") resetSliders(reply.hasBenefits);
  show("result", "brief");
}

/** @param {"download" | "template"} action */
async function download(action) {
  const reply = await ask({ action });
  if (reply?.data) save(reply.name, reply.data);
  else if (reply) Object.assign(part("problem"), { innerHTML: reply.html, hidden: false });
}

/** @param {FileList | null | undefined} chosen */
function open(chosen) {
  if (!chosen?.length) return;
  if (!part("busy").hidden) engine.cancel();
  shown = undefined;
  void value({ action: "open", files: [...chosen] });
  files.value = ""; // so that the same file, corrected, can be chosen again
}

part("begin").onclick = part("edit").onclick = () => show("form");
part("example").onclick = () => {
  fillExample();
  void value(formRequest());
};
part("form").onsubmit = (event) => {
  event.preventDefault();
  shown = undefined;
  void value(formRequest());
};
part("simulate").onclick = async () => {
  if (shown) await value({ ...shown, simulate: true });
  document.querySelector(".outlook")?.scrollIntoView();
};
part("cancel").onclick = () => {
  engine.cancel();
  // The engine has forgotten the answer on show, so it is worked out again.
  const before = shown;
  shown = undefined;
  if (before) void value(before);
  else show("start");
};
part("download").onclick = () => download("download");
part("template").onclick = () => download("template");
part("print").onclick = () => print();
for (const button of document.querySelectorAll(".back")) {
  button.addEventListener("click", () => {
    shown = undefined;
    show("start");
  });
}

files.onchange = () => open(files.files);
document.ondragover = (event) => {
  event.preventDefault();
  document.body.classList.add("dragging");
};
document.ondragleave = () => document.body.classList.remove("dragging");
document.ondrop = (event) => {
  event.preventDefault();
  document.body.classList.remove("dragging");
  open(event.dataTransfer?.files);
};

engine.ready().then(
  () => (document.body.dataset.ready = String(performance.now())),
  (error) => error instanceof Cancelled || stopped(),
);
