import { useState, type CSSProperties, type ReactNode } from 'react';
import { valueAt } from '../../../../../src/check/json/values.ts';
import { switchOff, switchOn } from '../changes/switches.ts';
import { useEditing, useStores, useValue } from '../context.ts';
import type { Option } from './choices.ts';
import { Row, useControl, useTitle, type FieldProps } from './Row.tsx';
import { Select } from './Select.tsx';
import { readColour, readJson, readLink, readNumber } from './typed-values.ts';
import { Typed } from './Typed.tsx';
import { useSliding } from './use-sliding.ts';

/** A wider range is too coarse to drag. */
const MOST_SLID = 2000;
const MOST_SEGMENTS = 3;
/** A year that is typed in part, such as 27, is outside these. */
const DAYS = { min: '2000-01-01', max: '9999-12-31' };
const DAY_AND_TIME = /^(\d{4,}-\d\d-\d\d)(?:[ T](\d\d:\d\d))?$/;

/** What holds for a key that is left out, where the check works that out. */
function useUsual({ path, node }: FieldProps): unknown {
  return useEditing(({ project }) => node.usual ?? valueAt(project.campaign, path));
}

function useSetter({ path }: FieldProps): (value: unknown) => void {
  const change = useEditing((state) => state.change);
  return (value) => void change([{ path, value }]);
}

export function StringField(props: FieldProps): ReactNode {
  const { path, node } = props;
  const isLink = node.type === 'link' || node.control === 'address';
  return (
    <Row {...props}>
      <Typed
        {...useControl(path)}
        path={path}
        placeholder={typeof node.usual === 'string' ? node.usual : undefined}
        spellCheck={false}
        read={isLink ? readLink : node.type === 'other' ? readJson : undefined}
      />
    </Row>
  );
}

export function NumberField(props: FieldProps<'number'>): ReactNode {
  const { path, node } = props;
  const { least = -Infinity, most = Infinity, whole, usual } = node;
  const [value, title] = [useValue(path), useTitle(path)];
  const [moving, move] = useSliding<number>(useSetter(props));
  const range = most - least;
  const now = moving ?? Number(value ?? usual ?? least);
  return (
    <Row {...props}>
      <div className="joined">
        <Typed
          {...useControl(path)}
          className="number"
          path={path}
          inputMode="decimal"
          text={moving?.toString()}
          placeholder={usual?.toString()}
          read={(typed) => readNumber(typed, whole)}
        />
        {range <= MOST_SLID && (usual !== undefined || node.required) && (
          <input
            type="range"
            aria-label={`${title}, by a slider`}
            tabIndex={-1}
            min={least}
            max={most}
            step={whole || range > 20 ? 1 : range > 2 ? 0.05 : 0.01}
            value={now || 0}
            style={{ '--share': (now - least) / range || 0 } as CSSProperties}
            onChange={({ target }) => move(target.valueAsNumber)}
          />
        )}
      </div>
    </Row>
  );
}

export function ColourField(props: FieldProps): ReactNode {
  const { path } = props;
  const [value, usual, title] = [useValue(path), useUsual(props), useTitle(path)];
  const [moving, move] = useSliding<string>(useSetter(props));
  const sound = [moving, value, usual]
    .map(String)
    .find((each) => /^#([\da-f]{3}){1,2}$/i.test(each));
  return (
    <Row {...props}>
      <div className="colour">
        <input
          type="color"
          aria-label={`${title}, by a picker`}
          value={sound?.replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3') ?? '#ffffff'}
          onChange={({ target }) => move(target.value)}
        />
        <Typed
          {...useControl(path)}
          path={path}
          text={moving}
          placeholder="Automatic"
          spellCheck={false}
          read={readColour}
        />
      </div>
    </Row>
  );
}

export function DateField(props: FieldProps): ReactNode {
  const { path } = props;
  const [value, control, title] = [useValue(path), useControl(path), useTitle(path)];
  const [, day = '', time = ''] = DAY_AND_TIME.exec(String(value)) ?? [];
  const [unread, setUnread] = useState<string>();
  // The check reads many more forms than a browser's calendar does.
  if (value !== undefined && !day) return <StringField {...props} />;
  const join = (onDay: string, atTime: string): string | undefined =>
    onDay ? `${onDay} ${atTime}`.trim() : undefined;
  return (
    <Row {...props}>
      <div className="joined">
        <Typed
          {...control}
          {...DAYS}
          type="date"
          path={path}
          text={day}
          read={(typed) => join(typed, time)}
          onLeft={(isReadable) => setUnread(isReadable ? undefined : 'date')}
        />
        <Typed
          type="time"
          aria-label={`${title}, time of day`}
          disabled={!day}
          path={path}
          text={time}
          read={(typed) => join(day, typed)}
          onLeft={(isReadable) => setUnread(isReadable ? undefined : 'time')}
        />
      </div>
      {unread && (
        <p className="notice bad" role="alert">
          That {unread} is incomplete or does not exist, so nothing was changed. Type it again.
        </p>
      )}
    </Row>
  );
}

export function Switch(props: FieldProps): ReactNode {
  const { path, node } = props;
  const [value, usual, set] = [useValue(path), useUsual(props), useSetter(props)];
  const isOn = node.type === 'boolean' ? (value ?? usual) === true : value !== undefined;
  const { editing } = useStores();
  const flip = (): unknown =>
    node.type === 'boolean' ? set(!isOn) : (isOn ? switchOff : switchOn)(editing, path);
  return (
    <input
      {...useControl(path)}
      className="toggle"
      type="checkbox"
      role="switch"
      checked={isOn}
      onChange={flip}
    />
  );
}

export function ChoiceField({ options, ...props }: FieldProps & { options: Option[] }): ReactNode {
  const { path, node } = props;
  const [control, title, set] = [useControl(path), useTitle(path), useSetter(props)];
  const value = String(useValue(path) ?? node.usual ?? '');
  const choose = (chosen: string): void =>
    set(
      node.type === 'choice'
        ? node.options.find((each) => String(each) === chosen)
        : chosen || undefined,
    );
  const mayBeLeft = !node.required && node.usual === undefined;
  const all: Option[] = mayBeLeft
    ? [['', node.labels?.[''] ?? (node.type === 'choice' ? 'No' : 'None')], ...options]
    : options;
  return (
    <Row {...props}>
      {node.type === 'choice' && all.length <= MOST_SEGMENTS ? (
        <div className="segments radios" role="radiogroup" aria-label={title}>
          {all.map(([each, words]) => (
            <label key={each}>
              <input
                type="radio"
                name={control.name}
                value={each}
                checked={each === value}
                onChange={() => choose(each)}
              />
              {words}
            </label>
          ))}
        </div>
      ) : (
        <Select {...control} value={value} options={all} onChoose={choose} />
      )}
    </Row>
  );
}
