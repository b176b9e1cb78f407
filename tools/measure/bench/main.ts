import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';

const { values: flags, positionals: asked } = parseArgs({
  options: { beside: { type: 'string' }, help: { type: 'boolean' } },
  allowPositionals: true,
});

/** Each is loaded only when asked for. */
const BENCHMARKS: Record<string, () => Promise<void>> = {
  load: async () => (await import('./load/index.ts')).benchLoad(flags.beside),
  play: async () => (await import('./play/index.ts')).benchPlay(),
  armatures: async () => (await import('./armatures/index.ts')).benchArmatures(),
  studio: async () => (await import('./studio/index.ts')).benchStudio(),
  server: async () => (await import('./server/index.ts')).benchServer(),
};
const USUAL = ['load', 'play', 'armatures'];

if (flags.help || !asked.every((name) => Object.hasOwn(BENCHMARKS, name))) {
  console.error(
    `Usage: npm run bench -- [${Object.keys(BENCHMARKS).join('] [')}] [--beside CHECKOUT]\nThe default is: ${USUAL.join(' ')}`,
  );
  process.exit(flags.help ? 0 : 1);
}
console.log(
  `${availableParallelism()} cores of ${cpus()[0]?.model}. WebGL is rendered in software.`,
);
for (const name of asked.length > 0 ? asked : USUAL) {
  console.log(`\n== ${name}`);
  await BENCHMARKS[name]?.();
}
