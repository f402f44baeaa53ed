import type { MenuItemConstructorOptions as Item } from 'electron';
import type { MenuCommand } from '../../../shared/api.ts';
import type { Words } from './words.ts';

const LINE: Item = { type: 'separator' };

const role = (words: Words, name: Item['role'] & keyof Words): Item => ({ role: name, label: words[name] });

const clipboard = (words: Words): Item[] =>
  (['cut', 'copy', 'paste', 'selectAll'] as const).map((name) => role(words, name));

/** For a right click on a text field or on selected text. */
export const contextMenu = (words: Words, editable: boolean): Item[] =>
  editable ? clipboard(words) : [role(words, 'copy')];

export function applicationMenu(words: Words, mac: boolean, send: (command: MenuCommand) => void): Item[] {
  // The window handles these keys itself, so they are only shown. macOS always registers them,
  // but passes a key to the menu only if the window has left it alone.
  const command = (id: MenuCommand, key?: string): Item => ({
    id,
    label: words[id],
    accelerator: key && `CmdOrCtrl+${key}`,
    registerAccelerator: false,
    click: () => send(id),
  });
  const roles = (...names: Parameters<typeof role>[1][]): Item[] => names.map((name) => role(words, name));

  const about = command('about');
  const selfCheck = command('self-check');
  const settings = command('settings', ',');
  const quit = role(words, 'quit');
  const file = [
    command('import', 'O'),
    command('new-train', 'N'),
    LINE,
    command('plan', 'Enter'),
    command('print', 'P'),
  ];
  const undo = [command('undo', 'Z'), command('redo', mac ? 'Shift+Z' : 'Y')];
  const edit: Item = {
    label: words.edit,
    submenu: [...undo, LINE, ...clipboard(words), LINE, command('find', 'F')],
  };
  const zoom = roles('zoomIn', 'zoomOut', 'resetZoom', 'togglefullscreen');
  const view: Item = {
    label: words.view,
    submenu: [
      command('desk', '1'),
      command('yard', '2'),
      command('timetable', '3'),
      command('board', '4'),
      LINE,
      ...zoom,
    ],
  };

  if (!mac) {
    return [
      { label: words.file, submenu: [...file, LINE, settings, LINE, quit] },
      edit,
      view,
      { label: words.help, submenu: [selfCheck, LINE, about] },
    ];
  }
  return [
    {
      label: 'Shuntplan',
      submenu: [about, LINE, settings, LINE, ...roles('hide', 'hideOthers'), LINE, quit],
    },
    { label: words.file, submenu: file },
    edit,
    view,
    { label: words.window, role: 'window', submenu: roles('minimize', 'close') },
    { label: words.help, role: 'help', submenu: [selfCheck] },
  ];
}
