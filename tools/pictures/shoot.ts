import { mkdirSync } from 'node:fs';
import path from 'node:path';
import type { Page } from 'playwright-core';
import sharp from 'sharp';

export const HOME = path.resolve();
export const DESKTOP = { viewport: { width: 1280, height: 800 }, deviceScaleFactor: 2 };
const FOLDER = path.join(HOME, 'docs/pictures');

/** Saves what a page shows as docs/pictures/NAME.webp. */
export async function shoot(page: Page, name: string | undefined): Promise<void> {
  if (!name) return;
  // Android's font, where this machine has it.
  const style = ':root { --font: Roboto, system-ui, sans-serif !important }';
  const picture = await page.screenshot({ animations: 'disabled', style });
  const file = `${FOLDER}/${name}.webp`;
  mkdirSync(FOLDER, { recursive: true });
  await sharp(picture).resize(1266, 1000, { fit: 'inside' }).webp({ quality: 86 }).toFile(file);
  console.log(file);
}
