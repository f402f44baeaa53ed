import { Command } from 'commander';

export const makeUpCommand = new Command('make-up');
