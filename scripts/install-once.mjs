// Lets `npm start` and `npm test` run in a fresh clone. Plain JavaScript, since tsx is not there yet.
import {execSync} from 'node:child_process'
import {statSync} from 'node:fs'

const modified = (file) => statSync(file, {throwIfNoEntry: false})?.mtimeMs ?? 0

// npm writes its own copy of the lock file last, so an older one means a stale or broken install.
if (modified('node_modules/.package-lock.json') < modified('package-lock.json')) {
  execSync('npm ci --include=dev --prefer-offline --ignore-scripts --no-audit --no-fund', {
    stdio: 'inherit',
  })
}
