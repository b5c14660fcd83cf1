import { type HttpEvent, isV2 } from "./event.ts";
import { sameName } from "./headers.ts";
import type { ResponseHeaders } from "./http-error.ts";

/** A response in the shape that a REST API takes. */
export interface HttpResponse {
  statusCode: number;
  headers: Record<string, string>;
  multiValueHeaders?: Record<string, string[]>;
  body: string;
  isBase64Encoded: boolean;
}

/** A response in the shape of the front end that sent the request. An ALB in multi-value mode gets no `headers`. */
export interface FrontEndResponse extends Omit<HttpResponse, "headers"> {
  headers?: Record<string, string>;
  cookies?: string[];
}

/** A response that is not yet checked or shaped. Its body is encoded. */
export interface Draft {
  statusCode: number;
  headers: ResponseHeaders;
  multiValueHeaders?: ResponseHeaders;
  cookies?: string[];
  body: string;
  isBase64Encoded: boolean;
}

/** A response is past the size limit of its front end. It is logged, and the client gets a 500. */
export class ResponseTooLargeError extends Error {
  override name = "ResponseTooLargeError";
}

export const isStatus = (code: unknown): boolean => (code as number) > 99 && (code as number) < 600;

const SET_COOKIE = "Set-Cookie";

export const JSON_CONTENT = "application/json; charset=utf-8";

/** Encodes `body` and names its type. A `Content-Type` among `headers`, in any letter case, wins in {@link shape}. */
export const draft = (body: unknown, statusCode = 200, headers?: ResponseHeaders): Draft => {
  const isBase64Encoded = ArrayBuffer.isView(body) || body instanceof ArrayBuffer;
  const [text, type] = isBase64Encoded
    ? [
        Buffer.from((body as Uint8Array).buffer ?? body, (body as Uint8Array).byteOffset, body.byteLength).toString(
          "base64",
        ),
        "application/octet-stream",
      ]
    : typeof body === "object"
      ? [JSON.stringify(body), JSON_CONTENT]
      : [`${body ?? ""}`, "text/plain; charset=utf-8"];
  // By shape, because naming Response makes Node load all of fetch.
  if (text === "{}" && (body as Partial<Response>).arrayBuffer)
    throw new TypeError("Send data, not a Response or a Blob.");
  return { statusCode, headers: { "Content-Type": text ? type : undefined, ...headers }, body: text, isBase64Encoded };
};

/**
 * `result` if it has a numeric `statusCode`, which is the rule of an HTTP API too, and otherwise a 200. Unless the
 * caller only reads it, it is a copy, so that middleware cannot change a response that the function keeps.
 */
export const toDraft = (result: unknown, readOnly?: boolean): Draft => {
  const given = result as Draft | undefined;
  if (typeof given?.statusCode !== "number") return draft(result);
  const { body, statusCode, headers } = given;
  if (typeof body !== "string") return { ...given, ...draft(body ?? "", statusCode, headers) };
  return readOnly ? given : { ...given, headers: { ...headers } };
};

/**
 * Checks a response and gives it the shape of the event's front end. Its own headers replace those of `under` and
 * are replaced by those of `over`, but `Set-Cookie` and `Vary` add up. The caller vouches for `over`, which spares
 * every response the check of its CORS headers.
 */
export const shape = (
  { statusCode, headers: own, multiValueHeaders, cookies, body, isBase64Encoded = false }: Draft,
  event: HttpEvent,
  under?: ResponseHeaders,
  over?: ResponseHeaders,
): FrontEndResponse => {
  const { elb, connectionId } = event.requestContext ?? {};
  const multi = elb && event.multiValueHeaders;
  const headers: Record<string, string | string[]> = {};
  const response = {
    statusCode,
    [multi ? "multiValueHeaders" : "headers"]: headers,
    body,
    isBase64Encoded,
  } as FrontEndResponse;
  if (!isStatus(statusCode)) throw new TypeError("A status must be from 100 to 599.");

  let jar: string[] = [];
  for (const source of [
    under,
    own,
    multiValueHeaders,
    cookies && { [SET_COOKIE]: cookies },
    over,
  ] as ResponseHeaders[]) {
    for (let name in source) {
      let value = source[name];
      if (value == null) continue;
      if (source !== over && (!/^[a-z\d][\w.-]*$/i.test(name) || /[\0\r\n]/.test(value as string))) {
        throw new TypeError(`The header ${JSON.stringify(name)} has an illegal character.`);
      }
      for (const earlier in headers) if (sameName(earlier, name)) name = earlier;
      if (sameName(name, "vary") && headers[name]) value = [...new Set(`${headers[name]},${value}`.split(/, */))];
      if (sameName(name, SET_COOKIE)) jar = jar.concat(value as string);
      else headers[name] = multi ? [value].flat().map(String) : `${value}`;
    }
  }

  // Cookies are never joined with commas, because their dates hold commas.
  if (jar.length) {
    if (isV2(event)) response.cookies = jar;
    else if (multi || !jar[1]) headers[SET_COOKIE] = multi ? jar : `${jar}`;
    else if (elb) throw new TypeError("Several cookies need the ALB's multi-value headers.");
    else response.multiValueHeaders = { [SET_COOKIE]: jar };
  }

  const limit = elb ? 2 ** 20 : connectionId ? 2 ** 17 : 6 * 2 ** 20;
  // JSON takes at most six bytes for a character, so most responses need not be measured.
  const bytes = body.length * 8 > limit ? Buffer.byteLength(JSON.stringify(response)) : 0;
  if (bytes > limit) throw new ResponseTooLargeError(`The response is ${bytes} bytes, but the limit is ${limit}.`);
  return response;
};
