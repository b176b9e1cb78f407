import { expect, test } from 'vitest';
import { useBrowser } from '../support/player.ts';
import { addApp, expectToast, heardByApp, loseRun } from '../support/shopper.ts';

const browser = useBrowser();

test('an Android webview suggests a screenshot, until its host offers to save the poster', async () => {
  const userAgent =
    'Mozilla/5.0 (Linux; Android 14; wv) AppleWebKit/537.36 Chrome/120.0 Mobile Safari/537.36';
  const phone = await browser.phone({ userAgent, reducedMotion: 'reduce' });
  await addApp(phone);
  await phone.open((await browser.site()).url);
  await loseRun(phone);
  await phone.tap('poster');
  const image = await phone.find('poster-image').getAttribute('src');
  const poster = phone.page.locator('.poster');
  expect((await poster.innerText()).trim()).toBe('Take a screenshot to keep the picture.');

  await phone.page.evaluate(() => window.tell('supports', { types: ['savePoster'] }));
  await poster.getByRole('button', { name: 'Save' }).tap();
  await expectToast(phone, 'Picture saved');
  expect(await heardByApp(phone, 'savePoster')).toEqual([{ image, name: 'lantern-lane-demo.jpg' }]);

  // The message covers nothing that the player needs.
  for (const [width, height] of [
    [844, 390],
    [320, 568],
    [568, 320],
  ]) {
    await phone.page.setViewportSize({ width, height });
    await poster.getByRole('button', { name: 'Save' }).tap();
    await expectToast(phone, 'Picture saved');
    const covered = await phone.page.evaluate(() => {
      const toast = document.querySelector('.toast p').getBoundingClientRect();
      return [...document.querySelectorAll('.panel button, .poster p')]
        .filter((each) => {
          const { left, right, top, bottom } = each.getBoundingClientRect();
          return (
            left < toast.right && right > toast.left && top < toast.bottom && bottom > toast.top
          );
        })
        .map((each) => each.outerHTML);
    });
    expect(covered).toEqual([]);
  }
});
