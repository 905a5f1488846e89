#!/usr/bin/env node

import { rerunUnderCap } from './addressSpace.js';
import { parseCommand } from './arguments.js';
import { lowerBackgroundPriority } from './backgroundPriority.js';
import { EXIT, exitStatusOf } from './exitStatus.js';
import { claimStandardOutput, complain, flushed } from './terminal.js';
import { tuneV8 } from './tuneV8.js';
import { withWhatIfs } from './withWhatIfs.js';

const COMMANDS = {
  run: () => import('./commands/run.js'),
  solve: () => import('./commands/solve.js'),
  sweep: () => import('./commands/sweep.js'),
  report: () => import('./commands/report.js'),
  export: () => import('./commands/export.js'),
  verify: () => import('./commands/verify.js'),
  fit: () => import('./commands/fit.js'),
  explore: () => import('./commands/explore.js'),
  compare: () => import('./commands/compare.js'),
  init: () => import('./commands/init.js'),
};

async function main(): Promise<number> {
  try {
    const command = parseCommand(process.argv.slice(2));
    if (!command) return EXIT.met;
    const rerun = await rerunUnderCap();
    if (rerun !== undefined) return rerun;
    claimStandardOutput();
    await import('../run/nodeSimd.js');
    return await (await COMMANDS[command.name]()).default(await withWhatIfs(command.options));
  } catch (error) {
    complain(error);
    return exitStatusOf(error);
  }
}

tuneV8();
lowerBackgroundPriority();
const status = await main();
await flushed();
// A study may have left timers behind.
process.exit(status);
