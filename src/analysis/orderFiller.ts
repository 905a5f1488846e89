import type { Answers, Order } from './Helpers.js';
import { WholeAntenna } from './WholeAntenna.js';

/** Answers a helper's orders. It keeps the latest antenna, which is often ordered again at more frequencies. */
export function orderFiller(): (order: Order, frequencyGHz: number) => Answers {
  let latest: { order: Order; whole: WholeAntenna; nudged: WholeAntenna[] } | undefined;
  return (order, frequencyGHz) => {
    if (latest?.order !== order) {
      const { key, antenna, highestGHz, resolution, keepsFactors, skipsS22 } = order;
      const whole =
        latest?.order.key === key
          ? latest.whole
          : new WholeAntenna(antenna, highestGHz, resolution, { keepsFactors, skipsS22 });
      latest = { order, whole, nudged: order.nudged.map((near) => whole.nudged(near)) };
    }
    return [latest.whole, ...latest.nudged].map((whole) => whole.summaryAt(frequencyGHz, order.shares));
  };
}
