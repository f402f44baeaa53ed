import { formatCarId } from '../../shared/model/car.ts';
import { expect } from './support/test.ts';

export const tickedSteps = (page) => page.locator('[data-step] input:checked');

/** Moves wagons by nothing but the words on the screen, as a crew would, and fails on words it cannot follow. */
export class Crew {
  hump;
  rails = {};
  outbound = [];
  /** A rail that must take no cut. */
  closed;

  constructor(cars) {
    this.hump = [...cars];
  }

  /** `misroute` gives the rail that a cut really runs onto. */
  follow(instruction, misroute = (rail) => rail) {
    const count = Number(instruction.match(/(\d+) wagons?/)[1]);
    const rail = instruction.match(/rail (\d+)/)[1];
    if (/^(Pull|Couple)/.test(instruction)) {
      const cars = this.rails[rail].splice(0);
      expect(cars).toHaveLength(count);
      if (instruction.startsWith('Pull')) this.hump.unshift(...cars);
      else if (instruction.includes('hump end')) this.outbound.unshift(...cars);
      else this.outbound.push(...cars);
    } else {
      const cut = this.hump.splice(0, count);
      expect(instruction).toContain(formatCarId(cut.at(-1).id));
      expect(rail).not.toBe(this.closed);
      (this.rails[misroute(rail)] ??= []).push(...cut);
    }
  }

  /** Does the next open step on the Steps tab, and ticks it with Enter. */
  async step(page, misroute?) {
    const place = page.getByText(/^(Step \d+ of|After the last step)/);
    const before = await place.innerText();
    this.follow((await page.getByTestId('instruction').innerText()).trim(), misroute);
    await page.keyboard.press('Enter');
    await expect(place).not.toHaveText(before);
  }

  async finish(page) {
    while (!(await page.getByTestId('instruction').innerText()).includes('sorted and coupled'))
      await this.step(page);
  }

  expectSorted(count) {
    expect(this.outbound).toHaveLength(count);
    const blocks = this.outbound
      .map((car) => car.destination)
      .filter((name, index, all) => name !== all[index - 1]);
    expect(blocks).toEqual([...new Set(blocks)]);
  }
}
