import type { MenuCommand } from '../../shared/api.ts';

const SHORTCUTS: Record<string, MenuCommand> = {
  o: 'import',
  n: 'new-train',
  enter: 'plan',
  p: 'print',
  z: 'undo',
  'shift+z': 'redo',
  y: 'redo',
  f: 'find',
  '1': 'desk',
  '2': 'yard',
  '3': 'timetable',
  '4': 'board',
  ',': 'settings',
};

type Handlers = Partial<Record<MenuCommand, () => unknown>>;

let handlers: Handlers[] = [];

/** Answers menu items and their shortcuts for as long as the calling component is mounted. */
export function onCommands(own: Handlers): void {
  // Registered at once rather than in an effect, so that a child stands before its parents.
  handlers = [own, ...handlers];
  $effect(() => () => (handlers = handlers.filter((other) => other !== own)));
}

export const dialogIsOpen = (): boolean => document.querySelector('dialog[open]') !== null;

export function runCommand(command: MenuCommand): void {
  if (!dialogIsOpen()) handlers.find((own) => own[command])?.[command]?.();
}

export const isTyping = (target: EventTarget | null): boolean =>
  target instanceof Element &&
  target.matches('textarea, input:not([type=checkbox], [type=radio], [type=range])');

export function runShortcut(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.altKey || !(event.ctrlKey || event.metaKey)) return;
  const command = SHORTCUTS[(event.shiftKey ? 'shift+' : '') + event.key.toLowerCase()];
  // A text field has its own undo.
  if (!command || (isTyping(event.target) && (command === 'undo' || command === 'redo'))) return;
  event.preventDefault();
  runCommand(command);
}
