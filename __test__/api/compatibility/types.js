const ts = require('typescript')

/** The names, of types and of values, that TypeScript finds in each module when `app` imports it. */
function declaredNames(app, specifiers, extension) {
  const file = app.path(`imports.${extension}`)
  app.write({[`imports.${extension}`]: specifiers.map((it) => `import '${it}'`).join('\n')})
  const program = ts.createProgram([file], {module: ts.ModuleKind.Node16, noLib: true, types: []})
  const checker = program.getTypeChecker()
  return program.getSourceFile(file).statements.map(({moduleSpecifier}) => {
    const module = checker.getSymbolAtLocation(moduleSpecifier)
    return module && checker.getExportsOfModule(module).map(({name}) => name)
  })
}

module.exports = {declaredNames}
