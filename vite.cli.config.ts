import { defineConfig, type BuildEnvironmentOptions } from 'vite';

/** Everything but SQLite's binding is bundled, so that it is the one package needed at run time. */
export function commonJsBundle(input: Record<string, string>): BuildEnvironmentOptions {
  return {
    target: 'node18',
    reportCompressedSize: false,
    rolldownOptions: {
      input,
      external: ['better-sqlite3', 'electron'],
      output: { format: 'cjs', entryFileNames: '[name].cjs', chunkFileNames: '[name]-[hash].cjs' },
    },
  };
}

export default defineConfig({
  ssr: { noExternal: true },
  build: {
    ...commonJsBundle({ 'gas-quote': 'electron/headless/gas-quote.ts', worker: 'electron/worker.ts' }),
    ssr: true,
    outDir: 'out/cli',
  },
});
