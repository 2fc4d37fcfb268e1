// A conforming parser for the mode ONE-BY-ONE, kept short by reading the text again at every chunk.

// For each kind of token: the whole of it, and what may stand for it at the end of an unfinished text.
const STRING = String.raw`"(?:[^"\\\0-\x1f]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*`;
const NUMBER = String.raw`-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?`;
const token = (whole, start) => [new RegExp(whole, "y"), new RegExp(`(?:${start})?$`, "y")];
const STRING_START = String.raw`${STRING}(?:\\(?:u[0-9a-fA-F]{0,3})?)?`;
const NUMBER_START = String.raw`-?(?:(?:0|[1-9]\d*)(?:\.\d*|(?:\.\d+)?[eE][+-]?\d*)?)?`;
const KEY = token(`${STRING}"`, STRING_START);
const SCALAR = token(
  String.raw`${STRING}"|true|false|null|${NUMBER}(?=[ \t\n\r,\]}])`,
  `${STRING_START}|${NUMBER_START}|tr?|tru|fa?|fals?|nu?|nul`,
);

/** Returns the finished entities, and whether the text is "whole", "unfinished" or "invalid". */
function read(text) {
  const entities = [];
  let at = text.startsWith("\ufeff") ? 1 : 0;
  const peek = () => {
    while (at < text.length && " \t\n\r".includes(text[at])) at++;
    return text[at];
  };
  const eat = (char) => peek() === char && ++at;
  const need = (char) => {
    if (!eat(char)) throw at < text.length ? "invalid" : "unfinished";
  };
  const match = ([whole, start]) => {
    peek();
    whole.lastIndex = start.lastIndex = at;
    if (!whole.test(text)) throw start.test(text) ? "unfinished" : "invalid";
    at = whole.lastIndex;
  };
  const list = (closer, member) => {
    if (eat(closer)) return;
    do member();
    while (eat(","));
    need(closer);
  };
  const value = () => {
    if (eat("[")) list("]", value);
    else if (eat("{")) list("}", () => (match(KEY), need(":"), value()));
    else match(SCALAR);
  };
  const entity = () => {
    const start = at;
    value();
    entities.push(text.slice(start, at));
  };
  try {
    if (eat("[")) list("]", entity);
    else entity();
    return [entities, peek() === undefined ? "whole" : "invalid"];
  } catch (state) {
    if (typeof state !== "string") throw state;
    return [entities, state];
  }
}

export class Parser {
  text = "";
  sent = 0;
  failed = false;

  feed(chunk) {
    this.text += chunk;
    return this.#step(["invalid"]);
  }

  end() {
    if (/^\ufeff?\s*[-\d]/.test(this.text)) this.text += " "; // the end finishes a number that is all the text
    return this.#step(["invalid", "unfinished"]);
  }

  #step(failures) {
    if (this.failed) return [];
    const [entities, state] = read(this.text);
    const envelopes = entities
      .slice(this.sent)
      .map((text) => ({ index: this.sent++, status: "COMPLETED", data: JSON.parse(text) }));
    this.failed = failures.includes(state);
    const error = { code: "INVALID_JSON", message: `the text is ${state}` };
    return this.failed ? [...envelopes, { index: this.sent, status: "ERROR", data: null, error }] : envelopes;
  }
}
