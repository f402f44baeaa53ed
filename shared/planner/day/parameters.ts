/** Every number by which the day planner judges, chooses or searches. `docs/day.md` explains the words. */

/** What a plan costs beside its extra minutes, also in minutes. */
const COST = {
  /** A car that finds no room, or a train that finds no arrival rail. A plan has none. */
  short: 1e7,
  pinIgnored: 1e5,
  /** A missed connection; and what is added for a car that must go, a loaded one, and each day that it has waited. */
  miss: 1e4,
  mustGo: 8e4,
  loaded: 500,
  dayWaited: 50,
  /** A miss among guessed lists, which a later plan may yet avoid. */
  guessedMiss: 8,
  /** A car that belongs at an end of its train and is not there. */
  astray: 200,
  /** A car that does not go to the rail that is kept for it. */
  habitIgnored: 30,
  /** Where rails are plenty: standing behind another train, or a block for which an expected train may bring more. */
  crowding: 100,
  /** A released car that goes to another rail or train, and released work at another time. */
  changedCar: 100,
  changedTime: 2,
  /** Released work that still does all it did is changed by no more than so many cars for each connection saved. */
  changesForAMiss: 4,
  /** An hour for which a train waits to be humped, or by which one is made up early. */
  waitingHour: 0.3,
  earlyHour: 0.3,
  /** A pull ends nearer than `slackMinutes` to the cut-off that waits for it: for each hour of that. */
  hurriedHour: 0.3,
  slackMinutes: 60,
  /** Cars stand behind those of another train, or of another destination where neither has a train. */
  sharedRail: 0.5,
  /** A block begins on another rail than the last time. */
  otherRail: 0.2,
  /** The least that a pull, a further rail, a re-humped car and a cut count, in a yard where they take no time. */
  leastPull: 2,
  leastFurtherRail: 1,
  leastCar: 0.02,
  cut: 0.005,
};

/**
 * How a rail is chosen for a car. Each weight scales an estimate in minutes, so they hold for yards with other times.
 * `bench/day-tune.ts` fits them to invented days.
 */
const CHOICE = {
  /** The price of holding a rail for an hour when none is spare, in pulls; it falls by e for each `spareScale` spare. */
  railPrice: 0.2,
  spareScale: 0.35,
  /** That scale grows by this share of the rails. */
  spareShare: 0.01,
  /** The same where there is a rail for every destination. */
  plentyPrice: 0.002,
  /** Blocks that leave within so many hours count so much against the spare rails, if they have none yet. */
  pressingHours: 12,
  pressing: 0.2,
  /** Taking a rail costs its price for this long beyond the cut-off. */
  holdHours: 2,
  /** Standing behind a block that is not complete: in further rails, and as a share of the price of its next rail. */
  close: 1,
  closePrice: 0.8,
  /** Standing behind a train whose next block could have stood there, in further rails. */
  shutOut: 0.3,
  /** Standing behind another train, in draw-ups. */
  behind: 5,
  /** A rail that is too short for all the block's cars, in further rails. */
  overflow: 0.1,
  /** Cars that are expected count so many times for the room that they need. */
  expectedRoom: 1.4,
  /** Parking: for each car of the block, in re-humped cars. */
  park: 0.7,
  /** The first car of a block that is parked, in pulls. */
  firstPark: 0.2,
  /** A block that takes its rail later pays for so many hours more. */
  laterHours: 0.9,
  /** Beginning to park on a rail: in pulls, and as a share of the rail's price. */
  stack: 0.08,
  stackPrice: 0.38,
  /** And in pulls if the rail has no room, or a share of that if it has some. */
  stackShort: 0.6,
  /** Parked cars may be pulled so long before their block is meant to take a rail. */
  togetherMinutes: 120,
  /** Each hour between the pulls that two parked cars need, in re-humped cars. */
  apart: 0.1,
  /** Parking on cars that are pulled sooner: in re-humped cars for each car, reached after so many hours apart. */
  onSooner: 0.22,
  onSoonerHours: 0.5,
  /** Parking on cars that are pulled later, or on more than the lead holds, in pulls. */
  onLater: 0.8,
  overLead: 0.37,
  /** Parked cars are pulled while the hump has time for so many passes before their train; to wait for its last cars, so many. */
  pullAhead: 5,
  pullAtLeast: 2.7,
  /** While fewer than this share of the rails are empty, complete trains are made up early. */
  earlyBelow: 0.2,
  /** A pull takes parked cars beneath those that are due if that costs no more than this share of a pull. */
  deepen: 0.8,
  /** At the start, settled cars beneath parked ones count as parked if humping them costs less than this, in pulls. */
  unsettle: 0.3,
};

