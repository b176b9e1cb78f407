import type { ReactNode } from 'react';

const PATHS = {
  overview: 'M5 20v-7m7 7V4m7 16V9',
  sales: 'M5.5 8h13l1 11a1 1 0 0 1-1 1h-13a1 1 0 0 1-1-1zM9 11V7a3 3 0 0 1 6 0v4',
  codes:
    'M3 7a1 1 0 0 1 1-1h16a1 1 0 0 1 1 1v2.5a2.5 2.5 0 0 0 0 5V17a1 1 0 0 1-1 1H4a1 1 0 0 1-1-1v-2.5a2.5 2.5 0 0 0 0-5zm11.5 2v1m0 4v1',
  'sign-ups':
    'M4 5h16a1 1 0 0 1 1 1v12a1 1 0 0 1-1 1H4a1 1 0 0 1-1-1V6a1 1 0 0 1 1-1m-.5 2 8.5 6.5L20.5 7',
  players: 'M11 18a7 7 0 1 0 0-14 7 7 0 0 0 0 14m5-2 4.5 4.5',
  record: 'M12 21a9 9 0 1 0 0-18 9 9 0 0 0 0 18m0-13.5V12l3 2',
  pause: 'M9 6v12m6-12v12',
  resume: 'M8 5.5v13L18.5 12z',
  upload: 'M12 15V4M7.5 8.5 12 4l4.5 4.5M4 15v4a1 1 0 0 0 1 1h14a1 1 0 0 0 1-1v-4',
  download: 'M12 4v11m-4.5-4.5L12 15l4.5-4.5M4 15v4a1 1 0 0 0 1 1h14a1 1 0 0 0 1-1v-4',
  down: 'm7 10 5 5 5-5',
};

export function Icon({ name }: { name: keyof typeof PATHS }): ReactNode {
  return (
    <svg className="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
