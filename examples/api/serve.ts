import { join } from "node:path";
import { parseArgs } from "node:util";
import { CreateTableCommand, DynamoDBClient } from "@aws-sdk/client-dynamodb";
import { startHttp, startLocal } from "@laconic/local";

const { values } = parseArgs({ options: { port: { type: "string", default: "3000" }, rest: { type: "boolean" } } });

const TableName = "notes";
const config = { file: join(import.meta.dirname, "handlers.ts"), env: { TABLE: TableName }, timeoutSeconds: 20 };

await using local = await startLocal({
  functions: { addNote: { ...config, export: "addNote" }, getNote: { ...config, export: "getNote" } },
  onLog: (line) => console.error(line),
});

const client = new DynamoDBClient(local.clientConfig("dynamodb"));
await client.send(
  new CreateTableCommand({
    TableName,
    BillingMode: "PAY_PER_REQUEST",
    KeySchema: [{ AttributeName: "id", KeyType: "HASH" }],
    AttributeDefinitions: [{ AttributeName: "id", AttributeType: "S" }],
  }),
);

await using http = await startHttp(local, {
  api: values.rest ? "rest" : "http",
  port: Number(values.port),
  routes: { "POST /notes": "addNote", "OPTIONS /notes": "addNote", "GET /notes/{id}": "getNote" },
});

console.log(`Listening on ${http.url}`);
await new Promise((resolve) => process.once("SIGINT", resolve).once("SIGTERM", resolve));
