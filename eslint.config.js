import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { floors } from './tools/eslint/floors.js';

/** From the top. A file imports only from its own floor and those below. See docs/reference/architecture.md. */
const FLOORS = [
  ['A tool', '^tools/'],
  ['The server', '^src/(server|shops/[^/]+/server)/'],
  ['The check', '^src/check/'],
  ["The shop's files", '^src/(shop-files|shops/[^/]+/products)/'],
  // Any folder that is not named elsewhere, so a fork's own ones too.
  [
    'The shell',
    '^src/(?!(games|stage|viewport|assets|audio|simulation|events|campaign|storage|text)/)',
  ],
  ['A game', '^src/games/'],
  ['The engine', '^src/(stage|viewport|assets|audio)/'],
  ['The ground', '^src/'],
];

const REACT = ['react', 'react/*', 'react-dom', 'react-dom/*', '@pixi/react', '**/components/*'];
const PIXI = ['pixi.js', 'pixi.js/*', 'dragonbones-pixi', '**/stage/**'];

const BUILD_ONLY = ['zod', 'node:*', '**/games/registry.ts', '**/games/definitions.ts'];

/** Forbids importing values (types may cross any border) from each group, for the reason given. */
function borders(files, groups, ignores = []) {
  const patterns = groups.map(([group, message]) => ({ group, message, allowTypeImports: true }));
  return { files, ignores, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

const shell = [[BUILD_ONLY, 'This would end up in the download of every player.']];
const server = 'src/{server,shops/*/server}/**';
const dashboard = 'src/server/admin/page/**';
const rulesFiles = ['src/simulation/**', 'src/games/*/{rules,bot}.ts', 'src/games/*/rules/**'];
const inexactMath = 'random sin cos tan asin acos atan atan2 pow exp log hypot cbrt'.split(' ');

export default typescript.config(
  { ignores: ['**/dist', '**/.cache', '.data', 'public'] },
  js.configs.recommended,
  typescript.configs.strict,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['{src,tools}/**/*.{ts,tsx}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['{src,tools}/**/*.{js,ts,tsx}'],
    plugins: { floors },
    rules: { 'floors/downwards': ['error', ...FLOORS], 'floors/no-circles': 'error' },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  borders(['src/**'], shell, [
    'src/{check,games,shop-files,shops/*/products}/**',
    server,
    'src/campaign/schema/**',
  ]),
  borders(['src/components/**'], [...shell, [PIXI, 'React meets the stage only in the store.']]),
  borders(['src/stage/**'], [...shell, [REACT, 'The stage meets React only in the store.']]),
  borders(
    ['src/{store,events,assets,audio,host,rewards}/**'],
    [...shell, [[...REACT, ...PIXI], 'This part needs neither React nor Pixi.']],
  ),
  borders([server], [[[...REACT, ...PIXI], 'The server draws nothing.']], [dashboard]),
  borders(
    [dashboard],
    [[['../../**', ...BUILD_ONLY], "The dashboard's page takes only types from the server."]],
  ),
  borders(rulesFiles, [[[...REACT, ...PIXI, ...BUILD_ONLY], 'Rules are pure.']]),
  {
    files: rulesFiles,
    rules: {
      'no-restricted-globals': ['error', 'window', 'document', 'performance', 'Date', 'crypto'],
      'no-restricted-properties': [
        'error',
        ...inexactMath.map((property) => ({
          object: 'Math',
          property,
          message: 'Its result differs between runs or engines, so a replay would too.',
        })),
      ],
      'no-restricted-syntax': ['error', 'BinaryExpression[operator="**"]'],
    },
  },
);
