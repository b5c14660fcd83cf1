import { contest } from "./contest.ts";

const row = { name: "work", metrics: ["cpu"] };

function sliced(name, figures, steps = []) {
  async function* measure() {
    try {
      yield {};
      for (const cpu of figures) {
        steps.push(name);
        if (cpu instanceof Error) throw cpu;
        yield { cpu };
      }
    } finally {
      steps.push(`${name} ended`);
    }
  }
  return { name, label: name, measure };
}

it("compares each slice with its neighbour, and lets the contestants take turns", async () => {
  const steps = [];
  // The medians are 2 and 8, but two of the three pairs are at a half.
  const [comparison] = await contest(row, [sliced("a", [1, 2, 8], steps), sliced("b", [2, 8, 16], steps)], 2);
  expect(comparison).toMatchObject({ against: "b", ours: 2, theirs: 8, ratio: 0.5, low: 0.5, high: 0.5 });
  expect(steps.filter((step) => step.length === 1).join("")).toBe("abababbababa");
});

it("gives the median and the spread of samples that are taken whole", async () => {
  const whole = (label, figures) => ({ label, measure: async () => ({ cpu: figures.shift() }) });
  const [comparison] = await contest(row, [whole("a", [1, 3, 8]), whole("b", [4, 4, 4])], 3);
  expect(comparison).toMatchObject({ ours: 3, theirs: 4, ratio: 0.75, low: 0.25, high: 2 });
});

it("names the contestant that fails, and ends the others", async () => {
  const steps = [];
  const cause = new Error("wrong answer");
  const run = contest(row, [sliced("a", [1, 1], steps), sliced("b", [cause], steps)], 1);
  await expect(run).rejects.toMatchObject({ message: "b failed in the row work.", cause });
  expect(steps).toEqual(["a", "b", "b ended", "a ended"]);
});
