import { useEffect, useState } from 'react';
import { quick } from './quick.js';

export function Editor() {
  const [hint, setHint] = useState('Editing');

  useEffect(() => {
    const back = quick.observe('navigator.hookSysBack').subscribe(() => setHint('Save your work first'));
    return () => back.unsubscribe();
  }, []);

  return <button onClick={() => quick.ui.toast('Saved')}>{hint}</button>;
}
