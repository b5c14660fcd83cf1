import { byName } from "./by-name.ts";
import { asData, decodeBase64, isError } from "./readable.ts";
import { type IsSecret, REDACTED, scrub } from "./secrets.ts";

const MAX_STRING = 8192;
const MAX_MEMBERS = 100;
const MAX_DEPTH = 16;
/** With the last value that crosses it and three bytes a character, a line stays within CloudWatch's 256 KB. */
const MAX_LINE = 60_000;
const MAX_KEY = 256;

/** Short text with none of these needs neither escaping nor scrubbing. */
const NEEDS_WORK = /[^ !#-;>?A-[\]-~]|: |eyJ|bearer |PRIVATE KEY-/i;

/** What could be a key, as opposed to prose or data. */
const A_NAME = /* @__PURE__ */ new RegExp(`^\\S{1,${MAX_KEY}}$`);

type Holder = Record<string, unknown>;

interface Key {
  /** The key as JSON, with its colon. */
  json: string;
  /** `secret` is never shown, and what `payload` and `value` hold depends on the keys beside them. */
  kind: "plain" | "secret" | "payload" | "value";
}

/** Writes any value as JSON, in one pass that also redacts and cuts. It never throws. */
export class Serializer {
  readonly #isSecret: IsSecret;
  readonly #key: (name: string) => Key = byName((name) => {
    const kind = name === "body" || name === "data" ? "payload" : /^value$/i.test(name) ? "value" : "plain";
    return { json: `${this.text(name.slice(0, MAX_KEY))}:`, kind: this.#isSecret(name) ? "secret" : kind };
  });
  #left = 0;

  constructor(isSecret: IsSecret) {
    this.#isSecret = isSecret;
  }

  /** The JSON of one string. */
  text(value: string): string {
    if (value.length <= MAX_STRING && !NEEDS_WORK.test(value)) return `"${value}"`;
    const more = value.length > MAX_STRING ? `[cut: ${value.length - MAX_STRING} more characters]` : "";
    return JSON.stringify(scrub(value.slice(0, MAX_STRING), this.#isSecret) + more);
  }

  /** The members of `fields`, each after a comma. A key for which `taken` is true gets an underscore. */
  members(fields: object, taken?: (key: string) => boolean): string {
    // A getter or a toJSON may log, which must not refill the budget of the line that is being written.
    const outer = this.#left;
    this.#left = MAX_LINE;
    try {
      const json = this.#members(fields as Holder, [fields], taken);
      return json && `,${json}`;
    } catch {
      return ',"fields":"[unreadable]"';
    } finally {
      this.#left = outer;
    }
  }

  #members(holder: Holder, parents: object[], taken?: (key: string) => boolean): string {
    const names = Object.keys(holder);
    let json = "";
    for (let index = 0; index < names.length; index++) {
      const before = json && `${json},`;
      if (index === MAX_MEMBERS || this.#left <= 0) return `${before}"[cut]":"${names.length - index} more keys"`;
      const name = names[index] as string;
      const key = this.#key(name);
      this.#left -= key.json.length + 1;
      const value = this.#member(holder, name, key.kind, parents);
      if (value !== undefined) json = `${before}${taken?.(name) ? `"_${key.json.slice(1)}` : key.json}${value}`;
    }
    return json;
  }

  #member(holder: Holder, name: string | number, kind: Key["kind"], parents: object[]): string | undefined {
    try {
      const value = holder[name];
      return this.#value(kind === "plain" ? value : this.#shown(holder, value, kind), parents);
    } catch {
      return this.#value("[unreadable]", parents);
    }
  }

  #shown(holder: Holder, value: unknown, kind: Key["kind"]): unknown {
    if (kind === "payload") {
      const encoded = holder.isBase64Encoded === true || "partitionKey" in holder || "recordId" in holder;
      return encoded && typeof value === "string" ? decodeBase64(value, MAX_STRING) : value;
    }
    if (value === undefined || value === null || typeof value === "boolean") return value;
    if (kind === "secret" || holder.Type === "SecureString") return REDACTED;
    const name = holder.name ?? holder.Name ?? holder.key ?? holder.Key;
    return typeof name === "string" && this.#key(name).kind === "secret" ? REDACTED : value;
  }

  #value(value: unknown, parents: object[]): string | undefined {
    let json: string;
    if (typeof value === "string") json = this.text(value);
    else if (typeof value === "number") json = Number.isFinite(value) ? `${value}` : `"${value}"`;
    else if (typeof value === "boolean" || value === null) json = `${value}`;
    else if (typeof value === "object") return this.#nested(value, parents);
    else if (value === undefined) return undefined;
    else json = this.text(typeof value === "function" ? "[function]" : String(value));
    this.#left -= json.length;
    return json;
  }

  #nested(value: object, parents: object[]): string | undefined {
    if (parents.includes(value)) return this.#value("[circular]", parents);
    if (parents.length > MAX_DEPTH) return this.#value("[cut: too deep]", parents);
    this.#left -= 2;
    parents.push(value);
    try {
      if (Array.isArray(value)) return this.#items(value, parents);
      const data = asData(value);
      // An error's fields are not a level of their own, so that a long chain of causes fits.
      if (data !== value && !isError(value)) return this.#value(data, parents);
      return `{${this.#members(data as Holder, parents)}}`;
    } finally {
      parents.pop();
    }
  }

  #items(items: unknown[], parents: object[]): string {
    // One of a list of entries, as a Map or Headers gives them. Two strings alone may be a list of names.
    const name = items.length === 2 && Array.isArray(parents.at(-2)) && items[0];
    const secret = typeof name === "string" && A_NAME.test(name) && this.#key(name).kind === "secret";
    let json = "";
    for (let index = 0; index < items.length; index++) {
      if (index) json += ",";
      if (index === MAX_MEMBERS || this.#left <= 0) return `[${json}"[cut: ${items.length - index} more items]"]`;
      this.#left -= 5;
      json += this.#member(items as unknown as Holder, index, secret && index ? "secret" : "plain", parents) ?? "null";
    }
    return `[${json}]`;
  }
}
