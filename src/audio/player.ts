import type { Assets } from '../assets/assets.ts';
import { findSound } from './sound-files.ts';

/** The files are mixed against each other. This leaves room for several at once. */
const VOLUME = 0.7;
/** Quieter than this at either end of a file is the padding that MP3 encoders add. */
const SILENCE = 0.001;

/** Plays files through Web Audio. Whatever fails, or has not arrived, is simply not heard. */
export interface AudioPlayer {
  /** Downloads files in the background, one at a time. */
  load(names: readonly string[]): Promise<void>;
  /** Call from a touch or a key press: browsers start sound only then. */
  unlock(): void;
  setAudible(audible: boolean): void;
  play(name: string): void;
  /** Loops a file as soon as it can, in place of any other. */
  setMusic(name: string | undefined): void;
}

/** The seconds at which sound begins and ends. */
function audibleSpan(samples: Float32Array, sampleRate: number): [number, number] {
  let [first, last] = [0, samples.length];
  while (first < last && Math.abs(samples[first] ?? 0) < SILENCE) first++;
  while (last > first && Math.abs(samples[last - 1] ?? 0) < SILENCE) last--;
  return [first / sampleRate, last / sampleRate];
}

export function createAudioPlayer(
  assets: Pick<Assets, 'bytes' | 'names'>,
  createContext: () => AudioContext,
): AudioPlayer {
  const undecoded = new Map<string, ArrayBuffer>();
  const clips = new Map<string, { buffer: AudioBuffer; span: [number, number] }>();
  const ignore = (): void => {};
  let context: AudioContext | undefined;
  let audible = true;
  let wantedMusic: string | undefined;
  let music: AudioBufferSourceNode | undefined;

  function start(name: string, loop: boolean): AudioBufferSourceNode | undefined {
    const clip = clips.get(name);
    if (!context || !clip) return undefined;
    try {
      const source = context.createBufferSource();
      const gain = context.createGain();
      gain.gain.value = VOLUME;
      source.buffer = clip.buffer;
      source.loop = loop;
      [source.loopStart, source.loopEnd] = clip.span;
      source.connect(gain).connect(context.destination);
      source.start(0, clip.span[0]);
      return source;
    } catch {
      // The frame loop gets here, and must outlive a closed context or a lost audio device.
      return undefined;
    }
  }

  function startMusic(): void {
    if (wantedMusic) music ??= start(wantedMusic, true);
  }

  function decode(): void {
    if (!context) return;
    for (const [name, bytes] of undecoded) {
      const keep = (buffer: AudioBuffer): void => {
        clips.set(name, { buffer, span: audibleSpan(buffer.getChannelData(0), buffer.sampleRate) });
        startMusic();
      };
      // Safari before 14.1 has only the callback form, which returns nothing.
      (context.decodeAudioData(bytes, keep, ignore) as Promise<unknown> | undefined)?.catch(ignore);
    }
    undecoded.clear();
  }

  return {
    async load(names) {
      for (const name of names) {
        // A copy, because decoding empties the buffer that it is given.
        await assets
          .bytes(findSound(name, assets.names))
          .then((bytes) => undecoded.set(name, bytes.slice(0)), ignore);
        decode();
      }
    },
    unlock() {
      if (!audible) return;
      try {
        context ??= createContext();
      } catch {
        return;
      }
      decode();
      // After a call or an app switch, iOS resumes only a context that has been suspended.
      if ((context.state as string) === 'interrupted') context.suspend().catch(ignore);
      if (context.state !== 'running') context.resume().catch(ignore);
    },
    setAudible(value) {
      audible = value;
      (value ? context?.resume() : context?.suspend())?.catch(ignore);
    },
    play(name) {
      // A suspended context would keep the sound, and blurt it out later.
      if (audible && context?.state === 'running') start(name, false);
    },
    setMusic(name) {
      if (name === wantedMusic) return;
      wantedMusic = name;
      music?.stop();
      music = undefined;
      startMusic();
    },
  };
}
