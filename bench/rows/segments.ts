import assert from "node:assert/strict";
import { CreateTableCommand, DynamoDBClient } from "@aws-sdk/client-dynamodb";
import { CreateBucketCommand, PutObjectCommand, S3Client } from "@aws-sdk/client-s3";
import { startLocal } from "@laconic/local";
import { contestantFile } from "../child.ts";
import type { Figures, Row } from "../row.ts";

type Local = Awaited<ReturnType<typeof startLocal>>;

const WAIT_MS = 20;
const FILE = { Bucket: "files", Key: "items.jsonl" };

/** Of one width, so that equal spans of bytes hold equal numbers of items. */
const IDS = Array.from({ length: 800 }, (_, index) => String(index).padStart(3, "0"));

async function seed(local: Local): Promise<void> {
  const s3 = new S3Client(local.clientConfig("s3"));
  await s3.send(new CreateBucketCommand({ Bucket: FILE.Bucket }));
  await s3.send(new PutObjectCommand({ ...FILE, Body: IDS.map((id) => `${JSON.stringify({ id })}\n`).join("") }));

  const client = new DynamoDBClient(local.clientConfig("dynamodb"));
  const TableName = "checkpoints";
  await client.send(
    new CreateTableCommand({
      TableName,
      BillingMode: "PAY_PER_REQUEST",
      AttributeDefinitions: [{ AttributeName: "id", AttributeType: "S" }],
      KeySchema: [{ AttributeName: "id", KeyType: "HASH" }],
    }),
  );
}

/** Times a whole job, from its first event to the end of its last invocation. */
async function runJob(local: Local, name: string, segments: number, waitMs: number): Promise<Figures> {
  const [before, startedAt] = [local.invocations.length, Date.now()];
  await local.invoke(name, { file: FILE, segments, waitMs }, { type: "Event" });
  await local.idle({ timeoutMs: 120_000 });

  const invocations = local.invocations.slice(before);
  const done = invocations.flatMap(({ logs }) => logs.flatMap((line) => /\bdid (\d+)/.exec(line)?.[1] ?? []));
  assert.deepEqual(done.sort(), IDS);
  const endedAt = Math.max(...invocations.map((invocation) => Number(invocation.endedAt)));
  return { rate: (1000 * IDS.length) / (endedAt - startedAt) };
}

export const SEGMENTS_ROW: Row = {
  name: "segments",
  title: `8 segments, items that wait ${WAIT_MS} ms`,
  metrics: ["rate"],
  rounds: 5,
  async prepare(cleanUp) {
    const job = { file: contestantFile("s3/segments"), timeoutSeconds: 120 };
    const local = await startLocal({ functions: { eight: job, one: job } });
    cleanUp(() => local.stop());
    await seed(local);
    // On Lambda each cold start has a CPU of its own. Here they would queue for the machine's, so they come first.
    await runJob(local, "eight", 8, WAIT_MS);
    await runJob(local, "one", 1, 0);
    return [
      { name: "laconic", label: "Laconic", measure: () => runJob(local, "eight", 8, WAIT_MS) },
      {
        name: "one",
        label: "Laconic, one segment",
        targets: { rate: { atLeast: 6 } },
        measure: () => runJob(local, "one", 1, WAIT_MS),
      },
    ];
  },
};
