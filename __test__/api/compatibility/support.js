// fixtures/*.json hold what earlier releases did, recorded from builds of the commits that they name.
// Add to them, but never change them to make a test pass: users' programs rely on every entry.
const fs = require('node:fs')
const path = require('node:path')
const {App, DOM, checkout, manifest, tarball} = require('../../install/support/app')

/** A project with the fixtures, and a tarball unpacked under upstream's name. */
function projectWith(packed = tarball()) {
  const app = new App({env: {HARNESS: require.resolve('../../harness')}})
  const installed = app.path(`node_modules/${DOM}`)
  fs.mkdirSync(installed, {recursive: true})
  app.run(`tar -xzf "${packed}" -C "${installed}" --strip-components=1`)
  // The checkout has the dependencies already, which saves an install.
  fs.symlinkSync(path.join(checkout, 'node_modules'), `${installed}/node_modules`, 'junction')
  return app
    .copy(path.join(__dirname, 'fixtures', 'programs'))
    .write({'package.json': manifest({[DOM]: '*'})})
}

/** Each case of a fixture, with the `release` that it was recorded from. */
const recorded = (name) =>
  Object.entries(require(`./fixtures/${name}.json`)).flatMap(([release, cases]) =>
    cases.map((it) => ({release, ...it})),
  )

module.exports = {projectWith, recorded}
