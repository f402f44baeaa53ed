export const yardOf = (rails) => ({
  name: 'Testfield',
  rails: Array.from({ length: rails }, (_, index) => ({ name: `${index + 1}` })),
});

export const trainOf = (name, pattern, more = {}) => ({
  name,
  cars: [...pattern].map((destination, index) => ({ id: `${name}W${index + 1}`, destination })),
  ...more,
});

let runs = 0;

/** The calls of a service as a test likes them: values or errors, and short forms of the common ones. */
export function clientOf(service, yardId = 1) {
  async function call(name, input?) {
    const result = await service.call(name, input);
    if (!result.ok) throw new Error(`${result.kind}: ${result.text.en}`);
    return result.value;
  }
  const plan = (...jobs) => call('plans.make', { run: `run ${++runs}`, jobs });

  return {
    call,
    plan,
    resume: (id, done, incident?) => call('plans.resume', { run: `run ${++runs}`, id, done, incident }),
    states: async () => (await call('board.get', { yardId })).map(({ state }) => state),

    /** The wagon numbers in each place that has any, as `rail 3` or `arrival T1`. */
    async standing() {
      const { rows, cars } = await call('standing.get', { yardId });
      return Object.fromEntries(
        rows.map(({ place, cars: row }) => [`${place.kind} ${place.name}`, row.map((car) => cars[car].id)]),
      );
    },

    /** Says what stands on some rails: wagons, or only their numbers. */
    async correct(said) {
      const rails = Object.entries(said).map(([rail, cars]) => ({
        rail,
        cars: cars.map((car) => (typeof car === 'string' ? { id: car } : car)),
      }));
      const { version, differences } = await call('standing.compare', { yardId, rails });
      return { differences, ...(await call('standing.correct', { yardId, rails, version })) };
    },

    /** Releases a plan if need be, and ticks all that is left of it. */
    async finish(id) {
      const { done, tasks } = await call('plans.release', { id });
      await call('plans.tick', { id, from: done, to: tasks });
    },

    /** Plans a train, releases the plan and ticks its first tasks. */
    async start(trainId, to = 0) {
      const [{ id }] = (await plan([trainId])).revisions;
      await call('plans.release', { id });
      await call('plans.tick', { id, from: 0, to });
      return call('plans.get', { id });
    },

    async editTrain(id, edit) {
      const { version, train } = await call('trains.get', { id });
      edit(train);
      return call('trains.save', { id, version, train });
    },

    async editYard(edit) {
      const [{ id, version, yard }] = await call('yards.list');
      edit(yard);
      return call('yards.save', { id, version, yard });
    },
  };
}
