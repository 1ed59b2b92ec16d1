// `ferret-dom doctor`: which engine loads and why, and who still gets upstream.
import {version} from '../../../../package.json'
import {requestedMode} from '../../../host/addon/mode'
import {loadAddon} from '../../../host/addon/load'
import type {Acceleration} from '../shared/acceleration'
import {accelerationLines} from './acceleration'
import {findSpecifier, installFix, overrideFix, rootLacksDependency} from './fixes'
import {DOM, findDependents, isOurs, type Copy, type Dependent} from '../project/graph'
import {findProject, type Project} from '../project/project'

interface CheckResult {
  healthy: boolean
  lines: string[]
}

const USAGE = `Usage: ferret-dom doctor

Run in your project. Says which engine loads and why, which packages still resolve
${DOM} to upstream, and how to fix that. It also loads the configuration
of Jest or Vitest, and says whether that is accelerated. Exits with 1 if there is something to fix.`

/** Prints the report and returns the exit code: 0 healthy, 1 something to fix, 2 could not check. */
export function doctor(args: string[], acceleration: Acceleration): number {
  if (args.includes('--help') || args.includes('-h')) {
    console.log(USAGE)
    return 0
  }
  try {
    if (args.length > 0) throw new Error(`Unknown argument ${JSON.stringify(args[0])}.\n${USAGE}`)
    const project = findProject(process.cwd())
    const dependents = findDependents(project.dir)
    const results = [
      checkEngine(),
      checkPackages(project, dependents),
      checkAcceleration(project, dependents, acceleration),
    ].filter(({lines}) => lines.length > 0)
    const title = `ferret-dom ${version}, Node ${process.versions.node}, ${process.platform}-${process.arch}`
    const sections = results.map(({lines}) => lines.map(printable).join('\n'))
    console.log([title, ...sections].join('\n\n'))
    return results.every((result) => result.healthy) ? 0 : 1
  } catch (error) {
    console.error((error as Error).message)
    return 2
  }
}

/** Names and paths come from other people's packages, and may hold terminal control characters. */
const printable = (line: string) => line.replace(/\p{Cc}/gu, ' ')

function checkEngine(): CheckResult {
  const mode = requestedMode()
  if (mode === 'js') return {healthy: true, lines: ['Engine: js, because FERRET_DOM=js is set.']}
  try {
    loadAddon()
  } catch (error) {
    const attempts = []
    for (let cause = (error as Error).cause; cause instanceof Error; cause = cause.cause) {
      attempts.unshift(`  ${cause.message}`)
    }
    return {
      healthy: false,
      lines: [
        mode ? `Engine: none. With FERRET_DOM=${mode}, the import fails.` : 'Engine: js.',
        (error as Error).message,
        'Tried, in order:',
        ...attempts,
        'Delete node_modules and install again, with optional dependencies. A tarball holds one',
        "platform's binary: if it was packed on another, run `npm pack` on this one.",
      ],
    }
  }
  const checked = mode === 'verify' ? ' FERRET_DOM=verify checks each answer against upstream.' : ''
  return {healthy: true, lines: [`Engine: native, because the addon loads.${checked}`]}
}

const label = ({manifest: {name, version}, dir}: Copy) =>
  version ? `${name}@${version}` : (name ?? dir)

function describe(dependent: Dependent): string {
  const {copy} = dependent
  if (!copy) return `  ${label(dependent)} -> not installed`
  const target = isOurs(dependent)
    ? label(copy)
    : `upstream ${copy.manifest.version} in ${copy.dir}`
  return `  ${label(dependent)} -> ${target}`
}

function checkAcceleration(
  project: Project,
  dependents: Dependent[],
  acceleration: Acceleration,
): CheckResult {
  const ours = dependents.filter(isOurs)
  const dirs = new Set([project.dir, ...ours.filter(({own}) => own).map(({dir}) => dir)])
  return {healthy: true, lines: ours.length > 0 ? accelerationLines([...dirs], acceleration) : []}
}

function checkPackages(project: Project, dependents: Dependent[]): CheckResult {
  const ours = dependents.filter(isOurs)
  const others = dependents.filter((dependent) => !isOurs(dependent))
  const specifierFor = findSpecifier(project, ours)

  const toInstall = new Set(others.filter(({own}) => own).map(({dir}) => dir))
  if (ours.length === 0 && toInstall.size === 0) toInstall.add(project.dir)
  // A peer dependency resolves to the project's own copy. Any other copy needs an override.
  const bringsCopy = ({own, manifest}: Dependent) => !own && !manifest.peerDependencies?.[DOM]
  const copies = new Set(ours.map(({copy}) => copy?.dir))
  const needsOverride =
    others.some(bringsCopy) || (toInstall.size === 0 && (others.length > 0 || copies.size > 1))
  if (needsOverride && rootLacksDependency(project)) toInstall.add(project.root)

  const fixes = [...toInstall].flatMap((dir) => installFix(project, dir, specifierFor))
  if (needsOverride) fixes.push(...overrideFix(project, specifierFor, others.filter(bringsCopy)))
  const lines = [
    dependents.length > 0 ? `Who uses ${DOM}:` : `Nothing in this project uses ${DOM}.`,
    ...new Set(dependents.map(describe)),
    ...(copies.size > 1 ? [`There are ${copies.size} copies of ferret-dom.`] : []),
    '',
    ...(fixes.length > 0
      ? [`To fix it with ${project.manager}:`, ...fixes]
      : ['One copy of ferret-dom answers for all of them.']),
  ]
  return {healthy: fixes.length === 0, lines}
}
