/** Time enough to answer a save dialog, after which the memory is given back. */
const KEEP_MS = 10 * 60_000;

/** Hands a file to the user: a download in a browser, a save dialog in Electron. */
export function saveFile(name: string, content: Blob): void {
  const link = document.createElement('a');
  link.download = name;
  link.href = URL.createObjectURL(content);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
}

/** Opens the system's file dialog. Empty if the user cancels. */
export function chooseFiles(options: { multiple?: boolean; accept?: string }): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', ...options });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve([...(input.files ?? [])]);
    input.click();
  });
}
