// Reader set-up: choose a port, swipe a card, choose the format that finds its holder.
import { badge, body, button, el, show, text, titleBar } from "/page.js";
import { readerLine, say } from "/words.js";

/** Takes the menu's own `call`, `page` and `home`. */
export function readerSetup(menu) {
  const { call, page, home } = menu;
  const choice = (onclick, label, aside = "") => el("button", { className: "row wide", onclick }, text("", label), text("quiet", aside));

  // Asking for the list also ends a set-up that is under way.
  const places = () => page("readers", async () => body("rows",
    el("p", { className: "quiet" }, say("screen.choose-port")),
    (await call("readers")).map(({ place, inUse, specs }) => choice(() => protocols(specs), place, inUse ? say("screen.in-use") : ""))));

  function protocols(specs) {
    if (specs.length === 1) {
      return listen(specs[0]);
    }
    const rows = specs.map((spec) => choice(() => listen(spec), spec.replace(/.*protocol=([^&]*).*/, "$1")));
    return page("readers", async () => body("rows", el("p", { className: "quiet" }, say("screen.choose-protocol")), rows), places);
  }

  async function listen(spec) {
    const state = el("p", { id: "note", className: "quiet" }, spec);
    let listening = false;
    let stillShown = await page("readers", async () => {
      listening = (await call("readers/try", { spec })).done;
      return body("centre", badge("card"), el("p", { id: "swipe-now" }, say("screen.swipe-to-try")), state);
    }, places);

    while (listening && stillShown()) {
      const { reader, spellings } = await call("readers/look");
      if (!stillShown()) {
        return;
      }
      if (reader === null) {
        return places();
      }
      state.textContent = `${spec} · ${readerLine(reader)}`;
      if (spellings.length > 0) {
        stillShown = show("menu-readers", titleBar(say("menu.item.readers"), places), formats(spellings));
      }
    }
  }

  function formats(spellings) {
    const hint = spellings[0].holder === null ? say("menu.no-match") : say("screen.choose-format");
    return body("rows", el("p", { className: "quiet" }, hint), spellings.map(({ format, number, spec, holder }) =>
      el("button", { className: holder === null ? "row" : "row match", onclick: () => save(spec) },
        text("", format), text("", number), text("", holder === null ? "" : `✓ ${holder}`))));
  }

  const save = (spec, keepOthers = null) => page("readers", async () => {
    const { done, overridden } = await call("readers/save", { spec, keepOthers });
    if (done) {
      return body("centre", badge("yes"), el("p", { className: "good" }, say("screen.saved")), el("p", { className: "quiet" }, spec),
        overridden ? el("p", {}, say("screen.overridden")) : []);
    }
    return body("centre", el("p", {}, say("screen.other-readers")), el("div", { className: "choices" },
      button("keep-others", () => save(spec, true), { className: "main" }, say("screen.keep-others")),
      button("only-this", () => save(spec, false), {}, say("screen.only-this"))));
  }, () => call("readers").finally(home));

  return places();
}
