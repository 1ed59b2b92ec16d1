// Runs in Vitest's main process, once the projects are known and before any worker starts.
import {accelerateProjects} from '../features/accelerate/vitest/projects'
import type {Project} from '../features/accelerate/vitest/types'

module.exports = (project: Project) => accelerateProjects(project, __dirname)
