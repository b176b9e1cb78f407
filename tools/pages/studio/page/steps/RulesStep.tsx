import type { ReactNode } from 'react';
import { useEditing } from '../context.ts';
import { Field } from '../fields/Field.tsx';
import { Card } from './Card.tsx';
import { keysIn } from './places.ts';

export function RulesStep(): ReactNode {
  const form = useEditing((state) => state.form);
  return keysIn(form, 'rules', []).map((key) => (
    <Card key={key}>
      <Field path={[key]} />
    </Card>
  ));
}
