// The fields that hold other fields, and the choice of a control for each node.
import { memo, useEffect, useState, type ReactNode } from 'react';
import { isSame } from '../../../../../src/check/json/values.ts';
import type { KeyPath } from '../../../../../src/check/problem.ts';
import type { FormNode } from '../../protocol.ts';
import { useEditing, useKeys, useValue } from '../context.ts';
import { childrenOf, isExtra, nodeAt } from '../form-paths.ts';
import { Icon, IconButton } from '../Icon.tsx';
import { isActor } from './cast-actor.ts';
import { useOptions } from './choices.ts';
import { Figure } from './Figure.tsx';
import { FileField, Thumbnail } from './FileField.tsx';
import { Fold } from './Fold.tsx';
import {
  ChoiceField,
  ColourField,
  DateField,
  NumberField,
  StringField,
  Switch,
} from './plain-fields.tsx';
import { fieldNamed, nameOf, Notes, Row, useControl, useTitle, type FieldProps } from './Row.tsx';
import { useList } from './use-list.ts';
import { useTyping } from './use-typing.ts';
import { Words } from './Words.tsx';

/** An entry with no more keys than this fits on one line. */
const MOST_IN_LINE = 2;

const foldsItself = (node: FormNode): boolean =>
  Boolean(node.advanced) && node.type === 'object' && !isExtra(node);

/** The fields of an object, or of some of its keys. Those for experts are folded away. */
export function Fields({ path, keys }: { path: KeyPath; keys?: string[] }): ReactNode {
  const node = useEditing(({ form }) => nodeAt(form, path)) as FormNode;
  const [written, children] = [useKeys(path), childrenOf(node)];
  const shown = (keys ?? Object.keys(children)).filter((key) => {
    const { beside } = children[key] ?? {};
    const isFigure = isActor(node) && (key === 'skeleton' || key === 'image');
    return key in children && !isFigure && (!beside || written.includes(beside));
  });
  const isFolded = (key: string): boolean =>
    Boolean(children[key]?.advanced && !foldsItself(children[key]));
  const field = (key: string): ReactNode => <Field key={key} path={[...path, key]} />;
  const folded = shown.filter(isFolded);
  return (
    <>
      {isActor(node) && <Figure path={path} node={node} />}
      {shown.filter((key) => !isFolded(key)).map(field)}
      {folded.length > 0 && (
        <Fold title="More settings" paths={folded.map((key) => [...path, key])}>
          {folded.map(field)}
        </Fold>
      )}
    </>
  );
}

function Section({ path, node, children }: FieldProps & { children: ReactNode }): ReactNode {
  const title = useTitle(path);
  const notes = <Notes path={path} help={node.help} />;
  return foldsItself(node) ? (
    <Fold title={title} paths={[path]}>
      {notes}
      {children}
    </Fold>
  ) : (
    <div className="section" role="group" aria-label={title}>
      <div>
        <h3>{title}</h3>
        {notes}
      </div>
      <div className="fields">{children}</div>
    </div>
  );
}

/** An object that is off until it is asked for. */
function Extra({ path, node }: FieldProps): ReactNode {
  const isOn = useValue(path) !== undefined;
  return (
    <div className="section">
      <div className="row" data-type="boolean">
        <label htmlFor={useControl(path).id}>{useTitle(path)}</label>
        <Switch path={path} node={node} />
        <Notes path={path} help={node.help} />
      </div>
      {isOn && (
        <div className="fields">
          <Fields path={path} />
        </div>
      )}
    </div>
  );
}

interface EntryProps extends FieldProps {
  onRemove(): void;
  onRaise?(): void;
  startsOpen?: boolean;
}

