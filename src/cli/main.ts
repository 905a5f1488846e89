#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { rerunUnderCap } from './addressSpace.js';
import { parseCommand } from './arguments.js';
import { EXIT, exitStatusOf } from './exitStatus.js';
import { claimStandardOutput, complain, flushed } from './terminal.js';

const COMMANDS = {
  run: () => import('./commands/run.js'),
  solve: () => import('./commands/solve.js'),
  sweep: () => import('./commands/sweep.js'),
  report: () => import('./commands/report.js'),
  export: () => import('./commands/export.js'),
  verify: () => import('./commands/verify.js'),
  init: () => import('./commands/init.js'),
};

async function main(): Promise<number> {
  try {
    const command = parseCommand(process.argv.slice(2));
    if (!command) return EXIT.met;
    const rerun = await rerunUnderCap();
    if (rerun !== undefined) return rerun;
    claimStandardOutput();
    return await (await COMMANDS[command.name]()).default(command.options);
  } catch (error) {
    complain(error);
    return exitStatusOf(error);
  }
}

// V8 mistakes the solver's short-lived objects for long-lived ones, which costs a batch a quarter of its time.
setFlagsFromString('--no-allocation-site-pretenuring');
// Compiling takes much of a short command. This saves a quarter of that work, and the solver runs no slower.
setFlagsFromString('--no-turbo-inline-array-builtins');
const status = await main();
await flushed();
// A study may have left timers behind.
process.exit(status);
