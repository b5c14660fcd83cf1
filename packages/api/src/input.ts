import type { StandardSchema } from "@laconic/core";
import { fieldsOf, parseBody } from "./body.ts";
import type { HttpEvent } from "./event.ts";
import { CONTENT_TYPE, header } from "./headers.ts";
import { attempt, HttpError } from "./http-error.ts";
import type { HttpRequest } from "./request.ts";

/**
 * The body that an application receives: that of `request`, except that a multipart form gives a promise of its
 * fields. With `guess`, text of no declared type is parsed if it is JSON.
 */
export const bodyOf = (event: HttpEvent, request: HttpRequest, guess?: boolean): unknown => {
  const type = header(event, CONTENT_TYPE);
  const body = parseBody(event, type);
  if (body instanceof Buffer && /^multipart\/form/i.test(type as string)) return request.formData().then(fieldsOf);
  // A parse that fails costs more than all the rest of a request, so one without a body makes none.
  return guess && body && !type ? attempt(JSON.parse, body as string, () => body) : body;
};

/**
 * Resolves to the schema's output for what a client sent, or rejects with a 400 that lists the fields. The error is
 * an `HttpError`, because a `ValidationError` of another package, such as one about configuration, must stay a 500.
 */
export const accept = async (input: unknown, schema: StandardSchema | undefined): Promise<unknown> => {
  if (!schema) return input;
  const result = await schema["~standard"].validate(await input);
  if (!result.issues) return result.value;
  // Bounded, because a large body can have a fault in every item.
  const issues = result.issues.slice(0, 100).map(({ path = [], message }) => ({
    path: [...path].map((part) => (part as { key?: unknown }).key ?? part).join("."),
    message,
  }));
  throw Object.assign(new HttpError(400, "The request does not match the schema."), {
    name: "ValidationError",
    issues,
  });
};
