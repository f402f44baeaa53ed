export const storageTasks = {
  findDamage: async (file: string, latest: number) =>
    (await import('../../store/copy.ts')).findDamage(file, latest),
  copyChecked: async (source: string, target: string, latest: number) =>
    (await import('../../store/copy.ts')).copyChecked(source, target, latest),
  overwrite: async (source: string, target: string) =>
    (await import('../../store/copy.ts')).overwrite(source, target),
};
