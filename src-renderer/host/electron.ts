import type { AppEvent, Bridge } from '../../shared/api.ts';

/** While a text field has the focus, Undo and Redo in the menu are the field's own. */
function takenByTextField(event: AppEvent): boolean {
  if (event.type !== 'command' || (event.command !== 'undo' && event.command !== 'redo')) return false;
  if (!document.activeElement?.matches(':read-write')) return false;
  document.execCommand(event.command);
  return true;
}

export function electronBridge(preloaded: Bridge): Bridge {
  const listeners = new Set<(event: AppEvent) => void>();
  preloaded.listen((event) => takenByTextField(event) || listeners.forEach((listener) => listener(event)));
  return {
    ...preloaded,
    listen(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}
