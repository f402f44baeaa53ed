import type { Bridge } from '../../shared/api.ts';
import { electronBridge } from './electron.ts';
import { httpBridge } from './http.ts';

declare global {
  interface Window {
    /** Put there by Electron's preload. */
    shuntplan?: Bridge;
  }
}

/** Electron refuses Svelte's proxies. Going through JSON also gives the service the same input in both hosts. */
const plain = <Value>(value: Value): Value =>
  value === undefined ? value : JSON.parse(JSON.stringify(value));

export const inBrowser = !window.shuntplan;

const host = window.shuntplan
  ? electronBridge(window.shuntplan)
  : httpBridge(new URLSearchParams(location.search).get('token') ?? '');

/** The window's one way to the main process. No call rejects: a failure is a `Result`. */
export const bridge: Bridge = { ...host, call: (name, input) => host.call(name, plain(input)) };
