import { Command } from 'commander';

export const dayCommand = new Command('day');