/** One entry of a list or a map: a line if it is small, and otherwise a card that opens. */
export function Entry({ path, node, onRemove, onRaise, startsOpen }: EntryProps): ReactNode {
  const [title, value] = [useTitle(path), useValue(path)];
  const keys = Object.keys(childrenOf(node));
  const blankName = value === undefined && nameOf(path);
  useTyping(value === undefined);
  // The button that added it has gone.
  useEffect(() => void (blankName && fieldNamed(blankName)?.focus()), [blankName]);
  if (keys.length <= MOST_IN_LINE) {
    return (
      <div className="line" role="group" aria-label={title}>
        {keys.length > 0 ? <Fields path={path} /> : <Field path={path} />}
        <IconButton icon="remove" label={`Remove ${title}`} onClick={onRemove} />
        {keys.length > 0 && <Notes path={path} />}
      </div>
    );
  }
  const { image, skeleton } = Object(value) as Record<string, unknown>;
  const heading = (
    <>
      {keys.includes('image') && (
        <Thumbnail name={image ?? skeleton} icon={isActor(node) ? 'figure' : 'file'} />
      )}
      <span className="grow">{title}</span>
    </>
  );
  return (
    <Fold
      className="entry"
      title={heading}
      paths={[path]}
      startsOpen={startsOpen || value === undefined}
    >
      <Notes path={path} />
      <Fields path={path} />
      <div className="buttons">
        {onRaise && (
          <button className="button" onClick={onRaise}>
            <Icon name="up" />
            Move up
          </button>
        )}
        <button className="button danger" aria-label={`Remove ${title}`} onClick={onRemove}>
          Remove
        </button>
      </div>
    </Fold>
  );
}

export function AddButton({ item, onClick }: { item: string; onClick(): void }): ReactNode {
  return (
    <button className="button add" onClick={onClick}>
      <Icon name="add" />
      Add {/^[aeiou]/.test(item) ? 'an' : 'a'} {item}
    </button>
  );
}

interface ListProps extends FieldProps<'list'> {
  /** What a new entry starts as. By default it is blank, and is saved once it is filled in. */
  seed?: unknown;
  /** Above the entries. */
  children?: ReactNode;
}

export function ListField({ path, node, seed, children }: ListProps): ReactNode {
  const { items, keys, add, remove, raise } = useList({ path, node });
  return (
    <Section path={path} node={node}>
      {children}
      {keys.map((key, at) => (
        <Entry
          key={key}
          path={[...path, at]}
          node={node.entry}
          onRemove={() => remove(at)}
          onRaise={at > 0 && at < items.length ? () => raise(at) : undefined}
        />
      ))}
      {keys.length === items.length && items.length < (node.most ?? Infinity) && (
        <AddButton item={node.item ?? 'item'} onClick={() => add(seed)} />
      )}
    </Section>
  );
}

function MapField({ path, node }: FieldProps<'map'>): ReactNode {
  const change = useEditing((state) => state.change);
  const [written, known] = [useKeys(path), useOptions(node.key, path)];
  const [blank, setBlank] = useState('');
  const keys = new Set([
    ...(known ?? []).map(([key]) => key),
    ...written,
    ...(blank ? [blank] : []),
  ]);
  function remove(key: string): void {
    setBlank('');
    void change([{ path: [...path, key] }]);
  }
  return (
    <Section path={path} node={node}>
      {[...keys].map((key) =>
        known ? (
          <Field key={key} path={[...path, key]} optional />
        ) : (
          <Entry key={key} path={[...path, key]} node={node.entry} onRemove={() => remove(key)} />
        ),
      )}
      {!known && (
        <form
          className="joined row"
          action={(data) => setBlank(String(data.get('new-key')).trim())}
        >
          <input name="new-key" aria-label="The name of a new entry" placeholder="Name" required />
          <button className="button">Add</button>
        </form>
      )}
    </Section>
  );
}

function Control({ path, optional }: { path: KeyPath; optional?: boolean }): ReactNode {
  const own = useEditing(({ form }) => nodeAt(form, path)) as FormNode;
  const node = optional ? { ...own, required: false } : own;
  const options = useOptions(node, path);
  if (options) return <ChoiceField {...{ path, node, options }} />;
  if (node.control === 'colour') return <ColourField path={path} node={node} />;
  switch (node.type) {
    case 'object':
      if (isExtra(node)) return <Extra path={path} node={node} />;
      return (
        <Section path={path} node={node}>
          <Fields path={path} />
        </Section>
      );
    case 'list':
      return <ListField path={path} node={node} />;
    case 'map':
      return <MapField path={path} node={node} />;
    case 'text':
      return <Words path={path} node={node} />;
    case 'number':
      return <NumberField path={path} node={node} />;
    case 'date':
      return <DateField path={path} node={node} />;
    case 'resource':
    case 'image':
    case 'skeleton':
      return <FileField path={path} node={node} />;
    case 'boolean':
      return (
        <Row path={path} node={node}>
          <Switch path={path} node={node} />
        </Row>
      );
    default:
      return <StringField path={path} node={node} />;
  }
}

/** The control that suits a key. It renders again only when what it shows has changed. */
export const Field = memo(Control, isSame);
