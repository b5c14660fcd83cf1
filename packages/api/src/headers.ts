import type { HttpEvent } from "./event.ts";
import { type EventMap, group, type Pair, pairsOf } from "./pairs.ts";

/** Text by name, as the headers, the query and the path parameters of a request are. */
export type TextMap = Record<string, string | undefined>;

export const CONTENT_TYPE = "content-type";

/** Whether two header names differ in letter case at most. Comparing lengths first spares nearly every conversion. */
export const sameName = (a: string, b: string): boolean =>
  a.length === b.length && (a === b || a.toLowerCase() === b.toLowerCase());

const find = (headers: EventMap, name: string): string | undefined => {
  for (const key in headers) if (sameName(key, name)) return headers[key]?.toString();
  return undefined;
};

/** One header that does not repeat, without the cost of {@link headersOf}. */
export const header = (event: HttpEvent, name: string): string | undefined =>
  find(event.headers, name) ?? find(event.multiValueHeaders, name);

/** Stands behind every proxy of headers, because `console.log` reads a proxy's target. Nothing writes to it. */
const printable = {
  [/* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom")](): object {
    return { ...this };
  },
};

/**
 * Every header under its lower-case name, and readable under any other spelling. Building that object costs as much
 * as the rest of a request, so a proxy builds it on first use and forwards each operation to it.
 */
export const headersOf = (event: HttpEvent): TextMap => {
  let all: TextMap | undefined;
  const forward = (_: object, trap: "get") => (_target: object, key: string, value: unknown) => {
    all ??= group(
      pairsOf({ ...event.headers, ...event.multiValueHeaders, ...(event.cookies && { cookie: event.cookies }) }).map(
        ([name, text]): Pair => [name.toLowerCase(), text],
      ),
      // As payload 2.0 joins them.
      (values, name) => values.join(name === "cookie" ? "; " : ","),
    );
    return Reflect[trap](all, key in all ? key : (key?.toLowerCase?.() ?? key), value);
  };
  return new Proxy<TextMap>(printable as never, new Proxy({}, { get: forward }));
};
