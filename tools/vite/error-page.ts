import { pageJson } from './page-json.ts';

/** Stands in for the game in dev. It loads Vite's client, so that a fix reloads it. */
export function errorPage(report: string, base: string): string {
  return `<!doctype html>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>campaign.json needs a fix</title>
<link rel="icon" href="data:,">
<body style="background: #222; color: #eee; font: 14px sans-serif">
The game will come back when campaign.json is fixed. Reload to see the list again.
<script type="module">
  import { createHotContext, ErrorOverlay } from ${pageJson(`${base}@vite/client`)};
  document.body.append(new ErrorOverlay(${pageJson({ message: report.replaceAll('\n', '\n\n'), stack: '' })}, false));
  // A fix saved before the socket opened would otherwise go unheard.
  createHotContext('error-page').on('vite:ws:connect', async () => {
    const page = await (await fetch(location.href)).text();
    if (!page.includes(document.querySelector('script').text)) location.reload();
  });
</script>`;
}
