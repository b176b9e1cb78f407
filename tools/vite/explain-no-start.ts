import type { Plugin } from 'vite';
import { NOT_ARRIVED } from '../../src/boot/not-arrived.ts';

const ADVICE =
  'This page must be served: browsers do not run it from a file. ' +
  'Run npm run preview, or upload the whole folder to a web server.';

// A second import of a module that threw gives the same error again.
const SCRIPT = `addEventListener('load',function(){
  var isFile=location.protocol=='file:',page=document.querySelector('.loading');
  if(isFile)document.documentElement.removeAttribute('data-turns');
  if(!page||page.dataset.state!='waiting')return;
  function say(part,text){page.dataset.state='failed';page.querySelector(part).textContent=text}
  if(isFile)return say('.loading-failure','${ADVICE}');
  import(document.querySelector('[type=module]').src).catch(function(error){
    if(!${NOT_ARRIVED}.test(error))say('.loading-message',
      JSON.parse(document.getElementById('arcade-campaign').text).messages[document.documentElement.lang].crashed)
  })
})`.replace(/\n */g, '');

/**
 * Makes a built index.html say why its entry script did not run, unless that was the connection: it
 * was opened from the disk, or the script threw. A CSP forbids inline code, so this is a classic
 * script of its own, for which nothing waits.
 */
export function explainNoStart(): Plugin {
  let base: string;
  let file: string;
  return {
    name: 'arcade:explain-no-start',
    apply: 'build',
    configResolved: (config) => void (base = config.base),
    renderStart() {
      file = this.getFileName(
        this.emitFile({ type: 'asset', name: 'no-start.js', source: SCRIPT }),
      );
    },
    transformIndexHtml: {
      order: 'post',
      handler: () => [
        {
          tag: 'script',
          attrs: { async: true, fetchpriority: 'low', src: base + file },
          injectTo: 'body',
        },
      ],
    },
  };
}
