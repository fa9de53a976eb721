import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { listPackage } from '@electron/asar';
import { Arch, build, Platform } from 'electron-builder';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../support/office';

test("the Windows package has Windows's SQLite binary, and only the files that it needs", async () => {
  // An empty file stands in for Electron, so whatever would edit the executable is off. The rest is our config.
  const [electronDist, output] = [temporaryFolder(), temporaryFolder()];
  writeFileSync(join(electronDist, 'electron.exe'), '');
  mkdirSync(join(electronDist, 'locales'));
  writeFileSync(join(electronDist, 'locales', 'ja.pak'), '');
  await build({
    targets: Platform.WINDOWS.createTarget('dir', Arch.x64),
    config: {
      electronDist,
      electronFuses: null,
      disableAsarIntegrity: true,
      directories: { output },
      win: { signAndEditExecutable: false },
    },
  });

  const resources = join(output, 'win-unpacked', 'resources');
  const prebuilds = join(resources, 'app.asar.unpacked/node_modules/better-sqlite3/prebuilds');
  expect(readdirSync(prebuilds).sort()).toEqual(['win32-arm64.node', 'win32-x64.node']);
  expect(readFileSync(join(prebuilds, 'win32-x64.node')).toString('latin1', 0, 2)).toBe('MZ');

  const folders = new Set(
    listPackage(join(resources, 'app.asar'), { isPack: false }).map((path) => path.split('/').slice(1, 3).join('/')),
  );
  expect([...folders].sort()).toEqual([
    'node_modules',
    'node_modules/better-sqlite3',
    'out',
    'out/main',
    'out/preload',
    'out/renderer',
    'package.json',
  ]);
});
