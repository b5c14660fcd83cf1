import { join } from "node:path";
import { DynamoDB } from "@aws-sdk/client-dynamodb";
import { startLocal } from "@laconic/local";
import { restEvent } from "@laconic/testing";

const exportsOf = (file, names) =>
  Object.fromEntries(names.map((name) => [name, { file: join(__dirname, file), export: name, timeoutSeconds: 30 }]));

let local;
beforeAll(async () => {
  local = await startLocal({
    functions: {
      ...exportsOf("middy.ts", ["plain", "adapted"]),
      ...exportsOf("powertools.ts", ["wrapped", "stacked", "inside", "outside"]),
    },
  });
  const client = new DynamoDB(local.clientConfig("dynamodb"));
  await client.createTable({
    TableName: "idempotency",
    BillingMode: "PAY_PER_REQUEST",
    KeySchema: [{ AttributeName: "id", KeyType: "HASH" }],
    AttributeDefinitions: [{ AttributeName: "id", AttributeType: "S" }],
  });
});
afterAll(() => local.stop());

const post = async (name, body) => {
  const headers = { Origin: "https://shop.example", "Content-Type": "application/json" };
  return (await local.invoke(name, restEvent({ headers, body }))).result;
};

describe.each([
  ["plain", 422],
  ["adapted", 400],
])("a Middy stack around the %s handler", (name, malformed) => {
  const headers = { "Access-Control-Allow-Origin": "https://shop.example" };

  test("parses the body and adds CORS", async () => {
    expect(await post(name, { sku: "tea" })).toMatchObject({ statusCode: 200, headers, body: '{"price":4}' });
  });

  test("answers the handler's error and a malformed body, with CORS", async () => {
    const body = expect.stringContaining("There is no such product.");
    expect(await post(name, { sku: "gin" })).toMatchObject({ statusCode: 404, headers, body });
    expect(await post(name, '{"sku":')).toMatchObject({ statusCode: malformed, headers });
  });
});

describe.each(["wrapped", "stacked"])("Powertools around the %s handler", (name) => {
  const metricsOf = ({ logs }) => logs.filter((line) => line.includes('"_aws"')).map((line) => JSON.parse(line));
  const chargesOf = (invocation) => metricsOf(invocation).reduce((sum, { Charges = 0 }) => sum + Charges, 0);

  test("charges once for an order, whatever its correlation ids, and publishes the metric", async () => {
    const event = (id) => ({
      orderId: "1",
      card: "good",
      __laconic: { v: 1, correlation: { "x-correlation-id": id } },
    });
    const first = await local.invoke(name, event("a"));
    const repeat = await local.invoke(name, event("b"));

    expect(first.result).toEqual({ receipt: expect.any(String) });
    expect(repeat.result).toEqual(first.result);
    expect([first, repeat].map(chargesOf)).toEqual([1, 0]);
    expect(metricsOf(first)).toMatchObject([
      { service: "payments", _aws: { CloudWatchMetrics: [{ Namespace: "Shop" }] } },
    ]);
  });

  test("publishes after a failure, and lets the order be tried again", async () => {
    const failed = await local.invoke(name, { orderId: "2", card: "offline" });
    const retried = await local.invoke(name, { orderId: "2", card: "good" });

    expect(failed.error.errorMessage).toBe("The bank does not answer.");
    expect(retried.result).toEqual({ receipt: expect.any(String) });
    expect([failed, retried].map(chargesOf)).toEqual([1, 1]);
  });
});

describe("idempotency and api()", () => {
  async function failThenPayTwice(name) {
    const responses = [];
    for (const card of ["offline", "good", "good"]) responses.push(await post(name, { orderId: "3", card }));
    return responses;
  }

  test("as middleware, it repeats a success and forgets a failure", async () => {
    const [failed, paid, repeat] = await failThenPayTwice("inside");

    expect([failed.statusCode, paid.statusCode]).toEqual([500, 200]);
    expect(repeat).toEqual(paid);
  });

  test("from outside, it repeats the 500", async () => {
    expect((await failThenPayTwice("outside")).map(({ statusCode }) => statusCode)).toEqual([500, 500, 500]);
  });
});
