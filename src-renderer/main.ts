import '@fontsource-variable/inter';
import './ui/theme.css';
import './ui/controls.css';
import { mount } from 'svelte';
import App from './app/App.svelte';
import SelfCheck from './support/SelfCheck.svelte';
import { checkWindow } from './support/window-checks.ts';

mount(App, { target: document.body });
mount(SelfCheck, { target: document.body });
// The desktop app's --doctor calls it.
Object.assign(window, { checkWindow });
