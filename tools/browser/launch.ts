import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { chromium, type Browser } from 'playwright-core';
import { findChrome } from './find-chrome.ts';

/** Chrome reads only one such list, so this repeats those of Playwright's that matter here. */
const FEATURES_OFF = [
  // The address bar's pop-ups are pages of their own, and take CPU time in every new window.
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup',
  'AimEnabled,MediaRouter,NetworkTimeServiceQuerying,OptimizationHints,PreconnectToSearch',
  'AvoidCorsURLLoaderRestartOnRedirect,AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose,HttpsUpgrades,PaintHolding,ThirdPartyStoragePartitioning',
];

const FLAGS = [
  // WebGL in software, so that pictures are the same with or without a GPU.
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  // The rest of the page is drawn much sooner without that software GPU.
  '--disable-gpu-compositing',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  `--disable-features=${FEATURES_OFF.join()}`,
];

/** The path of Chrome or Chromium. Installs Playwright's own when the machine has none. */
function ensureChrome(): string {
  const found = findChrome(process.env, process.platform, existsSync);
  if (found) return found;
  if (!existsSync(chromium.executablePath())) {
    console.log('No Chrome or Chromium found. Installing one for the tests.');
    const home = path.dirname(createRequire(import.meta.url).resolve('playwright-core'));
    const command = [path.join(home, 'cli.js'), 'install', '--no-shell', 'chromium'];
    try {
      execFileSync(process.execPath, command, { stdio: 'inherit' });
    } catch (cause) {
      throw new Error('Chromium could not be downloaded. Install Chrome, or set CHROME_PATH.', {
        cause,
      });
    }
  }
  return chromium.executablePath();
}

/** Starts a headless Chrome that has WebGL. */
export function launchChrome(extraFlags: string[] = []): Promise<Browser> {
  return chromium.launch({ executablePath: ensureChrome(), args: [...FLAGS, ...extraFlags] });
}
