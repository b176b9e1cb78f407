import type { ReactNode, SelectHTMLAttributes } from 'react';
import { Icon } from '../Icon.tsx';
import type { Option } from './choices.ts';

interface SelectProps extends SelectHTMLAttributes<HTMLSelectElement> {
  value: string;
  options: Option[];
  onChoose(value: string): void;
}

/** A drop-down list. A value that is not among its options is shown all the same. */
export function Select({ options, onChoose, ...rest }: SelectProps): ReactNode {
  const isListed = options.some(([value]) => value === rest.value);
  return (
    <span className="select">
      <select {...rest} onChange={({ target }) => onChoose(target.value)}>
        {!isListed && <option value={rest.value}>{rest.value || 'Choose…'}</option>}
        {options.map(([value, words]) => (
          <option key={value} value={value}>
            {words}
          </option>
        ))}
      </select>
      <Icon name="down" />
    </span>
  );
}
