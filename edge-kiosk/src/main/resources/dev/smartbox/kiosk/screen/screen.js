// The idle view, decisions and the visitors' PIN pad.
import { dots, numberPad } from "/keys.js";
import { closeMenu, openMenu } from "/menu.js";
import { badge, body, button, el, icon, local, post, show, viewName } from "/page.js";
import { language, speak, words } from "/words.js";

const POLL_MS = 1500;
const RETRY_MS = 500;
const GREETING_MS = 3000;
const REFUSAL_MS = 5000;
const VISITOR_IDLE_MS = 30_000;
const MENU_IDLE_MS = 300_000;

const result = document.getElementById("result");
let look = { language: "pl", demoCards: [] };
let status = null;
let version = null;
let events = null;
let resultTimer = 0;
let lastTouch = performance.now();

function idle() {
  if (status === null) {
    show("starting", body("centre", badge("sync"), el("h1", {}, words().starting), el("p", { className: "quiet" }, words().startingAdvice)));
    return;
  }

  const demo = look.demoCards.map((label, card) => button(`demo-${card}`, () => post("/demo", { card }), {}, label));
  show("idle",
    el("header", {}, el("h2", { id: "name" }), el("time", { id: "clock" })),
    body("centre", badge("card"), el("h1", { id: "call" })),
    demo.length > 0 && el("div", { id: "demo" }, demo),
    el("footer", {},
      button("pin", pinPad, {}, icon("pad"), words().havePin),
      button("language", switchLanguage, { lang: otherLanguage() }, words().otherLanguage),
      el("div", { id: "marks" }),
      button("menu", () => openMenu(status, idle), { className: "plain", ariaLabel: words().menu }, icon("menu"))));
  showStatus();
}

function showStatus() {
  const marks = {
    offline: !status.online,
    noReader: status.readers.length === 0 || status.readers.some((reader) => !reader.connected),
    clockUnset: !status.clockTrusted,
    fault: status.faults.length > 0,
  };
  const call = (status.revoked && words().reasons.KIOSK_REVOKED[0]) || (status.readerSetup && words().inSetup) || words().swipe;

  document.getElementById("name").textContent = status.name;
  document.getElementById("call").textContent = call;
  document.getElementById("clock").textContent = status.clockTrusted && !status.revoked ? local(status.time, status.zone).slice(-8, -3) : "--:--";
  document.getElementById("marks").replaceChildren(
    ...Object.keys(marks).filter((mark) => marks[mark]).map((mark) => el("span", {}, words().marks[mark])));
}

const otherLanguage = () => (language() === "pl" ? "en" : "pl");

function switchLanguage() {
  speak(otherLanguage());
  idle();
}

function pinPad() {
  numberPad({
    name: "pin",
    title: words().pinTitle,
    hint: words().pinHint,
    most: 8,
    echo: dots(8),
    secret: true,
    sendsWhenFull: true,
    back: idle,
    async submit(pin) {
      const outcome = await post("/pin", { pin });
      if (outcome.reason !== "UNKNOWN_PIN" || outcome.lockedSeconds) {
        idle();
      }
    },
  });
}

function showDecision(outcome) {
  if (outcome.granted) {
    const lines = outcome.name ? [el("p", {}, words().hello), el("h1", {}, outcome.name)] : [el("h1", {}, words().hello)];
    result.replaceChildren(badge("yes"), ...lines);
  } else {
    const [reason, advice] = words().reasons[outcome.reason];
    result.replaceChildren(badge("no"), el("h1", {}, reason), el("p", {}, outcome.lockedSeconds ? words().locked(outcome.lockedSeconds) : advice));
  }
  result.className = outcome.granted ? "granted" : "refused";
  result.hidden = false;

  clearTimeout(resultTimer);
  resultTimer = setTimeout(() => (result.hidden = true), outcome.granted ? GREETING_MS : REFUSAL_MS);
}

/** The page is idle only while it can hear decisions, so it never invites a swipe that it would not show. */
function connect() {
  const stream = new EventSource("/events");
  events = stream;
  stream.onmessage = (event) => showDecision(JSON.parse(event.data));
  stream.onopen = () => begin().catch(stream.onerror);
  stream.onerror = () => {
    if (events === stream) {
      stream.close();
      events = null;
      status = null;
      closeMenu();
      if (viewName() !== "starting") {
        idle();
      }
      setTimeout(connect, RETRY_MS);
    }
  };
}

const get = async (path) => (await fetch(path)).json();

async function begin() {
  [look, status] = await Promise.all([get("/look"), get("/status")]);
  if (version !== null && version !== status.version) {
    location.reload();
  }
  version = status.version;
  speak(look.language);
  idle();
}

async function poll() {
  const fresh = status === null ? null : await get("/status").catch(() => null);
  if (status !== null && fresh !== null) {
    status = fresh;
    leaveIfAbandoned();
    if (viewName() === "idle") {
      showStatus();
    }
  }
  setTimeout(poll, POLL_MS);
}

/** The next person should find the kiosk as it always is. */
function leaveIfAbandoned() {
  const patience = viewName().startsWith("menu") ? MENU_IDLE_MS : VISITOR_IDLE_MS;
  if (performance.now() - lastTouch > patience && (viewName() !== "idle" || language() !== look.language)) {
    closeMenu();
    speak(look.language);
    idle();
  }
}

for (const type of ["pointerdown", "keydown"]) {
  document.addEventListener(type, () => (lastTouch = performance.now()));
}
document.addEventListener("contextmenu", (event) => event.preventDefault());
result.addEventListener("click", () => (result.hidden = true));
connect();
poll();
