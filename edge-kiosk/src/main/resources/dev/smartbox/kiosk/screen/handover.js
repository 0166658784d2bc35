// Gives the browser to the kiosk's application after a grant, and catches up when the browser comes back.
import { post } from "/page.js";
import { say } from "/words.js";

/** The screen stays in view until the application's first page arrives. A grant is of no use after this time. */
const FIRST_PAGE_WAIT_MS = 10_000;

/**
 * `showDecision` shows a grant or a refusal, and `showTrouble` a title with advice. `beforeLeaving` runs last.
 * The result has the functions to call after a grant, and when the screen has connected.
 */
export function handover({ showDecision, showTrouble, beforeLeaving }) {
  let leaving = false;
  let queue = Promise.resolve();

  /** One request at a time, and none on the way out: the application takes the newest grant by itself. */
  function inTurn(step) {
    queue = queue.then(() => leaving || step()).catch(() => {});
  }

  async function leave() {
    const { startUrl, silent } = await post("/handover/leave");
    if (silent) {
      await catchUp(say("screen.application-silent"));
    } else if (startUrl) {
      leaving = true;
      beforeLeaving();
      setTimeout(giveUp, FIRST_PAGE_WAIT_MS);
      location.replace(startUrl);
    }
  }

  function giveUp() {
    // This also closes the event stream, which then connects again.
    window.stop();
    leaving = false;
    inTurn(() => catchUp(say("screen.application-silent")));
  }

  async function catchUp(trouble) {
    const { decision, unfinished } = await post("/handover/return");
    if (decision) {
      showDecision(decision);
    } else if (unfinished) {
      showTrouble(trouble, say("screen.application-advice"));
    }
    if (decision?.granted) {
      await leave();
    }
  }

  return {
    granted: () => inTurn(leave),
    connected: () => inTurn(() => catchUp(say("screen.sign-in-failed"))),
  };
}
