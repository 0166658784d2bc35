// The maintenance menu, behind its PIN.
import { dots, eraseKey, keyboard, numberPad } from "/keys.js";
import { badge, body, button, el, icon, local, post, row, show, text, titleBar } from "/page.js";
import { readerSetup } from "/setup.js";
import { words } from "/words.js";

let token = "";
let leave = () => {};

export function openMenu(status, whenLeft) {
  leave = whenLeft;
  if (status.revoked) {
    enrolForm("rejoin", null, leave, async (form) => post("/menu/rejoin", form).then(() => leave()));
    return;
  }
  numberPad({ name: "unlock", title: words().menu, hint: words().menuHint, most: 12, echo: dots(6), secret: true, submit: unlock, back: leave });
}

export function closeMenu() {
  if (token !== "") {
    // A kiosk that cannot be reached has forgotten the token already.
    post("/menu/lock", {}, token).catch(() => {});
    token = "";
  }
}

async function unlock(pin) {
  const answer = await post("/menu/unlock", { text: pin });
  if (!answer.token) {
    return answer.lockedSeconds > 0 ? words().locked(answer.lockedSeconds) : words().shut[answer.why];
  }
  token = answer.token;
  home();
}

async function call(path, content) {
  try {
    return await post(`/menu/${path}`, content, token);
  } catch (refusal) {
    if (refusal.status === 401) {
      token = "";
      leave();
    }
    throw refusal;
  }
}

function home() {
  const tiles = [
    ["status", "info", () => page("status", () => call("status").then(statusRows))],
    ["sync", "sync", () => page("sync", () => call("sync").then(synced))],
    ["check", "pulse", () => page("check", () => call("check").then(findings))],
    ["readers", "card", () => readerSetup({ call, page, home })],
    ["outputs", "bolt", () => page("outputs", async () => outputs())],
    ["events", "list", () => page("events", () => Promise.all([call("events"), call("status")]).then(eventRows))],
    ["time", "clock", () => call("status").then(timePad)],
    ["rebuild", "cache", () => page("rebuild", () => call("rebuild").then(synced))],
    ["enrol", "key", () => call("status").then(enrolAgain)],
  ];
  const exit = () => {
    closeMenu();
    leave();
  };
  show("menu", titleBar(words().menu, exit),
    body("tiles", tiles.map(([name, picture, open]) => button(`open-${name}`, open, {}, icon(picture), words().tiles[name]))));
}

/** Shows that work is under way, then the body that it gives, or its refusal. */
async function page(name, work, back = home) {
  const frame = (content) => show(`menu-${name}`, titleBar(words().tiles[name], back), content);
  const stillShown = frame(body("centre", el("p", { className: "quiet" }, words().working)));
  const content = await work().catch((refusal) => verdict(false, refusal.message));
  return stillShown() ? frame(content) : () => false;
}

const verdict = (good, sentence, detail) =>
  body("centre", badge(good ? "yes" : "no"), el("p", { className: good ? "good" : "bad" }, sentence), detail && el("p", { className: "quiet" }, detail));

const synced = (status) =>
  status.online ? verdict(true, words().synced, words().cacheLine(status)) : verdict(false, words().marks.offline, status.offlineBecause);

function statusRows(status) {
  const said = words();
  const tone = (good) => (good ? "" : "bad");
  const minutes = Math.max(0, Math.floor((new Date(status.time) - new Date(status.lastSyncAt)) / 60_000));
  const age = status.clockTrusted ? ` (${said.ago(minutes)})` : "";
  return body("rows",
    status.faults.map((fault) => row(said.marks.fault, fault, "bad")),
    row("Hub", `${status.hub} · ${status.online ? "online" : `offline: ${status.offlineBecause}`}`, tone(status.online)),
    row(said.cache, said.cacheLine(status) + (status.rebuilding ? ` · ${said.rebuilding}` : "")),
    row(said.lastSync, status.lastSyncAt ? local(status.lastSyncAt, status.zone) + age : said.never),
    row(said.waiting, String(status.pendingEvents)),
    row(said.steps.CLOCK, `${local(status.time, status.zone)} · ${status.clockTrusted ? said.trusted : said.marks.clockUnset}`, tone(status.clockTrusted)),
    status.readers.map((reader) => row(said.reader, `${reader.spec} · ${said.readerLine(reader)}`, tone(reader.connected))),
    status.readers.length === 0 && row(said.reader, said.marks.noReader, "bad"),
    row(said.disk, said.free(Math.floor(status.freeBytes / 1e6))),
    row(said.version, status.version));
}

