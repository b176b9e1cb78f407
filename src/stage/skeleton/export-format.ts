/** The parts of the editor's format that we read ourselves. Binary files give types as numbers. */
export interface RawSkeleton {
  version?: string;
  compatibleVersion?: string;
  armature: RawArmature[];
}

export interface RawArmature {
  name: string;
  bone?: { name: string; parent?: string; type?: string | number }[];
  slot?: { name: string; parent?: string }[];
  ik?: { bone: string; target: string }[];
  path?: unknown[];
  skin?: { name?: string; slot?: { name?: string; display?: (RawDisplay | null)[] }[] }[];
  animation?: {
    name: string;
    timeline?: unknown[];
    zOrder?: { frame?: { zOrder?: number[] }[] } | number;
  }[];
}

export interface RawDisplay {
  name: string;
  path?: string;
  type?: string | number;
}

const BINARY_TAG = 'DBDT';
const BINARY_HEADER_START = 12;

/** Whether these bytes start like a `.dbbin` file. */
export function isBinaryExport(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, BINARY_TAG.length)) === BINARY_TAG;
}

/** The JSON at the head of a `.dbbin` file: all but the numbers of its meshes and key frames. */
export function readBinaryHeader(file: string, bytes: Uint8Array): unknown {
  try {
    const length = new DataView(bytes.buffer, bytes.byteOffset, bytes.length).getUint32(8, true);
    const header = bytes.subarray(BINARY_HEADER_START, BINARY_HEADER_START + length);
    return JSON.parse(new TextDecoder().decode(header));
  } catch {
    throw damaged(file);
  }
}

/** The error for a file that is cut short, or is not what its name says. */
export function damaged(file: string, cause?: unknown): Error {
  const detail = cause instanceof Error ? ` (${cause.message})` : '';
  const message = `${file} is damaged or is not a DragonBones file${detail}. Export it again.`;
  return Object.assign(new Error(message), { code: 'damaged' });
}

/** Promises at least one armature. */
export function asSkeleton(file: string, json: unknown): RawSkeleton {
  const armatures = (json as Partial<RawSkeleton> | null)?.armature;
  if (!Array.isArray(armatures) || armatures.length === 0) throw damaged(file);
  return json as RawSkeleton;
}
