import '@vitejs/plugin-react/preamble';
import '../../../../src/server/admin/page/styles/base.css';
import '../../../../src/server/admin/page/styles/controls.css';
import './styles/frame.css';
import './styles/fields.css';
import './styles/steps.css';
import { createRoot } from 'react-dom/client';
import { valueAt } from '../../../../src/check/json/values.ts';
import { openStorage } from '../../../../src/storage/saved.ts';
import { stayOpen } from '../../stay-open.ts';
import type { FormNode, Project } from '../protocol.ts';
import { get, post } from './client.ts';
import { StoresContext } from './context.ts';
import { createEditing } from './editing.ts';
import { openMemory } from './memory.ts';
import { Studio } from './Studio.tsx';
import { createView } from './view.ts';

const root = createRoot(document.getElementById('studio') as HTMLElement);
try {
  const [form, project] = await Promise.all([get<FormNode>('form'), get<Project>('project')]);
  const storage = openStorage(String(valueAt(project.json, ['id'])), () => localStorage);
  const editing = createEditing(form, project, { get, post }, openMemory(storage));
  const { refresh, disconnect } = editing.getState();
  stayOpen(refresh);
  import.meta.hot?.on('vite:ws:disconnect', disconnect);
  addEventListener('focus', refresh);
  // A file that misses its target would replace the page.
  for (const type of ['dragover', 'drop'])
    addEventListener(type, (event) => event.preventDefault());
  root.render(
    <StoresContext value={{ editing, view: createView() }}>
      <Studio />
    </StoresContext>,
  );
} catch (cause) {
  root.render(<p className="notice bad">{(cause as Error).message}</p>);
}