function findings(found) {
  return body("rows", Object.entries(words().steps).map(([step, label]) => {
    const finding = found.find((each) => each.step === step);
    const line = row(label, finding?.detail ?? words().notTried, finding ? (finding.passed ? "" : "bad") : "quiet");
    line.append(finding ? text(finding.passed ? "good" : "bad", icon(finding.passed ? "yes" : "no")) : "");
    return line;
  }));
}

function eventRows([events, status]) {
  if (events.length === 0) {
    return body("centre", el("p", { className: "quiet" }, words().noEvents));
  }
  return body("rows", events.map((event) => {
    const line = row(local(event.at, status.zone), event.name ?? "");
    line.append(event.granted ? text("good", words().granted) : text("bad", words().reasons[event.reason]?.[0] ?? event.reason));
    return line;
  }));
}

function outputs() {
  const note = el("p", { id: "note", className: "quiet" }, words().outputsHint);
  async function test(part) {
    const { done } = await call("test", { part });
    const { faults } = await call("status");
    note.textContent = [words().parts[part], ": ", done ? words().switchedOn : words().noPin, " ", ...faults].join("");
  }
  const buttons = Object.entries(words().parts).map(([part, label]) => button(`test-${part}`, () => test(part), {}, label));
  return body("centre", note, el("div", { className: "choices" }, buttons));
}

function timePad(status) {
  const blank = words().timeBlank;
  const fill = (digits) => [...digits].reduce((mask, digit) => mask.replace(/[A-Z]/, digit), blank);
  numberPad({
    name: "menu-time",
    title: words().tiles.time,
    hint: words().timeHint,
    most: 12,
    echo: (digits) => (digits === "" ? local(status.time, status.zone).slice(0, -3) : fill(digits)),
    back: home,
    async submit(digits) {
      const now = await call("time", { text: digits });
      await page("time", async () => verdict(true, words().timeConfirmed, local(now.time, now.zone)));
    },
  });
}

function enrolAgain(status) {
  enrolForm("menu-enrol", status.hub, home, async (form) => {
    const now = await call("enrol", form);
    await page("enrol", async () => verdict(true, words().enrolled, words().cacheLine(now)));
  });
}

/** With no hub given, the form asks only for a code. */
function enrolForm(name, hub, back, submit) {
  const field = (id, value) => el("input", { id, value, inputMode: "none", autocomplete: "off", spellcheck: false, maxLength: 500 });
  const [address, code] = [field("hub", hub ?? ""), field("code", "")];
  const fields = hub === null ? [code] : [address, code];
  const note = el("p", { id: "note", className: "quiet", role: "alert" }, words().enrolHint);

  function send() {
    Object.assign(note, { className: "quiet", textContent: words().working });
    submit({ hub: address.value, code: code.value })
      .catch((refusal) => Object.assign(note, { className: "bad", textContent: refusal.message }));
  }

  const bar = titleBar(words().tiles.enrol, back);
  bar.append(eraseKey(fields), button("send", send, { className: "main" }, words().ok));
  show(name, bar, body("form", hub !== null && el("label", {}, "Hub", address), el("label", {}, words().code, code), note, keyboard(fields)));
  document.onkeydown = (event) => event.key === "Enter" && fields.includes(event.target) ? send() : undefined;
  code.focus();
}
