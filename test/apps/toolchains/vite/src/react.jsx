import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Editor } from './Editor.jsx';

createRoot(document.querySelector('main')).render(
  <StrictMode>
    <Editor />
  </StrictMode>,
);
