// The number pad and the keyboard, for fingers and for a real keyboard alike.
import { body, button, el, icon, show, titleBar } from "/page.js";
import { say } from "/words.js";

/** Shows typed digits as dots, with a ring for each that is still needed. */
export const dots = (least) => (digits) => "●".repeat(digits.length) + "○".repeat(Math.max(0, least - digits.length));

/**
 * A view with a number pad. `submit` gets the digits, and may resolve to a sentence that refuses them.
 * With `sendsWhenFull`, the last digit submits.
 */
export function numberPad({ name, title, hint, most, echo, secret, sendsWhenFull, submit, back }) {
  const typed = el("output", { id: "typed", className: secret ? "dots" : "" });
  const note = el("p", { id: "note", className: "bad", role: "alert" });
  let digits = "";
  let sending = false;

  async function press(key) {
    if (sending) {
      return;
    }
    if (key === "Backspace") {
      digits = digits.slice(0, -1);
    } else if (/^[0-9]$/.test(key) && digits.length < most) {
      digits += key;
      note.textContent = "";
    }
    typed.textContent = echo(digits);

    if (sendsWhenFull ? digits.length === most : key === "Enter" && (digits !== "" || !secret)) {
      sending = true;
      note.textContent = (await submit(digits).catch((refusal) => refusal.message)) ?? "";
      sending = false;
      digits = "";
      typed.textContent = echo(digits);
    }
  }

  const key = (value, properties = {}, face = value) => button(`key-${value}`, () => press(value), properties, face);
  const keys = el("div", { className: "digits" },
    [..."123456789"].map((digit) => key(digit)),
    key("Backspace", { ariaLabel: say("screen.erase") }, icon("erase")),
    key("0"),
    !sendsWhenFull && key("Enter", { className: "main", ariaLabel: say("screen.ok") }, icon("yes")));

  typed.textContent = echo(digits);
  const prompt = el("div", { className: "prompt" }, el("p", { className: "quiet" }, hint), typed, note);
  show(name, titleBar(title, back), body("pad", prompt, keys));
  document.onkeydown = (event) => {
    if (/^([0-9]|Enter|Backspace)$/.test(event.key)) {
      event.preventDefault();
      press(event.key);
    }
  };
}

/** Keys for an address and a code. They type into whichever of the fields had the focus last. */
export function keyboard(fields) {
  let field = fields.at(-1);
  fields.forEach((each) => each.addEventListener("focus", () => (field = each)));

  const key = (name, change, face) =>
    button(`key-${name}`, () => (field.value = change(field.value)), { onmousedown: (event) => event.preventDefault() }, face);
  return el("div", { className: "letters" },
    [..."1234567890qwertyuiopasdfghjkl-zxcvbnm.:/"].map((letter) => key(letter, (value) => value + letter, letter)));
}

/** Takes the last character from whichever of the fields has the focus, or else from the last. */
export function eraseKey(fields) {
  function erase() {
    const field = fields.find((each) => each === document.activeElement) ?? fields.at(-1);
    field.value = field.value.slice(0, -1);
  }
  return button("key-Backspace", erase, { ariaLabel: say("screen.erase"), onmousedown: (event) => event.preventDefault() }, icon("erase"));
}
