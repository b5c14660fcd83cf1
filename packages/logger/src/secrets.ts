import { byName } from "./by-name.ts";
import { replaceElements } from "./xml.ts";

/** Whether a key, header or parameter with this name holds a secret. */
export type IsSecret = (name: string) => boolean;

export const REDACTED = "[redacted]";

const SECRET_NAME =
  /passw(or)?d|^(tokens|pass|pwd|sig|identitysource|rawheaders|secwebsocketprotocol|unsubscribeurl)$|(token|signature\d+)$|(passphrase|secret(string|binary)?|authorization|cookie|credential|(api|access|auth|private|secret|signing|encryption|subscription|usageidentifier)key|signature|jwt|sessionid)s?$/;

/** `X-Api-Key`, `api_key` and `apiKey` are one name. */
function normalize(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

/** The built-in names, and `extra`. */
export function secretNames(extra: readonly string[] = []): IsSecret {
  const names = new Set(extra.map(normalize));
  return byName((name) => {
    const key = normalize(name);
    // The last part alone too, for `user[pin]` in a form and `user.pin` in a flattened object.
    const last = /[[.:]([^[.:]+)$/.exec(name)?.[1];
    return SECRET_NAME.test(key) || names.has(key) || (last !== undefined && names.has(normalize(last)));
  });
}

/** Text without any of these cannot hold a secret that {@link scrub} knows, and most text has none. */
const MAY_HOLD_SECRET = /["=@<]|: |eyJ|bearer |PRIVATE KEY-/i;

/** How often text may be encoded inside other text. What lies deeper is hidden unread, which bounds the work. */
const MAX_NESTING = 8;

const JSON_STRING = /"(?:[^"\\]|\\[\s\S])*("?)(\s*:\s*)?/g;
const JSON_TOKEN = /"(?:[^"\\]|\\[\s\S]?)*"?|[[\]{}]|[^\s"[\]{},]+/g;
const NAME_BEFORE = /(?<=([\w.%[\]-]*)=)/y;
const PARAMETER_VALUE = /"[^"]*"?|'[^']*'?|[^&\s"'\\]*/y;
const HEADER_LINE = /^([ \t]*([\w-]+): ).+/gm;
const FORM_PART = /(; name="([^"\r\n]*)"[^\r\n]{0,300}\r\n(?:[^\r\n]+\r\n){0,4}\r\n)[\s\S]*?(?=\r\n--|$)/g;
const USER_IN_URL = /:\/\/[^\s/"]+@/g;
const JWT = /(?<![\w-])eyJ[\w-]{8,}\.[\w.-]*/g;
const PRIVATE_KEY = /(-----BEGIN [A-Z ]{0,20}PRIVATE KEY-----)[\s\S]*?(?=-----END |$)/g;
/** A field as `util.inspect` and `util.format` write it. */
const INSPECTED = /([{,]\s+'?([\w$-]{1,100})'?: )(['"`])(?:(?!\3)[^\\]|\\.)*\3?/g;
const BEARER = /(bearer )[\w.~+/=-]{12,}/gi;

/** Where the JSON value that starts at `from` ends. A value that was cut short ends with the text. */
function endOfValue(text: string, from: number): number {
  let depth = 0;
  JSON_TOKEN.lastIndex = from;
  for (let token = JSON_TOKEN.exec(text); token; token = JSON_TOKEN.exec(text)) {
    if ("[{".includes(token[0])) depth++;
    else if ("]}".includes(token[0])) depth--;
    if (depth <= 0) return JSON_TOKEN.lastIndex;
  }
  return text.length;
}

/** The text of a JSON string token, which may have been cut anywhere. */
function unquote(token: string, closed: boolean): string {
  try {
    return JSON.parse(closed ? token : `${token.replace(/(?<!\\)\\u[\da-f]{0,3}$/i, "")}"`);
  } catch {
    return token.slice(1, closed ? -1 : undefined);
  }
}

/** Edits JSON as text, so that numbers keep their digits and JSON that is malformed or cut is covered too. */
function scrubJson(text: string, isSecret: IsSecret, nesting: number): string {
  let done = "";
  let copied = 0;
  for (let at = 0; ; ) {
    JSON_STRING.lastIndex = at;
    const match = JSON_STRING.exec(text);
    if (!match) return done + text.slice(copied);
    const [whole, quote = "", colon = ""] = match;
    const token = whole.slice(0, whole.length - colon.length);
    const content = unquote(token, quote !== "");
    at = match.index + whole.length;
    if (colon && isSecret(content)) {
      done += `${text.slice(copied, at)}"${REDACTED}"`;
      copied = at = endOfValue(text, at);
      continue;
    }
    const clean = scrub(content, isSecret, nesting + 1);
    if (clean === content) continue;
    done += text.slice(copied, match.index) + JSON.stringify(clean).slice(0, -1) + quote;
    copied = match.index + token.length;
  }
}

function percentDecode(text: string): string {
  if (!text.includes("%")) return text;
  return text.replace(/%([0-7][\da-f])/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
}

/** Covers query strings, presigned URLs and form bodies, and a URL or JSON that is encoded as one parameter. */
function scrubParameters(text: string, isSecret: IsSecret, nesting: number): string {
  let done = "";
  let copied = 0;
  let examined = 0;
  for (let start = text.indexOf("=") + 1; start > 0; start = text.indexOf("=", start) + 1) {
    NAME_BEFORE.lastIndex = start;
    const secret = isSecret(percentDecode(NAME_BEFORE.exec(text)?.[1] ?? ""));
    if (start <= (secret ? copied : examined)) continue;
    PARAMETER_VALUE.lastIndex = start;
    const value = PARAMETER_VALUE.exec(text)?.[0] ?? "";
    examined = start + value.length;
    const decoded = percentDecode(value);
    if (secret ? value : decoded !== value && scrub(decoded, isSecret, nesting + 2) !== decoded) {
      done += text.slice(copied, start) + REDACTED;
      copied = examined;
    }
  }
  return done + text.slice(copied);
}

/** Replaces the secrets that text holds: in JSON, XML, URLs, forms and header lines, and tokens and private keys. */
export function scrub(text: string, isSecret: IsSecret, nesting = 0): string {
  if (!MAY_HOLD_SECRET.test(text)) return text;
  if (nesting > MAX_NESTING) return REDACTED;
  const ifSecret = (whole: string, before: string, name: string): string =>
    isSecret(name) ? before + REDACTED : whole;
  // Looking for one character first is far cheaper than a pass that finds nothing.
  let clean = text;
  if (clean.includes('"')) clean = scrubJson(clean.replace(FORM_PART, ifSecret), isSecret, nesting);
  if (clean.includes("<")) clean = replaceElements(clean, isSecret, REDACTED);
  if (clean.includes("=")) clean = scrubParameters(clean, isSecret, nesting);
  if (clean.includes(": ")) clean = clean.replace(INSPECTED, ifSecret).replace(HEADER_LINE, ifSecret);
  if (clean.includes("PRIVATE KEY-")) clean = clean.replace(PRIVATE_KEY, `$1${REDACTED}`);
  if (clean.includes("@")) clean = clean.replace(USER_IN_URL, `://${REDACTED}@`);
  if (clean.includes("eyJ")) clean = clean.replace(JWT, REDACTED);
  return clean.includes(" ") ? clean.replace(BEARER, `$1${REDACTED}`) : clean;
}
