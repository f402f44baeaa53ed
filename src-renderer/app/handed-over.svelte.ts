import { bridge } from '../host/bridge.ts';
import { bytesOf } from './files.ts';
import { notices } from './notices.svelte.ts';

/** Wagon lists that the desktop app was started with. They may come before any screen is there to take them. */
export const handedOver = $state<{ files: File[] }>({ files: [] });

bridge.listen((event) => {
  if (event.type !== 'files') return;
  if (event.files.ok)
    handedOver.files.push(...event.files.value.map((file) => new File([bytesOf(file)], file.name)));
  else notices.show({ text: event.files.text, tone: 'bad' });
});
