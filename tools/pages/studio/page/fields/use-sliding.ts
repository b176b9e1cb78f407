import { useEffect, useEffectEvent, useState } from 'react';
import { useTyping } from './use-typing.ts';

/** A slider or a colour picker reports every step of a drag. One that rests this long is saved. */
const REST_MS = 300;

/** A value on its way, and the way to move it. `save` gets the one at which it comes to rest. */
export function useSliding<Value>(
  save: (value: Value) => void,
): [Value | undefined, (value: Value) => void] {
  const [moving, setMoving] = useState<Value>();
  const onRest = useEffectEvent(() => {
    if (moving !== undefined) save(moving);
    setMoving(undefined);
  });
  useEffect(() => {
    if (moving === undefined) return;
    const timer = setTimeout(onRest, REST_MS);
    return () => clearTimeout(timer);
  }, [moving]);
  // Its step or its game may be left before it rests.
  useEffect(() => () => onRest(), []);
  useTyping(moving !== undefined);
  return [moving, setMoving];
}
