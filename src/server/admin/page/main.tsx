import { createRoot } from 'react-dom/client';
import { Gate } from './Gate.tsx';
import './styles/base.css';
import './styles/controls.css';
import './styles/charts.css';
import './styles/lists.css';
import './styles/sales.css';

createRoot(document.getElementById('dashboard') as HTMLElement).render(<Gate />);