/** Scores in minutes that overrule the estimates, or only decide between rails that are otherwise as good. */
const RULE = {
  /** Parking a car whose pull is due; closing a rail to such cars; and parking on cars that a pull is digging for. */
  parkDue: 200,
  closeDue: 100,
  bury: 400,
  /** What the search has decided for a block, and standing behind an incomplete block where rails are plenty. */
  decided: 60,
  /** Each released car that would have to go elsewhere. */
  displacedCar: 2,
  /** The destination's rail of the last time, and each metre that a block leaves unused. */
  ownRail: 0.3,
  spareMetre: 1e-4,
  /** Cars without a train are priced as if they stayed for so long after the last one. */
  stayMinutes: 720,
};

/** How the lists that have not come are guessed. */
const GUESS = {
  count: 4,
  /** They reach so far beyond the start, and each is taken to be known so long before its train is ready. */
  horizonMinutes: 1440,
  noticeMinutes: 120,
  /** The cars that a train brings for one destination, and that stand together in it, on average. */
  carsOfABlock: 4,
  carsTogether: 2,
  /** Where no traffic or no train is given: the cars of an arrival, and the minutes between two. */
  carsOfATrain: 25,
  everyMinutes: 120,
};

/** What takes the place of the same names in `COST` and `RULE` when a list has come since the work was released. */
const NEW_LIST = { changedCar: 0.2, changedTime: 0.5, displacedCar: 0.1 };

const SEARCH = {
  /** Changes that are tried: for each block and arrival in a first round, and then twice as many in each round. */
  triesEach: 8,
  leastTries: 200,
  /** The most rounds that gain, without and with released work. */
  rounds: 8,
  roundsAgain: 2,
  /** After so many rounds without a gain it ends; after four times as many if a first plan may still save connections. */
  idleRounds: 2,
  /** The rise in cost that is taken about one time in three, in pulls, at the start and the end of a round. */
  firstHeat: 0.25,
  lastHeat: 0.02,
  /** While it anneals, a miss weighs only so many pulls, so that the search can pass through plans with more. */
  firstMiss: 0.5,
  lastMiss: 5,
  /** Before the rounds, the weights are changed so many times, in so many at once. */
  weighings: 150,
  weightsAtOnce: 4,
  /** With about so many units or fewer, half of the changes send single cars to a rail. */
  fewUnits: 30,
  /** The share of that heat where lists are guessed. */
  guessHeat: 0.2,
  /** A day is simulated in stretches of about so many minutes; and a change is given up once it is so many pulls behind. */
  stretchMinutes: 240,
  giveUp: 3,
  /** While the change still takes effect, it may be so many pulls more behind. */
  hopeless: 10,
  /** A train is made up at most so long before its cut-off to free its rails. */
  earliestMinutes: 720,
};

const ALLOCATION = {
  /** Changes for each block in the first run. Each further run has so many times as many. */
  changesEach: 300,
  growth: 3,
  runs: 5,
  /** With fewer blocks it stops after runs in vain even while connections are missed, which the search mends better. */
  fewBlocks: 16,
  /** It takes at most this share of the time and the tries, and so many of its changes count as one try. */
  share: 0.8,
  changesATry: 100,
  /** The heat; and the price of a rail too many in one slot, or of a car too many in a pull. Both are in pulls. */
  firstHeat: 1.5,
  lastHeat: 0.04,
  firstExcess: 0.5,
  lastExcess: 8,
  /** One change in so many moves a whole pull, by up to so many slots. */
  blocksAPull: 8,
  pullReach: 8,
  /** A complete train is made up at most so long before its cut-off, and only if its rail is needed. */
  earliestMinutes: 1440,
  /** For so many changes, one exchange between two rails is tried afterwards. */
  changesAnExchange: 20,
};

/** How often each kind of change in `search/changes.ts` is drawn, in whole numbers. */
const CHANGES = {
  open: 6,
  close: 4,
  pull: 5,
  forget: 2,
  route: 2,
  hump: 5,
  makeUp: 3,
  reorder: 2,
  keep: 2,
  defer: 1,
  reload: 1,
};

export const PARAMETERS = {
  cost: COST,
  choice: CHOICE,
  rule: RULE,
  newList: NEW_LIST,
  guess: GUESS,
  search: SEARCH,
  changes: CHANGES,
  allocation: ALLOCATION,
};
export type Parameters = typeof PARAMETERS;
export type Weights = Parameters['choice'];

/** Any of the parameters, by their group. */
export type Overrides = { [Group in keyof Parameters]?: Partial<Parameters[Group]> };

export const parametersWith = ({
  cost,
  choice,
  rule,
  newList,
  guess,
  search,
  changes,
  allocation,
}: Overrides = {}): Parameters => ({
  cost: { ...COST, ...cost },
  choice: { ...CHOICE, ...choice },
  rule: { ...RULE, ...rule },
  newList: { ...NEW_LIST, ...newList },
  guess: { ...GUESS, ...guess },
  search: { ...SEARCH, ...search },
  changes: { ...CHANGES, ...changes },
  allocation: { ...ALLOCATION, ...allocation },
});
