import { cpuMs, type Entry, eventText, fs, newContext, report, task } from "./task.ts";

/** With less, the optimising compiler is still at work, which costs the larger libraries most. */
const WARM_UP_MS = 1000;

const { repeats = 1, sliceMs = 50 } = task;

/** Enough calls to hide the cost of reading the clock, and few enough for their events to die young. */
const CALLS = Math.min(1000, Math.ceil(100_000 / eventText.length / repeats));

// Laconic logs each failed record and Powertools does not. The line is still built, but not formatted or written.
console.error = () => {};

const { handler }: Entry = await import(task.module);

/** Each call has its own event and context, as on Lambda. Middy changes both. */
function untimedInputs(): [unknown, object][] {
  return Array.from({ length: CALLS }, () => [JSON.parse(eventText), newContext()]);
}

async function msPerCall(forMs: number): Promise<number> {
  const until = cpuMs() + forMs;
  let spent = 0;
  let calls = 0;
  while (cpuMs() < until) {
    const inputs = untimedInputs();
    const start = cpuMs();
    for (const input of inputs) await handler(input[0], input[1]);
    // Whatever the calls have put off until the next tick is their cost too.
    await new Promise((resolve) => process.nextTick(resolve));
    spent += cpuMs() - start;
    calls += CALLS;
  }
  return spent / calls;
}

await msPerCall(WARM_UP_MS);
report(undefined, {});
// Each byte on the standard input asks for one slice. In between, the other contestants have the machine.
while (fs.readSync(0, Buffer.alloc(1))) report(undefined, { cpu: (await msPerCall(sliceMs)) / repeats });

const written: string[] = [];
process.stdout.write = (text) => written.push(String(text)) > 0;
report({ result: await handler(JSON.parse(eventText), newContext()), written }, {});
