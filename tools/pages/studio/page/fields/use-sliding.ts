import { useEffect, useEffectEvent, useState } from 'react';

/** A slider or a colour picker reports every step of a drag. One that rests this long is saved. */
const REST_MS = 300;

/** A value on its way, and the way to move it. `save` gets the one at which it comes to rest. */
export function useSliding<Value>(
  save: (value: Value) => void,
): [Value | undefined, (value: Value) => void] {
  const [moving, setMoving] = useState<Value>();
  const onRest = useEffectEvent(save);
  useEffect(() => {
    if (moving === undefined) return;
    const timer = setTimeout(() => {
      onRest(moving);
      setMoving(undefined);
    }, REST_MS);
    return () => clearTimeout(timer);
  }, [moving]);
  return [moving, setMoving];
}
