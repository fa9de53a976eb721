import { runnerImport } from 'vite';

// Run from the checkout's root when a new database format is released. Vite loads the sources, as it does for tests.
const { module } = await runnerImport<typeof import('./support/record-database')>('./test/support/record-database.ts');
console.log(await module.recordDatabase());
