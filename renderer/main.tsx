import '@fontsource/biz-udpgothic/400.css';
import '@fontsource/biz-udpgothic/700.css';
import './styles/base.css';
import './styles/controls.css';
import './styles/layout.css';
import { QueryClientProvider } from '@tanstack/react-query';
import { createRoot } from 'react-dom/client';
import { present } from '../shared/result';
import { App } from './App';
import { listenForCommands } from './app/commands';
import { queryClient } from './app/queries';

listenForCommands();
createRoot(present(document.getElementById('root'))).render(
  <QueryClientProvider client={queryClient}>
    <App />
  </QueryClientProvider>,
);
