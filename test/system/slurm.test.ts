import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { lookup } from 'node:dns/promises';
import { chmodSync, mkdirSync } from 'node:fs';
import { hostname, userInfo } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { MAIN, ROOT, until, workspace } from '../support/command.js';
import { quick } from '../support/studies.js';

const host = hostname().split('.')[0];
const studies = Array.from({ length: 7 }, (_, seed) => quick({ name: `study-${seed}`, seed }));
const space = workspace({
  'my list.json': [...studies, quick({ name: 'unmet', scan: { from: '40 deg', to: '35 deg' }, budget: 100 })],
});
const env = { ...process.env, SLURM_CONF: space.path('slurm.conf'), SYNTH: MAIN };
// Slurm can bind only to the host name's own address, or else to all of them.
const isLoopback = (await lookup(host, 4).catch(() => ({}))).address === '127.0.0.1';
const daemons = [];

const CONFIGURATION = `
ClusterName=test
SlurmctldHost=${host}(127.0.0.1)
SlurmctldPort=16817
SlurmdPort=16818
SlurmUser=${userInfo().username}
AuthType=auth/munge
AuthInfo=socket=${space.path('munge.socket')}
StateSaveLocation=${space.path('state')}
SlurmdSpoolDir=${space.path('spool')}
SlurmctldPidFile=${space.path('slurmctld.pid')}
SlurmdPidFile=${space.path('slurmd.pid')}
SlurmctldLogFile=${space.path('slurmctld.log')}
SlurmdLogFile=${space.path('slurmd.log')}
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
JobAcctGatherType=jobacct_gather/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
${isLoopback ? 'CommunicationParameters=NoInAddrAny,NoCtldInAddrAny' : ''}
ReturnToService=2
NodeName=${host} NodeAddr=127.0.0.1 CPUs=2 State=UNKNOWN
PartitionName=main Nodes=ALL Default=YES State=UP
`;

beforeAll(async () => {
  const start = (command, ...args) => daemons.push(spawn(command, args, { env, stdio: 'ignore' }));
  space.write('slurm.conf', CONFIGURATION);
  space.write('munge.key', randomBytes(128));
  chmodSync(space.path('munge.key'), 0o600);
  chmodSync(space.cwd, 0o755);
  for (const folder of ['state', 'spool']) mkdirSync(space.path(folder));
  start(
    'munged',
    '--foreground',
    ...['socket', 'key-file', 'pid-file', 'seed-file'].map(
      (name) => `--${name}=${space.path(`munge.${name.split('-')[0]}`)}`,
    ),
  );
  await until(() => space.has('munge.socket'));
  start('slurmctld', '-D');
  start('slurmd', '-D', '-N', host);
  for (let tries = 0; space.run('sinfo', ['-h', '-o', '%t'], { env }).stdout.trim() !== 'idle'; tries++) {
    if (tries > 60)
      throw new Error(`Slurm did not start:\n${space.read('slurmctld.log')}\n${space.read('slurmd.log')}`);
    await sleep(1000);
  }
});

afterAll(async () => {
  for (const daemon of daemons.reverse().filter(({ exitCode }) => exitCode === null)) {
    await new Promise((resolve) => daemon.on('exit', resolve).kill());
  }
});

it('a job array of three tasks, merged, equals an unbroken batch', () => {
  const job = space.run(
    'sbatch',
    ['--wait', '--array=0-2', join(ROOT, 'scripts', 'synth-array.sbatch'), 'array', 'my list.json'],
    { env, timeout: 200_000 },
  );
  expect([job.status, job.stderr]).toEqual([0, '']);
  expect(space.synth('report', 'array').stdout).toContain('8 studies: 7 met, 1 unmet');
  space.synth('my list.json', '--out', 'whole');
  expect(space.hashes('array')).toEqual(space.hashes('whole'));
});

it('a task that reaches its time limit stores its best design, marked as interrupted', async () => {
  space.write('infinite.json', [
    quick({ name: 'infinite', minimize: 'scanError', optimizer: 'nsga2', budget: 10_000_000 }),
  ]);
  const script = join(ROOT, 'scripts', 'synth-array.sbatch');
  space.run('sbatch', ['--wait', '--array=0', '--time=1', script, 'limited', 'infinite.json'], {
    env,
    timeout: 250_000,
  });
  expect(space.read('slurmctld.log')).toMatch(/Time limit exhausted/);
  // sbatch may return as soon as the job has timed out, while its task still stores.
  await until(() => space.has('limited/infinite/result.json'));
  expect(space.json('limited/infinite/result.json')).toMatchObject({ interrupted: true, status: 'met' });
});
