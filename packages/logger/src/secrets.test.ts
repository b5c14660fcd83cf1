import { existsSync, readFileSync } from "node:fs";
import { inspect } from "node:util";
import fc from "fast-check";
import { entriesOf, logged } from "../test/capture.ts";

const S = "hunter2hunter2";
const presigned = `https://b.example/k?X-Amz-Credential=${S}&X-Amz-Security-Token=${S}&X-Amz-Signature=${S}&kept=1`;
const json = JSON.stringify({ user: { password: S, tokens: [{ a: S }] }, kept: 1 });

it.each([
  ["headers", { headers: { Authorization: `Basic ${S}`, "X-Api-Key": S, Cookie: `a=${S}`, kept: "1" } }],
  ["repeated headers", { multiValueHeaders: { "Set-Cookie": [S], "x-amz-security-token": [S], kept: ["1"] } }],
  ["cookies", { cookies: [`a=${S}`], kept: 1 }],
  ["an authorizer's event", { authorizationToken: S, identitySource: [S], kept: 1 }],
  ["the caller's identity", { requestContext: { identity: { apiKey: S, accessKey: S, kept: 1 } } }],
  ["a query", { rawQueryString: `access_token=${S}&kept=1`, queryStringParameters: { access_token: S } }],
  ["a JSON body", { body: json }],
  ["a malformed JSON body", { body: `{"kept": 1, "client_secret" : "${S}` }],
  ["an escaped key", { body: `{"kept":1,"pass\\u0077ord":"${S}"}` }],
  ["a base64 body", { isBase64Encoded: true, body: btoa(json) }],
  ["a form", { body: `user%5Bpassword%5D=${S}&kept=1` }],
  ["JSON in a form", { body: `payload=${encodeURIComponent(json)}&kept=1` }],
  ["a multipart form", { body: `--b\r\nContent-Disposition: form-data; name="password"\r\n\r\n${S}\r\n--b\r\nkept` }],
  ["SNS inside SQS", { Records: [{ body: JSON.stringify({ Message: json }) }] }],
  ["a Kinesis record", { Records: [{ kinesis: { partitionKey: "p", data: btoa(json) } }] }],
  ["a DynamoDB image", { NewImage: { passwordHash: { S }, kept: { N: "1" } } }],
  ["a presigned URL", { ResponseURL: presigned }],
  ["a presigned URL in JSON", { body: JSON.stringify({ url: presigned }).replaceAll("&", "\\u0026") }],
  ["a presigned URL in a URL", { url: `/go?to=${encodeURIComponent(presigned)}&kept=1` }],
  ["a URL object", { url: new URL(presigned) }],
  ["a connection string", { db: `postgres://app:${S}@kept/db` }],
  ["a JWT", { note: `kept eyJhbGciOiJIUzI1NiJ9.e30.${S}` }],
  ["a bearer token", { note: `kept with Bearer ${S}` }],
  ["header lines", { raw: `GET /kept HTTP/1.1\r\nCookie: a=${S}\r\n` }],
  ["a name beside its value", { list: [{ Name: "DB_PASSWORD", Value: S }], kept: 1 }],
  ["entries", { headers: [...new Headers({ authorization: `Basic ${S}`, kept: "1" })] }],
  ["XML", { body: `<Credentials><SessionToken>${S}</SessionToken></Credentials><kept>1</kept>` }],
  ["SOAP", { body: `<wsse:Password Type="text"><![CDATA[${S}]]></wsse:Password><kept/>` }],
  ["XML that was cut", { body: `<password/><kept>1</kept><password>${S}` }],
  ["XML that the logger cuts", { body: `<kept>\n  <Token>${S.repeat(1000)}</Token>\n</kept>` }],
  ["nested XML", { body: `<Token><Token>a</Token><Value>${S}</Value></Token ><kept/>` }],
  ["XML with long attributes", { body: `<Token xmlns="${"x".repeat(500)}">${S}</Token><kept/>` }],
  ["XML in JSON", { body: JSON.stringify({ xml: `<pwd>${S}</pwd>`, kept: 1 }).replaceAll("<", "\\u003c") }],
  ["an authorizer's answer", { usageIdentifierKey: S, kept: 1 }],
  ["a webhook's headers", { "X-Hub-Signature-256": S, "Ocp-Apim-Subscription-Key": S, "X-Auth-Key": S, kept: 1 }],
  ["the raw headers of node:http", { res: { rawHeaders: ["Set-Cookie", S], kept: 1 } }],
  ["a mail transport", { auth: { user: "kept", pass: S } }],
  ["an SSM parameter", { Parameter: { Name: "/kept/db", Type: "SecureString", Value: S } }],
  [
    "an inspected object",
    { note: `Cannot use ${inspect({ kept: "a", password: S, pwd: `'${S}`, "x-api-key": `'"${S}` })}` },
  ],
  ["a private key", { pem: `-----BEGIN RSA PRIVATE KEY-----\n${S}\n-----END RSA PRIVATE KEY-----\nkept` }],
  ["an error's message", { error: new Error(`GET ${presigned} failed`) }],
])("hides the secrets in %s and leaves the rest", async (_, event) => {
  const before = JSON.stringify(event);
  const line = JSON.stringify(await entriesOf(() => {}, { event }));
  expect(line).not.toContain(S);
  expect(line).toContain("[redacted]");
  expect(line).toContain("kept");
  expect(JSON.stringify(event)).toBe(before);
});

it("hides the keys in `redact` wherever they are", async () => {
  const value = { Card_Number: 1, body: '{"cardNumber":2,"n":12345678901234567890}', form: "user[card-number]=3&a=b" };
  expect(await logged(value, { redact: ["cardNumber"] })).toEqual({
    Card_Number: "[redacted]",
    body: '{"cardNumber":"[redacted]","n":12345678901234567890}',
    form: "user[card-number]=[redacted]&a=b",
  });
});

it("leaves what only looks like a secret", async () => {
  const value = {
    inputTokens: 12,
    secretId: "db",
    hasPassword: true,
    missing: ["password", "email"],
    advice: '{"hint":"Send <token> next","html":"<b>now</b>"}',
    usage: "login <user> <password> gives a Promise<Token> or <none></none>",
    counts: [["Invalid token", 401]],
    page: '<label>Password</label><input name="password"><token/>',
    mail: "ada@example.com",
    note: 'Invalid token: "expired" at a=b',
    url: "https://example.com:8080/a?b=c%20d",
  };
  expect(await logged(value)).toEqual(value);
});

it("gives the size of a binary body", async () => {
  expect(await logged({ isBase64Encoded: true, body: "/9j/4A==" })).toMatchObject({ body: "[4 bytes]" });
});

it("hides a secret however deeply its JSON is nested in text, and wherever that is cut", () =>
  fc.assert(
    fc.asyncProperty(fc.jsonValue({ maxDepth: 2 }), fc.nat(3), fc.nat(), async (other, depth, cut) => {
      let text = JSON.stringify({ other, password: [other, "§§§"], after: other });
      for (let level = 0; level < depth; level++) text = JSON.stringify({ other, Message: text });
      const cutInSecret = text.slice(0, text.indexOf("§") + 1 + (cut % 12));
      expect(JSON.stringify(await logged([text, cutInSecret]))).not.toContain("§");
    }),
    { numRuns: 300 },
  ));

const sample = "../shared/events/apigw-rest/authorizer-token.json";
if (!existsSync(sample)) console.warn(`Skipping a test: ${sample} is absent.`);
(existsSync(sample) ? it : it.skip)("changes only the token of AWS's sample authorizer event", async () => {
  const event = JSON.parse(readFileSync(sample, "utf8"));
  expect(await logged(event)).toEqual({ ...event, authorizationToken: "[redacted]" });
});
