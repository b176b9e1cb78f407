import type { Browser } from 'playwright-core';
import { createServer } from 'vite';
import { DESKTOP, shoot } from './shoot.ts';

/** The studio's first step. */
export async function shootStudio(browser: Browser): Promise<void> {
  const server = await createServer({ logLevel: 'error', server: { host: '127.0.0.1', port: 0 } });
  await server.listen();
  const page = await browser.newPage(DESKTOP);
  await page.goto(`${server.resolvedUrls?.local[0]}studio/`);
  await page.locator('iframe[aria-busy="false"]').waitFor({ timeout: 120_000 });
  await shoot(page, 'studio');
  await page.close();
  await server.close();
}
