import '@fontsource-variable/inter';
import './ui/theme.css';
import './ui/controls.css';
import { mount } from 'svelte';
import App from './app/App.svelte';
import { askIfUnfinished, finishUp } from './app/leaving.svelte.ts';
import { inBrowser } from './host/bridge.ts';
import SelfCheck from './support/SelfCheck.svelte';
import { checkWindow } from './support/window-checks.ts';

mount(App, { target: document.body });
mount(SelfCheck, { target: document.body });
// The desktop app calls these, for --doctor and before it closes.
Object.assign(window, { checkWindow, finishUp });
if (inBrowser) addEventListener('beforeunload', askIfUnfinished);
